//! Any text is refused or read, its gates and its BDDs agree, every offered change applies, and
//! its completion changes only don't-cares. The first byte picks a start that leads to one of the readers.

#![no_main]

use revembed::{Bits, Budget};

const STARTS: [&str; 23] = [
    "",
    "f = ",
    "f(a,b,c) = ",
    ".inputs a b\n.outputs y\n",
    "INPUT(a)\nOUTPUT(y)\n",
    "aag ",
    "aig ",
    "assign y = ",
    "module m(input [3:0] a, input signed [1:0] b, output [4:0] y);\nassign y = ",
    "module m",
    "module m(input [2:0] a, input signed [1:0] b, output reg [2:0] y);\ninteger i;\nalways @* ",
    "module n #(W = 2) (input [W:0] a, output y); assign y = ^a; endmodule\nmodule m(input [2:0] a, output [1:0] y);\n",
    ".model n\n.inputs a\n.outputs y\n.names a y\n0 1\n.model m\n.inputs a b\n.outputs y\n.subckt ",
    ".numvars 2\n",
    "p cnf 3 ",
    "[0, ",
    ".inputs a b\n.outputs y z\n.names y\n.names a z\n1 1\n.exdc\n",
    ".type fdr\n",
    "(a, b) -> (",
    "|a>|b> -> |",
    "a' = b\n",
    "- f(0) = 1\n- ",
    "2\n1 3 ",
];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((&first, rest)) = bytes.split_first() else {
        return;
    };
    let start = STARTS[usize::from(first) % STARTS.len()];
    let end = if start.starts_with("module") {
        ";\nendmodule"
    } else {
        ""
    };
    let source = [start.as_bytes(), rest, end.as_bytes()].concat();
    let (reading, fixes) = revembed::review(&source, None);
    for fix in fixes.iter().take(3) {
        let text = revembed::decode(&source).expect("a text with remarks was decoded");
        let _ = revembed::read(fix.apply(&text).expect("the text was decoded"), None);
    }
    let Ok(reading) = reading else { return };
    let (function, n) = (&reading.function, reading.function.inputs());
    if n <= 6
        && let Ok(cover) = function.cover(&Budget::default().capped(10_000))
    {
        let cover = revembed::Function::from((*cover).clone());
        let best = revembed::complete(function, &Budget::default()).expect("it is small");
        assert!(best.is_proven_best);
        for input in (0..1 << n).map(|value| Bits::from_number(n, value)) {
            let mut changed = function.evaluate(&input);
            assert_eq!(changed, cover.evaluate(&input));
            changed ^= &best.function.evaluate(&input);
            let open = function.dont_cares_at(&input);
            assert!(changed.ones().all(|output| open.get(output)));
        }
    }
});
