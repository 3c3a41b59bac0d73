use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;

use super::reassembler::{MAX_SIZE, MAX_STREAMS};
use super::*;
use crate::can::capture::Timestamp;
use crate::model::testing::seeded;

/// A log message of a real bootloader.
const LOG: [&str; 4] =
    ["103FFF7D#ACD244626F6F7499", "103FFF7D#476574496E666F39", "103FFF7D#2074696D656F7519", "103FFF7D#7479"];
const LOG_SIGNATURE: u64 = 0xD654_A48E_0C04_9D75;
const LOG_PAYLOAD: &[u8] = b"DbootGetInfo timeout";

fn broadcast(source: u8) -> Header {
    Header { priority: 16, type_id: 16383, source, route: Route::Broadcast }
}

/// The payloads and the faults of these frames, which come `gap` seconds apart.
fn receive(frames: &[Frame], gap: i64) -> (Vec<Vec<u8>>, Vec<&'static str>) {
    let (mut reassembler, mut payloads, mut faults) = (Reassembler::default(), Vec::new(), Vec::new());
    for (frame, count) in frames.iter().zip(0..) {
        let (header, time) = (Header::of(frame.id()).unwrap(), Timestamp(count * gap * 1_000_000_000));
        let progress = reassembler.receive(header, frame.data(), Some(LOG_SIGNATURE), Some(time));
        payloads.extend(progress.payload.map(<[u8]>::to_vec));
        faults.extend(progress.fault);
    }
    (payloads, faults)
}

fn log_frames(order: &[usize]) -> Vec<Frame> {
    order.iter().map(|&index| LOG[index].parse().unwrap()).collect()
}

#[test]
fn ids_split_into_their_parts() {
    for (id, priority, type_id, source, route) in [
        (0x1401_557F, 20, 341, 127, Route::Broadcast),
        (0x1E01_FEFF, 30, 1, 127, Route::Request { to: 126 }),
        (0x1E01_7FFE, 30, 1, 126, Route::Reply { to: 127 }),
    ] {
        let header = Header { priority, type_id, source, route };
        assert_eq!((Header::of(Id::Extended(id)), header.id()), (Some(header), Id::Extended(id)));
    }
    assert_eq!(Header::of(Id::Extended(0x18AB_CD00)).map(|header| header.type_id), Some(1));
}

#[test]
fn a_real_transfer_is_read_and_written() {
    let frames = log_frames(&[0, 1, 2, 3]);
    assert_eq!(receive(&frames, 0), (vec![LOG_PAYLOAD.to_vec()], vec![]));
    assert_eq!(split(broadcast(125), 25, LOG_SIGNATURE, LOG_PAYLOAD), frames);
}

#[test]
fn a_broken_transfer_is_reported_once_and_the_next_is_read() {
    for (order, cause) in [
        (&[1, 2, 3][..], "its start was not seen"),
        (&[0, 2, 3], "a frame is missing"),
        (&[0, 3], "its CRC is wrong"),
        (&[0, 1, 2], "an earlier one never ended"),
    ] {
        let frames = [log_frames(order), split(broadcast(125), 26, LOG_SIGNATURE, LOG_PAYLOAD)].concat();
        assert_eq!(receive(&frames, 0), (vec![LOG_PAYLOAD.to_vec()], vec![cause]), "{order:?}");
    }
    assert_eq!(receive(&log_frames(&[0, 1, 2, 3]), 1), (vec![], vec!["it timed out"]));
    let endless = split(broadcast(1), 0, LOG_SIGNATURE, &[1; 3 * MAX_SIZE]);
    assert_eq!(receive(&endless, 0), (vec![], vec!["it is longer than 1,024 bytes"]));
}

#[test]
fn the_streams_are_bounded() {
    let mut reassembler = Reassembler::default();
    for type_id in 0..20_000 {
        reassembler.receive(Header { type_id, ..broadcast(1) }, &[0, 0, 0, 0, 0, 0, 0, 0x80], None, None);
        assert!(reassembler.streams.len() <= MAX_STREAMS);
    }
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn interleaved_senders_are_told_apart(mut payloads in vec(vec(any::<u8>(), 0..90), 1..6), turns: Vec<Index>, id: u8) {
        let transfer = |(payload, node): (&Vec<u8>, u8)| split(broadcast(node), id, LOG_SIGNATURE, payload).into_iter();
        let mut senders: Vec<_> = payloads.iter().zip(1..).map(transfer).collect();
        let mut frames: Vec<_> = turns.iter().filter_map(|turn| turn.get_mut(&mut senders).next()).collect();
        frames.extend(senders.into_iter().flatten());
        let (mut received, faults) = receive(&frames, 0);
        received.sort();
        payloads.sort();
        prop_assert_eq!((received, faults), (payloads, vec![]));
    }

    #[test]
    fn a_repeated_frame_changes_nothing(payload in vec(any::<u8>(), 8..90), repeated: Index) {
        let mut frames = split(broadcast(1), 0, LOG_SIGNATURE, &payload);
        let place = repeated.index(frames.len());
        frames.insert(place, frames[place]);
        prop_assert_eq!(receive(&frames, 0), (vec![payload], vec![]));
    }

    #[test]
    fn a_lost_frame_or_a_flipped_bit_gives_no_payload(payload in vec(any::<u8>(), 8..90), place: Index, bit: Option<Index>) {
        let mut frames = split(broadcast(1), 0, LOG_SIGNATURE, &payload);
        let place = place.index(frames.len());
        let frame = frames.remove(place);
        if let Some(bit) = bit {
            let (mut data, bit) = (frame.data().to_vec(), bit.index(8 * (frame.len() - 1)));
            data[bit / 8] ^= 1 << (bit % 8);
            frames.insert(place, Frame::classic(frame.id(), &data));
        }
        frames.extend(split(broadcast(1), 1, LOG_SIGNATURE, b"next"));
        let (payloads, faults) = receive(&frames, 0);
        prop_assert_eq!((payloads, faults.len()), (vec![b"next".to_vec()], 1));
    }
}
