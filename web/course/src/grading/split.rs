//! Algorithm D with the student's choices: any finished cube that overlaps c may be split first.

use crate::grading::{Comment, Standing, check_size, too_large};
use revembed::dsop::Step;
use revembed::pla::Row;
use revembed::{Bits, Budget, Cube, Function, Result};
use revembed_draw::split::{opposed_literal, parts};
use serde::{Deserialize, Serialize};
use std::fmt;
use std::str::FromStr;

const MOST_ROWS: usize = 32;

/// The most inputs that a Karnaugh map shows.
pub const MAPPED_INPUTS: usize = 6;

/// The role of a cube in a step of Algorithm D.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Part {
    Picked,
    Overlapping,
    Both,
    OnlyPicked,
    OnlyOverlapping,
}

impl Part {
    /// In the order of [`parts`].
    pub const ALL: [Self; 5] = [
        Self::Picked,
        Self::Overlapping,
        Self::Both,
        Self::OnlyPicked,
        Self::OnlyOverlapping,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Picked => "c",
            Self::Overlapping => "c′",
            Self::Both => "both",
            Self::OnlyPicked => "only c",
            Self::OnlyOverlapping => "only c′",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Move {
    /// The row of P′ that c overlaps, or none.
    Pick(Option<usize>),
    Mark(Bits, Part),
}

/// The parts that squares are marked with, and the letter for each in a link.
pub const MARKED_PARTS: [(Part, char); 3] = [
    (Part::Both, 'b'),
    (Part::OnlyPicked, 'c'),
    (Part::OnlyOverlapping, 'd'),
];

/// Written with dots between: `p` and any row for a pick, and a brush's letter and a case for a mark.
#[derive(Clone, Default, PartialEq)]
pub struct Moves(pub Vec<Move>);

impl fmt::Display for Moves {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let word = |next: &Move| match next {
            Move::Pick(None) => "p".into(),
            Move::Pick(Some(row)) => format!("p{row}"),
            Move::Mark(case, part) => {
                let brush = MARKED_PARTS.iter().filter(|brush| brush.0 == *part);
                String::from_iter(brush.map(|(_, letter)| format!("{letter}{case}")))
            }
        };
        f.write_str(&Vec::from_iter(self.0.iter().map(word)).join("."))
    }
}

impl FromStr for Moves {
    type Err = ();

    fn from_str(text: &str) -> std::result::Result<Self, ()> {
        let next = |word: &str| match word.split_at_checked(1)? {
            ("p", "") => Some(Move::Pick(None)),
            ("p", row) => Some(Move::Pick(Some(row.parse().ok()?))),
            (letter, case) => {
                let (part, _) = MARKED_PARTS
                    .iter()
                    .find(|brush| letter.starts_with(brush.1))?;
                Some(Move::Mark(case.parse().ok()?, *part))
            }
        };
        text.split('.')
            .map(next)
            .collect::<Option<_>>()
            .map(Self)
            .ok_or(())
    }
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Board {
    pub input_names: Vec<String>,
    /// c comes first.
    pub todo: Vec<Row>,
    pub done: Vec<Row>,
    /// Where c′ stands in P′, while its parts are being marked.
    pub meeting: Option<usize>,
    pub marks: Vec<(Bits, Part)>,
    /// The split that was finished last.
    pub split: Option<Step>,
    pub comment: Comment,
}

/// What is said of a right move, or of a wrong one.
type Outcome = std::result::Result<String, String>;

impl Board {
    /// Why `cube` shares no case with `other`.
    fn clash(&self, cube: &Cube, other: &Cube) -> Option<String> {
        let (input, value) = opposed_literal(cube, other)?;
        let name = &self.input_names[input];
        Some(format!(
            "{cube} has {name} = {} and {other} has {name} = {}",
            u8::from(value),
            u8::from(!value)
        ))
    }

