//! The timeline and the plots: their place on the page, and the data that `page.js` draws there.
//!
//! Times are seconds from the start of the run.

use std::time::Duration;

use maud::{Markup, html};
use serde_json::{Value as Json, json};

use super::{Page, inventory, reading};
use crate::can::capture::{Iface, Timestamp};
use crate::engine::curve::{Curve, Stretch};
use crate::engine::health::{Bus, Cause, DeviceKey, Finding};
use crate::engine::plots::{MAX_SERIES, Plot};
use crate::support::escape;
use crate::support::text::counted;
use crate::view::finding;
use crate::view::json::write_document;
use crate::view::text::to_string;

const MAX_LANES: usize = 60;
const MAX_MARKS: usize = 10_000;
/// Of a finding's text, as it shows under the cursor.
const MAX_TIP_LEN: usize = 200;
/// A piece of a curve takes no fewer bytes than this.
const SMALLEST_PIECE: usize = 12;

type LaneKey = (Iface, Option<DeviceKey>);

pub fn section(page: &Page) -> Markup {
    html! {
        @if !page.health.now().is_zero() {
            section #timeline {
                h2 { "Timeline" }
                noscript { p { "The timeline and the plots need JavaScript." } }
                p.hint.dim {
                    "Drag across a chart to zoom, and point at one for its values. "
                    span.keys { "On a chart, " kbd { "←" } " " kbd { "→" } " move the cursor, with " kbd { "Shift" } " from sample to sample, and " kbd { "+" } " " kbd { "−" } " " kbd { "0" } " zoom." }
                }
                div #toolbar {
                    div.controls {
                        button #earlier type="button" aria-label="Earlier" { "◀" }
                        button #later type="button" aria-label="Later" { "▶" }
                        button #closer type="button" aria-label="Zoom in" { "+" }
                        button #wider type="button" aria-label="Zoom out" { "−" }
                        button #whole type="button" { "Whole run" }
                    }
                }
                div #lanes {}
                p.legend { i.heard {} "heard" i.problem {} "problem" i.warning {} "warning" i.note {} "note" }
                p #thinned .dim hidden {
                    i.band {} "The run is too long to keep every sample. A band spans the lowest and the highest value of a "
                    "thinned stretch. For its samples, make a report of that time with " code { "--from" } " and " code { "--to" } "."
                }
                div #plots {}
                @if page.more_plots > 0 {
                    p.dim { "The inventory gives the ranges of " (counted(page.more_plots, "more field")) " that moved. " code { "--field" } " chooses which are plotted." }
                }
                @if page.recorded.series.is_full { p.dim { "Only the first " (MAX_SERIES) " fields were followed." } }
            }
        }
    }
}

/// JSON that cannot end the script element that holds it. The plots are thinned until it fits into `room` bytes.
pub fn data(page: &Page, room: usize) -> String {
    let start = page.coverage.start.unwrap_or_default().stamp;
    let (keys, lanes): (Vec<_>, Vec<_>) = lanes(page).into_iter().unzip();
    let tip = |finding: &&Finding| {
        let text = finding::describe(finding) + finding::sum_mark(finding);
        text.chars().take(MAX_TIP_LEN).collect::<String>()
    };
    let head = to_text(&json!({
        "length": seconds(page.health.now()),
        "origin": origin(start),
        "hasDate": start.has_date(),
        "lanes": lanes,
        "marks": marks(page.findings, &keys),
        "tips": page.findings.iter().map(tip).collect::<Vec<_>>(),
    }));
    let has_buses = page.inventories.len() > 1;
    let mut plots: Vec<_> =
        page.inventories.iter().filter_map(|inventory| load(inventory.bus, has_buses)).collect();
    let mut room = room.saturating_sub(head.len() + plots.iter().map(String::len).sum::<usize>());

    // The shortest go first, and leave the room that they do not need to the others.
    let mut by_size: Vec<_> = page.plots.iter().zip(headings(page)).enumerate().collect();
    by_size.sort_by_key(|(_, (plot, _))| plot.curve.len());
    let mut fields = vec![String::new(); by_size.len()];
    for (done, (place, (plot, heading))) in by_size.into_iter().enumerate() {
        fields[place] = fitted(plot, &heading, room / (fields.len() - done));
        room = room.saturating_sub(fields[place].len());
    }
    plots.extend(fields);
    format!("[{head},[{}]]", plots.join(","))
}

