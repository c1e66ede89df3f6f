//! A budget can only stop a job, and every long job can be stopped.

use revembed::embed::Scheme;
use revembed::{Bits, Budget, Error, Function, Result, circuit, dsop, limits, lines, write};
use revembed_oracle::{load, own, shared};
use std::cell::Cell;
use std::path::PathBuf;
use std::rc::Rc;

const SCHEMES: [Scheme; 5] = [
    Scheme::Cube,
    Scheme::Bennett,
    Scheme::Rank,
    Scheme::Coded,
    Scheme::Kept,
];

fn files() -> Vec<PathBuf> {
    let own = ["cover-9", "pairs-16", "cover-14", "priority-22"]
        .map(|name| own(&format!("corpus/{name}.pla")));
    let public = ["alu4", "duke2"].map(|name| shared(&format!("benchmarks/lgsynth93/{name}.pla")));
    own.into_iter()
        .chain(public.into_iter().flatten())
        .collect()
}

fn budgets() -> impl Iterator<Item = Budget> {
    let by_nodes = [100, 300, 1000, 3000, 5000, 20_000, 100_000, 50_000_000];
    let by_cubes = [20, 200, 500, 5000, 50_000_000];
    let limits = by_nodes
        .map(|nodes| (nodes, limits::CUBES))
        .into_iter()
        .chain(by_cubes.map(|cubes| (limits::NODES, cubes)));
    limits.map(|limits| {
        let mut budget = Budget::default();
        (budget.nodes, budget.cubes) = limits;
        budget
    })
}

/// Under each budget, `job` gives what it gives by default or is stopped.
fn assert_only_stopped(
    what: &str,
    files: &[PathBuf],
    job: impl Fn(&Function, &Budget) -> Result<String>,
) {
    for file in files {
        let usual = job(&load(file), &Budget::default());
        for budget in budgets() {
            let result = job(&load(file), &budget);
            let (nodes, cubes) = (budget.nodes, budget.cubes);
            assert!(
                result == usual || matches!(result, Err(Error::Limit(_))),
                "{what} of {} with {nodes} nodes and {cubes} cubes",
                file.display()
            );
        }
    }
}

fn values(scheme: Scheme, function: &Function, budget: &Budget) -> Result<String> {
    let g = scheme.embed(function, budget)?;
    let (shape, mut rng) = (g.shape(), fastrand::Rng::with_seed(1));
    let value = |_| {
        let input = Bits::from_fn(shape.lines, |line| line >= shape.constants && rng.bool());
        Ok(format!("{:?}", g.forward(&input)?))
    };
    (0..12).map(value).collect()
}

#[test]
fn no_budget_changes_g() {
    for scheme in SCHEMES {
        assert_only_stopped(&format!("{scheme:?}"), &files(), |function, budget| {
            values(scheme, function, budget)
        });
    }
}

#[test]
fn no_budget_changes_a_count_a_dsop_a_diagram_or_a_circuit() {
    assert_only_stopped("the count", &files(), |function, budget| {
        Ok(format!(
            "{:?}",
            lines::count(function, lines::Method::Auto, budget)?
        ))
    });
    assert_only_stopped("the DSOP", &files(), |function, budget| {
        Ok(write::pla(dsop::compute(function, true, budget)?.pla()))
    });
    assert_only_stopped("χ_g", &files()[..2], |function, budget| {
        let chi = Scheme::Bennett.embed(function, budget)?.best_chi()?;
        Ok(write::dddmp(&chi.graph(), chi.levels()))
    });
    assert_only_stopped("the circuit", &files()[..2], |function, budget| {
        Ok(write::real(&circuit::synthesize(
            function,
            circuit::Method::Bennett,
            budget,
        )?))
    });
}

#[test]
fn earlier_jobs_do_not_change_g() {
    for file in files() {
        let (used, budget) = (load(&file), Budget::default());
        for nodes in [300, 3000] {
            let _ = budget.if_within(nodes, |capped| {
                lines::count(&used, lines::Method::Search, capped)
            });
        }
        assert_eq!(
            values(Scheme::Rank, &used, &budget),
            values(Scheme::Rank, &load(&file), &budget)
        );
    }
}

#[test]
fn listing_g_reports_all_along() {
    let function = revembed::read(format!("{} 1", "1".repeat(16)), None)
        .unwrap()
        .function;
    for scheme in SCHEMES {
        let reports_left = Rc::new(Cell::new(usize::MAX));
        let left = reports_left.clone();
        let budget =
            Budget::default().on_progress(move |_| left.replace(left.get().saturating_sub(1)) > 0);
        let g = scheme.embed(&function, &budget).unwrap();
        reports_left.set(3);
        assert_eq!(g.table(), Err(Error::Cancelled), "{scheme:?}");
    }
}
