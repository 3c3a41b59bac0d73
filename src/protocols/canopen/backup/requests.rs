//! `sdo-dump`, `sdo-diff` and `sdo-restore`.

use std::cell::RefCell;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use anyhow::{Result, bail};
use clap::builder::PathBufValueParser;
use clap::{Arg, ArgAction};

use super::Backup;
use super::difference::{self, Coverage, Difference};
use super::reader::{Reader, reason_to_pass_over};
use super::restore::{Restoration, check_identity, check_setup, count};
use super::role::{Included, Role, Roles};
use crate::can::frame::Frame;
use crate::exchange::arguments::{ALLOW_OTHER_DEVICE, Argument, NODE, bare, named, node, parsed, switch};
use crate::exchange::given::Given;
use crate::exchange::request::Request;
use crate::exchange::{Plan, Printout, Session};
use crate::model::loading::{self, Flaws};
use crate::protocols::canopen::pdo_number::Number;
use crate::protocols::canopen::sdo::client::read_request;
use crate::protocols::canopen::standard::{DEVICE_TYPE, VENDOR};
use crate::protocols::canopen::{Settings, eds, subject};
use crate::support::failure::{Exit, Failure};
use crate::support::output_file::{self, OutputFile};

const FILE: Argument<PathBuf> = Argument::new("file");
const OTHER: Argument<PathBuf> = Argument::new("other");
const OUTPUT: Argument<PathBuf> = Argument::new("output");
const FORCE: Argument<bool> = Argument::new("force");
const INCLUDE: Argument<String> = Argument::new("include");
const STORE: Argument<bool> = Argument::new("store");
const ALLOW_INCOMPLETE: Argument<bool> = Argument::new("allow_incomplete");

/// So many of the objects that could not be read are named on stderr. The file names them all.
const MAX_NAMED_FAILURES: usize = 8;

pub fn requests() -> [Request; 3] {
    let path = |argument, help| parsed(argument, help, PathBufValueParser::new());
    let files_node = || node(1..=127, "The node id, if not the one that the file names").required(false);
    let allow_incomplete = || switch(ALLOW_INCOMPLETE, "Use a file even if a part of it seems to be missing");
    [
        Request::new("sdo-dump", "Read all of a node's objects into a DCF file", dump)
            .args([
                node(1..=127, "The node id"),
                named(path(OUTPUT, "The file to write, or `-` for standard output")).value_name("FILE").short('o'),
                switch(FORCE, "Replace that file if it exists"),
                switch(ALLOW_INCOMPLETE, "Save it even if the node is too busy to give some of its settings"),
            ])
            .details(
                "With --eds it reads the objects of that file. Without, it tries those of CiA 301, 401 and 402 and \
                 of the XDi, and misses a maker's own.",
            )
            .example("--node 6 -o node6.dcf"),
        Request::new("sdo-diff", "Compare a DCF file with a node, or with another file", diff)
            .args([
                path(FILE, "A DCF file, or an EDS file for the factory's values"),
                path(OTHER, "A second file to compare it with, instead of a node").required(false).conflicts_with(NODE.name),
                files_node(),
                include(),
                allow_incomplete(),
            ])
            .reads()
            .details("It exits with 5 if settings differ. Measurements and commands are not compared.")
            .example("--node 6 node6.dcf"),
        Request::new("sdo-restore", "Write the settings of a DCF file that a node does not have", restore)
            .args([
                path(FILE, "The DCF file"),
                files_node(),
                include(),
                allow_incomplete(),
                switch(STORE, "Have the node store its settings afterwards, through object 0x1010"),
                switch(ALLOW_OTHER_DEVICE, "Go ahead even if the node is another product than the file's"),
            ])
            .details("It never writes a command, such as a controlword or a set point. sdo-diff shows what it would write.")
            .asks("change the node's settings")
            .example("--node 6 node6.dcf --store"),
    ]
}

fn include() -> Arg {
    named(bare(INCLUDE, "Take these objects for settings, though they may be commands or set points"))
        .value_name("INDEX[:SUB]")
        .value_delimiter(',')
        .action(ArgAction::Append)
        .required(false)
}

fn included(given: &Given) -> Result<Vec<Included>> {
    let parse = |text: String| {
        let address = subject::address(&text, None)?;
        Ok((address.index, text.contains(':').then_some(address.sub)))
    };
    given.all(INCLUDE)?.into_iter().map(parse).collect()
}

