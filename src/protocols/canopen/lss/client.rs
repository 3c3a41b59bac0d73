//! Layer setting services (CiA 305): a node's id and bit rate.

use std::time::Duration;

use anyhow::{Result, bail};
use tokio::time::Instant;

use super::{
    INQUIRE_NODE_REQUEST, INQUIRE_REQUEST, STORE_REQUEST, SWITCH_GLOBAL, SWITCH_SELECTIVE,
    SWITCH_SELECTIVE_REPLY,
};
use crate::can::frame::Frame;
use crate::exchange::session::MAX_REPLIES;
use crate::exchange::{Exchange, Plan, Record, Session};
use crate::model::table::Payload;
use crate::protocols::canopen::Function;
use crate::protocols::canopen::object::Address;
use crate::protocols::canopen::sdo::client as sdo;
use crate::protocols::canopen::sdo::client::{Client, TWIN_TIME};
use crate::protocols::canopen::standard::DEVICE_TYPE;
use crate::support::failure::Failure;

const PARTS: [&str; 4] = ["vendor_id", "product_code", "revision_number", "serial_number"];
const IDENTITY: u16 = 0x1018;
const NO_ID: u8 = 0xFF;
/// How long a node may take to show that it has an id: by a reply, or if it is stopped by its heartbeat.
const CLAIM_TIME: Duration = Duration::from_millis(1100);

/// Who is to be configured.
#[derive(Clone, Copy, Debug)]
pub enum Target {
    Everyone,
    Identity([u32; 4]),
    /// The identity is read from this node first.
    Node(u8),
}

/// Steps for nodes in the configuration state.
#[derive(Default)]
pub struct Procedure {
    requests: Vec<Frame>,
    /// Giving several nodes the same id would take them all off the bus.
    needs_single_node: bool,
    /// The new id, which no other node may have.
    free_id: Option<u8>,
    /// After this frame the nodes have another bit rate, and one more of ours would disturb them.
    activation: Option<Frame>,
}

pub fn frame(payload: Payload) -> Frame {
    payload.frame(Function::LssRequest.id())
}

fn switch(state: &str) -> Result<Frame> {
    Ok(frame(SWITCH_GLOBAL.payload().set("state", state)?))
}

fn selection(identity: [u32; 4]) -> Result<Vec<Frame>> {
    let part = |(part, value)| Ok(frame(SWITCH_SELECTIVE.payload().set("part", part)?.set("value", value)?));
    PARTS.into_iter().zip(identity).map(part).collect()
}

fn reply_with(command: u8) -> impl Fn(&Frame) -> bool {
    move |frame| frame.id() == Function::LssReply.id() && frame.data().len() > 1 && frame.data()[0] == command
}

impl Procedure {
    pub fn inquiry() -> Result<Procedure> {
        let mut requests = vec![frame(INQUIRE_NODE_REQUEST.payload())];
        for part in PARTS {
            requests.push(frame(INQUIRE_REQUEST.payload().set("part", part)?));
        }
        Ok(Procedure { requests, ..Procedure::default() })
    }

    pub fn node_id(request: Payload, store: bool, allows_used_id: bool) -> Procedure {
        let free_id = (!allows_used_id).then(|| frame(request).data()[1]);
        Procedure { needs_single_node: true, free_id, ..Procedure::bitrate(request, store, None) }
    }

    pub fn bitrate(request: Payload, store: bool, activation: Option<Payload>) -> Procedure {
        let requests =
            [request].into_iter().chain(store.then(|| STORE_REQUEST.payload())).map(frame).collect();
        Procedure { requests, activation: activation.map(frame), ..Procedure::default() }
    }

