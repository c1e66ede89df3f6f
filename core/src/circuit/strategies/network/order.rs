//! An order of the blocks in which few are needed at any one time.

use super::blocks::Blocks;

/// The blocks that the outputs need, depth first, given the blocks that each one reads.
fn depth_first(blocks: &Blocks, reads: &[Vec<usize>]) -> Vec<usize> {
    let outputs = (0..reads.len())
        .rev()
        .filter(|&at| blocks.list[at].output.is_some());
    let mut pending = Vec::from_iter(outputs.map(|at| (at, false)));
    let (mut is_met, mut order) = (vec![false; reads.len()], Vec::new());
    while let Some((block, is_ready)) = pending.pop() {
        if is_ready {
            order.push(block);
        } else if !std::mem::replace(&mut is_met[block], true) {
            pending.push((block, true));
            pending.extend(reads[block].iter().map(|&read| (read, false)));
        }
    }
    order
}

/// `order`, but a block comes as soon as it can if it is the last to need another.
fn hastened(order: &[usize], reads: &[Vec<usize>]) -> Vec<usize> {
    let mut readers = vec![Vec::new(); reads.len()];
    for &block in order {
        reads[block]
            .iter()
            .for_each(|&read| readers[read].push(block));
    }
    let mut missing = Vec::from_iter(reads.iter().map(Vec::len));
    let mut waiting = Vec::from_iter(readers.iter().map(Vec::len));
    let (mut pending, mut is_done, mut done) = (
        Vec::from_iter(order.iter().rev().copied()),
        vec![false; reads.len()],
        Vec::new(),
    );
    while let Some(block) = pending.pop() {
        if std::mem::replace(&mut is_done[block], true) {
            continue;
        }
        done.push(block);
        readers[block]
            .iter()
            .for_each(|&reader| missing[reader] -= 1);
        reads[block].iter().for_each(|&read| waiting[read] -= 1);
        let nearly_spent = reads[block].iter().filter(|&&read| waiting[read] == 1);
        let affected = nearly_spent.chain([&block]).flat_map(|&own| &readers[own]);
        let frees_one = |&&reader: &&usize| {
            missing[reader] == 0 && reads[reader].iter().any(|&read| waiting[read] == 1)
        };
        pending.extend(affected.filter(frees_one));
    }
    done
}

/// The same in that order, without the blocks that no output needs.
pub(super) fn narrowed(blocks: &Blocks) -> Blocks {
    let (n, reads) = (blocks.inputs, blocks.reads());
    let order = hastened(&depth_first(blocks, &reads), &reads);
    let mut number = Vec::from_iter(0..n + reads.len());
    (0..order.len()).for_each(|at| number[n + order[at]] = n + at);
    let renumbered = |&at: &usize| {
        let mut block = blocks.list[at].clone();
        for sum in block.products.iter_mut().flatten().chain([&mut block.sum]) {
            sum.terms.iter_mut().for_each(|term| *term = number[*term]);
            sum.terms.sort_unstable();
        }
        block
    };
    Blocks {
        list: order.iter().map(renumbered).collect(),
        ..*blocks
    }
}
