//! Functions in files: the project's own corpus, and the benchmarks in `../shared` where it exists.

use revembed::Function;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

/// A row of a table of expected values, by column name.
pub type Record = BTreeMap<String, String>;

/// A path in the repository's `tests` folder.
pub fn own(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

/// A path in the `shared` folder beside the repository; says so and gives `None` where it is absent.
pub fn shared(path: &str) -> Option<PathBuf> {
    let full = own("../../shared").join(path);
    if !full.exists() {
        // Straight to the stream, which the test harness does not capture.
        let note = format!("skipped: ../shared/{path} is absent\n");
        std::io::Write::write_all(&mut std::io::stderr(), note.as_bytes()).unwrap();
    }
    full.exists().then_some(full)
}

/// The rows of a tab-separated table, with the full path of each `file` as `path`.
pub fn records(table: &Path) -> Vec<Record> {
    let text = std::fs::read_to_string(table).unwrap();
    let mut lines = text.lines().map(|line| line.split('\t').map(String::from));
    let header: Vec<String> = lines.next().unwrap().collect();
    let record = |cells| {
        let mut record: Record = header.iter().cloned().zip(cells).collect();
        let path = record.get("file").map(|file| table.with_file_name(file));
        record.extend(path.map(|path| ("path".into(), path.display().to_string())));
        record
    };
    lines.map(record).collect()
}

/// The rows of a table in `../shared`; none where it is absent.
pub fn shared_records(table: &str) -> Vec<Record> {
    shared(table).map_or(Vec::new(), |table| records(&table))
}

/// A `source` of our own with its `columns`, and then the source and the row of each file in a table
/// of `../shared`. So a test of those files has a case to check where they are absent.
pub fn own_then_shared(
    source: &str,
    columns: &[(&str, &str)],
    table: &str,
) -> Vec<(Vec<u8>, Record)> {
    let own = columns.iter().chain(&[("file", "our own")]);
    let own = (
        source.into(),
        own.map(|&(key, value)| (key.into(), value.into()))
            .collect(),
    );
    let with_source = |row: Record| (std::fs::read(&row["path"]).unwrap(), row);
    std::iter::once(own)
        .chain(shared_records(table).into_iter().map(with_source))
        .collect()
}

/// The project's own PLAs with their right values.
pub fn own_corpus() -> Vec<Record> {
    records(&own("corpus/expected.tsv"))
}

/// The project's own PLAs, then the public ones.
pub fn corpus() -> Vec<Record> {
    [own_corpus(), shared_records("benchmarks/expected.tsv")].concat()
}

pub fn function_of(text: &str) -> Function {
    let reading = revembed::read(text, None);
    reading
        .unwrap_or_else(|error| panic!("{text}\n{error}"))
        .function
}

pub fn load(path: impl AsRef<Path>) -> Function {
    let path = path.as_ref();
    let reading = revembed::read(std::fs::read(path).unwrap(), None);
    reading
        .unwrap_or_else(|error| panic!("{}: {error}", path.display()))
        .function
}