    /// Its question names the changes and the nodes, and not the frames that select them.
    pub fn plan(self, target: Target) -> Result<Plan> {
        let (shown, reads_id) =
            (self.requests.iter().chain(&self.activation).copied().collect(), self.needs_single_node);
        let plan = Plan::from(self.exchange(target)?).showing(shown).detailing(match target {
            Target::Everyone if reads_id => "in the one node that answers".to_owned(),
            Target::Everyone => "in every node on the bus that has layer setting services".to_owned(),
            Target::Identity(identity) => format!(
                "in the node with the identity {}",
                identity.map(|part| format!("{part:#X}")).join(":")
            ),
            Target::Node(node) => format!("in the node that has the id {node} now"),
        });
        if !reads_id || matches!(target, Target::Node(_)) {
            return Ok(plan);
        }
        let inquiry =
            Procedure { requests: vec![frame(INQUIRE_NODE_REQUEST.payload())], ..Procedure::default() }
                .exchange(target)?;
        Ok(plan.previewing(async move |session| {
            inquiry.run(session).await?;
            let line = |reply: &Record| match reply.data()[1] {
                NO_ID => "a node without an id answers".to_owned(),
                id => format!("node {id} answers"),
            };
            Ok(session.transcript.records.iter().map(line).collect())
        }))
    }

    pub fn exchange(self, target: Target) -> Result<Exchange> {
        let waiting = switch("waiting")?;
        let mut frames = match target {
            Target::Everyone => vec![switch("configuration")?],
            Target::Identity(identity) => [vec![waiting], selection(identity)?].concat(),
            Target::Node(node) => {
                (1..=4).map(|sub| sdo::read_request(node, Address::new(IDENTITY, sub))).collect()
            }
        };
        frames.extend(self.census(target));
        frames.extend(self.requests.iter().chain([self.activation.as_ref().unwrap_or(&waiting)]));
        Ok(Exchange::new(frames, async move |session| {
            let configured = self.configure(session, target).await;
            let last = self.activation.filter(|_| configured.is_ok()).unwrap_or(waiting);
            // No reply is awaited after this, and the activation goes out only if all went well.
            let closed = session.inquiring(async |session| session.close_with(&last).await).await;
            configured.and(closed)
        }))
    }

    fn census(&self, target: Target) -> Option<Frame> {
        (self.needs_single_node && matches!(target, Target::Everyone))
            .then(|| frame(INQUIRE_NODE_REQUEST.payload()))
    }

    /// Puts the nodes in the configuration state and checks them. Returns how many they are, if that is known.
    async fn prepare(&self, session: &mut Session, target: Target) -> Result<Option<usize>> {
        match target {
            Target::Everyone => drop(session.send(&switch("configuration")?).await?),
            Target::Identity(identity) => select(session, identity).await?,
            Target::Node(node) => {
                let (mut client, mut identity) = (Client::new(session, node), [0; 4]);
                for (sub, part) in (1..).zip(&mut identity) {
                    *part = client.read_number(Address::new(IDENTITY, sub), 4).await?;
                }
                select(session, identity).await?;
            }
        }
        let mut nodes = (!matches!(target, Target::Everyone)).then_some(1);
        let mut own_id = if let Target::Node(node) = target { Some(node) } else { None };
        if let Some(census) = self.census(target) {
            let replies = replies(session, &census, nodes).await?;
            let count = if replies.len() == 1 { count_serial_numbers(session).await? } else { replies.len() };
            if count > 1 {
                bail!(
                    Failure::failed(format!("{count} nodes would all take the new id; nothing was changed"))
                        .hint("pick one with --node or --identity")
                );
            }
            (nodes, own_id) = (head_count(&replies), Some(replies[0].data()[1]));
        }
        if let Some(id) = self.free_id.filter(|&id| own_id != Some(id)) {
            check_free(session, id, own_id.is_some()).await?;
        }
        Ok(nodes)
    }

    async fn configure(&self, session: &mut Session, target: Target) -> Result<()> {
        let mut nodes = session.inquiring(async |session| self.prepare(session, target).await).await?;
        for request in &self.requests {
            let replies = replies(session, request, nodes).await?;
            nodes = nodes.or(head_count(&replies));
            for (place, reply) in replies.iter().enumerate() {
                if replies[..place].iter().all(|earlier| earlier.data() != reply.data()) {
                    session.accept(reply.clone())?;
                }
            }
        }
        Ok(())
    }
}

/// Two nodes without an id give the same reply, which can merge on the wire. Their serial numbers differ.
async fn count_serial_numbers(session: &mut Session) -> Result<usize> {
    let request = frame(INQUIRE_REQUEST.payload().set("part", "serial_number")?);
    session.request(&request).await?;
    let is_reply = reply_with(request.data()[0]);
    let first = session.wait(session.deadline_within(CLAIM_TIME), &is_reply).await?;
    let has_twin = first.is_some() && session.wait(Instant::now() + TWIN_TIME, is_reply).await?.is_some();
    Ok(1 + usize::from(has_twin))
}

