//! Espresso's keywords, in any order and any case.

use super::symbols::{is_row, is_separator, words};
use crate::function::pla::Combine;
use crate::read::{Line, Remarks, Span, is_blank, lines, offset_in, over_limit};
use crate::{Result, limits};

/// The `.type`: which of the ON-set (f), don't-cares (d) and OFF-set (r) the rows list.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Type {
    F,
    #[default]
    Fd,
    Fr,
    Fdr,
    R,
    Dr,
    Esop,
}

impl Type {
    pub fn combine(self) -> Combine {
        match self {
            Self::F | Self::Fd | Self::Fr | Self::Fdr => Combine::Or,
            Self::R | Self::Dr => Combine::Nor,
            Self::Esop => Combine::Xor,
        }
    }

    /// Whether a 0 in a row rules a don't-care out.
    pub fn lists_off(self) -> bool {
        matches!(self, Self::Fr | Self::Fdr | Self::Dr)
    }

    pub fn lists_on_and_off(self) -> bool {
        matches!(self, Self::Fr | Self::Fdr)
    }
}

pub struct Names<'a> {
    pub line: Line<'a>,
    pub words: Vec<&'a str>,
}

#[derive(Default)]
pub struct Header<'a> {
    pub inputs: Option<(Line<'a>, usize)>,
    pub outputs: Option<(Line<'a>, usize)>,
    pub rows: Option<(Line<'a>, usize)>,
    pub input_names: Option<Names<'a>>,
    pub output_names: Option<Names<'a>>,
    pub kind: Type,
    pub kind_line: Option<Line<'a>>,
    /// The lines onto which a list of names runs on, ascending.
    continued: Vec<usize>,
    /// The number of the first line after the table.
    pub end: usize,
}

/// Whether the line starts with a dot and a letter.
pub fn is_keyword(text: &str) -> bool {
    let word = text.trim_start_matches(is_separator).strip_prefix('.');
    word.is_some_and(|word| word.starts_with(|letter: char| letter.is_ascii_alphabetic()))
}

/// The dot that `text` starts with and the letters after it, and then the rest.
fn split_keyword(text: &str) -> (&str, &str) {
    text.split_at(
        1 + text[1..]
            .bytes()
            .take_while(u8::is_ascii_alphabetic)
            .count(),
    )
}

/// Whether the line starts with `.i`, `.o` or `.mv`, which only a PLA has.
pub fn is_size(content: &str) -> bool {
    let text = content.trim_start_matches(is_separator);
    let is = |size| split_keyword(text).0.eq_ignore_ascii_case(size);
    text.starts_with('.') && [".i", ".o", ".mv"].into_iter().any(is)
}

/// Whether the text states the number of its outputs, as every real PLA does.
pub fn has_sizes(text: &str) -> bool {
    let states_outputs = |line: Line<'_>| {
        let content = line.content().to_ascii_lowercase();
        is_size(&content) && (content.contains(".o") || content.contains(".mv"))
    };
    lines(text).any(|line| is_keyword(line.text) && states_outputs(line))
}

/// A list of names. A `#` inside a name is part of it.
fn names(text: &str) -> impl Iterator<Item = &str> {
    let words = text
        .split(is_blank)
        .map(|word| word.trim_matches([',', ';']));
    let words = words.take_while(|word| !word.starts_with('#') && !word.starts_with("//"));
    words
        .filter(|word| !word.is_empty())
        .take(limits::INPUTS + 1)
}

/// A size too large to hold is past every limit.
fn number(word: &str) -> Option<usize> {
    let is_number = !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit());
    is_number.then(|| word.parse().unwrap_or(usize::MAX))
}

