//! The commands that give a device its number name no receiver, so every such device on the bus takes them.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use anyhow::Result;

use super::client::sent_by;
use super::{AHRS, COMPASS, Device};
use crate::can::capture::Timestamp;
use crate::exchange::Session;
use crate::exchange::guard::{Concern, Waiver};
use crate::model::Fit;
use crate::model::table::Message;

const LISTENING: Duration = Duration::from_millis(600);
/// Fewer frames say too little about their rate.
const FRAMES_FOR_RATE: usize = 10;

pub fn sensor_at(address: u32) -> &'static Device {
    if address < AHRS.first { &COMPASS } else { &AHRS }
}

pub async fn only_one(
    device: &'static Device,
    waiver: Waiver,
    session: &mut Session,
) -> Result<Vec<Concern>> {
    let mut streams = BTreeMap::<_, (&Message, Vec<Timestamp>)>::new();
    for captured in session.listen(LISTENING, |frame| sent_by(device, frame).is_some()).await? {
        if let Some((node, message)) = sent_by(device, &captured.frame)
            && message.fit(captured.frame.data()) >= Fit::Loose
        {
            streams
                .entry((node, captured.frame.id()))
                .or_insert((message, Vec::new()))
                .1
                .extend(captured.time);
        }
    }
    let nodes: BTreeSet<_> = streams.keys().map(|(node, _)| *node).collect();
    let doubled = streams.iter().find(|(_, (message, times))| is_from_two(message, times));
    let name = device.name;
    let hazard = match doubled {
        _ if nodes.len() > 1 => {
            let all: Vec<_> = nodes.iter().map(|node| format!("{name} {node}")).collect();
            format!("{} are connected, and would get the same number", all.join(" and "))
        }
        Some(((node, _), _)) => {
            format!("{name} {node} sends too often for one device, and two would get the same number")
        }
        None => return Ok(Vec::new()),
    };
    Ok(vec![waiver.hazard(hazard, &format!("connect only the {name} that is to get it"))?])
}

/// New units all have number 1, and show only by sending twice as often as the manual says.
fn is_from_two(message: &Message, times: &[Timestamp]) -> bool {
    let (Some((shortest, _)), [first, .., last]) = (message.period, times) else { return false };
    let expected = Duration::from_millis(shortest.into()) * (times.len() - 1) as u32;
    times.len() >= FRAMES_FOR_RATE && last.since(*first) < expected * 2 / 3
}
