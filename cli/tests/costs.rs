//! No circuit gets dearer unnoticed. Where one gets cheaper, lower its row in `tests/corpus/costs.tsv`.

use revembed_oracle::{own, records};
use std::process::Command;

#[test]
fn circuits_of_every_kind_keep_their_lines_and_costs() {
    let rows = records(&own("corpus/costs.tsv"));
    assert!(rows.len() >= 12);
    for row in rows {
        let mut command = Command::new(env!("CARGO_BIN_EXE_revembed"));
        command.args(["synth", "--formula", &row["source"]]);
        command.args(row["options"].split_whitespace());
        let report = String::from_utf8(command.output().unwrap().stderr).unwrap();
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
