//! The gallery's examples read cleanly and compute what they say.

use revembed::read;
use revembed_course::gallery::{self, formats::FORMATS};
use revembed_oracle::{all_inputs, brute_value, running_example};

fn values(text: &str) -> String {
    let function = read(text, None).unwrap().function;
    let values = all_inputs(function.inputs()).map(|input| function.evaluate(&input).to_string());
    values.collect::<Vec<_>>().join(" ")
}

#[test]
fn the_gallery_reads_cleanly_and_computes_what_it_says() {
    for example in gallery::EXAMPLES {
        for size in [0, 3, usize::MAX] {
            let remarks = read(example.source(size), None).unwrap().diagnostics;
            assert_eq!(
                remarks.len(),
                usize::from(example.id == "seven-segment"),
                "{}",
                example.id
            );
        }
    }
    let of = |id, size| values(&gallery::find(id).unwrap().source(size));
    assert_eq!(of("adder", 3), of("ripple-adder", 3));
    assert_eq!(of("full-adder", 0), of("bit-count", 3));
    assert_eq!(of("comparator", 1), "010 100 001 010");
    assert_eq!(of("gray", 3), "000 001 011 010 110 111 101 100");
    assert!(of("s-box", 0).starts_with("1110 0000 0100 1111 1101 0111"));
    assert_eq!(of("s-box", 0).matches("1011").count(), 4);
    assert_eq!(of("majority", 3), "0 0 0 1 0 1 1 1");
    assert_eq!(of("parity", 2), "0 1 1 0");
    assert!(of("multiplier", 2).ends_with("0000 0011 0110 1001"));
    let paper = all_inputs(5).map(|input| brute_value(&running_example(), &input).to_string());
    assert_eq!(of("paper", 0), paper.collect::<Vec<_>>().join(" "));
}

#[test]
fn the_sheet_has_an_example_of_each_format_and_none_draws_a_warning() {
    let mut formats = std::collections::BTreeSet::new();
    for (title, text) in FORMATS.iter().flat_map(|(_, examples)| *examples) {
        let reading = read(text, None).unwrap();
        assert!(
            reading
                .diagnostics
                .iter()
                .all(|remark| remark.severity == revembed::Severity::Note),
            "{title}"
        );
        formats.insert(reading.format.to_string());
    }
    assert_eq!(formats.len(), 14);
}
