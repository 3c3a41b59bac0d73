//! A `[[sensor]]` as the config has it, and the checks that make a `Sensor` of it.

use std::ops::{Range, RangeInclusive};

use serde::Deserialize;
use toml::Spanned;

use super::conversion::{Conversion, MAX_DECIMALS};
use super::{STATUS_LABELS, Sensor};
use crate::engine::expect::Condition;
use crate::engine::names::{Selector, Subject, Vocabulary};
use crate::model::table::{Field, Flow, Kind};
use crate::model::{Listing, Warning, loading};
use crate::support::failure::Failure;

/// A float has no steps, so it is taken to be this fine.
const FLOAT_STEP: f64 = 0.01;

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Declaration {
    field: Spanned<String>,
    name: Spanned<String>,
    #[serde(default)]
    unit: String,
    scale: Option<Number>,
    divisor: Option<Number>,
    offset: Option<Number>,
    points: Option<Spanned<Vec<Point>>>,
    decimals: Option<Spanned<u8>>,
    min: Option<Number>,
    max: Option<Number>,
    when: Option<Spanned<String>>,
    open: Option<Spanned<RawValues>>,
    short: Option<Spanned<RawValues>>,
}

type Number = Spanned<f64>;
/// Not an array of two, which would pass over a third number in silence.
type Point = Spanned<Vec<f64>>;

#[derive(Debug, Deserialize)]
#[serde(untagged, expecting = "write a raw value, or the lowest and the highest, as in [3900, 4095]")]
enum RawValues {
    One(f64),
    Between(Vec<f64>),
}

impl Declaration {
    /// `config` is the file that it stands in, and `earlier` the sensors before it.
    pub fn check(
        &self,
        config: &impl ConfigFile,
        vocabulary: &Vocabulary,
        earlier: &[Sensor],
    ) -> Result<Sensor, Failure> {
        let (subject, raw) =
            self.source(vocabulary).map_err(|failure| placed(config, self.field.span(), failure))?;
        let carriers: Vec<_> =
            vocabulary.listed(Selector { subject, field: Some(raw) }).map(|(_, listing)| listing).collect();
        let name = self.name(config)?;
        let (carriers, passed_over) = self.one_quantity(config, carriers, raw);
        let can_fail =
            self.min.is_some() || self.max.is_some() || self.open.is_some() || self.short.is_some();
        let status =
            || Field::derived(loading::keep(&format!("{name}_status"))).labels(STATUS_LABELS).fault();
        let conversion = self.conversion(config)?;
        let sensor = Sensor {
            subject,
            raw,
            passed_over,
            value: Field::derived(name).unit(loading::keep(&loading::plain_name(self.unit.trim()))),
            status: can_fail.then(status),
            decimals: self.decimals(config, &conversion, raw_step(&carriers, raw))?,
            conversion,
            limits: self.limits(config)?,
            condition: None,
            open: raw_values(config, &self.open)?,
            short: raw_values(config, &self.short)?,
            outside_table: Warning::Other(loading::keep(&format!("{name} is outside its table"))),
            labels: carriers
                .iter()
                .flat_map(|listing| listing.fields.iter().filter(|field| field.name == raw))
                .flat_map(Field::labelled_numbers)
                .collect(),
            unjudged: Warning::Other(loading::keep(&format!(
                "{name} is not judged, since {raw} has a label"
            ))),
        };
        if let (Some(open), Some(short), Some(place)) = (&sensor.open, &sensor.short, &self.short)
            && open.start() <= short.end()
            && short.start() <= open.end()
        {
            return Err(config.fault(place.span(), "a raw value cannot mean both open and short"));
        }
        self.warn_of_idle_limits(config, &sensor);
        // A record cannot hold one name twice.
        let rivals = earlier.iter().filter(|other| may_share_a_record(other, &sensor, vocabulary));
        let own = carriers.iter().flat_map(|listing| listing.fields.iter().copied());
        let mut taken = own.chain(rivals.flat_map(Sensor::fields));
        match taken.find(|field| sensor.fields().any(|new| new.name == field.name)) {
            Some(field) => Err(config
                .fault(self.name.span(), format!("the message already has a field called {}", field.name))
                .hint("the value appears beside the raw one, so it needs a name of its own")),
            None => Ok(sensor),
        }
    }

    /// Gives its sensor its `when`. `vocabulary` has every sensor's value, since a condition may test one.
    pub fn add_condition(
        &self,
        sensor: &mut Sensor,
        config: &impl ConfigFile,
        vocabulary: &Vocabulary,
    ) -> Result<(), Failure> {
        let Some(when) = &self.when else { return Ok(()) };
        if self.min.is_none() && self.max.is_none() {
            return Err(
                config.fault(when.span(), "when says when min and max count, and the sensor has neither")
            );
        }
        let condition = Condition::parse(when.get_ref(), vocabulary);
        sensor.condition = Some(condition.map_err(|failure| placed(config, when.span(), failure))?);
        Ok(())
    }

