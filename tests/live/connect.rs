//! Setting an adapter up, on the kernel's slcan driver, and the hints that lead there.

use nix::sys::signal::Signal;

use crate::support::{
    Bus, Finished, Process, SerialAdapter, canscope, cansend, jq, listening, sh, wait_until,
};

/// J1939's EEC1.
const FRAME: &str = "T0CF004008FFFFFF0419FFFFFF";
const ERROR: &str = "e3sfc";

/// On a bus of 125 kbit/s, which is the third rate to be tried.
fn adapter(at_right_rate: &[&str], at_wrong_rate: &[&str]) -> SerialAdapter {
    let adapter = SerialAdapter::plug_in("slcan0", 125_000);
    adapter.repeat(at_right_rate, at_wrong_rate);
    adapter
}

fn connect(arguments: &str) -> Finished {
    canscope(&format!("connect {arguments}")).finish()
}

/// As iproute2 sees it: whether it is up, its bit rate and its modes.
fn state(name: &str) -> String {
    let filter = r#".[0] | [any(.flags[]; . == "UP"), (.linkinfo.info_data | .bittiming.bitrate // .bittiming_bitrate, .ctrlmode)]"#;
    jq(filter, &sh(&format!("ip -json -details link show {name}"))).concat()
}

/// It was only closed, given rates and opened to listen.
#[track_caller]
fn assert_only_listened(adapter: &SerialAdapter) {
    let received = adapter.received();
    assert!(received.contains(&"L".to_owned()), "{received:?}");
    assert!(received.iter().all(|command| command.starts_with(['C', 'S', 'L'])), "{received:?}");
}

