//! What a procedure has assigned so far. Each branch runs on a copy, and the copies are merged.

use super::parse::tree::Token;
use super::scopes::{ScopeId, Storage, Variable};
use super::select::Selection;
use super::{Design, ExprId};
use crate::read::netlist::logic::Logic;
use crate::read::netlist::undefined::Undefined;

use crate::read::syntax::{ONE, ZERO};
use std::rc::Rc;

#[derive(Clone, Copy, PartialEq)]
pub struct Bit {
    pub value: ExprId,
    /// Where it has been assigned. Elsewhere the value means nothing.
    pub is_set: ExprId,
}

const UNSET: Bit = Bit {
    value: ZERO,
    is_set: ZERO,
};

/// What one variable was given by `=`, or by `<=`.
#[derive(Clone)]
struct Slot<'a> {
    variable: Rc<Variable<'a>>,
    is_deferred: bool,
    bits: Rc<Vec<Bit>>,
}

#[derive(Clone, Default)]
pub struct State<'a> {
    slots: Vec<Slot<'a>>,
    /// For each open block that can be left, where that has happened.
    pub exits: Vec<ExprId>,
}

impl Bit {
    fn choose(logic: &mut Logic, condition: ExprId, then: Self, otherwise: Self) -> Self {
        let value = match (then.is_set, otherwise.is_set) {
            _ if condition == ONE => return then,
            (ZERO, _) => otherwise.value,
            (_, ZERO) => then.value,
            _ => logic.choose(condition, then.value, otherwise.value),
        };
        let is_set = logic.choose(condition, then.is_set, otherwise.is_set);
        Self { value, is_set }
    }
}

impl<'a> State<'a> {
    fn find(
        &self,
        logic: &mut Logic,
        variable: &Rc<Variable<'a>>,
        is_deferred: bool,
    ) -> Option<usize> {
        logic.meter.add(self.slots.len() / 16);
        let is_it = |slot: &Slot<'a>| {
            Rc::ptr_eq(&slot.variable, variable) && slot.is_deferred == is_deferred
        };
        self.slots.iter().position(is_it)
    }

    fn find_or_add(
        &mut self,
        logic: &mut Logic,
        variable: &Rc<Variable<'a>>,
        is_deferred: bool,
    ) -> usize {
        self.find(logic, variable, is_deferred).unwrap_or_else(|| {
            logic.meter.add(variable.shape.width());
            let (variable, bits) = (variable.clone(), vec![UNSET; variable.shape.width()].into());
            self.slots.push(Slot {
                variable,
                is_deferred,
                bits,
            });
            self.slots.len() - 1
        })
    }

    pub fn copy(&self, logic: &mut Logic) -> Self {
        logic.meter.add(self.slots.len() + self.exits.len());
        self.clone()
    }

    /// Becomes `then` where `condition` holds.
    pub fn merge(&mut self, logic: &mut Logic, condition: ExprId, then: &Self) {
        // For each of our slots, the one of `then`. Those from before the branch have the same index.
        let mut others = vec![None; self.slots.len() + then.slots.len()];
        for (at, other) in then.slots.iter().enumerate() {
            let own = match self.slots.get(at) {
                Some(own) if Rc::ptr_eq(&own.bits, &other.bits) => at,
                _ => self.find_or_add(logic, &other.variable, other.is_deferred),
            };
            others[own] = Some(&other.bits);
        }
        for (slot, other) in self.slots.iter_mut().zip(others) {
            if other.is_some_and(|other| Rc::ptr_eq(other, &slot.bits)) || logic.is_full() {
                continue;
            }
            logic.meter.add(slot.bits.len());
            for (at, bit) in Rc::make_mut(&mut slot.bits).iter_mut().enumerate() {
                *bit = Bit::choose(logic, condition, other.map_or(UNSET, |bits| bits[at]), *bit);
            }
        }
        for (exit, &other) in self.exits.iter_mut().zip(&then.exits) {
            *exit = logic.choose(condition, other, *exit);
        }
    }

    /// Gives `value` to what `other` has assigned since they parted, wherever that is not set here.
    pub fn fill(&mut self, logic: &mut Logic, other: &Self, value: ExprId) {
        for slot in &other.slots {
            if logic.is_full()
                || self
                    .find(logic, &slot.variable, !slot.is_deferred)
                    .is_some()
            {
                continue;
            }
            let own = self.find_or_add(logic, &slot.variable, slot.is_deferred);
            logic.meter.add(slot.bits.len());
            for (bit, other) in Rc::make_mut(&mut self.slots[own].bits)
                .iter_mut()
                .zip(&*slot.bits)
            {
                if other.is_set != ZERO && other != bit {
                    *bit = Bit {
                        value: logic.choose(bit.is_set, bit.value, value),
                        is_set: ONE,
                    };
                }
            }
        }
    }

    /// Drops the variables of this scope and of later ones.
    pub fn forget(&mut self, first: ScopeId) {
        self.slots.retain(
            |slot| !matches!(slot.variable.storage, Storage::Local(scope) if scope >= first),
        );
    }

    /// Each wire that is assigned somewhere, with its variable, what it ends as, and whether `=` gave it a value.
    pub fn results(mut self, logic: &mut Logic) -> Vec<(ExprId, Rc<Variable<'a>>, Bit, bool)> {
        let mut results = Vec::new();
        while let Some(slot) = self.slots.pop() {
            let other = self
                .find(logic, &slot.variable, !slot.is_deferred)
                .map(|at| self.slots.remove(at).bits);
            for (at, &wire) in slot.variable.wires().iter().enumerate() {
                let mut pair = [slot.bits[at], other.as_ref().map_or(UNSET, |bits| bits[at])];
                pair.rotate_left(usize::from(slot.is_deferred));
                let [direct, deferred] = pair;
                let is_set = deferred.is_set.min(ONE);
                let bit = Bit::choose(logic, deferred.is_set, Bit { is_set, ..deferred }, direct);
                if bit.is_set != ZERO {
                    results.push((wire, slot.variable.clone(), bit, direct.is_set != ZERO));
                }
            }
        }
        results
    }
}

