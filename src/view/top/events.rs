//! What has gone wrong, newest first.

use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::model::Model;
use super::style::{self, DIM, FAULT, WARNING};
use crate::can::capture::Timestamp;
use crate::engine::health::{Finding, Severity};
use crate::view::finding::{describe, sum_mark};

pub enum Entry<'a> {
    Finding(Box<Finding>),
    Notice(Option<Timestamp>, &'a str),
}

pub fn entries<'a>(model: &Model<'a>) -> Vec<Entry<'a>> {
    let mut entries: Vec<_> = model.findings().map(Box::new).map(Entry::Finding).collect();
    for (time, text) in model.notices() {
        let before = entries.iter().rposition(|entry| entry.time() <= *time);
        entries.insert(before.map_or(0, |index| index + 1), Entry::Notice(*time, text));
    }
    entries.reverse();
    entries
}

impl Entry<'_> {
    /// One line, or with a `width` as many as it takes.
    pub fn lines(&self, model: &Model, width: Option<u16>) -> Vec<Line<'static>> {
        let time = format!(" {:>10} ", self.time().map(style::time).unwrap_or_default());
        let (text, style) = self.text(model);
        let mark = if style == FAULT { "! " } else { "  " };
        let indent = time.len() + mark.len();
        let room = width.map_or(usize::MAX, |width| usize::from(width).saturating_sub(indent));
        let mut lead = Some([Span::styled(time, DIM), Span::styled(mark, style)]);
        let line = |text| {
            let lead = lead.take().unwrap_or_else(|| [Span::raw(" ".repeat(indent)), Span::default()]);
            Line::from_iter(lead.into_iter().chain([Span::styled(text, style)]))
        };
        style::wrap(&text, room).into_iter().map(line).collect()
    }

    fn time(&self) -> Option<Timestamp> {
        match self {
            Entry::Finding(finding) => finding.time.map(|time| time.stamp),
            Entry::Notice(time, _) => *time,
        }
    }

    fn text(&self, model: &Model) -> (String, Style) {
        let finding = match self {
            Entry::Finding(finding) => finding,
            Entry::Notice(_, text) => return (text.to_string(), WARNING),
        };
        let mut text = describe(finding);
        if model.health.buses().len() > 1 {
            text = format!("{} {text}", finding.iface);
        }
        if finding.count > 1 {
            text = format!("{}× {text}{}", finding.count, sum_mark(finding));
        }
        let style = match finding.severity() {
            Severity::Problem => FAULT,
            Severity::Warning => WARNING,
            Severity::Note => DIM,
        };
        (text, style)
    }
}
