//! The branch and bound itself.
//!
//! `solve` simplifies a state and splits it into components; `solve_component` bounds one and
//! remembers its answer; `branch` fixes outputs and calls `solve` again. A change must keep these
//! invariants:
//!
//! 1. **Every count is over all n inputs.** A condition on k variables that holds for c of their
//!    values counts as c · 2ⁿ⁻ᵏ. So for conditions without a shared variable, `Space::both` gives
//!    the count of their conjunction exactly, and nothing is ever rounded.
//! 2. **`floor` is exclusive.** A call gives the state's largest class if that has *more* than
//!    `floor` inputs, and else `None`. So `None` proves a bound, and is remembered as `AtMost`.
//! 3. **A bound is a count that its component could have**, that is, a multiple of 2 to the power
//!    of the variables outside it. Otherwise a product of bounds could round down and prune the
//!    best class.
//! 4. **`Found::input` is 0 outside its component**, so the inputs of components are joined by OR.
//! 5. **`Outside` only serves the interval**, never the pruning. While a subproblem is open,
//!    μ ≤ max(`factor` × its bound, `elsewhere`); and where `attained`, a class inside it
//!    times `factor` is a class of f.
//! 6. **The greedy dive proves nothing.** It skips branches, so it may raise the lower bound, but
//!    must neither lower the upper one nor write to `known`.

use super::state::{Space, State};
use crate::bdd::Node;
use crate::function::Outputs;
use crate::lines::bounds::{Bounds, Technique};
use crate::{BigUint, Bits, Error, Result};
use rustc_hash::FxHashMap;

/// Keeps the recursion well inside a browser's stack.
const DEEPEST: usize = 700;
/// The counts that open decisions hold may take this many words, which is 512 MiB.
const MOST_HELD: usize = 1 << 26;
/// Arithmetic on a count counts as one step of work for this many bits.
const BITS_A_STEP: usize = 512;
/// The memory of solved components is dropped when its keys hold this many nodes.
const MOST_REMEMBERED: usize = 1 << 23;

/// A class: its size, and one of its inputs by level.
#[derive(Clone)]
pub(super) struct Found {
    pub size: BigUint,
    pub input: Bits,
}

#[derive(Clone)]
enum Known {
    Largest(Found),
    AtMost(BigUint),
}

/// How a subproblem's counts bear on μ.
struct Outside {
    /// At least the count of everything beside the subproblem.
    factor: BigUint,
    /// An input that attains `factor`, if one is known, so that a class inside gives a class of f.
    attained: Option<Bits>,
    /// No class of f that lies in another branch is larger than this.
    elsewhere: BigUint,
    depth: usize,
    /// The memory, in words, of the counts that the decisions above hold.
    held: usize,
}

/// A component with the sizes of its open outputs' two sides.
struct Measured {
    state: State,
    sides: Vec<[BigUint; 2]>,
    /// No class of the component is larger.
    bound: BigUint,
    solved: Option<Found>,
}

pub(super) struct Search<'a> {
    space: Space,
    roots: Vec<Node>,
    bounds: &'a mut Bounds,
    calls: u64,
    known: FxHashMap<State, Known>,
    remembered: usize,
    /// Take only the larger side of each branch.
    greedy: bool,
}

impl<'a> Search<'a> {
    /// A greedy dive for a good class, then the proof that none is larger.
    pub(super) fn run(outputs: Outputs, bounds: &'a mut Bounds, most_work: usize) -> Result<()> {
        let mut search = Self {
            roots: outputs.roots,
            space: Space::new(outputs.bdd),
            bounds,
            calls: 0,
            known: FxHashMap::default(),
            remembered: 0,
            greedy: true,
        };
        search.space.overlaps.meter.allow_only(most_work);
        match search.dive_and_prove() {
            Err(Error::Limit(_)) if search.bounds.is_settled() => Ok(()),
            outcome => outcome,
        }
    }

    fn dive_and_prove(&mut self) -> Result<()> {
        let state = State {
            constraints: Vec::new(),
            open: self.roots.clone(),
        };
        let whole = Outside {
            factor: self.space.all(),
            attained: Some(Bits::zeros(self.space.bdd.levels())),
            elsewhere: BigUint::ZERO,
            depth: 0,
            held: 0,
        };
        if let Some(found) = self.solve(state.clone(), &BigUint::ZERO, &whole)? {
            self.raise(&found, &whole)?;
        }
        self.greedy = false;
        let floor = self.bounds.at_least().clone();
        match self.solve(state, &floor, &whole)? {
            Some(found) => {
                self.raise(&found, &whole)?;
                self.bounds.lower(Technique::Search, &found.size)
            }
            None => self.bounds.lower(Technique::Search, &floor),
        }
    }

