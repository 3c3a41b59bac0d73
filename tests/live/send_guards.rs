//! What a request hears on the bus before it is sent.

use crate::send::converse;
use crate::support::{Bus, Candump, Finished, Process, canscope};

/// Keeps these frames on the bus, each every 10 ms.
pub fn chatter(frames: &str) -> Vec<Process> {
    let candump = Candump::start("vcan0");
    let start = |frame: &str| {
        let (id, data) = frame.split_once('#').unwrap();
        let width = if id.len() > 3 { "-e" } else { "" };
        let len = data.len() / 2;
        let sender = Process::start(&format!("exec cangen vcan0 -g 10 {width} -I {id} -L {len} -D {data}"));
        candump.wait_for_times(frame, 1);
        sender
    };
    frames.split_whitespace().map(start).collect()
}

/// Whether a frame that begins with `command` went out, and how the request ended.
fn attempt(arguments: &str, command: &str) -> (bool, Finished) {
    let candump = Candump::start("vcan0");
    let finished = canscope(&format!("send {arguments} -i vcan0 --yes --timeout 300ms")).finish();
    (candump.frames().iter().any(|frame| frame.starts_with(command)), finished)
}

#[track_caller]
fn is_refused(arguments: &str, command: &str, reason: &str) {
    let (was_sent, finished) = attempt(arguments, command);
    finished.exits(1, &[reason, "was not sent"]);
    assert!(!was_sent, "{arguments}");
}

#[track_caller]
fn is_sent(arguments: &str, command: &str, warning: &str) {
    let (was_sent, Finished { stderr, .. }) = attempt(arguments, command);
    assert!(was_sent && stderr.contains(warning), "{arguments}: {stderr}");
}

#[test]
fn a_signal_is_not_moved_onto_an_id_in_use() {
    let _bus = Bus::alone();
    const SIS: &str = "080#320411";
    let _others = chatter("640#0705000000000001");
    is_refused("mdiu-sis --signal ain1 --id 640", SIS, "0x640 (1600 in decimal) is in use");
    is_refused("canaerospace-css --node 8 --message-number 1 --id 640", "080#", "is in use");
    is_refused("mdiu-sis --signal ain1 --id 5E5", SIS, "dout of MDIU 50");
    is_sent("mdiu-sis --signal ain1 --id 640 --allow-used-id", SIS, "warning: id 0x640");
    is_sent("mdiu-sis --signal dout --id 640", SIS, "dout will at once obey");
}

#[test]
fn an_output_goes_to_no_other_unit_or_message() {
    let _bus = Bus::alone();
    // MDIU 51 on the factory's ids, another maker's float, and a controller that commands an output.
    let _others =
        chatter("5DC#3302000040500000 5E0#3305000000000001 641#0702000040500000 642#0705000000000002");
    is_refused("mdiu-dout dout0", "5E5#", "MDIU 51 obeys id 0x5E5");
    is_sent("mdiu-dout dout0 --id 5E5", "5E5#", "");
    is_refused("mdiu-dout dout0 --id 641", "641#00", "something other than dout");
    is_sent("mdiu-dout dout0 --id 642", "642#00", "another sender commands dout too");
}

#[test]
fn a_service_on_the_id_of_a_sync_is_warned_of() {
    let _bus = Bus::alone();
    let _producer = chatter("080#07");
    is_sent("mdiu-ids", "080#32", "CANopen's SYNC");
}

#[test]
fn a_number_is_not_given_to_two_devices() {
    let _bus = Bus::alone();
    let _others = chatter("101#0000085800 111#0000085800 241#1027000000000000");
    is_refused("mgl-servo-number --new-node 3", "010#", "servo 1 and servo 2");
    is_sent("mgl-servo-number --new-node 3 --allow-several", "010#AA5503FC", "warning");
    // The manual has a compass send every 50 ms.
    is_refused("mgl-sensor-address 37", "015#", "compass 1 sends too often");
}

#[test]
fn another_nodes_address_or_orders_are_not_taken_over() {
    let _bus = Bus::alone();
    let _others = chatter("0CFDD638#0100010000000000 18EF8005#A10001 18FEF1F9#FFFFFFFFFFFFFFFF");
    is_refused("akron-joystick --x 50", "0CFDD638#107D", "--source 0x37 is free");
    is_sent("akron-joystick --switch discharge_off", "0CFDD638#0100010000000010", "another node sends");
    is_refused("akron-permissives up", "18EF80F9#A1", "the controller at 0x05");
    is_sent("j1939-request 65260 --node 0", "18EA00F9#", "another node sends from address 0xF9");
}

#[test]
fn permissives_say_that_the_monitor_may_stay_blocked() {
    let _bus = Bus::new();
    let script = ">18EA80F9#00EE00 <18EEFF80#0100A01C009178C0 >18EF80F9#A10009 >18EF80F9#A10000";
    converse("akron-permissives right,down --allow-other-device", script)
        .exits(0, &["garmin", "may stay blocked"]);
}

#[test]
fn a_poll_goes_to_no_other_makers_node() {
    let _bus = Bus::alone();
    let _claim = chatter("18EEFF80#0100A01C009178C0");
    is_refused("akron-faults", "18EF80F9#", "garmin");
}

#[test]
fn a_steep_rise_of_a_voltage_is_warned_of() {
    let _bus = Bus::alone();
    let _pdu = chatter("1E110002#004A");
    is_sent("pdu-set servo_voltage 28", "1E110002#0118", "raising servo_voltage from 7.4 V to 28.0 V");
    is_sent("pdu-set payload_voltage 28", "1E120002#0118", "could not be read");
}
