//! The exchanges behind the requests and the probe. All of them only read.

use std::collections::BTreeSet;
use std::sync::atomic::{AtomicU8, Ordering};
use std::time::Duration;

use anyhow::{Result, bail};

use super::ID;
use super::layout::DataType;
use super::types::node::{NODE_INFO, NODE_INFO_REQUEST, NODE_STATUS, PARAMETER, PARAMETER_REQUEST};
use super::write::Values;
use crate::can::frame::Frame;
use crate::exchange::probe::Known;
use crate::exchange::{Exchange, Record, Session, unless_silent};
use crate::model::Value;
use crate::support::failure::{Exit, Failure};
use crate::transport::dronecan::{HIGHEST_NODE, Header, Route, TRANSFER_ID_MASK, Tail};

/// Low, and it keeps our ids out of J1939's and the PDU's, where a request could be taken for a command.
const PRIORITY: u8 = 26;
/// Every node sends its status at least once a second.
const ROLL_CALL: Duration = Duration::from_millis(1100);
/// A busy node may drop a request, and a bus a frame of the reply.
const ATTEMPTS: usize = 3;
/// An index has 13 bits.
const INDICES: u16 = 1 << 13;

/// Our end of the exchanges.
struct Client {
    source: u8,
}

/// It goes on counting from one round of `--every` to the next, since a node drops a request that repeats the last
/// transfer id.
static TRANSFERS: AtomicU8 = AtomicU8::new(0);

impl Client {
    /// The specification keeps the two highest ids for tools, and another tool may be using them.
    fn beside(nodes: &BTreeSet<u8>) -> Result<Client, Failure> {
        let source = (1..=HIGHEST_NODE).rev().find(|id| !nodes.contains(id));
        source
            .map(Client::new)
            .ok_or_else(|| Failure::failed("every node id is in use").hint("name one with --source"))
    }

    fn new(source: u8) -> Client {
        Client { source }
    }

    fn header(&self, request: &DataType, node: u8) -> Header {
        request.header(PRIORITY, self.source, Route::Request { to: node })
    }

    /// The record of the reply's last frame.
    async fn ask(
        &self,
        session: &mut Session,
        request: &DataType,
        node: u8,
        values: Values<'_>,
    ) -> Result<Record> {
        let expected = request.header(PRIORITY, node, Route::Reply { to: self.source }).stream();
        let transfer_id = TRANSFERS.fetch_add(1, Ordering::Relaxed) & TRANSFER_ID_MASK;
        let frames = request.frames(self.header(request, node), transfer_id, values)?;
        session.request(&frames[0]).await?;
        for frame in &frames[1..] {
            session.send(frame).await?;
        }
        let is_reply = |frame: &Frame| {
            Header::of(frame.id()).is_some_and(|header| header.stream() == expected)
                && Tail::split(frame.data()).is_some_and(|(tail, _)| tail.transfer_id == transfer_id)
        };
        let deadline = session.deadline();
        while let Some(record) = session.wait(deadline, is_reply).await? {
            if Tail::split(record.data()).is_some_and(|(tail, _)| tail.is_end) {
                return Ok(record);
            }
        }
        bail!(session.silence())
    }

    /// Asks again if the reply does not come, or is broken.
    async fn call(
        &self,
        session: &mut Session,
        [request, reply]: [&DataType; 2],
        node: u8,
        values: Values<'_>,
    ) -> Result<Record> {
        let mut fault = None;
        for _ in 0..ATTEMPTS {
            match unless_silent(self.ask(session, request, node, values).await)? {
                Some(record) if record.decoded.is(&reply.message) => return Ok(record),
                Some(record) => fault = Some(record.decoded.warnings.first().map(ToString::to_string)),
                None => {}
            }
        }
        let Some(fault) = fault else { bail!(session.silence()) };
        let cause = fault.unwrap_or_else(|| "a frame was lost".to_owned());
        bail!(
            Failure::failed(format!("the reply of node {node} cannot be read: {cause}"))
                .hint("two nodes may have this id, which `canscope scan` shows")
        )
    }

    /// Shows the information of each node that gives it, and returns those that do not.
    async fn identify(&self, session: &mut Session, nodes: &BTreeSet<u8>) -> Result<Vec<u8>> {
        let mut silent = Vec::new();
        for &node in nodes {
            match unless_silent(self.ask(session, &NODE_INFO_REQUEST, node, &[]).await)? {
                Some(record) if record.decoded.is(&NODE_INFO.message) => session.show(record),
                _ => silent.push(node),
            }
        }
        Ok(silent)
    }

