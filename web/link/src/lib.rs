//! A [`Place`] as a URL fragment: `v1.` and then base64url of zlib, whose checksum finds damage.
//!
//! Unpacked, it is lines of text: the tab, the input split, `key=value` for each option, an empty
//! line, and the source.

pub mod place;

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
use place::{Place, Tab};
use std::collections::BTreeMap;
use std::fmt;

const VERSION: &str = "v1";
/// The most characters in a fragment.
pub const PACKED_LIMIT: usize = 64_000;
/// The most bytes that a fragment may unpack to.
pub const UNPACKED_LIMIT: usize = 1 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LinkError {
    Damaged,
    UnknownVersion,
    TooLong,
}

impl fmt::Display for LinkError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Damaged => f.write_str("This link is damaged; it may have been cut short."),
            Self::UnknownVersion => {
                f.write_str("This link was made by another version of the page.")
            }
            Self::TooLong => write!(
                f,
                "The source is too long for a link, which holds {PACKED_LIMIT} characters \
                 and {} MiB unpacked. Share it as a file.",
                UNPACKED_LIMIT >> 20
            ),
        }
    }
}

/// The unpacked form, which is also what local storage holds.
pub fn to_text(place: &Place) -> String {
    let inputs = place.inputs.map(|n| n.to_string()).unwrap_or_default();
    let mut text = format!("{}\ninputs={inputs}\n", place.tab.id());
    for (key, value) in &place.options {
        let value = value.replace('%', "%25").replace('\n', "%0A");
        text += &format!("{key}={value}\n");
    }
    text + "\n" + &place.source
}

pub fn from_text(text: &str) -> Option<Place> {
    let (head, source) = text.split_once("\n\n")?;
    let mut lines = head.split('\n');
    let id = lines.next()?;
    let tab = Tab::ALL.into_iter().find(|tab| tab.id() == id)?;
    let inputs = match lines.next()?.strip_prefix("inputs=")? {
        "" => None,
        number => Some(number.parse().ok()?),
    };
    let mut options = BTreeMap::new();
    for line in lines {
        let (key, value) = line.split_once('=')?;
        options.insert(key.into(), value.replace("%0A", "\n").replace("%25", "%"));
    }
    Some(Place {
        source: source.into(),
        inputs,
        tab,
        options,
    })
}

/// The fragment for `place`, without its `#`.
pub fn encode(place: &Place) -> Result<String, LinkError> {
    let text = to_text(place);
    if text.len() > UNPACKED_LIMIT {
        return Err(LinkError::TooLong);
    }
    let packed = URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(text.as_bytes(), 6));
    let fragment = format!("{VERSION}.{packed}");
    if fragment.len() > PACKED_LIMIT {
        return Err(LinkError::TooLong);
    }
    Ok(fragment)
}

pub fn decode(fragment: &str) -> Result<Place, LinkError> {
    if fragment.len() > PACKED_LIMIT {
        return Err(LinkError::TooLong);
    }
    let (version, packed) = fragment.split_once('.').ok_or(LinkError::Damaged)?;
    if version != VERSION {
        return Err(match version.strip_prefix('v').map(str::parse::<u32>) {
            Some(Ok(_)) => LinkError::UnknownVersion,
            _ => LinkError::Damaged,
        });
    }
    let packed = URL_SAFE_NO_PAD.decode(packed).or(Err(LinkError::Damaged))?;
    let unpacked = decompress_to_vec_zlib_with_limit(&packed, UNPACKED_LIMIT);
    let bytes = unpacked.map_err(|error| match error.status {
        TINFLStatus::HasMoreOutput => LinkError::TooLong,
        _ => LinkError::Damaged,
    })?;
    let text = str::from_utf8(&bytes).ok();
    text.and_then(from_text).ok_or(LinkError::Damaged)
}
