//! The lesson on gates, in which the student places each one.

use super::{Lesson, bits, page};
use crate::quiz::Question;
use revembed_link::place::{Destination, EXERCISE, Tab};

const BUILD: Destination = Tab::Learn.with(&[(EXERCISE, "build")]);

pub const GATES: Lesson = Lesson {
    id: "gates",
    title: "Four gates, by hand",
    about: "Build with NOT, CNOT, Toffoli and Fredkin.",
    pages: &[
        page(
            0,
            "y = !a\n",
            BUILD,
            "task",
            "A circuit is read from left to right. Each [line|line] carries one bit, and gates change the bits on their way.\n\n\
             The simplest gate is NOT, drawn ⊕. It flips its line: 0 becomes 1, and 1 becomes 0.\n\n\
             Make y the opposite of a. Choose NOT and press the + on the line, or drag the gate there. The table shows which cases are right.",
        ),
        page(
            1,
            "p = a\nq = a ^ b\n",
            BUILD,
            "task",
            "A CNOT is a NOT with a control, drawn ●. It flips its target ⊕ only when the control is 1. So the target ends as the XOR of the two, and the control stays as it was.\n\n\
             Choose CNOT, and put its target on the line b. Then press a row of the table to see that case run through the gate.\n\n\
             A second CNOT like it would undo the first. Every gate in this lesson is its own inverse.",
        ),
        page(
            2,
            "y = a & b\n",
            BUILD,
            "task",
            "A [Toffoli gate|toffoli] has two controls, and flips its target when both are 1. A target that starts as 0 therefore ends as their AND.\n\n\
             You know that AND needs three lines. Add a line, which is a [constant|constant] 0, and put a Toffoli gate's target on it. The lines a and b leave as the [garbage|garbage].\n\n\
             Press a control to make it ○, which waits for a 0 instead.",
        ),
        page(
            3,
            "inputs s a b\np = s\nq = !s & a | s & b\nr = !s & b | s & a\n",
            BUILD,
            "task",
            "A [Fredkin gate|fredkin] swaps the two lines marked × when its control is 1.\n\n\
             Here a and b should trade places when s is 1, and pass straight through when s is 0. Choose Fredkin: one such gate does it. If a part of it lands on the wrong line, drag it.\n\n\
             The Learn view has ten puzzles with these gates, up to the full adder.",
        ),
        page(
            4,
            "CNOT(a; b)\nToffoli(a, b; c)\nFredkin(c; a, b)\n",
            Tab::Circuit.with(&[]),
            "blind",
            "Here are three gates in a row. The lines a, b and c go in as {1 0 1}. Which three bits come out?",
        ),
    ],
    question: || Question::Run(bits("101")),
};
