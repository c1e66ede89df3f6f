//! Questions for students. The real algorithms find each answer, and a wrong one is compared with
//! what the usual mistakes would give, to say which it was.

mod counting;
mod embedding;
mod next_row;
mod practice;
mod reduction;

pub use practice::{Problem, Topic, problem};
pub use reduction::{Reduction, reduce};

use revembed::{Bits, Budget, Error, Pattern, Result};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Question {
    ClassSize(Pattern),
    Mu,
    /// μ as Algorithm H has it.
    EstimatedMu,
    Garbage,
    Lines,
    /// The lines of a small function with the best choice for its don't-cares.
    BestLines,
    /// The size of a class, counted on its diagram.
    Counted(Pattern),
    /// The lowest cost of a circuit on at most this many lines.
    CheapestOn(usize),
    /// A row that Algorithm D writes into P′ after this many picks.
    NextRow {
        picks: usize,
    },
    /// The garbage, as a number, that Algorithm E gives this input.
    GarbageOf(Bits),
    /// What Bennett's embedding makes of these constants and inputs.
    Bennett(Bits),
    /// The garbage of what [`reduce`] makes of the text, which is a formula.
    ReducedGarbage,
    /// The outputs for this input, of a function that is given as a circuit.
    Run(Bits),
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Feedback {
    /// What went wrong; `None` for a right answer.
    pub mistake: Option<String>,
    /// The answer, worked out.
    pub solution: String,
}

/// The right answer to a question, and the wrong ones that have a known cause.
struct AnswerKey {
    /// Any of them will do, or several with commas between.
    answers: Vec<String>,
    solution: String,
    mistakes: Vec<(String, &'static str)>,
    /// For any other wrong answer.
    hint: &'static str,
}

const MU_FOR_GARBAGE: &str =
    "That is μ. The garbage is the number of bits that tell μ cases apart.";

impl AnswerKey {
    fn new(answer: impl ToString, solution: String, hint: &'static str) -> Self {
        Self {
            answers: vec![answer.to_string()],
            solution,
            mistakes: Vec::new(),
            hint,
        }
    }

    /// Adds a wrong answer with its cause. Of two that are equal, the earlier counts.
    fn mistake(mut self, answer: impl ToString, cause: &'static str) -> Self {
        self.mistakes.push((answer.to_string(), cause));
        self
    }

    /// The same, but in front of all others.
    fn first_mistake(mut self, answer: impl ToString, cause: &'static str) -> Self {
        self.mistakes.insert(0, (answer.to_string(), cause));
        self
    }
}

/// Spaces, capitals and the kind of dash make no difference to an answer.
fn plain(answer: &str) -> String {
    answer
        .replace(char::is_whitespace, "")
        .replace(['–', '—', '−'], "-")
        .to_ascii_lowercase()
}

/// Judges `answer` to a question about the function in `text`.
pub fn check(text: &str, question: &Question, answer: &str, budget: &Budget) -> Result<Feedback> {
    let answer = plain(answer);
    if answer.is_empty() {
        return Err(Error::Invalid("Type an answer first.".into()));
    }
    let text = match question {
        Question::ReducedGarbage => &reduce(text, Reduction::OneOutput)?,
        _ => text,
    };
    let function = &revembed::read(text, None)?.function;
    let classes = || counting::Classes::of(function, budget);
    let key = match question {
        Question::ClassSize(pattern) => classes()?.size(pattern),
        Question::Mu => classes()?.mu(),
        Question::EstimatedMu => classes()?.estimated_mu(),
        Question::Garbage => classes()?.garbage(),
        Question::Lines => classes()?.lines(),
        Question::BestLines => counting::best_lines(function, budget)?,
        Question::Counted(pattern) => counting::on_diagram(function, pattern, budget)?,
        Question::CheapestOn(lines) => embedding::cheapest_on(function, *lines, budget)?,
        Question::NextRow { picks } => next_row::Pick::after(function, *picks, budget)?.key(),
        Question::GarbageOf(input) => embedding::garbage_of(function, input, budget)?,
        Question::Bennett(bits) => embedding::bennett(function, bits, budget)?,
        Question::Run(input) => embedding::run(text, input)?,
        Question::ReducedGarbage => reduction::garbage(function, budget)?,
    };
    let is_right = |part: &str| key.answers.iter().any(|right| plain(right) == part);
    let cause = |part: &str| {
        let slip = key.mistakes.iter().find(|(wrong, _)| plain(wrong) == part);
        slip.map_or(key.hint, |&(_, cause)| cause).into()
    };
    Ok(Feedback {
        mistake: answer.split(',').find(|part| !is_right(part)).map(cause),
        solution: key.solution,
    })
}

/// What a student needs to see for the question, as titled blocks of text.
pub fn givens(text: &str, question: &Question, budget: &Budget) -> Result<Vec<(String, String)>> {
    match question {
        Question::NextRow { picks } => {
            let function = revembed::read(text, None)?.function;
            Ok(next_row::Pick::after(&function, *picks, budget)?.givens())
        }
        _ => Ok(vec![("The function".into(), text.trim_end().into())]),
    }
}
