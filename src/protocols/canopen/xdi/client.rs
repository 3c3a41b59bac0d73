//! The DEIF XDi: its protected writes, and the automated setup of section 5.3 of its manual.

use std::time::Duration;

use anyhow::{Context, Result, bail};
use tokio::time::Instant;

use super::directory::Directory;
use super::objects::{ACTIVE, LOCKED, UNLOCKED, VENDOR_ID, WRITE_LOCK, is_deif};
use crate::can::frame::Frame;
use crate::exchange::{Exchange, Plan, Record, Session, is, unless_silent};
use crate::model::table::{Field, Kind};
use crate::protocols::canopen::Function;
use crate::protocols::canopen::object::{Address, Object, before_zero};
use crate::protocols::canopen::sdo::client as sdo;
use crate::protocols::canopen::sdo::client::{Client, Mode, UNKNOWN_COMMAND};
use crate::protocols::canopen::standard::{PRODUCT, VENDOR};
use crate::support::failure::{Exit, Failure};

pub const LIBRARY_OWNER: Address = Address::new(0x4001, 2);
pub const LIBRARY_NUMBER: Address = Address::new(0x4001, 3);
pub const LIBRARY_VERSION: Address = Address::new(0x4001, 5);
pub const LIBRARY_STATUS: Address = Address::new(0x4001, 7);
pub const SELECTION: Address = Address::new(0x4007, 1);
pub const ROTATION: Address = Address::new(0x400B, 4);
pub const SAVE_PRODUCT: Address = Address::new(0x1010, 4);
pub const RESTORE_ALL: Address = Address::new(0x1011, 1);
const IDENTITY: [Address; 6] =
    [VENDOR, PRODUCT, LIBRARY_OWNER, LIBRARY_NUMBER, LIBRARY_VERSION, LIBRARY_STATUS];
const SETUP_FAILED: u32 = 0xFFFF_FFFF;
/// The manual advises against shorter texts.
const MIN_CHARACTERS: usize = 4;

pub fn object(address: Address) -> Result<Object> {
    super::lookup(Some(&Directory::default()), address)
        .with_context(|| format!("the XDi has no object {address}"))
}

/// # Panics
/// If the tables have no such object. The tests build every request.
pub fn field(address: Address) -> Field {
    object(address).expect("a request names an object of the XDi").field
}

#[derive(Clone, Debug)]
pub struct Write(pub Address, pub Vec<u8>);

impl Write {
    fn lock(code: u32) -> Write {
        Write(WRITE_LOCK, code.to_le_bytes().to_vec())
    }

    pub fn frame(&self, node: u8) -> Frame {
        sdo::write_request(node, self.0, &self.1, if self.is_text() { Mode::Block } else { Mode::Plain })
    }

    /// A line of the question.
    fn describe(&self) -> String {
        match object(self.0) {
            Ok(object) => format!("{} {} becomes {}", self.0, object.name(), object.spell(&self.1)),
            Err(_) => format!("{} becomes {}", self.0, Object::untyped(&self.1).spell(&self.1)),
        }
    }

    fn is_text(&self) -> bool {
        object(self.0).is_ok_and(|object| matches!(object.field.kind, Kind::Text))
    }

    pub async fn apply(&self, client: &mut Client<'_>) -> Result<()> {
        let written = match self.is_text() {
            true => write_text(client, self.0, &self.1).await,
            false => client.write(self.0, &self.1, Mode::Plain).await,
        };
        client.show();
        written
    }
}

/// A text as an XDi wants it written: filled up with spaces, and closed with a zero.
pub fn closed_text(text: &[u8]) -> Vec<u8> {
    let text = before_zero(text);
    let missing = MIN_CHARACTERS.saturating_sub(String::from_utf8_lossy(text).chars().count());
    [text, &b" ".repeat(missing), &[0]].concat()
}

/// The manual calls for a block transfer in one place, and for a plain one in another.
pub async fn write_text(client: &mut Client<'_>, address: Address, text: &[u8]) -> Result<()> {
    match client.write(address, &closed_text(text), Mode::Block).await {
        Err(error) if is(Exit::Refused, &error) && client.abort_code() == Some(UNKNOWN_COMMAND) => {
            client.write(address, &closed_text(text), Mode::Plain).await
        }
        written => written,
    }
}

pub async fn read(client: &mut Client<'_>, address: Address) -> Result<u32> {
    client.read_number(address, object(address)?.field.bits.span.into()).await
}

/// The node that a request takes for an XDi.
#[derive(Clone, Copy, Debug)]
pub struct Unit {
    pub node: u8,
    pub allows_other_department: bool,
}

impl Unit {
    /// Any other product has other objects at these indexes, and must not be written to. That goes for
    /// DEIF's own sensors too, which section 5.3 tells apart by the department.
    pub async fn check(self, client: &mut Client<'_>) -> Result<()> {
        let vendor = read(client, VENDOR).await?;
        self.accept(vendor, client.session)
    }

