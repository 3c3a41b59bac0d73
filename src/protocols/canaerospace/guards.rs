//! Listening before a request, for what else is on the id that it will use.

use std::time::Duration;

use anyhow::Result;

use super::client::CHANNEL_0;
use super::mdiu::{FIRST_OUTPUT, SIGNALS, Unit, Units};
use crate::can::frame::{Frame, Id};
use crate::exchange::Session;
use crate::exchange::guard::{BRIEF_LISTENING, Concern, Waiver};

/// Long enough to hear what is sent every second.
const LISTENING: Duration = Duration::from_millis(1100);
const CHOOSE_ANOTHER: &str = "choose another id; `canscope scan` lists those in use";

/// In hex as canscope has it, and in decimal as the manuals do.
pub fn both_ways(id: u32) -> String {
    format!("0x{id:03X} ({id} in decimal)")
}

/// A SYNC has no data or a counter, and a service request has four bytes at least.
pub async fn sync_on_channel(session: &mut Session) -> Result<Vec<Concern>> {
    let syncs = session.listen(BRIEF_LISTENING, |frame| frame.id() == CHANNEL_0 && frame.len() <= 1).await?;
    let warning =
        "id 080 carries CANopen's SYNC on this bus, so a CANopen node may take this request for one";
    Ok(syncs.first().map(|_| Concern::Warning(warning.to_owned())).into_iter().collect())
}

/// The standard frames of a bus, and the MDIUs that they and the config show.
struct Heard {
    frames: Vec<Frame>,
    units: Units,
}

impl Heard {
    async fn during(time: Duration, configured: &[Unit], session: &mut Session) -> Result<Heard> {
        let captured = session.listen(time, |frame| !frame.id().is_extended()).await?;
        let frames: Vec<_> = captured.iter().map(|captured| captured.frame).collect();
        let mut units = Units::new(configured);
        for frame in &frames {
            units.notice(frame.id().number(), frame.data(), false);
        }
        Ok(Heard { frames, units })
    }

    fn on(&self, id: u32) -> impl Iterator<Item = &Frame> {
        self.frames.iter().filter(move |frame| frame.id() == Id::Standard(id))
    }

    fn has_input(&self, unit: &Unit, input: usize) -> bool {
        self.on(unit.id(input)).any(|frame| is_from(unit.node, frame))
    }

    /// It is not in its place, and the unit sends its type of data on an id that we do not know.
    fn seems_moved(&self, unit: &Unit, input: usize) -> bool {
        let is_unknown =
            |frame: &Frame| (0..SIGNALS.len()).all(|signal| unit.id(signal) != frame.id().number());
        !self.has_input(unit, input)
            && self
                .frames
                .iter()
                .any(|frame| is_from(unit.node, frame) && has_type(input, frame) && is_unknown(frame))
    }

    /// Whether the frames on `id` must be this input's: it is the only one of its type that is not in its place.
    fn has_moved_to(&self, unit: &Unit, input: usize, id: u32) -> bool {
        let mut missing = (0..FIRST_OUTPUT)
            .filter(|&other| SIGNALS[other].keys == SIGNALS[input].keys && !self.has_input(unit, other));
        self.on(id).all(|frame| is_from(unit.node, frame) && has_type(input, frame))
            && (missing.next(), missing.next()) == (Some(input), None)
    }

    fn others(&self, node: u8) -> impl Iterator<Item = &Unit> {
        self.units.known().iter().filter(move |unit| unit.node != node)
    }
}

fn is_from(node: u8, frame: &Frame) -> bool {
    frame.data().first() == Some(&node)
}

fn has_type(signal: usize, frame: &Frame) -> bool {
    frame.len() == 8 && SIGNALS[signal].has_keys(frame.data())
}

