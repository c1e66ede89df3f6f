//! From a name with its dots and indices to a variable, to read it or to assign it.

use super::expression::Value;
use super::parse::check_width;
use super::parse::tree::{Declaration, Kind, Node, Step, Token, operands};
use super::scopes::{Entry, Shape, Storage, Variable, name};
use super::select::{Position, Selection};
use super::{Design, arithmetic};
use crate::Result;
use crate::read::syntax::{ONE, ZERO};
use std::rc::Rc;

impl<'a> Design<'a, '_> {
    /// The variable that a path names. The steps and indices that lead to it are taken off.
    fn follow(
        &mut self,
        mut word: Token<'a>,
        steps: &mut &[Step<'a>],
        indices: &mut &[Value],
    ) -> Result<Rc<Variable<'a>>> {
        let is_global = matches!(steps, [Step::Global, ..]);
        *steps = &steps[usize::from(is_global)..];
        let mut entry = self.find(word, self.lookup_scope(is_global))?;
        loop {
            entry = match (entry, *steps) {
                (Some(Entry::Variable(variable)), _) => return Ok(variable),
                (Some(Entry::Blocks(blocks)), [Step::Index, ..]) => {
                    let index = self.known(&indices[0], word)?;
                    *indices = &indices[1..];
                    self.spend(blocks.len() / 64, word)?;
                    let block = blocks.iter().find(|block| block.0 == index);
                    let Some(&(_, scope)) = block else {
                        return Err(
                            self.refuse(word, format!("there is no {}[{index}]", word.text))
                        );
                    };
                    Some(Entry::Block(scope))
                }
                (Some(Entry::Block(scope)), [Step::Member(member), ..]) => {
                    word = member;
                    let entry = self.scopes[scope].names.get(name(word)).cloned();
                    Some(entry.ok_or_else(|| {
                        self.refuse(word, format!("{} is not declared in this block", word.text))
                    })?)
                }
                (None, _) if !is_global => return self.implied(word, steps, indices),
                _ => {
                    return Err(
                        self.refuse(word, format!("{} is no signal or parameter", word.text))
                    );
                }
            };
            *steps = &steps[1..];
        }
    }

    /// A name that is not declared is a single wire. Without ports, so is each `a[0]`.
    fn implied(
        &mut self,
        word: Token<'a>,
        steps: &mut &[Step<'a>],
        indices: &[Value],
    ) -> Result<Rc<Variable<'a>>> {
        let problem = match *steps {
            [] if self.implies_wires => {
                if self.run.is_procedure && !self.is_portless {
                    self.warn(
                        word,
                        format!("{} is not declared, so it is one bit", word.text),
                    );
                }
                let inner = self.scope;
                self.scope = self.home_scope();
                let variable = self.variable(word, Shape::default(), &Declaration::default());
                self.scope = inner;
                return variable;
            }
            [Step::Index] if self.is_portless => {
                let name = format!("{}[{}]", name(word), self.known(&indices[0], word)?);
                let storage = Storage::Wires(vec![self.wiring.wire(name.clone(), *word)]);
                let (shape, direction) = (Shape::default(), None);
                *steps = &[];
                let variable = Rc::new(Variable {
                    name,
                    place: word,
                    shape,
                    storage,
                    direction,
                });
                return Ok(self
                    .undeclared_bits
                    .entry(variable.wires()[0])
                    .or_insert(variable)
                    .clone());
            }
            [] => "is not declared",
            [Step::Member(_), ..] => {
                "is no generate block, and only their signals are reached by a dot"
            }
            _ => "is not declared as a bus",
        };
        Err(self.refuse(word, format!("{} {problem}", name(word))))
    }

    pub(super) fn read_path(
        &mut self,
        word: Token<'a>,
        mut steps: &[Step<'a>],
        mut indices: &[Value],
    ) -> Result<Value> {
        let variable = self.follow(word, &mut steps, &mut indices)?;
        // An index that cannot miss its bus needs only a shift.
        if let ([Step::Index], [index], &[(top @ 0.., 0)]) =
            (steps, indices, &variable.shape.ranges[..])
            && index.bits.iter().any(|&bit| bit > ONE)
            && (!index.is_signed && variable.shape.arrays == 0)
            && index.bits.len() <= (top + 1).ilog2() as usize
        {
            let bus = self.read(&Selection::whole(variable, word))?.bits;
            let bits =
                arithmetic::shift(&mut self.wiring.logic, &bus, &index.bits, ZERO)[..1].to_vec();
            return Ok(Value::unsigned(bits));
        }
        let selection = self.select(variable, word, steps, indices)?;
        self.read(&selection)
    }

    /// What is assigned by `target = …`, the lowest bits first.
    pub(super) fn targets(&mut self, target: &[Node<'a>]) -> Result<Vec<Selection<'a>>> {
        let (mut pending, mut selections) = (vec![target], Vec::new());
        while let Some(part) = pending.pop() {
            let (root, inner) = (&part[part.len() - 1], operands(part));
            self.spend(part.len(), root.word)?;
            match &root.kind {
                Kind::Concat => pending.extend(inner.into_iter().rev()),
                Kind::Path(steps) => {
                    let indices: Vec<Value> = inner
                        .iter()
                        .map(|index| self.value(index, 0))
                        .collect::<Result<_>>()?;
                    let (mut steps, mut indices) = (&steps[..], &indices[..]);
                    let variable = self.follow(root.word, &mut steps, &mut indices)?;
                    if matches!(variable.storage, Storage::Constant(_)) {
                        return Err(self.refuse(
                            root.word,
                            format!(
                                "{} is a constant, and only a wire can be driven",
                                variable.name
                            ),
                        ));
                    }
                    let selection = self.select(variable, root.word, steps, indices)?;
                    check_width(selection.width, root.word)?;
                    let ends = [0, selection.width - 1];
                    let is_inside =
                        |position: &Position| ends.iter().all(|&at| position.bit(at).is_some());
                    if selection.free_bits == 0 && !selection.positions.iter().any(is_inside) {
                        self.warn(
                            root.word,
                            format!(
                                "{} has no such bits, so their values are dropped",
                                root.word.text
                            ),
                        );
                    }
                    let positions = selection.positions.len().max(1);
                    self.spend(selection.width.saturating_mul(positions), root.word)?;
                    selections.push(selection);
                }
                _ => return Err(self.refuse(part[0].word, "only a wire can be driven")),
            }
        }
        selections.reverse();
        Ok(selections)
    }
}