/// Warnings of what `--include` names in vain.
fn idle_inclusions(file: &Backup, included: &[Included]) -> Vec<String> {
    let is_idle = |inclusion: &&Included| {
        let roles = Roles::new(&[file], &[**inclusion]);
        let mut named = file.items.iter().filter(|(address, _)| roles.is_included(**address));
        !named.any(|(&address, item)| roles.of(address, &item.declaration) == Role::Setting)
    };
    let warning = |(index, _): &Included| {
        format!("--include 0x{index:04X} has no effect: it is a command, is read-only, or is not in the file")
    };
    included.iter().filter(is_idle).map(warning).collect()
}

fn opening(node: u8) -> Vec<Frame> {
    vec![read_request(node, DEVICE_TYPE)]
}

fn dump(given: &Given) -> Result<Plan> {
    let (node, path, force) = (given.get(NODE)?, given.get(OUTPUT)?, given.get(FORCE)?);
    if path.is_dir() {
        bail!(Failure::usage(format!("{} is a folder", path.display())).hint("name a file, as in node6.dcf"));
    }
    let allows_incomplete = given.get(ALLOW_INCOMPLETE)?;
    let listed = given.setup.get::<Settings>().dictionaries.get(&node).map(|eds| {
        let declared = eds.declarations(node, &mut Flaws::default()).into_iter();
        declared.map(|declared| (declared.address, declared.declaration)).collect()
    });
    Ok(Printout::plan(opening(node), async move |session, printout| {
        // Reading a node can take minutes, so this comes first.
        let output = OutputFile::open(&path, force)?;
        let (has_eds, mut reader) = (listed.is_some(), Reader::open(session, node).await?);
        let backup = match listed {
            Some(listed) => reader.read_listed(listed).await?,
            None => reader.explore().await?,
        };
        drop(reader);
        let read = backup.items.values().filter(|item| item.value.is_some()).count();
        if read == 0 {
            bail!(session.refusal("it gave no value at all; nothing was saved"));
        }
        if !allows_incomplete {
            check_complete(&backup, session)?;
        }
        let text = backup.to_dcf(jiff::tz::TimeZone::system().to_datetime(jiff::Timestamp::now()));
        match output_file::is_stdout(&path) {
            true => *printout = Printout { json: text.clone(), text },
            false => output.save(text.as_bytes())?,
        }
        note_failures(&backup, session);
        session.note(format!("read {read} objects of node {node} into {}", output_file::name(&path)));
        if !has_eds && !backup.tables().is_xdi {
            session.note(format!("the maker's own objects are not among them; --eds {node}=FILE adds those"));
        }
        Ok(())
    }))
}

/// A dump that lacks settings must not take the place of one that has them.
fn check_complete(backup: &Backup, session: &Session) -> Result<()> {
    let (roles, mut lacking, mut has_setting) = (Roles::new(&[backup], &[]), Vec::new(), false);
    for (&address, item) in &backup.items {
        let role = roles.of(address, &item.declaration);
        has_setting |= role.counts() && item.value.is_some();
        // A restore tells by these two what the other objects are.
        let is_needed = role.counts() || role == Role::Doubtful || [DEVICE_TYPE, VENDOR].contains(&address);
        lacking.extend(
            item.failure.as_ref().filter(|miss| miss.is_passing && is_needed).map(|miss| (address, miss)),
        );
    }
    let (exit, cause) = match lacking.first() {
        Some((address, miss)) => (
            if miss.code.is_some() { Exit::Refused } else { Exit::NoReply },
            format!("did not give {}, such as {address}: {}", count(lacking.len()), miss.reason),
        ),
        None if !has_setting => (Exit::Refused, "gave no setting at all".to_owned()),
        None => return Ok(()),
    };
    bail!(
        Failure::new(exit, format!("{} {cause}; nothing was saved", session.peer))
            .hint(
                "try again when it is idle; some nodes give their settings only after `nmt pre_operational`"
            )
            .hint("--allow-incomplete saves what it gave")
    )
}

fn note_failures(backup: &Backup, session: &mut Session) {
    let failed = backup
        .items
        .iter()
        .filter_map(|(address, item)| Some((address, item, &item.failure.as_ref()?.reason)));
    let (unasked, refused): (Vec<_>, Vec<_>) =
        failed.partition(|(_, item, _)| reason_to_pass_over(&item.declaration).is_some());
    for (address, item, failure) in refused.iter().take(MAX_NAMED_FAILURES) {
        session.warn(format!("{address} {} was not read: {failure}", item.declaration.object.name()));
    }
    if refused.len() > MAX_NAMED_FAILURES {
        session
            .warn(format!("{} more were not read; the file names them", refused.len() - MAX_NAMED_FAILURES));
    }
    if !unasked.is_empty() {
        session.note(format!(
            "passed over {}: write-only objects, domains, and those that the EDS file excludes are not asked for",
            unasked.len()
        ));
    }
}

