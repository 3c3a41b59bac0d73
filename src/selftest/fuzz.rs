//! What `scripts/fuzz` drives: a function per parser, none of which may panic on any bytes.
//! Inputs worth keeping lie in tests/fixtures/fuzz, named after their target, and run as a test.

use std::path::Path;

use crate::can::capture::{Captured, Iface, Item, Timestamp};
use crate::can::clock::Clock;
use crate::can::frame::{Frame, Id, Kind};
use crate::can::id_set::IdSet;
use crate::engine::classify::{Classifier, Hints, Pin};
use crate::engine::config::Config;
use crate::engine::discover::{self, Flips, Survey};
use crate::engine::health::Health;
use crate::io::logfile;
use crate::io::net::wire::{Elements, Reply, Request};
use crate::model::loading::Flaws;
use crate::model::{Decoded, Value};
use crate::protocols::canopen::backup;
use crate::protocols::canopen::eds::Eds;
use crate::protocols::dbc::raw::Ranges;
use crate::support::{encoding, number};
use crate::transport::j1939::{
    CONTROL_PGN, DATA_PGN, EXTENDED_CONTROL_PGN, EXTENDED_DATA_PGN, Header, Progress, Reassembler, Receiver,
};
use crate::transport::{fast_packet, isotp};
use crate::view::discover::{draft, json as found_json, text as found_text};
use crate::view::palette::Palette;
use crate::view::{TimeStyle, json, text};

#[cfg(fuzzing)]
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    static TARGET: std::sync::LazyLock<String> =
        std::sync::LazyLock::new(|| std::env::var("FUZZ_TARGET").unwrap());
    run(&TARGET, bytes);
});

fn run(target: &str, bytes: &[u8]) {
    match target {
        // These differ in their seeds.
        "log" | "mf4" | "table" | "boats" => log(bytes),
        "frame" => frame(bytes),
        "dbc" => dbc(&encoding::decode(bytes)),
        "eds" => eds(&encoding::decode(bytes)),
        "config" => drop(
            Config::parse(Path::new("bus.toml"), encoding::decode(bytes))
                .and_then(|config| config.sensors(&config.hints()?)),
        ),
        "transport" => transfers(bytes),
        "fast_packet" => fast_packets(bytes),
        "isotp" => diagnostics(bytes),
        "socketcand" => elements(bytes),
        "dronecan" => show(Hints::default(), crate::protocols::dronecan::fuzz::frames(bytes).into_iter()),
        "decoders" => decoders(bytes),
        "discover" => signals(bytes),
        _ => panic!("there is no target {target}"),
    }
}

fn log(bytes: &[u8]) {
    let mut out = Vec::new();
    for item in logfile::read_bytes(bytes) {
        item.time().inspect(|time| time.write(&mut out));
        if let Item::Frame(captured) = item {
            assert_eq!(captured.frame.to_string().parse(), Ok(captured.frame));
        }
    }
}

/// As either end of a connection reads them. What is understood must survive being written again.
fn elements(bytes: &[u8]) {
    let mut elements = Elements::default();
    for piece in bytes.chunks(7) {
        elements.push(piece);
        while let Ok(Some(element)) = elements.take() {
            let (mut out, mut again) = (Vec::new(), Elements::default());
            if let Ok(request @ Request::Send(_)) = Request::parse(element) {
                request.write(&mut out);
                again.push(&out);
                assert_eq!(Request::parse(again.take().unwrap().unwrap()), Ok(request));
            } else if let Some(reply @ Reply::Item(_)) = Reply::parse(element) {
                reply.write(&mut out);
                again.push(&out);
                assert_eq!(Reply::parse(again.take().unwrap().unwrap()), Some(reply));
            }
        }
    }
}

/// Everything that is typed on a command line.
fn frame(bytes: &[u8]) {
    if let Ok(frame) = Frame::parse(bytes) {
        assert_eq!(frame.to_string().parse(), Ok(frame));
    }
    let text = String::from_utf8_lossy(bytes);
    drop((
        text.parse::<IdSet>(),
        text.parse::<Pin>(),
        number::integer::<i64>(&text),
        number::duration(&text),
        number::bitrate(&text),
    ));
}

fn dbc(text: &str) {
    let mut hints = Hints::default();
    if hints.database.load("fuzz.dbc", text, &mut Flaws::default()).is_ok() {
        let ids: Vec<_> =
            text.split_whitespace().filter_map(|word| word.parse::<u32>().ok()).take(40).collect();
        for definition in ids.iter().filter_map(|&id| hints.database.find(Id::new(id, id > 0x7FF))) {
            let names = text.split("SG_ ").skip(1).filter_map(|rest| rest.split_whitespace().next());
            for (name, value) in names.zip(["1", "-1.5", "18446744073709551615"].into_iter().cycle()).take(20)
            {
                let _ = definition.encode(&[(name.to_owned(), value.to_owned())], Ranges::Obeyed);
            }
        }
        show(hints, ids.into_iter().flat_map(|id| payloads(Id::new(id, id > 0x7FF))));
    }
}

