//! Algorithm E at one of its steps.

use crate::paging::Excerpt;
use crate::{Job, Session};
use revembed::embed::algorithm_e::{AlgorithmE, Numbering, Variant};
use revembed::{BigUint, Cube, Pattern, Result};
use serde::{Deserialize, Serialize};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct At {
    pub variant: Variant,
    /// How many cubes are done.
    pub step: usize,
    pub cube_page: usize,
    pub count_page: usize,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Span {
    pub from: String,
    pub to: String,
    /// Where it starts and ends among all garbage values, in thousandths.
    pub place: [u32; 2],
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Numbered {
    pub cube: Cube,
    pub pattern: Pattern,
    pub size: String,
    /// CNT before this cube.
    pub count: String,
    pub spans: Vec<Span>,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Moment {
    pub step: usize,
    pub latest: Option<Numbered>,
    /// The next step whose pattern already has a count.
    pub next_offset: Option<usize>,
    pub cubes: Excerpt<Numbered>,
    pub counts: Excerpt<(Pattern, String)>,
}

fn numbered(ranges: &AlgorithmE, step: &Numbering) -> Numbered {
    let thousandths =
        |value: &BigUint| u32::try_from(value * 1000u32 / ranges.modulus()).unwrap_or(1000);
    let span = |(from, to): (BigUint, BigUint)| Span {
        place: [thousandths(&from), thousandths(&(&to + 1u8))],
        from: from.to_string(),
        to: to.to_string(),
    };
    Numbered {
        cube: step.cube.clone(),
        pattern: step.pattern.clone(),
        size: step.cube.size().to_string(),
        count: step.count.to_string(),
        spans: ranges.values(step).into_iter().map(span).collect(),
    }
}

impl Job for At {
    type Output = Moment;

    fn run(self, session: &Session) -> Result<Moment> {
        let ranges = super::algorithm_e(session, self.variant)?;
        let steps = ranges.steps();
        let step = self.step.min(steps.len());
        let counts = ranges.counts(step);
        let offset = steps[step..]
            .iter()
            .position(|next| next.count != BigUint::ZERO);
        Ok(Moment {
            step,
            latest: steps[..step].last().map(|latest| numbered(&ranges, latest)),
            next_offset: offset.map(|ahead| step + ahead + 1),
            cubes: Excerpt::of(self.cube_page, steps, |step| numbered(&ranges, step)),
            counts: Excerpt::new(self.count_page, counts.len(), |rows| {
                let shown = counts.iter().take(rows.end).skip(rows.start);
                shown
                    .map(|(pattern, count)| (pattern.clone(), count.to_string()))
                    .collect()
            }),
        })
    }
}
