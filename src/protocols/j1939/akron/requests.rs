//! The requests for Akron Brass fire monitors.

use anyhow::Result;
use clap::Arg;
use clap::builder::ArgPredicate;

use super::client::{self, Unit};
use super::guards::{self, Maker};
use super::messages::{
    ANNOUNCEMENT, CONFIG, CONFIG_REQUEST, FAULTS, FAULTS_REQUEST, FIRMWARE, FIRMWARE_REQUEST, PCODE,
    PCODE_REQUEST, PERMISSIVES, RESET, SETUP_MODE_REPLY, SETUP_MODE_REQUEST, VISTA_INPUTS, VISTA_POSITION,
    VISTA_REQUEST, ZERO_AXES_REPLY, ZERO_AXES_REQUEST,
};
use super::names::SWITCHES;
use crate::exchange::arguments::{
    ALLOW_OTHER_DEVICE, Argument, INTERFACE, NODE, flags, integer, named, node, option, or, parsed,
    repetition, switch,
};
use crate::exchange::given;
use crate::exchange::given::Given;
use crate::exchange::guard::Waiver;
use crate::exchange::request::{Family, Request};
use crate::exchange::{Exchange, Periodic, Plan};
use crate::model::Name;
use crate::model::Value;
use crate::model::table::{Kind, Message};
use crate::protocols::j1939::client::sent_from;
use crate::protocols::j1939::header::GLOBAL;
use crate::protocols::j1939::requests::{SOURCE, source};
use crate::protocols::j1939::{AKRON, Group, ID, akron, joystick};
use crate::support::number;

pub const FAMILY: Family = Family {
    heading: "Akron Brass",
    device: "Akron Brass unit",
    speaks: Some(Name::of_layer(ID, AKRON)),
    bitrate: Some(250_000),
    requests,
};

const UNIT_PIN: Argument<String> = Argument::new("unit_pin");
const DIRECTIONS: Argument<String> = Argument::new("directions");
const SWITCH: Argument<u8> = Argument::new("switch");
const ALLOW_OTHER_SENDER: Argument<bool> = Argument::new("allow_other_sender");

const DISCHARGE_OFF: u8 = 10;
const NAME_FIRST: &str = "It first asks for the NAME at that address, and refuses a node of another maker.";
const STAYS_BLOCKED: &str = "it ends by allowing no direction, so a monitor in SOE mode may stay blocked until permissives come again";

// Unused bits are zero in the manual's examples.
const BASIC: Message = Message { fill: 0, ..joystick::BASIC.message };
const EXTENDED: Message = Message { fill: 0, ..joystick::EXTENDED.message };

// In ms.
const JOYSTICK_PERIOD: u32 = 50;
const PERMISSIVES_PERIOD: u32 = 100;
const LONGEST_PERMISSIVES_PERIOD: u32 = 250;

/// A switch whose effect outlasts it, and the switch that ends that. The manual has no "oscillation off".
const LASTING: [(u8, &str, u8); 3] = [
    (3, "discharge stays on; to turn it off", DISCHARGE_OFF),
    (4, "oscillation stays on; to pause it", 7),
    (7, "if this has resumed oscillation, it stays on; to pause it", 7),
];

const ABOUT_SWITCHES: &str = "\
The joystick returns to neutral when it stops: after one frame, unless --every or --duration is given.
Neutral does not undo a switch: discharge that 3 turned on needs 10.

A switch goes by its number or its name: 1 stream, 2 fog, 3 discharge_on, 4 oscillate, 5 high_flow,
6 low_flow, 7 pause_oscillation, 8 deploy, 9 stow, 10 discharge_off, 11 cafs_dry, 12 cafs_wet.";

