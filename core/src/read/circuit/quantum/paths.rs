//! Removes Hadamard gates by algebra, at any width: a *sum over paths*.
//!
//! Each Hadamard gate gives its line a new *path variable*. The gates so far then take a basis state
//! x to a sum, over all values y of those variables, of basis states out(x, y) with phases φ(x, y).
//! Where the paths interfere in one of two simple ways, variables are summed away. Once none is left,
//! each basis state goes to one basis state, and out(x) is written as Toffoli gates. The rules do not
//! always find that, so a failure here proves nothing.
//!
//! M. Amy, "Towards large-scale functional verification of universal quantum circuits", QPL 2018.
//!
//! Only *open* lines are followed. Any other line has out(x, y) = x, where x is the state after the
//! steps that are already written. One polynomial holds both φ and the open lines' functions: such a
//! function is multiplied by a half turn and by a *mark*, which is a variable that stands for the line.

use super::polynomial::{Monomial, Polynomial, Variable, Xor, alone, controls_of, phase_step};
use super::{Failure, Stop};
use crate::Meter;
use crate::gates::{Action, Operation};
use crate::read::circuit::steps::{HALF_TURN, Operand, Place, QUARTER_TURN, Step, Steps, distance};
use rustc_hash::{FxHashMap, FxHashSet};

const FIRST_PATH: Variable = 1 << 30;
const FIRST_MARK: Variable = 1 << 31;
/// Stands for a line while two lines are exchanged.
const SPARE: Variable = FIRST_PATH - 1;
/// Angles that differ by less, in radians, are taken for equal.
const TOLERANCE: f64 = 1e-8;

/// When an open line is closed, by writing the gates that compute its function.
#[derive(Clone, Copy, PartialEq)]
pub enum Closing {
    /// Once there is no path variable anywhere. This keeps the functions of a decomposed gate small.
    Together,
    /// As soon as its own function has none. This keeps up with gates that overlap without a pause.
    AtOnce,
}

struct Sum<'a> {
    polynomial: Polynomial<'a>,
    closing: Closing,
    open: FxHashSet<Variable>,
    /// The path variables, each with the gate that made it.
    paths: FxHashMap<Variable, Place>,
    next_path: Variable,
    written: &'a mut Steps,
}

/// Adds to `written` steps without Hadamard gates that do the same as `steps`, or as their first part.
pub fn resolve(
    steps: &[Step],
    (closing, most_size): (Closing, usize),
    written: &mut Steps,
    meter: &mut Meter,
) -> Result<(), Stop> {
    let mut mark = (0, written.list.len(), written.rounding);
    let mut sum = Sum::new(closing, most_size, written, meter);
    let followed = steps.iter().enumerate().try_for_each(|(at, step)| {
        sum.apply(step)?;
        if sum.open.is_empty() && sum.paths.is_empty() {
            mark = (at + 1, sum.written.list.len(), sum.written.rounding);
        }
        Some(())
    });
    let (done, length, rounding) = mark;
    if done == steps.len() {
        return Ok(());
    }
    let failure = followed.and_then(|()| sum.superposition());
    written.list.truncate(length);
    written.rounding = rounding;
    Err(Stop { done, failure })
}

/// The one gate that does the same as these, if there is one and it is found.
pub fn as_one_gate(steps: &Steps, most_size: usize, meter: &mut Meter) -> Option<Step> {
    let mut written = Steps::default();
    let mut sum = Sum::new(Closing::Together, most_size, &mut written, meter);
    for (controls, target) in steps.operations().flat_map(Operation::flips) {
        sum.flip_within(&Vec::from_iter(controls), target as Variable)?;
        sum.polynomial.changed.clear();
    }
    sum.close_all()?;
    let is_one = sum.open.is_empty() && written.list.len() == 1;
    written.list.pop().filter(|_| is_one)
}

fn monomials(terms: Vec<(Monomial, u64)>) -> Xor {
    Vec::from_iter(terms.into_iter().map(|(monomial, _)| monomial))
}

/// The variables that are a term of the function by themselves and occur in no other term.
fn linear_variables(function: &Xor) -> impl Iterator<Item = Variable> {
    let in_products = function.iter().filter(|monomial| monomial.len() > 1);
    let in_products = FxHashSet::from_iter(in_products.flatten());
    let lone = function.iter().filter(|monomial| monomial.len() == 1);
    lone.map(|it| it[0])
        .filter(move |it| !in_products.contains(it))
}

