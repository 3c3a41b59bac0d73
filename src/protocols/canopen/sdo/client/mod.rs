//! An SDO client (CiA 301): expedited and segmented transfers here, and block transfers in `block`.

mod block;

use std::time::Duration;

use anyhow::{Result, bail};
use tokio::time::Instant;

use super::abort;
use super::{ABORT, Command, SEGMENT_LEN, Side, number};
use crate::can::frame::Frame;
use crate::exchange::session::Interrupted;
use crate::exchange::{Exchange, Record, Session, is, unless_silent};
use crate::protocols::canopen::Function;
use crate::protocols::canopen::object::Address;
use crate::protocols::canopen::standard::DEVICE_TYPE;
use crate::support::failure::{Exit, Failure};

/// The longest value, in bytes. At 1 Mbit/s it takes a quarter of an hour.
pub const MAX_SIZE: usize = 64 << 20;

/// How much later than the first a second node with the same id or identity may answer.
pub const TWIN_TIME: Duration = Duration::from_millis(100);

const TOGGLE_ERROR: u32 = 0x0503_0000;
const TIMED_OUT: u32 = 0x0504_0000;
pub const UNKNOWN_COMMAND: u32 = 0x0504_0001;
const OUT_OF_MEMORY: u32 = 0x0504_0005;
const TOO_LONG: u32 = 0x0607_0012;
const TOO_SHORT: u32 = 0x0607_0013;
const GENERAL_ERROR: u32 = 0x0800_0000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// Expedited or segmented, by the size of the value.
    Plain,
    Block,
}

fn frame(node: u8, header: u8, body: &[u8]) -> Frame {
    let mut data = [header, 0, 0, 0, 0, 0, 0, 0];
    data[1..=body.len()].copy_from_slice(body);
    Frame::classic(Function::SdoRequest(node).id(), &data)
}

fn addressed(node: u8, command: Command, address: Address, rest: &[u8]) -> Frame {
    frame(
        node,
        command.byte(Side::Client),
        &[&address.index.to_le_bytes()[..], &[address.sub], rest].concat(),
    )
}

/// Read-only.
pub fn read_request(node: u8, address: Address) -> Frame {
    addressed(node, Command::ReadRequest, address, &[])
}

pub fn read_opening(node: u8, address: Address, mode: Mode) -> Frame {
    match mode {
        Mode::Plain => read_request(node, address),
        Mode::Block => addressed(node, Command::BlockTerms { crc: true }, address, &[block::MAX_SEGMENTS]),
    }
}

pub fn write_request(node: u8, address: Address, value: &[u8], mode: Mode) -> Frame {
    let size = (value.len() as u32).to_le_bytes();
    let (command, rest) = match (mode, value.len()) {
        (Mode::Block, _) => (Command::BlockOffer { crc: true, has_size: true }, &size[..]),
        (_, len @ 1..=4) => (Command::Open { expedited: true, has_size: true, unused: 4 - len as u8 }, value),
        _ => (Command::Open { expedited: false, has_size: true, unused: 0 }, &size[..]),
    };
    addressed(node, command, address, rest)
}

pub fn write(node: u8, address: Address, value: Vec<u8>, mode: Mode) -> Exchange {
    Exchange::new(vec![write_request(node, address, &value, mode)], async move |session| {
        let mut client = Client::new(session, node);
        let written = client.write(address, &value, mode).await;
        client.show();
        written
    })
}

pub struct Client<'a> {
    pub session: &'a mut Session,
    node: u8,
    state: OpenTransfer,
}

/// Of the transfer in hand.
#[derive(Default)]
struct OpenTransfer {
    address: Address,
    /// The server takes part in the transfer, as far as we know, and needs an abort if we give up.
    is_open: bool,
    /// Another client has used the channel since we opened.
    is_contested: bool,
    /// Our reason to abort, or the server's.
    abort_code: Option<u32>,
    /// The reply that ended the transfer.
    outcome: Option<Record>,
}

