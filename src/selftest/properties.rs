//! What must hold for any frames at all, from the classifier to the printed line.

use std::collections::{HashMap, HashSet};

use proptest::prelude::*;

use crate::can::capture::{Captured, Timestamp};
use crate::can::frame::{Frame, Id, Kind};
use crate::engine::classify::{Classifier, Explainer, Hints, Pin};
use crate::engine::stream::StreamKey;
use crate::model::table::{Kind as FieldKind, Message};
use crate::model::testing::seeded;
use crate::model::{Decoded, Tone, Trace, Value};
use crate::protocols as protocol;
use crate::view::palette::Palette;
use crate::view::{TimeStyle, explain, json, text};

/// Ids whose decoders keep state, so that short sequences meet each other.
const STATEFUL: [&[u32]; 5] = [
    &[0x7DF, 0x7E0, 0x7E8, 0x7E9, 0x612],
    &[0x080, 0x081, 0x5DC, 0x5E0, 0x79E, 0x40C],
    &[0x606, 0x586, 0x186, 0x206, 0x706],
    &[0x1CEC_FF00, 0x1CEB_FF00, 0x1CEC_F900, 0x1CEB_F900, 0x1CEC_00F9],
    &[0x18EF_FF80, 0x18EF_8005, 0x18EF_0580, 0x18EE_FF80],
];

/// Random bytes seldom get past the first check of a decoder. These do.
fn byte() -> impl Strategy<Value = u8> {
    let telling = vec![
        0x00, 0x01, 0x02, 0x03, 0x10, 0x11, 0x14, 0x15, 0x16, 0x1A, 0x20, 0x21, 0x23, 0x30, 0x32, 0x40, 0x41,
        0x43, 0x60, 0x80, 0x81, 0xA2, 0xA3, 0xA4, 0xC1, 0xC6, 0xFE, 0xFF,
    ];
    prop_oneof![3 => prop::sample::select(telling), 1 => 0..12u8, 1 => any::<u8>()]
}

fn frame(id: impl Strategy<Value = u32>) -> impl Strategy<Value = Frame> {
    let kind = prop_oneof![30 => Just(Kind::Data), 1 => Just(Kind::Remote), 1 => Just(Kind::Fd { flags: 0 }), 1 => Just(Kind::Error)];
    (id, kind, prop_oneof![Just(8usize), 0..=8usize], prop::collection::vec(byte(), 8)).prop_map(
        |(id, kind, len, data)| {
            let data = if matches!(kind, Kind::Fd { .. }) { data.repeat(len) } else { data[..len].to_vec() };
            Frame::new(Id::new(id, id > 0x7FF), kind, &data).unwrap()
        },
    )
}

fn frames() -> impl Strategy<Value = Vec<Frame>> {
    let listed: Vec<_> = protocol::listings()
        .iter()
        .flat_map(|(_, listing)| listing.ids.first())
        .map(|(id, _)| id.number())
        .collect();
    let anywhere = prop_oneof![prop::sample::select(listed), 0..0x800u32, 0..0x2000_0000u32];
    let stateful = prop::sample::select(&STATEFUL[..])
        .prop_flat_map(|ids| prop::collection::vec(frame(prop::sample::select(ids)), 200));
    prop_oneof![prop::collection::vec(frame(anywhere), 200), stateful]
}

