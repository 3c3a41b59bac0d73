//! A data group: its channel groups, and the frames in its records.
//!
//! ```text
//! DG  links: next, first channel group, data.  size of a record id u8
//! CG  links: next, first channel.  record id u64  16: flags u16  24: record size u32, invalidation size u32
//! ```

use std::rc::Rc;

use super::blocks::{Block, Blocks, damaged};
use super::data::Chain;
use super::layout::{DataBytes, Event, Record, RecordLayout};
use super::records::{RecordType, Records, Values};
use crate::can::capture::{Captured, Timestamp};
use crate::can::frame::MAX_FD_LEN;
use crate::io::logfile::parse::fields::{self, Fault, Payload};
use crate::support::failure::Failure;

/// Channel groups in the data groups that hold frames.
pub const MAX_GROUPS: usize = 8192;
/// A frame's record has some 100 bytes.
const MAX_FRAME_RECORD: usize = 64 * 1024;
/// Each that has its data bytes apart takes another pass through an unsorted group.
const MAX_PASSES: usize = 64;
// Flags of a channel group.
const VARIABLE_LENGTH: u32 = 1;
const REMOTE_MASTER: u32 = 8;

/// What the file's header says of all groups.
#[derive(Clone, Copy)]
pub struct Recording {
    pub start: i64,
    /// The size of each group's last block was never written.
    pub lacks_sizes: bool,
    /// Nor were the offsets of the data bytes.
    pub lacks_offsets: bool,
}

/// A data group, before its data is looked at.
pub struct Description {
    pub data_link: u64,
    id_size: usize,
    /// In order of record id.
    members: Vec<(Block, RecordLayout)>,
}

/// Its number in its channel group, and what is wrong with it.
type BadRecord = (u64, Fault);

struct ChannelGroup {
    layout: RecordLayout,
    values: Option<Values>,
    count: u64,
}

pub struct DataGroup {
    recording: Recording,
    records: Records,
    members: Vec<ChannelGroup>,
    record: Vec<u8>,
    pub is_cut: bool,
}

impl Description {
    pub fn read(blocks: &mut Blocks, block: &Block) -> Result<Description, Failure> {
        let (mut link, mut members) = (block.link(1), Vec::new());
        while let Some(member) = blocks.next(&mut link, b"CG")? {
            let layout = RecordLayout::read(blocks, member.link(1))?;
            members.push((member, layout));
            if members.len() > MAX_GROUPS {
                return Err(too_many_groups());
            }
        }
        members.sort_by_key(|(member, _)| member.u64(0));
        Ok(Description { data_link: block.link(2), id_size: block.bytes::<1>(0)[0].into(), members })
    }

    pub fn channel_groups(&self) -> usize {
        self.members.len()
    }

    pub fn has_frames(&self) -> bool {
        self.members.iter().any(|(_, layout)| layout.event.is_some())
    }
}