fn eds(text: &str) {
    backup::rewrite_and_compare(text);
    if let Ok(eds) = Eds::load(text, 5, &mut Flaws::default()) {
        let mut hints = Hints::default();
        crate::protocols::add_eds(&mut hints.setup, 5, eds);
        show(hints, (3..=10).flat_map(|function| payloads(Id::Standard(function << 7 | 5))));
    }
}

fn payloads(id: Id) -> [Frame; 4] {
    [&[0; 8][..], &[0xFF; 8], &[1, 2, 3, 4, 5, 6, 7, 8], &[1]].map(|data| Frame::classic(id, data))
}

/// A byte that picks the hints, then 13 bytes a frame: the kernel's id, the length and the data.
fn decoders(bytes: &[u8]) {
    let Some((&choice, records)) = bytes.split_first() else { return };
    let name = crate::protocols::names().nth(usize::from(choice & 0xF));
    let hints = match name {
        Some(name) if choice & 0x10 == 0 => Hints { carried: vec![name], ..Hints::default() },
        Some(name) => Hints { pins: vec![Pin { ids: (0..=u32::MAX).into(), name }], ..Hints::default() },
        None => Hints::default(),
    };
    let frame = |record: &[u8]| {
        let can_id = u32::from_be_bytes([record[0], record[1], record[2], record[3]]);
        let can_id = if can_id >> 29 == 0 { can_id & 0x7FF } else { can_id };
        let data = &record[5..5 + usize::from(record[4] & 0xF).min(8)];
        match record[4] >> 4 {
            0xF => Frame::from_can_id(can_id, Some(0), &data.repeat(8)).ok(),
            _ => Frame::from_can_id(can_id, None, data).ok(),
        }
    };
    show(hints, records.chunks_exact(13).filter_map(frame));
}

/// 9 bytes a frame: one that picks the group, the sender and the length, then the data.
fn fast_packets(bytes: &[u8]) {
    // Between them, these have every kind of string and list.
    const PGNS: [u32; 8] = [126_464, 126_996, 126_998, 127_489, 129_029, 129_285, 129_540, 130_816];
    let frame = |record: &[u8]| {
        let id = 6 << 26 | PGNS[usize::from(record[0] & 7)] << 8 | u32::from(record[0] >> 3 & 3);
        Frame::classic(Id::Extended(id), &record[1..9 - usize::from(record[0] >> 5)])
    };
    show(Hints::default(), bytes.chunks_exact(9).map(frame));

    let mut receiver = fast_packet::Receiver::default();
    if let Some(frames) = fast_packet::split(bytes, 0) {
        let messages = frames.filter_map(|data| receiver.receive(0, &data, None).message.map(<[u8]>::to_vec));
        assert_eq!(messages.collect::<Vec<_>>(), [bytes]);
    }
}

/// Nine bytes a frame: one that picks the id and the length, then the data. Then all of it as one long message.
fn diagnostics(bytes: &[u8]) {
    const IDS: [u32; 8] = [0x7DF, 0x7E0, 0x7E8, 0x7E9, 0x6F1, 0x123, 0x18DA_10F1, 0x18DA_F110];
    let frame = |record: &[u8]| {
        let id = IDS[usize::from(record[0] & 7)];
        Frame::classic(Id::new(id, id > 0x7FF), &record[1..9 - usize::from(record[0] >> 5)])
    };
    show(Hints::default(), bytes.chunks_exact(9).map(frame));

    let Some((&choice, message @ [_, ..])) = bytes.split_first() else { return };
    let kind = if choice & 1 == 0 { Kind::Data } else { Kind::Fd { flags: 0 } };
    let (address, padding) = ((choice & 2 != 0).then_some(choice), (choice & 4 != 0).then_some(choice));
    let link = isotp::Link { id: Id::Standard(0x7E8), address, kind, padding };
    let mut sender = isotp::Sender::new(link, message.to_vec());
    let next = || sender.obey(isotp::FlowControl::GO_AHEAD).ok().and_then(|()| sender.next_frame());
    show(Hints::default(), std::iter::from_fn(next));
}

/// 10 bytes a run of J1939 transport frames: one that picks the group, the ends and the length, one for how often the
/// frame comes again with the next sequence number, then the data.
fn transfers(bytes: &[u8]) {
    const PGNS: [u32; 4] = [CONTROL_PGN, DATA_PGN, EXTENDED_CONTROL_PGN, EXTENDED_DATA_PGN];
    const ENDS: [(u8, u8); 4] = [(1, 2), (2, 1), (1, 0xFF), (3, 2)];
    let (mut reassembler, mut receiver, mut frames) = (Reassembler::default(), None::<Receiver>, Vec::new());
    for record in bytes.chunks_exact(10).take(64) {
        let (source, destination) = ENDS[usize::from(record[0] >> 2 & 3)];
        let header = Header { priority: 7, pgn: PGNS[usize::from(record[0] & 3)], source, destination };
        for again in 0..=record[1] {
            let data = [&[record[2].wrapping_add(again)], &record[3..]].concat();
            let data = &data[..8 - usize::from(record[0] >> 4).min(8)];
            if let Progress::Complete(transfer) = reassembler.receive(header, data, None) {
                assert_eq!(transfer.bytes.len(), transfer.size);
            }
            match &mut receiver {
                Some(receiver) if receiver.expects(header, data) => _ = receiver.receive(data),
                _ => receiver = Receiver::open(header, data).map(|(opened, _)| opened).or(receiver),
            }
            frames.push(Frame::classic(header.id(), data));
        }
    }
    show(Hints::default(), frames.into_iter());
}

