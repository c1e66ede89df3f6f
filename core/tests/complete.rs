//! A completion keeps every given value, and needs as few lines as the best of all choices.

use fastrand::Rng;
use revembed::{Bits, Budget, Completion, Error, Function, Severity, lines, write};
use revembed_oracle::{all_inputs, function_of, own_then_shared};
use std::collections::BTreeMap;

/// For each input, the outputs in the symbols `0`, `1` and `-`.
type Wanted = Vec<String>;

fn complete(function: &Function) -> Completion {
    revembed::complete(function, &Budget::default()).unwrap()
}

fn count(function: &Function) -> usize {
    let counted = lines::count(function, lines::Method::Auto, &Budget::default());
    counted.unwrap().lines
}

fn allows(wanted: &str, pattern: &Bits) -> bool {
    let mut symbols = wanted.bytes().zip(pattern.iter());
    symbols.all(|(symbol, bit)| symbol == b'-' || (symbol == b'1') == bit)
}

fn shown(function: &Function, input: &Bits) -> String {
    let (value, open) = (function.evaluate(input), function.dont_cares_at(input));
    let symbol = |(value, open)| match (value, open) {
        (_, true) => '-',
        (true, _) => '1',
        _ => '0',
    };
    value.iter().zip(open.iter()).map(symbol).collect()
}

fn all_shown(function: &Function) -> Wanted {
    let inputs = all_inputs(function.inputs());
    inputs.map(|input| shown(function, &input)).collect()
}

/// The least μ, by Hall's theorem: every set of patterns must hold the inputs confined to it.
fn least_mu_by_sets(wanted: &Wanted) -> usize {
    let patterns: Vec<Bits> = all_inputs(wanted[0].len()).collect();
    let set_of = |wanted: &String| {
        let members = patterns.iter().map(|pattern| allows(wanted, pattern));
        members.fold(0u32, |set, is_in| set << 1 | u32::from(is_in))
    };
    let sets: Vec<u32> = wanted.iter().map(set_of).collect();
    let load = |set: u32| {
        let confined = sets.iter().filter(|&own| own & !set == 0).count();
        confined.div_ceil(set.count_ones() as usize)
    };
    (1..1 << patterns.len()).map(load).max().unwrap()
}

/// Seats one input after another, moving those who sit already.
fn fits(choices: &[Vec<usize>], patterns: usize, capacity: usize) -> bool {
    type Seats = [Vec<usize>];
    fn seat(
        input: usize,
        choices: &Seats,
        seats: &mut Seats,
        seen: &mut [bool],
        most: usize,
    ) -> bool {
        for &pattern in &choices[input] {
            if std::mem::replace(&mut seen[pattern], true) {
                continue;
            }
            if seats[pattern].len() < most {
                seats[pattern].push(input);
                return true;
            }
            for at in 0..most {
                if seat(seats[pattern][at], choices, seats, seen, most) {
                    seats[pattern][at] = input;
                    return true;
                }
            }
        }
        false
    }
    let mut seats = vec![Vec::new(); patterns];
    (0..choices.len()).all(|input| {
        seat(
            input,
            choices,
            &mut seats,
            &mut vec![false; patterns],
            capacity,
        )
    })
}

fn fewest_lines(wanted: &Wanted) -> usize {
    let m = wanted[0].len();
    let patterns: Vec<Bits> = all_inputs(m).collect();
    let allowed = |wanted: &String| {
        (0..1 << m)
            .filter(|&at| allows(wanted, &patterns[at]))
            .collect()
    };
    let choices: Vec<Vec<usize>> = wanted.iter().map(allowed).collect();
    let garbage = (0..).find(|garbage| fits(&choices, 1 << m, 1 << garbage));
    if m <= 3 {
        let mu = least_mu_by_sets(wanted);
        assert_eq!(garbage, Some(mu.next_power_of_two().ilog2() as usize));
    }
    m + garbage.unwrap()
}

