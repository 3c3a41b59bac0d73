//! Made-up buses, whose signals are known because the tests put them there.

use crc::Crc;
use proptest::prelude::*;

use super::*;
use crate::can::capture::{Captured, Iface, Timestamp};
use crate::can::frame::Id;
use crate::model::table::Order;
use crate::model::{Confidence, Entry, Value};

/// Stateless random bits (SplitMix64).
fn random(seed: u64) -> u64 {
    let mix = |bits: u64, shift: u32, factor| (bits ^ bits >> shift).wrapping_mul(factor);
    let bits = mix(
        mix(seed.wrapping_mul(0x9E37_79B9_7F4A_7C15), 30, 0xBF58_476D_1CE4_E5B9),
        27,
        0x94D0_49BB_1331_11EB,
    );
    bits ^ bits >> 31
}

/// Swings between `-amplitude` and `amplitude`.
fn wave(n: u64, period: f64, amplitude: f64) -> i64 {
    ((n as f64 / period * std::f64::consts::TAU).sin() * amplitude).round() as i64
}

/// Frame `n` of a message that comes every 10 ms.
fn captured(id: u32, n: u64, payload: &[u8]) -> Captured {
    let kind = if payload.len() > 8 { FrameKind::Fd { flags: 0 } } else { FrameKind::Data };
    let frame = Frame::new(Id::new(id, id > 0x7FF), kind, payload).unwrap();
    Captured {
        time: Some(Timestamp(n as i64 * 10_000_000)),
        iface: Iface::new("can0"),
        ..Captured::bare(frame)
    }
}

fn survey(frames: impl IntoIterator<Item = u64>, payload: impl Fn(u64) -> Vec<u8>) -> Survey {
    let mut survey = Survey::new(Default::default());
    frames
        .into_iter()
        .for_each(|n| survey.frame(&captured(0x2A5, n, &payload(n)), &Decoded::default(), true));
    survey
}

fn message(frames: u64, payload: impl Fn(u64) -> Vec<u8>) -> Message {
    survey(0..frames, payload).messages().remove(0)
}

/// As in `number 7|16@0-`, which is a DBC's notation.
fn spelled(signal: &Signal) -> String {
    let (bits, sign) = (signal.bits, if signal.is_signed() { '-' } else { '+' });
    let page = signal.page.map_or(String::new(), |(_, value)| format!(" m{value}"));
    format!(
        "{}{page} {}|{}@{}{sign}",
        signal.kind.name(),
        bits.start_bit(),
        bits.len,
        u8::from(bits.order == Order::Little)
    )
}

fn signals(message: &Message) -> Vec<String> {
    message.signals.iter().map(|described| spelled(&described.signal)).collect()
}

#[test]
fn numbers_have_their_byte_order_sign_and_range() {
    let values = |n| [(20_000 + wave(n, 700.0, 15_000.0)) as u16, wave(n, 310.0, 900.0) as u16];
    let big = message(2000, |n| values(n).map(u16::to_be_bytes).concat());
    assert_eq!(signals(&big), ["number 7|16@0+", "number 23|16@0-"]);
    let little = message(2000, |n| values(n).map(u16::to_le_bytes).concat());
    assert_eq!(signals(&little), ["number 0|16@1+", "number 16|16@1-"]);
    let ranges: Vec<_> = little.signals.iter().map(|found| (found.summary.min, found.summary.max)).collect();
    assert_eq!(ranges, [(5000, 35_000), (-900, 900)]);
    assert!((little.period.unwrap() - 0.01).abs() < 1e-9 && little.is_regular);
}

#[test]
fn fields_need_not_keep_to_bytes() {
    let found = message(3000, |n| {
        let [first, second] =
            [1024 + wave(n, 900.0, 1000.0), 4096 + wave(n, 530.0, 4000.0)].map(|value| value as u64);
        let (flag, state) = (n / 170 % 2, [0, 5, 2, 7, 2, 0, 7][n as usize / 130 % 7]);
        (first | second << 11 | flag << 26 | state << 32 | 0xA5 << 40).to_le_bytes()[..6].to_vec()
    });
    assert_eq!(signals(&found), ["number 0|11@1+", "number 11|13@1+", "flag 26|1@1+", "enumeration 32|3@1+"]);
    assert_eq!(found.signals[3].summary.values, [0, 2, 5, 7]);
    assert_eq!((found.moving.0[5], found.payload[5]), (0, 0xA5));
}

