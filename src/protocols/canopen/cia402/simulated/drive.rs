//! The drive: the state machine of CiA 402, the profile velocity mode, and PDOs that can be mapped anew.

use std::collections::BTreeMap;
use std::time::Duration;

use super::NODE;
use crate::can::frame::{Frame, Id};
use crate::model::table::Kind;
use crate::protocols::canopen::cia402::objects::{CONTROLWORD, STATUSWORD};
use crate::protocols::canopen::cia402::words::{COMMANDS, meaning};
use crate::protocols::canopen::emergency::EMERGENCY;
use crate::protocols::canopen::object::{Address, Object};
use crate::protocols::canopen::pdo_number::Number;
use crate::protocols::canopen::sdo::number;
use crate::protocols::canopen::simulated::{Abort, Dictionary, Node, pdo};
use crate::protocols::canopen::standard::STORE;
use crate::protocols::canopen::{Function, cia402, standard};
use crate::simulator;
use crate::simulator::device::{Device, Timer, Turn, ms};

const NAME: &[u8] = b"Simulated servo drive";
/// How often it moves its motor.
const STEP: Duration = ms(10);
/// When a faulty drive trips, and with what: a following error.
const TRIP_TIME: Duration = ms(1500);
const TRIP_CODE: u32 = 0x8611;
const PROFILE_VELOCITY: u32 = 3;

const fn at(index: u16) -> Address {
    Address::new(index, 0)
}

const ERROR_REGISTER: Address = at(0x1001);
const ERROR_CODE: Address = at(0x603F);
const MODE: Address = at(0x6060);
const MODE_DISPLAY: Address = at(0x6061);
const POSITION: Address = at(0x6064);
const VELOCITY: Address = at(0x606C);
const TORQUE: Address = at(0x6077);
const ACCELERATION: Address = at(0x6083);
const TARGET_VELOCITY: Address = at(0x60FF);

/// Each object that it has, with the values of its sub-indexes from 0 on.
const FACTORY: &[(u16, &[u32])] = &[
    (0x1000, &[0x0002_0192]),
    (0x1001, &[0]),
    (0x1008, &[0]),
    (0x1010, &[1, 1]),
    (0x1017, &[500]),
    (0x1018, &[4, 0, 402, 0x0001_0000, 1]),
    (0x1400, &[2, 0x200 + NODE as u32, 255]),
    (0x1600, &[2, 0x6040_0010, 0x60FF_0020, 0, 0]),
    (0x1800, &[5, 0x180 + NODE as u32, 255, 0, 0, 100]),
    (0x1801, &[5, 0x280 + NODE as u32, 255, 0, 0, 100]),
    (0x1A00, &[3, 0x6041_0010, 0x6061_0008, 0x606C_0020, 0]),
    (0x1A01, &[2, 0x6064_0020, 0x6077_0010, 0, 0]),
    (0x603F, &[0]),
    (0x6040, &[0]),
    (0x6041, &[0x0250]),
    (0x6060, &[PROFILE_VELOCITY]),
    (0x6061, &[PROFILE_VELOCITY]),
    (0x6064, &[0]),
    (0x606C, &[0]),
    (0x6072, &[2000]),
    (0x6077, &[0]),
    (0x6079, &[48_000]),
    (0x607D, &[2, -1_000_000i32 as u32, 1_000_000]),
    (0x6083, &[1000]),
    (0x60FF, &[0]),
    (0x6502, &[1 << (PROFILE_VELOCITY - 1)]),
];

/// The low byte of the statusword, with the supply present.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum DriveState {
    SwitchOnDisabled = 0x50,
    ReadyToSwitchOn = 0x31,
    SwitchedOn = 0x33,
    OperationEnabled = 0x37,
    QuickStopActive = 0x17,
    Fault = 0x18,
}

const REMOTE: u32 = 1 << 9;
const TARGET_REACHED: u32 = 1 << 10;
const HALT: u32 = 1 << 8;

