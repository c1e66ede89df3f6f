//! Reads a link to the Quirk simulator, as we export it. After `#circuit=` stands JSON, perhaps
//! percent-encoded, with a list of symbols for each column: `{"cols":[["•",1,"X"],["X","◦"]]}`.
//!
//! The controls of a column apply to each gate in it, and `1` is an empty place.

use super::builder::Builder;
use super::gates::{self, GateType};
use super::operand;
use super::quantum::QuantumGate;
use crate::Result;
use crate::read::{Line, Remarks, Span, first_line, is_blank, offset_in, shortened};

const MARK: &str = "#circuit=";

/// Quirk's symbols for the gates on one line, and our names for them with any number of controls.
const GATES: [(&str, &str); 10] = [
    ("X", "toffoli"),
    ("H", "mch"),
    ("Y", "mcy"),
    ("Z", "mcz"),
    ("Z^½", "mcs"),
    ("Z^-½", "mcsdg"),
    ("Z^¼", "mct"),
    ("Z^-¼", "mctdg"),
    ("X^½", "mcsx"),
    ("X^-½", "mcsxdg"),
];

/// Where the JSON starts, if the line is a link or the JSON alone.
fn json_in(line: Line<'_>) -> Option<&str> {
    let text = line.text.trim_start_matches(is_blank);
    if text
        .strip_prefix('{')
        .is_some_and(|rest| rest.trim_start().starts_with("\"cols\""))
    {
        return Some(text);
    }
    let (address, json) = text.split_once(MARK)?;
    (address.contains("uirk") && !address.contains(is_blank)).then_some(json)
}

pub fn is_link(line: Line<'_>) -> bool {
    json_in(line).is_some()
}

fn percent_decoded(text: &str) -> String {
    let (mut bytes, mut pieces) = (Vec::new(), text.split('%'));
    bytes.extend(pieces.next().unwrap_or_default().bytes());
    for piece in pieces {
        match piece
            .get(..2)
            .and_then(|digits| u8::from_str_radix(digits, 16).ok())
        {
            Some(byte) => bytes.extend([byte].into_iter().chain(piece[2..].bytes())),
            None => bytes.extend([b'%'].into_iter().chain(piece.bytes())),
        }
    }
    String::from_utf8_lossy(&bytes).into()
}

/// The JSON that is still to be read. An error says what is wrong with it.
struct Json<'a>(&'a str);

type Parsed<T> = std::result::Result<T, String>;

impl<'a> Json<'a> {
    fn take(&mut self, sign: &str) -> bool {
        self.0 = self.0.trim_start_matches(is_blank);
        self.0
            .strip_prefix(sign)
            .map(|rest| self.0 = rest)
            .is_some()
    }

    fn unexpected(&self, wanted: &str) -> String {
        match self.0 {
            "" => format!("the link is cut off where {wanted} is expected"),
            rest => format!(
                "in the link, {wanted} is expected before {}",
                shortened(rest)
            ),
        }
    }

    fn expect(&mut self, sign: &str) -> Parsed<()> {
        self.take(sign)
            .then_some(())
            .ok_or_else(|| self.unexpected(sign))
    }

    fn string(&mut self) -> Parsed<String> {
        self.expect("\"")?;
        let text;
        (text, self.0) = self
            .0
            .split_once('"')
            .ok_or_else(|| Json("").unexpected("\""))?;
        let mut pieces = text.split("\\u");
        let mut string = String::from(pieces.next().unwrap_or_default());
        for piece in pieces {
            let code = piece
                .get(..4)
                .and_then(|digits| u32::from_str_radix(digits, 16).ok());
            string.push(
                code.and_then(char::from_u32)
                    .unwrap_or(char::REPLACEMENT_CHARACTER),
            );
            string += piece.get(4..).unwrap_or_default();
        }
        Ok(string)
    }

    /// Whether the list has another item, before which this takes the `[` or the comma.
    fn has_item(&mut self, is_first: bool) -> Parsed<bool> {
        if is_first {
            self.expect("[")?;
        }
        let has_item = !self.take("]");
        if has_item && !is_first {
            self.expect(",")?;
        }
        Ok(has_item)
    }

