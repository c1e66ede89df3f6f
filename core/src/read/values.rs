//! A list of values: f(0), f(1), … in decimal or hex, as S-boxes and permutations are given.
//!
//! The list may stand in brackets after a name, after its width, under a row of the inputs 0, 1, 2, …,
//! or in pairs of an input and its value.

use super::table::{is_rule, truth_table};
use super::{Ambiguity, Edit, Remarks, Span, check_limit, lines};
use crate::function::pla::{Pla, numbered_names};
use crate::{Bits, Result, limits};

const TOO_WIDE: &str = "a value has at most 64 bits";

struct List<'a> {
    words: Vec<Span<'a>>,
    is_bracketed: bool,
    /// Why the words cannot be taken for the values in turn.
    fault: Option<(Span<'a>, &'static str)>,
}

/// The numbers of a text, and the signs between them.
#[derive(Default)]
struct Numbers<'a> {
    rows: Vec<Vec<Span<'a>>>,
    is_bracketed: bool,
    /// The closing brackets that follow a number.
    groups: usize,
    /// Whether a bracket closes around others.
    is_nested: bool,
    /// The arrows and colons.
    arrows: usize,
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

fn is_bits(word: &Span<'_>) -> bool {
    word.text.bytes().all(|digit| matches!(digit, b'0' | b'1'))
}

/// Whether the words are 0, 1, 2, … in decimal or in hex.
fn count_up(words: &[Span<'_>]) -> bool {
    let counts = |base| {
        words
            .iter()
            .zip(0..)
            .all(|(word, number)| u64::from_str_radix(digits(word.text).0, base) == Ok(number))
    };
    words.len() > 2 && (counts(10) || counts(16))
}

/// The line without the `S =` before a list, or the `f` of `f(2) = 3`.
fn without_name(content: &str, is_first: bool) -> &str {
    let is_in_name = |letter: char| letter.is_alphanumeric() || "_.".contains(letter);
    let Some((head, list)) = content.split_once('=') else {
        return content;
    };
    let (list, argument) = (
        list.trim_start(),
        head.trim_start_matches(is_in_name).trim_end(),
    );
    // As in `np.array([…])`.
    let call = list.trim_start_matches(is_in_name);
    if is_number(list.trim_end_matches([',', ';'])) && argument.starts_with(['(', '[']) {
        content.trim_start_matches(is_in_name)
    } else if !is_first || head.trim().bytes().all(|digit| digit.is_ascii_digit()) {
        content
    } else if call.starts_with("([") {
        call[1..].trim_end_matches(')')
    } else {
        list
    }
}

/// The numbers of each line, if the text has nothing else but a label or a head on a line.
fn numbers(text: &str) -> Option<Numbers<'_>> {
    let (mut found, mut count, mut last_sign) = (Numbers::default(), 0, ' ');
    let rows = &mut found.rows;
    for line in lines(text).filter(|line| !is_rule(line.content())) {
        let content = without_name(line.content(), rows.is_empty());
        // The brackets of `f(2) = 3` hold no list.
        let is_call = content.contains('=') && content.starts_with(['[', '(']);
        found.is_bracketed |= rows.is_empty() && content.starts_with(['[', '{', '(']) && !is_call;
        let words = content
            .split(|letter: char| letter.is_whitespace() || ",;|:=→↦[]{}()".contains(letter));
        let mut words = words
            .flat_map(|word| word.split("->"))
            .filter(|word| !word.is_empty())
            .peekable();
        // A label such as `S(x)` stands before the rows of a table of two lines.
        let is_label = |word: &&str| {
            matches!(*word, "x" | "X" | "S" | "i" | "P" | "y")
                || *word == "f" && content.starts_with("f(")
        };
        while rows.len() < 2 && words.next_if(is_label).is_some() {}
        let row: Vec<Span<'_>> = words
            .take(limits::ROWS + 1)
            .map(|text| is_number(text).then_some(Span { line, text }))
            .collect::<Option<_>>()?;
        count += row.len();
        for sign in content
            .chars()
            .filter(|sign| !sign.is_whitespace() && *sign != ',')
        {
            found.arrows += usize::from(":=>→↦".contains(sign));
            if ")]}".contains(sign) && found.is_bracketed && !is_call {
                found.groups += usize::from(last_sign.is_ascii_hexdigit());
                found.is_nested |= ")]}".contains(last_sign);
            }
            last_sign = sign;
        }
        // The lines of a long table of bits need not all be looked at.
        let is_table =
            !found.is_bracketed && rows.len() == 64 && rows.iter().flatten().all(is_bits);
        if is_table {
            return None;
        }
        if count > 2 * limits::ROWS {
            break;
        }
        rows.extend((!row.is_empty()).then_some(row));
    }
    Some(found)
}

/// The values of pairs of an input and its value, in the order of the inputs.
fn paired<'a>(words: &[Span<'a>]) -> Option<Vec<Span<'a>>> {
    [10, 16].into_iter().find_map(|base| {
        let mut values = vec![None; words.len() / 2];
        for pair in words.chunks(2) {
            let (digits, named) = digits(pair[0].text);
            let input = u32::from_str_radix(digits, named.unwrap_or(base)).ok()?;
            *values.get_mut(input as usize)? = Some(pair[1]);
        }
        values.into_iter().collect()
    })
}

