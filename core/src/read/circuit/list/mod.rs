//! Reads gates as lecture notes list them:
//!
//! ```text
//! d = 0
//! Toffoli(a, b; d)
//! CNOT(a; b)
//! outputs sum = b, carry = d
//! ```
//!
//! The text is first cut into statements. The definitions of gates and the lines come next, since they
//! may stand anywhere, and then the gates are added in the order in which they act.

mod definitions;
mod lines;
mod marks;
mod statements;

pub use statements::{has_gate, is_whole_list, starts_with_gate};

use super::builder::Builder;
use super::gates::{self, GateType};
use super::quantum::QuantumGate;
use crate::Result;
use crate::read::{Line, Remarks, Span, content_lines, shortened};
use definitions::Definitions;
use lines::Constants;
use marks::Marks;
use statements::{Statement, operand_words, statements};

const USAGE: &str =
    "write a gate such as Toffoli(a, b; d), a constant such as d = 0, or outputs s = b, c = d";

type Placed<'a> = (Line<'a>, Statement<'a>);

/// The statements, without the definitions, and those.
fn parse<'a>(text: &'a str, remarks: &mut Remarks) -> Result<(Vec<Placed<'a>>, Definitions<'a>)> {
    let (mut all, mut definitions) = (Vec::new(), Definitions::new());
    let (mut lines, mut rest) = (content_lines(text), None);
    while let Some(part) = rest.take().or_else(|| lines.next().map(Span::from)) {
        let line = part.line;
        for statement in statements(part) {
            match statement {
                Ok(Statement::Definition { name, equations }) => {
                    let pieces;
                    (pieces, rest) = definitions::pieces(line.span(equations), &mut lines);
                    definitions.add(line.span(name), pieces, remarks)?;
                }
                Ok(Statement::Filler) => {}
                Ok(statement) => all.push((line, statement)),
                Err(part) => remarks.error(
                    line.span(part),
                    format!("\"{}\" cannot be read; {USAGE}", shortened(part)),
                ),
            }
        }
    }
    Ok((all, definitions))
}

/// A product of operators is applied to a ket from the right, so this reverses the gates before one.
fn put_in_order_of_action(all: &mut [Placed<'_>], remarks: &mut Remarks) {
    let ket = all.iter().position(|it| matches!(it.1, Statement::Ket(_)));
    let is_factor = |it: &&Placed<'_>| matches!(it.1, Statement::Gate { .. } | Statement::Times(_));
    let product = ket.map_or(0..0, |end| {
        let factors = all[..end].iter().rev().take_while(is_factor);
        end - factors
            .take_while(|it| it.0.number == all[end].0.number)
            .count()..end
    });
    for (at, (line, statement)) in all.iter().enumerate() {
        match *statement {
            Statement::Times(sign) if ket.is_none() => remarks.error(
                line.span(sign),
                format!("with {sign} between gates, it is unclear which acts first; list them in order without it, or end the product with a ket such as |a b c>"),
            ),
            Statement::Ket(text) if Some(at) != ket => {
                remarks.error(line.span(text), "the gates can be applied to one ket only");
            }
            Statement::Gate { name, operands } if ket.is_some() => {
                // A semicolon, a comma, an arrow or a "then" says that the gate on its left comes first.
                let after = line.span(operands).end().onwards().strip_prefix(')');
                let next = after.unwrap_or(";").trim_start();
                if !product.contains(&at) || next.starts_with([';', ',', '→']) || next.starts_with("then") {
                    let message = "before a ket the rightmost gate acts first, so all gates must stand side by side before it, on its line; or leave the ket out";
                    remarks.error(line.span(name), message);
                }
            }
            _ => {}
        }
    }
    all[product].reverse();
}

/// What is wrong with the number of lines after a gate's semicolon.
fn semicolon_fault(gate: gates::BuiltIn, operands: &str) -> Option<&'static str> {
    let count = operand_words(operands.split_once(';')?.1).count();
    match gate.kind {
        _ if count == 0 => None,
        gates::Kind::Flip if count != 1 => Some("its one target"),
        gates::Kind::Swap if count != 2 => Some("the two lines that it swaps"),
        // Peres(a, b; c) and Peres(a; b, c) are both in use.
        _ => None,
    }
}

pub fn read(text: &str, remarks: &mut Remarks) -> Result<Builder> {
    let (mut all, definitions) = parse(text, remarks)?;
    if !all.iter().any(|it| matches!(it.1, Statement::Gate { .. })) {
        definitions.refuse_unused(remarks);
    }
    put_in_order_of_action(&mut all, remarks);
    let (mut builder, mut marks) = (Builder::new(), Marks::default());
    let mut constants = Constants::of(&all);
    lines::add(&mut builder, &all, &mut constants, remarks)?;
    for (line, statement) in all {
        let (name, operands) = match statement {
            Statement::Gate { name, operands } => (line.span(name), operands),
            Statement::List(keyword, list) => {
                constants.refuse_shared_names(line.span(list), keyword, remarks);
                marks.add(&mut builder, keyword, line.span(list), remarks);
                continue;
            }
            _ => continue,
        };
        let words = operand_words(operands).map(|word| constants.line_for(word));
        let gate_type = match (definitions.named(name.text), gates::built_in(name.text)) {
            (Some(Some(definition)), _) => GateType::Defined(definition),
            // The fault in its definition has been reported.
            (Some(None), _) => continue,
            (None, Some(gate)) if let Some(wanted) = semicolon_fault(gate, operands) => {
                remarks.error(
                    name,
                    format!("after the semicolon, {} takes {wanted}", name.text),
                );
                continue;
            }
            (None, Some(gate)) => GateType::BuiltIn(gate),
            (None, None) if let Some(gate) = QuantumGate::without_angles(name.text) => {
                builder.add_quantum_gate(name, gate, words, remarks)?;
                continue;
            }
            (None, None) => {
                remarks.error(name, definitions::unknown(name, operands));
                continue;
            }
        };

        builder.add_gate(name, gate_type, words, remarks)?;
    }
    marks.finish(&mut builder, remarks);
    Ok(builder)
}
