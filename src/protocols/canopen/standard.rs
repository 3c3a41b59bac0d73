//! The communication objects of CiA 301, which every node has in the same places.

use super::emergency;
use super::object::{self, Address, Object, ObjectRange, ro, rw, text, u8, u16, u32};
use crate::model::table::Field;

/// The one object that every node must have.
pub const DEVICE_TYPE: Address = Address::new(0x1000, 0);
pub const ERROR_REGISTER: Address = Address::new(0x1001, 0);
pub const SYNC_PERIOD: Address = Address::new(0x1006, 0);
pub const EMERGENCY_ID: Address = Address::new(0x1014, 0);
pub const VENDOR: Address = Address::new(0x1018, 1);
pub const PRODUCT: Address = Address::new(0x1018, 2);
pub const SYNC_OVERFLOW: Address = Address::new(0x1019, 0);
pub const STORE: u16 = 0x1010;
pub const STORE_ALL: Address = Address::new(STORE, 1);

pub fn object(address: Address) -> Option<Object> {
    object::find(OBJECTS, address)
}

pub fn is_identity(address: Address) -> bool {
    matches!((address.index, address.sub), (0x1000 | 0x1008..=0x100A, 0) | (0x1018, 1..=4))
}

const CAN_ID: Field = Field::u32_le("can_id", 0).bits(0, 29).hex();
const EXTENDED: Field = Field::flag("extended", 3, 5);
const DISABLED: Field = Field::flag("disabled", 3, 7);
const COB_ID: &[Field] = &[CAN_ID, EXTENDED, DISABLED];
const PDO_COB_ID: &[Field] = &[CAN_ID, EXTENDED, Field::flag("no_remote_request", 3, 6), DISABLED];
const MAPPING: &[Field] =
    &[Field::u16_le("mapped_index", 2).hex(), Field::u8("mapped_subindex", 1), Field::u8("mapped_bits", 0)];
const MAPPED_COUNT: Field =
    u8("mapped_objects").range(0, 64).labels(&[(0xFE, "sam_mpdo"), (0xFF, "dam_mpdo")]);
const INHIBIT_TIME: Field = u16("inhibit_time").scale(0.1).unit("ms");

