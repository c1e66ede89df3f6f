//! Fewer and larger blocks, which take fewer lines and wider gates.
//!
//! A block is multiplied out into its readers if that adds few Toffoli gates. This plays the part of
//! the lookup tables in M. Soeken, M. Roetteler, N. Wiebe and G. De Micheli, "LUT-Based Hierarchical
//! Reversible Logic Synthesis", IEEE Transactions on Computer-Aided Design 38(9), 2019.

use super::blocks::{Block, Blocks};
use super::order::narrowed;
use crate::circuit::strategies::sum::Sum;
use crate::{Budget, Result};

/// No block grows past this many products, since merging them compares all pairs.
const MOST_PRODUCTS: usize = 128;
/// A Toffoli gate weighs as much as this many CNOTs, as in the quantum cost.
const TOFFOLI: usize = 5;

fn weight(block: &Block) -> usize {
    let of_product = |factors: &Vec<Sum>| {
        let terms: usize = factors.iter().map(|factor| factor.terms.len()).sum();
        TOFFOLI * (2 * factors.len()).saturating_sub(3) + 2 * terms.saturating_sub(factors.len())
    };
    block.sum.terms.len() + block.products.iter().map(of_product).sum::<usize>()
}

/// The factors in order and without repeats, or `None` if their product is 0.
fn tidy(mut factors: Vec<Sum>) -> Option<Vec<Sum>> {
    factors.sort();
    factors.dedup();
    factors.retain(|factor| !(factor.terms.is_empty() && factor.negated));
    let contradict = factors
        .windows(2)
        .any(|pair| pair[0].terms == pair[1].terms);
    (!contradict && factors.first().is_none_or(|first| !first.terms.is_empty())).then_some(factors)
}

/// If two tidy products differ in one factor at most, the one product that is their XOR.
fn merged(a: &[Sum], b: &[Sum]) -> Option<Vec<Sum>> {
    if a.len().abs_diff(b.len()) > 1 {
        return None;
    }
    let one = Sum::default().negate_if(true);
    let only = |own: &[Sum], other: &[Sum]| {
        let mut only = own
            .iter()
            .filter(|factor| other.binary_search(factor).is_err());
        let first = only.next().unwrap_or(&one).clone();
        only.next().is_none().then_some(first)
    };
    let differing = Sum::total([&only(a, b)?, &only(b, a)?]);
    let shared = a.iter().filter(|factor| b.binary_search(factor).is_ok());
    Some(shared.cloned().chain([differing]).collect())
}

/// XORs a product onto a block whose products are tidy.
fn add(block: &mut Block, mut factors: Vec<Sum>) {
    while let Some(own) = tidy(factors) {
        if own.len() < 2 {
            let factor = own
                .into_iter()
                .next()
                .unwrap_or(Sum::default().negate_if(true));
            return block.sum = Sum::total([&block.sum, &factor]);
        }
        let mut partners = block.products.iter().enumerate();
        let Some((at, both)) = partners.find_map(|(at, other)| Some((at, merged(&own, other)?)))
        else {
            return block.products.push(own);
        };
        block.products.swap_remove(at);
        factors = both;
    }
}

/// `reader` with `definition` in the place of `signal`, unless that makes too many products.
fn substituted(reader: &Block, signal: usize, definition: &Block) -> Option<Block> {
    let mut result = Block {
        output: reader.output,
        ..Block::default()
    };
    let mut pending = reader.products.clone();
    pending.push(vec![reader.sum.clone()]);
    while let Some(mut factors) = pending.pop() {
        let Some(at) = factors.iter().position(|factor| factor.has(signal)) else {
            add(&mut result, factors);
            continue;
        };
        let rest = Sum::total([&factors.swap_remove(at), &Sum::of(signal), &definition.sum]);
        let parts = definition.products.iter().cloned().chain([vec![rest]]);
        pending.extend(parts.filter_map(|part| tidy([&factors[..], &part].concat())));
        if pending.len() + result.products.len() > MOST_PRODUCTS {
            return None;
        }
    }
    Some(result)
}

/// Multiplies out each helper that adds at most the weight of `toffolis` gates.
pub(super) fn coarsened(blocks: &Blocks, toffolis: usize, budget: &Budget) -> Result<Blocks> {
    let (n, mut blocks) = (blocks.inputs, blocks.clone());
    let list = &mut blocks.list;
    let mut readers = vec![Vec::new(); n + list.len()];
    for (at, block) in list.iter().enumerate() {
        block
            .reads()
            .into_iter()
            .for_each(|signal| readers[signal].push(at));
    }
    let mut meter = budget.meter("Trading lines for gates", Some(list.len()));
    for at in 0..list.len() {
        let (block, own) = (&list[at], &readers[n + at]);
        meter.round(64 * own.len() * (1 + block.products.len()).pow(2))?;
        // A helper is computed and undone, so it counts twice.
        let mut allowance = TOFFOLI * toffolis + 2 * weight(block);
        let changed = |&reader: &usize| {
            let changed = substituted(&list[reader], n + at, block)?;
            allowance = (allowance + weight(&list[reader])).checked_sub(weight(&changed))?;
            Some(changed)
        };
        if block.output.is_none()
            && let Some(changed) = own.iter().map(changed).collect::<Option<Vec<_>>>()
        {
            own.iter()
                .zip(changed)
                .for_each(|(&reader, block)| list[reader] = block);
        }
    }
    Ok(narrowed(&blocks))
}
