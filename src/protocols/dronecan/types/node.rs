//! What any node can send: its status, its log, and the services for its identity, parameters and id.

use super::quantity::timestamp;
use crate::model::Value;
use crate::model::table::formats::parts;
use crate::model::table::{Field, Flow, Format, Kind, Labels, Purpose};
use crate::protocols::dronecan::layout::Part::{Condition, One, String, Union, Void};
use crate::protocols::dronecan::layout::*;
use crate::protocols::dronecan::write::UNION_MEMBER;

const HEALTHS: Labels = &[(0, "ok"), (1, "warning"), (2, "error"), (3, "critical")];
const MODES: Labels =
    &[(0, "operational"), (1, "initialization"), (2, "maintenance"), (3, "software_update"), (7, "offline")];

pub const UPTIME: Field = uint("uptime", 32).unit("s");
const HEALTH: Field = choice("health", 2, HEALTHS);
pub const MODE: Field = choice("mode", 3, MODES);
const VENDOR_STATUS: Field = uint("vendor_status", 16).quiet();

/// protocol.NodeStatus
pub const NODE_STATUS: DataType = data_type(
    341,
    0x0F08_68D0_C1A7_C6F1,
    "node_status",
    &[One(UPTIME), Condition(HEALTH, 1), One(MODE), Void(3), One(VENDOR_STATUS)],
)
.purpose(Purpose::Heartbeat)
.timeout(3000);

/// protocol.dynamic_node_id.Allocation: a node without an id sends its unique id in three pieces, and the allocator
/// repeats what it has so far.
pub const ID_ALLOCATION: DataType = data_type(
    1,
    0x0B2A_8126_20A1_1D40,
    "id_allocation",
    &[One(uint("node_id", 7).quiet()), One(boolean("first_part")), bytes("unique_id", 16)],
)
.event();

const VERSION: Kind = Kind::Formatted(&Format {
    rule: "a byte each for the major and the minor version",
    decode: |raw| Value::word(format_args!("{}.{}", raw & 0xFF, raw >> 8)),
    encode: |value| parts(value, '.').map(|bytes| u16::from_le_bytes(bytes).into()),
});

/// protocol.GetNodeInfo
pub const NODE_INFO_REQUEST: DataType =
    data_type(1, 0xEE46_8A81_21C4_6A9E, "node_info_request", &[]).flow(Flow::Request);
pub const NODE_INFO: DataType = data_type(
    1,
    NODE_INFO_REQUEST.signature,
    "node_info",
    &[
        One(UPTIME),
        One(HEALTH),
        One(MODE),
        Void(3),
        One(VENDOR_STATUS),
        One(number("software_version", 16, VERSION)),
        One(uint("optional_fields", 8).hex().detail()),
        One(uint("commit", 32).hex().quiet()),
        One(uint("image_crc", 64).hex().detail()),
        One(number("hardware_version", 16, VERSION)),
        String(Field::bytes("unique_id", 0), Length::Exactly(16)),
        String(Field::bytes("certificate", 0).detail(), Length::UpTo(255)),
        text("name", 80),
    ],
)
.flow(Flow::Reply)
.purpose(Purpose::Identity)
.key("name");

const INTEGER: Part = One(int(UNION_MEMBER, 64));
const REAL: Part = One(float(UNION_MEMBER, 32));

/// protocol.param.Value
const fn any_value(name: &'static str) -> Part {
    // Text would leave out a flag that is off.
    const SWITCH: Part = One(choice(UNION_MEMBER, 8, &[(0, "off"), (1, "on")]));
    const CHOICES: &[Part] = &[INTEGER, REAL, SWITCH, text(UNION_MEMBER, 128)];
    Union(Field::derived(name), CHOICES)
}

/// protocol.param.NumericValue
const fn limit(name: &'static str) -> Part {
    Union(Field::derived(name), &[INTEGER, REAL])
}

/// protocol.param.GetSet: with a value it sets the parameter. A name, if there is one, counts instead of the index.
pub const PARAMETER_REQUEST: DataType = data_type(
    11,
    0xA7B6_22F9_39D1_A4D5,
    "parameter_request",
    &[One(uint("index", 13)), any_value("new_value"), text("name", 92)],
)
.flow(Flow::Request);
/// Without a name or a value, it says that there is no such parameter.
pub const PARAMETER: DataType = data_type(
    11,
    PARAMETER_REQUEST.signature,
    "parameter_value",
    &[
        Void(5),
        any_value("value"),
        Void(5),
        any_value("default"),
        Void(6),
        limit("maximum"),
        Void(6),
        limit("minimum"),
        text("name", 92),
    ],
)
.flow(Flow::Reply)
.key("name");

/// A node refuses a request to restart that has another number.
pub const RESTART_MAGIC: Value = Value::Hex { number: 0xAC_CE55_1B1E, digits: 10 };
/// protocol.RestartNode
pub const RESTART_REQUEST: DataType =
    data_type(5, 0x569E_0539_4A30_17F0, "restart_request", &[One(uint("magic_number", 40).hex())])
        .flow(Flow::Request);

const RESULT: Field = choice("result", 1, &[(0, "refused"), (1, "done")]);
const STORAGE_SIGNATURE: u64 = 0x3B13_1AC5_EB69_D2CD;

/// protocol.debug.LogMessage
pub const LOG_MESSAGE: DataType = data_type(
    16383,
    0xD654_A48E_0C04_9D75,
    "log_message",
    &[
        One(choice("level", 3, &[(0, "debug"), (1, "info"), (2, "warning"), (3, "error")])),
        text("component", 31),
        text("text", 90),
    ],
)
.event();

pub static TYPES: &[DataType] = &[
    NODE_STATUS,
    LOG_MESSAGE,
    // protocol.debug.KeyValue
    data_type(16370, 0xE02F_25D6_E0C9_8AE0, "key_value", &[One(float("value", 32)), text("key", 58)])
        .event()
        .key("key"),
    // protocol.Panic
    data_type(
        5,
        0x8B79_B410_1811_C1D7,
        "panic",
        &[String(Field::text("reason", 0).fault(), Length::UpTo(7))],
    )
    .event(),
    // protocol.GlobalTimeSync: a master falls silent when one with a lower id appears.
    data_type(4, 0x2027_1116_A793_C2DB, "time_sync", &[timestamp("previous_transmission")]).event(),
    ID_ALLOCATION,
    NODE_INFO_REQUEST,
    NODE_INFO,
    PARAMETER_REQUEST,
    PARAMETER,
    // protocol.param.ExecuteOpcode
    data_type(
        10,
        STORAGE_SIGNATURE,
        "parameter_storage_request",
        &[One(choice("operation", 8, &[(0, "save"), (1, "erase")])), One(int("argument", 48).quiet())],
    )
    .flow(Flow::Request),
    data_type(
        10,
        STORAGE_SIGNATURE,
        "parameter_storage_reply",
        &[One(int("argument", 48).quiet()), One(RESULT)],
    )
    .flow(Flow::Reply),
    RESTART_REQUEST,
    data_type(5, RESTART_REQUEST.signature, "restart_reply", &[One(RESULT)]).flow(Flow::Reply),
];
