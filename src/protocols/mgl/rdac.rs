//! The RDAC XF engine data unit. What has no unit here is a raw ADC reading: its meaning depends on the probe.

use crate::model::table::{Field, Format, Kind, Message};
use crate::model::{Decoded, Value};

pub static MESSAGES: &[&[&Message]] = &[
    &[],
    &[&FUEL_FLOW],
    &[&THERMOCOUPLES[0]],
    &[&THERMOCOUPLES[1]],
    &[&THERMOCOUPLES[2]],
    &[&ANALOGUE1],
    &[&ANALOGUE2],
    &[&SUPPLY],
    &[&RPM],
    &[&CALIBRATION1, &CALIBRATION2],
];

const fn ratio(name: &'static str, byte: u8) -> Field {
    Field::u16_le(name, byte).scale(0.1).unit("%").range(0, 1000).missing(0xFFFF)
}

/// The pulses are counted over 4 s.
pub const FUEL_FLOW: Message = Message::new(
    "fuel_flow",
    &[Field::u16_le("pulses1", 0), ratio("ratio1", 2), Field::u16_le("pulses2", 4), ratio("ratio2", 6)],
)
.every(4000);

macro_rules! thermocouples {
    ($($message:literal: $($name:literal at $byte:literal),+;)+) => {
        /// For type K probes, and relative to the RDAC's own temperature.
        pub const THERMOCOUPLES: &[Message; 3] = &[$(
            Message::new($message, &[$(Field::i16_le(concat!($name, "_uncompensated"), $byte).unit("degC")),+]).every(500)
        ),+];

        /// The same with the cold junction's temperature added.
        pub const COMPENSATED: &[[Field; 4]; 3] = &[$([$(Field::derived($name).unit("degC")),+]),+];
    };
}

thermocouples! {
    "thermocouples1": "tc1" at 0, "tc2" at 2, "tc3" at 4, "tc4" at 6;
    "thermocouples2": "tc5" at 0, "tc6" at 2, "tc7" at 4, "tc8" at 6;
    "thermocouples3": "tc9" at 0, "tc10" at 2, "tc11" at 4, "tc12" at 6;
}
pub const FIRST_THERMOCOUPLE_ID: usize = 2;

pub const fn adc(name: &'static str, byte: u8) -> Field {
    Field::u16_le(name, byte).range(0, 4095)
}

pub const ANALOGUE1: Message = Message::new(
    "analogue1",
    &[adc("oil_temperature", 0), adc("oil_pressure", 2), adc("aux1", 4), adc("aux2", 6)],
)
.every(500);
pub const ANALOGUE2: Message = Message::new(
    "analogue2",
    &[adc("fuel_pressure", 0), adc("coolant", 2), adc("fuel_level1", 4), adc("fuel_level2", 6)],
)
.every(500);

pub const COLD_JUNCTION: Field = Field::i16_le("temperature", 0).unit("degC");
pub const SUPPLY: Message = Message::new(
    "supply",
    &[COLD_JUNCTION, Field::u16_le("voltage", 2).scale_rounded(1.0 / 57.3758, 2).unit("V")],
)
.padded()
.every(500);

const KNEE: u64 = 50_000;
const PULSES_PER_MINUTE: Format = Format {
    rule: "rpm up to 50000, and from there in steps of 10 rpm",
    decode: |raw| Value::unsigned(if raw < KNEE { raw } else { KNEE + (raw - KNEE) * 10 }),
    encode: |value| {
        let rpm = value.as_f64().filter(|rpm| (0.0..=205_350.0).contains(rpm))?.round() as u64;
        Some(if rpm < KNEE { rpm } else { KNEE + (rpm - KNEE) / 10 })
    },
};

const fn rpm(name: &'static str, byte: u8) -> Field {
    let field = Field::u16_le(name, byte).kind(Kind::Formatted(&PULSES_PER_MINUTE)).unit("rpm");
    field.doubt(
        "the manual's rule for values from 50000 up does not give its own example; we follow the example",
    )
}

/// At one pulse per revolution.
pub const RPM: Message =
    Message::new("rpm", &[rpm("rpm1", 0), rpm("rpm2", 2), adc("map", 4), adc("current", 6)]).every(200);

pub const CALIBRATION1: Message = Message::new(
    "calibration1",
    &[Field::u16_le("ambient", 2), Field::u16_le("thermocouple", 4), Field::u16_le("analogue", 6)],
)
.keys(&[(0, 0)])
.reply();
pub const CALIBRATION2: Message =
    Message::new("calibration2", &[Field::u16_le("map", 2), Field::u16_le("voltage", 4)])
        .keys(&[(0, 1)])
        .len(8)
        .reply();

/// The compensated values appear once the same RDAC has sent its temperature.
#[inline]
pub fn decode_thermocouples(group: usize, cold_junction: Option<i64>, data: &[u8], out: &mut Decoded) {
    let message = &THERMOCOUPLES[group];
    let Some(cold_junction) = cold_junction else { return out.read(message, data) };
    out.name(message);
    out.expect_len(message.len.into(), data);
    for (measured, compensated) in message.fields.iter().zip(&COMPENSATED[group]) {
        if let Some(difference) = measured.number(data) {
            out.put(compensated, difference + cold_junction);
        }
    }
    message.fields.iter().for_each(|field| out.read_field(&field.detail(), data));
}
