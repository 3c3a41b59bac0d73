//! Most of a line is the same for every frame of a message. A stencil is that text, made once, in
//! pieces between which the values go. This takes about half the work out of printing.

use std::ptr;

use super::snippet::{Pieces, Snippets};
use crate::model::{Decoded, StreamId};

/// Streams share these slots by their ids. A slot holds two stencils, since a message may have two layouts in turn.
/// More than two are only slower for it.
const SLOTS: usize = 1024;

#[derive(Default)]
pub struct Stencils {
    /// The one used last comes first.
    slots: Vec<[Stencil; 2]>,
}

#[derive(Default)]
struct Stencil {
    /// The stream, and its revision.
    heading: (StreamId, u32),
    /// The name and unit of each entry.
    layout: Vec<[&'static str; 2]>,
    snippets: Snippets,
}

impl Stencils {
    /// The pieces for a record. If it has no stencil yet, `cut` adds them to an empty one.
    #[inline]
    pub fn get(&mut self, decoded: &Decoded, cut: impl FnOnce(&mut Snippets)) -> Pieces<'_> {
        let place = decoded.stream.slot as usize % SLOTS;
        if !self.slots.get(place).is_some_and(|[first, _]| first.fits(decoded)) {
            self.bring_forward(place, decoded, cut);
        }
        let [stencil, _] = &self.slots[place];
        stencil.snippets.pieces()
    }

    /// Puts the record's stencil first: the other one if it fits, else a new one in its memory.
    #[cold]
    fn bring_forward(&mut self, place: usize, decoded: &Decoded, cut: impl FnOnce(&mut Snippets)) {
        self.slots.resize_with(self.slots.len().max(place + 1), Default::default);
        self.slots[place].swap(0, 1);
        let [stencil, _] = &mut self.slots[place];
        if !stencil.fits(decoded) {
            stencil.heading = (decoded.stream, decoded.revision);
            stencil.layout.clear();
            stencil.layout.extend(decoded.entries.iter().map(|entry| [entry.name, entry.unit]));
            stencil.snippets.clear();
            cut(&mut stencil.snippets);
        }
    }
}

impl Stencil {
    #[inline]
    fn fits(&self, decoded: &Decoded) -> bool {
        self.heading == (decoded.stream, decoded.revision)
            && decoded.stream != StreamId::default()
            && self.layout.len() == decoded.entries.len()
            && self
                .layout
                .iter()
                .zip(&decoded.entries)
                .all(|(&[name, unit], entry)| ptr::eq(name, entry.name) && ptr::eq(unit, entry.unit))
    }
}
