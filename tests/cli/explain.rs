use serde_json::json;

use crate::support::run;

#[test]
fn each_protocol_says_why_it_fits_or_not() {
    run(&["explain", "205#058130029A010000"], "")
        .exits(0)
        .prints("canopen: process data  <- best reading")
        .prints("value     4-5    i16 le  0x019A  x 0.1  41.0 rpm")
        .prints("does not fit: byte 1 is no standard data type")
        .prints("does not fit: a value is outside the manual's range");
    run(&["explain", "1F000000#00"], "").exits(0).prints("no protocol uses this id");
}

#[test]
fn doubts_about_a_manual_are_shown() {
    run(&["explain", "5E1#3202000744200000"], "")
        .prints("uncertain: value: the figure with the units is lost");
}

#[test]
fn json_maps_each_field_to_its_bits() {
    let records =
        run(&["explain", "--json", "207#18001803", "1E000002#0079007A004A004B"], "").exits(0).records();
    assert_eq!(records[0]["protocol"], "mgl");
    assert_eq!(
        records[1]["readings"][0]["fields"][1],
        json!({
            "name": "avionics_b", "bytes": "2-3", "type": "u16 be", "start_bit": 23, "bits": 16, "scale": 0.1, "offset": 0.0,
            "unit": "V", "value": 12.2, "raw": 122,
        })
    );
}

#[test]
fn a_bad_frame_is_wrong_usage() {
    run(&["explain", "123#1"], "").exits(2).says("pairs of hex digits");
}

#[test]
fn list_gives_messages_with_their_units() {
    let output = run(&["list", "mdiu"], "").exits(0).prints("ain0").prints("value (V)");
    assert!(!output.stdout.contains("indicated_airspeed"));
    let records = run(&["list", "--json", "pdu"], "").exits(0).records();
    let temperature = records.iter().find(|record| record["message"] == "temperature").unwrap();
    assert_eq!(temperature["fields"][0]["unit"], "degC");
}

#[test]
fn a_pdo_on_an_id_of_its_own_is_explained_as_one() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let eds = "[1800]\nParameterName=TPDO 1\nObjectType=9\nSubNumber=1\n\
        [1800sub1]\nParameterName=COB-ID\nDataType=7\nDefaultValue=0x21234567\n";
    std::fs::write(file.path(), eds).unwrap();
    run(&["explain", "--eds", &format!("5={}", file.path().display()), "01234567#11"], "")
        .exits(0)
        .prints("canopen: an id that a node is set up to use");
}

#[test]
fn json_names_the_layer_as_a_record_does() {
    let records =
        run(&["explain", "--json", "09F11201#07102751FFFF7FFD", "207#18001803"], "").exits(0).records();
    assert_eq!([&records[0]["layer"], &records[0]["readings"][0]["layer"]], ["nmea2000"; 2]);
    assert_eq!(records[1].get("layer"), None);
}

#[test]
fn a_search_shows_only_its_own_fields_of_a_long_message() {
    let line = |name| {
        let listed = run(&["list", name], "").exits(0).stdout;
        listed.lines().find(|line| line.contains("current_data")).unwrap().to_owned()
    };
    assert!(
        line("engine_speed").contains("  engine_speed (rpm), and ")
            && !line("engine_speed").contains("engine_load")
    );
    assert!(line("current_data").contains("engine_load"));
}
