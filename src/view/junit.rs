//! The verdicts of `check` as JUnit XML, which CI servers display.

use std::time::Duration;

use super::check::{observation, offence};
use super::coverage;
use crate::engine::coverage::Coverage;
use crate::engine::trial::Outcome;
use crate::support::escape;

pub fn document(outcomes: &[Outcome], coverage: &Coverage, duration: Duration) -> String {
    let failures = outcomes.iter().filter(|outcome| !outcome.passed).count();
    let totals = format!(
        r#"name="canscope check" tests="{}" failures="{failures}" errors="0" time="{:.3}""#,
        outcomes.len(),
        duration.as_secs_f64()
    );
    let mut cases: String = outcomes.iter().map(case).collect();
    if let limits @ [_, ..] = &coverage::limits(coverage)[..] {
        cases += &format!("    <system-out>{}</system-out>\n", quoted(&limits.join(" ")));
    }
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {totals}>\n  <testsuite {totals}>\n{cases}  </testsuite>\n</testsuites>\n"
    )
}

fn case(outcome: &Outcome) -> String {
    let observed = quoted(&observation(&outcome.observed));
    let body = if outcome.passed {
        format!("<system-out>{observed}</system-out>")
    } else {
        let detail = outcome.offence.as_ref().map_or(observed.clone(), |first| quoted(&offence(first)));
        format!(r#"<failure message="{observed}">{detail}</failure>"#)
    };
    let name = quoted(&outcome.expectation);
    format!("    <testcase classname=\"canscope\" name=\"{name}\">\n      {body}\n    </testcase>\n")
}

/// XML 1.0 has no way to write most control characters, U+FFFE or U+FFFF, so they are spelt out.
fn quoted(text: &str) -> String {
    let mut quoted = String::new();
    for character in escape::terminal(text).chars() {
        match character {
            '&' => quoted.push_str("&amp;"),
            '<' => quoted.push_str("&lt;"),
            '>' => quoted.push_str("&gt;"),
            '"' => quoted.push_str("&quot;"),
            '\u{FFFE}' | '\u{FFFF}' => quoted.extend(character.escape_default()),
            _ => quoted.push(character),
        }
    }
    quoted
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_xml_allows_is_written() {
        assert_eq!(quoted("<a b=\"&\">]]>\0\u{FFFF}°"), r"&lt;a b=&quot;&amp;&quot;&gt;]]&gt;\u{0}\u{ffff}°");
    }
}
