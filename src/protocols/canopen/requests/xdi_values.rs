//! The requests that feed an XDi with values, over XDi-net or in a plain PDO.

use std::time::Duration;

use anyhow::{Context, Result, bail};
use clap::Arg;

use crate::can::frame::{Frame, Id};
use crate::exchange::arguments::{
    ALLOW_OTHER_DEVICE, Argument, NODE, bare, choice, integer, named, node, of_field, or, parsed, repetition,
    switch,
};
use crate::exchange::given::{self, Given};
use crate::exchange::request::Request;
use crate::exchange::{Exchange, Periodic, Plan};
use crate::model::Value;
use crate::model::table::Field;
use crate::protocols::canopen::Function;
use crate::protocols::canopen::object::{Address, Object};
use crate::protocols::canopen::settings::is_pdo_id;
use crate::protocols::canopen::xdi::client::{Unit, field};
use crate::protocols::canopen::xdi::directory::{
    BANDS, DATA_TYPES, DIMMER_INDEX, DataType, Directory, FLAGS_INDEX, LOCAL_DIMMER, NUMBERS, RESOLUTION,
    SET_POINT, VALUE,
};
use crate::protocols::canopen::xdi::guard::Rpdo;
use crate::protocols::canopen::xdi::pdo::{MAX_WORDS, Word};
use crate::protocols::canopen::xdi::{DAM, DATA_TIMEOUT};
use crate::support::failure::Failure;
use crate::support::{hex, number};

const ALLOW_OTHER_DEPARTMENT: Argument<bool> = Argument::new("allow_other_department");
const SOURCE: Argument<u8> = Argument::new("source");
const RPDO: Argument<u8> = Argument::new("rpdo");
const DATA_TYPE: Argument<String> = Argument::new("data_type");
const INSTANCE: Argument<u8> = Argument::new("instance");
const POWER: Argument<i8> = Argument::new("resolution");
const SHOWN: Argument<String> = Argument::new("value");
const BAND: Argument<u8> = Argument::new("band");
const LOW: Argument<String> = Argument::new("low");
const HIGH: Argument<String> = Argument::new("high");
const CLEAR: Argument<bool> = Argument::new("clear");
const GROUP: Argument<u8> = Argument::new("group");
const FLAGS: Argument<u16> = Argument::new("flags");
const WORDS: Argument<String> = Argument::new("values");
const PDO_ID: Argument<Id> = Argument::new("id");

/// In ms. An indicator reports "data lost" after 3 s.
const PERIOD: u32 = 100;
const LONGEST_PERIOD: u32 = 2500;
const PALETTE: u8 = 0x03;
const READING: &str = "In the data type's unit; or invalid, over_range, under_range";
const SCALES: &str =
    "Where the manual states no resolution, a value is the raw number unless --resolution is given.";

/// A value that the XDi reports as lost if it stops coming.
fn watched(frame: Frame) -> Periodic {
    Periodic { timeout: Some(Duration::from_millis(DATA_TIMEOUT.into())), ..Periodic::of(vec![frame]) }
}

/// A dimmer's level can be sent as its value.
fn with_values() -> impl Iterator<Item = &'static DataType> {
    DATA_TYPES.iter().filter(|data_type| data_type.is_measured() || data_type.index == DIMMER_INDEX)
}

pub fn other_department() -> Arg {
    switch(ALLOW_OTHER_DEPARTMENT, "Accept a DEIF product whose vendor id is not that of an XDi")
}

pub fn unit(given: &Given) -> Result<Unit> {
    Ok(Unit { node: given.get(NODE)?, allows_other_department: given.get(ALLOW_OTHER_DEPARTMENT)? })
}

fn addressing() -> [Arg; 5] {
    [
        or(named(integer(SOURCE, 1..=126, "Our node id, for a broadcast (SAM)")), 1),
        node(1..=127, "Address this XDi (DAM) instead").required(false).conflicts_with(SOURCE.name),
        or(named(integer(RPDO, 1..=4, "The RPDO on which that XDi takes DAM")), 2).requires(NODE.name),
        other_department().requires(NODE.name),
        switch(
            ALLOW_OTHER_DEVICE,
            "Send without first finding out whether a node other than an XDi has this number",
        ),
    ]
}

