//! Who was on the bus, at the foot of the page.

use std::collections::HashSet;

use maud::{Markup, html};

use super::{Page, reading};
use crate::engine::health::{Device, DeviceKey, Inventory, MessageTotal};
use crate::engine::plots::Plot;
use crate::model::{Learned, ProtocolId};
use crate::support::escape;
use crate::support::text::counted;
use crate::view::finding::{self, rate};
use crate::view::scan;
use crate::view::text::{is_shown, to_string, write_entry, write_message, write_payload};

/// For one table, and for the devices of one bus.
const MAX_ROWS: usize = 100;
/// For the messages of all devices together, and for what a protocol has learned.
const MAX_ALL_ROWS: usize = 2000;

pub fn section(page: &Page) -> Markup {
    html! {
        section {
            h2 { "Inventory" }
            @for inventory in page.inventories { (bus(page, inventory)) }
        }
    }
}

/// In their order: all that have a finding, and others up to `room`.
pub fn listed_devices<'a>(
    inventory: &'a Inventory<'a>,
    room: usize,
) -> Vec<&'a (&'a Device, Vec<MessageTotal<'a>>)> {
    let has_finding =
        |device: &Device| inventory.findings.iter().any(|finding| finding.concerns(&device.key));
    let (mut listed, others): (Vec<_>, Vec<_>) =
        inventory.devices.iter().partition(|(device, _)| has_finding(device));
    listed.extend(others.into_iter().take(room.saturating_sub(listed.len())));
    listed.sort_by_key(|(device, _)| device.key);
    listed
}

/// The layer that makes up most of its frames, as in `nmea2000`, or else the protocol itself.
fn standard(inventory: &Inventory, protocol: ProtocolId, frames: u64) -> &'static str {
    let frames_of = |layer: &str| -> u64 {
        let own = inventory.streams().filter(|stream| stream.row.decoded.layer == Some(layer));
        own.map(|stream| stream.frames).sum()
    };
    let mut layers = protocol.layers.iter().map(|layer| layer.name());
    layers.find(|layer| frames_of(layer) * 2 > frames).unwrap_or(protocol.name())
}

fn bus(page: &Page, inventory: &Inventory) -> Markup {
    let Inventory { bus, protocols, devices, others, unknown, .. } = inventory;
    let subject = |stream: &MessageTotal| finding::subject(&stream.row.captured.frame, &stream.row.decoded);
    let payload = |stream: &MessageTotal| to_string(|out| write_payload(out, &stream.row.captured.frame));
    let listed = listed_devices(inventory, MAX_ROWS);
    let room = (MAX_ALL_ROWS / listed.len().max(1)).clamp(1, MAX_ROWS);
    let readings_of = |key: Option<DeviceKey>| {
        let sender = |plot: &Plot| {
            let device =
                DeviceKey::on(plot.series.iface, &plot.series.who).and_then(|key| page.health.device(&key));
            device.map(|device| device.moved_to.unwrap_or(device.key))
        };
        readings(
            page.recorded
                .all()
                .filter(|plot| plot.series.iface == bus.iface && sender(plot) == key)
                .collect(),
        )
    };
    html! {
        @if !bus.iface.as_str().is_empty() { h3 { (bus.iface) } }
        p { (scan::traffic(bus, page.health.now())) "; " (scan::errors(bus)) "." }
        @for presence in protocols {
            p { strong { (standard(inventory, presence.protocol, presence.frames)) } " (" (presence.confidence.name()) "): " (presence.evidence) "." }
        }
        div.devices {
            @for (device, streams) in &listed { (self::device(device, streams, room, readings_of(Some(device.key)))) }
            @if devices.len() > listed.len() { p.dim { "and " (counted(devices.len() - listed.len(), "more device")) " without findings" } }
            @if !others.is_empty() {
                details { summary { strong { "Other messages" } span.dim { (counted(others.len(), "message")) } } (readings_of(None)) (table(others, MAX_ROWS, "Message", &subject)) }
            }
            @if !unknown.is_empty() {
                details { summary { strong { "Not decoded" } span.dim { (counted(unknown.len(), "id")) } } (table(unknown, MAX_ROWS, "Last payload", &payload)) }
            }
            @for list in page.classifier.learned(&bus.iface) { (learned(list, inventory)) }
        }
    }
}