    pub fn has_condition(&self) -> bool {
        self.when.is_some()
    }

    /// The records and the field that it reads.
    fn source(&self, vocabulary: &Vocabulary) -> Result<(Subject, &'static str), Failure> {
        let path = self.field.get_ref().trim();
        let readings = vocabulary.read(&vocabulary.join_names(path))?;
        let found = readings.iter().find_map(|reading| {
            // A message stands for its value.
            let field = reading.field.or(reading.subject.message.and(Some("value")))?;
            let listed: Vec<_> =
                vocabulary.listed(Selector { subject: reading.subject, field: Some(field) }).collect();
            (!listed.is_empty()).then_some((reading.subject, field, listed))
        });
        // A device's name is taken for the device, even where some message has a field of that name.
        let is_device = readings.iter().any(|reading| reading.field.or(reading.subject.message).is_none());
        let Some((subject, name, listed)) = found.filter(|_| !is_device) else {
            return Err(Failure::usage(format!("'{path}' does not name a field"))
                .hint("write DEVICE:NODE.MESSAGE.FIELD; `canscope list` shows the names"));
        };
        // One sender's curve is wrong for another kind of device that happens to use the name.
        let mut owners = listed
            .iter()
            .map(|(protocol, listing)| listing.device.or(listing.layer).unwrap_or(protocol.name()));
        if let Some(one) = owners.next()
            && let Some(other) = owners.find(|&other| other != one)
        {
            return Err(Failure::usage(format!("both {one} and {other} have a field called {name}"))
                .hint(format!("say whose it is, as in {one}.{}.{name}", listed[0].1.message.name)));
        }
        let is_number = |field: &Field| {
            field.name == name && !matches!(field.kind, Kind::Text | Kind::Bytes | Kind::Flag | Kind::Switch)
        };
        if !listed.iter().any(|(_, listing)| listing.fields.iter().any(is_number)) {
            return Err(Failure::usage(format!("{name} is not a number")));
        }
        Ok((Subject { protocol: Some(listed[0].0), ..subject }, name))
    }

    /// Of the messages that have the field, those in which it is one quantity, and the names of the others. An ECB's
    /// `breaker1` is a current in its reports, and a trip current or a trip time in its replies.
    fn one_quantity<'a>(
        &self,
        config: &impl ConfigFile,
        all: Vec<&'a Listing>,
        raw: &str,
    ) -> (Vec<&'a Listing>, Vec<&'static str>) {
        let is_unasked = |listing: &&Listing| matches!(listing.message.flow, Flow::Report | Flow::Event);
        let unit =
            |listing: &Listing| listing.fields.iter().find(|field| field.name == raw).map(|field| field.unit);
        let mut kept = all.clone();
        if kept.iter().any(is_unasked) {
            kept.retain(is_unasked);
        }
        let Some(&first) = kept.first() else { return (kept, Vec::new()) };
        if let Some(other) = kept.iter().find(|listing| unit(listing) != unit(first)) {
            let (first, other) = (first.message.name, other.message.name);
            config.warn(
                self.field.span(),
                format!("{raw} has another unit in {other} than in {first}, and is not read there; name the message, as in {first}.{raw}"),
            );
        }
        kept.retain(|listing| unit(listing) == unit(first));
        let names = all.iter().map(|listing| listing.message.name);
        let passed_over =
            names.filter(|&name| kept.iter().all(|listing| listing.message.name != name)).collect();
        (kept, passed_over)
    }

    /// A table is never extrapolated, so a limit beyond its end would pass whatever the probe measures.
    fn warn_of_idle_limits(&self, config: &impl ConfigFile, sensor: &Sensor) {
        let (lowest, highest) = sensor.conversion.reach().into_inner();
        let min = self
            .min
            .as_ref()
            .filter(|min| lowest >= *min.get_ref())
            .map(|min| (min, "below its min", lowest));
        let max = self
            .max
            .as_ref()
            .filter(|max| highest <= *max.get_ref())
            .map(|max| (max, "above its max", highest));
        for (limit, breach, end) in min.into_iter().chain(max) {
            let (name, end) = (sensor.value.name, sensor.rounded(end));
            let warning = format!(
                "{name} can never be {breach} of {}, since its table ends at {end}; add a point at or beyond the limit",
                limit.get_ref()
            );
            config.warn(limit.span(), warning);
        }
    }

    /// As one word, so that it can be part of a longer name.
    fn name(&self, config: &impl ConfigFile) -> Result<&'static str, Failure> {
        let name = loading::clip(self.name.get_ref().trim()).replace([' ', '-'], "_");
        if !name.starts_with(char::is_alphabetic) || name.contains(|c: char| !c.is_alphanumeric() && c != '_')
        {
            let rule = "a sensor's name begins with a letter, and has only letters, digits and _";
            return Err(config.fault(self.name.span(), rule));
        }
        Ok(loading::keep(&name))
    }

    fn conversion(&self, config: &impl ConfigFile) -> Result<Conversion, Failure> {
        let Some(points) = &self.points else {
            let nonzero = |number: &Option<Number>| match number {
                Some(zero) if *zero.get_ref() == 0.0 => Err(config.fault(zero.span(), "it cannot be 0")),
                _ => number_or(config, number, 1.0),
            };
            let factor = nonzero(&self.scale)? / nonzero(&self.divisor)?;
            return Ok(Conversion::Line { factor, offset: number_or(config, &self.offset, 0.0)? });
        };
        if let Some(extra) = [&self.scale, &self.divisor, &self.offset].into_iter().flatten().next() {
            return Err(config.fault(extra.span(), "a sensor with points takes no scale, divisor or offset"));
        }
        let point = |point: &Point| match point.get_ref()[..] {
            [raw, value] => Ok([finite(config, raw, point.span())?, finite(config, value, point.span())?]),
            _ => {
                Err(config
                    .fault(point.span(), "a point is two numbers, [raw, value], with a dot for decimals"))
            }
        };
        let table = points.get_ref().iter().map(point).collect::<Result<_, _>>()?;
        Conversion::table(table).map_err(|message| config.fault(points.span(), message))
    }

    fn decimals(
        &self,
        config: &impl ConfigFile,
        conversion: &Conversion,
        raw_step: f64,
    ) -> Result<u8, Failure> {
        match &self.decimals {
            Some(decimals) if *decimals.get_ref() > MAX_DECIMALS => {
                Err(config.fault(decimals.span(), format!("decimals is 0 to {MAX_DECIMALS}")))
            }
            Some(decimals) => Ok(*decimals.get_ref()),
            None => Ok(conversion.decimals(raw_step)),
        }
    }

    fn limits(&self, config: &impl ConfigFile) -> Result<RangeInclusive<f64>, Failure> {
        let limits =
            number_or(config, &self.min, f64::NEG_INFINITY)?..=number_or(config, &self.max, f64::INFINITY)?;
        match &self.max {
            Some(max) if limits.is_empty() => Err(config.fault(max.span(), "max is below min")),
            _ => Ok(limits),
        }
    }
}

