//! The V16 radio's status. Its maker marks this protocol as preliminary.

use crate::model::Value;
use crate::model::table::{Field, Format, Message, Order};

pub static MESSAGES: &[&[&Message]] = &[&[&STATUS, &ACTIVE, &STANDBY]];

const UNSEEN: &str = "the maker calls this layout preliminary, and it has not been seen on a real bus";

/// The kHz that the last two digits of a frequency stand for.
const CHANNELS: [u64; 16] = [0, 5, 10, 15, 25, 30, 35, 40, 50, 55, 60, 65, 75, 80, 85, 90];

const FREQUENCY: Field = Field::formatted(
    "frequency",
    1,
    3,
    Order::Little,
    &Format {
        rule: "kHz, but for the last two decimal digits, which are one of the 16 channels in 100 kHz",
        decode: |raw| match CHANNELS.get((raw % 100) as usize) {
            Some(step) => Value::Decimal { mantissa: (raw - raw % 100 + step) as i64, places: 3 },
            None => Value::Null,
        },
        encode: |value| {
            let khz = (value.as_f64()? * 1000.0).round() as u64;
            Some(khz - khz % 100 + CHANNELS.iter().position(|&step| step == khz % 100)? as u64)
        },
    },
)
.unit("MHz");

const fn level(name: &'static str, at: u8) -> Field {
    Field::u8(name, at).range(0, 31)
}

const fn signal(name: &'static str, at: u8) -> Field {
    Field::u8(name, at).offset(-140.0).unit("dBm")
}

const STATUS: Message = Message::new(
    "radio_status",
    &[
        Field::flag("receiving", 1, 2),
        Field::flag("receiving_standby", 1, 3),
        Field::flag("stuck_push_to_talk", 1, 4).fault(),
        Field::flag("radio_fault", 2, 0).fault(),
        Field::flag("partial_shutdown", 2, 1).fault(),
        Field::flag("reduced_for_heat", 2, 2).fault(),
        Field::flag("reduced_for_low_voltage", 2, 3).fault(),
        Field::flag("poor_antenna_match", 2, 4).fault(),
        level("receive_volume", 3),
        level("intercom_volume", 4),
        level("squelch", 5),
        Field::u8("transmit_power", 6).scale(0.1).unit("W"),
        Field::u8("vswr", 7).scale(0.1),
    ],
)
.keys(&[(0, 0)])
.doubt(UNSEEN);

pub const ACTIVE: Message = Message::new(
    "radio_active",
    &[FREQUENCY, signal("signal", 4), signal("standby_signal", 5), Field::u8("modulation", 6).range(0, 63)],
)
.keys(&[(0, 1)])
.doubt(UNSEEN);

const STANDBY: Message = Message::new(
    "radio_standby",
    &[
        FREQUENCY,
        Field::u8("temperature", 4).offset(-50.0).unit("degC"),
        Field::u8("voltage", 5).scale(0.1).offset(5.0).unit("V"),
    ],
)
.keys(&[(0, 2)])
.doubt(UNSEEN);

/// Release 10 gives these ids to an autopilot, so a packet needs both its first byte and its length.
pub fn select(data: &[u8]) -> Option<&'static Message> {
    MESSAGES[0].iter().copied().find(|message| message.has_keys(data) && message.has_len(data))
}

/// Whether the packet has a frequency, and it is one of the air band's.
pub fn is_tuned(message: &Message, data: &[u8]) -> bool {
    let megahertz = FREQUENCY.read(data).and_then(|frequency| frequency.as_f64());
    message.name != STATUS.name && megahertz.is_some_and(|megahertz| (108.0..137.0).contains(&megahertz))
}
