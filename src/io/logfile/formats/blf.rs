//! Vector BLF: a header, then containers whose contents, joined, are a stream of objects.
//!
//! ```text
//! file       "LOGG"  header size u32  …  16: file size u64  …  40: start, a Windows SYSTEMTIME
//! object     "LOBJ"  header size u16  version u16  size u32  type u32  16: time unit u32  24: time u64
//! container  an object's first 16 bytes  16: compression u16  32: contents
//! ```

use flate2::{Decompress, FlushDecompress, Status};
use memchr::memmem;

use super::asc::{BRS_FLAG, ESI_FLAG, FD_FLAG, REMOTE_FLAG};
use crate::can::capture::Item;
use crate::can::frame::{Frame, Kind, MAX_CLASSIC_LEN, MAX_EXTENDED_ID};
use crate::io::logfile::parse::fields;
use crate::io::logfile::parse::fields::{Fault, SECOND, array};
use crate::io::logfile::parse::parser::Parser;
use crate::io::logfile::parse::sink::{MAX_RECORD, Sink};
use crate::io::logfile::parse::window::Window;
use crate::support::failure::Failure;

/// Vector's tools and python-can write 128 KiB.
const MAX_INFLATED: u64 = 64 * 1024 * 1024;
const SIGNATURE: &[u8] = b"LOBJ";
const MAX_PADDING: usize = 7;
const MIN_FILE_HEADER: usize = 72;
const OBJECT_HEADER: usize = 16;
const CONTAINER_HEADER: usize = 32;

// Object types.
const CAN_MESSAGE: u32 = 1;
const CAN_ERROR: u32 = 2;
const CONTAINER: u32 = 10;
const CAN_ERROR_EXT: u32 = 73;
const CAN_MESSAGE_2: u32 = 86;
const CAN_FD_MESSAGE: u32 = 100;
const CAN_FD_MESSAGE_64: u32 = 101;
const CAN_FD_ERROR_64: u32 = 104;
const CAN_XL_FRAME: u32 = 139;
/// The highest type that is known. A later one may be a new way to log frames.
const CAN_XL_ERROR: u32 = 140;

const XL_FLAG: u32 = 0x40_0000;

#[derive(Default)]
pub struct Blf {
    /// Known once the header is read.
    start: Option<i64>,
    stated_size: u64,
    position: u64,
    /// What is still to come of the current container, and its inflater if it is compressed.
    remaining: usize,
    inflater: Option<Decompress>,
    objects: Window,
    object_count: u64,
    unknown_objects: u64,
}

impl Blf {
    pub fn recognises(start: &[u8]) -> bool {
        matches!(start, [b'L', b'O', b'G', b'G', _, _, 0, 0, ..])
    }

    /// Takes one step through the file. `None` asks for more bytes.
    fn step(&mut self, bytes: &[u8]) -> Result<Option<usize>, String> {
        if self.start.is_none() {
            return Ok(self.file_header(bytes));
        }
        let contents = &bytes[..bytes.len().min(self.remaining)];
        let used = if let Some(inflater) = &mut self.inflater {
            let (read, written) = (inflater.total_in(), inflater.total_out());
            let status = inflater.decompress(contents, self.objects.spare(), FlushDecompress::None);
            let status = status.map_err(|_| "a block cannot be inflated")?;
            let (read, written) = (inflater.total_in() - read, inflater.total_out() - written);
            if inflater.total_out() > MAX_INFLATED {
                return Err(format!("a block inflates past the limit of {} MiB", MAX_INFLATED >> 20));
            }
            self.objects.commit(written as usize);
            match (status, read + written) {
                (Status::StreamEnd, _) => self.inflater = None,
                (_, 0) if contents.len() < self.remaining => return Ok(None),
                (_, 0) => return Err("a block ends before its contents do".into()),
                _ => {}
            }
            read as usize
        } else if self.remaining == 0 {
            return self.container_header(bytes);
        } else if contents.is_empty() {
            return Ok(None);
        } else {
            let spare = self.objects.spare();
            let count = contents.len().min(spare.len());
            spare[..count].copy_from_slice(&contents[..count]);
            self.objects.commit(count);
            count
        };
        self.remaining -= used;
        Ok(Some(used))
    }

    fn file_header(&mut self, bytes: &[u8]) -> Option<usize> {
        let header = bytes.get(..usize::from(u16_at(bytes, 4)?).max(MIN_FILE_HEADER))?;
        self.stated_size = u64::from_le_bytes(array(header, 16)?);
        let [year, month, _weekday, day, hour, minute, second, milli] =
            std::array::from_fn(|index| u16_at(header, 40 + 2 * index).unwrap_or(0));
        let seconds = i64::from(hour) * 3600 + i64::from(minute) * 60 + i64::from(second);
        let clock = seconds * SECOND + i64::from(milli) * (SECOND / 1000);
        // A log without a date has zeros here.
        self.start = fields::local_time([year, month, day].map(u16::cast_signed), clock).or(Some(0));
        Some(header.len())
    }

