//! What the keys have chosen.

use std::time::Duration;

use ratatui::crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use super::feed::Seek;
use super::model::{Model, is_raw, part_count};
use super::tree::{self, Arrangement, Item, Place};
use crate::engine::health::Row;
use crate::model::StreamId;
use crate::model::{Entry, Tone, Value};

const STEP: Duration = Duration::from_secs(10);
const LEAP: Duration = Duration::from_secs(120);
const MAX_SEARCH: usize = 60;

/// What a key asks for beyond the picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Request {
    Quit,
    TogglePause,
    Repaint,
    Seek(Seek),
    /// Multiplies the speed by two to this power.
    Speed(i32),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    #[default]
    Table,
    /// The search is being typed.
    Search,
    Events,
    Help,
}

#[derive(Debug, Default)]
pub struct Controls {
    pub mode: Mode,
    pub arrangement: Arrangement,
    pub shows_detail: bool,
    /// The first line shown of the table, and of the events or the help.
    pub table_top: usize,
    pub list_top: usize,
    /// The lines that PgUp and PgDn move by, as last drawn.
    pub page: usize,
    /// `None` until the user moves it: it stays on the first line while that is still changing.
    cursor: Option<Place>,
    /// Where the cursor stays if its line goes away.
    cursor_index: usize,
    /// The field or byte that the user chose to plot.
    part: Option<usize>,
}

impl Controls {
    pub fn press(&mut self, key: KeyEvent, model: &Model) -> Option<Request> {
        if key.modifiers.contains(KeyModifiers::CONTROL) {
            return match key.code {
                KeyCode::Char('c') => Some(Request::Quit),
                KeyCode::Char('l') => Some(Request::Repaint),
                // Some terminals send this for Backspace.
                KeyCode::Char('h') => self.press(KeyCode::Backspace.into(), model),
                _ => None,
            };
        }
        match (self.mode, key.code) {
            (Mode::Search, code) => self.edit_search(code, model),
            (_, KeyCode::Char('q')) => return Some(Request::Quit),
            (_, KeyCode::Char(' ' | 'p')) => return Some(Request::TogglePause),
            (_, KeyCode::Char(']')) => return Some(Request::Seek(Seek::Forward(STEP))),
            (_, KeyCode::Char('[')) => return Some(Request::Seek(Seek::Back(STEP))),
            (_, KeyCode::Char('}')) => return Some(Request::Seek(Seek::Forward(LEAP))),
            (_, KeyCode::Char('{')) => return Some(Request::Seek(Seek::Back(LEAP))),
            (_, KeyCode::Char('0')) => return Some(Request::Seek(Seek::Back(Duration::MAX))),
            (_, KeyCode::Char('n')) => return Some(Request::Seek(Seek::NextFinding)),
            (_, KeyCode::Char('+' | '=')) => return Some(Request::Speed(1)),
            (_, KeyCode::Char('-')) => return Some(Request::Speed(-1)),
            (_, KeyCode::Char('e')) => self.toggle(Mode::Events),
            (_, KeyCode::Char('?') | KeyCode::F(1)) => self.toggle(Mode::Help),
            (_, KeyCode::Char('/')) => (self.mode, self.arrangement.search) = (Mode::Search, String::new()),
            (Mode::Events | Mode::Help, KeyCode::Esc | KeyCode::Enter) => self.mode = Mode::Table,
            (Mode::Events | Mode::Help, code) => {
                self.list_top = self.list_top.saturating_add_signed(self.distance(code).unwrap_or(0))
            }
            (Mode::Table, KeyCode::Esc) if self.shows_detail => self.shows_detail = false,
            (Mode::Table, KeyCode::Esc) => self.arrangement.search.clear(),
            (Mode::Table, KeyCode::Char('s')) => self.arrangement.order = self.arrangement.order.next(),
            (Mode::Table, code) => self.navigate(code, model),
        }
        None
    }

    /// Finds the cursor's line again after the table has changed.
    pub fn locate(&mut self, items: &[Item]) -> Option<usize> {
        let last = items.len().checked_sub(1)?;
        if self.cursor.is_some() {
            let found = items.iter().position(|item| Some(item.place()) == self.cursor);
            self.select(items, found.unwrap_or(self.cursor_index.min(last)));
        }
        Some(self.cursor_index)
    }

