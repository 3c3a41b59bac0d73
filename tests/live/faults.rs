//! The monitor outlives trouble on the bus and the machine, and says what happened.

use nix::sys::signal::Signal;

use crate::support::{Bus, Process, cangen, cansend, counter, jq, listening, sh};

/// Each frame and event, in order.
fn story(monitor: Process) -> Vec<String> {
    jq(".frame // .event", &monitor.interrupt().stdout)
}

fn send_and_see(monitor: &Process, iface: &str, frame: &str) {
    cansend(iface, &[frame]);
    monitor.wait_for(frame);
}

#[test]
fn a_link_that_is_down_at_the_start_is_waited_for() {
    let _bus = Bus::new();
    sh("ip link set vcan0 down");
    let monitor = listening("monitor --json vcan0");
    monitor.wait_for_stderr("sudo ip link set vcan0 up");
    monitor.wait_for("link_down");
    sh("ip link set vcan0 up");
    send_and_see(&monitor, "vcan0", "123#01");
    assert_eq!(story(monitor), ["link_down", "link_up", "123#01"]);
}

#[test]
fn a_link_that_goes_down_and_comes_back_is_followed() {
    let _bus = Bus::new();
    let monitor = listening("monitor --json vcan0");
    monitor.freeze();
    cansend("vcan0", &["123#01"]);
    sh("ip link set vcan0 down");
    monitor.signal(Signal::SIGCONT);
    monitor.wait_for("link_down");
    sh("ip link set vcan0 up");
    send_and_see(&monitor, "vcan0", "123#02");
    assert_eq!(story(monitor), ["123#01", "link_down", "link_up", "123#02"]);
}

#[test]
fn export_warns_of_a_link_that_goes_down() {
    let _bus = Bus::new();
    let export = listening("export vcan0 --field engine_speed");
    sh("ip link set vcan0 down");
    export.wait_for_stderr("warning: vcan0: link is down");
}

#[test]
fn a_replugged_adapter_is_picked_up_again() {
    let bus = Bus::new();
    let monitor = listening("monitor --json vcan0");
    send_and_see(&monitor, "vcan0", "123#01");
    sh("ip link del vcan0");
    monitor.wait_for("link_removed");
    bus.add("other");
    cansend("other", &["123#FF"]);
    bus.add("vcan0");
    monitor.wait_for("link_up");
    let frames = ["123##102", "20000040#0000000000000000"];
    cansend("vcan0", &frames);
    assert_eq!(story(monitor), ["123#01", "link_down", "link_removed", "link_up", frames[0], frames[1]]);
}

#[test]
fn a_name_that_moves_to_another_interface_is_followed() {
    let bus = Bus::new();
    bus.add("spare");
    let monitor = listening("monitor --json vcan0");
    sh("ip link set vcan0 down; ip link set vcan0 name old; ip link set old up");
    monitor.wait_for("link_removed");
    cansend("old", &["123#01"]);
    sh("ip link set spare down; ip link set spare name vcan0; ip link set vcan0 up");
    monitor.wait_for("link_up");
    cansend("old", &["123#02"]);
    cansend("vcan0", &["123#03"]);
    assert_eq!(story(monitor), ["link_down", "link_removed", "link_up", "123#03"]);
}

#[test]
fn a_replug_is_noticed_even_if_its_notifications_are_lost() {
    let bus = Bus::new();
    bus.add("noisy");
    let monitor = listening("monitor --json vcan0");
    monitor.freeze();
    sh(r"printf 'link set noisy down\nlink set noisy up\n%.0s' {1..300} | ip -batch -; ip link del vcan0");
    bus.add("vcan0");
    monitor.signal(Signal::SIGCONT);
    monitor.wait_for("link_up");
    send_and_see(&monitor, "vcan0", "123#01");
    assert!(story(monitor).ends_with(&["link_removed", "link_up", "123#01"].map(String::from)));
}

/// A controller that goes bus-off loses its carrier, as a vxcan does without its peer.
#[test]
#[ignore = "needs the guest"]
fn a_lost_carrier_counts_as_down() {
    let _bus = Bus::whole_guest();
    sh("ip link add near type vxcan peer name far; ip link set near up; ip link set far up");
    let monitor = listening("monitor --json near");
    sh("ip link set far down");
    monitor.wait_for("link_down");
    sh("ip link set far up");
    monitor.wait_for("link_up");
    send_and_see(&monitor, "far", "123#01");
    assert_eq!(story(monitor), ["link_down", "link_up", "123#01"]);
    sh("ip link del near");
}

