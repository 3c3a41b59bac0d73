//! CANopen's requests, drives and backups, as far as they go without SocketCAN.

use serde_json::json;

use crate::background::Background;
use crate::send::send;
use crate::support::{file, log, monitor, run};
use crate::terminal::Terminal;

const DRIVE: &str = "tests/fixtures/drive.dcf";
const QUESTION: &str = "Go ahead? [y/N] ";

fn on_terminal(arguments: &str) -> Terminal {
    Terminal::start(&format!("send {arguments} -i demo"))
}

fn drive_with(changes: &[(&str, &str)]) -> (tempfile::NamedTempFile, String) {
    file(
        changes
            .iter()
            .fold(std::fs::read_to_string(DRIVE).unwrap(), |text, (old, new)| text.replace(old, new)),
    )
}

#[test]
fn an_index_is_decimal_only_where_that_is_likely() {
    let (_file, eds) =
        file("[5000]\nParameterName=Limit\nDataType=6\n[1770]\nDataType=5\n[9040]\nDataType=5\n");
    let write = |object: &str| send(&format!("sdo-write --node 6 {object} 15 --type u16 --dry-run"));
    let with_eds = |index: &str| format!("{index} --eds 6={eds}");
    for object in [
        "6040:0",
        "6040",
        "6840",
        "6200:1",
        "6411:2",
        "6000:1",
        "4101:1",
        &with_eds("5000"),
        &with_eds("9040"),
    ] {
        write(object).exits(2).says(&format!("write 0x{}", &object[..4]));
    }
    for (object, address) in [
        ("4120:1", "181001"),
        ("6144:1", "001801"),
        ("4119", "171000"),
        ("9040", "502300"),
        ("24640", "406000"),
        ("0X1798", "981700"),
        (&with_eds("6000"), "701700"),
    ] {
        write(object).exits(0).prints(&format!("606#2B{address}0F00"));
    }
}

#[test]
fn a_drives_objects_have_names_and_types_in_requests() {
    send("sdo-write --node 6 target_velocity -2 --dry-run").exits(0).prints("606#23FF6000FEFFFFFF");
    send("sdo-write --node 6 0x6060 3 --protocol cia402 --dry-run").exits(0).prints("606#2F60600003000000");
    send("sdo-write --node 6 0x6060 3 --dry-run").exits(2).says("--protocol cia402");
}

#[test]
fn a_drive_in_fault_is_a_fault_until_it_is_reset() {
    let read = |status: &str| format!("605#4041600000000000 585#4B416000{status}0000 ");
    let typed = "605#4000100000000000 585#4300100092010200 ";
    let check = |frames: String, expectation| run(&["check", "-", "-e", expectation], log(&frames));
    check(typed.to_owned() + &read("3702"), "no faults").exits(0);
    check(typed.to_owned() + &read("3702"), "drive_state == operation_enabled").exits(0);
    check(typed.to_owned() + &read("1802"), "no faults").exits(5).prints("drive_fault");
    check(read("1802"), "no faults").exits(5).prints("drive_fault");

    let (_file, config) = file("[[device]]\nkind = \"cia402\"\nnode = 5\n");
    for (options, confidence) in
        [(&[][..], "guess"), (&["--config", &config], "confirmed"), (&["--protocol", "cia402"], "confirmed")]
    {
        let record = monitor(options, &read("3702")).remove(1);
        assert_eq!((&record["layer"], &record["fields"]["value"]), (&json!("cia402"), &json!(567)));
        assert_eq!(record["confidence"] == "guess", confidence == "guess", "{record}");
    }
}

#[test]
fn values_that_an_xdi_would_show_otherwise_get_a_word() {
    let dry = |arguments: &str| send(&format!("{arguments} --dry-run"));
    for request in [
        "xdi-value engine_rpm 750",
        "xdi-set-point pressure1 3",
        "xdi-band dc_voltage --low 1 --high 2",
        "xdi-pdo --id 281 engine_rpm=750",
    ] {
        dry(request).exits(0).says("raw count");
    }
    for request in ["engine_rpm 750 --resolution -1", "propeller_rpm 750", "engine_rpm invalid", "dimmer 50"]
    {
        assert_eq!(dry(&format!("xdi-value {request}")).exits(0).stderr, "");
    }
    dry("xdi-value azimuth_rudder 270").exits(0).says("out of range").prints("201#010130028C0A0000");
    dry("xdi-dimmer 0").exits(0).says("unreadable");
    dry("xdi-write --node 6 write_lock_timeout 0").exits(0).says("never locks itself");
    dry("xdi-set-point dimmer 50").exits(2).says("no set point");
    dry("xdi-band dimmer --clear").exits(2).says("no bands");
    dry("xdi-pdo engine_rpm=1").exits(2).says("--id");
    dry("xdi-write --node 6 dimmer_group 10").exits(2).says("0 to 9");
    dry("xdi-write --node 6 active_indicator 2").exits(2).says("read-only");
    dry("xdi-write --node 6 0x5000 1 --type u8").exits(2).says("forbids");
    // Six characters and the closing zero.
    dry("sdo-write --node 6 --protocol xdi 0x4101:0x31 RUDDER").exits(0).prints("606#2101413107000000");
}

