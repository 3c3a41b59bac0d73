//! A boat's bus, as each command shows it.

use serde_json::json;

use crate::support::{file, log, monitor, run};

const HEADING: &str = "09F11201#07102751FFFF7FFD";
const WIND: &str = "09FD0201#FF0504AE1EFAFFFF";
const BATTERY: &str = "19F21401#03F00467FF777409";
/// One satellite at 45° and due south.
const SATELLITES: &str = "19FA0401#000F01FF0107AE1E 19FA0401#01B87A6810FFFFFF 19FA0401#027FF2FFFFFFFFFF";
/// An engine with low oil pressure.
const ENGINE: &str =
    "09F20101#001A01AC0D2F0EBB 09F20101#018A8C051800E0BD 09F20101#021600FFFFFFFFFF 09F20101#0304000000377FFF";

#[test]
fn json_has_the_units_of_the_wire_and_text_those_of_a_navigator() {
    let frames = [HEADING, WIND, BATTERY, SATELLITES].join(" ");
    let records = monitor(&[], &frames);
    assert_eq!([&records[0]["protocol"], &records[0]["layer"]], ["j1939", "nmea2000"]);
    assert_eq!(
        [&records[0]["fields"]["heading"], &records[0]["units"]["heading"]],
        [&json!(1.0), &json!("rad")]
    );
    assert_eq!(records[5]["fields"]["satellites"][0]["azimuth"].to_string(), "3.1416");
    assert_eq!(records[5]["units"]["satellites.azimuth"], "rad");

    run(&["monitor", "-"], log(&frames))
        .exits(0)
        .prints("heading 57.3°  reference magnetic  deviation -1.0°\n")
        .prints("wind_speed 20.0 kn  wind_angle 45.0°\n")
        .prints("temperature 25.0 °C\n")
        .prints("satellites [prn 7 elevation 45.0° azimuth 180.0° snr 42.0 dB status used]\n");
}

#[test]
fn counters_and_fragments_are_no_changes() {
    let frames =
        [HEADING, "09F11201#08102751FFFF7FFD", SATELLITES, &SATELLITES.replace("#0", "#2")].join(" ");
    let messages: Vec<_> =
        monitor(&["--changes"], &frames).iter().map(|record| record["message"].clone()).collect();
    assert_eq!(messages, ["vessel_heading", "fast_packet", "gnss_satellites"]);
}

#[test]
fn scan_names_the_maker_and_the_model_and_finds_an_engines_alarm() {
    let mut product = [0xFF; 140];
    product[..12].copy_from_slice(b"\x86\x34\x08\x01\x00Plotter");
    let frame = |(bytes, index): (&[u8], u8)| {
        format!("19F01401#{index:02X}{} ", bytes.iter().map(|byte| format!("{byte:02X}")).collect::<String>())
    };
    let product: String = product.chunks(7).zip(0..).map(frame).collect();
    let frames = log(&format!("18EEFF01#0100A01C009178C0 {product} {ENGINE}"));
    let device = &run(&["scan", "--json", "-"], &frames).exits(0).records()[0]["buses"][0]["devices"][0];
    assert_eq!(
        [&device["identity"]["manufacturer_name"], &device["identity"]["model"]],
        ["garmin", "Plotter"]
    );
    assert_eq!(
        device["faults"],
        json!([{"message": "engine_dynamic", "field": "low_oil_pressure", "value": true, "instance": 1 }])
    );
}

#[test]
fn check_takes_an_instance_and_the_units_of_the_wire() {
    let check = |expectation| run(&["check", "-", "-e", expectation], log(&[BATTERY, WIND].join(" ")));
    check("battery_readings:3.voltage 12..13").exits(0);
    check("battery_readings:2.voltage 12..13").exits(5);
    check("wind.wind_speed < 10 m/s").exits(5).prints("wind_speed 10.29 m/s");
}

/// Written as canboat's is: no attributes, the null address for any source, and placeholders for fast packets.
const DATABASE: &str = r#"
BO_ 2583495422 Wind: 8 Vector__XXX
 SG_ speed : 8|16@1+ (0.01,0) [0|0] "m/s" Vector__XXX
BO_ 2582774270 Engine: 26 Vector__XXX
 SG_ hours : 88|32@1+ (1,0) [0|0] "s" Vector__XXX
BO_ 2583299326 Satellites: 8 Vector__XXX
 SG_ fastPacketData : 8|56@1+ (1,0) [0|0] "" Vector__XXX
BO_ 2583299582 Almanac: 8 Vector__XXX
 SG_ fastPacketData : 8|56@1+ (1,0) [0|0] "" Vector__XXX
