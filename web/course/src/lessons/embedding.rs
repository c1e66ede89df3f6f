//! The lessons on embeddings and their circuits.

use super::{
    AND_TABLE, END, FULL_ADDER, HALF_ADDER, Lesson, METHOD, OVERVIEW, PICTURE, TABLE, bits, page,
};
use crate::gallery::{RUNNING_EXAMPLE, SEVEN_SEGMENT};
use crate::quiz::Question;
use revembed_link::place::{self, Tab};

const TWO_CUBES: &str = "# Two disjoint cubes with one pattern\n.i 3\n.o 1\n000 1\n1-- 1\n.e\n";
const MULTIPLIER: &str =
    "module multiply(\n  input [2:0] a, b,\n  output [5:0] p);\n  assign p = a * b;\nendmodule\n";
const SYNTHESIS: &str = "circuit.method";

pub const ALGORITHM_E: Lesson = Lesson {
    id: "embed",
    title: "Algorithm E: the garbage",
    about: "Number the cases a whole cube at a time.",
    pages: &[
        page(1, TWO_CUBES, Tab::Embedding.with(&[(METHOD, "cube"), (PICTURE, "steps"), ("step.embedding", "2")]), "steps",
            "We know how many garbage bits to use. Algorithm E chooses their values, a whole disjoint cube at a time.\n\n\
             Each pattern has a counter, CNT, with its next free number. The cube {000} takes the number 0. Then CNT is 1, and the four cases of {1--} take 1 to 4, which moves it on to 5.\n\n\
             A case gets CNT plus the worth of its 1s at the dashes. Unlike in ordinary binary, this counts from the left: the dashes are worth 1, 2, 4, 8 and so on.\n\n\
             #100: CNT         = 1\n110: CNT + 1     = 2\n101: CNT     + 2 = 3\n111: CNT + 1 + 2 = 4").lighting("c1--"),
        page(3, TWO_CUBES, Tab::Embedding.with(&[(METHOD, "cube"), (PICTURE, "steps"), ("step.embedding", END)]), "steps verdict",
            "The cases in no row, the [OFF-set|off-set], are a class too, so their cubes come last. Their counter starts at 0 again, because their pattern already sets them apart.\n\n\
             The page then checks that no two cases share a result.").lighting("0"),
        page(0, RUNNING_EXAMPLE, Tab::Embedding.with(&[(METHOD, "cube"), (PICTURE, "steps"), ("step.embedding", "0")]), "steps lines",
            "Here are the disjoint cubes of the table with 32 cases. Press › and watch each colour fill its own range from the left.\n\n\
             The class {101} ends on the number 8, which is why the fourth garbage bit is needed."),
        page(2, TWO_CUBES, Tab::Embedding.with(&[(METHOD, "printed"), (PICTURE, "steps"), ("step.embedding", "2")]), "",
            ">An aside that you may skip. If you go on to read the paper, beware of a misprint: it subtracts CNT where it should add it, and leaves out the OFF-set.\n\n\
             This picture shows that version. The second cube starts one below 0, which on three bits is 7, and goes on with 0, 1, 2. So the cases {000} and {110} both get the number 0, and collide.\n\n\
             Everywhere else, this page uses the corrected algorithm."),
        page(4, ".i 3\n.o 1\n0-1 1\n1-0 1\n.e\n", Tab::Embedding.with(&[(METHOD, "cube"), (PICTURE, "steps"), ("step.embedding", "1")]), "",
            "The first cube has its numbers, and {1-0} is next. Which number does the case {110} get?").lighting("c1-0"),
    ],
    question: || Question::GarbageOf(bits("110")),
};

pub const BENNETT: Lesson = Lesson {
    id: "bennett",
    title: "More lines, or fewer still",
    about: "Two embeddings that bend the rules.",
    pages: &[
        page(
            0,
            AND_TABLE,
            Tab::Embedding.with(&[(METHOD, "bennett"), (PICTURE, "try")]),
            "",
            "There is a way round all the counting. [Bennett's embedding|bennett] keeps a copy of every input as the garbage, so nothing can be forgotten.\n\n\
             Each output gets a [constant|constant] line κ of its own, and is XORed onto it: the line is flipped if the output is 1. With κ = 0, that leaves the output itself.\n\n\
             Here it is for AND. Set a and b to 1, and y becomes 1. Now set κ1 to 1 as well, and y is 0: the same flip, from the other start.",
        ),
        page(
            1,
            FULL_ADDER,
            Tab::Embedding.with(&[(METHOD, "bennett"), (PICTURE, "mapping")]),
            "",
            "This always takes a line for each input and each output. For this adder that is 3 + 2 = 5, where 4 would do.\n\n\
             So the fewest lines are never more than inputs plus outputs, and Bennett's is the method to use when μ is out of reach.",
        ),
        page(
            3,
            RUNNING_EXAMPLE,
            Tab::Embedding.with(&[(METHOD, "coded"), (PICTURE, "code")]),
            "",
            "The table with 32 cases needs 7 lines at the fewest. Yet another kind of embedding, the coded one, takes only 6. How?\n\n\
             The 7 holds when each output comes out on a line of its own. The coded embedding drops that rule. Its 6 bits have two parts. First comes a short word that names the class, and has nothing to do with the digits of its pattern. The rest, shown as dots, numbers the case.\n\n\
             The class {101} gets the word {01}, which leaves four bits for its 9 cases. The class {000} has only 4, so it can afford a longer word.\n\n\
             The price: to get the outputs, the word must be looked up in the tree that you see here.",
        ),
        page(
            2,
            HALF_ADDER,
            TABLE,
            "plain",
            "Bennett's embedding of this function has four lines: κ1 for the carry, κ2 for the sum, then a and b.\n\n\
             They go in as {0 1 1 1}. Which four bits come out?",
        ),
    ],
    question: || Question::Bennett(bits("0111")),
};

