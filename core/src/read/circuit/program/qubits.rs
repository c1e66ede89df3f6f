//! The qubits and the classical bits of a pasted program, in their order.

use super::values::{Bit, Value, position};
use crate::limits;
use crate::read::circuit::natural_key;
use rustc_hash::FxHashMap;

/// The register that Qiskit makes for `QuantumCircuit(3)`, and for whose qubits numbers stand.
pub const NUMBERED: &str = "q";

/// A qubit's number is looked up register by register.
const MOST_REGISTERS: usize = 256;

/// Either the qubits or the classical bits.
#[derive(Default)]
pub struct Bits<'a> {
    /// The size of each register, or `None` for a single bit with a name.
    sizes: FxHashMap<&'a str, Option<usize>>,
    /// The registers in the order of their declaration. Without one, the bits are those that are used.
    declared: Option<Vec<&'a str>>,
    /// Whether numbers stand for bits that are not declared, once one is used.
    are_numbered: Option<bool>,
}

impl<'a> Bits<'a> {
    pub fn declare(&mut self, registers: Vec<(&'a str, usize)>) -> Result<(), String> {
        self.sizes = registers
            .iter()
            .map(|&(name, size)| (name, Some(size)))
            .collect();
        self.declared = Some(registers.iter().map(|register| register.0).collect());
        match self.sizes.len() == registers.len() && registers.len() <= MOST_REGISTERS {
            true => Ok(()),
            false => Err(format!(
                "a circuit takes each register once, and at most {}",
                MOST_REGISTERS
            )),
        }
    }

    pub fn bit(&mut self, value: &Value<'a>) -> Result<Bit<'a>, String> {
        let (name, index) = match (value, &self.declared) {
            (&Value::Bit(bit), _) => bit,
            (&Value::Number(number), Some(registers)) => {
                let size = |name| self.sizes[name].unwrap_or(1);
                let count = registers.iter().map(size).sum();
                let mut rest = position(number, count)
                    .ok_or_else(|| format!("there is no bit {number} among {count}"))?;
                let name = registers.iter().find(|name| {
                    rest.checked_sub(size(name))
                        .map(|left| rest = left)
                        .is_none()
                });
                return Ok((name.expect("the position is below the count"), Some(rest)));
            }
            (&Value::Number(number), None) => {
                let index = position(number, limits::CIRCUIT_LINES).filter(|_| number >= 0);
                (
                    NUMBERED,
                    Some(index.ok_or_else(|| format!("there is no bit {number}"))?),
                )
            }
            _ => return Err("a qubit is expected here, such as 0 or q[0]".into()),
        };
        if self.declared.is_some() {
            let is_known = self
                .sizes
                .get(name)
                .is_some_and(|&size| index.is_some() && index < size);
            return is_known
                .then_some((name, index))
                .ok_or_else(|| format!("{} is not in the circuit", name_of((name, index))));
        }
        let is_number = matches!(value, Value::Number(_));
        let size = self.sizes.entry(name).or_insert(index.map(|_| 0));
        if *self.are_numbered.get_or_insert(is_number) != is_number
            || size.is_some() != index.is_some()
        {
            return Err(format!(
                "it is unclear what {name} stands for; start with the registers and qc = QuantumCircuit(…)"
            ));
        }
        *size = (*size).max(index.map(|index| index + 1));
        Ok((name, index))
    }

    /// A register that no circuit is declared with still has its size.
    pub fn widen(&mut self, name: &str, size: usize) {
        if let Some(Some(own)) = self
            .sizes
            .get_mut(name)
            .filter(|_| self.declared.is_none() && self.are_numbered == Some(false))
        {
            *own = size.max(*own);
        }
    }

    /// Registers that are not declared are ordered by name.
    fn names(&self) -> Vec<&'a str> {
        self.declared.clone().unwrap_or_else(|| {
            let mut names = Vec::from_iter(self.sizes.keys().copied());
            names.sort_by_cached_key(|&name| natural_key(name));
            names
        })
    }

    /// A register that is not declared has all bits up to the last that is used.
    pub fn in_order(&self) -> impl Iterator<Item = Bit<'a>> {
        self.names().into_iter().flat_map(|name| {
            let size = self.sizes[name];
            (0..size.unwrap_or(1)).map(move |at| (name, size.map(|_| at)))
        })
    }

    /// What these bits hold, in the order of the bits.
    pub fn sorted(&self, held: FxHashMap<Bit<'a>, usize>) -> Vec<usize> {
        let places = FxHashMap::from_iter(self.names().into_iter().zip(0usize..));
        let mut held = Vec::from_iter(held);
        held.sort_by_key(|&((name, index), _)| (places[name], index));
        held.into_iter().map(|(_, value)| value).collect()
    }
}

pub fn name_of((name, index): Bit<'_>) -> String {
    index.map_or_else(|| name.into(), |index| format!("{name}[{index}]"))
}
