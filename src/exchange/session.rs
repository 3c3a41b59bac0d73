//! What every exchange is made of: sending, waiting for the right frame, and keeping what is to be shown.

use std::cell::RefCell;
use std::fmt;
use std::future::ready;
use std::rc::Rc;
use std::time::Duration;

use anyhow::{Result, bail};
use tokio::sync::oneshot;
use tokio::task::{unconstrained, yield_now};
use tokio::time::{Instant, sleep_until, timeout_at};

use super::summary;
use crate::can::capture::{Captured, Timestamp};
use crate::can::frame::{Frame, Kind};
use crate::io::bus::Port;
use crate::model::{Decoded, Tone};
use crate::support::confirm;
use crate::support::failure::{Exit, Failure};
use crate::support::shield::{Shield, Suspension};

/// More frames than a socket holds, so that a flood cannot keep a request from going out.
const MAX_BACKLOG: usize = 100_000;
pub const MAX_REPLIES: usize = 1024;
/// How long the steps that leave a device safe may take once a signal has come.
const CLOSING_TIME: Duration = Duration::from_secs(3);

/// Tells a reply from other traffic.
pub type Matcher = Box<dyn Fn(&Frame) -> bool>;

/// Makes records of the frames that a session sends and accepts.
pub trait Decoder {
    fn decode(&mut self, captured: &Captured, out: &mut Decoded);
}

/// For a decoder that is still needed after the session.
impl<D: Decoder> Decoder for Rc<RefCell<D>> {
    fn decode(&mut self, captured: &Captured, out: &mut Decoded) {
        self.borrow_mut().decode(captured, out);
    }
}

#[derive(Clone, Debug)]
pub struct Record {
    pub captured: Captured,
    pub decoded: Decoded,
}

impl Record {
    pub fn data(&self) -> &[u8] {
        self.captured.frame.data()
    }

    /// The message and its values as one line, for a question or an error.
    pub fn summary(&self) -> String {
        summary(&self.decoded).unwrap_or_else(|| self.captured.frame.to_string())
    }
}

/// What an exchange has to tell, whether or not it succeeded.
#[derive(Debug, Default)]
pub struct Transcript {
    pub records: Vec<Record>,
    /// The bytes of an object that was read.
    pub value: Option<Vec<u8>>,
    /// Replies that came twice, from two devices with one address.
    pub doubled: Vec<Record>,
    pub notes: Vec<String>,
    pub warnings: Vec<String>,
    /// A preview has found that nothing will be changed, so there is nothing to ask.
    pub is_moot: bool,
}

/// Ctrl-C, or another signal to stop.
#[derive(Debug, Default)]
pub struct Interrupted {
    /// Only reads have gone out.
    pub has_changed_nothing: bool,
}

impl fmt::Display for Interrupted {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let effect = if self.has_changed_nothing {
            "nothing was changed"
        } else {
            "what was sent may have taken effect"
        };
        write!(f, "interrupted; {effect}")
    }
}

impl std::error::Error for Interrupted {}

pub struct Session {
    pub port: Port,
    pub transcript: Transcript,
    /// Whom we talk to, for messages: "MDIU 50".
    pub peer: String,
    pub timeout: Duration,
    /// A frame that was waited for has come.
    pub has_answered: bool,
    /// A frame has gone out that is not known to leave the device as it was.
    pub has_commanded: bool,
    /// A reply may be a CAN FD frame.
    pub takes_fd: bool,
    /// When a request that is being repeated is due again.
    pub next_round: Option<Instant>,
    decoder: Box<dyn Decoder>,
    shield: Shield,
    closing: Option<Closing>,
    last_sent: Option<Record>,
}

/// The steps that leave a device safe are running.
struct Closing {
    /// Set by the first signal.
    deadline: Option<Instant>,
}

impl Session {
    /// While it lasts, a signal ends the exchange with an error instead of ending the process.
    pub fn new(
        port: Port,
        decoder: impl Decoder + 'static,
        peer: String,
        timeout: Duration,
    ) -> Result<Session> {
        Ok(Session {
            port,
            transcript: Transcript::default(),
            peer,
            timeout,
            has_answered: false,
            has_commanded: false,
            takes_fd: false,
            next_round: None,
            decoder: Box::new(decoder),
            shield: Shield::raise(Suspension::Ends)?,
            closing: None,
            last_sent: None,
        })
    }

    /// Lets signals end the process again, as they must while it writes to a pipe that may stall.
    pub fn finish(mut self) -> Transcript {
        self.transcript.notes.extend(self.shield.remark().map(str::to_owned));
        self.transcript
    }

    /// Whether the process was stopped and has been continued.
    pub fn was_resumed(&self) -> bool {
        self.shield.resumed().has_happened()
    }

    pub fn deadline(&self) -> Instant {
        Instant::now() + self.timeout
    }

    /// For a question that a device may rightly leave unanswered, so that the whole timeout would be lost on it.
    pub fn deadline_within(&self, longest: Duration) -> Instant {
        Instant::now() + self.timeout.min(longest)
    }

