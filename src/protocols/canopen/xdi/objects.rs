//! The XDi's identity and its product parameters, 0x2000 and 0x4000 to 0x423F.

use crate::model::Value;
use crate::model::table::{Field, Format, Kind, Labels};
use crate::protocols::canopen::object::{Address, ObjectRange, ro, rw, text, u8, u16, u32, unknown};

/// DEIF, and its department for standard XDi-net products.
pub const VENDOR_ID: u32 = 0x1000_00B2;
pub const LIBRARY: u16 = 0x4001;
/// The product profile, the virtual indicator and its setup.
pub const ACTIVE: [Address; 3] =
    [Address::new(0x4003, 2), Address::new(0x4002, 2), Address::new(0x4002, 0x11)];
pub const WRITE_LOCK: Address = Address::new(0x401F, 1);
pub const LOCK_TIMEOUT: Address = Address::new(0x401F, 2);
pub const UNLOCKED: u32 = 0x7FFF_FFFF;
pub const LOCKED: u32 = 0x8000_0000;

const fn on_off(name: &'static str) -> Field {
    u8(name).one_of(&[(0, "off"), (1, "on")])
}

const fn version(name: &'static str) -> Field {
    u32(name).kind(Kind::Formatted(&Format {
        rule: "the decimal digits XYZV stand for version X.YZ.V",
        decode: |raw| Value::word(format_args!("{}.{:02}.{}", raw / 1000, raw / 10 % 100, raw % 10)),
        encode: |value| value.as_str()?.replace('.', "").parse().ok(),
    }))
}

const fn option_slot(name: &'static str) -> Field {
    u32(name).bits(0, 8).labels(&[
        (0, "none"),
        (1, "dx1"),
        (2, "ax1"),
        (3, "nx1"),
        (4, "nx2"),
        (0xFF, "no_slot"),
    ])
}

const APPROVAL: Labels = &[(0, "draft"), (1, "approved")];
const READ_ONLY_IN_DOUBT: &str =
    "the manual has it writable in one table and read-only in another; change it through 0x4007:1";

/// The rows of a list of headlines, labels or units, whose header is at `index`.
macro_rules! text_lists {
    ($index:literal, $last:literal, $group:literal) => {
        [
            ro($index, 0x00, u8(concat!($group, "_entries"))),
            ro($index, 0x01, text(concat!($group, "_type_name"))),
            ro($index, 0x02, u8(concat!($group, "_instances"))),
            ro($index, 0x03, u8(concat!($group, "_format")).labels(&[(0x90, "text_lines")])),
            ro($index + 1, 0x00, u8("entries")).to_index($last, $group),
            rw($index + 1, 0x01, u8("selected_line").hex().range(0x11, 0x50).labels(&[(0, "none")]))
                .to_index($last, $group),
            ro($index + 1, 0x02, u8("max_characters")).to_index($last, $group),
            ro($index + 1, 0x03, u8("fixed_lines")).to_index($last, $group),
            rw($index + 1, 0x04, u8("custom_lines").range(0, 32)).to_index($last, $group),
            ro($index + 1, 0x11, text("fixed_text")).to_sub(0x30).to_index($last, $group),
            rw($index + 1, 0x31, text("custom_text")).to_sub(0x50).to_index($last, $group),
        ]
    };
}

pub static TABLES: &[&[ObjectRange]] = &[
    PRODUCT,
    &text_lists!(0x4100, 0x410F, "headline"),
    &text_lists!(0x4110, 0x412F, "label"),
    &text_lists!(0x4130, 0x414F, "unit"),
];

/// The manual names these objects, and gives neither their members nor their types.
pub static UNDESCRIBED: &[ObjectRange] = &[
    ro(0x1F60, 0, unknown("redundancy_configuration")).to_sub(254),
    ro(0x4150, 0, unknown("scale_header")).to_sub(254),
    ro(0x4151, 0, unknown("values")).to_sub(254).to_index(0x416F, "scale"),
    ro(0x4200, 0, unknown("source_header")).to_sub(254),
    ro(0x4201, 0, unknown("list")).to_sub(254).to_index(0x423F, "source"),
];

