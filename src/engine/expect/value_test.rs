//! What a value must be: `600..900`, `< 5`, `== operational`.

use std::ops::{Bound, RangeBounds};

use crate::model::Value;
use crate::model::table::{Field, Kind};
use crate::support::failure::Failure;
use crate::support::number;

#[derive(Clone, Debug, PartialEq)]
pub struct ValueTest {
    test: Test,
    /// As written after the number; empty if there is none.
    unit: String,
    /// What the field's labels stand for.
    labels: Vec<(&'static str, f64)>,
    /// Those in which some messages have a field of this name, and which its numbers are not meant in.
    other_units: Vec<&'static str>,
}

/// Whether a value's unit is the one that the test's numbers are in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum UnitMatch {
    Same,
    /// No unit was written, so the value counts only if the bus has the field in no likelier unit.
    Fallback,
    Other,
}

#[derive(Clone, Debug, PartialEq)]
enum Test {
    Within(Bound<f64>, Bound<f64>),
    Equal { word: String, number: Option<f64>, wanted: bool },
}

const NOT_AVAILABLE: [&str; 2] = ["n/a", "null"];
const FLAGS: [(&str, f64); 6] =
    [("true", 1.0), ("on", 1.0), ("yes", 1.0), ("false", 0.0), ("off", 0.0), ("no", 0.0)];

impl ValueTest {
    pub fn parse(text: &str) -> Result<ValueTest, Failure> {
        let text = text.trim();
        let (operator, operand) = text.split_at(text.find(|c| !"<>=!".contains(c)).unwrap_or(text.len()));
        let operand = operand.trim();
        let (test, unit) = match (operator, operand.split_once("..")) {
            (_, _) if operand.is_empty() => {
                return Err(Failure::usage(format!("a value must follow {operator}")));
            }
            ("" | "=" | "==", Some((low, high))) if !operand.starts_with(['"', '\'']) => range(low, high)?,
            ("=" | "==" | "!=", _) => {
                let (number, unit) =
                    quantity(operand).map_or((None, ""), |(number, unit)| (Some(number), unit));
                let word = operand.trim_matches(['"', '\'']).to_owned();
                (Test::Equal { word, number, wanted: operator != "!=" }, unit)
            }
            ("<" | "<=" | ">" | ">=", None) => {
                let (number, unit) = quantity(operand)?;
                let bound =
                    if operator.len() == 2 { Bound::Included(number) } else { Bound::Excluded(number) };
                let is_upper = operator.starts_with('<');
                (
                    if is_upper {
                        Test::Within(Bound::Unbounded, bound)
                    } else {
                        Test::Within(bound, Bound::Unbounded)
                    },
                    unit,
                )
            }
            _ => {
                return Err(Failure::usage(format!("'{text}' is no range or comparison"))
                    .hint("write 45..55, < 5 or == 3"));
            }
        };
        Ok(ValueTest { test, unit: unit.to_owned(), labels: Vec::new(), other_units: Vec::new() })
    }

    /// For a measurement of ours, in one of these spellings of its unit.
    pub fn of_measurement(self, units: &[&str]) -> Result<ValueTest, Failure> {
        if matches!(self.test, Test::Equal { .. }) {
            return Err(Failure::usage("a measurement is never exact").hint("give a range, as in 45..55"));
        }
        self.check_unit(units)?;
        Ok(self)
    }

    /// For a time in seconds. The user must give its unit.
    pub fn of_time(self) -> Result<ValueTest, Failure> {
        let second = number::duration(&format!("1{}", self.unit)).ok().filter(|_| !self.unit.is_empty());
        match (self.test, second) {
            (Test::Within(Bound::Unbounded, high), Some(unit)) => {
                let test = Test::Within(
                    Bound::Unbounded,
                    high.map(|high| unit.mul_f64(high.clamp(0.0, 1e9)).as_secs_f64()),
                );
                Ok(ValueTest { test, ..self })
            }
            _ => Err(Failure::usage("a gap needs an upper bound with a unit").hint("write NAME gap < 200ms")),
        }
    }

    pub fn of_count(self) -> Result<ValueTest, Failure> {
        if matches!(self.test, Test::Equal { number: None, .. }) {
            return Err(Failure::usage("a count is a number").hint("write NAME count >= 10"));
        }
        self.check_unit(&["", "frames"])?;
        Ok(self)
    }

    /// Whether a value that went from one of these to the other has passed the number that is wanted.
    pub fn lies_between(&self, lowest: &Value, highest: &Value) -> bool {
        let Test::Equal { word, number: Some(number), wanted: true } = &self.test else { return false };
        let is_label = self.labels.iter().any(|(label, _)| label.eq_ignore_ascii_case(word));
        !is_label
            && lowest.as_f64().zip(highest.as_f64()).is_some_and(|(low, high)| (low..=high).contains(number))
    }

