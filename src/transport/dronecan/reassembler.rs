//! Puts together the transfers of one bus.

use std::time::Duration;

use rustc_hash::FxHashMap;

use super::{Header, Tail, checksum};
use crate::can::capture::Timestamp;

/// Twice the longest standard type.
pub(super) const MAX_SIZE: usize = 1024;
/// With more streams than this, those between two transfers are forgotten.
pub(super) const MAX_STREAMS: usize = 1024;
/// The specification's, from a transfer's first frame.
const TIMEOUT: Duration = Duration::from_secs(2);

/// What a frame did. It can both complete its own transfer and show that an earlier one was lost.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Progress<'a> {
    /// Without the CRC. After CAN FD frames it may end in padding.
    pub payload: Option<&'a [u8]>,
    pub fault: Option<&'static str>,
}

#[derive(Debug, Default)]
pub struct Reassembler {
    pub(super) streams: FxHashMap<u32, Transfer>,
}

/// The latest transfer of several frames on a stream.
#[derive(Debug)]
pub(super) struct Transfer {
    /// That of its latest frame, whose share of `bytes` begins at `latest_start`.
    tail: Tail,
    latest_start: usize,
    bytes: Vec<u8>,
    started: Option<Timestamp>,
    /// It has been reported as broken, so its other frames need not be.
    is_broken: bool,
}

impl Reassembler {
    /// Without the `signature` of the transfer's type, its CRC cannot be checked.
    pub fn receive<'a>(
        &'a mut self,
        header: Header,
        data: &'a [u8],
        signature: Option<u64>,
        time: Option<Timestamp>,
    ) -> Progress<'a> {
        let broken = |cause| Progress { payload: None, fault: Some(cause) };
        let Some((tail, bytes)) = Tail::split(data) else { return broken("a frame has no tail byte") };
        if tail.is_start && tail.toggle {
            return broken("its first frame has the toggle bit set");
        }
        let stream = header.stream();
        if tail.is_whole_transfer() {
            let is_loss = self.streams.remove(&stream).is_some_and(|old| old.is_open());
            return Progress { payload: Some(bytes), fault: is_loss.then_some(NEVER_ENDED) };
        }
        if self.streams.len() >= MAX_STREAMS && !self.streams.contains_key(&stream) {
            self.make_room();
        }
        let transfer = self.streams.entry(stream).or_insert_with(Transfer::ended);
        // A controller repeats a frame whose last bit was disturbed.
        if transfer.tail == tail && transfer.bytes[transfer.latest_start..] == *bytes {
            return Progress::default();
        }
        if tail.is_start {
            let fault = transfer.is_open().then_some(NEVER_ENDED);
            transfer.begin(tail, bytes, time);
            return Progress { payload: None, fault };
        }
        let is_same_transfer = !transfer.tail.is_end && transfer.tail.transfer_id == tail.transfer_id;
        if transfer.is_broken && is_same_transfer {
            transfer.give_up(tail);
            return Progress::default();
        }
        if let Err(cause) = transfer.add(tail, bytes, time) {
            transfer.give_up(tail);
            return broken(cause);
        }
        match transfer.bytes.split_first_chunk() {
            _ if !tail.is_end => Progress::default(),
            Some((&crc, payload))
                if signature
                    .is_none_or(|signature| checksum(signature, payload) == u16::from_le_bytes(crc)) =>
            {
                Progress { payload: Some(payload), fault: None }
            }
            _ => broken("its CRC is wrong"),
        }
    }

    #[cold]
    fn make_room(&mut self) {
        self.streams.retain(|_, transfer| transfer.is_open());
        if self.streams.len() > MAX_STREAMS / 2 {
            self.streams.clear();
        }
    }
}

const NEVER_ENDED: &str = "an earlier one never ended";

impl Transfer {
    fn ended() -> Transfer {
        let tail = Tail { is_start: true, is_end: true, toggle: false, transfer_id: 0 };
        Transfer { tail, latest_start: 0, bytes: Vec::new(), started: None, is_broken: false }
    }

    fn is_open(&self) -> bool {
        !self.tail.is_end && !self.is_broken
    }

    fn begin(&mut self, tail: Tail, bytes: &[u8], time: Option<Timestamp>) {
        (self.tail, self.latest_start, self.started, self.is_broken) = (tail, 0, time, false);
        bytes.clone_into(&mut self.bytes);
    }

    fn add(&mut self, tail: Tail, bytes: &[u8], time: Option<Timestamp>) -> Result<(), &'static str> {
        if self.tail.is_end || self.tail.transfer_id != tail.transfer_id {
            return Err("its start was not seen");
        }
        if time.zip(self.started).is_some_and(|(now, started)| now.since(started) > TIMEOUT) {
            return Err("it timed out");
        }
        if self.tail.toggle == tail.toggle {
            return Err("a frame is missing");
        }
        if self.bytes.len() + bytes.len() > MAX_SIZE {
            return Err("it is longer than 1,024 bytes");
        }
        (self.tail, self.latest_start) = (tail, self.bytes.len());
        self.bytes.extend_from_slice(bytes);
        Ok(())
    }

    fn give_up(&mut self, tail: Tail) {
        (self.tail, self.latest_start, self.is_broken) = (tail, 0, true);
        self.bytes.clear();
    }
}
