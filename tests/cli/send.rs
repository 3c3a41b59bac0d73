//! `send` as far as it gets without a bus: frames, help, ranges and questions.

use std::collections::BTreeSet;

use crate::support::{Output, run};

pub fn send(arguments: &str) -> Output {
    run(&["send"].into_iter().chain(arguments.split_whitespace()).collect::<Vec<_>>(), "")
}

/// Whether it must ask, its arguments, and its frames.
fn requests() -> impl Iterator<Item = (bool, &'static str, &'static str)> {
    include_str!("../fixtures/requests.txt").lines().filter(|line| !line.starts_with(';')).map(|line| {
        let (arguments, frames) = line[2..].split_once(" = ").unwrap();
        (line.starts_with('*'), arguments, frames)
    })
}

fn names() -> BTreeSet<&'static str> {
    requests().map(|(_, arguments, _)| arguments.split(' ').next().unwrap()).collect()
}

#[test]
fn a_dry_run_prints_the_frames_of_the_manuals() {
    for (_, arguments, frames) in requests() {
        let output = send(&format!("{arguments} --dry-run")).exits(0);
        assert_eq!(output.stdout, frames.replace(' ', "\n") + "\n", "{arguments}");
        assert_eq!(output.stderr, "", "{arguments}");
    }
}

#[test]
fn the_fixture_and_the_docs_have_every_request() {
    let help = send("--help").exits(0).prints("MDIU:\n").prints("Akron Brass:\n").stdout;
    let list = &help[..help.find("* asks first").unwrap()];
    let listed = list.lines().filter_map(|line| line.strip_prefix("  ")?.split(' ').next());
    assert_eq!(listed.collect::<BTreeSet<_>>(), names());
    let page =
        |name| std::fs::read_to_string(format!("{}/docs/{name}.md", env!("CARGO_MANIFEST_DIR"))).unwrap();
    let docs =
        ["requests", "mdiu", "mgl", "canopen", "xdi", "pdu", "j1939", "akron", "diagnostics", "dronecan"]
            .map(page)
            .concat();
    for name in names() {
        assert!(docs.contains(&format!("`{name}`")), "{name}");
    }
}

#[test]
fn every_example_in_the_help_is_valid() {
    for name in names() {
        let help = send(&format!("{name} --help")).exits(0).stdout;
        let example = &help[help.rfind("canscope send ").unwrap() + "canscope send ".len()..];
        assert!(example.starts_with(name));
        let example = example.replace("node6.dcf", "tests/fixtures/drive.dcf");
        let example = example.replace("ecb.toml", "tests/fixtures/settings-1.toml");
        send(&format!("{} --dry-run", example.replace("--dbc ", "--dbc tests/fixtures/")))
            .exits(0)
            .prints("#");
    }
}

#[test]
fn the_help_has_the_ranges() {
    send("mdiu-tis --help").prints("20 to 10000 ms, off").prints("ain0, ain1");
    send("pdu-set --help").prints("6.0 to 28.0 V");
}

#[test]
fn a_requests_help_leaves_the_shared_options_to_that_of_send() {
    let help = send("mdiu-ids --help").exits(0).prints("--node").prints("--interface").stdout;
    assert!(help.lines().count() < 25 && !help.contains("--pin"), "{help}");
    send("--help").prints("--pin").prints("--timeout").prints("--demo-with");
}

#[test]
fn all_stands_for_every_input_or_setting() {
    let frames = |arguments| send(&format!("{arguments} --dry-run")).exits(0).stdout;
    let inputs: String = (0..=8).map(|signal| format!("080#3207050{signal}0064\n")).collect();
    assert_eq!(frames("mdiu-tis --signal all --interval 100"), inputs);
    let packets = ["10", "11", "12", "13", "14", "15", "18", "1B", "20"];
    assert_eq!(frames("pdu-get all"), packets.map(|packet| format!("1E{packet}0002#\n")).concat());
}

