//! The exchanges behind J1939's requests.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Result, bail};
use tokio::time::Instant;

use super::header::{GLOBAL, NULL};
use super::network::{ACKNOWLEDGEMENT, ADDRESS_CLAIM, REQUEST};
use super::{Header, akron, nmea2000};
use crate::can::frame::Frame;
use crate::exchange::guard::{BRIEF_LISTENING, Concern};
use crate::exchange::{Exchange, Plan, Record, Session};
use crate::support::failure::Failure;
use crate::transport::j1939::control::carried_pgn;
use crate::transport::j1939::{Receiver, TIMEOUT, is_transport};

/// The address that J1939 sets aside for a service tool.
pub const SERVICE_TOOL: u8 = 0xF9;

/// Read-only, but for the groups that erase trouble codes.
pub fn request(pgn: u32, source: u8, destination: u8) -> Frame {
    Frame::classic(REQUEST.id(source, destination), &pgn.to_le_bytes()[..3])
}

/// We claim no address, so the plan first listens for a node that has ours.
pub fn sent_from(source: u8, plan: Plan) -> Plan {
    // Every node without an address sends from this one.
    if source == NULL {
        return plan;
    }
    plan.guarded(async move |session| {
        let is_from_source =
            |frame: &Frame| Header::of(frame.id()).is_some_and(|header| header.source == source);
        let heard = session.listen(BRIEF_LISTENING, is_from_source).await?;
        let warning = format!(
            "another node sends from address {source:#04X}, and gets the replies too; choose a free --source"
        );
        Ok(heard.first().map(|_| Concern::Warning(warning)).into_iter().collect())
    })
}

/// An Akron Brass unit follows its NAME with an announcement.
pub fn names(source: u8) -> Exchange {
    Exchange::survey(request(ADDRESS_CLAIM.pgn, source, GLOBAL), |frame| {
        Header::of(frame.id()).is_some_and(|header| {
            header.pgn == ADDRESS_CLAIM.pgn || akron::is_announcement(header, frame.data())
        })
    })
}

pub fn group(pgn: u32, source: u8, node: u8) -> Exchange {
    let frame = request(pgn, source, node);
    Exchange::new(vec![frame], async move |session| {
        let mut inquiry = Inquiry {
            pgn,
            source,
            node,
            heard: BTreeSet::new(),
            open: BTreeMap::new(),
            bursts: BTreeSet::new(),
        };
        session.request(&frame).await?;
        let listened = inquiry.listen(session).await;
        session.shielded(async |session| inquiry.give_up(session).await).await;
        listened?;
        match inquiry.open.keys().chain(&inquiry.bursts).next() {
            Some(sender) => {
                bail!(Failure::failed(format!("the transfer from {sender:#04X} broke off")).hint("ask again"))
            }
            None if inquiry.heard.is_empty() => bail!(session.silence()),
            None => Ok(()),
        }
    })
}

struct Inquiry {
    pgn: u32,
    source: u8,
    node: u8,
    /// Each node gets to answer once, which bounds the time.
    heard: BTreeSet<u8>,
    open: BTreeMap<u8, Receiver>,
    /// The nodes that have begun a fast packet.
    bursts: BTreeSet<u8>,
}

impl Inquiry {
    async fn listen(&mut self, session: &mut Session) -> Result<()> {
        let mut deadline = session.deadline();
        while self.node == GLOBAL || self.heard.is_empty() || !self.open.is_empty() {
            let is_between_replies = !self.heard.is_empty() && self.open.is_empty() && self.bursts.is_empty();
            let until = if is_between_replies { session.or_next_round(deadline) } else { deadline };
            let Some(record) = session.wait(until, |frame| self.concerns(frame)).await? else { break };
            let Some(header) = Header::of(record.captured.frame.id()) else { continue };
            if nmea2000::is_fragment(&record.decoded) {
                self.bursts.insert(header.source);
                continue;
            }
            self.bursts.remove(&header.source);
            self.heard.insert(header.source);
            match header.pgn {
                pgn if is_transport(pgn) => {
                    self.transport(session, header, record).await?;
                    deadline = deadline.max(Instant::now() + TIMEOUT);
                }
                // One node's no does not spoil the answers of the others.
                _ if self.node == GLOBAL => session.show(record),
                _ => session.accept(record)?,
            }
        }
        Ok(())
    }

    fn concerns(&self, frame: &Frame) -> bool {
        let (Some(header), data) = (Header::of(frame.id()), frame.data()) else { return false };
        let names_group = carried_pgn(data) == Some(self.pgn);
        let is_new = !self.heard.contains(&header.source);
        let open = self.open.get(&header.source);
        [GLOBAL, header.source].contains(&self.node)
            && [GLOBAL, self.source].contains(&header.destination)
            && match header.pgn {
                pgn if is_transport(pgn) => match open {
                    Some(open) => open.expects(header, data) || open.is_aborted_by(header, data),
                    None => {
                        is_new && Receiver::open(header, data).is_some_and(|(new, _)| new.pgn() == self.pgn)
                    }
                },
                // Older nodes leave out whom they answer.
                pgn if pgn == ACKNOWLEDGEMENT.pgn => {
                    names_group && is_new && [0xFF, self.source].contains(&data[4])
                }
                pgn => pgn == self.pgn && is_new,
            }
    }

    async fn transport(&mut self, session: &mut Session, header: Header, record: Record) -> Result<()> {
        let step = match self.open.remove(&header.source) {
            Some(open) if open.is_aborted_by(header, record.data()) => return session.accept(record),
            Some(mut open) => {
                let answer = open.receive(record.data());
                Some((open, answer))
            }
            None => Receiver::open(header, record.data()),
        };
        let Some((receiver, answer)) = step else { return Ok(()) };
        if receiver.is_complete() {
            session.show(record);
        } else {
            self.open.insert(header.source, receiver);
        }
        match answer {
            Some(answer) => send_now(session, &answer).await,
            None => Ok(()),
        }
    }

    /// Frees the senders that wait for us. If that fails they time out.
    async fn give_up(&self, session: &mut Session) {
        for abort in self.open.values().filter_map(Receiver::give_up) {
            if send_now(session, &abort).await.is_err() {
                return;
            }
        }
    }
}

async fn send_now(session: &mut Session, frame: &Frame) -> Result<()> {
    session.send(frame).await?;
    session.flush().await
}
