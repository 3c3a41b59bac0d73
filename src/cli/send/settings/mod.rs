//! `settings-dump`, `settings-diff` and `settings-restore`, for every device that a protocol registers.

mod changes;
mod file;

use std::path::PathBuf;
use std::rc::Rc;

use anyhow::{Result, bail};
use clap::builder::PathBufValueParser;

use crate::exchange::arguments::{Argument, NODE, bare, integer, named, parsed, switch};
use crate::exchange::given::Given;
use crate::exchange::guard::Concern;
use crate::exchange::request::{Family, Request};
use crate::exchange::settings::{Configurable, Settings};
use crate::exchange::{Plan, Printout, Session, Target};
use crate::model::Value;
use crate::protocols::PROTOCOLS;
use crate::support::failure::{Exit, Failure};
use crate::support::output_file::{self, OutputFile};
use crate::support::{escape, number};
use file::Backup;

pub const FAMILY: Family =
    Family { heading: "Settings in a file", device: "device", speaks: None, bitrate: None, requests };

const DEVICE: Argument<String> = Argument::new("device");
/// Wide enough for every kind of device.
const NUMBER: Argument<u32> = Argument::new(NODE.name);
const FILE: Argument<PathBuf> = Argument::new("file");
const OTHER: Argument<PathBuf> = Argument::new("other");
const OUTPUT: Argument<PathBuf> = Argument::new("output");
const FORCE: Argument<bool> = Argument::new("force");
const STORE: Argument<bool> = Argument::new("store");

fn requests() -> Vec<Request> {
    let path = |argument, help| parsed(argument, help, PathBufValueParser::new());
    let node = |help| named(integer(NUMBER, 0..=u32::MAX, "")).help(help).required(false);
    let files_node = || node("The unit's number, if not the one that the file names");
    vec![
        Request::new("settings-dump", "Read all of a device's settings into a TOML file", dump)
            .args([
                bare(DEVICE, format!("Its kind and number, as KIND:N. The kinds are {}", kind_names())),
                node("The unit's number, instead of :N"),
                named(path(OUTPUT, "The file to write, or `-` for standard output"))
                    .value_name("FILE")
                    .short('o'),
                switch(FORCE, "Replace that file if it exists"),
            ])
            .details(
                "If a setting cannot be read, it fails and writes no file. For a CANopen node, use sdo-dump.",
            )
            .example("ecb:1 -o ecb.toml"),
        Request::new("settings-diff", "Compare such a file with the device, or with another file", diff)
            .args([
                path(FILE, "A file that settings-dump wrote"),
                path(OTHER, "A second file, instead of the device").required(false).conflicts_with(NODE.name),
                files_node(),
            ])
            .reads()
            .details("It exits with 5 if settings differ.")
            .example("ecb.toml"),
        Request::new(
            "settings-restore",
            "Write the settings of such a file that the device does not have",
            restore,
        )
        .args([
            path(FILE, "A file that settings-dump wrote"),
            files_node(),
            switch(STORE, "Have an RDAC save its calibration to flash afterwards"),
        ])
        .details("It reads every setting back. settings-diff shows what it would write.")
        .asks("change the device's settings")
        .example("ecb.toml"),
    ]
}

fn kinds() -> impl Iterator<Item = &'static Configurable> {
    PROTOCOLS.iter().flat_map(|spec| spec.configurable)
}

fn kind_names() -> String {
    kinds().map(|kind| kind.name).collect::<Vec<_>>().join(", ")
}

fn kind(name: &str) -> Result<&'static Configurable, Failure> {
    kinds().find(|kind| kind.name.eq_ignore_ascii_case(name)).ok_or_else(|| {
        Failure::usage(format!("'{name}' is not a device whose settings are known"))
            .hint(format!("the kinds are {}; for a CANopen node, use sdo-dump", kind_names()))
    })
}

/// One device.
pub struct Unit {
    kind: &'static Configurable,
    node: u32,
    settings: Settings,
}

impl Unit {
    fn new(kind: &'static Configurable, node: u32) -> Result<Unit> {
        if !kind.nodes.contains(&node) {
            let (name, first, last) = (kind.name, kind.nodes.start(), kind.nodes.end());
            bail!(Failure::usage(format!("the node of {name} is {first} to {last}")));
        }
        Ok(Unit { kind, node, settings: (kind.settings)(node)? })
    }

    fn name(&self) -> String {
        format!("{} {}", self.kind.name.to_uppercase(), self.node)
    }

    async fn read(&self, session: &mut Session) -> Result<Vec<Value>> {
        self.settings.read(session).await.map_err(|mut error| {
            if let Some(failure) =
                error.downcast_mut::<Failure>().filter(|failure| failure.exit == Exit::NoReply)
            {
                failure.hints.extend(self.kind.silence.map(str::to_owned));
            }
            error
        })
    }
}

