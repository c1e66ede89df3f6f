//! The paper's two families of functions, whose BDDs are built without any table.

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

    pub(super) fn evaluate(self, input: &Bits) -> bool {
        match self {
            Self::Redundancy { p, q } => {
                (1..=q).all(|j| (0..p).any(|i| input.get(i) && input.get(j * p + i)))
            }
            Self::RestrictedGrowth { p } => {
                let grow = |blocks: usize, k| {
                    let mut hot = (0..=k).filter(|&j| input.get(one_hot(k, j)));
                    let value = hot
                        .next()
                        .filter(|&j| j <= blocks && hot.next().is_none())?;
                    Some(blocks.max(value + 1))
                };
                (0..p).try_fold(0, grow).is_some()
            }
        }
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
    for i in (0..p).rev() {
        layer = layer
            .chunks(2)
            .map(|pair| bdd.node(i, pair[0], pair[1]))
            .collect::<Result<_>>()?;
    }
    Ok(layer[0])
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
