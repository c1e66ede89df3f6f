//! What a wire carries, as a formula of the inputs.

use revembed::Bits;

/// A longer XOR of products is cut off.
const TERMS_SHOWN: usize = 8;
/// Up to this many inputs, an OR of products is taken where that is shorter.
const SUMMED_INPUTS: usize = 4;

/// The products whose XOR has these values, the shortest first. Each is a set of inputs, written as
/// a case is: with the first input highest.
pub fn products(values: &Bits) -> Vec<usize> {
    let mut present = Vec::from_iter(values.iter());
    for input in (0..values.len().ilog2()).map(|place| 1 << place) {
        for product in (0..values.len()).filter(|product| product & input != 0) {
            present[product] ^= present[product ^ input];
        }
    }
    let mut products = Vec::from_iter((0..values.len()).rev().filter(|&it| present[it]));
    products.sort_by_key(|product| product.count_ones());
    products
}

/// Largest cubes that together hold just the cases with the value 1, each as its inputs and one case.
fn sum_of_cubes(values: &Bits) -> Vec<(usize, usize)> {
    let all = 0..values.len();
    let holds = |(inputs, case): (usize, usize), other: usize| (other ^ case) & inputs == 0;
    let mut cubes = Vec::new();
    for case in values.ones() {
        if !cubes.iter().any(|&cube| holds(cube, case)) {
            let fits = |&inputs: &usize| {
                all.clone()
                    .all(|other| !holds((inputs, case), other) || values.get(other))
            };
            cubes.extend(
                all.clone()
                    .filter(fits)
                    .min_by_key(|it| it.count_ones())
                    .map(|inputs| (inputs, case)),
            );
        }
    }
    cubes
}

/// The inputs that the cases with `value` all agree on, if that says which cases those are.
fn cube(values: &Bits, value: bool) -> Option<(usize, usize)> {
    let cases = Vec::from_iter((0..values.len()).filter(|&case| values.get(case) == value));
    let first = *cases.first()?;
    let free = cases.iter().fold(0, |free, case| free | case ^ first);
    (cases.len() == 1 << free.count_ones()).then_some(((values.len() - 1) ^ free, first))
}

/// The formula with these `values`: a product or an OR of inputs if it is one, and else an XOR
/// or an OR of products.
pub fn formula(values: &Bits, names: &[String]) -> String {
    let literals = |inputs: usize, plain: usize, between: &str| {
        let bits = (0..names.len()).rev().map(|place| 1 << place);
        let own = names.iter().zip(bits).filter(|(_, bit)| inputs & bit != 0);
        let literal = |(name, bit): (&String, usize)| match plain & bit {
            0 => format!("¬{name}"),
            _ => name.clone(),
        };
        Vec::from_iter(own.map(literal)).join(between)
    };
    match (cube(values, true), cube(values, false)) {
        (Some((0, _)), _) => return "1".into(),
        (_, Some((0, _))) => return "0".into(),
        (Some((inputs, case)), _) => return literals(inputs, case, "·"),
        (_, Some((inputs, case))) => return literals(inputs, !case, " ∨ "),
        _ => {}
    }
    let products = products(values);
    let cubes = if names.len() <= SUMMED_INPUTS {
        sum_of_cubes(values)
    } else {
        Vec::new()
    };
    let length: u32 = cubes.iter().map(|cube| cube.0.count_ones()).sum();
    if length > 0 && length < products.iter().map(|product| product.count_ones()).sum() {
        let terms = cubes
            .into_iter()
            .map(|(inputs, case)| literals(inputs, case, "·"));
        return Vec::from_iter(terms).join(" ∨ ");
    }
    let term = |&product: &usize| match product {
        0 => "1".into(),
        _ => literals(product, product, "·"),
    };
    let shown = Vec::from_iter(products.iter().take(TERMS_SHOWN).map(term)).join(" ⊕ ");
    match products.len().saturating_sub(TERMS_SHOWN) {
        0 => shown,
        more => format!("{shown} ⊕ … ({more} more)"),
    }
}
