//! The known messages and their fields: for a person, as JSON, and as the reference page.

use std::fmt::Write;

use serde_json::{Value as Json, json};

use super::palette::{Ink, Palette};
use super::{explain, json};
use crate::model::table::{Field, Message};
use crate::model::{Layer, Listing, ProtocolId};
use crate::support::escape;

const MAX_OTHER_FIELDS: usize = 20;

/// `speed (km/h), brake`
fn field_list(fields: &[Field]) -> String {
    let spell = |field: &Field| {
        if field.unit.is_empty() { field.name.to_owned() } else { format!("{} ({})", field.name, field.unit) }
    };
    escape::terminal(&fields.iter().map(spell).collect::<Vec<_>>().join(", ")).into_owned()
}

/// Of a long list, only the fields that a search has found.
fn found_fields(fields: &[Field], words: &[String]) -> String {
    let is_found = |field: &Field| words.iter().any(|word| field.name.to_lowercase().contains(word));
    let found: Vec<_> = fields.iter().copied().filter(is_found).collect();
    match fields.len() - found.len() {
        others if others <= MAX_OTHER_FIELDS || found.is_empty() => field_list(fields),
        others => format!("{}, and {others} more", field_list(&found)),
    }
}

/// `words`: those that were searched for.
pub fn to_text(listings: &[(ProtocolId, Listing)], words: &[String], palette: &Palette) -> String {
    let cells = |(protocol, listing): &(ProtocolId, Listing)| {
        [
            protocol.name(),
            listing.device.or(listing.layer).unwrap_or("-"),
            &escape::terminal(listing.message.name),
            &listing.place,
            &found_fields(&listing.fields, words),
        ]
        .map(str::to_owned)
    };
    let mut out = String::new();
    // One table for each protocol, so that a long name in one does not stretch the others.
    for listings in listings.chunk_by(|a, b| a.0 == b.0) {
        let heading = ["protocol", "device", "message", "id", "fields"].map(str::to_owned);
        let lines = super::align([heading].into_iter().chain(listings.iter().map(cells)).collect());
        let protocol = listings[0].0;
        let _ = writeln!(
            out,
            "{}{}",
            if out.is_empty() { "" } else { "\n" },
            palette.painted(Ink::Dim, &lines[0])
        );
        for line in &lines[1..] {
            let _ = writeln!(
                out,
                "{}{}",
                palette.painted(Ink::Protocol(protocol), protocol.name()),
                &line[protocol.name().len()..]
            );
        }
    }
    out
}

pub fn to_json(protocol: ProtocolId, listing: &Listing) -> Json {
    let field = |field: &Field| {
        let mut object = explain::field_json(field);
        if !field.labels.is_empty() {
            object.insert(
                "labels".into(),
                field.labels.iter().map(|(number, label)| (number.to_string(), *label)).collect(),
            );
        }
        object
    };
    Json::Object(json::without_empty(json!({
        "protocol": protocol.name(),
        "layer": listing.layer,
        "device": listing.device,
        "message": listing.message.name,
        "place": listing.place,
        "fields": listing.fields.iter().map(field).collect::<Vec<_>>(),
        "doubt": listing.message.doubt,
    })))
}

/// What a listing stands under in the reference: its protocol, and the layer if it is one's.
fn heading((protocol, listing): &(ProtocolId, Listing)) -> String {
    let is_its = |layer: &&Layer| [listing.layer, listing.device].contains(&Some(layer.name()));
    match protocol.layers.iter().find(is_its) {
        Some(layer) => format!("{} on {}", layer.name(), protocol.name()),
        None => protocol.name().to_owned(),
    }
}

/// The id, and for messages that share it and their name, what tells them apart.
fn place(listing: &Listing, all: &[(ProtocolId, Listing)]) -> String {
    let name = |listing: &Listing| (listing.device, listing.message.name, listing.place.clone());
    let namesakes: Vec<_> =
        all.iter().map(|(_, other)| other).filter(|other| name(other) == name(listing)).collect();
    let Message { keys, len, .. } = listing.message;
    let telling = keys.iter().filter(|key| namesakes.iter().any(|other| !other.message.keys.contains(key)));
    let mut marks: Vec<_> = telling.map(|(byte, value)| format!("byte {byte} is {value:02X}")).collect();
    if marks.is_empty() && namesakes.iter().any(|other| other.message.len != len) {
        marks.push(format!("{len} bytes"));
    }
    [listing.place.clone()].into_iter().chain(marks).collect::<Vec<_>>().join(", ")
}

/// A table for each protocol and layer. Fields that all of its messages have are named once, above it.
pub fn to_markdown(listings: &[(ProtocolId, Listing)]) -> String {
    let mut out = String::from(
        "# Messages\n\nThis page is made from the tables by `canscope list --format markdown`. Ids are in hex, and a PGN is the \
         decimal number of a J1939 parameter group.\n",
    );
    let mut listings = listings.to_vec();
    listings.sort_by_cached_key(|listed| (listed.0, heading(listed) != listed.0.name(), heading(listed)));
    for listings in listings.chunk_by(|one, next| heading(one) == heading(next)) {
        let has = |listing: &Listing, name| listing.fields.iter().any(|field| field.name == name);
        let is_common = |field: &Field| {
            listings.len() > 9 && listings.iter().all(|(_, listing)| has(listing, field.name))
        };
        let common: Vec<_> = listings[0].1.fields.iter().copied().filter(is_common).collect();
        let _ = writeln!(out, "\n## {}\n", heading(&listings[0]));
        if !common.is_empty() {
            let _ = writeln!(out, "Any of these can also have: {}.\n", field_list(&common));
        }
        out.push_str("| Device | Message | Id | Fields |\n|---|---|---|---|\n");
        for (_, listing) in listings {
            let own: Vec<_> = listing
                .fields
                .iter()
                .copied()
                .filter(|field| common.iter().all(|common| common.name != field.name))
                .collect();
            let (device, fields) = (listing.device.unwrap_or_default(), field_list(&own).replace('|', "\\|"));
            let _ = writeln!(
                out,
                "| {device} | `{}` | {} | {fields} |",
                listing.message.name,
                place(listing, listings)
            );
        }
    }
    out
}
