//! RV-C's groups. Those of the diagnostic message, batteries, tanks and the clock are in this file.
//!
//! Source: the RV Industry Association's public RV-C specification, as the rvc-monitor-py project tabulates it
//! (<https://github.com/linuxkidd/rvc-monitor-py>, Apache-2.0).

mod climate;
mod named;
mod power;

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use crate::model::table::{Bits, Field, Kind, Labels, Order};
use crate::protocols::j1939::group::{Group, byte, fine_temperature, group, long, state, voltage, word};

const INSTANCE: Field = Field::u8("instance", 0).detail();
/// Of several devices that report one battery, the one with the highest is to be believed.
const DEVICE_PRIORITY: Field = Field::u8("device_priority", 1).detail();

pub fn all() -> impl Iterator<Item = &'static Group> {
    [GROUPS, power::GROUPS].into_iter().chain(power::AC).chain([climate::GROUPS, named::GROUPS]).flatten()
}

pub fn find(pgn: u32) -> Option<&'static Group> {
    static BY_PGN: LazyLock<FxHashMap<u32, &Group>> =
        LazyLock::new(|| all().map(|group| (group.pgn, group)).collect());
    BY_PGN.get(&pgn).copied()
}

pub fn has_layout(group: &Group) -> bool {
    !group.message.fields.is_empty()
}

/// It lies in the first byte, all of which says what the group is about.
pub fn instance(group: &Group) -> Option<&'static Field> {
    group.message.fields.first().filter(|field| field.name == INSTANCE.name)
}

#[rustfmt::skip]
const CHARGE_STATES: Labels = &[
    (0, "undefined"), (1, "do_not_charge"), (2, "bulk"), (3, "absorption"), (4, "overcharge"), (5, "equalize"),
    (6, "float"), (7, "constant_voltage_and_current"),
];
const BATTERY_TYPES: Labels = &[(0, "flooded"), (1, "gel"), (2, "agm"), (3, "lithium_iron_phosphate")];

const fn current(name: &'static str, at: u8) -> Field {
    word(name, at).scale(0.05).offset(-1600.0).unit("A")
}

const fn percent(name: &'static str, at: u8) -> Field {
    byte(name, at).scale(0.5).unit("%")
}

/// Its suspect parameter numbers are not J1939's, and depend on the kind of device.
pub const DIAGNOSTICS: Group = group(
    0x1_FECA,
    6,
    "dm_rv",
    &[
        Field::switch("enabled", 0, 0),
        Field::switch("active", 0, 2),
        Field::switch("yellow_lamp", 0, 4).fault(),
        Field::switch("red_lamp", 0, 6).fault(),
        Field::u8("default_address", 1),
        Field::new("spn", Bits::bytes(2, 3, Order::Big), Kind::Unsigned)
            .bits(5, 19)
            .missing(0x7_FFFF)
            .quiet(),
        byte("fmi", 4).bits(0, 5).quiet(),
        byte("occurrences", 5).bits(0, 7).quiet(),
    ],
)
.event();

static GROUPS: &[Group] = &[
    DIAGNOSTICS,
    group(
        0x1_FFFD,
        6,
        "dc_source_status1",
        &[
            INSTANCE,
            DEVICE_PRIORITY,
            voltage("voltage", 2),
            long("current", 4).scale(0.001).offset(-2_000_000.0).unit("A"),
        ],
    ),
    group(
        0x1_FFFC,
        6,
        "dc_source_status2",
        &[
            INSTANCE,
            DEVICE_PRIORITY,
            fine_temperature("temperature", 2),
            percent("state_of_charge", 4),
            word("time_remaining", 5).unit("min"),
        ],
    ),
    group(
        0x1_FFFB,
        6,
        "dc_source_status3",
        &[
            INSTANCE,
            DEVICE_PRIORITY,
            percent("state_of_health", 2),
            word("capacity_remaining", 3).unit("Ah"),
            percent("relative_capacity", 5),
            word("ripple", 6).unit("mV"),
        ],
    ),
    group(
        0x1_FEC9,
        6,
        "dc_source_status4",
        &[
            INSTANCE,
            DEVICE_PRIORITY,
            byte("desired_charge_state", 2).labels(CHARGE_STATES),
            voltage("desired_voltage", 3),
            current("desired_current", 5),
            state("battery_type", 7, 0, 4, BATTERY_TYPES),
        ],
    ),
    group(
        0x1_FEC7,
        6,
        "dc_source_status6",
        &[
            INSTANCE,
            DEVICE_PRIORITY,
            Field::switch("high_voltage_limit", 2, 0),
            Field::switch("high_voltage_disconnect", 2, 2),
            Field::switch("low_voltage_limit", 2, 4),
            Field::switch("low_voltage_disconnect", 2, 6),
        ],
    ),
    // The tank is `relative_level` parts in `resolution` full.
    group(
        0x1_FFB7,
        6,
        "tank_status",
        &[
            INSTANCE,
            byte("relative_level", 1),
            byte("resolution", 2),
            word("absolute_level", 3).unit("L"),
            word("tank_size", 5).unit("L"),
        ],
    ),
    group(
        0x1_FFFF,
        6,
        "date_time_status",
        &[
            byte("year", 0).offset(2000.0),
            byte("month", 1),
            byte("day", 2),
            byte("hour", 4),
            byte("minute", 5),
            byte("second", 6),
        ],
    ),
];
