//! MGL Avionics, releases 8 and 10 of its CAN protocol. Everything is little-endian.
//!
//! ```text
//! id bits  10-4                  3-0
//!          the sender's address  message id
//! ```

pub mod actuators;
pub mod client;
mod consent;
mod detect;
pub mod ecb;
mod guards;
mod health;
pub mod host;
pub mod inputs;
mod radio;
pub mod rdac;
mod registration;
pub mod requests;
pub mod sensors;
mod settings;
pub mod simulated;
#[cfg(test)]
mod tests;
pub mod transponder;

use crate::can::capture::Captured;
use crate::can::frame::{Frame, Id, Kind};
use crate::model::NamedLayers;
use crate::model::table::{Field, Message};
use crate::model::{DATA, Decoded, Evidence, Fit, History, Listing, Protocol, Topic, Warning};
use detect::Signs;
pub use registration::{ID, SPEC};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Model {
    Host,
    Servo,
    Rdac,
    Compass,
    Ahrs,
    Transponder,
    Sp10,
    Ecb,
    TouchPad,
    Extender,
    Radio,
}

/// A kind of device. A record's `node` is which one of its kind it is, from 1.
#[derive(Debug)]
pub struct Device {
    pub model: Model,
    pub name: &'static str,
    /// The address of number 1.
    pub first: u32,
    pub count: u32,
    /// By message id.
    messages: &'static [&'static [&'static Message]],
}

pub const HOST: Device =
    Device { model: Model::Host, name: "host", first: 1, count: 1, messages: host::MESSAGES };
pub const SERVO: Device =
    Device { model: Model::Servo, name: "servo", first: 16, count: 16, messages: actuators::SERVO };
pub const RDAC: Device =
    Device { model: Model::Rdac, name: "rdac", first: 32, count: 4, messages: rdac::MESSAGES };
pub const COMPASS: Device =
    Device { model: Model::Compass, name: "compass", first: 36, count: 4, messages: sensors::COMPASS };
pub const AHRS: Device =
    Device { model: Model::Ahrs, name: "ahrs", first: 40, count: 4, messages: sensors::AHRS };
pub const TRANSPONDER: Device = Device {
    model: Model::Transponder,
    name: "transponder",
    first: 44,
    count: 2,
    messages: transponder::MESSAGES,
};
pub const SP10: Device =
    Device { model: Model::Sp10, name: "sp10", first: 48, count: 4, messages: actuators::SP10 };
pub const ECB: Device =
    Device { model: Model::Ecb, name: "ecb", first: 52, count: 8, messages: ecb::MESSAGES };
pub const TOUCH_PAD: Device =
    Device { model: Model::TouchPad, name: "touch_pad", first: 60, count: 4, messages: inputs::TOUCH_PAD };
pub const EXTENDER: Device =
    Device { model: Model::Extender, name: "extender", first: 64, count: 4, messages: inputs::EXTENDER };
const RADIO: Device =
    Device { model: Model::Radio, name: "radio", first: 68, count: 2, messages: radio::MESSAGES };

pub const DEVICES: &[Device] =
    &[HOST, SERVO, RDAC, COMPASS, AHRS, TRANSPONDER, SP10, ECB, TOUCH_PAD, EXTENDER, RADIO];

const TO_EXTENDER: Field = Field::derived("extender");
/// Scripts from before the radio was decoded read this.
const RADIO_DATA: Field = DATA.detail();
const PORT: Field = Field::derived("port");

impl Device {
    /// The id on which device `node` sends `message`; the first, if there are several.
    pub fn id(&self, node: u32, message: &Message) -> Id {
        let message_id =
            self.messages.iter().position(|messages| messages.iter().any(|known| known.name == message.name));
        Id::Standard((self.first + node - 1) << 4 | message_id.unwrap_or(0xF) as u32)
    }
}

/// What an id stands for.
#[derive(Clone, Copy, Debug)]
pub struct Address {
    pub device: &'static Device,
    pub number: u32,
    pub message_id: u32,
}

impl Address {
    #[inline]
    pub fn of(id: Id) -> Option<Address> {
        let Id::Standard(id) = id else { return None };
        let number = id >> 4;
        let device = DEVICES.iter().find(|device| number.wrapping_sub(device.first) < device.count)?;
        Some(Address { device, number, message_id: id & 0xF })
    }

    pub fn node(self) -> u32 {
        self.number - self.device.first + 1
    }

    #[inline]
    pub fn message(self, data: &[u8]) -> Option<&'static Message> {
        let messages = self.device.messages.get(self.message_id as usize)?;
        match (self.device.model, self.message_id, data) {
            (Model::Host, ..) => host::select(messages, data),
            (Model::Radio, ..) => radio::select(data),
            // Also a gesture that the manual does not list.
            (Model::TouchPad, 0, [_]) => Some(&inputs::GESTURE),
            // The length alone says that it is of release 10, even with a value out of range.
            (Model::Sp10, 0..=2, [_, _, _, _]) | (Model::Compass, 2, [_, _, _, _]) => {
                messages.last().copied()
            }
            _ => Message::select(messages, data),
        }
    }