/// The node that is being configured may have the id already, unless it `has_another`.
async fn check_free(session: &mut Session, id: u8, has_another: bool) -> Result<()> {
    session.request(&sdo::read_request(id, DEVICE_TYPE)).await?;
    let own_ids =
        [Function::SdoReply(id), Function::Heartbeat(id), Function::Emergency(id)].map(Function::id);
    let deadline = session.deadline_within(CLAIM_TIME);
    if session.wait(deadline, |frame| own_ids.contains(&frame.id())).await?.is_none() {
        return Ok(());
    }
    let inquiry = frame(INQUIRE_NODE_REQUEST.payload());
    if has_another || replies(session, &inquiry, Some(1)).await?[0].data()[1] != id {
        bail!(
            Failure::failed(format!("another node has the id {id}; nothing was changed"))
                .hint("choose a free id; to swap two ids before a reset, add --allow-used-id")
        );
    }
    Ok(())
}

async fn select(session: &mut Session, identity: [u32; 4]) -> Result<()> {
    // A node that someone left in the configuration state would follow our commands too.
    let frames = [vec![switch("waiting")?], selection(identity)?].concat();
    for frame in &frames[..4] {
        session.send(frame).await?;
    }
    let is_selected = reply_with(SWITCH_SELECTIVE_REPLY.keys[0].1);
    session.ask(&frames[4], &is_selected).await?;
    // Some makers give every unit the same serial number.
    if session.wait(Instant::now() + TWIN_TIME, is_selected).await?.is_some() {
        bail!(
            Failure::failed("several nodes have this identity; nothing was changed")
                .hint("disconnect all but one of them")
        );
    }
    Ok(())
}

/// Until that many nodes have answered, or else until the timeout. Equal replies count too.
async fn replies(session: &mut Session, request: &Frame, nodes: Option<usize>) -> Result<Vec<Record>> {
    session.request(request).await?;
    let (deadline, mut replies) = (session.deadline(), Vec::new());
    while replies.len() < nodes.unwrap_or(MAX_REPLIES)
        && let Some(reply) = session.wait(deadline, reply_with(request.data()[0])).await?
    {
        replies.push(reply);
    }
    if replies.is_empty() { Err(session.silence().into()) } else { Ok(replies) }
}

/// Equal frames can merge on the wire, so only replies that each hold a node's id tell how many there are.
fn head_count(replies: &[Record]) -> Option<usize> {
    let has_id =
        |reply: &Record| reply.data()[0] == INQUIRE_NODE_REQUEST.keys[0].1 && reply.data()[1] != NO_ID;
    replies.iter().all(has_id).then_some(replies.len())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::classify::{Classifier, Hints};
    use crate::io::bus::{Demo, Port};
    use crate::protocols::canopen::lss::NODE_REQUEST;
    use crate::protocols::canopen::xdi::simulated::FAMILY as XDI;
    use crate::simulator::Family;

    /// The outcome, and how many replies were shown.
    async fn renumber(families: &[Family]) -> (Result<()>, usize) {
        let (port, classifier) = (Port::Demo(Demo::of(families)), Classifier::new(Hints::default()));
        let mut session = Session::new(port, classifier, "node 6".into(), Duration::from_secs(1)).unwrap();
        let procedure = Procedure::node_id(NODE_REQUEST.payload().set("new_node", 7).unwrap(), true, false);
        let outcome = procedure.exchange(Target::Node(6)).unwrap().run(&mut session).await;
        (outcome, session.transcript.records.len())
    }

    #[tokio::test(start_paused = true)]
    async fn two_nodes_with_one_identity_are_not_both_renumbered() {
        assert!(matches!(renumber(&[XDI]).await, (Ok(()), 2)));
        let (outcome, replies) = renumber(&[XDI, XDI]).await;
        assert!(outcome.unwrap_err().to_string().contains("several nodes have this identity"));
        assert_eq!(replies, 0);
    }
}
