//! Reads a node's objects: those of a file, or those that it turns out to have of the ones in our tables.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::time::Duration;

use anyhow::{Result, bail};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use tokio::time::Instant;

use super::{Backup, Item, Miss};
use crate::exchange::{Session, is};
use crate::model::table::{Bits, Field, Kind, Order};
use crate::protocols::canopen::dictionary::Tables;
use crate::protocols::canopen::eds::declaration::{Access, Declaration, Parent};
use crate::protocols::canopen::eds::value::DOMAIN;
use crate::protocols::canopen::object::{Address, Object, before_zero};
use crate::protocols::canopen::pdo_number::Number;
use crate::protocols::canopen::sdo::abort::{self, NO_SUBINDEX};
use crate::protocols::canopen::sdo::client::{Client, Mode};
use crate::protocols::canopen::sdo::number;
use crate::protocols::canopen::standard::{DEVICE_TYPE, ERROR_REGISTER, VENDOR};
use crate::protocols::canopen::xdi;
use crate::support::failure::Exit;

/// A run of like objects, such as the PDOs, has ended when this many in a row are missing.
const MAX_INDEX_GAP: usize = 32;
const MAX_SUB_GAP: usize = 4;
/// So many reads that fail for a passing cause get a second try, after this pause. More would only delay the verdict.
const MAX_RETRIES: u8 = 8;
const RETRY_PAUSE: Duration = Duration::from_millis(200);

impl Miss {
    /// Servers differ in the code for an object that they lack, so only the codes that show one to be there count.
    fn is_absent(&self) -> bool {
        self.code.is_some_and(|code| !abort::shows_presence(code))
    }
}

type Answer = Result<Vec<u8>, Miss>;

pub struct Reader<'a> {
    client: Client<'a>,
    node: u8,
    progress: ProgressBar,
    retries: u8,
}

impl<'a> Reader<'a> {
    /// Makes sure that one node answers, and only one.
    pub async fn open(session: &'a mut Session, node: u8) -> Result<Reader<'a>> {
        let mut client = Client::new(session, node);
        client.check_alone().await?;
        let style = ProgressStyle::with_template("{wide_bar} {percent} %, reading {msg}")?;
        let progress = ProgressBar::new(1).with_style(style).with_finish(ProgressFinish::AndClear);
        Ok(Reader { client, node, progress, retries: 0 })
    }

    pub async fn read_listed(&mut self, listed: Vec<(Address, Declaration)>) -> Result<Backup> {
        let mut backup = Backup { node: Some(self.node), ..Backup::default() };
        self.progress.set_length(listed.len() as u64);
        for (address, declaration) in listed {
            let reading = match reason_to_pass_over(&declaration) {
                Some(reason) => Err(Miss { code: None, reason: reason.to_owned(), is_passing: false }),
                None => self.read(address).await?,
            };
            backup.items.insert(address, item(declaration, reading));
            self.progress.inc(1);
        }
        Ok(backup)
    }

    pub async fn explore(&mut self) -> Result<Backup> {
        let tables = Tables::of(self.number(DEVICE_TYPE).await?, self.number(VENDOR).await?);
        // The error register has one byte in every node.
        let is_padded = self.read(ERROR_REGISTER).await?.is_ok_and(|bytes| bytes.len() > 1);
        let (runs, mut backup) = (tables.indexes(), Backup { node: Some(self.node), ..Backup::default() });
        let steps = |run: &RangeInclusive<u16>| run.len().min(MAX_INDEX_GAP) as u64;
        self.progress.set_length(runs.iter().map(steps).sum());
        for run in runs {
            let (mut gap, end) = (0, self.progress.position() + steps(&run));
            for index in run {
                let members = self.explore_index(tables, index).await?;
                // A busy node refuses an object that it lacks like any other.
                gap = if members.values().all(is_passing) { gap + 1 } else { 0 };
                backup.items.extend(declare(tables, index, members, is_padded));
                self.progress.set_position(end.min(self.progress.position() + 1));
                if gap == MAX_INDEX_GAP {
                    break;
                }
            }
        }
        if backup.tables() != tables {
            bail!(
                self.client
                    .session
                    .refusal("it gave its device type and vendor id only at times; nothing was saved")
            );
        }
        Ok(backup)
    }

    /// The sub-indexes that the node has.
    async fn explore_index(&mut self, tables: Tables, index: u16) -> Result<BTreeMap<u8, Answer>> {
        let (at, mut members) = (|sub| Address::new(index, sub), BTreeMap::<u8, Answer>::new());
        if tables.is_xdi && !self.is_in_use(index).await?
            || tables.object(at(0)).is_some_and(|object| is_bulk(&object))
        {
            return Ok(members);
        }
        let last = match self.read(at(0)).await? {
            Err(miss) if miss.code == Some(NO_SUBINDEX) => u8::MAX,
            Err(miss) if miss.is_absent() => return Ok(members),
            first => {
                let count = first.as_ref().map_or(u8::MAX, |bytes| bytes.first().copied().unwrap_or(0));
                members.insert(0, first);
                // The counts above 64 mark a multiplexed PDO, which has no entries.
                if Number::of(index).is_some() && (65..=u8::MAX).contains(&count) && members[&0].is_ok() {
                    0
                } else {
                    count
                }
            }
        };
        let mut gap = 0;
        for sub in 1..=last {
            let held = |sub| members.get(&sub)?.as_deref().ok().map(number);
            let is_wanted = tables.object(at(sub)).is_some_and(|object| !is_bulk(&object))
                && !(tables.is_xdi && xdi::text::is_unused_line(at(sub), held));
            if !is_wanted || gap == MAX_SUB_GAP {
                continue;
            }
            let reading = self.read(at(sub)).await?;
            let is_absent = reading.as_ref().is_err_and(Miss::is_absent);
            gap = if last == u8::MAX && (is_absent || is_passing(&reading)) { gap + 1 } else { 0 };
            if !is_absent {
                members.insert(sub, reading);
            }
        }
        Ok(members)
    }

    /// An XDi has room for some 600 values with 31 objects each, which would take a quarter of an hour to read.
    async fn is_in_use(&mut self, index: u16) -> Result<bool> {
        let Some(signs) = xdi::directory::signs_of_use(index) else { return Ok(true) };
        for address in signs {
            match self.read(address).await? {
                Ok(value) if number(&value) as u16 == xdi::directory::NO_VALUE => {}
                reading => return Ok(reading.is_ok() || is_passing(&reading)),
            }
        }
        Ok(false)
    }

    async fn number(&mut self, address: Address) -> Result<Option<u32>> {
        Ok(self.read(address).await?.ok().as_deref().map(number))
    }

    /// Fails only if the node is gone, or the channel is not ours.
    async fn read(&mut self, address: Address) -> Result<Answer> {
        self.progress.set_message(address.to_string());
        let reading = self.read_once(address).await?;
        if !is_passing(&reading) || self.retries == MAX_RETRIES {
            return Ok(reading);
        }
        self.retries += 1;
        self.client.session.pause_until(Instant::now() + RETRY_PAUSE).await?;
        self.read_once(address).await
    }

    async fn read_once(&mut self, address: Address) -> Result<Answer> {
        let error = match self.client.read(address, Mode::Plain).await {
            Ok(bytes) => return Ok(Ok(bytes)),
            Err(error) => error,
        };
        match self.client.abort_code() {
            Some(code) if is(Exit::Refused, &error) => Ok(Err(Miss {
                code: Some(code),
                reason: abort::describe(code),
                is_passing: abort::is_passing(code),
            })),
            Some(_) => Ok(Err(Miss { code: None, reason: error.to_string(), is_passing: true })),
            // Some servers keep silent about an object. One that answers for the next has not gone.
            None if is(Exit::NoReply, &error) && self.client.answers().await? => {
                Ok(Err(Miss { code: None, reason: "no reply".to_owned(), is_passing: true }))
            }
            None => Err(error),
        }
    }
}

fn is_passing(reading: &Answer) -> bool {
    reading.as_ref().is_err_and(|miss| miss.is_passing)
}

fn is_bulk(object: &Object) -> bool {
    matches!(object.field.kind, Kind::Bytes | Kind::Derived)
}

pub fn reason_to_pass_over(declaration: &Declaration) -> Option<&'static str> {
    match declaration {
        Declaration { access: Access::WriteOnly, .. } => Some("it is write-only"),
        Declaration { data_type: DOMAIN, .. } => Some("it is a domain, which may hold a program or a log"),
        Declaration { refuses_read: true, .. } => Some("its ObjFlags forbid reading it in a scan"),
        _ => None,
    }
}

