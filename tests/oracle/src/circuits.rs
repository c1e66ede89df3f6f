//! Random circuits as plain data, with a simulator and writers of their own.

/// `kind` is RevLib's letter: t for Toffoli, f for Fredkin, p for Peres.
#[derive(Clone, Debug)]
pub struct PlainGate {
    pub kind: char,
    pub controls: Vec<(usize, bool)>,
    pub targets: Vec<usize>,
}

#[derive(Clone, Debug)]
pub struct PlainCircuit {
    pub constants: Vec<Option<bool>>,
    pub garbage: Vec<bool>,
    pub gates: Vec<PlainGate>,
}

impl PlainGate {
    pub fn random(rng: &mut fastrand::Rng, lines: usize) -> Self {
        let mut order = Vec::from_iter(0..lines);
        rng.shuffle(&mut order);
        let kind = ['t', 't', 'f', 'p'][rng.usize(..if lines > 2 { 4 } else { 2 })];
        let targets = order.split_off(lines - if kind == 't' { 1 } else { 2 });
        order.truncate(if kind == 'p' { 1 } else { rng.usize(..=4) });
        let controls = order.into_iter().map(|line| (line, rng.u8(..4) > 0));
        Self {
            kind,
            controls: controls.collect(),
            targets,
        }
    }

    /// The controls, with `negated` around each negative one, and then the targets.
    fn operands(&self, negated: [&str; 2]) -> Vec<String> {
        let control = |&(line, value): &(usize, bool)| match value {
            true => format!("w{line}"),
            false => format!("{}w{line}{}", negated[0], negated[1]),
        };
        let targets = self.targets.iter().map(|line| format!("w{line}"));
        self.controls.iter().map(control).chain(targets).collect()
    }
}

impl PlainCircuit {
    /// It has at least one input and one output.
    pub fn random(rng: &mut fastrand::Rng, lines: usize, gates: usize) -> Self {
        let mut circuit = Self {
            constants: Vec::from_iter((0..lines).map(|_| (rng.u8(..4) == 0).then(|| rng.bool()))),
            garbage: Vec::from_iter((0..lines).map(|_| rng.bool())),
            gates: Vec::from_iter((0..gates).map(|_| PlainGate::random(rng, lines))),
        };
        circuit.constants[rng.usize(..lines)] = None;
        circuit.garbage[rng.usize(..lines)] = false;
        circuit
    }

    pub fn input_lines(&self) -> Vec<usize> {
        Vec::from_iter((0..self.garbage.len()).filter(|&line| self.constants[line].is_none()))
    }

    pub fn output_lines(&self) -> Vec<usize> {
        Vec::from_iter((0..self.garbage.len()).filter(|&line| !self.garbage[line]))
    }

    /// What every line leaves as.
    pub fn run(&self, input: &revembed::Bits) -> Vec<bool> {
        let mut bits = input.iter();
        let start = |constant: &Option<bool>| constant.or_else(|| bits.next()).unwrap();
        let mut values = Vec::from_iter(self.constants.iter().map(start));
        for gate in &self.gates {
            if gate
                .controls
                .iter()
                .all(|&(line, value)| values[line] == value)
            {
                match (gate.kind, &gate.targets[..]) {
                    ('f', &[a, b]) => values.swap(a, b),
                    ('p', &[a, b]) => (values[a], values[b]) = (!values[a], values[a] ^ values[b]),
                    (_, targets) => values[targets[0]] ^= true,
                }
            }
        }
        values
    }

    pub fn value(&self, input: &revembed::Bits) -> revembed::Bits {
        let values = self.run(input);
        self.output_lines()
            .into_iter()
            .map(|line| values[line])
            .collect()
    }

    fn names(lines: impl IntoIterator<Item = usize>, between: &str) -> String {
        Vec::from_iter(lines.into_iter().map(|line| format!("w{line}"))).join(between)
    }

    fn revlib_gates(&self, negated: [&str; 2], between: &str) -> String {
        let line = |gate: &PlainGate| {
            let operands = gate.operands(negated);
            format!(
                "{}{} {}\n",
                gate.kind,
                operands.len(),
                operands.join(between)
            )
        };
        self.gates.iter().map(line).collect()
    }

    pub fn real(&self) -> String {
        let digit = |value: bool| if value { '1' } else { '0' };
        format!(
            ".version 1.0\n.numvars {}\n.variables {}\n.constants {}\n.garbage {}\n.begin\n{}.end\n",
            self.garbage.len(),
            Self::names(0..self.garbage.len(), " "),
            String::from_iter(self.constants.iter().map(|it| it.map_or('-', digit))),
            String::from_iter(self.garbage.iter().map(|&it| if it { '1' } else { '-' })),
            self.revlib_gates(["-", ""], " ")
        )
    }

    pub fn tfc(&self) -> String {
        let constants = self.constants.iter().flatten();
        format!(
            ".v {}\n.i {}\n.o {}\n.c {}\nBEGIN\n{}END\n",
            Self::names(0..self.garbage.len(), ","),
            Self::names(self.input_lines(), ","),
            Self::names(self.output_lines(), ","),
            Vec::from_iter(constants.map(|&value| u8::from(value).to_string())).join(","),
            self.revlib_gates(["", "'"], ",")
        )
    }

    pub fn list(&self) -> String {
        let mut text = format!(
            "lines {}\nSWAP(w0, w1) SWAP(w1, w0)\n",
            Self::names(0..self.garbage.len(), " ")
        );
        for (line, constant) in self.constants.iter().enumerate() {
            text.extend(constant.map(|value| format!("w{line} = {}\n", u8::from(value))));
        }
        for gate in &self.gates {
            let name = match gate.kind {
                't' => "Toffoli",
                'f' => "Fredkin",
                _ => "Peres",
            };
            let operands = gate.operands(["!", ""]);
            let (controls, targets) = operands.split_at(gate.controls.len());
            text += &format!("{name}({}; {})\n", controls.join(", "), targets.join(", "));
        }
        text + "outputs " + &Self::names(self.output_lines(), ", ")
    }

    pub fn qasm(&self) -> String {
        let mut text = String::from("OPENQASM 3;\ngate peres a, b { cx a, b; x a; }\n");
        for (line, constant) in self.constants.iter().enumerate() {
            text += &format!("qubit w{line};\n");
            text.extend(
                constant
                    .map(|value| format!("reset w{line}; pow({}) @ x w{line};\n", u8::from(value))),
            );
        }
        for gate in &self.gates {
            text.extend(
                gate.controls
                    .iter()
                    .map(|it| if it.1 { "ctrl @ " } else { "negctrl @ " }),
            );
            let name = match gate.kind {
                't' => "x",
                'f' => "swap",
                _ => "peres",
            };
            text += &format!("{name} {};\n", gate.operands(["", ""]).join(", "));
        }
        text.extend(
            self.output_lines()
                .iter()
                .map(|line| format!("bit c{line} = measure w{line};\n")),
        );
        text
    }
}