#[test]
#[ignore = "needs the guest"]
fn the_rate_is_found_by_listening_and_leads_to_decoded_values() {
    let _bus = Bus::whole_guest();
    // Now and then a wrong rate lets a frame through.
    let adapter = adapter(&[FRAME], &[ERROR, ERROR, "t7FF0"]);
    let run = connect("slcan0").exits(0, &["250 kbit/s: ", "canscope connect slcan0 --bitrate 125000"]);
    assert!(
        run.stdout.starts_with("slcan0 is up at 125 kbit/s, in listen-only mode\nheard "),
        "{}",
        run.stdout
    );
    assert!(run.stdout.contains("on 1 id: j1939"), "{}", run.stdout);
    assert_eq!(state("slcan0"), r#"[true,125000,["LISTEN-ONLY"]]"#);
    assert_eq!(jq(".fields.engine_speed", &sh("canscope monitor --json --only eec1 -n 1 slcan0")), ["800.5"]);

    // A link that works is left alone, so there is nothing to ask.
    let before = adapter.received();
    assert!(connect("slcan0").success().stdout.contains("already up at 125 kbit/s"));
    assert_eq!(adapter.received(), before);
    assert_only_listened(&adapter);
}

#[test]
#[ignore = "needs the guest"]
fn listen_only_mode_is_left_only_when_told_to_or_given_a_rate() {
    let _bus = Bus::whole_guest();
    let adapter = adapter(&[FRAME], &[]);
    connect("slcan0 --no-listen-only --wait 300ms").success();
    assert_eq!(state("slcan0"), "[true,125000,null]");
    wait_until("it is open", || adapter.received().ends_with(&["S4", "O"].map(String::from)));
    assert_eq!(adapter.received().iter().filter(|command| *command == "O").count(), 1);

    connect("slcan0 --bitrate 500k --listen-only --yes --wait 100ms").exits(0, &["nothing shows that this"]);
    assert_eq!(state("slcan0"), r#"[true,500000,["LISTEN-ONLY"]]"#);
    adapter.repeat(&[FRAME], &[ERROR]);
    connect("slcan0 --bitrate 1M --yes").exits(0, &["disturbs the bus"]);
    assert_eq!(state("slcan0"), "[true,1000000,null]");
    connect("slcan0 --bitrate 83333 --yes").exits(2, &["cannot run at 83.333 kbit/s", "as it was"]);
    assert_eq!(state("slcan0"), "[true,1000000,null]");
}

#[test]
#[ignore = "needs the guest"]
fn a_link_that_is_up_is_taken_down_only_with_consent_and_comes_back_after_ctrl_c() {
    let _bus = Bus::whole_guest();
    let adapter = adapter(&[], &[]);
    sh("ip link set slcan0 up type can bitrate 50000");
    connect("slcan0 --wait 100ms").exits(2, &["take slcan0 down", "--yes"]);
    assert_eq!(adapter.received(), ["C", "S2", "O"]);

    let search = canscope("connect slcan0 --yes --wait 500ms");
    search.wait_for_stderr("250 kbit/s: nothing");
    search.signal(Signal::SIGINT);
    search.finish().exits(1, &["interrupted", "slcan0 is as it was"]);
    assert_eq!(state("slcan0"), "[true,50000,null]");
}

#[test]
#[ignore = "needs the guest"]
fn errors_at_every_rate_may_be_a_lone_device() {
    let _bus = Bus::whole_guest();
    let adapter = adapter(&[ERROR], &[ERROR]);
    connect("slcan0 --wait 200ms").exits(1, &["lone device", "--bitrate RATE", "slcan0 is down again"]);
    assert!(state("slcan0").starts_with("[false,") && state("slcan0").ends_with(",null]"));
    assert_only_listened(&adapter);
}

#[test]
#[ignore = "needs the guest"]
fn a_rate_with_many_errors_is_good_enough_only_for_listening() {
    let _bus = Bus::whole_guest();
    let _adapter = adapter(&[FRAME, FRAME, FRAME, ERROR], &[]);
    connect("slcan0 --wait 300ms --no-listen-only").exits(1, &["too unsure", "--bitrate 125000"]);
    connect("slcan0 --wait 300ms").exits(0, &["many errors"]);
    assert_eq!(state("slcan0"), r#"[true,125000,["LISTEN-ONLY"]]"#);
}

#[test]
#[ignore = "needs the guest"]
fn misread_frames_never_end_listen_only_mode() {
    let _bus = Bus::whole_guest();
    // As from an MCP2515: no errors, and at a wrong rate frames of which most even repeat.
    let adapter = adapter(&[FRAME], &["t0780", "t3C00", "t3??0", "t0780", "t61F0", "t6??0"]);
    sh("ip link set slcan0 up type can bitrate 250000 listen-only on");
    connect("slcan0 --wait 100ms").exits(2, &["look misread", "--yes"]);
    connect("slcan0 --wait 150ms --no-listen-only --yes").success();
    assert_eq!(state("slcan0"), "[true,125000,null]");
    wait_until("it is open", || adapter.received().ends_with(&["S4", "O"].map(String::from)));

    adapter.repeat(&[FRAME], &["t0780"]);
    connect("slcan0 --wait 10ms --yes --bitrate 125k --listen-only").success();
    connect("slcan0 --wait 100ms --no-listen-only --yes").exits(1, &["too unsure"]);
    assert!(state("slcan0").starts_with("[true,") && state("slcan0").contains("LISTEN-ONLY"));
    assert_eq!(adapter.received().iter().filter(|command| *command == "O").count(), 1);
}

#[test]
#[ignore = "needs the guest"]
fn overruns_are_no_sign_of_bad_wiring() {
    let _bus = Bus::whole_guest();
    let _adapter = adapter(&[FRAME, FRAME, "e3ooo"], &[ERROR, ERROR, ERROR]);
    let run = connect("slcan0 --wait 300ms --no-listen-only").exits(0, &["overruns", "too slow"]);
    assert!(run.stdout.contains("and 0 errors") && !run.stderr.contains("wiring"), "{}", run.stderr);
}

#[test]
#[ignore = "needs the guest"]
fn firmware_without_listen_only_mode_is_named_and_a_bus_off_adapter_restarts() {
    let _bus = Bus::whole_guest();
    let adapter = adapter(&[FRAME], &[]);
    adapter.ignore_listen_only();
    connect("slcan0 --wait 10ms").exits(3, &["CANable"]);
    connect("slcan0 --wait 10ms --bitrate 125k --listen-only").exits(0, &["CANable"]);
    connect("slcan0 --wait 10ms --bitrate 125k --yes").success();

    adapter.say("sb000256");
    wait_until("it is bus-off", || sh("ip link show slcan0").contains("NO-CARRIER"));
    let stderr = canscope("send raw 123#01 -i slcan0").finish().exits(1, &["bus-off"]).stderr;
    sh(&stderr.split_once("restart it: ").unwrap().1.replace("sudo ", ""));
    canscope("send raw 123#01 -i slcan0").finish().success();
    wait_until("the frame has gone out", || adapter.received().contains(&"t123101".to_owned()));
}

#[test]
#[ignore = "needs the guest"]
fn a_rate_that_only_slcand_knows_is_used_and_never_replaced_by_a_guess() {
    let _bus = Bus::whole_guest();
    let adapter = SerialAdapter::with_options("slcan0", 125_000, "-o -s4");
    adapter.repeat(&[FRAME], &[]);
    sh("ip link set slcan0 up");
    assert!(connect("slcan0").success().stdout.contains("that slcand set"));
    adapter.repeat(&[], &[]);
    connect("slcan0 --yes --wait 10ms").exits(3, &["slcan0 is left down"]);
    assert!(state("slcan0").starts_with("[false,"));
}

#[test]
#[ignore = "needs the guest"]
fn an_adapter_that_is_unplugged_meanwhile_ends_the_search() {
    let _bus = Bus::whole_guest();
    let adapter = adapter(&[], &[]);
    let search = canscope("connect slcan0 --wait 1m");
    wait_until("it listens", || adapter.received().contains(&"L".to_owned()));
    drop(adapter);
    search.finish().exits(1, &["slcan0 is gone"]);
}

#[test]
#[ignore = "needs the guest"]
fn a_silent_bus_leaves_a_controller_with_the_bit_timing_that_it_had() {
    let _bus = Bus::whole_guest();
    sh("ip link set can0 down; ip link set can0 up type can bitrate 250000 sample-point 0.625 sjw 2");
    let settings = || sh("ip -details link show can0");
    let before = settings();
    connect("can0 --yes --wait 10ms").exits(3, &["heard nothing on can0", "lone one", "can0 is as it was"]);
    assert_eq!(settings(), before);
}

#[test]
#[ignore = "needs the guest"]
fn without_the_privilege_it_prints_commands_that_work() {
    let _bus = Bus::whole_guest();
    let _adapter = adapter(&[FRAME], &[]);
    let commands = |arguments: &str| {
        let run = Process::start(&format!("unshare --map-root-user canscope connect slcan0 {arguments}"));
        let stderr = run.finish().exits(1, &["CAP_NET_ADMIN"]).stderr;
        stderr.lines().filter_map(|line| Some(line.split_once("sudo ")?.1.to_owned())).collect::<Vec<_>>()
    };
    sh(&commands("--wait 300ms")[0]);
    assert_eq!(state("slcan0"), r#"[true,125000,["LISTEN-ONLY"]]"#);
    sh(&commands("--bitrate 500k")[1..].join("\n"));
    assert_eq!(state("slcan0"), "[true,500000,null]");
}

#[test]
#[ignore = "needs the guest"]
fn readers_point_to_connect_on_a_link_that_is_down_silent_or_gives_only_errors() {
    let _bus = Bus::whole_guest();
    let adapter = adapter(&[FRAME], &[]);
    let monitor = listening("monitor slcan0");
    monitor.wait_for_stderr("250000 is only a guess");
    sh("ip link set slcan0 up type can bitrate 250000");
    monitor.wait_for_stderr("nothing has come on slcan0 for 3 s");

    adapter.repeat(&[FRAME], &[ERROR]);
    let top = Process::start(
        "exec script -qc 'stty rows 24 cols 200; TERM=xterm canscope top slcan0' /dev/null < <(sleep 1h)",
    );
    canscope("scan slcan0")
        .finish()
        .exits(0, &["gives only errors", "lone device", "canscope connect slcan0"]);
    top.wait_for("acknowledge");
}

#[test]
fn one_good_frame_keeps_the_hint_away() {
    let bus = Bus::new();
    bus.add("vcan1");
    let monitor = listening("monitor vcan0 vcan1");
    monitor.freeze();
    cansend("vcan0", &["20000088#0000040000000000", "123#01"]);
    monitor.signal(Signal::SIGCONT);
    monitor.wait_for_stderr("nothing has come on vcan1");
    let stderr = monitor.interrupt().stderr;
    assert_eq!(stderr.matches("warning").count(), 1, "{stderr}");
}

#[test]
fn a_virtual_interface_is_only_brought_up() {
    let _bus = Bus::new();
    sh("ip link set vcan0 down");
    let run = connect("--bitrate 250k --wait 10ms").exits(0, &["no bit rate"]);
    assert!(run.stdout.starts_with("vcan0 is up, and is virtual"), "{}", run.stdout);
    cansend("vcan0", &["123#01"]);
}
