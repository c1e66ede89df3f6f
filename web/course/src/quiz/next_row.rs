//! Predicting a step of Algorithm D.

use super::AnswerKey;
use revembed::dsop::Trace;
use revembed::pla::Row;
use revembed::{Budget, Error, Function, Result};
use revembed_draw::split::{parts, row_text};

/// Algorithm D just after it has picked a cube.
pub(super) struct Pick {
    picked: Row,
    done: Vec<Row>,
    /// The row of P′ that the step splits, if it splits one.
    split: Option<Row>,
    /// What the step writes into P′: c itself, or the intersection and then the rest of c′.
    written: Vec<Row>,
}

impl Pick {
    /// Every pick of a run on a small function.
    pub fn all(function: &Function, budget: &Budget) -> Result<Vec<Self>> {
        let trace = Trace::record(&*function.cover(budget)?, budget)?;
        let pick = |before: usize| {
            let step = trace.step(before + 1)?;
            let [picked, overlapping, both, _, only_overlapping] = parts(&step);
            Some(Self {
                picked: picked[0].clone(),
                done: trace.done(before, 0..usize::MAX),
                split: overlapping.first().cloned(),
                written: match overlapping {
                    [] => picked.to_vec(),
                    _ => [both, only_overlapping].concat(),
                },
            })
        };
        Ok((0..).map_while(pick).collect())
    }

    pub fn after(function: &Function, picks: usize, budget: &Budget) -> Result<Self> {
        let pick = Self::all(function, budget)?.into_iter().nth(picks);
        pick.ok_or_else(|| Error::Invalid("Algorithm D has ended before this step".into()))
    }

    pub fn splits(&self) -> bool {
        self.split.is_some()
    }

    pub fn givens(&self) -> Vec<(String, String)> {
        let done: Vec<String> = self.done.iter().map(row_text).collect();
        vec![
            ("Picked from P: c".into(), row_text(&self.picked)),
            ("Finished: P′".into(), done.join("\n")),
        ]
    }

    pub fn key(&self) -> AnswerKey {
        let answers: Vec<String> = self.written.iter().map(row_text).collect();
        let (answer, cube) = (&answers[0], &self.written[0].cube);
        let Some(other) = &self.split else {
            return AnswerKey {
                solution: format!(
                    "c has an opposite digit to every finished cube, so it overlaps none and D writes {answer} as it is."
                ),
                answers,
                mistakes: Vec::new(),
                hint: "Look for an overlap first. Two cubes share no case if one has 0 where the other has 1.",
            };
        };
        let not_ored =
            "The cube is right. Its cases lie in both rows, so it gets the OR of their patterns.";
        let mut mistakes = vec![
            (format!("{cube} {}", self.picked.pattern), not_ored),
            (format!("{cube} {}", other.pattern), not_ored),
            (cube.to_string(), "The cube is right. Add its pattern."),
            (
                row_text(&self.picked),
                "c overlaps a finished cube, so it cannot move as it is.",
            ),
        ];
        let not_first = "c does overlap that row too, but D takes the first one in P′.";
        for row in self.done.iter().filter(|row| row.cube != other.cube) {
            if let Some(shared) = row.cube.intersection(&self.picked.cube) {
                let mut pattern = row.pattern.clone();
                pattern |= &self.picked.pattern;
                mistakes.push((format!("{shared} {pattern}"), not_first));
            }
        }
        let back_to_p = "That piece of c goes back to P, not into P′.";
        for piece in self.picked.cube.minus(&other.cube) {
            mistakes.push((format!("{piece} {}", self.picked.pattern), back_to_p));
        }
        for (input, value) in self
            .picked
            .cube
            .literals()
            .filter(|&(input, _)| other.cube.get(input).is_none())
        {
            let mut piece = other.cube.clone();
            piece.set(input, Some(!value));
            mistakes.push((format!("{piece} {}", other.pattern), "That lies in c′ alone, but it overlaps a piece that is cut off before it. D cuts c′ at its dashes from the left, and each cut divides only the half that the last one left."));
        }
        let rest = match &answers[1..] {
            [] => String::new(),
            rest => format!(" What is left of that row stays too: {}.", rest.join(", ")),
        };
        AnswerKey {
            solution: format!(
                "The first finished row that c overlaps is {}. In its place D writes {answer}: the part in both, with the OR of their patterns.{rest}",
                row_text(other)
            ),
            answers,
            mistakes,
            hint: "Find the first row of P′ that c overlaps. For the part in both, a digit wins over a dash in each column.",
        }
    }
}
