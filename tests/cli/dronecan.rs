//! DroneCAN beside other protocols, its health rules, and its requests on the demo bus.

use serde_json::{Value, json};

use crate::support::{monitor, run};

/// A real node's information. Its id is also that of packet 1 of a PDU at address 0x7FFE.
const NODE_INFO: &str = "1E01FEFF#C0 1E017FFE#F68E010000000880 1E017FFE#0000000000000020 1E017FFE#0000000000000000 \
    1E017FFE#0000000000000020 1E017FFE#0000000000000000 1E017FFE#0000000000000020 1E017FFE#0040";

fn status(node: u8, uptime: u32, state: u8, transfer_id: u32) -> String {
    format!("140155{node:02X}#{:08X}{state:02X}0000{:02X}", uptime.swap_bytes(), 0xC0 | (transfer_id % 32))
}

fn protocols(records: &[Value]) -> Vec<&str> {
    records.iter().map(|record| record["protocol"].as_str().unwrap()).collect()
}

#[test]
fn a_good_crc_is_proof_and_a_bad_one_is_not() {
    let last = |frames: &str| monitor(&[], frames).pop().unwrap();
    let proven = last(NODE_INFO);
    assert_eq!([&proven["message"], &proven["confidence"]], ["node_info", "confirmed"]);
    assert_ne!(last(&NODE_INFO.replace("F68E", "F68F"))["confidence"], "confirmed");
}

#[test]
fn a_pdu_and_a_j1939_engine_keep_their_frames_beside_nodes_with_the_same_numbers() {
    let (mut frames, mut expected) = (Vec::new(), Vec::new());
    for lap in 0..40 {
        // The others' last bytes are valid tails, which even count up.
        let tail = 0xC0 | (lap % 32);
        let mut add = |protocol, more: &str| {
            frames.extend(more.split_whitespace().map(str::to_owned));
            expected.resize(frames.len(), protocol);
        };
        add(
            "dronecan",
            &format!("{} {} {NODE_INFO}", status(2, 100 + lap / 4, 0, lap), status(126, 9, 0, lap)),
        );
        add("dronecan", &format!("144E8402#0102{tail:02X}"));
        add(
            "pdu",
            &format!(
                "1E000002#007800F0003200{tail:02X} 1E010002#000A0014001E00{tail:02X} 1E020002#000A00{tail:02X}"
            ),
        );
        add("j1939", &format!("0CF00402#F07D8C502D00F0{tail:02X} 18FEF100#F30000000000FF{tail:02X}"));
    }
    let frames = frames.join(" ");
    assert_eq!(protocols(&monitor(&[], &frames)), expected);
    // Without reading ahead, only the first frames of an id may be in doubt.
    assert_eq!(protocols(&monitor(&["--latency", "0"], &frames))[200..], expected[200..]);
}

#[test]
fn a_lone_frame_shows_its_fields_and_a_foreign_id_stays_foreign() {
    assert_eq!(monitor(&[], &status(9, 823, 0x80, 3))[0]["fields"]["health"], "error");
    assert_eq!(monitor(&[], "14214500#01010203040506C0")[0]["message"], "id_allocation");
    // The id of a motor controller's status, with a last byte that is now and then a valid tail.
    let noise: Vec<_> =
        (0..200u32).map(|n| format!("14040A15#01020304050607{:02X}", (n * 37 + 128) % 256)).collect();
    assert!(!protocols(&monitor(&[], &noise.join(" "))).contains(&"dronecan"));
}

const NONE: [Value; 0] = [];

/// The findings of `scan` for frames at these seconds, beside a node 1 that runs for 20 s.
fn findings(frames: impl IntoIterator<Item = (f64, String)>) -> Vec<Value> {
    let steady = (0..=20).map(|n| (f64::from(n), status(1, 500 + n, 0, n)));
    let mut frames: Vec<_> = frames.into_iter().chain(steady).collect();
    frames.sort_by(|one, other| one.0.total_cmp(&other.0));
    let log: String =
        frames.iter().map(|(time, frame)| format!("({:.6}) can0 {frame}\n", 1e9 + time)).collect();
    let scan = run(&["scan", "--json", "-"], log).exits(0).stdout;
    let scan: Value = serde_json::from_str(&scan).unwrap();
    let findings = scan["buses"][0]["findings"].as_array().cloned().unwrap_or_default();
    findings.iter().map(|finding| json!([finding["kind"], finding["node"]])).collect()
}

/// Node 9's status, at the end of each of these seconds.
fn node(seconds: std::ops::Range<u32>, first_uptime: u32, state: u8) -> impl Iterator<Item = (f64, String)> {
    seconds.zip(0..).map(move |(second, n)| {
        (f64::from(second) + 0.9, status(9, first_uptime + n, state, first_uptime + n))
    })
}

#[test]
fn a_nodes_health_is_a_fault_unless_it_is_ok() {
    assert_eq!(findings(node(0..20, 100, 0)), NONE);
    for state in [0x40, 0x80, 0xC0] {
        assert_eq!(findings(node(0..9, 100, 0).chain(node(9..20, 109, state))), [json!(["fault", 9])]);
    }
}

#[test]
fn a_node_is_offline_after_three_seconds() {
    assert_eq!(findings(node(0..8, 100, 0).chain(node(9..20, 109, 0))), NONE);
    assert_eq!(findings(node(0..8, 100, 0)), [json!(["lost_heartbeat", 9])]);
}

#[test]
fn a_restart_is_a_finding_unless_it_was_asked_for() {
    let restart = |state| node(0..8, 100, 0).chain(node(9..20, 0, state));
    assert_eq!(findings(restart(0)), [json!(["reboot", 9])]);
    let mut with_error = findings(restart(0x80));
    with_error.sort_by_key(Value::to_string);
    assert_eq!(with_error, [json!(["fault", 9]), json!(["reboot", 9])]);
    let asked = [(8.0, "14058981#1E1B55CEACC0".to_owned()), (8.01, "14050189#80C0".to_owned())];
    assert_eq!(findings(restart(0).chain(asked.clone())), NONE);
    assert_eq!(findings(node(0..8, 100, 0).chain(node(13..20, 0, 0)).chain(asked)), NONE);
}

#[test]
fn two_nodes_on_one_id_are_a_conflict_and_no_restart() {
    let twin = node(0..20, 4000, 0).map(|(time, frame)| (time - 0.5, frame));
    assert_eq!(findings(node(0..20, 100, 0).chain(twin)), [json!(["address_conflict", 9])]);
}

#[test]
fn the_requests_read_the_simulated_aircraft() {
    let send = |arguments: &str| {
        let common = ["-i", "demo", "--demo-with", "drone", "--json", "--timeout", "20s"];
        run(&[&["send"], &arguments.split(' ').collect::<Vec<_>>()[..], &common].concat(), "")
    };
    let info = send("dronecan-info --node 125 --source 127").exits(0).records();
    assert_eq!(info[0]["fields"]["name"], "org.example.gnss");
    let parameters = send("dronecan-params --node 22 --source 127").exits(0).says("3 parameters").records();
    assert_eq!(
        [&parameters[1]["fields"]["name"], &parameters[1]["fields"]["value"]],
        [&json!("ESC_INDEX"), &json!(1)]
    );
    send("dronecan-params --node 22 --source 127 GAIN").exits(4).says("it has no parameter GAIN");
    send("dronecan-info --node 22 --source 22").exits(2).says("a node cannot ask itself");
}
