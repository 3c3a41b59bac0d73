//! The verdicts of `check`, as text and as JSON.

use std::time::Duration;

use serde_json::{Value as Json, json};
use unicode_width::UnicodeWidthStr;

use super::coverage;
use super::finding::{self, object, rate};
use super::json::to_serde;
use super::palette::{Ink, Palette};
use super::text::{to_string, write_entry, write_quantity};
use crate::engine::coverage::Coverage;
use crate::engine::trial::{Measured, Offence, Outcome};
use crate::model::Entry;
use crate::support::escape;
use crate::support::text::counted;

pub fn text(outcomes: &[Outcome], coverage: &Coverage, palette: &Palette) -> String {
    let names: Vec<_> = outcomes.iter().map(|outcome| escape::terminal(&outcome.expectation)).collect();
    let width = names.iter().map(|name| name.width()).max().unwrap_or(0).min(40);
    let mut text = String::new();
    for (outcome, name) in outcomes.iter().zip(&names) {
        let verdict = if outcome.passed {
            palette.painted(Ink::Bold, "pass")
        } else {
            palette.painted(Ink::Fault, "FAIL")
        };
        text += &format!("{verdict}  {}  {}\n", super::pad(name, width), observation(&outcome.observed));
        text.extend(outcome.offence.iter().map(|first| format!("      {}\n", offence(first))));
    }
    text.extend(
        coverage::limits(coverage)
            .iter()
            .map(|limit| format!("{}  {limit}\n", palette.painted(Ink::Dim, "note"))),
    );
    text
}

pub fn observation(observed: &Measured) -> String {
    let quantity = |entry: &Entry| to_string(|out| write_quantity(out, &entry.value, entry.unit));
    let span = |low: String, high: String| if low == high { low } else { format!("{low} to {high}") };
    match observed {
        Measured::Untested(reason) => format!("not tested: {reason}"),
        Measured::Frames { count: 0, .. } => "not seen".to_owned(),
        Measured::Frames { count, is_guess } => {
            counted(*count, "frame") + if *is_guess { ", by a guess" } else { "" }
        }
        Measured::Rates { lowest, highest } => span(rate(*lowest), rate(*highest)),
        Measured::Gap(seconds) => format!("the longest is {seconds:.3} s"),
        Measured::Reached { lowest, highest, frames, hits } => {
            let lead = if lowest.value.as_f64().is_some() { "" } else { "at the end " };
            format!(
                "so in {hits} of {}; {lead}{}",
                counted(*frames, "frame"),
                span(quantity(lowest), quantity(highest))
            )
        }
        Measured::First(seconds) => format!("first after {seconds:.3} s"),
        Measured::Delays { longest, judged, late, open, ends_unanswered } => {
            let parts = [
                Some(if *late == 0 {
                    format!("in time {}", counted(*judged, "time"))
                } else {
                    format!("late {late} of {}", counted(*judged, "time"))
                }),
                longest.map(|seconds| format!("the longest delay is {seconds:.3} s")),
                ends_unanswered.then(|| "the last had no answer".to_owned()),
                (*open > 0).then(|| format!("{open} came too near the end to tell")),
            ];
            parts.into_iter().flatten().collect::<Vec<_>>().join("; ")
        }
        Measured::Command(Some(ending)) => format!("it {ending}"),
        Measured::Command(None) => "it was still running when the check ended".to_owned(),
        Measured::Load(percent) => format!("{percent:.1} %"),
        Measured::Values { lowest, highest, frames, offences: 0 } => {
            format!("{} in {}", span(quantity(lowest), quantity(highest)), counted(*frames, "frame"))
        }
        Measured::Values { lowest, highest, frames, offences } => {
            let values = span(quantity(lowest), quantity(highest));
            let lead = if lowest.value.as_f64().is_some() { "" } else { "at the end " };
            format!("wrong in {offences} of {}; {lead}{values}", counted(*frames, "frame"))
        }
        Measured::Findings { count: 0, frames } => format!("none in {}", counted(*frames, "frame")),
        Measured::Findings { count, frames } => format!("{count} in {}", counted(*frames, "frame")),
        Measured::Differences { first: None, .. } => "no major difference".to_owned(),
        Measured::Differences { count: 1, first: Some(first) } => first.clone(),
        Measured::Differences { count, first: Some(first) } => format!("{first}; and {} more", count - 1),
        Measured::UnknownIds { frames: 0, .. } => "none".to_owned(),
        Measured::UnknownIds { count, frames } => {
            format!("{} with {}", counted(*count, "id"), counted(*frames, "frame"))
        }
    }
}