fn requests() -> Vec<Request> {
    let asking = |name, about, message: &'static Message, replies: &'static [&'static Message], is_poll| {
        Request::new(name, about, move |given| {
            let source = given.get(SOURCE)?;
            to_unit(given, is_poll, move |address| client::poll(message, replies, source, address))
        })
    };
    let poll = |name, about, poll, replies| asking(name, about, poll, replies, true).reads();
    let change = |name, about, command, replies| asking(name, about, command, replies, false);
    let addressed = [
        poll("akron-faults", "Read the faults", &FAULTS_REQUEST, &[&FAULTS]),
        poll("akron-firmware", "Read the firmware's versions", &FIRMWARE_REQUEST, &[&FIRMWARE]),
        poll("akron-pcode", "Read the pCode's style and version", &PCODE_REQUEST, &[&PCODE]),
        poll("akron-config", "Read the configuration's type and version", &CONFIG_REQUEST, &[&CONFIG]),
        poll(
            "akron-vista",
            "Read the inputs and position for a Vista display",
            &VISTA_REQUEST,
            &[&VISTA_INPUTS, &VISTA_POSITION],
        ),
        change(
            "akron-zero-axes",
            "Take the present position as zero",
            &ZERO_AXES_REQUEST,
            &[&ZERO_AXES_REPLY],
        )
        .asks("replace the monitor's zero position"),
        change("akron-reset", "Restart the controller", &RESET, &[]).asks("restart the controller"),
        change(
            "akron-setup-mode",
            "Put the controller in its setup mode",
            &SETUP_MODE_REQUEST,
            &[&SETUP_MODE_REPLY],
        )
        .asks("take the controller out of normal operation"),
        Request::new("akron-permissives", "Say which ways the monitor may move in SOE mode", permit)
            .args([flags(
                &PERMISSIVES,
                DIRECTIONS,
                "The directions to allow; all are withdrawn when it stops",
            )])
            .args(repetition(PERMISSIVES_PERIOD))
            .args([switch(ALLOW_OTHER_SENDER, "Go ahead even if another controller sends it permissives")])
            .asks("allow the monitor to move")
            .example("right,down --every 100ms"),
    ];
    let joysticks = [
        Request::new("akron-joystick", "Steer the monitor, and press its switches", |given| {
            steer(given, &joystick::BASIC, &BASIC, &Value::Int(0))
        })
        .args([
            option(&BASIC, "x", "Right, or left if negative").required(false),
            option(&BASIC, "y", "Forward, which lowers the nozzle, or back if negative").required(false),
            switches(1, 12).value_parser(basic_switch),
        ])
        .details(ABOUT_SWITCHES)
        .example("--x 50 --y -40 --duration 2s"),
        // The grip gives a target, so its centre would be an order to aim straight ahead.
        Request::new("akron-aim", "Give the monitor a position to point at", |given| {
            steer(given, &joystick::EXTENDED, &EXTENDED, &Value::Null)
        })
        .args([
            option(&EXTENDED, "grip_x", "Rotation, 100 % being 175 degrees").required(false),
            option(&EXTENDED, "grip_y", "Elevation, 100 % being 90 degrees").required(false),
            option(&EXTENDED, "grip_theta", "The third axis").required(false),
            switches(13, 16),
        ])
        .details("An axis that is not given is sent as not available, and so are all when it stops.")
        .example("--grip-x 50 --grip-y -40 --duration 2s"),
    ];
    let (first, last) = akron::JOYSTICKS.into_inner();
    let place = || {
        let help = "The joystick's address: 0x33 to 0x38; a lower one overrides a higher one";
        [
            or(named(integer(SOURCE, first..=last, "")), format!("{last:#X}")).help(help),
            switch(ALLOW_OTHER_SENDER, "Go ahead even if another node sends from that address"),
        ]
    };
    let joysticks = joysticks.map(|request| {
        request.args(place()).args(repetition(JOYSTICK_PERIOD)).asks("move the monitor, or make it discharge")
    });
    addressed
        .map(|request| request.args(addressing()).details(NAME_FIRST))
        .into_iter()
        .chain(joysticks)
        .collect()
}

fn addressing() -> [Arg; 4] {
    let address = or(node(0..=253, "The unit's address"), format!("{:#X}", akron::FIRST_ADDRESS));
    let help = "Find the unit by its product identification number, such as 1032AE100801035";
    [
        address.default_value_if(UNIT_PIN.name, ArgPredicate::IsPresent, None),
        named(parsed(UNIT_PIN, help, pin)).value_name("PIN").required(false).conflicts_with(NODE.name),
        source(253),
        switch(ALLOW_OTHER_DEVICE, "Go ahead even if the node is another maker's"),
    ]
}

/// As announcements spell it.
fn pin(text: &str) -> Result<String, &'static str> {
    let pin = text.to_uppercase();
    let announced =
        ANNOUNCEMENT.payload().set("pin", &*pin).ok().and_then(|payload| client::pin(payload.bytes()));
    announced.filter(|announced| *announced == pin).ok_or("a PIN has 4 digits, 2 letters and 9 digits")
}

fn unit(given: &Given) -> Result<Unit> {
    Ok(match given.optional(UNIT_PIN)? {
        Some(pin) => Unit::WithPin(pin),
        None => Unit::At(given.get(NODE)?),
    })
}

