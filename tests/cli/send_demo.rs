//! `send` from end to end, with the simulated devices.

use std::io::{BufRead, BufReader};
use std::process::Stdio;

use serde_json::{Value, json};

use crate::send::send;
use crate::support::{Output, canscope, file, log, monitor, run};

fn demo(arguments: &str) -> Output {
    send(&format!("{arguments} -i demo --yes --timeout 500ms"))
}

/// One key of each record.
fn each(arguments: &str, key: &str) -> Vec<Value> {
    demo(&format!("{arguments} --json")).exits(0).records().iter().map(|record| record[key].clone()).collect()
}

#[test]
fn each_request_shows_its_own_replies_amid_the_traffic() {
    for (arguments, messages) in [
        ("mdiu-ids", "ids_reply"),
        ("mdiu-tis --signal ain0 --interval 100", "tis_reply"),
        ("mdiu-fps", "fps_reply"),
        ("mdiu-bss --bitrate 250k", "bss_reply"),
        ("mdiu-nis --new-node 51", "nis_reply"),
        ("mdiu-sis --signal din --id 640", "sis_reply"),
        ("mdiu-dss --distribution 100", "dss_reply"),
        ("canaerospace-ids --node 50", "ids_reply"),
        ("sdo-write --node 6 0x1017:0 500 --type u16", "sdo_write_reply"),
        ("lss-node-id --node 6 --new-node 7", "lss_node_reply lss_store_reply"),
        ("lss-node-id --new-node 7 --no-save", "lss_node_reply"),
        ("lss-bitrate --node 6 --bitrate 250k", "lss_bitrate_reply lss_store_reply"),
        ("xdi-unlock --node 6", "sdo_write_reply"),
        ("xdi-lock --node 6", "sdo_write_reply"),
        ("xdi-rotate --node 6 upside_down", "sdo_write_reply sdo_write_reply"),
        ("xdi-select-text --node 6 headline 4", "sdo_write_reply"),
        ("xdi-write-text --node 6 label RUDDER", "sdo_block_end_reply sdo_write_reply sdo_write_reply"),
        ("xdi-save --node 6", "sdo_write_reply"),
        ("xdi-restore --node 6", "sdo_write_reply"),
        ("pdu-measurements battery_status", "battery_status"),
        ("pdu-get packet_period", "packet_period"),
        ("pdu-output off", "output_state"),
        ("pdu-serial", "serial_number"),
        ("pdu-firmware", "firmware"),
        ("pdu-discover", "serial_number"),
        ("mgl-rdac-calibration --node 2", "calibration1 calibration2"),
        ("mgl-ecb-settings", "trip_currents1 trip_currents2 trip_times setup"),
        ("mgl-transponder --mode on --squawk 1234 --icao-address 1 --aircraft-id A", "identity status"),
        ("j1939-request 65260 --node 0", "vehicle_id"),
        ("j1939-request 65260", "vehicle_id"),
        ("akron-faults", "faults"),
        ("akron-firmware", "firmware"),
        ("akron-pcode", "pcode"),
        ("akron-config", "config"),
        ("akron-vista", "vista_inputs vista_position"),
        ("akron-zero-axes", "zero_axes_reply"),
        ("akron-setup-mode", "setup_mode_reply"),
    ] {
        assert_eq!(each(arguments, "message"), messages.split(' ').collect::<Vec<_>>(), "{arguments}");
    }
    assert_eq!(each("pdu-measurements", "message").len(), 7);
    demo("j1939-names").exits(0).prints("address_claim").prints("announcement");
    demo("lss-inquire").exits(0).prints("0x100000B2");
    demo("xdi-identify --node 6").exits(0).prints("deif").prints("active_indicator");
    demo("mgl-motor-setup flaps_mid1 1234").exits(0).prints("flaps_mid1 1234");
}

