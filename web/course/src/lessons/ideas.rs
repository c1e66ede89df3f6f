//! The first lessons: why to embed, and what decides the number of lines.

use super::{
    AND_TABLE, FULL_ADDER, HALF_ADDER, Lesson, METHOD, OVERLAP, OVERVIEW, PICTURE, TABLE, bits,
    page,
};
use crate::gallery::RUNNING_EXAMPLE;
use crate::quiz::Question;
use revembed_link::place::{EXERCISE, Tab};

pub const AND: Lesson = Lesson {
    id: "and",
    title: "Why a circuit must not forget",
    about: "What forgetting costs, and AND on three wires.",
    pages: &[
        page(0, AND_TABLE, TABLE, "plain",
            "Forgetting has a price. A chip gives off heat for every bit that it erases, and a quantum computer cannot erase at all while it computes. Each of its steps must be reversible: the result has to tell what went in.\n\n\
             Ordinary gates do forget. Here is AND, with the inputs a and b. Each choice of values for them is one [case|case], so there are four.\n\n\
             The three lit cases all give y = 0. Given only that 0, you cannot tell which it was.").lighting("0"),
        page(4, "p = a\nq = a ^ b\n", Tab::Embedding.with(&[(METHOD, "rank"), (PICTURE, "mapping")]), "before",
            "Not every function forgets. This one has two outputs: the first is a copy of a, and the second is 1 when a and b differ, which is called their XOR.\n\n\
             Each arrow leads from a case to its outputs. No two arrows meet, so you can follow any of them backwards. That is all that reversible means."),
        page(5, "p = a\nq = a ^ b\n", OVERVIEW, "wires",
            "A reversible circuit is a bundle of wires, with as many coming out as going in. Each wire is called a [line|line]. The function that you just saw needs two.\n\n\
             Lines are what is scarce. In a quantum computer each is a qubit, and a machine has only so many. So the question of this course is: how few lines will do?"),
        page(1, AND_TABLE, Tab::Embedding.with(&[(METHOD, "cube"), (PICTURE, "mapping")]), "",
            "Back to AND. In the left picture, three arrows meet at 0.\n\n\
             To part them, we add outputs whose only job is to remember which case it was. They are called [garbage|garbage], because nobody wants their values. One bit tells two cases apart, so three cases take two bits.\n\n\
             In the right one, with the garbage, no arrows meet. The next page explains the grey 0 in front of each case."),
        page(2, AND_TABLE, Tab::Embedding.with(&[(METHOD, "cube"), (PICTURE, "try")]), "",
            "One output and two garbage bits make three wires out, but AND has only two wires in. So we add an input that is always 0, a [constant|constant].\n\n\
             That is AND on three lines: an [embedding|embedding] of it. Constants are written κ (“kappa”) or k, and garbage γ (“gamma”) or g.\n\n\
             Press a and b, and watch the output y at the top right. Then press bits on the right: if some case gives that result, the left side shows it."),
        page(6, "y = a | b\n", Tab::Learn.with(&[(EXERCISE, "garbage")]), "task",
            "Your turn, with OR. Make it reversible by hand.\n\n\
             Add garbage bits, then flip them until no two cases have the same result. Cases that still collide are red. Use as few bits as you can."),
        page(3, "y = a | b | c\n", TABLE, "plain",
            "This is the OR of three inputs. How many of its cases collide on the output 1?"),
    ],
    question: || Question::ClassSize(bits("1")),
};

