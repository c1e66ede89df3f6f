//! Values that take their form from their target: patterns such as `'{1, 2}`, and streams such as `{<<{a}}`.

use super::parse::tree::{Kind, Node, operands};
use super::scopes::{Shape, length};
use super::select::Selection;
use super::{Design, ExprId};
use crate::Result;
use crate::read::syntax::ZERO;

impl<'a> Design<'a, '_> {
    /// What `targets = value` assigns; there may be more bits.
    pub(super) fn value_for(
        &mut self,
        targets: &[Selection<'a>],
        value: &[Node<'a>],
    ) -> Result<Vec<ExprId>> {
        let width = targets.iter().map(|target| target.width).sum();
        match (targets, &value[value.len() - 1].kind) {
            ([only], Kind::Concat | Kind::Repeat) if let Some(steps) = only.steps => {
                self.value_with_shape(&only.variable.shape.inner(steps), value)
            }
            (_, Kind::Concat | Kind::Repeat) => {
                self.value_with_shape(&Shape::vector(width, false), value)
            }
            _ => Ok(self.value(value, width)?.bits),
        }
    }

    /// `value` with exactly the bits of `shape`.
    pub(super) fn value_with_shape(
        &mut self,
        shape: &Shape,
        value: &[Node<'a>],
    ) -> Result<Vec<ExprId>> {
        let (root, width) = (&value[value.len() - 1], shape.width());
        self.spend(value.len() + width, root.word)?;
        let count = shape.ranges.first().map(|&range| length(range));
        let (parts, times) = match (&root.kind, root.word.text, count) {
            (Kind::Concat | Kind::Repeat, "<<", _) => return self.stream(width, value),
            (Kind::Concat, "default", Some(count)) if shape.arrays > 1 => (vec![value], count),
            (Kind::Concat, "default", Some(count)) => (operands(value), count),
            (Kind::Concat, "'", Some(_)) => (operands(value), 1),
            // An array takes each part of a plain `{…}` as one element, unless they fill it in another way.
            (Kind::Concat, _, _)
                if shape.arrays > 0
                    && (count == Some(root.operands)
                        || self.resolve(value)?.context().0 != width) =>
            {
                (operands(value), 1)
            }
            (Kind::Repeat, "'", Some(_)) if let [times, parts] = operands(value)[..] => {
                (operands(parts), self.number(times)?.try_into().unwrap_or(0))
            }
            _ => return Ok(self.value(value, width)?.resized(width)),
        };
        let (wanted, given) = (count.unwrap_or(1), parts.len().saturating_mul(times));
        if given != wanted {
            return Err(self.refuse(
                root.word,
                format!("this pattern needs {wanted} values, not {given}"),
            ));
        }
        self.descend(root.word)?;
        let (element, mut bits) = (shape.inner(1), Vec::new());
        for part in parts.into_iter().rev() {
            bits.extend(self.value_with_shape(&element, part)?);
        }
        self.depth -= 1;
        Ok(bits.repeat(times))
    }

    /// The slices in the opposite order, at the high end of `width` bits.
    fn stream(&mut self, width: usize, value: &[Node<'a>]) -> Result<Vec<ExprId>> {
        let (root, parts) = (&value[value.len() - 1], operands(value));
        let size = match root.kind {
            Kind::Repeat => self.number(parts[0])?.try_into().unwrap_or(0),
            _ => usize::from(parts.len() == 1),
        };
        let bits = self.value(parts[parts.len() - 1], 0)?.bits;
        if size == 0 || bits.len() > width {
            return Err(self.refuse(
                root.word,
                "a stream needs slices of a size from 1, and a target with room for all",
            ));
        }
        let mut streamed = vec![ZERO; width - bits.len()];
        streamed.extend(bits.chunks(size).rev().flatten());
        Ok(streamed)
    }
}
