//! What the user should know before a command goes out: the setting that it replaces, and alarming values.

use anyhow::Result;

use super::client::{host_id, is_motor_setup, replies};
use super::host::{
    ECB_SETUP_REQUEST, ECB_TRIP_CURRENT, ECB_TRIP_TIME, ECB_WIGWAG_TIME, MOTOR_POSITION, MOTOR_SETUP_DRIVE,
    MOTOR_SETUP_POSITION, MOTOR_SETUP_REQUEST, RDAC_CALIBRATION_REQUEST, RDAC_SET_CALIBRATION,
};
use super::transponder::HOST_CONTROL;
use super::{Device, ECB, RDAC, ecb, rdac};
use crate::can::frame::Frame;
use crate::exchange::{Plan, Record, Session};
use crate::model::Value;
use crate::model::table::Message;

pub static ECB_SETTINGS: &[&Message] =
    &[&ecb::TRIP_CURRENTS1, &ecb::TRIP_CURRENTS2, &ecb::TRIP_TIMES, &ecb::SETUP];
pub static RDAC_CALIBRATION: &[&Message] = &[&rdac::CALIBRATION1, &rdac::CALIBRATION2];

/// In A: the most that an ECB can report for one breaker. The manual gives no limit for the setting.
const HIGHEST_REPORTED_CURRENT: f64 = 25.5;
/// ICAO reserves these codes everywhere.
const EMERGENCY_SQUAWKS: [(&str, &str); 3] =
    [("7500", "a hijacking"), ("7600", "a radio failure"), ("7700", "an emergency")];

/// Adds to the plan of a command what its question needs.
pub fn inform(plan: Plan, message: &'static Message, command: &Frame) -> Result<Plan> {
    let value = |name: &str| sent(message, name, command);
    let text = |name: &str| value(name).map(|value| value.to_string()).unwrap_or_default();
    let plan = match alarm(message, command) {
        Some(alarm) => plan.warning(alarm),
        None => plan,
    };
    let stored = |device: &'static Device, request: &'static Message, replies, name| -> Result<Setting> {
        let unit = value(device.name);
        let node = unit.as_ref().and_then(Value::as_f64).map(|node| node as u32);
        let query = request.payload().set(device.name, unit)?.frame(host_id(request));
        Ok(Setting { query, device, node, replies, name })
    };
    let breaker = format!("breaker{}", text("breaker"));
    let setting = match message.name {
        name if name == ECB_TRIP_CURRENT.name => {
            stored(&ECB, &ECB_SETUP_REQUEST, &ECB_SETTINGS[..2], breaker)?
        }
        name if name == ECB_TRIP_TIME.name => stored(&ECB, &ECB_SETUP_REQUEST, &[&ecb::TRIP_TIMES], breaker)?,
        name if name == ECB_WIGWAG_TIME.name => {
            stored(&ECB, &ECB_SETUP_REQUEST, &[&ecb::SETUP], "wigwag_time".to_owned())?
        }
        name if name == RDAC_SET_CALIBRATION.name => {
            stored(&RDAC, &RDAC_CALIBRATION_REQUEST, RDAC_CALIBRATION, text("item"))?
        }
        name if [MOTOR_SETUP_POSITION.name, MOTOR_SETUP_DRIVE.name].contains(&name) => {
            let item = text("item");
            return Ok(plan.previewing(async move |session| motor_setting(session, &item).await));
        }
        _ => return Ok(plan),
    };
    Ok(plan.previewing(async move |session| setting.read(session).await))
}

fn sent(message: &Message, name: &str, command: &Frame) -> Option<Value> {
    message.field(name).ok()?.read(command.data())
}

pub fn alarm(message: &Message, command: &Frame) -> Option<String> {
    let value = |name: &str| sent(message, name, command);
    match message.name {
        name if name == HOST_CONTROL.name => {
            let squawk = value("squawk")?;
            let (code, meaning) = EMERGENCY_SQUAWKS.iter().find(|(code, _)| squawk.as_str() == Some(code))?;
            Some(format!("squawk {code} tells air traffic control of {meaning}"))
        }
        name if name == ECB_TRIP_CURRENT.name => match value("current")?.as_f64()? {
            0.0 => Some("with a trip current of 0 A, any load is an overload".to_owned()),
            current if current > HIGHEST_REPORTED_CURRENT => Some(format!(
                "{current} A is more than the {HIGHEST_REPORTED_CURRENT} A that an ECB can report for a breaker, \
                 and may leave the wiring unprotected"
            )),
            _ => None,
        },
        name if name == MOTOR_POSITION.name => (value("timeout")?.as_str() == Some("none"))
            .then(|| "without a timeout, a motor that cannot reach the position keeps running".to_owned()),
        name if name == MOTOR_SETUP_DRIVE.name => {
            let is_timeout = value("item")?.as_str()?.ends_with("_timeout");
            (is_timeout && value("value")?.as_f64()? == 0.0).then(|| {
                "0 means no timeout in a position command, and may here too: a blocked motor would keep running"
                    .to_owned()
            })
        }
        _ => None,
    }
}

/// A field of one of the replies to a query.
struct Setting {
    query: Frame,
    device: &'static Device,
    node: Option<u32>,
    replies: &'static [&'static Message],
    name: String,
}

impl Setting {
    async fn read(self, session: &mut Session) -> Result<Vec<String>> {
        let holding: Vec<_> =
            self.replies.iter().copied().filter(|reply| reply.field(&self.name).is_ok()).collect();
        let matchers = replies(self.device, self.node, &holding);
        let reply = session.ask(&self.query, |frame| matchers.iter().any(|matches| matches(frame))).await?;
        Ok(present(&reply, &self.name).into_iter().collect())
    }
}

/// The command names no controller, so each one that answers has a line.
async fn motor_setting(session: &mut Session, item: &str) -> Result<Vec<String>> {
    let query = MOTOR_SETUP_REQUEST.payload().frame(host_id(&MOTOR_SETUP_REQUEST));
    let replies = session.collect(&query, is_motor_setup).await?;
    let line = |reply: &Record| {
        Some(format!("{} on {} {}", present(reply, item)?, reply.decoded.device?, reply.decoded.node?))
    };
    Ok(replies.iter().filter_map(line).collect())
}

fn present(reply: &Record, name: &str) -> Option<String> {
    let entry = reply.decoded.entries.iter().find(|entry| entry.name == name)?;
    Some(format!("at present: {name} {} {}", entry.value, entry.unit).trim_end().to_owned())
}
