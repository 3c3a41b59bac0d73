//! Where the parts of a frame lie in a record. Bus logging names its channels as in `CAN_DataFrame.ID`.
//!
//! ```text
//! CN  links: next, members, name, source, conversion, data
//!     type u8  sync u8  data type u8  bit offset u8  4: byte offset u32  8: bit count u32
//! CC  type u8  24: parameters, each an f64
//! ```

use super::blocks::{Block, Blocks};
use crate::can::frame::{FD_LENGTHS, Frame, Kind, MAX_CLASSIC_LEN, MAX_EXTENDED_ID, MAX_FD_LEN};
use crate::io::logfile::parse::fields::{self, CAN_XL, Fault, SECOND};
use crate::support::failure::Failure;

// Channel types.
const VARIABLE_LENGTH: u8 = 1;
const MASTER: u8 = 2;
const VIRTUAL_MASTER: u8 = 3;
const VIRTUAL: u8 = 6;
const SYNC_TIME: u8 = 1;
// Conversion types.
const LINEAR: u8 = 1;
const RATIONAL: u8 = 2;
const INTERPOLATED_TABLE: u8 = 4;
const TABLE: u8 = 5;

#[derive(Clone, Copy, PartialEq)]
pub enum Event {
    Data,
    Remote,
    Error,
    Xl,
}

/// A number in a record.
#[derive(Clone, Copy)]
pub struct Channel {
    /// It is not stored: its raw value is the record's index.
    is_virtual: bool,
    /// Unsigned, signed and float are 0, 2 and 4; one more is the same in big-endian order.
    data_type: u8,
    byte_offset: usize,
    bit_offset: u32,
    bit_count: u32,
    /// An offset and a factor.
    scale: Option<(f64, f64)>,
    /// A table converts it, as a CANedge does to get the length from the length code.
    has_table: bool,
}

#[derive(Clone, Copy)]
pub enum DataBytes {
    /// In the record, from this offset and up to this many.
    Inline(usize, usize),
    /// The channel gives their offset in the values that `link` leads to.
    Apart { offset: Channel, link: u64 },
}

#[derive(Default)]
pub struct RecordLayout {
    /// `None` in a group of signals, or of another bus.
    pub event: Option<Event>,
    pub data: Option<DataBytes>,
    time: Option<Channel>,
    bus: Option<Channel>,
    id: Option<Channel>,
    extended: Option<Channel>,
    dlc: Option<Channel>,
    length: Option<Channel>,
    direction: Option<Channel>,
    fd: Option<Channel>,
    bit_rate_switch: Option<Channel>,
    error_state: Option<Channel>,
    xl: Option<Channel>,
    /// A record has had the length code in `length`, with no table to convert it.
    pub has_coded_lengths: bool,
}

/// One record, with its index in its channel group.
#[derive(Clone, Copy)]
pub struct Record<'a> {
    pub bytes: &'a [u8],
    pub index: u64,
}

impl RecordLayout {
    pub fn read(blocks: &mut Blocks, first_channel: u64) -> Result<RecordLayout, Failure> {
        let mut layout = RecordLayout::default();
        // Lists of channels, and whether they are the members of a frame.
        let mut lists = vec![(first_channel, false)];
        while let Some((mut link, is_member)) = lists.pop() {
            while let Some(block) = blocks.next(&mut link, b"CN")? {
                let name = blocks.name(block.link(2))?;
                let event = name.split(|&byte| byte == b'.').find_map(event_named);
                layout.event = layout.event.or(event);
                if matches!(block.bytes(0), [MASTER | VIRTUAL_MASTER, SYNC_TIME]) {
                    layout.time = Some(Channel::read(blocks, &block)?);
                } else if is_member || event.is_some() {
                    let member = name.rsplit(|&byte| byte == b'.').next().unwrap_or_default();
                    if event_named(member).is_some() {
                        let has_members = block.link(1) != 0 && blocks.shared(block.link(1))?.kind == *b"CN";
                        lists.extend(has_members.then_some((block.link(1), true)));
                    } else {
                        layout.add(blocks, member, &block)?;
                    }
                }
            }
        }
        Ok(layout)
    }

