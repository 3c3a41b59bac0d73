//! The diagnostic requests. All of them only read, and none leaves the ECU's default session.

use anyhow::{Result, bail};
use clap::Arg;

use super::client::Connection;
use super::ids::{self, Usage};
use super::obd2::{self, pids::PIDS};
use super::uds::{self, codes, identifiers};
use crate::can::frame::{Frame, Id, Kind};
use crate::exchange::arguments::{Argument, NODE, bare, integer, named, or, parsed, switch};
use crate::exchange::given::Given;
use crate::exchange::request::{Family, Request};
use crate::exchange::{Exchange, Plan};
use crate::model::Name;
use crate::model::table::Labels;
use crate::support::failure::Failure;
use crate::support::number;
use crate::transport::isotp::Link;

pub const FAMILY: Family = Family {
    heading: "OBD-II and UDS",
    device: "ECU",
    speaks: Some(Name::of(super::ID)),
    bitrate: Some(500_000),
    requests,
};

/// The id on which the ECU replies.
const ECU: Argument<Id> = Argument::new(NODE.name);
const REQUEST_ID: Argument<Id> = Argument::new("request_id");
const REPLY_ID: Argument<Id> = Argument::new("reply_id");
const EXTENDED_IDS: Argument<bool> = Argument::new("extended_ids");
const ADDRESS: Argument<u8> = Argument::new("address");
const PADDING: Argument<Option<u8>> = Argument::new("padding");
const FD: Argument<bool> = Argument::new("fd");
const PARAMETERS: Argument<String> = Argument::new("parameter");
const IDENTIFIERS: Argument<String> = Argument::new("identifier");
const STATUS_MASK: Argument<u8> = Argument::new("status_mask");

/// The engine's, by custom.
const FIRST_ECU: Id = Id::Standard(0x7E8);

fn requests() -> Vec<Request> {
    let extended_ids = || {
        switch(EXTENDED_IDS, "Ask every ECU on 29-bit ids").conflicts_with_all([ECU.name, REQUEST_ID.name])
    };
    let obd = [
        Request::new("obd-read", "Read current data or vehicle information", |given| {
            let connection = connection(given, None)?;
            let requests =
                given.all(PARAMETERS)?.iter().map(|text| parameter(text)).collect::<Result<Vec<_>>>()?;
            let count = requests.len();
            let exchange =
                if count == 0 { connection.read_all_parameters() } else { connection.ask(requests, count) };
            Ok(plan(connection, exchange))
        })
        .args([bare(PARAMETERS, "A field's name, or a PID such as 0x0C [default: all that the vehicle has]")
            .required(false)
            .num_args(1..)])
        .details(format!(
            "`canscope list current_data` shows the names of current data. Vehicle information is {}.",
            names(obd2::INFORMATION).collect::<Vec<_>>().join(", ")
        ))
        .example("engine_speed coolant_temperature vin"),
        Request::new("obd-faults", "Read the stored, pending and permanent trouble codes", |given| {
            let connection = connection(given, None)?;
            let services = [obd2::STORED_CODES, obd2::PENDING_CODES, obd2::PERMANENT_CODES];
            Ok(plan(connection, connection.ask(services.map(|code| vec![code]).into(), 1)))
        }),
    ];
    let uds = [
        Request::new("uds-read", "Read data identifiers", |given| {
            let connection = connection(given, Some(FIRST_ECU))?;
            let requests =
                given.all(IDENTIFIERS)?.iter().map(|text| identifier(text)).collect::<Result<Vec<_>>>()?;
            let count = requests.len();
            Ok(plan(connection, connection.ask(requests, count)))
        })
        .args([bare(IDENTIFIERS, "A standard identifier's name, or a number such as 0xF190").num_args(1..)])
        .details(format!("Names: {}.", names(identifiers::NAMES).collect::<Vec<_>>().join(", ")))
        .example("--node 0x7E8 vin 0xF18C"),
        Request::new("uds-faults", "Read the trouble codes with their status", |given| {
            let connection = connection(given, Some(FIRST_ECU))?;
            let request = vec![uds::READ_CODES, codes::BY_STATUS, given.get(STATUS_MASK)?];
            Ok(plan(connection, connection.ask(vec![request], 1)))
        })
        .args([or(
            named(integer(STATUS_MASK, 1..=0xFF, "Codes with any of these status bits")),
            format!("{:#04X}", codes::FAULTY),
        )])
        .details(
            "The default mask asks for the codes that failed their last test, are pending or are confirmed.",
        )
        .example("--node 0x7E8"),
    ];
    let obd = obd.map(|request| request.args(connection_args("every ECU")).args([extended_ids()]));
    let uds = uds.map(|request| request.args(connection_args("0x7E8")));
    obd.into_iter().chain(uds).map(Request::reads).collect()
}

