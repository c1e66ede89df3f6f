//! Formulas as programs and lectures write them.

use super::*;

#[test]
fn formulas_bind_as_documented() {
    for (text, expected) in [
        ("f = a | b & c", "0 0 0 1 1 1 1 1"),
        ("f = a ^ b & c", "0 0 0 1 1 1 1 0"),
        ("f = a | b ^ c", "0 1 1 0 1 1 1 1"),
        ("f = a -> b -> c", "1 1 1 1 1 1 0 1"),
        ("f = a <-> b OR c", "1 0 0 0 0 1 1 1"),
        ("f = ¬a ∧ b; g = (a + b)'", "01 10 00 00"),
        ("f(b, a) = a & !b", "0 1 0 0"),
        (
            "inputs b a\noutputs g\nt = a &\n  1\ng = (t\n  & not b\n)",
            "0 1 0 0",
        ),
    ] {
        assert_eq!(values(text), expected, "{text}");
    }
    assert!(
        read("f = ab | a | b").diagnostics[0]
            .message
            .contains("read as the product")
    );
}

/// A random formula over a, b and c, with its truth table as eight bits.
fn random_formula(rng: &mut fastrand::Rng, depth: usize) -> (String, u8) {
    if depth == 0 {
        let (name, bits) =
            [("a", 0xF0), ("b", 0xCC), ("c", 0xAA), ("0", 0), ("1", 0xFF)][rng.usize(..5)];
        return (name.into(), bits);
    }
    let ((left, l), (right, r)) = (
        random_formula(rng, depth - 1),
        random_formula(rng, depth / 2),
    );
    let (sign, bits) = [
        ("&", l & r),
        ("|", l | r),
        ("^", l ^ r),
        ("->", !l | r),
        ("==", !(l ^ r)),
        ("& !", l & !r),
    ][rng.usize(..6)];
    (format!("({left} {sign} {right})"), bits)
}

#[test]
fn random_formulas_have_their_truth_tables() {
    for seed in 0..300 {
        let (text, bits) = random_formula(&mut fastrand::Rng::with_seed(seed), 4);
        let expected: Vec<_> = (0..8).map(|at| (bits >> at & 1).to_string()).collect();
        assert_eq!(
            values(&format!("f(a, b, c) = {text}")),
            expected.join(" "),
            "{text}"
        );
    }
}

fn names(text: &str) -> String {
    read(text).function.input_names().join(" ")
}

#[test]
fn lecture_notation_reads_without_a_warning() {
    const MUX: &str = "0 1 0 1 0 0 1 1";
    for (text, inputs, expected) in [
        ("F = AB + A'C", "A B C", MUX),
        ("F = AB + AʼC", "A B C", MUX),
        ("F = AB + A´C", "A B C", MUX),
        ("F = AB + ĀC", "A B C", MUX),
        ("F = AB + A\u{305}C", "A B C", MUX),
        ("F = A.B + A‾.C", "A B C", MUX),
        ("F = A B + ~A C", "A B C", MUX),
        ("AB + A′C", "A B C", MUX),
        ("F(A,B,C) = AB + A'C", "A B C", MUX),
        ("F = (A' + B)(A + C)", "A B C", MUX),
        ("F = [A' + B][A + C]", "A B C", MUX),
        ("y = x1x2 + x1'x3", "x1 x2 x3", MUX),
        ("y = x₁x₂ + x\u{304}₁x₃", "x₁ x₂ x₃", MUX),
        (r"$y = x_1x_2 + \bar{x}_1x_3$", "x_1 x_2 x_3", MUX),
        (
            r"y = x_{1} x_{2} \lor \overline{x_1} \cdot x_3",
            "x_1 x_2 x_3",
            MUX,
        ),
        (r"\[ F = AB \oplus \bar A C \]", "A B C", MUX),
        (
            r"F &= \text{sel} \land a \vee \neg\text{sel} \wedge b \\",
            "sel a b",
            MUX,
        ),
        (r"F = \overline{AB}", "A B", "1 1 1 0"),
        (r"F = A^{\prime}B", "A B", "0 1 0 0"),
        ("F = AB' + A'B", "A B", "0 1 1 0"),
        ("F = (AB)' (A + B)", "A B", "0 1 1 0"),
        ("F = A'BCin + ACin", "A B Cin", "0 0 0 1 0 1 0 1"),
        (
            "inputs sel in0 in1\ny = selin0 + sel'in1",
            "sel in0 in1",
            MUX,
        ),
        (
            "y = a nand b; z = a NOR b; w = a ⊙ b",
            "a b",
            "111 100 100 001",
        ),
        ("(p | q) & ~r", "p q r", "0 0 1 0 1 0 1 0"),
        ("p or q", "p q", "0 1 1 1"),
        ("f(a,b,c) = Σm(1,3,6-7)", "a b c", MUX),
        ("f(a,b,c) = ∑(1, 3,\n  6, 7) + d(0)", "a b c", MUX),
        (r"f(a,b,c) = \sum m(1,3,6,7) + \sum d(2,4)", "a b c", MUX),
        ("f(a,b,c) = ΠM(0,2,4) · D(5)", "a b c", MUX),
        ("inputs a b c\nf = M(0,2,4,5)", "a b c", MUX),
    ] {
        assert_eq!(
            (&*names(text), &*values(text)),
            (inputs, expected),
            "{text}"
        );
        assert_eq!(warnings(text), [], "{text}");
    }
}