    /// For a field with these declarations. A word that it can never hold would pass or fail for ever.
    pub fn of_field(mut self, fields: &[Field]) -> Result<ValueTest, Failure> {
        self.labels.extend(fields.iter().flat_map(Field::labelled_numbers));
        let is_flag = |field: &Field| matches!(field.kind, Kind::Flag | Kind::Switch);
        if fields.iter().any(is_flag) {
            self.labels.extend(FLAGS);
        }
        let units: Vec<_> = fields.iter().map(|field| field.unit).collect();
        let has_free_text = fields.iter().any(|field| match field.kind {
            Kind::Formatted(_) | Kind::Text | Kind::Bytes => true,
            Kind::Derived => field.labels.is_empty(),
            _ => false,
        });
        if let Test::Equal { word, number, .. } = &mut self.test {
            if let Some((_, meaning)) = self.labels.iter().find(|(label, _)| label.eq_ignore_ascii_case(word))
            {
                *number = Some(*meaning);
                return Ok(self);
            } else if has_free_text || NOT_AVAILABLE.contains(&word.as_str()) {
                // "1A2B" is no quantity of 1.
                *number = number.filter(|_| self.unit.is_empty() || units.contains(&self.unit.as_str()));
                return Ok(self);
            } else if number.is_none() {
                let mut labels: Vec<_> = self.labels.iter().map(|(label, _)| *label).collect();
                labels.sort_unstable();
                labels.dedup();
                let failure = Failure::usage(format!("the field is never '{word}'"))
                    .suggest(word, labels.iter().copied());
                labels.insert(0, "a number");
                return Err(failure.hint(format!("it can be {}", labels.join(", "))));
            }
        }
        self.check_unit(&units)?;
        if !self.unit.is_empty() {
            let is_other = |unit: &&str| !unit.is_empty() && self.check_unit(&[unit]).is_err();
            self.other_units = units.into_iter().filter(is_other).collect();
        }
        Ok(self)
    }

    /// One bound cannot be right for both degrees Celsius and kelvins. Without a unit, these give way.
    pub fn with_fallback_units(self, units: Vec<&'static str>) -> ValueTest {
        if self.unit.is_empty() { ValueTest { other_units: units, ..self } } else { self }
    }

    pub fn unit_match(&self, unit: &str) -> UnitMatch {
        match (self.other_units.contains(&unit), self.unit.is_empty()) {
            (false, _) => UnitMatch::Same,
            (true, true) => UnitMatch::Fallback,
            (true, false) => UnitMatch::Other,
        }
    }

    pub fn allows(&self, number: f64) -> bool {
        match self.test {
            Test::Within(low, high) => (low, high).contains(&number),
            Test::Equal { number: expected, wanted, .. } => (expected == Some(number)) == wanted,
        }
    }

    pub fn allows_value(&self, value: &Value) -> bool {
        let labelled = || Some(self.labels.iter().find(|(label, _)| Value::Label(label) == *value)?.1);
        match (&self.test, value.as_f64().or_else(labelled)) {
            (Test::Equal { word, wanted, .. }, _) if spells(word, value) => *wanted,
            (_, Some(number)) => self.allows(number),
            (Test::Equal { wanted, .. }, None) => !wanted,
            (Test::Within(..), None) => false,
        }
    }

    pub fn is_about_availability(&self) -> bool {
        matches!(&self.test, Test::Equal { word, .. } if NOT_AVAILABLE.contains(&word.as_str()))
    }

    fn check_unit(&self, units: &[&str]) -> Result<(), Failure> {
        let written = self.unit.replace('°', "deg");
        if written.is_empty() || units.iter().any(|unit| unit.replace('°', "deg") == written) {
            return Ok(());
        }
        let hint = match units.iter().find(|unit| !unit.is_empty()) {
            Some(unit) => format!("give the number in {unit}"),
            None => "give a bare number".to_owned(),
        };
        Err(Failure::usage(format!("'{}' is not its unit", self.unit)).hint(hint))
    }
}

fn spells(word: &str, value: &Value) -> bool {
    match value {
        Value::Null => NOT_AVAILABLE.contains(&word),
        Value::Text(text) => text == word,
        Value::Label(_) | Value::Word(_) => {
            value.as_str().is_some_and(|text| text.eq_ignore_ascii_case(word))
        }
        Value::Bool(flag) => FLAGS.contains(&(word, f64::from(u8::from(*flag)))),
        Value::List(_) | Value::Group(_) => value.to_string() == word,
        _ => false,
    }
}

fn range<'a>(low: &'a str, high: &'a str) -> Result<(Test, &'a str), Failure> {
    let end = |text: &'a str| Some(text.trim()).filter(|text| !text.is_empty()).map(quantity).transpose();
    let bound = |end: Option<(f64, _)>| end.map_or(Bound::Unbounded, |(number, _)| Bound::Included(number));
    match (end(low)?, end(high.trim_start_matches(['=', '.']))?) {
        (None, None) => Err(Failure::usage("a range needs a number").hint("write 45..55, 45.. or ..55")),
        (Some((_, one)), Some((_, other))) if !one.is_empty() && one != other => {
            Err(Failure::usage("the ends of the range differ in unit"))
        }
        (Some((low, _)), Some((high, _))) if low > high => {
            Err(Failure::usage("the range runs backwards").hint(format!("write {high}..{low}")))
        }
        (low, high) => Ok((Test::Within(bound(low), bound(high)), high.or(low).map_or("", |(_, unit)| unit))),
    }
}

/// A number, and what follows it.
fn quantity(text: &str) -> Result<(f64, &str), Failure> {
    /// Longer than any number that is meant as one.
    const LONGEST: usize = 40;
    let number = |digits: &str| {
        let decimal = || digits.parse::<f64>().ok().filter(|number| number.is_finite());
        number::integer::<i128>(digits).map(|number| number as f64).ok().or_else(decimal)
    };
    let mut ends = (1..=text.len().min(LONGEST)).rev().filter_map(|end| text.split_at_checked(end));
    ends.find_map(|(digits, unit)| Some((number(digits)?, unit.trim())))
        .ok_or_else(|| Failure::usage(format!("'{text}' is not a number")))
}
