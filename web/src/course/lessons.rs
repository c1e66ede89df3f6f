//! The lessons: each page sets up a real view and says what to see in it.
//!
//! In a page's text, `[words|name]` is a term of the glossary and `{text}` is set as code.

use crate::course::gallery::{RUNNING_EXAMPLE, UNDER_APPROXIMATION};
use crate::course::quiz::Question;
use crate::prelude::*;

pub struct Page {
    /// `None` where the student's formula is the source.
    pub source: Option<&'static str>,
    pub tab: Tab,
    pub options: &'static [(&'static str, &'static str)],
    pub text: &'static str,
}

pub struct Lesson {
    pub id: &'static str,
    pub title: &'static str,
    pub about: &'static str,
    pub pages: &'static [Page],
    pub prompt: &'static str,
    /// The function that the question is about, where that is not the last page's.
    pub subject: Option<&'static str>,
    pub question: fn() -> Question,
}

/// The step that stands for a view's last.
const END: &str = "4000000000";
const AND: &str = "# AND\n.i 2\n.o 1\n.ilb a b\n.ob y\n00 0\n01 0\n10 0\n11 1\n.e\n";
const FULL_ADDER: &str = "carry = a & b | a & c | b & c\nsum = a ^ b ^ c\n";
const TWO_CUBES: &str = "# Two disjoint cubes with one pattern\n.i 3\n.o 1\n000 1\n1-- 1\n.e\n";

const fn page(
    source: &'static str,
    tab: Tab,
    options: &'static [(&'static str, &'static str)],
    text: &'static str,
) -> Page {
    Page {
        source: Some(source),
        tab,
        options,
        text,
    }
}

fn bits(text: &str) -> Bits {
    text.chars().map(|digit| digit == '1').collect()
}

