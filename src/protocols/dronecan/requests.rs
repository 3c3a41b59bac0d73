//! The requests that any DroneCAN node answers. Both only read.

use clap::Arg;
use clap::builder::NonEmptyStringValueParser;

use super::client;
use crate::exchange::arguments::{Argument, NODE, integer, named, node, parsed};
use crate::exchange::request::{Family, Request};
use crate::model::Name;
use crate::transport::dronecan::HIGHEST_NODE;

pub const FAMILY: Family = Family {
    heading: "DroneCAN",
    device: "node",
    speaks: Some(Name::of(super::ID)),
    bitrate: Some(1_000_000),
    requests,
};

const SOURCE: Argument<u8> = Argument::new("source");
const NAMES: Argument<String> = Argument::new("names");

const OWN_ID: &str =
    "Without --source it listens for a second, and then uses the highest node id that is free.";

fn source() -> Arg {
    named(integer(SOURCE, 1..=HIGHEST_NODE, "Our own node id")).required(false)
}

fn requests() -> Vec<Request> {
    vec![
        Request::new(
            "dronecan-info",
            "Read the name, versions and unique id of a node, or of all",
            |given| {
                let source = given.optional(SOURCE)?;
                match given.optional(NODE)? {
                    Some(node) => client::info(source, node),
                    None => Ok(client::info_of_all(source)),
                }
            },
        )
        .args([
            node(1..=HIGHEST_NODE, "The node to ask, instead of each that is heard").required(false),
            source(),
        ])
        .reads()
        .details(OWN_ID)
        .example("--node 125"),
        Request::new("dronecan-params", "Read a node's parameters", |given| {
            client::parameters(given.optional(SOURCE)?, given.get(NODE)?, given.all(NAMES)?)
        })
        .args([
            parsed(NAMES, "The parameters to read, instead of all", NonEmptyStringValueParser::new())
                .value_name("NAME")
                .required(false)
                .num_args(1..),
            node(1..=HIGHEST_NODE, "The node to ask"),
            source(),
        ])
        .reads()
        .details(OWN_ID)
        .example("--node 125"),
    ]
}
