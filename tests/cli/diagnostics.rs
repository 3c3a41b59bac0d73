//! ISO-TP with OBD-II and UDS: when it is recognised, what counts as a fault, and the requests.

use serde_json::json;

use crate::send::send;
use crate::support::{Output, log, monitor, run};

/// Ids that fit nothing, as on a car's bus.
const CAR: &str = "6FF#00 6FE#00 6FD#00";

fn protocols(frames: &str) -> String {
    let records = monitor(&[], frames);
    let label =
        |record: &serde_json::Value| match (record["protocol"].as_str().unwrap(), &record["confidence"]) {
            ("isotp", confidence) if confidence == "guess" => 'g',
            ("isotp", _) => 'C',
            _ => '-',
        };
    records.iter().map(label).collect()
}

#[test]
fn a_session_is_confirmed_on_any_ids_amid_a_cars_traffic() {
    for session in [
        "7DF#02010C0000000000 7E8#04410C1AF8AAAAAA",
        "18DB33F1#02010D 18DAF110#03410D32",
        "241#0322F18C00000000 641#0562F18C41420000",
        "17FC0076#0210035555555555 17FE0076#065003003201F4AA",
        "6F1#120322F18C 612#F1100862F18C4142 6F1#12300000 612#F121434445",
        "740##00322F18C 748##0000962F18C414243444546CC",
        // Only the replies were logged.
        "7BB#100D620100010203 7BB#2104050607080910",
        "7E8#03410D3500000000 7E8#0341058600000000",
        // The payload is nobody's diagnostics.
        "123#1009DEADBEEF0102 321#300000 123#21030405",
    ] {
        let expected = "---".to_owned() + &"C".repeat(session.split(' ').count());
        assert_eq!(protocols(&format!("{CAR} {session}")), expected, "{session}");
    }
}

#[test]
fn a_lone_frame_is_a_guess_and_lookalikes_stay_unknown() {
    assert_eq!(protocols("7DF#02010C0000000000"), "g");
    assert_eq!(protocols("7A0#0322F19000000000"), "g");
    let counter: String = (0..64).map(|count| format!("1A0#{:02X}0C000000000000 ", count % 48)).collect();
    for lookalike in [counter, "3B0#0210010000000000 ".repeat(20), "2C0#0762123456789ABC ".repeat(20)] {
        assert!(protocols(&lookalike).chars().all(|label| label == '-'), "{lookalike}");
    }
    // One id sends what flow control would look like all the time.
    let steady = "3C0#3000000000000000 ".repeat(3);
    let frames = format!("{CAR} {steady} 7BB#100D620100010203 {steady} 7BB#2104050607080910");
    assert_eq!(protocols(&frames), "------C---C");
}

#[test]
fn the_user_can_name_the_protocol_or_a_layer() {
    for args in [["--protocol", "isotp"], ["--protocol", "uds"], ["--pin", "123=obd2"]] {
        let record = &monitor(&args, "123#03DEADBE")[0];
        assert_eq!([&record["protocol"], &record["fields"]["data"]], ["isotp", "DEADBE"]);
    }
    let frames = "7DF#02010D 7E8#03410D32 7E0#0322F18C 7E8#037F2231";
    assert_eq!(monitor(&["--only", "uds"], frames).len(), 2);
}

#[test]
fn canopens_lss_keeps_its_ids() {
    let frames = "7E5#0401000000000000 7E5#1105000000000000 7E4#1100000000000000 7E5#1700000000000000 \
        7E4#1700000000000000 7E5#0400000000000000";
    assert!(monitor(&[], frames).iter().all(|record| record["protocol"] == "canopen"));
}

#[test]
fn a_j1939_bus_keeps_its_diagnostic_groups_unless_they_are_pinned() {
    let frames = "0CF00400#F07D8C502D00F0FF 18FEF100#F7005011FF50FFFF 18DA00F9#0322F18CFFFFFFFF \
        18DAF900#0562F18C4142FFFF";
    assert!(monitor(&[], frames).iter().all(|record| record["protocol"] == "j1939"));
    let pinned = monitor(&["--pin", "00DA0000:03FE0000=isotp"], frames);
    assert_eq!([&pinned[1]["protocol"], &pinned[3]["fields"]["serial_number"]], ["j1939", "AB"]);
}

fn check(expectation: &str, frames: &str) -> Output {
    run(&["check", "-", "--expect", expectation], log(frames))
}

#[test]
fn trouble_codes_are_faults_and_a_refusal_or_a_delay_is_none() {
    check("no faults", "7DF#0103 7E8#0443010133").exits(5).prints("P0133");
    check("no faults", "7E0#0319020D 7E8#075902FF0A9B1724").exits(5).prints("P0A9B");
    check(
        "no faults",
        "7DF#0103 7E8#024300 7E0#0319020D 7E8#037F1978 7E8#075902FF0A9B1750 7E0#0322F18C 7E8#037F2231",
    )
    .exits(0);
}

