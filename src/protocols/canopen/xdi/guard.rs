//! XDi-net travels on the id of a node's RPDO, where a drive takes its controlword. This finds out first who would
//! take the frames.

use std::time::Duration;

use anyhow::{Result, bail};
use tokio::time::Instant;

use super::client::Unit;
use super::mpdo_address;
use super::objects::VENDOR_ID;
use crate::can::frame::Frame;
use crate::exchange::{Session, is};
use crate::protocols::canopen::Function;
use crate::protocols::canopen::object::Address;
use crate::protocols::canopen::sdo::abort::NO_OBJECT;
use crate::protocols::canopen::sdo::client::{Client, Mode, TWIN_TIME, read_request};
use crate::protocols::canopen::sdo::{ABORT, number};
use crate::protocols::canopen::standard::VENDOR;
use crate::support::failure::{Exit, Failure};

/// How long a value waits for the vendor id of a node that may not be there.
const IDENTITY_TIME: Duration = Duration::from_millis(500);
const FIRST_RPDO_ID: Address = Address::new(0x1400, 1);

/// The RPDO whose id the frames have.
#[derive(Clone, Copy)]
pub struct Rpdo {
    pub owner: Unit,
    pub slot: u8,
    /// The frames are for every XDi, and the owner's number is only borrowed.
    pub is_broadcast: bool,
}

/// What came from the owner, and on its RPDO's id.
#[derive(Default)]
struct Heard {
    /// Of two nodes with one number, that of the one which is no XDi.
    vendor: Option<u32>,
    has_refused: bool,
    is_alive: bool,
    has_xdi_net: bool,
    has_other_data: bool,
}

impl Rpdo {
    pub async fn check(self, session: &mut Session) -> Result<()> {
        let (node, timeout) = (self.owner.node, session.timeout);
        let mut heard = self.ask(session, timeout.min(IDENTITY_TIME)).await?;
        if heard.is_alive && heard.vendor.is_none() && !heard.has_refused {
            heard = Heard { is_alive: true, ..self.ask(session, timeout).await? };
        }
        let id = Function::Pdo { node, slot: self.slot }.id();
        let hazard = match heard.vendor {
            _ if heard.has_refused => {
                format!("node {node} is not an XDi, since it refuses to give its vendor id")
            }
            Some(VENDOR_ID) => return Ok(()),
            Some(vendor) if !self.is_broadcast => return self.owner.accept(vendor, session),
            Some(_) if heard.has_xdi_net && !self.has_rpdo(session).await? => {
                session.warn(format!(
                    "node {node} sends XDi-net on {id} too; choose a --source that no node has"
                ));
                return Ok(());
            }
            Some(vendor) => format!("node {node} is not an XDi: its vendor id is {vendor:#010X}"),
            None if heard.is_alive => format!("node {node} is there, and does not say whether it is an XDi"),
            None if heard.has_other_data => format!("{id} is in use for something other than XDi-net"),
            None if self.is_broadcast => return Ok(()),
            None => {
                session.warn(format!("node {node} did not give its vendor id, so it may not be an XDi"));
                return Ok(());
            }
        };
        let remedy = if self.is_broadcast { "choose a --source that no node has" } else { "check --node" };
        bail!(
            Failure::failed(format!("{hazard}; nothing was sent on {id}"))
                .hint(format!(
                    "{id} is RPDO{} of node {node}, where a drive takes its commands",
                    self.slot / 2 + 1
                ))
                .hint(format!("{remedy}; --allow-other-device sends without this check"))
        )
    }

    /// Asks for the vendor id, and listens. After an XDi's reply it waits only for that of a twin.
    async fn ask(self, session: &mut Session, time: Duration) -> Result<Heard> {
        session.request(&read_request(self.owner.node, VENDOR)).await?;
        let (mut heard, end) = (Heard::default(), Instant::now() + time);
        let mut has_xdi_answered = |frame: &Frame| {
            self.note(frame, &mut heard);
            heard.vendor == Some(VENDOR_ID)
        };
        if session.wait(end, &mut has_xdi_answered).await?.is_some() {
            session.wait(Instant::now() + TWIN_TIME, |frame| !has_xdi_answered(frame)).await?;
        }
        Ok(heard)
    }

    fn note(self, frame: &Frame, heard: &mut Heard) {
        let (node, data) = (self.owner.node, frame.data());
        match Function::of(frame.id()).filter(|function| function.node() == Some(node)) {
            Some(Function::SdoReply(_)) if data.len() == 8 && Address::in_payload(data) == Some(VENDOR) => {
                if data[0] == ABORT {
                    heard.has_refused = true;
                } else if heard.vendor.is_none_or(|vendor| vendor == VENDOR_ID) {
                    heard.vendor = Some(number(&data[4..]));
                }
            }
            // Other protocols use these ids too, but hardly with one byte.
            Some(Function::Heartbeat(_)) => heard.is_alive |= data.len() == 1,
            Some(Function::Pdo { slot, .. }) if slot == self.slot => {
                let is_xdi_net = data.len() == 8 && mpdo_address(node, slot, data).is_some();
                heard.has_xdi_net |= is_xdi_net;
                heard.has_other_data |= !is_xdi_net;
            }
            _ => {}
        }
    }

    /// The controller that feeds the XDis may be a node that takes no process data at all.
    async fn has_rpdo(self, session: &mut Session) -> Result<bool> {
        let mut client = Client::new(session, self.owner.node);
        match client.read(FIRST_RPDO_ID, Mode::Plain).await {
            Err(error) if is(Exit::Refused, &error) => Ok(client.abort_code() != Some(NO_OBJECT)),
            read => read.map(|_| true),
        }
    }
}
