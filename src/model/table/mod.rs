//! Messages as data. One declaration drives decoding, encoding, `explain`, `list` and DBC export.
//!
//! Bytes count from 0, and bit 7 is the most significant. Ranges and labels are in raw numbers.

mod bits;
pub mod checksum;
mod field;
pub mod formats;
mod message;
mod read;
mod scale;
mod write;

pub use bits::{Bits, Order};
pub use field::{Field, Format, Kind, Labels, Missing, Role, label};
pub use message::{Flow, Message, Purpose};
pub use scale::Scale;
pub use write::Payload;
