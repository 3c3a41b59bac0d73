//! Most of a line is the same for every frame of a message. A stencil is that text, made once, in
//! pieces between which the values go. This takes about half the work out of printing.

use std::ptr;

use super::snippet::Snippet;
use crate::model::{Decoded, StreamId};

/// Streams share these slots by their ids. A slot holds two stencils, since a message may have two layouts in turn.
/// More than two are only slower for it.
const SLOTS: usize = 1024;

/// The one used last comes first.
type Slot = [Option<Box<Stencil>>; 2];

pub struct Stencils {
    slots: Box<[Slot; SLOTS]>,
}

impl Default for Stencils {
    fn default() -> Stencils {
        Stencils { slots: Box::new([const { [None, None] }; SLOTS]) }
    }
}

pub struct Stencil {
    /// A record without values.
    heading: Decoded,
    /// The name and unit of each entry.
    layout: Vec<[&'static str; 2]>,
    /// Those beyond the count are kept for their memory.
    pieces: Vec<Snippet>,
    piece_count: usize,
}

impl Stencils {
    /// The pieces for a record. If it has no stencil yet, `cut` adds them to an empty one.
    #[inline]
    pub fn get(&mut self, decoded: &Decoded, cut: impl FnOnce(&mut Stencil)) -> &[Snippet] {
        let slot = &mut self.slots[decoded.stream.slot as usize % SLOTS];
        if !slot[0].as_ref().is_some_and(|stencil| stencil.fits(decoded)) {
            bring_forward(slot, decoded, cut);
        }
        let stencil = slot[0].as_ref().expect("it was just filled");
        &stencil.pieces[..stencil.piece_count]
    }
}

/// Puts the record's stencil first: the other one if it fits, else a new one in its memory.
#[cold]
fn bring_forward(slot: &mut Slot, decoded: &Decoded, cut: impl FnOnce(&mut Stencil)) {
    slot.swap(0, 1);
    if !slot[0].as_ref().is_some_and(|stencil| stencil.fits(decoded)) {
        slot[0] = Some(Stencil::recut(slot[0].take(), decoded, cut));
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

    #[inline]
    fn fits(&self, decoded: &Decoded) -> bool {
        self.heading.stream == decoded.stream
            && decoded.stream != StreamId::default()
            && self.heading.has_heading_of(decoded)
            && self.layout.len() == decoded.entries.len()
            && self
                .layout
                .iter()
                .zip(&decoded.entries)
                .all(|(&[name, unit], entry)| ptr::eq(name, entry.name) && ptr::eq(unit, entry.unit))
    }

    #[cold]
    fn recut(old: Option<Box<Stencil>>, decoded: &Decoded, cut: impl FnOnce(&mut Stencil)) -> Box<Stencil> {
        let heading = decoded.heading();
        let mut stencil = match old {
            Some(mut stencil) => {
                stencil.heading = heading;
                stencil.layout.clear();
                stencil.piece_count = 0;
                stencil
            }
            None => Box::new(Stencil { heading, layout: Vec::new(), pieces: Vec::new(), piece_count: 0 }),
        };
        stencil.layout.extend(decoded.entries.iter().map(|entry| [entry.name, entry.unit]));
        cut(&mut stencil);
        stencil
    }
}