fn has_digit(text: &str, value: u32) -> bool {
    text.chars().any(|digit| digit.to_digit(16) == Some(value))
}

/// Whether the hex digits are those of an S-box on three or four bits.
fn is_permutation(text: &str) -> bool {
    matches!(text.len(), 8 | 16) && (0..text.len() as u32).all(|value| has_digit(text, value))
}

/// Equally long words whose digits together are a permutation.
fn grouped_digits(words: &[Span<'_>]) -> Option<Ambiguity> {
    let groups = || words.iter().map(|word| digits(word.text).0);
    let size = groups().next()?.len();
    let is_grouped = size > 1 && words.len() <= 8 && groups().all(|group| group.len() == size);
    if !is_grouped || !is_permutation(&groups().collect::<String>()) {
        return None;
    }
    let parted = words.iter().zip(groups()).map(|(word, group)| {
        let each: Vec<String> = group.chars().map(String::from).collect();
        Edit::replace(word, each.join(" "))
    });
    let message = format!(
        "this is read as {} values, but its digits are a permutation; for that S-box, put spaces between them",
        words.len()
    );
    Some(Ambiguity::new(words[0], message).or("Each digit is a value", parted))
}

/// One word of hex digits. It is an S-box if it has each value once, and else may as well be a
/// truth table.
fn packed(word: Span<'_>, is_named: bool) -> Option<List<'_>> {
    let (text, base) = digits(word.text);
    let (has, is_permutation) = (|value| has_digit(text, value), is_permutation(text));
    // `a0b1a1b0` is a product, and `0x10` a row.
    let is_hex = (5..16).any(has)
        && (0..10).any(has)
        && (base.is_some() || text.len() >= 16 || text.len() >= 8 && !is_named);
    let fault = "one word of hex digits may be an S-box or a truth table; put spaces between the values, or write the table in bits";
    (is_permutation || is_hex).then(|| List {
        words: (0..text.len().min(16))
            .map(|at| word.line.span(&text[at..=at]))
            .collect(),
        is_bracketed: false,
        fault: (!is_permutation).then_some((word, fault)),
    })
}

/// The values, where the text is a list and not a table of bits or a formula.
fn list(text: &str) -> Option<List<'_>> {
    let Numbers {
        rows,
        is_bracketed,
        groups,
        is_nested,
        arrows,
    } = numbers(text)?;
    let (mut words, mut is_indexed, mut fault) = (rows.concat(), false, None);
    let (first, count) = (*words.first()?, words.len());
    let (is_one_line, is_column) = (rows.len() == 1, rows.len() == count);
    let are_bits = words.iter().all(is_bits);
    let are_pairs = count == 2 * arrows && count > 2
        || count > 4
            && (count == 2 * groups && is_nested
                || !is_bracketed && rows.iter().all(|row| row.len() == 2));
    match &rows[..] {
        _ if count == 1 => return packed(first, first.line.content().contains('=')),
        // Rows of a table, such as `(0, 1) -> 1`.
        _ if are_bits && !is_one_line && groups > 1 => return None,
        // A table whose outputs are not in binary.
        [_, _, _, ..]
            if !is_bracketed && rows.iter().all(|row| row.len() > 1 && is_bits(&row[0])) =>
        {
            return None;
        }
        [inputs, values] if !is_bracketed && inputs.len() == values.len() && count_up(inputs) => {
            (words, is_indexed) = (values.clone(), true);
        }
        _ if are_pairs => match paired(&words) {
            Some(values) => (words, is_indexed) = (values, count > 4),
            None => {
                fault = Some(
                    "these are pairs of an input and its value, but the inputs are not 0, 1, 2, … once each",
                )
            }
        },
        _ if groups > 1 && (are_bits || !is_nested) => {
            fault = Some(
                "cycles and several lists are not read; give one list of values, or a table with one row a line",
            );
        }
        _ => {}
    }
    let beyond_bits = words.iter().filter(|word| !is_bits(word)).count();
    let starts_with_digit =
        |word: &Span<'_>| word.text.starts_with(|first: char| first.is_ascii_digit());
    // In a table, the row numbers or one column of numbers make up less than two fifths of the words.
    let is_mostly_numbers =
        5 * beyond_bits >= 2 * words.len() || beyond_bits > 0 && (is_one_line || is_column);
    let has_large_digit = words.iter().any(|word| {
        word.text.contains(|digit| ('2'..='9').contains(&digit)) || word.text.starts_with("0b")
    });
    let follows_width = matches!(&rows[..], [width, values] if width.len() == 1 && values.len() > 2
        && values.len().is_power_of_two() && first.text.parse() == Ok(values.len().ilog2()));
    let is_list = words.len() > 1
        && words.iter().any(starts_with_digit)
        && (is_bracketed || is_indexed || follows_width || is_mostly_numbers && has_large_digit);
    is_list.then_some(List {
        words,
        is_bracketed,
        fault: fault.map(|fault| (first, fault)),
    })
}

/// Takes out the number of inputs, and perhaps of outputs, where they stand before just so many values.
fn take_sizes(words: &mut Vec<Span<'_>>, remarks: &mut Remarks) -> Vec<usize> {
    let sizes = words
        .iter()
        .take(2)
        .map_while(|word| word.text.parse().ok());
    let mut sizes: Vec<usize> = sizes.collect();
    let values = sizes.first().filter(|inputs| (1..32).contains(*inputs));
    let extra = values.and_then(|inputs| words.len().checked_sub(1 << inputs));
    let Some(extra) = extra.filter(|&extra| extra <= sizes.len() && !words.len().is_power_of_two())
    else {
        return Vec::new();
    };
    // On the line of the values, it may as well be one value too many.
    if words[extra - 1].line.number == words[extra].line.number {
        let what = ["the first number is", "the first two numbers are"][extra - 1];
        let message = format!(
            "{what} read as the list's width, and not among its values; on a line above them, that gets no warning"
        );
        remarks.warn(words[0], message);
    }
    words.drain(..extra);
    sizes.truncate(extra);
    sizes
}

pub fn is_list(text: &str) -> bool {
    list(text).is_some()
}

pub fn read(text: &str, remarks: &mut Remarks) -> Result<Pla> {
    let List {
        mut words,
        is_bracketed,
        fault,
    } = list(text).expect("the format was chosen by this test");
    if let Some((word, fault)) = fault {
        return Err(remarks.fatal(word, fault));
    }
    let sizes = take_sizes(&mut words, remarks);
    // In a list in hex, `0b1` is a number like any other.
    let is_marked = |word: &Span<'_>| {
        word.text.len() > 2
            && word.text.starts_with("0b")
            && word.text[2..].bytes().all(|digit| digit <= b'1')
    };
    let is_marked_binary = words.iter().all(is_marked);
    if is_marked_binary {
        words
            .iter_mut()
            .for_each(|word| word.text = &word.text[2..]);
    }
    let (first, last) = (words[0], words[words.len() - 1]);
    check_limit(last.line, words.len(), limits::ROWS, "values")?;
    if !words.len().is_power_of_two() {
        let message = format!(
            "a list needs one value for each input, so 2, 4, 8, 16, … of them; this one has {}",
            words.len()
        );
        return Err(remarks.fatal(last, message));
    }
    remarks.ambiguities.extend(grouped_digits(&words));
    let bare = || words.iter().filter(|word| digits(word.text).1.is_none());
    let are_equally_long = words.iter().all(|word| word.text.len() == first.text.len());
    let is_binary = (is_bracketed || is_marked_binary || !sizes.is_empty())
        && are_equally_long
        && words.iter().all(is_bits);
    let is_letter = |digit: char| digit.is_ascii_alphabetic();
    let base = match bare().any(|word| word.text.contains(is_letter)) {
        true => 16,
        false if is_binary || is_marked_binary => 2,
        false => 10,
    };
    let mut values = Vec::with_capacity(words.len());
    for word in &words {
        let (digits, named) = digits(word.text);
        let value = u64::from_str_radix(digits, named.unwrap_or(base));
        values.push(value.map_err(|_| remarks.fatal(word, TOO_WIDE))?);
    }
    let (least, most) = values.iter().fold((u64::MAX, 0), |(least, most), &value| {
        (least.min(value), most.max(value))
    });
    if (least, most) == (1, values.len() as u64) {
        let cause = format!(
            "the values run from 1 to {most}, which takes one more output than 0 to {} would",
            most - 1
        );
        let lowered = (words.iter().zip(&values))
            .map(|(word, value)| Edit::replace(word, (value - 1).to_string()));
        let ambiguity = Ambiguity::new(first, cause).or("Count from 0", lowered);
        remarks.ambiguities.push(ambiguity);
    }
    // A list in hex may lack the letters by chance, but not its equal widths.
    if base == 10 && are_equally_long {
        let marked = bare().map(|word| Edit::before(word, "0x"));
        let ambiguity = Ambiguity::quiet(first.line).or("The values are hex", marked);
        remarks.ambiguities.push(ambiguity);
    }
    let outputs = if is_binary {
        first.text.len()
    } else {
        most.max(1).ilog2() as usize + 1
    };
    let outputs = match sizes[..] {
        [_, stated] if stated < outputs => {
            let message = format!(
                "the values have {outputs} bits, but the list starts with {stated} for the number of outputs"
            );
            return Err(remarks.fatal(first, message));
        }
        [_, stated] => stated,
        _ => outputs,
    };
    if outputs > 64 {
        return Err(remarks.fatal(first, TOO_WIDE));
    }
    let inputs = numbered_names("x", words.len().ilog2() as usize);
    let patterns = values
        .iter()
        .map(|&value| (Bits::from_number(outputs, value), 0));
    Ok(truth_table(inputs, numbered_names("y", outputs), patterns))
}