#[test]
fn scan_shows_the_ecu_with_the_faults_that_still_stand() {
    let faults = "7DF#0103 7E8#0443010133 7DF#010A 7E8#044A010171 7E8#06410181076500 7E8#03410D32 \
        7E8#0762F18C41313233";
    let scan = |frames: &str| {
        let report = &run(&["scan", "--json", "-"], log(frames)).records()[0];
        let text = report.to_string();
        let devices = &text[text.find("\"devices\"").unwrap()..];
        let devices = &devices[..devices.find("\"findings\"").unwrap_or(devices.len())];
        ["A123", "P0133", "malfunction_lamp", "P0171"].map(|word| devices.contains(word))
    };
    assert_eq!(scan(faults), [true; 4]);
    assert_eq!(scan(&format!("{faults} 7DF#0104 7E8#0144")), [true, false, false, true]);
}

#[test]
fn only_a_reply_that_covers_a_code_ends_it() {
    // P0133 has failed and is confirmed, and P0171 is pending.
    let faults = "7E0#0319020D 7E8#100B5902FF013300 7E0#300000 7E8#210901710004 7DF#0103 7E8#0443010420";
    for (later, standing) in [
        ("", [true, true, true]),
        ("7E0#03190201 7E8#035902FF", [true, true, true]),
        ("7E0#03190204 7E8#035902FF", [true, false, true]),
        ("7E0#03190208 7E8#075902FF01330009", [true, true, true]),
        ("7E0#03190220 7E8#075902FF01330020", [false, true, true]),
        ("7E0#031913FF 7E8#035913FF", [true, true, true]),
        ("7E0#031902FF 7E8#055902FF0133", [true, true, true]),
        ("7E0#031902FF 7E8#035902FF", [false, false, true]),
        ("7E0#0414017100 7E8#0154", [true, false, true]),
        ("7E0#0414FFFF33 7E8#0154", [true, true, false]),
        ("7E0#0414FFFFFF 7E8#0154", [false, false, false]),
        ("7DF#0104 7E8#0144", [true, true, false]),
        ("7DF#0103 7E8#03430104", [true, true, true]),
    ] {
        let report = &run(&["scan", "--json", "-"], log(&format!("{faults} {later}"))).records()[0];
        let active = report["buses"][0]["devices"][0]["faults"].to_string();
        assert_eq!(
            ["P0133", "P0171", "P0420"].map(|code| active.contains(code)),
            standing,
            "{later}: {active}"
        );
    }
}

#[test]
fn polls_that_stop_are_not_stale() {
    let polls = "7E0#0322F18C 7E8#100862F18C414243 7E0#300000 7E8#214445 7DF#02010D 7E8#03410D32 7DF#023E80 ";
    check("no stale", &(polls.repeat(60) + &"705#05 ".repeat(1000))).exits(0);
}

fn demo(arguments: &str) -> Output {
    send(&format!("{arguments} -i demo --demo-with ecu --timeout 500ms"))
}

#[test]
fn the_requests_read_the_simulated_ecu() {
    demo("obd-read engine_speed vin").exits(0).prints(" rpm").prints("vin \"CANSCOPE0DEMO0002\"");
    demo("obd-read --node 0x7E8").exits(0).prints("coolant_temperature").prints("module_voltage");
    let faults = demo("obd-faults --json").exits(0).records();
    let codes: Vec<_> = faults.iter().map(|record| &record["fields"]["trouble_codes"]).collect();
    assert_eq!(json!(codes), json!([["P0133"], ["P0171"], ["P0133"]]));
    demo("uds-read serial_number").exits(0).prints("SN004711");
    demo("uds-faults --status-mask 8").exits(0).prints("P0133").prints("warning_lamp");

    demo("uds-read 0x1234 vin").exits(4).says("request_out_of_range").prints("CANSCOPE0DEMO0002");
    demo("obd-read oil_temperature").exits(3).says("lacks PID 0x5C");
    demo("uds-faults --node 0x7E9").exits(3);
}

#[test]
fn a_doubtful_argument_is_refused() {
    for (arguments, hint) in [
        ("obd-read 10", "0x10"),
        ("obd-read engine_sped", "engine_speed"),
        ("uds-read F190", "0xF190"),
        ("uds-read 0x10000", "out of range"),
        ("uds-faults --node 0x7BB", "--request-id"),
        ("uds-faults --request-id 79B", "--reply-id"),
        ("uds-faults --request-id 79B --reply-id 79B", "both"),
    ] {
        send(&format!("{arguments} --dry-run")).exits(2).says(hint);
    }
}
