//! The tree of devices and messages, with their latest values.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::{Color, Modifier, Style};
use ratatui::text::{Line, Span};

use super::model::{Model, is_raw};
use super::style::{self, BOLD, CHANGED, DIM, FAULT, PLAIN, REVERSED, WARNING};
use super::tree::{Arrangement, Branch, Item, Order, message_name};
use crate::engine::health::Row;
use crate::model::{Confidence, DATA, Entry, Tone, Value};
use crate::support::text::counted;
use crate::view::bit_grid;
use crate::view::text::{self, to_string};

/// From these widths on there is room for rate and age, and for count and jitter.
const TIMING_WIDTH: u16 = 56;
const STATISTICS_WIDTH: u16 = 130;

pub struct Table<'a> {
    model: &'a Model<'a>,
    arrangement: &'a Arrangement,
    items: &'a [Item<'a>],
    width: u16,
    name_width: usize,
    id_width: usize,
}

/// What stands between a line's name and its values.
#[derive(Default)]
struct Figures {
    id: String,
    count: String,
    rate: String,
    jitter: String,
    age: String,
}

impl<'a> Table<'a> {
    pub fn new(
        model: &'a Model,
        arrangement: &'a Arrangement,
        items: &'a [Item<'a>],
        width: u16,
    ) -> Table<'a> {
        let is_extended = items.iter().any(|item| item.row.is_some_and(|row| row.key.id.is_extended()));
        let name = |item: &Item| item.row.map_or(18, |row| row.decoded.message.map_or(0, str::len) + 3);
        let longest = items.iter().map(name).max().unwrap_or(18);
        let name_width = longest.min(usize::from(width / 4 - 2));
        Table { model, arrangement, items, width, name_width, id_width: if is_extended { 8 } else { 3 } }
    }

    /// Draws the heading, and the lines from `top` on.
    pub fn draw(&self, buffer: &mut Buffer, area: Rect, top: usize, cursor: Option<usize>) {
        self.draw_heading(buffer, area, cursor);
        let area = style::below(area, 1);
        if self.items.is_empty() {
            let text = match self.model.health.rows().next() {
                None => "no frames yet",
                Some(_) if self.model.rows().next().is_none() => "no frame has passed the filters yet",
                Some(_) => "nothing matches the search",
            };
            style::put(buffer, area, 1, &Line::styled(format!("   {text}"), DIM));
        }
        for ((index, item), place) in self.items.iter().enumerate().skip(top).zip(area.rows()) {
            // The first line says whose messages follow, even when its own place has scrolled away.
            let row = item.row.filter(|_| index > top || Some(index) == cursor);
            let line =
                row.map_or_else(|| self.branch_line(item.branch), |row| self.row_line(item.branch, row));
            style::put(buffer, place, 0, &line);
            if Some(index) == cursor {
                mark_cursor(buffer, place);
            }
        }
    }

    fn draw_heading(&self, buffer: &mut Buffer, area: Rect, cursor: Option<usize>) {
        let title = |order, title: &str| {
            if order == self.arrangement.order { format!("↓{title}") } else { title.to_owned() }
        };
        let figures = Figures {
            id: title(Order::Id, "ID"),
            count: "COUNT".into(),
            rate: title(Order::Rate, "HZ"),
            jitter: "JITTER".into(),
            age: title(Order::Age, "AGE"),
        };
        let name = style::fit(&title(Order::Name, "NAME"), self.name_width);
        let left = Line::from(format!("   {name}{}VALUES", self.figures(figures)));

        let mut right = String::new();
        if self.model.health.forgotten_rows() > 0 {
            right += &format!("{} forgotten  ", style::count(self.model.health.forgotten_rows()));
        }
        if let Some(cursor) = cursor.filter(|_| self.items.len() >= area.height.into()) {
            right += &format!("{} of {} ", cursor + 1, self.items.len());
        }
        style::put_ends(buffer, area, &left, &Line::from(right));
        buffer.set_style(Rect { height: area.height.min(1), ..area }, BOLD.underlined());
    }

    fn figures(&self, Figures { id, count, rate, jitter, age }: Figures) -> String {
        let id = format!(" {id:>0$}", self.id_width);
        match self.width {
            ..TIMING_WIDTH => format!("{id}  "),
            TIMING_WIDTH..STATISTICS_WIDTH => format!("{id} {rate:>5} {age:>4}  "),
            _ => format!("{id} {count:>6} {rate:>5} {jitter:>6} {age:>4}  "),
        }
    }

    fn branch_line(&self, branch: &Branch) -> Line<'static> {
        let (now, is_folded) = (self.model.health.now(), self.arrangement.is_folded(&branch.key));
        let figures = Figures {
            count: style::count(branch.rows.iter().map(|row| row.count).sum()),
            rate: style::rate(branch.rate(now)),
            age: style::age(branch.age(now)),
            ..Figures::default()
        };
        let mut name = branch.name();
        if self.model.health.buses().len() > 1 {
            name = format!("{} {name}", branch.key.iface);
        }
        // A device has no id, so its name may run on into that column.
        let name = style::fit(&name, self.name_width + 1 + self.id_width);
        let colour = style::protocol(branch.key.protocol);
        let mut line = Line::from(vec![
            Span::styled(if is_folded { " ▸ " } else { " ▾ " }, colour),
            Span::styled(name, colour.patch(BOLD)),
            Span::styled(self.figures(figures).split_off(1 + self.id_width), DIM),
        ]);
        let mut words = Words::default();
        if let Some(device) = branch.device {
            for fault in &device.faults {
                words.fault(&fault.entry);
            }
        }
        if branch.stale_rows() > 0 {
            words.add(format!("{} stale", branch.stale_rows()), WARNING);
        }
        match branch.device {
            Some(device) => {
                if let Some(state) = device.state_name() {
                    words.add(state, PLAIN);
                }
            }
            None if branch.is_unheard() => words.add("not heard from", DIM),
            None => {}
        }
        if is_folded {
            words.add(counted(branch.rows.len(), "message"), DIM);
        } else if branch.earlier > 0 {
            words.add(format!("+{} that / finds", counted(branch.earlier, "row")), DIM);
        }
        line.extend(words.spans);
        line
    }

    fn row_line(&self, branch: &Branch, row: &Row) -> Line<'static> {
        let now = self.model.health.now();
        let figures = Figures {
            id: row.key.id.to_string(),
            count: style::count(row.count),
            rate: style::rate(row.cadence.rate(now)),
            jitter: style::jitter(row.cadence.jitter()),
            age: style::age(row.age(now)),
        };
        // A short id leaves the rest of its column to the name.
        let spare = self.id_width - figures.id.len().min(self.id_width);
        let (mut name, name_width) = (message_name(row), self.name_width - 1 + spare);
        if row.decoded.confidence == Some(Confidence::Guess) {
            // The mark of doubt must outlive the cut.
            name = format!("{}?", style::fit(&name, name_width - 1).trim_end());
        }
        let is_last = branch.rows.last().is_some_and(|last| last.stream == row.stream);
        let mut line = Line::from(vec![
            Span::styled(if is_last { " └─ " } else { " ├─ " }, style::protocol(row.key.protocol).patch(DIM)),
            Span::raw(style::fit(&name, name_width)),
            Span::styled(self.figures(figures).split_off(spare), DIM),
        ]);
        line.extend(self.values(row, usize::from(self.width).saturating_sub(line.width())).spans);
        if row.is_stale {
            line.iter_mut().for_each(|span| span.style = span.style.not_bold().patch(DIM));
        }
        line
    }

    /// What is wrong comes first, where a narrow screen still shows it.
    fn values(&self, row: &Row, room: usize) -> Words {
        let (mut words, decoded) = (Words::default(), &row.decoded);

        if row.is_stale {
            words.add("stale", WARNING);
        }
        if is_raw(decoded) {
            let frame = &row.captured.frame;
            if frame.data().is_empty() {
                words.add(to_string(|out| text::write_payload(out, frame)), DIM);
            }
            words.separate();
            words.spans.extend(self.bytes(row, 0, " "));
            self.add_changed_bits(&mut words, row);
            return words;
        }
        let is_bad = |entry: &Entry| matches!(entry.tone, Tone::Fault | Tone::Refusal);
        decoded.entries.iter().filter(|entry| is_bad(entry)).for_each(|entry| words.fault(entry));
        decoded.warnings.iter().for_each(|warning| words.add(format!("[{warning}]"), WARNING));
        let readings =
            decoded.entries.iter().enumerate().filter(|(_, entry)| text::is_shown(entry) && !is_bad(entry));
        for (index, entry) in readings {
            let before = words.spans.len();
            if let Some(start) = undecoded_start(row, index) {
                words.add(format!("{} ", entry.name), DIM);
                words.spans.extend(self.bytes(row, start, ""));
                self.add_changed_bits(&mut words, row);
            } else {
                words.reading(
                    entry,
                    if self.model.has_entry_changed(row.stream, index) { CHANGED } else { PLAIN },
                );
            }
            // Half a number could be read as a whole one.
            if before > 0 && words.spans.iter().map(Span::width).sum::<usize>() + 2 > room {
                words.spans.truncate(before);
                words.spans.push(Span::styled(" …", DIM));
                break;
            }
        }
        if !decoded.entries.iter().any(text::is_shown) {
            words.add(text::placeholder(&decoded.entries), DIM);
        }
        words
    }

    fn add_changed_bits(&self, words: &mut Words, row: &Row) {
        let payload = row.captured.frame.data();
        let changed: Vec<_> =
            (0..payload.len()).map(|index| self.model.changed_bits(row.stream, index)).collect();
        if let Some(names) = bit_grid::name_flips(payload, &changed) {
            words.add(names, DIM);
        }
    }

    fn bytes(&self, row: &Row, start: usize, gap: &'static str) -> Vec<Span<'static>> {
        let spans = |(index, byte)| {
            let style =
                if self.model.changed_bits(row.stream, index) != 0 { CHANGED.underlined() } else { PLAIN };
            [Span::raw(gap), Span::styled(format!("{byte:02X}"), style)]
        };
        row.captured.frame.data().iter().enumerate().skip(start).flat_map(spans).skip(1).collect()
    }
}