#[test]
fn what_does_not_ask_says_what_it_changed() {
    for (arguments, note) in [
        (
            "xdi-band propeller_rpm --clear --band 2",
            "every XDi on the bus was told to clear critical band 2 of propeller_rpm 1",
        ),
        ("xdi-dimmer 0 --node 6", "XDi 6 was told to set dimmer group 1 to level 0 %"),
        ("xdi-flags 5", "all 16 flags of group 1 to 0x0005"),
        ("sdo-write --node 6 0x1017 250", "0x1017:0 producer_heartbeat_time was set to 250"),
    ] {
        send(&format!("{arguments} -i demo")).exits(0).says(note);
    }
}

#[test]
fn a_question_has_the_new_value_and_the_old() {
    for (arguments, new, old) in [
        (
            "xdi-rotate --node 6 upside_down",
            "display_rotation becomes upside_down",
            "display_rotation is now normal",
        ),
        ("xdi-write --node 6 key_beep off", "key_beep becomes off", "key_beep is now on"),
        (
            "xdi-select-text --node 6 label 2",
            "it now shows fixed line 1, \"AHEAD\"",
            "fixed line 2 is \"ASTERN\"",
        ),
        ("xdi-hide-text --node 6 unit", "unit 1 will show nothing", "\"RPM\""),
        (
            "xdi-write-text --node 6 unit m/s",
            "\"m/s\", which goes into custom line 1",
            "the next free custom line is 1",
        ),
        (
            "xdi-setup --node 6 --profile 2 --indicator 9 --setup 3",
            "profile 2, indicator 9 and setup 3",
            "active_indicator is now 1",
        ),
        ("xdi-restore --node 6", "go back to the factory's", "active_profile is now 1"),
        ("lss-node-id --new-node 9", "new_node 9", "node 6 answers"),
        ("lss-bitrate --bitrate 250k", "250000", "every node on the bus"),
        ("nmt --node 0 stop", "stop", "every node on the bus"),
    ] {
        on_terminal(arguments).shows(new).shows(old).shows(QUESTION).answer("n").exits(1);
    }
}

#[test]
fn two_files_are_compared_without_a_bus() {
    let diff = |changes, options: &str| {
        let (_file, path) = drive_with(changes);
        send(&format!("sdo-diff {DRIVE} {path} {options}"))
    };
    assert_eq!(diff(&[("=21", "=35"), ("=-5", "=9"), ("=-12", "=0xFFF4")], "").exits(0).stdout, "");
    diff(&[], "--include 0x2004,0x6040").exits(0).says("--include 0x6040 has no effect");
    diff(&[("Port winch", "Port winch 3\"")], "").exits(5).prints("3\"\"");
    diff(&[("=42", "=43")], "").exits(0).prints("identity, not counted");
    // The ids that follow from the node id are no difference.
    diff(&[("NodeID=6", "NodeID=7"), ("=0x186", "=0x187")], "").exits(0);
    diff(&[("NodeID=6", "NodeID=7")], "").exits(5).prints("tpdo1_cob_id");
    assert_eq!(
        diff(&[("=-12", "=3")], "--json").exits(5).says("1 setting differs").records(),
        [
            json!({"index": 0x2000, "subindex": 0, "object": "offset", "kind": "setting", "expected": -12, "found": 3})
        ]
    );
    diff(&[("=-12", "=40000")], "").exits(5).says("'40000' does not fit");
    diff(&[("Port winch", "\u{1b}[2J")], "").exits(5).prints("\\u{1b}[2J");
    send(&format!("sdo-diff {DRIVE} tests/fixtures/vehicle.dbc")).exits(1).says("it describes no objects");
    let (_file, defaults) = drive_with(&[("ParameterValue", "DefaultValue"), ("=-12", "=0")]);
    send(&format!("sdo-diff {defaults} {DRIVE}")).exits(5).says("1 setting differs").prints("offset");
    send(&format!("sdo-restore {defaults} --dry-run")).exits(2).says("no configured values");
}

#[test]
fn a_dump_loads_as_a_dictionary_and_restores_after_a_question() {
    let (_file, path) = file("");
    send(&format!("sdo-dump -i demo --node 6 -o {path} --force")).exits(0);
    let record = monitor(&["--eds", &format!("6={path}")], "586#4B171000F4010000").remove(0);
    assert_eq!(record["fields"]["object"], "producer_heartbeat_time");
    on_terminal(&format!("sdo-restore {path}")).shows("no setting differs").exits(0);

    let text = std::fs::read_to_string(&path).unwrap();
    std::fs::write(&path, text.replace("ParameterValue=500\n", "ParameterValue=250\n")).unwrap();
    send(&format!("sdo-diff -i demo {path}")).exits(5).prints("250 ms").prints("500 ms");
    let mut terminal = on_terminal(&format!("sdo-restore {path}"));
    terminal.shows("producer_heartbeat_time: 500 ms becomes 250 ms").shows(QUESTION).answer("y");
    terminal.shows("1 setting written and read back").exits(0);
    on_terminal(&format!("sdo-restore {path} --node 5")).shows("nothing was written").exits(1);
    send("sdo-dump -i demo --node 6 -o /no/such/folder/node.dcf").exits(1).says("cannot write");
}

