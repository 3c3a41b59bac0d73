//! The XDi's data directory, 0x3000 to 0x3FFF: the values that indicators show.

use std::collections::BTreeMap;

use crate::model::table::{Field, Kind, Scale};
use crate::protocols::canopen::object;
use crate::protocols::canopen::object::{Address, Object, ObjectRange, ro, rw, text, u8, u16, u32};

pub const DEVICE: &str = "xdi";
/// After this many ms without a value, an indicator reports "data lost".
pub const DATA_TIMEOUT: u32 = 3000;

/// A data type: a header at `index`, and its instances at the indexes after it.
#[derive(Debug)]
pub struct DataType {
    pub index: u16,
    pub instances: u16,
    pub name: &'static str,
    pub unit: &'static str,
    /// The power of ten that the manual states, if it does.
    pub resolution: Option<i8>,
    pub layout: &'static [ObjectRange],
}

const fn variable(index: u16, name: &'static str, unit: &'static str, resolution: Option<i8>) -> DataType {
    DataType { index, instances: 15, name, unit, resolution, layout: VARIABLE }
}

const fn universal(index: u16, name: &'static str, resolution: i8) -> DataType {
    DataType { instances: 7, ..variable(index, name, "", Some(resolution)) }
}

impl DataType {
    /// It has a value, a set point and bands, as the dimmers and the flags have not.
    pub fn is_measured(&self) -> bool {
        self.layout.iter().any(|row| row.object.field.name == "set_point")
    }
}

const TENTHS: Option<i8> = Some(-1);
pub const DIMMER_INDEX: u16 = 0x3500;
pub const FLAGS_INDEX: u16 = 0x3540;
/// The last dimmer index is group 0, the local one.
pub const LOCAL_DIMMER: u16 = 10;

pub static DATA_TYPES: &[DataType] = &[
    variable(0x3000, "azimuth_rudder", "deg", TENTHS),
    variable(0x3010, "rudder_percent", "%", None),
    variable(0x3020, "pitch_angle", "deg", TENTHS),
    variable(0x3030, "pitch_percent", "%", TENTHS),
    variable(0x3080, "propeller_rpm", "rpm", TENTHS),
    variable(0x3090, "propeller_rpm_percent", "%", TENTHS),
    variable(0x30A0, "propeller_thrust_percent", "%", None),
    variable(0x30B0, "propeller_power_percent", "%", None),
    variable(0x30C0, "propeller_load_percent", "%", None),
    variable(0x3200, "engine_rpm", "rpm", None),
    variable(0x3210, "engine_rpm_percent", "%", None),
    variable(0x3220, "engine_thrust_percent", "%", None),
    variable(0x3230, "engine_power_percent", "%", None),
    variable(0x3240, "engine_load_percent", "%", None),
    variable(0x32A0, "fuel_consumption", "", None),
    variable(0x32B0, "fuel_consumption_percent", "%", None),
    variable(0x3300, "pressure1", "", None),
    variable(0x3310, "pressure2", "", None),
    variable(0x3380, "temperature1", "", None),
    variable(0x3390, "temperature2", "", None),
    variable(0x3400, "ac_power1", "", None),
    variable(0x3410, "ac_power1_percent", "%", None),
    variable(0x3420, "ac_power2", "", None),
    variable(0x3430, "ac_power2_percent", "%", None),
    variable(0x3460, "ac_voltage1", "", None),
    variable(0x3470, "ac_voltage2", "", None),
    variable(0x3480, "dc_voltage", "", None),
    variable(0x3490, "ac_current1", "", None),
    variable(0x34A0, "ac_current2", "", None),
    variable(0x34B0, "dc_current", "", None),
    variable(0x34C0, "frequency_a", "", None),
    variable(0x34D0, "frequency_b", "", None),
    variable(0x34E0, "ac_insulation_resistance", "", None),
    variable(0x34F0, "dc_insulation_resistance", "", None),
    DataType { instances: LOCAL_DIMMER, layout: DIMMER, ..variable(DIMMER_INDEX, "dimmer", "", None) },
    DataType { layout: FLAGS, ..variable(FLAGS_INDEX, "global_flags", "", None) },
    universal(0x3700, "universal0", -1),
    universal(0x3708, "universal1", -1),
    universal(0x3710, "universal2", -1),
    universal(0x3718, "universal3", -1),
    universal(0x3720, "universal4", 0),
    universal(0x3728, "universal5", 0),
    universal(0x3730, "universal6", 0),
    universal(0x3738, "universal7", 0),
    DataType { instances: 7, ..variable(0x3900, "speed_through_water", "kn", None) },
];

