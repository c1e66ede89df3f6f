//! Rewrites a hand-made table in Espresso's symbols: truth values and `1.0` become bits, an arrow
//! becomes a bar, and brackets and a column of row numbers go. Every character keeps its line and column, so a remark
//! on the result points at the user's own text.

use super::header::has_sizes;
use super::symbols::{is_row, is_separator};
use crate::read::{Line, lines, offset_in, sort_few};
use std::borrow::Cow;

/// Takes a character's place, and is no symbol and no gap.
const FILLER: char = '\u{200b}';
/// Longer arrows come first, so that none is taken for a part of itself.
const ARROWS: [&str; 10] = [" -->", "|->", "->", "=>", "→", "⇒", "↦", "⟶", ":", "="];

pub struct Normalised<'a> {
    pub text: Cow<'a, str>,
    /// Whether a numbering column was taken out, which may have a name over it.
    pub was_numbered: bool,
}

fn pieces(content: &str) -> impl Iterator<Item = &str> + Clone {
    content.split(is_separator).filter(|word| !word.is_empty())
}

/// `text` with `part`, a slice of it, replaced by `symbols` and filled up to as many characters.
fn overwrite(result: &mut String, rest: &mut &str, part: &str, symbols: &str) {
    let start = offset_in(rest, part);
    result.extend([&rest[..start], symbols]);
    result.extend(part.chars().skip(symbols.chars().count()).map(|_| FILLER));
    *rest = &rest[start + part.len()..];
}

/// The line's arrow, unless it stands inside a name such as `a[1:0]`.
fn arrow(content: &str) -> Option<&str> {
    ARROWS.iter().find_map(|arrow| {
        let mut places = content.match_indices(arrow);
        let (_, found) =
            places.find(|&(at, _)| content[..at].rfind('[') <= content[..at].rfind(']'))?;
        Some(found.trim_start())
    })
}

/// The digit of a number such as `1.0` or `0E+00`, as spreadsheets and NumPy write 0 and 1.
pub fn rounded(word: &str) -> Option<&str> {
    let (digit, rest) = word.split_at_checked(1)?;
    let (fraction, exponent) = rest.split_once(['e', 'E']).unwrap_or((rest, "+0"));
    let are_zeros = |text: &str, sign| {
        let digits = text.strip_prefix(sign).unwrap_or_default();
        !digits.is_empty() && digits.bytes().all(|digit| digit == b'0')
    };
    let is_whole = (fraction.is_empty() || are_zeros(fraction, '.')) && are_zeros(exponent, '+');
    (matches!(digit, "0" | "1") && !rest.is_empty() && is_whole).then_some(digit)
}

/// A row such as `(0, 1) -> 1`, `f(0, 1) = 1` or `|01> -> |11>`, with a bar for each closing bracket.
fn unbracketed(content: &str) -> Option<String> {
    let call = content.trim_start_matches(char::is_alphabetic);
    let row = match call.starts_with('(') && call.contains('=') {
        true => call,
        false => content,
    };
    if !row.contains([')', ']', '>', '⟩']) || !row.starts_with(['(', '[', '|']) {
        return None;
    }
    let name = content[..content.len() - row.len()].chars().map(|_| FILLER);
    let signs = row.chars().zip(std::iter::once(' ').chain(row.chars()));
    let plain = signs.map(|(sign, before)| match sign {
        '(' | '[' => FILLER,
        '>' if matches!(before, '-' | '=') => sign,
        ')' | ']' | '>' | '⟩' => '|',
        _ => sign,
    });
    Some(name.chain(plain).collect()).filter(|row: &String| is_unnumbered_row(row))
}

/// The bits that a word of truth values stands for.
fn bits(word: &str) -> Option<String> {
    match word {
        _ if word.eq_ignore_ascii_case("true") || word == "⊤" => Some("1".into()),
        _ if word.eq_ignore_ascii_case("false") || word == "⊥" => Some("0".into()),
        _ if let Some(bit) = rounded(word) => Some(bit.into()),
        _ => word
            .chars()
            .map(|letter| match letter {
                'T' | 't' => Some('1'),
                'F' | 'f' => Some('0'),
                '-' | 'x' | 'X' => Some('-'),
                _ => None,
            })
            .collect(),
    }
}

/// The words on both sides of the line's arrow.
fn words(content: &str) -> impl Iterator<Item = &str> + Clone {
    let cut = arrow(content).map_or(content.len()..content.len(), |arrow| {
        let start = offset_in(content, arrow);
        start..start + arrow.len()
    });
    pieces(&content[..cut.start]).chain(pieces(&content[cut.end..]))
}

/// Whether the line starts with two truth values, or is nothing but values with one among them.
/// One letter among bits or dashes, as in `x | f`, is a name.
fn has_truth_values(content: &str) -> bool {
    let is_bits = |word: &str| word.bytes().all(|digit| digit.is_ascii_digit());
    let values = words(content).take_while(|word| is_bits(word) || bits(word).is_some());
    let letters = values
        .clone()
        .filter(|word| !is_bits(word))
        .flat_map(str::chars);
    letters.filter(|letter| !"-xX".contains(*letter)).count() > 1 && values.count() > 1
}

