//! Requests that are repeated or have several parts, and settings in a file.

use std::fs;

use nix::sys::signal::Signal;

use crate::send::converse;
use crate::send_guards::chatter;
use crate::support::{Bus, Candump, Process, canscope, file, jq, wait_until};

#[test]
fn polling_prints_each_round_and_outlasts_silence() {
    let _bus = Bus::new();
    let simulate = || Process::start("exec canscope simulate -i vcan0 --device pdu");
    let (candump, pdu) = (Candump::start("vcan0"), simulate());
    candump.wait_for_times("1E000002#", 1);
    let polling = canscope("send pdu-get servo_voltage -i vcan0 --json --every 50ms --timeout 2s");
    polling.wait_for_times("servo_voltage", 2);
    drop(pdu);
    polling.wait_for_stderr("warning: no reply from PDU 2");
    let (before, _pdu) = (polling.stdout().lines().count(), simulate());
    polling.wait_for_times("servo_voltage", before + 1);
    polling.signal(Signal::SIGINT);
    let finished = polling.finish().exits(3, &["rounds went unanswered"]);
    assert!(jq(".fields.voltage", &finished.stdout).iter().all(|voltage| voltage == "7.4"));
}

#[test]
fn ctrl_c_ends_polling_into_a_pipe_that_nobody_reads() {
    let _bus = Bus::new();
    let mut polling = Process::start_unread("exec canscope send pdu-measurements -i demo --json --every 1ms");
    let is_stalled = || {
        let threads = fs::read_dir(format!("/proc/{}/task", polling.status("Pid"))).unwrap().flatten();
        threads
            .filter_map(|thread| fs::read_to_string(thread.path().join("wchan")).ok())
            .any(|at| at.contains("pipe"))
    };
    wait_until("the pipe is full", is_stalled);
    polling.signal(Signal::SIGINT);
    wait_until("it has ended", || polling.status("State").starts_with('Z'));
    polling.read_stdout();
    polling.finish().success();
}

#[test]
fn an_interrupted_read_has_changed_nothing() {
    let _bus = Bus::new();
    converse("pdu-serial", ">1E300002# ^C").exits(1, &["interrupted; nothing was changed"]);
    converse("settings-dump ecb -o -", ">019#0805 ^C").exits(1, &["interrupted; nothing was changed"]);
    converse("j1939-request 65235 --node 0", ">18EA00F9#D3FE00 ^C").exits(1, &["may have taken effect"]);
}

#[test]
fn a_list_of_signals_stops_at_a_refusal() {
    let _bus = Bus::new();
    let script = ">080#320705000064 <081#32000500 >080#320705060064 <081#320005FA";
    converse("mdiu-tis --signal ain0,tc1,din --interval 100", script).exits(4, &["100 ms for ain0"]);
}

/// RDAC 1 answers the request for its calibration, with this word for MAP.
fn calibration(map: &str) -> String {
    format!(">019#0081 <209#0000010002000300 <209#0100{map}05000000")
}

#[test]
fn a_restore_writes_what_differs_and_reads_it_back() {
    let _bus = Bus::new();
    let (old, new) = (calibration("0400"), calibration("E803"));
    let dumped = converse("settings-dump rdac:1 -o -", &new).success().stdout;
    assert!(
        dumped.contains("ambient = 1\nthermocouple = 2\nanalogue = 3\nmap = 1000\nvoltage = 5\n"),
        "{dumped}"
    );
    let backup = file(&dumped);
    let restore = format!("settings-restore {} --store", backup.path().display());
    converse(&restore, &format!("{old} {old} >019#0085E803 {new} >019#00A0")).success();
    converse(&restore, &format!("{old} {old} >019#0085E803 {old}")).exits(4, &["map reads back as 4"]);
}

#[test]
fn a_dump_that_lacks_settings_keeps_the_old_file() {
    let _bus = Bus::alone();
    let _half_of_the_reply = chatter("209#0000010002000300");
    let good = file("good");
    let dump =
        format!("send settings-dump rdac:1 -i vcan0 -o {} --force --timeout 1s", good.path().display());
    canscope(&dump).finish().exits(3, &["1 of 2 replies did not come"]);
    assert_eq!(fs::read_to_string(good.path()).unwrap(), "good");
}