    fn add(&mut self, blocks: &mut Blocks, member: &[u8], block: &Block) -> Result<(), Failure> {
        let slot = match member {
            b"BusChannel" => &mut self.bus,
            b"ID" => &mut self.id,
            b"IDE" => &mut self.extended,
            b"DLC" => &mut self.dlc,
            b"DataLength" => &mut self.length,
            b"Dir" => &mut self.direction,
            b"EDL" | b"FDF" => &mut self.fd,
            b"BRS" => &mut self.bit_rate_switch,
            b"ESI" => &mut self.error_state,
            b"XLF" => &mut self.xl,
            b"DataBytes" => {
                let channel = Channel::read(blocks, block)?;
                // An array's bit count is that of one element.
                let room = if block.link(1) == 0 { channel.bit_count as usize / 8 } else { MAX_FD_LEN };
                self.data = Some(match block.bytes(0) {
                    [VARIABLE_LENGTH] => {
                        DataBytes::Apart { offset: Channel { data_type: 0, ..channel }, link: block.link(5) }
                    }
                    _ => DataBytes::Inline(channel.byte_offset, room),
                });
                return Ok(());
            }
            _ => return Ok(()),
        };
        *slot = Some(Channel::read(blocks, block)?);
        Ok(())
    }

    /// Nanoseconds since 1970, given those of the file's start. `None` if the group has no time.
    pub fn time(&self, record: Record, start: i64) -> Result<Option<i64>, Fault> {
        let Some(channel) = self.time else { return Ok(None) };
        let (offset, factor) = channel.scale.unwrap_or((0.0, 1.0));
        let [offset, factor] = [offset, factor].map(|seconds| seconds * SECOND as f64);
        let nanos = channel.number(record)? * factor + offset;
        if !(i64::MIN as f64..i64::MAX as f64).contains(&nanos) {
            return Err(Fault::Time);
        }
        // Past a hundred days, a float's last digits are noise.
        let step = if nanos.abs() < (1u64 << 53) as f64 { 1 } else { 1000 };
        let time = start.checked_add(nanos.round() as i64).and_then(|time| time.checked_add(step / 2));
        Ok(Some(time.ok_or(Fault::Time)? / step * step))
    }

    pub fn bus(&self, record: Record) -> Result<Option<u16>, Fault> {
        Ok(value(self.bus, record)?.map(|bus| bus as u16))
    }

    pub fn is_transmitted(&self, record: Record) -> Result<bool, Fault> {
        is_set(self.direction, record)
    }

    /// How many data bytes the record says that it has, if it does.
    pub fn len(&self, record: Record) -> Result<Option<usize>, Fault> {
        if let Some(length) = value(self.length, record)? {
            return Ok(Some(length as usize));
        }
        let most = if is_set(self.fd, record)? { MAX_FD_LEN } else { MAX_CLASSIC_LEN };
        Ok(value(self.dlc, record)?.map(|dlc| usize::from(FD_LENGTHS[dlc.min(15) as usize]).min(most)))
    }

    /// `stored` has the data bytes, and may have padding after them.
    pub fn frame(&mut self, record: Record, stored: &[u8]) -> Result<Frame, Fault> {
        if self.event == Some(Event::Error) {
            return Ok(fields::bus_error()?);
        }
        if self.event == Some(Event::Xl) || is_set(self.xl, record)? {
            return Err(CAN_XL);
        }
        let number = value(self.id, record)?.ok_or(Fault::Other("its group has no ID channel"))? as u32;
        let id = fields::id(number & MAX_EXTENDED_ID, number >> 31 == 1 || is_set(self.extended, record)?);
        let dlc = value(self.dlc, record)?.map(|dlc| dlc as u8);
        if self.event == Some(Event::Remote) {
            let len = dlc.map(usize::from).or(self.len(record)?).unwrap_or(0).min(MAX_CLASSIC_LEN);
            return Ok(Frame::new(id, Kind::Remote, &fields::zeros(len)?)?.with_dlc(dlc.unwrap_or(0)));
        }
        let len = self.len(record)?.unwrap_or(stored.len());
        let len = if self.is_length_code(len, dlc, stored) {
            self.has_coded_lengths |= self.length.is_some_and(|length| !length.has_table);
            let is_classic =
                if self.fd.is_some() { !is_set(self.fd, record)? } else { stored.len() == MAX_CLASSIC_LEN };
            if is_classic { MAX_CLASSIC_LEN } else { FD_LENGTHS[len].into() }
        } else {
            len
        };
        let data = stored.get(..len).ok_or(Fault::TooFewBytes)?;
        let kind = if is_set(self.fd, record)? || data.len() > MAX_CLASSIC_LEN {
            fields::fd_kind(is_set(self.bit_rate_switch, record)?, is_set(self.error_state, record)?)
        } else {
            Kind::Data
        };
        Ok(Frame::new(id, kind, data)?.with_dlc(dlc.unwrap_or(0)))
    }