// The layouts below go by sub-index alone, so their rows all have index 0.

pub static HEADER: &[ObjectRange] = &[
    ro(0, 0x00, u8("entries")),
    ro(0, 0x01, text("type_name")),
    ro(0, 0x02, u8("instances")),
    ro(
        0,
        0x03,
        u8("format").labels(&[
            (0x00, "i16"),
            (0x01, "u16"),
            (0x90, "text_lines"),
            (0xF0, "dimmer"),
            (0xF1, "source_identifier"),
        ]),
    ),
];
const FORMAT: u8 = 0x03;

pub const VALUE: u8 = 0x02;
pub const RESOLUTION: u8 = 0x03;
pub const SET_POINT: u8 = 0x07;
const SET_POINT_RESOLUTION: u8 = 0x08;
/// The high end of each critical band. Its low end follows.
pub const BANDS: [u8; 4] = [0x10, 0x18, 0x20, 0x28];

pub const NO_VALUE: u16 = 0x7FFF;
/// The raw numbers that are no markers.
pub const NUMBERS: (i64, i64) = (-32767, 32765);
/// In tenths of a degree. An indicator takes an angle beyond it for out of range.
const HALF_TURN: i64 = 1800;

/// A number in the data type's unit and resolution. "Not available" also means an unused band.
const fn reading(name: &'static str) -> Field {
    Field::i16_le(name, 0)
        .range(NUMBERS.0, NUMBERS.1)
        .missing(NO_VALUE as i64)
        .labels(&[(0x7FFE, "over_range"), (-0x8000, "under_range")])
}

const fn shown(name: &'static str) -> Field {
    u8(name).labels(&[(0, "hidden"), (1, "shown")])
}

const fn colour(name: &'static str) -> Field {
    u8(name).labels(&[(0, "normal"), (1, "alert"), (2, "warning")])
}

static VARIABLE: &[ObjectRange] = &[
    rw(0, VALUE, reading("value")).command(),
    rw(0, SET_POINT, reading("set_point")).command(),
    ro(0, 0x00, u8("entries")),
    rw(0, 0x01, text("source_name")),
    ro(0, RESOLUTION, Field::i8("resolution", 0)),
    ro(0, 0x04, u8("unit_code").hex()),
    rw(0, 0x05, u16("sequence")).command(),
    rw(0, 0x06, text("set_point_name")),
    ro(0, SET_POINT_RESOLUTION, Field::i8("set_point_resolution", 0)),
    rw(0, 0x09, shown("value_display")),
    rw(0, 0x0A, shown("set_point_display")),
    rw(0, 0x10, reading("band1_high")),
    rw(0, 0x11, reading("band1_low")),
    rw(0, 0x12, text("band1_text")),
    rw(0, 0x13, u8("band1_text_control")),
    rw(0, 0x14, colour("band1_colour")),
    rw(0, 0x18, reading("band2_high")),
    rw(0, 0x19, reading("band2_low")),
    rw(0, 0x1A, text("band2_text")),
    rw(0, 0x1B, u8("band2_text_control")),
    rw(0, 0x1C, colour("band2_colour")),
    rw(0, 0x20, reading("band3_high")),
    rw(0, 0x21, reading("band3_low")),
    rw(0, 0x22, text("band3_text")),
    rw(0, 0x23, u8("band3_text_control")),
    rw(0, 0x24, colour("band3_colour")),
    rw(0, 0x28, reading("band4_high")),
    rw(0, 0x29, reading("band4_low")),
    rw(0, 0x2A, text("band4_text")),
    rw(0, 0x2B, u8("band4_text_control")),
    rw(0, 0x2C, colour("band4_colour")),
];

const fn percent(name: &'static str) -> Field {
    u8(name).unit("%").range(0, 100)
}

static DIMMER: &[ObjectRange] = &[
    ro(0, 0x00, u8("entries")),
    rw(0, 0x01, text("group_name")),
    rw(0, 0x02, percent("level")).command(),
    rw(0, 0x03, u8("palette").bits(0, 2).one_of(&[(0, "day"), (1, "night"), (2, "dusk")])).command(),
    rw(0, 0x04, u32("sequence")).command(),
    rw(0, 0x05, percent("start_up_level")),
    rw(
        0,
        0x06,
        u8("palette_mode").labels(&[(0, "separate"), (1, "auto_day_night"), (2, "auto_day_dusk_night")]),
    ),
    rw(0, 0x07, percent("night_shift_level").labels(&[(0xFF, "off")])),
    rw(0, 0x08, percent("dusk_shift_level").labels(&[(0xFF, "off")])),
    rw(0, 0x09, percent("shift_hysteresis")),
    rw(0, 0x0A, u8("day_min_backlight")),
    rw(0, 0x0B, u8("dusk_max_backlight")),
    rw(0, 0x0C, u8("dusk_min_backlight")),
    rw(0, 0x0D, u8("night_max_backlight")),
    rw(0, 0x0E, u8("global_min_backlight").range(0, 50)),
];

