//! Requests and their replies, over a bus. docs/safety.md gives the rules that hold here.
//!
//! Nothing is printed while an exchange runs, so a closed or stalled output cannot keep it from ending safely.

pub mod arguments;
pub mod given;
pub mod guard;
mod periodic;
mod plan;
mod printout;
pub mod probe;
pub mod request;
mod rhythm;
pub mod schedule;
pub mod session;
pub mod settings;
pub mod sleep;
mod summary;

use std::pin::Pin;

use anyhow::Result;
pub use periodic::Periodic;
pub use plan::{Delivery, Plan, Preview, Target};
pub use printout::Printout;
pub use rhythm::Rhythm;
pub use session::{Decoder, Matcher, Record, Session, Transcript};
pub use summary::summary;

use crate::can::frame::Frame;
use crate::support::failure::{Exit, Failure};

pub type Running<'a, T = ()> = Pin<Box<dyn Future<Output = Result<T>> + 'a>>;

/// A request that has been checked and encoded, and is yet to be sent.
pub struct Exchange {
    /// The frames that it starts with. A procedure lists the first frame of each step.
    pub frames: Vec<Frame>,
    steps: Box<dyn for<'a> FnOnce(&'a mut Session) -> Running<'a>>,
}

impl Exchange {
    pub fn new(
        frames: Vec<Frame>,
        steps: impl AsyncFnOnce(&mut Session) -> Result<()> + 'static,
    ) -> Exchange {
        Exchange { frames, steps: Box::new(|session| Box::pin(async move { steps(session).await })) }
    }

    /// Frames that no device answers.
    pub fn command(frames: Vec<Frame>) -> Exchange {
        Exchange::new(frames.clone(), async move |session| {
            for frame in &frames {
                let sent = session.send(frame).await?;
                session.show(sent);
            }
            session.unacknowledged().await
        })
    }

    /// A request with one reply for each matcher, in any order.
    pub fn ask(frame: Frame, replies: Vec<Matcher>) -> Exchange {
        Exchange::new(vec![frame], async move |session| session.gather(&[frame], replies).await)
    }

    /// A request that any number of devices answer.
    pub fn survey(frame: Frame, is_reply: impl Fn(&Frame) -> bool + 'static) -> Exchange {
        Exchange::new(vec![frame], async move |session| {
            let replies = session.collect(&frame, is_reply).await?;
            replies.into_iter().for_each(|reply| session.show(reply));
            Ok(())
        })
    }

    /// One after the other, until one fails.
    pub fn in_turn(exchanges: Vec<Exchange>) -> Exchange {
        let frames = exchanges.iter().flat_map(|exchange| exchange.frames.clone()).collect();
        Exchange::new(frames, async move |session| {
            for exchange in exchanges {
                exchange.run(session).await?;
            }
            Ok(())
        })
    }

    /// Adds what the user should know once it has succeeded.
    pub fn noting(self, note: impl Into<String>) -> Exchange {
        let note = note.into();
        Exchange::new(self.frames.clone(), async move |session| {
            self.run(session).await?;
            session.note(note);
            Ok(())
        })
    }

    /// Adds a likely cause to the failure if no reply comes.
    pub fn explaining_silence(self, cause: &'static str) -> Exchange {
        Exchange::new(self.frames.clone(), async move |session| {
            self.run(session).await.map_err(|error| match error.downcast::<Failure>() {
                Ok(failure) if failure.exit == Exit::NoReply => failure.hint(cause).into(),
                Ok(failure) => failure.into(),
                Err(error) => error,
            })
        })
    }

    pub async fn run(self, session: &mut Session) -> Result<()> {
        (self.steps)(session).await
    }
}

/// Whether `error` is a failure of this kind.
pub fn is(exit: Exit, error: &anyhow::Error) -> bool {
    error.downcast_ref().is_some_and(|failure: &Failure| failure.exit == exit)
}

/// Makes `None` of silence.
pub fn unless_silent<T>(result: Result<T>) -> Result<Option<T>> {
    match result {
        Err(error) if is(Exit::NoReply, &error) => Ok(None),
        other => other.map(Some),
    }
}