    /// What the message id says beyond the message.
    fn selector(self) -> Option<(&'static Field, u32)> {
        match self.device.model {
            Model::Host => Some((&TO_EXTENDER, self.message_id.checked_sub(host::FIRST_EXTENDER_ID)? + 1)),
            Model::Extender => Some((&PORT, self.message_id.checked_sub(inputs::FIRST_PORT_ID)? + 1)),
            _ => None,
        }
    }
}

#[derive(Default)]
struct Mgl {
    signs: Signs,
    cold_junctions: [Option<i64>; RDAC.count as usize],
    /// The first deviation packet of each compass has come, and the second has not.
    awaits_deviation2: [bool; COMPASS.count as usize],
}

impl Protocol for Mgl {
    #[inline(always)]
    fn shape(&self, frame: &Frame) -> Fit {
        let Some(address) = Address::of(frame.id()) else { return Fit::Misfit("no device has this address") };
        match address.message(frame.data()) {
            _ if frame.kind() == Kind::Remote => Fit::Misfit("MGL uses data frames only"),
            Some(message) => detect::shape(address, message, frame.data()),
            None => Fit::Misfit("the manual has no such message"),
        }
    }

    fn weigh(&mut self, frame: &Frame, fit: Fit, history: &History) -> Evidence {
        let known =
            Address::of(frame.id()).and_then(|address| Some((address, address.message(frame.data())?)));
        known.map_or(Evidence::None, |(address, message)| self.signs.weigh(address, message, fit, history))
    }

    fn decode(&mut self, captured: &Captured, _: NamedLayers, out: &mut Decoded) {
        let data = captured.frame.data();
        let Some(address) = Address::of(captured.frame.id()) else { return out.read_field(&DATA, data) };
        (out.device, out.node) = (Some(address.device.name), Some(address.node()));
        let Some(mut message) = address.message(data).filter(|_| captured.frame.kind() != Kind::Remote)
        else {
            return out.read_field(&DATA, data);
        };
        let unit = address.node() as usize - 1;
        match (address.device.model, address.message_id as usize) {
            (Model::Rdac, id @ 2..=4) => {
                return rdac::decode_thermocouples(
                    id - rdac::FIRST_THERMOCOUPLE_ID,
                    self.cold_junctions[unit],
                    data,
                    out,
                );
            }
            (Model::Rdac, 7) => self.cold_junctions[unit] = rdac::COLD_JUNCTION.number(data),
            (Model::Compass, id @ 2..=4) => {
                let is_long = id == 2 && message.name == sensors::DEVIATION1.name;
                if is_long && self.awaits_deviation2[unit] {
                    message = &sensors::DEVIATION2;
                }
                self.awaits_deviation2[unit] = is_long && !self.awaits_deviation2[unit];
            }
            (Model::Sp10, 8) => out.topic = Topic::Kind(data.first().map_or(0, |&group| group.into())),
            (Model::Host, 7) if transponder::has_impossible_time(data) => {
                out.warn(Warning::OutOfRange("utc"))
            }
            (Model::Host, 1 | 8..) => out.topic = host::topic(message, data),
            _ => {}
        }
        if let Some((field, number)) = address.selector() {
            out.put(field, number);
        }
        out.read(message, data);
        if address.device.model == Model::Radio {
            out.read_field(&RADIO_DATA, data);
        }
    }
}

fn listings() -> Vec<Listing> {
    let mut listings: Vec<Listing> = Vec::new();
    for device in DEVICES {
        for (message_id, message) in (0..)
            .zip(device.messages)
            .flat_map(|(id, messages)| messages.iter().map(move |message| (id, *message)))
        {
            let address = Address { device, number: device.first, message_id };
            let first_id = device.first << 4 | message_id;
            let ids = (0..device.count).map(|unit| (Id::Standard(first_id + 16 * unit), Some(unit + 1)));
            let place = if device.count == 1 {
                format!("{first_id:03X}")
            } else {
                format!("{first_id:03X} + 10 x (node - 1)")
            };
            let mut listing = Listing::new(message, place)
                .device(device.name)
                .with(address.selector().map(|(field, _)| *field).as_slice())
                .on(ids);
            if let Some(group) = rdac::THERMOCOUPLES.iter().position(|group| group.name == message.name) {
                listing = listing.with(&rdac::COMPENSATED[group]);
            }
            if device.model == Model::Radio {
                listing = listing.with(&[RADIO_DATA]);
            }
            listings.push(listing);
        }
    }
    listings
}
