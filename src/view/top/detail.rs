//! The line under the cursor, explained: a message as it was decoded, or what is known of a device.

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::model::{Model, byte_value, is_raw};
use super::plot::Plot;
use super::style::{self, BOLD, CHANGED, DIM, FAULT, PLAIN, WARNING};
use super::tree::{Branch, message_name};
use crate::engine::health::{Fault, Row};
use crate::model::{Decoded, Tone};
use crate::support::text::counted;
use crate::view::palette::Palette;
use crate::view::text::{self, to_string};
use crate::view::{align, explain};

/// From this width on, the plot stands beside the fields.
pub const SIDE_BY_SIDE: u16 = 110;
/// Its title and the least that shows a shape.
const PLOT_HEIGHT: u16 = 5;
const PLOT_WIDTH: u16 = 46;
const VALUE_WIDTH: u16 = 12;

/// A heading and a line for each part, then remarks that may take several lines each.
#[derive(Default)]
struct Sheet {
    table: Vec<(String, Style)>,
    /// The line and column of each bit in the table that has just changed.
    changed_bits: Vec<(usize, usize)>,
    remarks: Vec<(String, Style)>,
}

pub fn draw_row(buffer: &mut Buffer, area: Rect, model: &Model, row: &Row, part: Option<usize>) {
    let sheet = if is_raw(&row.decoded) { bytes(model, row) } else { fields(model, row) };
    let plot = part.and_then(|part| Plot::of(model, row, part));
    let (sheet_area, plot_area) = match plot {
        None => (area, Rect::ZERO),
        Some(_) if area.width >= SIDE_BY_SIDE => {
            // By the heading, which unlike the values does not change with every frame.
            let wanted =
                sheet.table.first().map_or(0, |(heading, _)| heading.len().min(200) as u16 + VALUE_WIDTH);
            let width = wanted.max(area.width / 2).min(area.width - PLOT_WIDTH);
            let widths = [Constraint::Length(width), Constraint::Fill(1)];
            Layout::horizontal(widths).spacing(1).areas(area).into()
        }
        Some(_) => {
            let wanted = u16::try_from(2 + sheet.lines(area.width, None).len()).unwrap_or(u16::MAX);
            let height = wanted.min(area.height.saturating_sub(PLOT_HEIGHT).max(5)).min(area.height);
            (Rect { height, ..area }, style::below(area, height))
        }
    };

    let mut name = message_name(row);
    if !is_raw(&row.decoded) {
        name = format!("{} {name}", to_string(|out| text::write_who(out, &row.decoded)));
    }
    let title = vec![
        Span::styled(name, style::protocol(row.key.protocol).patch(BOLD)),
        Span::raw(format!("  {}", verdict(&row.decoded))),
    ];
    let mut facts = format!("  count {}", style::count(row.count));
    if row.cadence.jitter().is_some() {
        facts += &format!("  jitter {}", style::jitter(row.cadence.jitter()));
    }
    let frame = Line::from(vec![Span::raw(format!("  {}", row.captured.frame)), Span::styled(facts, DIM)]);
    sheet.draw(buffer, sheet_area, title, &frame, part);
    if let Some(plot) = plot {
        plot.draw(buffer, plot_area);
    }
}

pub fn draw_branch(buffer: &mut Buffer, area: Rect, branch: &Branch) {
    let title = vec![
        Span::styled(branch.name(), style::protocol(branch.key.protocol).patch(BOLD)),
        Span::raw(format!("  {}", verdict(branch.who()))),
    ];
    let frames: u64 = branch.rows.iter().map(|row| row.count).sum();
    let mut facts = format!("  {}  count {}", counted(branch.rows.len(), "message"), style::count(frames));
    let mut remarks = Vec::new();
    if let Some(device) = branch.device {
        facts.extend(device.state_name().map(|state| format!("  {state}")));
        for Fault { message, entry: fault, .. } in &device.faults {
            remarks.push((format!("! {message}: {}", to_string(|out| text::write_entry(out, fault))), FAULT));
        }
        let identity = device.identity.iter().filter(|entry| text::is_shown(entry));
        remarks.extend(identity.map(|entry| (to_string(|out| text::write_entry(out, entry)), PLAIN)));
    }
    if remarks.is_empty() {
        remarks.push(("Move to a message to see its fields and a plot.".to_owned(), DIM));
    }
    Sheet { remarks, ..Sheet::default() }.draw(buffer, area, title, &Line::from(facts), None);
}

/// `canopen, confirmed`, or `mgl, a guess (or canopen)`.
fn verdict(decoded: &Decoded) -> String {
    let others: Vec<_> = decoded.candidates.iter().map(|protocol| protocol.name()).collect();
    let (verdict, lead) = match decoded.confidence {
        Some(confidence) => (format!("{}, {}", decoded.protocol.name(), confidence.name()), "or"),
        None => ("no known protocol".to_owned(), "could be"),
    };
    if others.is_empty() { verdict } else { format!("{verdict} ({lead} {})", others.join(", ")) }
}

