//! A small random table from a seed, the same on every machine, with a question on it.

use super::Question;
use super::next_row::Pick;
use fastrand::Rng;
use revembed::pla::{Pla, Row};
use revembed::{Bits, Budget, Cube, Function, Result};
use revembed_draw::split::row_text;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Topic {
    Mu,
    Lines,
    NextRow,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Problem {
    pub source: String,
    pub question: Question,
}

/// Three or four inputs and rows, two outputs, distinct cubes, and at least one overlap.
fn random_table(rng: &mut Rng) -> Pla {
    let (inputs, count) = (rng.u8(3..=4).into(), rng.u8(3..=4));
    loop {
        let row = |_| {
            let mut cube = Cube::full(inputs);
            (0..inputs).for_each(|input| cube.set(input, (rng.u8(..5) < 3).then(|| rng.bool())));
            Row::new(cube, Bits::from_number(2, rng.u8(1..=3).into()))
        };
        let rows: Vec<Row> = (0..count).map(row).collect();
        let mut pairs = (0..rows.len())
            .flat_map(|a| (0..a).map(move |b| (a, b)))
            .map(|(a, b)| (&rows[a].cube, &rows[b].cube));
        if rows.iter().all(|row| row.cube.dimension() < inputs)
            && pairs.clone().all(|(a, b)| a != b)
            && pairs.any(|(a, b)| a.overlaps(b))
        {
            return Pla::new(inputs, 2, rows);
        }
    }
}

pub fn problem(seed: u32, topic: Topic, budget: &Budget) -> Result<Problem> {
    let mut rng = Rng::with_seed(seed.into());
    let table = random_table(&mut rng);
    let source = table.rows.iter().map(|row| row_text(row) + "\n").collect();
    let question = match topic {
        Topic::Mu => Question::Mu,
        Topic::Lines => Question::Lines,
        Topic::NextRow => {
            // Mostly a split, as a cube that overlaps nothing teaches little.
            let all = Pick::all(&Function::from(table), budget)?;
            let any_step = rng.u8(..4) == 0;
            let fitting: Vec<usize> = (1..all.len())
                .filter(|&at| any_step || all[at].splits())
                .collect();
            Question::NextRow {
                picks: fitting[rng.u32(..fitting.len() as u32) as usize],
            }
        }
    };
    Ok(Problem { source, question })
}
