//! Cubes whose XOR is right on some given rows, and may be anything elsewhere.
//!
//! A decision tree parts the rows until each leaf has one value. Every node is a cube, and the cheapest
//! set of nodes is taken that lies an odd number of times above just the leaves of 1.

use crate::{Bits, Meter, Result};

/// The most uneven split counts as this part of the mixture before it.
const UNEVENNESS_SHARE: u64 = 2;

enum Node {
    Leaf(bool),
    /// The place that it asks for, and the first of its two children.
    Split(usize, usize),
}

/// The place that leaves the two values least mixed, by Gini's measure. An uneven split counts
/// against it, since a deep tree makes gates of many controls.
fn best_split(rows: &[usize], states: &[Bits], values: &[bool], left_out: usize) -> Option<usize> {
    let (mut set, mut all) = (vec![[0u64; 2]; states[0].len()], [0u64; 2]);
    for &row in rows {
        let value = usize::from(values[row]);
        all[value] += 1;
        states[row].ones().for_each(|place| set[place][value] += 1);
    }
    let mixture = |[zeros, ones]: [u64; 2]| (1024 * zeros * ones).checked_div(zeros + ones);
    let score = |place: usize| {
        let (high, low) = (set[place], [all[0] - set[place][0], all[1] - set[place][1]]);
        let unevenness = (high[0] + high[1]).abs_diff(low[0] + low[1]) * mixture(all)?
            / (UNEVENNESS_SHARE * rows.len() as u64);
        Some((mixture(high)? + mixture(low)? + unevenness, place))
    };
    let places = (0..set.len()).filter(|&place| place != left_out && !all.contains(&0));
    places.filter_map(score).min().map(|(_, place)| place)
}

/// Each cube is a list of places with their values, without `left_out`. Rows that differ only there
/// must have one value.
pub(super) fn cubes(
    states: &[Bits],
    values: &[bool],
    left_out: usize,
    meter: &mut Meter,
) -> Result<Vec<Vec<(usize, bool)>>> {
    let (mut nodes, mut parts) = (Vec::new(), vec![(Vec::from_iter(0..states.len()), 0)]);
    while let Some((rows, depth)) = parts.get_mut(nodes.len()).map(std::mem::take) {
        meter.round(rows.len() * states[0].len())?;
        let split = best_split(&rows, states, values, left_out);
        nodes.push((
            split.map_or(Node::Leaf(values[rows[0]]), |place| {
                Node::Split(place, parts.len())
            }),
            depth,
        ));
        if let Some(place) = split {
            let (high, low) = rows.into_iter().partition(|&row| states[row].get(place));
            parts.extend([(low, depth + 1), (high, depth + 1)]);
        }
    }
    // For each node, the price of all below it if the cubes down to it XOR to 0, and if they XOR to 1.
    let mut below = vec![[0u64; 2]; nodes.len()];
    let with_own = |below: &[[u64; 2]], at: usize, above: usize| {
        let (kept, flipped) = (below[at][above], below[at][1 - above] + 1 + nodes[at].1);
        (kept.min(flipped), flipped < kept)
    };
    for at in (0..nodes.len()).rev() {
        below[at] = [0, 1].map(|above| match nodes[at].0 {
            Node::Leaf(value) => u64::from(usize::from(value) != above) << 40,
            Node::Split(_, low) => {
                with_own(&below, low, above).0 + with_own(&below, low + 1, above).0
            }
        });
    }
    let (mut cubes, mut pending) = (Vec::new(), vec![(0, 0, Vec::new())]);
    while let Some((at, above, cube)) = pending.pop() {
        let (_, is_taken) = with_own(&below, at, above);
        if let Node::Split(place, low) = nodes[at].0 {
            let child = |value: bool| [&cube[..], &[(place, value)]].concat();
            pending.extend([false, true].map(|value| {
                (
                    low + usize::from(value),
                    above ^ usize::from(is_taken),
                    child(value),
                )
            }));
        }
        cubes.extend(is_taken.then_some(cube));
    }
    Ok(cubes)
}
