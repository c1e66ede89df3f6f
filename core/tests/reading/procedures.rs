//! Verilog's procedures, loops and functions against the same in Rust.

use super::verilog::{Reference, assert_computes, signed};
use super::*;

/// `body` is in line 2.
pub fn module(body: &str) -> String {
    format!("module m(input [2:0] a, b, output reg [3:0] y);\n{body}\nendmodule\n")
}

/// Each body gives its reference, and no remark.
pub fn assert_all(cases: &[(&str, Reference)]) {
    for &(body, reference) in cases {
        assert_computes(&module(body), 4, reference);
        assert_eq!(read(module(body)).diagnostics, [], "{body}");
    }
}

fn lowest_one(a: i64) -> i64 {
    i64::from((a | 8).trailing_zeros())
}

#[test]
fn branches_take_the_first_match() {
    assert_all(&[
        (
            "always @(a or b) if (a > b) y = 1; else if (a < b) y = 2; else if (a == b) y = 3;",
            |a, b| {
                if a == b { 3 } else { 1 + i64::from(a < b) }
            },
        ),
        (
            "always@(*) begin y = 0; if (a[0]) if (b[0]) y = 1; else y = 2; end",
            |a, b| (a & 1) * (2 - (b & 1)),
        ),
        (
            "always @( * ) begin if (a) y = b; if (!a) y = 9; end",
            |a, b| if a > 0 { b } else { 9 },
        ),
        (
            "always @(a, b) case (a[1:0]) 0, 3: y = b; 1: y = ~b; 2: y = -b; endcase",
            |a, b| [b, !b, -b, b][a as usize & 3],
        ),
        (
            "always_comb unique casez (a) 3'b??1: y = 0; 3'b?1z: y = 1; 3'b1??: y = 2; default y = 3; endcase",
            |a, _| lowest_one(a),
        ),
        (
            "localparam P = 3'b1?0; always @* casex (a) default: y = 0; P: y = 1; 'bx1: y = 2; endcase",
            |a, _| [0, 2, 0, 2, 1, 2, 1, 2][a as usize],
        ),
        (
            "always @* case (1'b1) a[0]: y = 0; a[1]: y = 1; a[2]: y = 2; default: y = 3; endcase",
            |a, _| lowest_one(a),
        ),
        // The labels widen the selector, and one without a sign takes its sign away.
        (
            "always @* case (a + b) 8: y = 1; default: y = 0; endcase",
            |a, b| i64::from(a + b == 8),
        ),
        (
            "always @* case (a + b) 3'd0: y = 1; default: y = 0; endcase",
            |a, b| i64::from((a + b) & 7 == 0),
        ),
        (
            "always @* case ($signed(a)) -1: y = 1; default: y = 0; endcase",
            |a, _| i64::from(a == 7),
        ),
        (
            "always @* case ($signed(a)) -1: y = 1; 4'd7: y = 2; default: y = 0; endcase",
            |a, _| 2 * i64::from(a == 7),
        ),
        // What is never taken leaves neither a latch nor a don't-care.
        (
            "always @* case (a[0]) 0: y = b; 1: y = 1; default: y = y; endcase",
            |a, b| if a & 1 == 0 { b } else { 1 },
        ),
        (
            "always @* case (a[0]) 0: y = b; 1: y = 1; default: y = 'bx; endcase",
            |a, b| if a & 1 == 0 { b } else { 1 },
        ),
        ("assign y = a==3'b001?b:a != 1 ? 0 : 4'bz;", |a, b| {
            if a == 1 { b } else { 0 }
        }),
        (
            "reg [3:0] t; always @* if (a) begin t = b; y = t + 1; end else y = 0;",
            |a, b| (b + 1) * i64::from(a > 0),
        ),
    ]);
}