pub static OBJECTS: &[ObjectRange] = &[
    ro(0x1000, 0, u32("device_type").hex()).parts(&[Field::u16_le("device_profile_number", 0)]),
    ro(0x1001, 0, u8("error_register").hex()).parts(emergency::ERROR_REGISTER),
    ro(0x1002, 0, u32("manufacturer_status").hex()),
    rw(0x1003, 0, u8("error_count")).command(),
    ro(0x1003, 1, u32("error_history").hex()).to_sub(254).parts(&[Field::u16_le("error_code", 0).hex()]),
    rw(0x1005, 0, u32("sync_cob_id").hex()).parts(&[CAN_ID, EXTENDED, Field::flag("producer", 3, 6)]),
    rw(0x1006, 0, u32("sync_period").unit("us")),
    rw(0x1007, 0, u32("sync_window").unit("us")),
    ro(0x1008, 0, text("device_name")),
    ro(0x1009, 0, text("hardware_version")),
    ro(0x100A, 0, text("software_version")),
    rw(0x100C, 0, u16("guard_time").unit("ms")),
    rw(0x100D, 0, u8("life_time_factor")),
    ro(0x1010, 0, u8("store_entries")),
    rw(0x1010, 1, u32("store_parameters").hex().range(0, 3).labels(&[(0x6576_6173, "save")]))
        .to_sub(127)
        .command(),
    ro(0x1011, 0, u8("restore_entries")),
    rw(0x1011, 1, u32("restore_defaults").hex().range(0, 1).labels(&[(0x6461_6F6C, "load")]))
        .to_sub(127)
        .command(),
    rw(0x1012, 0, u32("time_cob_id").hex()).parts(&[
        CAN_ID,
        EXTENDED,
        Field::flag("producer", 3, 6),
        Field::flag("consumer", 3, 7),
    ]),
    rw(0x1013, 0, u32("high_resolution_time").unit("us")).command(),
    rw(0x1014, 0, u32("emergency_cob_id").hex()).parts(COB_ID),
    rw(0x1015, 0, INHIBIT_TIME.named("emergency_inhibit_time")),
    ro(0x1016, 0, u8("consumer_heartbeat_entries")),
    rw(0x1016, 1, u32("consumer_heartbeat").hex())
        .to_sub(127)
        .parts(&[Field::u8("watched_node", 2), Field::u16_le("timeout", 0).unit("ms")]),
    rw(0x1017, 0, u16("producer_heartbeat_time").unit("ms")),
    ro(0x1018, 0, u8("identity_entries")),
    ro(0x1018, 1, u32("vendor_id").hex()),
    ro(0x1018, 2, u32("product_code").hex()),
    ro(0x1018, 3, u32("revision_number").hex())
        .parts(&[Field::u16_le("major_revision", 2), Field::u16_le("minor_revision", 0)]),
    ro(0x1018, 4, u32("serial_number")),
    rw(0x1019, 0, u8("sync_counter_overflow")),
    ro(0x1020, 0, u8("configuration_entries")),
    rw(0x1020, 1, u32("configuration_date")),
    rw(0x1020, 2, u32("configuration_time").unit("ms")),
    ro(0x1021, 0, Field::bytes("stored_eds", 0)),
    ro(0x1022, 0, u8("stored_eds_format")),
    ro(0x1023, 0, u8("os_command_entries")),
    rw(0x1023, 1, Field::bytes("os_command", 0)).command(),
    ro(0x1023, 2, u8("os_command_status")),
    ro(0x1023, 3, Field::bytes("os_command_reply", 0)),
    rw(0x1024, 0, u8("os_command_mode")).command(),
    ro(0x1027, 0, u8("module_count")),
    ro(0x1027, 1, u16("module").hex()).to_sub(254),
    ro(0x1028, 0, u8("emergency_consumer_entries")),
    rw(0x1028, 1, u32("emergency_consumer").hex()).to_sub(127).parts(COB_ID),
    ro(0x1029, 0, u8("error_behaviour_entries")),
    rw(
        0x1029,
        1,
        u8("error_behaviour").range(0, 255).labels(&[
            (0, "pre_operational"),
            (1, "no_change"),
            (2, "stopped"),
        ]),
    )
    .to_sub(254),
    ro(0x1200, 0, u8("entries")).to_index(0x127F, "sdo_server"),
    rw(0x1200, 1, u32("request_cob_id").hex()).to_index(0x127F, "sdo_server").parts(COB_ID),
    rw(0x1200, 2, u32("reply_cob_id").hex()).to_index(0x127F, "sdo_server").parts(COB_ID),
    rw(0x1200, 3, u8("client_node")).to_index(0x127F, "sdo_server"),
    ro(0x1280, 0, u8("entries")).to_index(0x12FF, "sdo_client"),
    rw(0x1280, 1, u32("request_cob_id").hex()).to_index(0x12FF, "sdo_client").parts(COB_ID),
    rw(0x1280, 2, u32("reply_cob_id").hex()).to_index(0x12FF, "sdo_client").parts(COB_ID),
    rw(0x1280, 3, u8("server_node")).to_index(0x12FF, "sdo_client"),
    ro(0x1400, 0, u8("entries")).to_index(0x15FF, "rpdo"),
    rw(0x1400, 1, u32("cob_id").hex()).to_index(0x15FF, "rpdo").parts(PDO_COB_ID),
    rw(0x1400, 2, u8("transmission_type")).to_index(0x15FF, "rpdo"),
    rw(0x1400, 3, INHIBIT_TIME).to_index(0x15FF, "rpdo"),
    rw(0x1400, 4, u8("compatibility_entry")).to_index(0x15FF, "rpdo"),
    rw(0x1400, 5, u16("event_timer").unit("ms")).to_index(0x15FF, "rpdo"),
    rw(0x1600, 0, MAPPED_COUNT).to_index(0x17FF, "rpdo"),
    rw(0x1600, 1, u32("mapping").hex()).to_sub(64).to_index(0x17FF, "rpdo").parts(MAPPING),
    ro(0x1800, 0, u8("entries")).to_index(0x19FF, "tpdo"),
    rw(0x1800, 1, u32("cob_id").hex()).to_index(0x19FF, "tpdo").parts(PDO_COB_ID),
    rw(0x1800, 2, u8("transmission_type")).to_index(0x19FF, "tpdo"),
    rw(0x1800, 3, INHIBIT_TIME).to_index(0x19FF, "tpdo"),
    rw(0x1800, 4, u8("compatibility_entry")).to_index(0x19FF, "tpdo"),
    rw(0x1800, 5, u16("event_timer").unit("ms")).to_index(0x19FF, "tpdo"),
    rw(0x1800, 6, u8("sync_start_value")).to_index(0x19FF, "tpdo"),
    rw(0x1A00, 0, MAPPED_COUNT).to_index(0x1BFF, "tpdo"),
    rw(0x1A00, 1, u32("mapping").hex()).to_sub(64).to_index(0x1BFF, "tpdo").parts(MAPPING),
    rw(0x1F80, 0, u32("nmt_startup").hex()),
];
