//! Applies a gate with its modifiers, and works out what a defined gate does from its body.

use super::expression::Value;
use super::numbers::Sequence;
use super::tree::{Call, Callee, GateDefinition, Modifier, Operand};
use super::{Fault, Outcome, Reader, wrong};
use crate::gates::{Action, Operation};
use crate::limits;
use crate::read::circuit::gates::{self, GateType};
use crate::read::circuit::steps::{Definition, Step, Steps, angle_of_turns, turns};
use crate::read::{Span, check_limit};
use std::rc::Rc;

/// Working out and keeping what a definition does counts as this many controls and targets, and
/// as many again for each of its angles.
const SIZE_OF_AN_INSTANCE: usize = 24;

/// Why a definition cannot be used: the place and the cause, and the definition that has the place.
#[derive(Clone)]
pub struct Flaw<'a> {
    pub definition: &'a str,
    pub place: &'a str,
    pub why: Rc<str>,
}

/// What a definition does for one list of angles. One with a flaw is refused only where it is used.
pub type Instance<'a> = Result<Rc<Definition>, Flaw<'a>>;

impl<'a> Reader<'a> {
    pub fn define(&mut self, word: Span<'a>, definition: GateDefinition<'a>) -> Outcome<'a, ()> {
        let has_parameters = !definition.slots.is_empty();
        self.definitions.push(Rc::new(definition));
        // Done now, a long chain of definitions needs no recursion.
        if !has_parameters {
            _ = self.instance(word, self.definitions.len() - 1, &[])?;
        }
        Ok(())
    }

    fn instance(
        &mut self,
        word: Span<'a>,
        number: usize,
        angles: &[f64],
    ) -> Outcome<'a, Instance<'a>> {
        let key = (
            number,
            Vec::from_iter(angles.iter().map(|angle| angle.to_bits())),
        );
        if let Some(known) = self.instances.get(&key) {
            return Ok(known.clone());
        }
        self.builder
            .count_operands(word.line, SIZE_OF_AN_INSTANCE * (1 + angles.len()))?;
        let what = "loops and definitions with parameters inside each other";
        check_limit(word.line, self.depth, limits::DEPTH, what)?;
        let definition = self.definitions[number].clone();
        for (&slot, &angle) in definition.slots.iter().zip(angles) {
            self.slots[slot] = Value::real(angle);
        }
        let outer = std::mem::take(&mut self.builder.steps);
        let was_in_definition = std::mem::replace(&mut self.is_in_definition, true);
        let outcome = match &definition.body {
            Some(body) => self.run_body(body),
            None => Err(wrong(
                definition.name,
                "an opaque gate has no body that says what it does",
            )),
        };
        self.is_in_definition = was_in_definition;
        let (size, mut body) = (
            definition.qubits,
            std::mem::replace(&mut self.builder.steps, outer),
        );
        let instance = match outcome {
            Ok(()) => {
                self.builder.simplify(word.line, &mut body)?;
                Ok(Rc::new(Definition { size, body }))
            }
            Err(Fault::Wrong(place, why)) => {
                // The message may quote a name of any length.
                self.count_tokens(word.line, why.len() / 4)?;
                Err(Flaw {
                    definition: definition.name,
                    place,
                    why: why.into(),
                })
            }
            Err(Fault::Flawed(_, flaw)) => Err(flaw),
            Err(limit) => return Err(limit),
        };
        self.instances.insert(key, instance.clone());
        Ok(instance)
    }

    /// The first line of the operand's register, and the places that the operand picks in it.
    pub fn qubits(&self, operand: &Operand<'a>) -> Outcome<'a, (usize, Sequence)> {
        let lines = match self.is_in_definition {
            true => operand.register..operand.register + 1,
            false => self.registers[operand.register].clone(),
        };
        Ok((lines.start, self.picked(operand, lines.len() as i64)?))
    }

    /// The values that the controls in front of a gate must have, and its powers from the outermost on.
    fn modifiers(&mut self, word: Span<'a>, call: &Call<'a>) -> Outcome<'a, (Vec<bool>, Vec<f64>)> {
        let (mut controls, mut powers) = (Vec::new(), Vec::new());
        for modifier in &call.modifiers {
            match modifier {
                Modifier::Inverse => powers.push(-1.0),
                Modifier::Power(power) => powers.push(self.real(power)?),
                Modifier::Controls(value, count) => {
                    let count = count.as_ref().map_or(Ok(1), |count| self.whole(count))?;
                    if count < 0 {
                        return Err(wrong(
                            word.text,
                            "the number of controls cannot be negative",
                        ));
                    }
                    let count = count.try_into().unwrap_or(usize::MAX);
                    self.builder.count_operands(word.line, count)?;
                    controls.extend(std::iter::repeat_n(*value, count));
                }
            }
        }
        Ok((controls, powers))
    }

    pub fn apply(&mut self, word: Span<'a>, call: &Call<'a>) -> Outcome<'a, ()> {
        let name = word.text;
        let (controls, powers) = self.modifiers(word, call)?;
        let angles: Vec<f64> = call
            .angles
            .iter()
            .map(|it| self.radians(it))
            .collect::<Outcome<'a, _>>()?;
        let check_angles = |wanted: usize| match (wanted, angles.len()) {
            (_, given) if given == wanted => Ok(()),
            (1, given) => Err(wrong(
                name,
                format!("{name} takes 1 parameter, not {given}"),
            )),
            (_, given) => Err(wrong(
                name,
                format!("{name} takes {wanted} parameters, not {given}"),
            )),
        };
        let (defined, standard);
        let (gate_type, own_controls) = match call.callee {
            Callee::Unknown => return Err(wrong(name, gates::refusal(name))),
            Callee::Reversible(gate) => check_angles(0).map(|()| (GateType::BuiltIn(gate), 0))?,
            Callee::Quantum(gate) => {
                check_angles(gate.angles())?;
                standard =
                    gate.definition(&angles, call.operands.len().saturating_sub(controls.len()));
                (GateType::Defined(&standard.0), standard.1)
            }
            Callee::Defined(number) => {
                check_angles(self.definitions[number].slots.len())?;
                defined = self
                    .instance(word, number, &angles)?
                    .map_err(|flaw| Fault::Flawed(name, flaw))?;
                (GateType::Defined(&defined), 0)
            }
        };
        let registers: Vec<_> = call
            .operands
            .iter()
            .map(|it| self.qubits(it))
            .collect::<Outcome<'a, _>>()?;
        // A gate on whole registers is one gate for each place in them.
        let width = registers
            .iter()
            .map(|(_, places)| places.len())
            .max()
            .unwrap_or(1);
        if registers
            .iter()
            .any(|(_, places)| ![1, width].contains(&places.len()))
        {
            return Err(wrong(name, "the registers of this gate differ in size"));
        }
        let added = controls.len().saturating_add(own_controls);
        for at in 0..width {
            let values = controls.iter().copied().chain(std::iter::repeat(true));
            let lines = registers
                .iter()
                .map(|(start, places)| start + places.at(at % places.len()) as usize);
            let operands = Vec::from_iter(lines.zip(values));
            self.builder
                .count_operands(word.line, 1 + gate_type.operands(operands.len()))?;
            let mut steps = gate_type
                .applied(name, &operands, added)
                .map_err(|why| wrong(name, why))?;
            for &power in powers.iter().rev() {
                self.raise(word, &mut steps, power)?;
            }
            self.builder.steps.append(word, steps);
        }
        Ok(())
    }

    fn raise(&mut self, word: Span<'a>, steps: &mut Steps, power: f64) -> Outcome<'a, ()> {
        let size: usize = steps.list.iter().map(Step::size).sum();
        if power.fract() == 0.0 {
            let times = power.abs() as usize;
            self.builder
                .count_operands(word.line, size.saturating_mul(times).max(1))?;
            if power < 0.0 {
                steps.invert();
            }
            let length = steps.list.len() * times;
            steps.list = steps.list.iter().cycle().take(length).cloned().collect();
            steps.rounding *= power.abs();
            return Ok(());
        }
        self.builder.count_operands(word.line, 3 * size + 1)?;
        // A fraction multiplies the angle of each eigenvalue, taken between −π and π.
        steps.list = match &steps.list[..] {
            [] => Vec::new(),
            [Step::Phase(controls, angle)] => {
                vec![Step::Phase(
                    controls.clone(),
                    angle_of_turns(turns(*angle) * power),
                )]
            }
            [
                Step::Permute(Operation {
                    controls,
                    action: Action::Flip(line),
                }),
            ] => {
                let controls = [controls, &[(*line, true)][..]].concat();
                let phase = Step::Phase(controls, angle_of_turns(power / 2.0));
                vec![Step::hadamard(*line), phase, Step::hadamard(*line)]
            }
            _ => {
                let why = "a power that is no whole number is read only for x and for phase gates such as z and p";
                return Err(wrong(word.text, why));
            }
        };
        Ok(())
    }
}
