//! How a person reads a value whose unit on the wire is not the one in daily use.
//!
//! A record always holds the wire's unit, and so do JSON and CSV. Whatever is made for the eye, such as a
//! line of text or a plot, takes its value and unit from `Entry::reading`.

use std::borrow::Cow;
use std::f64::consts::PI;

use super::table::Field;
use super::{Entry, Value};

#[derive(Debug)]
pub enum Presentation {
    /// `wire * factor + offset`, to so many decimal places.
    Converted { unit: &'static str, factor: f64, offset: f64, places: u8 },
    /// Seconds since midnight, as `19:28:16`.
    TimeOfDay,
    /// A list of groups, whose members have these units and presentations.
    Members(&'static [Field]),
}

/// By address, which is the same for all entries of one field.
impl PartialEq for Presentation {
    fn eq(&self, other: &Presentation) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Presentation {
    /// From rad.
    pub const DEGREES: Presentation = Presentation::scaled("deg", 180.0 / PI, 1);
    /// From rad/s.
    pub const DEGREES_PER_MINUTE: Presentation = Presentation::scaled("deg/min", 60.0 * 180.0 / PI, 1);
    /// From K.
    pub const CELSIUS: Presentation =
        Presentation::Converted { unit: "degC", factor: 1.0, offset: -273.15, places: 2 };
    /// From m/s.
    pub const KNOTS: Presentation = Presentation::scaled("kn", 3600.0 / 1852.0, 2);
    /// From m.
    pub const NAUTICAL_MILES: Presentation = Presentation::scaled("NM", 1.0 / 1852.0, 3);
    /// From Pa.
    pub const HECTOPASCALS: Presentation = Presentation::scaled("hPa", 0.01, 1);
    /// From s.
    pub const HOURS: Presentation = Presentation::scaled("h", 1.0 / 3600.0, 2);

    pub const fn scaled(unit: &'static str, factor: f64, places: u8) -> Presentation {
        Presentation::Converted { unit, factor, offset: 0.0, places }
    }

    pub fn unit(&self) -> &'static str {
        if let Presentation::Converted { unit, .. } = self { unit } else { "" }
    }

    /// What is not a number or a list of them stays as it is.
    pub fn apply<'a>(&self, value: &'a Value) -> Cow<'a, Value> {
        if let (Presentation::Converted { .. }, Value::List(items)) = (self, value) {
            return Cow::Owned(Value::List(items.iter().map(|item| self.apply(item).into_owned()).collect()));
        }
        Cow::Owned(match (self, value.as_f64()) {
            (&Presentation::Converted { factor, offset, places, .. }, Some(wire)) => {
                let mantissa = ((wire * factor + offset) * 10f64.powi(places.into())).round() as i64;
                Value::Decimal { mantissa, places }
            }
            (Presentation::TimeOfDay, Some(seconds)) => {
                let whole = seconds as u64;
                Value::word(format_args!("{:02}:{:02}:{:02}", whole / 3600, whole / 60 % 60, whole % 60))
            }
            _ => return Cow::Borrowed(value),
        })
    }
}

impl Entry {
    /// The value and its unit as a person reads them.
    pub fn reading(&self) -> (Cow<'_, Value>, &'static str) {
        match self.presentation {
            Some(presentation) => (presentation.apply(&self.value), presentation.unit()),
            None => (Cow::Borrowed(&self.value), self.unit),
        }
    }

    /// For a list of groups: the declarations of their members.
    pub fn members(&self) -> &'static [Field] {
        if let Some(Presentation::Members(fields)) = self.presentation { fields } else { &[] }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wire_units_become_those_of_the_bridge() {
        for (presentation, wire, text) in [
            (Presentation::DEGREES, PI, "180.0 deg"),
            (Presentation::DEGREES_PER_MINUTE, -PI / 60.0, "-180.0 deg/min"),
            (Presentation::CELSIUS, 273.0, "-0.15 degC"),
            (Presentation::KNOTS, 18.52, "36.0 kn"),
            (Presentation::NAUTICAL_MILES, 926.0, "0.5 NM"),
            (Presentation::HECTOPASCALS, 101_325.0, "1013.3 hPa"),
            (Presentation::HOURS, 5400.0, "1.5 h"),
            (Presentation::TimeOfDay, 86_399.9, "23:59:59 "),
        ] {
            assert_eq!(format!("{} {}", presentation.apply(&wire.into()), presentation.unit()), text);
        }
        assert_eq!(*Presentation::KNOTS.apply(&Value::Null), Value::Null);
        let speeds = Value::List(vec![18.52.into(), Value::Null]);
        assert_eq!(Presentation::KNOTS.apply(&speeds).to_string(), "[36.0, n/a]");
    }
}