#[test]
fn just_the_dangerous_requests_need_yes() {
    for (must_ask, arguments, _) in requests() {
        let output = send(&format!("{arguments} -i no-such-bus"));
        assert_eq!(output.stderr.contains("add --yes"), must_ask, "{arguments}: {}", output.stderr);
        output.exits(if must_ask { 2 } else { 1 });
    }
}

#[test]
fn shared_options_may_come_before_the_request() {
    send("--dry-run -i can0 raw 123#11").exits(0).prints("123#11");
}

#[test]
fn what_the_manuals_forbid_is_refused() {
    for (arguments, hint) in [
        ("mdiu-tis --signal ain0 --interval 19", "20 to 10000 ms"),
        ("mdiu-tis --signal ain0 --interval 0.4", "20 to 10000 ms"),
        ("mdiu-tis --signal ain0 --interval -1", "20 to 10000 ms"),
        ("mdiu-ids --node 200", "1 to 199"),
        ("mdiu-bss --bitrate 800k", "125000"),
        ("mdiu-sis --signal ain0 --id 1500", "0C8 to 76B in hex"),
        ("mdiu-dout dout0 --node 51", "--id"),
        ("canaerospace-ids --channel 36", "0 to 35, or 100 to 115"),
        ("sdo-read --node 6 1018:1", "write 0x1018:1"),
        ("sdo-read --node 6 vendor", "did you mean vendor_id"),
        ("sdo-write --node 6 0x2000:0 1", "--type"),
        ("sdo-write --node 6 0x1017:0 65536", "0 to 65535"),
        ("sdo-write --node 6 0x2000:0 -129 --type i8", "-128 to 127"),
        ("sdo-write --node 6 0x2000:0 ABC --type hex", "pairs of hex digits"),
        ("nmt start", "--node"),
        ("xdi-value propeller_rpm 3276.6", "3276.5"),
        ("xdi-value universal0 1 --instance 8", "1 to 7"),
        ("xdi-band propeller_rpm --low 5 --high -5", "above"),
        ("xdi-write-text --node 6 unit 123456789012345678901", "20 characters"),
        ("pdu-set servo_voltage 28.04", "6.0 to 28.0 V"),
        ("pdu-set servo_voltage nan", "6.0 to 28.0 V"),
        ("pdu-set address 65535", "0 to 65534"),
        ("pdu-reset --node 65535", "0 to 65534"),
        ("pdu-set streamed_packets volts", "voltages"),
        ("mgl-ecb-switch --breaker 1.5 off", "1 to 8"),
        ("mgl-motor-preset flaps left", "up, mid1, mid2, down"),
        ("mgl-motor-position flaps 1 --direction 0 --power 1 --motor-timeout 0.04", "0.1 to 25.5 s"),
        ("mgl-transponder --mode on --squawk 1238 --icao-address 1 --aircraft-id A", "octal"),
        ("mgl-transponder --mode alt --squawk 1234 --icao-address 1 --aircraft-id A", "--altitude"),
        ("j1939-request 0xEF80", "did you mean 61184"),
        ("j1939-request 65235 --every 1s", "is not repeated"),
        ("akron-joystick --x -100.1", "-100 to 100"),
        ("akron-joystick --every 200ms", "100ms at most"),
        ("raw 123#11 --every 0", "1ms"),
    ] {
        assert_eq!(send(&format!("{arguments} --dry-run")).exits(2).says(hint).stdout, "", "{arguments}");
    }
}

#[test]
fn an_eds_file_gives_names_and_types() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("pump.eds");
    std::fs::write(&path, "[2001]\nParameterName=Target speed\nDataType=0x0003\nAccessType=rw\n").unwrap();
    let arguments = format!("sdo-write --node 5 target_speed -2 --eds 5={} --dry-run", path.display());
    send(&arguments).exits(0).prints("605#2B012000FEFF0000");
}
