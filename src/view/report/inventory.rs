//! Who was on the bus, at the foot of the page.

use maud::{Markup, html};

use super::Page;
use crate::engine::health::{Device, Inventory, MessageTotal};
use crate::view::finding::{self, counted, rate};
use crate::view::scan;
use crate::view::text::{is_shown, to_string, write_entry, write_message, write_payload, write_who};

/// For one table, and for the devices of one bus.
const MAX_ROWS: usize = 100;

pub fn section(page: &Page) -> Markup {
    html! {
        section {
            h2 { "Inventory" }
            @for inventory in page.inventories { (bus(page, inventory)) }
        }
    }
}

fn bus(page: &Page, inventory: &Inventory) -> Markup {
    let Inventory { bus, protocols, devices, others, unknown, .. } = inventory;
    let subject = |stream: &MessageTotal| finding::subject(&stream.row.captured.frame, &stream.row.decoded);
    let payload = |stream: &MessageTotal| to_string(|out| write_payload(out, &stream.row.captured.frame));
    html! {
        @if !bus.iface.as_str().is_empty() { h3 { (bus.iface) } }
        p { (scan::traffic(bus, page.health.now())) "; " (scan::errors(bus)) "." }
        @for presence in protocols {
            p { strong { (presence.protocol.name()) } " (" (presence.confidence.name()) "): " (presence.evidence) "." }
        }
        div.devices {
            @for (device, streams) in devices.iter().take(MAX_ROWS) { (self::device(device, streams)) }
            @if devices.len() > MAX_ROWS { p.dim { "and " (counted(devices.len() - MAX_ROWS, "more device")) } }
            @if !others.is_empty() {
                details { summary { strong { "Other messages" } span.dim { (counted(others.len(), "message")) } } (table(others, "Message", &subject)) }
            }
            @if !unknown.is_empty() {
                details { summary { strong { "Not decoded" } span.dim { (counted(unknown.len(), "id")) } } (table(unknown, "Last payload", &payload)) }
            }
        }
    }
}

fn device(device: &Device, streams: &[MessageTotal]) -> Markup {
    let entry = |entry| to_string(|out| write_entry(out, entry));
    let identity: Vec<_> = device.identity.iter().filter(|entry| is_shown(entry)).map(entry).collect();
    let name = |stream: &MessageTotal| {
        to_string(|out| write_message(out, &stream.row.decoded))
            + if stream.row.is_from_device() { "" } else { " (to it)" }
    };
    html! {
        details {
            summary {
                strong { (to_string(|out| write_who(out, &device.who))) }
                @if let Some(state) = device.state_name() { span { (state) } }
                @if !device.faults.is_empty() { span.badge.problem { "active fault" } }
                span.dim { (counted(streams.len(), "message")) ", " (counted(device.frames, "frame")) }
                @if !identity.is_empty() { span.identity { (identity.join(" · ")) } }
            }
            @for fault in &device.faults { p.fault { (fault.message) ": " (entry(&fault.entry)) } }
            (table(streams, "Message", &name))
        }
    }
}

fn table(streams: &[MessageTotal], title: &str, name: &dyn Fn(&MessageTotal) -> String) -> Markup {
    html! {
        table {
            tr { th { "Id" } th { (title) } th.number { "Frames" } th.number { "Rate" } }
            @for stream in streams.iter().take(MAX_ROWS) {
                tr {
                    td.id { (stream.row.key.id) }
                    td { (name(stream)) @if stream.is_stale { " " span.badge.warning { "stale" } } }
                    td.number { (stream.frames) }
                    td.number { (stream.rate.map(rate).unwrap_or_default()) }
                }
            }
        }
        @if streams.len() > MAX_ROWS { p.dim { "and " (streams.len() - MAX_ROWS) " more" } }
    }
}