fn rpdo(given: &Given) -> Result<Rpdo> {
    Ok(match given.optional(NODE)? {
        Some(_) => Rpdo { owner: unit(given)?, slot: 2 * given.get(RPDO)? - 1, is_broadcast: false },
        None => {
            let owner = Unit { node: given.get(SOURCE)?, allows_other_department: false };
            Rpdo { owner, slot: 1, is_broadcast: true }
        }
    })
}

/// It first makes sure that nothing but an XDi would take the frames.
fn guarded(given: &Given, plan: Plan, warnings: Vec<String>) -> Result<Plan> {
    let (plan, rpdo) = (Plan { warnings, ..plan }, rpdo(given)?);
    // A script that sends one value after another cannot wait for the check each time.
    if given.get(ALLOW_OTHER_DEVICE)? {
        return Ok(plan);
    }
    Ok(plan.guarded(async move |session| rpdo.check(session).await.map(|()| Vec::new())))
}

fn quantity() -> [Arg; 3] {
    let power = |text: &str| match number::integer::<i8>(text)? {
        power @ -6..=6 => Ok(power),
        _ => Err("it takes -6 to 6".to_owned()),
    };
    [
        choice(bare(DATA_TYPE, "The data type"), with_values().map(|data_type| data_type.name)),
        or(named(integer(INSTANCE, 1..=15, "Which one of that type")), 1),
        named(parsed(POWER, "The power of ten of one step, as in sub-index 3", power)).required(false),
    ]
}

fn mpdo(given: &Given, address: Address, raw: u64) -> Result<Frame> {
    let Rpdo { owner: Unit { node, .. }, slot, is_broadcast } = rpdo(given)?;
    let (function, first) = (Function::Pdo { node, slot }, if is_broadcast { node } else { DAM | node });
    let (index, value) = (address.index.to_le_bytes(), (raw as u32).to_le_bytes());
    Ok(Frame::classic(function.id(), &[&[first][..], &index, &[address.sub], &value].concat()))
}

/// The raw bits for a reading of the data type `name`. It warns where an indicator will show something else.
fn raw(name: &str, field: &Field, text: &str, warnings: &mut Vec<String>) -> Result<u64, Failure> {
    if text == "invalid" {
        return field.encode(&Value::Null);
    }
    let is_reading = field.bits.span == 2 && field.range.is_some();
    let raw = given::raw(&if is_reading { field.range(NUMBERS.0, NUMBERS.1) } else { *field }, text)?;
    if !field.allows(raw) {
        warnings.push(format!("{name} {text} is beyond 180 deg, so an XDi takes it for out of range"));
    } else if field.name == "level" && raw == 0 {
        warnings
            .push("level 0 turns the backlight to its lowest, where a display may be unreadable".to_owned());
    } else if field.doubt.is_some() && field.value(raw).as_f64().is_some() {
        warnings.push(format!(
            "the manual states no resolution for {name}, so {text} is sent as a raw count; \
             `sdo-read --protocol xdi {name}1_resolution` gives the power of ten of one count"
        ));
    }
    Ok(raw)
}

/// The argument, for a sub-index of the chosen data type.
fn reading(given: &Given, sub: u8, argument: Argument<String>, warnings: &mut Vec<String>) -> Result<Frame> {
    let chosen = given.choice(DATA_TYPE)?;
    let data_type = with_values().find(|data_type| data_type.name == chosen).context("no such data type")?;
    let instance = u16::from(given.get(INSTANCE)?);
    if instance > data_type.instances {
        bail!(Failure::usage(format!("{} has instances 1 to {}", data_type.name, data_type.instances)));
    } else if sub != VALUE && !data_type.is_measured() {
        bail!(
            Failure::usage(format!("a {chosen} has no set point and no bands"))
                .hint("xdi-dimmer sets its level")
        );
    }
    let (address, mut directory) = (Address::new(data_type.index + instance, sub), Directory::default());
    if let Some(power) = given.optional(POWER)? {
        directory.learn(Address::new(address.index, RESOLUTION), &power.to_le_bytes());
    }
    let field = directory.object(address).context("no such object")?.field;
    mpdo(
        given,
        address,
        raw(&chosen, &field, given.optional(argument)?.as_deref().unwrap_or("invalid"), warnings)?,
    )
}

