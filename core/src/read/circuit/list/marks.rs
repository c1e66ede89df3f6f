//! The lists beside the gates say which lines are inputs, constants, outputs and garbage.

use super::USAGE;
use super::statements::items;
use crate::read::circuit::builder::Builder;
use crate::read::{Line, Remarks, Span};

/// What the lists say of the lines.
#[derive(Default)]
pub struct Marks<'a> {
    inputs: Option<(Line<'a>, Vec<usize>)>,
    outputs: Option<Vec<usize>>,
    garbage: Vec<(Span<'a>, usize)>,
}

impl<'a> Marks<'a> {
    pub fn add(
        &mut self,
        builder: &mut Builder,
        keyword: &str,
        list: Span<'a>,
        remarks: &mut Remarks,
    ) {
        let (place, items) = (list.line, items(list.text));
        // In `d, e = 0` the value counts for both.
        let mut shared = None;
        let mut values = Vec::from_iter(items.iter().rev().map(|&(_, value)| {
            shared = value.or(shared);
            shared
        }));
        for (name, own) in items {
            let shared = values.pop().flatten();
            // In `sum = b` the label comes first, but `b = sum` is as plain if no line is called sum.
            let (name, label) = match own.filter(|_| keyword == "output") {
                Some(other)
                    if builder.line_named(other).is_some()
                        || builder.line_named(name).is_none() =>
                {
                    (other, name)
                }
                Some(other) => (name, other),
                None => (name, name),
            };
            let Some(line) = builder.declared(place.span(name), remarks) else {
                continue;
            };
            match (keyword, own) {
                ("output", _) => {
                    builder.wires[line].output = label.into();
                    self.outputs.get_or_insert_default().push(line);
                }
                ("garbage", _) => self.garbage.push((place.span(name), line)),
                ("input", None) => self.inputs.get_or_insert((place, Vec::new())).1.push(line),
                ("line", None) => {}
                _ => match shared.map(|value| value.trim_matches(['|', '⟩', '>'])) {
                    None | Some("0") => builder.set_constant(line, false),
                    Some("1") => builder.set_constant(line, true),
                    Some(_) => remarks.error(
                        place.span(name),
                        format!("a line can only start as 0 or 1; {USAGE}"),
                    ),
                },
            }
        }
    }

    pub fn finish(self, builder: &mut Builder, remarks: &mut Remarks) {
        if let Some((place, inputs)) = self.inputs {
            let mut is_told = Vec::from_iter(builder.wires.iter().map(|wire| wire.constant));
            inputs.iter().for_each(|&line| is_told[line] = true);
            for line in (0..is_told.len()).filter(|&line| !is_told[line]) {
                let name = &builder.wires[line].input;
                let message = format!(
                    "{name} is not among the inputs, so it starts as 0; write {name} = 0 to say so"
                );
                remarks.warn(place, message);
                builder.set_constant(line, false);
            }
            builder.inputs = inputs;
        }
        let has_outputs = self
            .outputs
            .map(|outputs| builder.set_outputs(outputs))
            .is_some();
        for (name, line) in self.garbage {
            if !std::mem::replace(&mut builder.wires[line].garbage, true) && has_outputs {
                remarks.error(name, format!("{} is both an output and garbage", name.text));
            }
        }
    }
}
