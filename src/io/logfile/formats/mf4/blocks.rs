//! The blocks that a file is made of, and the guard against links that lead round in a circle.
//!
//! ```text
//! block  "##" and two letters  8: size u64  16: link count u64  24: links, each a position u64  body
//! ```

use std::collections::BTreeMap;
use std::fmt::Display;

use super::storage::Storage;
use crate::io::logfile::parse::fields::array;
use crate::io::logfile::parse::sink::MAX_RECORD;
use crate::support::failure::Failure;

pub const BLOCK_HEADER: u64 = 24;
const MAX_BLOCKS: usize = 2_000_000;
/// Longer names are cut.
const MAX_NAME: usize = 256;
/// No field that is read lies further into a body.
const BODY_START: usize = 72;

pub struct Blocks<'a> {
    storage: Storage<'a>,
    /// Where this file begins in the storage.
    start: u64,
    /// Where the data whose size was never written has turned out to end.
    pub open_end: Option<u64>,
    /// The start and end of each block that has been visited, of the kinds that have only one owner.
    visited: BTreeMap<u64, u64>,
    /// The bytes of all the inflated blocks that are in memory.
    pub inflated: usize,
}

pub struct Block {
    pub position: u64,
    pub kind: [u8; 2],
    pub size: u64,
    pub links: Vec<u64>,
    /// The start of the body, filled with zeros.
    body: [u8; BODY_START],
}

impl Block {
    /// Zero where there is none.
    pub fn link(&self, index: usize) -> u64 {
        self.links.get(index).copied().unwrap_or(0)
    }

    pub fn bytes<const N: usize>(&self, offset: usize) -> [u8; N] {
        array(&self.body, offset).unwrap_or([0; N])
    }

    pub fn u32(&self, offset: usize) -> u32 {
        u32::from_le_bytes(self.bytes(offset))
    }

    pub fn u64(&self, offset: usize) -> u64 {
        u64::from_le_bytes(self.bytes(offset))
    }

    pub fn body_position(&self) -> u64 {
        self.position + BLOCK_HEADER + 8 * self.links.len() as u64
    }

    pub fn end(&self) -> u64 {
        self.position.saturating_add(self.size)
    }
}

impl<'a> Blocks<'a> {
    pub fn new(storage: Storage<'a>) -> Blocks<'a> {
        Blocks { storage, start: 0, open_end: None, visited: BTreeMap::new(), inflated: 0 }
    }

    /// Goes on to the file that begins at this position of the present one.
    pub fn move_on(&mut self, position: u64) {
        (self.start, self.open_end, self.inflated) = (self.start + position, None, 0);
        self.visited.clear();
    }

    pub fn read_at(&mut self, position: u64, buffer: &mut [u8]) -> Result<usize, Failure> {
        self.storage.read(self.start.saturating_add(position), buffer)
    }

    /// The end of the last block that has been visited.
    pub fn known_end(&self) -> u64 {
        self.open_end.or(self.visited.last_key_value().map(|(_, &end)| end)).unwrap_or(u64::MAX)
    }

    /// A block that others may link to as well. It comes without its links, which may be many.
    pub fn shared(&mut self, position: u64) -> Result<Block, Failure> {
        self.read(position, false)
    }

    fn read(&mut self, position: u64, with_links: bool) -> Result<Block, Failure> {
        let outside = || damaged(format_args!("a link points outside the file, to byte {position}"));
        let mut header = [[0; 8]; 3];
        if self.read_at(position, header.as_flattened_mut())? < BLOCK_HEADER as usize {
            return Err(outside());
        }
        let ([b'#', b'#', first, second, ..], size, count) =
            (header[0], u64::from_le_bytes(header[1]), u64::from_le_bytes(header[2]))
        else {
            return Err(damaged(format_args!("a link points to byte {position}, where no block begins")));
        };
        if count > MAX_RECORD as u64 / 8 || size < BLOCK_HEADER + 8 * count {
            return Err(damaged(format_args!("the block at byte {position} claims an impossible size")));
        }
        let (skipped, links_size) = if with_links { (0, 8 * count) } else { (8 * count, 0) };
        let mut rest = vec![0; (size - BLOCK_HEADER - skipped).min(links_size + BODY_START as u64) as usize];
        // Data may be cut short anywhere, and what there is of it is still read.
        if self.read_at(position + BLOCK_HEADER + skipped, &mut rest)? < rest.len() && count > 0 {
            return Err(outside());
        }
        let (links, start) = rest.split_at(links_size as usize);
        let links = links.as_chunks().0.iter().map(|link| u64::from_le_bytes(*link)).collect();
        let mut body = [0; BODY_START];
        body[..start.len()].copy_from_slice(start);
        Ok(Block { position, kind: [first, second], size, links, body })
    }

    /// A block that only one link may lead to. So no byte is visited twice, and every walk comes to an end.
    pub fn owned(&mut self, position: u64) -> Result<Block, Failure> {
        let block = self.read(position, true)?;
        if self.visited.range(..block.end()).next_back().is_some_and(|(_, &end)| end > position) {
            return Err(damaged(format_args!("its links loop, or its blocks overlap, at byte {position}")));
        }
        if self.visited.len() == MAX_BLOCKS {
            return Err(Failure::failed(format!("it has more blocks than the limit of {MAX_BLOCKS}")));
        }
        self.visited.insert(position, block.end());
        Ok(block)
    }

    /// The next block of a list, in which each block's first link leads to the one after it.
    pub fn next(&mut self, link: &mut u64, kind: &[u8; 2]) -> Result<Option<Block>, Failure> {
        if *link == 0 {
            return Ok(None);
        }
        let block = self.owned(*link)?;
        if block.kind != *kind {
            return Err(misplaced(&block));
        }
        *link = block.link(0);
        Ok(Some(block))
    }

    /// Lets a block whose size was never written reach to the next one that is known, and returns its end.
    /// `others` are further positions of blocks, in order.
    pub fn extend(&mut self, block: &Block, others: &[u64]) -> u64 {
        let visited = self.visited.range(block.position + 1..).next().map(|(start, _)| start);
        let other = others.get(others.partition_point(|&start| start <= block.position));
        let end = visited.into_iter().chain(other).min().copied().unwrap_or(u64::MAX);
        self.visited.insert(block.position, end);
        end
    }

    /// The contents of a text block.
    pub fn name(&mut self, position: u64) -> Result<Vec<u8>, Failure> {
        if position == 0 {
            return Ok(Vec::new());
        }
        let mut text = vec![0; BLOCK_HEADER as usize + MAX_NAME];
        self.read_at(position, &mut text)?;
        if !text.starts_with(b"##TX") {
            self.shared(position)?;
            return Ok(Vec::new());
        }
        Ok(text.drain(BLOCK_HEADER as usize..).take_while(|&byte| byte != 0).collect())
    }
}

pub fn damaged(cause: impl Display) -> Failure {
    Failure::failed(cause.to_string()).hint("the file is damaged, or was not copied whole")
}

pub fn misplaced(block: &Block) -> Failure {
    let (kind, position) = (block.kind.escape_ascii(), block.position);
    damaged(format_args!("a {kind} block stands at byte {position}, where another kind belongs"))
}