pub const LESSONS: &[Lesson] = &[
    Lesson {
        id: "and",
        title: "Why AND cannot be undone",
        about: "What a gate forgets, and how to make it remember.",
        pages: &[
            page(
                AND,
                Tab::Table,
                &[],
                "This is AND. If it gives 1, you know that both inputs were 1. If it gives 0, they were {00}, {01} or {10}, and nothing says which. Point at the largest class, {0}, in the summary to light the three rows that collide.",
            ),
            page(
                AND,
                Tab::Embedding,
                &[(METHOD, "cube")],
                "A quantum or reversible circuit may not forget, so we add outputs until every input has a result of its own. They are called [garbage|garbage], γ. Telling three inputs apart takes two bits.",
            ),
            page(
                AND,
                Tab::Embedding,
                &[(METHOD, "cube")],
                "Now there are three outputs and only two inputs. A [constant|constant] input κ, fixed at 0, evens that out. The result is an [embedding|embedding] of AND on three [lines|line]. Toggle the bits in “Try it”, then run it backwards.",
            ),
        ],
        prompt: "How many inputs of this OR collide on the output 1?",
        subject: Some("y = a | b | c"),
        question: || Question::ClassSize(bits("1")),
    },
    Lesson {
        id: "mu",
        title: "μ and garbage",
        about: "One number decides how many lines are needed.",
        pages: &[
            page(
                RUNNING_EXAMPLE,
                Tab::Table,
                &[],
                "Larger functions are written in [cubes|cube]: {1--0-} stands for the eight inputs that fit it. An input gets the OR of all the rows that hold it, and all zeros if there is none. We call the result its [pattern|pattern].",
            ),
            page(
                RUNNING_EXAMPLE,
                Tab::Heuristic,
                &[("step.heuristic", END)],
                "The inputs with one pattern form a [class|class]. Look at the exact counts: the largest class, {101}, has 9 inputs. That size is [μ|mu].",
            ),
            page(
                RUNNING_EXAMPLE,
                Tab::Heuristic,
                &[("step.heuristic", END)],
                "The [garbage|garbage] only has to number the inputs within a class. Three bits reach 8, so nine inputs take ⌈log₂ 9⌉ = 4. With the 3 outputs that makes 7 lines, and no embedding has fewer.",
            ),
        ],
        prompt: "How many garbage outputs does a full adder need?",
        subject: Some(FULL_ADDER),
        question: || Question::Garbage,
    },
    Lesson {
        id: "heuristic",
        title: "Algorithm H, and where it is too low",
        about: "A quick estimate that overlaps can fool.",
        pages: &[
            page(
                RUNNING_EXAMPLE,
                Tab::Heuristic,
                &[("step.heuristic", "0")],
                "With 100 inputs we cannot try them all. [Algorithm H|heuristic] reads the rows instead: a cube with k dashes adds 2ᵏ to its row's pattern, and the inputs in no row, the [OFF-set|off-set], count for all zeros. Step through it.",
            ),
            page(
                RUNNING_EXAMPLE,
                Tab::Heuristic,
                &[("step.heuristic", END)],
                "H takes μ to be 12, where it is 9. An input in two rows was counted in both, though it has one pattern: their OR. Here no harm is done, as 12 and 9 both take four bits.",
            ),
            page(
                UNDER_APPROXIMATION,
                Tab::Heuristic,
                &[("step.heuristic", END)],
                "Here overlaps move inputs into the class {011}. H sees 16 of them, but there are 20. It promises 7 lines where 8 are needed, so an embedding built on its word would not be reversible.",
            ),
        ],
        prompt: "What does Algorithm H take μ to be for this table?",
        subject: Some("1-- 1\n-1- 1\n--1 1"),
        question: || Question::EstimatedMu,
    },
    Lesson {
        id: "dsop",
        title: "Algorithm D",
        about: "Cut the cubes until none overlap.",
        pages: &[
            page(
                RUNNING_EXAMPLE,
                Tab::Dsop,
                &[("step.dsop", "0")],
                "If no two cubes shared an input, adding their sizes would be exact. Such a table is a [DSOP|dsop]. Algorithm D moves cubes from a to-do list P to a finished list P′, which never holds an overlap.",
            ),
            page(
                RUNNING_EXAMPLE,
                Tab::Dsop,
                &[("step.dsop", "0")],
                "Press “Next split”. When the picked cube c meets a finished cube c′, they fall into three parts. What they share gets the OR of both patterns. The rest of c′ stays finished. The rest of c goes back to P, as it may overlap something else.",
            ),
            page(
                RUNNING_EXAMPLE,
                Tab::Dsop,
                &[("step.dsop", END)],
                "P is empty and every input is in at most one cube, so the sizes add up to the true classes. Merging cubes of one pattern then shortens the table. The price is that cutting can make exponentially many pieces.",
            ),
        ],
        prompt: "Which row does the next step of Algorithm D write into P′? Give its cube and pattern, such as 0-1 10.",
        subject: Some("1-- 10\n-10 01"),
        question: || Question::NextRow { picks: 1 },
    },
    Lesson {
        id: "vx",
        title: "Counting with Vₓ",
        about: "Read every class off one decision diagram.",
        pages: &[
            page(
                AND,
                Tab::Bdd,
                &[
                    ("step.bdd", END),
                    ("bdd.collapsed", "false"),
                    ("bdd.complement", "false"),
                ],
                "This [BDD|bdd] answers one question: is y what AND gives for a and b? Start at the top, take the solid edge for 1 and the dashed edge for 0. Reaching ⊤ means yes; a missing edge means no.",
            ),
            page(
                RUNNING_EXAMPLE,
                Tab::Bdd,
                &[("step.bdd", END), ("bdd.collapsed", "true")],
                "The outputs are asked first. Once a path has spelt a whole pattern, all that is left to ask is whether the input belongs to its [class|class]. The nodes where that starts are called Vₓ, one for each class.",
            ),
            page(
                RUNNING_EXAMPLE,
                Tab::Bdd,
                &[("step.bdd", "0"), ("bdd.collapsed", "false")],
                "To count a class, add up the paths from its node to ⊤. A path that skips k of the inputs stands for 2ᵏ of them. Overlapping rows make no difference here. Step through the first class.",
            ),
        ],
        prompt: "In the diagram below, how many inputs are in the class of 001?",
        subject: None,
        question: || Question::ClassSize(bits("001")),
    },
    Lesson {
        id: "embed",
        title: "Algorithm E",
        about: "Hand out the garbage, one cube at a time.",
        pages: &[
            page(
                RUNNING_EXAMPLE,
                Tab::Embedding,
                &[(METHOD, "cube"), ("step.embedding", "0")],
                "Algorithm E numbers the inputs of each class, a whole [DSOP|dsop] cube at a time. A counter CNT for each pattern holds the next free number. A cube's inputs get CNT plus their dashes, read as a binary number with the lowest bit first. Step through it.",
            ),
            page(
                TWO_CUBES,
                Tab::Embedding,
                &[(METHOD, "cube"), ("step.embedding", "2")],
                "The cube {000} takes the number 0, so {1--} must get 1 to 4. In χ that is the condition “γ − CNT equals the dashes”: the offset is subtracted.",
            ),
            page(
                TWO_CUBES,
                Tab::Embedding,
                &[(METHOD, "printed"), ("step.embedding", "2")],
                "The paper prints γ + CNT instead, and this is that version. The range now starts at −1 and wraps round: 7, 0, 1, 2. Two inputs share the 0, and the verifier names them.",
            ),
            page(
                TWO_CUBES,
                Tab::Embedding,
                &[(METHOD, "cube"), ("step.embedding", END)],
                "The inputs in no cube, the [OFF-set|off-set], are a class too, which the paper leaves out. With them numbered last and the offset subtracted, the verifier proves that no two inputs share a result.",
            ),
        ],
        prompt: "Which number does Algorithm E give the input 110 as its garbage?",
        subject: Some("0-1 1\n1-0 1"),
        question: || Question::GarbageOf(bits("110")),
    },
    Lesson {
        id: "bennett",
        title: "Bennett's embedding",
        about: "Keep everything, and count nothing.",
        pages: &[
            page(
                AND,
                Tab::Embedding,
                &[(METHOD, "bennett")],
                "There is a way round all the counting. [Bennett's embedding|bennett] copies the whole input into the garbage, and XORs each output onto a [constant|constant] of its own: y = κ ⊕ f(x), γ = x. Doing it twice undoes it.",
            ),
            page(
                RUNNING_EXAMPLE,
                Tab::Embedding,
                &[(METHOD, "bennett")],
                "It always takes n + m lines: 8 here, where 7 would do. That makes it the upper bound, and the method to reach for when μ is out of reach.",
            ),
        ],
        prompt: "Bennett's embedding of this half adder gets κ₁ κ₂ a b = 0 1 1 1. Which four bits come out?",
        subject: Some("carry = a & b\nsum = a ^ b"),
        question: || Question::Bennett(bits("0111")),
    },
    Lesson {
        id: "hard",
        title: "Why it is coNP-hard",
        about: "Turn a formula of yours into a question about garbage.",
        pages: &[
            Page {
                source: None,
                tab: Tab::Bdd,
                options: &[("step.bdd", END)],
                text: "A formula φ is valid if every assignment makes it true. Deciding that is coNP-complete: no fast method is known. Type a formula with {!}, {&}, {|}, {^} and {->}. We make the function ψ = z ∧ φ of it, with one new input z.",
            },
            Page {
                source: None,
                tab: Tab::Bdd,
                options: &[("step.bdd", END)],
                text: "If φ is valid, ψ is just z: its two [classes|class] are equal, and n − 1 garbage bits do. If φ fails even once, the class of 0 is more than half, and it takes n. So a fast way to the least garbage would be a fast way to decide validity.",
            },
        ],
        prompt: "Compare the garbage in the summary with the number of inputs. Is your formula valid, yes or no?",
        subject: None,
        question: || Question::Valid,
    },
    Lesson {
        id: "circuit",
        title: "Lines against gates",
        about: "What an extra line buys in a circuit.",
        pages: &[
            page(
                AND,
                Tab::Circuit,
                &[(SYNTHESIS, "minimal")],
                "An embedding becomes a circuit of [Toffoli gates|toffoli]. Each flips its target ⊕ when all its controls agree. AND is a single one. Set the inputs and step the bits through it, forwards and back.",
            ),
            page(
                RUNNING_EXAMPLE,
                Tab::Circuit,
                &[(SYNTHESIS, "bennett")],
                "With Bennett's n + m lines the inputs stay where they are, so each disjoint cube can simply flip its outputs. A short table gives a short circuit.",
            ),
            page(
                RUNNING_EXAMPLE,
                Tab::Circuit,
                &[(SYNTHESIS, "minimal")],
                "With the fewest lines, inputs have to be overwritten while they are still needed, and the gates must rearrange a whole truth table. The comparison below shows what that costs: little on a function this small, but that table doubles with every line. Try a multiplier from Examples.",
            ),
        ],
        prompt: "How many lines does a minimal circuit for a full adder save against Bennett's?",
        subject: Some(FULL_ADDER),
        question: || Question::SavedLines,
    },
];

/// The options by which the Embedding and Circuit views choose their method.
const METHOD: &str = "embedding.method";
const SYNTHESIS: &str = "circuit.method";
