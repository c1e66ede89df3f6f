//! No circuit gets dearer unnoticed. Where one gets cheaper, lower its row in `tests/corpus/costs.tsv`.

use crate::synth::synth;
use revembed_oracle::{own, records};

#[test]
fn circuits_of_every_kind_keep_their_lines_and_costs() {
    let rows = records(&own("corpus/costs.tsv"));
    assert!(rows.len() >= 12);
    for row in rows {
        let (_, report) = synth(&row["source"], &row["options"]);
        let figures = report.lines().find(|line| line.starts_with("lines "));
        let figures = figures.unwrap_or_else(|| panic!("{row:?}: {report}"));
        for (column, label) in [
            ("lines", "lines "),
            ("cost", "quantum cost "),
            ("toffolis", "Toffoli count "),
        ] {
            let found = figures.split(", ").find_map(|it| it.strip_prefix(label));
            let [found, most] = [found.unwrap(), &row[column]].map(|it| it.parse::<u64>().unwrap());
            assert!(found <= most, "{row:?}: {figures}");
        }
    }
}
