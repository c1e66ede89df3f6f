//! Declarations as TypeScript.

use crate::NOTICE;
use crate::schema::{Declaration, Type};

const SOURCE: &str = "/** Text, or the bytes of a file in any encoding, binary AIGER included. */
export type Source = string | Uint8Array;";

fn spelling(kind: &Type) -> String {
    match kind {
        Type::Boolean => "boolean".into(),
        Type::Integer => "number".into(),
        Type::Decimal | Type::Text => "string".into(),
        Type::Choice(words) => words.join(" | "),
        Type::List(item) => format!("{}[]", spelling(item)),
        Type::Record(name) => name.clone(),
    }
}

fn comment(lines: &[String], indent: &str) -> String {
    match lines {
        [] => String::new(),
        _ => format!("{indent}/** {} */\n", lines.join(&format!("\n{indent} * "))),
    }
}

fn declared(it: Declaration) -> String {
    let (doc, name) = (comment(&it.doc, ""), it.name);
    if let Some(kind) = it.alias {
        return format!("\n{doc}export type {name} = {};\n", spelling(&kind));
    }
    let base = it.base.map(|base| format!(" extends {base}"));
    let mut text = format!(
        "\n{doc}export interface {name}{} {{\n",
        base.unwrap_or_default()
    );
    for field in it.fields {
        let mark = if it.is_options || field.is_nullable {
            "?"
        } else {
            ""
        };
        text += &comment(&field.doc, "  ");
        text += &format!("  {}{mark}: {};\n", field.name, spelling(&field.kind));
    }
    text + "}\n"
}

pub fn file(all: impl Iterator<Item = Declaration>) -> String {
    let decimals = "A count that may pass 2^53 is a string of decimal digits.";
    format!(
        "// {NOTICE}\n// {decimals}\n\n{SOURCE}\n{}",
        String::from_iter(all.map(declared))
    )
}
