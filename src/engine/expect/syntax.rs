//! Reads an expectation. Each form has one documented spelling, and takes the obvious others.

use super::value_test::ValueTest;
use super::{Claim, Condition, Expectation, Timed, Trouble};
use crate::engine::names::{Meaning, Subject, Vocabulary};
use crate::support::failure::Failure;
use crate::support::number;

const TROUBLES: [(&[&str], Claim); 8] = [
    (&["problems", "problem"], Claim::No(Trouble::Problems)),
    (&["conflicts", "conflict"], Claim::No(Trouble::Conflicts)),
    (&["faults", "fault", "device faults"], Claim::No(Trouble::Faults)),
    (&["errors", "error", "error frames", "bus errors"], Claim::No(Trouble::Errors)),
    (&["unknown", "unknowns", "unknown ids", "unknown id", "unknown frames"], Claim::NoUnknown),
    (&["stale", "stale messages"], Claim::No(Trouble::Stale)),
    (&["warnings", "warning"], Claim::No(Trouble::Warnings)),
    (&["lost frames", "drops", "dropped", "dropped frames"], Claim::No(Trouble::LostFrames)),
];

const RATE_UNITS: [&str; 5] = ["Hz", "hz", "HZ", "/s", "fps"];

impl Expectation {
    pub fn parse(text: &str, vocabulary: &Vocabulary) -> Result<Expectation, Failure> {
        let text = text.trim();
        match timed(text, vocabulary) {
            Some(Ok(timed)) => Ok(Expectation {
                text: text.to_owned(),
                claim: Claim::Within(Box::new(timed)),
                stand_in: None,
            }),
            // The words may belong to a label.
            Some(Err(failure)) => Expectation::parse_untimed(text, vocabulary).map_err(|_| failure),
            None => Expectation::parse_untimed(text, vocabulary),
        }
    }

    pub(super) fn parse_untimed(text: &str, vocabulary: &Vocabulary) -> Result<Expectation, Failure> {
        let text = text.trim();
        let joined = vocabulary.join_names(text);
        let of_field = || claim(&joined, vocabulary, |reading| reading.field.is_some()).ok();
        let (claim, stand_in) = match claim(&joined, vocabulary, |_| true) {
            Ok(claim @ (Claim::Field(_, "value", _) | Claim::Reaches(_, "value", _))) => {
                let stand_in = of_field().filter(|other| *other != claim);
                (claim, stand_in)
            }
            Ok(claim) => (claim, None),
            // The message's value may not take the unit or the label that the field does.
            Err(failure) => (of_field().ok_or(failure)?, None),
        };
        Ok(Expectation { text: text.to_owned(), claim, stand_in })
    }
}

/// `None` unless it looks like `A then B within T` or `A within T`. `ain0 within 0..5` does not.
fn timed(text: &str, vocabulary: &Vocabulary) -> Option<Result<Timed, Failure>> {
    let no_time = || {
        Failure::usage("it needs a time with its unit").hint("write A then B within 200ms, or A within 2s")
    };
    let Some((conditions, time)) = text.rsplit_once(" within ").filter(|(_, time)| !time.contains(".."))
    else {
        return text.contains(" then ").then(|| Err(no_time()));
    };
    let (cause, effect) = conditions.split_once(" then ").map_or((None, conditions), |(a, b)| (Some(a), b));
    let parse = || {
        let limit = number::duration(time.trim()).ok().filter(|_| time.ends_with(char::is_alphabetic));
        Ok(Timed {
            limit: limit.ok_or_else(no_time)?,
            cause: cause.map(|cause| Condition::parse(cause, vocabulary)).transpose()?,
            effect: Condition::parse(effect, vocabulary)?,
        })
    };
    Some(parse())
}

/// Which readings of a name may be tested for their value.
type Pick = fn(&Meaning) -> bool;

fn claim(text: &str, vocabulary: &Vocabulary, pick: Pick) -> Result<Claim, Failure> {
    if let Some((head, test)) = text.split_once(" reaches ") {
        let has_operator = test.contains("..") || test.trim_start().starts_with(['<', '>', '=', '!']);
        let test = ValueTest::parse(&format!("{}{test}", if has_operator { "" } else { "== " }))?;
        let (subject, name, test) = field(head, test, vocabulary, pick)?;
        return Ok(Claim::Reaches(subject, name, test));
    }
    let (head, test) = split_test(text);
    let Some(test) = test else { return presence(head, vocabulary) };
    let test = ValueTest::parse(&test)?;
    let head = without(head, &["in", "within"]).unwrap_or(head);
    if ["load", "bus load"].contains(&head) {
        return Ok(Claim::Load(test.of_measurement(&["%"])?));
    }
    // A field called `rate` is reached with a dot.
    let has_such_field = || head.ends_with(".rate") && vocabulary.read(head).is_ok();
    if let Some(path) = without(head, &["rate"]).filter(|_| !has_such_field()) {
        return Ok(Claim::Rate(subject(path, vocabulary)?, test.of_measurement(&RATE_UNITS)?));
    }

    // A field called `gap` or `count` comes first.
    let measured = |words| without(head, words).filter(|_| vocabulary.read(head).is_err());
    if let Some(path) = measured(&["longest gap", "gap"]) {
        return Ok(Claim::Gap(subject(path, vocabulary)?, test.of_time()?));
    }
    if let Some(path) = measured(&["count"]) {
        return Ok(Claim::Count(subject(path, vocabulary)?, test.of_count()?));
    }
    field(head, test, vocabulary, pick).map(|(subject, name, test)| Claim::Field(subject, name, test))
}