impl DriveState {
    fn after(self, command: &str) -> DriveState {
        use DriveState::*;
        match (self, command) {
            (Fault, "fault_reset") => SwitchOnDisabled,
            (Fault, _) => Fault,
            (OperationEnabled | QuickStopActive, "quick_stop") => QuickStopActive,
            (_, "disable_voltage" | "quick_stop") => SwitchOnDisabled,
            (SwitchOnDisabled | SwitchedOn | OperationEnabled, "shutdown") => ReadyToSwitchOn,
            (ReadyToSwitchOn | OperationEnabled, "switch_on") => SwitchedOn,
            (ReadyToSwitchOn | SwitchedOn | QuickStopActive, "enable_operation") => OperationEnabled,
            _ => self,
        }
    }
}

pub struct Drive {
    node: Node,
    objects: Objects,
    step: Timer,
    pdo_timers: [Timer; 2],
    will_trip: bool,
    reported_error: u32,
}

impl Drive {
    pub fn new(is_faulty: bool) -> Drive {
        let values = FACTORY.iter().flat_map(|&(index, values)| {
            (0..).zip(values).map(move |(sub, &value)| (Address::new(index, sub), value))
        });
        Drive {
            node: Node::waiting(NODE, Timer(ms(31))),
            objects: Objects::new(values.collect()),
            step: Timer(Duration::ZERO),
            pdo_timers: [Timer(ms(3)), Timer(ms(4))],
            will_trip: is_faulty,
            reported_error: 0,
        }
    }

    fn report_error(&mut self, turn: &mut Turn) -> simulator::Result {
        let code = self.objects.number(ERROR_CODE);
        if self.node.is_active() && std::mem::replace(&mut self.reported_error, code) != code {
            let payload = EMERGENCY.payload().set("error_code", code)?;
            let payload = payload.set("error_register", self.objects.number(ERROR_REGISTER))?;
            turn.send(payload.frame(Function::Emergency(NODE).id()));
        }
        Ok(())
    }
}

impl Device for Drive {
    fn tick(&mut self, turn: &mut Turn) -> simulator::Result {
        self.node.tick(&self.objects, turn)?;
        if self.will_trip && turn.reached(TRIP_TIME) {
            self.will_trip = false;
            self.objects.enter(DriveState::Fault);
        }
        if turn.every(STEP, &mut self.step) {
            self.objects.turn_motor();
        }
        for (index, timer) in (0x1800..).zip(&mut self.pdo_timers) {
            let period = ms(self.objects.number(Address::new(index, 5)).into());
            if let Some((id, mapped)) = self.objects.pdo(index).filter(|_| self.node.is_operational())
                && turn.every(period, timer)
            {
                let bytes =
                    |&(address, len)| self.objects.number(address).to_le_bytes().into_iter().take(len);
                turn.send(Frame::classic(id, &mapped.iter().flat_map(bytes).collect::<Vec<_>>()));
            }
        }
        self.report_error(turn)
    }

    fn receive(&mut self, frame: &Frame, turn: &mut Turn) -> simulator::Result {
        if self.node.receive(frame, &mut self.objects, turn)?.is_some() {
            self.objects = Objects::new(std::mem::take(&mut self.objects.saved));
        }
        if let Some((_, mapped)) = self.objects.pdo(0x1400).filter(|(id, _)| *id == frame.id())
            && self.node.is_operational()
        {
            let mut rest = frame.data();
            for (address, len) in mapped {
                let Some(value) = rest.split_off(..len) else { break };
                self.objects.set(address, number(value));
            }
        }
        Ok(())
    }

    fn receive_remote(&mut self, id: Id, turn: &mut Turn) -> simulator::Result {
        self.node.receive_remote(id, turn)
    }
}

struct Objects {
    values: BTreeMap<Address, u32>,
    saved: BTreeMap<Address, u32>,
    state: DriveState,
}

impl Objects {
    fn new(saved: BTreeMap<Address, u32>) -> Objects {
        let mut objects = Objects { values: saved.clone(), saved, state: DriveState::SwitchOnDisabled };
        objects.values.extend([CONTROLWORD, TARGET_VELOCITY, VELOCITY].map(|address| (address, 0)));
        objects.enter(DriveState::SwitchOnDisabled);
        objects
    }

