//! A device's stored settings as data. One declaration serves `settings-dump`, `settings-diff` and `settings-restore`.

use std::ops::RangeInclusive;
use std::time::Duration;

use anyhow::Result;
use tokio::time::Instant;

use super::request::Family;
use super::{Matcher, Session};
use crate::can::frame::Frame;
use crate::model::Value;
use crate::model::table::{Field, Kind};
use crate::support::failure::Failure;

/// Time for a device to store a setting. No manual gives one.
const SETTLING: Duration = Duration::from_millis(100);

/// A kind of device whose settings can be kept in a file.
pub struct Configurable {
    /// As in the argument `NAME:NODE`, and in the file.
    pub name: &'static str,
    pub family: &'static Family,
    pub nodes: RangeInclusive<u32>,
    pub default_node: u32,
    /// Those of the unit with this number.
    pub settings: fn(u32) -> Result<Settings>,
    /// A likely cause, if the unit is there and does not answer.
    pub silence: Option<&'static str>,
    /// What to know before a change.
    pub caution: Option<&'static str>,
}

pub struct Settings {
    pub queries: Vec<Query>,
    /// For a unit that forgets its changes at power-off, unless it gets this.
    pub save: Option<Frame>,
}

/// A frame that only reads, and the replies that it draws.
pub struct Query {
    pub frame: Frame,
    pub replies: Vec<Reply>,
}

pub struct Reply {
    pub matches: Matcher,
    pub settings: Vec<Setting>,
}

/// Makes the command for a new value. It fails for one that the manual does not allow.
pub type Writer = Box<dyn Fn(&Value) -> Result<Frame, Failure>>;
/// Given the present value and the new one: a warning, if the change is legal but alarming.
pub type Alarm = Box<dyn Fn(&Value, &Value) -> Option<String>>;

pub struct Setting {
    pub name: String,
    /// Its place in the reply: one number, or flags. The value of flags is the list of those that are on.
    pub fields: &'static [Field],
    /// `None` for what is set on the unit itself.
    pub write: Option<Writer>,
    pub alarm: Option<Alarm>,
}

impl Setting {
    /// `None` for flags.
    pub fn number(&self) -> Option<&'static Field> {
        self.fields.first().filter(|field| !matches!(field.kind, Kind::Flag))
    }

    fn read(&self, data: &[u8]) -> Option<Value> {
        if let Some(field) = self.number() {
            return field.read(data);
        }
        let on = self.fields.iter().filter(|flag| flag.number(data) == Some(1));
        Some(Value::List(on.map(|flag| Value::Label(flag.name)).collect()))
    }

    /// A value with its unit.
    pub fn spell(&self, value: &Value) -> String {
        format!("{value} {}", self.number().map_or("", |field| field.unit)).trim_end().to_owned()
    }
}

impl Settings {
    pub fn all(&self) -> impl Iterator<Item = &Setting> {
        self.queries.iter().flat_map(|query| &query.replies).flat_map(|reply| &reply.settings)
    }

    /// The value of every setting, in the order of `all`. It fails if one is missing.
    pub async fn read(&self, session: &mut Session) -> Result<Vec<Value>> {
        let mut values = Vec::new();
        for query in &self.queries {
            let matchers: Vec<_> = query.replies.iter().map(|reply| &reply.matches).collect();
            let mut records = Vec::new();
            let keep = |_: &mut Session, record| {
                records.push(record);
                Ok(())
            };
            session
                .inquiring(async |session| session.ask_for_each(&[query.frame], matchers, keep).await)
                .await?;
            for reply in &query.replies {
                let record = records.iter().find(|record| (reply.matches)(&record.captured.frame));
                for setting in &reply.settings {
                    let value = record.and_then(|record| setting.read(record.data()));
                    values.push(
                        value.ok_or_else(|| session.refusal(format!("its reply lacks {}", setting.name)))?,
                    );
                }
            }
        }
        Ok(values)
    }
}

/// Sends a command that nothing acknowledges, and gives the device time to take it.
pub async fn store(session: &mut Session, command: &Frame) -> Result<()> {
    session.send(command).await?;
    session.pause_until(Instant::now() + SETTLING).await
}
