//! Maps of tuples and kets, new values, and the marks and widths that come with a pasted list.

use super::*;

#[test]
fn a_map_is_read_however_it_is_written() {
    for text in [
        "(c, b, a) -> (c, c ^ b, a ^ b & c)",
        "(c, b, a) ↦ (c, b ⊕ c, a ⊕ bc)",
        "Peres: (c, b, a) |-> (c,\n c ^ b,\n a ^ b c)",
        "Peres(c, b, a) -> (c, c ^ b, a ^ b c)",
        "|c, b, a⟩ → |c, c ⊕ b, a ⊕ cb⟩",
        "|c b a> -> |c, (c | b) & !(b c), a ^ b c>",
        "U|c>|b>|a> = |c>|c ^ b>|a ^ b c>",
        "|c⟩ ⊗ |b, a⟩ ⟼ |c, b ⊕ c⟩ ⊗ |a ⊕ bc⟩",
        r"$\ket{c}\ket{b}\ket{a} \mapsto \ket{c}\ket{b \oplus c}\ket{a \oplus bc}$",
        r"|c, b, a\rangle \to |c, b \oplus c, a \oplus bc\rangle",
        "(A, B, C) -> (P = A, Q = A ^ B, R = AB ^ C)",
        "(P, Q, R) = (A, A ^ B, A & B ^ C)",
        "t = b & c\n(c, b, a) -> (c, c ^ b, a ^ t)",
        "A' = A\nB' = B ⊕ A\nC' = C ⊕ AB",
        "(u′, v′, w′) = (u, v ^ u, w ^ u & v)",
        "inputs u v w\nw' = w ^ u & v; v' = v ^ u; u' = u\noutputs u v w",
        "- p = a\n- q = a ^ b\n- r = a & b ^ c",
        "(1) p = a\n(2) q = a ^ b\n(3) r = a & b ^ c",
    ] {
        assert_same(text, "[0, 1, 2, 3, 6, 7, 5, 4]");
    }
    for text in [
        "(x1, x2) -> (x2, x1)",
        "|x0, x1> -> |x1, x0>",
        "A' = B, B' = A",
    ] {
        assert_same(text, "[0, 2, 1, 3]");
    }
    assert_same("(a, b, 0) -> (a, b, ab)", "[0, 2, 4, 7]");
    assert_same("|x> -> |x'>", "[1, 0]");
    assert_eq!(read("A' = B, B' = A").function.output_names(), ["A", "B"]);
}

#[test]
fn what_only_looks_like_a_map_or_a_list_keeps_its_meaning() {
    assert_same("(a) -> (b)", "[1, 1, 0, 1]");
    assert_same("(a b) -> (c)", "f = !(a & b) | c");
    assert_same(
        "(a, b) -> y\n(0, 0) -> 0\n(0, 1) -> 0\n(1, 0) -> 0\n(1, 1) -> 1",
        "[0, 0, 0, 1]",
    );
    assert_same("f = a\n + b c\n + d", "f = a | b & c | d");
    assert_same("f = x1\n * x2\n * x3", "f = a & b & c");
    assert_same("1 0 -> 1\n- 1 -> 1", "f = a | b");
    assert_same("CNOT(a, b) → CNOT(b, a)", "(a, b) -> (b, a ^ b)");
}

#[test]
fn a_doubtful_map_is_refused_or_warned_of() {
    for (text, line, words) in [
        ("(a, b) -> (a, c)", 1, "c is neither"),
        ("(a, a) -> (a, a)", 1, "each input once"),
        ("|a b> -> |b a>", 1, "commas"),
        ("|a, b> -> |ba>", 1, "commas"),
        ("|a, b> -> |a, b", 1, "not closed"),
        ("|a, b> -> |a, b> + |b, a>", 1, "only kets"),
        ("(p, q, r) = (a, b)", 1, "3 names for 2 values"),
        ("y = a | b > c", 1, "not an operator"),
        ("A' = A ^ B\nB' = A' ^ B", 2, "may be NOT A"),
        (
            "\nthe carry is one sometimes\n",
            2,
            "\"the carry is one sometimes\" is not understood",
        ),
    ] {
        assert_refused(text, line, words);
    }
    assert_same(
        &fixed("A' = A\nB' = A' ^ B", "NOT"),
        "(a, b) -> (a, !a ^ b)",
    );
    assert_warns("a, b -> b, a", 1, "a map needs brackets");
    assert_same(&fixed("a, b -> b, a", "map"), "[0, 2, 1, 3]");
}

#[test]
fn rows_and_values_are_read_under_any_bullets_or_numbers() {
    let forms = [
        "g(XX) = YY",
        "XX -> YY",
        "|XX> → |YY>",
        "f(x) = y",
        "x -> y",
        "y",
    ];
    for (form, mark) in forms
        .iter()
        .flat_map(|form| ["-", "*", "+", "•", "N.", "N)", "(N)"].map(|mark| (form, mark)))
    {
        let row = |(x, y): (u8, u8)| {
            let row = form
                .replace("XX", &format!("{x:02b}"))
                .replace("YY", &format!("{y:02b}"));
            let row = row
                .replace('x', &x.to_string())
                .replace('y', &y.to_string());
            format!("  {} {row}\n", mark.replace('N', &(x + 1).to_string()))
        };
        assert_same(
            &String::from_iter((0..).zip([1, 3, 3, 0]).map(row)),
            "[1, 3, 3, 0]",
        );
    }
    let toggled = revembed::toggle("• 0 -> 1\n• 1 -> 1", None, 1, 1);
    assert_eq!(toggled.unwrap(), "• 0 -> 1\n• 1 -> 0");
    let dashed = "- 0 | 1\n- 1 | 0";
    assert_eq!(values(dashed), "1 0 1 0");
    assert_warns(dashed, 1, "if it is a bullet");
    assert_eq!(values(&fixed(dashed, "bullets")), "1 0");
}

#[test]
fn a_list_may_start_with_its_width() {
    for text in [
        "2\n1 3 0 2",
        "2\n1\n3\n0\n2",
        "2 2\n1, 3, 0, 2",
        "2\n01\n11\n00\n10",
        "2\n[1, 3, 0, 2]",
    ] {
        assert_same(text, "[1, 3, 0, 2]");
    }
    assert_same("2\n0 1 1 0", "y = a ^ b");
    assert_eq!(values("2 3\n1 3 0 2"), "001 011 000 010");
    assert_warns("2 1 3 0 2", 1, "width");
    assert_refused("3\n1 3 0 2", 2, "this one has 5");
    assert_refused("2 1\n1 3 0 2", 2, "have 2 bits");
}
