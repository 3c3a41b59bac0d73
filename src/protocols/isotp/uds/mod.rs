//! Unified Diagnostic Services (UDS, ISO 14229-1), by which a workshop reads, configures and flashes an ECU.

pub mod codes;
pub mod identifiers;
pub mod scope;

use super::service::{ANY, Service, ServiceLayout};
use crate::model::table::{Field, Labels};
use identifiers::IDENTIFIER;

pub const LAYER: &str = "uds";

pub const CLEAR: u8 = 0x14;
pub const READ_CODES: u8 = 0x19;
pub const READ_DATA: u8 = 0x22;

const fn subfunction(name: &'static str, labels: Labels) -> Field {
    Field::u8(name, 1).bits(0, 7).hex().labels(labels)
}

const fn data(start: u8) -> Field {
    Field::bytes("data", start)
}

pub const SESSIONS: Labels = &[(1, "default"), (2, "programming"), (3, "extended"), (4, "safety_system")];
const SESSION: Field = subfunction("session", SESSIONS);
const RESET: Field = subfunction(
    "reset",
    &[
        (1, "hard"),
        (2, "key_off_on"),
        (3, "soft"),
        (4, "enable_rapid_shutdown"),
        (5, "disable_rapid_shutdown"),
    ],
);
/// An odd level asks for a seed, and the next even one sends the key.
const LEVEL: &[Field] = &[subfunction("level", &[]), data(2)];
const COMMUNICATION: Field = subfunction(
    "control",
    &[(0, "receive_and_transmit"), (1, "receive_only"), (2, "transmit_only"), (3, "neither")],
);
const CONTROL: &[Field] = &[
    IDENTIFIER,
    Field::u8("control", 3).hex().labels(&[
        (0, "return_to_ecu"),
        (1, "reset_to_default"),
        (2, "freeze"),
        (3, "adjust"),
    ]),
    data(4),
];
const ROUTINE: &[Field] = &[
    subfunction("action", &[(1, "start"), (2, "stop"), (3, "request_results")]),
    Field::u16_be("routine", 2).hex(),
    data(4),
];
const SETTING: &[Field] = &[subfunction("setting", &[(1, "on"), (2, "off")]), data(2)];
const BLOCK: &[Field] = &[Field::u8("block", 1), data(2)];
const SUBFUNCTION: &[Field] = &[subfunction("subfunction", &[]), data(2)];
const PRESENT: &[Field] = &[subfunction("subfunction", &[]).quiet()];
const IDENTIFIED: &[Field] = &[IDENTIFIER, data(3)];
const RAW: &[Field] = &[data(1)];

