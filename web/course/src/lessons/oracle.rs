//! The lesson on why a quantum algorithm cannot leave garbage behind.

use super::{Lesson, bits, page};
use crate::quiz::Question;
use revembed_link::place::Tab;

const DIRTY: &str = "lines a b c k y\nk, y = 0\nToffoli(a, b; k)\nToffoli(k, c; y)\noutputs y\n";
const CLEAN: &str = "lines a b c k r y\nk, r, y = 0\nToffoli(a, b; k)\nToffoli(k, c; r)\nCNOT(r; y)\nToffoli(k, c; r)\nToffoli(a, b; k)\n";
const TOO_LATE: &str = "lines a b k y\nk, y = 0\nToffoli(a, b; k)\nCNOT(k; y)\nCNOT(a; b)\nToffoli(a, b; k)\noutputs y\n";

pub const ORACLE: Lesson = Lesson {
    id: "oracle",
    title: "Garbage spoils interference",
    about: "Compute, copy and uncompute, for an oracle.",
    pages: &[
        page(
            0,
            DIRTY,
            Tab::Circuit.with(&[]),
            "steps",
            "A quantum computer runs many cases at once, each with a weight that may be negative. Its algorithms work by letting weights cancel, which is called interference.\n\n\
             Two cases cancel only if they end alike on every line:\n\n\
             #½|0⟩    − ½|0⟩    = nothing\n½|0, 0⟩ − ½|0, 1⟩ stays\n\n\
             This circuit computes a AND b AND c, and leaves a AND b on the line k. Whatever is later done to a, b and c, that [garbage|garbage] keeps {110} apart from {010}.",
        ),
        page(
            1,
            CLEAN,
            Tab::Circuit.with(&[]),
            "steps",
            "The mend has three steps: compute, copy the result to a line of its own, and uncompute by running the first gates backwards.\n\n\
             Here two gates compute the result on r, the third copies it to y, and the last two undo the first two. Press › to the end, with any inputs: k and r are 0 again, and a, b and c are as they were.\n\n\
             Such a circuit is an [oracle|oracle]. Grover's search needs one.",
        ),
        page(
            2,
            "y = (a | b) & (b | c)\n",
            Tab::Circuit.with(&[("circuit.method", "oracle")]),
            "steps",
            "The Circuit view builds an oracle for any function, here for (a OR b) AND (b OR c). Its circuit on the fewest lines may leave the inputs changed, and then will not do in a quantum algorithm.\n\n\
             An oracle needs at least a line for each input and each output. Further lines are helpers, which often make it cheaper.",
        ),
        page(
            3,
            TOO_LATE,
            Tab::Circuit.with(&[]),
            "blind",
            "Uncomputing only works while the inputs are still as they were. Here the third gate changes b first.\n\n\
             The lines a, b, k and y go in as {1 1 0 0}. Which four bits come out?",
        ),
    ],
    question: || Question::Run(bits("11")),
};
