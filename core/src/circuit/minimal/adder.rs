//! Sums and differences of two numbers, in place and with no helper line.
//!
//! The function is recognised from its BDDs: each output reads two new inputs and a carry, and each
//! carry is the majority of the three before it, any of them negated. The carries ripple up on the
//! lines of one number, and are taken back as the sum is written over the other.
//!
//! Y. Takahashi, S. Tani and N. Kunihiro, "Quantum Addition Circuits and Unbounded Fan-Out",
//! Quantum Information and Computation 10(9), 2010.

use super::in_place::Pending;
use crate::bdd::{Bdd, Node};
use crate::circuit::{Placed, Toffoli};
use crate::function::Outputs;
use crate::{Bits, Budget, Result};

/// One place of the sum; the carry out is a last place with no inputs.
struct Place {
    output: usize,
    /// The levels of its two inputs.
    levels: Vec<usize>,
    /// Which of them are negated before they are added.
    negated: [bool; 2],
    /// The output without those inputs.
    carry: Node,
    /// Whether that is the negation of the carry that the adder has here.
    carry_negated: bool,
}

/// The places from the lowest up, if each output XORs two new inputs onto the rest. The lowest may
/// have a third, which is left as its carry.
fn places(bdd: &mut Bdd, roots: &[Node], budget: &Budget) -> Result<Option<Vec<Place>>> {
    let mut outputs = Pending::all(bdd, roots, budget)?;
    outputs.sort_by_key(|own| (own.support.count_ones(), own.linear.is_empty()));
    let (mut places, mut seen) = (Vec::new(), Bits::zeros(bdd.levels()));
    for own in outputs {
        let new = own.linear.iter().filter(|&&level| !seen.get(level));
        let levels: Vec<usize> = new.copied().take(2).collect();
        let is_carry_out =
            levels.is_empty() && !places.is_empty() && places.len() + 1 == roots.len();
        if levels.len() != 2 && !is_carry_out {
            return Ok(None);
        }
        let mut carry = own.root;
        for &level in &levels {
            let input = bdd.literal(level, true)?;
            carry = bdd.xor(carry, input)?;
        }
        seen |= &own.support;
        let carry_negated = bdd.evaluate(carry, |_| false);
        places.push(Place {
            output: own.output,
            levels,
            negated: [false; 2],
            carry,
            carry_negated,
        });
    }
    Ok(Some(places))
}

/// Finds the negations under which each carry follows from the place below, if there are any.
fn ripples(bdd: &mut Bdd, places: &mut [Place]) -> Result<bool> {
    'places: for above in 1..places.len() {
        let below = &places[above - 1];
        let carry = below.carry.negate_if(below.carry_negated);
        for negated in [[false, false], [true, false], [false, true], [true, true]] {
            let a = bdd.literal(below.levels[0], !negated[0])?;
            let b = bdd.literal(below.levels[1], !negated[1])?;
            let differ = bdd.xor(a, b)?;
            let majority = bdd.ite(differ, carry, a)?;
            if majority.regular() == places[above].carry.regular() {
                places[above - 1].negated = negated;
                places[above].carry_negated = majority != places[above].carry;
                continue 'places;
            }
        }
        return Ok(false);
    }
    Ok(true)
}

/// Adds the number on the lines `a` to that on `b`. A further line in `a` takes the carry out.
fn add(a: &[usize], b: &[usize], carry_in: Option<usize>, lines: usize) -> Vec<Toffoli> {
    let cnot = |control, target| Toffoli::cnot(lines, control, target);
    let carry_onto = |place: usize| match place.checked_sub(1) {
        Some(below) => Some(Toffoli::on(
            lines,
            [(a[below], true), (b[below], true)],
            a[place],
        )),
        None => carry_in.map(|line| cnot(line, a[0])),
    };
    let carried = usize::from(carry_in.is_none());
    let mut gates: Vec<Toffoli> = (carried..b.len()).map(|at| cnot(a[at], b[at])).collect();
    gates.extend(
        (carried + 1..a.len())
            .rev()
            .map(|at| cnot(a[at - 1], a[at])),
    );
    gates.extend((0..a.len()).filter_map(carry_onto));
    for at in (carried..b.len()).rev() {
        gates.push(cnot(a[at], b[at]));
        gates.extend(carry_onto(at));
    }
    gates.extend((carried + 1..b.len()).map(|at| cnot(a[at - 1], a[at])));
    gates.extend((0..b.len()).map(|at| cnot(a[at], b[at])));
    gates
}

/// The circuit, if the function is such a sum. Only a carry out takes a constant line,
/// and it must: the sums in the middle have more than their share of the inputs.
pub(super) fn synthesize(outputs: &mut Outputs, budget: &Budget) -> Result<Option<Placed>> {
    let Outputs { bdd, roots, order } = outputs;

    let Some(mut places) = places(bdd, roots, budget)? else {
        return Ok(None);
    };
    let constants = places
        .iter()
        .filter(|place| place.levels.is_empty())
        .count();
    let first_carry = places
        .first()
        .map(|place| place.carry)
        .filter(|&carry| bdd.size(&[carry]) <= 1);
    let Some(first_carry) = first_carry else {
        return Ok(None);
    };
    if !ripples(bdd, &mut places)? {
        return Ok(None);
    }
    let lines = constants + order.len();
    let line_at = |level: usize| Some(constants + order.get(level)?);
    let not = |line| Toffoli::on(lines, [], line);
    let (mut a, mut b, mut homes) = (Vec::new(), Vec::new(), vec![0; roots.len()]);
    let (mut gates, mut last) = (Vec::new(), Vec::new());
    for place in &places {
        let mut own: Vec<usize> = place
            .levels
            .iter()
            .filter_map(|&level| line_at(level))
            .collect();
        gates.extend(
            own.iter()
                .zip(place.negated)
                .filter(|pair| pair.1)
                .map(|pair| not(*pair.0)),
        );
        own.sort_by_key(|&line| line == place.output);
        a.push(own.first().copied().unwrap_or(0));
        b.extend(own.get(1));
        homes[place.output] = own.get(1).copied().unwrap_or(0);
        if place.negated[0] ^ place.negated[1] ^ place.carry_negated {
            last.push(not(homes[place.output]));
        }
    }
    gates.extend(add(&a, &b, line_at(bdd.level(first_carry)), lines));
    gates.extend(last);
    Ok(Some(Placed {
        lines,
        gates,
        homes,
    }))
}
