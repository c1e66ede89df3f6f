//! Bytes to text. A byte-order mark names the encoding; without one, zero bytes give away
//! UTF-16, and what is not UTF-8 is taken as Windows-1252, which includes Latin-1.

use crate::{Error, Result, limits};
use std::borrow::Cow;

/// Windows-1252 from 0x80 to 0x9F, the only bytes where it differs from Latin-1.
const WINDOWS_1252: [char; 32] = [
    '€', '�', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '�', 'Ž', '�', '�', '‘', '’',
    '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '�', 'ž', 'Ÿ',
];

const UNICODE_LINE_ENDS: [char; 3] = ['\u{85}', '\u{2028}', '\u{2029}'];

/// How many bytes at the start of a file are searched for control characters.
const SEARCHED_BYTES: usize = 8192;
/// A text may hold a stray control character, but so many give away a binary file.
const BINARY_CONTROLS: usize = 3;

/// The text of a file, without its byte-order mark. Binary AIGER becomes AIGER's text form.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>> {
    if bytes.len() > limits::BYTES {
        let most = limits::BYTES >> 20;
        return Err(Error::Limit(format!("the limit is {most} MiB of text")));
    }
    let text: Cow<'_, str> = match bytes {
        [b'a', b'i', b'g', b' ', b'0'..=b'9', ..] => super::netlist::aiger::to_text(bytes)?.into(),
        [0xFF, 0xFE, 0, 0, rest @ ..] => utf32(rest, u32::from_le_bytes).into(),
        [0, 0, 0xFE, 0xFF, rest @ ..] => utf32(rest, u32::from_be_bytes).into(),
        [0xFF, 0xFE, rest @ ..] | rest @ [1..=255, 0, _, 0, ..] => {
            utf16(rest, u16::from_le_bytes).into()
        }
        [0xFE, 0xFF, rest @ ..] | rest @ [0, 1..=255, 0, _, ..] => {
            utf16(rest, u16::from_be_bytes).into()
        }
        [0xEF, 0xBB, 0xBF, rest @ ..] => String::from_utf8_lossy(rest),
        [b'P', b'K', 3, 4, ..] | [0x1F, 0x8B, ..] | [b'%', b'P', b'D', b'F', b'-', ..] => {
            let advice = "this is a PDF, an office document or an archive; save the table as plain text or CSV";
            return Err(Error::Invalid(advice.into()));
        }
        _ => str::from_utf8(bytes).map_or_else(|_| windows_1252(bytes).into(), Cow::from),
    };
    if is_binary(bytes, &text) {
        let advice = "this is a picture or another binary file, and not text; open a table, formulas or a netlist";
        return Err(Error::Invalid(advice.into()));
    }
    if !text.is_ascii() && text.contains(UNICODE_LINE_ENDS) {
        return Ok(text.replace(UNICODE_LINE_ENDS, "\n").into());
    }
    Ok(text)
}

/// Whether `bytes` are no text in any encoding, going by the `text` that they were decoded to.
fn is_binary(bytes: &[u8], text: &str) -> bool {
    let is_control =
        |byte: &u8| byte.is_ascii_control() && !super::text::is_blank(char::from(*byte));
    let controls = text.bytes().take(SEARCHED_BYTES).filter(is_control);
    controls.count() >= BINARY_CONTROLS
        // AIGER may end in any bytes, and UTF-8 without a zero byte is text whatever it holds.
        && !text.starts_with("aag ")
        && (bytes.contains(&0) || str::from_utf8(bytes).is_err())
}

fn windows_1252(bytes: &[u8]) -> String {
    let letter = |&byte: &u8| match byte {
        0x80..0xA0 => WINDOWS_1252[usize::from(byte - 0x80)],
        _ => char::from(byte),
    };
    bytes.iter().map(letter).collect()
}

/// The code units of `bytes`. A unit that is cut off is padded, so that it is not lost unseen.
fn units<const N: usize>(bytes: &[u8]) -> impl Iterator<Item = [u8; N]> {
    bytes
        .chunks(N)
        .map(|unit| std::array::from_fn(|at| unit.get(at).copied().unwrap_or(0)))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let letters = char::decode_utf16(units(bytes).map(unit));
    letters
        .map(|letter| letter.unwrap_or(char::REPLACEMENT_CHARACTER))
        .collect()
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> String {
    let letters = units(bytes).map(unit).map(char::from_u32);
    letters
        .map(|letter| letter.unwrap_or(char::REPLACEMENT_CHARACTER))
        .collect()
}
