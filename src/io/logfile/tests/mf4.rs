//! The files in tests/fixtures/mf4 and logs/asammdf.mf4 were written by asammdf. The others are built here.

use std::io::Write;

use flate2::Compression;
use flate2::write::ZlibEncoder;
use proptest::collection::vec;
use proptest::prelude::*;

use super::read;

const START: u64 = 1_700_000_000_000_000_000;
const FIRST_GROUP_LINK: usize = 88;
/// Milliseconds, id and data.
type Message = (u32, u32, Vec<u8>);

struct File(Vec<u8>);

impl File {
    fn new(is_finalised: bool) -> File {
        let mut start = [if is_finalised { b"MDF     " } else { b"UnFinMF " }, b"4.11    ", b"canscope"]
            .map(|word| *word)
            .concat();
        start.resize(64, 0);
        start[28..30].copy_from_slice(&411u16.to_le_bytes());
        start[60] = if is_finalised { 0 } else { 0x25 };
        let mut file = File(start);
        file.add("HD", &[0; 6], &[START, 0, 0, 0].map(u64::to_le_bytes).concat());
        file
    }

    fn add(&mut self, kind: &str, links: &[u64], body: &[u8]) -> u64 {
        self.0.resize(self.0.len().next_multiple_of(8), 0);
        let position = self.0.len() as u64;
        self.0.extend(format!("##{kind}\0\0\0\0").bytes());
        let sizes = [(24 + 8 * links.len() + body.len()) as u64, links.len() as u64];
        self.0.extend(sizes.iter().chain(links).flat_map(|number| number.to_le_bytes()));
        self.0.extend(body);
        position
    }

    fn set(&mut self, position: usize, number: u64) {
        self.0[position..][..8].copy_from_slice(&number.to_le_bytes());
    }

    /// `shape` is the type, the sync, the data type and the bit offset; `links` next, members, conversion, data.
    fn channel(&mut self, name: &str, shape: [u8; 4], offset: u32, bits: u32, links: [u64; 4]) -> u64 {
        let name = self.add("TX", &[], format!("{name}\0").as_bytes());
        let body = [&shape[..], &offset.to_le_bytes(), &bits.to_le_bytes(), &[0; 60]].concat();
        self.add("CN", &[links[0], links[1], name, 0, links[2], links[3], 0, 0], &body)
    }

    fn linear(&mut self, offset: f64, factor: f64) -> u64 {
        let parameters = [0.0, 0.0, offset, factor].map(f64::to_le_bytes);
        self.add("CC", &[0; 4], &[&[1, 0, 0, 0, 0, 0, 2, 0], parameters.as_flattened()].concat())
    }

    fn channel_group(&mut self, next: u64, channels: u64, id: u64, flags: u64, size: u64) -> u64 {
        self.add("CG", &[next, channels, 0, 0, 0, 0], &[id, 0, flags, size].map(u64::to_le_bytes).concat())
    }

    /// The channels of `record`. As in Vector's files, the bus is a constant that is not stored.
    fn frame_group(&mut self, next: u64, values: u64) -> u64 {
        let (bus, millis) = (self.linear(2.0, 0.0), self.linear(0.0, 0.001));
        let member = self.channel("CAN_DataFrame.DataBytes", [1, 0, 10, 0], 9, 64, [0, 0, 0, values]);
        let member = self.channel("CAN_DataFrame.DataLength", [0, 0, 0, 1], 8, 7, [member, 0, 0, 0]);
        let member = self.channel("CAN_DataFrame.ID", [0, 0, 0, 0], 4, 32, [member, 0, 0, 0]);
        let member = self.channel("CAN_DataFrame.BusChannel", [6, 0, 0, 0], 0, 0, [member, 0, bus, 0]);
        let frame = self.channel("CAN_DataFrame", [0, 0, 10, 0], 4, 104, [0, member, 0, 0]);
        let time = self.channel("Timestamp", [2, 1, 0, 0], 0, 32, [frame, 0, millis, 0]);
        self.channel_group(next, time, 1, 6, 17)
    }

    fn data_group(&mut self, channel_groups: u64, data: u64, id_size: u8) -> u64 {
        let position = self.add("DG", &[0, channel_groups, data, 0], &[id_size, 0, 0, 0, 0, 0, 0, 0]);
        self.set(FIRST_GROUP_LINK, position);
        position
    }

    fn deflated(&mut self, bytes: &[u8], stated_size: u64) -> u64 {
        let mut encoder = ZlibEncoder::new(Vec::new(), Compression::fast());
        encoder.write_all(bytes).unwrap();
        let stored = encoder.finish().unwrap();
        let sizes = [stated_size, stored.len() as u64].map(u64::to_le_bytes);
        self.add("DZ", &[], &[b"DT\0\0\0\0\0\0", sizes.as_flattened(), &stored].concat())
    }

