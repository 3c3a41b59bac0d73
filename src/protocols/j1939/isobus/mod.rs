//! ISOBUS (ISO 11783), the bus between a tractor and its implements. Its groups have PGNs of their own, so they
//! need no further evidence.
//!
//! Sources: AgIsoStack++ for speeds, guidance and process data, and ROS2ISOBUS for hitches and power take-offs. The
//! virtual terminal's functions are AgIsoStack++'s. Wireshark's dissector agrees, but lacks 0x90 and 0xC6.

#[cfg(test)]
mod tests;

use super::group::{Group, byte, group, long, percent, read_one_of_many, rpm, state, word};
use super::name::AGRICULTURAL;
use super::network::{ADDRESS_CLAIM, INDUSTRY_GROUP};
use crate::model::table::{Field, Labels, Message};
use crate::model::{Decoded, Layer, Topic};

pub const LAYER: Layer = Layer::Standard("isobus");

/// Its groups that we know by number only: the file server, the tractor's commands and facilities, the members of
/// a working set, the language, and the commands to hitches and power take-offs.
const UNREAD: &[u32] = &[0xAA00, 0xAB00, 0xFE08, 0xFE09, 0xFE0C, 0xFE0F, 0xFE42];

/// Whether a frame that has none of `GROUPS` is ISOBUS all the same.
pub fn is_other_part(pgn: u32, data: &[u8]) -> bool {
    UNREAD.contains(&pgn) || pgn == ADDRESS_CLAIM.pgn && INDUSTRY_GROUP.number(data) == Some(AGRICULTURAL)
}

const DIRECTION: Field = state("direction", 7, 0, 2, &[(0, "reverse"), (1, "forward"), (2, "error")]);

const fn speed(name: &'static str) -> Field {
    word(name, 0).scale(0.001).unit("m/s")
}

const fn distance(name: &'static str) -> Field {
    long(name, 2).scale(0.001).unit("m")
}

const fn curvature(name: &'static str) -> Field {
    word(name, 0).scale(0.25).offset(-8032.0).unit("1/km")
}

const HITCH: &[Field] = &[
    percent("position", 0),
    Field::switch("in_work", 1, 6),
    byte("lower_link_force", 2).scale(0.8).offset(-100.0).unit("%"),
    word("draft", 3).scale(10.0).offset(-320_000.0).unit("N"),
];

const POWER_TAKE_OFF: &[Field] = &[
    rpm("shaft_speed", 0),
    rpm("set_speed", 2),
    Field::switch("engaged", 4, 6),
    state("mode", 4, 4, 2, &[(0, "540_rpm"), (1, "1000_rpm"), (2, "error")]),
    Field::switch("economy_mode", 4, 2),
];

const TERMINAL_FUNCTIONS: Labels = &[
    (0x00, "soft_key_activation"),
    (0x01, "button_activation"),
    (0x02, "pointing_event"),
    (0x03, "vt_select_input_object"),
    (0x04, "vt_esc"),
    (0x05, "vt_change_numeric_value"),
    (0x06, "vt_change_active_mask"),
    (0x07, "vt_change_soft_key_mask"),
    (0x08, "vt_change_string_value"),
    (0x09, "vt_on_user_layout_hide_show"),
    (0x0A, "vt_control_audio_signal_termination"),
    (0x11, "object_pool_transfer"),
    (0x12, "end_of_object_pool"),
    (0x20, "auxiliary_assignment_type_1"),
    (0x21, "auxiliary_input_type_1"),
    (0x22, "preferred_assignment"),
    (0x23, "auxiliary_input_type_2_maintenance"),
    (0x24, "auxiliary_assignment_type_2"),
    (0x25, "auxiliary_input_status_type_2_enable"),
    (0x26, "auxiliary_input_type_2_status"),
    (0x27, "auxiliary_capabilities"),
    (0x90, "select_active_working_set"),
    (0x92, "esc"),
    (0xA0, "hide_show_object"),
    (0xA1, "enable_disable_object"),
    (0xA2, "select_input_object"),
    (0xA3, "control_audio_signal"),
    (0xA4, "set_audio_volume"),
    (0xA5, "change_child_location"),
    (0xA6, "change_size"),
    (0xA7, "change_background_colour"),
    (0xA8, "change_numeric_value"),
    (0xA9, "change_end_point"),
    (0xAA, "change_font_attributes"),
    (0xAB, "change_line_attributes"),
    (0xAC, "change_fill_attributes"),
    (0xAD, "change_active_mask"),
    (0xAE, "change_soft_key_mask"),
    (0xAF, "change_attribute"),
    (0xB0, "change_priority"),
    (0xB1, "change_list_item"),
    (0xB2, "delete_object_pool"),
    (0xB3, "change_string_value"),
    (0xB4, "change_child_position"),
    (0xB5, "change_object_label"),
    (0xB6, "change_polygon_point"),
    (0xB7, "change_polygon_scale"),
    (0xB8, "graphics_context"),
    (0xB9, "get_attribute_value"),
    (0xBA, "select_colour_map"),
    (0xBB, "identify_vt"),
    (0xBC, "execute_extended_macro"),
    (0xBD, "lock_unlock_mask"),
    (0xBE, "execute_macro"),
    (0xC0, "get_memory"),
    (0xC1, "get_supported_widechars"),
    (0xC2, "get_number_of_soft_keys"),
    (0xC3, "get_text_font_data"),
    (0xC4, "get_window_mask_data"),
    (0xC5, "get_supported_objects"),
    (0xC6, "screen_capture"),
    (0xC7, "get_hardware"),
    (0xD0, "store_version"),
    (0xD1, "load_version"),
    (0xD2, "delete_version"),
    (0xD3, "extended_get_versions"),
    (0xD4, "extended_store_version"),
    (0xD5, "extended_load_version"),
    (0xD6, "extended_delete_version"),
    (0xDF, "get_versions"),
    (0xE0, "get_versions_response"),
    (0xFD, "unsupported_vt_function"),
    (0xFE, "vt_status"),
    (0xFF, "working_set_maintenance"),
];
const TERMINAL: &[Field] =
    &[Field::u8("function", 0).range(0, 255).labels(TERMINAL_FUNCTIONS), Field::bytes("parameters", 1)];

