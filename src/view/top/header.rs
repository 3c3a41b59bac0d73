//! The top of the screen: the source and its state, then a line for each interface.

use std::time::Duration;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::feed::Progress;
use super::model::Model;
use super::style::{self, BOLD, DIM, FAULT, GOOD, PLAIN, REVERSED, WARNING};
use crate::can::controller::Controller;
use crate::engine::health::Bus;
use crate::support::escape;
use crate::support::text::counted;

const MAX_BUS_LINES: usize = 4;
/// From this load on, frames of low priority wait noticeably.
const HIGH_LOAD: f64 = 70.0;

pub struct Status<'a> {
    pub source: &'a str,
    pub progress: Progress,
    pub is_paused: bool,
}

pub fn height(model: &Model) -> u16 {
    1 + model.health.buses().len().clamp(1, MAX_BUS_LINES) as u16
}

pub fn draw(buffer: &mut Buffer, area: Rect, model: &Model, status: &Status) {
    draw_title(buffer, area, model, status);
    let mut buses: Vec<_> = model.health.buses().iter().collect();
    // Where not all have a line, those in trouble do.
    let is_crowded = buses.len() > MAX_BUS_LINES;
    buses.sort_by_key(|bus| (is_crowded && bus.is_up && bus.lost == 0 && bus.error_frames == 0, bus.iface));
    buses.truncate(MAX_BUS_LINES);
    let name_width = buses.iter().map(|bus| bus.iface.to_string().len()).max().unwrap_or(0).min(15);
    for (index, bus) in buses.iter().enumerate() {
        let line = bus_line(bus, model.health.now(), name_width, area.width);
        style::put(buffer, area, 1 + index, &line);
    }
}

fn draw_title(buffer: &mut Buffer, area: Rect, model: &Model, status: &Status) {
    let mut right = Line::default();
    let faults: usize = model.health.devices().map(|device| device.fault_reports().count()).sum();
    let stale = model.health.rows().filter(|row| row.is_stale).count();
    let unlisted = model.health.buses().len().saturating_sub(MAX_BUS_LINES);
    let counts = [
        (unlisted, counted(unlisted, "more interface"), DIM),
        (model.health.devices().count(), counted(model.health.devices().count(), "device"), PLAIN),
        (faults, counted(faults, "fault"), FAULT),
        (stale, format!("{stale} stale"), WARNING),
    ];
    for (_, text, style) in counts.into_iter().filter(|(count, ..)| *count > 0) {
        right.extend([Span::styled(text, style), Span::raw("  ")]);
    }
    right.extend(model.time().map(|time| Span::styled(style::time(time) + "  ", DIM)));
    let state = match status.progress {
        _ if status.is_paused => Span::styled(" PAUSED ", WARNING.patch(REVERSED).patch(BOLD)),
        Progress::Ended => Span::styled(" ENDED ", REVERSED.patch(BOLD)),
        Progress::Seeking => Span::styled("seeking", WARNING),
        Progress::Live => Span::styled("live", GOOD),
        Progress::Playing { speed: 1.0 } => Span::styled("playing", GOOD),
        Progress::Playing { speed } => Span::styled(format!("playing ×{speed}"), GOOD),
    };
    let name = Span::styled(" canscope ", BOLD);
    let room =
        |right: &Line| usize::from(area.width).checked_sub(name.width() + right.width() + state.width() + 4);
    if room(&right).is_none() {
        right = Line::default();
    }
    let source = style::fit(&escape::terminal(status.source), room(&right).unwrap_or(0));
    right.extend([state, Span::raw(" ")]);
    style::put_ends(buffer, area, &Line::from(vec![name, Span::raw(" "), Span::raw(source)]), &right);
}

fn bus_line(bus: &Bus, now: Duration, name_width: usize, width: u16) -> Line<'static> {
    let mut line = Line::from(" ");
    if name_width > 0 {
        line.push_span(style::fit(&bus.iface.to_string(), name_width) + "  ");
    }
    let trouble = match bus.controller {
        _ if !bus.is_up => Some("link down"),
        Some(Controller::Active) | None => None,
        Some(state) => Some(state.name()),
    };
    line.extend(trouble.map(|trouble| Span::styled(format!("{trouble}  "), FAULT)));

    // Until a whole second has gone by, the mean has to do.
    line.push_span(Span::styled("load ", DIM));
    match bus.load().or(bus.mean_load(now)) {
        Some(load) => {
            let style = if load >= HIGH_LOAD { WARNING } else { GOOD };
            let cells = if trouble.is_some() { 0 } else { usize::from(width.saturating_sub(60) / 2).min(20) };
            let filled = ((load / 100.0 * cells as f64).ceil() as usize).min(cells);
            line.push_span(Span::styled("━".repeat(filled), style));
            line.push_span(Span::styled("─".repeat(cells - filled), DIM));
            let bound = if bus.overstates_load { "≤" } else { "" };
            line.push_span(Span::styled(format!("{:>5}", format!("{bound}{load:.0}%")), BOLD));
        }
        None if bus.bitrate.is_none() => line.push_span(Span::styled("needs --bitrate", DIM)),
        None => line.push_span("-"),
    }
    let rate = bus.rate().or(bus.mean_rate(now)).map_or("-".to_owned(), |rate| style::count(rate as u64));
    line.extend([Span::styled(format!("  {rate:>5}"), BOLD), Span::styled(" frames/s", DIM)]);
    let (bound, lost) = bus.lost_at_least().map_or(("", bus.lost), |lost| ("≥", lost));
    for (name, bound, count) in [("errors", "", bus.error_frames), ("drops", bound, lost)] {
        line.push_span(Span::styled(format!("  {name} "), DIM));
        line.push_span(Span::styled(
            format!("{bound}{}", style::count(count)),
            if count > 0 { FAULT } else { PLAIN },
        ));
    }
    let total = [Span::styled("  frames ", DIM), Span::raw(style::count(bus.frames))];
    if line.width() + 15 <= usize::from(width) {
        line.extend(total);
    }
    line
}
