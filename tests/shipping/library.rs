//! The crate as another project uses it, written against release 0.1.0. The matches and the
//! literals are whole, so this stops compiling if a released type changes.

use revembed::{Budget, Diagnostic, Severity, embed, lines};

fn main() -> revembed::Result<()> {
    let (function, budget) = (
        revembed::read("y = a & b", None)?.function,
        Budget::default(),
    );
    assert_eq!(
        lines::count(&function, lines::Method::Search, &budget)?.lines,
        3
    );
    let embedding = embed::embed(&function, embed::Method::Rank, &budget)?;
    assert_eq!(embedding.forward(&"011".parse()?)?, Some("100".parse()?));

    let embed::Shape {
        inputs,
        outputs,
        constants,
        garbage,
        lines,
    } = embedding.shape();
    assert_eq!(
        [inputs, outputs, constants, garbage, lines],
        [2, 1, 1, 2, 3]
    );
    assert_eq!(
        lines::Interval::trivial(&function),
        lines::Interval {
            at_least: 2,
            at_most: 3
        }
    );
    let mut chi = embed::embed(&function, Default::default(), &budget)?.best_chi()?;
    let embed::Verdict { checks } = embedding.verify(&mut chi)?;
    assert!(checks.iter().all(
        |embed::Check {
             property: _,
             counterexample,
         }| counterexample.is_none()
    ));
    let remark = Diagnostic {
        severity: Severity::Note,
        line: 1,
        column: 2,
        length: 1,
        message: "m".into(),
    };
    assert_eq!(remark.to_string(), "line 1, column 2: m");
    let (embed::Method::Cube | embed::Method::Bennett | embed::Method::Rank | embed::Method::Coded) =
        Default::default();
    let (lines::Method::Auto
    | lines::Method::Heuristic
    | lines::Method::Dsop
    | lines::Method::Bdd
    | lines::Method::Search) = Default::default();
    Ok(())
}
