//! What `--set` gives a signal: a value, or a way to make one for each frame.

use std::f64::consts::TAU;
use std::time::Duration;

use super::checksum::Checksum;
use crate::can::frame::MAX_FD_LEN;
use crate::protocols::dbc::raw::{Ranges, Raw};
use crate::protocols::dbc::signal::Signal;
use crate::support::failure::Failure;
use crate::support::number;

const DEFAULT_PERIOD: Duration = Duration::from_secs(10);

pub enum Setting {
    Fixed(Raw),
    /// In raw numbers.
    Counter {
        first: i128,
        last: i128,
        next: i128,
    },
    /// A counter on a multiplexer, which takes only the numbers that select a page.
    Pages {
        numbers: Vec<i64>,
        next: usize,
    },
    /// In the signal's unit.
    Wave {
        shape: Shape,
        from: f64,
        to: f64,
        period: Duration,
    },
    Checksum(Checksum),
}

#[derive(Clone, Copy)]
pub enum Shape {
    Ramp,
    Sine,
}

impl Setting {
    /// `len` is that of the signal's message.
    pub fn parse(text: &str, signal: &Signal, len: usize, ranges: Ranges) -> Result<Setting, Failure> {
        let refusal = match signal.raw(text, ranges) {
            Ok(raw) => return Ok(Setting::Fixed(raw)),
            Err(refusal) => refusal,
        };
        let bounds = |typed| Setting::bounds(typed, signal, ranges);
        match text.split(':').collect::<Vec<_>>()[..] {
            ["counter"] if !signal.pages.is_empty() => {
                let firsts = signal.pages.iter().flat_map(|page| &page.ranges).map(|&(first, _)| first);
                let mut numbers: Vec<_> = firsts.collect();
                numbers.sort_unstable();
                numbers.dedup();
                Ok(Setting::Pages { numbers, next: 0 })
            }
            ["counter", ref typed @ ..] if typed.len() <= 1 && !signal.is_float() => {
                let [from, to] = bounds(typed.first().copied())?.map(|value| signal.nearest_step(value));
                Ok(Setting::Counter { first: from.min(to), last: from.max(to), next: from.min(to) })
            }
            [shape @ ("ramp" | "sine"), ref typed @ ..] if typed.len() <= 2 => {
                let [from, to] = bounds(typed.first().copied())?;
                let period = typed.get(1).map_or(Ok(DEFAULT_PERIOD), |text| number::positive_duration(text));
                let shape = if shape == "ramp" { Shape::Ramp } else { Shape::Sine };
                Ok(Setting::Wave { shape, from, to, period: period.map_err(Failure::usage)? })
            }
            _ if !Checksum::is_meant(text) => Err(refusal
                .hint("or counter, ramp:FROM..TO:PERIOD, sine:FROM..TO:PERIOD, or a checksum such as sum")),
            _ if len > MAX_FD_LEN || signal.wide.is_some() => {
                Err(Failure::usage("a checksum is made only for a message of up to 64 bytes"))
            }
            _ => Checksum::parse(text, signal.field.bits).map(Setting::Checksum),
        }
    }

    /// `FROM..TO`, or without that all that the signal takes.
    fn bounds(typed: Option<&str>, signal: &Signal, ranges: Ranges) -> Result<[f64; 2], Failure> {
        let wrong =
            || Failure::usage(format!("write the bounds of {} as numbers, as in 0..100", signal.field.name));
        let Some(typed) = typed else { return signal.extremes(ranges).ok_or_else(wrong) };
        let bound = |text: &str| signal.raw(text, ranges).and(text.parse::<f64>().map_err(|_| wrong()));
        let (from, to) = typed.split_once("..").ok_or_else(wrong)?;
        Ok([bound(from)?, bound(to)?])
    }

    /// For the next frame. A checksum is zero until the rest is there.
    pub fn next(&mut self, signal: &Signal, now: Duration) -> Raw {
        match self {
            Setting::Fixed(raw) => raw.clone(),
            Setting::Counter { first, last, next } => {
                let following = if next < last { *next + 1 } else { *first };
                signal.bits(std::mem::replace(next, following))
            }
            Setting::Pages { numbers, next } => {
                let place = std::mem::replace(next, (*next + 1) % numbers.len().max(1));
                signal.bits(numbers.get(place).copied().unwrap_or(0).into())
            }
            Setting::Wave { shape, from, to, period } => {
                let phase = now.div_duration_f64(*period).fract();
                let share = match shape {
                    Shape::Ramp => phase,
                    Shape::Sine => (1.0 + (TAU * phase).sin()) / 2.0,
                };
                signal.nearest(*from * (1.0 - share) + *to * share)
            }
            Setting::Checksum(_) => signal.bits(0),
        }
    }
}