    /// The next column's symbols with their lines, and its height.
    fn column(&mut self) -> Parsed<(Vec<(usize, String)>, usize)> {
        let (mut symbols, mut height) = (Vec::new(), 0);
        while height <= crate::limits::CIRCUIT_LINES && self.has_item(height == 0)? {
            if self.take("{") {
                return Err("in the link, a gate with a parameter is not read".into());
            } else if !self.take("1") {
                symbols.push((height, self.string()?));
            }
            height += 1;
        }
        Ok((symbols, height))
    }

    fn refuse_key(key: &str) -> String {
        let what = match key {
            "init" => "gives the qubits other starts than |0>",
            "gates" => "defines custom gates",
            _ => "is unknown",
        };
        format!("the link's part \"{key}\" {what}, and is not read")
    }

    fn end(&mut self) -> Parsed<()> {
        if self.take(",") {
            return Err(Self::refuse_key(&self.string()?));
        }
        self.expect("}")?;
        let is_over = self.take("") && self.0.is_empty();
        is_over
            .then_some(())
            .ok_or_else(|| self.unexpected("the end"))
    }
}

fn line_name(line: usize) -> String {
    format!("q[{line}]")
}

fn add_column(
    builder: &mut Builder,
    (place, number): (Span<'_>, usize),
    symbols: &[(usize, String)],
    remarks: &mut Remarks,
) -> Result<()> {
    let (mut controls, mut swapped, mut gates) = (Vec::new(), Vec::new(), Vec::new());
    let refuse = |remarks: &mut Remarks, why: &str| {
        remarks.fatal(place, format!("in column {number} of the link, {why}"))
    };
    for (line, symbol) in symbols {
        match &**symbol {
            "•" | "◦" => controls.push((*line, symbol == "•")),
            "Swap" => swapped.push(*line),
            // A spacer.
            "…" => {}
            _ => match GATES.iter().find(|gate| gate.0 == symbol) {
                Some(&(_, name)) => gates.push((name, vec![*line])),
                None => {
                    return Err(refuse(
                        remarks,
                        &format!("the gate \"{}\" is not read", shortened(symbol)),
                    ));
                }
            },
        }
    }
    match swapped.len() {
        0 => {}
        2 => gates.push(("fredkin", swapped)),
        count => {
            return Err(refuse(
                remarks,
                &format!("Swap stands on {count} lines, but takes two"),
            ));
        }
    }
    for (name, targets) in gates {
        let targets = targets.into_iter().map(|line| (line, true));
        let operands = controls.iter().copied().chain(targets);
        let words = Vec::from_iter(operands.map(|(line, value)| operand(&line_name(line), value)));
        let words = words.iter().map(String::as_str);
        // Here mct is a T gate with controls, and no Toffoli gate.
        match QuantumGate::named(name, 0) {
            Some(gate) => builder.add_quantum_gate(place, gate, words, remarks)?,
            None => {
                let gate = gates::built_in(name).expect("the table has only known gates");
                builder.add_gate(place, GateType::BuiltIn(gate), words, remarks)?;
            }
        }
    }
    Ok(())
}

pub fn read(text: &str, remarks: &mut Remarks) -> Result<Builder> {
    let line = first_line(text);
    let start = json_in(line).expect("the format was chosen by this test");
    let place = line.span(start);
    let rest =
        text[offset_in(text, start)..].trim_end_matches(|letter| is_blank(letter) || letter == '`');
    let (decoded, mut builder) = (percent_decoded(rest), Builder::new());
    let mut json = Json(&decoded);
    let mut start = || {
        json.expect("{")?;
        match &*json.string()? {
            "cols" => json.expect(":"),
            key => Err(Json::refuse_key(key)),
        }
    };
    start().map_err(|why| remarks.fatal(place, why))?;
    let mut number = 0;
    while json
        .has_item(number == 0)
        .map_err(|why| remarks.fatal(place, why))?
    {
        number += 1;
        let (symbols, height) = json.column().map_err(|why| remarks.fatal(place, why))?;
        for new in builder.wires.len()..height {
            builder.line_or_new(line, &line_name(new))?;
        }
        add_column(&mut builder, (place, number), &symbols, remarks)?;
    }
    json.end().map_err(|why| remarks.fatal(place, why))?;
    Ok(builder)
}
