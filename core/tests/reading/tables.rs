//! Truth tables and lists of values as people make them.

use super::*;

const HALF_ADDER: &str = "00 01 01 10";

#[test]
fn hand_made_tables_read_without_a_remark() {
    for (text, names) in [
        (
            "a b | c s\n~~~~~~~~~\n0 0 | 0 0\n0 1 | 0 1\n1 0 | 0 1\n1 1 | 1 0\n",
            "a b c s",
        ),
        (
            "V[1..0] | S[1..0]\n~~~~\n00 | 00\n01 | 01\n10 | 01\n11 | 10\n",
            "V[1] V[0] S[1] S[0]",
        ),
        (
            "\"V[1:0]\",,\"|\",\"c\",\"s\"\n0,0,\"|\",0,0\n0,1,\"|\",0,1\n1,0,\"|\",0,1\n1,1,\"|\",1,0\n",
            "V[1] V[0] c s",
        ),
        (
            "x1 x2 | x3 x4\n0 0 | 0 0\n0 1 | 0 1\n1 0 | 0 1\n1 1 | 1 0\n",
            "x1 x2 x3 x4",
        ),
        (
            "p q | T F\nT T | T F\nT F | F T\nF T | F T\nF F | F F\n",
            "p q T F",
        ),
        (
            "x t | f g\n0 0 | 0 0\n0 1 | 0 1\n1 0 | 0 1\n1 1 | 1 0\n",
            "x t f g",
        ),
        (
            "p;q;;r;s\nFalse;False;;False;False\nfalse;true;;false;true\nTRUE;FALSE;;FALSE;TRUE\nTRUE;TRUE;;TRUE;FALSE\n",
            "p q r s",
        ),
        ("FF FF\nFT FT\nTF FT\nTT TF\n", "x1 x2 y1 y2"),
        (
            "n | a b | c s\n0 | 0 0 | 0 0\n1 | 0 1 | 0 1\n2 | 1 0 | 0 1\n3 | 1 1 | 1 0\n",
            "a b c s",
        ),
        (
            ",a,b,,c,s\n0,0,0,,0,0\n1,0,1,,0,1\n2,1,0,,0,1\n3,1,1,,1,0\n",
            "a b c s",
        ),
        ("1. 00 00\n2. 01 01\n3. 10 01\n4. 11 10\n", "x1 x2 y1 y2"),
        (
            "m3: 11 -> 10\nm2: 10 -> 01\nm1: 01 -> 01\nm0: 00 -> 00\n",
            "x1 x2 y1 y2",
        ),
        (
            "a b → c s\n0 0 → 0 0\n0 1 → 0 1\n1 0 → 0 1\n1 1 → 1 0\n",
            "a b c s",
        ),
        ("00:00\n01:01\n10:01\n11:10\n", "x1 x2 y1 y2"),
        (
            "a b = c s\n0 0 = 0 0\n0 1 = 0 1\n1 0 = 0 1\n1 1 = 1 0\n",
            "a b c s",
        ),
        ("0 1 1 2", "x1 x2 y1 y2"),
        (
            "const uint8_t s[4] = {\n  0x0, 0x1,\n  0x1, 0x2\n};",
            "x1 x2 y1 y2",
        ),
        ("S = [00, 01, 01, 10]", "x1 x2 y1 y2"),
        ("x    | 0 1 2 3\nS(x) | 0 1 1 2", "x1 x2 y1 y2"),
        ("0 -> 0\n1 -> 1\n2 -> 1\n3 -> 2", "x1 x2 y1 y2"),
        (
            ".version 1.0\n.numvars 2\n.variables a b\n.outputs c s\n.begin\n00\n01\n01\n10\n.end\n",
            "a b c s",
        ),
    ] {
        let Reading {
            function,
            diagnostics,
            ..
        } = read(text);
        let found = [function.input_names(), function.output_names()]
            .concat()
            .join(" ");
        assert_eq!(
            (&*values(text), &*found, diagnostics),
            (HALF_ADDER, names, vec![]),
            "{text}"
        );
    }
}

#[test]
fn hex_is_told_by_its_letters() {
    let present = "C 5 6 B 9 0 A D 3 E F 8 4 7 1 2";
    assert_eq!(
        values(present),
        values("12, 5, 6, 11, 9, 0, 10, 13,\n3, 14, 15, 8, 4, 7, 1, 2")
    );
    assert!(values(present).starts_with("1100 0101 0110 1011"));
    assert_eq!(values(&mended("2 1 4 3", "from 0")), "01 00 11 10");
}