fn pdo_id(text: &str) -> Result<Id, String> {
    let number = hex::parse(text.trim_start_matches("0x").as_bytes()).filter(|&number| is_pdo_id(number));
    number.map(Id::Standard).ok_or_else(|| "it takes the id of a PDO, 181 to 57F in hex".to_owned())
}

fn pdo(given: &Given) -> Result<Plan> {
    let (mut words, mut data, mut warnings) = (Vec::new(), Vec::new(), Vec::new());
    for typed in given.all(WORDS)? {
        let (name, text) = typed.split_once('=').unwrap_or((&typed, ""));
        let word: Word = name.replace('-', "_").parse().map_err(Failure::usage)?;
        let bits = match word.field(&Directory::default()) {
            Some(_) if text.is_empty() => {
                bail!(Failure::usage(format!("{name} has no value")).hint("write it as in propeller_rpm=41"))
            }
            Some(field) => raw(word.name(), &field.named(word.name()), text, &mut warnings)?,
            None => 0,
        };
        words.push(word);
        data.extend((bits as u16).to_le_bytes());
    }
    let is_standard =
        |id: &Id| Word::standard(*id).is_some_and(|standard| standard.name() == words[0].name());
    let standard = (0x181..=0x183).map(Id::Standard).find(is_standard);
    let Some(id) = given.optional(PDO_ID)?.or(standard) else {
        bail!(
            Failure::usage(format!("DEIF's standard libraries have no PDO for {}", words[0].name()))
                .hint("give its id with --id")
        );
    };
    let plan = Plan {
        warnings,
        ..given.repeated(watched(Frame::classic(id, &data)), PERIOD, Some(LONGEST_PERIOD))?
    };
    Ok(match Function::of(id) {
        Some(Function::Pdo { node, slot }) if slot % 2 == 1 => {
            plan.detailing(format!("{id} is the default id of RPDO{} of node {node}", slot / 2 + 1))
        }
        _ => Plan { is_harmless: true, ..plan },
    })
}

/// Whom an XDi-net frame is for.
fn audience(given: &Given) -> Result<String> {
    Ok(given.optional(NODE)?.map_or("every XDi on the bus".to_owned(), |node| format!("XDi {node}")))
}

fn band(given: &Given) -> Result<Plan> {
    let (number, mut warnings) = (given.get(BAND)?, Vec::new());
    let high = BANDS[usize::from(number - 1)];
    let frames =
        vec![reading(given, high + 1, LOW, &mut warnings)?, reading(given, high, HIGH, &mut warnings)?];
    let end = |frame: &Frame| Field::i16_le("", 4).number(frame.data());
    if end(&frames[0]) > end(&frames[1]) {
        bail!(Failure::usage("--low is above --high"));
    }
    let band = format!("critical band {number} of {} {}", given.choice(DATA_TYPE)?, given.get(INSTANCE)?);
    let change = match given.optional(LOW)?.zip(given.optional(HIGH)?) {
        Some((low, high)) => format!("set {band} to {low} to {high}"),
        None => format!("clear {band}"),
    };
    Ok(guarded(given, Exchange::command(frames).into(), warnings)?
        .noting(format!("{} was told to {change}", audience(given)?)))
}

fn dimmer_field(sub: u8) -> Field {
    field(Address::new(DIMMER_INDEX + 1, sub))
}

fn dimmer(given: &Given) -> Result<Plan> {
    let group = given.get(GROUP)?;
    let index = DIMMER_INDEX + if group == 0 { LOCAL_DIMMER } else { group.into() };
    let (mut frames, mut changes, mut warnings) = (Vec::new(), Vec::new(), Vec::new());
    for (sub, field) in [VALUE, PALETTE].map(|sub| (sub, dimmer_field(sub))) {
        if let Some(text) = given.optional(Argument::of(&field))? {
            let raw = raw("dimmer", &field, &text, &mut warnings)?;
            frames.push(mpdo(given, Address::new(index, sub), raw)?);
            changes.push(format!("{} {}", field.name, Object::new(field).spell(&[raw as u8])));
        }
    }
    let note =
        format!("{} was told to set dimmer group {group} to {}", audience(given)?, changes.join(" and "));
    Ok(guarded(given, given.repeated(Periodic::harmless(frames), PERIOD, None)?, warnings)?.noting(note))
}

