//! Seeded random functions, printed in every notation and read back.

use super::*;

const INPUTS: [&str; 5] = ["A", "B", "C", "D", "E"];

/// A function with its truth table.
struct Sample {
    pla: Pla,
    table: Vec<(Bits, Bits)>,
}

impl Sample {
    fn new(seed: u64) -> Self {
        let mut rng = fastrand::Rng::with_seed(seed);
        let (n, m, rows) = (rng.usize(2..=5), rng.usize(1..=3), rng.usize(1..=6));
        let pla = random_rows(&mut rng, n, m, rows);
        let table = all_inputs(n)
            .map(|input| (input.clone(), brute_value(&pla, &input)))
            .collect();
        Self { pla, table }
    }

    fn inputs(&self, separator: &str) -> String {
        INPUTS[..self.pla.inputs()].join(separator)
    }

    fn each_output(&self, line: impl Fn(usize) -> String) -> String {
        (0..self.pla.outputs()).map(line).collect()
    }

    /// The terms of one output, where `negated` has `#` in the place of the name.
    fn terms(&self, output: usize, negated: &str, and: &str) -> Vec<String> {
        let term = |row: &revembed::pla::Row| {
            let literal =
                |(input, value)| (if value { "#" } else { negated }).replace('#', INPUTS[input]);
            let literals: Vec<String> = row.cube.literals().map(literal).collect();
            if literals.is_empty() {
                "1".into()
            } else {
                literals.join(and)
            }
        };
        let terms = self
            .pla
            .rows
            .iter()
            .filter(|row| row.pattern.get(output))
            .map(term);
        terms.chain(["0".into()]).collect()
    }

    fn sums(&self, negated: &str, and: &str, or: &str) -> String {
        self.each_output(|y| {
            format!(
                "y{y}({}) = {}\n",
                self.inputs(","),
                self.terms(y, negated, and).join(or)
            )
        })
    }

    fn lists(&self, sign: &str, value: bool) -> String {
        self.each_output(|y| {
            let numbers = (0..)
                .zip(&self.table)
                .filter(|(_, row)| row.1.get(y) == value);
            let numbers: Vec<String> = numbers
                .map(|(number, _): (u8, _)| number.to_string())
                .collect();
            format!(
                "y{y}({}) = {sign}({})\n",
                self.inputs(", "),
                numbers.join(", ")
            )
        })
    }

    fn rows(&self, bits: [&str; 2], gap: &str, middle: &str, is_numbered: bool) -> String {
        let cells = |side: &Bits| {
            side.iter()
                .map(|bit| bits[usize::from(bit)])
                .collect::<Vec<_>>()
                .join(gap)
        };
        let row = |(number, (x, y)): (u8, &(Bits, Bits))| {
            let number = if is_numbered {
                format!("{number}{gap}")
            } else {
                String::new()
            };
            format!("{number}{}{middle}{}\n", cells(x), cells(y))
        };
        (0..).zip(&self.table).map(row).collect()
    }

    fn list(&self) -> String {
        let values: Vec<String> = self.table.iter().map(|row| row.1.to_string()).collect();
        format!("[{}]", values.join(", "))
    }

    fn blif(&self) -> String {
        let cover = |y| {
            let rows = self.pla.rows.iter().filter(|row| row.pattern.get(y));
            format!(
                ".names {} y{y}\n{}",
                self.inputs(" "),
                rows.map(|row| format!("{} 1\n", row.cube))
                    .collect::<String>()
            )
        };
        format!(
            ".inputs {}\n.outputs{}\n{}",
            self.inputs(" "),
            self.each_output(|y| format!(" y{y}")),
            self.each_output(cover)
        )
    }

