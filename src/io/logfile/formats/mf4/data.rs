//! A chain of data blocks, read as one stream of bytes.
//!
//! ```text
//! DT, DV, SD  the bytes themselves
//! DZ          2: method u8  4: record size u32  8: inflated size u64  16: stored size u64  24: zlib data
//! DL, LD      links: the next list, then data blocks.  4: count u32
//! HL          link: the first list
//! ```

use std::rc::Rc;

use flate2::{Decompress, FlushDecompress, Status};

use super::blocks::{self, Block, Blocks, damaged};
use super::joined;
use crate::io::logfile::parse::window::Window;
use crate::support::failure::Failure;

/// The standard advises 4 MiB at most.
const MAX_INFLATED: u64 = 64 * 1024 * 1024;
/// Each group of a file holds one block at a time.
const MAX_INFLATED_AT_ONCE: usize = 512 * 1024 * 1024;
/// Deflate cannot shrink anything further.
const MAX_RATIO: u64 = 1032;
const ZIP_HEADER: u64 = 24;
const DEFLATE: u8 = 0;
const TRANSPOSE_AND_DEFLATE: u8 = 1;
const CHUNK: usize = 16 * 1024;

#[derive(Clone, Copy)]
struct Piece {
    start: u64,
    /// `u64::MAX` for one that reaches to the end of the file.
    end: u64,
    packing: Option<Packing>,
}

#[derive(Clone, Copy)]
struct Packing {
    inflated_size: usize,
    /// Above 1, the first bytes of all records are stored first, then the second bytes, and so on.
    columns: usize,
}

#[derive(Clone, Default)]
pub struct Chain {
    pieces: Rc<Vec<Piece>>,
    /// The records lack their invalidation bytes, which version 4.2 may store apart.
    pub has_values_only: bool,
}

impl Chain {
    /// If the last block's size was never written, `unsized_before` has the positions that it cannot pass.
    pub fn find(blocks: &mut Blocks, link: u64, unsized_before: Option<&[u64]>) -> Result<Chain, Failure> {
        let (mut chain, mut pieces, mut last) = (Chain::default(), Vec::new(), None);
        let mut next = link;
        while next != 0 {
            let block = blocks.owned(next)?;
            next = block.link(0);
            let links = block.links.iter().skip(1).filter(|&&link| link != 0);
            let count = match &block.kind {
                b"HL" => continue,
                // An unfinalised file's count may lag behind its links.
                b"DL" => usize::MAX,
                b"LD" => block.u32(4) as usize,
                _ => {
                    pieces.push(chain.piece(&block)?);
                    last = Some(block);
                    break;
                }
            };
            for &link in links.take(count) {
                pieces.push(chain.piece(last.insert(blocks.owned(link)?))?);
            }
        }
        if let (Some(others), Some(block), Some(piece)) = (unsized_before, last, pieces.last_mut())
            && piece.packing.is_none()
        {
            piece.end = blocks.extend(&block, others);
        }
        Ok(Chain { pieces: Rc::new(pieces), ..chain })
    }

    fn piece(&mut self, block: &Block) -> Result<Piece, Failure> {
        let (start, position) = (block.body_position(), block.position);
        self.has_values_only |= block.kind == *b"DV" || block.kind == *b"DZ" && block.bytes(0) == *b"DV";
        match &block.kind {
            b"DT" | b"DV" | b"SD" => return Ok(Piece { start, end: block.end(), packing: None }),
            b"DZ" => {}
            _ => return Err(blocks::misplaced(block)),
        }
        let columns = match block.bytes(2) {
            [DEFLATE] => 1,
            [TRANSPOSE_AND_DEFLATE] => block.u32(4) as usize,
            _ => {
                let failure =
                    Failure::failed("its data is compressed with Zstandard, LZ4 or an unknown method");
                return Err(failure.hint("save it again in asammdf, with deflate or no compression"));
            }
        };
        let (inflated_size, stored_size) = (block.u64(8), block.u64(16));
        if inflated_size.max(stored_size) > MAX_INFLATED {
            let limit = MAX_INFLATED >> 20;
            return Err(damaged(format_args!(
                "the block at byte {position} inflates past the limit of {limit} MiB"
            )));
        }
        let (start, end) = (start + ZIP_HEADER, start + ZIP_HEADER + stored_size);
        if end > block.end() || inflated_size > stored_size * MAX_RATIO {
            return Err(damaged(format_args!("the block at byte {position} claims an impossible size")));
        }
        Ok(Piece { start, end, packing: Some(Packing { inflated_size: inflated_size as usize, columns }) })
    }
}