/// No hints, each protocol or vendor named, or every id pinned to one.
fn hints() -> impl Strategy<Value = Hints> {
    let name = || prop::sample::select(crate::protocols::names().collect::<Vec<_>>());
    prop_oneof![
        Just(Hints::default()),
        name().prop_map(|name| Hints { carried: vec![name], ..Hints::default() }),
        name().prop_map(|name| Hints {
            pins: vec![Pin { ids: (0..=u32::MAX).into(), name }],
            ..Hints::default()
        }),
    ]
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_record_is_valid_json_with_listed_names_and_harmless_text(frames in frames(), hints in hints()) {
        static LISTED: std::sync::LazyLock<HashMap<&str, HashSet<&str>>> = std::sync::LazyLock::new(|| {
            let mut listed: HashMap<_, HashSet<_>> = HashMap::new();
            for (_, listing) in protocol::listings() {
                listed.entry(listing.message.name).or_default().extend(listing.fields.iter().map(|field| field.name));
            }
            listed
        });
        let (mut classifier, mut decoded, mut lines) = (Classifier::new(hints), Decoded::default(), text::Text::new(TimeStyle::Delta));
        let mut records = json::Records::default();
        for (frame, count) in frames.into_iter().zip(0..) {
            let captured = Captured { time: Some(Timestamp(count * 10_000_000)), ..Captured::bare(frame) };
            classifier.decode(&captured, &mut decoded);

            let record: serde_json::Value = serde_json::from_str(&text::to_string(|out| records.write_frame(out, &captured, &decoded))).unwrap();
            prop_assert_eq!(record["fields"].as_object().map_or(0, |fields| fields.len()), decoded.entries.len(), "a key twice: {:?}", decoded);
            // Fields of a PDO whose mapping was seen are named after their objects.
            if let Some(message) = decoded.message.filter(|message| !message.contains("pdo")) {
                let unlisted = decoded.entries.iter().find(|entry| !LISTED[message].contains(entry.name));
                prop_assert!(unlisted.is_none(), "{message} does not list {unlisted:?}");
            }
            let line = text::to_string(|out| lines.write_frame(out, &captured, &decoded));
            prop_assert!(!line.trim_end().replace("\x1b[", "").contains(crate::support::escape::is_unsafe), "{line:?}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(20))]

    /// Without a trace, most fields take a short cut.
    #[test]
    fn a_trace_changes_no_value(frames in frames(), hints in hints()) {
        let [mut plain, mut traced] = [None, Some(Trace::default())]
            .map(|trace| (Classifier::new(hints.clone()), Decoded { trace, ..Decoded::default() }));
        for captured in frames.into_iter().map(Captured::bare) {
            plain.0.decode(&captured, &mut plain.1);
            traced.0.decode(&captured, &mut traced.1);
            prop_assert_eq!((&plain.1.entries, &plain.1.warnings), (&traced.1.entries, &traced.1.warnings));
        }
    }

    #[test]
    fn skipping_readings_changes_no_fault_warning_or_stream(frames in frames(), hints in hints()) {
        let [mut whole, mut lean] =
            [None, Some(&[][..])].map(|wanted| (Classifier::new(hints.clone()), Decoded { wanted, ..Decoded::default() }));
        for captured in frames.into_iter().map(Captured::bare) {
            let [one, other] = [&mut whole, &mut lean].map(|(classifier, decoded)| {
                classifier.decode(&captured, decoded);
                let faults: Vec<_> = decoded.entries.iter().filter(|entry| entry.tone == Tone::Fault).cloned().collect();
                (faults, decoded.warnings.clone(), StreamKey::of(&captured, decoded), decoded.node)
            });
            prop_assert_eq!(one, other);
        }
    }

    #[test]
    fn any_frame_can_be_explained(frames in frames(), hints in hints()) {
        let mut explainer = Explainer::new(hints);
        for frame in frames {
            let explanation = explainer.explain(frame);
            prop_assert!(!explain::to_text(&explanation, None, &Palette::default()).replace('\n', "").contains(crate::support::escape::is_unsafe));
            prop_assert_eq!(explain::to_json(&explanation)["readings"].as_array().unwrap().len(), explanation.readings.len());
        }
    }

    #[test]
    fn every_value_that_a_field_decodes_to_encodes_back_to_it(raw: u64) {
        for (_, listing) in protocol::listings() {
            let Message { name, fields, .. } = listing.message;
            for field in fields.iter().filter(|field| !matches!(field.kind, FieldKind::Text | FieldKind::Bytes | FieldKind::Derived)) {
                let raw = [raw, raw % 300, raw % 3].into_iter().map(|raw| raw & field.bits.mask()).find(|&raw| field.allows(raw));
                let Some(value) = raw.map(|raw| field.value(raw)).filter(|value| *value != Value::Null) else { continue };
                match field.encode(&value) {
                    Ok(encoded) => prop_assert_eq!(field.value(encoded), value, "{}.{}", name, field.name),
                    // Impossible dates, a switch's error state and unlabelled numbers are decoded, but never sent.
                    Err(refusal) => prop_assert!(matches!(field.kind, FieldKind::Formatted(_) | FieldKind::Switch) || field.is_enumeration(), "{name}: {refusal}"),
                }
            }
        }
    }
}

#[test]
fn names_are_snake_case() {
    for (_, listing) in protocol::listings() {
        let labels = listing.fields.iter().flat_map(|field| field.labels).map(|(_, label)| *label);
        for name in listing
            .fields
            .iter()
            .map(|field| field.name)
            .chain(labels)
            .chain(listing.device)
            .chain([listing.message.name])
        {
            assert!(name.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'_')), "{name}");
        }
    }
}
