//! The arguments that every reading command shares.

use std::cell::LazyCell;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;
use wildmatch::WildMatch;

use super::decoding::{Decoding, Loaded};
use crate::can::id_set::IdSet;
use crate::engine::analysis::{Analysis, Depth, Selection};
use crate::engine::classify::{Classifier, Hints};
use crate::engine::config::Config;
use crate::engine::filter::Filter;
use crate::engine::health::Health;
use crate::engine::intake::Intake;
use crate::engine::names::{Selector, Subject, Vocabulary};
use crate::engine::observer::Observer;
use crate::engine::window::{Limit, Window};
use crate::io::bus;
use crate::io::logfile::{Base, CsvOptions, IdBits, Input, ReadOptions, TimeUnit};
use crate::io::source::{Names, Source};
use crate::model::table::Purpose;
use crate::model::{DATA, ProtocolId};
use crate::protocols;
use crate::support::failure::Failure;
use crate::support::interrupt::Interrupt;
use crate::support::number;

#[derive(Debug, clap::Args)]
pub struct Reading {
    /// An interface, `any`, a log file, `-` for standard input, a tcp:// or udp:// URL, or `demo` [default: $CANSCOPE_IFACE, else
    /// the only CAN interface]
    #[arg(value_name = "SOURCE")]
    pub sources: Vec<PathBuf>,

    #[command(flatten)]
    pub parsing: Parsing,

    #[command(flatten)]
    pub filters: Filters,

    #[command(flatten)]
    pub decoding: Decoding,
}

#[derive(Debug, Default, clap::Args)]
#[command(next_help_heading = "Filters")]
pub struct Filters {
    /// Only these hex ids: 5DC, 200-20F, or candump's 120:7F0 and 120~7F0
    #[arg(long, value_name = "IDS", value_delimiter = ',')]
    id: Vec<IdSet>,

    /// Only this protocol, device or message, or a path such as canopen:6.heartbeat; * and ? are wildcards
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    only: Vec<String>,

    /// Only frames of this node or address
    #[arg(long, value_name = "N", value_delimiter = ',', value_parser = number::integer::<u32>)]
    node: Vec<u32>,

    /// Begin a log at this time: 22:15:05, '2026-03-14 22:15', epoch seconds, or +90s or +2d from its start
    #[arg(long, value_name = "T")]
    from: Option<Limit>,

    /// End a log at this time
    #[arg(long, value_name = "T")]
    to: Option<Limit>,

    /// Stop after this many frames have passed the filters
    #[arg(short = 'n', long, value_name = "N", value_parser = number::integer::<u64>)]
    pub count: Option<u64>,

    /// Stop after this long, as in 200ms, 5s or 2m; a log goes by its timestamps
    #[arg(long, value_name = "T", value_parser = number::duration)]
    pub duration: Option<Duration>,
}

impl Filters {
    /// What to say if nothing passes: the likely mistakes, in the options that were given.
    pub fn none_passed(&self) -> String {
        let hints = [
            (self.id.is_empty(), "; --id is hex"),
            (self.node.is_empty(), "; --node is decimal or 0x..."),
            (self.only.is_empty(), "; `canscope scan` shows the names that --only can match here"),
        ];
        let given: String = hints.iter().filter(|(is_absent, _)| !is_absent).map(|(_, hint)| *hint).collect();
        format!("no frame passed the filters{given}")
    }
}

#[derive(Debug, clap::Args)]
pub struct Bitrate {
    /// The bit rate for the bus load, as in 250k [default: the config's, else the interface's]
    #[arg(long, value_name = "RATE", value_parser = number::bitrate)]
    pub bitrate: Option<u32>,
}

// How the text of a log is to be taken.
#[derive(Clone, Copy, Debug, clap::Args)]
pub struct Parsing {
    /// Fail on a bad log line instead of warning
    #[arg(long)]
    strict: bool,

    /// How a CSV file writes its ids, if it does not tell
    #[arg(long, value_name = "BASE", help_heading = CSV_HEADING, hide_short_help = true)]
    csv_id: Option<Base>,

    /// How a CSV file writes its data bytes, if it does not tell
    #[arg(long, value_name = "BASE", help_heading = CSV_HEADING, hide_short_help = true)]
    csv_data: Option<Base>,

    /// The unit of a CSV file's times, if it does not tell
    #[arg(long, value_name = "UNIT", help_heading = CSV_HEADING, hide_short_help = true)]
    csv_time: Option<TimeUnit>,

    /// The width of a CSV file's ids up to 7FF, if it does not tell
    #[arg(long, value_name = "BITS", help_heading = CSV_HEADING, hide_short_help = true)]
    csv_id_bits: Option<IdBits>,
}

const CSV_HEADING: &str = "CSV input";

impl Parsing {
    pub fn options(self) -> ReadOptions {
        let csv = CsvOptions {
            id: self.csv_id,
            data: self.csv_data,
            time: self.csv_time,
            id_bits: self.csv_id_bits,
        };
        ReadOptions { strict: self.strict, csv, ..ReadOptions::default() }
    }
}

/// Everything that can be checked before a source is opened. A command may adjust it first.
pub struct Plan {
    pub names: Names,
    pub read_options: ReadOptions,
    pub latency: Duration,
    pub hints: Hints,
    pub config: Config,
    /// The config and the databases.
    pub side_files: Vec<PathBuf>,
    pub selection: Selection,
    /// Set by a command that gives the bus load. It holds the user's bit rate, if there is one.
    pub load: Option<Option<u32>>,
    /// How often the command must have a turn while the source is quiet.
    pub wake_every: Option<Duration>,
}

