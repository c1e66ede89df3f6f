//! Where a result goes. A file appears whole or not at all.

use crate::failure::{BAD_INPUT, Failure};
use std::fs;
use std::io::{self, ErrorKind, Write};
use std::path::Path;

/// Writes to the file, or else to standard output. A closed pipe ends the command quietly.
pub fn write(path: Option<&Path>, text: &str) -> Result<(), Failure> {
    let (name, result) = match path.filter(|&path| path != Path::new("-")) {
        Some(path) => (path.display().to_string(), replace(path, text)),
        None => {
            let mut out = io::stdout().lock();
            (
                "standard output".into(),
                out.write_all(text.as_bytes()).and_then(|()| out.flush()),
            )
        }
    };
    result.map_err(|error| match error.kind() {
        ErrorKind::BrokenPipe => Failure {
            code: 0,
            message: String::new(),
        },
        _ => Failure::new(BAD_INPUT, &name, error),
    })
}

/// Writes beside the file and renames, so that a failure leaves what was there.
fn replace(path: &Path, text: &str) -> io::Result<()> {
    let existing = fs::metadata(path).ok();
    if existing
        .as_ref()
        .is_some_and(|existing| !existing.is_file())
    {
        // A device or a named pipe must be written to, not replaced.
        return fs::write(path, text);
    }
    let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let create = |draft: &Path| fs::File::create_new(draft);
    let mut draft = tempfile::Builder::new().make_in(path.parent().unwrap_or(&path), create)?;
    if let Some(existing) = existing {
        draft.as_file().set_permissions(existing.permissions())?;
    }
    draft.write_all(text.as_bytes())?;
    draft.persist(&path)?;
    Ok(())
}