    fn enter(&mut self, state: DriveState) {
        self.state = state;
        let is_tripped = state == DriveState::Fault;
        let is_there = state == DriveState::OperationEnabled && self.number(VELOCITY) as i32 == self.demand();
        self.values.extend([
            (STATUSWORD, state as u32 | REMOTE | if is_there { TARGET_REACHED } else { 0 }),
            (ERROR_CODE, if is_tripped { TRIP_CODE } else { 0 }),
            // A generic error, and one of the device profile.
            (ERROR_REGISTER, if is_tripped { 0x21 } else { 0 }),
        ]);
    }

    fn set(&mut self, address: Address, value: u32) {
        self.values.insert(address, value);
        match address {
            CONTROLWORD => self.enter(self.state.after(meaning(COMMANDS, value as u16).unwrap_or_default())),
            MODE => self.set(MODE_DISPLAY, value),
            _ => {}
        }
    }

    fn demand(&self) -> i32 {
        let is_running = self.state == DriveState::OperationEnabled
            && self.number(MODE) == PROFILE_VELOCITY
            && self.number(CONTROLWORD) & HALT == 0;
        if is_running { self.number(TARGET_VELOCITY) as i32 } else { 0 }
    }

    fn turn_motor(&mut self) {
        let steps_a_second = (1000 / STEP.as_millis()) as i64;
        let (velocity, most) =
            (i64::from(self.number(VELOCITY) as i32), i64::from(self.number(ACCELERATION)) / steps_a_second);
        let change = (i64::from(self.demand()) - velocity).clamp(-most, most);
        let position = self.number(POSITION).wrapping_add((velocity / steps_a_second) as u32);
        // Friction, and the inertia of the load.
        let torque = (velocity / 20 + change * 30).clamp(-2000, 2000);
        self.values.extend([
            (VELOCITY, (velocity + change) as u32),
            (POSITION, position),
            (TORQUE, torque as u32),
        ]);
        self.enter(self.state);
    }

    /// The id of a PDO that is on, and its objects with their lengths in bytes.
    fn pdo(&self, index: u16) -> Option<(Id, Vec<(Address, usize)>)> {
        let (id, mapped) = pdo::layout(self, Number::of(index)?)?;
        Some((id, mapped.into_iter().map(|(address, bits)| (address, bits as usize / 8)).collect()))
    }

    fn is_mappable(&self, (address, bits): pdo::Mapped) -> bool {
        cia402::is_in_profile(address.index)
            && self.read(address).is_ok_and(|bytes| bytes.len() == bits as usize / 8)
    }

    fn object(&self, address: Address) -> Result<Object, Abort> {
        let object = standard::object(address).or_else(|| cia402::object(address));
        let missing =
            if self.values.contains_key(&at(address.index)) { Abort::NoSubindex } else { Abort::NoObject };
        object.filter(|_| self.values.contains_key(&address)).ok_or(missing)
    }
}

impl Dictionary for Objects {
    fn read(&self, address: Address) -> Result<Vec<u8>, Abort> {
        let field = self.object(address)?.field;
        Ok(match field.kind {
            Kind::Text => NAME.to_vec(),
            _ => self.values[&address].to_le_bytes()[..field.bits.span.into()].to_vec(),
        })
    }

    fn open_for_writing(&self, address: Address) -> Result<Option<usize>, Abort> {
        let object = self.object(address)?;
        if object.writable { Ok(Some(object.field.bits.span.into())) } else { Err(Abort::ReadOnly) }
    }

    fn write(&mut self, address: Address, value: &[u8], _: Duration) -> Result<(), Abort> {
        match (address.index, value) {
            (STORE, b"save") => self.saved.clone_from(&self.values),
            (STORE, _) => return Err(Abort::CannotStore),
            _ => {
                pdo::check_write(self, address, number(value), |mapped| self.is_mappable(mapped))?;
                self.set(address, number(value));
            }
        }
        Ok(())
    }
}
