//! Toffoli gates for a gate that is known only by what it does to each input.
//!
//! The lines are settled one by one. A *single-target gate* XORs one line with any function of the
//! others. With one such gate before a permutation and one after it, what remains between them
//! leaves that line alone (the Young subgroup decomposition of De Vos and Van Rentergem, "Young
//! subgroups for reversible computers", 2008). Often one of the two is enough, and such lines are
//! settled first, the cheapest before the others. Each control function is then written as an XOR of
//! products, with a Toffoli gate for each product.

use crate::gates::Operation;

/// Gates that take each index to `permutation[index]`, where bit i of an index is line i. The length
/// is a power of two, and each index occurs once.
pub fn gates_of(permutation: &[u32]) -> Vec<Operation> {
    // The part that has no gates yet, and its inverse. A gate after the one is a gate before the other.
    let mut sides = [permutation.to_vec(), inverse(permutation)];
    let mut gates = [Vec::new(), Vec::new()];
    let mut unsettled = Vec::from_iter(0..permutation.len().trailing_zeros() as usize);
    loop {
        unsettled.retain(|&line| changes(&sides[0], line).contains(&true));
        let Some(&first) = unsettled.first() else {
            break;
        };
        let places = (0..2).flat_map(|side| unsettled.iter().map(move |&line| (side, line)));
        let settling = places.filter_map(|(side, line)| {
            let control = changes(&sides[side], line);
            let ignores_line = (0..control.len()).all(|at| control[at] == control[at ^ 1 << line]);
            ignores_line.then(|| SingleTarget::new(side, line, control))
        });
        let gate = settling
            .min_by_key(SingleTarget::cost)
            .unwrap_or_else(|| SingleTarget::new(0, first, first_of_two(&sides, first)));
        let (own, bit) = (&mut sides[gate.side], 1 << gate.line);
        for at in (0..own.len()).filter(|&at| at & bit == 0 && gate.control[at]) {
            own.swap(at, at | bit);
        }
        sides[1 - gate.side] = inverse(&sides[gate.side]);
        gates[gate.side].extend(gate.toffolis());
    }
    let [before, after] = gates;
    before.into_iter().chain(after.into_iter().rev()).collect()
}

fn inverse(permutation: &[u32]) -> Vec<u32> {
    let mut inverse = vec![0; permutation.len()];
    for (index, &value) in (0..).zip(permutation) {
        inverse[value as usize] = index;
    }
    inverse
}

/// For each input, whether the line leaves with another value than it enters with.
fn changes(permutation: &[u32], line: usize) -> Vec<bool> {
    let is_changed = |(index, value): (u32, &u32)| (index ^ value) >> line & 1 == 1;
    (0..).zip(permutation).map(is_changed).collect()
}

/// The control function of a gate before the permutation, with which one more gate after it settles the line.
///
/// Between the two gates, inputs that differ only in this line must have different values on it, and
/// so must the inputs of two outputs that differ only there. These conditions form cycles of even
/// length, along which the value alternates.
fn first_of_two([forward, backward]: &[Vec<u32>; 2], line: usize) -> Vec<bool> {
    let (mut control, bit) = (vec![None; forward.len()], 1 << line);
    for start in 0..forward.len() {
        let mut gets_zero = start;
        while control[gets_zero].is_none() {
            let flips = Some(gets_zero & bit != 0);
            (control[gets_zero], control[gets_zero ^ bit]) = (flips, flips);
            gets_zero = backward[forward[gets_zero ^ bit] as usize ^ bit] as usize;
        }
    }
    control.into_iter().flatten().collect()
}

/// A product of lines: which occur in it, and which of those are negated.
#[derive(Clone, Copy, Default)]
struct Product {
    lines: u32,
    negated: u32,
}

struct SingleTarget {
    /// 0 before the rest of the permutation, and 1 after it.
    side: usize,
    line: usize,
    /// The truth table of the control function.
    control: Vec<bool>,
    /// Their XOR is the control function.
    products: Vec<Product>,
}

impl SingleTarget {
    fn new(side: usize, line: usize, control: Vec<bool>) -> Self {
        let [from_minterms, from_reed_muller] = [Form::Minterms, Form::ReedMuller].map(|form| {
            let mut products = Vec::new();
            form.expand(&mut form.of(&control), Product::default(), &mut products);
            products
        });
        Self {
            side,
            line,
            control,
            products: std::cmp::min_by_key(from_reed_muller, from_minterms, Vec::len),
        }
    }

    /// The number of gates, and then of controls.
    fn cost(&self) -> (usize, u32) {
        let controls = self.products.iter().map(|it| it.lines.count_ones());
        (self.products.len(), controls.sum())
    }

    fn toffolis(&self) -> impl Iterator<Item = Operation> {
        self.products.iter().map(|product| {
            let lines = (0..u32::BITS as usize).filter(|line| product.lines >> line & 1 == 1);
            let controls = lines.map(|line| (line, product.negated >> line & 1 == 0));
            Operation::flip(controls, self.line)
        })
    }
}

