//! ASAM MDF 4 with bus logging, finalised or not, sorted or not.
//!
//! The file is a tree of linked `blocks`, so unlike the other formats it is not read from front to back.
//! Each data `group` has a chain of `data` blocks that holds `records`, and a `layout` tells where a frame's
//! parts lie in them. The groups are merged by time.
//!
//! ```text
//! file  "MDF     " or "UnFinMF "  28: version u16  60: what is unfinalised u16  64: HD
//! HD    link: the first data group.  start in nanoseconds u64  12: time flags u8
//! ```

mod blocks;
mod data;
mod group;
mod joined;
mod layout;
mod records;
pub mod storage;

use std::cmp::Reverse;
use std::collections::{BinaryHeap, VecDeque};
use std::time::Duration;

use self::blocks::{Blocks, damaged};
use self::group::{DataGroup, Description, MAX_GROUPS, Recording};
use self::storage::Storage;
use crate::can::capture::{Captured, Item, Timestamp};
use crate::io::logfile::parse::fields;
use crate::io::logfile::parse::sink::Sink;
use crate::support::failure::Failure;

const IDENTIFICATION: usize = 64;
const UNFINALISED: &[u8] = b"UnFinMF ";
const LACKS_SIZES: u8 = 0x04;
const LACKS_OFFSETS: u8 = 0x40;
const LOCAL_TIME: u8 = 1;
/// A frame that is further behind the one before shows a clock that was set, and stays where it is.
const MAX_LATENESS: Duration = Duration::from_secs(1);
const MAX_HELD: usize = 4096;

pub struct Mf4<'a> {
    blocks: Blocks<'a>,
    /// Each with the frame that it has ready.
    groups: Vec<(DataGroup, Option<Captured>)>,
    /// The groups that have one, the earliest first.
    order: BinaryHeap<Reverse<(Option<Timestamp>, usize)>>,
    /// The latest frames, in order of time.
    held: VecDeque<Captured>,
}

impl<'a> Mf4<'a> {
    pub fn recognises(start: &[u8]) -> bool {
        start.starts_with(b"MDF     ") || start.starts_with(UNFINALISED)
    }

