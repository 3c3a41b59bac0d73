//! Follows the transfers on a bus, and gives each frame its record. A message is decoded in the frame that ends it.

use std::collections::VecDeque;
use std::time::Duration;

use rustc_hash::FxHashMap;

use super::ids;
use super::pending::{Channel, Pending};
use super::service::{self, NEGATIVE, PENDING, SERVICE, move_trace};
use super::sighting::{Content, Sighting};
use super::uds::scope::Scope;
use crate::can::capture::{Captured, Timestamp};
use crate::can::frame::Id;
use crate::model::table::{Field, Flow, Message, Purpose, Role};
use crate::model::{DATA, Decoded, Listing, Route, Value, Warning};
use crate::transport::isotp::{FlowControl, MAX_KEPT, Receiver, Segment, Status};

/// The oldest transfer makes room for a further one.
const MAX_TRANSFERS: usize = 32;
/// Beyond this, what was learned about ids is forgotten and learned again.
const MAX_IDS: usize = 512;
/// The standard allows a second between frames. After this long, a frame belongs to some other transfer.
const PATIENCE: Duration = Duration::from_secs(3);

const SIZE: Field = Field::derived("size").unit("B");
const SEQUENCE: Field = Field::u8("sequence", 0).bits(0, 4);
const STATUS: Field =
    Field::u8("status", 0).bits(0, 4).labels(&[(0, "continue"), (1, "wait"), (2, "overflow")]);
const BLOCK_SIZE: Field = Field::u8("block_size", 1);
const SEPARATION: Field = Field::derived("separation_time").unit("ms");
/// The first byte of the frame, with extended or mixed addressing.
const ADDRESS: Field = Field::u8("address", 0).hex();
/// On the frame that completes a transfer: how many bytes it carried.
const TRANSPORTED: Field = Field::derived("transported").unit("B").detail();
const PART: Field = Field::derived(DATA.name);

const FIRST_FRAME: Message =
    Message::new("first_frame", &[SIZE, SERVICE, PART]).event().purpose(Purpose::Fragment);
const CONSECUTIVE_FRAME: Message =
    Message::new("consecutive_frame", &[SEQUENCE, PART]).event().purpose(Purpose::Fragment);
const FLOW_CONTROL: Message =
    Message::new("flow_control", &[STATUS, BLOCK_SIZE, SEPARATION]).event().purpose(Purpose::Fragment);

#[derive(Default)]
pub struct Decoder {
    /// The newest comes first.
    transfers: VecDeque<Transfer>,
    senders: FxHashMap<Id, Sender>,
    pending: Pending,
    /// The id on which the requests of a channel were answered.
    reply_ids: FxHashMap<Channel, Id>,
}

struct Transfer {
    channel: Channel,
    receiver: Receiver,
    last_time: Option<Timestamp>,
}

/// What is known of the side that sends on an id.
#[derive(Clone, Copy, Default)]
struct Sender {
    has_address: Option<bool>,
    /// It is the ECU and not the tester, to judge by its latest message.
    is_ecu: Option<bool>,
    layer: Option<&'static str>,
    /// Without these, the missing part of a transfer was before our time, or never asked for.
    has_sent_first: bool,
    has_sent_consecutive: bool,
    /// Which trouble codes the request behind its latest reply was about.
    scope: Option<Scope>,
}

impl Decoder {
    pub fn decode(&mut self, captured: &Captured, out: &mut Decoded) {
        let (frame, id) = (&captured.frame, captured.frame.id());
        if self.senders.len().max(self.reply_ids.len()) >= MAX_IDS {
            self.senders.clear();
            self.reply_ids.clear();
        }
        let mut sender = self.senders.get(&id).copied().unwrap_or_default();
        let expects = |address, sequence| {
            self.transfers.iter().any(|open| open.channel == (id, address) && open.receiver.expects(sequence))
        };
        let sighting = match Sighting::of(frame, sender.has_address, expects) {
            Ok(sighting) => sighting,
            Err(reason) => {
                out.flow = Flow::Event;
                out.warn(Warning::Other(reason));
                return out.read_field(&DATA, frame.data());
            }
        };
        let channel = (id, sighting.address);
        if sighting.is_convincing() {
            sender.has_address = Some(sighting.address.is_some());
        }
        if let Some(opening) = sighting.opening() {
            if self.take_transfer(channel).is_some() && sender.has_sent_consecutive {
                out.warn(Warning::BrokenTransfer("a new message began before the last one ended"));
            }
            sender.scope = None;
            self.follow_opening(channel, opening, sighting.content, &mut sender);
        }
        out.layer = sender.layer;
        match sighting.segment {
            Segment::Single(bytes) => {
                service::decode(bytes, out);
                move_trace(out, 0, if frame.len() > 8 { 2 } else { 1 });
            }
            Segment::First { size, data } => {
                sender.has_sent_first = true;
                self.open(channel, size, data, captured.time, out);
            }
            Segment::Consecutive { sequence, data } => {
                sender.has_sent_consecutive = true;
                if !self.carry_on(channel, sequence, data, captured.time, out) && sender.has_sent_first {
                    // Once is enough for the whole rest of that transfer.
                    sender.has_sent_first = false;
                    if out.warnings.is_empty() {
                        out.warn(Warning::BrokenTransfer("a consecutive frame has no first frame"));
                    }
                }
            }
            Segment::FlowControl(flow) => self.control_flow(flow, captured.time, out),
        }
        if let Some(scope) = sender.scope {
            scope.add_to_reply(out);
        }
        if sighting.address.is_some() {
            move_trace(out, 0, 1);
            out.read_field(&ADDRESS, frame.data());
            out.route = Route::Address(frame.data()[0]);
        }
        self.name_node(channel, sender.is_ecu.or(ids::is_from_ecu(id)), out);
        self.senders.insert(id, sender);
    }

