//! What `connect` says of the link and of what it heard.

use std::collections::{BTreeMap, BTreeSet};

use super::Connection;
use crate::engine::classify::{Classifier, Hints};
use crate::io::bus::{Heard, Link, Verdict, diagnose};
use crate::model::{Confidence, Decoded, ProtocolId};
use crate::support::stderr;
use crate::support::text::counted;

/// `250 kbit/s`
pub fn rate(bitrate: u32) -> String {
    format!("{} kbit/s", f64::from(bitrate) / 1000.0)
}

/// `nothing`, or `40 frames and 2 errors`.
pub fn tally(heard: &Heard) -> String {
    match heard.verdict() {
        Verdict::Silent => "nothing".to_owned(),
        _ => format!("{} and {}", counted(heard.frames, "frame"), counted(heard.errors, "error")),
    }
}

pub fn text(link: &Link, connection: &Connection) -> String {
    let Connection { bitrate, listen_only, heard, is_changed, .. } = connection;
    let mode = if *listen_only { "in listen-only mode" } else { "and acknowledges frames" };
    let setting = match bitrate {
        Some(bitrate) => format!(" at {}, {mode}", rate(*bitrate)),
        None if link.is_virtual => ", and is virtual".to_owned(),
        None => ", at the bit rate and in the mode that slcand set".to_owned(),
    };
    let up = if *is_changed { "is up" } else { "is already up" };
    let seconds = heard.time.as_secs_f64();
    format!("{} {up}{setting}\nheard {} in {seconds:.1} s{}\n", link.name, tally(heard), traffic(heard))
}

/// The next step, or the doubt.
pub fn advise(link: &Link, connection: &Connection) {
    let (name, heard) = (link.name, &connection.heard);
    match heard.verdict() {
        Verdict::Wrong if connection.listen_only || link.is_virtual => {
            return stderr::warning(diagnose::only_errors(link));
        }
        Verdict::Wrong => {
            stderr::warning("the bit rate may be wrong, and then the adapter disturbs the bus");
            return stderr::note(format_args!(
                "  find the rate in listen-only mode: canscope connect {name}"
            ));
        }
        _ if link.is_virtual => {}
        _ if connection.is_doubtful => {
            stderr::warning(
                "the bit rate may be wrong: this driver reports no bus errors, and the frames may be misread",
            );
            return stderr::note(format_args!("  see whether the values make sense: canscope top {name}"));
        }
        Verdict::Silent if connection.listen_only && link.is_serial() => {
            stderr::warning("no frame came, so nothing shows that this bit rate is right");
            stderr::note(format_args!("  {}", diagnose::DEAF_WHILE_LISTENING));
        }
        Verdict::Silent => stderr::warning("no frame came, so nothing shows that this bit rate is right"),
        Verdict::Likely if heard.errors == 0 => stderr::warning("the bit rate rests on a single frame"),
        Verdict::Likely => stderr::warning("there are many errors: check the wiring and the termination"),
        Verdict::Right => {}
    }
    if heard.overruns > 0 {
        let overruns = counted(heard.overruns, "overrun");
        stderr::warning(format_args!(
            "{overruns}: the adapter or the computer is too slow for this bus, and loses frames"
        ));
    }
    stderr::note(format_args!("to see the values: canscope top {name}"));
    if let Some(bitrate) = connection.bitrate.filter(|_| connection.listen_only) {
        stderr::note(format_args!("to send requests too: canscope connect {name} --bitrate {bitrate}"));
    }
}

/// `, on 12 ids: j1939, mgl?`, with the question mark of a guess.
fn traffic(heard: &Heard) -> String {
    if heard.sample.is_empty() {
        return String::new();
    }
    let (mut classifier, mut decoded) = (Classifier::new(Hints::default()), Decoded::default());
    classifier.read_ahead(heard.sample.iter());
    let mut protocols = BTreeMap::new();
    for captured in &heard.sample {
        classifier.decode(captured, &mut decoded);
        let is_certain =
            decoded.confidence > Some(Confidence::Guess) || decoded.protocol == ProtocolId::UNKNOWN;
        *protocols.entry(decoded.protocol).or_default() |= is_certain;
    }
    let ids: BTreeSet<_> = heard.sample.iter().map(|captured| captured.frame.id()).collect();
    let names = protocols.iter().map(|(protocol, &is_certain): (_, &bool)| {
        format!("{}{}", protocol.name(), if is_certain { "" } else { "?" })
    });
    format!(", on {}: {}", counted(ids.len(), "id"), names.collect::<Vec<_>>().join(", "))
}
