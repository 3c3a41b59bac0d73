//! The frames of the fuzz target. Random bytes would seldom get past a transfer's CRC.

use super::types;
use crate::can::frame::{Frame, Id, Kind};
use crate::model::table::Flow;
use crate::transport::dronecan::{Reassembler, Route, split};

/// First 9 bytes a frame: one that picks the id, the kind and the length, then the data. Then all but the first byte
/// as the payload of the type that it picks, with a good CRC.
pub fn frames(bytes: &[u8]) -> Vec<Frame> {
    const IDS: [u32; 8] = [
        0x1401_5515,
        0x1404_0A15,
        0x143F_FF15,
        0x140B_7F95,
        0x140B_95FF,
        0x1E01_7F95,
        0x144E_8415,
        0x1421_4500,
    ];
    let frame = |record: &[u8]| {
        let kind = if record[0] & 8 == 0 { Kind::Data } else { Kind::Fd { flags: 0 } };
        Frame::new(
            Id::Extended(IDS[usize::from(record[0] & 7)]),
            kind,
            &record[1..9 - usize::from(record[0] >> 5)],
        )
    };
    let mut frames: Vec<_> = bytes.chunks_exact(9).flat_map(frame).collect();

    let Some((&choice, payload)) = bytes[..bytes.len().min(1000)].split_first() else { return frames };
    let known = types::all().nth(usize::from(choice) % types::all().count()).unwrap();
    let route = match known.message.flow {
        Flow::Request => Route::Request { to: 127 },
        Flow::Reply => Route::Reply { to: 127 },
        _ => Route::Broadcast,
    };
    let (header, mut reassembler) = (known.header(20, 22, route), Reassembler::default());
    let transfer = split(header, choice, known.signature, payload);
    let receive = |frame: &Frame| {
        reassembler.receive(header, frame.data(), Some(known.signature), None).payload.map(<[u8]>::to_vec)
    };
    assert_eq!(transfer.iter().filter_map(receive).collect::<Vec<_>>(), [payload]);
    frames.extend(transfer);
    frames
}
