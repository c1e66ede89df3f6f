//! Where a function comes from: a file, standard input, or the command line itself.

use crate::arguments::Common;
use crate::failure::{BAD_INPUT, Failure};
use crate::progress::read_in_time;
use revembed::{Budget, Reading, limits};
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

const ENDINGS: [&str; 12] = [
    "pla", "blif", "bench", "aig", "aag", "v", "sv", "spec", "cnf", "real", "tfc", "qasm",
];

pub enum Input {
    File(PathBuf),
    Family(String),
    Formula(String),
}

impl Input {
    /// The function that an option gives in place of FILE.
    pub fn inline(common: &Common) -> Option<Self> {
        let family = common.family.clone().map(Self::Family);
        family.or_else(|| common.formula.clone().map(Self::Formula))
    }

    pub fn name(&self) -> String {
        match self {
            Self::File(path) => path.display().to_string(),
            Self::Family(family) => family.clone(),
            Self::Formula(_) => "formula".into(),
        }
    }

    pub fn bytes(&self) -> Result<Vec<u8>, Failure> {
        Ok(match self {
            Self::File(path) => {
                contents(path).map_err(|error| Failure::new(BAD_INPUT, &self.name(), error))?
            }
            Self::Family(family) => format!("family {family}").into(),
            Self::Formula(text) => text.clone().into(),
        })
    }

    /// The function, with its don't-cares left open.
    pub fn read_as_given(&self, common: &Common) -> Result<Reading, Failure> {
        let (text, options) = (self.bytes()?, common.options.clone());
        let reading = read_in_time(common, move || options.read_as_given(&text));
        reading.map_err(|error| Failure::of(&self.name(), error))
    }

    pub fn read(&self, common: &Common, budget: &Budget) -> Result<Reading, Failure> {
        let reading = common
            .options
            .completed(self.read_as_given(common)?, budget);
        reading.map_err(|error| Failure::of(&self.name(), error))
    }
}

/// At most one byte past the limit, which is enough for the reader to refuse it.
fn contents(path: &Path) -> io::Result<Vec<u8>> {
    let most = limits::BYTES as u64 + 1;
    let mut bytes = Vec::new();
    if path == Path::new("-") {
        io::stdin().take(most).read_to_end(&mut bytes)?;
    } else {
        let file = File::open(path)?;
        bytes.reserve(file.metadata()?.len().min(most) as usize);
        file.take(most).read_to_end(&mut bytes)?;
    }
    Ok(bytes)
}

/// The path itself, or for a folder all files in and below it that have one of the [`ENDINGS`], by name.
pub fn files_at(path: &Path) -> Result<Vec<PathBuf>, Failure> {
    if !path.is_dir() {
        return Ok(vec![path.into()]);
    }
    let (mut files, mut folders) = (Vec::new(), vec![path.to_owned()]);
    while let Some(folder) = folders.pop() {
        let failure = |error| Failure::new(BAD_INPUT, &folder.display().to_string(), error);
        for entry in fs::read_dir(&folder).map_err(failure)? {
            let entry = entry.map_err(failure)?;
            let path = entry.path();
            if entry.file_type().map_err(failure)?.is_dir() {
                folders.push(path);
            } else if path.extension().is_some_and(|ending| {
                ENDINGS
                    .iter()
                    .any(|known| ending.eq_ignore_ascii_case(known))
            }) {
                files.push(path);
            }
        }
    }
    if files.is_empty() {
        return Err(Failure::new(
            BAD_INPUT,
            &path.display().to_string(),
            format!(
                "the folder has no file that ends in .{}",
                ENDINGS.join(", .")
            ),
        ));
    }
    files.sort();
    Ok(files)
}