impl<'a> Header<'a> {
    pub fn read(text: &'a str, remarks: &mut Remarks) -> Result<Self> {
        let mut header = Self {
            end: usize::MAX,
            ..Self::default()
        };
        let mut after_names = 0;
        for line in lines(text) {
            if line.text.starts_with("#.phase") && line.text.contains('0') {
                let message = "Espresso has complemented each output marked 0 here, and the rows are read as they stand; the lines are the same either way";
                remarks.warn(line.span(line.text), message);
            }
            if line.number >= header.end {
                if line.content().contains(|letter| !is_separator(letter)) {
                    remarks.warn(line, "the text after .e is ignored");
                    break;
                }
            } else if is_keyword(line.text) {
                let mut rest = line.content().trim_start_matches(is_separator);
                while is_keyword(rest) && !remarks.is_full() {
                    rest = header.keyword(line, rest.trim_start_matches(is_separator), remarks)?;
                }
                after_names = line.number + 1;
            } else if line.number == after_names && header.continue_names(line) {
                after_names += 1;
            }
        }
        Ok(header)
    }

    /// Whether this is a table as people write it, with at most `.i` to say where the inputs end.
    pub fn is_bare(&self) -> bool {
        self.outputs.is_none()
            && self.kind_line.is_none()
            && self.rows.is_none()
            && self.end == usize::MAX
    }

    /// Whether the line belongs to the header and not to the rows.
    pub fn owns(&self, line: Line<'_>) -> bool {
        is_keyword(line.text) || self.continued.binary_search(&line.number).is_ok()
    }

