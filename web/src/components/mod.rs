//! Parts that several views share.

mod chip;
mod controls;
mod export;
mod keys;
mod menu;
mod sheet;
mod stepper;
mod term;
mod windowed;

pub use chip::{Count, PatternChip, pattern_class};
pub use controls::{Choice, Icon, IconButton, Toggle};
pub use export::{Export, ExportMenu, download};
pub use keys::use_keys;
pub use menu::Menu;
pub use sheet::{Sheet, use_sheet};
pub use stepper::Stepper;
pub use term::Term;
pub use windowed::Windowed;
