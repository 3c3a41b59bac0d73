//! Node services, in their standard forms and in the MDIU's.
//!
//! ```text
//! byte  0               1          2        3                   4-7
//!       addressed node  data type  service  argument or result  data
//! ```

use super::data_type::{CHKSUM, FLOAT, LONG, MEMID, NODATA, SHORT, SHORT2, UCHAR4, ULONG, USHORT};
use super::mdiu::SIGNAL_NAMES;
use crate::can::frame::Id;
use crate::model::table::formats::{bitrate_of, code_of_bitrate};
use crate::model::table::{Field, Format, Kind, Message};

/// As the addressed node.
pub const EVERY_NODE: u8 = 0;

pub const IDS: u8 = 0;
pub const NSS: u8 = 1;
pub const DDS: u8 = 2;
pub const DUS: u8 = 3;
pub const TIS: u8 = 5;
pub const FPS: u8 = 6;
pub const STS: u8 = 7;
pub const FSS: u8 = 8;
pub const BSS: u8 = 10;
pub const NIS: u8 = 11;
pub const CSS: u8 = 14;
pub const DSS: u8 = 15;
/// The MDIU's own number for CSS.
pub const SIS: u8 = 17;

/// The id of a channel's requests. Replies come on the next one.
pub fn request_id(channel: u8) -> Option<Id> {
    match u32::from(channel) {
        channel @ 0..=35 => Some(Id::Standard(128 + 2 * channel)),
        channel @ 100..=115 => Some(Id::Standard(2000 + 2 * (channel - 100))),
        _ => None,
    }
}

/// The channel of an id, and whether the id carries its replies.
#[inline]
pub fn channel_of(id: u32) -> Option<(u8, bool)> {
    match id {
        128..=199 => Some(((id - 128) as u8 / 2, id % 2 == 1)),
        2000..=2031 => Some((100 + (id - 2000) as u8 / 2, id % 2 == 1)),
        _ => None,
    }
}

/// In a request, 0 means every node.
pub const NODE: Field = Field::u8("target", 0).detail();

macro_rules! service {
    ($name:literal, $data_type:expr, $service:expr $(, $field:expr)* $(,)?) => {{
        let message = Message::new($name, const { &[NODE $(, $field)*] }).keys(&[(1, $data_type), (2, $service)]);
        message.len(if message.len < 4 { 4 } else { message.len }).padded()
    }};
}

pub const RESULT: Field = Field::i8("result", 3).outcome().labels(&[
    (0, "ok"),
    (-1, "unknown_service"),
    (-3, "invalid_mode"),
    (-6, "out_of_range"),
    (-11, "overlapping"),
]);

const RATES: &[u32] = &[1_000_000, 500_000, 250_000, 125_000];
const RATE: Kind = Kind::Formatted(&Format {
    rule: "1000000, 500000, 250000 or 125000, as code 0 to 3",
    decode: |code| bitrate_of(RATES, code),
    encode: |rate| code_of_bitrate(RATES, rate),
});

const SIGNAL: Field = Field::u8("signal", 3).one_of(SIGNAL_NAMES);
const FRAMES: Field = Field::u8("frames", 3).range(1, 255);
const MEMORY: Field = Field::u32_be("memory_id", 4).hex();
const MODE: Field = Field::u8("mode", 3).quiet();
const RAW_IDENTITY: Field = Field::bytes("data", 4);

pub const IDS_REQUEST: Message = service!("ids_request", NODATA, IDS, MODE).request();
pub const IDS_REPLY: Message = service!(
    "ids_reply",
    UCHAR4,
    IDS,
    Field::u8("hardware_revision", 4),
    Field::u8("software_revision", 5),
    Field::u8("distribution", 6),
    Field::u8("header_type", 7),
    RAW_IDENTITY,
    Field::i8("message_code", 3).quiet(),
)
.reply()
.identifies();
pub const NSS_REQUEST: Message = service!(
    "nss_request",
    ULONG,
    NSS,
    Field::u32_be("time", 4).doubt("the standard gives the time stamp no unit")
)
.command();
pub const DDS_REQUEST: Message = service!("dds_request", MEMID, DDS, FRAMES, MEMORY).request();
pub const DUS_REQUEST: Message = service!("dus_request", MEMID, DUS, FRAMES, MEMORY).request();
pub const TIS_REQUEST: Message = service!(
    "tis_request",
    SHORT2,
    TIS,
    Field::u16_be("can_id", 4).hex().range(0, 2031),
    Field::u16_be("interval", 6).unit("ms").range(0, 32767)
)
.request();
pub const FPS_REQUEST: Message =
    service!("fps_request", NODATA, FPS, Field::u8("security_code", 3)).request();
pub const STS_REQUEST: Message = service!("sts_request", NODATA, STS).command();
pub const FSS_REQUEST: Message =
    service!("fss_request", FLOAT, FSS, Field::u8("filter", 3), Field::f32_be("frequency", 4)).request();
/// Answered only on failure.
pub const BSS_REQUEST: Message =
    service!("bss_request", SHORT, BSS, Field::u16_be("bitrate", 4).kind(RATE).unit("bit/s").range(0, 3))
        .command();
pub const NIS_REQUEST: Message =
    service!("nis_request", NODATA, NIS, Field::u8("new_node", 3).range(1, 199)).request();
