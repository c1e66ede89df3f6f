//! Modules and models that use each other, and the choice of the top.

use super::procedures::{assert_all, module};
use super::verilog::{Reference, assert_computes, signed};
use super::*;

const PARTS: &str = "
module add #(parameter W = 1, K = 0) (input [W-1:0] p, q, output [W:0] s); assign s = p + q + K; endmodule
module same(s, p); output s; input signed [2:0] p; wire signed [2:0] s = p; endmodule
module ones #(N = 1) (input [N-1:0] v, output [3:0] n);
  if (N == 1) assign n = v;
  else begin
    wire [3:0] low, high;
    ones #(N / 2) l(v[N/2-1:0], low); ones #(N - N / 2) h(v[N-1:N/2], high);
    assign n = low + high;
  end
endmodule";

const BENCH: &str = r#"
module bench; reg [2:0] a, b; wire [3:0] y; real t = 1.5e3; m it(.*);
  task show; input v; output w; $display("endmodule %d", `UNKNOWN); endtask
  always #5 a = a + 1;
  initial fork @(posedge a[0]) $finish; join
endmodule"#;

#[test]
fn instances_are_connected_by_name_or_position() {
    let cases: [(&str, Reference); 9] = [
        ("add #(3) u(a, b, y);", |a, b| a + b),
        ("add #(.K(2), .W(3)) u(.s(y), .q(b), .p(a));", |a, b| {
            a + b + 2
        }),
        ("add u(a, b, y); defparam u.W = 2;", |a, b| a % 4 + b % 4),
        (
            "add #3 u(.p(a), .q(b), .s(t)), v(a, 0, ); assign y = t;",
            |a, b| (a + b) & 1,
        ),
        ("wire [2:0] p = a; add #(3) u(.s(y), .q(1), .*);", |a, _| {
            a + 1
        }),
        ("wire [2:0] p = b; same u(.p, .s(y));", |_, b| signed(b)),
        ("add u [1:0] (a[1:0], b[0], y);", |a, b| {
            ((a >> 1 & 1) + (b & 1)) << 2 | ((a & 1) + (b & 1))
        }),
        ("ones #(6) u({a, b}, y);", |a, b| {
            (a << 3 | b).count_ones().into()
        }),
        (
            "xor #(1:2:3, 0.5) g [2:0] (y[2:0], a, b[0]); buf (y[3], 1);",
            |a, b| 8 | a ^ (7 * (b & 1)),
        ),
    ];
    for (body, reference) in cases {
        assert_computes(
            &format!("{PARTS}\n(* top *) {}", module(body)),
            4,
            reference,
        );
    }
    for (body, words) in [
        ("add u(.r(a));", "add has no port r"),
        ("add u(a, b, y, y);", "only 3 ports"),
        ("add u(.p(a), .p(b));", "connected twice"),
        ("add #(.V(1)) u(a, b, y);", "no such parameter"),
        ("add u(a, b, y + 1);", "only a wire"),
        ("add u [1:0] (a, b, y);", "neither as wide"),
    ] {
        assert_refused(&format!("(* top *) {}{PARTS}", module(body)), 2, words);
    }
    assert_refused(
        &format!("(* top *) {}{PARTS}", module("add u(a, , y);")),
        5,
        "u.q[0] is undriven",
    );
}

#[test]
fn generate_blocks_and_macros_are_written_out() {
    assert_all(&[
        (
            "genvar i; generate for (i = 0; i < 3; i = i + 1) begin : s
            wire c; assign y[i] = i == 0 ? a[0] ^ b[0] : a[i] ^ b[i] ^ k[i-1];
            if (i) assign c = a[i] + b[i] + s[i-1].c > 1; else and (c, a[0], b[0]);
            assign k[i] = c;
          end endgenerate wire [2:0] k; assign y[3] = s[2].c;",
            |a, b| a + b,
        ),
        (
            "parameter M = \"OR\"; case (M) \"AND\": assign y = a & b; \"OR\": assign y = a | b; endcase",
            |a, b| a | b,
        ),
        (
            "`define W 3\n`define MAX(p, q) ((p) > (q) ? \\\n (p) : (q)) // larger\nassign y = `MAX(`MAX(a, `W'd2), {b[2], b[1:0]});",
            |a, b| a.max(b).max(2),
        ),
        (
            "`define A\n`ifdef B\n`define C\n`elsif A\n`ifndef C assign y = a; `else assign y = b; `endif\n`else\nassign y = 0;\n`endif",
            |a, _| a,
        ),
    ]);
    let package = "package p; localparam K = 3; typedef logic [1:0] t; endpackage : p\n";
    let body =
        "import p::*; localparam K = 1; typedef logic t; p::t v; assign v = a, y = v + p::K + K;";
    assert_computes(&format!("{package}{}", module(body)), 4, |a, _| a % 4 + 4);
}

