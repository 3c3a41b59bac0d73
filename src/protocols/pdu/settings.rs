//! The settings that the PDU keeps through a power-off.

use super::client::{query, reply};
use super::messages::{ADDRESS, BATTERY_VOLTAGE, OUTPUT_STATE, PACKETS, Packet};
use super::{BROADCAST, DEFAULT_ADDRESS, DEVICE, requests};
use crate::exchange::settings::{Configurable, Query, Reply, Setting, Settings};
use crate::model::Value;

/// A higher output voltage, as a multiple of the present one, that its loads are unlikely to be made for.
const STEEP_RISE: f64 = 1.25;
/// The same for a full battery, which has far less to spare.
const STEEP_BATTERY_RISE: f64 = 1.05;

pub const PDU: Configurable = Configurable {
    name: DEVICE,
    family: &requests::FAMILY,
    nodes: 0..=BROADCAST as u32 - 1,
    default_node: DEFAULT_ADDRESS as u32,
    settings: |address| Ok(of_unit(address.try_into()?)),
    silence: None,
    caution: None,
};

pub fn settable() -> impl Iterator<Item = &'static Packet> {
    PACKETS.iter().copied().filter(|packet| packet.set.is_some())
}

/// The output's state is not stored.
pub fn stored() -> impl Iterator<Item = &'static Packet> {
    settable().filter(|packet| packet.number != OUTPUT_STATE.number)
}

pub fn name(packet: &Packet) -> &'static str {
    packet.data[0].name
}

pub fn is_voltage(packet: &Packet) -> bool {
    packet.data[0].fields[0].unit == "V"
}

/// A warning, if a voltage is to be raised far above its present value.
pub fn steep_rise(packet: &Packet, present: &Value, new: &Value) -> Option<String> {
    let (limit, harm) = match packet.number == BATTERY_VOLTAGE.number {
        true => (STEEP_BATTERY_RISE, "overcharge the batteries"),
        false => (STEEP_RISE, "destroy what is wired to that output"),
    };
    (is_voltage(packet) && new.as_f64()? > present.as_f64()? * limit)
        .then(|| format!("raising {} from {present} V to {new} V may {harm}", name(packet)))
}

/// The address is left out, so that one unit's file can set up another.
fn of_unit(address: u16) -> Settings {
    let query = |packet: &'static Packet| Query {
        frame: query(packet, address),
        replies: vec![Reply {
            matches: reply(packet, packet.data[0], address),
            settings: vec![setting(packet, address)],
        }],
    };
    Settings {
        queries: stored().filter(|packet| packet.number != ADDRESS.number).map(query).collect(),
        save: None,
    }
}

fn setting(packet: &'static Packet, address: u16) -> Setting {
    let message = packet.data[0];
    let write = move |value: &Value| {
        let payload = match value {
            Value::List(flags) => flags
                .iter()
                .filter_map(Value::as_str)
                .try_fold(message.payload(), |payload, flag| payload.set(flag, true))?,
            number => message.payload().set(message.fields[0].name, number.clone())?,
        };
        Ok(payload.frame(super::id(packet, address)))
    };
    Setting {
        name: name(packet).to_owned(),
        fields: message.fields,
        write: Some(Box::new(write)),
        alarm: Some(Box::new(|present, new| steep_rise(packet, present, new))),
    }
}
