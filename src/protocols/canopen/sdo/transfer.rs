//! The bytes of one SDO transfer, as a bystander collects them.

use super::command::{ABORT, Command, Side};
use crate::model::Warning;
use crate::protocols::canopen::object::Address;

/// The checksum of block transfers.
pub const CRC: crc::Crc<u16> = crc::Crc::<u16>::new(&crc::CRC_16_XMODEM);
pub const SEGMENT_LEN: usize = 7;
pub const UNSEEN_START: Warning = Warning::BrokenTransfer("its start was not seen");
const MISSING_SEGMENT: Warning = Warning::BrokenTransfer("a segment of a block is missing");

/// In the first byte of a block's segment, it marks the last one of the value.
pub const LAST_SEGMENT: u8 = 0x80;
/// A frame this near the next sequence number is a segment, whatever else it looks like.
const MAX_LOST_SEGMENTS: u8 = 3;

#[derive(Debug)]
pub struct Transfer {
    /// `None` if we came in after its opening.
    pub address: Option<Address>,
    /// The side that the value comes from.
    pub sender: Side,
    pub stage: Stage,
    pub size: Option<usize>,
    pub crc: bool,
    /// That of the latest segment, which its receipt must repeat.
    pub toggle: Option<bool>,
    pub bytes: Vec<u8>,
    /// Why `bytes` is not the whole value.
    pub fault: Option<Warning>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    /// The two sides settle the terms of a block transfer.
    Opening,
    Segments {
        toggle: bool,
    },
    /// `received` segments of the present block came in order; `has_last` if the final one did.
    Block {
        received: u8,
        has_last: bool,
        /// The first byte of the latest segment, in order or not.
        latest: u8,
    },
    BlockEnding,
    /// A written value waits for the server's yes.
    Complete,
}

impl Stage {
    pub const NEW_BLOCK: Stage = Stage::Block { received: 0, has_last: false, latest: 0 };
}

impl Transfer {
    pub fn new(address: Option<Address>, sender: Side) -> Transfer {
        Transfer {
            address,
            sender,
            stage: Stage::Opening,
            size: None,
            crc: false,
            toggle: None,
            bytes: Vec::new(),
            fault: None,
        }
    }

    /// `room` is what is left of the memory that all transfers of a bus share.
    pub fn append(&mut self, bytes: &[u8], room: usize) {
        if bytes.len() > room {
            self.fail(Warning::Other("the value is too long to show: open transfers may hold 1 MiB in all"));
        } else if self.fault.is_none() {
            self.bytes.extend_from_slice(bytes);
        }
    }

    pub fn add_segment(&mut self, toggle: bool, bytes: &[u8], room: usize) {
        if self.stage != (Stage::Segments { toggle }) {
            self.fail(Warning::BrokenTransfer("the toggle bit did not alternate"));
        }
        self.append(bytes, room);
        (self.stage, self.toggle) = (Stage::Segments { toggle: !toggle }, Some(toggle));
    }

    pub fn uses_blocks(&self) -> bool {
        matches!(self.stage, Stage::Opening | Stage::Block { .. } | Stage::BlockEnding)
    }

    /// A segment can start with any byte, but its sender may also have given up without an abort,
    /// and we may have missed the frame that started or ended the blocks.
    pub fn takes_block_segment(&self, side: Side, data: &[u8]) -> bool {
        let Some(&header) = data.first().filter(|&&header| header != ABORT && side == self.sender) else {
            return false;
        };
        let sequence = header & !LAST_SEGMENT;
        match self.stage {
            Stage::Opening => sequence == 1,
            Stage::Block { latest, .. } => {
                let is_next = latest < LAST_SEGMENT && sequence.wrapping_sub(latest + 1) <= MAX_LOST_SEGMENTS;
                is_next || !Command::is_unmistakable(side, data)
            }
            _ => false,
        }
    }

    /// A segment out of order is no fault yet: the receiver may ask for it again.
    pub fn add_block_segment(&mut self, header: u8, bytes: &[u8], room: usize) {
        let (mut received, mut has_last) = match self.stage {
            Stage::Block { received: 2.., .. } if header & !LAST_SEGMENT == 1 => {
                self.fail(Warning::BrokenTransfer("the acknowledgement of a block is missing"));
                (0, false)
            }
            Stage::Block { received, has_last, .. } => (received, has_last),
            _ => (0, false),
        };
        if !has_last && header & !LAST_SEGMENT == received + 1 {
            let mut segment = [0; SEGMENT_LEN];
            segment.iter_mut().zip(bytes).for_each(|(kept, byte)| *kept = *byte);
            self.append(&segment, room);
            (received, has_last) = (received + 1, header & LAST_SEGMENT != 0);
        }
        self.stage = Stage::Block { received, has_last, latest: header };
    }

    pub fn acknowledge(&mut self, acknowledged: u8) {
        let Stage::Block { received, has_last, .. } = self.stage else { return };
        match received.checked_sub(acknowledged) {
            Some(repeated) => self.drop_last(usize::from(repeated) * SEGMENT_LEN),
            None => self.fail(MISSING_SEGMENT),
        }
        let is_done = has_last && received == acknowledged;
        self.stage = if is_done { Stage::BlockEnding } else { Stage::NEW_BLOCK };
    }

    pub fn end_blocks(&mut self, unused: u8, crc: Option<u16>) {
        if !matches!(self.stage, Stage::BlockEnding | Stage::Block { has_last: true, .. }) {
            self.fail(MISSING_SEGMENT);
        }
        self.drop_last(unused.into());
        if self.crc && crc != Some(CRC.checksum(&self.bytes)) {
            self.fail(Warning::BrokenTransfer("the CRC does not match"));
        }
    }

    pub fn complete(&mut self) {
        self.stage = Stage::Complete;
        // A size of 0 comes from servers that do not know it.
        match self.size.filter(|&size| size > 0) {
            Some(size) if size > self.bytes.len() => {
                self.fail(Warning::BrokenTransfer("fewer bytes came than were announced"))
            }
            // Some servers announce the size and then do not mark the padding of the last segment.
            Some(size) if self.bytes.len() - size < SEGMENT_LEN => self.bytes.truncate(size),
            Some(_) => self.fail(Warning::BrokenTransfer("more bytes came than were announced")),
            None => {}
        }
    }

    fn drop_last(&mut self, count: usize) {
        self.bytes.truncate(self.bytes.len().saturating_sub(count));
    }

    fn fail(&mut self, warning: Warning) {
        self.fault.get_or_insert(warning);
        self.bytes = Vec::new();
    }
}