    fn container_header(&mut self, bytes: &[u8]) -> Result<Option<usize>, String> {
        let Some(header) = bytes.get(..CONTAINER_HEADER) else { return Ok(None) };
        match memmem::find(header, SIGNATURE) {
            Some(0) => {}
            Some(padding @ ..=MAX_PADDING) => return Ok(Some(padding)),
            _ => return Err("no block begins where one should".into()),
        }
        let size = u32_at(header, 8).unwrap_or(0) as usize;
        // Old files have their objects outside any container.
        let header_size = if u32_at(header, 12) == Some(CONTAINER) { CONTAINER_HEADER } else { 0 };
        if size < header_size.max(OBJECT_HEADER) {
            return Err("a block is smaller than its header".into());
        }
        self.remaining = size - header_size;
        self.inflater = match u16_at(header, 16).filter(|_| header_size > 0) {
            None | Some(0) => None,
            Some(2) => Some(Decompress::new(true)),
            Some(method) => return Err(format!("a block has the unknown compression {method}")),
        };
        Ok(Some(header_size))
    }

    fn take_objects(&mut self, sink: &mut Sink) -> Result<(), Failure> {
        while !sink.is_full() && self.objects.bytes().len() >= OBJECT_HEADER {
            let bytes = self.objects.bytes();
            let number = self.object_count + 1;
            if !bytes.starts_with(SIGNATURE) {
                let padding = memmem::find(&bytes[..MAX_PADDING + SIGNATURE.len()], SIGNATURE);
                let missing = || sink.damaged(format_args!("object {number} is not where it should be"));
                self.objects.consume(padding.ok_or_else(missing)?);
                continue;
            }
            let size = u32_at(bytes, 8).unwrap_or(0) as usize;
            if !(OBJECT_HEADER..=MAX_RECORD).contains(&size) {
                return Err(sink.oversized("object", number, size));
            }
            let Some(object) = bytes.get(..size) else { break };
            match object_item(object, self.start.unwrap_or(0)) {
                Ok(Some(item)) => sink.push(item),
                Ok(None) => self.unknown_objects += u64::from(u32_at(object, 12) > Some(CAN_XL_ERROR)),
                Err(fault) => sink.fault(format_args!(": object {number}"), fault)?,
            }
            self.objects.consume(size);
            self.object_count = number;
        }
        Ok(())
    }
}

impl Parser for Blf {
    fn parse(&mut self, bytes: &[u8], sink: &mut Sink) -> Result<usize, Failure> {
        let mut used = 0;
        loop {
            self.take_objects(sink)?;
            if sink.is_full() {
                return Ok(used);
            }
            let step = self.step(&bytes[used..]).map_err(|cause| sink.damaged(cause))?;
            let Some(count) = step else { return Ok(used) };
            used += count;
            self.position += count as u64;
        }
    }

    fn finish(&mut self, rest: &[u8], sink: &mut Sink) -> Result<(), Failure> {
        if let count @ 1.. = self.unknown_objects {
            sink.warn(
                "",
                format_args!("objects of unknown types were passed over ({count}); they may hold frames"),
            );
        }
        let is_padding = |bytes: &[u8]| bytes.iter().all(|&byte| byte == 0);
        let is_whole = self.remaining == 0
            && is_padding(rest)
            && is_padding(self.objects.bytes())
            && self.position + (rest.len() + MAX_PADDING) as u64 >= self.stated_size;
        if is_whole { Ok(()) } else { sink.cut_short() }
    }
}

fn object_item(object: &[u8], start: i64) -> Result<Option<Item>, Fault> {
    const TOO_SHORT: Fault = Fault::Other("the object is too short for its type");
    let header_size = usize::from(u16_at(object, 4).ok_or(TOO_SHORT)?);
    let body = object.get(header_size..).unwrap_or_default();
    let message = match u32_at(object, 12) {
        Some(CAN_MESSAGE | CAN_MESSAGE_2) => classic(body),
        Some(CAN_FD_MESSAGE) => fd(body),
        Some(CAN_FD_MESSAGE_64) => fd_64(body, header_size),
        Some(CAN_ERROR | CAN_ERROR_EXT) => u16_at(body, 0).map(FrameObject::error),
        Some(CAN_XL_FRAME) if u32_at(body, 48).is_some_and(|flags| flags & XL_FLAG != 0) => {
            return Err(fields::CAN_XL);
        }
        Some(CAN_XL_FRAME) => on_xl_channel(body),
        Some(CAN_FD_ERROR_64 | CAN_XL_ERROR) => {
            body.first().map(|&channel| FrameObject::error(channel.into()))
        }
        _ => return Ok(None),
    };
    let message = message.ok_or(TOO_SHORT)?;
    // Like a TxRq line in ASC, this is logged again when the frame is sent.
    if message.direction == TRANSMIT_REQUEST {
        return Ok(None);
    }
    let unit = if u32_at(object, 16) == Some(1) { SECOND / 100_000 } else { 1 };
    let ticks = i64::from_le_bytes(array(object, 24).ok_or(TOO_SHORT)?);
    let time = ticks.checked_mul(unit).and_then(|offset| offset.checked_add(start)).ok_or(Fault::Time)?;
    let iface = fields::vector_channel(message.channel);
    Ok(Some(fields::item(message.frame()?, time, iface, message.direction != 0)))
}

