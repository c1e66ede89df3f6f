//! Proven lines and embeddings of arithmetic and netlists, which are too large for brute force.

use revembed::embed::Scheme;
use revembed::lines::{self, Interval};
use revembed::{BigUint, Bits, Budget, Error, Function, Progress};
use revembed_oracle::{Record, load, own_then_shared, shared};
use std::cell::RefCell;
use std::rc::Rc;

/// `statements` in Verilog, with the inputs `a` and `b` and the output `y` of these widths.
fn module([a, b, y]: [usize; 3], statements: &str) -> Function {
    let (a, b, y) = (a - 1, b - 1, y - 1);
    let ports = format!("input [{a}:0] a, input [{b}:0] b, output [{y}:0] y");
    let text = format!("module m({ports}); {statements} endmodule");
    revembed::read(text, None).unwrap().function
}

fn adder(bits: usize) -> Function {
    module([bits, bits, bits + 1], "assign y = a + b;")
}

/// A code of 32 bits in which every bit depends on about half of 64 inputs.
fn dense_code() -> Function {
    let mut rng = fastrand::Rng::with_seed(1);
    let bit = |at| format!("assign y[{at}] = ^({{a, b}} & 64'd{});", rng.u64(..));
    module([32, 32, 32], &(0..32).map(bit).collect::<String>())
}

fn power(bits: usize) -> BigUint {
    BigUint::from(1u8) << bits
}

/// A budget that keeps the last bounds, and stops the job when `is_enough` says so.
fn watching(
    is_enough: impl Fn(&Progress) -> bool + 'static,
) -> (Budget, Rc<RefCell<Option<Progress>>>) {
    let last = Rc::new(RefCell::new(None));
    let seen = last.clone();
    let budget = Budget::default().on_progress(move |progress| {
        if progress.interval.is_some() {
            seen.replace(Some(progress.clone()));
        }
        !is_enough(progress)
    });
    (budget, last)
}

#[test]
fn arithmetic_has_its_closed_forms() {
    let xorshift =
        "wire [63:0] x = {a, b}, p = x ^ x << 13, q = p ^ p >> 7; assign y = q ^ q << 17;";
    let round = "wire [31:0] s = {a[7:0], a[31:8]} + b; assign y = {s, s ^ {b[28:0], b[31:29]}};";
    let largest =
        "wire [31:0] t = a < b[31:0] ? b[31:0] : a; assign y = t < b[63:32] ? b[63:32] : t;";
    for (widths, statements, mu) in [
        ([48, 48, 49], "assign y = a - b;", power(48)),
        (
            [24, 25, 25],
            "assign y = a + b[24:1] + b[0];",
            power(25) - 1u8,
        ),
        (
            [20, 40, 22],
            "assign y = a + b[19:0] + b[39:20];",
            power(38) * 3u8,
        ),
        (
            [32, 32, 32],
            "assign y = a < b ? b - a : a - b;",
            power(33) - 2u8,
        ),
        (
            [32, 32, 64],
            "assign y = a < b ? {a, b} : {b, a};",
            power(1),
        ),
        (
            [32, 64, 32],
            largest,
            power(64) * 3u8 - power(32) * 3u8 + 1u8,
        ),
        ([32, 5, 32], "assign y = a << b | a >> 32 - b;", power(5)),
        ([9, 9, 18], "assign y = a * b;", power(10) - 1u8),
        (
            [32, 32, 32],
            "assign y = a * 32'd2654435761 + b;",
            power(32),
        ),
        ([32, 32, 64], xorshift, power(0)),
        ([32, 32, 64], round, power(0)),
        (
            [1024, 1024, 2048],
            "assign y = {a, b} ^ {a, b} >> 1;",
            power(0),
        ),
    ] {
        let proof = lines::refine(&module(widths, statements), &Budget::default()).unwrap();
        assert_eq!(proof.mu(), Some(&mu), "{statements}");
        assert_eq!(proof.lines, widths[2] + lines::garbage_for(&mu));
    }
}

