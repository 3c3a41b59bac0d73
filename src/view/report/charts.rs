//! The timeline and the plots: their place on the page, and the data that `page.js` draws there.
//!
//! Times are seconds from the start of the run.

use std::time::Duration;

use maud::{Markup, html};
use serde_json::{Value as Json, json};

use super::Page;
use super::verdict::findings;
use crate::can::capture::{Iface, Timestamp};
use crate::engine::curve::Curve;
use crate::engine::health::{Bus, Cause, DeviceKey};
use crate::engine::plots::Plot;
use crate::model::{Entry, Value};
use crate::support::escape;
use crate::view::finding::{self, counted};
use crate::view::json::write_document;
use crate::view::text::{to_string, write_unit, write_who};

const MAX_LANES: usize = 60;
const MAX_MARKS: usize = 10_000;
/// Of a finding's text, as it shows under the cursor.
const MAX_TIP_LEN: usize = 160;

pub fn section(page: &Page) -> Markup {
    html! {
        @if !page.health.now().is_zero() {
            section #timeline {
                h2 { "Timeline" }
                noscript { p { "The timeline and the plots need JavaScript." } }
                div #toolbar {
                    div.controls {
                        span.dim { "Drag across a chart to zoom. Point at one for its values." }
                        button #earlier type="button" aria-label="Earlier" { "◀" }
                        button #later type="button" aria-label="Later" { "▶" }
                        button #closer type="button" aria-label="Zoom in" { "+" }
                        button #wider type="button" aria-label="Zoom out" { "−" }
                        button #whole type="button" { "Whole run" }
                    }
                }
                div #lanes {}
                p.legend { i.heard {} "heard" i.problem {} "problem" i.warning {} "warning" }
                div #plots {}
                @if page.more_plots > 0 {
                    p.dim { "Not plotted: " (counted(page.more_plots, "more field")) ". " code { "--field" } " chooses which are." }
                }
            }
        }
    }
}

/// JSON that cannot end the script element that holds it.
pub fn data(page: &Page) -> String {
    let start = page.coverage.start.unwrap_or_default().stamp;
    let (keys, lanes): (Vec<_>, Vec<_>) = lanes(page).into_iter().unzip();
    let (mut marks, mut tips) = (Vec::new(), Vec::new());
    for finding in findings(page) {
        let lane = |device| keys.iter().position(|key| *key == (finding.iface, device));
        let (lane, weight) = (lane(finding.device()).or_else(|| lane(None)), finding.severity().name());
        let is_silence = matches!(finding.cause, Cause::Silence(_));
        marks.extend(finding.episodes.iter().map(|episode| {
            let [from, to] = [episode.start, episode.end].map(|time| seconds(time.elapsed));
            json!([from, to, lane, weight, tips.len(), is_silence])
        }));
        tips.push(finding::describe(finding).chars().take(MAX_TIP_LEN).collect::<String>());
    }
    marks.truncate(MAX_MARKS);
    let has_buses = page.inventories.len() > 1;
    let loads = page.inventories.iter().filter_map(|inventory| load(inventory.bus, has_buses));
    let document = json!({
        "length": seconds(page.health.now()),
        "origin": origin(start),
        "hasDate": start.has_date(),
        "lanes": lanes,
        "marks": marks,
        "tips": tips,
        "plots": loads.chain(page.plots.iter().map(plot)).collect::<Vec<_>>(),
    });
    to_string(|out| write_document(out, &document)).replace('<', "\\u003c")
}

/// The start as the seconds that a clock in UTC would read for its local time, so that every reader of the
/// page sees the same times as its findings have.
fn origin(start: Timestamp) -> f64 {
    start.0 as f64 / 1e9 + f64::from(utc_offset(start))
}

/// In seconds.
pub fn utc_offset(time: Timestamp) -> i32 {
    let instant = jiff::Timestamp::from_nanosecond(time.0.into()).ok().filter(|_| time.has_date());
    instant.map_or(0, |instant| jiff::tz::TimeZone::system().to_offset(instant).seconds())
}

fn seconds(time: Duration) -> f64 {
    time.as_micros() as f64 / 1e6
}

/// One for each bus, and one for each device. Those with findings get the room first.
fn lanes(page: &Page) -> Vec<((Iface, Option<DeviceKey>), Json)> {
    let mut lanes = Vec::new();
    for inventory in page.inventories {
        let iface = inventory.bus.iface;
        let name = if iface.as_str().is_empty() { "bus".to_owned() } else { iface.to_string() };
        lanes.push((
            (iface, None),
            json!({ "name": name, "from": 0, "to": seconds(page.health.now()), "isBus": true }),
        ));
        let mut devices: Vec<_> = inventory.devices.iter().map(|(device, _)| device).collect();
        devices.sort_by_cached_key(|device| {
            inventory.findings.iter().all(|finding| finding.device() != Some(device.key))
        });
        devices.truncate(MAX_LANES);
        devices.sort_by_key(|device| device.key);
        for device in devices {
            let Some((first, last)) = device.first_heard.zip(device.last_heard) else { continue };
            let [from, to] = [first, last].map(|time| seconds(time.elapsed));
            let name = to_string(|out| write_who(out, &device.who));
            lanes.push(((iface, Some(device.key)), json!({ "name": name, "from": from, "to": to })));
        }
    }
    lanes
}

fn load(bus: &Bus, with_name: bool) -> Option<Json> {
    let (name, unit) = if bus.bitrate.is_some() { ("Bus load", " %") } else { ("Traffic", " frames/s") };
    let name = if with_name { format!("{name} on {}", bus.iface) } else { name.to_owned() };
    let mut plot = curve(&bus.history, |value| (value * 10.0).round() / 10.0);
    // A silent bus has a load too: none.
    plot["breaks"] = json!([]);
    (plot["name"], plot["unit"], plot["fromZero"]) = (name.into(), unit.into(), true.into());
    (!bus.history.is_empty()).then_some(plot)
}

fn plot(plot: &Plot) -> Json {
    let first = &plot.series.first;
    let is_single = matches!(first.value, Value::Single(_));
    let read = |wire: f64| {
        let value = if is_single { Value::Single(wire as f32) } else { Value::Double(wire) };
        let entry = Entry { value, ..first.clone() };
        entry.reading().0.as_f64().filter(|_| plot.labels.is_empty()).unwrap_or(wire)
    };
    let mut json = curve(&plot.curve, read);
    json["name"] = escape::terminal(&plot.name).into();
    json["unit"] = to_string(|out| write_unit(out, first.reading().1)).into();
    json["labels"] = plot.labels.iter().map(|label| escape::terminal(label)).collect();
    json
}

/// `breaks` has the places of the points after which the line is broken.
fn curve(curve: &Curve, read: impl Fn(f64) -> f64) -> Json {
    let points = curve.points();
    let breaks =
        curve.gaps().map(|time| points.partition_point(|point| point.time <= time).saturating_sub(1));
    json!({
        "times": points.iter().map(|point| seconds(Duration::from_nanos(point.time))).collect::<Vec<_>>(),
        "values": points.iter().map(|point| read(point.value)).collect::<Vec<_>>(),
        "breaks": breaks.collect::<Vec<_>>(),
    })
}
