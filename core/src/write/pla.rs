//! A table in Espresso's format, which reads back as the same table.

use super::names::end_names;
use crate::embed::{Embedding, Permutation};
use crate::function::pla::{Combine, Pla, Row};
use crate::read::is_blank;
use crate::{Bits, Cube, Result};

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
    Vec::from_iter(names.iter().map(|name| word(name))).join(" ")
}

/// The table in Espresso's format.
pub fn pla(pla: &Pla) -> String {
    let kind = match pla.combine {
        Combine::Or => "",
        Combine::Xor => ".type esop\n",
        Combine::Nor => ".type r\n",
    };
    with_type(pla, kind)
}

/// The rows where g is defined. `.type fr` tells other tools that the rest is open, not zero.
pub fn embedding_pla(embedding: &Embedding) -> Result<String> {
    Ok(with_type(&embedding.pla()?, ".type fr\n"))
}

/// The whole truth table of a permutation.
pub fn permutation_pla(permutation: &Permutation) -> String {
    let (inputs, outputs) = end_names(&permutation.wires);
    let row = |(input, output)| Row::new(Cube::minterm(&input), output);
    let rows = Bits::all(inputs.len()).zip(permutation.images()).map(row);
    pla(&Pla::named(inputs, outputs, rows.collect()))
}

fn with_type(pla: &Pla, kind: &str) -> String {
    let (unset, set) = if pla.combine == Combine::Nor {
        ('1', '0')
    } else {
        ('0', '1')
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