#[test]
fn counters_of_any_period_and_direction() {
    let alone = |count: &dyn Fn(u64) -> u64| message(1000, |n| (count(n) as u16).to_le_bytes().to_vec());
    type Count = fn(u64) -> u64;
    let cases: [(Count, &str, i64); 5] = [
        (|n| (n % 16) << 4, "counter 4|4@1+", 1),
        (|n| n % 15, "counter 0|4@1+", 1),
        (|n| 1 + n % 100, "counter 0|7@1+", 1),
        (|n| 255 - n % 256, "counter 0|8@1+", -1),
        (|n| n, "counter 0|10@1+", 1),
    ];
    for (count, expected, step) in cases {
        let found = alone(&count);
        assert_eq!(signals(&found), [expected]);
        assert_eq!(found.signals[0].signal.kind, Kind::Counter { step });
    }
    assert_eq!(signals(&alone(&|n: u64| (n % 16) | (n / 160 % 2) << 4)), ["counter 0|4@1+", "flag 4|1@1+"]);
}

#[test]
fn a_ramp_or_a_zigzag_is_no_counter() {
    assert_eq!(signals(&message(1000, |n| (37 * n as u16).to_be_bytes().to_vec())), ["number 7|16@0+"]);
    assert_eq!(signals(&message(1000, |n| vec![(n % 160).abs_diff(80) as u8 * 3])), ["number 0|8@1+"]);
}

#[test]
fn a_counter_is_found_though_the_logger_loses_frames() {
    let kept = (0..2000).filter(|&n| !random(n).is_multiple_of(4));
    assert_eq!(signals(&survey(kept, |n| vec![n as u8 & 15]).messages()[0]), ["counter 0|4@1+"]);
}

/// A counter, two readings, and a last byte for `seal` to fill.
fn checksum_of(seal: impl Fn(&mut [u8])) -> Option<(String, Option<String>)> {
    let found = message(600, |n| {
        let [high, low] = ((3000 + wave(n, 200.0, 2500.0)) as u16).to_be_bytes();
        let mut payload = vec![0, n as u8 & 15, high, low, 0x5A, (100 + wave(n, 90.0, 60.0)) as u8, 0, 0];
        seal(&mut payload);
        payload
    });
    found.signals.iter().find_map(|found| match found.signal.kind {
        Kind::Checksum(rule) => Some((spelled(&found.signal), rule.map(|rule| rule.to_string()))),
        _ => None,
    })
}

