//! No command loses the file that it was to replace, on a full disk or at a signal.

use std::fs;
use std::io::Write;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use flate2::Compression;
use flate2::write::GzEncoder;
use nix::sys::signal::{Signal, kill};
use nix::unistd::Pid;
use tempfile::TempDir;

use crate::background::{Background, Peer};
use crate::support::{canscope, feed, file, log};

/// Each is followed by a source, and writes the file `out`.
const READERS: [&str; 7] = [
    "report -o out --force",
    "export -f engine_speed -o out --force",
    "scan --save out --force",
    "discover --save out --force",
    "check -e eec1 --junit out",
    "convert -o out --force",
    "monitor --changes --record out --force",
];
const REQUESTS: [&str; 3] = [
    "send settings-dump -i demo pdu:2 -o out --force",
    "send sdo-dump -i demo --node 6 -o out --force",
    "send sdo-read -i demo --node 6 vendor_id -o out --force",
];

fn engine_log() -> String {
    log(&"0CF00400#F07D7D401FFFFFFF ".repeat(100))
}

fn folder_with_old_file() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("out"), "old").unwrap();
    folder
}

#[track_caller]
fn assert_untouched(folder: &TempDir, command: &str) {
    assert_eq!(fs::read_to_string(folder.path().join("out")).unwrap(), "old", "{command}");
    assert_eq!(folder.path().read_dir().unwrap().count(), 1, "{command}");
}

fn start(command: &str, folder: &TempDir) -> Child {
    let mut process = canscope();
    process.args(command.split(' ')).current_dir(folder);
    process.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap()
}

/// Sends SIGTERM once the process has a handler for it.
fn terminate(child: &Child) {
    let is_caught = || {
        let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
        let mask = status.lines().find_map(|line| line.strip_prefix("SigCgt:")).unwrap();
        u64::from_str_radix(mask.trim(), 16).unwrap() >> (Signal::SIGTERM as u32 - 1) & 1 == 1
    };
    let deadline = Instant::now() + Duration::from_secs(60);
    while !is_caught() {
        assert!(Instant::now() < deadline, "SIGTERM is never caught");
        std::thread::sleep(Duration::from_millis(2));
    }
    kill(Pid::from_raw(child.id() as i32), Signal::SIGTERM).unwrap();
}

#[test]
fn a_disk_without_room_leaves_the_old_file() {
    let (_log, path) = file(engine_log());
    let from_a_log = READERS.map(|command| format!("{command} {path}"));
    let others = REQUESTS.into_iter().chain(["record -o out --force -"]).map(String::from);
    for command in from_a_log.into_iter().chain(others) {
        let folder = folder_with_old_file();
        // A limit on the size of files fails a write as a full disk does, and needs no root.
        let script = format!("trap '' XFSZ; ulimit -f 0; exec \"$0\" {command}");
        let mut shell = Command::new("sh");
        shell.args(["-c", &script, env!("CARGO_BIN_EXE_canscope")]).current_dir(&folder);
        feed(&mut shell, engine_log()).exits(1).says("cannot write");
        assert_untouched(&folder, &command);
    }
}

#[test]
fn a_signal_during_a_stored_log_fails_and_leaves_the_old_file() {
    let mut gzip = GzEncoder::new(Vec::new(), Compression::default());
    gzip.write_all(engine_log().repeat(50).as_bytes()).unwrap();
    let (_log, path) = file(gzip.finish().unwrap().repeat(4000));
    // `check` reports the interruption as a failed expectation, also in its file.
    for command in READERS.into_iter().filter(|command| !command.starts_with("check")) {
        let folder = folder_with_old_file();
        let child = start(&format!("{command} {path}"), &folder);
        terminate(&child);
        let output = child.wait_with_output().unwrap();
        let stderr = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.code() == Some(1) && stderr.contains("interrupted"), "{command}: {stderr}");
        assert_untouched(&folder, command);
    }
    let folder = folder_with_old_file();
    let child = start(&format!("check -e eec1 --junit out {path}"), &folder);
    terminate(&child);
    assert_eq!(child.wait_with_output().unwrap().status.code(), Some(5));
    assert!(fs::read_to_string(folder.path().join("out")).unwrap().contains("interrupted"));
}

#[test]
fn a_signal_on_a_pipe_is_a_normal_end() {
    for command in READERS {
        let folder = folder_with_old_file();
        let mut child = start(&format!("{command} -"), &folder);
        let mut pipe = child.stdin.take().unwrap();
        // This is more than the pipe and the reader hold, so frames have been decoded when it returns.
        pipe.write_all(engine_log().repeat(300).as_bytes()).unwrap();
        terminate(&child);
        let output = child.wait_with_output().unwrap();
        assert!(output.status.success(), "{command}: {}", String::from_utf8_lossy(&output.stderr));
        assert_ne!(fs::read(folder.path().join("out")).unwrap(), b"old", "{command}");
    }
}

#[test]
fn a_signal_while_a_device_is_read_fails_and_leaves_the_old_file() {
    for request in REQUESTS {
        let ((_server, url), folder) = (Background::server(), folder_with_old_file());
        let mut silent_device = Peer::join(&url);
        let child = start(&format!("{} --timeout 100s", request.replace("demo", &url)), &folder);
        silent_device.wait_for("< frame ");
        terminate(&child);
        let output = child.wait_with_output().unwrap();
        let stderr = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.code() == Some(1) && stderr.contains("interrupted"), "{request}: {stderr}");
        assert_untouched(&folder, request);
    }
}
