//! The requests that any J1939 node answers.

use anyhow::bail;
use clap::Arg;

use super::client::{self, SERVICE_TOOL};
use super::header::{GLOBAL, is_addressed};
use crate::exchange::Plan;
use crate::exchange::arguments::{Argument, NODE, integer, named, node, or};
use crate::exchange::request::{Family, Request};
use crate::model::Name;
use crate::support::failure::Failure;

pub const J1939: Family = Family {
    heading: "J1939",
    device: "node",
    speaks: Some(Name::of(super::ID)),
    bitrate: None,
    requests: standard,
};

pub const SOURCE: Argument<u8> = Argument::new("source");
const PGN: Argument<u32> = Argument::new("pgn");

/// The groups of J1939-73 that are commands: an ECU that is asked for one erases these.
const ERASING: [(u32, &str, &str); 2] =
    [(65228, "DM3", "previously active trouble codes"), (65235, "DM11", "active trouble codes")];

pub fn source(highest: u8) -> Arg {
    or(
        named(integer(SOURCE, 0..=highest, "Our own address, which is not claimed")),
        format!("{SERVICE_TOOL:#X}"),
    )
}

fn standard() -> Vec<Request> {
    vec![
        Request::new("j1939-request", "Ask for a parameter group", |given| {
            let pgn = given.get(PGN)?;
            if is_addressed(pgn) && pgn & 0xFF != 0 {
                bail!(
                    Failure::usage(format!("{pgn} is no PGN: its low byte is a destination"))
                        .hint(format!("did you mean {}?", pgn & !0xFF))
                );
            }
            let (node, source) = (given.get(NODE)?, given.get(SOURCE)?);
            let plan = client::sent_from(source, client::group(pgn, source, node).into());
            let Some((_, name, codes)) = ERASING.iter().find(|(group, ..)| *group == pgn) else {
                return Ok(plan);
            };
            let whom =
                if node == GLOBAL { "every ECU on the bus".to_owned() } else { format!("node {node:#04X}") };
            let plan = Plan { is_change: true, ..plan };
            Ok(plan.warning(format!("asking for {pgn} ({name}) erases the {codes} of {whom}")))
        })
        .args([
            integer(PGN, 0..=0x1_FFFF, "The group's number").value_name("PGN"),
            or(node(0..=255, "The address to ask, 255 being everyone"), GLOBAL),
            source(254),
        ])
        .reads()
        .details("Asking for 65235 (DM11) or 65228 (DM3) erases trouble codes, and it warns of that.")
        .example("65260 --node 0"),
        Request::new("j1939-names", "Find every node's address and NAME", |given| {
            let source = given.get(SOURCE)?;
            Ok(client::sent_from(source, client::names(source).into()))
        })
        .args([source(254)])
        .reads(),
    ]
}
