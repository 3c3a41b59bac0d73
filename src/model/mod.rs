//! Message tables, values, the decoded record, and what a protocol implements.

mod decoded;
mod evidence;
pub mod gauge;
pub mod health;
mod listing;
pub mod loading;
mod presentation;
mod profile;
mod setup;
mod stream;
pub mod table;
#[cfg(test)]
pub mod testing;
mod value;

mod protocol;

pub use decoded::{Confidence, Decoded, Entry, Guessed, Readings, Tone, Trace, Warning};
pub use evidence::{Evidence, Fit, History, IdRange, Rarity};
pub use listing::Listing;
pub use presentation::Presentation;
pub use profile::{Layer, Nodes, Notation, Profile, ProtocolId};
pub use protocol::{DATA, Learned, PAYLOAD, Protocol};
pub use setup::{Name, NamedLayers, Setup};
pub use stream::{Route, StreamId, Topic};
pub use value::Value;