/// A service whose request and reply have the same fields. The lengths are the least that each has.
const fn alike(
    code: u8,
    echoed: u8,
    names: [&'static str; 2],
    lengths: [u8; 2],
    fields: &'static [Field],
) -> Service {
    let (request, reply) = (
        ServiceLayout::new(names[0], lengths[0], ANY, fields),
        ServiceLayout::new(names[1], lengths[1], ANY, fields),
    );
    Service::new(code, echoed, request, reply)
}

/// Some lengths are shorter than UDS allows, because KWP2000 has the same service with fewer bytes.
#[rustfmt::skip]
pub const SERVICES: &[Service] = &[
    Service::new(0x10, 1,
        ServiceLayout::new("session_control_request", 2, 2, &[SESSION]),
        ServiceLayout::new("session_control", 1, 6, &[
            SESSION,
            Field::u16_be("reply_time", 2).unit("ms"),
            Field::u16_be("pending_time", 4).scale(10.0).unit("ms"),
        ])).with_subfunction(),
    Service::new(0x11, 1,
        ServiceLayout::new("ecu_reset_request", 2, 2, &[RESET]),
        ServiceLayout::new("ecu_reset", 1, 3, &[RESET, Field::u8("power_down_time", 2).unit("s").missing(0xFF)]))
        .with_subfunction(),
    Service::new(CLEAR, 0,
        ServiceLayout::new("clear_dtc_information_request", 1, 5, &[Field::bytes("group", 1)]),
        ServiceLayout::new("clear_dtc_information", 1, 3, RAW).then(|_, _| {}, || vec![scope::GROUP])),
    Service::new(READ_CODES, 1,
        ServiceLayout::new("read_dtc_information_request", 2, 7, &[codes::REPORT])
            .then(codes::read_request, codes::request_fields),
        ServiceLayout::new("read_dtc_information", 2, ANY, &[]).then(codes::read_reply, codes::reply_fields))
        .with_subfunction(),
    Service::new(READ_DATA, 2,
        ServiceLayout::new("read_data_request", 3, 129, &[IDENTIFIER])
            .then(identifiers::read_request, identifiers::request_fields),
        ServiceLayout::new("read_data", 3, ANY, &[]).then(identifiers::read_value, identifiers::value_fields)),
    alike(0x23, 0, ["read_memory_request", "read_memory"], [4, 2], RAW),
    alike(0x24, 2, ["read_scaling_request", "read_scaling"], [3, 4], IDENTIFIED),
    alike(0x27, 1, ["security_access_request", "security_access"], [2, 2], LEVEL).with_subfunction(),
    Service::new(0x28, 1,
        ServiceLayout::new("communication_control_request", 1, 5, &[COMMUNICATION, data(2)]),
        ServiceLayout::new("communication_control", 1, 2, &[COMMUNICATION])).with_subfunction(),
    alike(0x29, 1, ["authentication_request", "authentication"], [2, 2], SUBFUNCTION).with_subfunction(),
    alike(0x2A, 0, ["read_periodic_data_request", "read_periodic_data"], [2, 1], RAW),
    alike(0x2C, 1, ["define_identifier_request", "define_identifier"], [2, 2], SUBFUNCTION).with_subfunction(),
    Service::new(0x2E, 2,
        ServiceLayout::new("write_data_request", 4, ANY, &[]).then(identifiers::read_written, identifiers::written_fields),
        ServiceLayout::new("write_data", 3, 3, &[IDENTIFIER])),
    alike(0x2F, 2, ["io_control_request", "io_control"], [4, 3], CONTROL),
    alike(0x31, 3, ["routine_control_request", "routine_control"], [2, 2], ROUTINE).with_subfunction(),
    alike(0x34, 0, ["download_request", "download"], [5, 2], RAW),
    alike(0x35, 0, ["upload_request", "upload"], [5, 2], RAW),
    Service::new(0x36, 0,
        ServiceLayout::new("transfer_data_request", 2, ANY, BLOCK),
        ServiceLayout::new("transfer_data", 1, ANY, BLOCK)),
    alike(0x37, 0, ["transfer_exit_request", "transfer_exit"], [1, 1], RAW),
    alike(0x38, 1, ["file_transfer_request", "file_transfer"], [5, 2], RAW),
    alike(0x3D, 0, ["write_memory_request", "write_memory"], [5, 2], RAW),
    Service::new(0x3E, 0,
        ServiceLayout::new("tester_present_request", 1, 2, PRESENT),
        ServiceLayout::new("tester_present", 1, 2, PRESENT)).with_subfunction(),
    alike(0x83, 1, ["timing_parameters_request", "timing_parameters"], [2, 2], SUBFUNCTION).with_subfunction(),
    alike(0x84, 0, ["secured_data_request", "secured_data"], [2, 2], RAW),
    alike(0x85, 1, ["dtc_setting_request", "dtc_setting"], [2, 2], SETTING).with_subfunction(),
    alike(0x86, 1, ["response_on_event_request", "response_on_event"], [2, 2], SUBFUNCTION).with_subfunction(),
    alike(0x87, 1, ["link_control_request", "link_control"], [2, 2], SUBFUNCTION).with_subfunction(),
];