fn field(
    head: &str,
    test: ValueTest,
    vocabulary: &Vocabulary,
    pick: Pick,
) -> Result<(Subject, &'static str, ValueTest), Failure> {
    let readings = vocabulary.read(head)?;
    let declared =
        |subject, name| vocabulary.fields(subject).filter(move |field| field.name == name).copied();
    let named = readings.iter().filter(|reading| pick(reading)).find_map(|reading| {
        // A message stands for its value.
        let name = reading.field.or(reading.subject.message.and(Some("value")))?;
        declared(reading.subject, name).next().map(|_| (reading.subject, name))
    });
    let Some((subject, name)) = named else {
        let failure = Failure::usage(format!("it does not say which field of {head}"));
        let example = vocabulary.fields(readings[0].subject).next().map_or("FIELD", |field| field.name);
        return Err(failure.hint(format!("write {head}.{example}, or for its frames a second, {head} rate")));
    };
    let test = test.of_field(&declared(subject, name).collect::<Vec<_>>())?;
    let fallback =
        if subject.message.is_some() { Vec::new() } else { vocabulary.units_of_layers(subject, name) };
    Ok((subject, name, test.with_fallback_units(fallback)))
}

fn presence(text: &str, vocabulary: &Vocabulary) -> Result<Claim, Failure> {
    let Some(path) = without(text, &["no", "absent"]).or_else(|| without(text, &["not present"])) else {
        if without(text, &["rate"]).is_some() || text.contains(" rate ") {
            return Err(
                Failure::usage("a rate needs bounds").hint("write NAME rate 45..55, in frames a second")
            );
        }
        return subject(without(text, &["present", "seen"]).unwrap_or(text), vocabulary).map(Claim::Present);
    };
    let phrase = path.to_lowercase().replace(['-', '_'], " ");
    match TROUBLES.iter().find(|(names, _)| names.contains(&phrase.as_str())) {
        Some((_, claim)) => Ok(claim.clone()),
        None => subject(path, vocabulary).map(Claim::Absent).map_err(|failure| {
            let kinds = TROUBLES.map(|(names, _)| format!("no {}", names[0]));
            failure.hint(format!("besides no NAME, there are: {}", kinds.join(", ")))
        }),
    }
}

fn subject(path: &str, vocabulary: &Vocabulary) -> Result<Subject, Failure> {
    let readings = vocabulary.read(path)?;
    readings.iter().find(|reading| reading.field.is_none()).map(|reading| reading.subject).ok_or_else(|| {
        Failure::usage(format!("{path} is a field"))
            .hint(format!("say what it must be, as in {path} == true or {path} 0..5"))
    })
}

/// The text without one of these words at its start or its end, and without an "is" before the latter.
fn without<'a>(text: &'a str, keywords: &[&str]) -> Option<&'a str> {
    keywords.iter().find_map(|keyword| {
        let (start, rest) = text.split_at_checked(keyword.len()).unwrap_or_default();
        let after =
            rest.strip_prefix([' ', '-', ':']).or(rest.strip_prefix('_').filter(|_| *keyword == "no"));
        let before = || text.strip_suffix(keyword)?.strip_suffix([' ', '.']);
        let path = after.filter(|_| start.eq_ignore_ascii_case(keyword)).or_else(before)?.trim();
        Some(path.strip_suffix(" is").unwrap_or(path))
    })
}

/// Splits before the comparison, or before the word that begins the range.
fn split_test(text: &str) -> (&str, Option<String>) {
    if let Some(operator) = text.find(['<', '>', '=', '!']).filter(|&at| !text[..at].contains("..")) {
        return (text[..operator].trim(), Some(text[operator..].to_owned()));
    }
    if let Some((head, ends)) = text.split_once(" between ") {
        return (head.trim(), Some(ends.replacen(" and ", "..", 1)));
    }
    if let Some(dots) = text.find("..") {
        let (head, low) = text[..dots].trim_end().rsplit_once(' ').unwrap_or_default();
        let is_number =
            !head.is_empty() && low.starts_with(|c: char| c.is_ascii_digit() || "+-.".contains(c));
        let start = if is_number { head.len() } else { dots };
        return (text[..start].trim(), Some(text[start..].to_owned()));
    }
    for (words, operator) in [(" is not ", "!="), (" is ", "==")] {
        let is_value = |(_, value): &(_, &str)| !["present", "not present", "absent", "seen"].contains(value);
        if let Some((head, value)) = text.split_once(words).filter(is_value) {
            return (head.trim(), Some(format!("{operator} {value}")));
        }
    }
    (text, None)
}
