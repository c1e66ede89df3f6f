//! BLIF, ISCAS bench and AIGER.

use super::*;

#[test]
fn each_format_gives_the_half_adder() {
    for (format, text) in [
        (Format::Blif, &b".model h\n.inputs a \\\n b\n.outputs c s # sum\n.names n s\n0 1\n.names a b n\n11 1\n00 1\n.names a b one c\n0-- 0\n-0- 0\n--0 0\n.names one\n1\n.end\n"[..]),
        (Format::Bench, b"# h\nINPUT(a)\nINPUT(b)\nOUTPUT(c)\nOUTPUT(s)\nc = not(n)\nn = NAND(a, b)\ns = LUT 0x6 ( a, b )\n"),
        (Format::Aiger, b"aag 5 2 0 2 3\n2\n4\n6\n10\n10 9 7\n6 2 4\n8 3 5\ni0 a\ni1 b\no0 c\no1 s\nc\nanything\n"),
        (Format::Aiger, b"aig 5 2 0 2 3\n6\n10\n\x02\x02\x03\x02\x01\x02i0 a\ni1 b\no0 c\no1 s\n"),
        (Format::Verilog, b"/* h\n1 0 */ \nmodule h(c, s, a, b); input a, b; output c, s;\nnot (c, n); nand g1(n, a, b);\nxor #2 (s, a, b);\nendmodule"),
    ] {
        let reading = read(text);
        assert_eq!((reading.format, &*values(&revembed::decode(text).unwrap())), (format, "00 01 01 10"));
        assert!(reading.summary().ends_with("(a, b), 2 outputs (c, s)") && reading.diagnostics.is_empty(), "{format}");
    }
}

#[test]
fn dont_cares_of_blif_get_a_note_and_must_fit_the_model() {
    let model = ".inputs a\n.outputs y\n.names a y\n1 1\n.exdc\n";
    let text = &format!("{model}.names a y\n0 1\n.end\n");
    assert_eq!((&*values(text), read(text).diagnostics[0].line), ("0 1", 5));
    assert_refused(
        &format!("{model}.outputs z\n"),
        6,
        "z is not among the .outputs",
    );
    assert_refused(&format!("{model}.names b y\n0 1\n"), 6, "b is undriven");
}

#[test]
fn faults_are_refused_by_name() {
    for (text, line, words) in [
        (".inputs d\n.outputs q\n.latch d q 0\n", 3, "q is a latch"),
        (
            ".inputs a\n.outputs y\n.names a w y\n11 1\n",
            3,
            "w is undriven",
        ),
        (
            ".inputs a\n.outputs y\n.names a z y\n11 1\n.names y z\n1 1\n",
            3,
            "loop through y, z",
        ),
        (
            ".inputs a\n.outputs y\n.names a y\n1 1\n.names a y\n0 1\n",
            5,
            "y is an input or driven",
        ),
        (
            ".inputs a\n.outputs y\n.names a y\n1 1\n0 0\n",
            5,
            "all give 1",
        ),
        (".inputs a\n.outputs y\n.names a y\n11 1\n", 4, "a row of y"),
        (".inputs a\n.outputs y\n.subckt inv i=a o=y\n", 3, "inv"),
        ("INPUT(d)\nOUTPUT(q)\nq = DFF(d)\n", 3, "q is a latch"),
        ("INPUT(a)\nOUTPUT(y)\n", 2, "y is undriven"),
        ("INPUT(a)\nOUTPUT(y)\ny = MAJ(a, a, a)\n", 3, "MAJ"),
        ("aag 2 1 1 1 0\n2\n4 2\n4\n", 1, "latches"),
        ("aig 2 1 1 1 0\n2\n4\n", 1, "latches"),
        ("aag 2 1 0 1 1\n2\n4\n4 2 5\n", 4, "loop"),
        ("aag 2 1 0 1 0\n2\n4\n", 3, "undriven"),
        ("aag 1 1 0 1 0\n2\n9\n", 3, "literals"),
    ] {
        assert_refused(text, line, words);
    }
    assert!(
        matches!(revembed::read(b"aig 3 2 0 1 1\n6\n\x82", None), Err(Error::Invalid(why)) if why.contains("gate 1"))
    );
    assert!(matches!(
        revembed::read("aig 9 1 0 1 99999999999\n", None),
        Err(Error::Limit(_))
    ));
}

#[test]
fn a_long_chain_written_backwards_needs_no_stack() {
    let gates: String = (1..100_001)
        .rev()
        .map(|at| format!("w{at} = XOR(w{}, a)\n", at - 1))
        .collect();
    assert_eq!(
        values(&format!("INPUT(w0)\nINPUT(a)\nOUTPUT(w100000)\n{gates}")),
        "0 0 1 1"
    );
}

#[test]
fn netlists_have_their_independent_counts() {
    let half_adder = "INPUT(a)\nINPUT(b)\nOUTPUT(s)\nOUTPUT(c)\ns = XOR(a, b)\nc = AND(a, b)";
    let columns = [
        ("inputs", "2"),
        ("outputs", "2"),
        ("counted_by", "table"),
        ("mu", "2"),
        ("lines", "3"),
    ];
    for (source, row) in own_then_shared(half_adder, &columns, "benchmarks/netlists/expected.tsv") {
        let reading = read(source);
        let sizes =
            [reading.function.inputs(), reading.function.outputs()].map(|size| size.to_string());
        assert_eq!(
            (sizes, &reading.diagnostics[..]),
            ([row["inputs"].clone(), row["outputs"].clone()], &[][..]),
            "{}",
            row["file"]
        );
        if ["table", "cudd"].contains(&&*row["counted_by"]) {
            assert_eq!(
                count(&reading),
                (row["mu"].clone(), row["lines"].clone()),
                "{}",
                row["file"]
            );
        }
    }
}

#[test]
fn a_mark_in_blif_starts_a_comment_unless_names_have_it() {
    for text in [
        ".inputs a b#two\n.outputs y#one\n.names a b y#both\n11 1#row\n.end#",
        ".inputs a#1 a#2\n.outputs y# # one\n.names a#1 a#2 y#\n11 1\n",
    ] {
        assert_eq!(values(text), "0 0 0 1", "{text}");
    }
}

#[test]
fn a_fault_matters_only_if_an_output_reads_it() {
    let text = ".inputs a\n.outputs y\n.names a y\n0 1\n.names w v\n1 1\n.names u u\n0 1\n";
    assert_eq!(values(text), "1 0");
}

#[test]
fn abcs_own_data_may_follow_the_gates() {
    let reading = read(b"aig 3 2 0 1 1\n6\n\x02\x02cn\0\0\0\x02m\0\n");
    assert_eq!(count(&reading), ("3".into(), "3".into()));
}
