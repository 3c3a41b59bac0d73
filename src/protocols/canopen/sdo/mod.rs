//! Follows expedited, segmented and block transfers, and shows each value in the frame that completes it.

pub mod abort;
pub mod client;
mod command;
mod transfer;

use std::collections::BTreeMap;

pub use command::{ABORT, Command, Side};

use super::object::{Address, INDEX, Object, SUBINDEX, VALUE};
use crate::model::table::{Field, Message, Role, label};
use crate::model::{DATA, Decoded, Listing, Topic, Value, Warning};
pub use transfer::{CRC, LAST_SEGMENT, SEGMENT_LEN};
use transfer::{Stage, Transfer, UNSEEN_START};

/// For all open transfers of a bus together.
const MEMORY: usize = 1 << 20;

const SECOND_REPLY: Warning = Warning::Other("a second reply to one request: two nodes may have this id");
const WRONG_TOGGLE: Warning = Warning::BrokenTransfer("the reply's toggle bit is not that of its segment");

const OBJECT: Field = Field::derived("object");
const SIZE: Field = Field::u32_le("size", 4).unit("B");
const TOGGLE: Field = Field::flag("toggle", 0, 4).role(Role::Counter);
const LAST: Field = Field::flag("last", 0, 0);
const SEGMENT_DATA: Field = Field::bytes("data", 1);
const BLOCK_SIZE: Field = Field::u8("block_size", 4).range(1, 127);
const ACK: &[Field] = &[Field::u8("sequence", 1), Field::u8("block_size", 2).range(1, 127)];
const CHECKSUM: Field = Field::u16_le("crc", 1).hex().detail();
const ABORT_CODE: Field = Field::u32_le("abort_code", 4).hex().outcome();
const REASON: Field = Field::derived("reason").labels(abort::REASONS).outcome();
const BLOCK_SEGMENT: Message = Message::new(
    "sdo_block_segment",
    &[Field::u8("sequence", 0).bits(0, 7), Field::flag("last", 0, 7), SEGMENT_DATA],
)
.event();

/// A value that a node is now known to hold: it was read, or the node accepted it.
pub struct Settled {
    pub address: Address,
    pub bytes: Vec<u8>,
    pub is_written: bool,
}

#[derive(Debug, Default)]
pub struct Transfers {
    /// By node.
    open: BTreeMap<u8, Transfer>,
    /// The object that each node was last asked about, and how many replies it still owes.
    asked: BTreeMap<u8, (Address, u8)>,
}

type Lookup<'a> = &'a dyn Fn(Address) -> Option<Object>;

impl Transfers {
    /// The next frame from this side should be a block's segment, whatever its first byte.
    pub fn is_in_block(&self, node: u8, side: Side) -> bool {
        self.open
            .get(&node)
            .is_some_and(|transfer| transfer.sender == side && matches!(transfer.stage, Stage::Block { .. }))
    }

    pub fn decode(
        &mut self,
        node: u8,
        side: Side,
        data: &[u8],
        lookup: Lookup,
        out: &mut Decoded,
    ) -> Option<Settled> {
        let Some(&header) = data.first() else {
            out.expect_len(8, data);
            return None;
        };
        let room = MEMORY.saturating_sub(self.open.values().map(|transfer| transfer.bytes.len()).sum());
        if let Some(transfer) =
            self.open.get_mut(&node).filter(|transfer| transfer.takes_block_segment(side, data))
        {
            out.read(&if side == Side::Client { BLOCK_SEGMENT.command() } else { BLOCK_SEGMENT }, data);
            transfer.add_block_segment(header, &data[1..], room);
            return None;
        }
        let Some(command) = Command::parse(side, header) else {
            out.read_field(&DATA, data);
            return None;
        };
        out.name(&command.message(side));

        let mut transfer = self.open.remove(&node);
        let address = if command.has_address() {
            Address::in_payload(data)
        } else {
            transfer.as_ref().and_then(|transfer| transfer.address)
        };
        if let Some(address) = address.filter(|_| command.has_address()) {
            // An abort may also end a transfer that was answered.
            let is_ending = command == Command::Abort && (side == Side::Client || transfer.is_some());
            self.count_replies(node, side, Some(address).filter(|_| !is_ending), out);
        }
        let object = address.and_then(lookup);
        describe(command, address, object, data, out);
        let mut step = Step { side, data, object, room, out };
        let settled = step.advance(command, address, &mut transfer);
        self.open.extend(transfer.map(|transfer| (node, transfer)));
        settled
    }

    /// `address` is `None` at the end of a transfer.
    fn count_replies(&mut self, node: u8, side: Side, address: Option<Address>, out: &mut Decoded) {
        let Some(address) = address else {
            self.asked.remove(&node);
            return;
        };
        match (side, self.asked.get_mut(&node).filter(|(asked, _)| *asked == address)) {
            (Side::Client, Some((_, owed))) => *owed = owed.saturating_add(1),
            (Side::Client, None) => _ = self.asked.insert(node, (address, 1)),
            (Side::Server, Some((_, 0))) => out.warn(SECOND_REPLY),
            (Side::Server, Some((_, owed))) => *owed -= 1,
            (Side::Server, None) => {}
        }
    }
}

