//! DroneCAN's transfers: a message, request or reply in one frame, or in several with a CRC.
//!
//! ```text
//! id bits    28-24     23-16         15       14-8         7  6-0
//! message    priority  type (16 bits)                      0  source
//! anonymous  priority  discriminator (23-10), type (9-8)   0  0
//! service    priority  type          request  destination  1  source
//!
//! tail, the last byte of every frame:  7 start  6 end  5 toggle  4-0 transfer id
//! ```
//!
//! A transfer of several frames begins with its CRC, which also covers the signature of its type.

mod reassembler;
#[cfg(test)]
mod tests;

use crc::{CRC_16_IBM_3740, Crc};
pub use reassembler::{Progress, Reassembler};

use crate::can::frame::{Frame, Id, MAX_CLASSIC_LEN};

pub const CRC: Crc<u16> = Crc::<u16>::new(&CRC_16_IBM_3740);
/// The source of a node that has no id yet.
pub const ANONYMOUS: u8 = 0;
pub const HIGHEST_NODE: u8 = 127;
pub const TRANSFER_ID_MASK: u8 = 0x1F;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Header {
    pub priority: u8,
    /// Messages and services are numbered apart.
    pub type_id: u16,
    pub source: u8,
    pub route: Route,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Route {
    Broadcast,
    Request { to: u8 },
    Reply { to: u8 },
}

impl Header {
    #[inline]
    pub fn of(id: Id) -> Option<Header> {
        let Id::Extended(number) = id else { return None };
        let [priority, high, low, last] = number.to_be_bytes();
        let (source, to) = (last & 0x7F, low & 0x7F);
        let (type_id, route) = match (last >> 7, low >> 7) {
            (0, _) if source == ANONYMOUS => (u16::from(low & 3), Route::Broadcast),
            (0, _) => (u16::from_be_bytes([high, low]), Route::Broadcast),
            (_, 1) => (high.into(), Route::Request { to }),
            _ => (high.into(), Route::Reply { to }),
        };
        Some(Header { priority, type_id, source, route })
    }

    pub fn id(self) -> Id {
        let [high, low] = self.type_id.to_be_bytes();
        Id::Extended(u32::from_be_bytes(match self.route {
            Route::Broadcast => [self.priority, high, low, self.source],
            Route::Request { to } => [self.priority, low, 0x80 | to, 0x80 | self.source],
            Route::Reply { to } => [self.priority, low, to, 0x80 | self.source],
        }))
    }

    pub fn destination(self) -> Option<u8> {
        match self.route {
            Route::Broadcast => None,
            Route::Request { to } | Route::Reply { to } => Some(to),
        }
    }

    /// The same for all transfers of one type between the same nodes, whatever their priority.
    pub fn stream(self) -> u32 {
        Header { priority: 0, ..self }.id().number()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tail {
    pub is_start: bool,
    pub is_end: bool,
    pub toggle: bool,
    pub transfer_id: u8,
}

impl Tail {
    /// A frame's tail, and the bytes before it.
    #[inline]
    pub fn split(data: &[u8]) -> Option<(Tail, &[u8])> {
        let (&byte, bytes) = data.split_last()?;
        let is_set = |bit: u8| byte >> bit & 1 == 1;
        Some((
            Tail {
                is_start: is_set(7),
                is_end: is_set(6),
                toggle: is_set(5),
                transfer_id: byte & TRANSFER_ID_MASK,
            },
            bytes,
        ))
    }

    fn byte(self) -> u8 {
        u8::from(self.is_start) << 7
            | u8::from(self.is_end) << 6
            | u8::from(self.toggle) << 5
            | self.transfer_id
    }

    pub fn is_whole_transfer(self) -> bool {
        self.is_start && self.is_end
    }

    /// Whether a sender's next frame after `previous` can have this tail.
    pub fn follows(self, previous: Tail) -> bool {
        match previous.is_end {
            true => self.is_start && self.transfer_id == next_transfer_id(previous.transfer_id),
            false => {
                !self.is_start && self.transfer_id == previous.transfer_id && self.toggle != previous.toggle
            }
        }
    }
}

pub fn next_transfer_id(transfer_id: u8) -> u8 {
    transfer_id.wrapping_add(1) & TRANSFER_ID_MASK
}

fn checksum(signature: u64, payload: &[u8]) -> u16 {
    let mut digest = CRC.digest();
    digest.update(&signature.to_le_bytes());
    digest.update(payload);
    digest.finalize()
}

/// The classic frames of a transfer. The low 5 bits of `transfer_id` count.
pub fn split(header: Header, transfer_id: u8, signature: u64, payload: &[u8]) -> Vec<Frame> {
    const ROOM: usize = MAX_CLASSIC_LEN - 1;
    let bytes = match payload.len() {
        0..=ROOM => payload.to_vec(),
        _ => [&checksum(signature, payload).to_le_bytes(), payload].concat(),
    };
    let count = bytes.len().div_ceil(ROOM).max(1);
    let frame = |index: usize| {
        let tail = Tail {
            is_start: index == 0,
            is_end: index + 1 == count,
            toggle: index % 2 == 1,
            transfer_id: transfer_id & TRANSFER_ID_MASK,
        };
        let share = &bytes[index * ROOM..bytes.len().min((index + 1) * ROOM)];
        Frame::classic(header.id(), &[share, &[tail.byte()]].concat())
    };
    (0..count).map(frame).collect()
}