    /// Reads the keyword that `text` starts with, and returns what follows on its line.
    fn keyword(&mut self, line: Line<'a>, text: &'a str, remarks: &mut Remarks) -> Result<&'a str> {
        let (keyword, rest) = split_keyword(text);
        let name = keyword.to_ascii_lowercase();
        let keyword = line.span(keyword);
        let listed = |rest: &str| {
            Some(Names {
                line,
                words: names(&line.text[line.offset(rest)..]).collect(),
            })
        };
        match name.as_str() {
            ".i" | ".o" | ".p" | ".type" => {
                let value = words(rest, false)
                    .next()
                    .map_or(&rest[..0], |word| word.text);
                let place = if value.is_empty() {
                    keyword
                } else {
                    line.span(value)
                };
                match number(value) {
                    _ if name == ".type" => self.set_kind(place, remarks),
                    Some(count) if name == ".p" => self.rows = Some((line, count)),
                    Some(count) => self.set_size(name == ".i", count, place, remarks)?,
                    None if name == ".p" => remarks.warn(place, ".p has no number and is ignored"),
                    None => remarks.error(place, format!("{name} needs a whole number")),
                }
                let after = &rest[offset_in(rest, value) + value.len()..];
                if let Some(extra) = words(after, false).next().filter(|_| !is_keyword(after)) {
                    remarks.error(
                        line.span(extra.text),
                        format!("{name} takes one value; start a comment with #"),
                    );
                }
                return Ok(after);
            }
            ".ilb" => self.input_names = listed(rest),
            ".ob" => self.output_names = listed(rest),
            ".mv" => self.multi_valued(line, rest, remarks)?,
            ".label" => match rest
                .split_once('=')
                .and_then(|(_, rest)| rest.split_once(is_blank))
            {
                Some((variable, rest)) if number(variable) == self.inputs.map(|(_, n)| n) => {
                    self.output_names = listed(rest);
                }
                _ => remarks.warn(
                    line.span(text),
                    ".label does not name the outputs and is ignored",
                ),
            },
            ".e" | ".end" => self.end = line.number + 1,
            ".phase" | ".pair" => {
                remarks.note(
                    keyword,
                    format!("{name} is a hint to a minimiser and does not change the function"),
                );
            }
            ".model" | ".name" => {}
            ".kiss" | ".symbolic" => {
                remarks.error(
                    keyword,
                    format!("{name}: multi-valued variables are not supported"),
                );
            }
            ".names" | ".latch" | ".gate" | ".numvars" | ".begin" | ".s" => {
                let message =
                    format!("{name} belongs to a netlist, circuit or state machine, not to a PLA");
                return Err(remarks.fatal(keyword, message));
            }
            _ => remarks.warn(
                keyword,
                format!("the unknown keyword {} is ignored", keyword.text),
            ),
        }
        Ok("")
    }

    fn set_size(
        &mut self,
        of_inputs: bool,
        count: usize,
        place: Span<'a>,
        remarks: &mut Remarks,
    ) -> Result<()> {
        let (size, most, what) = match of_inputs {
            true => (&mut self.inputs, limits::INPUTS, "inputs"),
            false => (&mut self.outputs, limits::OUTPUTS, "outputs"),
        };
        match *size {
            _ if count > most => return Err(over_limit(place.line, most, what)),
            _ if count == 0 => remarks.error(place, format!("a function needs one or more {what}")),
            Some((first, stated)) if stated != count => {
                remarks.error(
                    place,
                    format!("line {} says that there are {stated} {what}", first.number),
                );
            }
            Some((first, _)) => {
                let message = format!(
                    "line {} gave the {what} already; all rows are read as one table",
                    first.number
                );
                remarks.warn(place, message);
            }
            None => *size = Some((place.line, count)),
        }
        Ok(())
    }

    fn set_kind(&mut self, word: Span<'a>, remarks: &mut Remarks) {
        let kind = match word.text.to_ascii_lowercase().as_str() {
            "f" => Type::F,
            "fd" | "d" => Type::Fd,
            "fr" => Type::Fr,
            "fdr" => Type::Fdr,
            "r" => Type::R,
            "dr" => Type::Dr,
            "esop" => Type::Esop,
            _ => return remarks.error(word, ".type must be f, fd, fr, fdr, r, dr or esop"),
        };
        if let Some(first) = self.kind_line.filter(|_| kind != self.kind) {
            remarks.error(word, format!("line {} gives another .type", first.number));
        }
        (self.kind, self.kind_line) = (kind, Some(word.line));
    }

    /// `.mv variables binary sizes…`, where the last variable is the outputs.
    fn multi_valued(&mut self, line: Line<'a>, rest: &str, remarks: &mut Remarks) -> Result<()> {
        let numbers: Option<Vec<usize>> = words(rest, false)
            .take(4)
            .map(|word| number(word.text))
            .collect();
        let place = Span::from(line);
        match numbers.as_deref() {
            Some(&[variables, n, m]) if variables.checked_sub(1) == Some(n) => {
                self.set_size(true, n, place, remarks)?;
                self.set_size(false, m, place, remarks)?;
            }
            Some(&[variables, n, ..]) if variables.saturating_sub(1) > n => {
                remarks.error(
                    place,
                    "multi-valued inputs are not supported; encode them in binary",
                );
            }
            _ => remarks.error(
                place,
                "for n binary inputs and m outputs, write .mv n+1 n m",
            ),
        }
        Ok(())
    }

    /// Takes the line as more of the list of names just above it, if they fit there.
    fn continue_names(&mut self, line: Line<'a>) -> bool {
        let run = self
            .continued
            .iter()
            .rev()
            .zip(1..)
            .take_while(|&(&number, back)| number + back == line.number);
        let start = line.number - 1 - run.count();
        let lists = [
            (&mut self.input_names, self.inputs),
            (&mut self.output_names, self.outputs),
        ];
        for (list, size) in lists {
            if let (Some(list), Some((_, size))) = (list, size)
                && list.line.number == start
                && line.has_content()
                && !is_row(line.content())
                && names(line.text).all(|name| {
                    name.starts_with(|first: char| first.is_alphabetic() || first == '_')
                })
                && (list.words.len() + 1..=size)
                    .contains(&(list.words.len() + names(line.text).count()))
            {
                list.words.extend(names(line.text));
                self.continued.push(line.number);
                return true;
            }
        }
        false
    }
}