impl<'a> Design<'a, '_> {
    /// What `=` has given the variable so far.
    pub(super) fn assigned(&mut self, variable: &Rc<Variable<'a>>) -> Option<Rc<Vec<Bit>>> {
        let state = &self.run.state;
        let at = state.find(&mut self.wiring.logic, variable, false)?;
        Some(state.slots[at].bits.clone())
    }

    /// The value that a bit has now.
    pub(super) fn current(
        &mut self,
        variable: &Variable<'a>,
        assigned: Option<&Vec<Bit>>,
        at: usize,
        word: Token<'a>,
    ) -> ExprId {
        let bit = assigned.map_or(UNSET, |bits| bits[at]);
        match &variable.storage {
            Storage::Constant(bits) => bits[at],
            Storage::Wires(wires) if bit.is_set == ZERO => {
                if self.run.is_procedure {
                    self.run.read.entry(wires[at]).or_insert(word);
                }
                wires[at]
            }
            _ => self.value_or_latch(variable, bit, word),
        }
    }

    /// The value of a bit, which is a latch where it is not set. A routine's own variables hold nothing.
    pub(super) fn value_or_latch(
        &mut self,
        variable: &Variable<'a>,
        bit: Bit,
        place: Token<'a>,
    ) -> ExprId {
        let when = self.wiring.logic.not(bit.is_set);
        let is_routines_own = self.run.is_routine && matches!(variable.storage, Storage::Local(_));
        let (reason, place) = match when {
            ZERO => return bit.value,
            _ if when != ONE && is_routines_own => (Undefined::Omitted, variable.place),
            _ => (Undefined::Latch, place),
        };
        self.wiring
            .named_undefined(bit.value, when, reason, variable.name.clone(), *place)
    }

    /// `bits` has at least as many bits as all targets together.
    pub(super) fn assign(
        &mut self,
        targets: &[Selection<'a>],
        mut bits: &[ExprId],
        is_deferred: bool,
    ) {
        for target in targets {
            let own = bits.split_off(..target.width).unwrap_or_default();
            let (logic, state) = (&mut self.wiring.logic, &mut self.run.state);
            let slot = state.find_or_add(logic, &target.variable, is_deferred);
            let slot = &mut state.slots[slot].bits;
            if Rc::strong_count(slot) > 1 {
                logic.meter.add(slot.len());
            }
            let slot = Rc::make_mut(slot);
            for position in &target.positions {
                let when = self.wiring.unknown_as(position.when, false, *target.word);
                for (at, &value) in own.iter().enumerate() {
                    let Some(at) = position.bit(at) else { continue };
                    // `y = y` keeps the old value, as no assignment does.
                    let is_kept = target.variable.wires().get(at) == Some(&value);
                    if is_kept {
                        self.run.read.remove(&value);
                    }
                    let is_set = ExprId::from(!is_kept);
                    let bit = Bit { value, is_set };
                    slot[at] = Bit::choose(&mut self.wiring.logic, when, bit, slot[at]);
                }
            }
        }
    }
}
