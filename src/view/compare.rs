//! What differs from a good run, in words and in JSON.

use serde_json::{Value as Json, json};

use super::finding::{self, object, rate};
use super::json::to_serde;
use super::palette::{Ink, Palette};
use super::text::{to_string, write_reading};
use crate::engine::compare::{Change, Comparison, Difference};
use crate::engine::trial::{Measured, Outcome};
use crate::model::{Decoded, Entry, Value};
use crate::support::text::counted;
use crate::support::{escape, number};

/// Without `--all`, so many differences of one kind are listed, and the rest are counted.
const MAX_OF_A_KIND: usize = 6;
/// Further bits of a payload are counted.
const MAX_BITS: usize = 6;

/// `2 major and 1 minor difference from good.log`
pub fn headline(comparison: &Comparison) -> String {
    let failures = comparison.failures().count();
    let name = escape::terminal(&comparison.good_name);
    match (failures, comparison.differences.len() - failures) {
        (0, 0) => format!("No differences from {name}"),
        (0, others) => format!("{} from {name}", counted(others, "minor difference")),
        (_, 0) => format!("{} from {name}", counted(failures, "major difference")),
        (_, others) => format!("{failures} major and {} from {name}", counted(others, "minor difference")),
    }
}

pub fn grade(difference: &Difference) -> &'static str {
    if difference.change.fails() { "major" } else { "minor" }
}

pub fn text(comparison: &Comparison, all: bool, palette: &Palette) -> String {
    let mut text = palette.painted(Ink::Bold, headline(comparison)) + "\n";
    let is_alike = |one: &Difference, next: &Difference| {
        (grade(one), one.change.kind()) == (grade(next), next.change.kind())
    };
    for kind in comparison.differences.chunk_by(is_alike) {
        let shown = if all || kind.len() <= MAX_OF_A_KIND { kind.len() } else { MAX_OF_A_KIND - 1 };
        let ink = if kind[0].change.fails() { Ink::Fault } else { Ink::Dim };
        for difference in &kind[..shown] {
            text +=
                &format!("  {}  {}\n", palette.painted(ink, grade(difference)), line(comparison, difference));
        }
        if shown < kind.len() {
            text +=
                &format!("         and {} more like these, which `scan --all` lists\n", kind.len() - shown);
        }
    }
    for limit in limits(comparison) {
        text += &format!("  {}   {limit}\n", palette.painted(Ink::Dim, "note"));
    }
    text
}

/// The comparison as one of `check`'s expectations.
pub fn outcome(comparison: &Comparison) -> Outcome {
    let first = comparison.failures().next();
    let observed = match first {
        Some(first) => {
            Measured::Differences { count: comparison.failures().count(), first: Some(sentence(first)) }
        }
        None if comparison.is_untested() => Measured::Untested("the run is too short to miss any message"),
        None => Measured::Differences { count: 0, first: None },
    };
    let passed = first.is_none() && !comparison.is_untested();
    Outcome { expectation: format!("like {}", comparison.good_name), passed, observed, offence: None }
}

/// What the comparison could not see.
pub fn limits(comparison: &Comparison) -> Vec<String> {
    let too_rare = format!(
        "This run is too short to miss {} of the good one.",
        counted(comparison.too_rare, "slow message")
    );
    let limits = [
        (
            comparison.expected == 0,
            "No message came regularly all through the good run, so none can be missing.",
        ),
        (comparison.too_rare > 0, too_rare.as_str()),
        (!comparison.has_rates, "Rates are not compared, since a run has no timestamps that span some time."),
        (comparison.is_incomplete, "There are too many messages or fields to compare them all."),
    ];
    limits.into_iter().filter(|(holds, _)| *holds).map(|(_, limit)| limit.to_owned()).collect()
}

/// With the interface, if there are several.
pub fn line(comparison: &Comparison, difference: &Difference) -> String {
    if comparison.has_several_buses {
        format!("{}: {}", difference.iface, sentence(difference))
    } else {
        sentence(difference)
    }
}