impl<'a> Sum<'a> {
    fn new(
        closing: Closing,
        most_size: usize,
        written: &'a mut Steps,
        meter: &'a mut Meter,
    ) -> Self {
        Self {
            polynomial: Polynomial::new(most_size, meter),
            closing,
            open: FxHashSet::default(),
            paths: FxHashMap::default(),
            next_path: FIRST_PATH,
            written,
        }
    }

    fn are_closed(&self, controls: &[Operand]) -> bool {
        let is_open = |&(line, _): &Operand| self.open.contains(&(line as Variable));
        !controls.iter().any(is_open)
    }

    /// The function that is 1 where the controls are met.
    fn met(&mut self, controls: &[Operand]) -> Option<Xor> {
        self.polynomial.product(
            controls,
            &|polynomial, line| match self.open.contains(&line) {
                true => monomials(polynomial.cofactor(FIRST_MARK + line)),
                false => vec![alone(line)],
            },
        )
    }

    /// XORs a function onto a line, which is then open.
    fn add_to_line(&mut self, line: Variable, function: &[Monomial]) -> Option<()> {
        let mark = [FIRST_MARK + line];
        if self.open.insert(line) {
            self.polynomial
                .add_where(&mark, &[alone(line)], HALF_TURN)?;
        }
        self.polynomial.add_where(&mark, function, HALF_TURN)
    }

    fn flip_within(&mut self, controls: &[Operand], target: Variable) -> Option<()> {
        let met = self.met(controls)?;
        self.add_to_line(target, &met)
    }

    fn apply(&mut self, step: &Step) -> Option<()> {
        match *step {
            _ if self.open.is_empty()
                && self.paths.is_empty()
                && !matches!(step, Step::Hadamard(..)) =>
            {
                self.written.list.push(step.clone());
                return Some(());
            }
            Step::Phase(ref controls, _) if self.are_closed(controls) => {
                self.written.list.push(step.clone())
            }
            Step::Phase(ref controls, angle) => {
                let met = self.met(controls)?;
                self.polynomial.add_where(&[], &met, angle)?;
            }
            Step::Permute(ref operation) => {
                for (controls, target) in operation.flips() {
                    let (controls, line) = (Vec::from_iter(controls), target as Variable);
                    let may_pass =
                        self.closing == Closing::AtOnce || self.polynomial.with(line).len() == 0;
                    if may_pass && self.are_closed(&controls) && !self.open.contains(&line) {
                        self.polynomial.pass_flip(&controls, target)?;
                        self.written.list.push(Step::flip(controls, target));
                    } else {
                        self.flip_within(&controls, line)?;
                    }
                }
            }
            // H takes b to the sum over y of (−1)^(by) y.
            Step::Hadamard(line, place) => {
                let (line, path) = (line as Variable, self.next_path);
                self.next_path += 1;
                self.paths.insert(path, place);
                self.add_to_line(line, &[])?;
                self.polynomial
                    .substitute(FIRST_MARK + line, &[alone(path)])?;
                self.add_to_line(line, &[alone(path)])?;
            }
        }
        self.settle()
    }

    /// Tries the rules on the variables of the terms that have changed, until none does.
    fn settle(&mut self) -> Option<()> {
        let is_at_once = self.closing == Closing::AtOnce;
        while !self.polynomial.changed.is_empty() {
            let mut variables = Vec::new();
            for monomial in std::mem::take(&mut self.polynomial.changed) {
                variables.extend(monomial.iter().filter(|&&it| it >= FIRST_PATH));
                if is_at_once && monomial.last().is_none_or(|&last| last < FIRST_PATH) {
                    let angle = self.polynomial.remove(&monomial);
                    self.written
                        .list
                        .extend((angle != 0).then(|| phase_step((monomial, angle))));
                }
            }
            variables.sort_unstable();
            variables.dedup();
            for variable in variables {
                match variable < FIRST_MARK {
                    true => self.sum_away(variable)?,
                    false if is_at_once => self.close(variable - FIRST_MARK)?,
                    false => {}
                }
            }
        }
        if self.paths.is_empty() {
            self.close_all()?;
        }
        Some(())
    }

