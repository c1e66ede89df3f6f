//! The last lesson, which goes through the course once more on one function.

use super::{END, FULL_ADDER, Lesson, METHOD, OVERVIEW, PICTURE, TABLE, page};
use crate::quiz::Question;
use revembed_link::place::Tab;

pub const RECAP: Lesson = Lesson {
    id: "recap",
    title: "All of it in four pictures",
    about: "The course once more, on the full adder.",
    pages: &[
        page(
            0,
            FULL_ADDER,
            OVERVIEW,
            "classes lines",
            "A reversible circuit must not forget. So the cases of one [class|class] need [garbage|garbage] that tells them apart, and the largest class, of size [μ|mu], decides how much:\n\n\
             #lines = outputs + ⌈log₂ μ⌉\n\n\
             Don't-cares can shrink that class. Bennett's embedding takes inputs + outputs lines, and needs no μ at all.",
        ),
        page(
            1,
            FULL_ADDER,
            Tab::Bdd.with(&[("step.bdd", END), ("bdd.collapsed", "true")]),
            "lines",
            "A large function has too many cases to sort, so μ is found in other ways.\n\n\
             Algorithm H adds up rows, and may be wrong. Algorithm D first cuts them apart, and is exact. A [BDD|bdd], as here, counts each class without any rows.\n\n\
             None of them is both exact and always fast: that would decide validity fast.",
        ),
        page(
            2,
            FULL_ADDER,
            Tab::Embedding.with(&[(METHOD, "cube"), (PICTURE, "mapping")]),
            "",
            "Algorithm E numbers the cases within each class, and those numbers are the garbage. Then no two arrows meet.\n\n\
             Any other numbering would do as well.",
        ),
        page(
            3,
            FULL_ADDER,
            Tab::Circuit.with(&[("circuit.method", "minimal")]),
            "steps",
            "Gates make it a circuit, which picks the garbage that is cheapest for it. More lines often buy a lower cost.\n\n\
             Now bring your own. Type a function in the editor and build its circuit in the Learn view, or type a circuit and see what it computes.",
        ),
        page(
            4,
            "less = !a & b\nequal = !(a ^ b)\nmore = a & !b\n",
            TABLE,
            "plain",
            "One last function, which compares two bits. How many lines does it need?",
        ),
    ],
    question: || Question::Lines,
};
