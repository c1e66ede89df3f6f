//! Circuits to build, from the easiest up. A puzzle is open while the editor holds its source.

use crate::grading::build::Piece;

#[derive(PartialEq)]
pub struct Puzzle {
    /// Its name among the finished lessons, which never changes.
    pub id: &'static str,
    pub title: &'static str,
    pub task: &'static str,
    pub source: &'static str,
    /// The gates in the toolbox.
    pub pieces: &'static [Piece],
}

const fn puzzle(
    id: &'static str,
    title: &'static str,
    source: &'static str,
    task: &'static str,
) -> Puzzle {
    Puzzle {
        id,
        title,
        task,
        source,
        pieces: &Piece::ALL,
    }
}

pub static PUZZLES: [Puzzle; 10] = [
    puzzle(
        "puzzle-copy",
        "Copy a bit",
        "# Copy a bit\np = a\nq = a\n",
        "A wire cannot fork. Make two lines leave with the value of a.",
    ),
    puzzle(
        "puzzle-parity",
        "Parity",
        "# Parity\ny = a ^ b ^ c\n",
        "Make y 1 when an odd number of the inputs are. No new line is needed.",
    ),
    puzzle(
        "puzzle-and",
        "AND",
        "# AND\ny = a & b\n",
        "Make y 1 when both inputs are.",
    ),
    puzzle(
        "puzzle-or",
        "OR",
        "# OR\ny = a | b\n",
        "One gate will do. Press a control to make it ○, and a constant to make it 1.",
    ),
    Puzzle {
        pieces: &[Piece::Fredkin],
        ..puzzle(
            "puzzle-fredkin",
            "AND from a Fredkin gate",
            "# AND from a Fredkin gate\ny = a & b\n",
            "Make AND by swapping alone. A line that starts as 0 helps.",
        )
    },
    puzzle(
        "puzzle-half-adder",
        "Half adder",
        "# Half adder\nsum = a ^ b\ncarry = a & b\n",
        "Add two bits. The order of the gates matters.",
    ),
    puzzle(
        "puzzle-counter",
        "Count up",
        "# Count up\ninputs a b c\np = a ^ b & c\nq = b ^ c\nr = !c\n",
        "Add 1 to the binary number abc, so that 111 becomes 000.",
    ),
    puzzle(
        "puzzle-multiplexer",
        "Multiplexer",
        "# Multiplexer\ninputs s a b\ny = !s & a | s & b\n",
        "Let y be a when s is 0, and b when s is 1.",
    ),
    puzzle(
        "puzzle-majority",
        "Majority",
        "# Majority\ny = a & b | a & c | b & c\n",
        "Make y 1 when at least two inputs are. Three lines are enough.",
    ),
    puzzle(
        "puzzle-full-adder",
        "Full adder",
        "# Full adder\nsum = a ^ b ^ c\ncarry = a & b | a & c | b & c\n",
        "Add three bits. Two half adders are one way.",
    ),
];

/// The index of the puzzle with this source.
pub fn position(source: &str) -> Option<usize> {
    PUZZLES.iter().position(|puzzle| puzzle.source == source)
}
