//! `settings-dump`, `settings-diff` and `settings-restore`, with the simulated devices.

use serde_json::json;

use crate::send::send;
use crate::support::{Output, file};
use crate::terminal::Terminal;

/// The simulated ECB's settings, but for two.
const ECB: &str = include_str!("../fixtures/settings-1.toml");

fn dump(device: &str) -> String {
    send(&format!("settings-dump {device} -o - -i demo")).exits(0).stdout
}

/// Runs a request on a file with this text.
fn with(text: &str, request: &str) -> Output {
    let (_file, path) = file(text);
    send(&format!("{request} {path} -i demo"))
}

#[track_caller]
fn edited(text: &str, old: &str, new: &str) -> String {
    assert!(text.contains(old), "{text}");
    text.replacen(old, new, 1)
}

#[test]
fn each_kind_of_device_goes_round() {
    for (device, count, old, new) in [
        ("pdu:2", 7, "servo_voltage = 7.4", "servo_voltage = 8"),
        ("pdu", 7, r#"["load_balancing", "payload_shedding"]"#, r#"["keep_fans_on"]"#),
        ("rdac --node 2", 5, "map = 1000", "map = 1234"),
        ("ecb:1", 20, "wigwag_time = 0.5", "wigwag_time = 1.5"),
        ("sp10:2", 19, "roll_force = 128", "roll_force = 9"),
    ] {
        let text = dump(device);
        let same = with(&text, "settings-diff").exits(0).says(&format!("{count} were compared"));
        assert_eq!(same.stdout, "");
        let changed = edited(&text, old, new);
        with(&changed, "settings-diff").exits(5).says(&format!("1 of {count} settings differs"));
        with(&changed, "settings-restore --yes").exits(0).says(&format!("wrote 1 of {count}"));
    }
}

#[test]
fn version_1_is_compared_with_a_device_or_a_file() {
    let expected = [
        json!({"setting": "breaker3_trip_current", "expected": 10.0, "found": 7.5, "unit": "A"}),
        json!({"setting": "breaker8_trip_time", "expected": 1.2, "found": 0.5, "unit": "s"}),
    ];
    assert_eq!(with(ECB, "settings-diff --json").exits(5).records(), expected);
    let of_files = "settings-diff --json tests/fixtures/settings-1.toml";
    assert_eq!(with(&dump("ecb"), of_files).exits(5).records(), expected);
    with(&dump("pdu"), of_files).exits(2).says("which have other settings");
}

#[test]
fn a_file_that_is_cut_short_anywhere_is_refused() {
    let cuts =
        ["", "version = 1\n", "trip_current = 1", "wigwag_time = 0", "wigwag_time = 0.5  # s\n", "[en"];
    for cut in cuts {
        let start = &ECB[..ECB.find(cut).unwrap() + cut.len()];
        for request in ["settings-diff", "settings-restore --yes"] {
            let output = with(start, request);
            assert!(
                matches!(output.code, Some(1 | 2)) && output.stdout.is_empty(),
                "{cut}: {}",
                output.stderr
            );
        }
    }
    with(&edited(ECB, "wigwag_time = 0.5", ""), "settings-diff")
        .exits(1)
        .says("lacks the setting wigwag_time");
}

#[test]
fn a_mistake_in_a_file_is_named_with_its_line() {
    for (old, new, complaint) in [
        ("version = 1", "version = 2", ":2: this canscope reads settings of version 1, not 2"),
        ("\"ecb\"", "\"efis\"", ":3: 'efis' is not a device"),
        ("node = 1", "node = 9", ":4: the node of ecb is 1 to 8"),
        ("breaker1_trip_current", "breaker1_trip_curent", "did you mean breaker1_trip_current?"),
        ("= 10.0", "= \"ten\"", ":9: breaker3_trip_current cannot be"),
        ("= 10.0", "= nan", ":9: breaker3_trip_current cannot be"),
        ("= 1.2", "= 2.1", "breaker8_trip_time cannot be 2.1 s; nothing was changed"),
    ] {
        assert_eq!(
            with(&edited(ECB, old, new), "settings-restore --yes").exits(2).says(complaint).stdout,
            ""
        );
    }
}

#[test]
fn a_failed_dump_keeps_the_old_file() {
    let (_file, path) = file(ECB);
    let dump = |rest| send(&format!("settings-dump {rest} -o {path} -i demo --timeout 100ms"));
    dump("ecb").exits(1).says("--force");
    dump("ecb:2 --force").exits(3).says("no reply from ECB 2");
    dump("sp10:3 --force --demo-with mgl-release10").exits(3).says("release 10");
    assert_eq!(std::fs::read_to_string(&path).unwrap(), ECB);
}

#[test]
fn a_restore_shows_what_it_will_change() {
    let restore = |path| Terminal::start(&format!("send settings-restore {path} -i demo"));
    let mut terminal = restore("tests/fixtures/settings-1.toml");
    terminal.shows("ECB 1 on demo").shows("breaker3_trip_current from 7.5 A to 10.0 A").shows("[y/N]");
    terminal.answer("y").shows("wrote 2 of 20").exits(0);
    let (_file, same) = file(dump("ecb"));
    restore(&same).shows("nothing had to be written").exits(0);
}

#[test]
fn a_restore_warns_as_the_single_requests_do() {
    for (device, old, new, warning) in [
        ("pdu", "servo_voltage = 7.4", "servo_voltage = 28", "raising servo_voltage from 7.4 V to 28.0 V"),
        ("ecb", "2_trip_current = 7.5", "2_trip_current = 75", "breaker2_trip_current: 75 A is more than"),
        ("ecb", "dip_switches = 0x00", "dip_switches = 0x03", "can only be set on the unit itself"),
        ("sp10", "flaps_mid1 = 1400", "flaps_mid1 = 1500", "every SP10 on the bus"),
        ("rdac:2", "map = 1000", "map = 1001", "--store saves them"),
    ] {
        with(&edited(&dump(device), old, new), "settings-restore --yes").exits(0).says(warning);
    }
}