#[test]
fn assignments_take_effect_in_their_order() {
    assert_all(&[
        (
            "always @* begin y = a; y = y + b; y[0] = ~y[0]; end",
            |a, b| (a + b) ^ 1,
        ),
        (
            "reg [3:0] t; always @* begin y <= t + 1; t <= a; t <= #1 b; end",
            |_, b| b + 1,
        ),
        ("always @* begin if (a[0]) y <= 1; y = b; end", |a, b| {
            if a & 1 == 1 { 1 } else { b }
        }),
        (
            "always @* begin {y[0], y[3:1]} = a + b; y += 2; y <<= 1; y--; end",
            |a, b| (((a + b) >> 3 | (a + b) << 1) + 2) * 2 - 1,
        ),
        (
            "always @* begin y = 0; y[a] = 1; y[b +: 2] = 3; end",
            |a, b| 1 << a | 3 << b,
        ),
        (
            "parameter D = 0.5; parameter real E = 1; assign #(D + E) y = a;",
            |a, _| a,
        ),
        ("always @* y[1:0] = a; always @* #2 y[3:2] = b;", |a, b| {
            a & 3 | b << 2
        }),
        (
            "reg [3:0] k = 5; initial y = 0; always @* y = a + k;",
            |a, _| a + 5,
        ),
        (
            "reg [3:0] r [7:0]; integer i; initial for (i = 0; i < 8; i++) r[i] = i * i; assign y = r[a];",
            |a, _| a * a,
        ),
        (
            "logic [1:0][2:0] p; assign p = {a, b}; assign y = {p[1][2], p[a[0]]};",
            |a, b| a >> 2 << 3 | if a & 1 == 1 { a } else { b },
        ),
        (
            "wire signed [2:0] w [2]; assign w[0] = a, w[1] = b; assign y = w[0] + w[1];",
            |a, b| signed(a) + signed(b),
        ),
        (
            "typedef enum logic [1:0] {U, V = 2, W} e; e t; always_comb begin t = e'(a); y = t == W; end",
            |a, _| i64::from(a & 3 == 3),
        ),
        (
            "parameter integer K = 4'd3; assign y = K - 5 < 0;",
            |_, _| 1,
        ),
        (
            "wire [N-1:0] t = a; parameter N = M / 2, M = 4; assign y = t;",
            |a, _| a & 3,
        ),
        ("wire \\a[0] = ~a[1]; assign y = \\a[0] & a[0];", |a, _| {
            !a >> 1 & a & 1
        }),
    ]);
}

#[test]
fn loops_and_functions_are_unrolled() {
    assert_all(&[
        (
            "integer i; always @* begin y = 3; for (i = 2; i >= 0; i = i - 1) if (a[i]) y = i; end",
            |a, _| lowest_one(a),
        ),
        (
            "always_comb begin y = 3; for (int i = 0; i < 3; ++i) if (a[i]) begin y = i; break; end end",
            |a, _| lowest_one(a),
        ),
        (
            "always @* begin : find integer i; for (i = 0; i < 3; i = i + 1) begin y = i; if (a[i]) disable find; end y = 3; end",
            |a, _| lowest_one(a),
        ),
        (
            "always_comb begin y = 0; for (int i = 0; i < 3; i++) begin if (!a[i]) continue; y++; end end",
            |a, _| a.count_ones().into(),
        ),
        (
            "integer i; always @* begin y = 0; for (i = 0; i < a; i = i + 1) y = y + b; end",
            |a, b| a * b,
        ),
        (
            "reg [2:0] t; always @* begin t = a; y = 0; while (t) begin t = t >> 1; y = y + 1; end end",
            |a, _| (2 * a + 1).ilog2().into(),
        ),
        (
            "always @* begin y = a; repeat (3) y = y + b; end",
            |a, b| a + 3 * b,
        ),
        (
            "integer i; always @* for (i = 0; i < 2; i++) y[i] = a[i]; always @* for (i = 2; i < 4; i++) y[i] = b[i-2];",
            |a, b| a & 3 | b << 2,
        ),
        (
            "assign y = f(a + b); function [3:0] f; input [3:0] v; reg [3:0] v; f = v >> 1; endfunction",
            |a, b| (a + b) >> 1,
        ),
        (
            "function automatic int f(logic [2:0] v); for (int i = 0; i < 3; i++) if (v[i]) return i; return 3; endfunction assign y = f(a);",
            |a, _| lowest_one(a),
        ),
        (
            "function automatic integer f(input integer n); if (n < 2) f = 1; else f = n * f(n - 1); endfunction localparam K = f(3); assign y = a + K;",
            |a, _| a + 6,
        ),
        (
            "task both(input [2:0] p, q, output [1:0] r, s); begin r = p & q; s = p | q; end endtask always @* both(a, b, y[3:2], y[1:0]);",
            |a, b| (a & b) << 2 | (a | b) & 3,
        ),
        (
            "always @* begin y = a; $display(\"a; end // %b\", a); assert (a < 8) else $error(\"no\"); end",
            |a, _| a,
        ),
    ]);
}

