//! The usual objects of CiA 401, the profile of input and output modules. Requests use them; decoding does not.

use super::object::{ObjectRange, i8, i16, i32, ro, rw, u8, u16, u32};
use crate::model::table::{Bits, Field, Kind, Order};

pub const PROFILE: u16 = 401;

const fn f32(name: &'static str) -> Field {
    Field::new(name, Bits::bytes(0, 4, Order::Little), Kind::Float)
}

/// An array with a member for each channel, or for each group of 8, 16 or 32 digital channels.
const fn channels(row: ObjectRange) -> ObjectRange {
    row.to_sub(254)
}

pub static OBJECTS: &[ObjectRange] = &[
    channels(ro(0x6000, 1, u8("read_input_8_bit").hex())),
    channels(rw(0x6002, 1, u8("polarity_input_8_bit").hex())),
    channels(rw(0x6003, 1, u8("filter_input_8_bit").hex())),
    rw(0x6005, 0, Field::flag("global_interrupt_enable", 0, 0)),
    channels(rw(0x6006, 1, u8("interrupt_mask_any_change_8_bit").hex())),
    channels(rw(0x6007, 1, u8("interrupt_mask_low_to_high_8_bit").hex())),
    channels(rw(0x6008, 1, u8("interrupt_mask_high_to_low_8_bit").hex())),
    channels(ro(0x6100, 1, u16("read_input_16_bit").hex())),
    channels(rw(0x6102, 1, u16("polarity_input_16_bit").hex())),
    channels(ro(0x6120, 1, u32("read_input_32_bit").hex())),
    channels(rw(0x6122, 1, u32("polarity_input_32_bit").hex())),
    channels(rw(0x6200, 1, u8("write_output_8_bit").hex())).command(),
    channels(rw(0x6202, 1, u8("polarity_output_8_bit").hex())),
    channels(rw(0x6206, 1, u8("error_mode_output_8_bit").hex())),
    channels(rw(0x6207, 1, u8("error_value_output_8_bit").hex())),
    channels(rw(0x6208, 1, u8("filter_mask_output_8_bit").hex())),
    rw(0x6220, 1, Field::flag("output", 0, 0)).to_sub(128).to_index(0x6227, "bit_bank").command(),
    channels(rw(0x6300, 1, u16("write_output_16_bit").hex())).command(),
    channels(rw(0x6302, 1, u16("polarity_output_16_bit").hex())),
    channels(rw(0x6306, 1, u16("error_mode_output_16_bit").hex())),
    channels(rw(0x6307, 1, u16("error_value_output_16_bit").hex())),
    channels(rw(0x6320, 1, u32("write_output_32_bit").hex())).command(),
    channels(ro(0x6400, 1, i8("read_analogue_input_8_bit"))),
    channels(ro(0x6401, 1, i16("read_analogue_input_16_bit"))),
    channels(ro(0x6402, 1, i32("read_analogue_input_32_bit"))),
    channels(ro(0x6403, 1, f32("read_analogue_input_float"))),
    channels(rw(0x6410, 1, i8("write_analogue_output_8_bit"))).command(),
    channels(rw(0x6411, 1, i16("write_analogue_output_16_bit"))).command(),
    channels(rw(0x6412, 1, i32("write_analogue_output_32_bit"))).command(),
    channels(rw(0x6413, 1, f32("write_analogue_output_float"))).command(),
    channels(rw(0x6421, 1, u8("analogue_input_trigger_selection").hex())),
    rw(0x6423, 0, Field::flag("analogue_input_interrupt_enable", 0, 0)),
    channels(rw(0x6424, 1, i32("analogue_input_upper_limit"))),
    channels(rw(0x6425, 1, i32("analogue_input_lower_limit"))),
    channels(rw(0x6426, 1, u32("analogue_input_delta"))),
    channels(rw(0x6443, 1, u8("analogue_output_error_mode"))),
    channels(rw(0x6444, 1, i32("analogue_output_error_value"))),
];
