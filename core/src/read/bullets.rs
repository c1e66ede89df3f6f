//! Rows and formulas that are copied from a web page or a slide come with the bullets or the numbers
//! of a list. These are replaced by blanks before the format is chosen, so every character keeps its
//! line and column.
//!
//! A `-` may also be a cell of a row, and a `+` or a `*` may continue a formula. So marks are only
//! taken out where all lines that have the same kind of mark are plainly the items of a list.

use super::{Format, Remarks, circuit, content_lines, format, formula, offset_in, table};
use std::borrow::Cow;

/// The kind of mark that the line starts with, the mark, and the item after it. Numbers are of the kind `1`.
fn marked(content: &str) -> Option<(char, &str, &str)> {
    let first = content.chars().next()?;
    let (kind, item) = if "-*+•◦‣▪●·–—".contains(first) {
        (first, &content[first.len_utf8()..])
    } else {
        let number = content.strip_prefix('(').unwrap_or(content);
        let rest = number.trim_start_matches(|digit: char| digit.is_ascii_digit());
        let item = rest.strip_prefix(['.', ')']);
        ('1', item.filter(|_| rest.len() < number.len())?)
    };
    let mark = &content[..content.len() - item.len()];
    (item.starts_with(char::is_whitespace)).then(|| (kind, mark, item.trim_start()))
}

/// What stands before an arrow, a colon or `=`.
fn left_side(item: &str) -> Option<&str> {
    let end = item.find(['=', '>', ':', '→', '↦', '⇒'])?;
    Some(item[..end].trim_end_matches(['-', ' ', '\t'])).filter(|left| !left.is_empty())
}

/// Whether this can stand alone, and so continues no formula.
fn is_item(item: &str) -> bool {
    let is_digit = |letter: char| letter.is_ascii_digit();
    let is_value = |left: &str| left.starts_with(is_digit) || left.ends_with([')', ']']);
    left_side(item).is_some_and(is_value) && item.ends_with(is_digit) && !item.contains("==")
        || item.starts_with("inputs ")
        || item.starts_with("outputs ")
        || formula::is_definition(item)
        || formula::left_of_map(item).is_some()
        || item.len() > 2 && !item.starts_with(['x', 'X']) && table::is_row_in_any_spelling(item)
}

/// Whether a dash before this row, one of `count`, is no cell: in `- 01 -> 1` it stands apart from
/// the inputs, and a whole truth table needs none.
fn needs_no_dash(item: &str, count: usize) -> bool {
    left_side(item).is_some_and(|left| {
        let bits = left.matches(['0', '1']).count();
        !left.contains(['-', 'x', 'X']) && (!left.contains(' ') || bits < 32 && count == 1 << bits)
    })
}

/// The marks of the text's list, if it has one.
fn marks(text: &str) -> Option<Vec<&str>> {
    let kind = content_lines(text)
        .find_map(|line| marked(line.content()))?
        .0;
    let (mut marks, mut items) = (Vec::new(), Vec::new());
    // How many marked lines are rows with their marks, and what the other lines are.
    let (mut rows, mut has_others, mut has_other_rows) = (0, false, false);
    if table::has_sizes(text) {
        return None;
    }
    for line in content_lines(text) {
        let is_row = table::is_row_in_any_spelling(line.content());
        match marked(line.content()).filter(|it| it.0 == kind) {
            Some((_, mark, item)) => {
                marks.push(mark);
                items.push(item);
                rows += usize::from(is_row);
            }
            None => (has_others, has_other_rows) = (true, has_other_rows || is_row),
        }
    }
    let (count, are_items) = (marks.len(), items.iter().all(|item| is_item(item)));
    let is_all = count > 1 && !has_others;
    let are_marks = if kind == '1' {
        let number = |mark: &str| mark.trim_matches(['(', ')', '.']).parse().ok();
        let counts_up = (1usize..)
            .zip(&marks)
            .all(|(at, mark)| number(mark) == Some(at));
        // The reader of tables knows a column of numbers, which may have a name over it. And a
        // numbered `NOT(a)` is a step of a circuit, and no formula.
        let is_table = rows == count && !(counts_up && marks.get(1) == Some(&"(2)"));
        (counts_up || are_items && number(marks[0]) == Some(0))
            && !is_table
            && !circuit::list::is_whole_list(text)
    } else {
        let is_number = |item: &&str| item.bytes().all(|digit| digit.is_ascii_digit());
        let are_values = items.iter().all(is_number)
            && items.iter().any(|item| item.contains(|digit| digit > '1'));
        rows == 0
            || is_all && are_values
            || count > 1 && !has_other_rows && items.iter().all(|item| needs_no_dash(item, count))
    };
    (are_marks && (is_all || are_items)).then_some(marks)
}

pub fn without_bullets(text: &str) -> Cow<'_, str> {
    let Some(marks) = marks(text) else {
        return text.into();
    };
    let (mut result, mut copied) = (String::new(), 0);
    for mark in marks {
        result += &text[copied..offset_in(text, mark)];
        mark.chars().for_each(|_| result.push(' '));
        copied = offset_in(text, mark) + mark.len();
    }
    result += &text[copied..];
    // Programs have no lists, but a line of theirs may start with a sign.
    match format::choose(&result, &mut Remarks::default()) {
        Ok(Format::Verilog | Format::Qasm | Format::Blif) => text.into(),
        _ => result.into(),
    }
}
