//! Rows and formulas that are copied from a web page or a slide come with the bullets or the numbers
//! of a list. These are replaced by blanks before the format is chosen, so every character keeps its
//! line and column.
//!
//! A `-` may also be a cell of a row, and a `+` or a `*` may continue a formula. So marks are only
//! taken out where all lines that have the same kind of mark are plainly the items of a list.

use super::{Line, circuit, content_lines, formula, offset_in, table};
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
    let is_pair =
        item.starts_with(|first: char| first.is_ascii_digit()) && left_side(item).is_some();
    is_pair
        || item.starts_with("inputs ")
        || item.starts_with("outputs ")
        || formula::is_definition(item)
        || formula::left_of_map(item).is_some()
        || item.contains('=') && item.ends_with(|last: char| last.is_ascii_digit())
        || item.len() > 2 && !item.starts_with(['x', 'X']) && table::is_row_in_any_spelling(item)
}

pub fn without_bullets(text: &str) -> Cow<'_, str> {
    let contents = || content_lines(text).map(Line::content);
    let Some((kind, ..)) = contents()
        .find_map(marked)
        .filter(|_| !table::has_sizes(text))
    else {
        return text.into();
    };
    let own = |content| {
        marked(content)
            .filter(|it| it.0 == kind)
            .map(|it| (it.1, it.2))
    };
    let (marks, count) = (
        || contents().filter_map(own),
        contents().filter_map(own).count(),
    );
    let mut others = contents()
        .filter(|content| own(content).is_none())
        .peekable();
    let is_all = count > 1 && others.peek().is_none();
    let is_row = |content| own(content).is_some() && table::is_row_in_any_spelling(content);
    let are_marks = match kind {
        '1' => {
            let number = |mark: &str| mark.trim_matches(['(', ')', '.']).parse().ok();
            let first = marks().next().and_then(|(mark, _)| number(mark));
            let counts_up = marks()
                .zip(1usize..)
                .all(|((mark, _), at)| number(mark) == Some(at));
            // The reader of tables knows a column of numbers, which may have a name over it.
            let is_table = contents().filter(|content| is_row(content)).count() == count
                && !(counts_up && marks().nth(1).is_some_and(|it| it.0 == "(2)"));
            // A numbered `NOT(a)` is a step of a circuit, and no formula.
            let is_known = is_table || circuit::list::is_whole_list(text);
            !is_known && (counts_up || first == Some(0) && marks().all(|it| is_item(it.1)))
        }
        // A column of values, which are not all bits.
        _ if is_all
            && marks().all(|it| it.1.parse::<u64>().is_ok())
            && marks().any(|it| !it.1.trim_matches(['0', '1']).is_empty()) =>
        {
            true
        }
        // In `- 01 -> 1` the dash stands apart from the inputs, and a whole truth table needs no dash.
        _ if contents().any(is_row) => {
            let lacks_dash = |(_, item)| {
                left_side(item).is_some_and(|left| {
                    let bits = left.matches(['0', '1']).count();
                    !left.contains(['-', 'x', 'X'])
                        && (!left.contains(' ')
                            || count.is_power_of_two() && count.ilog2() as usize == bits)
                })
            };
            count > 1 && marks().all(lacks_dash) && !others.any(table::is_row_in_any_spelling)
        }
        _ => true,
    };
    if !are_marks || !is_all && !marks().all(|(_, item)| is_item(item)) {
        return text.into();
    }
    let (mut result, mut copied) = (String::new(), 0);
    for (mark, _) in marks() {
        result += &text[copied..offset_in(text, mark)];
        result.extend(mark.chars().map(|_| ' '));
        copied = offset_in(text, mark) + mark.len();
    }
    (result + &text[copied..]).into()
}
