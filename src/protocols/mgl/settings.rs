//! The settings of an RDAC, an ECB and an SP10.

use anyhow::Result;

use super::actuators::{SETUP1, SETUP2, SETUP3, SETUP4};
use super::client::{host_id, reply};
use super::consent::{ECB_SETTINGS, RDAC_CALIBRATION, alarm};
use super::host::{
    ECB_SETUP_REQUEST, ECB_TRIP_CURRENT, ECB_TRIP_TIME, ECB_WIGWAG_TIME, MOTOR_SETUP_DRIVE,
    MOTOR_SETUP_POSITION, MOTOR_SETUP_REQUEST, RDAC_CALIBRATION_REQUEST, RDAC_SET_CALIBRATION,
    RDAC_STORE_CALIBRATION,
};
use super::{Device, ECB, RDAC, SP10, ecb, requests};
use crate::exchange::settings::{Configurable, Query, Reply, Setting, Settings};
use crate::model::Value;
use crate::model::table::{Field, Message, Payload};

pub const ALL: &[Configurable] = &[
    configurable(&RDAC, rdac),
    configurable(&ECB, ecb),
    Configurable {
        silence: Some("an SP10 with release 10 of MGL's protocol answers in a layout that is not known"),
        caution: Some("a setup command names no controller, so every SP10 on the bus takes these values"),
        ..configurable(&SP10, sp10)
    },
];

const fn configurable(device: &Device, settings: fn(u32) -> Result<Settings>) -> Configurable {
    Configurable {
        name: device.name,
        family: &requests::FAMILY,
        nodes: 1..=device.count,
        default_node: 1,
        settings,
        silence: None,
        caution: None,
    }
}

/// A command, with all but its value filled in.
type Command = (&'static Message, Payload);

fn rdac(node: u32) -> Result<Settings> {
    let to_unit = |message: &'static Message| message.payload().set(RDAC.name, node);
    let item = |_: &Message, field: &'static Field| {
        let command = to_unit(&RDAC_SET_CALIBRATION)?.set("item", field.name)?;
        Ok(writable(field.name, field, (&RDAC_SET_CALIBRATION, command)))
    };
    let request = (&RDAC_CALIBRATION_REQUEST, to_unit(&RDAC_CALIBRATION_REQUEST)?);
    Ok(Settings {
        save: Some(to_unit(&RDAC_STORE_CALIBRATION)?.frame(host_id(&RDAC_STORE_CALIBRATION))),
        ..answering(request, &RDAC, node, RDAC_CALIBRATION, item)?
    })
}

fn ecb(node: u32) -> Result<Settings> {
    let to_unit = |message: &'static Message| message.payload().set(ECB.name, node);
    let item = |reply: &Message, field: &'static Field| {
        if let Some(breaker) = field.name.strip_prefix("breaker") {
            let (quantity, message) = match reply.name == ecb::TRIP_TIMES.name {
                true => ("trip_time", &ECB_TRIP_TIME),
                false => ("trip_current", &ECB_TRIP_CURRENT),
            };
            let command = to_unit(message)?.set("breaker", breaker.parse::<u8>()?)?;
            Ok(writable(&format!("{}_{quantity}", field.name), field, (message, command)))
        } else if field.name == "wigwag_time" {
            Ok(writable(field.name, field, (&ECB_WIGWAG_TIME, to_unit(&ECB_WIGWAG_TIME)?)))
        } else {
            Ok(fixed(field.name, field))
        }
    };
    answering((&ECB_SETUP_REQUEST, to_unit(&ECB_SETUP_REQUEST)?), &ECB, node, ECB_SETTINGS, item)
}

/// The replies name their fields as the command names its items.
fn sp10(node: u32) -> Result<Settings> {
    let item = |_: &Message, field: &'static Field| {
        let command = |message: &'static Message| Ok((message, message.payload().set("item", field.name)?));
        let command: Result<Command> = command(&MOTOR_SETUP_POSITION).or(command(&MOTOR_SETUP_DRIVE));
        Ok(writable(field.name, field, command?))
    };
    let request = (&MOTOR_SETUP_REQUEST, MOTOR_SETUP_REQUEST.payload());
    answering(request, &SP10, node, &[&SETUP1, &SETUP2, &SETUP3, &SETUP4], item)
}

/// For a unit that answers one request with all its settings, a field for each.
fn answering(
    (message, request): Command,
    device: &'static Device,
    node: u32,
    replies: &[&'static Message],
    setting: impl Fn(&Message, &'static Field) -> Result<Setting>,
) -> Result<Settings> {
    let reply = |&message: &&'static Message| {
        let settings = message.fields.iter().map(|field| setting(message, field)).collect::<Result<_>>()?;
        Ok(Reply { matches: reply(device, Some(node), message), settings })
    };
    let replies = replies.iter().map(reply).collect::<Result<_>>()?;
    Ok(Settings { queries: vec![Query { frame: request.frame(host_id(message)), replies }], save: None })
}

fn fixed(name: &str, field: &'static Field) -> Setting {
    Setting { name: name.to_owned(), fields: std::slice::from_ref(field), write: None, alarm: None }
}

/// In every command, the value is the last field.
fn writable(name: &str, field: &'static Field, (message, command): Command) -> Setting {
    let last = message.fields.last().map_or("", |field| field.name);
    let write = move |value: &Value| Ok(command.set(last, value.clone())?.frame(host_id(message)));
    let label = name.to_owned();
    Setting {
        write: Some(Box::new(write)),
        alarm: Some(Box::new(move |_, new| Some(format!("{label}: {}", alarm(message, &write(new).ok()?)?)))),
        ..fixed(name, field)
    }
}
