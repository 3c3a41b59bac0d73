//! A busy bus is read in batches, and that loses nothing and holds nothing up.

use crate::support::{Bus, Process, cansend, file, jq, listening, sh};

/// A second of them is more than an ordinary user's queue holds.
const FRAMES: usize = 1500;
const DATA_FRAME: &str = "3CE#01";
const ERROR_FRAME: &str = "200000A8#0000801900000000";

/// A user namespace takes away CAP_NET_ADMIN, which leaves an ordinary user's small queue.
fn listening_as_user(arguments: &str) -> Process {
    let monitor = Process::start(&format!("exec unshare --map-root-user canscope {arguments}"));
    monitor.wait_for_stderr("listening on");
    monitor
}

fn send_evenly(frame: &str, count: usize, gap_ms: usize) {
    let line = |ms: usize| format!("({}.{:03}000) vcan0 {frame}\n", 1 + ms / 1000, ms % 1000);
    let log = file(&(0..count).map(|index| line(index * gap_ms)).collect::<String>());
    sh(&format!("canplayer -I {}", log.path().display()));
}

fn wake_ups(monitor: &Process) -> usize {
    monitor.status("voluntary_ctxt_switches").parse().unwrap()
}

/// Shows only 123, to spare an unoptimised build the printing.
const PATIENT: &str = "monitor --json --no-health --id 123 --latency 1s";

#[track_caller]
fn assert_a_burst_is_held(monitor: Process, frame: &str) {
    // The first frames run code that the emulator has yet to translate.
    cansend("vcan0", &[frame, "123#01"]);
    monitor.wait_for("123#01");
    send_evenly(frame, FRAMES, 1);
    cansend("vcan0", &["123#02"]);
    let output = monitor.interrupt().stdout;
    assert_eq!(jq(r#"select(.event == "dropped")"#, &output), [""; 0]);
    assert!(output.contains("123#02"));
}

#[test]
fn a_burst_ends_the_pause_before_a_small_queue_is_full() {
    let _bus = Bus::alone();
    for (source, frame) in [("vcan0", DATA_FRAME), ("vcan0", ERROR_FRAME), ("any", "3CE##101")] {
        assert_a_burst_is_held(listening_as_user(&format!("{PATIENT} {source}")), frame);
    }
}

#[test]
fn a_burst_ends_the_pause_on_a_replugged_adapter_too() {
    let bus = Bus::alone();
    let monitor = listening_as_user(&format!("{PATIENT} vcan0"));
    sh("ip link del vcan0");
    bus.add("vcan0");
    monitor.wait_for("link_up");
    assert_a_burst_is_held(monitor, DATA_FRAME);
}

#[test]
fn steady_frames_share_a_wake_up_unless_the_latency_is_zero() {
    let _bus = Bus::alone();
    let monitors = ["", "--latency 0"].map(|flag| listening_as_user(&format!("monitor --json {flag} vcan0")));
    cansend("vcan0", &[DATA_FRAME]);
    monitors.iter().for_each(|monitor| monitor.wait_for(DATA_FRAME));
    let before = monitors.each_ref().map(wake_ups);
    send_evenly(DATA_FRAME, 200, 10);
    monitors.iter().for_each(|monitor| monitor.wait_for_times(DATA_FRAME, 201));
    let [gathering, eager] = [0, 1].map(|index| wake_ups(&monitors[index]) - before[index]);
    assert!(gathering < 100 && gathering < eager, "{gathering} and {eager} wake-ups");
}

#[test]
fn steady_traffic_holds_up_no_signal_no_deadline_and_no_news_of_a_link() {
    let bus = Bus::new();
    bus.add("vcan1");
    let _traffic = Process::start("exec cangen vcan0 -g 5 -I 3CE");
    listening("monitor --duration 1s vcan0 >/dev/null").finish().success();
    let monitor = listening("monitor --json vcan0 vcan1");
    monitor.wait_for_times("3CE#", 50);
    sh("ip link set vcan1 down");
    monitor.wait_for("link_down");
    monitor.interrupt();
}
