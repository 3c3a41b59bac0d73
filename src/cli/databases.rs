//! Reads the user's DBC and EDS files, and reports what is wrong with them.

use std::path::{Path, PathBuf};
use std::str::FromStr;

use anyhow::{Context, Result};

use crate::model::Setup;
use crate::model::loading::load;
use crate::protocols;
use crate::protocols::dbc;
use crate::protocols::dbc::Database;
use crate::protocols::eds;
use crate::protocols::eds::Eds;
use crate::support::failure::Failure;
use crate::support::{number, text};

/// The formats that cantools converts, each with what stands near the start of its files.
const OTHER_DATABASES: [(&str, &str); 3] =
    [("ARXML", "<AUTOSAR"), ("KCD", "<NetworkDefinition"), ("SYM", "FormatVersion=")];

pub fn load_dbc(path: &Path, database: &mut Database) -> Result<()> {
    // An ARXML file is often too large to be read, so its name counts as well.
    let has_extension = |extension| path.extension().is_some_and(|own| own.eq_ignore_ascii_case(extension));
    if let Some((name, _)) = OTHER_DATABASES.iter().find(|(name, _)| has_extension(name)) {
        return Err(needs_converting(path, name)).with_context(|| format!("cannot use {}", path.display()));
    }
    load(path, dbc::MAX_FILE_SIZE, |text, flaws| {
        let is_marked = |mark: &str| text::cut(text, 4096).contains(mark) && !text.contains("BO_ ");
        match OTHER_DATABASES.iter().find(|(_, mark)| is_marked(mark)) {
            Some((name, _)) => Err(needs_converting(path, name)),
            None => database.load(&path.display().to_string(), text, flaws),
        }
    })
}

fn needs_converting(path: &Path, format: &str) -> Failure {
    let converted =
        path.with_extension(if path.extension() == Some("dbc".as_ref()) { "new.dbc" } else { "dbc" });
    Failure::failed(format!("it is in the {format} format, and --dbc takes only DBC files")).hint(format!(
        "convert it: cantools convert '{}' '{}'",
        path.display(),
        converted.display()
    ))
}

pub fn load_eds(path: &Path, node: u8) -> Result<Eds> {
    load(path, eds::MAX_FILE_SIZE, |text, flaws| Eds::load(text, node, flaws))
}

/// The value of `--eds`.
#[derive(Clone, Debug)]
pub struct EdsFile {
    pub node: u8,
    pub path: PathBuf,
}

impl EdsFile {
    pub fn add_to(&self, setup: &mut Setup) -> Result<()> {
        protocols::add_eds(setup, self.node, load_eds(&self.path, self.node)?);
        Ok(())
    }
}

impl FromStr for EdsFile {
    type Err = String;

    fn from_str(text: &str) -> Result<EdsFile, String> {
        let (node, path) = text
            .split_once('=')
            .filter(|(_, path)| !path.is_empty())
            .ok_or("write NODE=FILE, as in 5=drive.eds")?;
        let node @ 1..=127 = number::integer::<i64>(node.trim())? else {
            return Err("a CANopen node is 1 to 127".to_owned());
        };
        // A shell expands no `~` in the middle of a word.
        let in_home = path.strip_prefix("~/").zip(std::env::home_dir()).map(|(rest, home)| home.join(rest));
        Ok(EdsFile { node: node as u8, path: in_home.unwrap_or_else(|| path.into()) })
    }
}
