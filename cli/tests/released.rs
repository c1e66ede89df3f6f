//! Commands with what a release printed for them. Later releases may add lines and fields.

use revembed_oracle::own;
use serde::Deserialize;
use serde_json::{Map, Value};

#[derive(Deserialize)]
struct Case {
    arguments: Vec<String>,
    code: i32,
    out: String,
}

fn holds(line: &str, released: &str, is_csv: bool) -> bool {
    let object = serde_json::from_str::<Map<String, Value>>;
    match (object(line), object(released)) {
        (Ok(now), Ok(then)) => then.iter().all(|(key, value)| now.get(key) == Some(value)),
        // A row of CSV gains its fields at the end.
        _ if is_csv => line
            .strip_prefix(released)
            .is_some_and(|rest| rest.is_empty() || rest.starts_with(',')),
        _ => line == released,
    }
}

#[test]
fn released_commands_print_what_they_did() {
    for line in std::fs::read_to_string(own("released/commands.jsonl"))
        .unwrap()
        .lines()
    {
        let Case {
            arguments,
            code,
            out,
        } = serde_json::from_str(line).unwrap();
        let run = crate::revembed(&arguments, "");
        let now = run.out;
        assert_eq!(run.code, code, "{arguments:?}");
        let is_csv = arguments.iter().any(|word| word == "--csv");
        let mut lines = now.lines();
        for released in out.lines() {
            assert!(
                lines.any(|line| holds(line, released, is_csv)),
                "{arguments:?} lacks {released}:\n{now}"
            );
        }
    }
}
