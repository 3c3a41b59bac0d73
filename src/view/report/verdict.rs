//! What was found, at the head of the page.

use maud::{Markup, html};

use super::Page;
use crate::engine::health::{Finding, Severity};
use crate::view::coverage;
use crate::view::finding::{self, counted};

const MAX_EPISODES: usize = 10;

pub struct Verdict {
    pub headline: String,
    class: &'static str,
}

pub fn findings<'a>(page: &'a Page) -> Vec<&'a Finding> {
    let mut findings: Vec<_> = page.inventories.iter().flat_map(|inventory| &inventory.findings).collect();
    findings
        .sort_by_key(|finding| (finding.severity(), finding.episodes.first().map(|episode| episode.start)));
    findings
}

pub fn verdict(page: &Page) -> Verdict {
    let findings = findings(page);
    let count = |weight| findings.iter().filter(|finding| finding.severity() == weight).count();
    let (headline, class) = match (count(Severity::Problem), count(Severity::Warning)) {
        (0, 0) => ("No problems found".to_owned(), "good"),
        (0, warnings) => (format!("No faults, and {}", counted(warnings, "warning")), "warning"),
        (problems, 0) => (format!("{} found", counted(problems, "problem")), "problem"),
        (problems, warnings) => (
            format!("{} and {} found", counted(problems, "problem"), counted(warnings, "warning")),
            "problem",
        ),
    };
    Verdict { headline, class }
}

pub fn section(page: &Page) -> Markup {
    let (Verdict { headline, class }, findings) = (verdict(page), findings(page));
    // Problems are always in view, and so are a few warnings.
    let problems = findings.iter().filter(|finding| finding.severity() == Severity::Problem).count();
    let (shown, folded) =
        findings.split_at(if findings.len() <= 8 { findings.len() } else { problems.max(5) });
    html! {
        section {
            div.verdict.(class) { h2 { (headline) } @for caveat in coverage::limits(page.coverage) { p { (caveat) } } }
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
    let weight = finding.severity().name();
    html! {
        li {
            span.badge.(weight) { (weight) }
            div {
                p {
                    @if page.inventories.len() > 1 { (finding.iface) ": " }
                    @if let Some(culprit) = finding::culprit(finding) { strong { (culprit) } ": " }
                    (finding::complaint(finding))
                    @if finding.count > 1 { span.dim { " (" (finding.count) " times)" } }
                }
                @for episode in finding.episodes.iter().take(MAX_EPISODES) {
                    p.episode {
                        a href="#timeline" data-from=(episode.start.elapsed.as_secs_f64()) data-to=(episode.end.elapsed.as_secs_f64()) {
                            (finding::span(finding, episode))
                        }
                        (finding::after(finding, episode))
                    }
                }
                @if finding.episodes.len() > MAX_EPISODES {
                    p.episode { "and " (finding.episodes.len() - MAX_EPISODES) " more on the timeline" }
                }
            }
        }
    }
}
