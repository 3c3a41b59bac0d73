//! Polls and commands, and finding the unit that gets them (Appendix A).

use std::collections::BTreeSet;

use anyhow::Result;

use super::messages::ANNOUNCEMENT;
use crate::can::frame::Frame;
use crate::exchange::{Exchange, Matcher, Plan, Session};
use crate::model::table::Message;
use crate::protocols::j1939::client::request;
use crate::protocols::j1939::header::{GLOBAL, NULL};
use crate::protocols::j1939::network::ADDRESS_CLAIM;
use crate::protocols::j1939::{Header, akron};
use crate::support::failure::Failure;

/// How many of the other units an error names.
const MAX_LISTED: usize = 16;

/// Without `replies`, nothing answers it.
pub fn poll(poll: &'static Message, replies: &[&'static Message], source: u8, unit: u8) -> Exchange {
    let frame = poll.payload().frame(akron::id(source, unit));
    if replies.is_empty() {
        return Exchange::command(vec![frame]);
    }
    let matcher = |&reply: &&'static Message| -> Matcher {
        Box::new(move |frame| {
            let route = Header::of(frame.id()).map(|header| (header.pgn, header.source, header.destination));
            route == Some((akron::PGN, unit, source))
                && reply.has_keys(frame.data())
                && frame.data().len() >= reply.min_len.into()
        })
    };
    Exchange::ask(frame, replies.iter().map(matcher).collect())
}

/// The PIN in an announcement.
pub fn pin(data: &[u8]) -> Option<String> {
    ANNOUNCEMENT.fields[0].read(data).map(|pin| pin.to_string())
}

/// Units claim their addresses, so an address may change hands while a PIN does not.
#[derive(Clone)]
pub enum Unit {
    At(u8),
    WithPin(String),
}

impl Unit {
    pub async fn address(&self, source: u8, session: &mut Session) -> Result<u8> {
        match self {
            Unit::At(address) => Ok(*address),
            Unit::WithPin(pin) => find(pin, source, session).await,
        }
    }

    /// `exchange` is given the unit's address.
    pub fn plan(self, source: u8, exchange: impl Fn(u8) -> Exchange + 'static) -> Plan {
        let pin = match self {
            Unit::At(address) => return exchange(address).into(),
            Unit::WithPin(pin) => pin,
        };
        // The question shows the request, though its address is not known yet.
        let (shown, whom) =
            (exchange(NULL).frames, format!("for the unit with PIN {pin}, at the address that it announces"));
        let search = Exchange::new(vec![request(ADDRESS_CLAIM.pgn, source, GLOBAL)], async move |session| {
            let address = session.inquiring(async |session| find(&pin, source, session).await).await?;
            session.peer = format!("{} {address:#04X}", super::requests::FAMILY.device);
            exchange(address).run(session).await
        });
        Plan::from(search).showing(shown).detailing(whom)
    }
}

/// A unit follows its NAME with an announcement of its PIN.
async fn find(wanted: &str, source: u8, session: &mut Session) -> Result<u8> {
    session.request(&request(ADDRESS_CLAIM.pgn, source, GLOBAL)).await?;
    let (deadline, mut others) = (session.deadline(), BTreeSet::new());
    let sender = |frame: &Frame| {
        let header = Header::of(frame.id()).filter(|&header| akron::is_announcement(header, frame.data()))?;
        Some(header.source).filter(|&address| address < NULL)
    };
    while let Some(record) = session.wait(deadline, |frame| sender(frame).is_some()).await? {
        let Some((address, pin)) = sender(&record.captured.frame).zip(pin(record.data())) else { continue };
        if pin == wanted {
            return Ok(address);
        }
        if others.len() < MAX_LISTED {
            others.insert(format!("{pin} is at {address:#04X}"));
        }
    }
    let failure = Failure::failed(format!(
        "no unit announced the PIN {wanted} within {:?}, so nothing was sent to it",
        session.timeout
    ));
    Err(failure.with_hints(others).into())
}