/// The steady ones first, and then the ranges of those that moved.
fn readings(mut plots: Vec<Plot>) -> Markup {
    let is_idle_flag = |plot: &Plot| plot.labels.first() == Some(&"false") && plot.curve.range() == [0.0; 2];
    plots.retain(|plot| plot.is_reading() && !is_idle_flag(plot));
    let cells = |plot: &Plot| {
        [reading::name(plot), reading::values(plot), to_string(|out| write_message(out, &plot.series.who))]
    };
    let mut rows: Vec<_> = plots.iter().map(|plot| (plot.is_steady(), cells(plot))).collect();
    // One message may go to several receivers with the same values.
    let mut seen = HashSet::new();
    rows.retain(|(_, cells)| seen.insert(cells.clone()));
    let (steady, moving): (Vec<_>, Vec<_>) = rows.into_iter().partition(|(is_steady, _)| *is_steady);
    html! {
        @for (titles, rows) in [(["Steady reading", "Value"], steady), (["Moving reading", "Range"], moving)] {
            @if !rows.is_empty() {
                table.readings {
                    tr { th { (titles[0]) } th { (titles[1]) } th { "Message" } }
                    @for (_, [name, values, message]) in rows {
                        tr { td { (name) } td { (values) } td.dim { (message) } }
                    }
                }
            }
        }
    }
}

/// Without the nodes that the filters hide.
fn learned(mut list: Learned, inventory: &Inventory) -> Markup {
    list.rows.retain(|(node, _)| inventory.streams().any(|stream| stream.row.decoded.node == Some(*node)));
    html! {
        @if !list.rows.is_empty() {
            details {
                summary { strong { (list.title) } span.dim { (list.rows.len()) } }
                table {
                    tr { th { "Node" } @for column in list.columns { th { (column) } } }
                    @for (node, cells) in list.rows.iter().take(MAX_ALL_ROWS) {
                        tr { td { (node) } @for cell in cells { td { (escape::terminal(cell)) } } }
                    }
                }
                @if list.rows.len() > MAX_ALL_ROWS { p.dim { "and " (list.rows.len() - MAX_ALL_ROWS) " more" } }
            }
        }
    }
}

fn device(device: &Device, streams: &[MessageTotal], room: usize, readings: Markup) -> Markup {
    let entry = |entry| to_string(|out| write_entry(out, entry));
    let identity: Vec<_> = device.identity.iter().filter(|entry| is_shown(entry)).map(entry).collect();
    let name = |stream: &MessageTotal| {
        to_string(|out| write_message(out, &stream.row.decoded))
            + if stream.row.is_from_device() { "" } else { " (to it)" }
    };
    html! {
        details {
            summary {
                strong { (finding::party_name(&device.party())) }
                @if let Some(state) = device.state_name() { span { (state) } }
                @if !device.faults.is_empty() { span.badge.problem { "active fault" } }
                span.dim { (counted(streams.len(), "message")) ", " (counted(device.frames, "frame")) }
                @if !identity.is_empty() { span.identity { (identity.join(" · ")) } }
            }
            @for fault in &device.faults { p.fault { (fault.message) ": " (entry(&fault.entry)) } }
            (readings)
            (table(streams, room, "Message", &name))
        }
    }
}

fn table(
    streams: &[MessageTotal],
    room: usize,
    title: &str,
    name: &dyn Fn(&MessageTotal) -> String,
) -> Markup {
    html! {
        table {
            tr { th { "Id" } th { (title) } th.number { "Frames" } th.number { "Rate" } }
            @for stream in streams.iter().take(room) {
                tr {
                    td.id { (stream.row.key.id) }
                    td { (name(stream)) @if stream.is_stale { " " span.badge.warning { "stale" } } }
                    td.number { (stream.frames) }
                    td.number { (stream.rate.map(rate).unwrap_or_default()) }
                }
            }
        }
        @if streams.len() > room { p.dim { "and " (streams.len() - room) " more" } }
    }
}