/// The line's first word if that is a number, and the rest.
fn without_number(content: &str) -> (Option<&str>, &str) {
    let Some((word, _)) = row_number(content) else {
        return (None, content);
    };
    let end = offset_in(content, word) + word.len();
    (Some(word), &content[end..])
}

pub fn is_row_in_any_spelling(content: &str) -> bool {
    let rest = without_number(content).1;
    is_unnumbered_row(content)
        || unbracketed(content).is_some()
        || (has_truth_values(rest) || arrow(rest).is_some()) && is_unnumbered_row(rest)
}

fn is_unnumbered_row(content: &str) -> bool {
    let is_value =
        |word: &str| is_row(word) || word.starts_with('-') && is_row(&format!("0{word}"));
    is_row(content)
        || arrow(content).is_some()
            && words(content).count() > 1
            && words(content).all(is_value)
            && words(content).any(|word| word.contains(['0', '1']))
        || has_truth_values(content)
            && words(content).all(|word| is_value(word) || bits(word).is_some())
}

/// The first word and its value, if it is a number such as `3`, `3.`, `3:` or `m3`.
fn row_number(content: &str) -> Option<(&str, u64)> {
    let word = pieces(content).next()?;
    let digits = word.strip_prefix(['m', 'M']).unwrap_or(word);
    Some((word, digits.trim_end_matches(['.', ':', ')']).parse().ok()?))
}

/// Whether each row starts with its number: counting up, or the value of the bits after it.
fn is_numbered<'a>(rows: impl Iterator<Item = &'a str> + Clone) -> bool {
    let numbers = || {
        rows.clone()
            .filter_map(|content| Some((row_number(content)?, content)))
            .filter(|&(_, content)| {
                words(content)
                    .nth(1)
                    .is_some_and(|word| is_row(word) || bits(word).is_some())
            })
    };
    let first = numbers().next().map_or(0, |((_, first), _)| first);
    let counts_up = || {
        numbers()
            .zip(first..)
            .all(|(((_, number), _), place)| number == place)
    };
    let spells_its_bits = |((_, number), content): ((&str, u64), &str)| {
        let mut bits = words(content)
            .skip(1)
            .flat_map(str::chars)
            .map_while(|bit| bit.to_digit(2))
            .take(63);
        bits.try_fold(0, |value, bit| {
            Some(2 * value + u64::from(bit)).filter(|&value| value != number)
        })
        .is_none()
    };
    numbers().any(|((word, _), _)| word.contains(|letter| !matches!(letter, '0' | '1')))
        && numbers().nth(1).is_some()
        && (first <= 1 && counts_up() || numbers().all(spells_its_bits))
}

/// The text as the rows are read from it. A PLA stays as it is.
pub fn normalise(text: &str) -> Normalised<'_> {
    if has_sizes(text) {
        return Normalised {
            text: text.into(),
            was_numbered: false,
        };
    }
    let (mut result, mut rest) = (String::new(), text);
    for content in lines(text).map(Line::content) {
        if let Some(row) = unbracketed(content) {
            overwrite(&mut result, &mut rest, content, &row);
        }
    }
    if result.is_empty() {
        return respelt(text);
    }
    result += rest;
    let Normalised { text, was_numbered } = respelt(&result);
    Normalised {
        text: text.into_owned().into(),
        was_numbered,
    }
}

fn respelt(text: &str) -> Normalised<'_> {
    let contents = || lines(text).map(Line::content);
    let is_plain = |content: &str| {
        content
            .bytes()
            .all(|byte| matches!(byte, b'0' | b'1' | b'-' | b' ' | b'\t' | b',' | b'|'))
    };
    let other = || contents().filter(|content| !is_plain(content));
    let was_numbered = other().next().is_some() && is_numbered(contents());
    let has_arrows = other().any(|content| {
        !is_row(content)
            && arrow(content).is_some()
            && words(content)
                .skip(usize::from(was_numbered))
                .take(2)
                .filter(|word| word.contains(['0', '1']) && is_row(word) || bits(word).is_some())
                .count()
                == 2
    });
    // Over rows of bits, `t` and `f` are names.
    let has_bit_rows = contents().any(|content| {
        is_row(content) && content.contains(['0', '1']) && !super::names::are_indexed_names(content)
    });
    let (mut result, mut rest) = (String::new(), text);
    for content in contents().filter(|content| was_numbered || !is_plain(content)) {
        let (number, cells) = if was_numbered {
            without_number(content)
        } else {
            (None, content)
        };
        let mut changes = Vec::from_iter(number.map(|word| (word, String::new())));
        changes.extend(
            arrow(cells)
                .filter(|_| has_arrows && !super::symbols::is_rule(cells))
                .map(|arrow| (arrow, "|".into())),
        );
        if has_truth_values(cells) && !(has_bit_rows && words(cells).all(|word| word.len() == 1)) {
            let as_it_is = |word: &str| (is_row(word) && word.is_ascii()).then(|| word.into());
            let value = |word| Some((word, bits(word).or_else(|| as_it_is(word))?));
            changes.extend(words(cells).map_while(value));
        }
        sort_few(&mut changes, |a, b| a.0.as_ptr() < b.0.as_ptr());
        for (part, symbols) in changes {
            overwrite(&mut result, &mut rest, part, &symbols);
        }
    }
    let text = if result.is_empty() {
        text.into()
    } else {
        (result + rest).into()
    };
    Normalised { text, was_numbered }
}
