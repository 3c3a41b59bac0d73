//! The requests of `send`. Network management, SYNC and the layer setting services are in this file.

mod sdo;
mod xdi;
mod xdi_values;

use anyhow::Result;
use clap::Arg;

use super::lss::client as lss;
use super::lss::client::{Procedure, Target};
use super::lss::{ACTIVATE_BITRATE, BITRATE_REQUEST, NODE_REQUEST, SWITCH_GLOBAL};
use super::network::{NMT, SYNC};
use super::{Function, backup};
use crate::can::frame::Frame;
use crate::exchange::arguments::{
    ALLOW_USED_ID, Argument, DURATION, EVERY, NODE, named, node, option, parsed, positional, repetition,
    switch,
};
use crate::exchange::given::Given;
use crate::exchange::request::{Family, Request};
use crate::exchange::{Exchange, Periodic, Plan};
use crate::model::Name;
use crate::support::number;
pub use xdi::FAMILY as XDI;

pub const CANOPEN: Family = Family {
    heading: "CANopen",
    device: "node",
    speaks: Some(Name::of(super::ID)),
    bitrate: None,
    requests: canopen,
};
pub const LSS: Family =
    Family { heading: "CANopen layer setting services", requests: layer_settings, ..CANOPEN };

const COMMAND: Argument<String> = Argument::new("command");
const COUNTER: Argument<String> = Argument::new("counter");
const IDENTITY: Argument<[u32; 4]> = Argument::new("identity");
const NO_SAVE: Argument<bool> = Argument::new("no_save");
const DELAY: Argument<String> = Argument::new("delay");

/// In ms. The standard has no usual period.
const SYNC_PERIOD: u32 = 100;

fn canopen() -> Vec<Request> {
    let mut requests = vec![sdo::read(), sdo::write()];
    requests.extend(backup::requests::requests());
    requests.extend([
        Request::new("nmt", "Start, stop or reset a node", |given| {
            let frame = given.fill(&NMT)?.set("target", given.get(NODE)?)?.frame(Function::Nmt.id());
            Ok(Plan {
                details: Vec::from_iter(
                    (given.get(NODE)? == 0).then(|| "node 0 means every node on the bus".to_owned()),
                ),
                is_harmless: given.choice(COMMAND)? == "start",
                ..Exchange::command(vec![frame]).into()
            })
        })
        .args([
            positional(&NMT, COMMAND.name, "What to do"),
            node(0..=127, "The node id, 0 being every node"),
        ])
        .details("`start` does not ask.")
        .asks("stop or reset the node, and with it whatever it controls")
        .example("--node 6 start"),
        Request::new("sync", "Send SYNC", |given| {
            let counter = given
                .optional(COUNTER)?
                .map(|text| crate::exchange::given::raw(&SYNC.fields[0], &text))
                .transpose()?;
            let frame = Frame::classic(Function::Sync.id(), counter.map(|counter| counter as u8).as_slice());
            given.repeated(Periodic::of(vec![frame]), SYNC_PERIOD, None)
        })
        .args([option(&SYNC, COUNTER.name, "The counter of a single frame")
            .required(false)
            .conflicts_with_all([EVERY.name, DURATION.name])])
        .args(repetition(SYNC_PERIOD))
        .example("--every 100ms"),
    ]);
    requests
}

fn identity(text: &str) -> Result<[u32; 4], String> {
    let parts = text.split(':').map(number::integer).collect::<Result<Vec<_>, _>>()?;
    parts
        .try_into()
        .map_err(|_| "write the four numbers of object 0x1018, with colons between them".to_owned())
}

fn targets() -> [Arg; 2] {
    [
        node(1..=127, "Only the node that has this id now, rather than every node").required(false),
        named(parsed(IDENTITY, "Only the node with this identity", identity))
            .value_name("VENDOR:PRODUCT:REVISION:SERIAL")
            .required(false)
            .conflicts_with(NODE.name),
    ]
}

fn target(given: &Given) -> Result<Target> {
    let by_node = given.optional(NODE)?.map(Target::Node);
    Ok(by_node.or(given.optional(IDENTITY)?.map(Target::Identity)).unwrap_or(Target::Everyone))
}

fn layer_settings() -> Vec<Request> {
    let no_save = || switch(NO_SAVE, "Do not save the setting in the node");
    vec![
        Request::new("lss-inquire", "Read the node id and the identity", |given| Procedure::inquiry()?.exchange(target(given)?))
            .args(targets())
            .reads(),
        Request::new("lss-node-id", "Set a node's id", |given| {
            let procedure = Procedure::node_id(given.fill(&NODE_REQUEST)?, !given.get(NO_SAVE)?, given.get(ALLOW_USED_ID)?);
            Ok(procedure.plan(target(given)?)?.noting("a node that has an id changes it at `nmt reset_communication`"))
        })
        .args([option(&NODE_REQUEST, "new_node", "The new node id"), no_save()])
        .args([switch(ALLOW_USED_ID, "Go ahead even if another node has that id")])
        .args(targets())
        .details("Without --node or --identity it goes ahead only if exactly one node answers.\n\
            It first listens for a node that has the new id.")
        .asks("change the node's id")
        .example("--node 6 --new-node 7"),
        Request::new("lss-bitrate", "Set the bit rate of one node, or all", |given| {
            let activation = given.optional(DELAY)?.map(|_| given.fill(&ACTIVATE_BITRATE)).transpose()?;
            let note = match activation {
                Some(_) => "the switch is not acknowledged: set the interface to match, then send `lss-switch waiting`",
                None => "the new bit rate applies once the node has restarted",
            };
            let procedure = Procedure::bitrate(given.fill(&BITRATE_REQUEST)?, !given.get(NO_SAVE)?, activation);
            Ok(procedure.plan(target(given)?)?.noting(note))
        })
        .args([
            option(&BITRATE_REQUEST, "bitrate", "The new bit rate"),
            option(&ACTIVATE_BITRATE, DELAY.name, "Switch now, with this much silence before and after")
                .long("activate")
                .required(false),
            no_save().requires(DELAY.name),
        ])
        .args(targets())
        .asks("change the bit rate of the nodes")
        .example("--bitrate 250k"),
        Request::new("lss-switch", "Put every node in the waiting or the configuration state", |given| {
            Ok(Exchange::command(vec![lss::frame(given.fill(&SWITCH_GLOBAL)?)]))
        })
        .args([positional(&SWITCH_GLOBAL, "state", "The state")])
        .example("waiting"),
    ]
}