pub const CSS_REQUEST: Message = service!(
    "css_request",
    SHORT2,
    CSS,
    Field::u16_be("message_number", 4),
    Field::u16_be("can_id", 6).hex().range(0, 2031)
)
.request();
pub const DSS_REQUEST: Message =
    service!("dss_request", NODATA, DSS, Field::u8("distribution", 3).range(0, 240)).request();

pub const MDIU_IDS_REPLY: Message = service!(
    "ids_reply", UCHAR4, IDS,
    Field::u8("header_type", 4),
    Field::u8("distribution", 5),
    RAW_IDENTITY,
    RESULT,
).len(8).reply().identifies().doubt("the MDIU's table has the header type and distribution here, its prose the hardware and software revisions");
pub const MDIU_TIS_REQUEST: Message = service!(
    "tis_request",
    USHORT,
    TIS,
    SIGNAL,
    Field::u16_be("interval", 4)
        .unit("ms")
        .range(20, 10_000)
        .labels(&[(0, "off")])
        .doubt("the manual gives the shortest interval as both 50 and 20 ms; the factory setting is 20"),
)
.request();
pub const MDIU_BSS_REQUEST: Message =
    service!("bss_request", NODATA, BSS, Field::u8("bitrate", 3).kind(RATE).unit("bit/s").range(0, 3))
        .request();
pub const NEW_ID: Field = Field::u32_be("can_id", 4).hex().range(200, 1899);
const TWO_NUMBERS: &str = "the manual numbers this service 17 in one table and 14 in another";
pub const MDIU_SIS_REQUEST: Message =
    service!("sis_request", ULONG, SIS, SIGNAL, NEW_ID).request().doubt(TWO_NUMBERS);
pub const MDIU_CSS_REQUEST: Message =
    service!("sis_request", ULONG, CSS, SIGNAL, NEW_ID).request().doubt(TWO_NUMBERS);

const fn flow_control(labels: crate::model::table::Labels) -> Field {
    Field::i32_be("flow", 4).labels(labels)
}

pub const DDS_REPLY: Message = service!(
    "dds_reply",
    LONG,
    DDS,
    flow_control(&[(1, "xon"), (0, "xoff"), (-1, "abort"), (-2, "invalid")])
)
.reply();
pub const DUS_REPLY: Message = service!(
    "dus_reply",
    LONG,
    DUS,
    Field::i32_be("result", 4).labels(&[(0, "ok"), (-1, "abort")]).outcome()
)
.reply();
pub const CHECKSUM: Field =
    Field::u32_be("checksum", 4).hex().doubt("the standard says only that it is a sum; we add the bytes");
const DDS_CHECKSUM: Message =
    service!("dds_checksum", CHKSUM, DDS, Field::u8("last_frame", 3), CHECKSUM).reply();
const DUS_CHECKSUM: Message =
    service!("dus_checksum", CHKSUM, DUS, Field::u8("last_frame", 3), CHECKSUM).reply();

pub static REQUESTS: &[&Message] = &[
    &IDS_REQUEST,
    &NSS_REQUEST,
    &DDS_REQUEST,
    &DUS_REQUEST,
    &TIS_REQUEST,
    &FPS_REQUEST,
    &STS_REQUEST,
    &FSS_REQUEST,
    &BSS_REQUEST,
    &NIS_REQUEST,
    &CSS_REQUEST,
    &DSS_REQUEST,
];
pub static MDIU_REQUESTS: &[&Message] =
    &[&MDIU_TIS_REQUEST, &MDIU_BSS_REQUEST, &MDIU_SIS_REQUEST, &MDIU_CSS_REQUEST];
pub static REPLIES: &[&Message] = &[&IDS_REPLY, &DDS_REPLY, &DUS_REPLY, &DDS_CHECKSUM, &DUS_CHECKSUM];

/// A service that neither the standard nor the MDIU defines.
pub const OTHER_REQUEST: &str = "service_request";

/// The names of a service's request and reply, for frames that have no layout above.
pub fn names(service: u8) -> [&'static str; 2] {
    match service {
        IDS => ["ids_request", "ids_reply"],
        NSS => ["nss_request", "nss_reply"],
        DDS => ["dds_data", "dds_reply"],
        DUS => ["dus_request", "dus_reply"],
        4 => ["scs_request", "scs_reply"],
        TIS => ["tis_request", "tis_reply"],
        FPS => ["fps_request", "fps_reply"],
        STS => ["sts_request", "sts_reply"],
        FSS => ["fss_request", "fss_reply"],
        9 => ["tcs_request", "tcs_reply"],
        BSS => ["bss_request", "bss_reply"],
        NIS => ["nis_request", "nis_reply"],
        12 => ["mis_request", "mis_reply"],
        13 => ["mcs_request", "mcs_reply"],
        CSS => ["css_request", "css_reply"],
        DSS => ["dss_request", "dss_reply"],
        SIS => ["sis_request", "sis_reply"],
        _ => [OTHER_REQUEST, "service_reply"],
    }
}

/// The layout for a frame, if the standard or the MDIU's manual has one.
pub fn layout(is_reply: bool, data: &[u8]) -> Option<&'static Message> {
    if is_reply {
        Message::select(REPLIES, data)
    } else {
        Message::select(REQUESTS, data).or_else(|| Message::select(MDIU_REQUESTS, data))
    }
}
