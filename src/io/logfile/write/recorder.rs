//! Writes a log: encodes frames, and decides where one part ends and the next begins.

use std::mem;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Result, bail};

use super::disk::{Disk, Job};
use super::encoder::Encoder;
use super::format::LogFormat;
use super::options::RecordOptions;
use super::parts::{self, Parts};
use crate::can::capture::{Captured, Event, EventKind, Item, Timestamp};
use crate::can::clock::{DISORDER, Moment};
use crate::io::logfile::part::{Break, Part};
use crate::support::failure::Failure;
use crate::support::text::counted;
use crate::support::{number, output_file, stderr};

/// The size of a write, and how many may wait for the disk. A bus is flushed 20 times a second, so it rides out a
/// stall of 100 s or 16 MiB. After that the socket's queue overflows, and the kernel counts what is lost.
const LIVE_QUEUE: (usize, usize) = (8 * 1024, 2048);
const LOG_QUEUE: (usize, usize) = (64 * 1024, 8);
/// A cap frees a whole part at a time, so parts should be small beside it.
const PARTS_UNDER_CAP: u64 = 10;
/// Times that step this often in a row, each within so many frames, mix several clocks. They get no part for each step.
const MAX_QUICK_STEPS: u64 = 3;
const STEADY_FRAMES: u64 = 1000;
/// Further notes are left out until a frame comes.
const MAX_WAITING_NOTES: usize = 100;

/// Dropping it without `finish` keeps the frames of a bus or a pipe, and leaves no trace of a conversion.
pub struct Recorder {
    recording: PathBuf,
    options: RecordOptions,
    format: LogFormat,
    grows_in_place: bool,
    disk: Disk,
    /// Whole records only, so that a killed process leaves a valid log.
    buffer: Vec<u8>,
    write_size: usize,
    /// The current or the latest part, and this run's first.
    part: Part,
    first_part: Part,
    /// `None` between parts.
    encoder: Option<Box<dyn Encoder>>,
    /// The bytes of this part that have left the buffer.
    size: u64,
    /// When `rotate_every` ends this part.
    part_end: Duration,
    /// Why the next part will not run on from the latest.
    pending_break: Option<Break>,
    /// What goes into the part that gets the next frame.
    waiting: Vec<Note>,
    files: u64,
    frames: u64,
    /// Added to every time, in a log that starts before zero.
    shift: Option<i64>,
    time: i64,
    last: Option<Moment>,
    /// How many frames had been written when the clock was last set.
    frames_at_clock_set: Option<u64>,
    quick_steps: u64,
    /// It has joined parts that do not run on from each other, and said so.
    has_joined: bool,
}

enum Note {
    Text(String),
    Loss(Event),
}

impl Recorder {
    /// `-` is standard output.
    pub fn create(path: &Path, mut options: RecordOptions) -> Result<Recorder> {
        let format = options.format.map_or_else(|| LogFormat::of(path), Ok)?;
        if options.rotate.zip(options.keep).is_some_and(|(rotate, keep)| rotate > keep) {
            bail!(Failure::usage("--rotate is larger than --keep, so one part would not fit under the cap"));
        }
        options.rotate = options.rotate.or(options.keep.map(|keep| keep / PARTS_UNDER_CAP));
        let (parts, part) = Parts::open(path, &options)?;
        let (write_size, queue_length) = if options.is_live { LIVE_QUEUE } else { LOG_QUEUE };
        Ok(Recorder {
            recording: path.into(),
            grows_in_place: options.grows_in_place(),
            options,
            format,
            disk: Disk::start(parts, queue_length)?,
            buffer: Vec::new(),
            write_size,
            part,
            first_part: part,
            encoder: None,
            size: 0,
            part_end: Duration::ZERO,
            pending_break: None,
            waiting: Vec::new(),
            files: 0,
            frames: 0,
            shift: None,
            time: 0,
            last: None,
            frames_at_clock_set: None,
            quick_steps: 0,
            has_joined: false,
        })
    }

