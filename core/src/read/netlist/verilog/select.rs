//! The bits of a variable that indices select. An index may depend on the inputs.

use super::expression::Value;
use super::parse::check_width;
use super::parse::tree::{Step, Token};
use super::scopes::{Range, Variable, length, name};
use super::{Design, ExprId, arithmetic};
use crate::Result;
use crate::read::netlist::undefined::Undefined;
use crate::read::syntax::{ONE, ZERO};
use std::rc::Rc;

/// Where a selection lies for one value of its indices.
#[derive(Clone)]
pub struct Position {
    pub when: ExprId,
    /// Its lowest bit among those of the variable.
    first: i64,
    /// The bits of the bus that it was taken from. Any others do not exist.
    bus: std::ops::Range<i64>,
}

pub struct Selection<'a> {
    pub variable: Rc<Variable<'a>>,
    pub word: Token<'a>,
    pub width: usize,
    is_signed: bool,
    /// No two of them hold at once.
    pub positions: Vec<Position>,
    /// How many bits of the indices are not constant.
    pub free_bits: usize,
    /// How many indices lead to it, unless it is a part such as `[3:2]`.
    pub steps: Option<usize>,
}

impl Position {
    /// Which bit of the variable is the selection's bit `at`.
    pub fn bit(&self, at: usize) -> Option<usize> {
        let bit = self.first + at as i64;
        self.bus.contains(&bit).then_some(bit as usize)
    }
}

impl<'a> Selection<'a> {
    pub fn whole(variable: Rc<Variable<'a>>, word: Token<'a>) -> Self {
        let width = variable.shape.width();
        Self {
            is_signed: variable.shape.is_signed,
            positions: vec![Position {
                when: ONE,
                first: 0,
                bus: 0..width as i64,
            }],
            free_bits: 0,
            steps: Some(0),
            variable,
            word,
            width,
        }
    }
}

/// How far an index lies above the least significant one.
fn place((first, last): Range, index: i64) -> i64 {
    if first >= last {
        index - last
    } else {
        last - index
    }
}

impl<'a> Design<'a, '_> {
    pub(super) fn select(
        &mut self,
        variable: Rc<Variable<'a>>,
        word: Token<'a>,
        steps: &[Step<'a>],
        mut indices: &[Value],
    ) -> Result<Selection<'a>> {
        let mut selection = Selection::whole(variable.clone(), word);
        let mut ranges = if variable.shape.ranges.is_empty() {
            &[(0, 0)]
        } else {
            &variable.shape.ranges[..]
        };
        for step in steps {
            let (Some(&range), Step::Index | Step::Part(_)) = (ranges.split_off_first(), step)
            else {
                return Err(self.refuse(word, format!("{} has no such bits", name(word))));
            };
            // The index of one end; then how many parts there are, and whether the other indices are lower.
            let index = &indices[0];
            let (count, goes_down) = match step {
                Step::Part(sign) if sign.text == ":" => {
                    let (high, low) = (self.known(index, word)?, self.known(&indices[1], word)?);
                    (place(range, high) - place(range, low) + 1, high > low)
                }
                Step::Part(sign) => (self.known(&indices[1], word)?, sign.text == "-:"),
                _ => (1, false),
            };
            if count < 1 {
                return Err(self.refuse(
                    word,
                    format!(
                        "{} has no such bits, or they are in the wrong order",
                        name(word)
                    ),
                ));
            }
            let stride = selection.width / length(range);
            let width = stride.saturating_mul(usize::try_from(count).unwrap_or(usize::MAX));
            if let Step::Part(_) = step {
                check_width(width, word)?;
                (ranges, indices) = (&[], &indices[1..]);
            }
            indices = &indices[1..];
            let other_end = if goes_down { 1 - count } else { count - 1 };
            let mut positions = Vec::new();
            for (value, holds) in self.values_of(index, range, count, word)? {
                let lowest = place(range, value).min(place(range, value + other_end));
                self.spend(4 * selection.positions.len(), word)?;
                for outer in selection
                    .positions
                    .iter()
                    .filter(|outer| outer.bit(0).is_some())
                {
                    positions.push(Position {
                        when: self.wiring.logic.and(outer.when, holds),
                        first: outer.first + lowest * stride as i64,
                        bus: outer.first..outer.first + selection.width as i64,
                    });
                }
            }
            selection.free_bits += index.bits.iter().filter(|&&bit| bit > ONE).count();
            (selection.positions, selection.width) = (positions, width);
        }
        selection.steps =
            Some(steps.len()).filter(|_| !matches!(steps.last(), Some(Step::Part(_))));
        selection.is_signed &= selection.steps == Some(variable.shape.arrays);
        Ok(selection)
    }

    /// The values of `index` from which `count` parts may reach into `range`, each with where it has it.
    fn values_of(
        &mut self,
        index: &Value,
        range: Range,
        count: i64,
        word: Token<'a>,
    ) -> Result<Vec<(i64, ExprId)>> {
        let least = range.0.min(range.1) - count + 1;
        let most = range.0.max(range.1) + count - 1;
        if let Some(value) = index.known() {
            let reaches = (least..=most).contains(&value);
            return Ok(Vec::from_iter(reaches.then_some((value, ONE))));
        }
        let (width, mut values) = (index.bits.len(), Vec::new());
        let size = 1i64 << (width - usize::from(index.is_signed)).min(62);
        for value in least.max(if index.is_signed { -size } else { 0 })..=most.min(size - 1) {
            let logic = &mut self.wiring.logic;
            let differs =
                arithmetic::differ(logic, &index.bits, &arithmetic::constant(value, width));
            values.extend((differs != ONE).then(|| (value, logic.not(differs))));
            self.spend(width, word)?;
        }
        Ok(values)
    }

    /// A bit that does not exist is `x` if an index that varies selects it, and else a fault.
    pub(super) fn read(&mut self, selection: &Selection<'a>) -> Result<Value> {
        let Selection {
            variable,
            word,
            width,
            positions,
            free_bits,
            ..
        } = selection;
        check_width(*width, word)?;
        if *free_bits > 0
            && variable.shape.arrays > 0
            && self
                .tables
                .last()
                .is_none_or(|last| !Rc::ptr_eq(last, variable))
        {
            self.tables.push(variable.clone());
        }
        let (assigned, mut bits) = (self.assigned(variable), Vec::new());
        for at in 0..*width {
            let (mut value, mut exists, mut count) = (ZERO, ZERO, 0usize);
            for (when, bit) in positions
                .iter()
                .filter_map(|position| Some((position.when, position.bit(at)?)))
            {
                let bit = self.current(variable, assigned.as_deref(), bit, word);
                let logic = &mut self.wiring.logic;
                let chosen = logic.and(when, bit);
                (value, exists, count) =
                    (logic.or(value, chosen), logic.or(exists, when), count + 1);
            }
            if count
                .checked_ilog2()
                .is_none_or(|log| (log as usize) < *free_bits)
            {
                let is_missing = self.wiring.logic.not(exists);
                let reason = match free_bits {
                    0 => Undefined::OutOfRange,
                    _ => Undefined::Unknown,
                };
                value = self
                    .wiring
                    .undefined_where(value, is_missing, reason, **word);
            }
            self.spend(positions.len().saturating_sub(1), word)?;
            bits.push(value);
        }
        Ok(Value::new(bits, selection.is_signed))
    }
}
