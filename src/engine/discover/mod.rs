//! Finds the signals in frames that nothing explains.
//!
//! A [`Survey`] keeps a bounded sample of each message while the frames stream by. At the end, `layout`
//! works out each message's signals from its sample, and `follow` holds them against the known fields.

mod checksum;
mod compare;
mod counter;
mod defined;
mod flips;
mod follow;
mod layout;
mod multiplexer;
mod payloads;
mod reading;
mod report;
mod routine;
mod sample;
mod segment;
mod signal;
mod survey;
#[cfg(test)]
mod tests;
mod unruled;

pub use compare::{Difference, Side, Subject, compare};
pub use flips::{Flips, is_routine_name};
pub use layout::MIN_FRAMES;
pub use payloads::Mask;
pub use report::{Described, Message, Summary};
pub use signal::{Kind, Signal};
pub use survey::{Key, Survey};

use crate::can::frame::{Frame, Kind as FrameKind};
use crate::model::table::Flow;
use crate::model::{DATA, Decoded, Entry, PAYLOAD, ProtocolId, Tone, Warning};
use crate::support::hex;

/// Whether a record has nothing to show for its payload but the bytes: an unknown id, or a message that
/// its protocol knows only by name, such as a maker's own.
pub fn is_unexplained(frame: &Frame, decoded: &Decoded) -> bool {
    let has_only_bytes = || {
        let mut shown = decoded.entries.iter().filter(|entry| entry.tone == Tone::Normal);
        shown.any(|entry| {
            entry.value.as_str().is_some_and(|hex| hex.len() == 2 * frame.len()) && entry.name == DATA.name
        })
    };
    // Part of a transfer that broke is shown as bytes too, but is no message of its own.
    let is_fragment = || decoded.warnings.iter().any(|warning| matches!(warning, Warning::BrokenTransfer(_)));
    has_payload(frame) && (decoded.protocol == ProtocolId::UNKNOWN || has_only_bytes() && !is_fragment())
}

/// The bytes that a transfer or a reply carries, if its record can only spell them out: a maker's fast packet, or the
/// value of a data identifier.
fn carried_bytes(decoded: &Decoded) -> Option<Vec<u8>> {
    let spelled = decoded.entries.iter().find(|entry| is_raw(entry))?.value.as_str()?;
    let is_whole = match decoded.flow {
        Flow::Request | Flow::Command => false,
        // Only the first frame of a longer reply announces a size.
        Flow::Reply => decoded.value("size").is_none(),
        _ => decoded.value("transported").is_some(),
    };
    let bytes =
        is_whole.then(|| spelled.as_bytes().chunks_exact(2).map(|pair| hex::byte(pair[0], pair[1])))?;
    bytes.collect::<Option<Vec<_>>>().filter(|bytes| !bytes.is_empty())
}

fn is_raw(entry: &Entry) -> bool {
    entry.tone == Tone::Normal && [DATA.name, PAYLOAD.name].contains(&entry.name)
}

fn has_payload(frame: &Frame) -> bool {
    frame.kind() != FrameKind::Error && !frame.data().is_empty()
}