pub const CLASSES: Lesson = Lesson {
    id: "classes",
    title: "The largest class decides",
    about: "One number, μ, gives the fewest lines.",
    pages: &[
        page(0, HALF_ADDER, TABLE, "plain",
            "A function may have several outputs. This one adds two bits, and gives a carry and a sum. The values of all outputs together are the case's [pattern|pattern].\n\n\
             The two lit cases share the pattern {01}. All the cases with one pattern are called a [class|class].").lighting("01"),
        page(1, FULL_ADDER, OVERVIEW, "classes",
            "Here three bits are added. Each of the eight cases is a tile, stacked on its pattern, so each stack is a class.\n\n\
             Cases in different classes are told apart by the pattern already. The garbage only has to number the cases within a class, and every class can use the same numbers again.\n\n\
             So only the largest class matters. Its size is called [μ|mu] (“mu”), and here it is 3."),
        page(2, FULL_ADDER, OVERVIEW, "lines",
            "One bit can tell 2 cases apart. Two bits can tell 4 apart, and three bits 8. The bits that μ cases take are written ⌈log₂ μ⌉: the logarithm, rounded up. For μ = 3 that is 2.\n\n\
             #lines = outputs + ⌈log₂ μ⌉\n\n\
             Here 2 + 2 = 4 lines. As long as each output has a line of its own, no embedding has fewer. The three inputs take three of them, and a constant takes the fourth."),
        page(3, FULL_ADDER, Tab::Learn.with(&[(EXERCISE, "garbage")]), "task",
            "Number the cases of this adder yourself. Remember that two classes may use the same garbage values."),
        page(4, "all = a & b & c\nany = a | b | c\n", TABLE, "plain",
            "Find the largest class of this table, which has two outputs. How many lines does the function need?"),
    ],
    question: || Question::Lines,
};

pub const MU: Lesson = Lesson {
    id: "mu",
    title: "Short tables, and overlaps",
    about: "Rows that stand for many cases at once.",
    pages: &[
        page(4, OVERLAP, TABLE, "",
            "With 30 inputs a truth table has a billion rows. A short table, called a PLA (for programmable logic array), writes a dash where an input does not matter:\n\n\
             #.i 3\n.o 2\n1-- 10\n-11 01\n.e\n\n\
             {.i} and {.o} say how many inputs and outputs there are, and {.e} is the end. The lit row, {1--}, stands for four cases: 100, 101, 110 and 111. Such a set is a [cube|cube]. The row switches the first output on for all four.").lighting("c1--"),
        page(5, OVERLAP, Tab::Dsop.with(&[("step.dsop", "0")]), "map",
            "This grid, a Karnaugh map, has a square for each of the eight cases. Neighbours differ in one input, so the cases of a cube lie together. Each cube is circled with a loop.\n\n\
             The two loops overlap in the case {111}. The row {1--} gives it {10}, and the row {-11} gives it {01}. An output is 1 if any row says so. So its pattern is {11}, which no row shows.\n\n\
             A case in no loop gets {00}.").lighting("c111"),
        page(6, OVERLAP, OVERVIEW, "classes",
            "Now count by hand. The cube {1--} has four cases, but loses {111} to the overlap: three are left for {10}. The cube {-11} has two and keeps one. {111} is a class of its own, and three cases are in no row.\n\n\
             So μ is 3, though a row has 4 cases. Overlaps are what makes μ hard to find.").lighting("11"),
        page(0, RUNNING_EXAMPLE, TABLE, "",
            "This table has five inputs, so there are 32 cases. The sizes of its six rows add up to 34, because the rows overlap, as the last column tells. Four cases are in no row.\n\n\
             It is the example of the paper behind this page, “Embedding of Large Boolean Functions for Reversible Logic” by Soeken, Wille, Keszocze, Miller and Drechsler. The algorithms of the next lessons come from there."),
        page(1, RUNNING_EXAMPLE, OVERVIEW, "classes",
            "Here are its 32 cases, sorted. The largest class is {101}, with μ = 9.\n\n\
             The two rows with the pattern {101}, {10-1-} and {11-10}, hold only 6 of them. The other three are {11000}, {11001} and {11101}. There a row with {100} overlaps a row with {001}.").lighting("101"),
        page(2, RUNNING_EXAMPLE, OVERVIEW, "lines",
            "Three bits number only 8 cases, so 9 cases take four. With the 3 outputs, that makes 7 lines.\n\n\
             We could sort 32 cases one by one. With 100 inputs nobody can, and the next three lessons find μ without that."),
        page(3, ".i 3\n.o 2\n1-- 10\n11- 01\n--1 10\n.e\n", TABLE, "",
            "Work out the pattern of each of the eight cases of this table, and find μ. How many garbage bits does it need?"),
    ],
    question: || Question::Garbage,
};
