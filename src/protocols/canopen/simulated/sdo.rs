//! An SDO server (CiA 301): expedited, segmented and block transfers in both directions.

use std::time::Duration;

use crate::protocols::canopen::object::Address;
use crate::protocols::canopen::sdo::{ABORT, CRC, Command, LAST_SEGMENT, SEGMENT_LEN, Side, number};
use crate::simulator::device::{Turn, ms};

/// Small, so that even a line of text takes more than one block.
const BLOCK_SIZE: u8 = 4;
/// How long it waits for a client that has opened a transfer.
const PATIENCE: Duration = ms(10_000);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u32)]
pub enum Abort {
    Toggle = 0x0503_0000,
    TimedOut = 0x0504_0000,
    UnknownCommand = 0x0504_0001,
    BlockSize = 0x0504_0002,
    Sequence = 0x0504_0003,
    Crc = 0x0504_0004,
    WriteOnly = 0x0601_0001,
    ReadOnly = 0x0601_0002,
    NoObject = 0x0602_0000,
    NotMappable = 0x0604_0041,
    MappingTooLong = 0x0604_0042,
    WrongLength = 0x0607_0010,
    TooLong = 0x0607_0012,
    TooShort = 0x0607_0013,
    NoSubindex = 0x0609_0011,
    OutOfRange = 0x0609_0030,
    TooHigh = 0x0609_0031,
    TooLow = 0x0609_0032,
    CannotStore = 0x0800_0020,
    DeviceState = 0x0800_0022,
}

pub trait Dictionary {
    /// The longest value that can be written.
    const MAX_VALUE_LEN: usize = 256;
    /// An XDi echoes the value of an expedited write, where CiA 301 has zeros.
    const ECHOES_WRITES: bool = true;

    fn read(&self, address: Address) -> Result<Vec<u8>, Abort>;

    /// Refuses an object that cannot be written now. Else its length, if that is fixed.
    fn open_for_writing(&self, address: Address) -> Result<Option<usize>, Abort>;

    /// `value` has the length that the object wants.
    fn write(&mut self, address: Address, value: &[u8], now: Duration) -> Result<(), Abort>;

    /// Zero for an object that does not exist.
    fn number(&self, address: Address) -> u32 {
        self.read(address).map_or(0, |bytes| number(&bytes))
    }
}

type Data = [u8; 8];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Stage {
    #[default]
    Idle,
    Reading {
        toggle: bool,
    },
    Writing {
        toggle: bool,
    },
    BlockReadOffered {
        block_size: u8,
    },
    BlockReading {
        unacknowledged: u8,
    },
    BlockReadEnded,
    BlockWriting {
        received: u8,
    },
    BlockWriteEnding,
}

#[derive(Debug, Default)]
pub struct Server {
    stage: Stage,
    address: Address,
    value: Vec<u8>,
    /// Of a read: the bytes that the client has.
    position: usize,
    /// Of a write: the size that the client announced.
    size: Option<usize>,
    has_crc: bool,
    last_heard: Duration,
}

impl Server {
    pub fn serve(&mut self, request: Data, dictionary: &mut impl Dictionary, now: Duration) -> Vec<Data> {
        self.last_heard = now;
        self.step(request, dictionary).unwrap_or_else(|abort| vec![self.abort(abort)])
    }

    /// Gives up on a client that has gone.
    pub fn expire(&mut self, turn: &mut Turn) -> Option<Data> {
        (self.stage != Stage::Idle && turn.reached(self.last_heard + PATIENCE))
            .then(|| self.abort(Abort::TimedOut))
    }