    pub fn accept(self, vendor: u32, session: &mut Session) -> Result<()> {
        let failure = Failure::failed(format!(
            "the node is not an XDi: its vendor id is {vendor:#010X}; nothing was written"
        ));
        if !is_deif(vendor) {
            bail!(failure.hint("check --node"));
        } else if vendor != VENDOR_ID {
            let department =
                format!("DEIF department {:#04X}, and an XDi has {:#04X}", vendor >> 24, VENDOR_ID >> 24);
            if !self.allows_other_department {
                let hint = format!("it has {department}: it may be a sensor");
                bail!(failure.hint(hint).hint("check --node; if it is an XDi, add --allow-other-department"));
            }
            // The question may have made this check already.
            session.transcript.warnings.retain(|warning| !warning.contains(&department));
            session.warn(format!("the node has {department}"));
        }
        Ok(())
    }

    /// A plan whose question has these lines, and then the present values of the objects `replaced`.
    pub fn plan(self, exchange: Exchange, details: Vec<String>, replaced: Vec<Address>) -> Plan {
        Plan { details, ..exchange.into() }.showing(Vec::new()).previewing(async move |session| {
            let (mut client, mut lines) = (self.open(session).await?, Vec::new());
            for address in replaced {
                let bytes = client.read(address, Mode::Plain).await?;
                let known = object(address).ok();
                let value =
                    known.filter(Object::has_type).unwrap_or_else(|| Object::untyped(&bytes)).spell(&bytes);
                lines.push(format!(
                    "{} is now {value}",
                    known.map_or(address.to_string(), |known| known.name().into())
                ));
            }
            Ok(lines)
        })
    }

    /// A client for a node that has passed the check.
    pub async fn open(self, session: &mut Session) -> Result<Client<'_>> {
        let mut client = Client::new(session, self.node);
        self.check(&mut client).await?;
        Ok(client)
    }
}

