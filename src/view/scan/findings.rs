//! The findings at the head of `scan`, the gravest first and made to fit on a screen.

use std::collections::BTreeMap;

use super::text::rest;
use crate::engine::health::{Cause, Finding, Kind, Scope, Severity};
use crate::model::Warning;
use crate::support::text::counted;
use crate::view::finding::{self, after};
use crate::view::palette::{Ink, Palette};

/// So many senders with the same warning get one line together.
const MANY: usize = 3;

/// `findings` are in order of severity. Unless `room` is unlimited, the notes share a line.
pub fn lines(findings: &[Finding], room: usize, episodes: usize, palette: &Palette) -> Vec<String> {
    if findings.is_empty() {
        return vec!["none".to_owned()];
    }
    let (grave, notes) =
        findings.split_at(findings.partition_point(|finding| finding.severity() < Severity::Note));
    let (groups, notes) = match notes {
        _ if room == usize::MAX => (findings.iter().map(|finding| vec![finding]).collect(), &[][..]),
        [] | [_] => (alike(findings), &[][..]),
        _ => (alike(grave), notes),
    };
    let mut lines = Vec::new();
    for group in groups.iter().take(room) {
        let first = group[0];
        let start = first.start().map(|start| finding::time_text(start.stamp, first.needs_date));
        let time = start.map(|start| format!("{start:>12}  ")).unwrap_or_default();
        let line = format!(
            "{}  {time}{}{}",
            badge(first.severity(), palette),
            finding::describe(first),
            extent(first)
        );
        if group.len() > 1 {
            lines.push(format!("{line}, and {} like it", counted(group.len() - 1, "other")));
            continue;
        }
        lines.push(line);
        if first.episodes.len() > 1 && (first.severity() < Severity::Note || room == usize::MAX) {
            let shown = first
                .episodes
                .iter()
                .take(episodes)
                .map(|episode| finding::span(first, episode) + &after(episode));
            let left_out = (first.episodes_left_out > 0)
                .then(|| format!("and {} that were not kept", first.episodes_left_out));
            let more = rest(first.episodes.len(), episodes).into_iter().chain(left_out);
            lines.extend(
                shown.chain(more).map(|line| format!("{:indent$}{line}", "", indent = time.len() + 11)),
            );
        }
    }
    lines.extend(rest(groups.len(), room));
    if !notes.is_empty() {
        lines.push(format!("{}  {}; --all lists them", badge(Severity::Note, palette), tally(notes)));
    }
    lines
}

fn badge(severity: Severity, palette: &Palette) -> String {
    let ink = match severity {
        Severity::Problem => Ink::Fault,
        Severity::Warning => Ink::Warning,
        Severity::Note => Ink::Dim,
    };
    palette.painted(ink, format!("{:7}", severity.name()))
}

/// `2 unanswered requests, 1 short pause`
fn tally(notes: &[Finding]) -> String {
    let mut counts: BTreeMap<_, usize> = BTreeMap::new();
    for note in notes {
        let noun = match &note.cause {
            Cause::Silence(silence) if !silence.is_understood && silence.scope == Scope::Messages => {
                "stop of undecoded id"
            }
            Cause::Silence(_) => "short pause",
            Cause::Unanswered(_) | Cause::Absent(_) => "unanswered request",
            Cause::Warning(Warning::BrokenTransfer(_)) => "broken transfer",
            Cause::Moved { .. } | Cause::Replaced => "address change",
            _ => "odd frame",
        };
        *counts.entry(noun).or_default() += 1;
    }
    let phrase = |(noun, count): (&str, usize)| match noun.strip_prefix("stop of ") {
        Some(noun) => format!("{} that stopped", counted(count, noun)),
        None => counted(count, noun),
    };
    counts.into_iter().map(phrase).collect::<Vec<_>>().join(", ")
}

/// Each finding alone, but for warnings that many senders have in a message of the same name.
fn alike(findings: &[Finding]) -> Vec<Vec<&Finding>> {
    let sort = |finding: &Finding| {
        let kind = finding.cause.kind();
        let is_lesser = finding.severity() == Severity::Warning
            && matches!(kind, Kind::Stale | Kind::Warning | Kind::Unanswered);
        is_lesser.then_some((kind, finding.who.protocol, finding.who.message))
    };
    let mut groups: Vec<Vec<&Finding>> = Vec::new();
    for finding in findings {
        let is_like = |other: &&Finding| sort(finding).is_some() && sort(other) == sort(finding);
        let group: Vec<_> = findings.iter().filter(is_like).collect();
        if group.len() < MANY {
            groups.push(vec![finding]);
        } else if std::ptr::eq(group[0], finding) {
            groups.push(group);
        }
    }
    groups
}

/// What goes on a finding's own line about how often and how long.
fn extent(finding: &Finding) -> String {
    let is_silence = matches!(finding.cause, Cause::Silence(_));
    let is_search = matches!(&finding.cause, Cause::Absent(nodes) if nodes.len() > 1);
    let times = (finding.count > 1 && !is_search).then(|| format!("{} times", finding.count));
    let (end, words) = match finding.episodes.as_slice() {
        [only] if !only.is_over => {
            (Some(if is_silence { "to the end" } else { "still active" }.to_owned()), after(only))
        }
        [only] if only.end > only.start => {
            (Some(format!("until {}", finding::time_text(only.end.stamp, finding.needs_date))), after(only))
        }
        _ => (None, String::new()),
    };
    let earlier = finding.began_earlier.then(|| "since before the window".to_owned());
    let parts: Vec<_> = times.into_iter().chain(earlier).chain(end).collect();
    if parts.is_empty() {
        String::new()
    } else {
        format!("{} ({}){words}", finding::sum_mark(finding), parts.join(", "))
    }
}
