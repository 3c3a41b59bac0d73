//! From the arguments that were given to payloads.

use std::borrow::Cow;
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use clap::{Arg, ArgMatches};

use super::arguments::{Argument, CAN_ID, DURATION, EVERY, NODE, accepted, flag_names};
use super::{Periodic, Plan, Rhythm};
use crate::model::Name;
use crate::model::Setup;
use crate::model::Value;
use crate::model::table::{Field, Kind, Message, Payload};
use crate::support::failure::Failure;
use crate::support::{hex, number};

/// What a request is planned from. Reading an argument that the request did not declare is an error.
pub struct Given<'a> {
    matches: &'a ArgMatches,
    declared: &'a [Arg],
    pub setup: &'a Setup,
    /// What the user said that the bus carries.
    pub carried: &'a [Name],
}

impl<'a> Given<'a> {
    pub fn new(matches: &'a ArgMatches, declared: &'a [Arg], setup: &'a Setup, carried: &'a [Name]) -> Self {
        Given { matches, declared, setup, carried }
    }

    /// For code that serves several requests, of which only some have the argument.
    pub fn takes<T>(&self, argument: Argument<T>) -> bool {
        self.declared.iter().any(|arg| arg.get_id() == argument.name)
    }

    /// Every value of an argument that may be repeated.
    pub fn all<T: Clone + Send + Sync + 'static>(&self, argument: Argument<T>) -> Result<Vec<T>> {
        ensure!(self.takes(argument), "the request has no argument {}", argument.name);
        Ok(self.matches.try_get_many(argument.name)?.into_iter().flatten().cloned().collect())
    }

    pub fn optional<T: Clone + Send + Sync + 'static>(&self, argument: Argument<T>) -> Result<Option<T>> {
        Ok(self.all(argument)?.into_iter().next())
    }

    /// For an argument that is required, has a default, or is a switch.
    pub fn get<T: Clone + Send + Sync + 'static>(&self, argument: Argument<T>) -> Result<T> {
        self.optional(argument)?.with_context(|| format!("{} was not given", argument.name))
    }

    /// One of an argument's possible values, as it was offered.
    pub fn choice(&self, argument: Argument<String>) -> Result<String> {
        Ok(label(&self.get(argument)?))
    }

    /// The argument as it was typed, if the request has it and it was given.
    pub fn typed<T>(&self, argument: Argument<T>) -> Option<&'a str> {
        self.matches.try_get_raw(argument.name).ok()??.next()?.to_str()
    }

    /// The node that the request is for, if it names one, however wide its protocol's numbers are.
    pub fn peer(&self) -> Option<u32> {
        number::integer(self.typed(NODE)?).ok()
    }

    /// Sets every field that has an argument of its name.
    pub fn fill(&self, message: &'static Message) -> Result<Payload> {
        let mut payload = message.payload();
        for field in message.fields {
            if let Some(text) = self.typed(Argument::of(field)) {
                payload = payload.set(field.name, value(field, text)?)?;
            }
        }
        Ok(payload)
    }

    /// Turns on the flags that the argument lists.
    pub fn flags(&self, message: &'static Message, argument: Argument<String>) -> Result<Payload> {
        let mut payload = message.payload();
        let lists = self.all(argument)?;
        for name in lists.iter().flat_map(|list| list.split(',')).map(label).filter(|name| name != "none") {
            if !flag_names(message).any(|known| known == name) {
                let names: Vec<_> = flag_names(message).collect();
                bail!(
                    Failure::usage(format!("{} has no {name}", message.name))
                        .hint(format!("it takes a list of {}, or none", names.join(", ")))
                );
            }
            payload = payload.set(&name, true)?;
        }
        Ok(payload)
    }

    /// Applies `--every` and `--duration`. The times are in ms; beyond `longest` the device would give up.
    pub fn repeated(&self, periodic: Periodic, usual: u32, longest: Option<u32>) -> Result<Plan> {
        let rhythm = self.rhythm(usual, longest)?;
        // The exchange checks this too, but only after the question.
        let rest = periodic.rest;
        let plan = Plan::repeating(periodic.exchange(rhythm), rhythm);
        Ok(plan.guarded(async move |session| super::periodic::check_link(rest, session).map(|()| Vec::new())))
    }

    pub fn rhythm(&self, usual: u32, longest: Option<u32>) -> Result<Rhythm> {
        let (every, duration) = (self.optional(EVERY)?, self.optional(DURATION)?);
        let is_once = every.is_none() && duration.is_none();
        let every = every.unwrap_or(Duration::from_millis(usual.into()));
        if let Some(longest) = longest.filter(|&longest| every > Duration::from_millis(longest.into())) {
            bail!(
                Failure::usage(format!("--every {every:?} is too slow for the device"))
                    .hint(format!("it takes {longest}ms at most"))
            );
        }
        Ok(Rhythm { every, duration: if is_once { Some(Duration::ZERO) } else { duration } })
    }
}

