//! Total permutations, read back from their files.

use revembed::embed::{Method, Permutation, embed};
use revembed::{Bits, Budget, Error, write};
use revembed_oracle::*;
use std::collections::BTreeSet;

#[test]
fn every_embedding_completes_to_a_bijection() {
    let budget = Budget::default();
    for pla in (0..60)
        .map(random_pla)
        .filter(|pla| pla.inputs() + pla.outputs() <= 9)
    {
        for method in [Method::Cube, Method::Bennett, Method::Rank, Method::Coded] {
            let embedding = embed(&pla.clone().into(), method, &budget).unwrap();
            let total = Permutation::complete(&embedding, &budget).unwrap();
            let table = revembed::read(write::permutation_pla(&total), None)
                .unwrap()
                .function;
            let spec = write::spec(&total);
            let rows: Vec<Bits> = spec.lines().filter_map(|line| line.parse().ok()).collect();
            let lines = embedding.shape().lines;
            assert_eq!(rows.iter().collect::<BTreeSet<_>>().len(), 1 << lines);
            for (input, output) in all_inputs(lines).zip(rows) {
                assert!(
                    embedding
                        .forward(&input)
                        .unwrap()
                        .is_none_or(|defined| defined == output)
                );
                assert_eq!(table.evaluate(&input), output);
                assert_eq!(total.forward(&input).unwrap(), output);
                assert_eq!(total.inverse(&output).unwrap(), input);
            }
        }
    }
}

#[test]
fn too_many_lines_are_refused() {
    let (wide, budget) = (pla(&[&format!("{} 1", "1".repeat(20))]), Budget::default());
    let embedding = embed(&wide.into(), Method::Rank, &budget).unwrap();
    let refusal = Permutation::complete(&embedding, &budget);
    assert!(matches!(refusal, Err(Error::Limit(why)) if why.contains("at most 20 lines")));
}