fn load(given: &Given, path: &Path, node: Option<u8>) -> Result<Backup> {
    let allows_incomplete = given.get(ALLOW_INCOMPLETE)?;
    loading::load(path, eds::MAX_FILE_SIZE, |text, flaws| {
        let backup = Backup::parse(text, node.unwrap_or(0), flaws)?;
        match eds::whole::check(text, flaws) {
            Ok(()) => {}
            Err(sign) if allows_incomplete => {
                flaws.note(text.lines().count(), format!("it is not whole: {sign}"))
            }
            Err(sign) => {
                return Err(Failure::failed(format!("it is not whole: {sign}"))
                    .hint("copy it again, or make a new backup")
                    .hint(
                        "if you shortened it yourself and its last value is right, add --allow-incomplete",
                    ));
            }
        }
        Ok(backup)
    })
}

/// A file, made to fit the node that it is held against.
struct Comparison {
    name: String,
    file: Backup,
    node: u8,
    included: Vec<Included>,
    warnings: Vec<String>,
}

impl Comparison {
    fn of(given: &Given) -> Result<Comparison> {
        let (path, chosen) = (given.get(FILE)?, given.optional(NODE)?);
        let (name, mut file) = (path.display().to_string(), load(given, &path, chosen)?);
        let Some(node) = chosen.or(file.node) else {
            bail!(Failure::usage(format!("{name} names no node")).hint("give --node"));
        };
        let warning = file.node.filter(|&own| own != node).map(|own| {
            format!("{name} is from node {own}; ids that follow from the node id are changed to those of node {node}, and no others")
        });
        file.move_to(node);
        let included = included(given)?;
        let warnings = warning.into_iter().chain(idle_inclusions(&file, &included)).collect();
        Ok(Comparison { name, file, node, included, warnings })
    }

    /// Reads what could differ. A mapping is read whole, since its count may have to be put back.
    async fn read(&self, session: &mut Session) -> Result<(Backup, Vec<Difference>, Coverage)> {
        session.peer = format!("node {}", self.node);
        let roles = Roles::new(&[&self.file], &self.included);
        let listed = self.file.items.iter().filter(|&(&address, item)| {
            !matches!(roles.of(address, &item.declaration), Role::Measurement | Role::Command)
                && (item.value.is_some() || Number::of(address.index).is_some())
        });
        let listed = listed.map(|(&address, item)| (address, item.declaration.clone())).collect();
        let held = Reader::open(session, self.node).await?.read_listed(listed).await?;
        let roles = Roles::new(&[&self.file, &held], &self.included);
        let mut differences = difference::between(&self.file, &held, &roles);
        differences.retain(|difference| difference.expected.is_some());
        let coverage = Coverage::of(&self.file, &held, &roles, &differences);
        if self.file.tables().is_xdi {
            session.note(
                "instances that the file lacks were not read; to see their bands, compare it with a new dump",
            );
        }
        Ok((held, differences, coverage))
    }

    fn print(&self, differences: &[Difference]) -> Printout {
        print(differences, [&self.name, &format!("node {}", self.node)])
    }
}

fn print(differences: &[Difference], headings: [&str; 2]) -> Printout {
    Printout {
        text: difference::table(differences, headings),
        json: differences.iter().map(Difference::to_json).collect(),
    }
}

/// The closing remark, or the failure that says that settings differ.
fn verdict(differences: &[Difference], coverage: Coverage) -> Result<String> {
    check_coverage(coverage, differences)?;
    let counted = differences.iter().filter(|difference| difference.counts()).count();
    let (compared, remarks) = (coverage.compared, left_out(coverage).into_iter().chain(doubt(differences)));
    if counted == 0 {
        let verdict = format!("no setting differs, of {compared} compared");
        return Ok([verdict].into_iter().chain(remarks).collect::<Vec<_>>().join("; "));
    }
    let verb = if counted == 1 { "differs" } else { "differ" };
    let failure =
        Failure::new(Exit::CheckFailed, format!("{} {verb}, of {compared} compared", count(counted)));
    Err(failure.with_hints(remarks).into())
}

