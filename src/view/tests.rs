//! Stencils and pages must never show: whatever came before, a record prints as it would without them.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{select, subsequence};
use serde_json::{Map, json};

use super::page::{Packer, Page, Unpacked, Unpacker};
use super::text::{Text, to_string};
use super::{TimeStyle, csv, json};
use crate::can::capture::{Captured, Iface, Timestamp};
use crate::can::frame::{Frame, Id};
use crate::model::{Confidence, Decoded, Entry, Presentation, ProtocolId, Tone, Value, Warning};

static NAMES: [&str; 4] =
    ["speed", "value", "a \"quoted\", é", "a_name_that_is_longer_than_any_block_of_text"];
static UNITS: [&str; 3] = ["", "V", "degC"];
static TONES: [Tone; 3] = [Tone::Normal, Tone::Detail, Tone::Fault];
static PRESENTATIONS: [Option<&Presentation>; 3] =
    [None, Some(&Presentation::CELSIUS), Some(&Presentation::DEGREES)];

type Record = (Captured, Decoded);

fn value() -> impl Strategy<Value = Value> {
    // A float holds these digits, so the text can be compared by way of one.
    let decimal = (-999_999_999_999i64..999_999_999_999, 1..9u8);
    prop_oneof![
        Just(Value::Null),
        any::<bool>().prop_map(Value::Bool),
        (any::<i64>(), 0..64).prop_map(|(number, shift)| Value::Int(number >> shift)),
        any::<u64>().prop_map(Value::unsigned),
        any::<u64>().prop_map(|number| Value::Hex { number, digits: 16 }),
        decimal.prop_map(|(mantissa, places)| Value::Decimal { mantissa, places }),
        any::<f32>().prop_map(Value::single),
        any::<f64>().prop_map(Value::double),
        select(&NAMES[..]).prop_map(Value::Label),
        vec(any::<u8>(), 0..12).prop_map(|bytes| Value::text(&bytes)),
        vec(any::<u8>(), 0..3).prop_map(|numbers| {
            Value::List(
                numbers.into_iter().map(|number| Value::Group(vec![("code", number.into())])).collect(),
            )
        }),
    ]
}

/// Each record differs from the one before in one respect, since that is what a stale stencil would miss.
fn records() -> impl Strategy<Value = Vec<Record>> {
    let change = (0..15u8, 0..3usize, subsequence(&NAMES[..], 0..=4));
    let contents = (vec(value(), 4), vec(any::<u8>(), 0..=8), 0..3_000_000i64, any::<bool>());
    vec((change, contents), 1..40).prop_map(|steps| {
        let (mut id, mut iface, mut decoded) = (Id::Standard(1), "can0", Decoded::default());
        let (mut records, mut streams) = (Vec::new(), crate::engine::stream::Streams::default());
        for ((respect, choice, names), (values, data, micros, is_short)) in steps {
            let name = [None, Some(NAMES[0]), Some(NAMES[2])][choice];
            let number = [None, Some(0), Some(300)][choice];
            match respect {
                0 => id = [Id::Standard(1), Id::Extended(1), Id::Standard(0x7FF)][choice],
                1 => iface = ["can0", "can1", "bus0"][choice],
                2 => decoded.protocol = [ProtocolId::UNKNOWN, ProtocolId::DBC, ProtocolId::ERROR][choice],
                3 => decoded.confidence = [None, Some(Confidence::Guess), Some(Confidence::Pinned)][choice],
                4 => decoded.candidates = vec![ProtocolId::DBC; choice],
                5 => decoded.layer = name,
                6 => decoded.device = name,
                7 => decoded.alias = name,
                8 => decoded.message = name,
                9 => decoded.node = number,
                10 => decoded.instance = number,
                11 => decoded.entries.iter_mut().take(1).for_each(|entry| entry.unit = UNITS[choice]),
                12 => decoded.entries.iter_mut().take(1).for_each(|entry| entry.tone = TONES[choice]),
                13 => decoded.entries.iter_mut().for_each(|entry| entry.presentation = PRESENTATIONS[choice]),
                _ => {
                    let (unit, tone) = (UNITS[choice], Tone::Normal);
                    let entry = |name| Entry { name, value: Value::Null, unit, presentation: None, tone };
                    decoded.entries = names.into_iter().map(entry).collect();
                }
            }
            decoded.entries.iter_mut().zip(values).for_each(|(entry, value)| entry.value = value);
            decoded.warnings = Vec::from_iter(is_short.then_some(Warning::Short { len: 1, expected: 8 }));
            decoded.flipped = vec![1; if micros % 5 == 0 { data.len() } else { 0 }];
            let (frame, time) = (Frame::classic(id, &data), Some(Timestamp(micros * 1000)));
            let captured = Captured { frame, time, iface: Iface::new(iface), transmitted: false };
            streams.intern(&captured, &mut decoded);
            records.push((captured, decoded.clone()));
        }
        records
    })
}

