//! Output BDDs from the rows of a table.
//!
//! The cubes are sorted as a trie over the levels, and each output is folded up that trie. Rows
//! that share a prefix share its work, and most operations are on small diagrams near the bottom.

use crate::Result;
use crate::bdd::{Bdd, Node};
use crate::function::pla::{Combine, Pla};

/// A cube as its literals `2 · level + value`, ascending.
type Literals = Vec<u32>;

pub(super) fn build(bdd: &mut Bdd, pla: &Pla, level_of: &[usize]) -> Result<Vec<Node>> {
    let mut rows: Vec<(Literals, usize)> = Vec::with_capacity(pla.rows.len());
    for (index, row) in pla
        .rows
        .iter()
        .enumerate()
        .filter(|(_, row)| row.pattern.any())
    {
        let code = |(input, value): (usize, bool)| 2 * level_of[input] as u32 + u32::from(value);
        let mut literals = Vec::with_capacity(row.cube.care().count_ones());
        literals.extend(row.cube.literals().map(code));
        literals.sort_unstable();
        rows.push((literals, index));
    }
    rows.sort_unstable();
    let mut cubes_of: Vec<Vec<&[u32]>> = vec![Vec::new(); pla.outputs()];
    for (literals, index) in rows.iter().rev() {
        pla.rows[*index]
            .pattern
            .ones()
            .for_each(|output| cubes_of[output].push(literals));
    }
    let output = |cubes: &Vec<&[u32]>| {
        Ok(fold(bdd, cubes, pla.combine == Combine::Xor)?.negate_if(pla.combine == Combine::Nor))
    };
    cubes_of.iter().map(output).collect()
}

/// The sum of `cubes`, which are sorted descending, so that each branch of the trie is added to
/// a sum that starts no higher than it does.
fn fold(bdd: &mut Bdd, cubes: &[&[u32]], exclusive: bool) -> Result<Node> {
    let add = |bdd: &mut Bdd, a, b| {
        if exclusive {
            bdd.xor(a, b)
        } else {
            bdd.or(a, b)
        }
    };
    // `sums[d]` is the sum of the finished branches below the first `d` literals of `path`.
    let mut sums = vec![bdd.zero()];
    let mut path: &[u32] = &[];
    for next in cubes.iter().map(Some).chain([None]) {
        let cube = next.copied().unwrap_or_default();
        let shared = path.iter().zip(cube).take_while(|(a, b)| a == b).count();
        for depth in (shared..path.len()).rev() {
            let level = (path[depth] / 2) as usize;
            let (mut low, mut high) = bdd.cofactors(sums[depth], level);
            let side = if path[depth] % 2 == 1 {
                &mut high
            } else {
                &mut low
            };
            *side = add(bdd, *side, sums[depth + 1])?;
            sums[depth] = bdd.node(level, low, high)?;
        }
        sums.truncate(shared + 1);
        sums.resize(cube.len() + 1, bdd.zero());
        if next.is_some() {
            sums[cube.len()] = add(bdd, sums[cube.len()], bdd.one())?;
        }
        path = cube;
    }
    Ok(sums[0])
}