/// The text means `wanted`, and its completion is valid and best.
fn check(text: &str, wanted: &Wanted) {
    let function = function_of(text);
    assert_eq!(&all_shown(&function), wanted, "{text}");
    let completion = complete(&function);
    let best = &completion.function;
    assert!(
        completion.is_proven_best && !best.has_dont_cares(),
        "{text}"
    );
    assert_eq!(best.input_names(), function.input_names());
    assert_eq!(best.output_names(), function.output_names());
    let written = function_of(&write::pla(&best.cover(&Budget::default()).unwrap()));
    let mut classes = BTreeMap::<Bits, usize>::new();
    for (input, wanted) in all_inputs(best.inputs()).zip(wanted) {
        let pattern = best.evaluate(&input);
        assert!(allows(wanted, &pattern), "{text}");
        assert_eq!(written.evaluate(&input), pattern, "{text}");
        *classes.entry(pattern).or_default() += 1;
    }
    let garbage = classes.values().max().unwrap().next_power_of_two().ilog2();
    assert_eq!(
        best.outputs() + garbage as usize,
        fewest_lines(wanted),
        "{text}"
    );
}

fn symbols(rng: &mut Rng, count: usize, from: &str) -> String {
    (0..count)
        .map(|_| char::from(*rng.choice(from.as_bytes()).unwrap()))
        .collect()
}

/// Overlapping rows of any type, and what Espresso takes them for.
fn random_table(
    rng: &mut Rng,
    n: usize,
    m: usize,
) -> (&'static str, Vec<(String, String)>, Wanted) {
    let kind = *rng
        .choice(&["fd", "fd", "fd", "f", "fr", "fdr", "r", "dr"])
        .unwrap();
    let mut rows: Vec<(String, String)> = Vec::new();
    let inputs: Vec<Bits> = all_inputs(n).collect();
    let says = |rows: &[(String, String)], input: &Bits, output: usize, symbol: u8| {
        let mut saying = rows.iter().filter(|row| row.1.as_bytes()[output] == symbol);
        saying.any(|row| allows(&row.0, input))
    };
    for _ in 0..rng.usize(1..12) {
        rows.push((symbols(rng, n, "01--"), symbols(rng, m, "011--~")));
        let clashes =
            |input| (0..m).any(|at| says(&rows, input, at, b'0') && says(&rows, input, at, b'1'));
        if kind.starts_with('f') && kind.ends_with('r') && inputs.iter().any(clashes) {
            rows.pop();
        }
    }
    let value = |input: &Bits, output| {
        let [zero, one, dash] = [b'0', b'1', b'-'].map(|symbol| says(&rows, input, output, symbol));
        match kind {
            _ if zero && kind.contains('r') => '0',
            _ if dash && kind.contains('d') => '-',
            _ if one || !kind.contains('f') => '1',
            "fr" | "fdr" => '-',
            _ => '0',
        }
    };
    let wanted = inputs
        .iter()
        .map(|input| (0..m).map(|at| value(input, at)).collect());
    let wanted = wanted.collect();
    (kind, rows, wanted)
}

/// The rows as a PLA with `idle` more inputs that nothing depends on.
fn pla_text(kind: &str, rows: &[(String, String)], idle: usize) -> String {
    let (n, m, idle) = (rows[0].0.len() + idle, rows[0].1.len(), "-".repeat(idle));
    let rows: String = rows
        .iter()
        .map(|(cube, outputs)| format!("{cube}{idle} {outputs}\n"))
        .collect();
    format!(".i {n}\n.o {m}\n.type {kind}\n{rows}.e\n")
}

fn random_wanted(rng: &mut Rng, n: usize, m: usize) -> Wanted {
    let from = *rng
        .choice(&["01-", "001-", "00001--", "01--", "0-", "0101010-"])
        .unwrap();
    (0..1 << n).map(|_| symbols(rng, m, from)).collect()
}

#[test]
fn plas_of_every_type() {
    for seed in 0..400 {
        let rng = &mut Rng::with_seed(seed);
        let (n, m) = (rng.usize(1..=7), rng.usize(1..=5));
        let (kind, rows, wanted) = random_table(rng, n, m);
        check(&pla_text(kind, &rows, 0), &wanted);
    }
}

