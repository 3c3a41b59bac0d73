//! A health finding, in words and in JSON.

use serde_json::{Value as Json, json};

use super::clock::{Clock, TimeStyle};
use super::text::{is_shown, to_string, write_entry, write_reading, write_stream, write_who};
use crate::can::capture::{Iface, Timestamp};
use crate::can::frame::Frame;
use crate::engine::health::{
    Cause, Episode, Finding, LastWords, Party, Rivals, Scope, Severity, fault_rules,
};
use crate::model::{Decoded, Entry, Guessed, ProtocolId, Tone};
use crate::support::text::counted;
use crate::support::{escape, number};

/// So many devices or faults are named in one sentence, and the rest are counted.
const MAX_NAMED: usize = 3;

/// `mdiu 50 ain0: stale, no frame for 0.5 s`, safe for a terminal.
pub fn describe(finding: &Finding) -> String {
    let complaint = complaint(finding);
    match culprit(finding) {
        Some(culprit) => format!("{culprit}: {complaint}"),
        None => complaint,
    }
}

/// What is wrong, in the words of the bus's owner.
pub fn complaint(finding: &Finding) -> String {
    let (cause, parties) = (&finding.cause, &finding.parties[..]);
    let words = match (cause, parties) {
        (Cause::Fault(faults), _) => fault_words(faults.iter(), finding.who.protocol),
        (Cause::Silence(_), [_, _, ..]) => {
            let is_pause = finding.severity() == Severity::Note;
            let advice = if is_pause { "" } else { ", so check the power and wiring that they share" };
            format!("{cause}{} together{advice}", in_all(finding))
        }
        (Cause::Unanswered(asked), _) => {
            let asked = if asked.is_empty() {
                String::new()
            } else {
                format!(" for {}", listed(asked.iter().cloned()))
            };
            format!("no answer to {}{asked}", finding.who.message.unwrap_or("a request"))
        }
        (Cause::Absent(nodes), _) if nodes.len() == 1 && finding.who.node != nodes.first().copied() => {
            let who =
                Decoded { node: nodes.first().copied(), device: None, alias: None, ..finding.who.clone() };
            format!("no answer from {}, which had not been heard", name(&who, None))
        }
        (Cause::Replaced, [old]) => {
            format!("has taken the address of {}", old.make.as_deref().unwrap_or("another device"))
        }
        (Cause::Conflict(rivals), _) => conflict_words(rivals, parties),
        _ => cause.to_string(),
    };
    let doubt = match finding.who.guessed {
        _ if !finding.rests_on_guess() => "",
        Guessed::Meaning => ", if the guess at its meaning is right",
        _ => ", if the guess at its protocol is right",
    };
    escape::terminal(&(words + doubt)).into_owned()
}

/// Trouble codes come first, since lamps only repeat them.
pub fn fault_words<'a>(faults: impl Iterator<Item = &'a Entry>, protocol: ProtocolId) -> String {
    let (mut codes, mut others) = (Vec::new(), Vec::new());
    for fault in faults {
        match fault_rules(protocol).fault_phrase(fault) {
            Some(phrase) => codes.push(phrase),
            None => others.push(fault.clone()),
        }
    }
    if codes.len() > MAX_NAMED {
        let more = codes.split_off(MAX_NAMED - 1).len();
        codes.push(counted(more, "more trouble code"));
    }
    codes.extend((!others.is_empty()).then(|| Cause::Fault(others).to_string()));
    codes.join("; ")
}

fn conflict_words(rivals: &Rivals, parties: &[Party]) -> String {
    let reading = |(party, (_, entries)): (&Party, &(_, Vec<Entry>))| {
        let values: Vec<_> = entries.iter().map(|entry| to_string(|out| write_reading(out, entry))).collect();
        format!("{} says {}", party_name(party), values.join(" "))
    };
    let readings = listed(parties.iter().zip(&rivals.readings).map(reading));
    match rivals.subject.instance {
        Some(_) => format!("{readings}, so give each its own instance"),
        None => format!("the sources disagree: {readings}"),
    }
}

/// `heading`, `battery 0 voltage`, `tank 1 (fuel) level`
pub fn measured_name(rivals: &Rivals) -> String {
    let (quantity, label) = (rivals.subject.quantity, &rivals.label);
    let instance = rivals.subject.instance.map(|instance| format!(" {instance}")).unwrap_or_default();
    let label =
        if label.is_empty() || *label == quantity.name { String::new() } else { format!(" ({label})") };
    format!("{}{instance}{label} {}", quantity.name, quantity.aspect).trim_end().to_owned()
}