impl Reading {
    pub fn plan(&self) -> Result<Plan> {
        let Loaded { hints, config, paths: side_files } = self.decoding.load()?;
        let selection = self.filters.selection(&hints)?;
        Ok(Plan {
            names: Names::resolve(&self.sources)?,
            read_options: self.parsing.options(),
            latency: bus::DEFAULT_LATENCY,
            hints,
            config,
            side_files,
            selection,
            load: None,
            wake_every: None,
        })
    }
}

impl Plan {
    /// The files that are read, and must not be written.
    pub fn inputs(&self) -> Vec<Input> {
        let mut inputs = match &self.names {
            Names::Logs(inputs) => inputs.clone(),
            Names::Interfaces(_) => Vec::new(),
        };
        inputs.extend(self.side_files.iter().cloned().map(Input::File));
        inputs
    }

    pub fn with_load(self, given: &Bitrate) -> Plan {
        Plan { load: Some(given.bitrate.or(self.config.bitrate())), ..self }
    }

    /// For a command that looks at no readings but these.
    pub fn read_only(&mut self, fields: impl IntoIterator<Item = Selector>) {
        let vocabulary = LazyCell::new(|| self.hints.vocabulary());
        let fields: Vec<_> = fields.into_iter().collect();
        // A name for undecoded messages, such as `parameter_group`, also picks those that gained a layout later.
        let is_open = |&field: &Selector| {
            vocabulary.listed(field).any(|(_, listing)| listing.message.purpose == Purpose::Opaque)
        };
        // A sensor may rest on any reading.
        if self.hints.sensors.is_empty() && !fields.iter().any(is_open) {
            let carriers = fields.into_iter().flat_map(|field| vocabulary.carriers(field));
            self.selection.readings_of = carriers.map(|subject| subject.message).collect();
        }
    }

    pub fn start(&self, depth: Depth) -> Result<Observer> {
        self.open(Interrupt::catch()?, depth)
    }

    pub fn open(&self, interrupt: Interrupt, depth: Depth) -> Result<Observer> {
        if self.selection.window.is_some() && matches!(self.names, Names::Interfaces(_)) {
            let failure = Failure::usage("--from and --to pick a part of a log, and this is a live bus");
            return Err(failure.hint("use --duration to stop after some time").into());
        }
        let source = Source::open(&self.names, self.read_options, self.latency)?;
        let (load, bitrate_of) = (self.load, source.bitrates());
        let health = Health::new(move |iface| load?.or_else(|| bitrate_of(iface)));
        let analysis =
            Analysis::new(Classifier::new(self.hints.clone()), health, self.selection.clone(), depth);
        let intake = Intake::new(interrupt, source, self.selection.duration, self.latency);
        Ok(Observer::new(intake, analysis, self.wake_every))
    }
}

impl Filters {
    pub fn selection(&self, hints: &Hints) -> Result<Selection> {
        let (only, subjects) = self.names(hints)?;
        let filter = Filter { ids: self.id.clone(), only, subjects, nodes: self.node.clone() };
        Ok(Selection {
            filter,
            changes_only: false,
            ignores_counters: false,
            count: self.count,
            duration: self.duration,
            window: Window::new(self.from, self.to),
            readings_of: None,
        })
    }

    /// A name that can never match would show an empty screen, which looks like a dead bus.
    fn names(&self, hints: &Hints) -> Result<(Vec<WildMatch>, Vec<Subject>), Failure> {
        if self.only.is_empty() {
            return Ok(Default::default());
        }
        let listings = hints.listings();
        let mut known: Vec<_> = protocols::ids().into_iter().map(ProtocolId::name).collect();
        known.extend(listings.iter().flat_map(|(_, listing)| {
            [listing.layer, listing.device, Some(listing.message.name)].into_iter().flatten()
        }));
        known.extend(hints.aliases.iter().map(|alias| alias.name));
        let (mut globs, mut subjects, vocabulary) = (Vec::new(), Vec::new(), hints.vocabulary());
        for pattern in &self.only {
            let glob = WildMatch::new_case_insensitive(pattern);
            if known.iter().any(|name| glob.matches(name)) {
                // As a subject, `parameter_group` still matches the messages that had this name in a release.
                let raw = listings.iter().map(|(_, listing)| listing.message).filter(|message| {
                    matches!(message.fields, [only] if only.name == DATA.name) && glob.matches(message.name)
                });
                subjects
                    .extend(raw.map(|message| Subject { message: Some(message.name), ..Subject::default() }));
                globs.push(glob);
            } else {
                let selectors = named("--only", pattern, &vocabulary)?;
                subjects.extend(selectors.into_iter().flat_map(|selector| vocabulary.carriers(selector)));
            }
        }
        Ok((globs, subjects))
    }
}

/// The ways to read each of an option's names.
pub fn selectors(option: &str, names: &[String], hints: &Hints) -> Result<Vec<Vec<Selector>>, Failure> {
    let vocabulary = hints.vocabulary();
    names.iter().map(|name| named(option, name, &vocabulary)).collect()
}

fn named(option: &str, name: &str, vocabulary: &Vocabulary) -> Result<Vec<Selector>, Failure> {
    Selector::parse(name, vocabulary)
        .map_err(|failure| Failure::usage(format!("{option} {name}: {failure}")).with_hints(failure.hints))
}