#[test]
fn truth_tables_that_barely_fit() {
    for seed in 0..300 {
        let rng = &mut Rng::with_seed(seed);
        let (n, m) = (rng.usize(2..=8), rng.usize(2..=7));
        let wanted = random_wanted(rng, n, m);
        let rows = all_inputs(n).zip(&wanted);
        let text: String = rows
            .map(|(input, outputs)| format!("{input} {}\n", outputs.replace('-', "x")))
            .collect();
        check(&text, &wanted);
    }
}

#[test]
fn lists_of_terms_and_exdc() {
    for seed in 0..100 {
        let rng = &mut Rng::with_seed(seed);
        let (n, m) = (rng.usize(1..=7), rng.usize(1..=3));
        let wanted = random_wanted(rng, n, m);
        let names: Vec<String> = (0..n).map(|at| format!("x{at}")).collect();
        let having = |output: usize, symbol: u8| {
            let wanted = &wanted;
            (0..1usize << n).filter(move |&input| wanted[input].as_bytes()[output] == symbol)
        };
        let list = |output, symbol| {
            let numbers: Vec<_> = having(output, symbol)
                .map(|input| input.to_string())
                .collect();
            numbers.join(", ")
        };
        let formula = |output| {
            let terms = match (seed as usize + output) % 2 {
                0 => format!("Σm({}) +", list(output, b'1')),
                _ => format!("ΠM({}) ·", list(output, b'0')),
            };
            format!(
                "y{output}({}) = {terms} d({})\n",
                names.join(", "),
                list(output, b'-')
            )
        };
        check(&(0..m).map(formula).collect::<String>(), &wanted);

        let covers = |symbol| -> String {
            let cover = |output| {
                let rows: String = having(output, symbol)
                    .map(|input| format!("{input:0n$b} 1\n"))
                    .collect();
                format!(".names {} y{output}\n{rows}", names.join(" "))
            };
            (0..m).map(cover).collect()
        };
        let outputs: String = (0..m).map(|output| format!(" y{output}")).collect();
        let ports = format!(".inputs {}\n.outputs{outputs}\n", names.join(" "));
        let again = if seed % 2 == 0 { &ports } else { "" };
        check(
            &format!(
                "{ports}{}.exdc\n{again}{}.end\n",
                covers(b'1'),
                covers(b'-')
            ),
            &wanted,
        );
    }
}

#[test]
fn other_sources() {
    let cases = [
        (".numvars 2\n.begin\n1-\n00\n--\n00\n.end\n", "1- 00 -- 00"),
        (
            "# Logisim PLA program table\n00 00\n0x 0x\nxx 11\n",
            "00 0- 11 11",
        ),
        (".type fr\na b | y\n0 0 | 0\n0 1 | 0\n", "0 0 - -"),
        (
            "f(a, b) = m(3) + d(0)\ng(a, b) = m(1) + d(2)\noutputs g\n",
            "0 1 - 0",
        ),
        // g follows f, so f cannot be chosen on its own.
        ("f(a, b) = m(3) + d(0)\ng = f ^ a\n", "00 00 01 10"),
        // In .exdc, z is an inner wire.
        (
            ".inputs a\n.outputs y z a\n.names y\n.names z\n.exdc\n.outputs y\n.names a z\n1 1\n.names z y\n1 1\n",
            "000 -01",
        ),
    ];
    for (text, wanted) in cases {
        check(text, &wanted.split(' ').map(String::from).collect());
    }
}

/// A function of the first few of many inputs. Each of its values stands for 2^idle inputs, which
/// are as good as 2^m of them once they can be spread over all patterns.
#[test]
fn many_inputs() {
    for seed in 0..150 {
        let rng = &mut Rng::with_seed(seed);
        let (n, m) = (rng.usize(1..=4), rng.usize(1..=3));
        let idle = *rng.choice(&[21, 40, 200]).unwrap();
        let (kind, rows, wanted) = random_table(rng, n, m);
        let text = pla_text(kind, &rows, idle);
        let completion = complete(&function_of(&text));
        let copies: Wanted = wanted
            .iter()
            .flat_map(|own| vec![own.clone(); 1 << m])
            .collect();
        assert!(completion.is_proven_best, "{text}");
        assert_eq!(
            count(&completion.function),
            fewest_lines(&copies) + idle - m,
            "{text}"
        );
        for (start, wanted) in all_inputs(n).zip(&wanted) {
            for _ in 0..8 {
                let input = start.iter().chain((0..idle).map(|_| rng.bool())).collect();
                assert!(
                    allows(wanted, &completion.function.evaluate(&input)),
                    "{text}"
                );
            }
        }
    }
}