#[test]
fn an_xdis_backup_has_an_instance_whose_only_use_is_a_later_band() {
    let (_server, url) = Background::server();
    let _xdi = Background::start(&["simulate", "-i", &url, "--device", "xdi"], "simulating");
    let send = |request: &str| {
        let line = format!("send {request} --node 6 -i {url} --timeout 100s");
        run(&line.split(' ').collect::<Vec<_>>(), "").exits(0)
    };
    send("xdi-band engine_rpm --low 25 --high 40 --band 4");
    // Engine rpm 1 is object 0x3201, and the high end of band 4 its sub-index 0x28.
    send("sdo-dump -o -").prints("[3201sub28]");
}

#[test]
fn a_restore_that_is_refused_in_part_says_what_stays() {
    // The display's rotation is 0 or 1.
    let (_file, backup) = file(
        "[1018sub1]\nDataType=7\nAccessType=ro\nParameterValue=0x100000B2\n\
         [1017]\nDataType=6\nAccessType=rw\nParameterValue=250\n\
         [400Bsub4]\nDataType=5\nAccessType=rw\nParameterValue=9\n",
    );
    send(&format!("sdo-restore {backup} --node 6 -i demo --yes"))
        .exits(4)
        .says("1 of 2 changes were refused")
        .says("stays in place, and an XDi saves it by itself");
}

#[test]
fn a_file_that_is_not_whole_is_used_only_when_told_to() {
    let (_file, path) = file("");
    send(&format!("sdo-dump -i demo --node 6 -o {path} --force")).exits(0);
    let text = std::fs::read_to_string(&path).unwrap();
    assert!(text.contains("\n;ParameterBytes=") && !text.contains("\nParameterBytes"));
    let (_cut, cut) = file(&text[..text.find("ParameterValue=500\n").unwrap() + "ParameterValue=50".len()]);
    send(&format!("sdo-restore -i demo {cut} --yes")).exits(1).says("it is not whole");
    send(&format!("sdo-diff {path} {cut}")).exits(1).says("it is not whole");
    send(&format!("sdo-diff -i demo {cut} --allow-incomplete")).exits(5).says("not whole").prints("50 ms");
}

#[test]
fn a_comparison_says_how_far_it_reaches() {
    let setting = |index, value| format!("[{index}]\nDataType=4\nAccessType=rw\nParameterValue={value}\n");
    let identity = "[1018sub1]\nDataType=7\nAccessType=ro\nParameterValue=0x100000B2\n";
    let (_python, python) = file(setting(2000, "0x-1F4") + &setting(2001, ""));
    let (_plain, plain) = file(setting(2000, "-500") + &setting(2001, ""));
    let (_hollow, hollow) = file(setting(2000, "") + identity);
    send(&format!("sdo-diff {python} {plain}")).exits(0).says("of 1 compared; 1 setting without a value");
    for request in [format!("diff {hollow}"), "diff --node 6".into(), "restore --node 6 --yes".into()] {
        send(&format!("sdo-{request} {hollow} -i demo")).exits(1).says("there is no setting to compare");
    }
}

#[test]
fn several_objects_are_read_in_their_order() {
    let read = |objects: &str| send(&format!("sdo-read -i demo --node 6 {objects}"));
    assert_eq!(read("0x1018:1 producer_heartbeat_time").exits(0).stdout, format!("{}\n500\n", 0x1000_00B2));
    assert_eq!(read("0x1017 0x2FFF 0x1017").exits(4).says("0x2FFF").stdout, "500\n");
    let records = read("0x1017 0x1018:1 --type hex --json").exits(0).records();
    assert_eq!([&records[0]["fields"]["value"], &records[1]["fields"]["value"]], ["F401", "B2000010"]);
    read("0x1017 0x1018:1 --dry-run").exits(0).prints("606#4017100000000000\n606#4018100100000000\n");
    read("0x1017 0x1018:1 -o -").exits(2).says("one object");
}

#[test]
fn a_broadcast_does_not_land_on_a_drives_rpdo() {
    let dim = |options: &str| send(&format!("xdi-dimmer 50 {options} -i demo --demo-with drive"));
    assert_eq!(dim("--source 12").exits(1).says("20C is RPDO1 of node 12").stdout, "");
    dim("--source 12 --allow-other-device").exits(0).prints("20C");
    assert!(!dim("--source 6").exits(0).stderr.contains("warning"));
}
