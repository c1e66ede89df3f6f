//! An XOR of lines or of other numbered signals, which CNOTs form at little cost.

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Sum {
    /// Ascending.
    pub terms: Vec<usize>,
    pub negated: bool,
}

impl Sum {
    pub fn of(term: usize) -> Self {
        Self {
            terms: vec![term],
            negated: false,
        }
    }

    pub fn negate_if(mut self, negate: bool) -> Self {
        self.negated ^= negate;
        self
    }

    pub fn total<'a>(sums: impl IntoIterator<Item = &'a Self>) -> Self {
        let (mut all, mut negated) = (Vec::new(), false);
        for sum in sums {
            all.extend(&sum.terms);
            negated ^= sum.negated;
        }
        Self {
            terms: without_pairs(all),
            negated,
        }
    }

    pub fn has(&self, term: usize) -> bool {
        self.terms.binary_search(&term).is_ok()
    }
}

/// The items that come an odd number of times, in order.
pub fn without_pairs<T: Ord>(mut items: Vec<T>) -> Vec<T> {
    items.sort();
    let mut odd = Vec::with_capacity(items.len());
    for item in items {
        if odd.pop_if(|last| *last == item).is_none() {
            odd.push(item);
        }
    }
    odd
}
