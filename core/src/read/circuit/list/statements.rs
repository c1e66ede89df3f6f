//! The gates and the lists in a line of lecture notes.

use crate::read::circuit::builder::{without_negation, words};
use crate::read::circuit::gates::{self, BuiltIn};
use crate::read::{Line, Span, content_lines, formula, is_blank};

const KEYWORDS: [&str; 6] = ["line", "input", "constant", "ancilla", "output", "garbage"];
/// Words that may lead into a statement.
const FILLERS: [&str; 5] = ["and", "let", "then", "where", "with"];
const STARTS_AS: &str = " starts as ";

pub enum Statement<'a> {
    Gate {
        name: &'a str,
        operands: &'a str,
    },
    /// One of [`KEYWORDS`], and its list.
    List(&'static str, &'a str),
    /// `gate NAME(a, b) = (a, a ^ b)`, whose equations start at the first bracket.
    Definition {
        name: &'a str,
        equations: &'a str,
    },
    /// `|a b c>` or `|a>|b>|c>`, which the gates before it are applied to.
    Ket(&'a str),
    /// A sign such as `∘` between the factors of a product of gates.
    Times(&'a str),
    Filler,
}

pub fn is_in_name(letter: char) -> bool {
    letter.is_alphanumeric() || "_[].".contains(letter)
}

pub fn is_ket_end(letter: char) -> bool {
    formula::ends_ket(letter.encode_utf8(&mut [0; 4]))
}

/// A line without the number or the bullet of a list.
fn unnumbered(content: &str) -> &str {
    let bare = content.trim_start_matches(|letter: char| letter.is_ascii_digit());
    let mark = match bare.len() < content.len() {
        true => bare.strip_prefix(['.', ')', ':']),
        false => bare
            .strip_prefix(['•', '*', '-'])
            .filter(|rest| rest.starts_with(' ')),
    };
    mark.map_or(content, str::trim_start)
}

/// The first statement of `text`, and the text after it.
fn statement(text: &str) -> Option<(Statement<'_>, &str)> {
    let first = &text[..text.ceil_char_boundary(1)];
    if formula::starts_ket(first) {
        let (own, _) = up_to_end(text);
        let (at, end) = own.rmatch_indices(is_ket_end).next()?;
        let (ket, after) = text.split_at(at + end.len());
        return Some((Statement::Ket(ket), after));
    } else if "·⋅∘*".contains(first) {
        return Some((Statement::Times(first), &text[first.len()..]));
    }
    let (name, rest) = text.split_at(text.find(ends_name).unwrap_or(text.len()));
    let rest = rest.trim_start_matches(is_blank);
    let is_filler = FILLERS.iter().any(|it| it.eq_ignore_ascii_case(name));
    if is_filler && rest.starts_with(char::is_alphabetic) {
        return Some((Statement::Filler, rest));
    } else if name.eq_ignore_ascii_case("gate")
        && let Some(definition) = definition(rest)
    {
        return Some(definition);
    } else if let Some(inside) = rest.strip_prefix('(') {
        let (operands, after) = inside.split_once(')')?;
        return Some((Statement::Gate { name, operands }, after));
    }
    let (own, after) = up_to_end(rest);
    if let Some(keyword) = keyword(name) {
        return Some((
            Statement::List(keyword, own.trim_start_matches([':', '='])),
            after,
        ));
    }
    let whole = &text[..text.len() - after.len()];
    if whole.contains('=') || whole.contains(STARTS_AS) {
        return Some((Statement::List("constant", whole), after));
    }
    // Without brackets, a semicolon may part the controls from the targets, or end the gate.
    let (next, after_next) = up_to_end(after.strip_prefix(';').unwrap_or_default());
    let are_targets = match Vec::from_iter(words(next))[..] {
        _ if next.contains(['(', '=']) => false,
        [_] => true,
        [first, _] => keyword(first).is_none() && gates::built_in(first).is_none(),
        _ => false,
    };
    let after = if are_targets { after_next } else { after };
    let operands = &rest[..rest.len() - after.len()];
    Some((Statement::Gate { name, operands }, after))
}

/// What follows the word `gate`, if it starts like `NAME(a, b) =`, and the text after that statement.
fn definition(text: &str) -> Option<(Statement<'_>, &str)> {
    let (name, rest) = text.split_at(text.find(ends_name).filter(|&end| end > 0)?);
    let rest = rest.trim_start_matches(|letter| is_blank(letter) || letter == ':');
    let inside = rest.strip_prefix('(')?;
    let sign = inside[inside.find(['(', ')'])?..]
        .strip_prefix(')')?
        .trim_start();
    let (equations, after) = sign
        .starts_with(['=', ':', '-', '→', '↦'])
        .then(|| rest.split_at(rest.find(';').unwrap_or(rest.len())))?;
    Some((Statement::Definition { name, equations }, after))
}

fn ends_name(letter: char) -> bool {
    is_blank(letter) || "(=,;:".contains(letter)
}

/// Parts the text at its first semicolon, or at an "and" between two statements.
fn up_to_end(text: &str) -> (&str, &str) {
    let is_end = |&at: &usize| {
        let next = text[at..].strip_prefix(" and ");
        text[at..].starts_with(';')
            || next.is_some_and(|next| next.starts_with(char::is_alphabetic))
    };
    let mut places = text.match_indices([';', ' ']).map(|(at, _)| at);
    text.split_at(places.find(is_end).unwrap_or(text.len()))
}

fn keyword(word: &str) -> Option<&'static str> {
    let singular = word.strip_suffix(['s', 'S']).unwrap_or(word);
    KEYWORDS
        .into_iter()
        .find(|it| it.eq_ignore_ascii_case(singular))
}