#[test]
fn words_stay_names_without_a_question() {
    for (text, inputs) in [
        ("alarm = door + window", "door window"),
        ("wet = rain + hose; slip = wet * cold", "rain hose cold"),
        ("s = a ^ b ^ cin; cout = a & b | cin & (a ^ b)", "a b cin"),
        (
            "y = sel & in0 | !sel & in1 | en & rst",
            "sel in0 in1 en rst",
        ),
        ("y = carry_in + a[0] + Cin", "carry_in a[0] Cin"),
        ("inputs ab bc\nm = ab + bc", "ab bc"),
        ("y = māja & nor", "māja nor"),
        ("assign = module & input", "module input"),
        ("s = a ^ b # sum\nc = a & b # the carry of a and b", "a b"),
    ] {
        assert_eq!((&*names(text), warnings(text)), (inputs, vec![]), "{text}");
    }
}

#[test]
fn a_word_that_may_be_a_product_is_asked_about() {
    for (text, as_names, as_products) in [
        ("m = ab + bc + ac", "ab bc ac", "a b c"),
        ("y = x1x2 + x3", "x1x2 x3", "x1 x2 x3"),
        ("F = AB + A'&C", "AB A C", "A B C"),
        ("wxy + z", "wxy z", "w x y z"),
        ("y = sel'a + b", "sel a b", "s e l a b"),
    ] {
        assert_warns(text, text.lines().count(), "inputs ");
        assert_eq!(names(text), as_names);
        for (label, inputs) in [("·", as_products), ("one name", as_names)] {
            let settled = fixed(text, label);
            assert_eq!(
                (&*names(&settled), warnings(&settled)),
                (inputs, vec![]),
                "{settled}"
            );
        }
    }
    assert_eq!(count(&read(fixed("F = AB + A'&C", "·"))).1, "3");
}

#[test]
fn likely_slips_are_warned_of_and_fixed() {
    for (text, line, words, fix) in [
        ("p = u*v + 1", 1, "GF(2)", Some(("XOR", "p = u*v ^ 1"))),
        (
            "y = a # !b & c;",
            1,
            "CUPL",
            Some(("OR", "y = a | !b & c;")),
        ),
        (
            "s = a ^ Cin\nc = a & cin",
            2,
            "case",
            Some(("Cin", "s = a ^ Cin\nc = a & Cin")),
        ),
        ("y = a == b && c", 1, "brackets", None),
        ("y = a & b != c", 1, "brackets", None),
        ("f(a,b) = m1 + m3", 1, "Σm", None),
        ("f(a,b) = Σm(1)\nd(a,b) = Σm(2)", 2, "don't-cares", None),
    ] {
        assert_warns(text, line, words);
        assert!(
            fix.is_none_or(|(label, result)| fixed(text, label) == result),
            "{text}"
        );
    }
}

