//! The reading services of KWP2000 (ISO 14230-3) that UDS dropped. Many cars still use them beside it.
//! What their data means is up to the maker.

use super::service::{ANY, Service, ServiceLayout};
use crate::model::table::Field;

const IDENTIFIED: &[Field] = &[Field::u8("identifier", 1).hex(), Field::bytes("data", 2)];
const RAW: &[Field] = &[Field::bytes("data", 1)];

#[rustfmt::skip]
pub const SERVICES: &[Service] = &[
    Service::new(0x13, 0,
        ServiceLayout::new("read_trouble_codes_request", 1, 4, RAW),
        ServiceLayout::new("read_trouble_codes", 2, ANY, RAW)),
    Service::new(0x18, 0,
        ServiceLayout::new("read_trouble_codes_by_status_request", 2, 5, RAW),
        ServiceLayout::new("read_trouble_codes_by_status", 2, ANY, RAW)),
    Service::new(0x1A, 1,
        ServiceLayout::new("read_ecu_identification_request", 2, 2, IDENTIFIED),
        ServiceLayout::new("read_ecu_identification", 2, ANY, IDENTIFIED)),
    Service::new(0x21, 1,
        ServiceLayout::new("read_data_by_local_identifier_request", 2, 7, IDENTIFIED),
        ServiceLayout::new("read_data_by_local_identifier", 2, ANY, IDENTIFIED)),
];