#[test]
fn sdo_read_prints_the_bare_value() {
    assert_eq!(demo("sdo-read --node 6 0x1018:1").exits(0).stdout, format!("{}\n", 0x1000_00B2));
    assert_eq!(demo("sdo-read --node 6 vendor_id --type hex").exits(0).stdout, "B2000010\n");
    assert_eq!(each("sdo-read --node 6 vendor_id --type hex", "fields")[0]["value"], "B2000010");
    let name = demo("sdo-read --node 6 device_name").exits(0).prints("XDi").stdout;
    assert_eq!(demo("sdo-read --node 6 device_name --block").exits(0).stdout, name);
    demo("sdo-read --node 6 device_name --type u16").exits(1).says("--type hex");
}

#[test]
fn a_file_gets_every_byte_and_only_on_success() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let read =
        |object| demo(&format!("sdo-read --node 6 {object} --block --force -o {}", file.path().display()));
    demo(&format!("sdo-read --node 6 vendor_id -o {}", file.path().display())).exits(1).says("--force");
    assert_eq!(read("0x4101:0x11").exits(0).stdout, "");
    read("0x1234:0").exits(4);
    assert_eq!(std::fs::read(file.path()).unwrap().len(), 44);
}

#[test]
fn a_setting_of_the_pdu_is_read_back() {
    assert_eq!(each("pdu-set servo_voltage 9.3", "fields"), [json!({"voltage": 9.3})]);
    assert_eq!(each("pdu-set address 9", "node"), [9]);
    demo("pdu-set address 2 --node 9").exits(1).says("another PDU has address 2");
}

#[test]
fn a_refusal_is_exit_code_4() {
    assert_eq!(demo("sdo-read --node 6 0x1234:0").exits(4).says("object does not exist").stdout, "");
    demo("sdo-write --node 6 0x400B:4 1 --type u8").exits(4).prints("sdo_abort");
    demo("canaerospace-fps --node 50 --security-code 1").exits(4).says("invalid_mode");
    demo("lss-bitrate --node 6 --bitrate 10k").exits(4).says("not_supported");
}

#[test]
fn a_closed_pipe_does_not_hide_a_refusal() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let arguments = "send canaerospace-fps -i demo --node 50 --security-code 1 --yes".split(' ');
    let status = canscope().args(arguments).stdout(writer).stderr(Stdio::null()).status().unwrap();
    assert_eq!(status.code(), Some(4));
}

#[test]
fn silence_is_exit_code_3_with_its_likely_causes() {
    demo("mdiu-fps --node 51")
        .exits(3)
        .says("MDIU 51")
        .says("--node")
        .says("1000 kbit/s")
        .says("not repeated");
}

#[test]
fn what_is_not_acknowledged_says_so() {
    for arguments in ["pdu-reset", "akron-reset", "nmt start --node 6", "mgl-compass set_north", "mdiu-sts"] {
        demo(arguments).exits(0).says("not confirmed");
    }
}

#[test]
fn xdi_setup_checks_before_and_after() {
    let setup = |rest| demo(&format!("xdi-setup --node 6 --profile 1 --setup 1 {rest}"));
    setup("--indicator 9 --product xdi144 --library-owner 400413")
        .exits(0)
        .says("verified")
        .prints("executed");
    // The one that is active already.
    setup("--indicator 1").exits(0).says("verified");
    setup("--indicator 999").exits(4).says("the setup failed");
    setup("--indicator 9 --product xdi96").exits(1).says("product is xdi144, not xdi96; nothing was written");
    demo("xdi-select-text --node 6 headline 32").exits(2).says("there is no line 32");
}

#[test]
fn what_was_held_is_let_go() {
    let last = |arguments| each(arguments, "frame").pop().unwrap();
    assert_eq!(last("akron-joystick --x 50 --switch 1 --duration 120ms"), "0CFDD638#0100010000000000");
    assert_eq!(last("akron-aim --grip-x 50"), "0CFDD738#FFFFFFFFFFFF0000");
    assert_eq!(last("akron-permissives up"), "18EF80F9#A10000");
    assert_eq!(last("mgl-servo --position 0 --torque 4 --engage"), "011#01400000");
}

