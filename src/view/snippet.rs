//! Pieces of text that are made once, and appended for every frame.

use crate::support::digits::append_start;

/// A piece this short is copied as one block.
const BLOCK: usize = 32;

#[derive(Debug, Default)]
pub struct Snippets {
    /// One after the other, and then a block of padding.
    text: Vec<u8>,
    lengths: Vec<usize>,
}

impl Snippets {
    pub fn clear(&mut self) {
        self.text.clear();
        self.lengths.clear();
    }

    pub fn add(&mut self, write: impl FnOnce(&mut Vec<u8>)) {
        let start = self.text.len().saturating_sub(BLOCK);
        self.text.truncate(start);
        write(&mut self.text);
        self.lengths.push(self.text.len() - start);
        self.text.extend_from_slice(&[0; BLOCK]);
    }

    #[inline]
    pub fn pieces(&self) -> Pieces<'_> {
        Pieces { text: &self.text, lengths: self.lengths.iter() }
    }
}

/// Those that are still to come.
pub struct Pieces<'a> {
    text: &'a [u8],
    lengths: std::slice::Iter<'a, usize>,
}

impl Pieces<'_> {
    #[inline(always)]
    pub fn write_next(&mut self, out: &mut Vec<u8>) {
        let Some(&len) = self.lengths.next() else { return };
        match self.text.first_chunk::<BLOCK>() {
            Some(block) if len <= BLOCK => append_start(out, block, len),
            _ => out.extend_from_slice(&self.text[..len]),
        }
        self.text = &self.text[len..];
    }

    #[inline]
    pub fn skip(&mut self, count: usize) {
        self.text = &self.text[self.lengths.by_ref().take(count).sum()..];
    }
}
