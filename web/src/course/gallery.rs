//! Functions to start from, written out as source text at a size that the user chooses.

use revembed::pla::{Pla, Row};
use revembed::{Bits, Cube, write};

/// The paper's running example.
pub const RUNNING_EXAMPLE: &str =
    ".i 5\n.o 3\n1--0- 100\n00--- 010\n11--1 001\n-10-- 001\n10-1- 101\n11-10 101\n.e\n";

/// The paper's example on which Algorithm H is too low.
pub const UNDER_APPROXIMATION: &str =
    ".i 5\n.o 3\n00-1- 001\n00010 001\n1111- 001\n---1- 010\n1---1 011\n1---0 011\n.e\n";

/// The segments a to g of the digits 0 to 9. The other six codes never occur.
pub const SEVEN_SEGMENT: &str = ".i 4\n.o 7\n.ilb x3 x2 x1 x0\n.ob a b c d e f g\n\
    0000 1111110\n0001 0110000\n0010 1101101\n0011 1111001\n0100 0110011\n\
    0101 1011011\n0110 1011111\n0111 1110000\n1000 1111111\n1001 1111011\n\
    1010 -------\n1011 -------\n1100 -------\n1101 -------\n1110 -------\n\
    1111 -------\n.e\n";

/// The sizes that an example comes in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sizes {
    pub least: usize,
    pub most: usize,
    pub usual: usize,
    /// What the size counts, in the plural.
    pub unit: &'static str,
}

#[derive(Clone, Copy, Debug)]
pub struct Example {
    pub id: &'static str,
    pub title: &'static str,
    /// One sentence on what it is or shows.
    pub about: &'static str,
    pub sizes: Option<Sizes>,
    make: fn(usize) -> String,
}

impl Example {
    /// The source text, at the nearest size that the example comes in.
    pub fn source(&self, size: usize) -> String {
        let size = self
            .sizes
            .map_or(0, |sizes| size.clamp(sizes.least, sizes.most));
        let remark = self.sizes.map(|sizes| format!(" ({}: {size})", sizes.unit));
        let text = (self.make)(size);
        let comment = if text.starts_with("module") {
            "//"
        } else {
            "#"
        };
        format!(
            "{comment} {}{}\n{text}",
            self.title,
            remark.unwrap_or_default()
        )
    }
}

pub fn find(id: &str) -> Option<&'static Example> {
    EXAMPLES.iter().find(|example| example.id == id)
}

const fn sizes(least: usize, usual: usize, most: usize, unit: &'static str) -> Option<Sizes> {
    Some(Sizes {
        least,
        most,
        usual,
        unit,
    })
}

pub const EXAMPLES: &[Example] = &[
    Example {
        id: "paper",
        title: "The paper's example",
        about: "Six overlapping cubes over five inputs and three outputs.",
        sizes: None,
        make: |_| RUNNING_EXAMPLE.into(),
    },
    Example {
        id: "too-low",
        title: "Where H is too low",
        about: "Overlaps hide the largest class from Algorithm H.",
        sizes: None,
        make: |_| UNDER_APPROXIMATION.into(),
    },
    Example {
        id: "and",
        title: "AND",
        about: "All cases but one give 0, so nearly everything is forgotten.",
        sizes: sizes(2, 2, 8, "inputs"),
        make: |n| of_ones(n, vec!["and".into()], |ones| u64::from(ones == n)),
    },
    Example {
        id: "full-adder",
        title: "Full adder",
        about: "The sum and carry of three bits, as formulas.",
        sizes: None,
        make: |_| "carry = a & b | a & c | b & c\nsum = a ^ b ^ c\n".into(),
    },
    Example {
        id: "adder",
        title: "Adder",
        about: "The sum of two numbers, as a truth table.",
        sizes: sizes(1, 4, 6, "bits"),
        make: |bits| of_two_numbers(bits, digits("s", bits + 1), |a, b| a + b),
    },
    Example {
        id: "ripple-adder",
        title: "Ripple-carry adder",
        about: "The sum of two numbers, as formulas: no table is needed.",
        sizes: sizes(1, 4, 64, "bits"),
        make: ripple_adder,
    },
    Example {
        id: "multiplier",
        title: "Multiplier",
        about: "The product of two numbers; 0 is by far the most frequent.",
        sizes: sizes(1, 2, 6, "bits"),
        make: |bits| of_two_numbers(bits, digits("p", 2 * bits), |a, b| a * b),
    },
    Example {
        id: "comparator",
        title: "Comparator",
        about: "Whether one number is below, equal to or above another.",
        sizes: sizes(1, 2, 64, "bits"),
        make: comparator,
    },
    Example {
        id: "gray",
        title: "Gray code",
        about: "Already reversible, so it needs no extra line.",
        sizes: sizes(2, 4, 64, "bits"),
        make: gray,
    },
    Example {
        id: "s-box",
        title: "S-box",
        about: "The first of DES: six bits to four, each value four times.",
        sizes: None,
        make: |_| s_box(),
    },
    Example {
        id: "majority",
        title: "Majority",
        about: "1 where more than half of the inputs are, as overlapping cubes.",
        sizes: sizes(3, 3, 11, "inputs"),
        make: majority,
    },
    Example {
        id: "parity",
        title: "Parity",
        about: "Two classes of equal size, so no constant is needed.",
        sizes: sizes(2, 4, 12, "inputs"),
        make: |n| of_ones(n, vec!["odd".into()], |ones| ones as u64 % 2),
    },
    Example {
        id: "bit-count",
        title: "Bit count",
        about: "How many inputs are 1; the classes are the binomial coefficients.",
        sizes: sizes(2, 5, 12, "inputs"),
        make: |n| of_ones(n, digits("c", n.ilog2() as usize + 1), |ones| ones as u64),
    },
    Example {
        id: "seven-segment",
        title: "Seven-segment display",
        about: "The segments of a decimal digit; the codes past 9 are don't-cares.",
        sizes: None,
        make: |_| SEVEN_SEGMENT.into(),
    },
    Example {
        id: "redundancy",
        title: "Redundancy function",
        about: "The paper's first family: every column has a 1 in a selected row.",
        sizes: sizes(1, 3, 11, "rows and columns"),
        make: |p| format!("family redundancy:{p},{p}\n"),
    },
    Example {
        id: "rgs",
        title: "Restricted growth sequences",
        about: "The paper's second family; its ON-sets count the partitions of a set.",
        sizes: sizes(1, 4, 80, "elements"),
        make: |p| format!("family rgs:{p}\n"),
    },
];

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