#[test]
fn a_latch_is_refused_with_a_case_that_it_lacks() {
    for (body, case) in [
        ("always @* if (a != 5) y = b;", "a = 3'b101"),
        (
            "always @* case (b) 0, 1, 2, 3, 4, 5, 7: y = a; endcase",
            "b = 3'b110",
        ),
        (
            "always @* if (a == 2 && b == 1) y[2:0] <= 0; else y <= 1;",
            "a = 3'b010, b = 3'b001",
        ),
        ("always @* if (a < 7) y = b; else y = y;", "a = 3'b111"),
        (
            "reg t; always @* if (b) t = 1; initial t = 0; assign y = t & &a;",
            "a = 3'b111, b = 3'b000",
        ),
    ] {
        let name = if body.starts_with("reg t") { "t" } else { "y" };
        assert_refused(
            &module(body),
            2,
            &format!("{name} is not assigned where {case}, so it is a latch"),
        );
    }
}

#[test]
fn an_x_is_a_dont_care_wherever_it_reaches_an_output() {
    let cases: [(&str, Reference, Reference); 7] = [
        (
            "always @* if (a < 5) y = b; else y = 4'b1xx0;",
            |a, b| if a < 5 { b } else { 8 },
            |a, _| 6 * i64::from(a >= 5),
        ),
        (
            "wire [2:0] t = a[0] ? 'x : 0; assign y = {1'b0, ~t & b};",
            |a, b| b * (1 - a % 2),
            |a, b| b * (a & 1),
        ),
        (
            "assign y = a / b;",
            |a, b| a.checked_div(b).unwrap_or(0),
            |_, b| 15 * i64::from(b == 0),
        ),
        (
            "assign y = a[b];",
            |a, b| a >> b & 1,
            |_, b| i64::from(b > 2),
        ),
        ("assign y = 1'bx ? a : b;", |a, b| a & b, |a, b| a ^ b),
        // As in a simulator, a condition that is x does not hold.
        (
            "wire t = a[0] ? 1'bx : 0; always @* if (!t) y = 'hx; else y = b;",
            |a, b| b * (a & 1),
            |a, _| 15 * (1 - a % 2),
        ),
        (
            "always @* if (a) y = b; else y = 'bz;",
            |a, b| b * i64::from(a > 0),
            |a, _| 15 * i64::from(a == 0),
        ),
    ];
    for (body, value, open) in cases {
        let reading = read(module(body));
        assert_computes(&module(body), 4, value);
        assert!(
            reading.diagnostics[0].message.contains("don't-care"),
            "{body}"
        );
        for both in 0..64 {
            let found = reading
                .function
                .dont_cares_at(&Bits::from_number(6, both as u64));
            assert_eq!(
                found,
                Bits::from_number(4, open(both / 8, both % 8) as u64),
                "{body} at {both}"
            );
        }
    }
}

