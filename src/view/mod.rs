//! Everything that goes to stdout.

mod bit_grid;
pub mod check;
mod clock;
pub mod compare;
pub mod coverage;
mod csv;
pub mod dbc;
pub mod discover;
pub mod explain;
pub mod finding;
pub mod json;
pub mod junit;
pub mod list;
pub mod outlet;
mod page;
pub mod palette;
pub mod report;
pub mod scan;
mod snippet;
mod stencil;
pub mod table;
#[cfg(test)]
mod tests;
pub mod text;
pub mod top;

use std::io::Write;

use anyhow::{Context, Result};
pub use clock::TimeStyle;
use unicode_width::UnicodeWidthStr;

use crate::can::capture::{Captured, Event, EventKind};
use crate::model::Decoded;
use crate::support::stderr;

/// As much as a pipe holds.
const CHUNK: usize = 64 * 1024;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// An aligned line per frame
    #[default]
    Text,
    /// An object per frame
    Json,
    /// A row per field
    Csv,
}

/// Prints a record per frame. Nothing is sure to be out before `flush`.
pub struct Printer {
    format: Format,
    text: text::Text,
    json: json::Records,
    csv: csv::Records,
    buffer: Vec<u8>,
}

impl Printer {
    pub fn new(format: Format, time: TimeStyle) -> Printer {
        let buffer = if format == Format::Csv { csv::HEADER.to_vec() } else { Vec::new() };
        let (json, csv) = Default::default();
        Printer { format, text: text::Text::new(time), json, csv, buffer }
    }

    #[inline]
    pub fn frame(&mut self, captured: &Captured, decoded: &Decoded) -> Result<()> {
        match self.format {
            Format::Text => self.text.write_frame(&mut self.buffer, captured, decoded),
            Format::Json => self.json.write_frame(&mut self.buffer, captured, decoded),
            Format::Csv => self.csv.write_frame(&mut self.buffer, captured, decoded),
        }
        if self.buffer.len() >= CHUNK { self.flush() } else { Ok(()) }
    }

    pub fn event(&mut self, event: &Event) {
        match self.format {
            // A script that reads the parts gets the frames alone, as from one file.
            _ if event.kind == EventKind::Unrecorded => {}
            Format::Text => self.text.write_event(&mut self.buffer, event),
            Format::Json => json::write_event(&mut self.buffer, event),
            Format::Csv => stderr::warning(event),
        }
    }

    pub fn flush(&mut self) -> Result<()> {
        let printed = print(&self.buffer);
        self.buffer.clear();
        printed
    }
}

/// Fills up to so many terminal columns. `format!` counts characters, of which some take two columns or none.
pub fn pad(text: &str, width: usize) -> String {
    text.to_owned() + &" ".repeat(width.saturating_sub(text.width()))
}

/// Rows of cells as lines with aligned columns.
pub fn align<const N: usize>(rows: Vec<[String; N]>) -> Vec<String> {
    let widths: [usize; N] =
        std::array::from_fn(|column| rows.iter().map(|row| row[column].width()).max().unwrap_or(0));
    let line = |row: &[String; N]| {
        let (last, padded) = (row.last().map_or("", String::as_str), row.iter().zip(widths).take(N - 1));
        padded
            .map(|(cell, width)| pad(cell, width.min(1000)) + "  ")
            .chain([last.to_owned()])
            .collect::<String>()
    };
    rows.iter().map(|row| line(row).trim_end().to_owned()).collect()
}

/// Unlike `print!`, returns an error on a closed pipe or a full disk.
pub fn print(bytes: impl AsRef<[u8]>) -> Result<()> {
    let mut stdout = std::io::stdout().lock();
    stdout.write_all(bytes.as_ref()).and_then(|()| stdout.flush()).context("cannot write the output")
}
