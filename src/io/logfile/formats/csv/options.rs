//! What the user can say of a table whose cells do not tell.

use crate::io::logfile::parse::fields::{Base, DAY, SECOND};

#[derive(Clone, Copy, Debug, Default)]
pub struct CsvOptions {
    pub id: Option<Base>,
    pub data: Option<Base>,
    pub time: Option<TimeUnit>,
    pub id_bits: Option<IdBits>,
}

#[derive(Clone, Copy, Debug, PartialEq, clap::ValueEnum)]
pub enum TimeUnit {
    #[value(name = "s")]
    Seconds,
    #[value(name = "ms")]
    Milliseconds,
    #[value(name = "us")]
    Microseconds,
    #[value(name = "ns")]
    Nanoseconds,
    // A spreadsheet's dates, which count from the end of 1899.
    Days,
}

impl TimeUnit {
    pub fn nanos(self) -> i64 {
        match self {
            TimeUnit::Seconds => SECOND,
            TimeUnit::Milliseconds => 1_000_000,
            TimeUnit::Microseconds => 1000,
            TimeUnit::Nanoseconds => 1,
            TimeUnit::Days => DAY,
        }
    }
}

/// The width of the ids that fit in 11 bits.
#[derive(Clone, Copy, Debug, PartialEq, clap::ValueEnum)]
pub enum IdBits {
    #[value(name = "11")]
    Standard,
    #[value(name = "29")]
    Extended,
}
