//! Finds a bus's bit rate by trying one after another in listen-only mode.

use std::time::Duration;

use anyhow::{Result, bail};

use super::{Goal, summary};
use crate::io::bus::{Adapter, Heard, Link, Verdict, diagnose};
use crate::support::failure::{Exit, Failure};
use crate::support::stderr;

/// The commonest first, then the rest of CiA 301's, then those of some trucks and cars.
const USUAL_RATES: [u32; 12] =
    [250_000, 500_000, 125_000, 1_000_000, 100_000, 50_000, 20_000, 800_000, 10_000, 666_666, 83_333, 33_333];
/// To judge how regular the frames are, it listens this many times as long, so that slow messages repeat too.
pub const SECOND_HEARING: u32 = 3;
/// Where several rates give frames, so many of the most regular get a second hearing.
const MAX_FINALISTS: usize = 3;

pub struct Found {
    pub bitrate: u32,
    pub heard: Heard,
    /// The frames may be ones that the controller has misread.
    pub is_doubtful: bool,
}

/// Leaves the link in listen-only mode, at any rate.
pub async fn find(adapter: &Adapter, goal: Goal, wait: Duration) -> Result<Found> {
    let (link, former) = (adapter.link(), adapter.former_bitrate());
    stderr::note(format_args!("trying bit rates on {} in listen-only mode", link.name));
    let (mut tried, mut tells_errors) = (Vec::new(), adapter.reports_bus_errors());
    for bitrate in former.into_iter().chain(USUAL_RATES.into_iter().filter(|&rate| Some(rate) != former)) {
        let Some(heard) = listen(adapter, bitrate, wait).await? else { continue };
        tells_errors |= heard.is_hopeless();
        let found = Found { bitrate, heard, is_doubtful: false };
        if tells_errors && found.heard.verdict() == Verdict::Right {
            return Ok(found);
        }
        tried.push(found);
    }

    let is_silent = tried.iter().all(|found| found.heard.verdict() == Verdict::Silent);
    tried.retain(|found| matches!(found.heard.verdict(), Verdict::Likely | Verdict::Right));
    let best = if tried.iter().any(|found| found.heard.verdict() == Verdict::Right) {
        most_regular(adapter, tried, wait).await?
    } else {
        tried.into_iter().max_by_key(|found| found.heard.frames - found.heard.errors)
    };
    match best {
        Some(best) if !goal.listen_only && !best.is_doubtful && best.heard.verdict() != Verdict::Right => {
            bail!(too_unsure(link, best.bitrate))
        }
        // While it only listens, an adapter at the wrong rate does no harm.
        Some(best) => Ok(best),
        None => bail!(nothing_found(link, is_silent)),
    }
}

/// `None` if the adapter cannot run at that rate.
async fn listen(adapter: &Adapter, bitrate: u32, wait: Duration) -> Result<Option<Heard>> {
    let say = |outcome: &str| stderr::note(format_args!("{:>15}: {outcome}", summary::rate(bitrate)));
    if !adapter.start(bitrate, true, true)? {
        say("the adapter cannot run at this rate");
        return Ok(None);
    }
    let heard = Heard::on(adapter.link(), wait).await?;
    say(&summary::tally(&heard));
    Ok(Some(heard))
}

/// For a driver that reports no bus errors, whose frames alone prove nothing. `rates` are those that gave any.
async fn most_regular(adapter: &Adapter, mut rates: Vec<Found>, wait: Duration) -> Result<Option<Found>> {
    // A controller that passes on what it has misread does so at more than one rate.
    if matches!(&rates[..], [only] if only.heard.regularity() > 0.5) {
        return Ok(rates.pop());
    }
    let by_regularity =
        |one: &Found, other: &Found| one.heard.regularity().total_cmp(&other.heard.regularity());
    rates.sort_by(|one, other| by_regularity(other, one));
    stderr::note(
        "the driver reports no bus errors, so these frames may be misread; listening for ids that repeat",
    );
    let mut finalists = Vec::new();
    for Found { bitrate, .. } in rates.into_iter().take(MAX_FINALISTS) {
        let heard = listen(adapter, bitrate, SECOND_HEARING * wait).await?;
        finalists.extend(heard.map(|heard| Found { bitrate, heard, is_doubtful: true }));
    }
    let regular = finalists.iter().filter(|found| found.heard.is_regular()).count();
    Ok(finalists.into_iter().max_by(by_regularity).map(|best| Found { is_doubtful: regular != 1, ..best }))
}

pub fn too_unsure(link: &Link, bitrate: u32) -> Failure {
    Failure::failed(format!("{} is likely, but too unsure to leave listen-only mode", summary::rate(bitrate)))
        .hint(format!("if it is right: canscope connect {} --bitrate {bitrate}", link.name))
}

fn nothing_found(link: &Link, is_silent: bool) -> Failure {
    let name = link.name;
    let give_rate =
        format!("give its rate, and the adapter will acknowledge it: canscope connect {name} --bitrate RATE");
    if !is_silent {
        return Failure::failed(format!("found no bit rate at which {name} hears more frames than errors"))
            .hint(
                "check the wiring and the termination; the bus may also have an unusual rate, or use CAN FD",
            )
            .hint("a lone device with nobody to acknowledge it may look like errors, even at the right rate")
            .hint(give_rate);
    }
    let mut failure = Failure::new(Exit::NoReply, format!("heard nothing on {name} at any bit rate"));
    if link.is_serial() {
        failure = failure
            .hint(diagnose::DEAF_WHILE_LISTENING)
            .hint("with such a one, take the rate from a device's manual, or give the adapter the candleLight firmware");
    }
    failure
        .hint("check the power, the wiring (CAN high and CAN low may be swapped) and the termination")
        .hint("for a device that seldom sends, listen longer: --wait 10s")
        .hint("some devices only answer, and a lone one with nobody to acknowledge it may look like errors or silence")
        .hint(give_rate)
}
