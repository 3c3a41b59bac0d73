//! CANaerospace node services, in their standard forms and in the MDIU's.

use std::time::Duration;

use anyhow::{Result, bail};

use super::data_type::HEADER_LEN;
use super::services::{EVERY_NODE, IDS_REQUEST, NIS, RESULT};
use crate::can::frame::{Frame, Id};
use crate::exchange::{Exchange, Record, Session};
use crate::support::failure::Failure;

/// Every node answers IDS on channel 0.
pub const CHANNEL_0: Id = Id::Standard(128);
const UNKNOWN_SERVICE: i64 = -1;
/// How long a node may take to show that it has an id.
const CLAIM_TIME: Duration = Duration::from_millis(500);

/// Read-only.
pub fn identification(channel: Id, node: u8) -> Frame {
    let mut data = IDS_REQUEST.payload().bytes().to_vec();
    data[0] = node;
    Frame::classic(channel, &data)
}

/// A reply has the next id, and repeats the node and the service.
fn answers(request: Frame) -> impl Fn(&Frame) -> bool {
    move |reply| {
        let (asked, data) = (request.data(), reply.data());
        // The MDIU confirms a new node id under the old one. The standard does not say.
        let is_from_node =
            || [EVERY_NODE, data[0]].contains(&asked[0]) || asked[2] == NIS && data[0] == asked[3];
        reply.id() == Id::Standard(request.id().number() + 1)
            && data.len() >= HEADER_LEN
            && data[2] == asked[2]
            && is_from_node()
    }
}

/// A negative result is a refusal even where the reply's data type is not the one in the tables.
fn conclude(session: &mut Session, reply: Record) -> Result<()> {
    let code = RESULT.number(reply.data()).unwrap_or(0);
    session.accept(reply)?;
    if code < 0 {
        bail!(session.refusal(RESULT.value(code as u64)));
    }
    Ok(())
}

pub fn service(request: Frame) -> Exchange {
    if request.data()[0] == EVERY_NODE {
        return Exchange::survey(request, answers(request));
    }
    Exchange::new(vec![request], async move |session| {
        let reply = session.ask(&request, answers(request)).await?;
        conclude(session, reply)
    })
}

/// For NIS. Two nodes with one id would both obey every later service, so the new id is asked first.
pub fn renumbering(request: Frame) -> Exchange {
    let (old, new) = (request.data()[0], request.data()[3]);
    Exchange::new(vec![request], async move |session| {
        if new != old {
            session.inquiring(async |session| check_free(session, request.id(), new).await).await?;
        }
        service(request).run(session).await
    })
}

async fn check_free(session: &mut Session, channel: Id, node: u8) -> Result<()> {
    let question = identification(channel, node);
    session.request(&question).await?;
    let deadline = session.deadline_within(CLAIM_TIME);
    if session.wait(deadline, answers(question)).await?.is_some() {
        bail!(
            Failure::failed(format!("another node has the id {node}; nothing was changed"))
                .hint("canaerospace-ids lists the ids in use")
        );
    }
    Ok(())
}

/// For a service with two numbers. The second goes out only if the node says that it does not know the first.
pub fn service_or(first: Frame, second: Frame) -> Exchange {
    Exchange::new(vec![first], async move |session| {
        let mut reply = session.ask(&first, answers(first)).await?;
        if RESULT.number(reply.data()) == Some(UNKNOWN_SERVICE) {
            reply = session.ask(&second, answers(second)).await?;
        }
        conclude(session, reply)
    })
}

/// For a service that is answered only when it fails.
pub fn silent_service(request: Frame) -> Exchange {
    Exchange::new(vec![request], async move |session| {
        let sent = session.request(&request).await?;
        match session.wait(session.deadline(), answers(request)).await? {
            Some(reply) => conclude(session, reply),
            None => {
                session.show(sent);
                session.flush().await?;
                session
                    .note("sent, and not refused; a node does not acknowledge this, so it is not confirmed");
                Ok(())
            }
        }
    })
}
