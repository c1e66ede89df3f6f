//! A line such as `family rgs:5`.

use super::{Remarks, content_lines, lines};
use crate::{Function, Result};

pub const KEYWORD: &str = "family ";

pub fn read(text: &str, remarks: &mut Remarks) -> Result<Function> {
    let named = lines(text).find_map(|line| Some((line, line.content().strip_prefix(KEYWORD)?)));
    let (line, name) = named.expect("the format was chosen by this line");
    for other in content_lines(text).filter(|other| other.number != line.number) {
        remarks.error(other, "a family stands alone, so this line cannot be used");
    }
    match name.parse() {
        Ok(family) => Function::from_family(family),
        Err(error) => Err(remarks.fatal(line.span(name), error)),
    }
}
