//! The phase of every basis state at once, as a polynomial in variables that are 0 or 1. Its
//! coefficients are angles. Such a polynomial is unique, so phases that cancel leave no term.
//!
//! Since two half turns make none, the terms with a half turn add up as in an XOR. So the same
//! polynomial can hold Boolean functions too.

use crate::Meter;
use crate::read::circuit::steps::{Angle, Operand, Step};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

/// The first variables are the lines, by their numbers.
pub type Variable = u32;
/// A product of variables, which are ascending.
pub type Monomial = SmallVec<[Variable; 4]>;
/// A Boolean function as an XOR of distinct products.
pub type Xor = Vec<Monomial>;

/// A coefficient below this, about 10⁻¹⁴ of a radian, is what floating-point numbers leave of a 0.
const NOISE: u64 = 1 << 16;
/// Finding a term takes about as long as copying this many variables.
const WORK_A_TERM: usize = 8;

pub fn alone(variable: Variable) -> Monomial {
    Monomial::from_slice(&[variable])
}

fn times(first: &[Variable], second: &[Variable]) -> Monomial {
    let mut product = Monomial::from_slice(first);
    product.extend_from_slice(second);
    product.sort_unstable();
    product.dedup();
    product
}

/// The step for a term whose variables are all lines.
pub fn phase_step((lines, angle): (Monomial, Angle)) -> Step {
    Step::Phase(controls_of(&lines), angle)
}

pub fn controls_of(lines: &[Variable]) -> Vec<Operand> {
    Vec::from_iter(lines.iter().map(|&line| (line as usize, true)))
}

/// A method that gives `None` has run out of work or of room, and has left the polynomial half changed.
pub struct Polynomial<'m> {
    /// A term that is gone stays here with the angle 0, until [`Self::tidy`] removes it.
    terms: Vec<(Monomial, Angle)>,
    numbers: FxHashMap<Monomial, usize>,
    /// The numbers of the terms that each variable occurs in.
    uses: FxHashMap<Variable, Vec<usize>>,
    /// The variables of all terms, counting one more for each term.
    size: usize,
    most_size: usize,
    /// The terms that have changed since the caller last took this list.
    pub changed: Vec<Monomial>,
    pub meter: &'m mut Meter,
}

impl<'m> Polynomial<'m> {
    pub fn new(most_size: usize, meter: &'m mut Meter) -> Self {
        Self {
            terms: Vec::new(),
            numbers: FxHashMap::default(),
            uses: FxHashMap::default(),
            size: 0,
            most_size,
            changed: Vec::new(),
            meter,
        }
    }

    pub fn spend(&mut self, work: usize) -> Option<()> {
        self.meter.add(work);
        (!self.meter.is_exceeded() && self.size <= self.most_size).then_some(())
    }

    pub fn is_constant(&self) -> bool {
        self.size == usize::from(self.numbers.contains_key(&[][..]))
    }

    pub fn add(&mut self, monomial: Monomial, angle: Angle) -> Option<()> {
        let sum = self.remove(&monomial).wrapping_add(angle);
        if (sum as i64).unsigned_abs() >= NOISE {
            self.insert(monomial.clone(), sum);
        }
        let work = monomial.len() + WORK_A_TERM;
        self.changed.push(monomial);
        self.spend(work)
    }

    fn insert(&mut self, monomial: Monomial, angle: Angle) {
        for &variable in &monomial {
            let uses = self.uses.entry(variable).or_default();
            uses.push(self.terms.len());
        }
        self.size += monomial.len() + 1;
        self.numbers.insert(monomial.clone(), self.terms.len());
        self.terms.push((monomial, angle));
    }

    /// Takes a term away, and gives its angle.
    pub fn remove(&mut self, monomial: &[Variable]) -> Angle {
        let Some(number) = self.numbers.remove(monomial) else {
            return 0;
        };
        self.size -= monomial.len() + 1;
        let (_, angle) = std::mem::take(&mut self.terms[number]);
        self.tidy();
        angle
    }

    fn tidy(&mut self) {
        if self.terms.len() > 2 * self.size + 256 {
            for (monomial, angle) in self.take_all() {
                self.insert(monomial, angle);
            }
        }
    }

    pub fn take_all(&mut self) -> Vec<(Monomial, Angle)> {
        (self.numbers, self.uses, self.size) = Default::default();
        self.terms.retain(|&(_, angle)| angle != 0);
        std::mem::take(&mut self.terms)
    }

