//! The arguments of requests.
//!
//! An argument that sets a field of a message comes from the message's table and has the field's name. Any other is
//! an `Argument` constant, which the request both declares and reads.

use std::marker::PhantomData;
use std::ops::RangeInclusive;
use std::time::Duration;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Arg, ArgAction};

use crate::model::table::{Field, Kind, Message};
use crate::support::number;
use crate::support::number::positive_duration;

/// As everywhere, these are written in hex.
pub const CAN_ID: &str = "can_id";

/// Stands for every value of an argument that takes several.
pub const ALL: &str = "all";

pub const NODE: Argument<u8> = Argument::new("node");
/// Every request has it, without declaring it.
pub const INTERFACE: Argument<String> = Argument::new("interface");
/// The switch that lets a request use an id that something else has.
pub const ALLOW_USED_ID: Argument<bool> = Argument::new("allow_used_id");
/// The switch that lets a request reach another product than it is meant for.
pub const ALLOW_OTHER_DEVICE: Argument<bool> = Argument::new("allow_other_device");
pub const EVERY: Argument<Duration> = Argument::new("every");
pub const DURATION: Argument<Duration> = Argument::new("duration");

/// An argument's name, and the type of its value. The functions below give it a parser for that type.
pub struct Argument<T> {
    pub name: &'static str,
    value: PhantomData<fn() -> T>,
}

impl<T> Argument<T> {
    pub const fn new(name: &'static str) -> Argument<T> {
        Argument { name, value: PhantomData }
    }
}

impl Argument<String> {
    pub const fn of(field: &Field) -> Argument<String> {
        Argument::new(field.name)
    }
}

impl<T> Clone for Argument<T> {
    fn clone(&self) -> Argument<T> {
        *self
    }
}

impl<T> Copy for Argument<T> {}

/// # Panics
/// If the table has no such field. The tests build every request.
pub fn field(message: &Message, name: &str) -> &'static Field {
    message.field(name).expect("a request names a field of its message")
}

/// The values that a field takes, in words.
pub fn accepted(field: &Field) -> String {
    let (lowest, highest) = field.limits();
    match field.kind {
        _ if field.name == CAN_ID => format!("{lowest:03X} to {highest:03X} in hex"),
        // The rest of the rule is about bits.
        Kind::Formatted(format) => {
            let values = format.rule.split(", as ").next().unwrap_or_default();
            let labels = field.labels.iter().map(|(_, label)| format!(", or {label}"));
            format!("{values} {}", field.unit).trim_end().to_owned() + &labels.collect::<String>()
        }
        _ => field.accepted(),
    }
}

/// Names are offered as in records, and also taken with hyphens.
pub fn choice(arg: Arg, names: impl IntoIterator<Item = &'static str>) -> Arg {
    let values = names.into_iter().map(|name| PossibleValue::new(name).alias(name.replace('_', "-")));
    arg.value_parser(PossibleValuesParser::new(values)).ignore_case(true)
}

fn required(id: &'static str, help: String) -> Arg {
    Arg::new(id).value_name(id.to_uppercase()).help(help).allow_negative_numbers(true).required(true)
}

/// Text, which the request makes sense of.
pub fn bare(argument: Argument<String>, help: impl Into<String>) -> Arg {
    required(argument.name, help.into())
}

pub fn parsed<T: Clone + Send + Sync + 'static>(
    argument: Argument<T>,
    help: impl Into<String>,
    parser: impl TypedValueParser<Value = T>,
) -> Arg {
    required(argument.name, help.into()).value_parser(parser)
}

pub fn named(arg: Arg) -> Arg {
    let long = arg.get_id().as_str().replace('_', "-");
    arg.long(long)
}

pub fn or(arg: Arg, default: impl ToString) -> Arg {
    arg.required(false).default_value(default.to_string())
}

pub fn of_field(field: &Field, help: &str) -> Arg {
    match field.kind {
        Kind::Unsigned | Kind::Hex if field.is_enumeration() => {
            choice(bare(Argument::of(field), help), field.labels.iter().map(|(_, label)| *label))
        }
        _ => bare(Argument::of(field), format!("{help}: {}", accepted(field))),
    }
}

pub fn positional(message: &Message, name: &str, help: &str) -> Arg {
    of_field(field(message, name), help)
}

pub fn option(message: &Message, name: &str, help: &str) -> Arg {
    named(positional(message, name, help))
}

pub fn switch(argument: Argument<bool>, help: &'static str) -> Arg {
    named(Arg::new(argument.name).help(help).action(ArgAction::SetTrue))
}

/// A switch that sets one of the message's flags.
pub fn flag(message: &Message, name: &str, help: &'static str) -> Arg {
    switch(Argument::new(field(message, name).name), help)
}

pub fn flag_names(message: &Message) -> impl Iterator<Item = &'static str> + use<> {
    message.fields.iter().filter(|field| matches!(field.kind, Kind::Flag)).map(|field| field.name)
}

/// A list of the message's flags that are to be on.
pub fn flags(message: &Message, argument: Argument<String>, help: &str) -> Arg {
    choice(bare(argument, help), flag_names(message).chain(["none"])).value_delimiter(',').num_args(1..)
}

/// A whole number that is not a field.
pub fn integer<T>(argument: Argument<T>, range: RangeInclusive<T>, help: &str) -> Arg
where
    T: Copy + Into<i64> + TryFrom<i64> + Send + Sync + 'static,
{
    let range: RangeInclusive<i64> = (*range.start()).into()..=(*range.end()).into();
    let span = format!("{} to {}", range.start(), range.end());
    let help = format!("{help}: {span}");
    let parser = move |text: &str| {
        let number = Some(number::integer::<i64>(text)?).filter(|number| range.contains(number));
        number.and_then(|number| T::try_from(number).ok()).ok_or_else(|| format!("it takes {span}"))
    };
    parsed(argument, help, parser).value_name("N")
}

pub fn node(range: RangeInclusive<u8>, help: &str) -> Arg {
    named(integer(NODE, range, help))
}

pub fn duration(argument: Argument<Duration>, help: impl Into<String>) -> Arg {
    named(parsed(argument, help, positive_duration)).value_name("T").required(false)
}

/// `--every` and `--duration`. `usual` is in ms.
pub fn repetition(usual: u32) -> [Arg; 2] {
    [
        duration(EVERY, "Repeat at this interval, until Ctrl-C or --duration"),
        duration(DURATION, format!("Repeat for this long, every {usual}ms unless --every is given")),
    ]
}
