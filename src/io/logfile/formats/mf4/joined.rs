//! Finds where another file begins, in a stream that `cat` has joined.

use memchr::memmem;

use super::blocks::Blocks;
use super::{IDENTIFICATION, Mf4};
use crate::support::failure::Failure;

/// A file is known by so many bytes: its identification, and the name of its first block.
pub const SIGNATURE: usize = IDENTIFICATION + 4;
/// The contents of an attachment, which may be an MF4 file too, begin so far into its block.
const ATTACHMENT_HEADER: u64 = 96;
const CHUNK: usize = 64 * 1024;

pub fn find_start(bytes: &[u8]) -> Option<usize> {
    memmem::find_iter(bytes, b"##HD")
        .filter_map(|header| header.checked_sub(IDENTIFICATION))
        .find(|&start| Mf4::recognises(&bytes[start..]))
}

/// The position of the file that follows one whose data has all been read.
pub fn next_file(blocks: &mut Blocks) -> Result<Option<u64>, Failure> {
    let (mut position, mut chunk) = (blocks.known_end(), vec![0; CHUNK]);
    loop {
        let count = blocks.read_at(position, &mut chunk)?;
        if let Some(start) = find_start(&chunk[..count]) {
            let (start, mut kind) = (position + start as u64, [0; 4]);
            blocks.read_at(start.saturating_sub(ATTACHMENT_HEADER), &mut kind)?;
            if kind != *b"##AT" {
                return Ok(Some(start));
            }
            position = start + 1;
        } else if count < CHUNK {
            return Ok(None);
        } else {
            position += (CHUNK - SIGNATURE) as u64;
        }
    }
}