const TRANSMIT_REQUEST: u8 = 2;

struct FrameObject<'a> {
    channel: u16,
    /// 0 received, 1 sent.
    direction: u8,
    /// The top bit marks an extended id.
    id: u32,
    kind: Kind,
    dlc: u8,
    len: usize,
    /// Where this is shorter than `len`, Vector's tools read zeros.
    data: &'a [u8],
}

impl FrameObject<'_> {
    fn error(channel: u16) -> FrameObject<'static> {
        FrameObject { channel, direction: 0, id: 0, kind: Kind::Error, dlc: 0, len: 0, data: &[] }
    }

    fn frame(&self) -> Result<Frame, Fault> {
        let len = match self.kind {
            Kind::Error => return Ok(fields::bus_error()?),
            Kind::Remote => usize::from(self.dlc).min(MAX_CLASSIC_LEN),
            Kind::Data => self.len.min(MAX_CLASSIC_LEN),
            Kind::Fd { .. } => self.len,
        };
        let mut data = fields::zeros(len)?;
        data.iter_mut().zip(self.data).for_each(|(byte, stored)| *byte = *stored);
        let id = fields::id(self.id & MAX_EXTENDED_ID, self.id >> 31 == 1);
        Ok(Frame::new(id, self.kind, &data)?.with_dlc(self.dlc))
    }
}

/// `channel u16, flags u8, dlc u8, id u32, data`
fn classic(body: &[u8]) -> Option<FrameObject<'_>> {
    let [flags, dlc] = array(body, 2)?;
    let kind = if flags & 0x80 != 0 { Kind::Remote } else { Kind::Data };
    let (channel, id) = (u16_at(body, 0)?, u32_at(body, 4)?);
    Some(FrameObject {
        channel,
        direction: flags & 1,
        id,
        kind,
        dlc,
        len: dlc.into(),
        data: body.get(8..16)?,
    })
}

/// As a classic message, then `13: FD flags u8, length u8, 20: data`
fn fd(body: &[u8]) -> Option<FrameObject<'_>> {
    let message = classic(body)?;
    let [flags, len] = array(body, 13)?;
    let is_fd = flags & 1 != 0 && message.kind != Kind::Remote;
    let kind = if is_fd { fields::fd_kind(flags & 2 != 0, flags & 4 != 0) } else { message.kind };
    Some(FrameObject { kind, len: len.into(), data: body.get(20..)?, ..message })
}

/// `channel u8, dlc u8, length u8, 4: id u32, 12: flags u32, 34: direction u8, end of data u8, 40: data`
fn fd_64(body: &[u8], header_size: usize) -> Option<FrameObject<'_>> {
    let [channel, dlc, len] = array(body, 0)?;
    let [direction, data_end] = array(body, 34)?;
    let kind = kind_by_flags(u32_at(body, 12)?);
    let data_end =
        usize::from(data_end).checked_sub(header_size).map_or(body.len(), |end| end.min(body.len()));
    let data = body.get(40..data_end).unwrap_or_default();
    Some(FrameObject {
        channel: channel.into(),
        direction,
        id: u32_at(body, 4)?,
        kind,
        dlc,
        len: len.into(),
        data,
    })
}

/// `channel u8, 2: direction u8, 12: id u32, 18: dlc u16, length u16, 48: flags u32, 104: data`
fn on_xl_channel(body: &[u8]) -> Option<FrameObject<'_>> {
    let [channel, _, direction] = array(body, 0)?;
    let (id, kind) = (u32_at(body, 12)?, kind_by_flags(u32_at(body, 48)?));
    let (dlc, len) = (*body.get(18)?, u16_at(body, 20)?.into());
    Some(FrameObject { channel: channel.into(), direction, id, kind, dlc, len, data: body.get(104..)? })
}

fn kind_by_flags(flags: u32) -> Kind {
    if flags & REMOTE_FLAG != 0 {
        Kind::Remote
    } else if flags & FD_FLAG != 0 {
        fields::fd_kind(flags & BRS_FLAG != 0, flags & ESI_FLAG != 0)
    } else {
        Kind::Data
    }
}

fn u16_at(bytes: &[u8], offset: usize) -> Option<u16> {
    array(bytes, offset).map(u16::from_le_bytes)
}

fn u32_at(bytes: &[u8], offset: usize) -> Option<u32> {
    array(bytes, offset).map(u32::from_le_bytes)
}