    /// Sums over a path variable y that is on no line, if φ is y(c + πQ) + R with a Boolean function Q.
    fn sum_away(&mut self, path: Variable) -> Option<()> {
        let (mut error, mut quarter) = (0.0, None);
        let fits = |(monomial, angle): &(Monomial, u64)| {
            let unit = if monomial.len() == 1 {
                QUARTER_TURN
            } else {
                HALF_TURN
            };
            let nearest = angle.wrapping_add(unit / 2) / unit * unit;
            error += distance(*angle, nearest);
            quarter = quarter.or((nearest % HALF_TURN != 0).then_some(nearest));
            error < TOLERANCE && monomial.last() < Some(&FIRST_MARK)
        };
        if !self.paths.contains_key(&path) || !self.polynomial.with(path).all(fits) {
            return self.polynomial.spend(1);
        }
        let mut terms = self.polynomial.cofactor(path);
        terms.retain(|&(_, angle)| distance(angle, HALF_TURN) < TOLERANCE);
        let mut function = monomials(terms);
        let other = linear_variables(&function)
            .filter(|&it| it >= FIRST_PATH)
            .max();
        match (quarter, other) {
            // The sum is 1 ± i(−1)^Q, which is a phase.
            (Some(quarter), _) => {
                self.polynomial.take(path);
                self.polynomial
                    .add(Monomial::new(), (quarter as i64 / 2) as u64)?;
                self.polynomial
                    .add_where(&[], &function, quarter.wrapping_neg())?;
            }
            // The sum is 0 unless Q is 0, which fixes another path variable.
            (None, Some(other)) => {
                self.polynomial.take(path);
                function.retain(|monomial| monomial[..] != [other]);
                self.polynomial.substitute(other, &function)?;
                self.paths.remove(&other);
            }
            (None, None) => return self.polynomial.spend(1),
        }
        self.paths.remove(&path);
        self.written.rounding += error;
        Some(())
    }

    /// Closes a line whose function is v ⊕ g, for an open line v and a function g of other lines.
    fn close(&mut self, line: Variable) -> Option<()> {
        let function = monomials(self.polynomial.cofactor(FIRST_MARK + line));
        let has_path = function.iter().flatten().any(|&it| it >= FIRST_PATH);
        let candidates =
            linear_variables(&function).filter(|it| !has_path && self.open.contains(it));
        let Some(source) = candidates.min_by_key(|&it| it != line) else {
            return self.polynomial.spend(1);
        };
        for monomial in function.iter().filter(|monomial| monomial[..] != [source]) {
            self.written
                .list
                .push(Step::flip(controls_of(monomial), source as usize));
        }
        self.polynomial.take(FIRST_MARK + line);
        self.open.remove(&line);
        if function.len() > 1 {
            self.polynomial.substitute(source, &function)?;
        }
        if source != line {
            let (controls, action) = (Vec::new(), Action::Swap(source as usize, line as usize));
            self.written
                .list
                .push(Step::Permute(Operation { controls, action }));
            for (old, new) in [(line, SPARE), (source, line), (SPARE, source)] {
                self.polynomial.substitute(old, &[alone(new)])?;
            }
        }
        Some(())
    }

    /// Writes the phases, and closes the lines that it can, beginning with those that few others read.
    /// There must be no path variable.
    fn close_all(&mut self) -> Option<()> {
        for (monomial, angle) in self.polynomial.take_all() {
            match monomial.last() < Some(&FIRST_MARK) {
                true => self.written.list.push(phase_step((monomial, angle))),
                false => self.polynomial.add(monomial, angle)?,
            }
        }
        let mut before = usize::MAX;
        while self.open.len() < std::mem::replace(&mut before, self.open.len()) {
            let readers = |&line: &Variable| (self.polynomial.with(line).len(), line);
            let mut lines = Vec::from_iter(self.open.iter().map(readers));
            lines.sort_unstable();
            lines
                .into_iter()
                .try_for_each(|(_, line)| self.close(line))?;
        }
        self.polynomial.changed.clear();
        // An emptied table keeps its size, and walking through it would take that long each time.
        self.open.shrink_to_fit();
        Some(())
    }

    /// If each path variable is the whole function of some line, the paths end in distinct basis
    /// states, so the result is a superposition.
    fn superposition(&mut self) -> Option<Failure> {
        let mut hidden = self.paths.clone();
        for &line in &self.open {
            if let [(monomial, _)] = &self.polynomial.cofactor(FIRST_MARK + line)[..]
                && let [variable] = monomial[..]
            {
                hidden.remove(&variable);
            }
        }
        let (_, &place) = self.paths.iter().min_by_key(|&(&path, _)| path)?;
        hidden.is_empty().then_some(Failure::Superposition(place))
    }
}
