//! Texts that are not read, but named for what they are, with a fix where there is one.

use super::{Ambiguity, Edit, Line, content_lines};

/// Only so many lines are searched for a sign, and no longer list is fixed.
const MOST_LINES: usize = 1024;
/// Nor are lines that have more bytes together.
const MOST_BYTES: usize = 1 << 21;
const OPENING: [char; 3] = ['[', '(', '{'];
const QUOTES: [char; 2] = ['"', '\''];

/// What to do about a line that starts with the word `first`, if that is the sign of such a format.
pub fn advice(first: &str, rest: &str) -> Option<&'static str> {
    let rest = rest.to_ascii_lowercase();
    let word = |at: usize| rest.split_whitespace().nth(at).unwrap_or_default();
    Some(match &*first.to_ascii_lowercase() {
        "p" if matches!(word(0), "wcnf" | "dnf") => {
            "of DIMACS, only p cnf is read; write this as a formula, such as a & !b | !a & b"
        }
        "library" if word(0).ends_with(';') => VHDL,
        "entity" if word(1) == "is" => VHDL,
        "architecture" if word(1) == "of" => VHDL,
        "<?xml" => "this is XML, which is not read; from Logisim, export the circuit's truth table",
        "(edif" => "this is EDIF, which is not read; convert it to BLIF or Verilog",
        "0" | "1" if rest.starts_with('&') && rest.contains("\\\\") => LATEX_TABLE,
        start if start.starts_with("\\begin{tabular") => LATEX_TABLE,
        _ if first.contains(['\\', '/']) && rest.ends_with("00 01 11 10") => {
            "this is a Karnaugh map, which is not read; list its cells, as in f(a, b, c) = Σm(1, 3) + d(7)"
        }
        _ => return None,
    })
}

const LATEX_TABLE: &str =
    "this is a LaTeX table, which is not read; write its rows without & and \\\\, as in 0 1 | 1";
pub const VHDL: &str = "this is VHDL, which is not read; write its assignments as formulas, such as y = a and b, or convert it to Verilog";

fn first_lines(text: &str) -> Vec<Line<'_>> {
    let lines: Vec<Line<'_>> = content_lines(text).take(MOST_LINES + 1).collect();
    let size: usize = lines.iter().map(|line| line.text.len()).sum();
    if size > MOST_BYTES { Vec::new() } else { lines }
}