#[test]
fn checksums_come_with_their_rule() {
    let sum = |bytes: &[u8]| bytes.iter().fold(0u8, |sum, byte| sum.wrapping_add(*byte));
    let xor = |bytes: &[u8]| bytes.iter().fold(0, |all, byte| all ^ byte);
    let nibbles =
        |bytes: &[u8]| bytes.iter().fold(0u8, |sum, byte| sum.wrapping_add((byte >> 4) + (byte & 15)));
    let (j1850, maxim) = (Crc::<u8>::new(&crc::CRC_8_SAE_J1850), Crc::<u8>::new(&crc::CRC_8_MAXIM_DOW));
    let autosar = Crc::<u8>::new(&crc::CRC_8_AUTOSAR);
    let check = |seal: &dyn Fn(&mut [u8]), place: &str, rule: &str| {
        assert_eq!(checksum_of(seal), Some((format!("checksum {place}@1+"), Some(rule.to_owned()))));
    };
    check(&|data| data[7] = sum(data), "56|8", "sum of the other bytes");
    check(
        &|data| data[7] = sum(data).wrapping_add(0x02 + 0xA5 + 8),
        "56|8",
        "sum of the other bytes and the id's, plus the length",
    );
    check(&|data| data[0] = !sum(data), "0|8", "negated sum of the other bytes, plus 0xFF");
    check(&|data| data[0] = xor(data), "0|8", "XOR of the other bytes");
    check(&|data| data[7] = xor(data) ^ 0x02 ^ 0xA5, "56|8", "XOR of the other bytes and the id's");
    check(&|data| data[1] |= nibbles(data).wrapping_neg() << 4, "12|4", "negated sum of the other nibbles");
    check(
        &|data| data[7] = 8u8.wrapping_sub(nibbles(data)).wrapping_sub(0x2 + 0xA + 0x5) & 15,
        "56|4",
        "negated sum of the other nibbles and the id's, plus 0x08",
    );
    check(&|data| data[7] = j1850.checksum(&data[..7]), "56|8", "CRC-8/SAE-J1850 of the other bytes");
    check(&|data| data[0] = maxim.checksum(&data[1..]), "0|8", "CRC-8/MAXIM-DOW of the other bytes");
    check(
        &|data| data[0] = autosar.checksum(&[&data[1..], &[random(data[1].into()) as u8]].concat()),
        "0|8",
        "CRC-8 (polynomial 0x2F, start 0) of the other bytes and a zero byte, XOR a constant for each value of the counter",
    );
    let xmodem = |data: &mut [u8]| {
        let crc = Crc::<u16>::new(&crc::CRC_16_XMODEM).checksum(&data[..6]);
        data[6..].copy_from_slice(&crc.to_le_bytes());
    };
    check(&xmodem, "48|16", "CRC-16 (polynomial 0x1021, start 0) of the other bytes");
    let secret = |data: &mut [u8]| data[7] = random(u64::from_le_bytes(data.try_into().unwrap())) as u8;
    assert_eq!(checksum_of(secret), Some(("checksum 56|8@1+".to_owned(), None)));
    assert_eq!(checksum_of(|_| {}), None);
}

#[test]
fn an_idle_message_with_a_counter_and_a_checksum_is_no_multiplexer() {
    let j1850 = Crc::<u8>::new(&crc::CRC_8_SAE_J1850);
    type Seal<'a> = &'a dyn Fn(&[u8]) -> u8;
    let seals: [Seal; 2] = [&|data| j1850.checksum(data), &|data| random(data[6].into()) as u8];
    for (seal, (period, counter)) in
        seals.iter().flat_map(|seal| [(4, "48|2"), (16, "48|4")].map(|case| (seal, case)))
    {
        let found = message(400, |n| {
            let data = [0x12, 0x34, 0, 0, 0xFF, 0x80, 0xA0 | (n % period) as u8];
            [&data[..], &[seal(&data)]].concat()
        });
        assert_eq!(signals(&found), [format!("counter {counter}@1+"), "checksum 56|8@1+".to_owned()]);
    }
}

#[test]
fn checksums_of_no_known_rule_are_named() {
    let unruled = |place: &str| Some((format!("checksum {place}@1+"), None));
    let of_some_signals =
        |data: &mut [u8]| data[0] = !data[1].wrapping_add(data[2] >> 1).wrapping_add(data[5]);
    assert_eq!(checksum_of(of_some_signals), unruled("0|8"));
    let parity =
        |data: &mut [u8]| data[6] = (data.iter().map(|byte| byte.count_ones()).sum::<u32>() % 2) as u8;
    assert_eq!(checksum_of(parity), unruled("48|1"));
    // The counter's complement.
    assert_eq!(checksum_of(|data| data[1] |= !data[1] << 4), unruled("12|4"));
    // A lamp that blinks in step with the counter.
    assert_eq!(checksum_of(|data| data[7] = data[1] >> 1 & 1), None);
}

#[test]
fn a_value_sent_twice_is_no_checksum() {
    let twice = |n| ((9000 + wave(n, 400.0, 8000.0)) as u16).to_be_bytes().repeat(2);
    assert_eq!(signals(&message(1000, twice)), ["number 7|16@0+", "number 23|16@0+"]);
    assert_eq!(
        signals(&message(1000, |n| vec![(100 + wave(n, 400.0, 90.0)) as u8; 2])),
        ["number 0|8@1+", "number 8|8@1+"]
    );
}

