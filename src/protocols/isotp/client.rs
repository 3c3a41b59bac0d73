//! The tester's side: sends requests of one frame, and gathers the replies with flow control.

use std::collections::BTreeMap;
use std::time::Duration;

use anyhow::{Result, bail};
use tokio::time::Instant;

use super::service::{self, BUSY, NEGATIVE, PENDING};
use super::{ids, obd2};
use crate::can::frame::{Frame, Id};
use crate::exchange::{Exchange, Record, Session};
use crate::support::failure::{Exit, Failure};
use crate::transport::isotp::{FlowControl, Link, Receiver, Segment};

/// What the standards give an ECU after "response pending", and between two frames of a transfer.
const PENDING_TIME: Duration = Duration::from_secs(5);
const FRAME_TIME: Duration = Duration::from_secs(1);
/// An ECU that is still busy after so many is given up on.
const MAX_PENDING: u32 = 24;
/// How often a request is repeated for an ECU that is busy, and the pause before each time.
const REPEATS: u32 = 3;
const REPEAT_PAUSE: Duration = Duration::from_millis(200);
/// How long to wait for further ECUs after one has answered. OBD-II gives them 50 ms.
const STRAGGLER_TIME: Duration = Duration::from_millis(200);
/// A message that claims to be longer is not asked for: it could take minutes.
const MAX_REPLY: u32 = crate::transport::isotp::MAX_KEPT as u32;

#[derive(Clone, Copy, Debug)]
pub struct Connection {
    pub link: Link,
    /// `None` for a request to every ECU.
    pub reply_id: Option<Id>,
}

/// A whole reply.
struct Reply {
    record: Record,
    bytes: Vec<u8>,
}

impl Reply {
    fn is_refusal(&self) -> bool {
        self.bytes.first() == Some(&NEGATIVE)
    }

    fn asks_for_repeat(&self) -> bool {
        matches!(self.bytes[..], [NEGATIVE, _, BUSY])
    }

    fn id(&self) -> Id {
        self.record.captured.frame.id()
    }
}

/// How far one ECU has come with its reply.
enum Progress {
    Busy { times: u32 },
    Sending(Receiver),
    Done,
}

impl Connection {
    fn frame(&self, request: &[u8]) -> Frame {
        self.link.emit(Segment::Single(request))
    }

    /// Sends each request once the one before is answered, and shows the replies. The first `required` of them
    /// must be answered; silence or a refusal is only noted for the rest.
    pub fn ask(self, requests: Vec<Vec<u8>>, required: usize) -> Exchange {
        Exchange::new(requests.iter().map(|request| self.frame(request)).collect(), async move |session| {
            let mut outcome = Ok(());
            for (place, request) in requests.iter().enumerate() {
                let replies = self.inquire(request, session).await?;
                if replies.is_empty() && place == 0 && required == 1 {
                    bail!(silence(request, session));
                }
                match conclude(request, replies, session) {
                    Err(error) if place >= required => {
                        session.note(format!("{}: {error}", service::name_of(request[0])))
                    }
                    result => outcome = outcome.and(result),
                }
            }
            outcome
        })
    }

    /// Asks which OBD-II parameters there are, then reads each that we can decode.
    pub fn read_all_parameters(self) -> Exchange {
        Exchange::new(vec![self.frame(&[obd2::CURRENT_DATA, 0])], async move |session| {
            let mut wanted = std::collections::BTreeSet::from([0]);
            while let Some(pid) = wanted.pop_first() {
                let request = [obd2::CURRENT_DATA, pid];
                let replies = self.inquire(&request, session).await?;
                for reply in replies.iter().filter(|_| obd2::is_support_list(pid)) {
                    let bits = reply.bytes.get(2..).and_then(|data| data.first_chunk());
                    let supported = bits.into_iter().flat_map(|&bits| obd2::supported(pid, bits));
                    wanted.extend(supported.filter(|&pid| obd2::data_len(pid).is_some()));
                }
                match conclude(&request, replies, session) {
                    Err(error) if pid != 0 => session.warn(format!("PID {pid:#04X}: {error}")),
                    result => result?,
                }
            }
            Ok(())
        })
    }

    /// The final reply of each ECU that answers, after a few more tries for those that are busy.
    async fn inquire(&self, request: &[u8], session: &mut Session) -> Result<Vec<Reply>> {
        let mut replies = self.inquire_once(request, session).await?;
        for _ in 0..REPEATS {
            if !replies.iter().any(Reply::asks_for_repeat) {
                break;
            }
            session.pause_until(Instant::now() + REPEAT_PAUSE).await?;
            for new in self.inquire_once(request, session).await? {
                match replies.iter_mut().find(|old| old.id() == new.id()) {
                    Some(old) if old.asks_for_repeat() => *old = new,
                    Some(_) => {}
                    None => replies.push(new),
                }
            }
        }
        Ok(replies)
    }

