//! Declarations as Python: options as `TypedDict`s, and results as frozen dataclasses.

use crate::NOTICE;
use crate::schema::{Declaration, Type};

const IMPORTS: &str =
    "from dataclasses import dataclass, field\nfrom typing import Literal, TypedDict";

/// The fields that a result's `repr` leaves out, unless it is a `Reading`.
const UNPRINTED: &str =
    "circuit_diagnostics count_model diagnostics pla qasm2_needs_extra_qubit report";

/// The members that only Python has.
fn own_members(class: &str) -> &'static str {
    match class {
        "Options" => {
            r#"    output_bits: int
    """For a Python function or a list of values; by default, as many as the largest value has."""
    timeout: float
    """The seconds after which `TimeoutError` is raised."""
"#
        }
        "Diagnostic" => {
            r#"
    def __str__(self) -> str:
        return f"line {self.line}, column {self.column}: {self.message}"
"#
        }
        "Verdict" => {
            "
    def __bool__(self) -> bool:
        return self.right

    def __str__(self) -> str:
        return self.report
"
        }
        _ => "",
    }
}

fn spelling(kind: &Type) -> String {
    match kind {
        Type::Boolean => "bool".into(),
        Type::Integer | Type::Decimal => "int".into(),
        Type::Text => "str".into(),
        Type::Choice(words) => format!("Literal[{}]", words.join(", ")),
        Type::List(item) => format!("list[{}]", spelling(item)),
        Type::Record(name) => name.clone(),
    }
}

fn docstring(lines: &[String]) -> String {
    match lines {
        [] => String::new(),
        _ => format!("    \"\"\"{}\"\"\"\n", lines.join("\n    ")),
    }
}

fn declared(it: Declaration) -> String {
    let name = it.name;
    let mut text = match (it.alias, it.is_options, it.base) {
        (Some(kind), ..) => return format!("\n\n{name} = {}\n", spelling(&kind)),
        (_, true, base) => format!(
            "\n\nclass {name}({}, total=False):\n",
            base.unwrap_or("TypedDict".into())
        ),
        (_, _, Some(base)) => format!("\n\n@dataclass(frozen=True)\nclass {name}({base}):\n"),
        (_, _, None) => format!("\n\n@dataclass(frozen=True)\nclass {name}:\n"),
    };
    text += &docstring(&it.doc);
    for field in it.fields {
        let snake_case = |letter: char| match letter.is_uppercase() {
            true => format!("_{}", letter.to_lowercase()),
            false => letter.into(),
        };
        let member = String::from_iter(field.name.chars().map(snake_case));
        text += &format!("    {member}: {}", spelling(&field.kind));
        // The released `Options` has no `None` among its values.
        if field.is_nullable && name != "Options" {
            text += " | None";
        }
        if name != "Reading" && UNPRINTED.split(' ').any(|it| it == member) {
            text += " = field(repr=False)";
        }
        text += &format!("\n{}", docstring(&field.doc));
    }
    text + own_members(&name)
}

pub fn file(all: impl Iterator<Item = Declaration>) -> String {
    format!(
        "\"\"\"{NOTICE}\"\"\"\n\n{IMPORTS}\n{}",
        String::from_iter(all.map(declared))
    )
}
