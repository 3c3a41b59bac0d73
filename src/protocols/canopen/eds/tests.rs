use std::sync::Arc;

use proptest::prelude::*;

use super::*;
use crate::model::Setup;
use crate::model::testing::{mutated, seeded};
use crate::protocols::canopen::SPEC;
use crate::protocols::canopen::Settings;
use crate::protocols::testing::{assert_record, decode_with};

const DRIVE: &str = include_str!("../../../../tests/fixtures/drive.eds");

fn load(text: &str) -> (Eds, Vec<String>) {
    let mut flaws = Flaws::default();
    let eds = Eds::load(text, 5, &mut flaws).unwrap();
    (eds, flaws.listed.iter().map(|(line, text)| format!("{line}: {text}")).collect())
}

fn setup(eds: Eds) -> Setup {
    Setup::of(Settings { dictionaries: [(5, Arc::new(eds))].into(), ..Settings::default() })
}

#[track_caller]
fn assert_rows(text: &str, rows: &[(&str, &str)]) {
    let (eds, flaws) = load(text);
    assert_eq!(flaws, [""; 0]);
    let setup = setup(eds);
    for (frames, expected) in rows {
        assert_record(&decode_with(&SPEC, &setup, false, frames), expected, frames);
    }
}

#[test]
fn objects_are_named_and_typed() {
    let long = "585#4106200005000000 605#6000000000000000 585#050100000080FFFF";
    assert_rows(
        DRIVE,
        &[
            ("585#47022000FEFFFF00", "5 sdo_read_reply: object=position, value=-2"),
            ("585#430320000000C03F", "5 sdo_read_reply: object=temperature_c, value=1.5"),
            ("585#4B042000F1000000", "5 sdo_read_reply: object=supply, value=24.1 V"),
            ("585#4B05200048690000", "5 sdo_read_reply: object=label, value=Hi"),
            ("605#2B01200218FC0000", "5 sdo_write_request: object=target_speed_2, value=-1000"),
            ("605#2B171000F4010000", "5 sdo_write_request: object=heartbeat_time, value=500 ms"),
            ("605#4000100000000000", "5 sdo_read_request: object=device_type"),
            (long, "5 sdo_read_segment_reply: object=position_2006_0, value=549755813889"),
            ("586#47022000FEFFFF00", "6 sdo_read_reply: no object, value=16777214"),
        ],
    );
}

#[test]
fn pdos_follow_their_mapping() {
    assert_rows(
        DRIVE,
        &[
            ("185#FFFEFFFF0000C03F", "5 tpdo1: brake_open, position=-2, temperature_c=1.5, no data"),
            ("185#FE010000", "5 tpdo1: !brake_open, position=1, warning: short frame: 4 of 8 bytes"),
            ("205#E80318FC00000000", "5 rpdo1: target_speed_left=1000, target_speed_2=-1000"),
            ("205#E80318FC01", "5 rpdo1: warning: the PDO holds more than its mapping says"),
            ("690#F100", "5 tpdo5: supply=24.1 V"),
            ("690#R", "5 pdo_request"),
            ("285#01", "5 tpdo2: data=01"),
            ("186#01", "6 tpdo1: data=01"),
        ],
    );
}

#[test]
fn a_place_may_be_narrower_or_wider_than_its_object() {
    let text = DRIVE.replace("1=0x20010110", "1=0x20010120").replace("2=0x20010210", "2=0x20010204");
    assert_rows(&text, &[("205#18FC00000E", "5 rpdo1: target_speed_left=-1000, target_speed_2=-2")]);
    let text = DRIVE.replace("1=0x20010110", "1=0x20050018");
    assert_rows(&text, &[("205#4869000100", "5 rpdo1: label=Hi, target_speed_2=1")]);
}

#[test]
fn a_default_id_without_the_node_gets_it() {
    assert_rows(
        &DRIVE.replace("0x200 + $NodeID", "512"),
        &[("205#01000200", "5 rpdo1: target_speed_left=1")],
    );
}

