//! `export`'s table as CSV. The header needs every column, so rows wait in a temporary file until it is written.

use std::fs::File;
use std::io::{BufRead, BufReader, BufWriter, Seek, Write};

use anyhow::{Context, Result};

use super::clock::WholeSeconds;
use super::csv;
use super::text::{to_string, write_stream, write_who};
use crate::can::capture::Timestamp;
use crate::can::clock::Moment;
use crate::engine::series::{Series, SeriesSet};
use crate::engine::table::Cell;
use crate::io::logfile::Output;
use crate::support::digits;

/// Stands for the comma before a cell while a row waits. Text from a bus cannot hold it, since it is escaped.
const WAITING_SEPARATOR: u8 = 0x1F;
const CANNOT_WAIT: &str = "cannot write a temporary file; TMPDIR says where it goes";
const BUFFER_SIZE: usize = 64 << 10;

pub struct TableWriter {
    output: Output,
    /// The header has the labels and units of the text output.
    is_as_shown: bool,
    waiting: Option<BufWriter<File>>,
    /// The series of each column, once the header is written.
    columns: Vec<usize>,
    /// For each series, the version of its cell and its text, with the comma before it.
    texts: Vec<(u64, Vec<u8>)>,
    first_time: Option<Moment>,
    seconds: WholeSeconds,
    buffer: Vec<u8>,
    pub rows: u64,
}

impl TableWriter {
    pub fn new(output: Output, is_as_shown: bool) -> Result<TableWriter> {
        let file = tempfile::tempfile().context("cannot make a temporary file; TMPDIR says where it goes")?;
        Ok(TableWriter {
            output,
            is_as_shown,
            waiting: Some(BufWriter::with_capacity(BUFFER_SIZE, file)),
            columns: Vec::new(),
            texts: Vec::new(),
            first_time: None,
            seconds: WholeSeconds::default(),
            buffer: Vec::new(),
            rows: 0,
        })
    }

    /// How many series the header names, if it is written.
    pub fn columns(&self) -> Option<usize> {
        self.waiting.is_none().then_some(self.columns.len())
    }

    pub fn row(&mut self, time: Option<Moment>, cells: &[Cell]) -> Result<()> {
        self.texts.resize(cells.len(), (0, Vec::new()));
        for (cell, (version, text)) in
            cells.iter().zip(&mut self.texts).filter(|(cell, (version, _))| cell.version != *version)
        {
            text.clear();
            csv::write_value(text, &cell.value);
            *version = cell.version;
        }
        self.rows += 1;
        self.write_times(time);
        if self.waiting.is_some() {
            for (_, text) in &self.texts {
                self.buffer.push(WAITING_SEPARATOR);
                self.buffer.extend_from_slice(&text[1..]);
            }
        } else {
            self.columns.iter().for_each(|&series| self.buffer.extend_from_slice(&self.texts[series].1));
        }
        self.buffer.push(b'\n');
        if self.buffer.len() >= BUFFER_SIZE { self.hand_over() } else { Ok(()) }
    }

    /// Writes the header for the series that are known by now, and then the rows that have waited.
    pub fn settle(&mut self, set: &SeriesSet) -> Result<()> {
        self.hand_over()?;
        let Some(waiting) = self.waiting.take() else { return Ok(()) };
        let (series, names) =
            (set.all(), if self.is_as_shown { set.told_apart(shown_name) } else { set.names() });
        self.columns = (0..series.len()).collect();
        self.columns
            .sort_by_key(|&place| (series[place].selector, series[place].iface, series[place].who.node));
        self.texts.resize(series.len(), (0, b",".to_vec()));
        self.buffer.extend_from_slice(b"time,elapsed (s)");
        for &place in &self.columns {
            let (name, first) = (&names[place], &series[place].first);
            let unit = if self.is_as_shown { first.reading().1 } else { first.unit };
            csv::write_text(
                &mut self.buffer,
                &if unit.is_empty() { name.clone() } else { format!("{name} ({unit})") },
            );
        }
        self.buffer.push(b'\n');

        let mut file = waiting.into_inner().context(CANNOT_WAIT)?;
        file.rewind()?;
        let (mut rows, mut row, mut ends) =
            (BufReader::with_capacity(BUFFER_SIZE, file), Vec::new(), Vec::new());
        while rows.read_until(b'\n', &mut row)? > 0 {
            ends.clear();
            ends.extend(memchr::memchr2_iter(WAITING_SEPARATOR, b'\n', &row));
            self.buffer.extend_from_slice(&row[..ends[0]]);
            for &place in &self.columns {
                self.buffer.push(b',');
                if let Some(&end) = ends.get(place + 1) {
                    self.buffer.extend_from_slice(&row[ends[place] + 1..end]);
                }
            }
            self.buffer.push(b'\n');
            row.clear();
            if self.buffer.len() >= BUFFER_SIZE {
                self.hand_over()?;
            }
        }
        self.flush()
    }

    pub fn flush(&mut self) -> Result<()> {
        self.hand_over()?;
        self.output.flush()
    }

    pub fn close(mut self) -> Result<()> {
        self.hand_over()?;
        self.output.close()
    }

    fn hand_over(&mut self) -> Result<()> {
        match &mut self.waiting {
            Some(file) => file.write_all(&self.buffer).context(CANNOT_WAIT)?,
            None => self.output.write(&self.buffer)?,
        }
        self.buffer.clear();
        Ok(())
    }

    fn write_times(&mut self, at: Option<Moment>) {
        let Some(at @ Moment { stamp: time, .. }) = at else { return self.buffer.push(b',') };
        if time.has_date() {
            let date = |text: &mut Vec<u8>, _: &str, _| {
                write!(text, "{}.", &time.to_local()[.."2026-03-14 22:15:05".len()])
            };
            let nanos = self.seconds.write(&mut self.buffer, time, date);
            digits::write_fixed(&mut self.buffer, nanos / 1000, 6);
        } else {
            time.write(&mut self.buffer);
        }
        self.buffer.push(b',');
        Timestamp(0).after(at.since(*self.first_time.get_or_insert(at))).write(&mut self.buffer);
    }
}

/// `nmea2000 0x22 wind (apparent) wind_speed`
fn shown_name(series: &Series) -> String {
    let [sender, message] = [write_who, write_stream].map(|write| to_string(|out| write(out, &series.who)));
    let field = Some(series.first.name).filter(|name| *name != "value" || message.is_empty());
    [&sender, &message, field.unwrap_or_default()].join(" ").trim_end().to_owned()
}