    pub fn frame(&mut self, captured: &Captured, at: Option<Moment>) -> Result<()> {
        if let Some(at) = at {
            if let Some(last) = self.last.replace(at).filter(|last| last.stamp.distance(at.stamp) > DISORDER)
            {
                self.follow_clock(last.at(at.elapsed).stamp, at.stamp)?;
            }
            // No format that we write has room for a time that is missing or negative.
            let shift = *self.shift.get_or_insert(at.stamp.0.min(0).saturating_neg());
            self.time = at.stamp.0.saturating_add(shift).max(0);
        }
        match (self.options.rotate_every, at) {
            (Some(period), Some(at)) => self.rotate_by_time(period, at.elapsed)?,
            (Some(_), None) if self.frames == 0 => {
                stderr::warning("without timestamps, --rotate-every has no effect")
            }
            _ => {}
        }
        let (start, is_first) = (self.buffer.len(), self.encoder.is_none());
        let size = self.encode(captured)?;
        if !is_first && self.options.rotate.is_some_and(|limit| size > limit) {
            self.buffer.truncate(start);
            self.end_part()?;
            self.encode(captured)?;
        }
        self.waiting.clear();
        self.frames += 1;
        self.drain_if_full()
    }

    pub fn item(&mut self, item: &Item, at: Option<Moment>) -> Result<()> {
        match item {
            Item::Frame(captured) => self.frame(captured, at),
            Item::Event(event) => self.event(event),
        }
    }

    /// Kept as far as the format allows.
    pub fn event(&mut self, event: &Event) -> Result<()> {
        if event.kind == EventKind::Unrecorded {
            if self.options.is_unattended() {
                return self.break_off(Break::Resumed);
            } else if !mem::replace(&mut self.has_joined, true) {
                stderr::warning("in what is written, the time that was not recorded looks like a silent bus");
            }
        }
        if event.kind.lost_frames().is_none() {
            return self.note(event.to_string());
        }
        self.hold(Note::Loss(*event));
        Ok(())
    }

    /// Written at once if there is a part with room for it, since the power may go before the next frame comes.
    pub fn note(&mut self, text: String) -> Result<()> {
        let start = self.buffer.len();
        if let Some(encoder) = &mut self.encoder {
            encoder.note(&text, self.time, &mut self.buffer);
            let size = self.size + (self.buffer.len() + encoder.footer().len()) as u64;
            if self.options.rotate.is_none_or(|limit| size <= limit) {
                return self.drain_if_full();
            }
        }
        self.buffer.truncate(start);
        self.hold(Note::Text(text));
        Ok(())
    }

    /// Ends the part, and has the name of the next one say that it does not run on from this.
    pub fn break_off(&mut self, cause: Break) -> Result<()> {
        self.pending_break.get_or_insert(cause);
        self.end_part()
    }

    /// Where the next frame goes, if it fits.
    pub fn next_path(&self) -> PathBuf {
        let next = self.part.next(self.pending_break).filter(|_| self.encoder.is_none() && self.files > 0);
        next.unwrap_or(self.part).path(&self.recording)
    }

    pub fn frames(&self) -> u64 {
        self.frames
    }

    /// Hands everything on. Call it whenever the input pauses.
    pub fn flush(&mut self) -> Result<()> {
        self.drain()?;
        // A pipe waits for its reader, so it costs nothing to have every frame in the file before it is shown.
        if self.grows_in_place && !self.options.is_live { self.disk.confirm() } else { Ok(()) }
    }

    /// Ends the log, and says what it holds.
    pub fn finish(mut self) -> Result<String> {
        if self.files == 0 && !self.options.is_unattended() {
            self.encoder = Some(self.begin_part()?);
        }
        self.close()?;
        let frames = counted(self.frames, "frame");
        let [first, last] =
            [self.first_part, self.part].map(|part| output_file::name(&part.path(&self.recording)));
        Ok(match self.files {
            0 => "wrote no frames, and so no file".into(),
            1 => format!("wrote {frames} to {first}"),
            files => format!("wrote {frames} to {files} files, {first} to {last}"),
        })
    }