    fn step<D: Dictionary>(&mut self, request: Data, dictionary: &mut D) -> Result<Vec<Data>, Abort> {
        let stage = std::mem::take(&mut self.stage);
        if let (Stage::BlockWriting { received }, false) = (stage, request[0] == ABORT) {
            self.check_room::<D>()?;
            return self.take_block_segment(received, request);
        }
        let command = Command::parse(Side::Client, request[0]);
        if stage == Stage::Idle || command.is_some_and(Command::has_address) {
            let address = Address::in_payload(&request).unwrap_or_default();
            *self = Server { address, last_heard: self.last_heard, ..Server::default() };
        }
        let reply = match (command.ok_or(Abort::UnknownCommand)?, stage) {
            (Command::Abort, _) | (Command::BlockEndReply, Stage::BlockReadEnded) => return Ok(Vec::new()),

            (Command::ReadRequest, _) => self.open_read(dictionary)?,
            (Command::SegmentCue { toggle }, Stage::Reading { toggle: due }) if toggle == due => {
                self.give_segment(toggle)
            }

            (Command::Open { expedited: true, has_size, unused }, _) => {
                let fixed = dictionary.open_for_writing(self.address)?;
                let len = if has_size { 4 - usize::from(unused) } else { fixed.unwrap_or(4).min(4) };
                self.value = request[4..4 + len].to_vec();
                self.store(dictionary)?;
                self.addressed(Command::WriteReply, if D::ECHOES_WRITES { &request[4..] } else { &[] })
            }
            (Command::Open { has_size, .. }, _) => {
                self.open_write(has_size, request, dictionary)?;
                self.stage = Stage::Writing { toggle: false };
                self.addressed(Command::WriteReply, &[])
            }
            (Command::Segment { toggle, unused, last }, Stage::Writing { toggle: due }) if toggle == due => {
                self.check_room::<D>()?;
                self.value.extend_from_slice(&request[1..8 - usize::from(unused)]);
                match last {
                    true => self.store(dictionary)?,
                    false => self.stage = Stage::Writing { toggle: !toggle },
                }
                reply(Command::SegmentCue { toggle }, &[])
            }
            (Command::SegmentCue { .. }, Stage::Reading { .. })
            | (Command::Segment { .. }, Stage::Writing { .. }) => {
                return Err(Abort::Toggle);
            }

            (Command::BlockTerms { crc }, _) => {
                (self.value, self.has_crc) = (dictionary.read(self.address)?, crc);
                self.stage = Stage::BlockReadOffered { block_size: block_size(request[4])? };
                self.addressed(Command::BlockOffer { crc: true, has_size: true }, &self.size_bytes())
            }
            (Command::BlockStart, Stage::BlockReadOffered { block_size }) => {
                return Ok(self.give_block(block_size));
            }
            (Command::BlockAck, Stage::BlockReading { unacknowledged }) => {
                return self.take_block_ack(unacknowledged, request);
            }

            (Command::BlockOffer { crc, has_size }, _) => {
                self.open_write(has_size, request, dictionary)?;
                (self.stage, self.has_crc) = (Stage::BlockWriting { received: 0 }, crc);
                self.addressed(Command::BlockTerms { crc: true }, &[BLOCK_SIZE])
            }
            (Command::BlockEnd { unused }, Stage::BlockWriteEnding) => {
                self.value.truncate(self.value.len().saturating_sub(unused.into()));
                if self.has_crc && request[1..3] != self.checksum() {
                    return Err(Abort::Crc);
                }
                self.store(dictionary)?;
                reply(Command::BlockEndReply, &[])
            }
            _ => return Err(Abort::UnknownCommand),
        };
        Ok(vec![reply])
    }

    fn open_read(&mut self, dictionary: &impl Dictionary) -> Result<Data, Abort> {
        self.value = dictionary.read(self.address)?;
        Ok(match self.value.len() {
            len @ 1..=4 => self.addressed(
                Command::Open { expedited: true, has_size: true, unused: 4 - len as u8 },
                &self.value,
            ),
            _ => {
                self.stage = Stage::Reading { toggle: false };
                self.addressed(
                    Command::Open { expedited: false, has_size: true, unused: 0 },
                    &self.size_bytes(),
                )
            }
        })
    }

    fn give_segment(&mut self, toggle: bool) -> Data {
        let start = self.position;
        self.position = self.value.len().min(start + SEGMENT_LEN);
        let (segment, last) = (&self.value[start..self.position], self.position == self.value.len());
        if !last {
            self.stage = Stage::Reading { toggle: !toggle };
        }
        reply(Command::Segment { toggle, unused: (SEGMENT_LEN - segment.len()) as u8, last }, segment)
    }

    fn give_block(&mut self, block_size: u8) -> Vec<Data> {
        let rest = &self.value[self.position..];
        // An empty value still takes a segment.
        let chunks = rest.chunks(SEGMENT_LEN).chain(rest.is_empty().then_some(rest));
        let segments = chunks.zip(1..=block_size).map(|(segment, sequence)| {
            let is_last = usize::from(sequence) * SEGMENT_LEN >= rest.len();
            padded(&[&[if is_last { LAST_SEGMENT | sequence } else { sequence }], segment])
        });
        let block: Vec<_> = segments.collect();
        self.stage = Stage::BlockReading { unacknowledged: block.len() as u8 };
        block
    }