/// The statements of a line or its rest. A part that is none is an error, and the last item.
pub fn statements<'a>(
    part: impl Into<Span<'a>>,
) -> impl Iterator<Item = std::result::Result<Statement<'a>, &'a str>> {
    let mut rest = unnumbered(part.into().text);
    std::iter::from_fn(move || {
        let text = rest.trim_start_matches(|letter| is_blank(letter) || ",;.→".contains(letter));
        let parsed = (!text.is_empty()).then(|| statement(text))?;
        let parsed = parsed.filter(|(_, after)| after.len() < text.len());
        rest = parsed.as_ref().map_or("", |(_, after)| after);
        Some(parsed.map(|(statement, _)| statement).ok_or(text))
    })
}

pub fn operand_words(operands: &str) -> impl Iterator<Item = &str> + Clone {
    let parts = operands
        .split("->")
        .flat_map(|part| part.split([';', '{', '}', '→']));
    parts.flat_map(words)
}

/// Whether the text is nothing but gates and lists, with something that no formulas have, such as
/// `lines a b` or `HNG(a, b, c, d)`. Its gates may then all be NOT gates, or unknown.
pub fn is_whole_list(text: &str) -> bool {
    let (mut has_gate, mut has_mark) = (false, false);
    for line in content_lines(text) {
        let content = line.content();
        // Verilog has `and t3(y, a, b);`.
        if content.starts_with("and ") {
            return false;
        }
        has_mark |= unnumbered(content).len() < content.len();
        for statement in statements(line) {
            match statement {
                Ok(Statement::Gate { name, operands }) if is_gate(line, name, operands) => {
                    has_gate = true;
                    has_mark |=
                        operand_words(operands).nth(1).is_some() && is_bracketed(line, operands);
                }
                Ok(Statement::List("constant", list)) if is_formula(list) => return false,
                // Formulas without a name are called f, f2 and so on.
                Ok(Statement::List("output", list))
                    if words(list).all(|name| name.starts_with('f')) => {}
                Ok(Statement::List("input", _) | Statement::Filler | Statement::Times(_)) => {}
                Ok(Statement::List(..) | Statement::Ket(_)) => has_mark = true,
                _ => return false,
            }
        }
    }
    has_gate && has_mark
}