static FLAGS: &[ObjectRange] = &[rw(
    0,
    VALUE,
    u16("value").hex().doubt("the manual gives the flag groups a type but no layout; the bits have no names"),
)
.command()];

/// The data type that an index belongs to, and the instance; 0 is the header.
#[inline]
pub fn locate(index: u16) -> Option<(&'static DataType, u16)> {
    let data_type =
        &DATA_TYPES[DATA_TYPES.partition_point(|data_type| data_type.index <= index).checked_sub(1)?];
    Some((data_type, index - data_type.index)).filter(|&(_, instance)| instance <= data_type.instances)
}

/// For an instance of a measured type: the objects that all hold `NO_VALUE` while nothing uses it.
pub fn signs_of_use(index: u16) -> Option<impl Iterator<Item = Address>> {
    locate(index).filter(|(data_type, instance)| *instance > 0 && data_type.is_measured())?;
    Some([VALUE].into_iter().chain(BANDS).map(move |sub| Address::new(index, sub)))
}

/// The directory as this bus uses it. A resolution is the same for all instances of its type, and in all indicators.
#[derive(Clone, Debug, Default)]
pub struct Directory {
    /// Resolutions and formats that were seen in passing, by the header or the first instance of their type.
    learned: BTreeMap<Address, i8>,
}

impl Directory {
    #[inline]
    pub fn object(&self, address: Address) -> Option<Object> {
        let (data_type, instance) = locate(address.index)?;
        let mut object = object::find(
            if instance == 0 { HEADER } else { data_type.layout },
            Address::new(0, address.sub),
        )?;
        let is_local_dimmer = data_type.index == DIMMER_INDEX && instance == LOCAL_DIMMER;
        object.group = Some((data_type.name, if is_local_dimmer { 0 } else { instance }));
        if matches!(object.field.kind, Kind::Signed) && object.field.bits.span == 2 {
            self.measure(&mut object.field, data_type, address);
        }
        Some(object)
    }

    /// From what an indicator says that it holds.
    pub fn learn(&mut self, address: Address, bytes: &[u8]) {
        if let ([RESOLUTION | SET_POINT_RESOLUTION], Some(&byte), Some((data_type, instance))) =
            ([address.sub], bytes.first(), locate(address.index))
        {
            self.learned.insert(Address::new(data_type.index + instance.min(1), address.sub), byte as i8);
        }
    }

    /// From a source's broadcast. It changes nothing in an indicator, so it only fills a gap in the manual.
    #[inline]
    pub fn overhear(&mut self, address: Address, bytes: &[u8]) {
        if address.sub != VALUE
            && locate(address.index).is_some_and(|(data_type, _)| data_type.resolution.is_none())
        {
            self.learn(address, bytes);
        }
    }

    fn measure(&self, field: &mut Field, data_type: &DataType, address: Address) {
        let learned = |index, sub| self.learned.get(&Address::new(index, sub)).copied();
        if learned(data_type.index, FORMAT) == Some(1) {
            *field =
                field.kind(Kind::Unsigned).range(0, 0xFFFD).missing(0xFFFF).labels(&[(0xFFFE, "over_range")]);
        }
        let own = learned(data_type.index + 1, SET_POINT_RESOLUTION).filter(|_| address.sub == SET_POINT);
        let resolution = own.or(learned(data_type.index + 1, RESOLUTION)).or(data_type.resolution);
        if data_type.unit == "deg" && resolution == TENTHS && matches!(field.kind, Kind::Signed) {
            *field = field.range(-HALF_TURN, HALF_TURN);
        }
        match resolution.and_then(|power| POWERS.get(usize::try_from(i16::from(power) + 6).ok()?)) {
            Some(scale) => (field.scale, field.unit) = (*scale, data_type.unit),
            None => {
                field.doubt = Some(
                    "the manual states no resolution for this data type, so the value is raw until sub-index 3 has been seen",
                )
            }
        }
    }
}

/// From 10^-6 up.
const POWERS: [Scale; 13] = {
    let factors = [1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 1e-1, 1.0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6];
    let (mut scales, mut index) = ([Scale::ONE; 13], 0);
    while index < factors.len() {
        scales[index] = Scale::new(factors[index], 0.0);
        index += 1;
    }
    scales
};
