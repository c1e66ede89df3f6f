//! The paper's two families of functions, whose BDDs are built without any table.

use super::{Network, Signal};
use crate::bdd::{Bdd, Node};
use crate::function::pla::numbered_names;
use crate::{Bits, Error, Result, limits};
use std::str::FromStr;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    /// ⋀ⱼ ⋁ᵢ xᵢ ∧ yᵢⱼ over `p` rows and `q` columns. The x come first, then y column by column.
    Redundancy { p: usize, q: usize },
    /// True on the one-hot codes of the restricted growth sequences of length `p`.
    RestrictedGrowth { p: usize },
}

/// Reads `redundancy:P,Q` and `rgs:P`.
impl FromStr for Family {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let number = |digits: &str| {
            let digits = digits.trim();
            let is_number = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
            is_number
                .then(|| digits.parse().unwrap_or(usize::MAX))
                .filter(|&size| size > 0)
        };
        let (name, sizes) = text.split_once(':').unwrap_or((text, ""));
        let sizes: Option<Vec<usize>> = sizes.split(',').map(number).collect();
        match (name.trim(), sizes.as_deref()) {
            ("redundancy", Some(&[p, q])) => Ok(Self::Redundancy { p, q }),
            ("rgs", Some(&[p])) => Ok(Self::RestrictedGrowth { p }),
            _ => Err(Error::Invalid(
                "a family is redundancy:P,Q or rgs:P, with sizes from 1".into(),
            )),
        }
    }
}

/// The input that says "element `k` (from 0) has the value `j`".
fn one_hot(k: usize, j: usize) -> usize {
    k * (k + 1) / 2 + j
}

impl Family {
    pub(super) fn check_size(self) -> Result<()> {
        let (size, most, what) = match self {
            Self::Redundancy { p, q } => (
                p.max(q),
                limits::REDUNDANCY_SIDE,
                "rows or columns of a redundancy function",
            ),
            Self::RestrictedGrowth { p } => (
                p,
                limits::GROWTH_LENGTH,
                "elements of a restricted growth sequence",
            ),
        };
        if size > most {
            return Err(Error::Limit(format!("the limit is {most} {what}")));
        }
        Ok(())
    }

    pub(super) fn input_names(self) -> Vec<String> {
        match self {
            Self::Redundancy { p, q } => {
                let matrix = (1..=q).flat_map(|j| (1..=p).map(move |i| format!("y{i}_{j}")));
                numbered_names("x", p).into_iter().chain(matrix).collect()
            }
            Self::RestrictedGrowth { p } => (1..=p)
                .flat_map(|k| (0..k).map(move |j| format!("a{k}_{j}")))
                .collect(),
        }
    }

    pub(super) fn network(self, inputs: usize) -> Network {
        let mut network = Network::new(inputs);
        let mut all = Signal::ONE;
        match self {
            Self::Redundancy { p, q } => {
                for j in 1..=q {
                    let mut column = Signal::ZERO;
                    for i in 0..p {
                        let both = network.and(Signal::input(i), Signal::input(j * p + i));
                        column = network.or(column, both);
                    }
                    all = network.and(all, column);
                }
            }
            Self::RestrictedGrowth { p } => {
                // An element may be 0, or one more than an earlier element.
                let mut allowed = vec![Signal::ZERO; p + 1];
                allowed[0] = Signal::ONE;
                for k in 0..p {
                    let before = allowed.clone();
                    // Whether none of the element's inputs so far is set, or just one that is allowed.
                    let (mut none, mut one) = (Signal::ONE, Signal::ZERO);
                    for j in 0..=k {
                        let hot = Signal::input(one_hot(k, j));
                        let first = network.and(hot, none);
                        let (begun, kept) = (network.and(first, before[j]), network.and(!hot, one));
                        (none, one) = (network.and(none, !hot), network.xor(begun, kept));
                        allowed[j + 1] = network.or(allowed[j + 1], hot);
                    }
                    all = network.and(all, one);
                }
            }
        }
        network.with_outputs(vec![all])
    }

    /// The BDD with the inputs in their own order.
    pub(super) fn build(self, bdd: &mut Bdd) -> Result<Node> {
        match self {
            Self::Redundancy { p, q } => redundancy(bdd, p, q),
            Self::RestrictedGrowth { p } => restricted_growth(bdd, p),
        }
    }
}

/// One chain of columns for each set of selected rows, under a full tree of the x.
fn redundancy(bdd: &mut Bdd, p: usize, q: usize) -> Result<Node> {
    let mut layer = Vec::with_capacity(1 << p);
    for selected in 0..1u64 << p {
        let rows: Vec<usize> = Bits::from_number(p, selected).ones().collect();
        let mut later_columns = bdd.one();
        for j in (1..=q).rev() {
            let mut column = bdd.zero();
            for i in rows.iter().rev() {
                column = bdd.node(j * p + i, column, later_columns)?;
            }
            later_columns = column;
        }
        layer.push(later_columns);
    }
    bdd.tree(layer)
}

/// From the last element up; `valid[b]` accepts the rest of a sequence that has used `b` values.
fn restricted_growth(bdd: &mut Bdd, p: usize) -> Result<Node> {
    let mut valid = vec![bdd.one(); p + 1];
    for k in (0..p).rev() {
        for blocks in k.min(1)..=k {
            let (mut unset, mut old_value, mut new_value) =
                (bdd.zero(), valid[blocks], valid[blocks + 1]);
            for j in (0..=k).rev() {
                let chosen = match j.cmp(&blocks) {
                    std::cmp::Ordering::Less => old_value,
                    std::cmp::Ordering::Equal => new_value,
                    std::cmp::Ordering::Greater => bdd.zero(),
                };
                unset = bdd.node(one_hot(k, j), unset, chosen)?;
                old_value = bdd.guard(one_hot(k, j), false, old_value)?;
                if j > blocks {
                    new_value = bdd.guard(one_hot(k, j), false, new_value)?;
                }
            }
            valid[blocks] = unset;
        }
    }
    Ok(valid[0])
}
