//! CANaerospace 1.7, with the MDIU on top. Everything is big-endian.
//!
//! ```text
//! byte  0     1          2             3             4-7
//!       node  data type  service code  message code  data
//! ```

mod channel;
pub mod client;
pub mod data_type;
mod detect;
mod distribution;
mod guards;
mod health;
mod interview;
pub mod mdiu;
mod outputs;
mod parameter;
mod probe;
mod registration;
pub mod requests;
pub mod services;
pub mod simulated;
#[cfg(test)]
mod tests;

use rustc_hash::FxHashMap;

use crate::can::capture::Captured;
use crate::can::frame::{Frame, Id, Kind};
use crate::model::NamedLayers;
use crate::model::table::{Field, Message, Role};
use crate::model::{
    Confidence, DATA, Decoded, Evidence, Fit, History, Listing, Protocol, Readings, Topic, Value, Warning,
};
use channel::Channels;
use data_type::{DATA_TYPE, DOUBLEH, DOUBLEL, ERROR, FLOAT};
use detect::Signs;
use mdiu::Units;
pub use registration::{ID, MDIU, SPEC, Settings};

pub const COUNTER: Field = Field::u8("counter", 3).role(Role::Counter);
pub const SENDER: Field = Field::u8("source", 0);
const SERVICE_CODE: Field = Field::u8("service_code", 2).hex().quiet();
const REDUNDANCY: Field = Field::derived("redundancy_channel").quiet();
const HALF: Field = Field::u32_be("half", 4).hex().detail();
const DOUBLE: Field = Field::derived("value")
    .doubt("the standard does not say how the halves of a double pair up; we join the latest two");

