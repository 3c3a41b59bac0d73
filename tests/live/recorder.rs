//! A recorder that is left alone at a real interface.

use nix::sys::signal::Signal;
use tempfile::TempDir;

use crate::support::{Bus, Process, cangen, cansend, jq, listening, sh, wait_until};

const UNIT: &str = include_str!("../../packaging/canscope-record@.service");

/// The unit's own command line for vcan0, as an ordinary user would run it: with no capability.
fn start_service(state: &TempDir) -> Process {
    let values = |key| UNIT.lines().filter_map(move |line| line.strip_prefix(key));
    let script = format!(
        "{}; mkdir -p %S/{}; exec setpriv --bounding-set -all --no-new-privs {}",
        values("Environment=").collect::<Vec<_>>().join("; "),
        values("StateDirectory=").next().unwrap(),
        values("ExecStart=/usr/bin/").next().unwrap(),
    );
    let service =
        Process::start(&script.replace("%S", state.path().to_str().unwrap()).replace("%i", "vcan0"));
    service.wait_for_stderr("listening on vcan0");
    service
}

fn frames(folder: &str) -> Vec<String> {
    jq(".frame // empty", &sh(&format!("canscope monitor --json {folder} || true")))
}

fn send_and_find(frame: &str, folder: &str) {
    cansend("vcan0", &[frame]);
    wait_until("the frame is on the disk", || frames(folder).iter().any(|found| found == frame));
}

#[test]
fn the_service_waits_for_its_adapter_and_goes_on_after_a_kill() {
    let (bus, state) = (Bus::new(), tempfile::tempdir().unwrap());
    let folder = format!("{}/canscope/vcan0", state.path().display());
    sh("ip link del vcan0");
    bus.add("other");
    let service = start_service(&state);
    service.wait_for_stderr("there is no interface named vcan0; waiting for it");
    cansend("other", &["123#FF"]);
    bus.add("vcan0");
    service.wait_for_stderr("link is up");
    send_and_find("123#01", &folder);
    service.signal(Signal::SIGKILL);
    assert_eq!(service.finish().code, None);

    let service = start_service(&state);
    send_and_find("123#02", &folder);
    sh("ip link del vcan0");
    service.wait_for_stderr("interface is gone");
    bus.add("vcan0");
    service.wait_for_stderr("link is up");
    send_and_find("123#03", &folder);
    service.signal(Signal::SIGTERM);
    service.finish().exits(0, &["wrote 2 frames"]);

    assert_eq!(frames(&format!("--strict {folder}")), ["123#01", "123#02", "123#03"]);
    sh(&format!("zgrep -a 'vcan0: interface is gone' {folder}/bus.001.resumed.pcapng.gz"));
}

#[test]
fn a_signal_keeps_the_frames_around_it() {
    let (_bus, folder) = (Bus::new(), tempfile::tempdir().unwrap());
    let folder = folder.path().to_str().unwrap();
    let recorder =
        listening(&format!("record vcan0 -o {folder}/cut.log --trigger SIGUSR1 --before 1h --after 1h"));
    cansend("vcan0", &["123#01"]);
    recorder.signal(Signal::SIGUSR1);
    recorder.wait_for_stderr("by SIGUSR1");
    send_and_find("123#02", folder);
    recorder.interrupt();
    assert_eq!(frames(folder), ["123#01", "123#02"]);
}

/// A pipe that nobody reads is a disk that has stalled.
#[test]
fn a_stalled_disk_costs_only_frames_that_are_counted() {
    const SENT: usize = 20_000;
    let _bus = Bus::new();
    let mut recorder = Process::start_unread("exec canscope record vcan0 -o - --format asc");
    recorder.wait_for_stderr("listening on");
    cangen("vcan0", "3CE", SENT);
    recorder.read_stdout();
    let log = recorder.interrupt().stdout;
    let count = |line: &str| line.strip_prefix("// vcan0: ")?.split(' ').next()?.parse::<usize>().ok();
    assert_eq!(log.matches(" 3CE ").count() + log.lines().filter_map(count).sum::<usize>(), SENT);
}

#[test]
#[ignore = "needs the guest"]
fn a_clock_that_is_set_begins_a_part_and_changes_no_order() {
    let (_bus, folder) = (Bus::whole_guest(), tempfile::tempdir().unwrap());
    let folder = folder.path().to_str().unwrap();
    let recorder = listening(&format!("record vcan0 -o {folder}/bus.asc --rotate-every 30m"));
    send_and_find("123#01", folder);
    for (step, frame) in [("1 hour ago", "123#02"), ("1 hour", "123#03")] {
        sh(&format!("date --set '{step}'"));
        send_and_find(frame, folder);
    }
    recorder.interrupt().exits(0, &["3 files", "bus.002.clock-set.asc"]);
    assert_eq!(frames(folder), ["123#01", "123#02", "123#03"]);
    sh(&format!("grep 'the clock was set back' {folder}/bus.001.clock-set.asc"));
    sh(&format!("grep 'the clock was set forward' {folder}/bus.002.clock-set.asc"));
}
