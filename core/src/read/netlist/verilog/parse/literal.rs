//! Numbers such as `12`, `4'b1?_0x`, `8'shFF` and `'1`, and strings.

use super::tree::Literal;
use super::{Parser, check_width};
use crate::read::{check_limit, touch};
use crate::{BigUint, Result, limits};

/// The width of a number that states none.
const UNSIZED_BITS: usize = 32;

/// The bits that `text` spells, the lowest first.
fn digits(text: &str, radix: u32) -> Option<Vec<u8>> {
    let symbol = |digit: u8| match digit {
        b'?' => b'z',
        _ => digit.to_ascii_lowercase(),
    };
    let symbols: Vec<u8> = text
        .bytes()
        .filter(|&digit| digit != b'_')
        .map(symbol)
        .collect();
    match symbols[..] {
        [] => return None,
        [b'x' | b'z'] if radix == 10 => return Some(symbols),
        _ if radix == 10 => {
            let bits = BigUint::parse_bytes(&symbols, radix)?.to_radix_le(2);
            return Some(bits.iter().map(|bit| b'0' + bit).collect());
        }
        _ => {}
    }
    let mut bits = Vec::new();
    for &symbol in symbols.iter().rev() {
        for place in 0..radix.ilog2() {
            bits.push(match symbol {
                b'x' | b'z' => symbol,
                _ => b'0' + (char::from(symbol).to_digit(radix)? >> place & 1) as u8,
            });
        }
    }
    Some(bits)
}

impl Literal {
    /// Such as `'1`, which fills whatever width it meets.
    pub(super) fn filling(fill: u8) -> Self {
        Self {
            digits: Vec::new(),
            fill,
            width: 1,
            is_signed: false,
            stretches: true,
        }
    }

    fn new(digits: Vec<u8>, width: usize, is_signed: bool) -> Self {
        let fill = digits.last().copied().filter(u8::is_ascii_alphabetic);
        Self {
            digits,
            fill: fill.unwrap_or(b'0'),
            width,
            is_signed,
            stretches: false,
        }
    }

    pub(super) fn one() -> Self {
        Self::new(vec![b'1'], UNSIZED_BITS, true)
    }
}

impl Parser<'_, '_> {
    pub(super) fn literal(&mut self, is_label: bool) -> Result<Literal> {
        let first = self.next();

        match first.text.as_bytes() {
            [b'"', letters @ .., b'"'] if !letters.contains(&b'\\') => {
                let width = 8 * letters.len().max(1);
                check_width(width, first)?;
                let bits = |&letter: &u8| (0..8).map(move |place| b'0' + (letter >> place & 1));
                let digits = letters.iter().rev().flat_map(bits).collect();
                return Ok(Literal::new(digits, width, false));
            }
            [b'\'', fill] if b"01xzXZ".contains(fill) => {
                return Ok(Literal::filling(fill.to_ascii_lowercase()));
            }
            _ => {}
        }
        let (size, based) = match first.text.starts_with('\'') {
            true => (None, Some(first)),
            false if self.peek().starts_with('\'') => (Some(first), Some(self.next())),
            false => (None, None),
        };
        let (mut text, mut radix, mut is_signed) = (first.text.to_string(), 10, true);
        if let Some(based) = based {
            let rest = based.text[1..].trim_start_matches(['s', 'S']);
            is_signed = rest.len() + 1 < based.text.len();
            radix = match rest.bytes().next().map(|base| base.to_ascii_lowercase()) {
                Some(b'b') => 2,
                Some(b'o') => 8,
                Some(b'd') => 10,
                Some(b'h') => 16,
                _ => {
                    return Err(self
                        .remarks
                        .fatal(based, "a base b, o, d or h is expected after '"));
                }
            };
            let start = if rest.len() > 1 {
                &rest[1..]
            } else {
                self.next().text
            };
            text = self.with_wildcards(start, is_label || start == "?");
        }
        check_limit(
            first.line,
            text.len(),
            limits::BUS_BITS,
            "digits in a number",
        )?;
        let Some(digits) = digits(&text, radix) else {
            return Err(self.remarks.fatal(first, "this is no number"));
        };
        let Some(size) = size else {
            let used = digits
                .iter()
                .rposition(|&digit| digit != b'0')
                .map_or(0, |at| at + 1);
            let width = UNSIZED_BITS.max(used + usize::from(based.is_none()));
            check_width(width, first)?;
            let mut literal = Literal::new(digits, width, is_signed);
            literal.stretches = literal.fill != b'0';
            return Ok(literal);
        };
        let Ok(width @ 1..) = size.text.parse() else {
            return Err(self.remarks.fatal(size, "a size is a number from 1"));
        };
        check_width(width, first)?;
        Ok(Literal::new(digits, width, is_signed))
    }

    /// `start` with the `?` and digits that touch it, unless they may be the rest of `a==1'b1?b:c`.
    fn with_wildcards(&mut self, start: &str, is_sure: bool) -> String {
        let (mut text, mut last, mut count) = (start.to_string(), start, 0);
        let is_digit = |letter: char| letter.is_ascii_alphanumeric() || "?_".contains(letter);
        while let next = self.ahead(count).text
            && touch(last, next)
            && next.starts_with(is_digit)
            && count <= limits::BUS_BITS
        {
            text += next;
            (last, count) = (next, count + 1);
        }
        if is_sure || matches!(self.ahead(count).text, ";" | "," | ")" | "}") {
            self.advance(count);
            return text;
        }
        start.into()
    }
}