#[test]
fn a_test_bench_is_passed_over_with_a_note() {
    let design = module("assign y = a + b;");
    // Files that are joined may lack their last line end, or come twice.
    for text in [
        format!("{BENCH}{design}"),
        format!("{design}{design}{BENCH}"),
    ] {
        assert_computes(&text, 4, |a, b| a + b);
        let remarks = read(&text).diagnostics;
        assert!(
            matches!(&remarks[..], [note] if note.severity == Severity::Note && note.message.contains("test bench"))
        );
    }
    let stimulus =
        "module s(output reg [2:0] a, input y); initial begin #1 a = 0; $stop; end endmodule";
    assert_computes(&format!("{design}{stimulus}"), 4, |a, b| a + b);
    assert_refused(BENCH, 2, "add the module that it tests");
    assert_refused(
        &(design + &module("assign y = a;")),
        1,
        "two different modules",
    );
}

#[test]
fn among_several_tops_one_is_chosen() {
    let second = "module n(input a, output y); assign y = ~a; endmodule\n";
    for mark in ["", "(* top = 1 *) "] {
        let text =
            format!("{mark}module m(input a, output y); assign y = a; endmodule\n{mark}{second}");
        assert_refused(&text, 1, "any of m, n could be the top");
        assert_eq!(values(&fixed(&text, "Read m")), "0 1");
        assert_eq!(values(&fixed(&text, "Read n")), "1 0");
    }
    let circle = "module p(input a, output y); q u(a, y); endmodule\nmodule q(input a, output y); p u(a, y); endmodule";
    assert_refused(circle, 2, "p uses itself");
}

#[test]
fn models_use_each_other() {
    let nand = ".model nand\n.inputs p q\n.outputs r\n.names p q t\n11 1\n.names t r\n0 1\n";
    let or = ".model or\n.inputs p q\n.outputs r\n.subckt nand p=p q=p r=t\n.subckt nand p=q q=q r=u\n.subckt nand r=r q=u p=t\n.end\n";
    for text in [format!("{or}{nand}"), format!("{nand}{or}")] {
        assert_eq!(
            (&*values(&text), &read(&text).diagnostics[..]),
            ("0 1 1 1", &[][..])
        );
    }
    let two = format!("{nand}{}", nand.replace("nand", "other"));
    assert_eq!(values(&two), "1 1 1 0");
    for first in [
        nand.replace(".model nand\n", ""),
        format!("{nand}.exdc\n.names r\n"),
    ] {
        let reading = read(first + ".model other\n.inputs u\n.outputs v\n.names u v\n1 1\n");
        assert!(reading.summary().ends_with("(p, q), 1 output (r)"));
    }
    assert_warns(&two, 8, "only the first model");
    assert_refused(
        &format!("{}{nand}", or.replace("r=u", "s=u")),
        5,
        "nand has no port s",
    );
    assert_refused(&or.replace("nand", "or"), 4, "or uses itself");
    let doubling = |at| {
        format!(
            ".model m{at}\n.inputs a\n.outputs y\n.subckt m{0} a=a y=t\n.subckt m{0} a=t y=y\n",
            at + 1
        )
    };
    let huge = (0..40).map(doubling).collect::<String>()
        + ".model m40\n.inputs a\n.outputs y\n.conn a y\n";
    assert!(matches!(revembed::read(huge, None), Err(Error::Limit(_))));
}

