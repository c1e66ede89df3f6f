//! The examples written out. Only the worker calls this, so the page does not carry it.

use super::{RUNNING_EXAMPLE, SEVEN_SEGMENT, UNDER_APPROXIMATION};
use revembed::pla::{Pla, Row};
use revembed::{Bits, Cube, write};

pub(super) fn of(id: &str, size: usize) -> String {
    match id {
        "too-low" => UNDER_APPROXIMATION.into(),
        "and" => of_ones(size, vec!["and".into()], |ones| u64::from(ones == size)),
        "full-adder" => "carry = a & b | a & c | b & c\nsum = a ^ b ^ c\n".into(),
        "adder" => of_two_numbers(size, digits("s", size + 1), |a, b| a + b),
        "ripple-adder" => ripple_adder(size),
        "multiplier" => of_two_numbers(size, digits("p", 2 * size), |a, b| a * b),
        "comparator" => comparator(size),
        "gray" => gray(size),
        "s-box" => s_box(),
        "majority" => majority(size),
        "parity" => of_ones(size, vec!["odd".into()], |ones| ones as u64 % 2),
        "bit-count" => of_ones(size, digits("c", size.ilog2() as usize + 1), |ones| {
            ones as u64
        }),
        "seven-segment" => SEVEN_SEGMENT.into(),
        "redundancy" => format!("family redundancy:{size},{size}\n"),
        "rgs" => format!("family rgs:{size}\n"),
        _ => RUNNING_EXAMPLE.into(),
    }
}

/// The names of a number's bits, the most significant first.
fn digits(prefix: &str, bits: usize) -> Vec<String> {
    (0..bits)
        .rev()
        .map(|bit| format!("{prefix}{bit}"))
        .collect()
}

fn numbered_inputs(n: usize) -> Vec<String> {
    (1..=n).map(|number| format!("x{number}")).collect()
}

fn truth_table(
    input_names: Vec<String>,
    output_names: Vec<String>,
    value: impl Fn(u64) -> u64,
) -> String {
    let (n, m) = (input_names.len(), output_names.len());
    let row = |input| {
        Row::new(
            Cube::minterm(&Bits::from_number(n, input)),
            Bits::from_number(m, value(input)),
        )
    };
    write::pla(&Pla::named(
        input_names,
        output_names,
        (0..1 << n).map(row).collect(),
    ))
}

/// A function of how many of the `n` inputs are 1.
fn of_ones(n: usize, outputs: Vec<String>, value: impl Fn(usize) -> u64) -> String {
    truth_table(numbered_inputs(n), outputs, |input| {
        value(input.count_ones() as usize)
    })
}

fn of_two_numbers(bits: usize, outputs: Vec<String>, value: impl Fn(u64, u64) -> u64) -> String {
    let inputs = [digits("a", bits), digits("b", bits)].concat();
    truth_table(inputs, outputs, |input| {
        value(input >> bits, input % (1 << bits))
    })
}

fn comparator(bits: usize) -> String {
    let top = bits - 1;
    format!(
        "module compare(\n  input [{top}:0] a, b,\n  output below, equal, above);\n  \
         assign below = a < b;\n  assign equal = a == b;\n  assign above = a > b;\nendmodule\n"
    )
}

fn gray(bits: usize) -> String {
    let top = bits - 1;
    let lower = (0..top)
        .rev()
        .map(|k| format!("g{k} = b{} ^ b{k}\n", k + 1));
    std::iter::once(format!("g{top} = b{top}\n"))
        .chain(lower)
        .collect()
}

/// S1 of FIPS 46-3. The outer bits choose the row, and the inner four the hexadecimal digit.
fn s_box() -> String {
    const ROWS: [u64; 4] = [
        0xE4D1_2FB8_3A6C_5907,
        0x0F74_E2D1_A6CB_9538,
        0x41E8_D62B_FC97_3A50,
        0xFC82_4917_5B3E_A06D,
    ];
    truth_table(numbered_inputs(6), digits("s", 4), |input| {
        let (row, column) = (input >> 4 & 2 | input & 1, input >> 1 & 15);
        ROWS[row as usize] >> (60 - 4 * column) & 15
    })
}

fn majority(n: usize) -> String {
    let enough = (0..1u64 << n)
        .rev()
        .filter(|chosen| chosen.count_ones() as usize == n / 2 + 1);
    let row = |chosen| {
        let mut cube = Cube::full(n);
        Bits::from_number(n, chosen)
            .ones()
            .for_each(|input| cube.set(input, Some(true)));
        Row::new(cube, Bits::from_number(1, 1))
    };
    write::pla(&Pla::named(
        numbered_inputs(n),
        vec!["majority".into()],
        enough.map(row).collect(),
    ))
}

fn ripple_adder(bits: usize) -> String {
    let inputs = [digits("a", bits), digits("b", bits)].concat().join(" ");
    let mut text = format!(
        "inputs {inputs}\noutputs c{bits} {}\ns0 = a0 ^ b0\nc1 = a0 & b0\n",
        digits("s", bits).join(" ")
    );
    for k in 1..bits {
        text += &format!(
            "s{k} = a{k} ^ b{k} ^ c{k}\nc{} = a{k} & b{k} | (a{k} ^ b{k}) & c{k}\n",
            k + 1
        );
    }
    text
}
