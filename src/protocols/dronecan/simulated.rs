//! A quadcopter: an autopilot, four motor controllers, a GNSS receiver and a battery.

use std::time::Duration;

use super::layout::DataType;
use super::types::actuators::{ARMING_STATUS, ESC_COMMAND, ESC_STATUS};
use super::types::navigation::GNSS_FIX2;
use super::types::node::{NODE_INFO, NODE_STATUS, PARAMETER, PARAMETER_REQUEST};
use super::types::power::BATTERY_INFO;
use crate::can::frame::Frame;
use crate::model::{Decoded, Value};
use crate::simulator::device::{Device, Timer, Turn, ms};
use crate::simulator::{Family, Fault, Result};
use crate::transport::dronecan::{Header, Reassembler, Route, Tail, next_transfer_id};

pub const AIRCRAFT: Family = Family {
    name: "drone",
    about: "A quadcopter's DroneCAN autopilot 10, motor controllers 21 to 24, battery 40 and GNSS 125",
    is_default: false,
    faults: &[HOT_MOTOR],
    devices,
};

const HOT_MOTOR: Fault =
    Fault { name: "hot-motor", about: "The drone's motor controller 23 overheats and reports an error" };

const PRIORITY: u8 = 20;
const ZERO_CELSIUS: f64 = 273.15;
const FIRST_MOTOR: u8 = 21;

