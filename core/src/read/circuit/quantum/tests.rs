//! Compares the reading of random quantum circuits, with its phases, against their matrices. Those are
//! worked out here from each gate's 2 × 2 matrix, one basis state at a time.

use crate::gates::Circuit;
use crate::{Bits, Error, read_circuit};
use fastrand::Rng;
use std::f64::consts::{PI, TAU};

type Complex = (f64, f64);

fn times((a, b): Complex, (c, d): Complex) -> Complex {
    (a * c - b * d, a * d + b * c)
}

fn polar(length: f64, angle: f64) -> Complex {
    (length * angle.cos(), length * angle.sin())
}

fn is_close((a, b): Complex, (c, d): Complex) -> bool {
    (a - c).hypot(b - d) < 1e-6
}

/// e^(iγ) U(θ, φ, λ) on the target, where the controls are met.
#[derive(Clone)]
struct Gate {
    controls: Vec<(usize, bool)>,
    target: usize,
    angles: [f64; 4],
}

/// A piece of OpenQASM on the qubits q0, q1, …, with what it does.
#[derive(Clone, Default)]
struct Piece {
    text: String,
    gates: Vec<Gate>,
}

fn inverse(gates: &[Gate]) -> Vec<Gate> {
    let inverse = |gate: &Gate| {
        let [theta, phi, lambda, gamma] = gate.angles;
        Gate {
            angles: [-theta, -lambda, -phi, -gamma],
            ..gate.clone()
        }
    };
    gates.iter().rev().map(inverse).collect()
}

fn column(gates: &[Gate], qubits: usize, input: usize) -> Vec<Complex> {
    let mut state = vec![(0.0, 0.0); 1 << qubits];
    state[input] = (1.0, 0.0);
    for Gate {
        controls,
        target,
        angles: [theta, phi, lambda, gamma],
    } in gates
    {
        let (sine, cosine) = (theta / 2.0).sin_cos();
        let rows = [
            [polar(cosine, *gamma), polar(-sine, gamma + lambda)],
            [
                polar(sine, gamma + phi),
                polar(cosine, gamma + phi + lambda),
            ],
        ];
        let before = state.clone();
        for (index, amplitude) in state.iter_mut().enumerate() {
            if controls
                .iter()
                .all(|&(line, value)| (index >> line & 1 == 1) == value)
            {
                let row = rows[index >> target & 1];
                let (a, b) = times(row[0], before[index & !(1 << target)]);
                let (c, d) = times(row[1], before[index | 1 << target]);
                *amplitude = (a + c, b + d);
            }
        }
    }
    state
}

struct Generator {
    rng: Rng,
    definitions: String,
}

impl Generator {
    fn single(&mut self, name: &str, lines: &[usize], modified: bool) -> Piece {
        let angle = match self.rng.u8(..3) {
            0 => self.rng.f64() * 8.0 - 4.0,
            _ => f64::from(self.rng.i8(-8..=8)) * PI / 4.0,
        };
        let (parameters, angles) = match name {
            "x" => (String::new(), [PI, 0.0, PI, 0.0]),
            "y" => (String::new(), [PI, PI / 2.0, PI / 2.0, 0.0]),
            "h" => (String::new(), [PI / 2.0, 0.0, PI, 0.0]),
            "z" => (String::new(), [0.0, 0.0, PI, 0.0]),
            "s" => (String::new(), [0.0, 0.0, PI / 2.0, 0.0]),
            "t" => (String::new(), [0.0, 0.0, PI / 4.0, 0.0]),
            "tdg" => (String::new(), [0.0, 0.0, -PI / 4.0, 0.0]),
            "sx" | "pow(0.5) @ x" => (String::new(), [PI / 2.0, -PI / 2.0, PI / 2.0, PI / 4.0]),
            "rx" => (format!("({angle})"), [angle, -PI / 2.0, PI / 2.0, 0.0]),
            "ry" => (format!("({angle})"), [angle, 0.0, 0.0, 0.0]),
            "rz" => (format!("({angle})"), [0.0, 0.0, angle, -angle / 2.0]),
            _ => (
                format!("({angle}, 0.3, -pi/2)"),
                [angle, 0.3, -PI / 2.0, 0.0],
            ),
        };
        let (&target, controls) = lines.split_last().unwrap();
        let controls = Vec::from_iter(
            controls
                .iter()
                .map(|&line| (line, !modified || self.rng.bool())),
        );
        let modifiers = controls
            .iter()
            .map(|it| if it.1 { "ctrl @ " } else { "negctrl @ " });
        let operands = Vec::from_iter(lines.iter().map(|line| format!("q{line}"))).join(", ");
        let text = format!(
            "{}{name}{parameters} {operands};\n",
            String::from_iter(modifiers)
        );
        Piece {
            text,
            gates: vec![Gate {
                controls,
                target,
                angles,
            }],
        }
    }

