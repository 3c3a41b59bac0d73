//! `canscope scan`

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;
use std::rc::Rc;
use std::time::Duration;

use anyhow::{Result, bail};

use super::compare::Compare;
use super::reading::{Bitrate, Reading};
use crate::can::capture::Iface;
use crate::can::frame::Id;
use crate::engine::analysis::Depth;
use crate::engine::classify::Classifier;
use crate::engine::config;
use crate::engine::config::Config;
use crate::engine::filter::Filter;
use crate::engine::health::{Device, Health, Inventory, MessageTotal};
use crate::exchange::Session;
use crate::exchange::probe::Known;
use crate::io::bus;
use crate::io::bus::Port;
use crate::io::logfile::Output;
use crate::io::source::Names;
use crate::model::{Confidence, Decoded, ProtocolId};
use crate::protocols;
use crate::support::failure::Failure;
use crate::support::output_file::is_stdout;
use crate::support::stderr;
use crate::view::palette::Palette;
use crate::view::{self, compare, json, scan};

/// Three heartbeats or health messages at their usual period.
const LISTENING_TIME: Duration = Duration::from_secs(3);
const REPLY_TIME: Duration = Duration::from_millis(500);

const EXAMPLES: &str = "\
Listens for 3 s unless --duration or --count is given; reads the whole of a log.

Examples:
  canscope scan demo
  canscope scan can0 --probe --save bus.toml
  canscope scan --json drive.log --bitrate 250k | jq '.buses[].devices[].faults'";

/// Show who is on the bus, and what is wrong
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Print the inventory as one JSON object
    #[arg(long)]
    json: bool,

    /// List every message, episode and unknown id, instead of folding what is routine
    #[arg(long, conflicts_with = "json")]
    all: bool,

    /// Then ask the devices who they are: read-only, and only in protocols that are confirmed or named
    #[arg(long)]
    probe: bool,

    /// Write what was learned as a file for --config
    #[arg(long, value_name = "FILE")]
    save: Option<PathBuf>,

    /// Overwrite that file if it exists
    #[arg(long, requires = "save")]
    force: bool,

    #[command(flatten)]
    compare: Compare,

    #[command(flatten)]
    bitrate: Bitrate,

    #[command(flatten)]
    reading: Reading,
}

impl Args {
    pub async fn run(self) -> Result<()> {
        let mut plan = self.reading.plan()?.with_load(&self.bitrate);
        let interfaces = match &plan.names {
            Names::Interfaces(names) => names.clone(),
            Names::Logs(_) => Vec::new(),
        };
        if self.probe && interfaces.is_empty() {
            bail!(
                Failure::usage("--probe sends requests, which a log cannot answer")
                    .hint("leave it out, or name an interface")
            );
        }
        if !interfaces.is_empty() && plan.selection.count.is_none() {
            plan.selection.duration.get_or_insert(LISTENING_TIME);
        }
        let mut comparer = self.compare.read_good_run(&mut plan).await?;
        let file =
            self.save.as_deref().map(|path| Output::whole(path, self.force, &plan.inputs())).transpose()?;
        let named = plan.hints.carried.iter().map(|name| name.protocol).collect();
        if !self.compare.is_given() {
            plan.read_only([]);
        }
        let mut observer = plan.start(Depth::Findings)?;
        observer.show_progress();
        observer.for_each(|observed| comparer.observe(&observed)).await?;
        // After Ctrl-C nothing is sent.
        let may_probe = self.probe && !observer.was_interrupted();
        let mut run = observer.close();
        let mut probed = Ok(());
        for name in probed_interfaces(&interfaces, &run.health).iter().filter(|_| may_probe) {
            let known = known(&bus::iface(name), &named, &run.health);
            if known.protocols.is_empty() {
                stderr::note(format_args!(
                    "{name}: not probed, since no protocol is confirmed or named with --protocol"
                ));
            } else if probed.is_ok() {
                probed = ask(name, &known, &mut run.classifier, &mut run.health).await;
            }
        }

        let (inventories, comparison) = (run.inventories(), comparer.finish(&run));
        let everything = || Inventory::all(&run.health, &run.classifier, &Filter::default());
        // The file comes first, so that a closed pipe does not keep it from being written.
        let saved = file.map(|file| file.save(&learned(&everything())?.to_toml()?));
        let (mut out, length) = (Vec::new(), run.health.now());
        if !self.save.as_deref().is_some_and(is_stdout) {
            if self.json {
                let document = scan::json(&inventories, &run.coverage, length);
                json::write_document(&mut out, &compare::added_to(document, comparison.as_ref()));
            } else {
                let palette = Palette::for_stdout();
                let differences = comparison.map(|found| compare::text(&found, self.all, &palette) + "\n");
                let inventory = scan::text(&inventories, &run.coverage, length, self.all, &palette);
                out = (differences.unwrap_or_default() + &inventory).into_bytes();
            }
        }
        let printed = view::print(out);
        if run.health.forgotten_rows() > 0 {
            stderr::warning("there are too many different ids to keep; the rarest are left out");
        }
        if inventories.is_empty() {
            stderr::warning("no frames came");
            if !interfaces.is_empty() {
                stderr::note(
                    "  check the wiring and the bit rate; devices that only answer need --probe --protocol NAME",
                );
            }
        }
        probed.and(saved.transpose()).and(printed)
    }
}