    /// The terms in which the variable occurs, the oldest first.
    pub fn with(
        &mut self,
        variable: Variable,
    ) -> impl ExactSizeIterator<Item = &(Monomial, Angle)> {
        let terms = &self.terms;
        let numbers = self.uses.get_mut(&variable).map_or(&[][..], |numbers| {
            self.meter.add(numbers.len() / WORK_A_TERM);
            numbers.retain(|&number| terms[number].1 != 0);
            numbers
        });
        numbers.iter().map(move |&number| &terms[number])
    }

    /// The terms in which the variable occurs, each without it.
    pub fn cofactor(&mut self, variable: Variable) -> Vec<(Monomial, Angle)> {
        let mut terms = Vec::from_iter(self.with(variable).cloned());
        for (monomial, _) in &mut terms {
            self.meter.add(monomial.len() + 1);
            monomial.retain(|&mut other| other != variable);
        }
        terms
    }

    /// The same, and takes those terms away.
    pub fn take(&mut self, variable: Variable) -> Vec<(Monomial, Angle)> {
        let terms = self.cofactor(variable);
        for (rest, _) in &terms {
            let monomial = times(rest, &[variable]);
            self.remove(&monomial);
            self.changed.push(monomial);
        }
        terms
    }

    /// Adds the angle wherever `factor` and `function` are both 1, by a ⊕ b = a + b − 2ab.
    pub fn add_where(
        &mut self,
        factor: &[Variable],
        function: &[Monomial],
        angle: Angle,
    ) -> Option<()> {
        // Only the terms that doubling does not turn into 0.
        let mut earlier: Vec<(Monomial, Angle)> = Vec::new();
        for monomial in function {
            let mut new = vec![(times(factor, monomial), angle)];
            for (other, angle) in &earlier {
                new.push((times(other, monomial), angle.wrapping_mul(2).wrapping_neg()));
            }
            for (monomial, angle) in new {
                if angle << 1 != 0 {
                    earlier.push((monomial.clone(), angle));
                }
                self.add(monomial, angle)?;
            }
            (earlier.len() <= self.most_size).then_some(())?;
        }
        Some(())
    }

    pub fn substitute(&mut self, variable: Variable, function: &[Monomial]) -> Option<()> {
        for (rest, angle) in self.take(variable) {
            self.add_where(&rest, function, angle)?;
        }
        self.spend(1)
    }

    /// Writes the polynomial in the lines' values on the other side of a Toffoli gate.
    pub fn pass_flip(&mut self, controls: &[Operand], target: usize) -> Option<()> {
        if self.with(target as Variable).len() == 0 {
            return self.spend(1);
        }
        let mut function = self.product(controls, &|_, line| vec![alone(line)])?;
        function.push(alone(target as Variable));
        self.substitute(target as Variable, &function)
    }

    /// The function that is 1 where the controls are met, if each line holds `value(line)`.
    pub fn product(
        &mut self,
        controls: &[Operand],
        value: &dyn Fn(&mut Self, Variable) -> Xor,
    ) -> Option<Xor> {
        // Factors of one term are gathered first, so that a wide gate takes linear time.
        let (mut common, mut sums) = (Monomial::new(), Vec::new());
        for &(line, is_positive) in controls {
            let mut factor = value(self, line as Variable);
            factor.extend((!is_positive).then(Monomial::new));
            match &factor[..] {
                [monomial] => common.extend_from_slice(monomial),
                _ => sums.push(factor),
            }
            self.spend(WORK_A_TERM)?;
        }
        let mut product = vec![times(&common, &[])];
        for factor in sums {
            let (mut all, mut size) = (Vec::new(), 0);
            for (first, second) in product
                .iter()
                .flat_map(|a| factor.iter().map(move |b| (a, b)))
            {
                size += first.len() + second.len() + 1;
                (size <= self.most_size).then_some(())?;
                self.spend(first.len() + second.len() + WORK_A_TERM)?;
                all.push(times(first, second));
            }
            all.sort_unstable();
            let odd = all
                .chunk_by(PartialEq::eq)
                .filter(|same| same.len() % 2 == 1);
            product = Vec::from_iter(odd.map(|same| same[0].clone()));
        }
        Some(product)
    }
}
