//! Most of a line is the same for every frame of a message. A stencil is that text, made once, in
//! pieces between which the values go. This takes about half the work out of printing.

use std::ptr;

use super::snippet::{Pieces, Snippets};
use crate::model::{Decoded, Entry, Presentation, StreamId};

/// Streams share these slots by their ids. A slot holds two layouts, since a message may have two in turn.
/// More than two are only slower for it.
const SLOTS: usize = 1024;

#[derive(Default)]
pub struct Stencils(PerLayout<Snippets>);

impl Stencils {
    /// The pieces for a record. If it has no stencil yet, `cut` adds them to an empty one.
    #[inline]
    pub fn get(&mut self, decoded: &Decoded, cut: impl FnOnce(&mut Snippets)) -> Pieces<'_> {
        let cut_anew = |snippets: &mut Snippets| {
            snippets.clear();
            cut(snippets);
        };
        self.0.get(decoded, cut_anew).pieces()
    }
}

/// Something kept for the records that differ in no more than their values, tones and warnings.
#[derive(Default)]
pub struct PerLayout<T> {
    /// The one used last comes first.
    slots: Vec<[(Layout, T); 2]>,
}

#[derive(Default)]
struct Layout {
    /// The stream, and its revision.
    heading: (StreamId, u32),
    columns: Vec<Column>,
}

/// An entry's name, unit and presentation.
type Column = (&'static str, &'static str, Option<&'static Presentation>);

impl<T: Default> PerLayout<T> {
    /// For a new layout, `renew` first gets what was kept for the one that it replaces.
    #[inline]
    pub fn get(&mut self, decoded: &Decoded, renew: impl FnOnce(&mut T)) -> &mut T {
        let place = decoded.stream.slot as usize % SLOTS;
        if !self.slots.get(place).is_some_and(|[(layout, _), _]| layout.fits(decoded)) {
            self.bring_forward(place, decoded, renew);
        }
        let [(_, kept), _] = &mut self.slots[place];
        kept
    }

    /// Puts the record's layout first: the other one if it fits, else a new one in its memory.
    #[cold]
    fn bring_forward(&mut self, place: usize, decoded: &Decoded, renew: impl FnOnce(&mut T)) {
        self.slots.resize_with(self.slots.len().max(place + 1), Default::default);
        self.slots[place].swap(0, 1);
        let [(layout, kept), _] = &mut self.slots[place];
        if !layout.fits(decoded) {
            layout.heading = (decoded.stream, decoded.revision);
            layout.columns.clear();
            layout
                .columns
                .extend(decoded.entries.iter().map(|entry| (entry.name, entry.unit, entry.presentation)));
            renew(kept);
        }
    }
}

impl Layout {
    #[inline]
    fn fits(&self, decoded: &Decoded) -> bool {
        let is_same = |(&(name, unit, presentation), entry): (&Column, &Entry)| {
            ptr::eq(name, entry.name) && ptr::eq(unit, entry.unit) && presentation == entry.presentation
        };
        self.heading == (decoded.stream, decoded.revision)
            && decoded.stream != StreamId::default()
            && self.columns.len() == decoded.entries.len()
            && self.columns.iter().zip(&decoded.entries).all(is_same)
    }
}