#[test]
fn yosyss_cells_are_known_in_both_formats() {
    for (cell, ports, expected) in [
        ("NOT", "A", "1 0"),
        ("ANDNOT", "A B", "0 0 1 0"),
        ("ORNOT", "A B", "1 0 1 1"),
        ("NMUX", "S A B", "1 1 0 0 1 0 1 0"),
        ("AOI3", "A B C", "1 0 1 0 1 0 0 0"),
        ("OAI4", "A B C D", "1 1 1 1 1 0 0 0 1 0 0 0 1 0 0 0"),
    ] {
        let each = |form: &str| {
            ports
                .split(' ')
                .map(|port| form.replace('@', port))
                .collect::<String>()
        };
        let blif = format!(
            ".inputs {ports}\n.outputs y\n.subckt $_{cell}_ {}Y=y\n",
            each("@=@ ")
        );
        let verilog = format!(
            "module m({}output y); \\$_{cell}_ u({}.Y(y)); endmodule",
            each("input @, "),
            each(".@(@), ")
        );
        assert_eq!([values(&blif), values(&verilog)], [expected; 2], "{cell}");
    }
    assert_refused(
        ".inputs d\n.outputs q\n.subckt $_DFF_P_ C=d D=d Q=q\n",
        3,
        "is a latch",
    );
}

#[test]
fn two_drivers_matter_only_if_an_output_reads_them() {
    let with = |last: &str| {
        let half = "module half(input p, q, output s, c); assign {c, s} = p + q; endmodule\n";
        let body = "wire spare; half u(a[0], b[0], y[0], spare);\nhalf v(a[1], b[1], y[1], spare);";
        module(&format!("{body} assign y[3:2] = {last};")) + half
    };
    assert_computes(&with("0"), 4, |a, b| (a ^ b) & 3);
    assert_refused(&with("spare"), 3, "spare is driven already, in line 2");
    let backwards = "module s(input p, output q); assign p = 0, q = 1; endmodule";
    assert_refused(&(module("s u(a[0], y);") + backwards), 4, "u.p is an input");
}

#[test]
fn an_inout_goes_the_way_that_it_is_driven() {
    let inner = "module add(inout [2:0] p, q, inout [3:0] s); assign s = p + q; endmodule\n";
    assert_computes(&(module("add u(a, b, y);") + inner), 4, |a, b| a + b);
    let top = "module m(input [2:0] a, inout [3:0] y, inout [2:0] b); add u(a, b, y); endmodule\n";
    assert_computes(&format!("{top}{inner}"), 4, |a, b| a + b);
    assert_eq!(warnings(&format!("{top}{inner}")).len(), 2);
    let task = "task add(inout [3:0] s, input [2:0] p); s += p; endtask always @* begin y = a; add(y, b); end";
    assert_computes(&module(task), 4, |a, b| a + b);
    let bus = "module m(input e, d, inout w); assign w = e ? d : 1'bz; endmodule";
    assert_refused(bus, 1, "high impedance");
}

#[test]
fn a_packages_function_is_not_hidden_by_the_modules() {
    let package = "package p; function [3:0] f(input [2:0] n); f = n + 1; endfunction endpackage\n";
    let body = "function [3:0] f(input [2:0] n); f = n; endfunction assign y = p::f(a) + f(b);";
    assert_computes(&format!("{package}{}", module(body)), 4, |a, b| a + 1 + b);
}

#[test]
fn a_defparam_needs_its_instance() {
    assert_refused(
        &module("assign y = a; defparam u.N = 2;"),
        2,
        "no instance u",
    );
}

#[test]
fn each_unused_model_of_a_blif_is_offered() {
    let model = |name: &str, row: &str| {
        format!(".model {name}\n.inputs a b\n.outputs y\n.names a b y\n{row} 1\n.end\n")
    };
    let text = model("both", "11") + &model("neither # a comment", "00") + &model("first", "1-");
    assert_eq!(values(&text), "0 0 0 1");
    for (name, expected) in [
        ("both", "0 0 0 1"),
        ("neither", "1 0 0 0"),
        ("first", "0 0 1 1"),
    ] {
        let chosen = fixed(&text, &format!("Read {name}"));
        assert_eq!(values(&chosen), expected);
        assert_eq!(warnings(&chosen), []);
    }
}

#[test]
fn each_round_of_a_generate_loop_has_its_own_undeclared_wires() {
    let body = "buf (k, b[0]); for (genvar i = 0; i < 3; i++) begin xor (t, a[i], k); and (y[i], t, b[i]); end assign y[3] = 0;";
    assert_computes(&module(body), 4, |a, b| (a ^ -(b & 1)) & b);
}