    /// How long a request to all devices waits for further replies, once it has one.
    pub fn or_next_round(&self, deadline: Instant) -> Instant {
        self.next_round.map_or(deadline, |next| next.min(deadline))
    }

    /// Runs the steps that leave a device safe. A signal does not skip them, but limits the wait for them.
    pub async fn shielded<T>(&mut self, steps: impl AsyncFnOnce(&mut Session) -> T) -> T {
        let outer = self.closing.replace(Closing { deadline: None });
        let result = steps(self).await;
        self.closing = outer;
        result
    }

    /// Runs steps whose frames change nothing.
    pub async fn inquiring<T>(&mut self, steps: impl AsyncFnOnce(&mut Session) -> T) -> T {
        let has_commanded = self.has_commanded;
        let result = steps(self).await;
        self.has_commanded = has_commanded;
        result
    }

    /// Sends the frame that leaves a device safe, and sees it out whatever signals come.
    pub async fn close_with(&mut self, frame: &Frame) -> Result<()> {
        self.shielded(async |session| {
            session.send(frame).await?;
            session.flush().await
        })
        .await
    }

    async fn interruptibly<T>(&mut self, step: impl AsyncFnOnce(&mut Port) -> Result<T>) -> Result<T> {
        let Some(Closing { deadline }) = &mut self.closing else {
            return tokio::select! {
                biased;
                () = self.shield.wait() => Err(Interrupted::default().into()),
                result = step(&mut self.port) => result,
            };
        };
        let out_of_time = async {
            self.shield.wait().await;
            sleep_until(*deadline.get_or_insert_with(|| Instant::now() + CLOSING_TIME)).await;
        };
        // The step comes first, so that a frame is tried however late it is.
        tokio::select! {
            biased;
            result = step(&mut self.port) => result,
            () = out_of_time => bail!(Failure::failed(format!("closing was given up {CLOSING_TIME:?} after the signal"))),
        }
    }

