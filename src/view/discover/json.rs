//! For a script. docs/schema.json describes both documents.

use serde_json::{Map, Value as Json, json};

use super::{field, rounded};
use crate::engine::discover::{Described, Difference, Key, Kind, Mask, Message, Signal, Subject, Summary};
use crate::model::table::Order;
use crate::model::{Decoded, Value};
use crate::view::explain;
use crate::view::json::without_empty;

pub fn messages(messages: &[Message]) -> Json {
    json!({"messages": messages.iter().map(message).collect::<Json>()})
}

pub fn differences(differences: &[Difference]) -> Json {
    json!({"differences": differences.iter().map(difference).collect::<Json>()})
}

/// One object with the members of all, but for the empty ones.
fn joined(parts: impl IntoIterator<Item = Json>) -> Json {
    Json::Object(parts.into_iter().flat_map(without_empty).collect::<Map<_, _>>())
}

fn key(key: &Key) -> Json {
    json!({"iface": key.iface.as_str(), "id": key.id.number(), "extended": key.id.is_extended(), "length": key.len,
        "carried": key.carried.map(|_| true)})
}

fn record(record: &Decoded) -> Json {
    let spelled = |value: &Value| match *value {
        Value::Int(number) => json!(number),
        Value::Hex { number, .. } => json!(number),
        _ => json!(value.to_string()),
    };
    let fields: Map<_, _> =
        record.entries.iter().map(|entry| (entry.name.to_owned(), spelled(&entry.value))).collect();
    json!({
        "protocol": record.protocol.name(),
        "layer": record.layer,
        "device": record.device,
        "node": record.node,
        "message": record.message,
        "fields": Some(fields).filter(|fields| !fields.is_empty()),
    })
}

fn message(message: &Message) -> Json {
    let hex = |bytes: &[u8]| Value::bytes(&bytes[..message.payload.len()]).to_string();
    let mask = |mask: &Mask| (*mask != Mask::NONE).then(|| hex(&mask.0));
    let constant = Mask::ALL.without(&message.moving);
    let values: Vec<_> = message.payload.iter().zip(constant.0).map(|(byte, mask)| byte & mask).collect();
    let facts = json!({
        "confidence": message.record.confidence.map(|confidence| confidence.name()),
        "frames": message.frames,
        "sampled": message.sampled,
        "enough_frames": message.has_enough_frames(),
        "period": message.period.map(|period| rounded(period, 4)),
        "regular": message.period.map(|_| message.is_regular),
        "constant_mask": hex(&constant.0),
        "constant_data": hex(&values),
        "defined_mask": message.defined.as_ref().and_then(|defined| mask(&defined.all)),
        "noise_mask": mask(&message.noise),
        "undecided_mask": mask(&message.undecided),
    });
    let mut object = joined([key(&message.key), record(&message.record), facts]);
    object["signals"] = message.signals.iter().map(described).collect();
    object
}

fn signal(signal: &Signal) -> Json {
    let order = if signal.bits.order == Order::Big { "big" } else { "little" };
    json!({
        "name": signal.name(),
        "kind": signal.kind.name(),
        "bytes": explain::place(&field(signal)),
        "start_bit": signal.bits.start_bit(),
        "bits": signal.bits.len,
        "byte_order": order,
        "signed": signal.is_signed(),
        "multiplexer_value": signal.page.map(|(_, value)| value),
        "certainty": signal.certainty.name(),
        "step": if let Kind::Counter { step } = signal.kind { Some(step) } else { None },
        "rule": if let Kind::Checksum(Some(rule)) = signal.kind { Some(rule.to_string()) } else { None },
    })
}

fn summary(summary: &Summary) -> Json {
    json!({"min": summary.min, "max": summary.max, "values": summary.values, "plot": summary.plot})
}

fn described(described: &Described) -> Json {
    let follows = described.follows.as_ref().map(|known| {
        let line = json!({
            "field": known.field,
            "unit": known.unit,
            "scale": rounded(known.scale, 6),
            "offset": rounded(known.offset, 6),
            "correlation": rounded(known.correlation, 5),
            "certainty": known.certainty.name(),
        });
        joined([record(&known.record), line])
    });
    joined([signal(&described.signal), summary(&described.summary), json!({"follows": follows})])
}

fn difference(difference: &Difference) -> Json {
    let (found, bits) = match &difference.subject {
        Subject::Message => (None, None),
        Subject::Signal(found, bits) => (Some(joined([signal(found)])), Some(bits)),
    };
    let [first, second] = difference.sides.each_ref().map(|side| {
        joined(
            [json!({"frames": side.frames})]
                .into_iter()
                .chain(found.is_some().then(|| summary(&side.summary))),
        )
    });
    let facts = json!({"signal": found, "differing_bits": bits, "first": first, "second": second});
    joined([
        json!({"score": rounded(difference.score, 3)}),
        key(&difference.key),
        record(&difference.record),
        facts,
    ])
}