    fn bench(&self) -> String {
        let ports = INPUTS[..self.pla.inputs()]
            .iter()
            .map(|x| format!("INPUT({x})\nn{x} = NOT({x})\n"));
        let gates = self.each_output(|y| {
            let terms = self.terms(y, "n#", ", ");
            let names: Vec<String> = (0..terms.len()).map(|at| format!("t{y}_{at}")).collect();
            let products: String = names
                .iter()
                .zip(&terms)
                .map(|(name, term)| format!("{name} = NAND({term})\n"))
                .collect();
            format!(
                "OUTPUT(y{y})\ny{y} = NAND({})\n{products}",
                names.join(", ")
            )
        });
        format!("{}{gates}0 = gnd\n1 = vdd\n", ports.collect::<String>())
    }

    fn verilog(&self) -> String {
        let body = self.each_output(|y| {
            format!(
                "output y{y}; assign y{y} = {};\n",
                self.terms(y, "!#", " && ").join(" || ")
            )
        });
        format!("module m; input {};\n{body}endmodule", self.inputs(", "))
    }

    fn aiger(&self, is_binary: bool) -> Vec<u8> {
        let (n, mut gates) = (self.pla.inputs(), Vec::new());
        let mut and = |a: usize, b: usize| {
            gates.push([2 * (n + gates.len() + 1), a.max(b), a.min(b)]);
            2 * (n + gates.len())
        };
        let mut outputs = String::new();
        for y in 0..self.pla.outputs() {
            let mut none = 1;
            for row in self.pla.rows.iter().filter(|row| row.pattern.get(y)) {
                let product = row.cube.literals().fold(1, |product, (x, value)| {
                    and(product, 2 * x + 2 + usize::from(!value))
                });
                none = and(none, product ^ 1);
            }
            outputs += &format!("{}\n", none ^ 1);
        }
        let header = format!(
            "{} {n} 0 {} {}\n",
            n + gates.len(),
            self.pla.outputs(),
            gates.len()
        );
        if !is_binary {
            let inputs: String = (1..=n).map(|x| format!("{}\n", 2 * x)).collect();
            let gates: String = gates
                .iter()
                .rev()
                .map(|[own, a, b]| format!("{own} {a} {b}\n"))
                .collect();
            return format!("aag {header}{inputs}{outputs}{gates}").into();
        }
        let distances = gates.iter().flat_map(|[own, a, b]| [own - a, a - b]);
        let bytes = distances.flat_map(|distance| {
            if distance < 128 {
                vec![distance as u8]
            } else {
                vec![distance as u8 | 128, (distance >> 7) as u8]
            }
        });
        format!("aig {header}{outputs}")
            .bytes()
            .chain(bytes)
            .collect()
    }
}

#[test]
fn every_notation_reads_back() {
    for sample in (0..300).map(Sample::new) {
        let texts = [
            sample.sums("#'", "", " + "),
            sample.sums("#\u{305}", "", "+"),
            sample.sums(r"\overline{#}", r" \cdot ", r" \vee "),
            sample.sums(r"\bar #", "", " + "),
            sample.sums("¬#", " ", " ∨ "),
            sample.lists("Σm", true),
            sample.lists("ΠM", false),
            sample.rows(["0", "1"], " ", " | ", true),
            sample.rows(["0", "1"], "", " -> ", false),
            sample.rows(["F", "T"], " ", " : ", false),
            sample.rows(["FALSE", "TRUE"], ",", ",,", true),
            sample.list(),
            sample.blif(),
            sample.bench(),
            sample.verilog(),
        ];
        for text in texts
            .map(String::into_bytes)
            .into_iter()
            .chain([false, true].map(|is_binary| sample.aiger(is_binary)))
        {
            let function = read(&text).function;
            let cover = function.cover(&Budget::default()).unwrap();
            let agrees = |(x, y): &(Bits, Bits)| {
                function.inputs() == x.len()
                    && function.evaluate(x) == *y
                    && brute_value(&cover, x) == *y
            };
            assert!(
                sample.table.iter().all(agrees),
                "{}",
                String::from_utf8_lossy(&text)
            );
        }
    }
}

#[test]
fn a_product_with_a_letter_in_the_wrong_case_draws_a_warning() {
    assert_warns("F = A'B + Ab'C", 1, "looks like the product AB");
    assert_eq!(fixed("F = A'B + Ab'C", "Write AB"), "F = A'B + AB'C");
}
