//! Verilog against the same arithmetic in Rust.

use super::*;

pub type Reference = fn(i64, i64) -> i64;

pub fn signed(three_bits: i64) -> i64 {
    (three_bits << 61) >> 61
}

/// The text has two inputs of three bits, and an output of this width.
pub fn assert_computes(text: &str, width: usize, reference: Reference) {
    let expected = (0..64)
        .map(|both| Bits::from_number(width, reference(both / 8, both % 8) as u64).to_string());
    assert_eq!(
        values(text),
        expected.collect::<Vec<_>>().join(" "),
        "{text}"
    );
}

#[test]
fn expressions_have_verilogs_widths() {
    let cases: [(usize, &str, Reference); 31] = [
        (4, "a + b", |a, b| a + b),
        (3, "a + b", |a, b| a + b),
        (5, "a - b", |a, b| a - b),
        (6, "a * b", |a, b| a * b),
        (3, "(a + b) >> 1", |a, b| ((a + b) & 7) >> 1),
        (3, "(a + b + 0) >> 1", |a, b| (a + b) >> 1),
        (4, "{a + b}", |a, b| (a + b) & 7),
        (5, "~a & -b", |a, b| !a & -b),
        (1, "a + b > 3'd5", |a, b| i64::from((a + b) & 7 > 5)),
        (1, "a + b > 5", |a, b| i64::from(a + b > 5)),
        (1, "a - b >= 0", |_, _| 1),
        (1, "$signed(a) < $signed(b)", |a, b| {
            i64::from(signed(a) < signed(b))
        }),
        (6, "$signed(a) * $signed(b)", |a, b| signed(a) * signed(b)),
        (5, "$signed(a) >>> b", |a, b| signed(a) >> b),
        (6, "a << b", |a, b| a << b),
        (3, "a > b ? a : a == b ? 0 : b", |a, b| {
            if a == b { 0 } else { a.max(b) }
        }),
        (6, "{a[0], {2{b[2:1]}}, 1'b1}", |a, b| {
            (a & 1) << 5 | (b >> 1) << 3 | (b >> 1) << 1 | 1
        }),
        (3, "{&a, |b, ^a}", |a, b| {
            i64::from(a == 7) << 2 | i64::from(b > 0) << 1 | i64::from(a.count_ones() % 2)
        }),
        (2, "!a || a && !b", |a, b| i64::from(a == 0 || b == 0)),
        (3, "a | b & 3 ^ 1", |a, b| a | ((b & 3) ^ 1)),
        (3, "a ~^ b", |a, b| !(a ^ b)),
        (1, "a[b[0]]", |a, b| a >> (b & 1)),
        (2, "a[W-1 -: 2] + b[W/2 +: 2]", |a, b| (a >> 1) + (b >> 1)),
        (3, "a / (b | 1)", |a, b| a / (b | 1)),
        (4, "(5 * a + b) % 13", |a, b| (5 * a + b) % 13),
        (4, "$signed(a) / $signed(b | 3'd1)", |a, b| {
            signed(a) / signed(b | 1)
        }),
        (4, "$signed(a) % $signed(b | 3'd1)", |a, b| {
            signed(a) % signed(b | 1)
        }),
        (7, "a ** b", |a, b| a.pow(b as u32)),
        (5, "{{W-3{a}}, b} ^ '1", |_, b| !b),
        (6, "4'(a + b) + $countones(a) + $clog2(5)", |a, b| {
            a + b + i64::from(a.count_ones()) + 3
        }),
        (8, "8'hA_0 + 'd 3 * a != b ? 8'o7 : 0", |_, _| 7),
    ];
    for (width, expression, reference) in cases {
        let text = format!(
            "module m #(parameter W = 3) (input [W-1:0] a, b, output [{}:0] y);\nassign y = {expression};\nendmodule",
            width - 1
        );
        assert_computes(&text, width, reference);
    }
}

#[test]
fn statements_come_in_any_order() {
    let adder = "00 01 01 10 01 10 10 11";
    for text in [
        "module f(input a, b, cin, output cout, s); assign {cout, s} = a + b + cin; endmodule",
        "`timescale 1ns/1ps\n(* top *) module f(x, y);\ninput [0:2] x; output [1:0] y; wire [1:0] y;\nassign y = {c[1], \\p.q  ^ x[2]}, c = {c[0] | \\p.q  & x[2], x[0] & x[1]};\nwire [1:0] c; wire \\p.q = x[0] ^ x[1]; // half\nendmodule\n",
        "assign c = a & b | d & (a ^ b);\nassign s = a ^ b ^ d;",
        "input [2:0] x; output [1:0] n;\nassign n = x[0] + x[1] + x[2];",
    ] {
        assert_eq!(
            (&*values(text), &read(text).diagnostics[..]),
            (adder, &[][..]),
            "{text}"
        );
    }
    assert_warns("assign y = a + b;", 1, "XOR");
}

#[test]
fn what_is_not_combinational_is_refused_by_name() {
    let inside = |body: &str| format!("module m(input [1:0] a, output y);\n{body}\nendmodule");
    for (body, words) in [
        ("always @(posedge a[0]) y <= a[1];", "clocked"),
        ("dff f(y, a[0], a[1]);", "dff is a latch"),
        ("inv u(y, a[0]);", "inv"),
        ("assign y = w;", "w is undriven"),
        ("assign y = a[0] ? a[1] : y;", "y depends on itself"),
        ("assign y = a[2];", "no such bits"),
        ("assign y = a[0] ? a[1] : 1'bz;", "z where a = 2'b00"),
        ("bufif1 (y, a[0], a[1]);", "high impedance"),
        ("assign y = a[0:1];", "wrong order"),
        ("assign y = {0{a}};", "count from 1"),
        ("assign y = `ONE;", "`ONE is not defined"),
        ("wire [N:0] w;", "N is not declared"),
        ("parameter A = B, B = A;", "depends on itself"),
        ("if (a) assign y = 1;", "must be constant"),
        (
            "always @* y = a[0]; always @* y = a[1];",
            "one always block",
        ),
        ("always @* y = a[0]; assign y = 1;", "driven already"),
        ("reg r [0:3]; initial $readmemb(\"r\", r);", "is not read"),
        ("m again(a, y);", "m uses itself"),
        ("parameter D = 0.5; assign y = D;", "whole number"),
        (
            "parameter real D = 1; assign y = D / 2;",
            "real is no known type",
        ),
        ("wire w", "; is missing"),
        ("assign y = 0; assign y = 1;", "driven already"),
        ("wire [2:0] w; and (w, a, a);", "one bit"),
        ("assign y = (a;", ") is expected"),
        ("assign y = a", "; is missing"),
    ] {
        assert_refused(&inside(body), 2, words);
    }
    assert_eq!(values(&fixed(&inside("assign y = a"), ";")), "0 1 0 1");
    for body in [
        "wire [99999:0] w;",
        "assign y = {9999{a}};",
        &format!("assign y = {}a;", "(".repeat(20_000)),
        "wire [8000:0] w = {4000{a}}; assign y = ^(w * w);",
    ] {
        assert!(matches!(
            revembed::read(inside(body), None),
            Err(Error::Limit(_))
        ));
    }
}