/// The frame as in a candump log, so that it can be searched for, and what is wrong with it.
pub fn offence(offence: &Offence) -> String {
    let words = [
        offence.time.map(|time| format!("({time})")),
        Some(offence.iface.to_string()).filter(|name| !name.is_empty()),
        offence.frame.map(|frame| frame.to_string()),
    ];
    format!("{}  {}", words.into_iter().flatten().collect::<Vec<_>>().join(" "), complaint(offence))
}

fn complaint(offence: &Offence) -> String {
    let parts = [
        offence.frame.map(|frame| finding::subject(&frame, &offence.who)),
        offence.cause.as_ref().map(|cause| escape::terminal(&cause.to_string()).into_owned()),
        // In the unit of the expectation, which is the wire's.
        offence
            .entry
            .clone()
            .map(|entry| to_string(|out| write_entry(out, &Entry { presentation: None, ..entry }))),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join(": ")
}

pub fn json(outcomes: &[Outcome], coverage: &Coverage, duration: Duration) -> Json {
    json!({
        "passed": outcomes.iter().all(|outcome| outcome.passed),
        "duration": duration.as_secs_f64(),
        "coverage": coverage::to_json(coverage),
        "expectations": outcomes.iter().map(outcome_to_json).collect::<Vec<_>>(),
    })
}

fn outcome_to_json(outcome: &Outcome) -> Json {
    let figures = match &outcome.observed {
        Measured::Untested(_) => json!({ "untested": true }),
        Measured::Frames { count, .. } => json!({ "frames": count }),
        Measured::Rates { lowest, highest } => json!({ "min": lowest, "max": highest, "unit": "Hz" }),
        Measured::Load(percent) => json!({ "min": percent, "max": percent, "unit": "%" }),
        Measured::Gap(seconds) | Measured::First(seconds) => json!({ "max": seconds, "unit": "s" }),
        Measured::Delays { longest, judged, late, .. } => {
            json!({ "max": longest, "unit": "s", "frames": judged, "count": late })
        }
        Measured::Command(_) => json!({}),
        Measured::Differences { count, .. } => json!({ "count": count }),
        Measured::Values { lowest, highest, frames, offences: count }
        | Measured::Reached { lowest, highest, frames, hits: count } => {
            let number = |entry: &Entry| entry.value.as_f64().map(|_| to_serde(&entry.value));
            let unit = Some(lowest.unit).filter(|unit| !unit.is_empty());
            json!({ "min": number(lowest), "max": number(highest), "unit": unit, "frames": frames, "count": count })
        }
        Measured::Findings { count, frames } | Measured::UnknownIds { count, frames } => {
            json!({ "frames": frames, "count": count })
        }
    };
    let offence = outcome.offence.as_ref().map(|offence| {
        let own = json!({
            "frame": offence.frame.map(|frame| frame.to_string()),
            "kind": offence.cause.as_ref().map(|cause| cause.kind().name()),
            "value": offence.entry.as_ref().map(|entry| to_serde(&entry.value)),
            "text": complaint(offence),
        });
        let who = offence.frame.map_or(Json::Null, |_| finding::who_to_json(&offence.who));
        object([finding::origin_to_json(offence.time, &offence.iface), who, own])
    });
    let verdict = json!({ "expect": outcome.expectation, "passed": outcome.passed, "observed": observation(&outcome.observed) });
    object([verdict, figures, json!({ "offence": offence })])
}
