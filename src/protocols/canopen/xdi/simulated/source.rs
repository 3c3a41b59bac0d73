//! A propulsion controller that broadcasts on XDi-net.

use std::collections::BTreeMap;
use std::time::Duration;

use super::{INDICATOR_NODE, PROPELLER_RPM, SOURCE_NODE, mpdo};
use crate::can::frame::{Frame, Id};
use crate::protocols::canopen::Function;
use crate::protocols::canopen::object::Address;
use crate::protocols::canopen::sdo::number;
use crate::protocols::canopen::simulated::{Abort, Dictionary, HEARTBEAT_TIME, Node};
use crate::protocols::canopen::xdi::directory::{SET_POINT, VALUE};
use crate::simulator::Result;
use crate::simulator::device::{Device, Timer, Turn, ms};

struct Broadcast {
    address: Address,
    first: Duration,
    period: Duration,
    /// The number on the bus, which is in tenths.
    reading: fn(&Turn) -> f64,
}

const BROADCASTS: [Broadcast; 4] = [
    Broadcast {
        address: PROPELLER_RPM,
        first: ms(1),
        period: ms(100),
        reading: |turn| turn.wave(1180.0, 60.0, 25.0),
    },
    // The rudder angle.
    Broadcast {
        address: Address::new(0x3001, VALUE),
        first: ms(7),
        period: ms(100),
        reading: |turn| turn.wave(0.0, 150.0, 18.0),
    },
    // The pitch in percent.
    Broadcast {
        address: Address::new(0x3031, VALUE),
        first: ms(19),
        period: ms(200),
        reading: |turn| turn.wave(720.0, 40.0, 31.0),
    },
    Broadcast {
        address: Address::new(PROPELLER_RPM.index, SET_POINT),
        first: ms(45),
        period: ms(500),
        reading: |_| 1200.0,
    },
];

pub struct DataSource {
    node: Node,
    objects: Objects,
    timers: [Timer; BROADCASTS.len()],
    /// Values that someone else has sent. It repeats them, so as not to undo them.
    adopted: BTreeMap<Address, [u8; 4]>,
}

impl DataSource {
    pub fn new() -> DataSource {
        DataSource {
            node: Node::new(SOURCE_NODE, Timer(ms(27))),
            objects: Objects::FACTORY,
            timers: BROADCASTS.map(|broadcast| Timer(broadcast.first)),
            adopted: BTreeMap::new(),
        }
    }
}

impl Device for DataSource {
    fn tick(&mut self, turn: &mut Turn) -> Result {
        self.node.tick(&self.objects, turn)?;
        for (Broadcast { address, period, reading, .. }, timer) in BROADCASTS.iter().zip(&mut self.timers) {
            if self.node.is_operational() && turn.every(*period, timer) {
                let own = u32::from(reading(turn) as i16 as u16).to_le_bytes();
                let value = self.adopted.get(address).unwrap_or(&own);
                let data = [&[SOURCE_NODE][..], &address.index.to_le_bytes(), &[address.sub], value].concat();
                turn.send(Frame::classic(Function::Pdo { node: SOURCE_NODE, slot: 1 }.id(), &data));
            }
        }
        Ok(())
    }

    fn receive(&mut self, frame: &Frame, turn: &mut Turn) -> Result {
        let is_ours = |(address, _): &(Address, _)| BROADCASTS.iter().any(|ours| ours.address == *address);
        self.adopted.extend(mpdo(frame, INDICATOR_NODE).filter(is_ours));
        if self.node.receive(frame, &mut self.objects, turn)?.is_some() {
            self.objects = Objects::FACTORY;
            self.adopted.clear();
        }
        Ok(())
    }

    fn receive_remote(&mut self, id: Id, turn: &mut Turn) -> Result {
        self.node.receive_remote(id, turn)
    }
}

/// Little more than CiA 301 demands.
struct Objects {
    heartbeat_time: u16,
}

impl Objects {
    const FACTORY: Objects = Objects { heartbeat_time: 500 };
}

impl Dictionary for Objects {
    fn read(&self, address: Address) -> std::result::Result<Vec<u8>, Abort> {
        match (address.index, address.sub) {
            (0x1000, 0) | (0x1018, 1..=4) => Ok(vec![0; 4]),
            (0x1001, 0) => Ok(vec![0]),
            (0x1008, 0) => Ok(b"Propulsion control".to_vec()),
            (0x1017, 0) => Ok(self.heartbeat_time.to_le_bytes().to_vec()),
            (0x1018, 0) => Ok(vec![4]),
            (0x1000 | 0x1001 | 0x1008 | 0x1017 | 0x1018, _) => Err(Abort::NoSubindex),
            _ => Err(Abort::NoObject),
        }
    }

    fn open_for_writing(&self, address: Address) -> std::result::Result<Option<usize>, Abort> {
        let len = self.read(address)?.len();
        if address == HEARTBEAT_TIME { Ok(Some(len)) } else { Err(Abort::ReadOnly) }
    }

    fn write(&mut self, _: Address, value: &[u8], _: Duration) -> std::result::Result<(), Abort> {
        self.heartbeat_time = number(value) as u16;
        Ok(())
    }
}
