//! Line counts of the benchmark files in `../shared`.

mod common;

use revembed::lines::{self, Method};
use revembed::{Budget, Error};

/// Classes larger than those in `expected.tsv`, whose search pruned in floating point.
/// CUDD counts the same sizes for their patterns.
const CORRECTED_MU: [(&str, &str); 2] = [
    (
        "5172014448931175958106549077934080",
        "5172014448931175958115174040739840",
    ),
    (
        "63928045700111285402557645539388686336",
        "63928045700111285402629703133426614272",
    ),
];

fn count(file: &str, method: Method, budget: &Budget) -> revembed::Result<lines::Lines> {
    let bytes = std::fs::read(common::shared(&format!("benchmarks/{file}")).unwrap()).unwrap();
    lines::count(
        &revembed::source::read(bytes, None)?.function,
        method,
        budget,
    )
}

#[test]
fn exact_counts_match() {
    for row in common::benchmark_table("expected.tsv") {
        let corrected = CORRECTED_MU.iter().find(|pair| pair.0 == row["mu"]);
        let mu = corrected.map_or(row["mu"].as_str(), |pair| pair.1);
        let listable = row["patterns"] != "?";
        let methods: &[_] = if listable {
            &[Method::Auto, Method::Search, Method::Bdd]
        } else {
            &[Method::Auto]
        };
        for &method in methods {
            let found = count(&row["file"], method, &Budget::default()).unwrap();
            let found = (found.mu.to_string(), found.lines.to_string());
            assert_eq!(
                found,
                (mu.into(), row["lines"].clone()),
                "{} by {method:?}",
                row["file"]
            );
        }
    }
}

#[test]
fn estimates_match() {
    for row in common::benchmark_table("expected.tsv")
        .iter()
        .filter(|row| row["heuristic_mu"] != "?")
    {
        let found = count(&row["file"], Method::Heuristic, &Budget::default()).unwrap();
        assert_eq!(found.mu.to_string(), row["heuristic_mu"], "{}", row["file"]);
    }
}

#[test]
fn listing_too_many_patterns_stops_at_the_budget() {
    for row in common::benchmark_table("expected.tsv")
        .iter()
        .filter(|row| row["patterns"] == "?")
    {
        let found = count(
            &row["file"],
            Method::Bdd,
            &Budget::default().capped(200_000),
        );
        assert!(
            matches!(found, Err(Error::Limit(_))),
            "{}: {found:?}",
            row["file"]
        );
    }
}

#[test]
fn algorithm_d_finishes_the_papers_rows() {
    let expected = common::benchmark_table("expected.tsv");
    for row in common::benchmark_table("paper-lines.tsv") {
        if !["apex2", "seq", "apex5", "frg2"].contains(&row["name"].as_str()) {
            let found = count(&row["file"], Method::Dsop, &Budget::default()).unwrap();
            let right = expected
                .iter()
                .find(|other| other["file"] == row["file"])
                .unwrap();
            assert_eq!(found.mu.to_string(), right["mu"], "{}", row["name"]);
        }
    }
}
