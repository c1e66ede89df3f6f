//! The command as a user runs it: what it prints, where, and with which exit code.

use crate::{Run, finish, revembed, start};
use serde_json::{Value, json};
use std::collections::BTreeSet;
use std::fs;
use std::process::Command;

const AND: &str = "y = a & b";
const RUNNING_EXAMPLE: &str = "1--0- 100\n00--- 010\n11--1 001\n-10-- 001\n10-1- 101\n11-10 101\n";
const UNDER_APPROXIMATION: &str =
    "00-1- 001\n00010 001\n1111- 001\n---1- 010\n1---1 011\n1---0 011\n";

fn run(arguments: &str, stdin: &str) -> Run {
    revembed(arguments.split_whitespace(), stdin)
}

fn out(arguments: &str, stdin: &str) -> String {
    let run = run(arguments, stdin);
    assert_eq!(run.code, 0, "{arguments}: {}", run.err);
    run.out
}

fn object(text: &str) -> Value {
    serde_json::from_str(text).unwrap()
}

fn rows(pla: &str) -> Vec<(&str, &str)> {
    pla.lines()
        .filter(|line| !line.starts_with(['.', '#']))
        .filter_map(|line| line.split_once(' '))
        .collect()
}

#[test]
fn lines_are_counted_by_every_method() {
    for method in ["auto", "dsop", "bdd", "search"] {
        let expected = json!({
            "file": "-", "inputs": 5, "outputs": 3, "method": method, "exact": true, "mu": "20", "garbage": 5,
            "constants": 3, "lines": 8, "lines_at_least": 8, "lines_at_most": 8, "pattern": "011",
            "mu_at_least": "20", "mu_at_most": "20",
            "read_as": "a truth table: 5 inputs (x1, x2, x3, x4, x5), 3 outputs (y1, y2, y3)",
        });
        assert_eq!(
            object(&out(
                &format!("lines - --json --method {method}"),
                UNDER_APPROXIMATION
            )),
            expected
        );
    }
    let estimate = object(&out(
        "lines - --json --method heuristic",
        UNDER_APPROXIMATION,
    ));
    assert_eq!(
        (&estimate["lines"], &estimate["exact"]),
        (&json!(7), &json!(false))
    );
    assert!(estimate["lines_at_most"].as_u64() >= Some(8));
    assert_eq!(object(&out("lines --family rgs:3 --json", ""))["mu"], "59");
    assert!(out("lines --formula y=a&b", "").ends_with("3  3\n"));
}

#[test]
fn a_folder_is_reported_in_order_and_past_a_bad_file() {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in [
        ("a,1.pla", RUNNING_EXAMPLE),
        ("b.pla", "1O 1"),
        ("c.PLA", UNDER_APPROXIMATION),
        ("d.txt", ""),
    ] {
        fs::write(folder.path().join(name), text).unwrap();
    }
    let path = folder.path().display();
    let run = run(&format!("lines {path} --csv"), "");
    let expected = [
        format!("\"{path}/a,1.pla\",5,3,auto,true,9,4,2,7,7,7,9,9"),
        format!("{path}/c.PLA,5,3,auto,true,20,5,3,8,8,8,20,20"),
    ];
    assert_eq!(run.out.lines().skip(1).collect::<Vec<_>>(), expected);
    assert_eq!(run.code, 1);
    assert!(
        run.err.contains("b.pla: error: line 1, column 2"),
        "{}",
        run.err
    );
}

#[test]
fn a_summary_says_how_the_text_was_read_and_a_doubt_how_to_settle_it() {
    let summary = "formulas: 3 inputs (A, B, C), 1 output (F)";
    assert_eq!(
        run("lines -", "F = AB + A'C").err,
        format!("-: read as {summary}\n")
    );
    assert!(out("embed -", "F = AB + A'C").contains(summary));
    assert!(
        run("lines - --json", "m = ab + bc")
            .err
            .contains("\"inputs a b c\"")
    );
    assert_eq!(run("lines - --json", "alarm = door + window").err, "");
}

#[test]
fn the_top_is_chosen_by_its_name() {
    let module = |name, sign| {
        format!("module {name}(input a, b, output y); assign y = a {sign} b; endmodule\n")
    };
    let verilog = module("both", "&") + &module("one", "^");
    let model =
        |name, rows| format!(".model {name}\n.inputs a b\n.outputs y\n.names a b y\n{rows}");
    let blif = model("both", "11 1\n") + &model("one", "01 1\n10 1\n");
    let asked = run("lines -", &verilog);
    assert!(asked.code == 1 && asked.err.contains("--top NAME"));
    for source in [&verilog, &blif] {
        for (top, mu) in [("both", "3"), ("one", "2")] {
            assert_eq!(
                object(&out(&format!("lines - --json --top {top}"), source))["mu"],
                mu
            );
        }
        let unknown = run("dsop - --top other", source);
        assert!(unknown.code == 1 && unknown.err.contains("which has both, one"));
    }
    assert_eq!(run("lines - --top one", AND).code, 1);
}

