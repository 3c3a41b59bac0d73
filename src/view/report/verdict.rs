//! What was found, at the head of the page, and how far that goes.

use maud::{Markup, html};

use super::Page;
use crate::engine::coverage::Coverage;
use crate::engine::health::{Episode, Finding, Severity};
use crate::support::text::counted;
use crate::view::coverage;
use crate::view::finding;

/// Of one finding, and of all together. Each gets its first.
const MAX_EPISODES: usize = 5;
const MAX_ALL_EPISODES: usize = 1000;

pub struct Verdict {
    pub headline: String,
    class: &'static str,
}

/// It is green only if all of the source was read, and most of it understood.
pub fn verdict(page: &Page) -> Verdict {
    let count = |severity| page.findings.iter().filter(|finding| finding.severity() == severity).count();
    let Coverage { frames, undecoded, untimed, .. } = *page.coverage;
    let (problems, warnings) = (count(Severity::Problem), count(Severity::Warning));
    let [problem_count, warning_count] = [counted(problems, "problem"), counted(warnings, "warning")];
    let (headline, class) = match (problems, warnings) {
        (0, 0) if undecoded == frames => ("No verdict: nothing was decoded", "note"),
        (0, 0) if page.coverage.is_partial() => ("No problems in the part that was read", "note"),
        (0, 0) if undecoded * 2 > frames => ("No problems in the part that was decoded", "note"),
        (0, 0) if untimed == frames => ("No faults were reported, but outages cannot be seen", "note"),
        (0, 0) => ("No problems found", "good"),
        (0, _) => (&*format!("{warning_count} found"), "warning"),
        (_, 0) => (&*format!("{problem_count} found"), "problem"),
        _ => (&*format!("{problem_count} and {warning_count} found"), "problem"),
    };
    Verdict { headline: headline.to_owned(), class }
}

/// What would make the verdict go further.
fn advice(page: &Page) -> Markup {
    let Coverage { frames, undecoded, untimed, .. } = *page.coverage;
    let is_window = page.coverage.begins_late || page.coverage.cut.is_some();
    html! {
        @if page.is_live {
            p { "A fault that comes and goes may need a longer recording." }
        } @else if is_window {
            p { "For a verdict on the whole log, make the report again without " code { "--from" } ", " code { "--to" } ", " code { "--duration" } " or " code { "--count" } "." }
        }
        @if undecoded * 2 > frames {
            p { "To see more, give a DBC file with " code { "--dbc" } ", or draft one with " code { "canscope discover" } "." }
        }
        @if untimed == frames { p { "To get times, record with " code { "canscope record" } "." } }
    }
}

pub fn section(page: &Page) -> Markup {
    let (Verdict { headline, class }, findings) = (verdict(page), page.findings);
    // Problems are always in view, and so are a few warnings.
    let problems = findings.iter().filter(|finding| finding.severity() == Severity::Problem).count();
    let (shown, folded) =
        findings.split_at(if findings.len() <= 8 { findings.len() } else { problems.max(5) });
    let limits = coverage::limits(page.coverage);
    html! {
        section {
            div.verdict.(class) {
                h2 { (headline) }
                @if limits.is_empty() { p { "All " (counted(page.coverage.frames, "frame")) " were read and decoded." } }
                @for limit in limits { p { (limit) } }
                (advice(page))
            }
            ul.findings { @for finding in shown { (item(page, finding)) } }
            @if !folded.is_empty() {
                details {
                    summary { (counted(folded.len(), "more finding")) }
                    ul.findings { @for finding in folded { (item(page, finding)) } }
                }
            }
        }
    }
}

fn item(page: &Page, finding: &Finding) -> Markup {
    let severity = finding.severity().name();
    let room = (MAX_ALL_EPISODES / page.findings.len()).clamp(1, MAX_EPISODES);
    let (listed, rest) = finding.episodes.split_at(finding.episodes.len().min(room));
    let link = |episode: &Episode| {
        let [from, to] = [episode.start, episode.end].map(|time| time.elapsed.as_secs_f64());
        html! { a href="#timeline" data-from=(from) data-to=(to) { (finding::span(finding, episode)) } }
    };
    html! {
        li {
            span.badge.(severity) { (severity) }
            div {
                p {
                    @if page.inventories.len() > 1 { (finding.iface) ": " }
                    @if let Some(culprit) = finding::culprit(finding) { strong { (culprit) } ": " }
                    (finding::complaint(finding)) (finding::sum_mark(finding))
                    @if finding.count > 1 { span.dim { " (" (finding.count) " times)" } }
                }
                @if finding.began_earlier { p.episode { "It began before the part that was read." } }
                @for episode in listed { p.episode { (link(episode)) (finding::after(episode)) } }
                @if let Some(last) = rest.last() {
                    p.episode {
                        "and " (rest.len() as u64 + finding.episodes_left_out) " more, up to " (link(last))
                        @if finding.episodes_left_out > 0 { ". The timeline marks " (finding.episodes.len()) " of them, from all through the run." }
                    }
                }
            }
        }
    }
}
