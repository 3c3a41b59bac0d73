//! A node that an EDS or DCF file describes: its dictionary behind an SDO server, and its PDOs.

use std::time::Duration;

use super::objects::Objects;
use super::pdo::{self, EVENT_TIMER, INHIBIT_TIME, MAX_BITS, Mapped, TRANSMISSION_TYPE};
use super::{Dictionary, Node};
use crate::can::frame::{Frame, Id};
use crate::model::loading::Flaws;
use crate::protocols::canopen::eds::Eds;
use crate::protocols::canopen::object::Address;
use crate::protocols::canopen::pdo_number::{NO_REMOTE, Number};
use crate::simulator::Result;
use crate::simulator::device::{Device, Timer, Turn, ms};

const SYNC_COB_ID: Address = Address::new(0x1005, 0);
const DEFAULT_SYNC_ID: u32 = 0x80;

// Transmission types. Those from 1 to 240 say after how many SYNCs.
const ON_SYNC_IF_CHANGED: u32 = 0;
const LAST_SYNCHRONOUS: u32 = 240;
const ON_EVENT: u32 = 254;

pub struct DescribedNode {
    node: Node,
    objects: Objects,
    pdos: Vec<Pdo>,
}

/// It forgets all this while it is off, or the node is not operational.
struct Pdo {
    number: Number,
    /// What was last sent, and when.
    sent: Option<(Vec<u8>, Duration)>,
    timer: Timer,
    syncs: u32,
    is_due: bool,
    /// What was received, and waits for a SYNC.
    held: Option<Frame>,
}

impl DescribedNode {
    /// It boots at the start, and then waits for a master to start it.
    pub fn new(id: u8, eds: &Eds, flaws: &mut Flaws) -> DescribedNode {
        let (mut node, objects) = (Node::waiting(id, Timer(Duration::ZERO)), Objects::new(eds, id, flaws));
        node.reboot(Duration::ZERO);
        DescribedNode { node, pdos: objects.pdos().map(Pdo::new).collect(), objects }
    }

    fn sync_id(&self) -> Id {
        pdo::id_of(
            Some(self.objects.number(SYNC_COB_ID)).filter(|&cob_id| cob_id != 0).unwrap_or(DEFAULT_SYNC_ID),
        )
    }
}

impl Device for DescribedNode {
    fn tick(&mut self, turn: &mut Turn) -> Result {
        self.node.tick(&self.objects, turn)?;
        for pdo in &mut self.pdos {
            match pdo.layout(&self.objects).filter(|_| self.node.is_operational()) {
                None => *pdo = Pdo::new(pdo.number),
                Some(_) if pdo.number.is_received => {}
                Some((id, mapped)) => pdo.transmit(id, self.objects.pack(&mapped), &self.objects, turn),
            }
        }
        Ok(())
    }

    /// PDOs go out only in `tick`, so that nodes whose PDOs are linked cannot answer each other without end.
    fn receive(&mut self, frame: &Frame, turn: &mut Turn) -> Result {
        if let Some(reset) = self.node.receive(frame, &mut self.objects, turn)? {
            self.objects.reset(reset);
        }
        if !self.node.is_operational() {
            return Ok(());
        }
        let is_sync = frame.id() == self.sync_id();
        for pdo in &mut self.pdos {
            let Some((id, mapped)) = pdo.layout(&self.objects) else { continue };
            let kind = pdo.transmission_type(&self.objects);
            if pdo.number.is_received {
                if id == frame.id() {
                    pdo.held = Some(*frame);
                }
                if let Some(held) = pdo.held.take_if(|_| is_sync || kind > LAST_SYNCHRONOUS) {
                    self.objects.unpack(&mapped, held.data());
                    turn.reached(turn.now + ms(1));
                }
            } else if is_sync && kind == ON_SYNC_IF_CHANGED {
                pdo.is_due = pdo.differs(&self.objects.pack(&mapped));
            } else if is_sync && kind <= LAST_SYNCHRONOUS {
                pdo.syncs = (pdo.syncs + 1) % kind;
                pdo.is_due |= pdo.syncs == 0;
            }
            if pdo.is_due {
                turn.reached(turn.now + ms(1));
            }
        }
        Ok(())
    }

    fn receive_remote(&mut self, id: Id, turn: &mut Turn) -> Result {
        for pdo in self.pdos.iter_mut().filter(|pdo| !pdo.number.is_received) {
            let cob_id = self.objects.number(pdo.number.cob_id());
            pdo.is_due |= pdo::id_of(cob_id) == id && cob_id & NO_REMOTE == 0;
        }
        self.node.receive_remote(id, turn)
    }
}

impl Pdo {
    fn new(number: Number) -> Pdo {
        Pdo { number, sent: None, timer: Timer(Duration::ZERO), syncs: 0, is_due: false, held: None }
    }

    /// `None` also if its mapping is empty, or does not fit a frame.
    fn layout(&self, objects: &Objects) -> Option<(Id, Vec<Mapped>)> {
        let fits = |mapped: &[Mapped]| (1..=MAX_BITS).contains(&mapped.iter().map(|(_, bits)| bits).sum());
        pdo::layout(objects, self.number).filter(|(_, mapped)| fits(mapped))
    }

    fn parameter(&self, sub: u8) -> Address {
        Address::new(self.number.cob_id().index, sub)
    }

    fn transmission_type(&self, objects: &Objects) -> u32 {
        let address = self.parameter(TRANSMISSION_TYPE);
        if objects.has(address) { objects.number(address) } else { ON_EVENT }
    }

    fn differs(&self, payload: &[u8]) -> bool {
        self.sent.as_ref().is_none_or(|(sent, _)| sent != payload)
    }

    fn transmit(&mut self, id: Id, payload: Vec<u8>, objects: &Objects, turn: &mut Turn) {
        if self.transmission_type(objects) >= ON_EVENT {
            let period = ms(objects.number(self.parameter(EVENT_TIMER)).into());
            // A period that was shortened holds at once.
            self.timer.0 = self.timer.0.min(turn.now + period);
            let has_changed = self.differs(&payload);
            if has_changed {
                self.timer.0 = turn.now + period;
            }
            self.is_due |= turn.every(period, &mut self.timer) || has_changed;
            let inhibit_time = Duration::from_micros(100) * objects.number(self.parameter(INHIBIT_TIME));
            if self.is_due && self.sent.as_ref().is_some_and(|(_, time)| !turn.reached(*time + inhibit_time))
            {
                return;
            }
        }
        if std::mem::take(&mut self.is_due) {
            turn.send(Frame::classic(id, &payload));
            self.sent = Some((payload, turn.now));
        }
    }
}