#[test]
fn objects_are_found_by_name() {
    let (eds, _) = load(DRIVE);
    for (name, index, sub) in [
        ("Temperature (°C)", 0x2003, 0),
        ("Target Speed.Left", 0x2001, 1),
        ("left", 0x2001, 1),
        ("position", 0x2002, 0),
        ("identity-vendor-id", 0x1018, 1),
        ("serial_number", 0x1018, 4),
        ("tpdo2_event_timer", 0x1801, 5),
    ] {
        assert_eq!(eds.find(name).unwrap(), Address::new(index, sub), "{name}");
    }
    assert_eq!(eds.find("suply").unwrap_err().hints[0], "did you mean supply?");
    assert_eq!(eds.find("COB-ID").unwrap_err().hints[0], "0x1400:1 rpdo_1_cob_id");
    assert_eq!(Eds::default().find("Vendor ID").unwrap(), Address::new(0x1018, 1));
    assert!(eds.object(Address::new(0x2001, 1)).unwrap().writable);
}

#[test]
fn an_accent_is_the_same_in_one_character_or_two() {
    let (composed, decomposed) = ("Temp\u{E9}rature r\u{E9}elle", "Tempe\u{301}rature re\u{301}elle");
    for written in [composed, decomposed] {
        let (eds, _) = load(&format!("[2000]\nParameterName={written}\nDataType=5\n"));
        let [address, same] = [composed, decomposed].map(|typed| eds.find(typed).unwrap());
        assert_eq!(address, same);
        assert_eq!(eds.object(address).unwrap().name(), "temp\u{E9}rature_r\u{E9}elle");
    }
    // No single character has this accent.
    assert_eq!(names::snake_case("Q\u{307} max"), "q\u{307}_max");
}

#[test]
fn a_bad_section_costs_only_itself() {
    let text = "[2000]\nDataType=byte\n[2001\nDataType=5\n[2002]\nDataType=5\nDataType=6\nnoise\n\
                [1800sub1]\nDataType=7\nDefaultValue=180h\n[2003subG]\n[DeviceComissioning]\nNodeID=0x10\n";
    let (eds, flaws) = load(text);
    assert_eq!(
        flaws,
        [
            "1: 0x2000:0 has no number as its DataType; the object is left out",
            "3: [2001 has no closing bracket; the section is left out",
            "7: 'DataType=6' repeats a key of its section; the line is left out",
            "8: 'noise' is not KEY=VALUE; the line is left out",
            "11: '180h' is not a number, so 0x1800:1 has no value",
            "12: [2003subG] is no index and sub-index; the section is left out",
            "14: the file is for node 16, not 5, so its COB-IDs may be wrong",
        ]
    );
    assert_eq!(eds.addresses().collect::<Vec<_>>(), [Address::new(0x1800, 1), Address::new(0x2002, 0)]);
}

#[test]
fn too_many_objects_are_refused() {
    let text: String =
        (0x2000..0x2400).map(|index| format!("[{index:X}]\nCompactSubObj=254\nDataType=5\n")).collect();
    let refusal = Eds::load(&text, 1, &mut Flaws::default()).unwrap_err();
    assert_eq!(refusal.to_string(), "it is over the limit of 100000 objects");
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn whatever_loads_decodes_any_frame(
        text in prop_oneof![1 => any::<String>(), 9 => mutated(DRIVE)],
        payload in "([0-9A-F]{2}){0,8}",
        value in "[0-9A-F]{8}",
    ) {
        let Ok(eds) = Eds::load(&text, 5, &mut Flaws::default()) else {
            prop_assert!(!text.contains("[2002]\nParameterName=Position\nDataType=0x0010\n"));
            return Ok(());
        };
        let replies = eds.addresses().map(|Address { index, sub }| format!("585#43{:04X}{sub:02X}{value} ", index.swap_bytes()));
        let (replies, setup) = (replies.collect::<String>(), setup(eds));
        let ids: Vec<_> = crate::protocols::canopen::pdo::Configuration::new(&setup.get::<Settings>().dictionaries).pdos().map(|(id, _)| id).collect();
        for id in ids {
            let decoded = decode_with(&SPEC, &setup, false, &format!("{id}#{payload}"));
            let names: HashSet<_> = decoded.entries.iter().map(|entry| entry.name).collect();
            prop_assert_eq!(names.len(), decoded.entries.len());
            prop_assert!(names.iter().all(|name| !name.contains(['"', '\\']) && !name.contains(crate::support::escape::is_unsafe)));
        }
        decode_with(&SPEC, &setup, false, &format!("{replies} 185#{payload} 205#{payload}"));
    }
}
