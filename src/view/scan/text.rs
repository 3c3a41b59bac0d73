//! The inventory of `scan`, for a person: what is wrong first, then who is there.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::fmt::Display;
use std::time::Duration;

use super::findings;
use crate::can::controller::Controller;
use crate::engine::coverage::Coverage;
use crate::engine::health::{Bus, Device, Inventory, MessageTotal};
use crate::model::Entry;
use crate::model::table::{Flow, Purpose};
use crate::support::text::counted;
use crate::support::{escape, number};
use crate::view::finding::{self, rate};
use crate::view::palette::{Ink, Palette};
use crate::view::text::{to_string, write_entry, write_message, write_payload, write_who};
use crate::view::{align, coverage};

/// How many lines a list gets.
#[derive(Clone, Copy)]
struct Room {
    findings: usize,
    episodes: usize,
    /// For a device's requests, replies and the like, and for the messages of no device.
    routine: usize,
    unknown: usize,
    /// For the devices with their messages.
    devices: usize,
}

/// Of a line of message names.
const NAMES_WIDTH: usize = 110;
const FOLDED: Room = Room { findings: 12, episodes: 3, routine: 3, unknown: 100, devices: 115 };
const ALL: Room = Room {
    findings: usize::MAX,
    episodes: usize::MAX,
    routine: usize::MAX,
    unknown: usize::MAX,
    devices: usize::MAX,
};

pub fn text(
    inventories: &[Inventory],
    coverage: &Coverage,
    duration: Duration,
    all: bool,
    palette: &Palette,
) -> String {
    let room = if all { ALL } else { FOLDED };
    // They hold for all interfaces, and stand once beside the first one's findings.
    let mut limits = coverage::limits(coverage);
    let page = |inventory| page(inventory, std::mem::take(&mut limits), duration, room, palette);
    inventories.iter().map(page).collect::<Vec<_>>().join("\n")
}

fn page(
    inventory: &Inventory,
    limits: Vec<String>,
    duration: Duration,
    room: Room,
    palette: &Palette,
) -> String {
    let protocols = inventory.protocols.iter().map(|presence| {
        let (name, confidence) = (presence.protocol.name(), presence.confidence.name());
        let layers = (!presence.layers.is_empty()).then(|| {
            format!("; it carries {}", finding::listed(presence.layers.iter().map(|layer| layer.to_string())))
        });
        [
            name.to_owned(),
            confidence.to_owned(),
            counted(presence.frames, "frame"),
            presence.evidence.to_owned() + &layers.unwrap_or_default(),
        ]
    });
    let sources = inventory.sources.iter().map(|(rivals, parties)| {
        [finding::measured_name(rivals), finding::listed(parties.iter().map(finding::party_name))]
    });
    let others = other_lines(&inventory.others, room, palette);
    let shown = &inventory.unknown[..inventory.unknown.len().min(room.unknown)];
    let mut unknown = stream_lines(shown.iter(), palette, |stream| {
        to_string(|out| write_payload(out, &stream.row.captured.frame))
    });
    unknown.extend(rest(inventory.unknown.len(), room.unknown));
    let faults = inventory.devices.iter().flat_map(|(device, _)| {
        device.fault_reports().map(move |faults| {
            let words = finding::fault_words(faults.iter().map(|fault| &fault.entry), device.key.protocol);
            let instance = faults[0].instance.map(|instance| format!(" {instance}")).unwrap_or_default();
            let name = finding::name(&device.who, device.make().as_deref());
            format!(
                "{name} {}{instance}: {}",
                faults[0].message,
                palette.painted(Ink::Fault, escape::terminal(&words))
            )
        })
    });

    let mut page = summary(inventory.bus, duration, palette);
    for (title, lines) in [
        ("Findings".to_owned(), findings::lines(&inventory.findings, room.findings, room.episodes, palette)),
        ("Not seen".to_owned(), limits),
        ("Active faults".to_owned(), faults.collect()),
        ("Sources that agree".to_owned(), align(sources.collect())),
        ("Protocols".to_owned(), align(protocols.collect())),
        (with_columns("Devices", 4), device_lines(inventory, room, palette)),
        (with_columns("Other messages", 2), others),
        (with_columns("Unknown ids", 2), unknown),
    ] {
        if !lines.is_empty() {
            page += &format!("\n{}\n", palette.painted(Ink::Bold, title));
            page.extend(lines.iter().map(|line| format!("  {line}\n")));
        }
    }
    page
}