/// Where an entry begins that is just the rest of the payload, as in a PDO without a mapping.
fn undecoded_start(row: &Row, index: usize) -> Option<usize> {
    let start = usize::from(row.decoded.trace.as_ref()?.fields.get(index)?.bits.byte);
    let (entry, rest) = (row.decoded.entries.get(index)?, row.captured.frame.data().get(start..)?);
    (entry.name == DATA.name && entry.value == Value::bytes(rest)).then_some(start)
}

#[derive(Default)]
struct Words {
    spans: Vec<Span<'static>>,
}

impl Words {
    fn separate(&mut self) {
        if !self.spans.is_empty() {
            self.spans.push(Span::raw("  "));
        }
    }

    fn add(&mut self, text: impl Into<String>, style: Style) {
        self.separate();
        self.spans.push(Span::styled(text.into(), style));
    }

    fn fault(&mut self, entry: &Entry) {
        self.add(format!("! {}", to_string(|out| text::write_entry(out, entry))), FAULT);
    }

    fn reading(&mut self, entry: &Entry, style: Style) {
        if entry.name == "value" || matches!(entry.value, Value::Bool(_)) {
            return self.add(to_string(|out| text::write_entry(out, entry)), style);
        }
        self.add(format!("{} ", entry.name), DIM);
        self.spans.push(Span::styled(to_string(|out| text::write_reading(out, entry)), style));
    }
}

/// One even bar, in which only a fault keeps its colour.
fn mark_cursor(buffer: &mut Buffer, line: Rect) {
    for position in line.positions() {
        let cell = &mut buffer[position];
        cell.modifier.remove(Modifier::DIM);
        cell.set_style(REVERSED);
        if Some(cell.fg) != FAULT.fg {
            cell.fg = Color::Reset;
        }
    }
    style::put(buffer, line, 0, &Line::from(">"));
}
