//! Several logs as one, in order of time. Each is opened only when its first frame is due.

mod days;

use std::cmp::Reverse;
use std::mem;

use anyhow::{Result, bail};

use self::days::Days;
use super::catalogue::Track;
use super::opener::Opener;
use super::parse::fields::DAY;
use super::parse::sink::Batch;
use super::reader::Reader;
use crate::can::capture::{Event, EventKind, Iface, Item, Timestamp};
use crate::support::failure::Failure;

const BATCH_SIZE: usize = 4096;
const MIN_BATCH_SIZE: usize = 64;
/// As many as health tells apart.
const MAX_IFACES: usize = 32;

/// An item's time, and its track's place in the list. An item without a time sorts first, and so stays right behind
/// the one before it.
type Turn = (Option<Timestamp>, usize);

pub struct Merge {
    opener: Opener,
    queues: Vec<Queue>,
    /// The tracks that are not open yet, the earliest last.
    waiting: Vec<(Turn, Track)>,
    /// Every log is a regular file, so a batch need not be handed over until it is full.
    is_stored: bool,
}

struct Queue {
    rank: usize,
    /// Its first log is the one being read.
    track: Track,
    reader: Option<Reader<'static>>,
    batch: Batch,
    taken: usize,
    /// Those that the log has had frames on.
    ifaces: Vec<Iface>,
    /// What the reader said last. An error waits here until the items before it are out.
    goes_on: Result<bool>,
}

impl Queue {
    fn is_dry(&self) -> bool {
        self.taken == self.batch.items.len()
    }

    fn turn(&self) -> Turn {
        (self.batch.items.get(self.taken).and_then(Item::time), self.rank)
    }

    /// Reads on, or moves to the next log. False when the track has ended.
    fn refill(&mut self, opener: &Opener, batch_size: usize, warnings: &mut Vec<String>) -> Result<bool> {
        let Some(log) = self.track.front_mut() else { return Ok(false) };
        self.batch.items.clear();
        self.taken = 0;
        match mem::replace(&mut self.goes_on, Ok(true)) {
            Ok(true) => {
                self.goes_on = match &mut self.reader {
                    Some(reader) => reader.read(&mut self.batch),
                    None => opener
                        .reader(log, batch_size)
                        .and_then(|reader| self.reader.insert(reader).read(&mut self.batch)),
                };
                warnings.append(&mut self.batch.warnings);
                if log.precedes_break || log.may_be_damaged {
                    note_ifaces(&self.batch.items, &mut self.ifaces);
                }
                return Ok(true);
            }
            Ok(false) => {}
            Err(error) if log.may_be_damaged && !opener.options.strict => {
                warnings.push(format!("{error:#}; the rest of that file is passed over"));
                log.precedes_break = true;
            }
            Err(error) => return Err(error),
        }
        let unrecorded = |iface| Item::Event(Event { kind: EventKind::Unrecorded, time: None, iface });
        self.batch.items.extend(self.ifaces.drain(..).filter(|_| log.precedes_break).map(unrecorded));
        self.reader = None;
        self.track.pop_front();
        Ok(true)
    }
}

impl Merge {
    /// Looks at the start of each track. `warnings` get the files that are no logs.
    pub fn new(tracks: Vec<Track>, opener: Opener, warnings: &mut Vec<String>) -> Result<Merge> {
        let is_stored = tracks.iter().flatten().all(|log| log.size.is_some());
        let mut waiting = Vec::new();
        for (rank, mut track) in tracks.into_iter().enumerate() {
            if let Some(start) = start(&mut track, &opener, warnings) {
                waiting.push(((start, rank), track));
            }
        }
        if waiting.is_empty() {
            bail!(
                Failure::failed("the folder holds no logs")
                    .hint("name a log, or the folder that has the logs")
            );
        }
        if waiting.len() > 1 {
            assign_days(&mut waiting, &opener, warnings);
        }
        waiting.sort_unstable_by_key(|(turn, _)| Reverse(*turn));
        Ok(Merge { opener, queues: Vec::new(), waiting, is_stored })
    }