    /// Some writers copy the length code to DataLength. Of the codes above 8, only 12 is also a length.
    fn is_length_code(&self, len: usize, dlc: Option<u8>, stored: &[u8]) -> bool {
        let Some(length) = self.length else { return false };
        match len {
            _ if dlc.is_some_and(|dlc| usize::from(dlc) != len) => false,
            12 if !length.has_table => {
                let has_more = stored.get(12..24).is_some_and(|more| more.iter().any(|&byte| byte != 0));
                self.has_coded_lengths || dlc.is_some() && has_more
            }
            9..=15 => true,
            _ => false,
        }
    }
}

impl Channel {
    fn read(blocks: &mut Blocks, block: &Block) -> Result<Channel, Failure> {
        let [channel_type, _, data_type, bit_offset] = block.bytes(0);
        let conversion = (block.link(4) != 0).then(|| blocks.shared(block.link(4))).transpose()?;
        let has_table =
            conversion.as_ref().is_some_and(|block| matches!(block.bytes(0), [INTERPOLATED_TABLE | TABLE]));
        let scale = conversion.and_then(|conversion| {
            let parameter = |index: usize| f64::from_bits(conversion.u64(24 + 8 * index));
            match conversion.bytes(0) {
                [LINEAR] => Some((parameter(0), parameter(1))),
                [RATIONAL] if [0, 3, 4].map(parameter) == [0.0; 3] => {
                    Some((parameter(2) / parameter(5), parameter(1) / parameter(5)))
                }
                // The others give names to values, such as Rx and Tx.
                _ => None,
            }
        });
        Ok(Channel {
            is_virtual: matches!(channel_type, VIRTUAL | VIRTUAL_MASTER),
            data_type,
            byte_offset: block.u32(4) as usize,
            bit_offset: bit_offset.into(),
            bit_count: block.u32(8),
            scale,
            has_table,
        })
    }

    pub fn bits(self, record: Record) -> Result<u64, Fault> {
        const OUTSIDE: Fault = Fault::Other("a channel does not fit its record");
        if self.is_virtual {
            return Ok(record.index);
        }
        if !(1..=64).contains(&self.bit_count) || self.bit_offset > 7 {
            return Err(OUTSIDE);
        }
        let size = (self.bit_offset + self.bit_count).div_ceil(8) as usize;
        let bytes = record.bytes.get(self.byte_offset..).and_then(|rest| rest.get(..size)).ok_or(OUTSIDE)?;
        let append = |word: u128, byte: &u8| word << 8 | u128::from(*byte);
        let word = match self.data_type {
            1 | 3 | 5 => bytes.iter().fold(0, append),
            _ => bytes.iter().rev().fold(0, append),
        };
        Ok((word >> self.bit_offset) as u64 & u64::MAX >> (64 - self.bit_count))
    }

    /// Before its conversion.
    fn number(self, record: Record) -> Result<f64, Fault> {
        let bits = self.bits(record)?;
        Ok(match (self.data_type, self.bit_count) {
            _ if self.is_virtual => bits as f64,
            (2 | 3, count) => (bits.cast_signed() << (64 - count) >> (64 - count)) as f64,
            (4 | 5, 32) => f32::from_bits(bits as u32).into(),
            (4 | 5, 64) => f64::from_bits(bits),
            _ => bits as f64,
        })
    }
}

fn value(channel: Option<Channel>, record: Record) -> Result<Option<u64>, Fault> {
    let Some(channel) = channel else { return Ok(None) };
    Ok(Some(match (channel.scale, channel.data_type) {
        (Some((offset, factor)), _) => (channel.number(record)? * factor + offset) as u64,
        (None, 4 | 5) => channel.number(record)? as u64,
        (None, _) => channel.bits(record)?,
    }))
}

fn is_set(flag: Option<Channel>, record: Record) -> Result<bool, Fault> {
    Ok(value(flag, record)?.is_some_and(|flag| flag != 0))
}

fn event_named(name: &[u8]) -> Option<Event> {
    match name {
        b"CAN_DataFrame" => Some(Event::Data),
        b"CAN_RemoteFrame" => Some(Event::Remote),
        b"CAN_ErrorFrame" => Some(Event::Error),
        [b'C', b'A', b'N', b'_', b'X', b'L', ..] | [b'C', b'A', b'N', b'X', b'L', ..] => {
            name.ends_with(b"Frame").then_some(Event::Xl)
        }
        _ => None,
    }
}