type Values = Vec<(&'static str, Value)>;

struct Node {
    id: u8,
    name: &'static str,
    is_hot: bool,
    broadcasts: Vec<Broadcast>,
    requests: Reassembler,
}

struct Broadcast {
    data_type: &'static DataType,
    period: Duration,
    values: fn(&Node, &Turn) -> Values,
    timer: Timer,
    transfer_id: u8,
}

fn every(period_ms: u64, data_type: &'static DataType, values: fn(&Node, &Turn) -> Values) -> Broadcast {
    Broadcast { data_type, period: ms(period_ms), values, timer: Timer(Duration::ZERO), transfer_id: 0 }
}

fn devices(faults: &[Fault]) -> Vec<Box<dyn Device>> {
    let node = |id: u8, name, mut broadcasts: Vec<Broadcast>| {
        broadcasts.insert(0, every(500, &NODE_STATUS, status));
        broadcasts.iter_mut().for_each(|broadcast| broadcast.timer = Timer(ms(u64::from(id % 16))));
        let is_hot = id == FIRST_MOTOR + 2 && faults.contains(&HOT_MOTOR);
        Box::new(Node { id, name, is_hot, broadcasts, requests: Reassembler::default() }) as Box<dyn Device>
    };
    let armed = |_: &Node, _: &Turn| vec![("status", "fully_armed".into())];
    let mut nodes = vec![
        node(
            10,
            "org.example.autopilot",
            vec![every(50, &ESC_COMMAND, throttles), every(500, &ARMING_STATUS, armed)],
        ),
        node(40, "org.example.battery", vec![every(1000, &BATTERY_INFO, battery)]),
        node(125, "org.example.gnss", vec![every(200, &GNSS_FIX2, fix)]),
    ];
    nodes.extend(
        (0..4)
            .map(|index| node(FIRST_MOTOR + index, "org.example.esc", vec![every(200, &ESC_STATUS, motor)])),
    );
    nodes
}

fn status(node: &Node, turn: &Turn) -> Values {
    let health = if node.is_hot { "error" } else { "ok" };
    vec![("uptime", (300 + turn.now.as_secs() as u32).into()), ("health", health.into())]
}

/// From 0 to 1.
fn throttle(index: u8, turn: &Turn) -> f64 {
    turn.wave(0.45, 0.04, 5.0 + f64::from(index))
}

fn throttles(_: &Node, turn: &Turn) -> Values {
    vec![(
        "throttles",
        Value::List((0..4).map(|index| (8191.0 * throttle(index, turn)).round().into()).collect()),
    )]
}

fn motor(node: &Node, turn: &Turn) -> Values {
    let index = node.id - FIRST_MOTOR;
    let (throttle, celsius) = (throttle(index, turn), if node.is_hot { 112.0 } else { 41.0 });
    vec![
        ("voltage", turn.wave(15.6, 0.1, 11.0).into()),
        ("current", (24.0 * throttle * throttle).into()),
        ("temperature", turn.wave(ZERO_CELSIUS + celsius, 1.0, 40.0).into()),
        ("speed", (12_000.0 * throttle).round().into()),
        ("power_rating", (100.0 * throttle).round().into()),
        ("esc_index", index.into()),
    ]
}

fn battery(_: &Node, turn: &Turn) -> Values {
    vec![
        ("temperature", (ZERO_CELSIUS + 31.0).into()),
        ("voltage", turn.wave(15.7, 0.1, 11.0).into()),
        ("current", turn.wave(20.0, 2.0, 6.0).into()),
        ("average_power", 314.0.into()),
        ("remaining_capacity", 59.0.into()),
        ("full_capacity", 77.0.into()),
        ("in_use", true.into()),
        ("state_of_health", 96.into()),
        ("state_of_charge", 77.into()),
        ("model", "Demo 4S".into()),
    ]
}

fn fix(_: &Node, turn: &Turn) -> Values {
    vec![
        ("longitude", turn.wave(149.165, 0.0002, 90.0).into()),
        ("latitude", turn.wave(-35.363, 0.0002, 70.0).into()),
        ("ellipsoid_height", turn.wave(634.0, 1.0, 20.0).into()),
        ("altitude", turn.wave(614.0, 1.0, 20.0).into()),
        ("velocity_north", turn.wave(0.0, 2.0, 70.0).into()),
        ("velocity_east", turn.wave(0.0, 1.3, 90.0).into()),
        ("velocity_down", turn.wave(0.0, 0.3, 20.0).into()),
        ("satellites_used", 17.into()),
        ("fix", "3d".into()),
        ("pdop", 1.25.into()),
    ]
}

impl Node {
    fn info(&self, turn: &Turn) -> Values {
        let identity = [
            ("software_version", "1.4".into()),
            ("hardware_version", "2.0".into()),
            ("unique_id", Value::word(format_args!("demo node {:06}", self.id))),
            ("name", self.name.into()),
        ];
        status(self, turn).into_iter().chain(identity).collect()
    }

    /// They are read-only: a request to set one is answered with the value that it keeps.
    fn parameter(&self, request: &Decoded) -> Values {
        let number = |name: &str, value: i64, default: i64, maximum: i64| {
            let limits = [("minimum", 0.into()), ("maximum", maximum.into())];
            [vec![("name", name.into()), ("value", value.into()), ("default", default.into())], limits.into()]
                .concat()
        };
        let mut all = vec![number("CAN_NODE", self.id.into(), 0, 127)];
        if (FIRST_MOTOR..FIRST_MOTOR + 4).contains(&self.id) {
            all.push(number("ESC_INDEX", (self.id - FIRST_MOTOR).into(), 0, 19));
            all.push(vec![("name", "TEMP_LIMIT".into()), ("value", 105.0.into()), ("default", 100.0.into())]);
        }
        let found = match request.value("name").filter(|name| name.as_str() != Some("")) {
            Some(name) => all.into_iter().find(|values| values[0].1 == *name),
            None => request.number("index").and_then(|index| all.into_iter().nth(index as usize)),
        };
        found.unwrap_or_default()
    }
}

impl Device for Node {
    fn tick(&mut self, turn: &mut Turn) -> Result {
        for place in 0..self.broadcasts.len() {
            let Broadcast { data_type, period, values, transfer_id, .. } = self.broadcasts[place];
            if turn.every(period, &mut self.broadcasts[place].timer) {
                let header = data_type.header(PRIORITY, self.id, Route::Broadcast);
                turn.frames.extend(data_type.frames(header, transfer_id, &values(self, turn))?);
                self.broadcasts[place].transfer_id = next_transfer_id(transfer_id);
            }
        }
        Ok(())
    }

    fn receive(&mut self, frame: &Frame, turn: &mut Turn) -> Result {
        let header = Header::of(frame.id()).filter(|header| header.route == Route::Request { to: self.id });
        let (Some(header), Some((tail, _))) = (header, Tail::split(frame.data())) else { return Ok(()) };
        let Some(reply) = [&NODE_INFO, &PARAMETER].into_iter().find(|reply| reply.id == header.type_id)
        else {
            return Ok(());
        };
        let Some(payload) = self.requests.receive(header, frame.data(), Some(reply.signature), None).payload
        else {
            return Ok(());
        };
        let values = if reply.id == PARAMETER.id {
            let mut request = Decoded::default();
            PARAMETER_REQUEST.read(payload, false, &mut request);
            self.parameter(&request)
        } else {
            self.info(turn)
        };
        let header = reply.header(header.priority, self.id, Route::Reply { to: header.source });
        turn.frames.extend(reply.frames(header, tail.transfer_id, &values)?);
        Ok(())
    }
}