#[test]
fn each_page_of_a_multiplexed_message_has_its_own_signals() {
    let found = message(3000, |n| {
        let [low, high] = match n % 3 {
            0 => ((30_000 + wave(n, 2000.0, 20_000.0)) as u16).to_le_bytes(),
            1 => [(130 + wave(n, 700.0, 100.0)) as u8, (n / 400 % 2) as u8],
            _ => *b"ok",
        };
        vec![(n % 3) as u8, low, high, (128 + wave(n, 500.0, 100.0)) as u8]
    });
    let expected =
        ["multiplexer 0|2@1+", "number 24|8@1+", "number m0 8|16@1+", "number m1 8|8@1+", "flag m1 16|1@1+"];
    assert_eq!(signals(&found), expected);
    assert_eq!(found.pages, [0, 1, 2]);
}

#[test]
fn a_number_on_a_page_takes_in_the_high_bits_that_are_constant_there() {
    let found = message(3000, |n| {
        let level = [1000, 20_000, 3000][n as usize % 3];
        let [low, high] = ((level + wave(n, 900.0, 499.0)) as u16).to_le_bytes();
        vec![(n % 3) as u8, low, high]
    });
    let lowest: Vec<_> = found.signals[1..].iter().map(|found| found.summary.min).collect();
    assert_eq!(lowest, [501, 19_501, 2501]);
}

#[test]
fn a_bit_that_flips_in_every_frame_is_a_counter_only_at_a_machines_pace() {
    let is_counter = |tick: fn(u64) -> u64| {
        let mut survey = Survey::new(Default::default());
        for n in 0..60 {
            survey.frame(&captured(0x2A5, tick(n), &[4 * (n % 2) as u8]), &Decoded::default(), true);
        }
        signals(&survey.messages()[0]).iter().any(|signal| signal.starts_with("counter"))
    };
    assert!(is_counter(|n| 100 * n));
    assert!(!is_counter(|n| 130 * n + random(n) % 50));
}

#[test]
fn noise_gives_no_signals() {
    for (seed, (frames, len)) in (1..).zip(
        [20, 25, 40, 70, 300].into_iter().flat_map(|frames| [1, 2, 8, 8, 8, 24].map(|len| (frames, len))),
    ) {
        let found =
            message(frames, |n| (0..len).map(|byte| random(seed << 32 | n << 8 | byte) as u8).collect());
        assert_eq!(signals(&found), [""; 0], "{frames} frames of {len} bytes");
        assert_eq!(if frames > 64 { found.noise } else { found.undecided }, found.moving);
    }
}

#[test]
fn a_few_frames_give_no_answer() {
    let found = message(10, |n| vec![n as u8, 7]);
    assert!(!found.has_enough_frames() && found.signals.is_empty());
    assert_eq!(found.undecided.0[..2], [15, 0]);
}

#[test]
fn a_long_log_is_sampled_without_losing_a_brief_event_or_a_peak() {
    let found = message(100_000, |n| {
        let [high, low] =
            ((if n == 77_777 { 61_234 } else { 30_000 + wave(n, 3000.0, 20_000.0) }) as u16).to_be_bytes();
        vec![high, low, u8::from(n == 54_321) << 5, n as u8]
    });
    assert!(found.frames == 100_000 && found.sampled <= 4096);
    assert_eq!(signals(&found), ["number 7|16@0+", "flag 21|1@1+", "counter 24|8@1+"]);
    assert_eq!((found.signals[0].summary.min, found.signals[0].summary.max), (10_000, 61_234));
    assert!(found.signals[1].summary.plot.contains(&1));
}

#[test]
fn endless_ids_stay_in_bounds() {
    let mut survey = Survey::new(Default::default());
    (0..10_000).for_each(|n| survey.frame(&captured(0x1000 + n as u32, n, &[1]), &Decoded::default(), true));
    assert_eq!((survey.tracks().len(), survey.left_out), (4096, 10_000 - 4096));
}