    fn hold(&mut self, note: Note) {
        if self.waiting.len() < MAX_WAITING_NOTES {
            self.waiting.push(note);
        }
    }

    /// A part that begins where the clock was set keeps the parts in their order when they are read.
    fn follow_clock(&mut self, expected: Timestamp, found: Timestamp) -> Result<()> {
        let step = expected.distance(found);
        if step <= DISORDER {
            return Ok(());
        }
        let earlier = self.frames_at_clock_set.replace(self.frames);
        self.quick_steps = if earlier.is_some_and(|frames| self.frames - frames < STEADY_FRAMES) {
            self.quick_steps + 1
        } else {
            0
        };
        if self.quick_steps < MAX_QUICK_STEPS {
            if self.options.is_unattended() || self.options.is_live && self.options.has_parts() {
                self.break_off(Break::ClockSet)?;
            }
            let way = if found < expected { "back" } else { "forward" };
            let text = format!("the clock was set {way} by {}", number::spoken(step));
            if self.grows_in_place {
                stderr::note(&text);
            }
            self.note(text)?;
        }
        Ok(())
    }

    /// The periods count from the first frame, or from the last break.
    fn rotate_by_time(&mut self, period: Duration, elapsed: Duration) -> Result<()> {
        if self.files == 0 || self.pending_break.is_some() {
            self.part_end = elapsed.saturating_add(period);
        } else if elapsed >= self.part_end {
            let late =
                Duration::from_nanos(((elapsed - self.part_end).as_nanos() % period.as_nanos()) as u64);
            self.part_end = (elapsed - late).saturating_add(period);
            self.end_part()?;
        }
        Ok(())
    }

    /// Returns the size that the part would have if it ended here.
    fn encode(&mut self, captured: &Captured) -> Result<u64> {
        let encoder = match &mut self.encoder {
            Some(encoder) => encoder,
            None => {
                let encoder = self.begin_part()?;
                self.encoder.insert(encoder)
            }
        };
        write_notes(encoder.as_mut(), &self.waiting, self.time, &mut self.buffer);
        encoder.frame(captured, self.time, &mut self.buffer)?;
        Ok(self.size + (self.buffer.len() + encoder.footer().len()) as u64)
    }

    fn begin_part(&mut self) -> Result<Box<dyn Encoder>> {
        let after = self.pending_break.take();
        if self.files > 0 {
            self.part = parts::next(self.part, after)?;
        }
        self.disk.send(Job::Begin(self.part))?;
        (self.files, self.size) = (self.files + 1, 0);
        let mut encoder = self.format.encoder();
        encoder.header(self.time, &mut self.buffer);
        Ok(encoder)
    }

    fn end_part(&mut self) -> Result<()> {
        let Some(encoder) = self.encoder.take() else { return Ok(()) };
        self.buffer.extend_from_slice(encoder.footer());
        self.drain()?;
        self.disk.send(Job::End)
    }

    fn drain_if_full(&mut self) -> Result<()> {
        if self.buffer.len() >= self.write_size { self.drain() } else { Ok(()) }
    }

    fn drain(&mut self) -> Result<()> {
        if !self.buffer.is_empty() {
            self.size += self.buffer.len() as u64;
            self.disk.send(Job::Write(self.buffer.clone()))?;
            self.buffer.clear();
        }
        Ok(())
    }

    fn close(&mut self) -> Result<()> {
        if let Some(encoder) = &mut self.encoder {
            write_notes(encoder.as_mut(), &self.waiting, self.time, &mut self.buffer);
        }
        self.end_part()?;
        self.disk.finish()
    }
}

fn write_notes(encoder: &mut dyn Encoder, notes: &[Note], time: i64, out: &mut Vec<u8>) {
    for note in notes {
        match note {
            Note::Text(text) => encoder.note(text, time, out),
            Note::Loss(event) => encoder.loss(event, time, out),
        }
    }
}

impl Drop for Recorder {
    fn drop(&mut self) {
        // The error that ended the recording is the one to report.
        if self.grows_in_place {
            let _ = self.close();
        }
        let _ = self.disk.finish();
    }
}
