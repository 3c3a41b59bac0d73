//! J1939's transport protocols, which cut a message into packets of 7 bytes.
//!
//! That of J1939-21 carries up to 255 packets, broadcast or with flow control. The extended one, of ISO 11783-3,
//! carries longer messages to one node.
//!
//! A `Sender` and a `Receiver` are the two ends of a transfer. A `Reassembler` overhears those of a whole bus.

pub mod control;
mod extended;
pub mod header;
mod reassembler;
mod receiver;
mod sender;
#[cfg(test)]
mod tests;

use std::time::Duration;

pub use extended::OWN_FAILURES;
pub use header::Header;
pub use reassembler::{Progress, Reassembler, Transfer};
pub use receiver::Receiver;
pub use sender::Sender;

pub const CONTROL_PGN: u32 = 0xEC00;
pub const DATA_PGN: u32 = 0xEB00;
pub const EXTENDED_CONTROL_PGN: u32 = 0xC800;
pub const EXTENDED_DATA_PGN: u32 = 0xC700;

/// The bytes of the message in each packet, after its sequence number.
const PACKET_LEN: usize = 7;
/// A longer message needs the extended protocol.
pub const MAX_SIZE: usize = 0xFF * PACKET_LEN;
pub const MAX_EXTENDED_SIZE: usize = 0xFF_FFFF * PACKET_LEN;
/// The longest that the standard lets one end wait for the other.
pub const TIMEOUT: Duration = Duration::from_millis(1250);
const PRIORITY: u8 = 7;

/// Whether frames of this group are parts of transfers.
pub fn is_transport(pgn: u32) -> bool {
    matches!(pgn, CONTROL_PGN | DATA_PGN | EXTENDED_CONTROL_PGN | EXTENDED_DATA_PGN)
}