    fn pick(&mut self, position: Option<usize>) -> Outcome {
        let c = self.todo[0].cube.clone();
        let Some(other) = position.and_then(|position| self.done.get(position)) else {
            if let Some(shared) = self.done.iter().find_map(|row| row.cube.intersection(&c)) {
                return Err(format!(
                    "Look again: the case {} is in {c} and in a finished cube too.",
                    shared.value()
                ));
            }
            self.done.push(self.todo.remove(0));
            return Ok(format!(
                "Right: {c} overlaps nothing, so it moves to P′ whole."
            ));
        };
        if let Some(clash) = self.clash(&c, &other.cube) {
            return Err(format!("Those two share no case: {clash}."));
        }
        (self.meeting, self.split) = (position, None);
        Ok(format!("Right: {c} overlaps {}.", other.cube))
    }

    fn mark(&mut self, position: usize, case: &Bits, part: Part) -> Outcome {
        let (c, other) = (self.todo[0].cube.clone(), self.done[position].cube.clone());
        let (right, place) = match (c.contains(case), other.contains(case)) {
            (true, true) => (Some(Part::Both), format!("both c = {c} and c′ = {other}")),
            (true, false) => (
                Some(Part::OnlyPicked),
                format!("c = {c}, but not c′ = {other}"),
            ),
            (false, true) => (
                Some(Part::OnlyOverlapping),
                format!("c′ = {other}, but not c = {c}"),
            ),
            (false, false) => (None, format!("neither c = {c} nor c′ = {other}")),
        };
        if right != Some(part) {
            return Err(format!(
                "That is not “{}”: the case {case} fits {place}.",
                part.name()
            ));
        }
        self.marks.retain(|(marked, _)| marked != case);
        self.marks.push((case.clone(), part));
        let size = |cube: &Cube| 1usize << cube.dimension();
        let all = size(&c) + size(&other) - c.intersection(&other).as_ref().map_or(0, size);
        Ok(match all - self.marks.len() {
            0 => self.cut(position),
            left => format!("Yes, {case} fits {place}. Still to mark: {left}."),
        })
    }

    fn cut(&mut self, position: usize) -> String {
        self.split = Step::split(self.todo.remove(0), position, self.done[position].clone());
        (self.meeting, self.marks) = (None, Vec::new());
        if let Some([_, _, both, only_picked, only_overlapping]) = self.split.as_ref().map(parts) {
            self.done[position] = both[0].clone();
            self.done.extend_from_slice(only_overlapping);
            self.todo.splice(..0, only_picked.iter().cloned());
        }
        "All marked. The shared part and any rest of c′ are now in P′. Any rest of c is back in P."
            .into()
    }

    fn play(&mut self, next: &Move) {
        let outcome = match (next, self.meeting) {
            _ if self.todo.is_empty() => return,
            (Move::Pick(position), None) => self.pick(*position),
            (Move::Mark(case, part), Some(position)) if case.len() == self.input_names.len() => {
                self.mark(position, case, *part)
            }
            _ => return,
        };
        self.comment = match outcome {
            Ok(_) if self.todo.is_empty() => Comment(
                Standing::Solved,
                "Done. P is empty, and no two cubes of P′ share a case.".into(),
            ),
            Ok(praise) => Comment(Standing::Open, praise),
            Err(why) => Comment(Standing::Wrong, why),
        };
    }
}

/// The board after `moves`, of which the wrong ones change nothing.
pub fn judge(function: &Function, moves: &[Move], budget: &Budget) -> Result<Board> {
    check_size(function, MAPPED_INPUTS)?;
    let todo = function.cover(budget)?.rows.clone();
    if todo.len() > MOST_ROWS {
        return Err(too_large(format!("{MOST_ROWS} rows")));
    }
    let comment = match todo.is_empty() {
        true => Comment(
            Standing::Solved,
            "This function is 0 everywhere, so there is no cube to move.".into(),
        ),
        false => Comment(Standing::Open, "P holds the table, and P′ is empty.".into()),
    };
    let mut board = Board {
        input_names: function.input_names().into(),
        todo,
        done: Vec::new(),
        meeting: None,
        marks: Vec::new(),
        split: None,
        comment,
    };
    moves.iter().for_each(|next| board.play(next));
    Ok(board)
}