/// The size of the value in a frame that holds all of it.
pub fn expedited_len(side: Side, data: &[u8]) -> Option<usize> {
    let Command::Open { expedited: true, has_size, unused } = Command::parse(side, *data.first()?)? else {
        return None;
    };
    let end = data.len().min(if has_size { 8 - usize::from(unused) } else { 8 });
    end.checked_sub(4).filter(|&len| len > 0)
}

fn describe(
    command: Command,
    address: Option<Address>,
    object: Option<Object>,
    data: &[u8],
    out: &mut Decoded,
) {
    let Some(address) = address else {
        return out.expect_len(if command.has_address() { 8 } else { 1 }, data);
    };
    out.topic = Topic::Object { index: address.index, sub: address.sub };
    if command.has_address() {
        out.read_fields(&[INDEX, SUBINDEX], data);
    } else {
        out.put(&Field::derived(INDEX.name), INDEX.value(address.index.into()));
        out.put(&Field::derived(SUBINDEX.name), address.sub);
    }
    if let Some(object) = object {
        out.label = object.name();
        out.put(&OBJECT, Value::Word(out.label.clone()));
    }
}

/// One frame's effect on its node's transfer.
struct Step<'a> {
    side: Side,
    data: &'a [u8],
    object: Option<Object>,
    room: usize,
    out: &'a mut Decoded,
}

impl Step<'_> {
    fn advance(
        &mut self,
        command: Command,
        address: Option<Address>,
        slot: &mut Option<Transfer>,
    ) -> Option<Settled> {
        let (side, data) = (self.side, self.data);
        let other = if side == Side::Client { Side::Server } else { Side::Client };
        // The server goes on with what the client opened; the client's opening starts afresh.
        let opened = slot
            .take_if(|_| command.has_address())
            .filter(|transfer| side == Side::Server && transfer.address == address);
        match command {
            Command::ReadRequest => {}
            Command::Abort => self.abort(),
            Command::Open { expedited: true, has_size, unused } => {
                let transfer = slot.insert(Transfer::new(Some(address?), side));
                transfer.bytes = self.expedited(if has_size { unused } else { 0 }, has_size)?.to_vec();
                transfer.stage = Stage::Complete;
            }
            Command::Open { has_size, .. } => {
                *slot = Some(Transfer {
                    stage: Stage::Segments { toggle: false },
                    size: self.size(has_size),
                    ..Transfer::new(Some(address?), side)
                });
            }
            Command::WriteReply => *slot = opened.filter(|transfer| transfer.sender == Side::Client),
            Command::SegmentCue { toggle } => {
                self.out.read_field(&TOGGLE, data);
                let written = slot.as_ref().filter(|transfer| transfer.sender == Side::Client);
                if side == Side::Server && written.is_some_and(|transfer| transfer.toggle == Some(!toggle)) {
                    self.out.warn(WRONG_TOGGLE);
                }
            }
            Command::Segment { toggle, unused, last } => {
                let end = 1 + SEGMENT_LEN - usize::from(unused);
                let used = data.get(..end).unwrap_or(data);
                self.out.expect_len(end, data);
                self.out.read_fields(
                    &[
                        TOGGLE,
                        LAST,
                        if last && slot.is_some() { SEGMENT_DATA.detail() } else { SEGMENT_DATA },
                    ],
                    used,
                );
                let transfer = self.started(slot, |transfer| transfer.sender == side)?;
                transfer.add_segment(toggle, &used[1..], self.room);
                if last {
                    self.complete(transfer);
                }
            }
            Command::BlockOffer { crc, has_size } => {
                let crc = crc && (side == Side::Client || opened.is_some_and(|transfer| transfer.crc));
                *slot =
                    Some(Transfer { crc, size: self.size(has_size), ..Transfer::new(Some(address?), side) });
            }
            Command::BlockTerms { crc } => {
                self.out.read_field(&BLOCK_SIZE, data);
                *slot = Some(match side {
                    Side::Client => Transfer { crc, ..Transfer::new(Some(address?), other) },
                    Side::Server => {
                        let offer = opened
                            .filter(|transfer| transfer.stage == Stage::Opening)
                            .unwrap_or(Transfer::new(Some(address?), other));
                        Transfer { crc: crc && offer.crc, stage: Stage::NEW_BLOCK, ..offer }
                    }
                });
            }
            Command::BlockStart => {
                self.started(slot, |transfer| transfer.sender == other)?.stage = Stage::NEW_BLOCK
            }
            Command::BlockAck => {
                self.out.read_fields(ACK, data);
                match self.started(slot, |transfer| transfer.sender == other && transfer.uses_blocks()) {
                    Some(transfer) => transfer.acknowledge(*data.get(1)?),
                    // The value is lost, but the segments that follow need not pass for commands.
                    None => {
                        *slot = Some(Transfer {
                            stage: Stage::NEW_BLOCK,
                            fault: Some(UNSEEN_START),
                            ..Transfer::new(None, other)
                        })
                    }
                }
            }
            Command::BlockEnd { unused } => {
                self.out.read_field(&CHECKSUM, data);
                let transfer =
                    self.started(slot, |transfer| transfer.sender == side && transfer.uses_blocks())?;
                transfer.end_blocks(unused, CHECKSUM.number(data).map(|crc| crc as u16));
                self.complete(transfer);
            }
            Command::BlockEndReply => drop(slot.take_if(|transfer| transfer.stage != Stage::Complete)),
        }
        let done = slot.take_if(|transfer| transfer.stage == Stage::Complete && side == Side::Server)?;
        let is_written = done.sender == Side::Client;
        done.fault.is_none().then_some(Settled { address: done.address?, bytes: done.bytes, is_written })
    }

    fn expedited(&mut self, unused: u8, has_size: bool) -> Option<&[u8]> {
        let end = 8 - usize::from(unused);
        // A server that sends short frames and no size means the bytes that are there.
        self.out.expect_len(if has_size { end } else { 5 }, self.data);
        let used = self.data.get(..end).unwrap_or(self.data);
        let bytes = used.get(4..).filter(|bytes| !bytes.is_empty())?;
        self.typed(bytes).read("value", used, 4, self.out);
        Some(bytes)
    }

    fn complete(&mut self, transfer: &mut Transfer) {
        transfer.complete();
        match transfer.fault {
            Some(warning) => self.out.warn(warning),
            None => self.typed(&transfer.bytes).put(&transfer.bytes, self.out),
        }
    }

    /// The dictionary's type, unless the value is too short for it.
    fn typed(&self, bytes: &[u8]) -> Object {
        self.object
            .filter(|object| object.has_type() && object.field.bits.end() <= bytes.len())
            .unwrap_or_else(|| Object::untyped(bytes))
    }

    fn size(&mut self, is_given: bool) -> Option<usize> {
        let size = SIZE.number(self.data).filter(|_| is_given)?;
        self.out.read_field(&SIZE, self.data);
        usize::try_from(size).ok()
    }

    fn abort(&mut self) {
        self.out.expect_len(8, self.data);
        self.out.read_field(&ABORT_CODE, self.data);
        if let Some(reason) = ABORT_CODE.number(self.data).and_then(|code| label(abort::REASONS, code)) {
            self.out.put(&REASON, Value::Label(reason));
        }
    }

    fn started<'a>(
        &mut self,
        slot: &'a mut Option<Transfer>,
        expects: impl Fn(&Transfer) -> bool,
    ) -> Option<&'a mut Transfer> {
        let transfer = slot.as_mut().filter(|transfer| expects(transfer));
        if transfer.is_none() {
            self.out.warn(UNSEEN_START);
        }
        transfer
    }
}