#[test]
fn a_folder_counts_its_netlists_and_circuits() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("a.v"), "assign y = a & b;").unwrap();
    fs::write(folder.path().join("b.aig"), "aig 3 2 0 1 1\n6\n\x02\x02").unwrap();
    for (name, text) in [
        ("c.real", ".variables a b\n.garbage 1-\nt2 a b"),
        ("d.TFC", ".v a,b,c\n.o c\nt3 a,b,c"),
        ("e.qasm", "qreg q[2];\ncx q[0], q[1];"),
        ("f.cnf", "p cnf 3 1\n1 2 3 0"),
    ] {
        fs::write(folder.path().join(name), text).unwrap();
    }
    let counts = out(&format!("lines {} --json", folder.path().display()), "");
    assert_eq!(
        counts
            .lines()
            .map(|line| object(line)["mu"].clone())
            .collect::<Vec<_>>(),
        ["3", "3", "2", "4", "1", "7"]
    );
}

#[test]
fn a_stopped_count_gives_a_true_interval() {
    let multiplier = (0..4096)
        .map(|both| format!("{both:012b} {:012b}\n", (both / 64) * (both % 64)))
        .collect::<String>();
    let lines = object(&out("lines - --json", &multiplier))["lines"].as_u64();
    for stop in ["--timeout 0", "--max-nodes 50"] {
        let run = run(
            &format!("lines - --json --method search {stop}"),
            &multiplier,
        );
        let record = object(&run.out);
        assert_eq!(
            (run.code, &record["exact"], &record["lines"]),
            (3, &json!(false), &Value::Null)
        );
        assert!(
            record["lines_at_least"].as_u64() <= lines && lines <= record["lines_at_most"].as_u64()
        );
        assert!(run.err.contains("between"));
    }
}

#[test]
fn failures_have_their_exit_codes() {
    for (arguments, stdin, code, words) in [
        ("lines no-such.pla", "", 1, "no-such.pla"),
        ("lines -", "0,1,1\n", 1, "--inputs"),
        ("eval - 01", AND, 1, "3"),
        ("eval - 0x1", AND, 1, "bit 2"),
        ("eval - 100", AND, 1, "not defined"),
        ("lines", "", 2, "FILE"),
        ("dsop - --family rgs:2", "", 2, "FILE"),
        ("lines --family rgs", "", 2, "rgs:P"),
        ("lines - --timeout soon", "", 2, "seconds"),
        ("lines -", ".i 70000\n", 3, "8192 inputs"),
        ("dsop - --max-cubes 3", RUNNING_EXAMPLE, 3, "3 cubes"),
        ("synth --family rgs:14", "", 3, "Bennett"),
    ] {
        let run = run(arguments, stdin);
        assert_eq!((run.code, &*run.out), (code, ""), "{arguments}");
        assert!(run.err.contains(words), "{arguments}: {}", run.err);
    }
    assert_eq!(
        object(&out("lines - --inputs 2 --json", "0,1,1\n"))["mu"],
        "3"
    );
}

#[test]
fn the_dsop_has_the_papers_sizes_and_the_same_classes() {
    assert_eq!(rows(&out("dsop - --no-compact", RUNNING_EXAMPLE)).len(), 12);
    let compact = out("dsop -", RUNNING_EXAMPLE);
    assert_eq!(rows(&compact).len(), 10);
    assert_eq!(
        object(&out("lines - --method heuristic --json", &compact))["mu"],
        "9"
    );
}

#[test]
fn every_embedding_is_one_to_one_and_evaluates_both_ways() {
    for method in ["cube", "bennett", "rank", "coded"] {
        let summary = object(&out(
            &format!("embed - --method {method} --verify --format json"),
            RUNNING_EXAMPLE,
        ));
        assert_eq!(summary["verified"], true);
        let table = out(
            &format!("embed - --method {method} --format pla"),
            RUNNING_EXAMPLE,
        );
        let rows = rows(&table);
        assert!(rows.len() >= 32);
        assert_eq!(
            rows.iter().map(|row| row.1).collect::<BTreeSet<_>>().len(),
            rows.len()
        );
        let (from, to) = rows[21];
        assert_eq!(summary["lines"], from.len());
        assert_eq!(
            out(&format!("eval - --method {method} {from}"), RUNNING_EXAMPLE).trim(),
            to
        );
        assert_eq!(
            out(
                &format!("eval - --method {method} --inverse {to}"),
                RUNNING_EXAMPLE
            )
            .trim(),
            from
        );
    }
}

