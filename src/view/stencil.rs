//! Most of a line is the same for every frame of a message. A stencil is that text, made once, in
//! pieces between which the values go. This takes about half the work out of printing.

use std::ptr;

use super::snippet::Snippet;
use crate::capture::{Captured, Iface};
use crate::frame::Id;
use crate::protocol::{Confidence, Decoded, ProtocolId};

/// A slot holds two stencils, since among a hundred messages some are sure to meet. More than two take
/// turns, and are only slower for it.
const SLOT_BITS: u32 = 10;

pub struct Stencils {
    /// The one used last comes first.
    slots: Box<[[Option<Box<Stencil>>; 2]; 1 << SLOT_BITS]>,
}

impl Default for Stencils {
    fn default() -> Stencils {
        Stencils { slots: Box::new([const { [None, None] }; 1 << SLOT_BITS]) }
    }
}

pub struct Stencil {
    heading: Heading,
    /// The device, its alias and the message.
    names: [Option<&'static str>; 3],
    /// The name and unit of each entry.
    layout: Vec<[&'static str; 2]>,
    /// Those beyond the count are kept for their memory.
    pieces: Vec<Snippet>,
    piece_count: usize,
}

#[derive(PartialEq)]
struct Heading {
    iface: Iface,
    id: Id,
    protocol: ProtocolId,
    confidence: Option<Confidence>,
    node: Option<u32>,
    variant: u32,
    candidates: u8,
}

impl Stencils {
    /// The pieces for a record. If it has no stencil yet, `cut` adds them to an empty one.
    #[inline]
    pub fn get(
        &mut self,
        captured: &Captured,
        decoded: &Decoded,
        cut: impl FnOnce(&mut Stencil),
    ) -> &[Snippet] {
        let (iface, id) = (captured.iface, captured.frame.id());
        let heading = Heading {
            iface,
            id,
            protocol: decoded.protocol,
            confidence: decoded.confidence,
            node: decoded.node,
            variant: decoded.variant,
            candidates: decoded.candidates.iter().fold(0, |bits, &protocol| bits | 1 << protocol as u8),
        };
        let names = [decoded.device, decoded.alias, decoded.message];
        let message = decoded.message.map_or(0, |name| name.as_ptr().addr() as u32);
        let channel = iface.as_str().bytes().last().unwrap_or(0);
        let hash = (id.number()
            ^ decoded.variant.rotate_left(11)
            ^ message.rotate_left(19)
            ^ u32::from(channel) << 24)
            .wrapping_mul(0x9E37_79B9);

        let [first, second] = &mut self.slots[(hash >> (32 - SLOT_BITS)) as usize];
        if !first.as_ref().is_some_and(|stencil| stencil.fits(&heading, &names, decoded)) {
            std::mem::swap(first, second);
            if !first.as_ref().is_some_and(|stencil| stencil.fits(&heading, &names, decoded)) {
                *first = Some(Stencil::recut(first.take(), heading, names, decoded, cut));
            }
        }
        let stencil = first.as_ref().expect("it was just filled");
        &stencil.pieces[..stencil.piece_count]
    }
}

impl Stencil {
    pub fn add(&mut self, write: impl FnOnce(&mut Vec<u8>)) {
        if self.piece_count == self.pieces.len() {
            self.pieces.push(Snippet::default());
        }
        self.pieces[self.piece_count].set(write);
        self.piece_count += 1;
    }

    /// Names live as long as the program, so the same address means the same text.
    #[inline(always)]
    fn fits(&self, heading: &Heading, names: &[Option<&'static str>; 3], decoded: &Decoded) -> bool {
        self.heading == *heading
            && self
                .names
                .iter()
                .zip(names)
                .all(|(own, other)| own.map(ptr::from_ref) == other.map(ptr::from_ref))
            && self.layout.len() == decoded.entries.len()
            && self
                .layout
                .iter()
                .zip(&decoded.entries)
                .all(|(&[name, unit], entry)| ptr::eq(name, entry.name) && ptr::eq(unit, entry.unit))
    }

    #[cold]
    fn recut(
        old: Option<Box<Stencil>>,
        heading: Heading,
        names: [Option<&'static str>; 3],
        decoded: &Decoded,
        cut: impl FnOnce(&mut Stencil),
    ) -> Box<Stencil> {
        let mut stencil = match old {
            Some(mut stencil) => {
                (stencil.heading, stencil.names) = (heading, names);
                stencil.layout.clear();
                stencil.piece_count = 0;
                stencil
            }
            None => {
                Box::new(Stencil { heading, names, layout: Vec::new(), pieces: Vec::new(), piece_count: 0 })
            }
        };
        stencil.layout.extend(decoded.entries.iter().map(|entry| [entry.name, entry.unit]));
        cut(&mut stencil);
        stencil
    }
}
