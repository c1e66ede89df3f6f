//! The packages' types are generated from the Rust declarations. These tests fail where a file is out
//! of date, and `UPDATE_EXPECT=1 cargo test types` writes it again.

mod python;
mod schema;
mod typescript;

use expect_test::expect_file;
use revembed::circuit::{Check, Failure, Oracle, Synthesis, Toffoli};
use revembed_records as records;
use schema::{Declaration, options, result};

const NOTICE: &str =
    "Generated from the Rust types by `UPDATE_EXPECT=1 cargo test types`. Do not edit.";

/// Each comes after those that it uses.
fn shared() -> Vec<Declaration> {
    vec![
        options::<records::Options>("Options"),
        options::<records::LinesOptions>("LinesOptions"),
        options::<records::DsopOptions>("DsopOptions"),
        options::<records::EmbedOptions>("EmbedOptions"),
        options::<Synthesis>("SynthesizeOptions"),
        options::<Check>("CheckOptions"),
        options::<records::CircuitFormat>("CircuitFormat"),
        result::<revembed::Diagnostic>(),
        result::<records::Reading>(),
        result::<revembed::embed::Shape>(),
        result::<records::Lines>().extending(result::<revembed::embed::Shape>()),
        result::<records::Proof>().extending(result::<revembed::embed::Shape>()),
        result::<records::Row>(),
        result::<records::Dsop>(),
        result::<Failure>(),
        result::<records::Verdict>(),
        result::<records::Figures>(),
        result::<records::Wire>(),
    ]
}

#[test]
fn the_typescript_types_are_current() {
    let mut error = result::<records::ErrorDetails>();
    (error.name, error.base) = ("RevembedError".into(), Some("Error".into()));
    let all = shared().into_iter().chain([result::<Toffoli>(), error]);
    expect_file!["../../js/src/types.d.ts"].assert_eq(&typescript::file(all));
}

#[test]
fn the_python_types_are_current() {
    let own = [result::<Oracle>(), result::<records::ErrorKind>()];
    let all = shared().into_iter().chain(own);
    expect_file!["../../python/revembed/_records.py"].assert_eq(&python::file(all));
}
