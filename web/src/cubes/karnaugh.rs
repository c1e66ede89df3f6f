//! A Karnaugh map with cubes drawn as loops. A loop that goes round the edge is open there.

use crate::prelude::*;

/// The most digits that fit a square.
pub const SPELT_IN_CELL: usize = 4;

pub struct Loop<'a> {
    pub cube: &'a Cube,
    pub class: Classes,
    /// Written on the loop.
    pub label: String,
}

/// What one case shows.
pub struct Cell {
    pub class: Classes,
    pub content: Html,
}

/// All values of `bits` bits, neighbours differing in one.
fn gray_codes(bits: usize) -> Vec<Bits> {
    (0..1u64 << bits)
        .map(|index| Bits::from_number(bits, index ^ (index >> 1)))
        .collect()
}

/// A stretch of rows or columns in a cube, and whether it goes on round the edge at either end.
struct Stretch {
    cells: Range<usize>,
    open: (bool, bool),
}

/// The stretches of `codes`, which set the inputs from `first` on, that `cube` passes through.
fn stretches(cube: &Cube, codes: &[Bits], first: usize) -> Vec<Stretch> {
    let fits = |code: &Bits| {
        code.iter()
            .zip(first..)
            .all(|(bit, input)| cube.get(input) != Some(!bit))
    };
    let inside: Vec<bool> = codes.iter().map(fits).collect();
    let wraps = inside[0] && inside[codes.len() - 1] && inside.contains(&false);
    let (mut found, mut start) = (Vec::new(), 0);
    for run in inside.chunk_by(|a, b| a == b) {
        let cells = start..start + run.len();
        start = cells.end;
        if run[0] {
            let open = (wraps && cells.start == 0, wraps && cells.end == codes.len());
            found.push(Stretch { cells, open });
        }
    }
    found
}

/// Each piece of each loop, with the cell in which it starts.
fn pieces(loops: &[Loop], rows: &[Bits], columns: &[Bits]) -> Vec<((usize, usize), Html)> {
    let mut pieces = Vec::new();
    for (index, it) in loops.iter().enumerate() {
        let across = stretches(it.cube, columns, rows[0].len());
        for down in stretches(it.cube, rows, 0) {
            pieces.extend(across.iter().map(|across| {
                let ends = [(down.open.0, "open-top"), (down.open.1, "open-bottom"), (across.open.0, "open-left"), (across.open.1, "open-right")];
                let open: Classes = ends.iter().filter(|end| end.0).map(|end| end.1).collect();
                let style = format!("--down:{};--across:{};--nth:{}", down.cells.len(), across.cells.len(), index % 3);
                let piece = html! {
                    <>
                        <span class={classes!("loop", it.class.clone(), open)} style={style.clone()} data-cube={it.cube.to_string()} />
                        if !it.label.is_empty() {
                            <span class={classes!("loop-label", it.class.clone())} {style} data-label={it.label.clone()} />
                        }
                    </>
                };
                ((down.cells.start, across.cells.start), piece)
            }));
        }
    }
    pieces
}

pub fn karnaugh(names: &[String], loops: &[Loop], cell: &dyn Fn(Bits) -> Cell) -> Html {
    let (down, across) = names.split_at(names.len() / 2);
    let (rows, columns) = (gray_codes(down.len()), gray_codes(across.len()));
    let pieces = pieces(loops, &rows, &columns);
    let square = |row: usize, column: usize| {
        let Cell { class, content } =
            cell(rows[row].iter().chain(columns[column].iter()).collect());
        let starting = pieces.iter().filter(|piece| piece.0 == (row, column));
        html! { <td {class}>{ content }{ for starting.map(|piece| piece.1.clone()) }</td> }
    };
    html! {
        <table class="karnaugh" data-testid="karnaugh" data-columns={columns.len().to_string()} onkeydown={move_in_grid}
            style={format!("--columns:{};--rows:{}", columns.len(), rows.len())}>
            <caption><span>{ down.join(" ") }if !down.is_empty() { { " ↓" } }</span><span>{ across.join(" ") }{ " →" }</span></caption>
            <tr>
                <td class="corner" />
                for code in &columns { <th scope="col">{ code.to_string() }</th> }
            </tr>
            for (row, code) in rows.iter().enumerate() {
                <tr>
                    <th scope="row">{ if code.is_empty() { "f".into() } else { code.to_string() } }</th>
                    { for (0..columns.len()).map(|column| square(row, column)) }
                </tr>
            }
        </table>
    }
}