    /// Learns who is the tester and who the ECU, and which ids belong together.
    fn follow_opening(&mut self, channel: Channel, opening: &[u8], content: Content, sender: &mut Sender) {
        let (&[first, ..], Content::Possible | Content::Typical) = (opening, content) else {
            return sender.layer = None;
        };
        let code = if first == NEGATIVE { opening[1] } else { first };
        sender.layer = service::find(code).and_then(|(_, layer)| layer);
        sender.is_ecu = Some(service::is_reply(first));
        if !service::is_reply(first) {
            return self.pending.add(channel, opening);
        }
        sender.scope =
            self.pending.answered_by(channel.0, opening).next().and_then(|(_, request)| Scope::of(request));
        let mut requesters = self
            .pending
            .answered_by(channel.0, opening)
            .map(|(from, _)| from)
            .filter(|&(id, _)| !ids::is_functional(id));
        let only = requesters.next().filter(|_| requesters.next().is_none());
        drop(requesters);
        if let Some(requester) = only {
            self.reply_ids.insert(requester, channel.0);
            if !matches!(opening, [NEGATIVE, _, PENDING]) {
                self.pending.remove(requester);
            }
        }
    }

    /// The node is the ECU, whichever side sent the frame.
    fn name_node(&self, channel: Channel, is_from_ecu: Option<bool>, out: &mut Decoded) {
        let id = channel.0;
        let reply_id = match is_from_ecu {
            Some(true) => Some(id),
            Some(false) => self.reply_ids.get(&channel).copied().or(ids::partner(id)),
            None => None,
        };
        out.node = reply_id.map(ids::node);
        if out.flow == Flow::Event && is_from_ecu == Some(false) {
            out.flow = Flow::Command;
        }
    }

    fn take_transfer(&mut self, channel: Channel) -> Option<Transfer> {
        self.transfers.remove(self.transfers.iter().position(|open| open.channel == channel)?)
    }

    fn open(&mut self, channel: Channel, size: u32, data: &[u8], time: Option<Timestamp>, out: &mut Decoded) {
        self.transfers.truncate(MAX_TRANSFERS - 1);
        self.transfers.push_front(Transfer { channel, receiver: Receiver::new(size, data), last_time: time });
        out.name(&FIRST_FRAME);
        out.put(&SIZE, size);
        if let Some(&first) = data.first().filter(|&&first| service::find(first).is_some()) {
            out.put(&SERVICE, service::name_of(first));
            // The answer has begun, whether or not the tester asks for the rest.
            out.flow = if service::is_reply(first) { Flow::Reply } else { Flow::Event };
        }
        out.put(&PART, Value::bytes(data));
    }

    /// Returns false if the frame is not the next one of a transfer.
    fn carry_on(
        &mut self,
        channel: Channel,
        sequence: u8,
        data: &[u8],
        time: Option<Timestamp>,
        out: &mut Decoded,
    ) -> bool {
        let mut transfer = self.take_transfer(channel);
        let progress = transfer.as_mut().map(|open| match time.zip(open.last_time) {
            Some((now, then)) if now.since(then) > PATIENCE => Err("a consecutive frame came too late"),
            _ => open.receiver.receive(sequence, data),
        });
        match (transfer, progress) {
            (Some(Transfer { receiver, .. }), Some(Ok(true))) => {
                decode_whole(&receiver, out);
                return true;
            }
            (Some(open), Some(Ok(false))) => self.transfers.push_front(Transfer { last_time: time, ..open }),
            (_, Some(Err(cause))) => out.warn(Warning::BrokenTransfer(cause)),
            _ => {}
        }
        out.name(&CONSECUTIVE_FRAME);
        out.put(&SEQUENCE, sequence);
        out.put(&PART, Value::bytes(data));
        matches!(progress, Some(Ok(_)))
    }

    fn control_flow(&mut self, flow: FlowControl, time: Option<Timestamp>, out: &mut Decoded) {
        out.name(&FLOW_CONTROL);
        let role = if flow.status == Status::Overflow { Role::Outcome } else { Role::Reading };
        out.read_fields(&[STATUS.role(role), BLOCK_SIZE], &[flow.status as u8, flow.block_size]);
        let tenths = flow.separation_time().map(|time| time.as_micros() as i64 / 100);
        out.put(&SEPARATION, tenths.map(|mantissa| Value::Decimal { mantissa, places: 1 }));
        // A receiver may hold a sender up for as long as it likes. Which sender, the frame does not say.
        if flow.status == Status::Wait {
            self.transfers.iter_mut().for_each(|open| open.last_time = time);
        }
    }
}

fn decode_whole(receiver: &Receiver, out: &mut Decoded) {
    service::decode(receiver.bytes(), out);
    out.put(&TRANSPORTED, receiver.size);
    if receiver.size as usize > MAX_KEPT {
        out.warn(Warning::Other("the message is very long, and only its start is decoded"));
    }
    out.detach_fields();
}

pub fn listings() -> Vec<Listing> {
    let frames = [(&FIRST_FRAME, "1x"), (&CONSECUTIVE_FRAME, "2x"), (&FLOW_CONTROL, "3x")]
        .map(|(message, kind)| Listing::new(message, format!("first byte {kind}")));
    let messages = service::listings().into_iter().map(|listing| listing.with(&[TRANSPORTED]));
    frames.into_iter().chain(messages).map(|listing| listing.with(&[ADDRESS])).collect()
}
