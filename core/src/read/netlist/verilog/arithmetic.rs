//! Arithmetic as gates. A number is its bits, the lowest first, and both operands are equally wide.

use crate::read::netlist::wiring::{ONE, Signal, Wiring, ZERO};

pub fn any(wiring: &mut Wiring<'_>, bits: &[Signal]) -> Signal {
    bits.iter().fold(ZERO, |any, &bit| wiring.or(any, bit))
}

/// The sum, and the carry out of its highest bit.
pub fn add(
    wiring: &mut Wiring<'_>,
    a: &[Signal],
    b: &[Signal],
    mut carry: Signal,
) -> (Vec<Signal>, Signal) {
    let sum = a.iter().zip(b).map(|(&a, &b)| {
        let (either, both) = (wiring.xor(a, b), wiring.and(a, b));
        let (sum, passed) = (wiring.xor(either, carry), wiring.and(either, carry));
        carry = wiring.or(both, passed);
        sum
    });
    (sum.collect(), carry)
}

/// The difference, and whether it needed no borrow.
pub fn subtract(wiring: &mut Wiring<'_>, a: &[Signal], b: &[Signal]) -> (Vec<Signal>, Signal) {
    let complement: Vec<Signal> = b.iter().map(|&bit| wiring.not(bit)).collect();
    add(wiring, a, &complement, ONE)
}

pub fn is_less(wiring: &mut Wiring<'_>, a: &[Signal], b: &[Signal], is_signed: bool) -> Signal {
    let at_least = subtract(wiring, a, b).1;
    let less = wiring.not(at_least);
    // Where the signs differ, the unsigned order is the wrong way round.
    let flip = if is_signed {
        wiring.xor(a[a.len() - 1], b[b.len() - 1])
    } else {
        ZERO
    };
    wiring.xor(less, flip)
}

/// The low half of the product.
pub fn multiply(wiring: &mut Wiring<'_>, a: &[Signal], b: &[Signal]) -> Vec<Signal> {
    let mut product = vec![ZERO; a.len()];
    for (place, &factor) in b.iter().enumerate().filter(|&(_, &factor)| factor != ZERO) {
        if wiring.is_full() {
            break;
        }
        wiring.charge(a.len());
        let row: Vec<Signal> = a[..a.len() - place]
            .iter()
            .map(|&bit| wiring.and(bit, factor))
            .collect();
        let (sum, _) = add(wiring, &product[place..], &row, ZERO);
        product[place..].copy_from_slice(&sum);
    }
    product
}

/// `a` moved towards its lowest bit by `amount`, with `fill` coming in.
pub fn shift(
    wiring: &mut Wiring<'_>,
    a: &[Signal],
    amount: &[Signal],
    fill: Signal,
) -> Vec<Signal> {
    let mut bits = a.to_vec();
    for (place, &is_set) in amount
        .iter()
        .enumerate()
        .filter(|&(_, &is_set)| is_set != ZERO)
    {
        if wiring.is_full() {
            break;
        }
        wiring.charge(a.len());
        let distance = 1 << place.min(30);
        let moved = |at: usize| bits.get(at + distance).copied().unwrap_or(fill);
        bits = (0..a.len())
            .map(|at| wiring.choose(is_set, moved(at), bits[at]))
            .collect();
    }
    bits
}