#[test]
fn unclear_formulas_are_refused_and_fixed() {
    for (text, words, fix) in [
        (
            "F = Σm(1,3,5)",
            "how many variables",
            Some("F(a, b, c) = Σm(1,3,5)"),
        ),
        ("f = p v q", "OR", Some("f = p ∨ q")),
        ("f = (a | b", "not closed", Some("f = (a | b)")),
        (
            "f = rain cold",
            "operator is missing",
            Some("f = rain & cold"),
        ),
        (
            "Half adder\ns = a ^ b",
            "comment",
            Some("# Half adder\ns = a ^ b"),
        ),
        ("f(a,b) = Σm(4)", "3 variables", None),
        ("f(a,b) = Σm(1) + d(1)", "both", None),
        ("f(a,b) = a + Σm(1)", "whole right side", None),
        ("f(a) = a; g = f(b)", "called", None),
        ("f = a nand b nand c", "brackets", None),
        ("f = maj(a, b, c)", "calls", None),
        (r"f = a \star b", r"\star", None),
    ] {
        assert_refused(text, 1, words);
        assert!(fix.is_none_or(|result| fixed(text, "") == result), "{text}");
    }
}

#[test]
fn a_formula_that_feeds_others_can_become_a_helper() {
    let text = "c1 = a & b\ns = a ^ b\nt = c1 ^ d";
    assert_eq!(
        read(fixed(text, "c1 a helper")).function.output_names(),
        ["s", "t"]
    );
    assert_eq!(read(fixed(text, "c1 a helper")).diagnostics, []);
}

#[test]
fn a_sum_of_products_gives_its_own_terms() {
    let cover = |text| rows(&read(text).function.cover(&Budget::default()).unwrap());
    assert_eq!(
        cover("F = AB + A'C + BC + AA'; G = C"),
        ["11- 10", "0-1 10", "-11 10", "--1 01"]
    );
    assert_eq!(cover("f(a,b) = Σm(2,1)"), ["10 1", "01 1"]);
    assert_eq!(cover("f = a & (b | c)"), ["101 1", "11- 1"]);
}

#[test]
fn formulas_that_look_like_something_else() {
    for (text, wanted) in [
        ("x1 | x2", "0 1 1 1"),
        ("~x10|x11", "1 1 0 1"),
        ("x1", "0 1"),
        ("x0 | x1\n~x0 | x1", "01 11 10 11"),
        ("y = x1\n  | x2\n  | ~x1", "1 1 1 1"),
        ("p /\\ q \\/ ~p", "1 1 0 1"),
        ("F(A, B) = π(0, 2)", "0 1 0 1"),
        (
            "INORDER = b\n a;\nOUTORDER = y;\nt = !b;\ny = a * t;",
            "0 1 0 0",
        ),
        ("wire y = a & b;", "0 0 0 1"),
        ("nand g1(y, a, b);", "1 1 1 0"),
        (
            "module m(input a, output y); assign y = ~a; endmodule : m",
            "1 0",
        ),
    ] {
        assert_eq!(values(text), wanted, "{text}");
    }
}

#[test]
fn notations_that_are_not_read_are_named() {
    for (text, words) in [
        ("y = AND(a, b)", "calls"),
        ("F' = A + B", "negate the right side"),
        ("Q+ = JQ' + K'Q", "only a name on its left"),
        ("F(A, B, C, D) = Σm(0001, 0011)", "decimal"),
        ("F(A, A, B) = Σm(1, 3)", "twice"),
    ] {
        assert_refused(text, 1, words);
    }
    assert_eq!(values(&fixed("F = /A * B", "!")), "0 1 0 0");
}