/// What the entries of a function's table are the coefficients of.
#[derive(Clone, Copy, PartialEq)]
enum Form {
    Minterms,
    ReedMuller,
}

fn xor_onto(target: &mut [bool], other: &[bool]) {
    target.iter_mut().zip(other).for_each(|(a, b)| *a ^= b);
}

impl Form {
    fn of(self, truth_table: &[bool]) -> Vec<bool> {
        let mut table = truth_table.to_vec();
        for line in (0..table.len().trailing_zeros()).filter(|_| self == Self::ReedMuller) {
            for block in table.chunks_mut(2 << line) {
                let (low, high) = block.split_at_mut(1 << line);
                xor_onto(high, low);
            }
        }
        table
    }

    /// Adds products whose XOR is `factor` times the function in `table`, and no more of them than
    /// the table has 1s. For the last line x, any two of the cofactors f₀ and f₁ and their difference
    /// d = f₀ ⊕ f₁ give the function, and the two with the fewest 1s are expanded in turn.
    fn expand(self, table: &mut [bool], factor: Product, products: &mut Vec<Product>) {
        if !table.contains(&true) {
            return;
        } else if table.len() == 1 {
            return products.push(factor);
        }
        let (low, high) = table.split_at_mut(table.len() / 2);
        if self == Self::Minterms {
            xor_onto(high, low);
        }
        let ones = |half: &[bool]| half.iter().filter(|&&bit| bit).count();
        let (in_f0, in_difference) = (ones(low), ones(high));
        let in_f1 = low.iter().zip(&*high).filter(|(a, b)| a != b).count();
        let (mut with_x, bit) = (factor, low.len() as u32);
        with_x.lines |= bit;
        let mut with_not_x = with_x;
        with_not_x.negated |= bit;
        let factors = if in_f1 >= in_f0.max(in_difference) {
            // f₀ ⊕ x·d
            [factor, with_x]
        } else if in_f0 >= in_difference {
            // f₁ ⊕ x'·d
            xor_onto(low, high);
            [factor, with_not_x]
        } else {
            // x'·f₀ ⊕ x·f₁
            xor_onto(high, low);
            [with_not_x, with_x]
        };
        self.expand(low, factors[0], products);
        self.expand(high, factors[1], products);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::gates::Action;

    fn run(gates: &[Operation], mut state: u32) -> u32 {
        for (mut controls, target) in gates.iter().flat_map(Operation::flips) {
            let fires = controls.all(|(line, value)| (state >> line & 1 == 1) == value);
            state ^= u32::from(fires) << target;
        }
        state
    }

    /// How many gates the map gets, once they are found to be right.
    fn count(lines: usize, map: impl Fn(u32) -> u32) -> usize {
        let permutation = Vec::from_iter((0..1 << lines).map(map));
        let gates = gates_of(&permutation);
        for (input, &output) in (0..).zip(&permutation) {
            assert_eq!(run(&gates, input), output, "{permutation:?}");
        }
        let has_own_target =
            |gate: &Operation| gate.controls.iter().any(|it| it.0 == gate.target());
        assert!(!gates.iter().any(has_own_target));
        gates.len()
    }

    #[test]
    fn random_permutations_get_right_gates() {
        let mut random = fastrand::Rng::with_seed(1);
        for lines in (0..400).map(|round| round % 9) {
            let mut values = Vec::from_iter(0..1 << lines);
            random.shuffle(&mut values);
            assert!(count(lines, |input| values[input as usize]) <= lines << lines);
        }
    }

    #[test]
    fn a_toffoli_gate_stays_one_and_a_fredkin_gate_becomes_three() {
        let mut random = fastrand::Rng::with_seed(2);
        for _ in 0..200 {
            let mut lines = Vec::from_iter(0..6);
            random.shuffle(&mut lines);
            let controls = lines[2..random.usize(2..=6)].iter();
            let controls = Vec::from_iter(controls.map(|&line| (line, random.bool())));
            for (action, gates) in [
                (Action::Flip(lines[0]), 1),
                (Action::Peres(lines[0], lines[1]), 2),
                (Action::Swap(lines[0], lines[1]), 3),
            ] {
                let controls = controls.clone();
                let gate = [Operation { controls, action }];
                assert_eq!(count(6, |input| run(&gate, input)), gates, "{gate:?}");
            }
        }
    }

    #[test]
    fn arithmetic_gets_few_gates() {
        assert_eq!(count(5, |x| x), 0);
        assert_eq!(count(16, |x| (x + 1) & 0xffff), 16);
        assert!(count(8, |x| (x + (x << 4)) & 0xff) <= 15);
        let hng = |x: u32| x & 0b1011 ^ (x & 7).count_ones() << 2;
        assert!(count(4, hng) <= 5);
    }
}
