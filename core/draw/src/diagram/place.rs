//! Gives each item of ordered rows its x (Sugiyama's third phase).
//!
//! Each item's target is the mean of its neighbours. Items of a row that would then overlap
//! are pooled into a block, which sits at the mean of its members' targets.

use super::order::Layers;

const ROUNDS: usize = 40;

/// The room that an item needs on either side of its x.
#[derive(Clone, Copy)]
pub(super) struct Room {
    pub left: f64,
    pub right: f64,
}

impl Room {
    pub fn on_both_sides(width: f64) -> Self {
        Self {
            left: width,
            right: width,
        }
    }
}

/// The x of every item; the leftmost room starts at 0.
pub(super) fn place(layers: &Layers, rooms: &[Room]) -> Vec<f64> {
    let mut x = vec![0.0; layers.items()];
    for round in 0..ROUNDS {
        let mut rows: Vec<&Vec<usize>> = layers.rows.iter().collect();
        if round % 2 == 1 {
            rows.reverse();
        }
        for row in rows {
            let target = |&item: &usize| {
                let neighbours = layers.above[item].iter().chain(&layers.below[item]);
                neighbours.clone().map(|&other| x[other]).sum::<f64>()
                    / neighbours.count().max(1) as f64
            };
            let targets: Vec<f64> = row.iter().map(target).collect();
            place_row(row, &targets, rooms, &mut x);
        }
    }
    let left = x
        .iter()
        .zip(rooms)
        .map(|(x, room)| x - room.left)
        .fold(f64::INFINITY, f64::min);
    x.iter().map(|x| x - left).collect()
}

fn place_row(row: &[usize], targets: &[f64], rooms: &[Room], x: &mut [f64]) {
    // A block is its members' total distance to their targets from the tightly packed row, and their number.
    let mut blocks: Vec<(f64, usize)> = Vec::new();
    let mut end = 0.0;
    for (&item, target) in row.iter().zip(targets) {
        x[item] = end + rooms[item].left;
        end = x[item] + rooms[item].right;
        let (mut total, mut members) = (target - x[item], 1);
        while let Some(left) = blocks.pop_if(|left| left.0 / left.1 as f64 > total / members as f64)
        {
            (total, members) = (total + left.0, members + left.1);
        }
        blocks.push((total, members));
    }
    let shifts = blocks
        .iter()
        .flat_map(|&(total, members)| std::iter::repeat_n(total / members as f64, members));
    row.iter()
        .zip(shifts)
        .for_each(|(&item, shift)| x[item] += shift);
}