    /// Runs work that can block for ever, such as writing to a pipe, in a way that a signal still ends.
    pub async fn blocking<T: Send + 'static>(
        &mut self,
        work: impl FnOnce() -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let (sender, outcome) = oneshot::channel();
        // Not a task of the runtime, which would wait for it before it lets the process exit.
        std::thread::Builder::new().spawn(move || sender.send(work()))?;
        self.interruptibly(async |_| outcome.await?).await
    }

    /// Runs a question on the terminal. A signal means no.
    pub async fn prompt<T: Send + 'static>(
        &mut self,
        question: impl FnOnce() -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let answer = match self.blocking(question).await {
            Err(error) if error.is::<Interrupted>() => bail!(confirm::cancelled()),
            answer => answer?,
        };
        // The socket may have overflowed meanwhile, and its losses must not be taken for echoes of what comes next.
        self.drop_backlog().await?;
        self.flush().await?;
        Ok(answer)
    }

    /// The decoder sees our frames too, since a reply often means nothing without its request.
    pub async fn send(&mut self, frame: &Frame) -> Result<Record> {
        let deadline = self.deadline();
        self.interruptibly(async |port| port.send(frame, deadline).await).await?;
        self.has_commanded = true;
        let iface = self.port.iface();
        let sent =
            self.decode(Captured { frame: *frame, time: Some(Timestamp::now()), iface, transmitted: true });
        self.last_sent = Some(sent.clone());
        Ok(sent)
    }

    /// Sends a request. What came before it cannot be its reply, and is dropped.
    pub async fn request(&mut self, frame: &Frame) -> Result<Record> {
        self.drop_backlog().await?;
        self.send(frame).await
    }

    async fn drop_backlog(&mut self) -> Result<()> {
        // Lets the runtime notice what has arrived, signals too.
        yield_now().await;
        for _ in 0..MAX_BACKLOG {
            tokio::select! {
                biased;
                stale = unconstrained(self.port.recv()) => stale?,
                () = ready(()) => break,
            };
        }
        Ok(())
    }

    pub async fn flush(&mut self) -> Result<()> {
        let deadline = self.deadline();
        self.interruptibly(async |port| port.flush(deadline).await).await
    }

    /// The next data frame that matches, or `None` at the deadline.
    pub async fn wait(
        &mut self,
        deadline: Instant,
        mut matches: impl FnMut(&Frame) -> bool,
    ) -> Result<Option<Record>> {
        let takes_fd = self.takes_fd;
        let found = self.interruptibly(async |port| {
            while let Ok(captured) = timeout_at(deadline, port.recv()).await {
                let captured = captured?;
                let kind = captured.frame.kind();
                if (kind == Kind::Data || takes_fd && matches!(kind, Kind::Fd { .. }))
                    && matches(&captured.frame)
                {
                    return Ok(Some(captured));
                }
            }
            Ok(None)
        });
        let found = found.await?;
        self.has_answered |= found.is_some();
        Ok(found.map(|captured| self.decode(captured)))
    }

    /// What the others send in that time, of the frames that are wanted.
    pub async fn listen(
        &mut self,
        time: Duration,
        is_wanted: impl Fn(&Frame) -> bool,
    ) -> Result<Vec<Captured>> {
        self.drop_backlog().await?;
        let (deadline, mut heard) = (Instant::now() + time, Vec::new());
        self.interruptibly(async |port| {
            while heard.len() < MAX_BACKLOG
                && let Ok(captured) = timeout_at(deadline, port.recv()).await
            {
                heard.extend(Some(captured?).filter(|captured| is_wanted(&captured.frame)));
            }
            Ok(heard)
        })
        .await
    }

    pub async fn pause_until(&mut self, deadline: Instant) -> Result<()> {
        self.wait(deadline, |_| false).await.map(drop)
    }

    pub async fn ask(&mut self, frame: &Frame, is_reply: impl Fn(&Frame) -> bool) -> Result<Record> {
        self.request(frame).await?;
        self.wait(self.deadline(), is_reply).await?.ok_or_else(|| self.silence().into())
    }

    /// Sends the frames, and shows one reply for each matcher.
    pub async fn gather(&mut self, frames: &[Frame], replies: Vec<Matcher>) -> Result<()> {
        self.ask_for_each(frames, replies, Session::accept).await
    }

    /// Sends the frames, and hands one reply for each matcher to `take`, in the order in which they come.
    pub async fn ask_for_each(
        &mut self,
        frames: &[Frame],
        mut missing: Vec<impl Fn(&Frame) -> bool>,
        mut take: impl FnMut(&mut Session, Record) -> Result<()>,
    ) -> Result<()> {
        for (place, frame) in frames.iter().enumerate() {
            if place == 0 {
                self.request(frame).await?
            } else {
                self.send(frame).await?
            };
        }
        let (deadline, expected) = (self.deadline(), missing.len());
        while !missing.is_empty() {
            let strike_off = |frame: &Frame| {
                missing.iter().position(|matches| matches(frame)).map(|place| missing.remove(place)).is_some()
            };
            match self.wait(deadline, strike_off).await? {
                Some(reply) => take(self, reply)?,
                None if missing.len() == expected => bail!(self.silence()),
                None => {
                    let message =
                        format!("{} of {expected} replies did not come{}", missing.len(), self.last_step());
                    bail!(Failure::new(Exit::NoReply, message))
                }
            }
        }
        Ok(())
    }

    /// Every different reply until the timeout; one at least.
    pub async fn collect(&mut self, frame: &Frame, is_reply: impl Fn(&Frame) -> bool) -> Result<Vec<Record>> {
        self.request(frame).await?;
        let (deadline, mut replies) = (self.deadline(), Vec::<Record>::new());
        while replies.len() < MAX_REPLIES {
            let is_new = |frame: &Frame| replies.iter().all(|known| known.captured.frame != *frame);
            let until = if replies.is_empty() { deadline } else { self.or_next_round(deadline) };
            let Some(reply) = self.wait(until, |frame| is_reply(frame) && is_new(frame)).await? else {
                break;
            };
            replies.push(reply);
        }
        if replies.is_empty() { Err(self.silence().into()) } else { Ok(replies) }
    }

    fn decode(&mut self, captured: Captured) -> Record {
        let mut decoded = Decoded::default();
        // Our timeout says how late a reply may be, so the decoder must not judge that by its own.
        self.decoder.decode(&Captured { time: None, ..captured }, &mut decoded);
        Record { captured, decoded }
    }

    pub fn show(&mut self, record: Record) {
        self.transcript.records.push(record);
    }

    /// Shows a reply, and fails if it is a refusal.
    pub fn accept(&mut self, reply: Record) -> Result<()> {
        let refusal = reply.decoded.entries.iter().rfind(|entry| entry.tone == Tone::Refusal);
        let failure = refusal.map(|entry| self.refusal(&entry.value));
        self.show(reply);
        failure.map_or(Ok(()), |failure| Err(failure.into()))
    }

    pub fn note(&mut self, note: impl Into<String>) {
        self.transcript.notes.push(note.into());
    }

    pub fn warn(&mut self, warning: impl Into<String>) {
        self.transcript.warnings.push(warning.into());
    }

    /// Ends an exchange that has no reply.
    pub async fn unacknowledged(&mut self) -> Result<()> {
        self.flush().await?;
        self.note(format!(
            "{}; this request has no reply, so its effect is not confirmed",
            self.port.outcome()
        ));
        Ok(())
    }

    pub fn silence(&self) -> Failure {
        Failure::new(
            Exit::NoReply,
            format!("no reply from {} within {:?}{}", self.peer, self.timeout, self.last_step()),
        )
    }

    fn last_step(&self) -> String {
        self.last_sent.as_ref().map(|sent| format!(" after {}", sent.summary())).unwrap_or_default()
    }

    pub fn refusal(&self, reason: impl fmt::Display) -> Failure {
        Failure::new(Exit::Refused, format!("{} refused: {reason}", self.peer))
    }
}
