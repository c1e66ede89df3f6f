//! Any bytes are refused or read. A table survives writing, and a toggle changes its own cell.

#![no_main]

use revembed::pla::Pla;
use revembed::write;

fn table(text: &str) -> Option<Pla> {
    let reading = revembed::read(text, None).ok()?;
    reading
        .function
        .pla()
        .filter(|_| reading.format.has_cells())
        .cloned()
}

fn symbols(pla: &Pla) -> String {
    pla.rows
        .iter()
        .map(|row| format!("{}{}", row.cube, row.pattern))
        .collect()
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let _ = revembed::read(bytes, Some(bytes.len() % 5));
    let Ok(text) = revembed::decode(bytes) else {
        return;
    };
    let Some(first) = table(&text) else { return };
    let second = table(&write::pla(&first)).expect("a written table is read");
    assert_eq!(
        (first.inputs(), first.combine),
        (second.inputs(), second.combine)
    );
    assert_eq!(symbols(&first), symbols(&second));

    let (width, before) = (first.inputs() + first.outputs(), symbols(&first));
    let Some(cell) = bytes.len().checked_rem(before.len()) else {
        return;
    };
    let toggled =
        revembed::toggle(&text, None, cell / width, cell % width).expect("the cell exists");
    // The change may make the text an error, as a clash of 1 and 0 does.
    if let Some(after) = table(&toggled)
        .map(|pla| symbols(&pla))
        .filter(|after| after.len() == before.len())
    {
        let changed = (0..before.len()).filter(|&at| before[at..=at] != after[at..=at]);
        assert_eq!(changed.collect::<Vec<_>>(), [cell]);
    }
});