#[test]
fn every_request_that_only_reads_can_be_repeated() {
    let requests = "mdiu-ids, canaerospace-ids, sdo-read --node 6 vendor_id, lss-inquire, xdi-identify --node 6, \
        xdi-list-text --node 6 unit, pdu-measurements, pdu-get all, pdu-serial, pdu-firmware, pdu-discover, \
        mgl-motor-settings, mgl-motor-diagnostics, mgl-rdac-calibration --node 2, mgl-ecb-settings, \
        j1939-request 65260, j1939-names, akron-faults, akron-firmware, akron-pcode, akron-config, akron-vista, \
        obd-read engine_speed, obd-faults, uds-read vin, uds-faults";
    for request in requests.split(", ") {
        let arguments =
            format!("send {request} -i demo --demo-with ecu,mgl-release10 --json --timeout 300ms");
        let mut command = canscope();
        command.args(arguments.split(' ')).args(["--every", "10ms"]).stdout(Stdio::piped());
        let mut child = command.spawn().unwrap();
        let once = send(&arguments["send ".len()..]).exits(0).records().len();
        let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
        for _ in 0..=once {
            assert!(
                serde_json::from_str::<Value>(&lines.next().expect(request).unwrap()).unwrap().is_object()
            );
        }
        drop(lines);
        assert_eq!(child.wait().unwrap().code(), Some(0), "{request}");
    }
}

#[test]
fn an_answer_says_what_is_off_and_that_there_is_no_fault() {
    demo("pdu-output off").exits(0).prints("payload_output off");
    assert_eq!(each("pdu-output off", "fields"), [json!({"payload_output": false})]);
    demo("akron-faults").exits(0).prints("active_faults none");
    assert!(
        !demo("raw 606#4018100100000000").exits(0).says("waits for no reply").stderr.contains("has no reply")
    );
}

#[test]
fn mdiu_sis_prints_the_config_that_finds_the_signal() {
    let entry = |arguments: &str| -> String {
        let stderr = demo(&format!("mdiu-sis {arguments}")).exits(0).says("in decimal)").stderr;
        stderr.lines().filter_map(|line| line.strip_prefix("  ")).map(|line| format!("{line}\n")).collect()
    };
    let (_first, path) = file(entry("--signal ain0 --id 640"));
    let both = entry(&format!("--signal dout --id 641 --config {path}"));
    assert!(both.ends_with("ids = { ain0 = 0x640, dout = 0x641 }\n"), "{both}");
    let (_second, path) = file(both);
    let records =
        monitor(&["--config", &path], "640#3202000040500000 5DD#3202000040500000 641#0005000000000001");
    assert_eq!(records.iter().map(|record| &record["message"]).collect::<Vec<_>>(), ["ain0", "ain1", "dout"]);
    send(&format!("mdiu-dout dout0 --config {path} --dry-run")).exits(0).prints("641#");
}

#[test]
fn a_signal_is_not_moved_onto_another_of_the_units() {
    let (_config, path) = file("[[device]]\nkind = 'mdiu'\nnode = 50\nids = { dout = 0x650 }");
    let onto = |id| demo(&format!("mdiu-sis --signal ain1 --id {id} --config {path}"));
    onto("5DE").exits(1).says("in use by ain2 of MDIU 50").says("--allow-used-id");
    onto("650").exits(1).says("in use by dout of MDIU 50");
    onto("5E5").exits(0);
}

#[test]
fn only_a_steep_rise_of_a_voltage_is_warned_of() {
    for (change, is_steep) in [
        ("servo_voltage 28", true),
        ("servo_voltage 8.4", false),
        ("avionics_voltage 24", true),
        ("payload_voltage 12", false),
        ("battery_voltage 54.6", true),
    ] {
        let stderr = demo(&format!("pdu-set {change}")).exits(0).stderr;
        assert_eq!(stderr.contains("warning: raising"), is_steep, "{change}: {stderr}");
    }
}

#[test]
fn a_saved_config_keeps_a_signal_that_was_moved() {
    let (_config, path) = file("");
    let frames = "080#3204110000000640 081#32001100 640#3202000040500000 5DD#3202000040500000";
    run(&["scan", "-", "--protocol", "mdiu", "--save", &path, "--force"], log(frames)).exits(0);
    let records = monitor(&["--config", &path], "640#3202000040500000 5DD#3202000040500000");
    assert_eq!([&records[0]["message"], &records[1]["message"]], ["ain0", "ain1"]);
}