pub fn is_bracketed(line: Line<'_>, operands: &str) -> bool {
    line.text[..line.offset(operands)].ends_with('(')
}

/// Whether this is a known gate, or may be another one. The operators of formulas and Verilog are none.
fn is_gate(line: Line<'_>, name: &str, operands: &str) -> bool {
    let may_be_gate = || {
        is_bracketed(line, operands)
            && formula::is_name(name)
            && !name.eq_ignore_ascii_case("buf")
            && !["input", "output"].contains(&&*name.to_ascii_lowercase())
            && formula::is_name(operand_words(operands).next().unwrap_or_default())
    };
    let is_verilog = name == "not" && operands.contains(',');
    are_names(operands) && !is_verilog && (gates::built_in(name).is_some() || may_be_gate())
}

fn are_names(operands: &str) -> bool {
    operand_words(operands).all(|word| bare_operand(word).chars().all(is_in_name))
}

/// The name in an operand, without a negation or the signs of a ket.
pub fn bare_operand(word: &str) -> &str {
    let in_ket = word
        .strip_prefix('|')
        .and_then(|it| it.strip_suffix(is_ket_end));
    without_negation(in_ket.filter(|it| matches!(*it, "0" | "1")).unwrap_or(word)).0
}

/// Whether a statement with `=` gives more than the value that a line starts with.
fn is_formula(list: &str) -> bool {
    let is_start = |value: &str| ["0", "1"].contains(&value.trim().trim_matches(['|', '⟩', '>']));
    let sides = list.rsplit_once('=');
    sides.is_some_and(|(name, value)| name.is_empty() || !is_start(value))
}

pub fn starts_with_gate(line: Line<'_>) -> bool {
    matches!(statements(line).next(), Some(Ok(Statement::Gate { name, operands })) if is_gate(line, name, operands) && (gates::built_in(name).is_some() || !line.text.contains('=')))
        && formula::left_of_map(line.content()).is_none()
}

/// Whether this line has a gate that no formula or table could be taken for. `NOT(a)` is a formula too.
pub fn has_gate(line: Line<'_>) -> bool {
    let is_clear = |statement| match statement {
        Ok(Statement::Gate { name, operands }) => {
            let count = operand_words(operands).count();
            let fits = |gate: BuiltIn| match name.len() {
                // Names such as t3 and f2 may be those of signals.
                ..=2 => gate.size == Some(count) && count > 1,
                _ => count > 1 || !name.eq_ignore_ascii_case("not") && count > 0,
            };
            Some(are_names(operands) && gates::built_in(name).is_some_and(fits))
        }
        Ok(Statement::List("constant", list))
            if !list.trim_end().ends_with(['0', '1', '⟩', '>']) =>
        {
            None
        }
        Ok(Statement::Definition { .. }) => Some(true),
        Ok(_) => Some(false),
        Err(_) => None,
    };
    // Verilog has `not(y, a);` and `and t3(y, a, b);`, and `t2(a, b) = …` is a formula.
    let is_verilog = ["not", "and"]
        .iter()
        .any(|gate| line.content().starts_with(gate));
    let found = statements(line).map(is_clear).collect::<Option<Vec<_>>>();
    !is_verilog && found.is_some_and(|found| found.contains(&true))
}

/// The items of a list such as `a b`, `d = 0, e = 1` or `d, e = 0`, each with what follows its `=`.
pub fn items(list: &str) -> Vec<(&str, Option<&str>)> {
    let mut items: Vec<(&str, Option<&str>)> = Vec::new();
    let pieces = list.split('=').flat_map(|piece| piece.split(STARTS_AS));
    for (at, piece) in pieces.enumerate() {
        let mut words = words(piece.trim_end_matches(':'));
        if let Some(last) = items.last_mut().filter(|_| at > 0) {
            last.1 = Some(words.next().unwrap_or(piece));
        }
        items.extend(words.map(|word| (word, None)));
    }
    items
}
