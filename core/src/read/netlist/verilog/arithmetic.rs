//! Arithmetic as gates. A number is its bits, the lowest first, and both operands are equally wide.

use crate::read::netlist::logic::Logic;
use crate::read::syntax::{ExprId, ONE, ZERO};

pub fn any(logic: &mut Logic, bits: &[ExprId]) -> ExprId {
    bits.iter().fold(ZERO, |any, &bit| logic.or(any, bit))
}

/// The sum, and the carry out of its highest bit.
pub fn add(
    logic: &mut Logic,
    a: &[ExprId],
    b: &[ExprId],
    mut carry: ExprId,
) -> (Vec<ExprId>, ExprId) {
    let sum = a.iter().zip(b).map(|(&a, &b)| {
        let (either, both) = (logic.xor(a, b), logic.and(a, b));
        let (sum, passed) = (logic.xor(either, carry), logic.and(either, carry));
        carry = logic.or(both, passed);
        sum
    });
    (sum.collect(), carry)
}

/// The difference, and whether it needed no borrow.
pub fn subtract(logic: &mut Logic, a: &[ExprId], b: &[ExprId]) -> (Vec<ExprId>, ExprId) {
    let complement: Vec<ExprId> = b.iter().map(|&bit| logic.not(bit)).collect();
    add(logic, a, &complement, ONE)
}

pub fn is_less(logic: &mut Logic, a: &[ExprId], b: &[ExprId], is_signed: bool) -> ExprId {
    let at_least = subtract(logic, a, b).1;
    let less = logic.not(at_least);
    // Where the signs differ, the unsigned order is the wrong way round.
    let flip = if is_signed {
        logic.xor(a[a.len() - 1], b[b.len() - 1])
    } else {
        ZERO
    };
    logic.xor(less, flip)
}

/// The low half of the product.
pub fn multiply(logic: &mut Logic, a: &[ExprId], b: &[ExprId]) -> Vec<ExprId> {
    let mut product = vec![ZERO; a.len()];
    for (place, &factor) in b.iter().enumerate().filter(|&(_, &factor)| factor != ZERO) {
        if logic.is_full() {
            break;
        }
        logic.charge(a.len());
        let row: Vec<ExprId> = a[..a.len() - place]
            .iter()
            .map(|&bit| logic.and(bit, factor))
            .collect();
        let (sum, _) = add(logic, &product[place..], &row, ZERO);
        product[place..].copy_from_slice(&sum);
    }
    product
}

/// `a` moved towards its lowest bit by `amount`, with `fill` coming in.
pub fn shift(logic: &mut Logic, a: &[ExprId], amount: &[ExprId], fill: ExprId) -> Vec<ExprId> {
    let mut bits = a.to_vec();
    for (place, &is_set) in amount
        .iter()
        .enumerate()
        .filter(|&(_, &is_set)| is_set != ZERO)
    {
        if logic.is_full() {
            break;
        }
        logic.charge(a.len());
        let distance = 1 << place.min(30);
        let moved = |at: usize| bits.get(at + distance).copied().unwrap_or(fill);
        bits = (0..a.len())
            .map(|at| logic.choose(is_set, moved(at), bits[at]))
            .collect();
    }
    bits
}
