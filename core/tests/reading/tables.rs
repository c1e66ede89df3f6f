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
        (
            "sep=,\na,b,,c,s\n0,0,,0,0\n0,1,,0,1\n1,0,,0,1\n1,1,,1,0\n",
            "a b c s",
        ),
        ("\"sep=;\"\n00;00\n01;01\n10;01\n11;10\n", "x1 x2 y1 y2"),
        (
            "0E+00,0,,0,0\n0,1E+00,,0,1\n1.0,0.0,,0.0,1.0\n1,1,,1.00e+00,0\n",
            "x1 x2 y1 y2",
        ),
        (
            "A B' | (AB)'' Q*\n0 0 | 0 0\n0 1 | 0 1\n1 0 | 0 1\n1 1 | 1 0\n",
            "A B' (AB)'' Q*",
        ),
        (
            "'a' **b** | $c$ 's'\n0 0 | 0 0\n0 1 | 0 1\n1 0 | 0 1\n1 1 | 1 0\n",
            "a b c s",
        ),
        (
            "(0,0) -> (0,0)\n(0,1) -> (0,1)\n(1,0) -> (0,1)\n(1,1) -> (1,0)\n",
            "x1 x2 y1 y2",
        ),
        (
            "f(0, 0) = 00\nf(0, 1) = 01\nf(1, 0) = 01\nf(1, 1) = 10\n",
            "x1 x2 y1 y2",
        ),
        (
            "|00> -> |00>\n|01⟩ → |01⟩\n|10> -> |01>\n|11> -> |10>\n",
            "x1 x2 y1 y2",
        ),
        (
            "[0, 0] [0, 0]\n[0, 1] [0, 1]\n[1, 0] [0, 1]\n[1, 1] [1, 0]\n",
            "x1 x2 y1 y2",
        ),
        ("3 -> 2\n0 -> 0\n2 -> 1\n1 -> 1", "x1 x2 y1 y2"),
        ("{0: 0, 1: 1, 3: 2, 2: 1}", "x1 x2 y1 y2"),
        ("[(0, 0), (1, 1), (2, 1), (3, 2)]", "x1 x2 y1 y2"),
        ("f(0) = 0\nf(1) = 1\nf(2) = 1\nf(3) = 2", "x1 x2 y1 y2"),
        ("s = np.array([0, 1, 1, 2])", "x1 x2 y1 y2"),
        ("int s[2][2] = {\n{0, 1},\n{1, 2}\n};", "x1 x2 y1 y2"),
        ("[0b0, 0b1, 0b1, 0b10]", "x1 x2 y1 y2"),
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
    for word in ["C56B90AD3EF84712", "S = 0xc56b90ad3ef84712"] {
        assert_eq!(values(word), values(present));
    }
    assert!(values(present).starts_with("1100 0101 0110 1011"));
    assert_eq!(values(&fixed("2 1 4 3", "from 0")), "01 00 11 10");
}

#[test]
fn a_row_with_a_remark_is_kept_wherever_it_stands() {
    for (text, line) in [
        (".i 2\n.o 2\n01 01 one switch\n10 01\n11 10\n", 3),
        (
            "a b | c s\n0 0 | 0 0 - none\n0 1 | 0 1 -- one\n1 0 | 0 1 – x or y\n1 1 | 1 0 -> both\n",
            2,
        ),
        (".i 2\n.o 2\n01 01\n10 01 - one\n11 10 -both\n", 4),
        ("00 00 nothing\n01 01 one\n10 01 one\n11 10 both\n", 1),
        (
            "a,b,,c,s,remark\n0,0,,0,0,\n0,1,,0,1,\n1,0,,0,1,\n1,1,,1,0,carry is set\n",
            5,
        ),
    ] {
        assert_warns(text, line, "remark");
        assert_eq!(values(text), HALF_ADDER, "{text}");
        assert_eq!(read(fixed(text, "#")).diagnostics, []);
    }
}