/// The standard gives none of the three numbers a meaning.
pub const EMERGENCY: Message = Message::new(
    "emergency",
    &[
        Field::i16_be("error_code", 4)
            .fault()
            .doubt("the standard gives error codes no meanings; we take 0 to be no error"),
        Field::i8("operation", 6),
        Field::i8("location", 7),
        SERVICE_CODE,
        COUNTER,
    ],
)
.keys(&[(1, ERROR)])
.event();

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Class {
    Emergency,
    Service {
        channel: u8,
        is_reply: bool,
    },
    /// With the name for its ids that have none of their own.
    Data(&'static str),
}

const DATA_CLASSES: [(u32, u32, &str); 4] = [
    (200, 299, "user_defined_high"),
    (300, 1799, "normal_data"),
    (1800, 1899, "user_defined_low"),
    (1900, 1999, "debug_data"),
];

impl Class {
    #[inline]
    fn of(id: u32, data: &[u8]) -> Option<Class> {
        match services::channel_of(id) {
            _ if id < 128 => Some(Class::Emergency),
            _ if mdiu::is_health(id, data) => Some(Class::Data(mdiu::HEALTH.name)),
            Some((channel, is_reply)) => Some(Class::Service { channel, is_reply }),
            None => DATA_CLASSES
                .iter()
                .find(|(first, last, _)| (*first..=*last).contains(&id))
                .map(|(.., name)| Class::Data(name)),
        }
    }
}

/// The id without its redundancy channel, which is in the bits above.
fn base(id: Id) -> u32 {
    id.number() & 0xFFFF
}

/// Something kept for each id.
#[derive(Debug, Default)]
struct PerId<T> {
    standard: Vec<T>,
    /// With redundancy channels there are too many to keep for ever.
    extended: FxHashMap<u32, T>,
}

impl<T: Default> PerId<T> {
    #[inline]
    fn entry(&mut self, id: Id) -> &mut T {
        match id {
            Id::Standard(number) => {
                if self.standard.len() <= number as usize {
                    self.standard.resize_with(number as usize + 1, T::default);
                }
                &mut self.standard[number as usize]
            }
            Id::Extended(number) => {
                if self.extended.len() >= 3500 {
                    self.extended.clear();
                }
                self.extended.entry(number).or_default()
            }
        }
    }
}

#[derive(Debug, Default)]
struct Stream {
    /// The node and counter of the last frame.
    last: Option<(u8, u8)>,
    /// The counter did not step last time either, so a warning would be no news.
    is_erratic: bool,
    halves: [Option<u32>; 2],
}

impl Stream {
    #[inline]
    fn count(&mut self, node: u8, counter: u8, out: &mut Decoded) {
        match self.last.replace((node, counter)) {
            Some((last_node, last)) if last_node == node => {
                let expected = last.wrapping_add(1);
                if counter != expected && counter != last && !self.is_erratic {
                    out.warn(Warning::SkippedCounter { expected, found: counter });
                }
                self.is_erratic = counter != expected;
            }
            _ => (self.is_erratic, self.halves) = (false, [None; 2]),
        }
    }

    fn join(&mut self, data: &[u8], unit: &'static str, out: &mut Decoded) {
        self.halves[usize::from(data[1] == DOUBLEL)] = HALF.number(data).map(|half| half as u32);
        if let [Some(high), Some(low)] = self.halves {
            out.put(
                &DOUBLE.unit(unit),
                Value::double(f64::from_bits(u64::from(high) << 32 | u64::from(low))),
            );
        }
        out.expect_len(8, data);
        out.read_field(&if out.entries.is_empty() { HALF.role(Role::Reading) } else { HALF }, data);
    }
}

struct Canaerospace {
    signs: Signs,
    streams: PerId<Stream>,
    channels: Channels,
    units: Units,
}

impl Canaerospace {
    fn new(settings: &Settings) -> Canaerospace {
        Canaerospace {
            signs: Signs::default(),
            streams: PerId::default(),
            channels: Channels::default(),
            units: Units::new(&settings.mdius),
        }
    }

    #[inline]
    fn decode_data(
        &mut self,
        id: Id,
        class_name: &'static str,
        data: &[u8],
        vendor: bool,
        out: &mut Decoded,
    ) {
        let number = base(id);
        self.units.notice(number, data, vendor);
        let signal = self.units.signal(number, data);
        let stream = self.streams.entry(id);

        // Outside normal operation data the header is optional.
        let has_header =
            || data.get(1).and_then(|&code| data_type::frame_len(code)).is_some_and(|len| len <= data.len());
        if signal.is_none()
            && !(300..1800).contains(&number)
            && !has_header()
            && !mdiu::is_health(number, data)
        {
            (out.message, out.node) = (Some(class_name), None);
            return out.read_field(&DATA, data);
        }
        if let &[node, _, _, counter, ..] = data {
            stream.count(node, counter, out);
        }
        if let Some((node, signal)) = signal {
            (out.device, out.node) = (Some(mdiu::DEVICE), Some(node.into()));
            // An output's frame does not name its receiver, and other makers use these ids too.
            if out.confidence == Some(Confidence::Confirmed) && !vendor && !self.units.has(node) {
                out.guess_device(mdiu::DEVICE);
            }
            return out.read(signal, data);
        }
        if mdiu::is_health(number, data) {
            out.device = self.units.has(data[0]).then_some(mdiu::DEVICE);
            out.readings = Readings::Needed;
            return out.read(&mdiu::HEALTH, data);
        }
        let parameter = parameter::find(number);
        out.message = Some(parameter.map_or(class_name, |parameter| &parameter.name));
        match (data.get(1), parameter) {
            (Some(&(DOUBLEH | DOUBLEL)), _) => {
                stream.join(data, parameter.map_or("", |parameter| parameter.row.unit), out)
            }
            (_, Some(parameter)) => parameter.read(data, out),
            (_, None) => data_type::read(data, "", out),
        }
        let numbered = parameter.and_then(|parameter| parameter.row.numbered);
        // The two halves of a double are two frames, each with its own rhythm.
        let half = u32::from(data.get(1) == Some(&DOUBLEL)) << 8;
        out.topic = Topic::Kind(half | numbered.and(data.get(2)).map_or(0, |&number| u32::from(number)));
        out.multiplex = data.get(2).copied().unwrap_or(0);
        out.read_field(&DATA_TYPE, data);
        out.read_field(&numbered.map_or(SERVICE_CODE, |name| Field::u8(name, 2)), data);
        out.read_field(&COUNTER, data);
    }
}

impl Protocol for Canaerospace {
    #[inline(always)]
    fn shape(&self, frame: &Frame) -> Fit {
        let (id, data) = (base(frame.id()), frame.data());
        match Class::of(id, data) {
            Some(class) => self.signs.shape(class, id, data, || self.units.signal(id, data).is_some()),
            None => Fit::Misfit("the standard does not assign this id"),
        }
    }

    fn weigh(&mut self, frame: &Frame, fit: Fit, history: &History) -> Evidence {
        let (id, data) = (base(frame.id()), frame.data());
        if fit >= Fit::Plausible {
            self.units.notice(id, data, false);
        }
        Class::of(id, data)
            .map_or(Evidence::None, |class| self.signs.weigh(class, frame.id(), data, fit, history))
    }

    fn decode(&mut self, captured: &Captured, named: NamedLayers, out: &mut Decoded) {
        let vendor = named.has(MDIU);
        let (id, data) = (captured.frame.id(), captured.frame.data());
        let Some(class) = Class::of(base(id), data).filter(|_| captured.frame.kind() != Kind::Remote) else {
            return out.read_field(&DATA, data);
        };
        out.node = data.first().map(|&node| node.into());
        match class {
            Class::Emergency if EMERGENCY.has_keys(data) => out.read(&EMERGENCY, data),
            Class::Emergency => out.read_field(&DATA, data),
            Class::Service { .. } => self.channels.decode(id, data, &mut self.units, vendor, out),
            Class::Data(class_name) => self.decode_data(id, class_name, data, vendor, out),
        }
        if id.is_extended() {
            out.put(&REDUNDANCY, id.number() >> 16);
        }
    }
}

fn listings() -> Vec<Listing> {
    let data = |name, value: Field, code: Field, place: String| {
        Listing::new(&Message::new(name, &[]), place).with(&[value, DATA_TYPE, code, COUNTER, HALF])
    };
    let standard = parameter::all().map(|parameter| {
        let code = parameter.row.numbered.map_or(SERVICE_CODE, |name| Field::u8(name, 2));
        let value =
            if parameter.suggests(FLOAT) { Field::f32_be("value", 4) } else { Field::derived("value") };
        let mut listing =
            data(&parameter.name, value.unit(parameter.row.unit), code, format!("{:03X}", parameter.id));
        if parameter.suggests(FLOAT) {
            // The layout is fixed once the type is: this is the usual one.
            listing.message = listing.message.keys(&[(1, FLOAT)]).len(8);
            listing = listing.on([(Id::Standard(parameter.id), None)]);
        }
        listing
    });
    let unnamed = DATA_CLASSES.map(|(first, last, name)| {
        data(name, Field::derived("value"), SERVICE_CODE, format!("{first:03X}-{last:03X}")).with(&[DATA])
    });
    let all = mdiu::listings()
        .into_iter()
        .chain([Listing::new(&EMERGENCY, "000-07F")])
        .chain(channel::listings())
        .chain(standard)
        .chain(unnamed);
    all.map(|listing| listing.with(&[REDUNDANCY])).collect()
}
