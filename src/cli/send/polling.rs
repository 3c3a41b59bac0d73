//! `--every` for a request that only reads. Each round is printed as soon as it has ended.

use std::time::Duration;

use anyhow::{Result, bail};
use tokio::time::Instant;

use super::output::Output;
use crate::exchange::{Plan, Rhythm, Session, is};
use crate::support::failure::{Exit, Failure};
use crate::support::stderr;

/// A device that has answered once may restart or be busy, so from then on silence and refusals are only counted.
pub async fn run(
    rhythm: Rhythm,
    plan: impl Fn() -> Result<Plan>,
    json: bool,
    session: &mut Session,
) -> Result<()> {
    let (mut rounds, mut unanswered, mut refused) = (0u64, 0u64, 0u64);
    let mut said_before = Vec::new();
    let round = async |session: &mut Session| {
        let Plan { exchange, delivery, .. } = plan()?;
        session.next_round = Some(Instant::now() + rhythm.every);
        let outcome = exchange.run(session).await;
        let output = Output::take(&mut session.transcript, delivery, json)?;
        let printed = session.blocking(|| output.print()).await;
        match outcome {
            Err(error) if rounds > 0 && (is(Exit::NoReply, &error) || is(Exit::Refused, &error)) => {
                *(if is(Exit::NoReply, &error) { &mut unanswered } else { &mut refused }) += 1;
                session.warn(error.to_string());
            }
            outcome => outcome?,
        }
        rounds += 1;
        said_before = say_what_is_new(session, &said_before);
        printed
    };
    rhythm.keep(session, Some(Duration::MAX), round).await?;
    if unanswered > 0 {
        bail!(Failure::new(Exit::NoReply, format!("{unanswered} of {rounds} rounds went unanswered")));
    } else if refused > 0 {
        bail!(Failure::new(Exit::Refused, format!("{refused} of {rounds} rounds were refused")));
    }
    Ok(())
}

/// Returns all the notes and warnings of this round.
fn say_what_is_new(session: &mut Session, said_before: &[String]) -> Vec<String> {
    let transcript = std::mem::take(&mut session.transcript);
    let is_new = |remark: &&String| !said_before.contains(remark);
    transcript.warnings.iter().filter(is_new).for_each(stderr::warning);
    transcript.notes.iter().filter(is_new).for_each(stderr::note);
    [transcript.warnings, transcript.notes].concat()
}
