//! Verilog's words and signs, without comments and attributes.

use crate::read::{Remarks, Span, check_limit, is_blank, lines};
use crate::{Result, limits};

/// A sign comes before any that it starts with.
const SIGNS: [&str; 20] = [
    "<<<", ">>>", "===", "!==", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "~&", "~|", "~^",
    "^~", "**", "+:", "-:", "::",
];
/// The one attribute that is kept, before `module`: `(* top *)`.
pub const TOP_MARK: &str = "(*";
/// In a comment, the end of what only a simulator reads.
const TRANSLATE_ON: &str = "translate_on";

fn length(text: &str) -> usize {
    let run = |from: usize, goes_on: fn(char) -> bool| {
        text[from..]
            .find(|letter| !goes_on(letter))
            .map_or(text.len(), |at| from + at)
    };
    let in_word = |letter: char| letter.is_alphanumeric() || matches!(letter, '_' | '$');
    match text.chars().next() {
        // Files that are joined may lack their last line end.
        _ if text.starts_with("endmodulemodule") => "endmodule".len(),
        Some('"') => {
            let mut is_escaped = false;
            let end = text[1..].find(|letter| {
                let is_end = letter == '"' && !is_escaped;
                is_escaped = letter == '\\' && !is_escaped;
                is_end
            });
            end.map_or(text.len(), |at| at + 2)
        }
        Some('\\') => run(1, |letter| !is_blank(letter)),
        Some('\'' | '`') => run(1, in_word),
        Some(first) if in_word(first) => run(0, in_word),
        _ => SIGNS
            .iter()
            .find(|sign| text.starts_with(**sign))
            .map_or(text.ceil_char_boundary(1), |sign| sign.len()),
    }
}

fn is_top_mark(attribute: &str) -> bool {
    let letters = attribute.bytes().filter(|byte| !byte.is_ascii_whitespace());
    let start: Vec<u8> = letters.take(7).collect();
    start.starts_with(b"top*)") || start == b"top=1*)"
}

/// Whether `text` starts with a comment such as `// synthesis translate_off`.
fn starts_untranslated(text: &str) -> bool {
    let comment = text.strip_prefix("//").or(text.strip_prefix("/*"));
    let mut tools = ["synthesis", "synopsys", "pragma"].into_iter();
    comment
        .and_then(|comment| tools.find_map(|tool| comment.trim_start().strip_prefix(tool)))
        .is_some_and(|rest| rest.trim_start().starts_with("translate_off"))
}

pub fn check_count(count: usize, place: Span<'_>) -> Result<()> {
    let what = "words and signs of Verilog";
    check_limit(place.line, count + 1, limits::TOKENS, what)
}

pub fn tokens<'a>(text: &'a str, remarks: &mut Remarks) -> Result<Vec<Span<'a>>> {
    let (mut tokens, mut mark) = (Vec::new(), None);
    // The start of an open comment or attribute, and the sign that ends it.
    let mut open: Option<(Span<'a>, &str)> = None;
    let last_on = text.rfind(TRANSLATE_ON).map(|at| text[at..].as_ptr());
    for line in lines(text) {
        let mut rest = line.text;
        loop {
            if let Some((_, end)) = open {
                let Some((_, after)) = rest.split_once(end) else {
                    break;
                };
                rest = match end {
                    TRANSLATE_ON => after.split_once("*/").unwrap_or_default().1,
                    _ => after,
                };
                open = None;
            }
            rest = rest.trim_start_matches(is_blank);
            if starts_untranslated(rest) && Some(rest.as_ptr()) < last_on {
                open = Some((Span { line, text: rest }, TRANSLATE_ON));
                continue;
            }
            if rest.is_empty() || rest.starts_with("//") || rest.starts_with("```") {
                break;
            }
            let end = match rest.split_at_checked(2) {
                Some(("/*", _)) => Some("*/"),
                // `@(*)` is no attribute.
                Some(("(*", _)) if tokens.last().is_none_or(|last: &Span<'_>| last.text != "@") => {
                    Some("*)")
                }
                _ => None,
            };
            let (text, after) = rest.split_at(if end.is_some() { 2 } else { length(rest) });
            let word = Span { line, text };
            if let Some(end) = end {
                open = Some((word, end));
                mark = mark.or((text == TOP_MARK && is_top_mark(after)).then_some(word));
            } else {
                check_count(tokens.len(), word)?;
                tokens.extend(mark.take().filter(|_| text == "module"));
                tokens.push(word);
            }
            rest = after;
        }
    }
    match open {
        Some((start, end)) => Err(remarks.fatal(start, format!("this is never closed by {end}"))),
        None => Ok(tokens),
    }
}

/// The name that a token spells, if it is one.
pub fn name<'a>(word: &Span<'a>) -> Option<&'a str> {
    match word.text.strip_prefix('\\') {
        Some(escaped) => Some(escaped).filter(|escaped| !escaped.is_empty()),
        None => Some(word.text)
            .filter(|text| text.starts_with(|first: char| first.is_alphabetic() || first == '_')),
    }
}