const COMMAND: Field = Field::u8("command", 0).bits(0, 4).range(0, 15).labels(&[
    (0, "technical_capabilities"),
    (1, "device_descriptor"),
    (2, "request_value"),
    (3, "value"),
    (4, "measure_by_time"),
    (5, "measure_by_distance"),
    (6, "measure_above"),
    (7, "measure_below"),
    (8, "measure_on_change"),
    (9, "peer_control"),
    (10, "set_value"),
    (13, "acknowledgement"),
    (14, "task_controller_status"),
    (15, "client_task"),
]);
/// The data dictionary identifier (DDI) says what the value is, and in which unit.
const VARIABLE: &[Field] =
    &[Field::u16_le("element", 0).bits(4, 12), Field::u16_le("ddi", 2), Field::i32_le("value", 4)];

fn read_process_data(message: &Message, data: &[u8], out: &mut Decoded) {
    out.read(message, data);
    let command = COMMAND.number(data).unwrap_or(0);
    out.topic = Topic::Kind(command as u32);
    let fields = match command {
        2 => &VARIABLE[..2],
        3..=8 | 10 => VARIABLE,
        _ => return,
    };
    out.read_fields(fields, data);
    out.topic = Topic::Kind(data.first_chunk().map_or(0, |start| u32::from_le_bytes(*start)));
}

pub static GROUPS: &[Group] = &[
    group(
        0xAC00,
        3,
        "guidance_machine_info",
        &[
            curvature("estimated_curvature"),
            Field::switch("locked_out", 2, 0),
            Field::switch("steering_ready", 2, 2),
        ],
    ),
    group(
        0xAD00,
        3,
        "guidance_command",
        &[curvature("commanded_curvature"), Field::switch("intends_to_steer", 2, 0)],
    ),
    group(0xCB00, 3, "process_data", &[COMMAND]).event().read_by(read_process_data, VARIABLE),
    group(0xE600, 5, "terminal_to_ecu", TERMINAL).event().read_by(read_one_of_many, &[]),
    group(0xE700, 5, "ecu_to_terminal", TERMINAL).event().read_by(read_one_of_many, &[]),
    group(
        0xF022,
        3,
        "machine_selected_speed",
        &[
            speed("selected_speed"),
            distance("selected_distance"),
            DIRECTION,
            state(
                "speed_source",
                7,
                2,
                3,
                &[(0, "wheel"), (1, "ground"), (2, "navigation"), (3, "blended"), (4, "simulated")],
            ),
        ],
    ),
    group(
        0xFD43,
        3,
        "set_machine_speed",
        &[speed("commanded_speed"), word("speed_limit", 2).scale(0.001).unit("m/s"), DIRECTION],
    ),
    group(0xFE0D, 7, "working_set_master", &[byte("members", 0)]).event(),
    group(0xFE43, 3, "rear_pto", POWER_TAKE_OFF),
    group(0xFE44, 3, "front_pto", POWER_TAKE_OFF),
    group(0xFE45, 3, "rear_hitch", HITCH),
    group(0xFE46, 3, "front_hitch", HITCH),
    group(
        0xFE48,
        3,
        "wheel_based_speed",
        &[
            speed("wheel_speed").spn(1862),
            distance("wheel_distance").spn(1863),
            DIRECTION,
            byte("power_time_left", 6).unit("min"),
            Field::switch("key_switch_on", 7, 2),
            Field::switch("implement_started", 7, 4),
            Field::switch("operator_reversed", 7, 6),
        ],
    ),
    group(
        0xFE49,
        3,
        "ground_based_speed",
        &[speed("ground_speed").spn(1859), distance("ground_distance").spn(1860), DIRECTION],
    ),
];