/// What `explain` prints, from the record that the classifier made with all it knew of the bus.
fn fields(model: &Model, row: &Row) -> Sheet {
    let (mut text, decoded) = (String::new(), &row.decoded);
    explain::write_decoded(&mut text, &row.captured.frame, decoded, &Palette::default());
    // After its title it indents the table by four, and the remarks by two.
    let lines = || text.lines().skip(1);
    let style = |(part, tone)| match tone {
        Tone::Fault | Tone::Refusal => FAULT,
        Tone::Normal if model.has_entry_changed(row.stream, part) => CHANGED,
        _ => PLAIN,
    };
    let styles =
        [DIM].into_iter().chain(decoded.entries.iter().map(|entry| entry.tone).enumerate().map(style));
    let remark = |line: &str| {
        let line = line.trim_start();
        let is_warning = line.starts_with("warning:") || line.starts_with("uncertain:");
        (line.to_owned(), if is_warning { WARNING } else { DIM })
    };
    Sheet {
        table: lines().filter_map(|line| line.strip_prefix("    ")).map(str::to_owned).zip(styles).collect(),
        remarks: lines().filter(|line| !line.starts_with("    ")).map(remark).collect(),
        changed_bits: Vec::new(),
    }
}

fn bytes(model: &Model, row: &Row) -> Sheet {
    let data = row.captured.frame.data();
    let cells = |(part, &byte): (usize, &u8)| {
        let extremes = model.series(row.stream, part).and_then(|series| series.extremes());
        let [min, max] = extremes
            .map(|values| values.map(|value| format!("{:>3}", value.to_string())))
            .unwrap_or_default();
        let value = format!("{:>5}", byte_value(byte).to_string());
        [
            part.to_string(),
            format!("{byte:02X}"),
            format!("{:04b} {:04b}", byte >> 4, byte & 15),
            value,
            min,
            max,
        ]
    };
    let heading = ["byte", "hex", "bits", "value", "min", "max"].map(str::to_owned);
    let lines = align([heading].into_iter().chain(data.iter().enumerate().map(cells)).collect());
    let styles = (0..).map(|part| if model.changed_bits(row.stream, part) == 0 { PLAIN } else { BOLD });
    let first_column = lines[0].find("bits").unwrap_or(0);
    let changed_bits = (0..data.len()).flat_map(|part| {
        let changed = model.changed_bits(row.stream, part);
        // A space parts the two nibbles.
        (0..8)
            .filter(move |bit| changed << bit & 0x80 != 0)
            .map(move |bit| (part + 1, first_column + bit + bit / 4))
    });
    Sheet {
        changed_bits: changed_bits.collect(),
        table: lines.into_iter().zip([DIM].into_iter().chain(styles)).filter(|_| !data.is_empty()).collect(),
        remarks: vec![("A DBC file would name these: --dbc FILE".to_owned(), DIM)],
    }
}

impl Sheet {
    fn lines(&self, width: u16, part: Option<usize>) -> Vec<Line<'static>> {
        let table = self.table.iter().enumerate().map(|(index, (text, style))| {
            let mark = if part.map(|part| part + 1) == Some(index) { "> " } else { "  " };
            let (mut line, mut done) = (Line::from(Span::styled(mark, BOLD)), 0);
            for &(_, column) in self.changed_bits.iter().filter(|(line, _)| *line == index) {
                line.push_span(Span::styled(text[done..column].to_owned(), *style));
                line.push_span(Span::styled(text[column..=column].to_owned(), CHANGED.underlined()));
                done = column + 1;
            }
            line.push_span(Span::styled(text[done..].to_owned(), *style));
            line
        });
        let remarks = self.remarks.iter().flat_map(|(text, style)| {
            let lines = style::wrap(text, usize::from(width.saturating_sub(2)));
            lines.into_iter().map(|line| Line::styled(format!("  {line}"), *style))
        });
        table.chain(remarks).collect()
    }

    fn draw(&self, buffer: &mut Buffer, area: Rect, title: Vec<Span>, facts: &Line, part: Option<usize>) {
        let mut lines = self.lines(area.width, part);
        let hidden = lines.len().saturating_sub(area.height.saturating_sub(2).into());
        // The heading stays. The rest scrolls with the chosen part, so that the last one shows the remarks.
        if let (Some(part), Some(last)) = (part, self.table.len().checked_sub(2)) {
            let skipped = (hidden * part).checked_div(last).unwrap_or(0).min(part).min(lines.len() - 1);
            lines.drain(1..1 + skipped);
        }
        let note = if hidden > 0 { format!("{hidden} more") } else { String::new() };
        let area = style::pane(buffer, area, title, &note);
        for (index, line) in [facts].into_iter().chain(&lines).take(area.height.into()).enumerate() {
            style::put(buffer, area, index, line);
        }
    }
}
