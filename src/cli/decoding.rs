//! The options that tell the classifier what the user knows.

use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::databases::{self, EdsFile};
use crate::engine::classify::{Hints, Pin};
use crate::engine::config::Config;
use crate::model::Name;
use crate::protocols;
use crate::support::failure::Failure;

#[derive(Debug, Default, clap::Args)]
#[command(next_help_heading = "What the bus carries")]
pub struct Decoding {
    /// The protocols on the bus, instead of detecting them; a vendor layer implies its protocol
    #[arg(long, value_name = "NAME", value_delimiter = ',', ignore_case = true, value_parser = name_parser())]
    protocol: Vec<Name>,

    /// Decode these ids as this protocol, or as `unknown`, as in 200-20F=mgl
    #[arg(long, value_name = "RANGE=NAME", value_delimiter = ',')]
    pin: Vec<Pin>,

    /// Decode the messages of this DBC file; a later file wins over an earlier one
    #[arg(long, value_name = "FILE")]
    pub dbc: Vec<PathBuf>,

    /// Name a CANopen node's objects and decode its PDOs by this EDS or DCF file, as in 5=drive.eds
    #[arg(long, value_name = "NODE=FILE")]
    eds: Vec<EdsFile>,

    /// Read all this, the names of devices and the units of sensors from a TOML file; the options above add to it
    #[arg(long, value_name = "FILE")]
    config: Option<PathBuf>,
}

pub fn name_parser() -> impl TypedValueParser<Value = Name> {
    PossibleValuesParser::new(protocols::names().map(Name::as_str)).try_map(|name| name.parse())
}

/// A file of another kind gets a syntax error, which alone does not say that it is the wrong file.
fn load_config(path: &Path) -> Result<Config> {
    Config::load(path).map_err(|mut error| {
        if let Some(failure) = error.downcast_mut::<Failure>()
            && path.extension().is_none_or(|extension| extension != "toml")
        {
            failure
                .hints
                .push("--config takes a TOML file, such as `canscope scan --save` writes".to_owned());
        }
        error
    })
}

/// All that the options and the files that they name say.
pub struct Loaded {
    pub hints: Hints,
    /// Empty without `--config`.
    pub config: Config,
    /// Every file that was read.
    pub paths: Vec<PathBuf>,
}

impl Decoding {
    pub fn of_files(dbc: Vec<PathBuf>, eds: Vec<EdsFile>, config: Option<PathBuf>) -> Decoding {
        Decoding { dbc, eds, config, ..Decoding::default() }
    }

    pub fn hints(&self) -> Result<Hints> {
        Ok(self.load()?.hints)
    }

    pub fn load(&self) -> Result<Loaded> {
        let config = self.config.as_deref().map(load_config).transpose()?.unwrap_or_default();
        let mut hints = config.hints()?;
        hints.carried.extend(&self.protocol);
        hints.pins.extend(&self.pin);

        let mut paths: Vec<_> = config.dbc_paths().chain(self.dbc.iter().cloned()).collect();
        for path in &paths {
            databases::load_dbc(path, &mut hints.database)?;
        }
        for (place, file) in self.eds.iter().enumerate() {
            if self.eds[..place].iter().any(|earlier| earlier.node == file.node) {
                bail!(
                    Failure::usage(format!("node {} has two EDS files", file.node))
                        .hint("give one for each node")
                );
            }
        }
        for file in
            config.eds_paths().map(|(node, path)| EdsFile { node, path }).chain(self.eds.iter().cloned())
        {
            file.add_to(&mut hints.setup)?;
            paths.push(file.path);
        }
        hints.sensors = config.sensors(&hints)?;
        paths.extend(self.config.clone());
        Ok(Loaded { hints, config, paths })
    }
}
