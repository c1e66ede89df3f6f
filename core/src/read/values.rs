//! A list of values: f(0), f(1), … in decimal or hex, as S-boxes and permutations are given.
//!
//! The list may stand in brackets after a name, or under a row of the inputs 0, 1, 2, ….

use super::table::{is_rule, truth_table};
use super::{Line, Remarks, lines, over_limit};
use crate::function::pla::{Pla, numbered_names};
use crate::{Bits, Result, limits};

#[derive(Clone, Copy)]
struct Word<'a> {
    line: Line<'a>,
    text: &'a str,
}

struct List<'a> {
    words: Vec<Word<'a>>,
    is_bracketed: bool,
}

/// The digits of a word, and the base if the word names one.
fn digits(word: &str) -> (&str, Option<u32>) {
    match word.split_at_checked(2) {
        Some(("0x" | "0X", digits)) => (digits, Some(16)),
        _ => (word, None),
    }
}

fn is_number(word: &str) -> bool {
    let (digits, _) = digits(word);
    !digits.is_empty() && digits.bytes().all(|digit| digit.is_ascii_hexdigit())
}

fn is_bits(word: &Word<'_>) -> bool {
    word.text.bytes().all(|digit| matches!(digit, b'0' | b'1'))
}

/// Whether the words are 0, 1, 2, … in decimal or in hex.
fn count_up(words: &[Word<'_>]) -> bool {
    let counts = |base| {
        words
            .iter()
            .zip(0..)
            .all(|(word, number)| u64::from_str_radix(digits(word.text).0, base) == Ok(number))
    };
    words.len() > 2 && (counts(10) || counts(16))
}

/// The numbers of each line, if the text has nothing else but a label or a head on a line.
fn numbers(text: &str) -> Option<(Vec<Vec<Word<'_>>>, bool)> {
    let (mut rows, mut is_bracketed, mut count) = (Vec::new(), false, 0);
    for line in lines(text).filter(|line| !is_rule(line.content())) {
        let mut content = line.content();
        if rows.is_empty()
            && let Some((head, list)) = content.split_once('=')
            && head
                .trim()
                .contains(|letter: char| !letter.is_ascii_digit())
        {
            content = list.trim_start();
        }
        is_bracketed |= rows.is_empty() && content.starts_with(['[', '{', '(']);
        let words = content
            .split(|letter: char| letter.is_whitespace() || ",;|:=→↦[]{}()".contains(letter));
        let mut words = words
            .flat_map(|word| word.split("->"))
            .filter(|word| !word.is_empty())
            .peekable();
        // A label such as `S(x)` stands before the rows of a table of two lines.
        while rows.len() < 2
            && words
                .next_if(|word| {
                    matches!(*word, "x" | "X" | "S" | "i" | "P" | "y")
                        || *word == "f" && content.starts_with("f(")
                })
                .is_some()
        {}
        let row: Vec<Word<'_>> = words
            .take(limits::ROWS + 1)
            .map(|text| is_number(text).then_some(Word { line, text }))
            .collect::<Option<_>>()?;
        count += row.len();
        // The lines of a long table of bits need not all be looked at.
        let is_table = !is_bracketed && rows.len() == 64 && rows.iter().flatten().all(is_bits);
        if is_table {
            return None;
        }
        if count > 2 * limits::ROWS {
            break;
        }
        rows.extend((!row.is_empty()).then_some(row));
    }
    Some((rows, is_bracketed))
}

/// The values, where the text is a list and not a table of bits or a formula.
fn list(text: &str) -> Option<List<'_>> {
    let (mut rows, is_bracketed) = numbers(text)?;
    let firsts: Vec<Word<'_>> = rows.iter().map(|row| row[0]).collect();
    let is_one_line = rows.len() == 1;
    let (words, is_indexed) = match &rows[..] {
        [inputs, values] if !is_bracketed && inputs.len() == values.len() && count_up(inputs) => {
            (rows.pop()?, true)
        }
        _ if !is_bracketed && rows.iter().all(|row| row.len() == 2) && count_up(&firsts) => {
            (rows.iter().map(|row| row[1]).collect(), false)
        }
        _ => (rows.concat(), false),
    };
    let beyond_bits = words.iter().filter(|word| !is_bits(word)).count();
    let has_digit = |range: std::ops::RangeInclusive<char>| {
        words.iter().any(|word| {
            word.text.starts_with(|first| range.contains(&first)) || word.text.starts_with("0x")
        })
    };
    let is_column = firsts.len() == words.len();
    // A table's numbering or its one column of numbers is less than two fifths of it.
    let is_mostly_numbers =
        5 * beyond_bits >= 2 * words.len() || beyond_bits > 0 && (is_one_line || is_column);
    let has_large_digit = words
        .iter()
        .any(|word| word.text.contains(|digit| ('2'..='9').contains(&digit)));
    let is_list = words.len() > 1
        && has_digit('0'..='9')
        && (is_bracketed || is_indexed || is_mostly_numbers && has_large_digit);
    is_list.then_some(List {
        words,
        is_bracketed,
    })
}

pub fn is_list(text: &str) -> bool {
    list(text).is_some()
}

pub fn read(text: &str, remarks: &mut Remarks) -> Result<Pla> {
    let List {
        words,
        is_bracketed,
    } = list(text).expect("the format was chosen by this test");
    let (first, last) = (words[0], words[words.len() - 1]);
    if words.len() > limits::ROWS {
        return Err(over_limit(last.line, limits::ROWS, "values"));
    }
    if !words.len().is_power_of_two() {
        let message = format!(
            "a list needs one value for each input, so 2, 4, 8, 16, … of them; this one has {}",
            words.len()
        );
        return Err(remarks.fatal(last.line, last.text, message));
    }
    let bare = || words.iter().filter(|word| digits(word.text).1.is_none());
    let is_binary = is_bracketed
        && words
            .iter()
            .all(|word| is_bits(word) && word.text.len() == first.text.len());
    let base = match bare().any(|word| {
        word.text
            .contains(|digit: char| digit.is_ascii_alphabetic())
    }) {
        true => 16,
        false if is_binary => 2,
        false => 10,
    };
    let mut values = Vec::with_capacity(words.len());
    for word in &words {
        let (digits, named) = digits(word.text);
        let value = u64::from_str_radix(digits, named.unwrap_or(base));
        values.push(
            value
                .map_err(|_| remarks.fatal(word.line, word.text, "a value has at most 64 bits"))?,
        );
    }
    let (least, most) = values.iter().fold((u64::MAX, 0), |(least, most), &value| {
        (least.min(value), most.max(value))
    });
    if (least, most) == (1, values.len() as u64) {
        remarks.warn(
            first.line,
            first.text,
            format!(
                "the values run from 1 to {most}, which takes one more output than 0 to {} would",
                most - 1
            ),
        );
        let lowered = words.iter().zip(&values).map(|(word, value)| {
            super::Edit::replace(word.line, word.text, (value - 1).to_string())
        });
        remarks.offer("Count from 0", lowered);
    }
    let outputs = if is_binary {
        first.text.len()
    } else {
        most.max(1).ilog2() as usize + 1
    };
    if outputs > 64 {
        return Err(remarks.fatal(first.line, first.text, "a value has at most 64 bits"));
    }
    let inputs = numbered_names("x", words.len().ilog2() as usize);
    let patterns = values
        .iter()
        .map(|&value| (Bits::from_number(outputs, value), 0));
    Ok(truth_table(inputs, numbered_names("y", outputs), patterns))
}
