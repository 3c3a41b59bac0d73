//! The course of one field or byte, in braille dots.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Color;
use ratatui::symbols::Marker;
use ratatui::text::{Line, Span};
use ratatui::widgets::Widget;
use ratatui::widgets::canvas::{self, Canvas};

use super::model::{Model, byte_value, is_raw};
use super::series::{Point, Series, WINDOW};
use super::style::{self, BOLD, DIM};
use crate::engine::health::Row;
use crate::model::Value;
use crate::view::text::{self, to_string};

/// A young plot shows this many seconds, and grows by as many.
const SHORTEST_SPAN: f64 = 5.0;

pub struct Plot<'a> {
    name: String,
    value: Value,
    unit: &'static str,
    series: Option<&'a Series>,
    now: f64,
    colour: Color,
}

impl<'a> Plot<'a> {
    pub fn of(model: &'a Model, row: &Row, part: usize) -> Option<Plot<'a>> {
        let (name, value, unit) = if is_raw(&row.decoded) {
            (format!("byte {part}"), byte_value(*row.captured.frame.data().get(part)?), "")
        } else {
            let entry = row.decoded.entries.get(part)?;
            let (value, unit) = entry.reading();
            (entry.name.to_owned(), value.into_owned(), unit)
        };
        let colour = style::protocol(row.key.protocol).fg.unwrap_or_default();
        Some(Plot {
            name,
            value,
            unit,
            series: model.series(row.stream, part),
            now: model.plot_time(),
            colour,
        })
    }

    pub fn draw(&self, buffer: &mut Buffer, area: Rect) {
        let quantity = |value, unit| to_string(|out| text::write_quantity(out, value, unit));
        let title =
            vec![Span::raw(format!("{}: ", self.name)), Span::styled(quantity(&self.value, self.unit), BOLD)];
        let extremes = self.series.and_then(Series::extremes);
        let mut bounds = Line::default();
        for (name, value) in ["  min ", "  max "].into_iter().zip(extremes.into_iter().flatten()) {
            bounds.extend([Span::styled(name, DIM), Span::raw(quantity(value, ""))]);
        }
        let is_recent = |(at, _): &Point| *at >= self.now - WINDOW;
        let points: Vec<_> =
            self.series.iter().flat_map(|series| series.points()).filter(is_recent).collect();
        let Some((first, _)) = points.first() else {
            let text = match (self.series, extremes) {
                (None, _) => "The plot starts with the next frame.".to_owned(),
                (_, None) => "Not a number: ← and → choose another field.".to_owned(),
                (_, Some(_)) => format!("No value in the last {WINDOW} s."),
            };
            let area = draw_title(buffer, area, title, bounds, "");
            return style::put(buffer, area, 0, &Line::styled(format!("  {text}"), DIM));
        };
        let span = ((self.now - first) / SHORTEST_SPAN).ceil().max(1.0) * SHORTEST_SPAN;
        let area = draw_title(buffer, area, title, bounds, &format!("{span} s"));

        let values = || points.iter().map(|(_, value)| *value);
        let (low, high) = (values().fold(f64::MAX, f64::min), values().fold(f64::MIN, f64::max));
        let area = draw_axis(buffer, area, low, high);
        if area.is_empty() {
            return;
        }
        // Halved, so that the difference of any two finite numbers is finite.
        let range = high / 2.0 - low / 2.0;
        let place = |(at, value): Point| {
            let height = if range > 0.0 { (value / 2.0 - low / 2.0) / range } else { 0.5 };
            ((1.0 - (self.now - at) / span).clamp(0.0, 1.0), height)
        };
        let paint = |context: &mut canvas::Context| {
            for pair in points.windows(2) {
                let ((x1, y1), (x2, y2)) = (place(pair[0]), place(pair[1]));
                context.draw(&canvas::Line { x1, y1, x2, y2, color: self.colour });
            }
        };
        Canvas::default()
            .marker(Marker::Braille)
            .x_bounds([0.0, 1.0])
            .y_bounds([0.0, 1.0])
            .paint(paint)
            .render(area, buffer);
    }
}

/// `bounds` get a line of their own where the title would cut them. Returns the area below.
fn draw_title<'a>(
    buffer: &mut Buffer,
    area: Rect,
    title: Vec<Span<'a>>,
    bounds: Line<'a>,
    note: &str,
) -> Rect {
    let joined = Line::from_iter(title.iter().chain(&bounds).cloned());
    if bounds.spans.is_empty() || joined.width() + 3 <= area.width.into() {
        return style::pane(buffer, area, joined.spans, note);
    }
    let area = style::pane(buffer, area, title, note);
    style::put(buffer, area, 0, &bounds);
    style::below(area, 1)
}

/// Labels the highest and the lowest value shown, and returns the area beside the axis.
fn draw_axis(buffer: &mut Buffer, area: Rect, low: f64, high: f64) -> Rect {
    const WIDTH: usize = 10;
    let label = |number: f64| {
        let decimals = (0..WIDTH).rev().map(|places| format!("{number:.places$}"));
        let fitting = [number.to_string()].into_iter().chain(decimals).find(|text| text.len() < WIDTH);
        let is_tiny = number != 0.0 && number.abs() < 1e-4;
        fitting.filter(|_| !is_tiny).unwrap_or_else(|| format!("{number:.1e}"))
    };
    let last = usize::from(area.height.saturating_sub(1));
    let marks = if low < high { vec![(0, high), (last, low)] } else { vec![(last.div_ceil(2), low)] };
    for index in 0..=last {
        let text = match marks.iter().find(|(line, _)| *line == index) {
            Some(&(_, value)) => format!("{:>WIDTH$} ┤", label(value)),
            None => format!("{:WIDTH$} │", ""),
        };
        style::put(buffer, area, index, &Line::styled(text, DIM));
    }
    let taken = area.width.min(WIDTH as u16 + 2);
    Rect { x: area.x + taken, width: area.width - taken, ..area }
}