static PRODUCT: &[ObjectRange] = &[
    ro(0x1018, 0x01, u32("vendor_id").hex()).parts(&[
        Field::u24_le("company", 0).hex().labels(&[(0xB2, "deif")]),
        Field::u8("department", 3).hex().labels(&[(0x10, "standard"), (0x11, "oem")]),
    ]),
    ro(0x1018, 0x02, u32("product_code").hex()).parts(&[
        Field::u8("product", 0).labels(&[(1, "xdi96"), (2, "xdi144"), (3, "xdi192")]),
        Field::u8("performance", 1).labels(&[(0, "single"), (1, "dual"), (2, "multi")]),
    ]),
    rw(0x2000, 0x00, u16("self_start_time").unit("ms")),

    ro(0x4000, 0x01, u8("node_id")),
    ro(0x4000, 0x02, u16("profile_type")),
    ro(0x4000, 0x03, u16("hardware_configuration").hex()),
    ro(0x4000, 0x04, u16("product_id")),
    ro(0x4000, 0x05, text("product_serial_number")),
    ro(0x4000, 0x11, version("platform_version")),
    ro(0x4000, 0x21, version("qt_application_version")),
    ro(0x4000, 0x31, version("console_application_version")),

    ro(0x4001, 0x02, u32("library_owner")),
    ro(0x4001, 0x03, u32("library_number")),
    ro(0x4001, 0x04, text("library_name")),
    ro(0x4001, 0x05, u32("library_version")),
    ro(0x4001, 0x06, u32("library_revision")),
    ro(0x4001, 0x07, u8("library_status").labels(APPROVAL)),

    ro(0x4002, 0x01, u16("indicator_count")),
    ro(0x4002, 0x02, u16("active_indicator").doubt(READ_ONLY_IN_DOUBT)),
    ro(0x4002, 0x03, text("indicator_name")),
    ro(0x4002, 0x04, u32("indicator_approvals").hex()).parts(&[Field::flag("med_approved", 0, 0)]),
    ro(0x4002, 0x05, u8("indicator_status").labels(APPROVAL)),
    ro(0x4002, 0x10, u16("setup_count")),
    ro(0x4002, 0x11, u16("active_setup").doubt(READ_ONLY_IN_DOUBT)),
    ro(0x4002, 0x12, text("setup_name")),

    ro(0x4003, 0x01, u16("profile_count")),
    ro(0x4003, 0x02, u16("active_profile").doubt(READ_ONLY_IN_DOUBT)),
    ro(0x4003, 0x03, text("profile_name")),

    rw(0x4004, 0x01, u8("dimmer_group").range(0, 9)),
    rw(0x4004, 0x02, u8("dimmer_source").labels(&[
        (0, "digital_module"), (1, "analogue_module"), (2, "xdi_net"), (3, "dam_mpdo"), (4, "pdo_converter"),
        (5, "front_buttons"), (6, "front_buttons_and_digital_module"),
    ])),
    rw(0x4004, 0x03, u8("colour_source").labels(&[
        (0, "fixed"), (1, "digital_module"), (2, "xdi_net"), (3, "dam_mpdo"), (4, "pdo_converter"),
        (5, "front_buttons"), (6, "front_buttons_and_digital_module"),
    ])),
    rw(0x4004, 0x04, u8("local_min_backlight").range(0, 100)),
    rw(0x4004, 0x05, u8("local_max_backlight").range(50, 250).missing(255)),

    ro(0x4005, 0x01, option_slot("option_slot1")),
    ro(0x4005, 0x11, option_slot("option_slot2")),

    rw(0x4007, 0x01, u32("setup_selection").hex().range(1, 0xFFFF_FFFE).labels(&[(0, "executed"), (0xFFFF_FFFF, "failed")])).parts(&[
        Field::u8("profile", 3).doubt("the manual's status pattern has the profile and the setup the other way round; its example does not"),
        Field::u16_le("indicator", 1),
        Field::u8("setup", 0),
    ]).command(),

    rw(0x400A, 0x01, on_off("can1_error_warning")),
    rw(0x400A, 0x02, on_off("can2_error_warning")),
    rw(0x400A, 0x03, on_off("supply1_monitor")),
    rw(0x400A, 0x04, on_off("supply2_monitor")),
    rw(0x400A, 0x05, on_off("data_lost_warning")),
    rw(0x400A, 0x06, on_off("parameter_error_warning")),

    rw(0x400B, 0x01, on_off("key_beep")),
    rw(0x400B, 0x02, on_off("acoustic_warnings")),
    rw(0x400B, 0x03, on_off("acoustic_alerts")),
    rw(0x400B, 0x04, u8("display_rotation").one_of(&[(0, "normal"), (1, "upside_down")])),

    rw(0x401F, 0x01, u32("write_lock").hex().one_of(&[(UNLOCKED as i64, "unlocked"), (LOCKED as i64, "locked")])).command(),
    rw(0x401F, 0x02, u16("write_lock_timeout").unit("ms")),

    ObjectRange { last: Address::new(0x4007, 0), ..ro(0x4000, 0, u8("entries")) },
    ObjectRange { last: Address::new(0x400B, 0), ..ro(0x400A, 0, u8("entries")) },
    ro(0x401F, 0, u8("entries")),
];

/// The top byte of a vendor id is the department, and any will do.
pub fn is_deif(vendor_id: u32) -> bool {
    vendor_id << 8 == VENDOR_ID << 8
}
