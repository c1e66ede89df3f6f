//! Building by hand: the verdict, the formulas and the hints against brute force.

use fastrand::Rng;
use revembed::{Bits, Budget, Function, circuit, read, write};
use revembed_course::grading::build::{self, Board, Cell, Goal, Imported, Move, Piece, Report};
use revembed_oracle::{PlainCircuit, PlainGate, all_inputs};

fn goal(source: &str) -> (Function, Goal) {
    let (function, budget) = (read(source, None).unwrap().function, Budget::default());
    let best = revembed::complete(&function, &budget).unwrap().function;
    let goal = Goal::of(&function, &best, &budget).unwrap();
    (function, goal)
}

fn judged(source: &str, board: &str) -> Report {
    build::judge(&goal(source).1, &board.parse().unwrap()).unwrap()
}

fn pasted(function: &Function, text: &str) -> Board {
    match build::import(function, text, &Budget::default()).unwrap() {
        Imported::Board(board) => board,
        other => panic!("{other:?}"),
    }
}

fn random_move(rng: &mut Rng, board: &Board) -> Move {
    let mut cell = || Cell {
        column: rng.usize(..board.gates.len() + 2),
        line: rng.usize(..board.lines()),
    };
    let (from, to) = (cell(), cell());
    match rng.u8(..14) {
        0 => Move::AddLine,
        1 if board.lines() > 1 => Move::RemoveLine(from.line),
        2 => Move::SwitchConstant(from.line),
        3 => Move::Erase(from),
        4 => Move::Delete(from.column),
        5 | 6 => Move::Cycle(from),
        7 | 8 => Move::Drag(from, to),
        _ => Move::Place(Piece::ALL[rng.usize(..5)], from),
    }
}

#[test]
fn every_move_leaves_a_sound_circuit_that_a_link_holds() {
    let (mut rng, (_, goal)) = (Rng::with_seed(0), goal("y = a"));
    for _ in 0..60 {
        let mut board = Board::default().fitted(&vec!["a".to_owned(); rng.usize(1..5)]);
        for _ in 0..40 {
            board = board.after(random_move(&mut rng, &board));
            assert_eq!(board.to_string().parse(), Ok(board.clone()));
            assert_eq!(
                build::circuit(&goal, &board).unwrap().operations(),
                board.gates
            );
        }
    }
    for broken in ["00.t", "0.-t", "00.tt", "00.x-", "00.té", "2", "00."] {
        assert_eq!(
            broken.parse::<Board>().is_ok(),
            broken == "00.t",
            "{broken}"
        );
    }
}

#[test]
fn each_move_does_what_it_says() {
    let cell = |column, line| Cell { column, line };
    for (next, after) in [
        (
            Move::Place(Piece::Toffoli, cell(0, 0)),
            "0000.t11-.1t--.-1xx",
        ),
        (Move::Place(Piece::Peres, cell(9, 3)), "0000.1t--.-1xx.-1pq"),
        (Move::Cycle(cell(0, 0)), "0000.0t--.-1xx"),
        (Move::Cycle(cell(0, 3)), "0000.1t-1.-1xx"),
        (Move::Drag(cell(0, 1), cell(0, 0)), "0000.t1--.-1xx"),
        (Move::Drag(cell(1, 3), cell(1, 0)), "0000.1t--.x1x-"),
        (Move::Drag(cell(0, 0), cell(5, 3)), "0000.-1xx.--1t"),
        (Move::Erase(cell(1, 1)), "0000.1t--.--xx"),
        (Move::Erase(cell(1, 2)), "0000.1t--"),
        (Move::RemoveLine(0), "000.1xx"),
        (Move::SwitchConstant(3), "0001.1t--.-1xx"),
    ] {
        let board: Board = "0000.1t--.-1xx".parse().unwrap();
        assert_eq!(board.after(next).to_string(), after, "{next:?}");
    }
}

#[test]
fn a_pasted_circuit_keeps_its_names_and_is_judged_on_the_lines_that_it_means() {
    let mux = "inputs s a b\ny = s & b | !s & a";
    let swap = "lines a b c; Fredkin(a; b, c)";
    for (source, text, is_right, names, lines, reason) in [
        (
            mux,
            "Toffoli(s, b; y) Toffoli(!s, a; y)",
            true,
            "s a b y",
            "3",
            "",
        ),
        (
            mux,
            "Toffoli(s, b; y) Toffoli(s, a; y)",
            false,
            "s a b y",
            "3",
            "",
        ),
        (
            mux,
            "y = 0; Fredkin(s; a, b) CNOT(s; y)",
            false,
            "s a b y",
            "3",
            "y on line 2 (a)",
        ),
        (
            mux,
            "Fredkin(s; a, b); outputs b",
            false,
            "s a b",
            "2",
            "y on line 2 (a)",
        ),
        (mux, "Fredkin(s; a, b); outputs a", true, "s a b", "1", ""),
        (
            swap,
            "Fredkin(a'; b, c)",
            false,
            "a b c",
            "012",
            "b on line 3 (c)",
        ),
        (
            swap,
            "CNOT(r; q) Toffoli(p, q; r) CNOT(r; q)",
            true,
            "a (p) b (q) c (r)",
            "012",
            "",
        ),
        (
            swap,
            "Fredkin(p'; q, r)",
            false,
            "a (p) b (q) c (r)",
            "012",
            "b on line 3 (c)",
        ),
        (
            "y = a & !b",
            "NOT(p) Toffoli(p, q; y) y = 0",
            false,
            "a (p) b (q) y",
            "2",
            "reverse order",
        ),
    ] {
        let (function, goal) = goal(source);
        let board: Board = pasted(&function, text).to_string().parse().unwrap();
        let report = build::judge(&goal, &board).unwrap();
        let found = String::from_iter(report.outputs.iter().map(|it| it.line.unwrap().to_string()));
        assert_eq!(
            (report.is_right(), &*report.line_names.join(" "), &*found),
            (is_right, names, lines),
            "{text}"
        );
        let told = report.reason.unwrap_or_default();
        assert!(
            told.contains(reason) && told.is_empty() == reason.is_empty(),
            "{text}: {told}"
        );
    }
}

