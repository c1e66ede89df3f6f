//! Tells the left side of a map, such as `(a, b) ->` or `|a⟩|b⟩ ↦`, from the start of a formula, by looking ahead.

use super::tokens::{Kind, Operator, Token, tokens_in};
use crate::limits;
use crate::read::Span;

const KET_STARTS: [&str; 5] = ["|", "∣", "\\lvert", "\\vert", "\\ket"];
const KET_ENDS: [&str; 5] = [">", "⟩", "\u{3009}", "\u{232a}", "\\rangle"];
pub const TENSOR_SIGNS: [&str; 2] = ["⊗", "\\otimes"];

pub fn starts_ket(text: &str) -> bool {
    KET_STARTS.contains(&text)
}

pub fn ends_ket(text: &str) -> bool {
    KET_ENDS.contains(&text)
}

/// Names, each with whether it has a prime.
pub type Names<'a> = Vec<(Token<'a>, bool)>;

/// What stands up to the arrow or the `=`.
#[derive(Default)]
pub struct Head<'a> {
    pub name: Option<Token<'a>>,
    /// The names in the brackets.
    pub entries: Names<'a>,
    /// Whether those are the outputs, as in `(P, Q) = …`.
    pub names_outputs: bool,
    pub is_ket: bool,
    /// Whether more than blanks part the entries.
    pub has_commas: bool,
    /// The number of tokens.
    pub length: usize,
}

/// The head of the map that this text starts with, if it does.
pub fn head(text: Span<'_>) -> Option<Head<'_>> {
    let (mut head, mut tokens) = (Head::default(), tokens_in(text).zip(1..).peekable());
    head.name = (tokens.next_if(|it| it.0.kind == Kind::Name)).map(|it| it.0);
    let has_colon = tokens.next_if(|it| it.0.text == ":").is_some();
    let (open, _) = tokens.next()?;
    let (is_ket, mut is_closed) = (starts_ket(open.text), false);
    if !is_ket && open.kind != Kind::Open {
        return None;
    }
    let sign = loop {
        let token;
        (token, head.length) = tokens.next()?;
        match token.kind {
            _ if head.entries.len() > limits::INPUTS => return None,
            _ if is_closed && is_ket && TENSOR_SIGNS.contains(&token.text) => {}
            _ if is_closed && is_ket && starts_ket(token.text) => {
                (is_closed, head.has_commas) = (false, true);
            }
            _ if is_closed => break token.kind,
            Kind::Name => head.entries.push((token, false)),
            Kind::Prime => head.entries.last_mut()?.1 = true,
            Kind::Comma => head.has_commas = true,
            Kind::Constant(_) => {}
            Kind::Open if open.text == "\\ket" => {}
            Kind::Close => is_closed = true,
            _ if is_ket && ends_ket(token.text) => is_closed = true,
            _ => return None,
        }
    };
    head.is_ket = is_ket;
    head.names_outputs = sign == Kind::Equals && !is_ket;
    let is_map = match sign {
        Kind::MapsTo => true,
        Kind::Binary(Operator::Implies) | Kind::Equals if is_ket => true,
        // `(a) -> (b)` is an implication, and `CNOT(a, b) -> CNOT(b, c)` a circuit.
        Kind::Binary(Operator::Implies) => {
            let is_call = head.name.is_some() && tokens.next()?.0.kind != Kind::Open;
            has_colon || head.has_commas && !is_call
        }
        Kind::Equals => head.name.is_none() && head.has_commas,
        _ => false,
    };
    (is_map && !head.entries.is_empty()).then_some(head)
}