    /// Tells the bounds of a class of a subproblem, if it makes a class of f.
    fn raise(&mut self, found: &Found, outside: &Outside) -> Result<()> {
        let Some(beside) = &outside.attained else {
            return Ok(());
        };
        let value = |level| beside.get(level) || found.input.get(level);
        let size = self.space.both(&outside.factor, &found.size);
        let output = |&root| self.space.bdd.evaluate(root, value);
        self.bounds
            .raise(&size, || self.roots.iter().map(output).collect())
    }

    /// The largest class of `state`, if it has more than `floor` inputs.
    fn solve(
        &mut self,
        mut state: State,
        floor: &BigUint,
        outside: &Outside,
    ) -> Result<Option<Found>> {
        self.check_limits(&state, outside)?;
        let Some(forced) = self.space.propagate(&mut state)? else {
            return Ok(None);
        };
        let mut found = Found {
            size: forced.size(),
            input: forced.value().clone(),
        };
        let mut parts = Vec::new();
        let mut bound = found.size.clone();
        for component in self.space.components(&state) {
            let part = self.measure(component, &self.needed(floor, &bound))?;
            bound = self.space.both(&bound, &part.bound);
            if bound <= *floor {
                return Ok(None);
            }
            parts.push(part);
        }
        // Each bound is a count over its own variables, so these products are exact.
        parts.sort_by_key(|part| std::cmp::Reverse(part.state.open.len()));
        while let Some(part) = parts.pop() {
            let others = parts.iter().fold(found.size.clone(), |all, part| {
                self.space.both(&all, &part.bound)
            });
            let mut attained = outside.attained.clone().filter(|_| parts.is_empty());
            attained.iter_mut().for_each(|input| *input |= &found.input);
            let inside = Outside {
                factor: self.space.both(&outside.factor, &others),
                attained,
                elsewhere: outside
                    .elsewhere
                    .clone()
                    .max(self.space.both(&outside.factor, floor)),
                depth: outside.depth + 1,
                held: outside.held + part.sides.len() * (self.space.bdd.levels() / 32),
            };
            let Some(best) = self.solve_component(part, self.needed(floor, &others), inside)?
            else {
                return Ok(None);
            };
            found.size = self.space.both(&found.size, &best.size);
            found.input |= &best.input;
        }
        Ok((found.size > *floor).then_some(found))
    }

    /// What one part must exceed for the whole to exceed `floor`, if the others reach `others`.
    fn needed(&self, floor: &BigUint, others: &BigUint) -> BigUint {
        (floor << self.space.bdd.levels()) / others
    }

    /// Bounds a component, and stops as soon as it cannot exceed `floor`.
    fn measure(&mut self, state: State, floor: &BigUint) -> Result<Measured> {
        let mut part = Measured {
            state,
            sides: Vec::new(),
            bound: self.space.all(),
            solved: None,
        };
        match self.known.get(&key(&part.state)).cloned() {
            Some(Known::Largest(found)) => {
                (part.bound, part.solved) = (found.size.clone(), Some(found))
            }
            Some(Known::AtMost(bound)) => part.bound = bound,
            None => {}
        }
        if part.solved.is_some() || part.bound <= *floor {
            return Ok(part);
        }
        let groups = self.space.groups(&part.state.constraints)?;
        let size = self.space.size(&groups)?;
        if part.state.open.is_empty() {
            let mut input = Bits::zeros(self.space.bdd.levels());
            groups
                .iter()
                .filter_map(|group| self.space.bdd.pick(group.node))
                .for_each(|bits| input |= &bits);
            part.solved = Some(Found {
                size: size.clone(),
                input,
            });
        }
        part.bound = part.bound.min(size.clone());
        for &output in &part.state.open {
            if part.bound <= *floor {
                break;
            }
            let on = self.space.share(&groups, &size, output)?;
            let sides = [&size - &on, on];
            part.bound = part
                .bound
                .min(sides[usize::from(sides[1] > sides[0])].clone());
            part.sides.push(sides);
        }
        Ok(part)
    }

