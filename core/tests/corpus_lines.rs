//! Line counts of the project's own corpus, and of the benchmark files in `../shared`.

use revembed::lines::{self, Lines, Method};
use revembed::{Budget, Error};
use revembed_oracle::{Record, corpus, load, own_corpus, shared_records};

fn count(row: &Record, method: Method) -> Lines {
    lines::count(&load(&row["path"]), method, &Budget::default()).unwrap()
}

#[test]
fn exact_counts_match() {
    for row in corpus() {
        let methods: &[_] = match &*row["patterns"] {
            "?" => &[Method::Auto],
            _ => &[Method::Auto, Method::Search, Method::Bdd],
        };
        for &method in methods {
            let found = count(&row, method);
            let found = (found.mu.to_string(), found.lines.to_string());
            assert_eq!(
                found,
                (row["mu"].clone(), row["lines"].clone()),
                "{} by {method:?}",
                row["file"]
            );
        }
    }
}

#[test]
fn estimates_match() {
    for row in corpus().iter().filter(|row| row["heuristic_mu"] != "?") {
        assert_eq!(
            count(row, Method::Heuristic).mu.to_string(),
            row["heuristic_mu"],
            "{}",
            row["file"]
        );
    }
}

#[test]
fn listing_too_many_patterns_stops_at_the_budget() {
    let public = corpus().into_iter().filter(|row| row["patterns"] == "?");
    let identity: String = (0..30).map(|at| format!("y{at} = x{at}\n")).collect();
    let identity = revembed::read(identity, None).unwrap().function;
    for function in public.map(|row| load(&row["path"])).chain([identity]) {
        let found = lines::count(&function, Method::Bdd, &Budget::default().capped(200_000));
        assert!(matches!(found, Err(Error::Limit(_))), "{found:?}");
    }
}

#[test]
fn algorithm_d_finishes_the_corpus_and_the_papers_rows() {
    let mut papers = shared_records("benchmarks/paper-lines.tsv");
    papers.retain(|row| !["apex2", "seq", "apex5", "frg2"].contains(&row["name"].as_str()));
    let chosen = [own_corpus(), papers].concat();
    for row in corpus()
        .iter()
        .filter(|row| chosen.iter().any(|other| other["path"] == row["path"]))
    {
        assert_eq!(
            count(row, Method::Dsop).mu.to_string(),
            row["mu"],
            "{}",
            row["file"]
        );
    }
}