/// Before `mdiu-sis`. An output is silent until someone commands it, so only its usual id gives it away.
pub async fn new_signal_id(
    unit: Unit,
    signal: usize,
    id: u32,
    configured: &[Unit],
    waiver: Waiver,
    session: &mut Session,
) -> Result<Vec<Concern>> {
    let heard = Heard::during(LISTENING, configured, session).await?;
    let (name, place, is_output) = (SIGNALS[signal].name, both_ways(id), signal >= FIRST_OUTPUT);
    let mut concerns = Vec::new();
    for owner in std::iter::once(&unit).chain(heard.others(unit.node)) {
        // Units may share an output, as they do from the factory.
        let is_same = |other: usize| other == signal && (owner.node == unit.node || is_output);
        let Some(other) = (0..SIGNALS.len()).find(|&other| owner.id(other) == id && !is_same(other)) else {
            continue;
        };
        let whose = format!("{} of MDIU {}", SIGNALS[other].name, owner.node);
        if other >= FIRST_OUTPUT || !heard.seems_moved(owner, other) {
            let remedy =
                format!("choose another id; if {whose} has been moved, give --config with its `ids`");
            return Ok(vec![waiver.hazard(format!("id {place} is in use by {whose}"), &remedy)?]);
        }
        concerns.push(Concern::Warning(format!(
            "id {place} belongs to {whose}, which seems to have been moved; if it is only off, the two will collide"
        )));
    }
    let is_fitting = |frame: &Frame| match is_output {
        true => has_type(signal, frame) && !is_from(unit.node, frame),
        false => unit.id(signal) == id && is_from(unit.node, frame),
    };
    if let Some(frame) = heard.on(id).find(|frame| !is_fitting(frame)) {
        if is_output || !heard.has_moved_to(&unit, signal, id) {
            concerns.push(waiver.hazard(format!("id {place} is in use: {frame} was heard"), CHOOSE_ANOTHER)?);
        }
    } else if let Some(frame) = heard.on(id).next().filter(|_| is_output && unit.id(signal) != id) {
        concerns
            .push(Concern::Warning(format!("{name} will at once obey what is being sent there: {frame}")));
    }
    Ok(concerns)
}

/// Before `canaerospace-css`. Which of a node's messages is on which id, only its maker knows.
pub async fn new_message_id(
    node: u8,
    id: u32,
    waiver: Waiver,
    session: &mut Session,
) -> Result<Vec<Concern>> {
    let (heard, place) = (Heard::during(LISTENING, &[], session).await?, both_ways(id));
    if let Some(frame) = heard.on(id).find(|frame| !is_from(node, frame)) {
        return Ok(vec![waiver.hazard(format!("id {place} is in use: {frame} was heard"), CHOOSE_ANOTHER)?]);
    }
    let warning =
        format!("node {node} already sends on id {place}; unless that is this message, the two will collide");
    Ok(heard.on(id).next().map(|_| Concern::Warning(warning)).into_iter().collect())
}

/// An output command, which goes by id alone.
#[derive(Clone, Copy)]
pub struct Output {
    pub signal: usize,
    pub id: u32,
    /// The unit that is meant, unless the user gave the id.
    pub node: Option<u8>,
}

impl Output {
    pub async fn check(
        self,
        configured: &[Unit],
        waiver: Waiver,
        session: &mut Session,
    ) -> Result<Vec<Concern>> {
        let heard = Heard::during(BRIEF_LISTENING, configured, session).await?;
        let (name, place, mut concerns) = (SIGNALS[self.signal].name, both_ways(self.id), Vec::new());
        if let Some(frame) = heard.on(self.id).find(|frame| !has_type(self.signal, frame)) {
            let hazard = format!("id {place} carries something other than {name}: {frame} was heard");
            concerns.push(waiver.hazard(hazard, "check --id or --config")?);
        } else if let Some(frame) = heard.on(self.id).next() {
            concerns.push(Concern::Warning(format!(
                "another sender commands {name} too, and the output will follow the two in turn: {frame}"
            )));
        }
        if let Some(node) = self.node
            && let Some(other) = heard.others(node).find(|other| other.id(self.signal) == self.id)
        {
            let hazard = format!("this is for MDIU {node}, but MDIU {} obeys id {place}", other.node);
            concerns.push(waiver.hazard(hazard, &format!("if that is meant, give --id {:03X}", self.id))?);
        }
        Ok(concerns)
    }
}
