//! `message`: any message of the user's DBC files.

use anyhow::{Result, bail};
use clap::ArgAction;

use super::client::Transfer;
use super::fast_packets::Framing;
use super::raw::Ranges;
use super::{Database, Definition};
use crate::can::frame::{Frame, MAX_CLASSIC_LEN};
use crate::exchange::arguments::{
    Argument, DURATION, EVERY, NODE, bare, duration, integer, named, node, parsed, switch,
};
use crate::exchange::given::Given;
use crate::exchange::request::{Family, Request};
use crate::exchange::{Periodic, Plan, summary};
use crate::model::Decoded;
use crate::support::failure::Failure;
use crate::support::hex;
use crate::transport::fast_packet;
use crate::transport::j1939::Header;
use crate::transport::j1939::header::{GLOBAL, NULL, is_addressed};

pub const FAMILY: Family =
    Family { heading: "DBC files", device: "node", speaks: None, bitrate: None, requests };

const NAME: Argument<String> = Argument::new("name");
const VALUES: Argument<(String, String)> = Argument::new("values");
const SOURCE: Argument<u8> = Argument::new("source");
const PRIORITY: Argument<u8> = Argument::new("priority");
const IGNORE_RANGES: Argument<bool> = Argument::new("ignore_ranges");

/// In ms, for a message without a cycle time.
const PERIOD: u32 = 100;
/// The address that J1939 sets aside for a service tool.
const SERVICE_TOOL: u8 = 0xF9;

const DETAILS: &str = "\
A value is a number in the signal's unit, which is rounded to its step, or one of its labels.
A signal that is not given takes the file's start value (GenSigStartValue), and is required if there is none.";

fn requests() -> Vec<Request> {
    let assignment = |text: &str| {
        let (name, value) = text.split_once('=').ok_or("write SIGNAL=VALUE, as in Speed=2000")?;
        Ok::<_, &str>((name.to_owned(), value.to_owned()))
    };
    let message = Request::new("message", "Send a message of a DBC file, from its signals' values", plan)
        .args([
            bare(NAME, "The message's name, or its id in hex"),
            parsed(VALUES, "A signal and its value", assignment)
                .value_name("SIGNAL=VALUE")
                .action(ArgAction::Append)
                .required(false),
            named(integer(SOURCE, 0..=NULL, "J1939: our address, if not the file's")).required(false),
            node(0..=GLOBAL, "J1939: the destination, if not the file's, 255 being everyone").required(false),
            named(integer(PRIORITY, 0..=7, "J1939: the priority, if not the file's")).required(false),
            switch(IGNORE_RANGES, "Take values outside the file's minimum and maximum, if they fit the bits"),
            duration(EVERY, "Repeat at this interval, until Ctrl-C or --duration"),
            duration(
                DURATION,
                format!(
                    "Repeat for this long: at --every, else at the file's cycle time, else every {PERIOD}ms"
                ),
            ),
        ])
        .details(DETAILS)
        .asks_on_real_bus("send a message that equipment may act on")
        .example("Engine Speed=2000 Gear=drive --dbc engine.dbc");
    vec![message]
}

fn plan(given: &Given) -> Result<Plan> {
    let database: Database = given.setup.get();
    let definition = database.named(&given.get(NAME)?)?;
    let ranges = if given.get(IGNORE_RANGES)? { Ranges::Ignored } else { Ranges::Obeyed };
    let encoded = definition.encode(&given.all(VALUES)?, ranges)?;
    let header = header(given, definition)?;
    definition.check_length()?;
    let id = header.map_or(definition.id, Header::id);

    let mut decoded = Decoded::default();
    definition.name(id.number(), &mut decoded);
    definition.read(&encoded.payload, &mut decoded);
    let rhythm = given.rhythm(definition.message.period.map_or(PERIOD, |(_, period)| period), None)?;
    let exchange = match header {
        _ if definition.framing == Framing::FastPacket => {
            let frames = fast_packet::split(&encoded.payload, 0).into_iter().flatten();
            Periodic::of(frames.map(|data| Frame::classic(id, &data)).collect()).exchange(rhythm)
        }
        Some(header) if encoded.payload.len() > MAX_CLASSIC_LEN => {
            Transfer { header, payload: encoded.payload }.exchange(rhythm)
        }
        _ => Periodic::of(vec![definition.frame(id, encoded.payload)?]).exchange(rhythm),
    };
    let mut plan = Plan::repeating(exchange, rhythm).showing(Vec::new());
    plan.details.insert(0, format!("{}, on id {id}", summary(&decoded).unwrap_or_default()));
    if encoded.started.is_empty() {
        return Ok(plan);
    }
    let started = format!("the file's start value stands for {}", encoded.started.join(", "));
    Ok(plan.detailing(&started).noting(started))
}

/// The addresses of a J1939 message.
fn header(given: &Given, definition: &Definition) -> Result<Option<Header>> {
    let name = definition.message.name;
    let (source, node, priority) =
        (given.optional(SOURCE)?, given.optional(NODE)?, given.optional(PRIORITY)?);
    let Some(written) = Header::of(definition.id).filter(|_| definition.is_j1939) else {
        if source.or(node).or(priority).is_some() {
            bail!(
                Failure::usage(format!("the file does not mark {name} as J1939, so its id is fixed"))
                    .hint("leave out --source, --node and --priority")
            );
        }
        return Ok(None);
    };
    // A transfer has a destination even if its group has none.
    if node.is_some_and(|node| node != GLOBAL)
        && !is_addressed(written.pgn)
        && definition.len <= MAX_CLASSIC_LEN
    {
        bail!(Failure::usage(format!("{name} always goes to everyone")).hint("leave out --node"));
    }
    // Files write FE for "any address".
    if node.is_none() && written.destination == NULL {
        bail!(
            Failure::usage(format!("the file names no destination for {name}"))
                .hint("give --node, 255 being everyone")
        );
    }
    Ok(Some(Header {
        priority: priority.unwrap_or(written.priority),
        source: source.unwrap_or(if written.source >= NULL { SERVICE_TOOL } else { written.source }),
        destination: node.unwrap_or(written.destination),
        ..written
    }))
}

impl Database {
    /// By its name, or else by that name in another case, or else by its id.
    fn named(&self, typed: &str) -> Result<&Definition, Failure> {
        if self.by_id.is_empty() {
            return Err(
                Failure::usage("no DBC file was given").hint("add --dbc FILE, or a --config that names one")
            );
        }
        let mut all: Vec<&Definition> = self.by_id.values().map(AsRef::as_ref).collect();
        all.sort_by_key(|definition| definition.id);
        let number = hex::parse(typed.trim_start_matches("0x").as_bytes());
        let tests: [&dyn Fn(&Definition) -> bool; 4] = [
            &|definition| definition.message.name == typed,
            &|definition| definition.message.name.eq_ignore_ascii_case(typed),
            &|definition| definition.id.to_string().eq_ignore_ascii_case(typed),
            &|definition| Some(definition.id.number()) == number,
        ];
        for is_it in tests {
            match all.iter().copied().filter(|definition| is_it(definition)).collect::<Vec<_>>()[..] {
                [] => {}
                [only] => return Ok(only),
                [first, second, ..] => {
                    return Err(Failure::usage(format!("{typed} stands for several messages"))
                        .hint(format!("give the id instead, such as {} or {}", first.id, second.id)));
                }
            }
        }
        Err(Failure::usage(format!("the DBC files have no message {typed}"))
            .suggest(typed, all.iter().map(|definition| definition.message.name)))
    }
}