    async fn inquire_once(&self, request: &[u8], session: &mut Session) -> Result<Vec<Reply>> {
        // An ECU may answer a classic frame with CAN FD.
        session.takes_fd = true;
        session.request(&self.frame(request)).await?;
        let (mut ecus, mut replies) = (BTreeMap::<Id, Progress>::new(), Vec::new());
        let mut deadline = session.deadline();
        while self.reply_id.is_none() || replies.is_empty() {
            let concerns = |frame: &Frame| self.concerns(request, frame, ecus.get(&frame.id()));
            let Some(record) = session.wait(deadline, concerns).await? else { break };
            let frame = record.captured.frame;
            let (progress, bytes) = self.advance(&frame, ecus.remove(&frame.id()), session).await?;
            ecus.insert(frame.id(), progress);
            replies.extend(bytes.map(|bytes| Reply { record, bytes }));
            let patience = ecus.values().map(|progress| match progress {
                Progress::Busy { .. } => PENDING_TIME.max(session.timeout),
                Progress::Sending(_) => FRAME_TIME.max(session.timeout),
                // A longer --timeout is for a slow gateway, whose ECUs then answer further apart too.
                Progress::Done => STRAGGLER_TIME.max(session.timeout / 10),
            });
            deadline = Instant::now() + patience.max().unwrap_or_default();
        }
        let Some((id, progress)) = ecus.iter().find(|(_, progress)| !matches!(progress, Progress::Done))
        else {
            return Ok(replies);
        };
        replies.into_iter().for_each(|reply| session.show(reply.record));
        bail!(match progress {
            Progress::Busy { .. } => {
                Failure::new(
                    Exit::NoReply,
                    format!("the ECU on {id} asked for more time, and then did not reply"),
                )
            }
            _ => broken(*id, "it stopped"),
        })
    }

    fn segment<'a>(&self, frame: &'a Frame) -> Option<Segment<'a>> {
        Some(Segment::parse(frame.data(), self.link.address.is_some()).ok()?.0)
    }

    /// Whether a frame is part of an answer to our request, and not of one to another tester's.
    fn concerns(&self, request: &[u8], frame: &Frame, progress: Option<&Progress>) -> bool {
        let is_from_ecu =
            self.reply_id.map_or(ids::answers_all(self.link.id, frame.id()), |id| id == frame.id());
        is_from_ecu
            && match (self.segment(frame), progress) {
                (Some(Segment::Consecutive { .. }), Some(Progress::Sending(_))) => true,
                (
                    Some(Segment::Single(start) | Segment::First { data: start, .. }),
                    None | Some(Progress::Busy { .. }),
                ) => service::answers(request, start),
                _ => false,
            }
    }

    /// Takes a frame that concerns us. Returns the reply too, once it is whole.
    async fn advance(
        &self,
        frame: &Frame,
        progress: Option<Progress>,
        session: &mut Session,
    ) -> Result<(Progress, Option<Vec<u8>>)> {
        let id = frame.id();
        Ok(match (self.segment(frame), progress) {
            (Some(Segment::Single([NEGATIVE, _, PENDING])), progress) => match progress {
                Some(Progress::Busy { times: MAX_PENDING }) => {
                    bail!(Failure::new(Exit::NoReply, format!("the ECU on {id} keeps asking for more time")))
                }
                Some(Progress::Busy { times }) => (Progress::Busy { times: times + 1 }, None),
                _ => (Progress::Busy { times: 1 }, None),
            },
            (Some(Segment::Single(bytes)), _) => (Progress::Done, Some(bytes.to_vec())),
            (Some(Segment::First { size, data }), _) => {
                // Flow control goes to the one ECU, even where the request went to all.
                let own = if self.reply_id.is_some() { None } else { ids::partner(id) };
                let link = Link { id: own.unwrap_or(self.link.id), ..self.link };
                let flow = if size > MAX_REPLY { FlowControl::OVERFLOW } else { FlowControl::GO_AHEAD };
                session.send(&link.emit(Segment::FlowControl(flow))).await?;
                if size > MAX_REPLY {
                    session.flush().await?;
                    bail!(Failure::failed(format!(
                        "the reply on {id} has {size} bytes, and the limit is {MAX_REPLY}"
                    )));
                }
                (Progress::Sending(Receiver::new(size, data)), None)
            }
            (Some(Segment::Consecutive { sequence, data }), Some(Progress::Sending(mut receiver))) => {
                match receiver.receive(sequence, data).map_err(|cause| broken(id, cause))? {
                    true => (Progress::Done, Some(receiver.bytes().to_vec())),
                    false => (Progress::Sending(receiver), None),
                }
            }
            _ => (Progress::Done, None),
        })
    }
}

/// Shows the replies to a request. One ECU's refusal does not spoil another's answer.
fn conclude(request: &[u8], replies: Vec<Reply>, session: &mut Session) -> Result<()> {
    if replies.is_empty() {
        bail!(silence(request, session));
    }
    let is_answered = replies.iter().any(|reply| !reply.is_refusal());
    let mut outcome = Ok(());
    for reply in replies {
        outcome = outcome.and(session.accept(reply.record));
    }
    if is_answered { Ok(()) } else { outcome }
}

fn silence(request: &[u8], session: &Session) -> Failure {
    match *request {
        [obd2::CURRENT_DATA | obd2::VEHICLE_INFORMATION, pid @ 1..=0xFF] => session.silence().hint(format!(
            "an ECU is silent if it lacks PID {pid:#04X}; obd-read with no parameter reads those that it has"
        )),
        _ => session
            .silence()
            .hint("switch the ignition on, and check whether the vehicle uses 11-bit or 29-bit ids"),
    }
}

fn broken(id: Id, cause: &str) -> Failure {
    Failure::failed(format!("the reply on {id} broke off: {cause}")).hint("ask again")
}