    /// A list of lists of blocks of `size` bytes, every other one deflated.
    fn chain(&mut self, kind: &str, bytes: &[u8], size: usize) -> u64 {
        let mut list = 0;
        for (index, piece) in bytes.chunks(size).enumerate().rev() {
            let block = if index % 2 == 0 {
                self.add(kind, &[], piece)
            } else {
                self.deflated(piece, piece.len() as u64)
            };
            list = self.add(
                "DL",
                &[list, block],
                &[1 << 32, (index * size) as u64].map(u64::to_le_bytes).concat(),
            );
        }
        self.add("HL", &[list], &[0; 8])
    }
}

/// Each message's record and value.
fn encode(messages: &[Message]) -> Vec<[Vec<u8>; 2]> {
    let mut offset = 0u64;
    let encode = |(millis, id, data): &Message| {
        let length = [(data.len() as u8) << 1];
        let record = [&millis.to_le_bytes()[..], &id.to_le_bytes(), &length, &offset.to_le_bytes()].concat();
        offset += 4 + data.len() as u64;
        [record, [&(data.len() as u32).to_le_bytes()[..], data].concat()]
    };
    messages.iter().map(encode).collect()
}

/// As a CANedge writes: one last block of unknown size, with the records of another bus in between.
fn unsorted(messages: &[Message], has_values_first: bool) -> File {
    let mut file = File::new(false);
    let other = file.channel_group(0, 0, 3, 0, 2);
    let values = file.channel_group(other, 0, 2, 1, 0);
    let frames = file.frame_group(values, values);
    let group = file.data_group(frames, 0, 1);
    let data = file.add("DT", &[], &[]);
    file.set(group as usize + 40, data);
    for [record, value] in encode(messages) {
        let mut parts = [[&[1], &record[..]].concat(), vec![3, 0xAA, 0xBB], [&[2], &value[..]].concat()];
        if has_values_first {
            parts.reverse();
        }
        file.0.extend(parts.concat());
    }
    file
}

fn sorted_around(data: impl FnOnce(&mut File, &[u8]) -> u64, messages: &[Message], size: usize) -> File {
    let (records, values): (Vec<Vec<u8>>, Vec<Vec<u8>>) =
        encode(messages).into_iter().map(|[record, value]| (record, value)).unzip();
    let mut file = File::new(true);
    let values = file.chain("SD", &values.concat(), size);
    let frames = file.frame_group(0, values);
    file.set(frames as usize + 80, messages.len() as u64);
    let data = data(&mut file, &records.concat());
    file.data_group(frames, data, 0);
    file
}

fn sorted(messages: &[Message], size: usize) -> File {
    sorted_around(|file, records| file.chain("DT", records, size), messages, size)
}

fn usual() -> Vec<Message> {
    vec![
        (250, 0x2A1, vec![0x01, 0xFE]),
        (500, 0x98FE_CA03, vec![0x04, 0xFF, 0x22, 0xEE, 0xE3, 0x81, 0xFF, 0xFF]),
        (1125, 0x80, vec![]),
        (2000, 0x7E5, vec![0x0A, 0x0B, 0x0C]),
    ]
}

fn fixture(name: &str) -> String {
    format!("{}/tests/fixtures/{name}", env!("CARGO_MANIFEST_DIR"))
}

/// They are small enough to seed the fuzzer. Set `WRITE_FIXTURES` to write them again.
#[test]
fn the_built_fixtures_are_fresh() {
    for (name, file) in
        [("logs/unfinalised.mf4", unsorted(&usual(), false)), ("logs/listed.mf4", sorted(&usual(), 30))]
    {
        if std::env::var_os("WRITE_FIXTURES").is_some() {
            std::fs::write(fixture(name), &file.0).unwrap();
        }
        assert_eq!(std::fs::read(fixture(name)).unwrap(), file.0, "{name}");
    }
}

#[test]
fn groups_of_each_kind_merge_by_time() {
    let log = read(std::fs::read(fixture("mf4/kinds.mf4")).unwrap()).clean();
    assert_eq!(log.frames(), "123##1000102030405060708090A0B 00000123#R4 20000080#0000000000000000 7FF#01");
    assert_eq!(log.ifaces(), "can1 can2> can1 can2");
    assert_eq!(log.times(), "1700000001.000000 1700000002.000000 1700000003.000000 1700000004.000000");
}

#[test]
fn files_without_frames_are_refused_with_their_cause() {
    read(std::fs::read(fixture("mf4/signals.mf4")).unwrap()).fails("only signals");
    read(b"Generic File\0\x01\x11\0").fails("encrypted");
    read(b"MDF     3.30    ").fails("MDF version 3");
}