/// A position in a chain. It only moves forward.
#[derive(Default)]
pub struct Cursor {
    chain: Chain,
    index: usize,
    /// How much of the current piece has gone into the window.
    done: u64,
    inflated: Vec<u8>,
    window: Window,
    /// The file ended inside a block.
    is_cut: bool,
}

impl Cursor {
    pub fn new(chain: Chain) -> Cursor {
        Cursor { chain, ..Cursor::default() }
    }

    /// The next `count` bytes, or fewer at the end.
    pub fn peek(&mut self, count: usize, blocks: &mut Blocks) -> Result<&[u8], Failure> {
        while self.window.bytes().len() < count && self.fill(blocks)? {}
        let bytes = self.window.bytes();
        Ok(&bytes[..count.min(bytes.len())])
    }

    /// False if the end comes first.
    pub fn skip(&mut self, mut count: u64, blocks: &mut Blocks) -> Result<bool, Failure> {
        loop {
            let step = count.min(self.window.bytes().len() as u64);
            self.window.consume(step as usize);
            count -= step;
            if count == 0 || !self.fill(blocks)? {
                return Ok(count == 0);
            }
        }
    }

    /// Passes over the rest, if it is no more than the zeros or ones of space that was never written.
    pub fn skip_blank(&mut self, blocks: &mut Blocks) -> Result<bool, Failure> {
        while self.window.bytes().iter().all(|byte| matches!(byte, 0 | 0xFF)) {
            self.window.consume(self.window.bytes().len());
            if !self.fill(blocks)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    pub fn is_cut(&self) -> bool {
        self.is_cut
    }

    fn fill(&mut self, blocks: &mut Blocks) -> Result<bool, Failure> {
        while !self.is_cut
            && let Some(&piece) = self.chain.pieces.get(self.index)
        {
            if let (Some(packing), 0) = (piece.packing, self.done) {
                self.inflate(piece, packing, blocks)?;
            }
            let spare = self.window.room_for(CHUNK);
            let count = if piece.packing.is_some() {
                let rest = &self.inflated[self.done as usize..];
                let count = rest.len().min(spare.len());
                spare[..count].copy_from_slice(&rest[..count]);
                count
            } else {
                let position = piece.start + self.done;
                let wanted = piece.end.saturating_sub(position).min(spare.len() as u64) as usize;
                let count = blocks.read_at(position, &mut spare[..wanted])?;
                if piece.end != u64::MAX {
                    self.is_cut = count < wanted;
                    count
                } else if let Some(start) = joined::find_start(&spare[..count]) {
                    blocks.open_end = Some(position + start as u64);
                    start
                } else if count == wanted {
                    // Another file may begin in the last bytes, so they are read again.
                    count - joined::SIGNATURE
                } else {
                    count
                }
            };
            if count > 0 {
                self.window.commit(count);
                self.done += count as u64;
                return Ok(true);
            }
            blocks.inflated -= std::mem::take(&mut self.inflated).len();
            (self.index, self.done) = (self.index + 1, 0);
        }
        Ok(false)
    }

    fn inflate(&mut self, piece: Piece, packing: Packing, blocks: &mut Blocks) -> Result<(), Failure> {
        if blocks.inflated + packing.inflated_size > MAX_INFLATED_AT_ONCE {
            let limit = MAX_INFLATED_AT_ONCE >> 20;
            return Err(Failure::failed(format!(
                "its groups together inflate past the limit of {limit} MiB"
            ))
            .hint("save it again in asammdf, without compression"));
        }
        let mut stored = vec![0; (piece.end - piece.start) as usize];
        if blocks.read_at(piece.start, &mut stored)? < stored.len() {
            self.is_cut = true;
            return Ok(());
        }
        // One byte more than is due shows a block that would go on.
        let mut bytes = Vec::with_capacity(packing.inflated_size + 1);
        let status = Decompress::new(true).decompress_vec(&stored, &mut bytes, FlushDecompress::Finish);
        if !matches!(status, Ok(Status::StreamEnd)) || bytes.len() != packing.inflated_size {
            let position = piece.start;
            return Err(damaged(format_args!(
                "the data at byte {position} does not inflate to its stated size"
            )));
        }
        blocks.inflated += bytes.len();
        self.inflated = untranspose(bytes, packing.columns);
        Ok(())
    }
}

/// What is left over after the last whole record was not moved.
fn untranspose(stored: Vec<u8>, columns: usize) -> Vec<u8> {
    if columns < 2 || stored.len() < columns {
        return stored;
    }
    let (rows, mut records) = (stored.len() / columns, stored.clone());
    for (row, record) in records.chunks_exact_mut(columns).enumerate() {
        for (column, byte) in record.iter_mut().enumerate() {
            *byte = stored[column * rows + row];
        }
    }
    records
}