    pub fn explained_row(&self) -> Option<StreamId> {
        match self.cursor {
            Some(Place::Row(key)) if self.shows_detail => Some(key),
            _ => None,
        }
    }

    /// The part to plot: the user's choice, else the first reading that is a number.
    pub fn part(&self, row: &Row) -> Option<usize> {
        let last = part_count(&row.captured.frame, &row.decoded).checked_sub(1)?;
        let is_reading = |entry: &Entry| {
            entry.tone == Tone::Normal
                && entry.value.as_f64().is_some()
                && !matches!(entry.value, Value::Bool(_))
        };
        let first = || row.decoded.entries.iter().position(is_reading).filter(|_| !is_raw(&row.decoded));
        Some(self.part.or_else(first).unwrap_or(0).min(last))
    }

    fn toggle(&mut self, mode: Mode) {
        (self.mode, self.list_top) = (if self.mode == mode { Mode::Table } else { mode }, 0);
    }

    fn distance(&self, code: KeyCode) -> Option<isize> {
        let page = self.page.max(1) as isize;
        match code {
            KeyCode::Up | KeyCode::Char('k') => Some(-1),
            KeyCode::Down | KeyCode::Char('j') => Some(1),
            KeyCode::PageUp => Some(-page),
            KeyCode::PageDown => Some(page),
            KeyCode::Home | KeyCode::Char('g') => Some(isize::MIN),
            KeyCode::End | KeyCode::Char('G') => Some(isize::MAX),
            _ => None,
        }
    }

    fn edit_search(&mut self, code: KeyCode, model: &Model) {
        let search = &mut self.arrangement.search;
        match code {
            KeyCode::Char(character) if search.len() < MAX_SEARCH => search.push(character),
            KeyCode::Char(_) => return,
            KeyCode::Backspace => drop(search.pop()),
            KeyCode::Enter => return self.mode = Mode::Table,
            KeyCode::Esc => return (self.mode, *search) = (Mode::Table, String::new()),
            _ => return self.navigate(code, model),
        }
        // Onto the first message found.
        let branches = tree::branches(model, &self.arrangement);
        self.select(&tree::items(&branches, &self.arrangement), 1);
    }

    fn navigate(&mut self, code: KeyCode, model: &Model) {
        let branches = tree::branches(model, &self.arrangement);
        let items = tree::items(&branches, &self.arrangement);
        let Some(index) = self.locate(&items) else { return };
        if let Some(distance) = self.distance(code) {
            return self.select(&items, index.saturating_add_signed(distance).min(items.len() - 1));
        }
        let Item { branch, row } = items[index];
        let (is_left, is_right) = (
            matches!(code, KeyCode::Left | KeyCode::BackTab | KeyCode::Char('h')),
            matches!(code, KeyCode::Right | KeyCode::Tab | KeyCode::Char('l')),
        );
        match (code, row) {
            (KeyCode::Enter, _) => self.shows_detail = !self.shows_detail,
            (KeyCode::Char('f'), _) => {
                self.arrangement.is_all_folded = !self.arrangement.is_all_folded;
                self.arrangement.exceptions.clear();
                self.cursor = self.cursor.and(Some(Place::Branch(branch.key)));
            }
            (_, Some(row)) if self.shows_detail && (is_left || is_right) => {
                let count = part_count(&row.captured.frame, &row.decoded);
                self.part = self.part(row).map(|part| (part + if is_left { count - 1 } else { 1 }) % count);
            }
            _ if is_left => {
                self.arrangement.fold(branch.key, true);
                self.cursor = Some(Place::Branch(branch.key));
            }
            _ if is_right => self.arrangement.fold(branch.key, false),
            _ => {}
        }
    }

    fn select(&mut self, items: &[Item], index: usize) {
        let Some(place) = items.get(index).map(Item::place) else { return };
        if self.cursor.replace(place) != Some(place) {
            self.part = None;
        }
        self.cursor_index = index;
    }
}
