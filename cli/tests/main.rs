//! All tests of the command, as one program, so that it is linked once.

mod check;
mod commands;
mod costs;
mod released;
mod synth;

use std::ffi::OsStr;
use std::io::Write;
use std::process::{Child, Command, Stdio};

struct Run {
    code: i32,
    out: String,
    err: String,
}

/// Starts the command in the folder of the project's own PLAs.
fn start(arguments: impl IntoIterator<Item: AsRef<OsStr>>) -> Child {
    Command::new(env!("CARGO_BIN_EXE_revembed"))
        .args(arguments)
        .current_dir(revembed_oracle::own("corpus"))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}

fn finish(mut child: Child, stdin: &str) -> Run {
    // A command that is refused at once does not read its input.
    let _ = child.stdin.take().unwrap().write_all(stdin.as_bytes());
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run {
        code: output.status.code().unwrap(),
        out: text(output.stdout),
        err: text(output.stderr),
    }
}

fn revembed(arguments: impl IntoIterator<Item: AsRef<OsStr>>, stdin: &str) -> Run {
    finish(start(arguments), stdin)
}