#[test]
fn where_a_simulator_would_differ_there_is_a_warning() {
    let cases: [(&str, &str, Reference); 8] = [
        (
            "and (y[0], a, b); assign y[3:1] = 0;",
            "only the lowest",
            |a, b| a & b & 1,
        ),
        ("always @(a) y = a + b;", "b is missing", |a, b| a + b),
        (
            "reg [2:0] t; always @* begin y = t; t = a; end",
            "t is read before",
            |a, _| a,
        ),
        (
            "logic [2:0] t = a; assign y = t;",
            "only a first value",
            |a, _| a,
        ),
        (
            "always @* case (a) 3'b1xx: y = 1; default: y = 2; endcase",
            "matches no value",
            |_, _| 2,
        ),
        (
            "always @* if (a) y = b; else y = 'z;",
            "z is read as x",
            |a, b| b * i64::from(a > 0),
        ),
        ("assign y[4:0] = a;", "dropped", |a, _| a),
        (
            "and (y[2:0], a, b); assign y[3] = 0;",
            "for each bit",
            |a, b| a & b,
        ),
    ];
    for (body, words, reference) in cases {
        assert_warns(&module(body), 2, words);
        assert_computes(&module(body), 4, reference);
    }
}

#[test]
fn what_has_no_end_meets_a_limit_on_a_small_stack() {
    let nested = |open: &str| format!("always @* {}", open.repeat(5000));
    let cases = [
        (
            "reg [1:0] i; always @* for (i = 0; i < 4; i = i + 1) y = a;".into(),
            "rounds",
        ),
        ("always @* while (1) ;".into(), "rounds"),
        (
            "genvar i; for (i = 0; i < 4; i = i) begin end".into(),
            "rounds",
        ),
        ("always @* repeat (9999) repeat (9999) ;".into(), "gates"),
        ("wire [999:0] w [0:9999];".into(), "bits in an array"),
        (
            "function f(input v); f = f(v); endfunction assign y = f(a);".into(),
            "levels",
        ),
        (
            "parameter N = 0; m #(N + 1) again(a, b, y);".into(),
            "levels",
        ),
        ("`define A `A\n`A".into(), "levels of macros"),
        (nested("if (a) "), "levels"),
        (
            format!("assign y = {}", "a inside {".repeat(5000)),
            "levels",
        ),
        (
            format!(
                "reg t {} = '{{default: 0}}; {}",
                "[1]".repeat(99),
                "function f(input v); t = '{default: f(v)}; endfunction assign y = f(a);"
            ),
            "levels",
        ),
        (nested("begin case (a) 0: "), "levels"),
    ];
    let check = move || {
        for (body, words) in cases {
            let reading = revembed::read(module(&body), None);
            assert!(
                matches!(&reading, Err(Error::Limit(why)) if why.contains(words)),
                "{body:.80}: {reading:?}"
            );
        }
        let chain: String = (0..5000)
            .map(|at| format!("if (a == {at}) y = {at}; else "))
            .collect();
        assert_computes(&module(&format!("always @* {chain} y = 0;")), 4, |a, _| a);
    };
    std::thread::Builder::new()
        .stack_size(1 << 20)
        .spawn(check)
        .unwrap()
        .join()
        .unwrap();
}

#[test]
fn a_loop_may_end_by_its_data() {
    assert_all(&[
        (
            "reg [2:0] t; always @* begin y = 0; t = a; while (t >= 3) begin y++; t -= 3; end end",
            |a, _| a / 3,
        ),
        (
            "reg [2:0] t; always @* begin y = 0; t = a; if (b == 0) y = 15; else while (t >= b) begin y++; t -= b; end end",
            |a, b| a.checked_div(b).unwrap_or(15),
        ),
        (
            "integer i; always @* begin y = 3; for (i = 0; i < 3; i++) if (a[i]) begin y = i; i = 3; end end",
            |a, _| lowest_one(a),
        ),
        (
            "always @* begin y = b; while (1) begin if (y == a) break; y++; end end",
            |a, _| a,
        ),
        ("always @* begin y = 0; repeat (a) y += b; end", |a, b| {
            a * b
        }),
        (
            "always @* begin y = 0; repeat ($signed(a)) y++; end",
            |a, _| signed(a).max(0),
        ),
    ]);
    // It never ends where b is 0.
    let endless = module("always @* begin y = a; while (y > b) y -= b; end");
    assert!(matches!(
        revembed::read(endless, None),
        Err(Error::Limit(_))
    ));
}