impl<'a> Client<'a> {
    pub fn new(session: &'a mut Session, node: u8) -> Client<'a> {
        Client { session, node, state: OpenTransfer::default() }
    }

    pub async fn read(&mut self, address: Address, mode: Mode) -> Result<Vec<u8>> {
        self.state = OpenTransfer { address, ..OpenTransfer::default() };
        let has_commanded = self.session.has_commanded;
        let value = self.upload(mode).await;
        let value = self.close(value).await;
        self.session.has_commanded = has_commanded;
        value
    }

    /// Bytes beyond `width` are padding.
    pub async fn read_number(&mut self, address: Address, width: usize) -> Result<u32> {
        let bytes = self.read(address, Mode::Plain).await?;
        Ok(number(&bytes[..width.min(bytes.len())]))
    }

    pub async fn write(&mut self, address: Address, value: &[u8], mode: Mode) -> Result<()> {
        self.state = OpenTransfer { address, ..OpenTransfer::default() };
        let written = self.download(value, mode).await;
        self.close(written).await
    }

    /// The reply that completed the last transfer, or the server's abort.
    pub fn outcome(&mut self) -> Option<Record> {
        self.state.outcome.take()
    }

    pub fn show(&mut self) {
        let outcome = self.outcome();
        self.session.transcript.records.extend(outcome);
    }

    pub fn abort_code(&self) -> Option<u32> {
        self.state.abort_code
    }

    /// Whether the last transfer failed by the doing of the server or of another client, not of the bus.
    pub fn was_disturbed(&self) -> bool {
        self.state.abort_code.is_some() || self.state.is_contested
    }

    /// Whether the node is there. A refusal is an answer too.
    pub async fn answers(&mut self) -> Result<bool> {
        match self.read(DEVICE_TYPE, Mode::Plain).await {
            Err(error) if is(Exit::Refused, &error) => Ok(true),
            read => Ok(unless_silent(read)?.is_some()),
        }
    }

    /// Whether the last read, if one frame answered it, gets a second reply.
    pub async fn hears_twin(&mut self) -> Result<bool> {
        let (node, address) = (self.node, self.state.address);
        let concerns_us = |frame: &Frame| {
            Function::of(frame.id()).is_some_and(|function| {
                [Function::SdoRequest(node), Function::SdoReply(node)].contains(&function)
            }) && Address::in_payload(frame.data()) == Some(address)
        };
        let next = self.session.wait(Instant::now() + TWIN_TIME, concerns_us).await?;
        // Another client may have asked for the same object.
        let is_reply = next.is_some_and(|next| next.captured.frame.id() == Function::SdoReply(node).id());
        Ok(is_reply && !self.state.is_contested)
    }

    /// Fails unless exactly one node answers.
    pub async fn check_alone(&mut self) -> Result<()> {
        if let Err(error) = self.read(DEVICE_TYPE, Mode::Plain).await
            && !is(Exit::Refused, &error)
        {
            return Err(error);
        }
        if self.hears_twin().await? {
            bail!(
                Failure::failed(format!(
                    "two replies came to one request, so two nodes have the id {}",
                    self.node
                ))
                .hint("disconnect one of them, or give it another id with lss-node-id --identity")
            );
        }
        Ok(())
    }

    async fn upload(&mut self, mode: Mode) -> Result<Vec<u8>> {
        // A server may answer a block request with a plain transfer.
        let fits = |command| match command {
            Command::Open { .. } => true,
            Command::BlockOffer { .. } => mode == Mode::Block,
            _ => false,
        };
        let (command, reply) = self.open(&read_opening(self.node, self.state.address, mode), fits).await?;
        let rest = &reply.data()[4..];
        let size = |is_given: bool| {
            // Some servers set the flag and leave the size zero.
            rest.first_chunk()
                .map(|&size| u32::from_le_bytes(size) as usize)
                .filter(|&size| is_given && size > 0)
        };
        match command {
            Command::Open { expedited: true, has_size, unused } => {
                let claimed = if has_size { 4 - usize::from(unused) } else { 4 };
                if rest.is_empty() {
                    return Err(self.fault(TOO_SHORT, "its reply holds no value"));
                } else if has_size && rest.len() < claimed {
                    self.session.warn(format!("the reply claims {claimed} bytes and holds {}", rest.len()));
                }
                let value = rest[..claimed.min(rest.len())].to_vec();
                self.state.outcome = Some(reply);
                Ok(value)
            }
            Command::Open { has_size, .. } => self.read_segments(size(has_size)).await,
            Command::BlockOffer { crc, has_size } => self.read_blocks(size(has_size), crc).await,
            _ => Err(self.unexpected(&reply)),
        }
    }

    async fn read_segments(&mut self, size: Option<usize>) -> Result<Vec<u8>> {
        let (mut value, mut expected) = (Vec::new(), false);
        loop {
            self.send(Command::SegmentCue { toggle: expected }.byte(Side::Client), &[]).await?;
            let (command, reply) = self.reply().await?;
            let Command::Segment { toggle, unused, last } = command else {
                return Err(self.unexpected(&reply));
            };
            let (carried, claimed) = (&reply.data()[1..], SEGMENT_LEN - usize::from(unused));
            let bytes = &carried[..claimed.min(carried.len())];
            if toggle != expected {
                return Err(self.fault(TOGGLE_ERROR, "its toggle bit did not alternate"));
            } else if bytes.is_empty() && !last {
                return Err(self.fault(TOO_SHORT, "it sent an empty segment"));
            }
            self.append(&mut value, bytes, size)?;
            if last {
                let value = self.trim(value, size)?;
                self.state.outcome = Some(reply);
                return Ok(value);
            }
            expected = !expected;
        }
    }

    fn append(&mut self, value: &mut Vec<u8>, bytes: &[u8], size: Option<usize>) -> Result<()> {
        if size.unwrap_or(value.len()) > MAX_SIZE {
            return Err(self.fault(OUT_OF_MEMORY, &format!("the value is over {} MiB", MAX_SIZE >> 20)));
        } else if size.is_some_and(|size| value.len() > size) {
            return Err(self.fault(TOO_LONG, "it sent more bytes than it announced"));
        }
        value.extend_from_slice(bytes);
        Ok(())
    }

    /// Some servers announce the size, and then do not mark the padding of the last segment.
    fn trim(&mut self, mut value: Vec<u8>, size: Option<usize>) -> Result<Vec<u8>> {
        let (len, size) = (value.len(), size.unwrap_or(value.len()));
        if !(size..size.saturating_add(SEGMENT_LEN)).contains(&len) {
            let code = if len < size { TOO_SHORT } else { TOO_LONG };
            return Err(self.fault(code, &format!("it announced {size} bytes and sent {len}")));
        }
        value.truncate(size);
        Ok(value)
    }

    async fn download(&mut self, value: &[u8], mode: Mode) -> Result<()> {
        let fits = |command| match mode {
            Mode::Plain => command == Command::WriteReply,
            Mode::Block => matches!(command, Command::BlockTerms { .. }),
        };
        let (command, reply) =
            self.open(&write_request(self.node, self.state.address, value, mode), fits).await?;
        self.state.outcome = Some(match command {
            Command::BlockTerms { crc } => {
                self.write_blocks(value, reply.data().get(4).copied(), crc).await?
            }
            _ if (1..=4).contains(&value.len()) => reply,
            _ => self.write_segments(value).await?,
        });
        Ok(())
    }

    async fn write_segments(&mut self, mut rest: &[u8]) -> Result<Record> {
        let mut toggle = false;
        loop {
            let bytes;
            (bytes, rest) = rest.split_at(rest.len().min(SEGMENT_LEN));
            let (unused, last) = ((SEGMENT_LEN - bytes.len()) as u8, rest.is_empty());
            self.send(Command::Segment { toggle, unused, last }.byte(Side::Client), bytes).await?;
            match self.reply().await? {
                (Command::SegmentCue { toggle: echoed }, _) if echoed != toggle => {
                    return Err(self.fault(TOGGLE_ERROR, "its toggle bit did not alternate"));
                }
                (Command::SegmentCue { .. }, reply) if last => return Ok(reply),
                (Command::SegmentCue { .. }, _) => toggle = !toggle,
                (_, reply) => return Err(self.unexpected(&reply)),
            }
        }
    }

    /// Replies about another object or of another kind are late, or someone else's, and are passed over.
    async fn open(&mut self, request: &Frame, fits: impl Fn(Command) -> bool) -> Result<(Command, Record)> {
        self.session.request(request).await?;
        self.state.is_open = true;
        let (reply_id, state) = (Function::SdoReply(self.node).id(), &mut self.state);
        let is_reply = |frame: &Frame| {
            state.is_contested |= frame.id() == request.id();
            let address = Address::in_payload(frame.data());
            frame.id() == reply_id
                && match command_of(frame) {
                    // Some servers name no object in an abort.
                    Some(Command::Abort) if address == Some(Address::default()) => !state.is_contested,
                    Some(command) => {
                        address == Some(state.address) && (command == Command::Abort || fits(command))
                    }
                    None => false,
                }
        };
        let reply = self.session.wait(self.session.deadline(), is_reply).await?;
        self.parse(reply)
    }

    async fn send(&mut self, header: u8, body: &[u8]) -> Result<()> {
        self.check_channel()?;
        self.session.send(&frame(self.node, header, body)).await.map(drop)
    }

    async fn reply(&mut self) -> Result<(Command, Record)> {
        // Within a transfer, only a late reply to an earlier one names an object.
        let is_late = |command: Command| command.has_address() && command != Command::Abort;
        let reply =
            self.next(self.session.deadline(), |frame| !command_of(frame).is_some_and(is_late)).await?;
        self.parse(reply)
    }

    async fn next(&mut self, deadline: Instant, fits: impl Fn(&Frame) -> bool) -> Result<Option<Record>> {
        let (request_id, reply_id) =
            (Function::SdoRequest(self.node).id(), Function::SdoReply(self.node).id());
        let concerns_us = |frame: &Frame| {
            frame.id() == request_id || frame.id() == reply_id && frame.len() > 0 && fits(frame)
        };
        let record = self.session.wait(deadline, concerns_us).await?;
        self.state.is_contested |=
            record.as_ref().is_some_and(|record| record.captured.frame.id() == request_id);
        self.check_channel()?;
        Ok(record)
    }

    /// Segments name no object, so with a second client there is no telling whose they are.
    fn check_channel(&mut self) -> Result<()> {
        if self.state.is_contested {
            bail!(
                Failure::failed(format!("another client is using the SDO channel of {}", self.session.peer))
                    .hint("try again when it has finished")
            );
        }
        Ok(())
    }

    fn parse(&mut self, reply: Option<Record>) -> Result<(Command, Record)> {
        let Some(reply) = reply else { bail!(self.session.silence()) };
        match command_of(&reply.captured.frame) {
            Some(Command::Abort) => Err(self.refusal(reply)),
            Some(command) => Ok((command, reply)),
            None => Err(self.unexpected(&reply)),
        }
    }

    fn refusal(&mut self, reply: Record) -> anyhow::Error {
        let code = reply.data().get(4..).and_then(<[u8]>::first_chunk).map(|&code| u32::from_le_bytes(code));
        (self.state.is_open, self.state.abort_code, self.state.outcome) = (false, code, Some(reply));
        let reason = code.map_or("it gives no abort code".to_owned(), abort::describe);
        let mut failure = self.session.refusal(format_args!("{}: {reason}", self.state.address));
        if code == Some(UNKNOWN_COMMAND) {
            failure = failure.hint("not every server has block transfers");
        }
        failure.into()
    }

    fn unexpected(&mut self, reply: &Record) -> anyhow::Error {
        self.fault(UNKNOWN_COMMAND, &format!("{} is not the reply that was due", reply.captured.frame))
    }

    /// The server broke the protocol.
    fn fault(&mut self, code: u32, what: &str) -> anyhow::Error {
        self.state.abort_code = Some(code);
        Failure::failed(format!(
            "the transfer of {} with {} failed: {what}",
            self.state.address, self.session.peer
        ))
        .into()
    }

    /// Aborts a transfer that we give up, so that the server is not left waiting.
    async fn close<T>(&mut self, result: Result<T>) -> Result<T> {
        let code = match &result {
            Ok(_) => None,
            // An abort would end the other client's transfer.
            Err(_) if !self.state.is_open || self.state.is_contested => None,
            Err(error) if is(Exit::NoReply, error) => Some(TIMED_OUT),
            Err(error) if error.is::<Interrupted>() => Some(GENERAL_ERROR),
            Err(_) => self.state.abort_code.or(Some(GENERAL_ERROR)),
        };
        if let Some(code) = code {
            let abort = addressed(self.node, Command::Abort, self.state.address, &code.to_le_bytes());
            // A bus that takes no frames is reported as the cause of the first error.
            self.session.close_with(&abort).await.ok();
        }
        result
    }
}

fn command_of(frame: &Frame) -> Option<Command> {
    let header = *frame.data().first()?;
    Command::parse(Side::Server, header).filter(|&command| command != Command::Abort || header == ABORT)
}