#[test]
fn bus_off_and_a_flood_of_errors_are_shown_and_survived() {
    let _bus = Bus::new();
    let monitor = listening("monitor --json vcan0");
    // From linux/can/error.h: a missing acknowledgement many times over, bus-off, restarted.
    sh("printf '(0.000000) vcan0 200000A8#0000801900000000\\n%.0s' {1..3000} | canplayer -t -g 0");
    cansend("vcan0", &["20000040#0000000000000000", "20000100#0000000000000000", "123#01"]);
    let json = monitor.interrupt().stdout;

    let lost: usize = jq("select(.event).count", &json).iter().map(|n| n.parse::<usize>().unwrap()).sum();
    assert_eq!(jq("select(.frame).id", &json).len() + lost, 3003);
    let protocols = jq(r#"select(.frame // "" | startswith("2000")).protocol"#, &json);
    assert!(protocols.len() > 100 && protocols.iter().all(|protocol| protocol == "error"));
}

#[test]
fn bus_off_is_put_in_words() {
    let _bus = Bus::new();
    let monitor = listening("monitor --count 1 vcan0");
    cansend("vcan0", &["20000040#0000000000000000"]);
    let text = monitor.finish().success().stdout;
    assert!(text.replace(['_', '-'], " ").contains("bus off"), "{text}");
}

#[test]
fn a_signal_ends_it_only_after_everything_received_is_written() {
    let _bus = Bus::new();
    for signal in [Signal::SIGINT, Signal::SIGTERM] {
        let monitor = listening("monitor --json vcan0");
        monitor.freeze();
        cangen("vcan0", "3CE", 300);
        monitor.signal(signal);
        monitor.signal(Signal::SIGCONT);
        assert_eq!(jq(".id", &monitor.finish().success().stdout), ["974"; 300], "{signal}");
    }
}

#[test]
fn a_flood_does_not_keep_it_from_ending() {
    let _bus = Bus::new();
    let _flood = Process::start("exec cangen vcan0 -g 0 -i -I 3CE");
    let monitor = listening("monitor --json vcan0");
    monitor.wait_for("3CE#");
    monitor.interrupt();
    listening("monitor --duration 100ms vcan0 >/dev/null").finish().success();
}

#[test]
fn a_closed_pipe_is_a_quiet_exit() {
    let _bus = Bus::new();
    let _traffic = Process::start("exec cangen vcan0 -g 20");
    let run = Process::start("canscope monitor vcan0 | head -n 1").finish().success();
    assert_eq!(run.stdout.lines().count(), 1);
    assert!(!run.stderr.contains("error"), "{}", run.stderr);
}

#[test]
fn a_full_disk_is_an_error() {
    let _bus = Bus::new();
    let monitor = listening("monitor vcan0 >/dev/full");
    cansend("vcan0", &["123#01"]);
    monitor.finish().exits(1, &["No space left on device"]);
}

#[test]
#[ignore = "needs the guest"]
fn a_clock_that_steps_back_loses_and_reorders_nothing() {
    let _bus = Bus::whole_guest();
    let monitors = ["vcan0", "vcan0 can0"].map(|sources| listening(&format!("monitor --json {sources}")));
    let timed = listening("monitor --duration 3s vcan0");
    monitors.iter().for_each(Process::freeze);
    cansend("vcan0", &["123#01"]);
    sh("date --set '1 hour ago'");
    cansend("vcan0", &["123#02", "123#03"]);
    timed.finish().success();
    for monitor in monitors {
        monitor.signal(Signal::SIGCONT);
        monitor.wait_for("123#03");
        let json = monitor.interrupt().stdout;
        assert_eq!(jq(".frame", &json), ["123#01", "123#02", "123#03"]);
        let times: Vec<f64> = jq(".ts", &json).iter().map(|time| time.parse().unwrap()).collect();
        assert!(times[1] < times[0] - 3000.0, "{times:?}");
    }
    sh("date --set '1 hour'");
}

#[test]
fn reading_commands_transmit_nothing() {
    let _bus = Bus::new();
    let folder = tempfile::tempdir().unwrap();
    let record = format!("record vcan0 -o {}/bus.log", folder.path().display());
    let readers = ["monitor vcan0", "monitor --json any", &record].map(listening);
    // These two end by themselves, so that all they do after listening is covered too.
    let reporters = ["scan vcan0", "check vcan0 -e 'no errors'"]
        .map(|command| listening(&format!("{command} --count 8 --duration 1h")));
    // What an active node would answer: a CANopen boot-up, guarding and SDO request, a J1939 request
    // for address claims and a CANaerospace identification request.
    let questions = ["706#00", "706#R1", "606#4018100100000000", "18EAFFFE#00EE00", "080#00000000"];
    // And a confirmed node, which a probe would question.
    let frames = [&questions[..], &["705#05"; 3]].concat();
    cansend("vcan0", &frames);
    for reporter in reporters {
        reporter.finish().success();
    }
    for reader in readers {
        reader.interrupt();
    }
    assert_eq!(counter("vcan0", "tx.packets"), frames.len());
}