/// Eight Feistel rounds on 32 bits. `xor` and `and` write the gate `Y` of `A`, `B` and perhaps `C`.
fn feistel(ports: impl Fn(&[String], &[String]) -> String, and: &str, xor: &str) -> Function {
    let inputs: Vec<String> = (0..32).map(|at| format!("x{at}")).collect();
    let (mut bits, mut gates, mut count) = (inputs.clone(), String::new(), 0);
    let mut gate = |template: &str, [a, b, c]: [&str; 3]| {
        count += 1;
        let name = format!("g{count}_");
        let named = template.replace('Y', &name).replace('A', a);
        gates += &(named.replace('B', b).replace('C', c) + "\n");
        name
    };
    for _ in 0..8 {
        for at in 0..16 {
            let right = |turn: usize| &bits[16 + (at + turn) % 16];
            let both = gate(and, [right(1), right(8), ""]);
            bits[at] = if xor.contains('C') {
                gate(xor, [&bits[at], &both, right(2)])
            } else {
                let mixed = gate(xor, [&both, right(2), ""]);
                gate(xor, [&bits[at], &mixed, ""])
            };
        }
        bits.rotate_left(16);
    }
    let text = ports(&inputs, &bits) + &gates;
    revembed::read(text, None).unwrap().function
}

#[test]
fn a_feistel_network_is_proven_however_its_xors_are_spelt() {
    let formulas = |xor| {
        let ports = |x: &[String], y: &[String]| {
            format!("inputs {}\noutputs {}\n", x.join(" "), y.join(" "))
        };
        (xor, feistel(ports, "Y = A & B", xor))
    };
    let bench = |xor| {
        let ports = |x: &[String], y: &[String]| {
            let (x, y) = (x.join(")\nINPUT("), y.join(")\nOUTPUT("));
            format!("INPUT({x})\nOUTPUT({y})\n")
        };
        (xor, feistel(ports, "Y = and(A, B)", xor))
    };
    let blif = |xor| {
        let ports = |x: &[String], y: &[String]| {
            format!(
                ".model m\n.inputs {}\n.outputs {}\n",
                x.join(" "),
                y.join(" ")
            )
        };
        (xor, feistel(ports, ".names A B Y\n11 1", xor))
    };
    for (xor, function) in [
        formulas("Y = A ^ B"),
        formulas("Y = A & !B | !A & B"),
        formulas("Y = (A | B) & !(A & B)"),
        formulas("Y = !(A & B) & !(!A & !B)"),
        formulas("Y = (A -> B) & (B -> A)"),
        formulas("Y = (A | B) ^ A & B"),
        formulas("Y = A & (A ^ B) | B & !(B & A)"),
        bench("Yn = nand(A, B)\nYa = nand(A, Yn)\nYb = nand(Yn, B)\nY = nand(Ya, Yb)"),
        bench("Yn = nor(A, B)\nYa = nor(A, Yn)\nYb = nor(Yn, B)\nY = nor(Ya, Yb)"),
        bench("Ya = nor(A, A)\nYb = nor(B, B)\nYp = nor(Ya, Yb)\nYq = nor(A, B)\nY = nor(Yp, Yq)"),
        bench("Yb = not(B)\nY = LUT 0xca (B, Yb, A)"),
        blif(".names A B Y\n01 1\n10 1"),
        blif(".names A B Y\n11 0\n00 0"),
    ] {
        // So few nodes are enough only where the rounds are unwound.
        let proof = lines::prove(&function, &Budget::default().capped(40_000));
        assert_eq!(proof.map(|proof| proof.lines), Ok(32), "{xor}");
    }
    // An XOR of three is only found after a first round of counting.
    let (_, function) = blif(".names A B C Y\n001 1\n010 1\n100 1\n111 1");
    let proof = lines::prove(&function, &Budget::default().capped(200_000));
    assert_eq!(proof.map(|proof| proof.lines), Ok(32));
}