pub fn traffic(bus: &Bus, duration: Duration) -> String {
    let mut traffic = counted(bus.frames, "frame");
    if let Some(mean) = bus.mean_rate(duration) {
        traffic += &format!(" in {}, {}", number::spoken(duration), rate(mean));
        traffic += &match bus.mean_load(duration).zip(bus.bitrate) {
            Some((load, bitrate)) => {
                let limit = if bus.overstates_load { "at most " } else { "" };
                let peak = bus
                    .peak_load()
                    .map(|peak| format!(" (peak {:.1} %)", peak.max(load)))
                    .unwrap_or_default();
                format!(", load {limit}{load:.1} %{peak} at {} kbit/s", f64::from(bitrate) / 1000.0)
            }
            None => ", load unknown without --bitrate".to_owned(),
        };
    }
    traffic
}

pub fn errors(bus: &Bus) -> String {
    let mut errors = counted(bus.error_frames, "error frame");
    let causes: Vec<_> = bus.errors.iter().map(|(cause, count)| format!("{cause} {count}")).collect();
    errors.extend((!causes.is_empty()).then(|| format!(" ({})", causes.join(", "))));
    errors.extend(bus.controller.map(|state| format!(", controller {}", state.name())));
    errors.extend(
        bus.error_counters.map(|(transmit, receive)| {
            format!(", counters at {transmit} on transmit and {receive} on receive")
        }),
    );
    let (bound, lost) = bus.lost_at_least().map_or(("", bus.lost), |lost| ("at least ", lost));
    errors + &format!(", {bound}{} lost", counted(lost, "frame"))
}

fn summary(bus: &Bus, duration: Duration, palette: &Palette) -> String {
    let (traffic, mut errors) = (traffic(bus, duration), errors(bus));
    if bus.error_frames > 0 || bus.lost > 0 || bus.controller.is_some_and(|state| state != Controller::Active)
    {
        errors = palette.painted(Ink::Fault, errors);
    }
    let name = if bus.iface.as_str().is_empty() {
        String::new()
    } else {
        palette.painted(Ink::Bold, bus.iface) + ": "
    };
    format!("{name}{traffic}\n{errors}\n")
}

fn who(device: &Device) -> String {
    to_string(|out| write_who(out, &device.who))
}

fn entry(entry: &Entry) -> String {
    to_string(|out| write_entry(out, entry))
}

/// Where there is too little room for a table of each device's messages, the longest tables give way to their names.
fn device_lines(inventory: &Inventory, room: Room, palette: &Palette) -> Vec<String> {
    let is_listed = |stream: &&MessageTotal| {
        room.devices == usize::MAX || stream.row.decoded.purpose != Purpose::Fragment
    };
    let messages: Vec<Vec<_>> =
        inventory.devices.iter().map(|(_, streams)| streams.iter().filter(is_listed).collect()).collect();
    let table = |streams: &Vec<_>| folded_lines(streams.clone(), room, palette, message_name);
    let mut tables: Vec<_> = messages.iter().map(table).collect();
    for name_lines in [4, 2, 1] {
        let mut longest_first: Vec<_> =
            (0..tables.len()).filter(|&place| tables[place].len() > name_lines).collect();
        longest_first.sort_by_key(|&place| Reverse(tables[place].len()));
        for place in longest_first {
            if tables.iter().map(|table| 1 + table.len()).sum::<usize>() > room.devices {
                tables[place] = wrapped_names(&messages[place], name_lines);
            }
        }
    }
    let lines = inventory.devices.iter().zip(tables).flat_map(|((device, _), table)| {
        [device_line(device, palette)].into_iter().chain(table.into_iter().map(|line| format!("  {line}")))
    });
    lines.collect()
}

fn message_name(stream: &MessageTotal) -> String {
    let name = to_string(|out| write_message(out, &stream.row.decoded));
    if stream.row.is_from_device() { name } else { format!("{name} (to it)") }
}

