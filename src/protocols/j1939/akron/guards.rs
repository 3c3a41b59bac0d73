//! Making sure of who gets a request, and of who else is giving that unit orders.

use std::collections::BTreeSet;
use std::time::Duration;

use anyhow::Result;

use super::JOYSTICKS;
use super::messages::PERMISSIVES;
use crate::can::frame::Frame;
use crate::exchange::Session;
use crate::exchange::guard::{BRIEF_LISTENING, Concern, Waiver};
use crate::protocols::j1939::client::request;
use crate::protocols::j1939::network::{ADDRESS_CLAIM, AKRON_BRASS, MANUFACTURER};
use crate::protocols::j1939::{Header, joystick, name};

/// J1939-21 gives a node this long to answer.
const RESPONSE_TIME: Duration = Duration::from_millis(200);

/// Other makers' nodes may take Akron Brass's frames, polls too, for commands of their own.
#[derive(Clone, Copy)]
pub struct Maker {
    pub source: u8,
    pub address: u8,
    /// A poll waits only briefly for the NAME, and does not mind if none comes.
    pub is_poll: bool,
    pub waiver: Waiver,
}

impl Maker {
    pub async fn check(self, session: &mut Session) -> Result<Vec<Concern>> {
        let Maker { source, address, is_poll, waiver } = self;
        session.request(&request(ADDRESS_CLAIM.pgn, source, address)).await?;
        let is_claim = |frame: &Frame| {
            Header::of(frame.id())
                .is_some_and(|header| (header.pgn, header.source) == (ADDRESS_CLAIM.pgn, address))
                && frame.len() == 8
        };
        let deadline = if is_poll { session.deadline_within(RESPONSE_TIME) } else { session.deadline() };
        let Some(claim) = session.wait(deadline, is_claim).await? else {
            let doubt = format!(
                "no NAME came from {address:#04X}, so it is not certain that an Akron Brass unit is there"
            );
            return Ok(vec![if is_poll { Concern::Detail(doubt) } else { Concern::Warning(doubt) }]);
        };
        let Some(code) = MANUFACTURER.number(claim.data()).filter(|&code| code != AKRON_BRASS) else {
            return Ok(vec![Concern::Detail("its NAME says that it is made by Akron Brass".to_owned())]);
        };
        let maker = name::manufacturer(claim.data()).map(|maker| format!(" ({maker})")).unwrap_or_default();
        Ok(vec![waiver.hazard(
            format!("the node at {address:#04X} is of manufacturer {code}{maker}, not Akron Brass"),
            "`canscope send j1939-names` lists the nodes; choose one with --node or --unit-pin",
        )?])
    }
}

/// Ours would lift the limits that the vehicle's own controller sets.
pub async fn other_permissives(
    address: u8,
    waiver: Waiver,
    session: &mut Session,
) -> Result<Option<Concern>> {
    let sender = |frame: &Frame| {
        let header = Header::of(frame.id()).filter(|_| PERMISSIVES.has_keys(frame.data()))?;
        ((header.pgn, header.destination) == (super::PGN, address)).then_some(header.source)
    };
    let timeout = PERMISSIVES.timeout.map_or(BRIEF_LISTENING, |ms| Duration::from_millis(ms.into()));
    let heard = session.listen(timeout, |frame| sender(frame).is_some()).await?;
    let Some(other) = heard.first().and_then(|captured| sender(&captured.frame)) else { return Ok(None) };
    let hazard = format!("the controller at {other:#04X} is sending this monitor permissives of its own");
    waiver.hazard(hazard, "stop that controller first").map(Some)
}

/// Two joysticks at one address take turns, so the monitor would jerk between them. Without a `waiver` that
/// is only a warning.
pub async fn other_joysticks(
    source: u8,
    waiver: Option<Waiver>,
    session: &mut Session,
) -> Result<Vec<Concern>> {
    let header = |frame: &Frame| Header::of(frame.id()).filter(|header| JOYSTICKS.contains(&header.source));
    let heard = session.listen(BRIEF_LISTENING, |frame| header(frame).is_some()).await?;
    let headers = || heard.iter().filter_map(|captured| header(&captured.frame));
    let is_joystick = |header: &Header| [joystick::BASIC.pgn, joystick::EXTENDED.pgn].contains(&header.pgn);
    let joysticks: BTreeSet<_> = headers().filter(is_joystick).map(|header| header.source).collect();
    let overrides =
        |other| Concern::Note(format!("the joystick at {other:#04X} overrides this one while it is moved"));
    let mut concerns: Vec<_> = joysticks.range(..source).map(overrides).collect();
    if headers().any(|header| header.source == source) {
        let hazard = format!("another node sends from address {source:#04X}");
        let remedy = match JOYSTICKS.rev().find(|&address| headers().all(|header| header.source != address)) {
            Some(free) => format!("--source {free:#04X} is free"),
            None => "every joystick address is in use".to_owned(),
        };
        concerns.push(match waiver {
            Some(waiver) => waiver.hazard(hazard, &remedy)?,
            None => Concern::Warning(hazard),
        });
    }
    Ok(concerns)
}
