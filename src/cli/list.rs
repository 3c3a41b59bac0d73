//! `canscope list`

use std::ffi::OsStr;
use std::path::PathBuf;

use anyhow::Result;
use clap::builder::{NonEmptyStringValueParser, PossibleValue, TypedValueParser};

use super::databases::EdsFile;
use super::decoding::Decoding;
use crate::engine::names::{Selector, Vocabulary};
use crate::model::{Listing, ProtocolId};
use crate::protocols;
use crate::support::failure::Failure;
use crate::support::stderr;
use crate::view::palette::Palette;
use crate::view::{self, dbc, json, list};

const EXAMPLES: &str = "\
A DBC export has the fixed-layout messages, on their default ids. What a factor and an offset cannot
express (a squawk, a version, an angle with direction bits) is a signal whose name ends in _raw.

Examples:
  canscope list mdiu
  canscope list coolant
  canscope list dbc --dbc car.dbc
  canscope list --json j1939 | jq -r .message
  canscope list mgl --format dbc > mgl.dbc";

/// List the known messages and their fields
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// A name such as mdiu, eec1 or canopen.heartbeat, or a word to search for in the names of messages and fields
    #[arg(value_name = "NAME", value_delimiter = ',', value_parser = AnyName, hide_possible_values = true)]
    names: Vec<String>,

    /// Also list the messages of this DBC file
    #[arg(long, value_name = "FILE")]
    dbc: Vec<PathBuf>,

    /// Also list the PDOs of a CANopen node by this EDS or DCF file, as in 5=drive.eds
    #[arg(long, value_name = "NODE=FILE")]
    eds: Vec<EdsFile>,

    /// Also list what the files and names in this config describe
    #[arg(long, value_name = "FILE")]
    config: Option<PathBuf>,

    /// Print a JSON object per message; short for --format json
    #[arg(long, conflicts_with = "format")]
    json: bool,

    /// How to print
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

#[derive(Clone, Copy, Debug, Default, clap::ValueEnum)]
enum Format {
    /// A line per message
    #[default]
    Text,
    /// An object per message, with each field's layout
    Json,
    /// A database for SavvyCAN, cantools and the like
    Dbc,
    /// A table per protocol
    Markdown,
}

/// Takes any name, and offers those of the protocols and layers for completion.
#[derive(Clone)]
struct AnyName;

impl TypedValueParser for AnyName {
    type Value = String;

    fn parse_ref(
        &self,
        command: &clap::Command,
        arg: Option<&clap::Arg>,
        value: &OsStr,
    ) -> Result<String, clap::Error> {
        NonEmptyStringValueParser::new().parse_ref(command, arg, value)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(protocols::names().map(|name| PossibleValue::new(name.as_str()))))
    }
}

type Listed = (ProtocolId, Listing);

/// A word that is no protocol, device or message is searched for, in this spelling.
fn search_word(name: &str, vocabulary: &Vocabulary) -> Option<String> {
    let selectors = Selector::parse(name, vocabulary).unwrap_or_default();
    selectors
        .iter()
        .all(|selector| selector.field.is_some())
        .then(|| name.to_lowercase().replace([' ', '-'], "_"))
}

/// Which of the listings a name picks.
fn picked(name: &str, listings: &[Listed], vocabulary: &Vocabulary) -> Result<Vec<bool>, Failure> {
    let (selectors, word) = (Selector::parse(name, vocabulary), search_word(name, vocabulary));
    let named = selectors.as_deref().unwrap_or_default();
    let mentions = |listing: &Listing| {
        let mut names = listing.fields.iter().map(|field| field.name).chain([listing.message.name]);
        word.as_ref().is_some_and(|word| names.any(|name| name.to_lowercase().contains(word)))
    };
    let picks: Vec<_> = listings
        .iter()
        .map(|listed| named.iter().any(|selector| selector.lists(listed)) || mentions(&listed.1))
        .collect();
    if picks.contains(&true) { Ok(picks) } else { selectors.map(|_| picks) }
}

impl Args {
    pub fn run(self) -> Result<()> {
        let hints = Decoding::of_files(self.dbc, self.eds, self.config).hints()?;
        let (mut listings, mut words) = (hints.listings(), Vec::new());
        if !self.names.is_empty() {
            let vocabulary = hints.vocabulary();
            let picks = self
                .names
                .iter()
                .map(|name| picked(name, &listings, &vocabulary))
                .collect::<Result<Vec<_>, _>>()?;
            words.extend(self.names.iter().filter_map(|name| search_word(name, &vocabulary)));
            let mut places = 0..;
            listings.retain(|_| places.next().is_some_and(|place| picks.iter().any(|picks| picks[place])));
        }
        if listings.is_empty() {
            stderr::note("no message with a layout has that name");
        }
        match if self.json { Format::Json } else { self.format } {
            Format::Text => view::print(list::to_text(&listings, &words, &Palette::for_stdout())),
            Format::Markdown => view::print(list::to_markdown(&listings)),
            Format::Json => {
                let mut out = Vec::new();
                listings.iter().for_each(|(protocol, listing)| {
                    json::write_document(&mut out, &list::to_json(*protocol, listing))
                });
                view::print(out)
            }
            Format::Dbc => {
                let export = dbc::export(&listings);
                if export.contested_ids > 0 {
                    stderr::warning(format_args!(
                        "{} ids mean different things in different protocols, and have only the first; name one protocol to get all of its",
                        export.contested_ids
                    ));
                }
                view::print(export.text)
            }
        }
    }
}