/// `a, b and c`, or `a, b and 7 more`.
pub fn listed(items: impl Iterator<Item = String>) -> String {
    let mut items: Vec<_> = items.collect();
    if items.len() > MAX_NAMED {
        let more = items.split_off(MAX_NAMED - 1).len();
        items.push(format!("{more} more"));
    }
    match items.split_last() {
        Some((last, rest @ [_, ..])) => format!("{} and {last}", rest.join(", ")),
        _ => items.concat(),
    }
}

/// What follows the length of a silence that came more than once, since that is their sum.
pub fn sum_mark(finding: &Finding) -> &'static str {
    if finding.parties.is_empty() { in_all(finding) } else { "" }
}

fn in_all(finding: &Finding) -> &'static str {
    if matches!(finding.cause, Cause::Silence(_)) && finding.count > 1 { " in all" } else { "" }
}

/// What a finding is about: the bus, some devices, a message or a reading.
pub fn culprit(finding: &Finding) -> Option<String> {
    if finding.scope() == Scope::Bus || finding.frame.is_none() && matches!(finding.cause, Cause::Stale(_)) {
        return Some("the whole bus".to_owned());
    }
    let (frame, who, make) = (finding.frame.as_ref()?, &finding.who, finding.make.as_deref());
    Some(match (&finding.cause, &finding.parties[..]) {
        (Cause::Absent(nodes), _) if nodes.len() > 1 => who.protocol.name().to_owned(),
        (Cause::Conflict(rivals), _) => measured_name(rivals),
        (Cause::Silence(_) | Cause::Unanswered(_), parties @ [_, ..]) => {
            listed(parties.iter().map(party_name))
        }
        (Cause::Silence(silence), _)
            if silence.scope == Scope::Device && (silence.messages > 1 || !silence.has_heartbeat) =>
        {
            name(who, make)
        }
        (Cause::Moved { .. } | Cause::Replaced, _) => name(who, make),
        (Cause::Silence(silence), _) if silence.messages > 1 => {
            format!("{} and others", message_of(frame, who, make))
        }
        _ => message_of(frame, who, make),
    })
}

/// `Garmin GPS 19x (nmea2000 0x1F)`, or just the address, or the user's own name for the device.
pub fn name(who: &Decoded, make: Option<&str>) -> String {
    let address = to_string(|out| write_who(out, who));
    match make.filter(|_| who.alias.is_none()) {
        Some(make) => format!(
            "{} ({address})",
            escape::terminal(&make.split_whitespace().collect::<Vec<_>>().join(" "))
        ),
        None => address,
    }
}

pub fn party_name(party: &Party) -> String {
    name(&party.who, party.make.as_deref())
}

/// A warning of `monitor`, with its time and interface.
pub fn notice(finding: &Finding) -> String {
    let (time, text) = match finding.episodes.last().zip(culprit(finding)).filter(|_| finding.is_return()) {
        Some((episode, culprit)) => (Some(episode.end), format!("{culprit}: back after {}", length(episode))),
        None => (finding.time, describe(finding)),
    };
    let time = time.map(|time| time_text(time.stamp, finding.needs_date) + " ").unwrap_or_default();
    let place =
        if finding.iface.as_str().is_empty() { String::new() } else { format!("{}: ", finding.iface) };
    format!("{time}{place}{text}")
}

/// The time of day, after the date if that is needed and known.
pub fn time_text(time: Timestamp, needs_date: bool) -> String {
    if needs_date && time.has_date() {
        return time.to_local();
    }
    to_string(|out| Clock::new(TimeStyle::Absolute).write(out, time)).trim_start().to_owned()
}

fn length(episode: &Episode) -> String {
    number::spoken(episode.length())
}

/// `22:14:59.910 to 22:15:30.010 (30.1 s)`
pub fn span(finding: &Finding, episode: &Episode) -> String {
    let [start, end] = [episode.start, episode.end].map(|time| time_text(time.stamp, finding.needs_date));
    match episode.is_over {
        false => format!("{start} to the end ({})", length(episode)),
        true if episode.start == episode.end => start,
        true => format!("{start} to {end} ({})", length(episode)),
    }
}

/// The last words before an episode, if their values were kept.
pub fn after(episode: &Episode) -> String {
    let telling = episode.before.as_ref().filter(|words| !words.decoded.entries.is_empty());
    telling.map(|words| format!(", after {}", last_words(words))).unwrap_or_default()
}

/// `emergency: error_code 0x3120, error mains_voltage`
fn last_words(words: &LastWords) -> String {
    let has_fault = words.decoded.entries.iter().any(|entry| entry.tone == Tone::Fault);
    let entries = words
        .decoded
        .entries
        .iter()
        .filter(|entry| is_shown(entry) && (!has_fault || entry.tone == Tone::Fault));
    let values: Vec<_> = entries.map(|entry| to_string(|out| write_entry(out, entry))).collect();
    let message = words.decoded.message.map_or_else(|| words.captured.frame.to_string(), str::to_owned);
    if values.is_empty() { message } else { format!("{message}: {}", values.join(", ")) }
}

