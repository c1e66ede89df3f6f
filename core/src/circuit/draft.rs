//! A circuit between its making and its check.

use super::verify::{self, Demand, Placement};
use super::{Action, Circuit, Operation, Toffoli, Wire, cost, route};
use crate::cascade::Flip;
use crate::{BigUint, Budget, Error, Function, Result};

/// The constants enter first, and output j leaves on `homes[j]`.
#[derive(Clone)]
pub(super) struct Draft {
    pub lines: usize,
    /// All of them flip one line.
    pub gates: Vec<Operation>,
    pub homes: Vec<usize>,
    /// How many gates of two or more controls take part in bringing a helper back to 0.
    pub undoing: usize,
}

pub(super) fn flip(controls: impl IntoIterator<Item = (usize, bool)>, target: usize) -> Operation {
    Operation {
        controls: controls.into_iter().collect(),
        action: Action::Flip(target),
    }
}

pub(super) fn cnot(control: usize, target: usize) -> Operation {
    flip([(control, true)], target)
}

/// The control and the target, if this is a gate that [`cnot`] makes.
pub(super) fn as_cnot(gate: &Operation) -> Option<(usize, usize)> {
    match (&gate.controls[..], gate.action) {
        (&[(control, true)], Action::Flip(target)) => Some((control, target)),
        _ => None,
    }
}

impl Draft {
    pub fn on_first_lines(lines: usize, gates: Vec<Toffoli>, outputs: usize) -> Self {
        Self {
            lines,
            gates: gates.into_iter().map(Operation::from).collect(),
            homes: (0..outputs).collect(),
            undoing: 0,
        }
    }

    pub fn new(lines: usize, gates: Vec<Toffoli>, homes: Vec<usize>) -> Self {
        Self {
            homes,
            ..Self::on_first_lines(lines, gates, 0)
        }
    }

    /// Takes its gates out, each with a bit for every line.
    pub fn take_toffolis(&mut self) -> Vec<Toffoli> {
        let toffoli = |flip: Flip<'_>| Toffoli::on(self.lines, flip.controls(), flip.target);
        let gates = std::mem::take(&mut self.gates);
        gates
            .iter()
            .flat_map(Operation::flips)
            .map(toffoli)
            .collect()
    }

    /// The same with CNOTs at the end that move each output j to the line j.
    pub fn routed(mut self) -> Self {
        let moves = route::to_first_lines(&self.homes, self.lines).into_iter();
        self.gates
            .extend(moves.map(|(control, target)| cnot(control, target)));
        self.homes = (0..self.homes.len()).collect();
        self
    }

    pub fn cost(&self) -> BigUint {
        let controls = self.gates.iter().map(|gate| (gate.controls.len(), 1));
        cost::of_counts(controls, self.lines)
    }

    pub fn checked(self, function: &Function, demand: Demand, budget: &Budget) -> Result<Circuit> {
        let (inputs, outputs) = (function.input_names(), function.output_names());
        let wires = Wire::all(inputs, outputs, &self.homes, self.lines);
        let mut circuit = Circuit::of_operations(wires, self.gates)?;
        let placement = Placement {
            inputs: (self.lines - inputs.len()..self.lines).collect(),
            outputs: self.homes,
        };
        let wrong =
            |input| Error::Invalid(format!("the circuit differs from f on the input {input}"));
        circuit.checked =
            verify::against(function, &circuit, &placement, demand, budget)?.map_err(wrong)?;
        (circuit.homes, circuit.undoing) = (placement.outputs, self.undoing);
        Ok(circuit)
    }
}

impl Circuit {
    /// The circuit of these gates on `lines` lines, if it computes `function` on the first lines.
    pub fn new(
        function: &Function,
        lines: usize,
        gates: Vec<Toffoli>,
        budget: &Budget,
    ) -> Result<Self> {
        let is_sound = |gate: &Toffoli| {
            gate.controls.width() == lines
                && gate.target < lines
                && gate.controls.get(gate.target).is_none()
        };
        if lines < function.inputs().max(function.outputs()) || !gates.iter().all(is_sound) {
            return Err(Error::Invalid(format!(
                "the function or a gate does not fit {lines} lines"
            )));
        }
        Draft::on_first_lines(lines, gates, function.outputs()).checked(
            function,
            Demand::Proof,
            budget,
        )
    }
}