#[test]
fn a_total_embedding_is_a_permutation_that_extends_the_partial_one() {
    let (partial, total) = (
        out("embed - --format pla", RUNNING_EXAMPLE),
        out("embed - --total --verify --format pla", RUNNING_EXAMPLE),
    );
    let total = rows(&total);
    assert_eq!(
        total.iter().map(|row| row.1).collect::<BTreeSet<_>>().len(),
        128
    );
    assert!(rows(&partial).iter().all(|row| total.contains(row)));
}

#[test]
fn each_format_is_the_one_asked_for() {
    for (arguments, mark) in [
        ("embed -", "lines"),
        ("embed - --total --format spec", ".numvars 3"),
        ("embed - --format pla", "\n.type fr\n"),
        ("embed - --method kept --verify", "verified"),
        ("embed - --format dot", "digraph"),
        ("embed - --format dddmp", ".ver DDDMP"),
        ("synth -", "\nt3 "),
        ("synth - --method bennett --format qasm", "OPENQASM 3"),
        ("synth - --format svg", "<svg"),
        ("synth - --format tikz", "quantikz"),
    ] {
        assert!(out(arguments, AND).contains(mark), "{arguments}");
    }
}

#[test]
fn an_output_file_is_whole_or_untouched() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out.pla");
    assert_eq!(
        out(&format!("dsop - -o {}", path.display()), RUNNING_EXAMPLE),
        ""
    );
    assert_eq!(
        run(
            &format!("dsop - --max-cubes 1 -o {}", path.display()),
            UNDER_APPROXIMATION
        )
        .code,
        3
    );
    assert_eq!(
        fs::read_to_string(&path).unwrap(),
        out("dsop -", RUNNING_EXAMPLE)
    );
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    for arguments in ["dsop -", "lines -"] {
        let mut child = start(arguments.split_whitespace());
        drop(child.stdout.take());
        let run = finish(child, RUNNING_EXAMPLE);
        assert_eq!((run.code, &*run.err), (0, ""));
    }
}

#[cfg(target_os = "linux")]
#[test]
fn oversized_input_is_refused_under_a_cap_on_memory_and_time() {
    let capped = |producer: &str| {
        let script = format!("ulimit -v 1048576; ulimit -t 60; {producer} | \"$0\" lines -");
        let output = Command::new("sh")
            .args(["-c", &script, env!("CARGO_BIN_EXE_revembed")])
            .output()
            .unwrap();
        (
            output.status.code(),
            String::from_utf8(output.stderr).unwrap(),
        )
    };
    for (producer, limit) in [
        ("yes '1 1'", "MiB of text"),
        ("yes '1 1' | head -c 30000000", "rows"),
        ("echo .i 4000000000", "inputs"),
        ("echo .o 4000000000", "outputs"),
        (
            "{ printf f=; yes '(' | head -n 100000 | tr -d '\\n'; }",
            "nesting",
        ),
        ("echo family redundancy:99999,99999", "redundancy"),
    ] {
        let (code, message) = capped(producer);
        assert!(
            code == Some(3) && message.contains(limit),
            "{producer}: {message}"
        );
    }
}

#[test]
fn every_command_works_on_the_best_completion() {
    let source = "f(a, b) = m(3) + d(0)";
    let best = |command: &str| out(&format!("{command} --dont-cares best"), source);
    for (choice, lines) in [("", 3), ("--dont-cares zero", 3), ("--dont-cares best", 2)] {
        let counted = out(&format!("lines - --json {choice}"), source);
        assert_eq!(object(&counted)["lines"], lines);
    }
    assert_eq!(rows(&best("dsop -")), [("00", "1"), ("11", "1")]);
    assert_eq!(object(&best("embed - --format json --verify"))["lines"], 2);
    assert!(best("eval - 00").starts_with('1'));
    assert!(best("synth -").contains(".numvars 2"));

    assert!(run("lines -", source).err.contains("--dont-cares best"));
    let wide = format!(".i 60\n.o 60\n{0} {0}\n", "-".repeat(60));
    let unproven = run("lines - --json --dont-cares best", &wide);
    assert!(unproven.code == 0 && unproven.err.contains("not proven best"));
    assert!(
        object(&unproven.out)["read_as"]
            .to_string()
            .contains("not proven best")
    );
}

#[test]
fn proven_lines_are_a_result_even_where_mu_is_not_exact() {
    // 2^64 differences and one sum are 0. The classes are too many and too alike to rule out more.
    let source = "module m(input [63:0] a, b, input s, output [64:0] y); assign y = s ? a - b : a + b; endmodule";
    let record = object(&out("lines - --json", source));
    assert_eq!(
        ["exact", "lines", "garbage", "mu", "pattern"].map(|key| record[key].clone()),
        [json!(true), json!(130), json!(65), Value::Null, Value::Null]
    );
    let bound = |key: &str| record[key].as_str().unwrap().parse::<u128>().unwrap();
    assert_eq!(bound("mu_at_least"), (1 << 64) + 1);
    assert!((bound("mu_at_least")..=1 << 65).contains(&bound("mu_at_most")));
}
