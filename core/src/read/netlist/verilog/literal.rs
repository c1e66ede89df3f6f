//! Numbers such as `12`, `4'b10_01` and `8'shFF`.

use super::{ExprId, Module, Value, Word};
use crate::read::over_limit;
use crate::{BigUint, Result, limits};

/// The width of a number that states none.
const UNSIZED_BITS: usize = 32;

impl<'a> Module<'a, '_, '_> {
    /// Reads the number that starts with `first`.
    pub(super) fn literal(&mut self, first: Word<'a>) -> Result<Value> {
        let (size, based) = match first.text.starts_with('\'') {
            true => (None, Some(first)),
            false if self.cursor.peek().starts_with('\'') => {
                (Some(first), Some(self.cursor.next()))
            }
            false => (None, None),
        };
        let (mut digits, mut radix, mut is_signed) = (first.text, 10, true);
        if let Some(based) = based {
            let rest = based.text[1..].trim_start_matches(['s', 'S']);
            is_signed = rest.len() + 1 < based.text.len();
            radix = match rest.bytes().next().map(|base| base.to_ascii_lowercase()) {
                Some(b'b') => 2,
                Some(b'o') => 8,
                Some(b'd') => 10,
                Some(b'h') => 16,
                _ => {
                    return Err(
                        based.refuse(self.remarks, "a base b, o, d or h is expected after '")
                    );
                }
            };
            digits = if rest.len() > 1 {
                &rest[1..]
            } else {
                self.cursor.next().text
            };
        }
        let size = size
            .map(|size| {
                size.text
                    .parse::<usize>()
                    .ok()
                    .filter(|&size| size > 0)
                    .ok_or_else(|| size.refuse(self.remarks, "a size is a number from 1"))
            })
            .transpose()?;
        if digits.len() > limits::BUS_BITS {
            return Err(over_limit(
                first.line,
                limits::BUS_BITS,
                "digits in a number",
            ));
        }
        let Some(number) = BigUint::parse_bytes(digits.as_bytes(), radix) else {
            let cause = if digits.contains(['x', 'X', 'z', 'Z', '?']) {
                "x and z are not read; write 0 or 1"
            } else {
                "this is no number"
            };
            return Err(self.cursor.last.refuse(self.remarks, cause));
        };
        let width =
            size.unwrap_or(UNSIZED_BITS.max(number.bits() as usize + usize::from(based.is_none())));
        self.check_width(width, first)?;
        Ok(Value {
            bits: (0..width as u64)
                .map(|place| ExprId::from(number.bit(place)))
                .collect(),
            is_signed,
        })
    }
}
