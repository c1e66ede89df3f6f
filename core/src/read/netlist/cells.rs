//! Yosys's simple cells, such as `$_AND_`. Each has inputs named by letters, and the output `Y`.

use super::COMBINATIONAL;
use super::logic::Logic;
use crate::read::syntax::ExprId;

const INPUTS: [(&str, &str); 8] = [
    ("BUF NOT", "A"),
    ("AND NAND OR NOR XOR XNOR ANDNOT ORNOT", "A B"),
    ("MUX NMUX", "A B S"),
    ("AOI3 OAI3", "A B C"),
    ("AOI4 OAI4", "A B C D"),
    ("MUX4", "A B C D S T"),
    ("MUX8", "A B C D E F G H S T U"),
    ("MUX16", "A B C D E F G H I J K L M N O P S T U V"),
];

pub struct Cell<'a> {
    kind: &'a str,
    /// The inputs, and then the output.
    pub ports: Vec<&'static str>,
}

impl<'a> Cell<'a> {
    pub fn named(name: &'a str) -> Option<Self> {
        let kind = name.strip_prefix("$_")?.strip_suffix('_')?;
        let is_among = |kinds: &str| kinds.split(' ').any(|other| other == kind);
        let (_, inputs) = INPUTS.iter().find(|(kinds, _)| is_among(kinds))?;
        let ports = inputs.split(' ').chain(["Y"]).collect();
        Some(Self { kind, ports })
    }

    /// Why an instance that leaves a port open is refused.
    pub fn needs_ports(&self) -> String {
        format!("$_{}_ needs its ports {}", self.kind, self.ports.join(", "))
    }

    /// `inputs` has a signal for each input.
    pub fn output(&self, logic: &mut Logic, inputs: &[ExprId]) -> Option<ExprId> {
        let (inner, outer) = match self.kind {
            "AOI3" | "AOI4" => ("and", "nor"),
            "OAI3" | "OAI4" => ("or", "nand"),
            "ANDNOT" | "ORNOT" => {
                let operands = [inputs[0], logic.not(inputs[1])];
                return logic.primitive(if self.kind == "ORNOT" { "or" } else { "and" }, &operands);
            }
            kind if kind.contains("MUX") => {
                let (data, selectors) = inputs.split_at(1 << inputs.len().ilog2());
                let chosen = logic.select(data.to_vec(), selectors);
                return Some(logic.not_if(kind == "NMUX", chosen));
            }
            kind => return logic.primitive(&kind.to_ascii_lowercase(), inputs),
        };
        let pairs: Option<Vec<_>> = inputs
            .chunks(2)
            .map(|pair| logic.primitive(inner, pair))
            .collect();
        logic.primitive(outer, &pairs?)
    }
}

/// Why an instance of `name`, which the text does not define, is refused. `unit` is `module` or `model`.
pub fn undefined(name: &str, unit: &str) -> String {
    let lower = name.to_ascii_lowercase();
    if ["dff", "latch", "$_sr_", "$_ff_"]
        .iter()
        .any(|kind| lower.contains(kind))
    {
        format!("{name} is a latch, and {COMBINATIONAL}")
    } else if name.starts_with('$') {
        format!(
            "{name} is none of Yosys's simple cells; run techmap in Yosys before it writes the netlist"
        )
    } else {
        format!("the {unit} {name} is not defined; add its text, above or below")
    }
}
