//! python-can and tshark read the logs that we write, and we read theirs.

use std::fs;
use std::process::Command;

use tempfile::TempDir;

const LOG: &str = "\
(1700000000.250000) can0 123#11
(1700000000.500000) can0 123#R2
(1700000001.000000) can1 00000123#
(1700000001.125000) can1 1FFFFFFF##1000102030405060708090A0B
";

/// Prints the log named on its command line as candump would.
const PRINT_WITH_PYTHON_CAN: &str = r##"
import can, sys
reader = can.LogReader(sys.argv[1])
reader.relative_timestamp = False
for m in reader:
    channel = m.channel if isinstance(m.channel, str) else f"can{m.channel}"
    kind = f"R{m.dlc or ''}" if m.is_remote_frame else f"#{m.bitrate_switch:d}" if m.is_fd else ""
    number = f"{m.arbitration_id:0{8 if m.is_extended_id else 3}X}"
    print(f"({m.timestamp:.6f}) {channel} {number}#{kind}{m.data.hex().upper()}")
"##;

const CANSCOPE: &str = env!("CARGO_BIN_EXE_canscope");

/// A folder that holds `LOG` as in.log.
fn folder() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("in.log"), LOG).unwrap();
    folder
}

#[track_caller]
fn run(folder: &TempDir, program: &str, args: &[&str]) -> String {
    let output =
        Command::new(program).args(args).current_dir(folder).env("TZ", "UTC").output().expect(program);
    assert!(output.status.success(), "{program} {args:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn python_can_reads_ours() {
    let folder = folder();
    for name in ["out.log", "out.log.gz", "out.asc", "out.asc.gz"] {
        run(&folder, CANSCOPE, &["convert", "in.log", "-o", name]);
        assert_eq!(run(&folder, "python3", &["-c", PRINT_WITH_PYTHON_CAN, name]), LOG, "{name}");
    }
}

#[test]
fn we_read_python_cans() {
    let folder = folder();
    // Its writers lose details, such as a remote frame's length, so its own reading is the measure.
    for name in ["out.log", "out.asc", "out.blf"] {
        run(&folder, "python3", &["-m", "can.logconvert", "in.log", name]);
        let theirs = run(&folder, "python3", &["-c", PRINT_WITH_PYTHON_CAN, name]);
        assert_eq!(theirs.lines().count(), 4);
        assert_eq!(run(&folder, CANSCOPE, &["convert", "--strict", name, "-o", "-"]), theirs, "{name}");
    }
}

#[test]
fn tshark_reads_ours() {
    let folder = folder();
    let fields = |name: &str, fields: &str| {
        let mut args = vec!["-r", name, "-T", "fields", "-E", "separator=,"];
        args.extend(fields.split(' ').flat_map(|field| ["-e", field]));
        run(&folder, "tshark", &args)
    };
    let frames = "frame.time_epoch can.id can.flags.xtd can.len canfd.flags.brs data.data";
    let expected = fields("in.log", frames);
    assert!(expected.lines().count() == 4 && expected.contains("000102030405060708090a0b"), "{expected}");
    for name in ["out.log", "out.pcapng", "out.pcapng.gz"] {
        run(&folder, CANSCOPE, &["convert", "in.log", "-o", name]);
        assert_eq!(fields(name, frames), expected, "{name}");
    }
    assert_eq!(fields("out.pcapng", "frame.interface_name"), "can0\ncan0\ncan1\ncan1\n");
}

#[test]
fn tshark_reads_a_growing_recording_and_its_notes() {
    let folder = folder();
    let loss = "DROPCOUNT: dropped 3 CAN frames on 'any' socket (total drops 3)";
    let feed = format!("cat in.log; sleep 1.5; echo \"{loss}\"; tail -n 1 in.log");
    run(&folder, "sh", &["-c", &format!("({feed}) | \"$0\" record - -o out.pcapng.gz"), CANSCOPE]);
    let counts = run(&folder, "tshark", &["-r", "out.pcapng.gz", "-T", "fields", "-e", "frame.drop_count"]);
    assert_eq!(counts, "\n\n\n\n3\n");
}

#[test]
fn systemd_accepts_the_recorders_service() {
    let (folder, unit) = (folder(), include_str!("../../packaging/canscope-record@.service"));
    fs::write(folder.path().join("canscope-record@.service"), unit.replace("/usr/bin/canscope", CANSCOPE))
        .unwrap();
    // It only warns of a key that it does not know.
    let said =
        run(&folder, "sh", &["-c", "systemd-analyze verify --man=no ./canscope-record@can0.service 2>&1"]);
    assert!(!said.contains("canscope-record@"), "{said}");
}