/// 10 bytes a run of frames: one that picks the id, the length and the recording, one for how many frames there are,
/// then what each byte of the payload grows by from frame to frame.
fn signals(bytes: &[u8]) {
    // The last is a known message, for numbers to follow.
    const IDS: [u32; 4] = [0x6F1, 0x6F2, 0x18FF_1200, 0x0CF0_0400];
    const LENGTHS: [usize; 4] = [1, 3, 24, 8];
    let (mut classifier, mut decoded) = (Classifier::new(Hints::default()), Decoded::default());
    let (mut surveys, mut flips) = ([(); 2].map(|()| Survey::new(Default::default())), Flips::new(true));
    let runs = bytes.chunks_exact(10).take(16);
    for count in 0..u8::MAX {
        for run in runs.clone().filter(|run| count < run[1]) {
            let (id, len) = (IDS[usize::from(run[0] & 3)], LENGTHS[usize::from(run[0] >> 2 & 3)]);
            let data: Vec<_> =
                run[2..].iter().cycle().take(len).map(|step| step.wrapping_mul(count)).collect();
            let can_id = if id > 0x7FF { id | libc::CAN_EFF_FLAG } else { id };
            let captured =
                nth(count.into(), Frame::from_can_id(can_id, (len > 8).then_some(0), &data).unwrap());
            classifier.decode(&captured, &mut decoded);
            surveys[usize::from(run[0] >> 4 & 1)].frame(&captured, &decoded, true);
            flips.mark(&captured, &mut decoded);
        }
    }
    let (messages, differences) = (surveys[0].messages(), discover::compare(&surveys[0], &surveys[1]));
    let palette = Palette::for_stdout();
    drop((found_text::messages(&messages, &palette), found_json::messages(&messages)));
    drop((
        found_text::differences(&differences, ["a", "b"], &palette),
        found_json::differences(&differences),
    ));
    let draft = draft::draft(&messages, &draft::Base::empty().unwrap());
    let text = String::from_utf8(draft.bytes).unwrap();
    let loaded = Hints::default().database.load("draft.dbc", &text, &mut Flaws::default());
    assert_eq!(loaded.is_ok(), draft.signals > 0, "{text}");
}

/// As if a frame came every 50 ms.
fn nth(count: i64, frame: Frame) -> Captured {
    Captured {
        frame,
        time: Some(Timestamp(count * 50_000_000)),
        iface: Iface::new("can0"),
        transmitted: false,
    }
}

fn show(hints: Hints, frames: impl Iterator<Item = Frame>) {
    let (mut classifier, mut decoded) = (Classifier::new(hints), Decoded::default());
    let (mut lines, mut health) = (text::Text::new(TimeStyle::Delta), Health::new(|_| Some(250_000)));
    let (mut records, mut clock) = (json::Records::default(), Clock::default());
    for (frame, count) in frames.zip(0..) {
        let captured = nth(count, frame);
        classifier.decode(&captured, &mut decoded);
        health.frame(&captured, &decoded, captured.time.map(|stamp| clock.arrive(stamp, None)));
        health.discard_notices();
        assert!(
            decoded
                .entries
                .iter()
                .all(|entry| !matches!(entry.value, Value::Double(number) if !number.is_finite()))
        );
        let record = text::to_string(|out| records.write_frame(out, &captured, &decoded));
        assert!(serde_json::from_str::<serde::de::IgnoredAny>(&record).is_ok(), "{record}");
        let line = text::to_string(|out| lines.write_frame(out, &captured, &decoded));
        assert!(!line.trim_end_matches('\n').contains(crate::support::escape::is_unsafe), "{line:?}");
    }
    for sentence in health.findings().iter().map(crate::view::finding::describe) {
        assert!(!sentence.contains(crate::support::escape::is_unsafe), "{sentence:?}");
    }
}

#[test]
fn kept_inputs_pass() {
    let inputs: Vec<_> = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/fuzz"))
        .unwrap()
        .map(Result::unwrap)
        .collect();
    assert!(!inputs.is_empty());
    for input in inputs {
        run(
            input.file_name().to_str().unwrap().split('-').next().unwrap(),
            &std::fs::read(input.path()).unwrap(),
        );
    }
}