fn item(declaration: Declaration, reading: Answer) -> Item {
    let field = declaration.object.field;
    let unpadded = |mut bytes: Vec<u8>| {
        match (field.kind, usize::from(field.bits.span)) {
            (Kind::Text, _) => bytes.truncate(before_zero(&bytes).len()),
            (_, width @ 1..) if bytes.len() <= 4 => bytes.truncate(width),
            _ => {}
        }
        bytes
    };
    match reading {
        Ok(bytes) => Item { declaration, value: Some(unpadded(bytes)), failure: None },
        Err(miss) => Item { declaration, value: None, failure: Some(miss) },
    }
}

/// Describes what was found at an index by our tables.
fn declare(
    tables: Tables,
    index: u16,
    members: BTreeMap<u8, Answer>,
    is_padded: bool,
) -> Vec<(Address, Item)> {
    let at = |sub| Address::new(index, sub);
    let count = || Object::new(Field::u8("entries", 0));
    let objects: Vec<_> = members.keys().map(|&sub| tables.object(at(sub)).unwrap_or_else(count)).collect();
    let has_members = members.keys().any(|&sub| sub > 0) || tables.object(at(1)).is_some();
    let parent = has_members.then(|| Parent { title: parent_title(index, &objects).into(), is_array: false });
    let declared = members.into_iter().zip(&objects).map(|((sub, reading), &object)| {
        let mut object = object;
        // Makers give some objects another size than the profile does.
        if let Ok(len @ (1..=4 | 8)) = reading.as_ref().map(Vec::len)
            && ![0, len].contains(&object.field.bits.span.into())
            && !is_padded
        {
            let kind = if matches!(object.field.kind, Kind::Signed) { Kind::Signed } else { Kind::Unsigned };
            object.field = Field::new(object.field.name, Bits::bytes(0, len as u8, Order::Little), kind);
        }
        let mut declaration = Declaration { parent: parent.clone(), ..Declaration::of(object) };
        if objects.iter().filter(|other| other.field.name == object.field.name).count() > 1 {
            declaration.title = format!("{}_{sub}", declaration.title);
        }
        (at(sub), item(declaration, reading))
    });
    declared.collect()
}

/// Our tables name members only, so their array or record is named after its group or its count.
fn parent_title(index: u16, members: &[Object]) -> String {
    match members.first().map(|first| (first.group, first.field.name.strip_suffix("_entries"))) {
        Some((Some((group, instance)), _)) => format!("{group}{instance}"),
        Some((None, Some(name))) => name.to_owned(),
        _ => format!("object_{index:04x}"),
    }
}