    /// `None` if the node has no such parameter.
    async fn parameter(&self, session: &mut Session, node: u8, values: Values<'_>) -> Result<Option<Record>> {
        let record = self.call(session, [&PARAMETER_REQUEST, &PARAMETER], node, values).await?;
        let has_name =
            record.decoded.value("name").and_then(Value::as_str).is_some_and(|name| !name.is_empty());
        Ok(has_name.then_some(record))
    }
}

/// The nodes that send their status.
async fn roll_call(session: &mut Session) -> Result<BTreeSet<u8>> {
    let sender = |frame: &Frame| {
        let is_status =
            |header: &Header| (header.route, header.type_id) == (Route::Broadcast, NODE_STATUS.id);
        Header::of(frame.id()).filter(is_status).map(|header| header.source)
    };
    let heard = session.listen(ROLL_CALL, |frame| sender(frame).is_some()).await?;
    Ok(heard.iter().filter_map(|captured| sender(&captured.frame)).collect())
}

/// Unless the user has named our id, it listens first for those that are taken.
async fn join(session: &mut Session, source: Option<u8>, node: u8) -> Result<Client> {
    session.takes_fd = true;
    if let Some(source) = source {
        return Ok(Client::new(source));
    }
    let mut taken = roll_call(session).await?;
    taken.insert(node);
    Ok(Client::beside(&taken)?)
}

/// What `--dry-run` shows: the first request, on a bus with no other node.
fn first_frames(
    request: &DataType,
    source: Option<u8>,
    node: u8,
    values: Values,
) -> Result<Vec<Frame>, Failure> {
    if source == Some(node) {
        return Err(Failure::usage("--source and --node are the same").hint("a node cannot ask itself"));
    }
    let client = source.map_or_else(|| Client::beside(&[node].into()), |source| Ok(Client::new(source)))?;
    request.frames(client.header(request, node), 0, values)
}

pub fn info(source: Option<u8>, node: u8) -> Result<Exchange> {
    Ok(Exchange::new(first_frames(&NODE_INFO_REQUEST, source, node, &[])?, async move |session| {
        let client = join(session, source, node).await?;
        let record = client.call(session, [&NODE_INFO_REQUEST, &NODE_INFO], node, &[]).await?;
        session.accept(record)
    }))
}

/// Which frames it sends depends on who is heard.
pub fn info_of_all(source: Option<u8>) -> Exchange {
    Exchange::new(Vec::new(), async move |session| {
        session.takes_fd = true;
        let nodes = roll_call(session).await?;
        if nodes.is_empty() {
            bail!(Failure::new(
                Exit::NoReply,
                format!("no DroneCAN node sent its status within {ROLL_CALL:?}")
            ));
        }
        let client = source.map_or_else(|| Client::beside(&nodes), |source| Ok(Client::new(source)))?;
        let silent = client.identify(session, &nodes).await?;
        if silent.len() == nodes.len() {
            bail!(session.silence());
        }
        silent.iter().for_each(|node| session.warn(format!("node {node} did not give its information")));
        Ok(())
    })
}

/// All of a node's parameters, or those that are named.
pub fn parameters(source: Option<u8>, node: u8, names: Vec<String>) -> Result<Exchange> {
    let by_name = |name: &str| [("name", Value::from(name))];
    let mut frames = Vec::new();
    for name in names.iter().map(String::as_str).chain(names.is_empty().then_some("")) {
        frames.extend(first_frames(&PARAMETER_REQUEST, source, node, &by_name(name))?);
    }
    Ok(Exchange::new(frames, async move |session| {
        let client = join(session, source, node).await?;
        for name in &names {
            match client.parameter(session, node, &by_name(name)).await? {
                Some(record) if record.decoded.value("value") != Some(&Value::Null) => session.show(record),
                _ => bail!(session.refusal(format_args!("it has no parameter {name}"))),
            }
        }
        if !names.is_empty() {
            return Ok(());
        }
        let earlier = session.transcript.records.len();
        for index in 0..INDICES {
            let Some(record) = client.parameter(session, node, &[("index", index.into())]).await? else {
                break;
            };
            session.show(record);
        }
        session.note(format!("{} parameters", session.transcript.records.len() - earlier));
        Ok(())
    }))
}

pub async fn probe(session: &mut Session, known: &Known) -> Result<()> {
    let mut nodes: BTreeSet<u8> = known.nodes(ID).into_iter().collect();
    // A scan may have been too short to hear every node.
    nodes.extend(roll_call(session).await?);
    let took_fd = std::mem::replace(&mut session.takes_fd, true);
    let outcome = Client::beside(&nodes)?.identify(session, &nodes).await;
    session.takes_fd = took_fd;
    outcome.map(drop)
}
