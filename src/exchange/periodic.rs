//! Messages that a device needs again and again.

use std::time::Duration;

use anyhow::{Result, bail};
use tokio::time::Instant;

use super::{Exchange, Matcher, Rhythm, Session};
use crate::can::frame::Frame;
use crate::model::table::Message;
use crate::support::failure::Failure;

/// How late a round may be, if something is being held and the device's own timeout is not known.
const LONGEST_DELAY: Duration = Duration::from_secs(1);

#[derive(Default)]
pub struct Periodic {
    pub frames: Vec<Frame>,
    /// What the first round must be answered with.
    pub replies: Vec<Matcher>,
    /// Sent last, however it ends.
    pub rest: Option<Frame>,
    /// How long the device goes on without these frames. A longer gap ends the run.
    pub timeout: Option<Duration>,
    /// Warnings of what stays on after the run, however it ends.
    pub leaves: Vec<String>,
    /// The frames are the user's own, so we cannot tell whether a device answers them.
    pub is_raw: bool,
}

impl Periodic {
    pub fn of(frames: Vec<Frame>) -> Periodic {
        Periodic { frames, ..Periodic::default() }
    }

    /// For frames that move nothing, and so may go on after a gap of any length.
    pub fn harmless(frames: Vec<Frame>) -> Periodic {
        Periodic { timeout: Some(Duration::MAX), ..Periodic::of(frames) }
    }

    /// Takes the device's timeout from the table of the message that it waits for.
    pub fn awaited_as(self, message: &Message) -> Periodic {
        Periodic {
            timeout: message.timeout.map(|ms| Duration::from_millis(ms.into())).or(self.timeout),
            ..self
        }
    }

    pub fn exchange(mut self, rhythm: Rhythm) -> Exchange {
        Exchange::new(self.frames.clone(), async move |session| {
            check_link(self.rest, session)?;
            let is_answered = !self.replies.is_empty();
            let repeated = self.repeat(session, rhythm).await;
            let rested = session.shielded(async |session| self.come_to_rest(session).await).await;
            if rested.is_err() && self.rest.is_some() {
                session.warn("the closing frame did not go out; the device is left to its own timeout");
            }
            session.transcript.warnings.append(&mut self.leaves);
            repeated.and(rested)?;
            if self.is_raw {
                session.shielded(Session::flush).await?;
                let outcome = session.port.outcome();
                session.note(format!(
                    "{outcome}; raw waits for no reply, and `canscope monitor` shows any that comes"
                ));
            } else if !is_answered {
                session.shielded(Session::unacknowledged).await?;
            }
            Ok(())
        })
    }

    async fn repeat(&mut self, session: &mut Session, rhythm: Rhythm) -> Result<()> {
        let (start, mut is_first) = (Instant::now(), true);
        let longest_gap = self.timeout.or(self.rest.map(|_| rhythm.every + LONGEST_DELAY));
        let round = async |session: &mut Session| {
            let is_shown = std::mem::take(&mut is_first);
            if !self.replies.is_empty() {
                return session.gather(&self.frames, std::mem::take(&mut self.replies)).await;
            }
            for frame in &self.frames {
                let sent = session.send(frame).await?;
                if is_shown {
                    session.show(sent);
                }
            }
            Ok(())
        };
        rhythm.keep(session, longest_gap, round).await?;
        if rhythm.is_once() && self.rest.is_some() {
            // A device that samples its input would miss a frame that is taken back at once.
            session.pause_until(start + rhythm.every).await?;
        }
        Ok(())
    }

    async fn come_to_rest(&self, session: &mut Session) -> Result<()> {
        if let Some(frame) = &self.rest {
            let sent = session.send(frame).await?;
            session.show(sent);
            session.flush().await?;
        }
        Ok(())
    }
}

/// Refuses a request whose closing frame, `rest`, might never reach the equipment.
pub(super) fn check_link(rest: Option<Frame>, session: &Session) -> Result<()> {
    if rest.is_some() && session.port.is_real_and_remote() {
        bail!(
            Failure::usage("this request holds a motion, so it is not sent to a real bus over the network")
                .hint(
                    "its closing frame could be lost with the link; run it on the machine that has the bus"
                )
        );
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use tokio::time::{advance, sleep};

    use super::*;
    use crate::can::capture::Captured;
    use crate::exchange::Decoder;
    use crate::io::bus::{Demo, Port};
    use crate::model::Decoded;

    const MINUTE: Duration = Duration::from_secs(60);

    /// Writes down the frames that are sent.
    struct Witness(std::sync::mpsc::Sender<String>);

    impl Decoder for Witness {
        fn decode(&mut self, captured: &Captured, _: &mut Decoded) {
            self.0.send(captured.frame.to_string()).unwrap();
        }
    }

    /// To a device that waits for three minutes.
    async fn held_up(jump: Duration) -> (Result<()>, Vec<String>) {
        let periodic =
            Periodic { rest: "123#00".parse().ok(), timeout: Some(3 * MINUTE), ..Periodic::of(command()) };
        run_with_jump(periodic, jump).await
    }

    fn command() -> Vec<Frame> {
        vec!["123#01".parse().unwrap()]
    }

    /// Sends every minute for ten. The clock jumps half a minute after the second frame.
    async fn run_with_jump(periodic: Periodic, jump: Duration) -> (Result<()>, Vec<String>) {
        let (witness, frames) = std::sync::mpsc::channel();
        let mut session = Session::new(
            Port::Demo(Demo::of(&[crate::protocols::pdu::simulated::FAMILY])),
            Witness(witness),
            String::new(),
            MINUTE,
        )
        .unwrap();
        let exchange = periodic.exchange(Rhythm { every: MINUTE, duration: Some(10 * MINUTE) });
        let hold_up = async {
            sleep(MINUTE + MINUTE / 2).await;
            advance(jump).await;
        };
        (tokio::join!(exchange.run(&mut session), hold_up).0, frames.try_iter().collect())
    }

    #[tokio::test(start_paused = true)]
    async fn a_gap_longer_than_the_devices_timeout_ends_the_run() {
        let (outcome, frames) = held_up(3 * MINUTE).await;
        assert!(outcome.unwrap_err().to_string().contains("held up"));
        assert_eq!(frames, ["123#01", "123#01", "123#00"]);
        let (outcome, frames) = held_up(2 * MINUTE).await;
        assert!(outcome.is_ok() && frames.len() > 5);
    }

    #[tokio::test(start_paused = true)]
    async fn a_long_gap_ends_any_run_that_could_move_something() {
        let (outcome, frames) = run_with_jump(Periodic::of(command()), MINUTE).await;
        assert!(outcome.unwrap_err().to_string().contains("held up"));
        assert_eq!(frames, ["123#01", "123#01"]);
        run_with_jump(Periodic::of(command()), Duration::from_secs(35)).await.0.unwrap();
        run_with_jump(Periodic::harmless(command()), 3 * MINUTE).await.0.unwrap();
    }
}
