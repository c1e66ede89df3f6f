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
        logic.meter.add(a.len());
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
        logic.meter.add(a.len());
        let distance = 1 << place.min(30);
        let moved = |at: usize| bits.get(at + distance).copied().unwrap_or(fill);
        bits = (0..a.len())
            .map(|at| logic.choose(is_set, moved(at), bits[at]))
            .collect();
    }
    bits
}

/// Whether the numbers differ.
pub fn differ(logic: &mut Logic, a: &[ExprId], b: &[ExprId]) -> ExprId {
    let differences: Vec<ExprId> = a.iter().zip(b).map(|(&a, &b)| logic.xor(a, b)).collect();
    any(logic, &differences)
}

/// `number` on so many bits.
pub fn constant(number: i64, width: usize) -> Vec<ExprId> {
    (0..width)
        .map(|place| (number >> place.min(63) & 1) as ExprId)
        .collect()
}

fn negate_if(logic: &mut Logic, a: &[ExprId], condition: ExprId) -> Vec<ExprId> {
    let flipped: Vec<ExprId> = a.iter().map(|&bit| logic.xor(bit, condition)).collect();
    add(logic, &flipped, &vec![ZERO; a.len()], condition).0
}

/// The quotient, rounded towards 0, and the remainder, by long division. They mean nothing where `b` is 0.
pub fn divide(logic: &mut Logic, a: &[ExprId], b: &[ExprId], is_signed: bool) -> [Vec<ExprId>; 2] {
    let width = a.len();
    let [a_sign, b_sign] = [a, b].map(|bits| if is_signed { bits[width - 1] } else { ZERO });
    let (mut quotient, mut divisor) = (negate_if(logic, a, a_sign), negate_if(logic, b, b_sign));
    // The remainder is below the divisor, so one more bit holds it when it is doubled.
    while divisor.pop_if(|bit| *bit == ZERO).is_some() {}
    let mut remainder = vec![ZERO; divisor.len()];
    divisor.push(ZERO);
    for bit in quotient.iter_mut().rev() {
        if logic.is_full() {
            break;
        }
        logic.meter.add(divisor.len());
        remainder.insert(0, *bit);
        let (less, fits) = subtract(logic, &remainder, &divisor);
        remainder.pop();
        for (kept, less) in remainder.iter_mut().zip(less) {
            *kept = logic.choose(fits, less, *kept);
        }
        *bit = fits;
    }
    remainder.resize(width, ZERO);
    let signs_differ = logic.xor(a_sign, b_sign);
    [
        negate_if(logic, &quotient, signs_differ),
        negate_if(logic, &remainder, a_sign),
    ]
}

/// The low bits of the power, by squaring. The exponent has any width and no sign.
pub fn power(logic: &mut Logic, base: &[ExprId], exponent: &[ExprId]) -> Vec<ExprId> {
    let mut result = constant(1, base.len());
    for &is_set in exponent.iter().rev().skip_while(|&&bit| bit == ZERO) {
        if logic.is_full() {
            break;
        }
        logic.meter.add(base.len());
        result = multiply(logic, &result, &result);
        if is_set != ZERO {
            let more = multiply(logic, base, &result);
            for (bit, more) in result.iter_mut().zip(more) {
                *bit = logic.choose(is_set, more, *bit);
            }
        }
    }
    result
}
