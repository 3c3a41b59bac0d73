//! `canscope scan`

use std::fs;

use serde_json::{Value, json};

use crate::support::{log, monitor, run};

/// An MDIU and CANopen node 5, which tells its vendor and overheats; an id that nothing knows; an error frame.
fn mixed() -> String {
    let round = |n| format!("705#05 5DC#320200{n:02X}40500000 1FFFFFFF#AA 5DD#320200{n:02X}40500000 ");
    (0..25).map(round).collect::<String>()
        + "605#4018100100000000 585#4318100178563412 085#0042090000000000 20000020#0000000000000000"
}

fn scan(options: &[&str], frames: &str) -> Value {
    run(&[&["scan", "--json", "-"], options].concat(), log(frames)).exits(0).records()[0]["buses"][0].take()
}

fn each(list: &Value, key: &str) -> Value {
    list.as_array().unwrap().iter().map(|item| item[key].clone()).collect()
}

#[test]
fn the_inventory_has_protocols_devices_faults_and_unknown_ids() {
    let bus = scan(&[], &mixed());
    assert_eq!(each(&bus["protocols"], "protocol"), json!(["canaerospace", "canopen"]));
    assert_eq!(each(&bus["devices"], "node"), json!([50, 5]));
    assert_eq!(each(&bus["devices"][0]["messages"], "message"), json!(["ain0", "ain1"]));
    assert_eq!(bus["devices"][0]["messages"][0]["rate"], 25.0);
    let node = &bus["devices"][1];
    assert_eq!(
        json!([node["state"], node["identity"]]),
        json!(["operational", { "vendor_id": 0x1234_5678 }])
    );
    assert_eq!(each(&node["faults"], "value"), json!([0x4200, "device_temperature"]));
    assert_eq!(each(&bus["unknown"], "id"), json!([0x1FFF_FFFF]));
    assert_eq!(json!([bus["frames"], bus["error_frames"], bus["errors"]]), json!([103, 1, { "no_ack": 1 }]));

    run(&["scan", "-"], log(&mixed()))
        .exits(0)
        .prints("canopen 5  operational  vendor_id 0x12345678")
        .prints("1 error frame (no_ack 1)")
        .prints("Active faults");
}

#[test]
fn filters_narrow_it() {
    let bus = scan(&["--only", "mdiu"], &mixed());
    assert_eq!(each(&bus["devices"], "node"), json!([50]));
    assert_eq!(each(&bus["findings"], "kind"), json!(["error_frame"]));
}

#[test]
fn load_counts_stuff_bits() {
    // With its CRC, 000# is 34 dominant bits, which take 6 stuff bits; 13 bits follow. 101 frames span a second.
    let frames = "000# ".repeat(101);
    assert_eq!(scan(&["--bitrate", "10k"], &frames)["load"], 53.53);
    assert_eq!(scan(&[], &frames)["load"], Value::Null);
}

#[test]
fn a_saved_config_decodes_the_first_frame_and_is_not_overwritten() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("bus.toml");
    let path = path.to_str().unwrap();
    scan(&["--save", path, "--bitrate", "125k"], &mixed());
    let records = monitor(&["--config", path], "5DD#3202000040500000 705#05 1FFFFFFF#AA");
    assert_eq!(each(&json!(records), "confidence"), json!(["pinned", "pinned", null]));
    assert_eq!(scan(&["--config", path], &mixed())["bitrate"], 125_000);

    let saved = fs::read_to_string(path).unwrap();
    run(&["scan", "-", "--save", path], log("706#05")).exits(1).says("--force");
    run(&["scan", "-", "--save", path, "--force"], log("706#05") + "(1700000001.0) can1 706#05\n")
        .exits(2)
        .says("one bus");
    assert_eq!(fs::read_to_string(path).unwrap(), saved);
    scan(&["--save", path, "--force"], "706#05 706#05 706#05");
    assert!(fs::read_to_string(path).unwrap().contains("706=canopen"));
}

#[test]
fn a_log_is_never_probed() {
    run(&["scan", "-", "--probe"], log("705#05")).exits(2).says("a log cannot");
}

#[test]
fn a_probe_learns_identities_from_the_demo() {
    let scan = &run(&["scan", "demo", "--json", "--probe", "--duration", "2s"], "").exits(0).records()[0];
    let devices = scan["buses"][0]["devices"].as_array().unwrap();
    for (protocol, node, key) in [
        ("canaerospace", 50, "distribution"),
        ("canopen", 6, "vendor_id"),
        ("pdu", 2, "serial_number"),
        ("j1939", 0x80, "pin"),
    ] {
        let device =
            devices.iter().find(|device| device["protocol"] == protocol && device["node"] == node).unwrap();
        assert!(!device["identity"][key].is_null(), "{device}");
    }
}

#[test]
fn the_longest_of_like_silences_leads_them() {
    // Three engines send EEC1 and ET1 for 40 s. Their ET1 stops after 30, 20 and 25 s.
    let round = |tenth: u32| {
        [(0, 300), (1, 200), (2, 250)].map(|(source, last)| {
            let line = |frame| format!("({}.{}00000) can0 {frame}\n", 1_700_000_000 + tenth / 10, tenth % 10);
            let slow = (tenth <= last).then(|| line(format!("18FEEE0{source}#82FFFFFFFFFFFFFF")));
            line(format!("0CF0040{source}#FFFFFF6813FFFFFF")) + &slow.unwrap_or_default()
        })
    };
    run(&["scan", "-"], (0..=400).flat_map(round).collect::<String>())
        .exits(0)
        .prints("no frame for 20.0 s (to the end), and 2 others like it");
}

#[test]
fn a_command_to_every_node_in_turn_is_one_line() {
    let sweep: String = (10..40).map(|node| format!("(1.{node}) can0 000#82{node:02X}\n")).collect();
    run(&["scan", "-", "--protocol", "canopen"], &sweep).exits(0).prints("nmt to 30 nodes");
    run(&["scan", "-", "--protocol", "canopen", "--all"], &sweep).exits(0).prints("canopen 39 nmt");
}

#[test]
fn a_pinned_id_is_still_evidence_for_the_ids_around_it() {
    // Node 1 has no heartbeat, so only the proven bus makes its PDO worth a guess.
    let frames = "70C#05 70D#05 70E#05 ".repeat(6) + &"181#FF1F 70C#05 ".repeat(20);
    let last_pdo = |args: &[&str]| {
        let records = crate::support::monitor(args, &frames);
        records[records.len() - 2]["protocol"].clone()
    };
    assert_eq!([last_pdo(&[]), last_pdo(&["--pin", "70C-70E=canopen"])], ["canopen"; 2]);
}

#[test]
fn a_protocol_names_the_standards_that_it_carries() {
    let heading = "(1.000000) can0 09F11223#FF1027FF7FFF7FFD\n";
    run(&["scan", "-"], heading.repeat(5)).exits(0).prints("; it carries nmea2000\n");
}
