//! SDO abort codes (CiA 301).

use crate::model::table::{Labels, label};

pub const NO_OBJECT: u32 = 0x0602_0000;
pub const NO_SUBINDEX: u32 = 0x0609_0011;

pub const REASONS: Labels = &[
    (0x0503_0000, "toggle_bit_not_alternated"),
    (0x0504_0000, "timed_out"),
    (0x0504_0001, "unknown_command"),
    (0x0504_0002, "invalid_block_size"),
    (0x0504_0003, "invalid_sequence_number"),
    (0x0504_0004, "crc_error"),
    (0x0504_0005, "out_of_memory"),
    (0x0601_0000, "unsupported_access"),
    (0x0601_0001, "object_is_write_only"),
    (0x0601_0002, "object_is_read_only"),
    (0x0602_0000, "object_does_not_exist"),
    (0x0604_0041, "object_cannot_be_mapped"),
    (0x0604_0042, "mapping_exceeds_pdo_length"),
    (0x0604_0043, "incompatible_parameter"),
    (0x0604_0047, "internal_incompatibility"),
    (0x0606_0000, "hardware_error"),
    (0x0607_0010, "data_type_or_length_does_not_match"),
    (0x0607_0012, "data_too_long"),
    (0x0607_0013, "data_too_short"),
    (0x0609_0011, "subindex_does_not_exist"),
    (0x0609_0030, "value_out_of_range"),
    (0x0609_0031, "value_too_high"),
    (0x0609_0032, "value_too_low"),
    (0x0609_0036, "maximum_below_minimum"),
    (0x060A_0023, "no_sdo_connection_available"),
    (0x0800_0000, "general_error"),
    (0x0800_0020, "cannot_transfer_or_store"),
    (0x0800_0021, "cannot_store_under_local_control"),
    (0x0800_0022, "cannot_store_in_this_device_state"),
    (0x0800_0023, "no_object_dictionary"),
    (0x0800_0024, "no_data_available"),
];

/// In words, and as the number that manuals list.
pub fn describe(code: u32) -> String {
    format!("{} ({code:#010X})", label(REASONS, code.into()).unwrap_or("abort").replace('_', " "))
}

/// Whether the refusal of a read shows that the object is there: it is write-only, or has no value now.
pub fn shows_presence(code: u32) -> bool {
    matches!(code, 0x0601_0001 | 0x060A_0023 | 0x0800_0024) || is_passing(code)
}

/// Whether it tells of the node's present state, and not of the object. 0x060A0023 is not among these, since
/// servers give it for an object that never has a value.
pub fn is_passing(code: u32) -> bool {
    matches!(code, 0x0504_0000 | 0x0504_0005 | 0x0606_0000 | 0x0800_0020..=0x0800_0023)
}