/// Unlocks, does the work, and locks again whatever happened.
pub async fn unlocked(
    session: &mut Session,
    node: u8,
    work: impl AsyncFnOnce(&mut Client<'_>) -> Result<()>,
) -> Result<()> {
    let mut client = Client::new(session, node);
    let opened = client.write(WRITE_LOCK, &UNLOCKED.to_le_bytes(), Mode::Plain).await;
    let is_reply_owed = opened.as_ref().is_err_and(|error| !is(Exit::Refused, error));
    let worked = if opened.is_ok() { work(&mut client).await } else { opened };
    let locked = session.shielded(async |session| {
        let mut client = Client::new(session, node);
        client.write(WRITE_LOCK, &LOCKED.to_le_bytes(), Mode::Plain).await?;
        // The late reply to the unlocking would look just like the reply to this.
        if is_reply_owed && read(&mut client, WRITE_LOCK).await? != LOCKED {
            bail!("it does not read as locked");
        }
        Ok(())
    });
    let locked = locked.await;
    if let Err(error) = &locked {
        session.warn(format!("the XDi may be left unlocked ({error}); send xdi-lock --node {node}"));
    }
    worked.and(locked)
}

/// The frames of a procedure that reads, and then writes while the XDi is unlocked.
pub fn outline(node: u8, reads: &[Address], writes: impl IntoIterator<Item = Frame>) -> Vec<Frame> {
    let reads = reads.iter().map(|&address| sdo::read_request(node, address));
    reads
        .chain([Write::lock(UNLOCKED).frame(node)])
        .chain(writes)
        .chain([Write::lock(LOCKED).frame(node)])
        .collect()
}

pub fn identify(node: u8) -> Exchange {
    let details =
        [(0x1008, 0), (0x1018, 3), (0x1018, 4), (0x4001, 4)].map(|(index, sub)| Address::new(index, sub));
    let addresses = [&IDENTITY[..], &ACTIVE, &details].concat();
    let frames = addresses.iter().map(|&address| sdo::read_request(node, address)).collect();
    Exchange::new(frames, async move |session| {
        let mut client = Client::new(session, node);
        let checked = Unit { node, allows_other_department: true }.check(&mut client).await;
        client.show();
        checked?;
        for &address in &addresses[1..] {
            match client.read(address, Mode::Plain).await {
                Err(error) if !is(Exit::Refused, &error) => return Err(error),
                _ => client.show(),
            }
        }
        Ok(())
    })
}

/// For the objects that the lock does not cover.
pub fn write(unit: Unit, write: Write) -> Exchange {
    let node = unit.node;
    Exchange::new(vec![sdo::read_request(node, VENDOR), write.frame(node)], async move |session| {
        write.apply(&mut unit.open(session).await?).await
    })
}

pub fn set_lock(unit: Unit, code: u32) -> Exchange {
    write(unit, Write::lock(code))
}

pub fn write_protected(unit: Unit, writes: Vec<Write>) -> Plan {
    let (node, details) = (unit.node, writes.iter().map(Write::describe).collect());
    let is_setting = |address: &Address| !object(*address).is_ok_and(|object| object.is_command);
    let replaced = writes.iter().map(|write| write.0).filter(is_setting).collect();
    let frames = outline(node, &[VENDOR], writes.iter().map(|write| write.frame(node)));
    let exchange = Exchange::new(frames, async move |session| {
        unit.open(session).await?;
        unlocked(session, node, async |client| {
            for write in &writes {
                write.apply(client).await?;
            }
            Ok(())
        })
        .await
    });
    unit.plan(exchange, details, replaced)
}

pub struct Setup {
    /// The product profile, the virtual indicator and its setup.
    pub selection: (u8, u16, u8),
    pub upside_down: bool,
    /// Raw values that objects of the identity, or parts of them, must have.
    pub conditions: Vec<(Address, Field, u64)>,
    pub restart_time: Duration,
}

impl Setup {
    fn command(&self) -> u32 {
        let (profile, indicator, setup) = self.selection;
        u32::from(profile) << 24 | u32::from(indicator) << 8 | u32::from(setup)
    }

    /// With nothing to change it does not restart, and gives back the command. The manual's example has that in
    /// the command's order, and its table with the profile and the setup the other way round.
    fn is_done(&self, status: u32) -> bool {
        let (profile, indicator, setup) = self.selection;
        let reversed = u32::from(setup) << 24 | u32::from(indicator) << 8 | u32::from(profile);
        [0, self.command(), reversed].contains(&status)
    }

    pub fn plan(self, unit: Unit) -> Plan {
        let (profile, indicator, setup) = self.selection;
        let mut details =
            vec![format!("it loads profile {profile}, indicator {indicator} and setup {setup}")];
        details.extend(self.upside_down.then(|| "the display is turned upside down".to_owned()));
        unit.plan(self.exchange(unit), details, ACTIVE.into())
    }

    fn exchange(self, unit: Unit) -> Exchange {
        let node = unit.node;
        let rotate = self.upside_down.then(|| Write(ROTATION, vec![1]));
        let select = Write(SELECTION, self.command().to_le_bytes().to_vec());
        let writes = rotate.iter().chain([&select]).map(|write| write.frame(node));
        Exchange::new(outline(node, &IDENTITY, writes), async move |session| {
            self.check_identity(&mut unit.open(session).await?).await?;
            unlocked(session, node, async |client| {
                if let Some(rotate) = rotate {
                    rotate.apply(client).await?;
                }
                // It may restart before it has answered. The command is not repeated: the checks will tell.
                unless_silent(select.apply(client).await)?;
                self.verify(client, node).await
            })
            .await
        })
    }

    async fn check_identity(&self, client: &mut Client<'_>) -> Result<()> {
        client.show();
        for address in IDENTITY.into_iter().skip(1) {
            let bytes = read(client, address).await?.to_le_bytes();
            client.show();
            for (_, field, wanted) in self.conditions.iter().filter(|(place, ..)| *place == address) {
                if let Some(found) = field.bits.read(&bytes).filter(|found| found != wanted) {
                    let (name, found, wanted) = (field.name, field.value(found), field.value(*wanted));
                    let failure =
                        Failure::failed(format!("{name} is {found}, not {wanted}; nothing was written"));
                    bail!(if address == LIBRARY_STATUS {
                        failure.hint("--allow-draft accepts it")
                    } else {
                        failure
                    });
                }
            }
        }
        Ok(())
    }

    /// A heartbeat may be from before the restart, or be switched off, so only the objects can tell.
    async fn verify(&self, client: &mut Client<'_>, node: u8) -> Result<()> {
        let (profile, indicator, setup) = self.selection;
        let end = Instant::now() + self.restart_time;
        let wanted: [u32; 3] = [profile.into(), indicator.into(), setup.into()];
        loop {
            let deadline = client.session.deadline().min(end);
            client.session.wait(deadline, |frame| frame.id() == Function::Heartbeat(node).id()).await?;
            let mut records = Vec::new();
            let state = match read_state(client, &mut records).await {
                Err(error) if is(Exit::NoReply, &error) || is(Exit::Refused, &error) => Err(error),
                state => Ok(state?),
            };
            let verdict = match state {
                Ok((SETUP_FAILED, _)) => {
                    let failure = client.session.refusal("the setup failed");
                    Err(failure.hint("does its library have this profile, indicator and setup?").into())
                }
                Ok((status, active)) if self.is_done(status) && active == wanted => Ok(()),
                _ if Instant::now() < end => continue,
                Ok((_, [profile, indicator, setup])) => {
                    let active = format!("it has profile {profile}, indicator {indicator} and setup {setup}");
                    Err(client.session.refusal(active).into())
                }
                Err(error) => {
                    Err(error.context(format!("the XDi is not back after {:?}", self.restart_time)))
                }
            };
            client.session.transcript.records.extend(records);
            return verdict;
        }
    }
}

/// The status of the setup command, and what is active.
async fn read_state(client: &mut Client<'_>, records: &mut Vec<Record>) -> Result<(u32, [u32; 3])> {
    let (status, mut active) = (read(client, SELECTION).await?, [0; 3]);
    records.extend(client.outcome());
    if status != SETUP_FAILED {
        for (address, number) in ACTIVE.into_iter().zip(&mut active) {
            *number = read(client, address).await?;
            records.extend(client.outcome());
        }
    }
    Ok((status, active))
}
