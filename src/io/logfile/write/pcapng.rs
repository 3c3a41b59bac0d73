//! pcapng with the SocketCAN link type. Each interface is described before its first packet.

use super::encoder::{Encoder, MAX_INTERFACES, interface_number};
use crate::can::capture::{Captured, Event, Iface};
use crate::can::frame::Kind;
use crate::io::bus::ANY;
use crate::io::logfile::formats::pcap::packet::{
    CLASSIC_SIZE, FD_MARK, FD_SIZE, FRAME_HEADER, LINK_SOCKETCAN,
};
use crate::io::logfile::formats::pcap::pcapng::{
    BYTE_ORDER_MAGIC, DROP_COUNT, FLAGS, INTERFACE_BLOCK, NAME, OUTBOUND, PACKET_BLOCK, SECTION_BLOCK,
    TIME_RESOLUTION,
};
use crate::support::failure::Failure;
use crate::support::text;

const NANOSECONDS: u8 = 9;
const STATISTICS_BLOCK: u32 = 5;
const END_OF_OPTIONS: u16 = 0;
const COMMENT: u16 = 1;
/// In bytes. An option's size has 16 bits.
const MAX_NOTE: usize = 1024;

#[derive(Default)]
pub struct Pcapng {
    interfaces: Vec<(Iface, usize)>,
    /// Frames lost on an interface since its last packet. The next one carries the count.
    lost: Vec<(Iface, u64)>,
    early_notes: Vec<u8>,
}

impl Encoder for Pcapng {
    fn header(&mut self, _start: i64, out: &mut Vec<u8>) {
        // Version 1.0, and a section of unknown size.
        block(out, SECTION_BLOCK, |out| words(out, [BYTE_ORDER_MAGIC, 1, u32::MAX, u32::MAX]));
    }

    fn frame(&mut self, captured: &Captured, time: i64, out: &mut Vec<u8>) -> Result<(), Failure> {
        let Captured { frame, iface, transmitted, .. } = *captured;
        let interface = interface_number(&mut self.interfaces, iface, |known| {
            describe(out, iface);
            out.append(&mut self.early_notes);
            known.len()
        })?;
        let (size, flags, long_dlc) = match frame.kind() {
            Kind::Fd { flags } => (FD_SIZE, flags | FD_MARK, 0),
            _ => (CLASSIC_SIZE, 0, if frame.dlc() > 8 { frame.dlc() } else { 0 }),
        };
        let is_own = |(name, _): &mut (Iface, u64)| *name == iface || name.as_bytes() == ANY.as_bytes();
        let lost = self.lost.extract_if(.., is_own).map(|(_, count)| count).reduce(u64::saturating_add);
        block(out, PACKET_BLOCK, |out| {
            words(out, [interface as u32, (time >> 32) as u32, time as u32, size as u32, size as u32]);
            out.extend_from_slice(&frame.can_id().to_be_bytes());
            out.extend_from_slice(&[frame.len() as u8, flags, 0, long_dlc]);
            out.extend_from_slice(frame.data());
            out.resize(out.len() + size - FRAME_HEADER - frame.data().len(), 0);
            if transmitted {
                option(out, FLAGS, &OUTBOUND.to_le_bytes());
            }
            if let Some(count) = lost {
                option(out, DROP_COUNT, &count.to_le_bytes());
            }
            if transmitted || lost.is_some() {
                option(out, END_OF_OPTIONS, &[]);
            }
        });
        Ok(())
    }

    /// A comment in the first interface's statistics, so that it needs no packet. Notes that come before any
    /// interface wait for one.
    fn note(&mut self, text: &str, time: i64, out: &mut Vec<u8>) {
        let out = if self.interfaces.is_empty() { &mut self.early_notes } else { out };
        block(out, STATISTICS_BLOCK, |out| {
            words(out, [0, (time >> 32) as u32, time as u32]);
            option(out, COMMENT, text::cut(text, MAX_NOTE).as_bytes());
            option(out, END_OF_OPTIONS, &[]);
        });
    }

    fn loss(&mut self, event: &Event, time: i64, out: &mut Vec<u8>) {
        // The count is lost if this interface has no further packet in the file.
        self.note(&event.to_string(), time, out);
        let count = event.kind.lost_frames().unwrap_or(0);
        if let Some((_, lost)) = self.lost.iter_mut().find(|(name, _)| *name == event.iface) {
            *lost = lost.saturating_add(count);
        } else if self.lost.len() < MAX_INTERFACES {
            self.lost.push((event.iface, count));
        }
    }
}

fn describe(out: &mut Vec<u8>, iface: Iface) {
    block(out, INTERFACE_BLOCK, |out| {
        words(out, [LINK_SOCKETCAN.into(), FD_SIZE as u32]);
        if !iface.as_str().is_empty() {
            option(out, NAME, iface.as_bytes());
        }
        option(out, TIME_RESOLUTION, &[NANOSECONDS]);
        option(out, END_OF_OPTIONS, &[]);
    });
}

fn block(out: &mut Vec<u8>, block_type: u32, write_body: impl FnOnce(&mut Vec<u8>)) {
    let start = out.len();
    words(out, [block_type, 0]);
    write_body(out);
    let size = (out.len() - start + 4) as u32;
    words(out, [size]);
    out[start + 4..start + 8].copy_from_slice(&size.to_le_bytes());
}

fn option(out: &mut Vec<u8>, code: u16, value: &[u8]) {
    words(out, [u32::from(code) | (value.len() as u32) << 16]);
    out.extend_from_slice(value);
    out.resize(out.len() + value.len().next_multiple_of(4) - value.len(), 0);
}

fn words<const N: usize>(out: &mut Vec<u8>, words: [u32; N]) {
    out.extend(words.into_iter().flat_map(u32::to_le_bytes));
}