/// The busiest come first, and those that are not decoded are counted.
fn wrapped_names(streams: &[&MessageTotal], room: usize) -> Vec<String> {
    let (opaque, mut named): (Vec<&MessageTotal>, Vec<_>) =
        streams.iter().partition(|stream| stream.row.decoded.is_opaque());
    named.sort_by_key(|stream| Reverse(stream.frames));
    let mut names: Vec<_> = named
        .iter()
        .map(|stream| message_name(stream) + if stream.is_stale { " (stale)" } else { "" })
        .collect();
    names.extend((!opaque.is_empty()).then(|| format!("{} not decoded", opaque.len())));
    let mut lines: Vec<String> = Vec::new();
    for (place, name) in names.iter().enumerate() {
        let is_last_line = lines.len() == room;
        match lines.last_mut() {
            Some(line) if line.len() + name.len() < NAMES_WIDTH => *line += &format!(", {name}"),
            Some(line) if is_last_line => {
                *line += &format!(", and {} more, which --all lists", names.len() - place);
                break;
            }
            _ => lines.push(name.clone()),
        }
    }
    lines
}

fn device_line(device: &Device, palette: &Palette) -> String {
    let name = palette.painted(Ink::Protocol(device.key.protocol), who(device));
    let identity = device.identity.iter().filter(|entry| crate::view::text::is_shown(entry)).map(entry);
    [name]
        .into_iter()
        .chain(device.state_name().map(str::to_owned))
        .chain(identity)
        .collect::<Vec<_>>()
        .join("  ")
}

/// A title, and the names of the columns of `stream_lines` at this indentation.
fn with_columns(title: &str, indent: usize) -> String {
    format!("{title:width$} {:>7} {:>10} {:>10}", "frames", "rate", "jitter", width = indent + 42)
}

/// A command that goes to many nodes in turn on one id, as in a master's search, gets one line.
fn other_lines(streams: &[MessageTotal], room: Room, palette: &Palette) -> Vec<String> {
    let mut commands: BTreeMap<_, Vec<&MessageTotal>> = BTreeMap::new();
    let name = |stream: &MessageTotal| (stream.row.key.id, stream.row.key.message.unwrap_or_default());
    for stream in streams.iter().filter(|stream| stream.row.decoded.flow == Flow::Command) {
        commands.entry(name(stream)).or_default().push(stream);
    }
    commands.retain(|_, sweep| sweep.len() > room.routine);
    let single = streams.iter().filter(|stream| !commands.contains_key(&name(stream))).collect();
    let mut lines = folded_lines(single, room, palette, |stream| {
        finding::subject(&stream.row.captured.frame, &stream.row.decoded)
    });
    for ((id, message), sweep) in commands {
        lines.push(folded_line(id, &format!("{message} to {} nodes", sweep.len()), &sweep));
    }
    lines
}

/// A line for each message, but one for all the requests and replies if those are many.
fn folded_lines(
    streams: Vec<&MessageTotal>,
    room: Room,
    palette: &Palette,
    name: impl Fn(&MessageTotal) -> String,
) -> Vec<String> {
    let (routine, others): (Vec<_>, Vec<_>) = streams
        .iter()
        .copied()
        .partition(|stream| matches!(stream.row.decoded.flow, Flow::Request | Flow::Reply));
    if routine.len() <= room.routine {
        return stream_lines(streams.into_iter(), palette, name);
    }
    let mut lines = stream_lines(others.into_iter(), palette, name);
    lines.push(folded_line("", &format!("{} requests and replies", routine.len()), &routine));
    lines
}

fn folded_line(id: impl Display, name: &str, streams: &[&MessageTotal]) -> String {
    let frames: u64 = streams.iter().map(|stream| stream.frames).sum();
    format!("{id:>8}  {name:32} {frames:>7}  --all lists them")
}

fn stream_lines<'a>(
    streams: impl Iterator<Item = &'a MessageTotal<'a>>,
    palette: &Palette,
    name: impl Fn(&MessageTotal) -> String,
) -> Vec<String> {
    let line = |stream: &MessageTotal| {
        let jitter = stream
            .jitter
            .filter(|jitter| jitter.as_secs() < 10)
            .map(|jitter| format!("±{:.1} ms", jitter.as_secs_f64() * 1000.0));
        let stale = if stream.is_stale { palette.painted(Ink::Warning, "stale") } else { String::new() };
        let (id, rate) = (stream.row.key.id, stream.rate.map(rate).unwrap_or_default());
        let line = format!(
            "{id:>8}  {} {:>7} {rate:>10} {:>10}  {stale}",
            crate::view::pad(&name(stream), 32),
            stream.frames,
            jitter.unwrap_or_default()
        );
        line.trim_end().to_owned()
    };
    streams.map(line).collect()
}

pub(super) fn rest(all: usize, shown: usize) -> Option<String> {
    (all > shown).then(|| format!("and {} more, which --all lists", all - shown))
}