/// The raw number comes every 10 ms, and the known field every 300 ms.
fn followed(raw: impl Fn(u64) -> i64, known: impl Fn(u64) -> f64) -> Option<follow::Followed> {
    let mut survey = Survey::new(Default::default());
    for n in 0..6000 {
        survey.frame(&captured(0x2A5, n, &(raw(n) as u16).to_be_bytes()), &Decoded::default(), true);
        if n % 30 == 0 {
            let entries = vec![Entry {
                name: "speed",
                value: Value::Double(known(n)),
                unit: "km/h",
                presentation: None,
                tone: Tone::Normal,
            }];
            let record = Decoded {
                protocol: ProtocolId::DBC,
                confidence: Some(Confidence::Pinned),
                entries,
                ..Decoded::default()
            };
            survey.frame(&captured(0x100, n, &[0]), &record, false);
        }
    }
    survey.messages().remove(0).signals.remove(0).follows
}

#[test]
fn a_number_that_follows_a_known_field_gets_its_scale_and_offset() {
    let raw = |n| 12_000 + wave(n, 2300.0, 5000.0);
    let known = followed(raw, |n| raw(n) as f64 * 0.01 - 67.0).unwrap();
    assert_eq!((known.field, known.certainty.name()), ("speed", "high"));
    assert!((known.scale - 0.01).abs() < 1e-4 && (known.offset + 67.0).abs() < 0.5, "{known:?}");
    assert!(followed(raw, |n| wave(n, 1700.0, 50.0) as f64).is_none());
    // Both only rise, each in its own way.
    assert!(
        followed(|n| 5 * n as i64 + wave(n, 900.0, 600.0), |n| n as f64 + wave(n, 1400.0, 150.0) as f64)
            .is_none()
    );
}

#[test]
fn a_comparison_finds_the_switch_among_counters_checksums_and_noise() {
    let bus = |is_pressed: fn(u64) -> bool| {
        move |n: u64| {
            let mut payload = vec![
                n as u8,
                random(n) as u8,
                0x40 | u8::from(is_pressed(n)) << 3,
                (99 + wave(n, 150.0, 40.0)) as u8,
                0,
            ];
            payload[4] = payload.iter().fold(0, |sum, byte| sum.wrapping_add(*byte));
            payload
        }
    };
    let idle = survey(0..100, bus(|_| false));
    assert_eq!(compare(&idle, &survey(150..250, bus(|_| false))).len(), 0);
    for is_pressed in [(|n| n / 20 % 2 == 0) as fn(u64) -> bool, |_| true, |n| n == 200] {
        let differences = compare(&idle, &survey(150..250, bus(is_pressed)));
        let [Difference { subject: Subject::Signal(_, bits), score: 0.8.., .. }] = &differences[..] else {
            panic!("{differences:?}")
        };
        assert_eq!(bits, &[19]);
    }
}

proptest! {
    #![proptest_config(crate::model::testing::seeded(96))]

    /// Each byte is of one of a few kinds, so that every finder has something to find.
    #[test]
    fn signals_never_overlap_and_lie_within_the_payload(kinds in prop::collection::vec(0..9u64, 1..=8), frames in 1..260u64, seed: u32) {
        let payload = |n: u64| {
            let byte = |(kind, place): (&u64, u64)| match kind {
                0 => 0,
                1 => n,
                2 => n % 3,
                3 => random(n << 8 | place),
                4 => random((n % 3) << 8 | place) + n / 40,
                5 => wave(n, 70.0, 30.0) as u64,
                6 => random((n / 25) << 8 | place) & u64::from(seed),
                7 => random((n % 3) << 8 | place) & u64::from(seed >> 8) ^ (n / 50),
                _ => (n % 4) << 6 | n >> 4,
            } as u8;
            kinds.iter().zip(0..).map(byte).collect()
        };
        let found = message(frames, payload);
        for (index, one) in found.signals.iter().map(|found| &found.signal).enumerate() {
            prop_assert!(one.bits.end() <= kinds.len());
            for other in found.signals[..index].iter().map(|found| &found.signal) {
                let are_apart = one.page.is_some() && other.page.is_some() && one.page != other.page;
                prop_assert!(are_apart || !Mask::of([one.bits]).overlaps(other.bits), "{:?}", signals(&found));
            }
        }
        let differences = compare(&survey(0..frames, payload), &survey(frames..frames + 30, payload));
        prop_assert!(differences.iter().all(|difference| (0.0..=1.0).contains(&difference.score)));
    }
}