#[test]
fn an_output_in_capitals_is_not_tied_to_the_input_of_that_letter() {
    let table = ".i 2\n.o 1\n.ilb b c\n.ob C\n11 1\n";
    assert!(judged(table, "000.11t").is_right());
}

#[test]
fn named_lines_find_the_inputs_of_a_new_function() {
    let text = "Toffoli(s, b; y) Toffoli(!s, a; y)";
    let board = pasted(&goal(text).0, text);
    let report = build::judge(&goal("inputs s a b\ny = s & b | !s & a").1, &board).unwrap();
    assert!(report.is_right());
    assert_eq!(report.line_names, ["s", "a", "b", "y"]);
}

#[test]
fn a_circuit_that_is_too_long_for_the_board_is_still_checked() {
    for (count, expected) in [(101, true), (102, false)] {
        let text = "Toffoli(a, b; y)\n".repeat(count);
        let imported = build::import(&goal("y = a & b").0, &text, &Budget::default()).unwrap();
        assert!(matches!(imported, Imported::Checked { is_right, .. } if is_right == expected));
    }
}

#[test]
fn the_verdict_and_the_formulas_agree_with_brute_force() {
    let mut counts = [0, 0];
    for seed in 0..300 {
        let mut rng = Rng::with_seed(seed);
        let lines = rng.usize(2..=5);
        let mut plain = PlainCircuit::random(&mut rng, lines, 4);
        let n = plain.input_lines().len();
        let mut table = format!(".i {n}\n.o {}\n", plain.output_lines().len());
        for case in all_inputs(n) {
            let value = plain.value(&case).to_string();
            let cells = value
                .chars()
                .map(|cell| if rng.u8(..8) == 0 { '-' } else { cell });
            table += &format!("{case} {}\n", String::from_iter(cells));
        }
        plain
            .gates
            .extend((seed % 3 > 0).then(|| PlainGate::random(&mut rng, lines)));
        plain.garbage.fill(false);
        let (function, goal) = goal(&table);
        let board = pasted(&function, &plain.real());
        let report = build::judge(&goal, &board).unwrap();

        let (given, _) = revembed::read_circuit(plain.real()).unwrap();
        let check = |circuit| circuit::check(&function, circuit, &Budget::default()).unwrap();
        let (exported, _) =
            revembed::read_circuit(write::real(&build::circuit(&goal, &board).unwrap())).unwrap();
        assert_eq!(
            [check(&given).right, check(&exported).right],
            [report.is_right(); 2],
            "seed {seed}"
        );
        assert_eq!(
            report.cases.iter().all(|case| case.is_right),
            report.is_right()
        );
        assert_eq!(report.hint.is_none(), report.is_minimal());
        counts[usize::from(report.is_right())] += 1;

        let constants = (0..lines).filter(|&line| plain.constants[line].is_some());
        let order = plain.input_lines().into_iter().chain(constants);
        for (line, formula) in order
            .zip(report.formulas.last().unwrap())
            .filter(|it| !it.1.contains('…'))
        {
            let text = format!("inputs {}\ny = {formula}", function.input_names().join(" "));
            let carried = read(&text, None).unwrap().function;
            for case in all_inputs(n) {
                assert_eq!(
                    carried.evaluate(&case),
                    Bits::from_iter([plain.run(&case)[line]]),
                    "{text}"
                );
            }
        }
    }
    assert!(counts.iter().all(|&count| count > 50), "{counts:?}");
}

#[test]
fn a_hint_fits_what_is_missing() {
    for (source, board, words) in [
        (
            "y = a & b",
            "00",
            "2 lines cannot be enough: 3 cases give the same outputs",
        ),
        ("p = a; q = a", "0", "each of the 2 outputs needs a line"),
        (
            "f(a, b, c) = m(7) + d(0)",
            "000",
            "however the don't-cares are chosen",
        ),
        (
            "y = a & b",
            "000",
            "One more Toffoli gate can put y on the line k1",
        ),
        (
            "y = a | b",
            "000.00t",
            "One more NOT can put y on the line k1",
        ),
        ("s = a ^ b; c = a & b", "000.11t", "One more CNOT can put s"),
        ("y = a & b & c", "0000", "y is a·b·c. NOTs and CNOTs alone"),
        ("y = a ^ b", "000.1-t.-1t", "2 lines will do"),
    ] {
        let hint = judged(source, board).hint.unwrap();
        assert!(hint.contains(words), "{source}: {hint}");
    }
}

#[test]
fn dont_cares_are_free_and_count_towards_the_fewest_lines() {
    let report = judged("f(a, b) = m(3) + d(1)", "00");
    assert!(report.is_minimal() && report.outputs[0].line == Some(1));
}