/// `exchange` is given the unit's address.
fn to_unit(given: &Given, is_poll: bool, exchange: impl Fn(u8) -> Exchange + 'static) -> Result<Plan> {
    let (source, unit) = (given.get(SOURCE)?, unit(given)?);
    let plan = sent_from(source, unit.clone().plan(source, exchange));
    // Only Akron Brass units announce a PIN.
    let Unit::At(address) = unit else { return Ok(plan) };
    let maker = Maker { source, address, is_poll, waiver: Waiver::of(given, ALLOW_OTHER_DEVICE)? };
    Ok(plan.guarded(async move |session| maker.check(session).await))
}

fn permit(given: &Given) -> Result<Plan> {
    let (source, allowed) = (given.get(SOURCE)?, given.flags(&PERMISSIVES, DIRECTIONS)?);
    let rhythm = given.rhythm(PERMISSIVES_PERIOD, Some(LONGEST_PERMISSIVES_PERIOD))?;
    let plan = to_unit(given, false, move |address| {
        let id = akron::id(source, address);
        let periodic = Periodic {
            rest: Some(PERMISSIVES.payload().frame(id)),
            leaves: vec![STAYS_BLOCKED.to_owned()],
            ..Periodic::of(vec![allowed.frame(id)])
        };
        periodic.awaited_as(&PERMISSIVES).exchange(rhythm)
    })?;
    let (unit, waiver) = (unit(given)?, Waiver::of(given, ALLOW_OTHER_SENDER)?);
    Ok(plan.keeping(rhythm).detailing(STAYS_BLOCKED).guarded(async move |session| {
        let address = unit.address(source, session).await?;
        Ok(guards::other_permissives(address, waiver, session).await?.into_iter().collect())
    }))
}

/// A switch of the basic joystick.
fn basic_switch(text: &str) -> Result<u8, &'static str> {
    let name = text.to_lowercase().replace('-', "_");
    let named = SWITCHES.iter().zip(1..).find(|(switch, _)| switch.name == name).map(|(_, number)| number);
    let numbered = || number::integer(text).ok().filter(|number| (1..=12).contains(number));
    named.or_else(numbered).ok_or("it takes 1 to 12, or a switch's name as in --help")
}

fn switches(first: u8, last: u8) -> Arg {
    named(integer(SWITCH, first..=last, "The switches to hold"))
        .value_delimiter(',')
        .action(clap::ArgAction::Append)
        .required(false)
}

/// `idle` is the value of an axis that is left alone.
fn steer(given: &Given, group: &Group, message: &'static Message, idle: &Value) -> Result<Plan> {
    let mut rest = message.payload();
    let axes = || message.fields.iter().filter(|field| matches!(field.kind, Kind::Formatted(_)));
    for axis in axes() {
        rest = rest.set(axis.name, idle.clone())?;
    }
    let mut held = rest;
    for axis in axes() {
        if let Some(text) = given.optional(Argument::of(axis))? {
            held = held.set(axis.name, given::value(axis, &text)?)?;
        }
    }
    for number in given.all(SWITCH)? {
        held = held.set(&format!("switch{number}"), true)?;
    }
    let source = given.get(SOURCE)?;
    let id = group.id(source, GLOBAL);
    let periodic = Periodic {
        rest: Some(rest.frame(id)),
        leaves: left_on(given)?,
        ..Periodic::of(vec![held.frame(id)])
    };
    let longest = message.period.map(|(_, longest)| longest);
    let plan = given.repeated(periodic.awaited_as(message), JOYSTICK_PERIOD, longest)?;
    // Nothing stands in the way of shutting off the water.
    let is_shutting_off = given.all(SWITCH)?.contains(&DISCHARGE_OFF);
    let waiver = Some(Waiver::of(given, ALLOW_OTHER_SENDER)?).filter(|_| !is_shutting_off);
    Ok(plan.guarded(async move |session| guards::other_joysticks(source, waiver, session).await))
}

/// What the switches have started that neutral does not stop.
fn left_on(given: &Given) -> Result<Vec<String>> {
    let interface = given.typed(INTERFACE).map(|name| format!(" -i {name}")).unwrap_or_default();
    let command =
        format!("canscope send akron-joystick{interface} --source {:#X} --switch", given.get(SOURCE)?);
    let pressed = given.all(SWITCH)?;
    let lasting = LASTING.iter().filter(|(switch, ..)| pressed.contains(switch));
    Ok(lasting.map(|(_, effect, remedy)| format!("{effect}: {command} {remedy}")).collect())
}
