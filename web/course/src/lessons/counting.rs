//! The lessons on finding μ.

use super::{AND_TABLE, END, Lesson, OVERLAP, Page, TABLE, bits, page};
use crate::gallery::{RUNNING_EXAMPLE, UNDER_APPROXIMATION};
use crate::quiz::Question;
use revembed_link::place::{Destination, EXERCISE, FORMULA, INJECTIVE, Tab};

const VALID: Destination = Tab::Overview.with(&[(FORMULA, "a | !a")]);

/// A page on the student's own formula.
const fn on_formula(key: usize, view: Destination, show: &'static str, text: &'static str) -> Page {
    Page {
        key,
        view,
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
             The cases in which every output is 0, the [OFF-set|off-set], have no rows. H counts them at the end, exactly, in the way that lesson 7 shows.\n\n\
             Press › to take the rows one at a time."),
        page(1, RUNNING_EXAMPLE, Tab::Heuristic.with(&[("step.heuristic", END)]), "lines",
            "The striped bars are H's counts, and the solid ones are the truth.\n\n\
             For {001}, H finds 12 where there are 6: it counts a case once for every row that holds it, and misses that overlaps change its pattern. So H takes μ to be 12, not 9.\n\n\
             Here no harm is done, as 12 and 9 both take four bits.").lighting("001"),
        page(2, UNDER_APPROXIMATION, Tab::Heuristic.with(&[("step.heuristic", END)]), "lines",
            "Here is another table. For the class {011}, H adds up the two lit rows: 8 + 8 = 16.\n\n\
             But the four cases of the first row, {00-1-}, are in {---1-} too. They get {001} OR {010}, which is also {011}. So the class has 20 cases.\n\n\
             H promises 7 lines where 8 are needed. An embedding built on its word would not be reversible.").lighting("011"),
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
        page(0, OVERLAP, Tab::Dsop.with(&[("step.dsop", "0")]), "steps",
            "If no two cubes shared a case, adding their sizes would be exact. Such cubes are called disjoint, and Algorithm D makes them so.\n\n\
             It moves cubes from a to-do list, P, to a finished list, P′ (“P prime”), which never holds an overlap. The cube in hand is called c.\n\n\
             Press › once. P′ is empty, so the first cube simply moves."),
        page(5, OVERLAP, Tab::Dsop.with(&[("step.dsop", "2")]), "",
            "Now c = {-11} overlaps a finished cube, {1--}, which we call c′ (“c prime”). Their cases fall into three parts: in both, only in c, and only in c′.\n\n\
             The picture sets them out like a sum. For the part in both, a digit wins over a dash in each column. That gives {111}, with the OR of the two patterns.").lighting("c111"),
        page(7, OVERLAP, Tab::Dsop.with(&[("step.dsop", "2")]), "",
            "The rest of c′ = {1--} is cut off in pieces, at its dashes from the left. The digit that cuts is marked.\n\n\
             At x2, c has 1. So the half with 0 there, {10-}, is safe from c. Of the other half, {11-}, x3 cuts off {110}. Both pieces stay in P′.\n\n\
             The rest of c is cut in the same way. It goes back to P, as it might overlap something else."),
        page(6, ".i 3\n.o 2\n11- 10\n00- 10\n-10 01\n.e\n", Tab::Learn.with(&[(EXERCISE, "split")]), "task",
            "Carry out Algorithm D yourself. For each cube c, say which finished cube it overlaps, if any. Two cubes share no case when one has 0 where the other has 1.\n\n\
             If there is an overlap, mark the three parts on the map."),
        page(1, RUNNING_EXAMPLE, Tab::Dsop.with(&[("step.dsop", "0")]), "steps lines",
            "Here is the table with 32 cases again. On a map this large, a loop may come in pieces or go round the edge. A square gets its pattern once its case is in P′.\n\n\
             Press › to go through it. Before each press, decide whether the top cube of P overlaps a finished one."),
        page(2, RUNNING_EXAMPLE, Tab::Dsop.with(&[("step.dsop", END)]), "lines",
            "P is empty, and every case is in at most one cube. Such a table is called a [DSOP|dsop], a disjoint sum of products. Its sizes add up to the true classes: the lit cubes of {101} hold 9 cases.\n\n\
             A last step, compaction, joins some cubes of one pattern: the 12 become 10. Even so, cutting can turn hundreds of rows into millions.").lighting("101"),
        page(3, ".i 3\n.o 2\n1-- 10\n-10 01\n.e\n", Tab::Dsop.with(&[("step.dsop", "1")]), "lists",
            "The cube in P is the next c, and the finished one is c′. Name a row that the next step writes into P′.\n\n\
             Type its cube, a space, and its pattern, as the lists show them."),
    ],
    question: || Question::NextRow { picks: 1 },
};