    fn word(
        &mut self,
        names: &[&str],
        lines: &[usize],
        most_controls: usize,
        length: usize,
    ) -> Piece {
        let gate = |_| {
            let mut lines = lines.to_vec();
            self.rng.shuffle(&mut lines);
            lines.truncate(self.rng.usize(1..=most_controls + 1));
            let name = names[self.rng.usize(..names.len())];
            self.single(name, &lines, true)
        };
        joined(Vec::from_iter((0..length).map(gate)))
    }

    /// Defines the piece as a gate on these lines, and gives a use of it and its inverse.
    fn defined(&mut self, piece: &Piece, lines: &[usize], control: Option<usize>) -> [Piece; 2] {
        let name = format!("g{}", self.definitions.len());
        let operands = Vec::from_iter(lines.iter().map(|line| format!("q{line}"))).join(", ");
        self.definitions += &format!("gate {name} {operands} {{\n{}}}\n", piece.text);
        let mut gates = piece.gates.clone();
        gates
            .iter_mut()
            .for_each(|gate| gate.controls.extend(control.map(|line| (line, true))));
        let text = match control {
            Some(line) => format!("ctrl @ {name} q{line}, {operands};\n"),
            None => format!("{name} {operands};\n"),
        };
        let undo = Piece {
            text: format!("inv @ {text}"),
            gates: inverse(&gates),
        };
        [Piece { text, gates }, undo]
    }

    /// Mostly a piece that keeps basis states, though its gates do not.
    fn piece(&mut self, qubits: usize) -> Piece {
        const ALL: [&str; 12] = [
            "x",
            "y",
            "h",
            "z",
            "s",
            "t",
            "sx",
            "pow(0.5) @ x",
            "rx",
            "ry",
            "rz",
            "u",
        ];
        let mut lines = Vec::from_iter(0..qubits);
        self.rng.shuffle(&mut lines);
        let (spare, [a, b, c]) = (lines.pop().unwrap(), [lines[0], lines[1], lines[2]]);
        let control = self.rng.bool().then_some(spare);
        let mut of = |gates: &[(&str, &[usize])]| {
            joined(
                gates
                    .iter()
                    .map(|(name, lines)| self.single(name, lines, false))
                    .collect(),
            )
        };
        #[rustfmt::skip]
        let toffoli = of(&[
            ("h", &[c]), ("x", &[b, c]), ("tdg", &[c]), ("x", &[a, c]), ("t", &[c]), ("x", &[b, c]), ("tdg", &[c]), ("x", &[a, c]),
            ("t", &[b]), ("t", &[c]), ("h", &[c]), ("x", &[a, b]), ("t", &[a]), ("tdg", &[b]), ("x", &[a, b]),
        ]);
        let hadamards = of(&[("h", &[a]), ("h", &[b]), ("h", &[c])]);
        let roots = of(&[("sx", &[a, c]), ("x", &[a, b]), ("pow(0.5) @ x", &[a, c])]);
        let piece = match self.rng.u8(..8) {
            0 => toffoli,
            1 => roots,
            2 => self.word(&["x", "y", "z", "t", "rz"], &lines, 3, 4),
            3 => joined(vec![
                hadamards.clone(),
                self.word(&["x"], &[a, b, c], 1, 5),
                hadamards,
            ]),
            4 => self.word(&["h", "s", "sx", "x", "y"], &[a], 0, 7),
            5 => {
                let word = self.word(&ALL, &lines, 2, 5);
                let [first, undo] = self.defined(&word, &lines, control);
                joined(vec![
                    first,
                    self.word(&["z", "t", "rz"], &[spare], 0, 1),
                    undo,
                ])
            }
            6 => {
                let h = self.single("h", &[a], false);
                joined(vec![h.clone(), self.word(&["x", "z"], &lines, 2, 2), h])
            }
            _ => {
                let word = self.word(&ALL, &[a, b], 1, 3);
                let [first, undo] = self.defined(&word, &[a, b], None);
                let between = self.word(&["x", "s"], &[c, spare], 1, 2);
                let swap = joined(
                    [[a, c], [c, a], [a, c]]
                        .map(|it| self.single("x", &it, false))
                        .into(),
                );
                joined(vec![first, between, swap.clone(), swap, undo])
            }
        };
        match self.rng.u8(..3) {
            0 if !piece.text.contains(&format!("q{spare}")) => {
                self.defined(&piece, &lines, control)[self.rng.usize(..2)].clone()
            }
            _ => piece,
        }
    }
}