/// `any` stands for those on which something was heard.
fn probed_interfaces(names: &[String], health: &Health) -> BTreeSet<String> {
    // A server's can0 is not this machine's.
    let is_any = names.iter().any(|name| name == bus::ANY);
    let heard =
        health.buses().iter().filter(|bus| is_any && bus.frames > 0).map(|bus| bus.iface.as_str().to_owned());
    names.iter().filter(|name| *name != bus::ANY).cloned().chain(heard).collect()
}

fn known(iface: &Iface, named: &BTreeSet<ProtocolId>, health: &Health) -> Known {
    let rows = || health.rows().filter(|row| row.key.iface == *iface);
    let confirmed = rows().filter(|row| is_certain(&row.decoded)).map(|row| row.key.protocol);
    let devices = health.devices().filter(|device| device.key.iface == *iface && is_certain(&device.who));
    Known {
        protocols: confirmed.chain(named.iter().copied()).collect(),
        named: named.clone(),
        nodes: devices.filter_map(|device| Some((device.key.protocol, device.key.node?))).collect(),
        ids: rows().map(|row| (row.key.id, row.key.protocol)).collect(),
    }
}

/// What was answered is kept, also if the probe fails later.
async fn ask(name: &str, known: &Known, classifier: &mut Classifier, health: &mut Health) -> Result<()> {
    let port = Port::open(name)?;
    let lent = Rc::new(RefCell::new(std::mem::replace(classifier, Classifier::new(Default::default()))));
    let mut session = Session::new(port, Rc::clone(&lent), name.to_owned(), REPLY_TIME)?;
    let result = ask_all(&mut session, known).await;
    std::mem::swap(classifier, &mut lent.borrow_mut());
    let transcript = session.transcript;
    for record in &transcript.records {
        health.introduce(&record.captured, &record.decoded);
    }
    for record in &transcript.doubled {
        health.note_double_answer(&record.captured, &record.decoded);
    }
    for note in &transcript.notes {
        stderr::note(format_args!("{name}: {note}"));
    }
    result
}

async fn ask_all(session: &mut Session, known: &Known) -> Result<()> {
    for probe in known.protocols.iter().filter_map(|&protocol| protocols::spec(protocol)?.probe) {
        probe(session, known).await?;
    }
    Ok(())
}

/// Only what is certain: a config is the user's word, and would make a guess permanent.
fn learned(inventories: &[Inventory]) -> Result<Config> {
    let inventory = match inventories {
        [inventory] => inventory,
        [] => bail!("nothing was learned, so nothing is saved"),
        _ => bail!(
            Failure::usage("a config describes one bus, and there are several").hint("scan one at a time; from a log, pick one as in: canscope convert LOG -o - | grep ' can1 ' | canscope scan - --save FILE")
        ),
    };
    let devices = inventory.devices.iter().filter(|(device, _)| is_certain(&device.who));
    let devices = devices.filter_map(|(device, streams)| described(device, streams)).collect();

    // Naming the protocols would make one of them claim the ids that are still in doubt.
    let is_settled = inventory
        .streams()
        .all(|stream| stream.row.key.protocol == ProtocolId::DBC || is_certain(&stream.row.decoded));
    let protocols = inventory.protocols.iter().map(|presence| presence.protocol);
    let protocols: BTreeSet<_> =
        protocols.chain(inventory.devices.iter().map(|(device, _)| device.key.protocol)).collect();
    let protocols = protocols.into_iter().filter(|&protocol| is_settled && protocol != ProtocolId::DBC);
    let protocols = protocols.map(|protocol| protocol.name().to_owned()).collect();
    Ok(Config::new(inventory.bus.bitrate, protocols, pins(inventory), devices))
}

fn is_certain(who: &Decoded) -> bool {
    who.confidence > Some(Confidence::Guess) && who.protocol != ProtocolId::DBC
}

fn described(device: &Device, streams: &[MessageTotal]) -> Option<config::Device> {
    let Decoded { protocol, node, alias, .. } = device.who;
    let node = node.filter(|node| protocol.nodes.range.contains(node))?;
    let kind = device.who.device.unwrap_or(protocol.name());
    let known = (protocols::spec(protocol)?.kinds)().into_iter().find(|known| known.name == kind);
    let heard = streams.iter().filter_map(|stream| Some((stream.row.key.message?, stream.row.key.id)));
    let device = config::Device::new(kind, node, alias.map(str::to_owned));
    Some(match known.and_then(|known| known.id_block) {
        Some(block) => device.placed(&block, &block.placement(heard)),
        None => device,
    })
}

/// For the 11-bit ids, which three protocols share. Neighbours make a range.
fn pins(inventory: &Inventory) -> Vec<String> {
    let owners =
        inventory.streams().filter(|stream| is_certain(&stream.row.decoded)).map(|stream| stream.row.key);
    let owners: BTreeMap<_, _> =
        owners.filter(|key| !key.id.is_extended()).map(|key| (key.id.number(), key.protocol)).collect();
    let owners: Vec<_> = owners.into_iter().collect();
    let runs = owners.chunk_by(|one, next| (one.0 + 1, one.1) == *next);
    runs.map(|run| {
        let (first, last) = (Id::Standard(run[0].0), Id::Standard(run[run.len() - 1].0));
        let ids = if first == last { first.to_string() } else { format!("{first}-{last}") };
        format!("{ids}={}", run[0].1.name())
    })
    .collect()
}