fn to_text(json: &Json) -> String {
    to_string(|out| write_document(out, json)).trim_end().replace('<', "\\u003c")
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

/// One for each bus, and one for each device.
fn lanes(page: &Page) -> Vec<(LaneKey, Json)> {
    let mut lanes = Vec::new();
    for inventory in page.inventories {
        let iface = inventory.bus.iface;
        let heard =
            |device| page.recorded.heard.stretches(iface, device).iter().map(|stretch| stretch.map(seconds));
        let name = if iface.as_str().is_empty() { "bus".to_owned() } else { iface.to_string() };
        lanes.push((
            (iface, None),
            json!({ "name": name, "heard": heard(None).collect::<Vec<_>>(), "isBus": true }),
        ));
        for (device, _) in inventory::listed_devices(inventory, MAX_LANES) {
            let addresses =
                page.health.devices().filter(|other| other.moved_to.unwrap_or(other.key) == device.key);
            let heard: Vec<_> = addresses.flat_map(|other| heard(Some(other.key))).collect();
            lanes.push((
                (iface, Some(device.key)),
                json!({ "name": finding::party_name(&device.party()), "heard": heard }),
            ));
        }
    }
    lanes
}

/// Where there are too many, each finding keeps some from all through the run.
fn marks(findings: &[&Finding], keys: &[LaneKey]) -> Vec<Json> {
    let stride =
        findings.iter().map(|finding| finding.episodes.len()).sum::<usize>().div_ceil(MAX_MARKS).max(1);
    let mut marks = Vec::new();
    for (tip, finding) in findings.iter().enumerate() {
        let is_own = |&lane: &usize| keys[lane].1.is_some_and(|device| finding.concerns(&device));
        let mut lanes: Vec<_> = (0..keys.len()).filter(is_own).collect();
        if lanes.is_empty() {
            lanes.extend(keys.iter().position(|key| *key == (finding.iface, None)));
        }
        let is_silence = matches!(finding.cause, Cause::Silence(_));
        let says_length = is_silence && finding.count == 1;
        marks.extend(finding.episodes.iter().step_by(stride).map(|episode| {
            let [from, to] = [episode.start, episode.end].map(|time| seconds(time.elapsed));
            json!([from, to, lanes, finding.severity().name(), tip, is_silence, says_length])
        }));
    }
    marks
}

fn load(bus: &Bus, with_name: bool) -> Option<String> {
    let (name, unit) = if bus.bitrate.is_some() { ("Bus load", " %") } else { ("Traffic", " frames/s") };
    let source =
        if with_name { format!("on {}, in each second", bus.iface) } else { "in each second".to_owned() };
    let heading = json!({ "name": name, "source": source, "unit": unit, "labels": [], "fromZero": true });
    (!bus.history.is_empty()).then(|| pieces(&heading, &bus.history, &|value| (value * 10.0).round() / 10.0))
}

/// For each plot. `field` is the name that `--field` takes.
fn headings(page: &Page) -> Vec<Json> {
    let fields = page.recorded.series.names();
    let words = |plot: &Plot| (reading::name(plot), reading::source(page, plot.series));
    let all: Vec<_> = page.plots.iter().map(words).collect();
    let heading = |(plot, own): (&Plot, &(String, String))| {
        let field = escape::terminal(&fields[plot.place]);
        let source = if all.iter().filter(|other| *other == own).count() > 1 { &field[..] } else { &own.1 };
        let labels: Vec<_> =
            plot.labels.iter().map(|label| escape::terminal(label).replace('_', " ")).collect();
        json!({ "name": own.0, "source": source, "field": field, "unit": reading::unit(plot.series), "labels": labels })
    };
    page.plots.iter().zip(&all).map(heading).collect()
}

fn fitted(plot: &Plot, heading: &Json, room: usize) -> String {
    let (mut curve, round) = (plot.curve.clone(), reading::rounding(plot));
    let mut count = room / SMALLEST_PIECE;
    loop {
        curve.thin(count);
        let text = pieces(heading, &curve, &round);
        if text.len() <= room || count == 0 {
            return text;
        }
        count = count.min(curve.len()) * 7 / 8;
    }
}

/// For each piece, `steps` has the µs since the one before, `values` a value or a range, and `kinds` a letter.
/// A tree of JSON values would take ten times the memory of this text.
fn pieces(heading: &Json, curve: &Curve, round: &dyn Fn(f64) -> f64) -> String {
    let (mut steps, mut values, mut kinds, mut before) = (String::new(), String::new(), String::new(), 0);
    for piece in curve.pieces() {
        let micros = piece.from / 1000;
        steps += &format!("{},", micros - std::mem::replace(&mut before, micros));
        let [one, other] = [piece.lowest, piece.highest].map(round);
        values += &if one == other && piece.stretch != Stretch::Patchy {
            format!("{one},")
        } else {
            format!("[{},{}],", one.min(other), one.max(other))
        };
        kinds.push(match piece.stretch {
            Stretch::Sampled => 's',
            Stretch::Held => 'h',
            Stretch::Gap => 'g',
            Stretch::Patchy => 'p',
        });
    }
    let [steps, values] = [&steps, &values].map(|list| list.trim_end_matches(','));
    format!(r#"[{},{{"steps":[{steps}],"values":[{values}],"kinds":"{kinds}"}}]"#, to_text(heading))
}
