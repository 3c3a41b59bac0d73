//! The 900W PDU.

use anyhow::{Context, Result, bail};

use super::client as pdu;
use super::messages::{FIRMWARE, MEASUREMENTS, OUTPUT_STATE, Packet, SERIAL_NUMBER};
use super::settings::{name, settable, stored};
use super::{BROADCAST, DEFAULT_ADDRESS};
use crate::exchange::arguments::{
    ALL, Argument, NODE, accepted, bare, choice, flag_names, flags, integer, named, or,
};
use crate::exchange::given;
use crate::exchange::given::Given;
use crate::exchange::request::{Family, Request};
use crate::model::Name;
use crate::model::table::Kind;
use crate::support::failure::Failure;

pub const FAMILY: Family =
    Family { heading: "900W PDU", device: "PDU", speaks: Some(Name::of(super::ID)), bitrate: None, requests };

/// Wider than the node ids of other protocols.
const ADDRESS: Argument<u16> = Argument::new(NODE.name);
const SETTING: Argument<String> = Argument::new("setting");
const VALUE: Argument<String> = Argument::new("value");
const STATE: Argument<String> = Argument::new("state");
const SELECTION: Argument<String> = Argument::new("packets");

fn setting(given: &Given) -> Result<&'static Packet> {
    let chosen = given.choice(SETTING)?;
    settable().find(|packet| name(packet) == chosen).context("no such setting")
}

fn ranges() -> String {
    let line = |packet: &Packet| {
        let values = match packet.data[0].fields {
            [field] => accepted(field),
            _ => format!("a list of {}; or none", flag_names(packet.data[0]).collect::<Vec<_>>().join(",")),
        };
        format!("\n  {:18}{values}", name(packet))
    };
    format!("Values:{}", stored().map(line).collect::<String>())
}

fn requests() -> Vec<Request> {
    let selection = MEASUREMENTS.data[0];
    let addressed = [
        Request::new(
            "pdu-measurements",
            "Read the voltages, currents, charge, temperature and status",
            |given| {
                let chosen =
                    given.optional(SELECTION)?.map(|_| given.flags(selection, SELECTION)).transpose()?;
                if chosen.is_some_and(|chosen| chosen.bytes() == [0]) {
                    bail!(Failure::usage("no measurement was named"));
                }
                Ok(pdu::measurements(chosen, given.get(ADDRESS)?))
            },
        )
        .args([choice(flags(selection, SELECTION, "Only these"), flag_names(selection)).required(false)])
        .reads()
        .example("voltages,temperature"),
        Request::new("pdu-get", "Read a setting, or all of them", |given| {
            let packets =
                if given.choice(SETTING)? == ALL { settable().collect() } else { vec![setting(given)?] };
            Ok(pdu::get_each(packets, given.get(ADDRESS)?))
        })
        .args([choice(bare(SETTING, "The setting"), settable().map(name).chain([ALL]))])
        .reads()
        .example("servo_voltage"),
        Request::new("pdu-set", "Change a setting, and read it back", |given| {
            let (packet, text) = (setting(given)?, given.get(VALUE)?);
            let (message, field) = (packet.data[0], &packet.data[0].fields[0]);
            let address = given.get(ADDRESS)?;
            Ok(match field.kind {
                Kind::Flag => pdu::set(packet, address, given.flags(message, VALUE)?)
                    .detailing("the flags that you did not name are turned off"),
                _ => {
                    pdu::set(packet, address, message.payload().set(field.name, given::value(field, &text)?)?)
                }
            })
        })
        .args([choice(bare(SETTING, "The setting"), stored().map(name)), bare(VALUE, "Its new value")])
        .details(ranges())
        .asks("change a stored setting of the power supply")
        .example("servo_voltage 7.4"),
        Request::new("pdu-output", "Switch the payload output, and read it back", |given| {
            let state = OUTPUT_STATE.data[0].payload().set("payload_output", given.choice(STATE)? == "on")?;
            Ok(pdu::set(&OUTPUT_STATE, given.get(ADDRESS)?, state))
        })
        .args([choice(bare(STATE, "The new state"), ["on", "off"])])
        .asks("switch the power to the payload")
        .example("off"),
        Request::new("pdu-reset", "Restart the unit", |given| Ok(pdu::reset(given.get(ADDRESS)?))).asks(
            "restart the PDU, which puts the payload output in its power-up state and zeroes the charge",
        ),
        Request::new("pdu-serial", "Read the serial number", |given| {
            Ok(pdu::get(&SERIAL_NUMBER, given.get(ADDRESS)?))
        })
        .reads(),
        Request::new("pdu-firmware", "Read the firmware's version and date", |given| {
            Ok(pdu::get(&FIRMWARE, given.get(ADDRESS)?))
        })
        .reads(),
    ];
    // Only discovery is broadcast: no change should reach every unit at once.
    let unit = || [or(named(integer(ADDRESS, 0..=BROADCAST - 1, "The unit's address")), DEFAULT_ADDRESS)];
    let discover =
        Request::new("pdu-discover", "Find every unit's address and serial number", |_| Ok(pdu::discover()))
            .reads();
    addressed.map(|request| request.args(unit())).into_iter().chain([discover]).collect()
}
