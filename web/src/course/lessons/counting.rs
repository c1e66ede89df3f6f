//! The lessons on finding μ.

use super::{AND_TABLE, END, Lesson, OVERLAP, OVERVIEW, Page, TABLE, bits, page};
use crate::course::exercises::EXERCISE;
use crate::course::gallery::{RUNNING_EXAMPLE, UNDER_APPROXIMATION};
use crate::course::quiz::Question;
use crate::place::Tab;

/// A page on the student's own formula.
const fn on_formula(key: usize, show: &'static str, text: &'static str) -> Page {
    Page {
        key,
        view: OVERVIEW,
        show,
        point: "",
        text,
    }
}

pub const HEURISTIC: Lesson = Lesson {
    id: "heuristic",
    title: "Algorithm H: a quick guess",
    about: "Add up the rows, and hope that few overlap.",
    pages: &[
        page(0, RUNNING_EXAMPLE, Tab::Heuristic.with(&[("step.heuristic", "0")]), "steps guess lines",
            "Algorithm H (for heuristic, a rule of thumb) ignores overlaps. It keeps a count for each pattern. A cube with k dashes holds 2ᵏ cases, and H adds them to the count of its row's pattern.\n\n\
             The cases in which every output is 0, the [OFF-set|off-set], are counted separately at the end.\n\n\
             Press › under the picture to take the rows one at a time."),
        page(1, RUNNING_EXAMPLE, Tab::Heuristic.with(&[("step.heuristic", END)]), "lines",
            "The striped bars are H's counts, and the solid ones are the truth.\n\n\
             For {001}, H finds 12 where there are 6: it counts a case once for every row that holds it, and misses that overlaps change its pattern. So H takes μ to be 12, not 9.\n\n\
             Here no harm is done, as 12 and 9 both take four bits.").lighting("001"),
        page(2, UNDER_APPROXIMATION, Tab::Heuristic.with(&[("step.heuristic", END)]), "figures",
            "In this other table, overlaps move cases into the class {011}. H sees 16 of them, but there are 20.\n\n\
             So H promises 7 lines where 8 are needed. An embedding built on its word would not be reversible.").lighting("011"),
        page(3, ".i 3\n.o 1\n1-- 1\n-1- 1\n--1 1\n.e\n", TABLE, "",
            "What does Algorithm H take μ to be for this table?"),
    ],
    question: || Question::EstimatedMu,
};

pub const DSOP: Lesson = Lesson {
    id: "dsop",
    title: "Algorithm D: cut the overlaps",
    about: "Split the cubes until their sizes add up.",
    pages: &[
        page(4, OVERLAP, Tab::Dsop.with(&[("step.dsop", "0")]), "steps",
            "If no two cubes shared a case, adding their sizes would be exact. Such cubes are called disjoint, and Algorithm D makes them so.\n\n\
             It moves cubes from a to-do list, P, to a finished list, P′ (“P prime”), which never holds an overlap. The cube in hand is called c.\n\n\
             Press › once. P′ is empty, so the first cube simply moves."),
        page(5, OVERLAP, Tab::Dsop.with(&[("step.dsop", "2")]), "",
            "Now c = {-11} overlaps a finished cube, c′ = {1--}. The two fall into three parts, set out under the map like a sum.\n\n\
             Both: keep every 0 and 1 of either cube, {111}. It gets the OR of their patterns.\n\n\
             Only c′: what is left of {1--} is no single cube, so it is cut in two, at the marked digits. These stay finished.\n\n\
             Only c: {011} goes back to P, as it might overlap something else."),
        page(6, ".i 3\n.o 2\n11- 10\n00- 10\n-10 01\n.e\n", Tab::Learn.with(&[(EXERCISE, "split")]), "task",
            "Carry out Algorithm D yourself. For each cube c, say which finished cube it overlaps, if any. Two cubes share no case when one has 0 where the other has 1.\n\n\
             If there is an overlap, mark the three parts on the map."),
        page(1, RUNNING_EXAMPLE, Tab::Dsop.with(&[("step.dsop", "0")]), "steps lines",
            "Here is the table with 32 cases again. On a map this large, a loop may come in pieces or go round the edge.\n\n\
             Press “Next split” a few times. Before each, guess which finished cube the top of P will meet."),
        page(2, RUNNING_EXAMPLE, Tab::Dsop.with(&[("step.dsop", END)]), "lines",
            "P is empty, and every case is in at most one cube. Such a table is called a [DSOP|dsop]. Its sizes add up to the true classes: the lit cubes of {101} hold 9 cases.\n\n\
             Compaction then joins cubes of one pattern, to shorten the table. Even so, cutting can turn hundreds of rows into millions.").lighting("101"),
        page(3, ".i 3\n.o 2\n1-- 10\n-10 01\n.e\n", Tab::Dsop.with(&[("step.dsop", "1")]), "lists",
            "One cube is finished, and one is still to do. Name a row that the next step writes into P′.\n\n\
             Give its cube and then its pattern, such as {0-1 10}."),
    ],
    question: || Question::NextRow { picks: 1 },
};