impl DataGroup {
    /// `data_links` are those of all groups.
    pub fn open(
        blocks: &mut Blocks,
        Description { data_link, id_size, members }: Description,
        recording: Recording,
        data_links: &[u64],
    ) -> Result<DataGroup, Failure> {
        let chain = Chain::find(blocks, data_link, recording.lacks_sizes.then_some(data_links))?;
        let record_type = |(block, _): &(Block, RecordLayout)| {
            let invalidation = if chain.has_values_only { 0 } else { block.u32(28) };
            let size = block.u32(24).saturating_add(invalidation) as usize;
            RecordType { id: block.u64(0), size: (block.u32(16) & VARIABLE_LENGTH == 0).then_some(size) }
        };
        let types: Rc<[_]> = members.iter().map(record_type).collect();
        if id_size > 8 || id_size == 0 && !matches!(*types, [RecordType { size: Some(1..), .. }]) {
            return Err(damaged("the records of a data group cannot be told apart"));
        }
        let records = || Records::new(chain.clone(), id_size, Rc::clone(&types));
        let positions: Vec<_> = members.iter().map(|(block, _)| block.position).collect();
        let (mut groups, mut passes) = (Vec::new(), 0);
        for (block, layout) in members {
            if layout.event.is_some() && block.u32(16) & REMOTE_MASTER != 0 {
                return Err(Failure::failed(
                    "its frames are stored column by column, apart from their times",
                )
                .hint("save it again in asammdf, as version 4.10"));
            }
            let values = match (layout.event, layout.data) {
                (Some(Event::Data), Some(DataBytes::Apart { link, .. })) => {
                    Some(match positions.iter().position(|&position| position == link) {
                        Some(index) => {
                            passes += 1;
                            Values::new(records(), index)
                        }
                        None => Values::new(Records::signal_data(Chain::find(blocks, link, None)?), 0),
                    })
                }
                _ => None,
            };
            if passes > MAX_PASSES {
                let message = format!("it has more unsorted groups of frames than the limit of {MAX_PASSES}");
                return Err(Failure::failed(message).hint("save it again in asammdf, which sorts it"));
            }
            groups.push(ChannelGroup { layout, values, count: 0 });
        }
        Ok(DataGroup { recording, records: records(), members: groups, record: Vec::new(), is_cut: false })
    }

    pub fn has_coded_lengths(&self) -> bool {
        self.members.iter().any(|member| member.layout.has_coded_lengths)
    }

    pub fn next(&mut self, blocks: &mut Blocks) -> Result<Option<Result<Captured, BadRecord>>, Failure> {
        while let Some(index) = self.records.next(blocks)? {
            let member = &mut self.members[index];
            if member.layout.event.is_none() {
                continue;
            }
            let Some(bytes) = self.records.body(MAX_FRAME_RECORD, blocks)? else { break };
            bytes.clone_into(&mut self.record);
            let record = Record { bytes: &self.record, index: member.count };
            member.count += 1;
            let Some(data) = member.data(record, self.recording, blocks)? else {
                self.is_cut = true;
                continue;
            };
            let captured = data.and_then(|data| member.captured(record, &data, self.recording));
            return Ok(Some(captured.map_err(|fault| (member.count, fault))));
        }
        self.is_cut |= self.records.is_cut();
        Ok(None)
    }
}

impl ChannelGroup {
    /// `None` if the file ends before them.
    fn data(
        &mut self,
        record: Record,
        recording: Recording,
        blocks: &mut Blocks,
    ) -> Result<Option<Result<Payload, Fault>>, Failure> {
        match (self.layout.data, &mut self.values) {
            (_, Some(values)) if recording.lacks_offsets => values.at(None, blocks),
            _ if self.layout.len(record) == Ok(Some(0)) => Ok(Some(Ok(Payload::new()))),
            (Some(DataBytes::Apart { offset, .. }), Some(values)) => match offset.bits(record) {
                Ok(offset) => values.at(Some(offset), blocks),
                Err(fault) => Ok(Some(Err(fault))),
            },
            (Some(DataBytes::Inline(offset, room)), _) => {
                let stored = record.bytes.get(offset..).unwrap_or_default();
                let stored = &stored[..stored.len().min(room).min(MAX_FD_LEN)];
                Ok(Some(Payload::try_from(stored).map_err(|_| Fault::Length)))
            }
            _ => Ok(Some(Ok(Payload::new()))),
        }
    }

    fn captured(&mut self, record: Record, data: &[u8], recording: Recording) -> Result<Captured, Fault> {
        Ok(Captured {
            frame: self.layout.frame(record, data)?,
            time: self.layout.time(record, recording.start)?.map(Timestamp),
            iface: self.layout.bus(record)?.map(fields::channel).unwrap_or_default(),
            transmitted: self.layout.is_transmitted(record)?,
        })
    }
}

pub fn too_many_groups() -> Failure {
    Failure::failed(format!("it has more channel groups than the limit of {MAX_GROUPS}"))
}