#[test]
fn foreach_goes_from_left_to_right() {
    assert_all(&[
        (
            "always_comb begin y = 3; foreach (a[i]) if (a[i]) y = i; end",
            |a, _| lowest_one(a),
        ),
        (
            "wire [2:0] t [2] = '{a, b}; always_comb begin y = 0; foreach (t[i, j]) if (t[i][j]) begin y = 1 + 4 * i + j; break; end end",
            |a, b| match (a.checked_ilog2(), b.checked_ilog2()) {
                (Some(top), _) => 1 + i64::from(top),
                (_, top) => top.map_or(0, |top| 5 + i64::from(top)),
            },
        ),
        (
            "wire [2:5] w; assign y = $size(w) + $left(w) - $right(w) + 2 * $high(w) - $low(w);",
            |_, _| 9,
        ),
        ("assign y = $bits(byte);", |_, _| 8),
    ]);
    assert_refused(
        &module("always_comb foreach (a[i, j]) y = 0;"),
        2,
        "no such indices",
    );
    assert_refused(&module("assign y = $size(a[1:0]);"), 2, "the name of a bus");
}

#[test]
fn inside_takes_values_wildcards_and_ranges() {
    assert_all(&[
        ("assign y = a inside {b, 3'b11?, [1:2]};", |a, b| {
            i64::from(a == b || [1, 2, 6, 7].contains(&a))
        }),
        (
            "assign y = a + b inside {[7:9]} && !(a inside {4});",
            |a, b| i64::from((7..=9).contains(&(a + b)) && a != 4),
        ),
        ("assign y = $signed(a) inside {[-2:1]};", |a, _| {
            i64::from((-2..=1).contains(&signed(a)))
        }),
        (
            "always_comb case (a) inside 0, [5:6]: y = 1; 3'b?x1: y = 2; default: y = b; endcase",
            |a, b| [1, 2, b, 2, b, 1, 1, 2][a as usize],
        ),
    ]);
}

#[test]
fn patterns_and_streams_take_the_form_of_their_target() {
    assert_all(&[
        (
            "localparam logic [3:0] T [8] = '{3, 1, 4, 1, 5, 9, 2, -1}; assign y = T[a];",
            |a, _| [3, 1, 4, 1, 5, 9, 2, 15][a as usize],
        ),
        (
            "logic [3:0] t [1:0] = {7, 2}; assign y = t[a[0]];",
            |a, _| [2, 7][a as usize & 1],
        ),
        (
            "wire [3:0] t [2][2]; assign t = '{'{a, b}, '{2{a + b}}}; assign y = t[a[0]][b[0]];",
            |a, b| [a, b, a + b, a + b][(a % 2 * 2 + b % 2) as usize],
        ),
        (
            "reg [3:0] t [2][2]; always_comb begin t = '{default: 5}; t[1] = '{a, b}; y = t[a[0]][1]; end",
            |a, b| [5, b][a as usize & 1],
        ),
        ("assign y = '{default: a[0]};", |a, _| -(a & 1)),
        ("assign y = {<<{a}};", |a, _| {
            i64::from((a as u8).reverse_bits() >> 4)
        }),
        ("assign y = {<<3{a[0], b}};", |a, b| b << 1 | a & 1),
    ]);
    for (body, words) in [
        ("wire [3:0] t [3] = '{1, 2};", "needs 3 values, not 2"),
        ("wire [3:0] t [3] = {1, 2};", "needs 3 values, not 2"),
        ("localparam T [2] = {1, 2};", "needs a type"),
        ("assign y = 1 + '{1, 2};", "only as all that is assigned"),
        ("assign y = {<<{a, b}};", "room for all"),
    ] {
        assert_refused(&module(body), 2, words);
    }
}

/// The don't-cares of `y` for each value of `a`, where `b` is 0.
fn open_bits(text: &str) -> String {
    let function = read(text).function;
    let marks = all_inputs(6)
        .step_by(8)
        .map(|input| function.dont_cares_at(&input).to_string());
    marks
        .map(|mark| format!("{:x}", u8::from_str_radix(&mark, 2).unwrap()))
        .collect()
}