fn placed(config: &impl ConfigFile, span: Range<usize>, failure: Failure) -> Failure {
    config.fault(span, &failure).with_hints(failure.hints)
}

/// The least by which the field can change.
fn raw_step(carriers: &[&Listing], name: &str) -> f64 {
    let step = |field: &Field| match field.kind {
        Kind::Unsigned | Kind::Signed | Kind::Hex => field.scale.factor.abs(),
        _ => FLOAT_STEP,
    };
    let fields = carriers.iter().flat_map(|listing| &listing.fields);
    fields.filter(|field| field.name == name).map(step).fold(1.0, f64::min)
}

fn may_share_a_record(one: &Sensor, other: &Sensor, vocabulary: &Vocabulary) -> bool {
    let may_match = |one: Option<u32>, other| one.zip(other).is_none_or(|(one, other)| one == other);
    may_match(one.subject.node, other.subject.node)
        && may_match(one.subject.instance, other.subject.instance)
        && vocabulary.listed(one.selector()).any(|listed| one.reads(listed) && other.reads(listed))
}

fn finite(config: &impl ConfigFile, number: f64, span: Range<usize>) -> Result<f64, Failure> {
    if number.is_finite() { Ok(number) } else { Err(config.fault(span, format!("{number} is not a number"))) }
}

fn number_or(config: &impl ConfigFile, number: &Option<Number>, default: f64) -> Result<f64, Failure> {
    number.as_ref().map_or(Ok(default), |number| finite(config, *number.get_ref(), number.span()))
}

/// `inf` may stand for an open end.
fn raw_values(
    config: &impl ConfigFile,
    values: &Option<Spanned<RawValues>>,
) -> Result<Option<RangeInclusive<f64>>, Failure> {
    let Some(values) = values else { return Ok(None) };
    let range = match values.get_ref() {
        RawValues::One(raw) => Some(*raw..=*raw),
        RawValues::Between(ends) => <[f64; 2]>::try_from(&ends[..]).ok().map(|[low, high]| low..=high),
    };
    let rule =
        || config.fault(values.span(), "write the lowest and the highest raw value, as in [3900, 4095]");
    range.filter(|range| !range.is_empty()).ok_or_else(rule).map(Some)
}

/// The file that declarations stand in.
pub trait ConfigFile {
    /// An error at a place in it.
    fn fault(&self, span: Range<usize>, message: impl std::fmt::Display) -> Failure;

    fn warn(&self, span: Range<usize>, message: impl std::fmt::Display) {
        crate::support::stderr::warning(self.fault(span, message));
    }
}