    pub fn open(storage: Storage<'a>, sink: &mut Sink) -> Result<Mf4<'a>, Failure> {
        let blocks = Blocks::new(storage);
        let mut file = Mf4 { blocks, groups: Vec::new(), order: BinaryHeap::new(), held: VecDeque::new() };
        file.begin(sink)?;
        Ok(file)
    }

    /// Fills the sink. False at the end of the last file.
    pub fn read(&mut self, sink: &mut Sink) -> Result<bool, Failure> {
        while !sink.is_full() {
            let Some(Reverse((_, index))) = self.order.pop() else {
                self.end(sink)?;
                let next = joined::next_file(&mut self.blocks).map_err(|failure| named(failure, sink))?;
                let Some(position) = next else { return Ok(false) };
                self.blocks.move_on(position);
                self.begin(sink)?;
                continue;
            };
            if let Some(captured) = self.groups[index].1.take() {
                self.hold(captured, sink);
            }
            self.advance(index, sink).inspect_err(|_| self.release(sink))?;
        }
        Ok(true)
    }

    fn begin(&mut self, sink: &mut Sink) -> Result<(), Failure> {
        let groups = find_groups(&mut self.blocks).map_err(|failure| named(failure, sink))?;
        self.groups = groups.into_iter().map(|group| (group, None)).collect();
        (0..self.groups.len()).try_for_each(|index| self.advance(index, sink))
    }

    fn end(&mut self, sink: &mut Sink) -> Result<(), Failure> {
        self.release(sink);
        if self.groups.iter().any(|(group, _)| group.has_coded_lengths()) {
            sink.warn("", "its DataLength holds the length code, which was read as such");
        }
        if self.groups.iter().any(|(group, _)| group.is_cut) { sink.cut_short() } else { Ok(()) }
    }

    /// A CANedge stores a frame that it has sent after the replies to it, so frames wait to be put in order.
    fn hold(&mut self, captured: Captured, sink: &mut Sink) {
        let is_later = |held: &&Captured| {
            let lead = held.time.zip(captured.time).map(|(held, new)| held.since(new));
            lead.is_some_and(|lead| !lead.is_zero() && lead <= MAX_LATENESS)
        };
        let later = self.held.iter().rev().take_while(is_later).count();
        self.held.insert(self.held.len() - later, captured);
        if self.held.len() > MAX_HELD {
            sink.batch.items.extend(self.held.pop_front().map(Item::Frame));
        }
    }

    fn release(&mut self, sink: &mut Sink) {
        sink.batch.items.extend(self.held.drain(..).map(Item::Frame));
    }

    fn advance(&mut self, index: usize, sink: &mut Sink) -> Result<(), Failure> {
        let (group, ready) = &mut self.groups[index];
        while let Some(record) = group.next(&mut self.blocks).map_err(|failure| named(failure, sink))? {
            match record {
                Ok(captured) => {
                    self.order.push(Reverse((ready.insert(captured).time, index)));
                    break;
                }
                Err((number, fault)) => sink.fault(format_args!(": record {number}"), fault)?,
            }
        }
        Ok(())
    }
}

fn find_groups(blocks: &mut Blocks) -> Result<Vec<DataGroup>, Failure> {
    let (recording, mut link) = header(blocks)?;
    let (mut data_links, mut descriptions, mut count) = (Vec::new(), Vec::new(), 0);
    while let Some(block) = blocks.next(&mut link, b"DG")? {
        let description = Description::read(blocks, &block)?;
        data_links.push(description.data_link);
        if description.has_frames() {
            count += description.channel_groups();
            descriptions.push(description);
        }
        if count > MAX_GROUPS {
            return Err(group::too_many_groups());
        }
    }
    if descriptions.is_empty() {
        return Err(Failure::failed("this MF4 file has no CAN frames, only signals or other buses")
            .hint("open the logger's own file, from before it was decoded; asammdf shows signals"));
    }
    data_links.sort_unstable();
    descriptions.into_iter().map(|group| DataGroup::open(blocks, group, recording, &data_links)).collect()
}

/// Also returns the link to the first data group.
fn header(blocks: &mut Blocks) -> Result<(Recording, u64), Failure> {
    let mut start = [0; IDENTIFICATION];
    let count = blocks.read_at(0, &mut start)?;
    if let version @ b'1'..=b'3' = start[8] {
        let message =
            format!("this is MDF version {}, which has no standard for frames", char::from(version));
        return Err(Failure::failed(message).hint("export the frames as MF4, BLF or ASC"));
    }
    if count < IDENTIFICATION {
        return Err(damaged("this MF4 file ends inside its header"));
    }
    let block = blocks.owned(IDENTIFICATION as u64)?;
    if block.kind != *b"HD" {
        return Err(blocks::misplaced(&block));
    }
    let mut nanos = block.u64(0).cast_signed();
    // Programs that keep the time in a float leave noise below a microsecond.
    if start[16..].starts_with(b"amdf") {
        nanos = nanos.saturating_add(500) / 1000 * 1000;
    }
    if block.bytes::<1>(12)[0] & LOCAL_TIME != 0 && nanos != 0 {
        nanos = fields::local_time([1970, 1, 1], nanos).unwrap_or(nanos);
    }
    let flags = if start.starts_with(UNFINALISED) { start[60] } else { 0 };
    let (lacks_sizes, lacks_offsets) = (flags & LACKS_SIZES != 0, flags & LACKS_OFFSETS != 0);
    Ok((Recording { start: nanos, lacks_sizes, lacks_offsets }, block.link(0)))
}

fn named(failure: Failure, sink: &Sink) -> Failure {
    Failure::failed(format!("{}: {failure}", sink.name)).with_hints(failure.hints)
}
