//! The question before a request: what will be sent, in words, and what it replaces.

use anyhow::Result;

use crate::can::capture::{Captured, Iface};
use crate::can::frame::Frame;
use crate::exchange::guard::{Concern, Guard};
use crate::exchange::{Decoder, Preview, Record, Session, is};
use crate::model::Decoded;
use crate::support::failure::Exit;
use crate::support::{confirm, stderr};

/// A question that scrolls off the screen is not read.
const MAX_FRAMES: usize = 12;

pub struct Question {
    /// Completes "This will …".
    pub action: String,
    pub lines: Vec<String>,
}

/// Runs the guards, and asks the question if there is one.
pub async fn obtain(
    question: Option<Question>,
    guards: &[Guard],
    preview: Option<Preview>,
    session: &mut Session,
) -> Result<()> {
    let mut found = Vec::new();
    for concern in check(guards, session).await? {
        match concern {
            Concern::Warning(warning) => stderr::warning(warning),
            Concern::Note(note) if question.is_none() => stderr::note(note),
            Concern::Note(line) | Concern::Detail(line) => found.push(line),
        }
    }
    let Some(Question { action, mut lines }) = question else { return Ok(()) };
    lines.extend(found);
    if let Some(preview) = preview {
        lines.extend(look(preview, session).await?);
    }
    if !session.transcript.is_moot {
        session.prompt(move || confirm::ask(&action, &lines)).await?;
        check(guards, session).await?;
    }
    Ok(())
}

async fn check(guards: &[Guard], session: &mut Session) -> Result<Vec<Concern>> {
    let mut concerns = Vec::new();
    for guard in guards {
        concerns.extend(session.inquiring(async |session| guard(session).await).await?);
    }
    session.transcript.records.clear();
    Ok(concerns)
}

/// A line for each frame.
pub fn describe(frames: &[Frame], mut decoder: impl Decoder) -> Vec<String> {
    let line = |&frame: &Frame| {
        let captured = Captured { frame, time: None, iface: Iface::default(), transmitted: true };
        let mut decoded = Decoded::default();
        decoder.decode(&captured, &mut decoded);
        Record { captured, decoded }.summary()
    };
    let mut lines: Vec<_> = frames.iter().take(MAX_FRAMES).map(line).collect();
    if frames.len() > MAX_FRAMES {
        lines.push(format!("and {} more frames", frames.len() - MAX_FRAMES));
    }
    lines
}

/// What the device has at present. If it does not tell, the user may still want to go ahead.
async fn look(preview: Preview, session: &mut Session) -> Result<Vec<String>> {
    let lines = match session.inquiring(async |session| preview(session).await).await {
        Err(error) if is(Exit::NoReply, &error) || is(Exit::Refused, &error) => {
            vec![format!("the present value could not be read: {error}")]
        }
        other => other?,
    };
    session.transcript.records.clear();
    Ok(lines)
}
