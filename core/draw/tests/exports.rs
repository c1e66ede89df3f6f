//! Circuits and tables keep any name as text, and pictures keep to their limits.

use revembed::circuit::{Circuit, Method, synthesize};
use revembed::pla::Pla;
use revembed::{Bits, Budget, Error};
use revembed_draw::circuit::{quirk, svg, tikz};
use revembed_draw::names::Names;
use revembed_draw::table::{Markup, Table};
use revembed_oracle::{PlainCircuit, pla};

fn bennett(table: Pla) -> Circuit {
    synthesize(&table.into(), Method::Bennett, &Budget::default()).unwrap()
}

#[test]
fn circuits_keep_names_as_text() {
    let mut table = pla(&["1 1"]);
    (table.input_names, table.output_names) = (vec!["<a>".into()], vec!["-y&".into()]);
    let circuit = bennett(table);
    assert!(svg(&circuit).unwrap().contains(">&#60;a&#62;</text>"));
    assert!(tikz(&circuit).unwrap().contains(r"\rstick{{-}y\&}"));
}

#[test]
fn a_circuit_too_wide_for_quirk_names_a_format_that_works() {
    let wide = bennett(pla(&[&format!("{} 1", "1".repeat(200))]));
    assert!(matches!(quirk(&wide), Err(Error::Limit(why)) if why.contains("qasm")));
}

#[test]
fn a_quirk_link_reads_back_with_all_its_lines() {
    for seed in 0..100 {
        let mut random = fastrand::Rng::with_seed(seed);
        let (lines, gates) = (random.usize(2..=6), random.usize(..6));
        let text = PlainCircuit::random(&mut random, lines, gates).real();
        let given = revembed::read_circuit(text).unwrap().0;
        let again = revembed::read(quirk(&given).unwrap(), None)
            .unwrap()
            .function;
        assert_eq!(again.inputs(), lines);
        for input in Bits::all(lines) {
            // The link makes a constant 1 by a NOT gate.
            let start = input.iter().zip(given.wires());
            let start = start.map(|(bit, wire)| bit ^ wire.starts_as_one);
            assert_eq!(again.evaluate(&input), given.run(start.collect()));
        }
    }
}

#[test]
fn tables_keep_names_as_text() {
    let mut table = pla(&["--- 1"]);
    table.input_names = ["a|b", "<i>", "x_$"].map(String::from).into();
    let table = Table::of_pla(&table).unwrap();
    assert!(
        table
            .write(Markup::Markdown)
            .starts_with(r"| a\|b | \<i\> | x\_\$ | y1 | size |")
    );
    assert!(table.write(Markup::Latex).contains(r"\texttt{x\_\$}"));
}

#[test]
fn wide_patterns_that_begin_alike_have_different_labels() {
    let names = Names::default();
    let pattern = |last: usize| revembed::Bits::from_fn(60, |at| at < 6 || at == last);
    let labels: std::collections::BTreeSet<_> =
        (6..60).map(|last| names.label(&pattern(last), 4)).collect();
    assert_eq!(labels.len(), 54);
    assert!(
        labels
            .iter()
            .all(|it| it.ends_with(" {y1, y2, y3, y4 +3 more}"))
    );
    assert_eq!(names.label(&pattern(9), 6), "{y1, y2, y3, y4, y5, y6, y10}");
}

#[test]
fn wide_patterns_and_cubes_are_named_by_what_they_fix() {
    let names = Names::default();
    let pattern = format!("0101{}1", "0".repeat(30)).parse().unwrap();
    assert_eq!(names.pattern(&pattern, 3), "{y2, y4, y35}");
    assert_eq!(names.pattern(&pattern, 1), "{y2 +2 more}");
    assert_eq!(names.pattern(&pattern, 2), names.pattern(&pattern, 3));
    assert_eq!(names.pattern(&"0101".parse().unwrap(), 1), "0101");
    let cube = format!("1{}0", "-".repeat(38)).parse().unwrap();
    assert_eq!(names.cube(&cube, 3), "x1·¬x40");
}