/// `parts` are the pieces that the values of known objects can have.
pub fn listings(parts: &[Field]) -> Vec<Listing> {
    let mut listings = vec![Listing::new(&BLOCK_SEGMENT, "580 or 600 + node")];
    for (side, place) in [(Side::Client, "600 + node"), (Side::Server, "580 + node")] {
        for command in (0..=u8::MAX).filter_map(|byte| Command::parse(side, byte)) {
            let message = command.message(side);
            if let Some(known) = listings.iter_mut().find(|listing| listing.message.name == message.name) {
                if known.place != place {
                    known.place = "580 or 600 + node".into();
                }
                continue;
            }
            let listing = Listing::new(&message, place).with(&[INDEX, SUBINDEX, OBJECT]);
            listings.push(match command {
                Command::Open { .. } => listing.with(&[SIZE, VALUE]).with(parts),
                Command::Segment { .. } => listing.with(&[TOGGLE, LAST, SEGMENT_DATA, VALUE]).with(parts),
                Command::BlockEnd { .. } => listing.with(&[CHECKSUM, VALUE]).with(parts),
                Command::SegmentCue { .. } => listing.with(&[TOGGLE]),
                Command::BlockOffer { .. } => listing.with(&[SIZE]),
                Command::BlockTerms { .. } => listing.with(&[BLOCK_SIZE]),
                Command::BlockAck => listing.with(ACK),
                Command::Abort => listing.with(&[ABORT_CODE, REASON]),
                // These have no field of their own, so one of the wrong length is shown as its bytes.
                Command::BlockStart | Command::BlockEndReply => listing.with(&[DATA]),
                Command::ReadRequest | Command::WriteReply => listing,
            });
        }
    }
    listings
}

/// The first four bytes of a value, or as many as it has, as an unsigned number.
pub fn number(bytes: &[u8]) -> u32 {
    bytes.iter().take(4).rev().fold(0, |number, &byte| number << 8 | u32::from(byte))
}