    fn take_block_ack(
        &mut self,
        unacknowledged: u8,
        [_, sequence, next_size, ..]: Data,
    ) -> Result<Vec<Data>, Abort> {
        if sequence > unacknowledged {
            return Err(Abort::Sequence);
        }
        self.position += usize::from(sequence) * SEGMENT_LEN;
        let Some(unused) = self.position.checked_sub(self.value.len()) else {
            return Ok(self.give_block(block_size(next_size)?));
        };
        self.stage = Stage::BlockReadEnded;
        let checksum = if self.has_crc { self.checksum() } else { [0; 2] };
        Ok(vec![reply(Command::BlockEnd { unused: unused as u8 }, &checksum)])
    }

    fn open_write<D: Dictionary>(
        &mut self,
        has_size: bool,
        request: Data,
        dictionary: &D,
    ) -> Result<(), Abort> {
        dictionary.open_for_writing(self.address)?;
        self.size = has_size.then(|| number(&request[4..]) as usize);
        if self.size > Some(D::MAX_VALUE_LEN) { Err(Abort::TooLong) } else { Ok(()) }
    }

    /// After a lost segment the rest of the block is ignored, and the acknowledgement says where to resume.
    fn take_block_segment(&mut self, received: u8, request: Data) -> Result<Vec<Data>, Abort> {
        let (sequence, is_last) = (request[0] & !LAST_SEGMENT, request[0] & LAST_SEGMENT != 0);
        if !(1..=BLOCK_SIZE).contains(&sequence) {
            return Err(Abort::Sequence);
        }
        let is_next = sequence == received + 1;
        if is_next {
            self.value.extend_from_slice(&request[1..]);
        }
        let received = received + u8::from(is_next);
        if sequence < BLOCK_SIZE && !is_last {
            self.stage = Stage::BlockWriting { received };
            return Ok(Vec::new());
        }
        self.stage =
            if is_last && is_next { Stage::BlockWriteEnding } else { Stage::BlockWriting { received: 0 } };
        Ok(vec![reply(Command::BlockAck, &[received, BLOCK_SIZE])])
    }

    /// Whether one more segment may come.
    fn check_room<D: Dictionary>(&self) -> Result<(), Abort> {
        if self.value.len() > D::MAX_VALUE_LEN { Err(Abort::TooLong) } else { Ok(()) }
    }

    fn store(&self, dictionary: &mut impl Dictionary) -> Result<(), Abort> {
        let len = self.value.len();
        match dictionary.open_for_writing(self.address)? {
            _ if self.size.is_some_and(|size| size != len) => Err(Abort::WrongLength),
            Some(fixed) if len > fixed => Err(Abort::TooLong),
            Some(fixed) if len < fixed => Err(Abort::TooShort),
            _ => dictionary.write(self.address, &self.value, self.last_heard),
        }
    }

    fn abort(&mut self, abort: Abort) -> Data {
        self.stage = Stage::Idle;
        self.addressed(Command::Abort, &(abort as u32).to_le_bytes())
    }

    fn addressed(&self, command: Command, rest: &[u8]) -> Data {
        padded(&[&[command.byte(Side::Server)], &self.address.index.to_le_bytes(), &[self.address.sub], rest])
    }

    fn size_bytes(&self) -> [u8; 4] {
        (self.value.len() as u32).to_le_bytes()
    }

    fn checksum(&self) -> [u8; 2] {
        CRC.checksum(&self.value).to_le_bytes()
    }
}

fn block_size(byte: u8) -> Result<u8, Abort> {
    if (1..=127).contains(&byte) { Ok(byte) } else { Err(Abort::BlockSize) }
}

fn reply(command: Command, rest: &[u8]) -> Data {
    padded(&[&[command.byte(Side::Server)], rest])
}

fn padded(parts: &[&[u8]]) -> Data {
    let mut bytes = parts.iter().copied().flatten();
    std::array::from_fn(|_| bytes.next().copied().unwrap_or(0))
}
