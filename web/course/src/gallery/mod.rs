//! Functions to start from, at a size that the user chooses.

pub mod formats;
mod text;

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
}

impl Example {
    /// The source text, at the nearest size that the example comes in.
    pub fn source(&self, size: usize) -> String {
        let size = self
            .sizes
            .map_or(0, |sizes| size.clamp(sizes.least, sizes.most));
        let remark = self.sizes.map(|sizes| format!(" ({}: {size})", sizes.unit));
        let text = text::of(self.id, size);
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
    },
    Example {
        id: "too-low",
        title: "Where H is too low",
        about: "Overlaps hide the largest class from Algorithm H.",
        sizes: None,
    },
    Example {
        id: "and",
        title: "AND",
        about: "All cases but one give 0, so nearly everything is forgotten.",
        sizes: sizes(2, 2, 8, "inputs"),
    },
    Example {
        id: "full-adder",
        title: "Full adder",
        about: "The sum and carry of three bits, as formulas.",
        sizes: None,
    },
    Example {
        id: "adder",
        title: "Adder",
        about: "The sum of two numbers, as a truth table.",
        sizes: sizes(1, 4, 6, "bits"),
    },
    Example {
        id: "ripple-adder",
        title: "Ripple-carry adder",
        about: "The sum of two numbers, as formulas: no table is needed.",
        sizes: sizes(1, 4, 64, "bits"),
    },
    Example {
        id: "multiplier",
        title: "Multiplier",
        about: "The product of two numbers; 0 is by far the most frequent.",
        sizes: sizes(1, 2, 6, "bits"),
    },
    Example {
        id: "comparator",
        title: "Comparator",
        about: "Whether one number is below, equal to or above another.",
        sizes: sizes(1, 2, 64, "bits"),
    },
    Example {
        id: "gray",
        title: "Gray code",
        about: "Already reversible, so it needs no extra line.",
        sizes: sizes(2, 4, 64, "bits"),
    },
    Example {
        id: "s-box",
        title: "S-box",
        about: "The first of DES: six bits to four, each value four times.",
        sizes: None,
    },
    Example {
        id: "majority",
        title: "Majority",
        about: "1 where more than half of the inputs are, as overlapping cubes.",
        sizes: sizes(3, 3, 11, "inputs"),
    },
    Example {
        id: "parity",
        title: "Parity",
        about: "Two classes of equal size, so no constant is needed.",
        sizes: sizes(2, 4, 12, "inputs"),
    },
    Example {
        id: "bit-count",
        title: "Bit count",
        about: "How many inputs are 1; the classes are the binomial coefficients.",
        sizes: sizes(2, 5, 12, "inputs"),
    },
    Example {
        id: "seven-segment",
        title: "Seven-segment display",
        about: "The segments of a decimal digit; the codes past 9 are don't-cares.",
        sizes: None,
    },
    Example {
        id: "redundancy",
        title: "Redundancy function",
        about: "The paper's first family: every column has a 1 in a selected row.",
        sizes: sizes(1, 3, 11, "rows and columns"),
    },
    Example {
        id: "rgs",
        title: "Restricted growth sequences",
        about: "The paper's second family; its ON-sets count the partitions of a set.",
        sizes: sizes(1, 4, 80, "elements"),
    },
];
