//! Parts that several views share.

mod chip;
mod circuit_files;
mod controls;
mod export;
mod fields;
mod gate;
mod keys;
mod menu;
mod narration;
mod scene;
mod sheet;
mod size;
mod status;
mod stepper;
mod term;
mod windowed;

pub use chip::{
    ALIGNED_INPUTS, Count, CubeText, NAMED, PatternChip, highlight_of, pattern_class, role_class,
};
pub use circuit_files::circuit_exports;
pub use controls::{Choice, Icon, IconButton, Toggle, direction_choice};
pub use export::{Export, ExportMenu, download};
pub use fields::{input_of, selected_index, text_of};
pub use gate::gate_shapes;
pub use keys::{edit_source, focus, history_action, move_in_grid, use_keys};
pub use menu::Menu;
pub use narration::narration;
pub use scene::Scene;
pub use sheet::{Sheet, use_sheet};
pub use size::{rem, use_size};
pub use status::{Fallback, ProgressBar};
pub use stepper::Stepper;
pub use term::Term;
pub use windowed::Windowed;
