//! Changes to a circuit that apply whichever strategy built it.

pub mod oracle;
pub mod route;
pub mod simplify;
pub mod trim;