#[test]
fn a_long_chain_takes_few_nodes() {
    let link = |at: usize| format!("t{at} = t{} {} x{at}\n", at - 1, ["&", "|"][at % 2]);
    let mixed = format!(
        "outputs t3999\nt0 = x0\n{}",
        (1..4000).map(link).collect::<String>()
    );
    let names: Vec<_> = (0..4000).map(|at| format!("x{at}")).collect();
    for text in [mixed, format!("y = {}", names.join(" & "))] {
        let chain = revembed::read(text, None).unwrap().function;
        let proof = lines::prove(&chain, &Budget::default().capped(100_000));
        assert_eq!(proof.unwrap().lines, 4001);
    }
}

#[test]
fn the_callback_has_the_proof_before_mu_is_known() {
    let function = module([24, 25, 25], "assign y = a + b[24:1] + b[0];");
    let proof = lines::prove(&function, &Budget::default()).unwrap();
    assert_eq!((proof.lines, proof.garbage, proof.constants), (50, 25, 1));
    assert!(proof.mu_at_least < proof.mu_at_most);
    let (budget, last) = watching(|progress| progress.proof.is_some());
    assert_eq!(lines::refine(&function, &budget), Err(Error::Cancelled));
    assert_eq!(last.take().unwrap().proof, Some(proof));
}

#[test]
fn a_multiplier_out_of_reach_is_bounded_from_both_sides() {
    let is_narrow = |Interval { at_least, at_most }| at_least == 49 && at_most < 64;
    let (budget, last) = watching(move |progress| progress.interval.is_some_and(is_narrow));
    let stopped = lines::prove(&module([16, 16, 32], "assign y = a * b;"), &budget);
    assert_eq!(stopped, Err(Error::Cancelled));
    assert!(
        last.take()
            .unwrap()
            .mu
            .unwrap()
            .contains(&(power(17) - 1u8))
    );
}

fn assert_expected((source, row): &(Vec<u8>, Record)) {
    let function = revembed::read(source, None).unwrap().function;
    let proof = lines::refine(&function, &Budget::default()).unwrap();
    let found = (proof.mu().map(ToString::to_string), proof.lines.to_string());
    assert_eq!(
        found,
        (Some(row["mu"].clone()), row["lines"].clone()),
        "{}",
        row["file"]
    );
}

#[test]
fn the_structured_benchmarks_match() {
    // Of 24 bits, 12 are set in the most ways.
    let bits = Vec::from_iter((0..24).map(|at| format!("a[{at}]"))).join(" + ");
    let count = format!("module m(input [23:0] a, output [4:0] y); assign y = {bits}; endmodule");
    let columns = [("mu", "2704156"), ("lines", "27")];
    own_then_shared(&count, &columns, "benchmarks/structured/expected.tsv")
        .iter()
        .for_each(assert_expected);
}

#[test]
fn the_netlists_with_known_counts_match() {
    // Two words of 20 bits are equal in 2²⁰ of their 2⁴⁰ cases.
    let place = |at: usize| {
        let next = at + 1;
        format!(".inputs a{at} b{at}\n.names a{at} b{at} e{at} e{next}\n001 1\n111 1\n")
    };
    let equal = format!(
        ".model m\n.outputs e20\n.names e0\n1\n{}",
        String::from_iter((0..20).map(place))
    );
    let columns = [("mu", "1099510579200"), ("lines", "41")];
    let rows = own_then_shared(&equal, &columns, "benchmarks/netlists/expected.tsv");
    rows.iter()
        .filter(|(_, row)| row["mu"] != "?")
        .for_each(assert_expected);
}

