//! A `.names` gives one wire as a cover of where it is 1, or of where it is 0.

use crate::Result;
use crate::read::netlist::wiring::Wiring;
use crate::read::syntax::{ExprId, ONE, ZERO};
use crate::read::{Remarks, Span};

/// A `.names` with its rows so far.
pub struct Cover<'a> {
    target: Span<'a>,
    wire: ExprId,
    operands: Vec<ExprId>,
    sum: ExprId,
    /// The value that the rows give.
    value: Option<bool>,
}

impl<'a> Cover<'a> {
    /// `wire` is the one that `target` names.
    pub fn new(target: Span<'a>, wire: ExprId, operands: Vec<ExprId>) -> Self {
        Self {
            target,
            wire,
            operands,
            sum: ZERO,
            value: None,
        }
    }

    pub fn add_row(
        &mut self,
        words: &[Span<'a>],
        wiring: &mut Wiring<'a>,
        remarks: &mut Remarks,
    ) -> Result<()> {
        let symbols: Vec<u8> = words.iter().flat_map(|word| word.text.bytes()).collect();
        let size = self.operands.len();
        let (value, cube) = match symbols.split_last() {
            Some((&value @ (b'0' | b'1'), cube))
                if cube.len() == size && cube.iter().all(|symbol| b"01-".contains(symbol)) =>
            {
                (value == b'1', cube)
            }
            _ => {
                let message = format!(
                    "a row of {} is {size} of the symbols 0, 1 and -, and then 0 or 1",
                    self.target.text
                );
                return Err(remarks.fatal(words[0].line, message));
            }
        };
        if *self.value.get_or_insert(value) != value {
            return Err(remarks.fatal(
                words[0].line,
                format!(
                    "the rows of {} must all give 1, or all give 0",
                    self.target.text
                ),
            ));
        }
        let mut product = ONE;
        for (&symbol, &operand) in cube
            .iter()
            .zip(&self.operands)
            .filter(|(symbol, _)| **symbol != b'-')
        {
            let literal = wiring.logic.not_if(symbol == b'0', operand);
            product = wiring.logic.and(product, literal);
        }
        self.sum = wiring.logic.or(self.sum, product);
        Ok(())
    }

    pub fn finish(self, wiring: &mut Wiring<'a>, remarks: &mut Remarks) -> Result<()> {
        let driver = wiring.logic.not_if(self.value == Some(false), self.sum);
        wiring.drive(self.wire, driver, self.target, remarks)
    }
}