pub const DONT_CARES: Lesson = Lesson {
    id: "dont-cares",
    title: "Don't-cares save lines",
    about: "Choose the outputs that nobody needs.",
    pages: &[
        page(0, SEVEN_SEGMENT, OVERVIEW, "classes lines",
            "This function lights the seven strokes of a digit, as on an alarm clock. Four inputs give 16 cases, but only 0 to 9 are digits. The outputs of the other six are [don't-cares|dont-care], written as dashes:\n\n\
             #1000 1111111\n1001 1111011\n1010 -------\n\n\
             The simplest choice is 0 for all of them. But then those six cases form one class, which takes 3 garbage bits: 7 + 3 = 10 lines.").lighting("0000000"),
        page(1, SEVEN_SEGMENT, Tab::Table.with(&[(place::DONT_CARES, "best")]), "lines plain",
            "We may choose better. The ringed values are chosen so that each of the six cases gets a pattern that no other case has.\n\n\
             Now μ is 1. There is no garbage at all, and 7 lines do.\n\n\
             The switch above the table shows both counts, and changes every view."),
        page(2, ".i 2\n.o 2\n00 00\n01 00\n10 0-\n11 0-\n.e\n", TABLE, "plain",
            "In the last two cases of this table, the second output is a don't-care: it is ringed, and may be 0 or 1.\n\n\
             How many lines does the function need with the best choice?"),
    ],
    question: || Question::BestLines,
};

pub const CIRCUIT: Lesson = Lesson {
    id: "circuit",
    title: "Lines against cost",
    about: "What an extra line buys in a circuit.",
    pages: &[
        page(
            0,
            AND_TABLE,
            Tab::Circuit.with(&[(SYNTHESIS, "minimal")]),
            "steps",
            "Back to gates. The page can build a circuit for any small function from [Toffoli gates|toffoli] alone, each of which flips the line with the ⊕ when all lines with a ● are 1.\n\n\
             AND is a single one. Press › to send the circled bits through it; the right edge shows where they will end. Then press a bit on the left to try another case.\n\n\
             Any garbage will do, so a circuit chooses the values that are cheapest. Here they are just a and b.",
        ),
        page(
            1,
            HALF_ADDER,
            Tab::Circuit.with(&[(SYNTHESIS, "bennett")]),
            "steps",
            "This is Bennett's circuit for the carry and the sum of two bits. One gate with two controls makes the carry. Two gates with one control each flip the sum, once for a and once for b, which is their XOR.\n\n\
             The inputs stay untouched on their own lines, so every gate can simply read them. That keeps such circuits cheap.",
        ),
        page(
            4,
            "y = a & b & c\n",
            Tab::Circuit.with(&[(SYNTHESIS, "network")]),
            "steps",
            "A gate with many controls is costly: a quantum computer needs many basic operations for it. A network circuit gets by with two controls a gate, by taking spare lines.\n\n\
             This one is the AND of three inputs. The first gate stores the AND of two on a spare line, and the second uses it. The third repeats the first, which leaves the spare line at 0 again.",
        ),
        page(
            2,
            MULTIPLIER,
            Tab::Circuit.with(&[]),
            "plot",
            "Each point is a circuit that multiplies two 3-bit numbers. Further right means more lines. Higher means a higher cost: more basic operations.\n\n\
             On the fewest lines, the inputs are overwritten while they are still needed, and working round that costs much. Bennett's circuit keeps them. The network circuit also keeps results such as a carry, and so computes each once.\n\n\
             So more lines often buy a lower cost.",
        ),
        page(
            3,
            MULTIPLIER,
            Tab::Circuit.with(&[]),
            "plot",
            "Your quantum computer has 20 qubits. What is the lowest cost at which one of these circuits multiplies on it?",
        ),
    ],
    question: || Question::CheapestOn(20),
};
