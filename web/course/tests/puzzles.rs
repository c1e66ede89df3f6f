//! Every puzzle can be solved as its task says.

use revembed::circuit::{OutputLines, Synthesis};
use revembed::{Budget, read};
use revembed_course::grading::build::{Goal, Piece, judge};
use revembed_course::puzzles::PUZZLES;

const SOLUTIONS: [&str; 10] = [
    "00.1t",
    "000.1-t.-1t",
    "000.11t",
    "001.00t",
    "000.1xx",
    "000.1pq",
    "000.t11.-t1.--t",
    "000.-1t.1t1",
    "000.1t-.1-t.t11",
    "0000.1p-q.-1pq",
];

#[test]
fn each_puzzle_has_a_solution_on_the_fewest_lines_as_cheap_as_ours() {
    for (puzzle, solution) in PUZZLES.iter().zip(SOLUTIONS) {
        let (reading, budget) = (read(puzzle.source, None).unwrap(), Budget::default());
        let goal = Goal::of(&reading.function, &reading.function, &budget).unwrap();
        let report = judge(&goal, &solution.parse().unwrap()).unwrap();
        assert!(
            reading.diagnostics.is_empty() && report.is_minimal(),
            "{}",
            puzzle.id
        );
        let synthesis = Synthesis::default().with_outputs(OutputLines::Anywhere);
        let ours = synthesis
            .run(&reading.function, &budget)
            .unwrap()
            .quantum_cost();
        assert_eq!(
            ours >= report.cost.into(),
            puzzle.pieces == Piece::ALL,
            "{}",
            puzzle.id
        );
    }
}