#[test]
fn a_wide_netlist_whose_completion_has_too_many_rows() {
    let names: Vec<String> = (0..40).map(|at| format!("x{at}")).collect();
    let parity: String = (1..40)
        .map(|at| format!(".names p{} x{at} p{at}\n01 1\n10 1\n", at - 1))
        .collect();
    let function = function_of(&format!(
        ".inputs {}\n.outputs p39 z\n.conn x0 p0\n{parity}.names z\n.exdc\n.names z\n1\n",
        names.join(" ")
    ));
    let completion = complete(&function);
    assert!(completion.is_proven_best);
    assert_eq!((count(&function), count(&completion.function)), (41, 40));
    let mut rng = Rng::with_seed(0);
    for input in (0..100).map(|_| Bits::from_fn(40, |_| rng.bool())) {
        assert_eq!(
            completion.function.evaluate(&input).get(0),
            input.count_ones() % 2 == 1
        );
    }
}

#[test]
fn a_completion_that_is_not_proven_best_says_so() {
    let text = format!(".i 60\n.o 60\n{0} 0{1}\n", "-".repeat(60), "-".repeat(59));
    let mut reading = revembed::read(text, None).unwrap();
    assert_eq!(count(&reading.function), 120);
    assert!(!reading.complete(&Budget::default()).unwrap());
    assert!((61..120).contains(&count(&reading.function)));
    let remark = &reading.diagnostics[0];
    assert!(remark.severity == Severity::Warning && remark.message.contains("not proven best"));
}

#[test]
fn a_budget_only_stops_it() {
    for idle in [8, 30] {
        let function = function_of(&pla_text("fd", &[("--".into(), "1-----".into())], idle));
        let mut small = Budget::default();
        small.cubes = 4;
        assert!(matches!(
            revembed::complete(&function, &small),
            Err(Error::Limit(_))
        ));
        let cancelled = Budget::default().on_progress(|_| false);
        assert!(matches!(
            revembed::complete(&function, &cancelled),
            Err(Error::Cancelled)
        ));
    }
}

#[test]
fn the_seven_segment_decoder_needs_seven_lines() {
    let digits = "1111110 0110000 1101101 1111001 0110011 1011011 1011111 1110000 1111111 1111011";
    let rows: String = all_inputs(4)
        .zip(digits.split(' '))
        .map(|(digit, on)| format!("{digit} {on}\n"))
        .collect();
    let decoder = function_of(&format!(".i 4\n.o 7\n{rows}101- -------\n11-- -------\n"));
    assert_eq!(
        (count(&decoder), count(&complete(&decoder).function)),
        (10, 7)
    );
}

#[test]
fn files_with_dont_cares_get_their_known_lines() {
    let (own, columns) = (
        "f(a, b, c) = m(1, 2) + d(4, 7)",
        [("lines_with_zeros", "4"), ("fewest_lines", "3")],
    );
    for (source, record) in own_then_shared(own, &columns, "benchmarks/dont-cares.tsv") {
        let function = revembed::read(source, None).unwrap().function;
        let completion = complete(&function);
        let best = &completion.function;
        assert!(completion.is_proven_best);
        assert_eq!(count(&function).to_string(), record["lines_with_zeros"]);
        assert_eq!(
            count(best).to_string(),
            record["fewest_lines"],
            "{}",
            record["file"]
        );
        let mut rng = Rng::with_seed(0);
        for input in (0..200).map(|_| Bits::from_fn(best.inputs(), |_| rng.bool())) {
            assert!(allows(&shown(&function, &input), &best.evaluate(&input)));
        }
    }
}
