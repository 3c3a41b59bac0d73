//! `mdiu-tis` without its arguments: shows how often each input comes, and asks for what is missing.

use std::fmt::Write;
use std::time::Duration;

use anyhow::Result;
use tokio::time::Instant;

use super::mdiu::{DEVICE, FIRST_OUTPUT, SIGNALS};
use crate::can::capture::Timestamp;
use crate::exchange::Session;
use crate::support::failure::Failure;
use crate::support::{confirm, stderr};

/// Long enough to hear twice what comes every second.
const LISTENING: Duration = Duration::from_millis(2200);

/// When an input came first and last, and how often.
#[derive(Clone, Copy)]
struct Heard {
    first: Timestamp,
    last: Timestamp,
    frames: u32,
}

pub async fn show_rates(session: &mut Session, node: u8) -> Result<()> {
    stderr::note(format_args!("listening to {} on {} for {LISTENING:?}", session.peer, session.port.name()));
    let (deadline, mut inputs) = (Instant::now() + LISTENING, [None::<Heard>; FIRST_OUTPUT]);
    while Instant::now() < deadline
        && let Some(record) = session.wait(deadline, |_| true).await?
    {
        let (decoded, time) = (&record.decoded, record.captured.time.unwrap_or_else(Timestamp::now));
        let input = SIGNALS[..FIRST_OUTPUT].iter().position(|signal| Some(signal.name) == decoded.message);
        if let Some(input) =
            input.filter(|_| (decoded.device, decoded.node) == (Some(DEVICE), Some(node.into())))
        {
            let heard = inputs[input].get_or_insert(Heard { first: time, last: time, frames: 0 });
            (heard.last, heard.frames) = (time, heard.frames + 1);
        }
    }
    // Other nodes' frames are no sign that this one is there.
    session.has_answered = false;
    for (signal, heard) in SIGNALS.iter().zip(inputs) {
        stderr::note(format_args!("  {:7}{}", signal.name, rate(heard)));
    }
    if inputs.iter().all(Option::is_none) {
        stderr::warning("none of its inputs was heard; check --node, or give --config if its ids were moved");
    }
    Ok(())
}

fn rate(heard: Option<Heard>) -> String {
    match heard {
        None => "not heard: off, or slow".to_owned(),
        Some(Heard { frames: 1, .. }) => "heard once".to_owned(),
        Some(Heard { first, last, frames }) => {
            format!("every {:.0} ms", (last.since(first) / (frames - 1)).as_secs_f64() * 1000.0)
        }
    }
}

/// Asks until the answer is one that `parse` takes.
pub async fn ask_for<T>(
    session: &mut Session,
    question: &str,
    parse: impl Fn(&str) -> Result<T, Failure>,
) -> Result<T> {
    let mut prompt = format!("{question} ");
    loop {
        let answer = session.prompt(move || confirm::read_answer(&prompt)).await?;
        match parse(&answer) {
            Ok(value) => return Ok(value),
            Err(failure) => {
                prompt = format!("{failure}");
                let _ = write!(prompt, "; {}. {question} ", failure.hints.join("; "));
            }
        }
    }
}