fn plan(unit: &Unit, steps: impl AsyncFnOnce(&mut Session, &mut Printout) -> Result<()> + 'static) -> Plan {
    let queries = unit.settings.queries.iter().map(|query| query.frame).collect();
    let target = Target { family: unit.kind.family, node: unit.node, name: unit.name() };
    Plan { target: Some(target), ..Printout::plan(queries, steps).showing(Vec::new()) }
}

fn chosen_unit(given: &Given) -> Result<Unit> {
    let device = given.get(DEVICE)?;
    let (name, node) = match (device.split_once(':'), given.optional(NUMBER)?) {
        (Some(_), Some(_)) => bail!(Failure::usage(format!("{device} has a number, so leave out --node"))),
        (Some((name, node)), None) => (name, Some(number::integer(node).map_err(Failure::usage)?)),
        (None, node) => (device.as_str(), node),
    };
    let kind = kind(name)?;
    Unit::new(kind, node.unwrap_or(kind.default_node))
}

fn dump(given: &Given) -> Result<Plan> {
    let (unit, path, force) = (Rc::new(chosen_unit(given)?), given.get(OUTPUT)?, given.get(FORCE)?);
    Ok(plan(&Rc::clone(&unit), async move |session, printout| {
        let output = (!output_file::is_stdout(&path)).then(|| OutputFile::open(&path, force)).transpose()?;
        let values = unit.read(session).await?;
        let text =
            file::to_toml(&unit, &values, jiff::tz::TimeZone::system().to_datetime(jiff::Timestamp::now()));
        let place = output_file::name(&path);
        match output {
            Some(output) => output.save(text.as_bytes())?,
            None => *printout = Printout { json: text.clone(), text },
        }
        session.note(format!("read {} settings of {} into {place}", values.len(), unit.name()));
        Ok(())
    }))
}

/// The file's name, and its values for the unit that they are held against.
fn chosen_file(given: &Given) -> Result<(String, Rc<Backup>)> {
    let path = given.get(FILE)?;
    let mut backup = Backup::load(&path)?;
    if let Some(node) = given.optional(NUMBER)? {
        backup.unit = Unit::new(backup.unit.kind, node)?;
    }
    Ok((escape::terminal(&path.display().to_string()).into_owned(), Rc::new(backup)))
}

fn diff(given: &Given) -> Result<Plan> {
    let (name, backup) = chosen_file(given)?;
    if let Some(path) = given.optional(OTHER)? {
        let (other, other_name) = (Backup::load(&path)?, path.display().to_string());
        if other.unit.kind.name != backup.unit.kind.name {
            let (first, second) = (backup.unit.name(), other.unit.name());
            bail!(Failure::usage(format!(
                "{name} is of {first} and {other_name} of {second}, which have other settings"
            )));
        }
        let differences = changes::between(&backup.unit, &backup.values, &other.values);
        let printout = changes::printout(&differences, [&name, &escape::terminal(&other_name)]);
        return Ok(printout.without_bus(changes::verdict(differences.len(), other.values.len())));
    }
    Ok(plan(&Rc::clone(&backup).unit, async move |session, printout| {
        let found = backup.unit.read(session).await?;
        let differences = changes::between(&backup.unit, &backup.values, &found);
        *printout = changes::printout(&differences, [&name, &backup.unit.name()]);
        session.note(changes::verdict(differences.len(), found.len())?);
        Ok(())
    }))
}

fn restore(given: &Given) -> Result<Plan> {
    let ((name, backup), is_stored) = (chosen_file(given)?, given.get(STORE)?);
    let (checked, save) = (Rc::clone(&backup), backup.unit.settings.save);
    let restoring = plan(&checked.unit, async move |session, printout| {
        let written = changes::restore(&backup.unit, &backup.values, session, printout).await?;
        session.note(match written {
            0 => "nothing had to be written".to_owned(),
            _ => format!("wrote {written} of {} settings, and read them back", backup.values.len()),
        });
        match save {
            Some(save) if is_stored => {
                session.send(&save).await?;
                session.flush().await?;
                session.note("it was told to save them to flash, which it does not confirm");
            }
            Some(_) if written > 0 => session.note("they last until power-off; --store saves them to flash"),
            _ => {}
        }
        Ok(())
    });
    Ok(restoring.detailing(format!("where they differ from {name}")).guarded(async move |session| {
        let Backup { unit, values } = &*checked;
        let found = unit.read(session).await?;
        let mut concerns = changes::concerns(unit, &changes::between(unit, values, &found))?;
        if is_stored && save.is_some() {
            concerns.push(Concern::Detail("then it saves them to flash".to_owned()));
        }
        session.transcript.is_moot = concerns.is_empty();
        Ok(concerns)
    }))
}
