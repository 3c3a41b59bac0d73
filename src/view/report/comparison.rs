//! What differs from a good run.

use maud::{Markup, html};

use crate::engine::compare::{Comparison, Difference};
use crate::support::text::counted;
use crate::view::compare;

/// The major differences are always in view, and so are this many minor ones.
const MINOR_IN_VIEW: usize = 5;

pub fn section(comparison: &Comparison) -> Markup {
    let (differences, major) = (&comparison.differences, comparison.failures().count());
    let (shown, folded) = differences.split_at(differences.len().min(major + MINOR_IN_VIEW));
    let list = |differences: &[Difference]| {
        html! {
            ul.findings {
                @for difference in differences {
                    @let class = if difference.change.fails() { "problem" } else { "note" };
                    li { span.badge.(class) { (compare::grade(difference)) } p { (compare::line(comparison, difference)) } }
                }
            }
        }
    };
    let class = if major > 0 { "problem" } else { "good" };
    html! {
        section #comparison {
            div.verdict.(class) {
                h2 { (compare::headline(comparison)) }
                @for limit in compare::limits(comparison) { p { (limit) } }
            }
            (list(shown))
            @if !folded.is_empty() {
                details { summary { (counted(folded.len(), "more difference")) } (list(folded)) }
            }
        }
    }
}