    /// As `Reader::read`.
    pub fn read(&mut self, batch: &mut Batch) -> Result<bool> {
        loop {
            if batch.items.len() >= BATCH_SIZE / 2 {
                return Ok(true);
            }
            // The next item of a queue that has run dry may be the earliest of all.
            if let Some(index) = self.queues.iter().position(Queue::is_dry) {
                // A log that is all bad lines must not pile up their warnings.
                if !batch.warnings.is_empty() || !batch.items.is_empty() && !self.is_stored {
                    return Ok(true);
                }
                let batch_size = (BATCH_SIZE / self.queues.len()).max(MIN_BATCH_SIZE);
                if !self.queues[index].refill(&self.opener, batch_size, &mut batch.warnings)? {
                    self.queues.swap_remove(index);
                }
                continue;
            }
            let earliest = (0..self.queues.len()).min_by_key(|&index| self.queues[index].turn());
            let turn = earliest.map(|index| self.queues[index].turn());
            if let Some(((_, rank), track)) =
                self.waiting.pop_if(|(start, _)| turn.is_none_or(|turn| *start < turn))
            {
                let batch = Batch::default();
                self.queues.push(Queue {
                    rank,
                    track,
                    reader: None,
                    batch,
                    taken: 0,
                    ifaces: Vec::new(),
                    goes_on: Ok(true),
                });
            } else if let Some(index) = earliest {
                self.take(index, &mut batch.items);
            } else {
                return Ok(false);
            }
        }
    }

    /// Moves items out of the earliest queue, until it is another track's turn.
    fn take(&mut self, index: usize, items: &mut Vec<Item>) {
        let others = self.queues.iter().enumerate().filter(|(other, _)| *other != index);
        let rival =
            others.map(|(_, queue)| queue.turn()).chain(self.waiting.last().map(|(start, _)| *start)).min();
        let queue = &mut self.queues[index];
        let rest = &queue.batch.items[queue.taken..];
        let count = rival
            .and_then(|rival| rest.iter().position(|item| (item.time(), queue.rank) > rival))
            .unwrap_or(rest.len());
        if items.is_empty() && count == queue.batch.items.len() {
            mem::swap(items, &mut queue.batch.items);
        } else {
            items.extend_from_slice(&rest[..count]);
            queue.taken += count;
        }
    }
}

/// Moves the logs that have only the time of day by whole days, so that midnight does not reverse their order.
fn assign_days(waiting: &mut [(Turn, Track)], opener: &Opener, warnings: &mut Vec<String>) {
    let (mut days, mut placed) = (Days::default(), Vec::new());
    for ((start, _), track) in waiting {
        if let (Some(start @ Timestamp(0..DAY)), Some(log)) = (start, track.front_mut())
            && let Some(end) = opener.last_time_of_day(&log.input)
        {
            placed.push((days.shift(start.0..end.0), start, log));
        }
    }
    let earliest = placed.iter().map(|(shift, ..)| *shift).min().unwrap_or(0);
    for (shift, start, log) in placed {
        log.shift = shift - earliest;
        start.0 += log.shift;
    }
    warnings.extend(days.doubt.map(String::from));
}

fn note_ifaces(items: &[Item], ifaces: &mut Vec<Iface>) {
    for item in items {
        if let Item::Frame(frame) = item
            && ifaces.len() < MAX_IFACES
            && !ifaces.contains(&frame.iface)
        {
            ifaces.push(frame.iface);
        }
    }
}

/// The time of a track's first item, or `None` if it has no log. One that must be read to know is due at once.
fn start(track: &mut Track, opener: &Opener, warnings: &mut Vec<String>) -> Option<Option<Timestamp>> {
    loop {
        let log = track.front()?;
        if log.opened.is_some() {
            return Some(None);
        }
        match opener.first_time(&log.input) {
            Err(error) if log.is_from_folder => warnings.push(format!("passed over: {error:#}")),
            // An error is reported when the log is read.
            first => return Some(first.unwrap_or(None)),
        }
        track.pop_front();
    }
}