fn joined(pieces: Vec<Piece>) -> Piece {
    Piece {
        text: pieces.iter().map(|piece| &*piece.text).collect(),
        gates: pieces.into_iter().flat_map(|piece| piece.gates).collect(),
    }
}

/// Where the circuit takes a basis state, and with which phase.
fn image(circuit: &Circuit, input: usize) -> (usize, Complex) {
    let mut values = Bits::from_iter((0..circuit.lines()).map(|line| input >> line & 1 == 1));
    let mut angle = 0u32;
    for position in 0..=circuit.operations.len() {
        for phase in circuit
            .phases
            .iter()
            .filter(|phase| phase.position == position)
        {
            let is_met = phase
                .controls
                .iter()
                .all(|&(line, value)| values.get(line) == value);
            angle = angle.wrapping_add(phase.angle * u32::from(is_met));
        }
        circuit
            .operations
            .get(position)
            .inspect(|gate| gate.apply(&mut values));
    }
    let index = values
        .iter()
        .enumerate()
        .map(|(line, bit)| usize::from(bit) << line);
    (
        index.sum(),
        polar(1.0, f64::from(angle) * TAU / 2f64.powi(32)),
    )
}

#[test]
fn random_quantum_circuits_are_read_just_if_they_keep_basis_states_and_with_their_phases() {
    // Refused; read with one phase; read with phases that differ.
    let mut outcomes = [0; 3];
    for seed in 0..4000 {
        let mut generator = Generator {
            rng: Rng::with_seed(seed),
            definitions: String::new(),
        };
        let (qubits, count) = (generator.rng.usize(4..=5), generator.rng.usize(1..=4));
        let whole = joined(Vec::from_iter((0..count).map(|_| generator.piece(qubits))));
        let declarations = String::from_iter((0..qubits).map(|line| format!("qubit q{line};\n")));
        let text = format!(
            "OPENQASM 3;\n{}{declarations}{}",
            generator.definitions, whole.text
        );
        let columns =
            Vec::from_iter((0..1 << qubits).map(|input| column(&whole.gates, qubits, input)));
        let is_basis_state = |state: &Vec<Complex>| {
            state
                .iter()
                .filter(|&&it| !is_close(it, (0.0, 0.0)))
                .count()
                == 1
        };
        let (circuit, warnings) = match read_circuit(&text) {
            Ok(read) => read,
            Err(error) => {
                assert!(
                    matches!(error, Error::Input(_)) && error.to_string().contains("superposition"),
                    "{text}\n{error}"
                );
                assert!(!columns.iter().all(is_basis_state), "{text}\n{error}");
                outcomes[0] += 1;
                continue;
            }
        };
        let (first, (real, imaginary)) = image(&circuit, 0);
        let global = times(columns[0][first], (real, -imaginary));
        let mut differ = false;
        for (input, column) in columns.iter().enumerate() {
            let (index, phase) = image(&circuit, input);
            assert!(
                is_basis_state(column) && is_close(column[index], times(phase, global)),
                "{text}\n{input}"
            );
            differ |= !is_close(column[index], columns[0][first]);
        }
        assert_eq!(warnings.len(), usize::from(differ), "{text}");
        assert_eq!(circuit.phases.is_empty(), !differ, "{text}");
        outcomes[1 + usize::from(differ)] += 1;
    }
    assert!(outcomes.iter().all(|&count| count > 500), "{outcomes:?}");
}