#[test]
fn an_error_correcting_netlist_has_the_class_that_its_code_implies() {
    // The (15, 11) Hamming code corrects 16 words to each one, and so does a decoder that is off.
    let places = (3..16u32)
        .filter(|place| !place.is_power_of_two())
        .enumerate();
    let (syndrome, corrections): (String, String) = places
        .map(|(at, place)| {
            let corrected = format!("assign y[{at}] = a[{at}] ^ (b[4] & s == {place});");
            (format!(" ^ (a[{at}] ? {place} : 0)"), corrected)
        })
        .unzip();
    let decoder = module(
        [11, 5, 11],
        &format!("wire [3:0] s = b[3:0]{syndrome}; {corrections}"),
    );
    let proof = lines::refine(&decoder, &Budget::default()).unwrap();
    assert_eq!((proof.lines, proof.mu()), (16, Some(&power(5))));

    // In C499, each of 256 check words gives a code word once with checking on. With it off, they give it
    // from itself and from each of its 32 neighbours.
    if let Some(path) = shared("benchmarks/netlists/C499.blif") {
        let proof = lines::refine(&load(path), &Budget::default()).unwrap();
        assert_eq!((proof.lines, proof.mu()), (46, Some(&(power(8) * 34u8))));
    }
}

/// g agrees with f and is undone by g⁻¹, on seeded inputs.
fn assert_round_trips(scheme: Scheme, function: &Function, lines: usize) {
    let g = scheme.embed(function, &Budget::default()).unwrap();
    let (shape, mut rng) = (g.shape(), fastrand::Rng::with_seed(2));
    assert_eq!(shape.lines, lines);
    for _ in 0..8 {
        let input = Bits::from_fn(lines, |line| line >= shape.constants && rng.bool());
        let output = g.forward(&input).unwrap().unwrap();
        let x = input.iter().skip(shape.constants).collect();
        assert_eq!(
            function.evaluate(&x),
            output.iter().take(shape.outputs).collect()
        );
        assert_eq!(g.inverse(&output).unwrap(), Some(input));
    }
}

#[test]
fn proven_lines_are_enough_to_embed() {
    for scheme in [Scheme::Rank, Scheme::Kept] {
        assert_round_trips(scheme, &adder(32), 65);
        assert_round_trips(scheme, &dense_code(), 64);
    }
    for function in [
        adder(32),
        module([32, 32, 64], "wire [31:0] s = a + b; assign y = {s, a};"),
    ] {
        let g = Scheme::Kept.embed(&function, &Budget::default()).unwrap();
        assert!(g.verify(&mut g.best_chi().unwrap()).unwrap().holds());
    }
}

#[test]
fn the_ranks_of_an_affine_function_are_those_that_its_bdds_give() {
    // The coded embedding ends with the rank too, and always takes it from the classes' BDDs.
    let function = module(
        [10, 10, 3],
        "assign y = {^a[6:0] ^ b[9], ~^b[8:2], a[3] ^ b[2]};",
    );
    let [ranked, coded] = [Scheme::Rank, Scheme::Coded]
        .map(|scheme| scheme.embed(&function, &Budget::default()).unwrap());
    let mut rng = fastrand::Rng::with_seed(3);
    for _ in 0..50 {
        let input = Bits::from_fn(20, |_| rng.bool());
        let rank = |g: &revembed::embed::Embedding| {
            g.forward(&input)
                .unwrap()
                .unwrap()
                .iter()
                .skip(3)
                .collect::<Bits>()
        };
        assert_eq!(rank(&ranked), rank(&coded));
    }
}

#[test]
fn inputs_are_kept_exactly_where_brute_force_finds_some() {
    for pla in (0..400).map(revembed_oracle::random_pla) {
        let n = pla.inputs();
        let garbage = lines::garbage_for(
            revembed_oracle::brute_histogram(&pla)
                .values()
                .max()
                .unwrap(),
        );
        let patterns: Vec<Bits> = revembed_oracle::all_inputs(n)
            .map(|x| revembed_oracle::brute_value(&pla, &x))
            .collect();
        let tells_apart = |kept: usize| {
            let mut seen = std::collections::HashSet::new();
            (0..1 << n).all(|x| seen.insert((&patterns[x], x & kept)))
        };
        let exist =
            (0..1usize << n).any(|kept| kept.count_ones() as usize == garbage && tells_apart(kept));
        let g = Scheme::Kept.embed(&pla.into(), &Budget::default());
        assert_eq!(g.is_ok(), exist);
        assert!(g.is_ok_and(|g| g.verify(&mut g.best_chi().unwrap()).unwrap().holds()) == exist);
    }
}