#[test]
fn a_row_with_a_remark_is_kept_wherever_it_stands() {
    for (text, line) in [
        (".i 2\n.o 2\n01 01 one switch\n10 01\n11 10\n", 3),
        ("00 00 nothing\n01 01 one\n10 01 one\n11 10 both\n", 1),
        (
            "a,b,,c,s,remark\n0,0,,0,0,\n0,1,,0,1,\n1,0,,0,1,\n1,1,,1,0,carry is set\n",
            5,
        ),
    ] {
        assert_warns(text, line, "remark");
        assert_eq!(values(text), HALF_ADDER, "{text}");
        assert_eq!(read(mended(text, "#")).diagnostics, []);
    }
}

#[test]
fn cells_that_would_slide_are_refused() {
    for (text, line, words, mend) in [
        (
            "0,0,|,0,0\n0,1,|,,1\n1,0,|,,1\n1,1,|,1,\n",
            2,
            "empty",
            Some("with 0"),
        ),
        ("a\tb\tc\ts\n0\t1\t\t1\n1\t1\t1\t\n", 2, "empty", None),
        (
            ".i 2\n.o 4\n0\t0\t1\t\t\t\n0\t1\t\t1\t\t\n",
            3,
            "empty",
            None,
        ),
        ("0,0\n1,1\n10,1\n11,10\n", 1, "leading zeros", Some("zeros")),
        ("a b | p q r s\n0 0 | 1\n0 1 |   1\n", 1, "6 columns", None),
        ("A[3..0] | B[3..0]\n1 | 0\n0 | 1\n", 1, "binary", None),
        ("a b | n\n0 0 | 0\n1 1 | 2\n", 3, "binary", None),
        ("00 1\n01 1\n10 unsure\n", 3, "letter u", None),
        ("3 6 0 5 7", 1, "has 5", None),
    ] {
        assert_refused(text, line, words);
        assert!(
            mend.is_none_or(|label| values(&mended(text, label)) == HALF_ADDER),
            "{text}"
        );
    }
    for text in [
        "0,0 0\n0,1 0\n1,0 0\n1,1 1\n",
        "00 0,0\n01 0,1\n10 0,1\n11 1,0\n",
    ] {
        assert!(
            matches!(revembed::read(text, None), Err(Error::Split { .. })),
            "{text}"
        );
    }
}

#[test]
fn a_truth_table_that_is_none_gets_a_warning() {
    for (text, line, words) in [
        ("00 0\n01 1\n01 0\n10 0\n11 1\n", 3, "disagree on input 01"),
        ("00 0\n01 1\n11 1\n", 3, "input 10"),
        ("0- 0\n11 1\n", 2, "input 10"),
        ("0 0 | 1\n0 1 |   1\n", 2, "line up"),
        (".i 1\n.o 2\n#.phase 10\n1 10\n", 3, "complemented"),
    ] {
        assert_warns(text, line, words);
    }
    let open = mended("a b | y\nF F | F\nF T | T\nT T | T\n", "don't-cares");
    assert!(warnings(&open).is_empty() && read(&open).function.has_dont_cares());
    assert_eq!(read("11 1\n01 1\n").diagnostics, []);
}

#[test]
fn logisims_pla_takes_the_first_matching_row() {
    let text = "# Logisim PLA program table\n1x 10\nx1 01\n";
    assert_warns(text, 3, "first matching");
    assert_eq!(
        (&*values(text), read(text).format),
        ("00 01 10 10", Format::LogisimPla)
    );
}

#[test]
fn a_spec_with_open_values_is_the_function_inside_it() {
    let text =
        ".numvars 2\n.variables k a\n.constants 1-\n.garbage -1\n.begin\n--\n--\n1-\n0-\n.end";
    assert_eq!(
        (&*values(text), read(text).function.input_names()),
        ("1 0", &["a".to_owned()][..])
    );
}

#[test]
fn a_toggle_keeps_the_spelling() {
    let toggled = |text, row, column| revembed::toggle(text, None, row, column).unwrap();
    assert_eq!(toggled("TRUE,FALSE,,TRUE", 0, 1), "TRUE,TRUE,,TRUE");
    assert_eq!(
        toggled("1. T F → T\n2. F F → F", 1, 2),
        "1. T F → T\n2. F F → T"
    );
    assert!(revembed::toggle("0 1 3 2", None, 0, 0).is_err());
}
