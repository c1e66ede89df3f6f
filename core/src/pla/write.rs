//! A table in Espresso's format, which reads back as the same table.

use super::{Combine, Pla};
use crate::source::is_blank;

/// A name as one word that starts no comment.
fn word(name: &str) -> String {
    let word = name.replace(is_blank, "_").replace("//", "__");
    if word.is_empty() || word.starts_with('#') {
        format!("_{word}")
    } else {
        word
    }
}

fn words(names: &[String]) -> String {
    names
        .iter()
        .map(|name| word(name))
        .collect::<Vec<_>>()
        .join(" ")
}

pub fn write(pla: &Pla) -> String {
    let (kind, unset, set) = match pla.combine {
        Combine::Or => ("", '0', '1'),
        Combine::Xor => (".type esop\n", '0', '1'),
        Combine::Nor => (".type r\n", '1', '0'),
    };
    let (n, m, rows) = (pla.inputs(), pla.outputs(), pla.rows.len());
    let (inputs, outputs) = (words(&pla.input_names), words(&pla.output_names));
    let mut text = format!(".i {n}\n.o {m}\n.ilb {inputs}\n.ob {outputs}\n{kind}.p {rows}\n");
    text.reserve(rows * (n + m + 2) + 3);
    for row in &pla.rows {
        text.extend((0..n).map(|input| match row.cube.get(input) {
            Some(false) => '0',
            Some(true) => '1',
            None => '-',
        }));
        text.push(' ');
        text.extend(row.pattern.iter().map(|bit| if bit { set } else { unset }));
        text.push('\n');
    }
    text + ".e\n"
}
