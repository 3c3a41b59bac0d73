//! What a verdict does not cover, in words and in JSON.

use serde_json::{Value as Json, json};

use super::finding::{object, seconds, time_text};
use crate::can::clock::DAY;
use crate::engine::coverage::{Coverage, Cut};
use crate::support::text::counted;

/// A sentence for each limit of the verdict. There are none if all of the source was read and understood.
pub fn limits(coverage: &Coverage) -> Vec<String> {
    let Coverage { frames, undecoded, untimed, lost, .. } = *coverage;
    let sentences = [
        window(coverage),
        (!coverage.filter.is_empty()).then(|| {
            format!(
                "Filters were given, and {} of {} passed them.",
                coverage.selected,
                counted(frames, "frame")
            )
        }),
        (undecoded > 0).then(|| {
            let share = 100.0 * undecoded as f64 / frames as f64;
            let share = match share {
                _ if undecoded == frames => {
                    return "No frame was decoded, so no device's own faults are seen.".to_owned();
                }
                ..1.0 => "Under 1".to_owned(),
                _ => format!("{:.0}", share.min(99.0)),
            };
            format!("{share} % of the frames were not decoded, so faults that they report are not seen.")
        }),
        (lost > 0).then(|| {
            let bound = if coverage.may_have_lost_more { "At least " } else { "" };
            format!("{bound}{} {} lost before canscope could read them.", counted(lost, "frame"), were(lost))
        }),
        (untimed > 0).then(|| match untimed == frames {
            true => "The log has no timestamps, so silences and rates are not seen.".to_owned(),
            false => format!(
                "{} {} without a timestamp, and not watched for silences.",
                counted(untimed, "frame"),
                were(untimed)
            ),
        }),
        coverage.has_unrecorded.then(|| {
            "Some time between the parts was not recorded. It counts as no outage, and rates leave it out.".to_owned()
        }),
        (coverage.steps_back + coverage.steps_forward > 0)
            .then(|| "The clock was set during the run. Lengths and rates leave that out.".to_owned()),
        (coverage.forgotten_streams > 0).then(|| {
            "There were too many different messages to keep, so the rarest are left out.".to_owned()
        }),
        (coverage.findings_left_out > 0).then(|| {
            let count = coverage.findings_left_out;
            format!(
                "{} {} left out for lack of room, the least grave first.",
                counted(count, "finding"),
                were(count)
            )
        }),
    ];
    sentences.into_iter().flatten().collect()
}

fn were(count: u64) -> &'static str {
    if count == 1 { "was" } else { "were" }
}

fn window(coverage: &Coverage) -> Option<String> {
    let reason = match (coverage.cut, coverage.begins_late) {
        (Some(Cut::Interrupt), _) => "reading was interrupted",
        (Some(Cut::Count), _) => "--count ended the run",
        (Some(Cut::Duration), _) => "--duration ended the run",
        (Some(Cut::Window), _) | (None, true) => "--from or --to picked it",
        (None, false) => return None,
    };
    Some(match coverage.start.zip(coverage.end) {
        Some((start, end)) => {
            let [start, end] = [start, end].map(|time| time_text(time.stamp, end.elapsed > DAY));
            format!("Only {start} to {end} is covered: {reason}.")
        }
        None => format!("Only a part of the source is covered: {reason}."),
    })
}

pub fn to_json(coverage: &Coverage) -> Json {
    let cut = coverage.cut.map(|cut| match cut {
        Cut::Window => "window",
        Cut::Duration => "duration",
        Cut::Count => "count",
        Cut::Interrupt => "interrupt",
    });
    object([json!({
        "start": coverage.start.and_then(|start| seconds(start.stamp)),
        "end": coverage.end.and_then(|end| seconds(end.stamp)),
        "partial": coverage.is_partial(),
        "ended_by": cut,
        "filtered": !coverage.filter.is_empty(),
        "frames": coverage.frames,
        "undecoded": coverage.undecoded,
        "without_timestamp": coverage.untimed,
        "lost": coverage.lost,
        "limits": limits(coverage),
    })])
}