#[test]
fn what_needs_no_memory_is_a_dont_care_where_it_has_no_value() {
    for (body, open) in [
        (
            "reg [3:0] t [0:7]; initial for (int i = 0; i < 6; i++) t[i] = i; assign y = t[a];",
            "000000ff",
        ),
        (
            "function [3:0] f(input [2:0] n); case (n) 0, 1: f = 2; 7: f = 1; endcase endfunction assign y = f(a);",
            "00fffff0",
        ),
    ] {
        assert_eq!(open_bits(&module(body)), open, "{body}");
        assert_warns(&module(body), 2, "where nothing gives");
    }
    assert_refused(&module("assign y[1:0] = a;"), 1, "undriven");
    for (body, open) in [
        (
            "always_comb unique case (a) 0: y = 1; 2: y = 2; endcase",
            "0f0fffff",
        ),
        (
            "always_comb begin y[0] = 1; priority if (a > 3) y = b; end",
            "eeee0000",
        ),
    ] {
        assert_eq!(open_bits(&module(body)), open, "{body}");
    }
    for (body, words) in [
        ("always_comb unique0 case (a) 0: y = 1; endcase", "latch"),
        (
            "always_comb unique case (a) 0: y = 1; 1: ; endcase",
            "latch",
        ),
        (
            "function f(input n); f = f ^ n; endfunction assign y = f(a);",
            "latch",
        ),
        (
            "reg t [0:1]; initial begin t[0] = 1; t[1] = b[0]; end assign y = t[a[0]];",
            "t is undriven",
        ),
    ] {
        assert_refused(&module(body), 2, words);
    }
    assert_refused(&module(""), 1, "y[3] is undriven");
}

#[test]
fn an_operator_among_the_events_has_a_warning() {
    assert_warns(
        &module("always @(a | b) y = a + b;"),
        2,
        "waits here for the result",
    );
}

#[test]
fn what_is_not_to_be_translated_is_passed_over() {
    assert_all(&[
        (
            "always @* begin y = a;\n// synthesis translate_off\n@(posedge b) y = b;\n// synthesis translate_on, so far\nend",
            |a, _| a,
        ),
        (
            "assign y = a /* synopsys translate_off */ + 1 /* synopsys translate_on */ + b;",
            |a, b| a + b,
        ),
        ("// pragma translate_off\nassign y = b;", |_, b| b),
    ]);
}

#[test]
fn an_automatic_variable_of_a_two_state_type_starts_as_zero() {
    let sum: Reference = |a, b| a + b;
    assert_all(&[
        (
            "function automatic int f(int p); int s; s += p; return s; endfunction assign y = f(a) + f(b);",
            sum,
        ),
        (
            "function automatic byte f(int p, q); f += p; f += q; endfunction assign y = f(a, b);",
            sum,
        ),
        (
            "typedef bit [3:0] t; always_comb begin automatic t s[2]; s[1] += a; y = s[0] + s[1] + b; end",
            sum,
        ),
        (
            "task automatic t(input [2:0] p, output shortint o); if (p) o = p; endtask always_comb begin t(a, y); y += b; end",
            sum,
        ),
        (
            "always_comb begin y = b; for (int i = 0; i < 3; i++) begin automatic int n; n += a[i]; y += n << i; end end",
            sum,
        ),
    ]);
    for head in [
        "int f(int p); int",
        "automatic int f(int p); static int",
        "automatic int f(int p); integer",
    ] {
        let body = format!("function {head} s; s += p; return s; endfunction assign y = f(a);");
        assert_refused(&module(&body), 2, "latch");
    }
}

#[test]
fn arithmetic_at_a_wider_port_keeps_its_carry_with_a_warning() {
    let text = |value: &str| {
        module(&format!("pass u({value}, y);"))
            + "module pass(input [3:0] p, output [3:0] o); assign o = p; endmodule"
    };
    assert_computes(&text("a + b"), 4, |a, b| a + b);
    for value in ["a + b", "~a", "a << 1", "(a * b) & a", "a[0] ? -a : b"] {
        assert_warns(&text(value), 2, "Icarus and Yosys");
    }
    for value in ["a & b", "a + 1", "{1'b0, a} + b", "{a + b}", "a + b > a"] {
        assert_eq!(warnings(&text(value)), [], "{value}");
    }
}