fn number(text: String) -> serde_json::Value {
    serde_json::from_str(&text).unwrap()
}

fn plain_value(value: &Value) -> serde_json::Value {
    match value {
        Value::Null => json!(null),
        Value::Bool(flag) => json!(flag),
        Value::Int(number) => json!(number),
        Value::Large(number) | Value::Hex { number, .. } => json!(number),
        Value::Decimal { mantissa, places } => json!(*mantissa as f64 / 10u64.pow((*places).into()) as f64),
        Value::Single(single) => number(serde_json::to_string(single).unwrap()),
        Value::Double(double) => number(serde_json::to_string(double).unwrap()),
        Value::Label(text) => json!(text),
        Value::Word(text) | Value::Text(text) => json!(text.as_str()),
        Value::List(items) => items.iter().map(plain_value).collect(),
        Value::Group(members) => members.iter().map(|(name, member)| (*name, plain_value(member))).collect(),
    }
}

/// The record of docs/json.md, made with serde alone.
fn plain_record((captured, decoded): &Record) -> serde_json::Value {
    let (frame, entries) = (&captured.frame, &decoded.entries);
    let payload: String = frame.data().iter().map(|byte| format!("{byte:02X}")).collect();
    let fields: Map<_, _> =
        entries.iter().map(|entry| (entry.name.into(), plain_value(&entry.value))).collect();
    let measured = entries.iter().filter(|entry| !entry.unit.is_empty());
    let units: Map<_, _> = measured.map(|entry| (entry.name.into(), entry.unit.into())).collect();
    let mut record = json!({
        "ts": captured.time.map(|time| time.0 as f64 / 1e9),
        "iface": captured.iface.as_str(),
        "id": frame.id().number(),
        "frame": format!("{}#{payload}", frame.id()),
        "protocol": decoded.protocol.name(),
        "layer": decoded.layer,
        "confidence": decoded.confidence.map(Confidence::name),
        "candidates": Vec::from_iter(decoded.candidates.iter().map(|protocol| protocol.name())),
        "device": decoded.device,
        "node": decoded.node,
        "name": decoded.alias,
        "message": decoded.message,
        "fields": fields,
        "units": units,
        "warnings": Vec::from_iter(decoded.warnings.iter().map(Warning::to_string)),
    });
    let nothing = [json!(null), json!([]), json!({})];
    record.as_object_mut().unwrap().retain(|_, member| !nothing.contains(member));
    record
}

proptest! {
    #[test]
    fn json_is_what_serde_writes(records in records()) {
        let mut printer = json::Records::default();
        for record in &records {
            let line = to_string(|out| printer.write_frame(out, &record.0, &record.1));
            let read: serde_json::Value = serde_json::from_str(&line).unwrap();
            // As text, so that the order of the keys counts too.
            prop_assert_eq!(read.to_string(), plain_record(record).to_string());
        }
    }

    #[test]
    fn text_and_csv_do_not_depend_on_earlier_records(records in records()) {
        let printers = || (Text::new(TimeStyle::Absolute), csv::Records::default());
        let mut used = printers();
        for (captured, decoded) in &records {
            let [later, first] = [&mut used, &mut printers()].map(|(text, csv)| {
                to_string(|out| {
                    text.write_frame(out, captured, decoded);
                    csv.write_frame(out, captured, decoded);
                })
            });
            prop_assert_eq!(later, first);
        }
    }

    #[test]
    fn pages_bring_every_record_as_it_was(records in records(), per_page in 1..10usize) {
        let (mut packer, mut page, mut unpacker) = (Packer::default(), Page::default(), Unpacker::default());
        let mut unpacked = Vec::new();
        for some in records.chunks(per_page) {
            some.iter().for_each(|(captured, decoded)| packer.pack(&mut page, captured, decoded));
            let see = |line: Unpacked| {
                if let Unpacked::Frame(captured, decoded) = line {
                    unpacked.push((*captured, decoded.clone()));
                }
                Ok(())
            };
            unpacker.unpack(&mut page, see).unwrap();
        }
        prop_assert_eq!(format!("{unpacked:?}"), format!("{records:?}"));
    }
}