    fn solve_component(
        &mut self,
        part: Measured,
        floor: BigUint,
        inside: Outside,
    ) -> Result<Option<Found>> {
        if part.bound <= floor {
            return Ok(None);
        }
        if part.solved.is_some() {
            return Ok(part.solved);
        }
        // A greedy dive leaves branches untried, so it bounds nothing from above.
        if !self.greedy {
            let open = self.space.both(&inside.factor, &part.bound);
            self.bounds
                .lower(Technique::Search, (&open).max(&inside.elsewhere))?;
        }
        let best = self.branch(&part, &floor, inside)?;
        if !self.greedy {
            // Rounded down to a count over the component's variables, as `solve` relies on.
            let unit = self.free_variables(&part.state);
            let known = best
                .clone()
                .map_or_else(|| Known::AtMost(floor >> unit << unit), Known::Largest);
            self.remember(&part.state, known);
        }
        Ok(best)
    }

    /// Fixes every output whose smaller side cannot win; if there is none, tries both sides of one.
    fn branch(
        &mut self,
        part: &Measured,
        floor: &BigUint,
        mut inside: Outside,
    ) -> Result<Option<Found>> {
        let mut state = State {
            constraints: part.state.constraints.clone(),
            open: Vec::new(),
        };
        for (&output, [off, on]) in part.state.open.iter().zip(&part.sides) {
            match off.min(on) {
                smaller if smaller > floor => state.open.push(output),
                smaller if smaller.bits() > 0 => state.constraints.push(output.negate_if(off > on)),
                _ => {}
            }
        }
        if state.open.len() < part.state.open.len() {
            return self.solve(state, floor, &inside);
        }
        let index = self.space.most_entangled(&state.open);
        let [off, on] = &part.sides[index];
        let larger = state.open.remove(index).negate_if(off > on);
        let smaller_bound = off.min(on).min(&part.bound);
        let mut first = state.clone();
        first.constraints.push(larger);
        state.constraints.push(!larger);

        let elsewhere = inside.elsewhere.clone();
        inside.elsewhere = inside
            .elsewhere
            .max(self.space.both(&inside.factor, smaller_bound));
        let best = self.solve(first, floor, &inside)?;
        let floor = best.as_ref().map_or(floor, |found| &found.size);
        if let Some(found) = &best {
            self.raise(found, &inside)?;
        }
        if self.greedy || smaller_bound <= floor {
            return Ok(best);
        }
        inside.elsewhere = elsewhere;
        Ok(self.solve(state, floor, &inside)?.or(best))
    }

    fn free_variables(&mut self, state: &State) -> usize {
        let mut used = Bits::zeros(self.space.bdd.levels());
        state
            .constraints
            .iter()
            .chain(&state.open)
            .for_each(|&node| used |= self.space.support(node));
        used.len() - used.count_ones()
    }

    fn remember(&mut self, state: &State, known: Known) {
        self.remembered +=
            32 + state.constraints.len() + state.open.len() + self.space.bdd.levels() / 32;
        if self.remembered > MOST_REMEMBERED {
            self.known.clear();
            self.remembered = 0;
        }
        self.known.insert(key(state), known);
    }

    fn check_limits(&mut self, state: &State, outside: &Outside) -> Result<()> {
        let counting = state.open.len() * (self.space.bdd.levels() / BITS_A_STEP);
        self.space.overlaps.meter.add(counting);
        self.calls += 1;
        if self.calls.is_multiple_of(32) {
            self.bounds.report(self.calls)?;
        }
        if self.bounds.is_settled() {
            return Err(Error::Limit("nothing is left to search for".into()));
        }
        if outside.held > MOST_HELD {
            return Err(Error::Limit(
                "the search reached its limit of memory".into(),
            ));
        }
        if outside.depth > DEEPEST {
            return Err(Error::Limit(format!(
                "the search reached its limit of {DEEPEST} nested decisions"
            )));
        }
        if self.space.overlaps.meter.is_exceeded() {
            return Err(Error::Limit(
                "the search has spent its budget of work".into(),
            ));
        }
        Ok(())
    }
}

fn key(state: &State) -> State {
    let mut key = state.clone();
    key.constraints.sort_unstable();
    key.open.sort_unstable();
    key
}