"#;

#[test]
fn a_dbc_file_matches_by_pgn_and_across_fast_packets() {
    let (_file, path) = file(DATABASE);
    let records =
        monitor(&["--dbc", &path], &[WIND, ENGINE, SATELLITES, "19FA0501#0003010203FFFFFF"].join(" "));
    let whole: Vec<_> = records.iter().filter(|record| record["message"] != "fast_packet").collect();
    assert_eq!(
        whole.iter().map(|record| record["message"].clone()).collect::<Vec<_>>(),
        ["Wind", "Engine", "gnss_satellites", "Almanac"]
    );
    assert_eq!(
        [&whole[0]["fields"], &whole[1]["fields"], &whole[3]["fields"]],
        [&json!({"speed": 10.29}), &json!({"hours": 1_490_400}), &json!({"data": "010203"})]
    );

    let sent = run(
        &["send", "message", "Engine", "hours=1490400", "--source", "1", "--dbc", &path, "--dry-run"],
        "",
    )
    .exits(0);
    let record = monitor(&[], &sent.stdout).pop().unwrap();
    assert_eq!((sent.stdout.lines().count(), &record["fields"]["engine_hours"]), (4, &json!(1_490_400)));
}

#[test]
fn a_dbc_file_that_matches_no_frame_gets_a_warning_with_the_likely_cause() {
    let database = |id: u32| format!("BO_ {id} Wind: 8 Vector__XXX\n");
    for (id, frames, cause) in [
        (0x99FD_0200, WIND, "it has the PGN of 09FD0201 under another priority or address"),
        (0x123, "00000123#00", "00000123 is 29-bit on the bus and not in the file"),
        (0x123, WIND, "its ids are 11-bit and those that came are 29-bit"),
        (0x123, "124#00", "none of its ids, such as 123, came"),
    ] {
        let (_file, path) = file(database(id));
        for command in ["monitor", "scan"] {
            run(&[command, "-", "--dbc", &path], log(frames))
                .exits(0)
                .says(&format!("{path} matched no frame: {cause}"));
        }
    }
    let ((_first, first), (_second, second)) = (file(database(0x123)), file(database(0x123)));
    run(&["monitor", "-", "--dbc", &first, "--dbc", &second], log("123#00"))
        .says(&format!("{first} matched no frame: another DBC file"));

    // The advice works, and neither a match nor an empty log is warned of.
    let (_file, path) = file(database(0x99FD_0200) + "BA_ \"ProtocolType\" \"J1939\";\n");
    for frames in [WIND, ""] {
        assert!(!run(&["monitor", "-", "--dbc", &path], log(frames)).stderr.contains("matched no frame"));
    }
}

#[test]
fn a_completed_fast_packet_is_proof() {
    let confidence = |frames| monitor(&[], frames).pop().unwrap()["confidence"].clone();
    assert_eq!(confidence("1DFF0401#0007E59801020304 1DFF0401#0105FFFFFFFFFFFF"), "confirmed");
    assert_eq!(confidence("1DFF0401#0007010201020304 1DFF0401#0105FFFFFFFFFFFF"), "guess");
}

#[test]
fn the_demos_boat_answers_a_request_and_a_probe_with_fast_packets() {
    let boat = |args: &str| {
        let args: Vec<_> = args.split(' ').chain(["--demo-with", "boat", "--json"]).collect();
        run(&args, "").exits(0).records()
    };
    let answers = boat("send j1939-request 126996 --node 0x11 -i demo");
    assert_eq!(answers.last().unwrap()["fields"]["model"], "Demo compass");

    // The first frame ends the listening, long before the instruments say what they are.
    let inventory = &boat("scan demo --probe --protocol nmea2000 --count 1")[0];
    let devices = inventory["buses"][0]["devices"].as_array().unwrap();
    let models: Vec<_> = devices.iter().filter_map(|device| device["identity"]["model"].as_str()).collect();
    assert_eq!(models, ["Demo GNSS", "Demo compass", "Demo wind and depth", "Demo engine", "Demo AIS"]);
}

#[test]
fn a_variation_without_reserved_bytes_is_one_message_whatever_its_origin() {
    let line = |second: u32| {
        let origin = if (15..30).contains(&second) { "F2" } else { "FF" };
        format!("({second}.000000) can0 19F11A09#FF{origin}DF404701\n")
    };
    let log: String = (0..45).map(line).collect();
    run(&["check", "-", "-e", "no stale", "-e", "magnetic_variation count == 45"], log).exits(0);
}
