//! ISCAS `.bench`: `INPUT(a)`, `OUTPUT(y)` and `y = NAND(a, b)`, with ABC's `LUT 0x8 (a, b)`.

use super::COMBINATIONAL;
use super::wiring::Wiring;
use crate::read::syntax::{ExprId, ONE, ZERO};
use crate::read::{Line, Remarks, Span, content_lines, is_blank};
use crate::{Function, Result};

const LUT_OPERANDS: usize = 16;

/// What stands before the brackets, and the names in them.
fn call(text: &str) -> Option<(&str, impl Iterator<Item = &str>)> {
    let (head, rest) = text.split_once('(')?;
    let names = rest
        .strip_suffix(')')?
        .split(',')
        .map(|name| name.trim_matches(is_blank));
    Some((head.trim_matches(is_blank), names))
}

pub fn read(text: &str, remarks: &mut Remarks) -> Result<Function> {
    let (mut wiring, mut end) = (Wiring::default(), Span::from(Line::default()));
    for line in content_lines(text) {
        end = Span::from(line);
        let word = |text| Span { line, text };
        if let Some((target, gate)) = end.text.split_once('=') {
            let target = word(target.trim_end_matches(is_blank));
            let gate = word(gate.trim_start_matches(is_blank));
            let driver = gate_of(gate, target.text, &mut wiring, remarks)?;
            let wire = wiring.wire(target.text, target);
            wiring.drive(wire, driver, target, remarks)?;
            continue;
        }
        let port = call(end.text).map(|(head, names)| (head.to_ascii_lowercase(), names));
        let Some((side, names)) = port.filter(|(side, _)| side == "input" || side == "output")
        else {
            return Err(remarks.fatal(
                end,
                "a line is INPUT(a), OUTPUT(y) or a gate such as y = AND(a, b)",
            ));
        };
        for name in names.map(word) {
            let wire = wiring.wire(name.text, name);
            match &*side {
                "input" => wiring.input(wire, name.text.into(), name, remarks)?,
                _ => wiring.output(wire, name.text.into(), name)?,
            }
        }
    }
    wiring.finish(end, remarks)
}

fn gate_of<'a>(
    gate: Span<'a>,
    target: &str,
    wiring: &mut Wiring<'a>,
    remarks: &mut Remarks,
) -> Result<ExprId> {
    let Some((head, names)) = call(gate.text) else {
        return match &*gate.text.to_ascii_lowercase() {
            "gnd" => Ok(ZERO),
            "vdd" => Ok(ONE),
            _ => Err(remarks.fatal(gate, "a gate such as AND(a, b) is expected")),
        };
    };
    let mut operands = Vec::new();
    for text in names {
        if text.is_empty() {
            return Err(remarks.fatal(gate.line.span(text), "a name is expected here"));
        }
        operands.push(wiring.wire(text, Span { text, ..gate }));
        wiring.check_size(gate)?;
    }
    let kind = head.to_ascii_lowercase();
    if kind.starts_with("dff") || kind == "latch" {
        return Err(remarks.fatal(
            gate,
            format!("{target} is a latch ({head}), and {COMBINATIONAL}"),
        ));
    }
    let signal = match kind
        .strip_prefix("lut")
        .and_then(|rest| rest.trim_start().strip_prefix("0x"))
    {
        Some(digits) => look_up_table(digits, &operands, wiring),
        None => wiring.logic.primitive(&kind, &operands),
    };
    signal.ok_or_else(|| remarks.fatal(gate, format!("{head} with {} operands is not read; use AND, NAND, OR, NOR, XOR, XNOR, NOT or BUFF", operands.len())))
}

/// Bit k of the number is the value where the operands, the first one lowest, spell k.
fn look_up_table(digits: &str, operands: &[ExprId], wiring: &mut Wiring<'_>) -> Option<ExprId> {
    let size = (operands.len() <= LUT_OPERANDS).then(|| 1usize << operands.len())?;
    let digits: Vec<u32> = digits
        .chars()
        .rev()
        .map(|digit| digit.to_digit(16))
        .collect::<Option<_>>()?;
    let value = |at: usize| {
        digits
            .get(at / 4)
            .map_or(ZERO, |digit| (digit >> (at % 4) & 1) as ExprId)
    };
    wiring.logic.meter.add(size);
    let chosen = wiring
        .logic
        .select((0..size).map(value).collect(), operands);
    (digits.len() <= size.div_ceil(4)).then_some(chosen)
}