fn label(text: &str) -> String {
    text.to_lowercase().replace('-', "_")
}

/// What the user typed, as a value that the field takes.
pub fn value(field: &Field, text: &str) -> Result<Value, Failure> {
    // Rounding 1.5 to breaker 2 would switch what nobody asked for.
    let is_count =
        matches!(field.kind, Kind::Unsigned | Kind::Signed | Kind::Hex) && field.scale.factor == 1.0;
    let typed = text;
    let text = &*in_own_unit(field, typed);
    let number = if field.name == CAN_ID {
        hex::parse(text.trim_start_matches("0x").as_bytes()).map(Value::from)
    } else {
        let fraction = || text.parse::<f64>().ok().filter(|number| !is_count || number.fract() == 0.0);
        let rate = || number::bitrate(text).ok().filter(|_| field.unit == "bit/s");
        number::integer::<i64>(text)
            .ok()
            .map(Value::from)
            .or(fraction().map(Value::from))
            .or(rate().map(Value::from))
    };
    let readings = [
        Some(text.into()),
        Some(label(text).as_str().into()),
        number,
        text.parse::<bool>().ok().map(Value::from),
    ];
    readings.into_iter().flatten().find(|value| field.encode(value).is_ok()).ok_or_else(|| {
        let failure = Failure::usage(format!("{} cannot be {typed}", field.name))
            .hint(format!("it takes {}", accepted(field)));
        let as_hex = i64::from_str_radix(typed, 16).ok().filter(|_| number::integer::<i64>(typed).is_err());
        match as_hex.filter(|&number| field.encode(&number.into()).is_ok()) {
            Some(_) => failure.hint(format!("for hex write 0x{typed}")),
            None => failure,
        }
    })
}

/// A number may have the field's unit after it, and a time any unit that `--timeout` takes.
fn in_own_unit<'a>(field: &Field, text: &'a str) -> Cow<'a, str> {
    let time = number::duration(text).ok().filter(|_| text.ends_with(char::is_alphabetic));
    match (field.unit, time) {
        ("s", Some(time)) => (time.as_nanos() as f64 / 1e9).to_string().into(),
        ("ms", Some(time)) => (time.as_nanos() as f64 / 1e6).to_string().into(),
        _ if field.unit.is_empty() || text.starts_with("0x") => text.into(),
        _ => text.strip_suffix(field.unit).map_or(text, str::trim_end).into(),
    }
}

/// The raw bits for what the user typed.
pub fn raw(field: &Field, text: &str) -> Result<u64, Failure> {
    field.encode(&value(field, text)?)
}

#[cfg(test)]
mod tests {
    use clap::Command;

    use super::*;
    use crate::exchange::arguments::node;

    #[test]
    fn an_argument_that_is_not_there_is_an_error_and_never_zero() {
        let (declared, setup) = ([node(0..=127, "").required(false)], Setup::default());
        let parse = |line: &[&str]| Command::new("nmt").args(declared.clone()).get_matches_from(line);
        let (with, without) = (parse(&["nmt", "--node", "6"]), parse(&["nmt"]));
        let given = Given::new(&with, &declared, &setup, &[]);
        assert_eq!(given.get(NODE).unwrap(), 6);
        assert!(given.optional(Argument::<u8>::new("target")).is_err());
        assert!(given.optional(Argument::<u16>::new("node")).is_err());
        assert!(Given::new(&without, &declared, &setup, &[]).get(NODE).is_err());
    }
}
