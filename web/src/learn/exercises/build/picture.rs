//! How the board looks: its measures, the wires and gates, and the names at both ends.

use crate::prelude::*;
use revembed_course::grading::build::{Board, Cell, Move, Report};

/// Pixels from gate to gate.
const COLUMN: i32 = 54;
/// Pixels of bare wire in front of the first column.
const LEAD: i32 = 10;
/// How far outside the board a drag still counts as on it.
const MARGIN: i32 = 24;

#[derive(Clone, Copy)]
pub struct Grid {
    /// Pixels from line to line.
    pub row: i32,
    lines: usize,
    width: i32,
}

impl Grid {
    /// The wires fill the `room` in pixels, and are longer if the gates need it.
    pub fn of(board: &Board, room: i32) -> Self {
        Self {
            row: (300 / board.lines() as i32).clamp(32, 56),
            lines: board.lines(),
            width: room.max(2 * LEAD + (board.gates.len() as i32 + 1) * COLUMN),
        }
    }

    fn x(column: usize) -> i32 {
        LEAD + column as i32 * COLUMN + COLUMN / 2
    }

    fn y(self, line: usize) -> i32 {
        line as i32 * self.row + self.row / 2
    }

    pub fn style(self, cell: Cell) -> String {
        format!(
            "left:{}px;top:{}px",
            Self::x(cell.column),
            self.y(cell.line)
        )
    }

    /// The cell at a point, which is counted from the board's corner.
    pub fn cell_at(self, (x, y): (i32, i32)) -> Option<Cell> {
        let height = self.lines as i32 * self.row;
        let is_near =
            (-MARGIN..self.width + MARGIN).contains(&x) && (-MARGIN..height + MARGIN).contains(&y);
        is_near.then(|| Cell {
            column: ((x - LEAD).max(0) / COLUMN) as usize,
            line: (y.clamp(0, height - 1) / self.row) as usize,
        })
    }

    /// The piece of wire at a point, named by the cell that it leads to.
    pub fn wire_at(self, (x, y): (i32, i32)) -> Option<Cell> {
        let cell = self.cell_at((x, y))?;
        let column = cell.column + usize::from(x > Self::x(cell.column));
        Some(Cell { column, ..cell })
    }
}

/// A line that is newer than the report has no name yet.
pub fn line_name(report: &Report, line: usize) -> &str {
    report.line_names.get(line).map_or("k", String::as_str)
}

/// What a piece of wire carries, in a sentence.
pub fn carried(report: &Report, Cell { column, line }: Cell) -> Option<String> {
    let (formula, name) = (
        report.formulas.get(column)?.get(line)?,
        line_name(report, line),
    );
    Some(match column {
        0 => format!("At the start, the line {name} carries {formula}"),
        _ => format!("After gate {column}, the line {name} carries {formula}"),
    })
}

/// The wires with the values of `trace` on them, and the gates. The last gate may be only a preview.
pub fn gates(
    board: &Board,
    grid: Grid,
    trace: Option<&[Bits]>,
    pointed: Option<Cell>,
    has_preview: bool,
) -> Html {
    let real = board.gates.len().saturating_sub(usize::from(has_preview));
    let stroke = |Cell { column, line }| {
        let from = column.checked_sub(1).map_or(0, Grid::x);
        let to = match column < real {
            true => Grid::x(column),
            false => grid.width,
        };
        format!("M{from} {}H{to}", grid.y(line))
    };
    let wires = String::from_iter(
        (0..board.lines()).map(|line| format!("M0 {}H{}", grid.y(line), grid.width)),
    );
    let mut values = Vec::new();
    for (column, bits) in trace.into_iter().flatten().enumerate() {
        for (line, bit) in bits.iter().enumerate() {
            values.push((Cell { column, line }, bit));
        }
    }
    let ones = String::from_iter(values.iter().filter(|it| it.1).map(|it| stroke(it.0)));
    html! {
        <svg width={grid.width.to_string()} height={(board.lines() as i32 * grid.row).to_string()} aria-hidden="true" data-testid="build-gates">
            if let Some(cell) = pointed.filter(|cell| cell.line < board.lines()) {
                <path class="pointed" d={stroke(cell)} />
            }
            <path class="wire" d={wires} /><path class="wire one" d={ones} />
            for (column, gate) in board.gates.iter().enumerate() {
                <g class={(column >= real).then_some("ghost")} transform={format!("translate({})", Grid::x(column))}>
                    { gate_shapes(gate, &(0..board.lines()), &|line| grid.y(line)) }
                </g>
            }
            for (cell, bit) in values {
                <text class="bit" x={(Grid::x(cell.column) - COLUMN / 2).to_string()} y={(grid.y(cell.line) - 6).to_string()}>{ u8::from(bit) }</text>
            }
        </svg>
    }
}

/// The names on the left. A constant can be switched and removed.
pub fn starts(board: &Board, report: &Report, case: Option<&Bits>, play: &Callback<Move>) -> Html {
    let start = |(line, &value): (usize, &bool)| {
        let name = line_name(report, line).to_owned();
        if line < report.inputs.len() {
            return html! {
                <div class="of-input">
                    <span class="name" title={name.clone()}>{ name }</span>
                    <span class="value">{ for case.map(|case| u8::from(case.get(line))) }</span>
                </div>
            };
        }
        html! {
            <div class="of-constant">
                <button class="delete" aria-label={format!("Remove the line {name}")} title="Remove this line and its gates"
                    onclick={play.reform(move |_| Move::RemoveLine(line))}>{ Icon::Bin.picture() }</button>
                <span class="name" title={name.clone()}>{ &name }</span>
                <button class="value" aria-label={format!("{name} starts as {}", u8::from(value))} title="Switch the constant"
                    onclick={play.reform(move |_| Move::SwitchConstant(line))}>{ u8::from(value) }</button>
            </div>
        }
    };
    board.starts.iter().enumerate().map(start).collect()
}

/// On the right, what each line leaves as, and the output that it is or comes nearest to.
pub fn ends(board: &Board, report: &Report) -> Html {
    let end = |line: usize| {
        let formula = report.formulas.last().and_then(|last| last.get(line));
        let formula = formula.cloned().unwrap_or_default();
        let output = report
            .outputs
            .iter()
            .find(|output| output.line == Some(line));
        html! {
            <div>
                <span class="formula" title={formula.clone()}>{ formula }</span>
                if let Some(output) = output {
                    <b class={classes!("badge", if output.is_right { "good" } else { "bad" })}>
                        { format!("{} {}", if output.is_right { "✓" } else { "✗" }, output.name) }
                    </b>
                }
            </div>
        }
    };
    html! { <div class="build-ends" data-testid="build-ends">{ for (0..board.lines()).map(end) }</div> }
}
