//! Examples, random functions and a brute force that shares no code with the algorithms.

mod circuits;
mod files;

pub use circuits::*;
pub use files::*;

use revembed::pla::{Combine, Pla, Row};
use revembed::{BigUint, Bits, Cube};
use std::collections::BTreeMap;

/// A table from rows such as `"1-0 01"`.
pub fn pla(rows: &[&str]) -> Pla {
    let row = |text: &&str| {
        let (cube, pattern) = text.split_once(' ').unwrap();
        Row::new(cube.parse().unwrap(), pattern.parse().unwrap())
    };
    let rows: Vec<Row> = rows.iter().map(row).collect();
    Pla::new(rows[0].cube.width(), rows[0].pattern.len(), rows)
}

pub fn running_example() -> Pla {
    pla(&[
        "1--0- 100",
        "00--- 010",
        "11--1 001",
        "-10-- 001",
        "10-1- 101",
        "11-10 101",
    ])
}

/// The example on which Algorithm H is too low.
pub fn under_approximation() -> Pla {
    pla(&[
        "00-1- 001",
        "00010 001",
        "1111- 001",
        "---1- 010",
        "1---1 011",
        "1---0 011",
    ])
}

pub fn all_inputs(n: usize) -> impl Iterator<Item = Bits> {
    (0..1u64 << n).map(move |value| Bits::from_number(n, value))
}

/// Every function with 1 ≤ n ≤ 3 and 1 ≤ m ≤ 2, as its truth table.
pub fn all_small_functions() -> impl Iterator<Item = Pla> {
    (1..=3)
        .flat_map(|n| (1..=2).map(move |m| (n, m)))
        .flat_map(|(n, m)| {
            (0..1u64 << (m << n)).map(move |table| {
                let row = |(at, input): (usize, Bits)| {
                    Row::new(
                        Cube::minterm(&input),
                        Bits::from_number(m, table >> (at * m)),
                    )
                };
                Pla::new(n, m, all_inputs(n).enumerate().map(row).collect())
            })
        })
}

/// Up to 8 inputs, 6 outputs and 14 rows: overlapping, empty or constant, mostly ORed.
pub fn random_pla(seed: u64) -> Pla {
    let mut rng = fastrand::Rng::with_seed(seed);
    let (n, m, rows) = (rng.usize(1..=8), rng.usize(1..=6), rng.usize(0..=14));
    let mut pla = random_rows(&mut rng, n, m, rows);
    pla.combine = [Combine::Xor, Combine::Nor]
        .get(rng.usize(..8))
        .copied()
        .unwrap_or(Combine::Or);
    pla
}

pub fn random_rows(rng: &mut fastrand::Rng, n: usize, m: usize, rows: usize) -> Pla {
    let (fixed, on) = (rng.u8(1..=9), rng.u8(1..=6));
    let row = |_| {
        let mut cube = Cube::full(n);
        (0..n).for_each(|input| cube.set(input, (rng.u8(..10) < fixed).then(|| rng.bool())));
        Row::new(cube, Bits::from_fn(m, |_| rng.u8(..10) < on))
    };
    Pla::new(n, m, (0..rows).map(row).collect())
}

/// f(`input`), one literal at a time.
pub fn brute_value(pla: &Pla, input: &Bits) -> Bits {
    let holds = |row: &&Row| (0..input.len()).all(|i| row.cube.get(i) != Some(!input.get(i)));
    let rows: Vec<&Row> = pla.rows.iter().filter(holds).collect();
    Bits::from_fn(pla.outputs(), |output| {
        let hits = rows.iter().filter(|row| row.pattern.get(output)).count();
        match pla.combine {
            Combine::Or => hits > 0,
            Combine::Xor => hits % 2 == 1,
            Combine::Nor => hits == 0,
            other => unimplemented!("{other:?}"),
        }
    })
}

/// The size of every class.
pub fn brute_histogram(pla: &Pla) -> BTreeMap<Bits, BigUint> {
    let mut classes = BTreeMap::new();
    for input in all_inputs(pla.inputs()) {
        *classes.entry(brute_value(pla, &input)).or_default() += 1u8;
    }
    classes
}