/// Puts a list of values in the place of these lines.
fn as_list(lines: &[Line<'_>], values: &[String]) -> Vec<Edit> {
    let mut list = format!("[{}]", values.join(", "));
    let replaced = |&line: &Line<'_>| Edit::replace(line, std::mem::take(&mut list));
    lines.iter().map(replaced).collect()
}

/// A text that was copied from a program.
pub fn code(text: &str) -> Option<Ambiguity> {
    let lines = first_lines(text);
    lines.first()?;
    python(&lines)
        .or_else(|| quoted(&lines))
        .or_else(|| bristol(&lines))
}

fn python(lines: &[Line<'_>]) -> Option<Ambiguity> {
    let (at, head) = lines
        .iter()
        .enumerate()
        .find_map(|(at, line)| Some((at, line.content().strip_prefix("def ")?)))?;
    let (name, rest) = head.split_once('(')?;
    let (arguments, _) = rest.split_once(')').filter(|(_, end)| end.contains(':'))?;
    let ambiguity = Ambiguity::new(
        lines[at],
        "this is a Python function, which is not read; give what it returns as a formula, as in f = (a or b) and not c",
    );
    let returned = lines
        .get(1)
        .and_then(|line| line.content().split_at_checked("return".len()));
    let (Some(("return", _)), [first, second]) = (returned, lines) else {
        return Some(ambiguity);
    };
    let names: Vec<&str> = arguments
        .split(',')
        .filter_map(|argument| argument.split([':', '=']).next())
        .map(str::trim)
        .collect();
    let keyword = second.span(&second.content()[.."return".len()]);
    let edits = [
        Edit::replace(*first, format!("inputs {}", names.join(" "))),
        Edit::replace(keyword, format!("{name} =")),
    ];
    Some(ambiguity.or("Make it a formula", edits))
}

/// One string, or one list of strings, perhaps after a name. The quoted cells of a table are neither.
fn quoted(lines: &[Line<'_>]) -> Option<Ambiguity> {
    let first = lines[0].content();
    let is_name = |head: &str| !head.contains(QUOTES);
    let value = first
        .split_once('=')
        .filter(|(head, _)| is_name(head))
        .map_or(first, |(_, value)| value.trim_start());
    let brackets = lines
        .iter()
        .flat_map(|line| line.content().matches(OPENING));
    let is_list = value.strip_prefix(OPENING).is_some_and(|rest| {
        brackets.count() == 1 && (rest.is_empty() || rest.trim_start().starts_with(QUOTES))
    });
    let inner = value
        .trim_end_matches(';')
        .strip_prefix(QUOTES)
        .and_then(|rest| rest.strip_suffix(&value[..1]));
    let is_string = lines.len() == 1 && inner.is_some_and(|inner| !inner.contains(&value[..1]));
    let strings: Vec<&str> = lines
        .iter()
        .flat_map(|line| line.content().split(QUOTES).skip(1).step_by(2))
        .collect();
    let is_bits = |string: &&str| {
        string.len() == strings[0].len() && string.bytes().all(|digit| b"01".contains(&digit))
    };
    let are_bits = !strings.is_empty() && strings.iter().all(is_bits);
    if is_string && !are_bits {
        let (inner, line) = (inner?, lines[0]);
        let ends = [&value[..1], &value[1 + inner.len()..][..1]]
            .map(|quote| Edit::replace(line.span(quote), ""));
        return Some(
            Ambiguity::new(
                lines[0],
                "a text in quotes is not read; leave the quotes out",
            )
            .or("Remove the quotes", ends),
        );
    }
    if !are_bits || !is_list && !is_string {
        return None;
    }
    let mut ambiguity = Ambiguity::new(
        lines[0],
        "strings in quotes may be the values in turn, or each the column of an output; give a list of values without quotes, as in [00, 01, 01, 10]",
    );
    let is_size = |size: usize| size > 1 && size.is_power_of_two() && lines.len() <= MOST_LINES;
    if is_size(strings.len()) {
        let values: Vec<String> = strings.iter().map(|&string| string.into()).collect();
        ambiguity = ambiguity.or("Each string is a value", as_list(lines, &values));
    }
    if is_size(strings[0].len()) {
        let value = |at| strings.iter().map(|string| &string[at..=at]).collect();
        let values: Vec<String> = (0..strings[0].len()).map(value).collect();
        ambiguity = ambiguity.or("Each string is an output", as_list(lines, &values));
    }
    Some(ambiguity)
}

/// After the sizes come gates such as `2 1 0 1 3 AND`: how many wires go in and out, those, and the kind.
fn bristol(lines: &[Line<'_>]) -> Option<Ambiguity> {
    let is_gate = |line: &Line<'_>| {
        let words: Vec<&str> = line.content().split_whitespace().take(7).collect();
        matches!(
            words[..],
            ["2", "1", _, _, _, "AND" | "XOR"] | ["1", "1", _, _, "INV"]
        )
    };
    let has_sizes = lines[0]
        .content()
        .split_whitespace()
        .take(3)
        .map(|word| word.parse::<u64>().is_ok())
        .eq([true; 2]);
    (has_sizes && lines.iter().take(4).any(is_gate)).then(|| {
        Ambiguity::new(lines[0], "this is a netlist in the Bristol format, which is not read; write its gates as formulas, as in w3 = w0 & w1")
    })
}

/// Bits that are refused as a table: the column of an output alone, or a permutation matrix.
pub fn other_bits(text: &str) -> Option<Ambiguity> {
    let lines = first_lines(text);
    let bits = |line: &Line<'_>| {
        let signs = line
            .content()
            .chars()
            .filter(|sign| !sign.is_whitespace() && *sign != ',');
        signs
            .map(|sign| Some(sign.to_digit(2)? == 1))
            .collect::<Option<Vec<bool>>>()
    };
    let rows: Vec<Vec<bool>> = lines.iter().map(bits).collect::<Option<_>>()?;
    let (height, width) = (rows.len(), rows.first()?.len());
    if !(height * width).is_power_of_two() || rows.iter().any(|row| row.len() != width) {
        return None;
    }
    // A short line is more likely the first row of a table that is being typed.
    let is_column = height == 1 && width >= 8 || width == 1 && height >= 4;
    let has_one_bit = |row: &Vec<bool>| row.iter().filter(|&&bit| bit).count() == 1;
    let (what, values): (_, Vec<String>) = if is_column {
        let digits = rows.iter().flatten().map(|&bit| u8::from(bit).to_string());
        ("the column of one output", digits.collect())
    } else if height == width && width >= 4 && rows.iter().all(has_one_bit) {
        let value = |column: usize| Some(rows.iter().position(|row| row[column])?.to_string());
        let values = (0..width).map(value).collect::<Option<_>>()?;
        ("a permutation matrix", values)
    } else {
        return None;
    };
    let message = format!(
        "this looks like {what}; give it as a list of values in brackets, or if it is a table, put a | after its inputs"
    );
    Some(
        Ambiguity::new(lines[0], &message).or("Make it a list of values", as_list(&lines, &values)),
    )
}
