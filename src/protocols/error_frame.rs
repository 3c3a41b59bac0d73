//! The controller's error reports in words, after the kernel's `linux/can/error.h`.

use crate::can::frame::Frame;
use crate::model::table::{Field, Message};
use crate::model::{Decoded, Listing};

const CONTROLLER_CLASS: u32 = 0x004;
const VIOLATION_CLASS: u32 = 0x008;

/// Each class bit of the id, with the payload fields that it makes valid.
const CLASSES: &[(u32, Field, &[Field])] = &[
    (0x001, class("transmit_timeout"), &[]),
    (0x002, Field::derived("arbitration_lost"), &[Field::u8("arbitration_bit", 0).missing(0)]),
    (CONTROLLER_CLASS, Field::derived("controller").detail(), CONTROLLER),
    (VIOLATION_CLASS, class("protocol_violation"), VIOLATION),
    (0x010, class("transceiver_fault"), TRANSCEIVER),
    (0x020, class("no_ack"), &[]),
    (0x040, class("bus_off"), &[]),
    (0x080, class("bus_error"), &[]),
    (0x100, Field::derived("restarted"), &[]),
];

const CONTROLLER: &[Field] = &[
    Field::flag("receive_overflow", 1, 0).fault(),
    Field::flag("transmit_overflow", 1, 1).fault(),
    Field::flag("receive_warning", 1, 2).fault(),
    Field::flag("transmit_warning", 1, 3).fault(),
    Field::flag("receive_passive", 1, 4).fault(),
    Field::flag("transmit_passive", 1, 5).fault(),
    Field::flag("error_active", 1, 6),
];

const VIOLATION: &[Field] = &[
    Field::flag("bit_error", 2, 0).fault(),
    Field::flag("form_error", 2, 1).fault(),
    Field::flag("stuff_error", 2, 2).fault(),
    Field::flag("cannot_send_dominant", 2, 3).fault(),
    Field::flag("cannot_send_recessive", 2, 4).fault(),
    Field::flag("overload", 2, 5).fault(),
    Field::flag("active_error_announced", 2, 6),
    Field::flag("while_transmitting", 2, 7),
    Field::u8("location", 3).quiet().labels(&[
        (0x00, "unspecified"),
        (0x02, "id_28_to_21"),
        (0x03, "start_of_frame"),
        (0x04, "substitute_rtr"),
        (0x05, "id_extension"),
        (0x06, "id_20_to_18"),
        (0x07, "id_17_to_13"),
        (0x08, "crc_sequence"),
        (0x09, "reserved_bit0"),
        (0x0A, "data"),
        (0x0B, "length_code"),
        (0x0C, "rtr"),
        (0x0D, "reserved_bit1"),
        (0x0E, "id_4_to_0"),
        (0x0F, "id_12_to_5"),
        (0x12, "intermission"),
        (0x18, "crc_delimiter"),
        (0x19, "ack_slot"),
        (0x1A, "end_of_frame"),
        (0x1B, "ack_delimiter"),
    ]),
];

const TRANSCEIVER: &[Field] = &[
    Field::u8("can_high", 4).bits(0, 4).fault().labels(&[
        (0, "unspecified"),
        (4, "no_wire"),
        (5, "short_to_battery"),
        (6, "short_to_vcc"),
        (7, "short_to_ground"),
    ]),
    Field::u8("can_low", 4).bits(4, 4).fault().labels(&[
        (0, "unspecified"),
        (4, "no_wire"),
        (5, "short_to_battery"),
        (6, "short_to_vcc"),
        (7, "short_to_ground"),
        (8, "short_to_can_high"),
    ]),
];

/// A problem of the controller with none of its flags.
const UNSPECIFIED: Field = class("unspecified_controller_problem");
/// Bytes 2 and 3 with which older drivers report a recovery, as a violation that is none.
const RECOVERY: [u8; 2] = [0x40, 0];

const HAS_COUNTERS: u32 = 0x200;
const COUNTERS: &[Field] = &[Field::u8("transmit_errors", 6), Field::u8("receive_errors", 7)];
const ERROR_FRAME: Message = Message::new("error_frame", &[]);

const fn class(name: &'static str) -> Field {
    Field::derived(name).fault()
}

pub fn decode(frame: &Frame, out: &mut Decoded) {
    let (classes, data) = (frame.id().number(), frame.data());
    out.name(&ERROR_FRAME);
    for &(bit, class, details) in CLASSES.iter().filter(|(bit, ..)| classes & bit != 0) {
        if bit == VIOLATION_CLASS && data.get(2..4) == Some(&RECOVERY) {
            out.put(&class.detail(), true);
            details.iter().for_each(|field| out.read_field(&field.detail(), data));
            if classes & CONTROLLER_CLASS == 0 {
                out.put(&Field::derived("error_active"), true);
            }
            continue;
        }
        out.put(&class, true);
        out.read_fields(details, data);
        if bit == CONTROLLER_CLASS && details.iter().all(|flag| flag.number(data) != Some(1)) {
            out.put(&UNSPECIFIED, true);
        }
    }
    if counters(frame).is_some() {
        out.read_fields(COUNTERS, data);
    }
}

/// The controller's counts of transmit and receive errors, if the frame has them.
pub fn counters(frame: &Frame) -> Option<(u8, u8)> {
    let &[transmit, receive] = frame.data().get(6..)?.first_chunk()?;
    // Drivers filled them in long before there was a bit to say so.
    (frame.id().number() & HAS_COUNTERS != 0 || (transmit, receive) != (0, 0)).then_some((transmit, receive))
}

pub fn listing() -> Listing {
    let listing = Listing::new(&ERROR_FRAME, "from the controller");
    CLASSES
        .iter()
        .fold(listing, |listing, (_, class, details)| listing.with(&[*class]).with(details))
        .with(&[UNSPECIFIED])
        .with(COUNTERS)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::protocols::testing::assert_record;

    #[test]
    fn classes_and_their_details_are_named() {
        for (frame, expected) in [
            ("20000040#0000000000000000", "error_frame: bus_off, no transmit_errors"),
            ("20000004#0000000000000000", "error_frame: unspecified_controller_problem"),
            ("20000004#0040000000000000", "error_frame: error_active, no unspecified_controller_problem"),
            ("20000008#0000400000000000", "error_frame: error_active, active_error_announced"),
            (
                "20000204#000C000000006061",
                "error_frame: receive_warning, transmit_warning, !receive_passive, transmit_errors=96, receive_errors=97",
            ),
            (
                "200000A8#0000841900000000",
                "error_frame: no_ack, bus_error, stuff_error, while_transmitting, location=ack_slot",
            ),
            (
                "20000012#0500000084000000",
                "error_frame: arbitration_bit=5, can_high=no_wire, can_low=short_to_can_high",
            ),
        ] {
            let mut decoded = Decoded::default();
            decode(&frame.parse().unwrap(), &mut decoded);
            assert_record(&decoded, expected, frame);
        }
    }
}
