use std::collections::VecDeque;
use std::time::Duration;

use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::extended::MAX_KEPT;
use super::header::GLOBAL;
use super::*;
use crate::can::frame::Frame;
use crate::model::testing::seeded;

const PGN: u32 = 0xE700;

fn header(frame: &Frame) -> Header {
    Header::of(frame.id()).unwrap()
}

fn message(size: usize, salt: u8) -> Vec<u8> {
    (0..size).map(|place| (place % 251) as u8 ^ salt).collect()
}

/// Every frame of a transfer between our own two ends, in the order of the bus.
fn converse(source: u8, destination: u8, message: &[u8]) -> Vec<Frame> {
    let route = Header { priority: 6, pgn: PGN, source, destination };
    let (mut sender, opening) = Sender::start(route, message.to_vec(), Duration::ZERO);
    let (mut receiver, answer) = Receiver::open(header(&opening), opening.data()).unwrap();
    let (mut frames, mut waiting) = (vec![opening], VecDeque::from_iter(answer));
    while let Some(frame) = waiting.pop_front().or_else(|| sender.wake(Duration::ZERO)) {
        frames.push(frame);
        if header(&frame).source == source {
            assert!(receiver.expects(header(&frame), frame.data()), "{frame}");
            waiting.extend(receiver.receive(frame.data()));
        } else {
            waiting.extend(sender.receive(header(&frame), frame.data(), Duration::ZERO));
        }
    }
    assert!(receiver.is_complete());
    frames
}

/// All that is not `Pending`.
fn overhear(frames: &[Frame]) -> Vec<Progress> {
    let mut reassembler = Reassembler::default();
    let progress = frames.iter().map(|frame| reassembler.receive(header(frame), frame.data(), None));
    progress.filter(|progress| *progress != Progress::Pending).collect()
}

fn whole(bytes: Vec<u8>) -> Progress {
    Progress::Complete(Transfer { pgn: PGN, size: bytes.len(), bytes })
}

#[test]
fn the_control_frames_of_an_extended_transfer() {
    let frames = converse(0x26, 0xF9, &message(1786, 0));
    let controls = frames.iter().filter(|frame| header(frame).pgn == EXTENDED_CONTROL_PGN);
    assert_eq!(
        controls.map(Frame::to_string).collect::<Vec<_>>(),
        [
            "1CC8F926#14FA06000000E700",
            "1CC826F9#158001000000E700",
            "1CC8F926#168000000000E700",
            "1CC826F9#158081000000E700",
            "1CC8F926#168080000000E700",
            "1CC826F9#17FA06000000E700",
        ]
    );
}

#[test]
fn a_gap_in_an_extended_transfer_may_be_filled() {
    let mut frames = converse(0x26, 0xF9, &message(1786, 0));
    let mut second = frames.remove(4).data().to_vec();
    second[0] = 1;
    let again =
        ["1CC826F9#150102000000E700", "1CC8F926#160101000000E700"].map(|frame| frame.parse().unwrap());
    let packet = Frame::classic(frames[3].id(), &second);
    frames.splice(130..130, again.into_iter().chain([packet]));
    assert_eq!(overhear(&frames), [Progress::Broken(&["a packet is missing"]), whole(message(1786, 0))]);
}

#[test]
fn a_gap_that_stays_is_reported_where_it_is_and_at_the_end() {
    let mut frames = converse(0x26, 0xF9, &message(9000, 0));
    frames.remove(4);
    assert_eq!(overhear(&frames), [const { Progress::Broken(&["a packet is missing"]) }; 2]);
}

#[test]
fn only_the_start_of_a_huge_transfer_is_kept() {
    let message = message(MAX_KEPT + 5000, 0);
    let start = message[..MAX_KEPT / 7 * 7].to_vec();
    let expected = Progress::Complete(Transfer { pgn: PGN, size: message.len(), bytes: start });
    assert!(overhear(&converse(0x26, 0xF9, &message)) == [expected]);
}

/// A size and a destination that go together.
fn transfer() -> impl Strategy<Value = (usize, u8)> {
    prop_oneof![(9..=MAX_SIZE, select(&[GLOBAL, 0xF9][..])), (MAX_SIZE - 7..4000, Just(0xF9))]
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn interleaved_transfers_arrive_whole(first in transfer(), second in transfer(), turns: [bool; 7]) {
        let messages = [message(first.0, 1), message(second.0, 2)];
        let mut queues =
            [converse(1, first.1, &messages[0]), converse(2, second.1, &messages[1])].map(Vec::into_iter);
        let mut frames = Vec::new();
        for &turn in turns.iter().cycle().take(queues[0].len() + queues[1].len()) {
            frames.extend(queues[usize::from(turn)].next().or_else(|| queues[usize::from(!turn)].next()));
        }
        let found = overhear(&frames);
        prop_assert!(found.len() == 2 && messages.map(whole).iter().all(|message| found.contains(message)));
    }

    #[test]
    fn lost_and_doubled_frames_never_give_wrong_bytes(
        (size, destination) in transfer(),
        faults in prop::collection::vec((any::<Index>(), any::<bool>()), 1..3),
    ) {
        let mut frames = converse(1, destination, &message(size, 0));
        for (place, is_lost) in faults {
            let place = place.index(frames.len());
            if is_lost { frames.remove(place); } else { frames.insert(place, frames[place]); }
        }
        for progress in overhear(&frames) {
            prop_assert!(matches!(progress, Progress::Broken(_)) || progress == whole(message(size, 0)));
        }
    }

    #[test]
    fn damaged_frames_are_survived(
        (size, destination) in transfer(),
        faults in prop::collection::vec((0..12usize, 0..8usize, any::<u8>(), 0..=16usize), 1..6),
    ) {
        let mut frames = converse(1, destination, &message(size, 0));
        for (place, byte, value, len) in faults {
            let place = place % frames.len();
            let mut data = frames[place].data().to_vec();
            if let Some(byte) = data.get_mut(byte) { *byte = value; }
            data.truncate(len);
            frames[place] = Frame::classic(frames[place].id(), &data);
        }
        for progress in overhear(&frames) {
            if let Progress::Complete(transfer) = progress {
                prop_assert_eq!(transfer.bytes.len(), transfer.size);
            }
        }
    }
}
