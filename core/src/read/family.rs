//! A line such as `family rgs:5`.

use super::{Remarks, lines};
use crate::{Function, Result};

pub const KEYWORD: &str = "family ";

pub fn read(text: &str, remarks: &mut Remarks) -> Result<Function> {
    let named = lines(text).find_map(|line| Some((line, line.content().strip_prefix(KEYWORD)?)));
    let (line, name) = named.expect("the format was chosen by this line");
    for other in lines(text).filter(|other| other.number != line.number && other.has_content()) {
        remarks.error(
            other,
            other.content(),
            "a family stands alone, so this line cannot be used",
        );
    }
    match name.parse() {
        Ok(family) => Function::from_family(family),
        Err(error) => Err(remarks.fatal(line, name, error)),
    }
}