fn check_coverage(coverage: Coverage, differences: &[Difference]) -> Result<()> {
    if coverage.compared == 0 {
        let failure = Failure::failed("there is no setting to compare");
        bail!(failure.with_hints(left_out(coverage)).with_hints(doubt(differences)));
    }
    Ok(())
}

fn left_out(coverage: Coverage) -> Option<String> {
    (coverage.without_value > 0).then(|| {
        format!("{} without a value in the file could not be compared", count(coverage.without_value))
    })
}

fn doubt(differences: &[Difference]) -> Option<String> {
    let first = differences.iter().find(|difference| difference.role == Role::Doubtful)?;
    Some(format!(
        "what may be a command or a set point is left out; if it is a setting, add it as in --include {}",
        first.address
    ))
}

fn diff(given: &Given) -> Result<Plan> {
    if let Some(other) = given.optional(OTHER)? {
        return diff_files(given, &given.get(FILE)?, &other, &included(given)?);
    }
    let comparison = Comparison::of(given)?;
    let warnings = comparison.warnings.clone();
    let plan = Printout::plan(opening(comparison.node), async move |session, printout| {
        let (_, differences, coverage) = comparison.read(session).await?;
        *printout = comparison.print(&differences);
        session.note(verdict(&differences, coverage)?);
        Ok(())
    });
    Ok(Plan { warnings, ..plan })
}

fn diff_files(given: &Given, first: &Path, second: &Path, included: &[Included]) -> Result<Plan> {
    // An EDS file names no node, and takes that of the other file.
    let mut found = load(given, second, None)?;
    let mut expected = load(given, first, found.node)?;
    match found.node {
        Some(node) => expected.move_to(node),
        None if expected.node.is_some() => found = load(given, second, expected.node)?,
        None => {}
    }
    let roles = Roles::new(&[&expected, &found], included);
    let differences = difference::between(&expected, &found, &roles);
    let coverage = Coverage::of(&expected, &found, &roles, &differences);
    let printout = print(
        &differences,
        [first, second].map(|path| path.display().to_string()).each_ref().map(String::as_str),
    );
    Ok(Plan {
        warnings: idle_inclusions(&expected, included),
        ..printout.without_bus(verdict(&differences, coverage))
    })
}

fn restore(given: &Given) -> Result<Plan> {
    let (comparison, stores, allows_other) =
        (Rc::new(Comparison::of(given)?), given.get(STORE)?, given.get(ALLOW_OTHER_DEVICE)?);
    if comparison.file.holds_defaults {
        bail!(
            Failure::usage(format!("{} holds no configured values", comparison.name))
                .hint("restore a DCF file, such as sdo-dump writes")
        );
    }
    // What the question has shown is what is written.
    let prepared = Rc::new(RefCell::new(None));
    let (for_question, shown) = (Rc::clone(&comparison), Rc::clone(&prepared));
    let (warnings, detail) = (
        comparison.warnings.clone(),
        format!("node {} gets the settings of {}", comparison.node, comparison.name),
    );
    let plan = Printout::plan(opening(comparison.node), async move |session, printout| {
        let restoration = match prepared.take() {
            Some(prepared) => prepared,
            None => prepare(&comparison, session, stores, allows_other).await,
        }?;
        *printout = comparison.print(&restoration.differences);
        session.transcript.notes.extend(doubt(&restoration.differences));
        restoration.run(session).await
    });
    let plan = Plan { warnings, ..plan }.showing(Vec::new()).detailing(detail);
    Ok(plan.previewing(async move |session| {
        let restoration = prepare(&for_question, session, stores, allows_other).await;
        let mut lines: Vec<_> =
            session.transcript.warnings.drain(..).map(|warning| format!("warning: {warning}")).collect();
        lines.extend(restoration.iter().flat_map(Restoration::describe));
        session.transcript.is_moot = !restoration.as_ref().is_ok_and(Restoration::changes_anything);
        shown.replace(Some(restoration));
        Ok(lines)
    }))
}

async fn prepare(
    comparison: &Comparison,
    session: &mut Session,
    stores: bool,
    allows_other: bool,
) -> Result<Restoration> {
    let (held, differences, coverage) = comparison.read(session).await?;
    session.transcript.warnings.extend(check_identity(&comparison.file, &held, allows_other)?);
    check_setup(&comparison.file, &differences, comparison.node)?;
    check_coverage(coverage, &differences)?;
    session.transcript.notes.extend(left_out(coverage));
    Ok(Restoration { node: comparison.node, held, differences, coverage, stores })
}