pub const VX: Lesson = Lesson {
    id: "vx",
    title: "Counting on a diagram",
    about: "Read every class off one flow chart.",
    pages: &[
        page(0, AND_TABLE, Tab::Bdd.with(&[("step.bdd", END)]), "plain",
            "A [BDD|bdd], or binary decision diagram, is a flow chart of yes-or-no questions. This one checks a claim: is y what AND gives for a and b?\n\n\
             Start at the top. At each circle, called a node, take the solid edge if its variable is 1, and the dashed edge if it is 0. Reaching ⊤ means true. A missing edge means false.\n\n\
             Trace y = 1, a = 1, b = 1: it reaches ⊤. With b = 0 there is no edge.").lighting("1"),
        page(1, RUNNING_EXAMPLE, Tab::Bdd.with(&[("step.bdd", END), ("bdd.collapsed", "true")]), "lines",
            "The same for the table with 32 cases. The trick is to ask for the outputs first. The lit path spells the pattern {101}.\n\n\
             All that is left to ask then is whether the case belongs to that [class|class]. Each triangle hides those questions. The nodes where they start are called Vₓ, one for each class, and the label gives its pattern and its size.\n\n\
             Click a triangle to look inside.").lighting("101"),
        page(4, "inputs a b c\ny = a & b | !a & b & c | a & c\n", Tab::Learn.with(&[(EXERCISE, "count")]), "task",
            "How does one count a class? Here is what hangs below one Vₓ node; ⊥ means false. Give each node a number, from the bottom up: the ways to go on from there to ⊤.\n\n\
             ⊤ counts 1 and ⊥ counts 0. A node adds up its two edges. An edge that skips an input counts double, since that input may be 0 or 1."),
        page(2, RUNNING_EXAMPLE, Tab::Bdd.with(&[("step.bdd", "0"), ("bdd.collapsed", "false")]), "steps lines",
            "The page does the same for every class, with one sum for each node, however many cases there are. Overlapping rows make no difference, since the diagram only knows what the function gives.\n\n\
             Press › to count the classes one by one."),
        page(3, "inputs a b c d\ny = a & (b | d)\n", Tab::Bdd.with(&[("step.bdd", "3")]), "plain",
            "This function has the four inputs a, b, c and d, in that order. Count from the bottom up along the lit paths. How many cases give y = 1?"),
    ],
    question: || Question::ClassSize(bits("1")),
};

pub const HARD: Lesson = Lesson {
    id: "hard",
    title: "Why no method is always fast",
    about: "Hide a famously hard question in the garbage.",
    pages: &[
        on_formula(
            0,
            "classes",
            "A formula is valid if it is true in every case. No fast way to decide that is known, and most experts think that none exists: the problem is “coNP-hard”.\n\n\
             Take any formula φ (“phi”), written with {!} for not, {&} for and, {|} for or, and {->} for implies. Add one new input z, and make the function ψ (“psi”) = z AND φ.\n\n\
             The picture shows the two classes of ψ. Change φ, say to {a | b}.",
        ),
        on_formula(
            1,
            "classes figures",
            "If φ is valid, ψ is just z. Its two classes are equal, each half of the cases, and the garbage is one bit less than the number of inputs.\n\n\
             If φ fails even once, the class of 0 is more than half, and that bit is needed too.\n\n\
             So a fast way to the fewest lines would be a fast way to decide validity. It is at least as hard.",
        ),
        on_formula(
            2,
            "wires",
            "Count the inputs and the garbage wires in the picture. Is this formula valid, yes or no?",
        ),
    ],
    question: || Question::Valid,
};
