//! Puts together overheard transfers of the extended protocol.
//!
//! One can be 117 MB long, so nothing is set aside for what its opening announces. Bytes are kept as they come.

use std::collections::BTreeSet;

use super::control::{
    ABORT, EXTENDED_CLEAR_TO_SEND, EXTENDED_END_OF_MESSAGE, EXTENDED_REQUEST_TO_SEND, Opening, PACKET_OFFSET,
    Turn, carried_pgn,
};
use super::header::GLOBAL;
use super::reassembler::{CUT_OFF, Causes, MISSING, NO_START, Transfer, has_expired};
use super::{Header, PACKET_LEN};
use crate::can::capture::Timestamp;

const ABORTED: &str = "it was aborted";
const TO_GLOBAL: &str = "an extended transfer cannot go to the global address";
/// The causes that the two ends are to blame for, whatever the capture has missed.
pub const OWN_FAILURES: [&str; 2] = [ABORTED, TO_GLOBAL];
const MAX_SESSIONS: usize = 16;
/// The bytes that the open transfers of one bus may hold together. Beyond that they are only counted.
pub const MAX_KEPT: usize = 1 << 20;
/// A receiver asks again for a lost packet before it goes on, so a gap that is older than a turn stays.
const MAX_AHEAD: usize = 255;

/// The oldest is first.
#[derive(Debug, Default)]
pub struct Sessions(Vec<Session>);

#[derive(Debug)]
struct Session {
    /// The sender and the receiver.
    ends: (u8, u8),
    opening: Opening,
    /// The message so far, with zeros in its gaps.
    bytes: Vec<u8>,
    /// There was no room for the bytes that follow.
    is_cut: bool,
    /// How many packets have come before the first gap.
    unbroken: usize,
    /// Those that have come after it.
    ahead: BTreeSet<usize>,
    /// We missed something that the receiver did not, so it will not be sent again.
    is_lost: bool,
    /// `None` from the receiver's asking for a turn until the sender has announced it.
    turn: Option<Turn>,
    last_time: Option<Timestamp>,
}

impl Sessions {
    pub fn control(&mut self, header: Header, data: &[u8], time: Option<Timestamp>) -> Result<(), Causes> {
        let (forward, back) = ((header.source, header.destination), (header.destination, header.source));
        let (Some(&command), Some(pgn)) = (data.first(), carried_pgn(data)) else { return Ok(()) };
        let is_about = |session: &Session, ends| session.ends == ends && session.opening.pgn == pgn;
        match command {
            EXTENDED_REQUEST_TO_SEND => return self.open(forward, Opening::parse(header, data), time),
            EXTENDED_CLEAR_TO_SEND | PACKET_OFFSET => {
                let is_offset = command == PACKET_OFFSET;
                let ends = if is_offset { forward } else { back };
                if let Some(session) = self.0.iter_mut().find(|session| is_about(session, ends)) {
                    (session.turn, session.last_time) = (Turn::parse(data).filter(|_| is_offset), time);
                }
            }
            EXTENDED_END_OF_MESSAGE
                if self
                    .take(|session| is_about(session, back))
                    .is_some_and(|session| !session.is_complete()) =>
            {
                return Err(&[MISSING]);
            }
            ABORT => {
                let is_aborted =
                    |session: &mut Session| is_about(session, forward) || is_about(session, back);
                if self.0.extract_if(.., is_aborted).filter(|session| !session.is_complete()).count() > 0 {
                    return Err(&[ABORTED]);
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn open(
        &mut self,
        ends: (u8, u8),
        opening: Option<Opening>,
        time: Option<Timestamp>,
    ) -> Result<(), Causes> {
        let before = self.take(|session| session.ends == ends);
        if ends.1 == GLOBAL {
            return Err(&[TO_GLOBAL]);
        }
        let opening = opening.ok_or::<Causes>(&["no extended transfer has this size and PGN"])?;
        self.0.retain(|session| !has_expired(session.last_time, time));
        if self.0.len() == MAX_SESSIONS {
            self.0.remove(0);
        }
        self.0.push(Session {
            ends,
            opening,
            bytes: Vec::new(),
            is_cut: false,
            unbroken: 0,
            ahead: BTreeSet::new(),
            is_lost: false,
            turn: None,
            last_time: time,
        });
        if before.is_some_and(|session| !session.is_complete()) { Err(&[CUT_OFF]) } else { Ok(()) }
    }

    pub fn packet(
        &mut self,
        header: Header,
        data: &[u8],
        time: Option<Timestamp>,
    ) -> Result<Option<Transfer>, Causes> {
        let room = MAX_KEPT - self.0.iter().map(|session| session.bytes.len()).sum::<usize>();
        let ends = (header.source, header.destination);
        let place = self.0.iter().position(|session| session.ends == ends).ok_or::<Causes>(&[NO_START])?;
        let session = &mut self.0[place];
        if has_expired(std::mem::replace(&mut session.last_time, time), time) {
            return Err(if self.0.remove(place).is_complete() { &[NO_START] } else { &["it timed out"] });
        }
        // The receiver can ask for any packet again until it has said that it has all.
        if session.is_complete() || session.is_lost {
            return Ok(None);
        }
        session.add(data, room)?;
        let Opening { pgn, size, .. } = session.opening;
        Ok(session.is_complete().then(|| Transfer { pgn, size, bytes: std::mem::take(&mut session.bytes) }))
    }

    fn take(&mut self, is_wanted: impl Fn(&Session) -> bool) -> Option<Session> {
        self.0.iter().position(is_wanted).map(|place| self.0.remove(place))
    }
}

impl Session {
    fn is_complete(&self) -> bool {
        self.unbroken == self.opening.packets()
    }

    fn add(&mut self, data: &[u8], room: usize) -> Result<(), Causes> {
        let (&sequence, bytes) = data.split_first().ok_or::<Causes>(&["a packet has no sequence number"])?;
        let Some(turn) = self.turn else {
            self.lose();
            return Err(&["the offset of its packets was not seen"]);
        };
        if !(1..=turn.packets).contains(&sequence)
            || turn.offset + usize::from(sequence) > self.opening.packets()
        {
            return Err(&["a sequence number is out of range"]);
        }
        let index = turn.offset + usize::from(sequence) - 1;
        let len = PACKET_LEN.min(self.opening.size - index * PACKET_LEN);
        let bytes = bytes.get(..len).ok_or::<Causes>(&["a packet is short"])?;
        if index > self.unbroken + MAX_AHEAD {
            let is_news = self.ahead.is_empty();
            self.lose();
            return if is_news { Err(&[MISSING]) } else { Ok(()) };
        }
        self.keep(index * PACKET_LEN, bytes, room);
        if index > self.unbroken {
            let is_after_gap = !self.ahead.contains(&(index - 1));
            self.ahead.insert(index);
            return if is_after_gap { Err(&[MISSING]) } else { Ok(()) };
        }
        self.unbroken = self.unbroken.max(index + 1);
        while self.ahead.remove(&self.unbroken) {
            self.unbroken += 1;
        }
        Ok(())
    }

    fn keep(&mut self, start: usize, bytes: &[u8], room: usize) {
        let end = start + bytes.len();
        self.is_cut |= end > self.bytes.len() + room;
        if end > self.bytes.len() && !self.is_cut {
            self.bytes.resize(end, 0);
        }
        if let Some(place) = self.bytes.get_mut(start..end) {
            place.copy_from_slice(bytes);
        }
    }

    fn lose(&mut self) {
        (self.is_lost, self.bytes) = (true, Vec::new());
    }
}