#[test]
fn a_power_cut_leaves_the_whole_frames() {
    let file = unsorted(&usual(), false).0;
    assert_eq!(read(&file[..file.len() - 2]).warns("cut short").items.len(), 3);
    assert_eq!(read([&file[..], &[0; 70_000]].concat()).clean().items.len(), 4);
    assert_eq!(read([&file[..], &[9, 9]].concat()).fails("the id 9").items.len(), 4);
}

#[test]
fn a_stream_too_large_for_memory_is_read_through_a_file() {
    let far = |file: &mut File, records: &[u8]| {
        file.add("MD", &[], &vec![b' '; 17 << 20]);
        file.add("DT", &[], records)
    };
    assert_eq!(read(sorted_around(far, &usual(), 30).0).clean().items.len(), 4);
}

#[test]
fn links_that_loop_or_leave_the_file_are_refused() {
    let whole = sorted(&usual(), 30).0;
    let lists = (0..whole.len()).filter(|&at| {
        [b"##DG", b"##CG", b"##CN", b"##DL", b"##HL"].iter().any(|kind| whole[at..].starts_with(*kind))
    });
    assert!(lists.clone().count() > 10);
    for position in lists {
        for (link, cause) in
            [(position as u64, "loop"), (1 << 40, "outside"), (u64::MAX, "outside"), (8, "no block")]
        {
            let mut file = File(whole.clone());
            file.set(position + 24, link);
            assert!(read(file.0).fails(cause).items.is_empty());
        }
    }
    let twice = |file: &mut File, records: &[u8]| {
        let block = file.add("DT", &[], records);
        file.add("DL", &[0, block, block], &[0; 8])
    };
    read(sorted_around(twice, &usual(), 30).0).fails("loop");
}

#[test]
fn a_block_may_not_inflate_past_its_size_or_the_limit() {
    for (stated_size, cause) in [(17, "stated size"), (1 << 40, "limit of 64 MiB"), (60 << 20, "impossible")]
    {
        let bomb = |file: &mut File, _: &[u8]| file.deflated(&vec![0; 1 << 20], stated_size);
        read(sorted_around(bomb, &usual(), 30).0).fails(cause);
    }
}

#[test]
fn a_late_frame_is_put_in_its_place_and_a_clock_step_is_not() {
    let messages =
        [(5010, 2), (5020, 3), (5000, 1), (100, 4), (110, 5)].map(|(millis, id)| (millis, id, vec![]));
    assert_eq!(read(unsorted(&messages, false).0).clean().frames(), "001# 002# 003# 004# 005#");
}

#[test]
fn files_that_were_joined_are_all_read() {
    let long: Vec<_> = (0..600).map(|millis| (millis, 1, vec![0; millis as usize % 9])).collect();
    let files = [sorted(&usual(), 30).0, unsorted(&usual(), true).0, unsorted(&long, false).0];
    for (first, second) in files.iter().flat_map(|first| files.iter().map(move |second| (first, second))) {
        let apart = [first, second, first].map(|file| read(file).items).concat();
        assert_eq!(read([&first[..], second, first].concat()).clean().items, apart);
    }
    let mut holder = sorted(&usual(), 30);
    holder.add("AT", &[0; 4], &[&[0; 40], &files[0][..]].concat());
    assert_eq!(read(holder.0).clean().items.len(), 4);
}

#[test]
fn a_data_length_may_hold_the_length_code() {
    let coded = |file: &mut File, records: &[u8]| {
        let mut records = records.to_vec();
        (records[8], records[17 + 8]) = (15 << 1, 12 << 1);
        file.add("DT", &[], &records)
    };
    let log =
        read(sorted_around(coded, &[(0, 1, vec![1; 64]), (1, 2, vec![2; 24])], 30).0).warns("length code");
    assert_eq!(log.show(|captured| captured.frame.len().to_string()), "64 24");
    assert_eq!(read(sorted(&[(0, 1, vec![1; 12])], 30).0).clean().captured().next().unwrap().frame.len(), 12);
}

proptest! {
    #[test]
    fn every_way_to_store_frames_reads_alike(
        messages in vec((0..1000u32, 0..0x800u32, vec(any::<u8>(), 0..=8)), 1..20),
        size in 5..200usize,
    ) {
        let files = [sorted(&messages, size), unsorted(&messages, false), unsorted(&messages, true)];
        let mut messages = messages;
        messages.sort_by_key(|(millis, ..)| *millis);
        let hex = |data: &[u8]| data.iter().map(|byte| format!("{byte:02X}")).collect::<String>();
        let frames: Vec<_> = messages.iter().map(|(_, id, data)| format!("{id:03X}#{}", hex(data))).collect();
        let times: Vec<_> = messages.iter().map(|(millis, ..)| format!("1700000000.{millis:03}000")).collect();
        for file in files {
            let log = read(file.0).clean();
            prop_assert_eq!([log.frames(), log.times()], [frames.join(" "), times.join(" ")]);
        }
    }
}