/// Safe for a terminal.
fn sentence(difference: &Difference) -> String {
    let Difference { who, make, frame, change, .. } = difference;
    let at = |hertz: &Option<f64>| hertz.map(|hertz| format!(" at {}", rate(hertz))).unwrap_or_default();
    let words = match change {
        Change::NewFinding(finding) => return format!("{} (new)", finding::describe(finding)),
        Change::MissingDevice { messages } => {
            format!("missing, with {}", counted(*messages, "regular message"))
        }
        Change::Identity(parts) => {
            parts.iter().map(|[good, now]| was_and_is(good, now)).collect::<Vec<_>>().join("; ")
        }
        Change::MissingMessage { rate, last: None } => format!("missing, and came{} before", at(rate)),
        Change::MissingMessage { last: Some(last), .. } => format!("missing after {}", number::spoken(*last)),
        Change::Rate { good, now, .. } => format!("comes at {}, and came at {}", rate(*now), rate(*good)),
        Change::Reading { good, now, .. } => {
            let [lowest, highest] = [&good[0], &good[1]].map(reading);
            let range = if lowest == highest { lowest } else { format!("{lowest} to {highest}") };
            format!("{} reaches {}, and was {range}", now.name, reading(now))
        }
        Change::State { now, .. } if now.value == Value::Null => {
            format!("{} is no longer available", now.name)
        }
        Change::State { good, now } => was_and_is(good, now),
        Change::NewDevice => "a new device".to_owned(),
        Change::Moved { from } => {
            format!("was {}", finding::name(&Decoded { node: Some(*from), alias: None, ..who.clone() }, None))
        }
        Change::NewMessage { rate } => format!("a new message{}", at(rate)),
        Change::Bits(mask) => bit_words(mask),
        Change::NotHeard => "not heard, but the good run did not show it to be regular".to_owned(),
    };
    let subject = match frame {
        Some(frame) => finding::message_of(frame, who, make.as_deref()),
        None => finding::name(who, make.as_deref()),
    };
    format!("{subject}: {words}")
}

fn reading(entry: &Entry) -> String {
    to_string(|out| write_reading(out, entry))
}

fn was_and_is(good: &Entry, now: &Entry) -> String {
    format!("{} is {}, and was {}", now.name, reading(now), reading(good))
}

/// `4.2` is bit 2 of byte 4, as in `discover` and `monitor --changes`.
fn bits(mask: &[u8]) -> Vec<String> {
    let places = (0..mask.len()).flat_map(|byte| (0..8).map(move |bit| (byte, bit)));
    places
        .filter(|&(byte, bit)| mask[byte] >> bit & 1 == 1)
        .map(|(byte, bit)| format!("{byte}.{bit}"))
        .collect()
}

fn bit_words(mask: &[u8]) -> String {
    match &bits(mask)[..] {
        [bit] => format!("bit {bit} was constant, and has changed"),
        bits if bits.len() <= MAX_BITS => format!("bits {} were constant, and have changed", bits.join(" ")),
        bits => format!("{} bits were constant, and have changed", bits.len()),
    }
}

/// The JSON object of `scan` or `check`, with the comparison if there is one.
pub fn added_to(mut document: Json, comparison: Option<&Comparison>) -> Json {
    if let Some(comparison) = comparison {
        document["comparison"] = json!({
            "good": comparison.good_name,
            "differences": comparison.differences.iter().map(difference_to_json).collect::<Json>(),
            "limits": limits(comparison),
        });
    }
    document
}

fn difference_to_json(difference: &Difference) -> Json {
    let Difference { iface, who, make, frame, change } = difference;
    let values = |good: Json, now: &Entry| {
        let unit = Some(now.unit).filter(|unit| !unit.is_empty());
        json!({ "field": now.name, "good": good, "now": to_serde(&now.value), "unit": unit })
    };
    let details = match change {
        Change::NewFinding(finding) => json!({ "finding": finding::to_json(finding) }),
        Change::Identity(parts) => {
            let side = |side: usize| -> Json {
                parts.iter().map(|part| (part[side].name, to_serde(&part[side].value))).collect()
            };
            json!({ "good": side(0), "now": side(1) })
        }
        Change::MissingMessage { rate: Some(rate), .. } => json!({ "good": rate, "unit": "Hz" }),
        Change::NewMessage { rate: Some(rate) } => json!({ "now": rate, "unit": "Hz" }),
        Change::Rate { good, now, .. } => json!({ "good": good, "now": now, "unit": "Hz" }),
        Change::Reading { good, now, .. } => {
            values(good.iter().map(|entry| to_serde(&entry.value)).collect(), now)
        }
        Change::State { good, now } => values(to_serde(&good.value), now),
        Change::Moved { from } => json!({ "good": from, "now": who.node }),
        Change::Bits(mask) => json!({ "bits": bits(mask) }),
        _ => Json::Null,
    };
    let own = json!({
        "kind": change.kind(),
        "major": change.fails(),
        "sentence": sentence(difference),
        "make": make,
        "id": frame.map(|frame| frame.id().number()),
    });
    object([finding::origin_to_json(None, iface), finding::who_to_json(who), own, details])
}
