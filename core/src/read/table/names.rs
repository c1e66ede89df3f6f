//! The line of names over a table's columns, where `a[1..0]` stands for two of them.

use super::symbols::{Cell, Gap, cells, words};
use crate::limits;
use crate::read::offset_in;
use rustc_hash::FxHashSet;

/// A column's name, with the gap before it.
pub struct Name {
    pub text: String,
    pub gap: Gap,
}

/// The names of the bits of `a[3..0]` or `a[3:0]`.
fn bus(word: &str) -> Option<Vec<String>> {
    let (name, range) = word.strip_suffix(']')?.split_once('[')?;
    let (first, last) = range.split_once("..").or(range.split_once(':'))?;
    let (first, last): (usize, usize) = (first.parse().ok()?, last.parse().ok()?);
    let index = |step| match first > last {
        true => first - step,
        false => first + step,
    };
    let steps = 0..=first.abs_diff(last).min(limits::INPUTS + limits::OUTPUTS);
    let names = steps.map(|step| format!("{name}[{}]", index(step)));
    Some(names.collect())
}

/// At most `most` names; with `spaced`, a name may have spaces inside.
fn expanded(content: &str, spaced: bool, most: usize) -> Vec<Name> {
    let names = words(content, spaced).flat_map(|word| {
        let text = name_in(content, word.text);
        let bits = bus(text)
            .unwrap_or_else(|| vec![text.into()])
            .into_iter()
            .enumerate();
        bits.map(move |(at, text)| Name {
            text,
            gap: if at == 0 { word.gap } else { Gap::default() },
        })
    });
    names.take(most).collect()
}

/// Whether every word is like `x1`, `~x1` or `x1x2`, and so made of a row's symbols.
pub fn are_indexed_names(content: &str) -> bool {
    let is_indexed = |word: &str| {
        let indices = word.trim_start_matches('~').strip_prefix(['x', 'X']);
        indices.is_some_and(|all| {
            all.split(['x', 'X'])
                .all(|index| index.parse::<u8>().is_ok())
        })
    };
    words(content, false).all(|word| is_indexed(word.text))
}

/// The word with its primes, and without the marks of Markdown or LaTeX around it.
fn name_in<'a>(content: &'a str, word: &'a str) -> &'a str {
    let start = offset_in(content, word);
    let after = &content[start + word.len()..];
    let primes = match content[..start].ends_with('\'') {
        true => 0,
        false => after.len() - after.trim_start_matches('\'').len(),
    };
    let name = &content[start..start + word.len() + primes];
    match name.starts_with(['*', '$']) {
        true => name.trim_matches(['*', '$']),
        false => name,
    }
}

fn is_name(word: Cell<'_>) -> bool {
    word.symbol().is_none() || word.text.starts_with(['x', 'X', '~'])
}

/// The names, if there is one for each column and none starts as a row would. There may be one
/// more in front for a numbering, and one behind for remarks.
pub fn column_names(content: &str, width: usize, was_numbered: bool) -> Option<Vec<Name>> {
    const OF_REMARKS: [&str; 8] = [
        "remark",
        "remarks",
        "comment",
        "comments",
        "note",
        "notes",
        "description",
        "meaning",
    ];
    [false, true].into_iter().find_map(|spaced| {
        let mut names = expanded(content, spaced, width + 3);
        if names.len() > width {
            names.pop_if(|last| OF_REMARKS.contains(&&*last.text.to_ascii_lowercase()));
        }
        if was_numbered && names.len() == width + 1 {
            names.remove(0);
        }
        (names.len() == width && words(content, spaced).all(is_name)).then_some(names)
    })
}

/// Why the line just above the first row cannot be passed over as a title: it names more columns
/// than the rows have, so cells are blank or in hex.
pub fn width_mismatch(content: &str, row: &str, width: usize) -> Option<String> {
    let named = expanded(content, false, limits::INPUTS + limits::OUTPUTS).len();
    let has_bus = words(content, false).any(|word| bus(word.text).is_some());
    let parts_alike =
        |mark| row.contains(mark) && content.matches(mark).count() == row.matches(mark).count();
    // A heading such as `A AND B` or `F = A + B` is one column's.
    let is_list = || {
        let mut seen = FxHashSet::default();
        words(content, false)
            .all(|word| word.text.starts_with(char::is_alphabetic) && seen.insert(word.text))
    };
    let is_header =
        has_bus || named > width && ['|', ',', ';', '\t'].into_iter().any(parts_alike) && is_list();
    (is_header && cells(row).count() == width).then(|| {
        format!("this line names {named} columns, but the rows have {width}; write every cell, in binary")
    })
}