pub const VX: Lesson = Lesson {
    id: "vx",
    title: "Counting on a diagram",
    about: "Read every class off one flow chart.",
    pages: &[
        page(0, AND_TABLE, Tab::Bdd.with(&[("step.bdd", END)]), "plain",
            "A [BDD|bdd], or binary decision diagram, is a flow chart of yes-or-no questions. Give this one values for y, a and b, and it tells whether they are a row of AND's truth table.\n\n\
             Start at the top. At each circle, called a node, take the solid edge if its variable is 1, and the dashed edge if it is 0. The box ⊤ means true. A missing edge means false.\n\n\
             The lit path is y = 1, a = 1, b = 1. With b = 0 there is no edge: AND does not give 1 then.").lighting("1"),
        page(1, RUNNING_EXAMPLE, Tab::Bdd.with(&[("step.bdd", END), ("bdd.collapsed", "true")]), "lines",
            "The same for the table with 32 cases. The trick is to ask for the outputs first. The lit path spells the pattern {101}.\n\n\
             All that is left to ask then is whether the case belongs to that [class|class]. Each triangle hides those questions, and its label gives the pattern and the size of the class. The triangles are called Vₓ nodes, as only the inputs x are left to ask there.\n\n\
             Press one to look inside. A dashed box hides still more.").lighting("101"),
        page(4, "inputs a b c d\ny = b & c | d\n", Tab::Learn.with(&[(EXERCISE, "count")]), "task",
            "How does one count a class? Here is one, of a new function with the inputs a, b, c and d.\n\n\
             The box ⊤ (true) is worth 1, and ⊥ (false) 0. A node is worth the sum of what its two edges lead to.\n\n\
             An edge counts double for each input that it skips, since that input may be 0 or 1. If one edge leads to a 3 and skips an input, and the other leads straight to a 1, the node is worth 2 × 3 + 1 = 7.\n\n\
             Work your way up. The short edge into the top may skip inputs too, and it gives the size of the class."),
        page(2, RUNNING_EXAMPLE, Tab::Bdd.with(&[("step.bdd", "2"), ("bdd.collapsed", "false")]), "steps lines",
            "Here all the triangles are open. For each class the page works up from ⊤ as you did. The blue numbers are what the lit nodes are worth, and the label has the total. ×2 marks an edge that skips one input, and ×4 one that skips two.\n\n\
             The work grows with the nodes, not with the cases. Overlapping rows make no difference, since the diagram only knows what the function gives.\n\n\
             Press › to count the classes one by one."),
        page(3, "inputs a b c d\ny = a & (b | d)\n", Tab::Bdd.with(&[("step.bdd", "3")]), "plain",
            "The inputs here are a, b, c and d, in that order. No node asks for c, so both edges from b skip it. One of them skips d as well.\n\n\
             Work out the lit nodes from the bottom up. How many cases give y = 1?"),
    ],
    question: || Question::Counted(bits("1")),
};

pub const HARD: Lesson = Lesson {
    id: "hard",
    title: "Why no method is always fast",
    about: "Hide a famously hard question in the garbage.",
    pages: &[
        on_formula(
            0,
            VALID,
            "classes",
            "A formula is valid if it is true in every case, like “a or not a”. Nobody knows a fast way to decide that for long formulas, and most experts think that there is none. Such problems are called coNP-hard.\n\n\
             Take a formula φ (“phi”), written with {!} for not, {&} for and, and {|} for or. Add one new input z, and make the function ψ (“psi”) = z AND φ.\n\n\
             The picture shows the two classes of ψ. The last digit of each tile is z.",
        ),
        on_formula(
            1,
            VALID,
            "lines",
            "If φ is valid, ψ is just z, and each class has exactly half of the cases. The garbage is then one bit less than the number of inputs.\n\n\
             Whatever φ is, the half with z = 0 gives 0. One false case of φ tips that class over half, which takes one more bit. Type {a | b} in the box below: the class of 0 then has 5 of the 8 cases.\n\n\
             So a fast way to the fewest lines would be a fast way to decide validity. That makes finding them coNP-hard too.",
        ),
        on_formula(
            3,
            Tab::Overview.with(&[(FORMULA, "a | !a | b"), (INJECTIVE, "true")]),
            "classes",
            "Even the simplest question is that hard: is a function reversible already?\n\n\
             Give ψ one output for each input x of φ, namely x AND φ AND φ₀. Here φ₀ is the value of φ in the case of all zeros, which is quick to work out.\n\n\
             This φ is valid, so each output is just its input. Every class has one case, and ψ is reversible.",
        ),
        on_formula(
            4,
            Tab::Overview.with(&[(FORMULA, "!a | b"), (INJECTIVE, "true")]),
            "classes",
            "This φ is false in the case {10}. There every output is 0, as in the case {00}. The two collide.\n\n\
             What if φ is false in the case of all zeros only? Try {a | b}. That is what φ₀ is for: it then makes every output 0 everywhere.\n\n\
             So ψ is reversible just if φ is valid, and a fast test for reversibility would decide validity.",
        ),
        on_formula(
            2,
            Tab::Table.with(&[(FORMULA, "(a & b) | !a | !b")]),
            "plain",
            "Back to the first ψ, which is z AND φ. Here is its truth table for a new φ. Decide whether φ is valid. How many garbage bits does ψ need, then?",
        ),
    ],
    question: || Question::ReducedGarbage,
};