pub fn requests() -> Vec<Request> {
    let periodic = |name, about, sub| {
        Request::new(name, about, move |given| {
            let mut warnings = Vec::new();
            let periodic = watched(reading(given, sub, SHOWN, &mut warnings)?);
            let plan = guarded(given, given.repeated(periodic, PERIOD, Some(LONGEST_PERIOD))?, warnings)?;
            if given.choice(DATA_TYPE)? != "dimmer" {
                return Ok(plan);
            }
            // Unlike a reading, a dimmer's level stays.
            let (group, level) = (u16::from(given.get(INSTANCE)?) % LOCAL_DIMMER, given.get(SHOWN)?);
            Ok(plan.noting(format!(
                "{} was told to set dimmer group {group} to level {level}",
                audience(given)?
            )))
        })
        .args(quantity())
        .args([bare(SHOWN, READING)])
        .args(addressing())
        .args(repetition(PERIOD))
        .details(SCALES)
    };
    vec![
        periodic("xdi-value", "Send a value to be shown", VALUE)
            .example("propeller_rpm 41 --source 5 --every 100ms"),
        periodic("xdi-set-point", "Send a set point", SET_POINT).example("azimuth_rudder -12.5 --node 6"),
        Request::new("xdi-band", "Set or clear a critical band", band)
        .args(quantity())
        .args([
            or(named(integer(BAND, 1..=4, "The band")), 1),
            named(bare(LOW, "Where it starts, in the data type's unit"))
                .required(false)
                .required_unless_present(CLEAR.name),
            named(bare(HIGH, "Where it ends")).required(false).required_unless_present(CLEAR.name),
            switch(CLEAR, "Take the band away").conflicts_with_all([LOW.name, HIGH.name]),
        ])
        .args(addressing())
        .details(SCALES)
        .example("propeller_rpm --low 25 --high 40"),
        Request::new("xdi-dimmer", "Set the level of a dimmer group", dimmer)
        .args([
            of_field(&dimmer_field(VALUE), "The backlight"),
            or(named(integer(GROUP, 0..=9, "The dimmer group, 0 being the local one")), 1),
            named(of_field(&dimmer_field(PALETTE), "The colours")).required(false),
        ])
        .args(addressing())
        .args(repetition(PERIOD))
        .example("60 --group 2 --palette night"),
        Request::new("xdi-flags", "Send a group of 16 global flags", |given| {
            let address = Address::new(FLAGS_INDEX + u16::from(given.get(INSTANCE)?), VALUE);
            let (flags, audience) = (given.get(FLAGS)?, audience(given)?);
            let periodic = Periodic::harmless(vec![mpdo(given, address, flags.into())?]);
            let plan = guarded(given, given.repeated(periodic, PERIOD, None)?, Vec::new())?;
            Ok(plan.noting(format!("{audience} was told to set all 16 flags of group {} to {flags:#06X}", given.get(INSTANCE)?)))
        })
        .args([
            integer(FLAGS, 0..=u16::MAX, "All 16 bits as one number").value_name("FLAGS"),
            or(named(integer(INSTANCE, 1..=15, "The group")), 1),
        ])
        .args(addressing())
        .args(repetition(PERIOD))
        .details("What the bits mean depends on the indicator's library.")
        .example("0x0005 --instance 2"),
        Request::new("xdi-pdo", "Send values in a plain PDO, as a sensor does", pdo)
            .args([
                bare(WORDS, "Each a data type or relative_angle with its value, or `unused`; two bytes each")
                    .value_name("TYPE=VALUE")
                    .num_args(1..=MAX_WORDS),
                named(parsed(PDO_ID, "The PDO's id in hex, if not that of DEIF's standard libraries", pdo_id)).required(false),
            ])
            .args(repetition(PERIOD))
            .details(
                "The standard libraries take relative_angle on 181, pitch_percent on 182 and propeller_rpm on 183. \
                 It asks only for the id of an RPDO.",
            )
            .asks("send what a drive or an output module would take for a command")
            .example("--id 282 pitch_percent=72 propeller_rpm=118.5 --every 100ms"),
    ]
}