/// `mdiu 50 ain0`, or `id 3CE` for a frame that has no name.
pub fn subject(frame: &Frame, who: &Decoded) -> String {
    message_of(frame, who, None)
}

pub fn message_of(frame: &Frame, who: &Decoded, make: Option<&str>) -> String {
    let sender = || name(who, make);
    match (who.protocol, who.message) {
        (protocol, _) if protocol == ProtocolId::ERROR => "error frame".to_owned(),
        (protocol, _) if protocol == ProtocolId::UNKNOWN => format!("id {}", frame.id()),
        (_, Some(message)) if who.is_opaque() => {
            format!("{} {message} on {}", sender(), frame.id())
        }
        (_, Some(_)) => format!("{} {}", sender(), to_string(|out| write_stream(out, who))),
        (_, None) => format!("{} id {}", sender(), frame.id()),
    }
}

pub fn to_json(finding: &Finding) -> Json {
    let mut own = json!({
        "kind": finding.cause.kind().name(),
        "severity": finding.severity().name(),
        "text": finding.cause.to_string(),
        "sentence": describe(finding),
        "make": finding.make,
        "count": finding.count,
        "frame": finding.frame.map(|frame| frame.to_string()),
        "episodes": finding.episodes.iter().map(episode_to_json).collect::<Json>(),
        "episodes_left_out": finding.episodes_left_out,
        "began_earlier": finding.began_earlier.then_some(true),
        "devices": (!finding.parties.is_empty()).then(|| finding.parties.iter().map(party_to_json).collect::<Json>()),
    });
    match &finding.cause {
        Cause::Silence(silence) => {
            let message = |symptom: &Finding| {
                object([
                    json!({ "id": symptom.frame.map(|frame| frame.id().number()) }),
                    who_to_json(&symptom.who),
                ])
            };
            own["scope"] = silence.scope.name().into();
            own["message_count"] = silence.messages.into();
            own["messages"] = finding.symptoms.iter().map(message).collect();
        }
        Cause::Absent(nodes) => own["nodes"] = nodes.iter().copied().collect(),
        Cause::Conflict(rivals) => {
            own["quantity"] = measured_name(rivals).into();
            own["instance"] = rivals.subject.instance.into();
        }
        _ => {}
    }
    let who = if finding.frame.is_some() { who_to_json(&finding.who) } else { Json::Null };
    object([origin_to_json(finding.time.map(|time| time.stamp), &finding.iface), who, own])
}

pub fn party_to_json(party: &Party) -> Json {
    object([who_to_json(&party.who), json!({ "make": party.make })])
}

fn episode_to_json(episode: &Episode) -> Json {
    let words = |words: &LastWords| {
        let (time, frame) = (words.captured.time.and_then(seconds), words.captured.frame.to_string());
        object([
            json!({ "ts": time, "frame": frame, "message": words.decoded.message, "text": last_words(words) }),
        ])
    };
    object([json!({
        "start": seconds(episode.start.stamp),
        "end": seconds(episode.end.stamp).filter(|_| episode.is_over),
        "length": episode.length().as_micros() as f64 / 1e6,
        "before": episode.before.as_deref().map(words),
    })])
}

pub fn seconds(time: Timestamp) -> Option<f64> {
    time.to_string().parse().ok()
}

pub fn origin_to_json(time: Option<Timestamp>, iface: &Iface) -> Json {
    json!({ "ts": time.and_then(seconds), "iface": Some(iface.as_str()).filter(|name| !name.is_empty()) })
}

/// With the keys that a frame's record has for the same things.
pub fn who_to_json(who: &Decoded) -> Json {
    json!({
        "protocol": who.protocol.name(),
        "layer": who.layer,
        "confidence": who.confidence.map(|confidence| confidence.name()),
        "device": who.device,
        "node": who.node,
        "name": who.alias,
        "message": who.message,
    })
}

/// Joins objects, and leaves out the keys that have no value.
pub fn object(parts: impl IntoIterator<Item = Json>) -> Json {
    let members = parts.into_iter().filter_map(|part| match part {
        Json::Object(members) => Some(members),
        _ => None,
    });
    Json::Object(members.flatten().filter(|(_, value)| !value.is_null()).collect())
}

/// Frames a second.
pub fn rate(rate: f64) -> String {
    format!("{rate:.*} Hz", if rate < 9.995 { 2 } else { 1 })
}