fn connection_args(default: &str) -> [Arg; 6] {
    let id = |argument, help: &str, other: Argument<Id>| {
        named(parsed(argument, help, can_id)).value_name("ID").requires(other.name).conflicts_with(ECU.name)
    };
    let ecu =
        format!("The ECU: its reply id, 0x7E8 to 0x7EF, or its address on 29-bit ids [default: {default}]");
    [
        named(parsed(ECU, ecu, reply_id)).value_name("N").required(false),
        id(REQUEST_ID, "For an ECU on other ids: the hex id that it listens to", REPLY_ID).required(false),
        id(REPLY_ID, "The hex id that it replies on", REQUEST_ID).required(false),
        named(integer(ADDRESS, 0..=0xFF, "With extended addressing, the first byte of our frames"))
            .required(false),
        or(
            named(parsed(PADDING, "The byte that fills our frames, or `none`", padding)).value_name("BYTE"),
            "0xCC",
        ),
        switch(FD, "Send CAN FD frames"),
    ]
}

fn reply_id(text: &str) -> Result<Id, String> {
    match number::integer::<u32>(text)? {
        address @ 0..=0xFF => Ok(ids::reply_id_of(address as u8)),
        // A request id can only mean the ECU that listens to it.
        id @ 0x7E0..=0x7EF => Ok(Id::Standard(id | 8)),
        _ => Err(
            "it takes 0x7E8 to 0x7EF, or an address up to 0xFF; other ids need --request-id and --reply-id"
                .into(),
        ),
    }
}

/// As in `cansend`, an id of eight digits has 29 bits.
fn can_id(text: &str) -> Result<Id, String> {
    let digits = text.trim_start_matches("0x");
    let width = if digits.len() > 3 { 8 } else { 3 };
    let frame = format!("{digits:0>width$}#").parse::<Frame>().ok();
    let frame = frame.filter(|frame| frame.kind() == Kind::Data && !digits.is_empty());
    frame
        .map(|frame| frame.id())
        .ok_or_else(|| "it takes a hex id: up to 7FF, or 8 digits for 29 bits".into())
}

fn padding(text: &str) -> Result<Option<u8>, String> {
    if text == "none" { Ok(None) } else { number::integer(text).map(Some) }
}

/// `default`: the ECU that is asked if none is named; `None` for all of them.
fn connection(given: &Given, default: Option<Id>) -> Result<Connection> {
    let reply_id = given.optional(REPLY_ID)?.or(given.optional(ECU)?).or(default);
    let id = match given.optional(REQUEST_ID)?.or(reply_id.and_then(ids::partner)) {
        Some(id) => id,
        None if given.get(EXTENDED_IDS)? => ids::TO_ALL_EXTENDED,
        None => ids::TO_ALL,
    };
    if Some(id) == reply_id {
        bail!(Failure::usage(format!("the request and the reply cannot both be on {id}")));
    }
    let kind = if given.get(FD)? { Kind::Fd { flags: 0 } } else { Kind::Data };
    Ok(Connection {
        link: Link { id, address: given.optional(ADDRESS)?, kind, padding: given.get(PADDING)? },
        reply_id,
    })
}

fn plan(connection: Connection, exchange: Exchange) -> Plan {
    let (id, plan) = (connection.link.id, Plan::from(exchange));
    if ids::usage(id) > Usage::Other {
        return plan;
    }
    plan.warning(format!(
        "{id} is no usual id for diagnostics, and another device may take these frames for its own"
    ))
}

fn names(labels: Labels) -> impl Iterator<Item = &'static str> {
    labels.iter().map(|(_, name)| *name)
}

/// The number for a name, or the number as it was typed. Standards write these numbers in hex without `0x`, so
/// one that would read differently in decimal is refused.
fn look_up<T: TryFrom<i128>>(text: &str, known: &[(i64, &'static str)]) -> Result<T, Failure> {
    let name = text.to_lowercase().replace('-', "_");
    let named = known.iter().find(|(_, known)| *known == name).map(|(number, _)| format!("{number:#X}"));
    let is_bare_number = text.chars().all(|digit| digit.is_ascii_hexdigit()) && !text.is_empty();
    match named {
        Some(number) => number::integer(&number).map_err(Failure::usage),
        None if name.starts_with("0x") || matches!(text.as_bytes(), [b'0'..=b'9']) => {
            number::integer(text).map_err(Failure::usage)
        }
        None if is_bare_number => {
            Err(Failure::usage(format!("{text} needs 0x")).hint(format!("for hex write 0x{text}")))
        }
        None => Err(Failure::usage(format!("no parameter is called {text}"))
            .suggest(text, known.iter().map(|(_, name)| *name))),
    }
}

fn parameter(text: &str) -> Result<Vec<u8>> {
    let current = PIDS.iter().flat_map(|pid| pid.fields.iter().map(|field| (pid.number.into(), field.name)));
    let known: Vec<_> =
        obd2::INFORMATION.iter().copied().chain([(0, obd2::SUPPORTED.name)]).chain(current).collect();
    let is_information = names(obd2::INFORMATION).any(|name| name == text.to_lowercase().replace('-', "_"));
    Ok(vec![
        if is_information { obd2::VEHICLE_INFORMATION } else { obd2::CURRENT_DATA },
        look_up(text, &known)?,
    ])
}

fn identifier(text: &str) -> Result<Vec<u8>> {
    let [high, low] = look_up::<u16>(text, identifiers::NAMES)?.to_be_bytes();
    Ok(vec![uds::READ_DATA, high, low])
}