#[test]
fn cells_that_would_slide_are_refused() {
    for (text, line, words, fix) in [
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
        (
            "0 0 | 2 3\n0 1 | 4 5\n1 0 | 6 7\n1 1 | 2 2\n",
            1,
            "binary",
            None,
        ),
        ("a b | y\n0 0 | 0\n0 1 | d\n", 3, "letter d", None),
        (
            "a b | y\nW W | W\nW F | F\nF W | F\nF F | F\n",
            3,
            "F and T",
            None,
        ),
        ("a,b,,y\n1.1E+10,0,,1\n", 2, "only 0, 1 and -", None),
        ("3 6 0 5 7", 1, "has 5", None),
        ("1 -> 3\n2 -> 4\n3 -> 1\n4 -> 2", 1, "pairs", None),
        ("(0 1)(2 3)", 1, "cycles", None),
        (
            "[[0, 0, 0, 0], [0, 1, 0, 1], [1, 0, 0, 1], [1, 1, 1, 0]]",
            1,
            "several lists",
            None,
        ),
        ("0x96", 1, "hex digits", None),
        ("f = E8E8E8E817171717", 1, "hex digits", None),
    ] {
        assert_refused(text, line, words);
        assert!(
            fix.is_none_or(|label| values(&fixed(text, label)) == HALF_ADDER),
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
fn a_typo_is_named_before_the_split_is_asked_for() {
    for (text, line) in [
        ("0 0 0 0\n0 1 O 1\n1 0 0 1\n1 1 1 0\n", 2),
        ("a b c s\n0 0 0 0\n0 1 0 1\n1 0 0 1\n1 1 1 O\n", 5),
        ("O000\n0101\n1001\n1110\n", 1),
    ] {
        assert_refused(text, line, "the letter O");
        let read = revembed::read(fixed(text, "Write 0"), None);
        assert!(
            matches!(read, Err(Error::Split { columns: 4, .. })),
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
    let open = fixed("a b | y\nF F | F\nF T | T\nT T | T\n", "don't-cares");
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
    assert_eq!(toggled("1E+00,0.0,,1.0", 0, 0), "-,0.0,,1.0");
    assert_eq!(toggled("f(0, 1) = 1", 0, 2), "f(0, 1) = 0");
    assert!(revembed::toggle("0 1 3 2", None, 0, 0).is_err());
}

#[test]
fn a_dash_before_a_remark_is_a_column_if_the_table_needs_one() {
    let text = "00 0 - unused\n01 0 1 - one\n10 0 1\n11 1 0\n";
    assert_eq!(values(&format!(".i 2\n{text}")), HALF_ADDER);
    let function = read(format!(".i 2\n{text}")).function;
    assert_eq!(function.dont_cares_at(&Bits::zeros(2)).to_string(), "01");
}

#[test]
fn a_formula_over_a_table_is_its_title() {
    for text in [
        "s = a ^ b\n0,0,,0,0\n0,1,,0,1\n1,0,,0,1\n1,1,,1,0\n",
        "s = a ^ b\nF F | F F\nF T | F T\nT F | F T\nT T | T F\n",
        "a b | c = a & b, s = a ^ b\n0 0 | 0 0\n0 1 | 0 1\n1 0 | 0 1\n1 1 | 1 0\n",
    ] {
        assert_warns(text, 1, "ignored");
        assert_eq!(values(text), HALF_ADDER, "{text}");
    }
    assert_eq!(values("f(a, b) = Σm(\n0, 0,\n1, 1,\n1)"), "1 1 0 0");
}

#[test]
fn a_header_without_rows_is_no_formula() {
    for text in ["n | a b c | y", "A B | A+B", "x1 x2"] {
        assert_refused(text, 1, "no rows");
    }
    assert_refused("a | b | y\n--+---+--\n", 1, "no function");
    assert_eq!(values(&fixed("a b | c", "formula")), "0 1 0 1 0 1 1 1");
}

#[test]
fn a_cell_is_toggled_in_the_text_as_it_was_read() {
    // Without its byte-order mark, this starts as UTF-16 does.
    let toggled = revembed::toggle("\u{feff}0\0 \x001\n", None, 0, 0);
    assert_eq!(toggled.unwrap(), "1\0 \x001\n");
}
