//! `send` against devices that can-utils plays, with candump as the witness.

use nix::sys::signal::Signal;

use crate::support::{Bus, Candump, Finished, Process, canscope, cansend, jq, listening, sh};

/// Plays a device. In the script `>` is a frame from canscope, `<` one to it, and `^C` is Ctrl-C.
/// The bus must carry these frames and no others.
#[track_caller]
pub fn converse(arguments: &str, script: &str) -> Finished {
    let candump = Candump::start("vcan0");
    let timeout = if arguments.contains("--timeout") { "" } else { "--timeout 100s" };
    let process = canscope(&format!("send {arguments} {timeout} -i vcan0 --yes"));
    let mut frames = Vec::new();
    for step in script.split_whitespace() {
        match step.split_at(1) {
            ("^", _) => process.signal(Signal::SIGINT),
            (direction, frame) => {
                frames.push(frame);
                if direction == "<" {
                    cansend("vcan0", &[frame]);
                }
                let times = frames.iter().filter(|known| **known == frame).count();
                candump.wait_for_times(&format!(" {frame}\n"), times);
            }
        }
    }
    let finished = process.finish();
    assert_eq!(candump.frames(), frames, "{}", finished.stderr);
    finished
}

#[test]
fn every_request_puts_the_manuals_frames_on_the_bus() {
    let _bus = Bus::new();
    const END: &str = "7FF#";
    let lines = include_str!("../fixtures/requests.txt").lines().filter(|line| !line.starts_with(';'));
    let requests: Vec<_> = lines.map(|line| line[2..].split_once(" = ").unwrap()).collect();
    let candump = Candump::start("vcan0");
    for (arguments, _) in &requests {
        sh(&format!(
            "canscope send {arguments} -i vcan0 --yes --timeout 50ms || [ $? = 3 ]; cansend vcan0 {END}"
        ));
    }
    let frames = candump.frames();
    assert_eq!(frames.iter().filter(|frame| *frame == END).count(), requests.len());
    for ((arguments, expected), sent) in requests.iter().zip(frames.split(|frame| frame == END)) {
        let expected: Vec<_> = expected.split(' ').collect();
        let is_any = |names: &[&str]| names.iter().any(|name| arguments.starts_with(name));
        // An Akron Brass unit is asked for its NAME, a new node id whether it is in use, and a PDU for its voltage.
        let asks_first = is_any(&["akron-"]) && !is_any(&["akron-joystick", "akron-aim"])
            || is_any(&["mdiu-nis", "canaerospace-nis"])
            || is_any(&["pdu-set"]) && arguments.contains("_voltage");
        // XDi-net follows a read of the vendor id of the node whose RPDO it uses.
        let reads_vendor = is_any(&["xdi-value", "xdi-set-point", "xdi-band", "xdi-dimmer", "xdi-flags"]);
        let sent = &sent[usize::from(reads_vendor || asks_first)..];
        // Nobody answers, so a procedure stops after its first step.
        let is_procedure = ["xdi", "lss"].contains(&&arguments[..3]) && expected[0].starts_with(['6', '7']);
        let count = if is_procedure || is_any(&["obd-faults", "mdiu-tis"]) { 1 } else { expected.len() };
        assert_eq!(sent[..count], expected[..count], "{arguments}");
    }
}

#[test]
fn a_request_that_asks_first_is_not_repeated() {
    let _bus = Bus::new();
    converse("mdiu-sis --signal din --id 640 --timeout 100ms", ">080#3204110400000640")
        .exits(3, &["not repeated"]);
}

#[test]
fn the_mdiu_is_told_from_other_nodes_services_and_channels() {
    let _bus = Bus::new();
    let script =
        ">080#320705000064 <081#33000500 <081#32000600 <083#32000500 <00000081#32000500 <081#320005FA";
    converse("mdiu-tis --signal ain0 --interval 100", script).exits(4, &["MDIU 50 refused: out_of_range"]);
    let script = ">080#3204110400000640 <081#320011FF >080#32040E0400000640 <081#32000E00";
    converse("mdiu-sis --signal din --id 640", script).success();
    converse("canaerospace-bss --node 7 --bitrate 1M", ">080#07060A000000 <081#07000AFF")
        .exits(4, &["bitrate"]);
}

#[test]
fn a_pdu_that_keeps_its_setting_has_refused() {
    let _bus = Bus::new();
    let script =
        ">1E110002# <1E110002#003C >1E110002#004A >1E110002# <1E110003#004A <1E110002# <1E110002#003C";
    converse("pdu-set servo_voltage 7.4", script).exits(4, &["reads back as 6.0 V"]);
    converse("pdu-output on", ">1E200002#40 >1E200002# <1E200002#FF").success();
}

#[test]
fn a_slow_reply_of_the_pdu_is_not_shown_as_a_command() {
    let _bus = Bus::new();
    let candump = Candump::start("vcan0");
    let process = canscope("send pdu-get servo_voltage -i vcan0 --json --timeout 100s");
    candump.wait_for_times("1E110002#", 1);
    std::thread::sleep(std::time::Duration::from_millis(700));
    cansend("vcan0", &["1E110002#004A"]);
    assert_eq!(jq(".message", &process.finish().success().stdout), ["servo_voltage"]);
}

#[test]
fn the_xdi_is_locked_again_whatever_happens() {
    let _bus = Bus::new();
    let rotate = |script: &[&str]| converse("xdi-rotate --node 6 upside_down", &script.join(" "));
    let unlock = ">606#4018100100000000 <586#43181001B2000010 >606#231F4001FFFFFF7F";
    let (write, lock, done) = (">606#2F0B400401000000", ">606#231F400100000080", "<586#601F400100000000");
    rotate(&[unlock, done, write, "<586#800B400430000906", lock, done]).exits(4, &["value out of range"]);
    rotate(&[unlock, done, write, "^C >606#800B400400000008", lock, done]).exits(1, &["interrupted"]);
    // That reply may be the one to the unlocking, so the lock is read back.
    let read_back = ">606#401F400100000000 <586#431F4001FFFFFF7F";
    rotate(&[unlock, "^C >606#801F400100000008", lock, done, read_back]).exits(1, &["may be left unlocked"]);
    rotate(&[">606#4018100100000000 <586#4318100123010000"]).exits(1, &["not an XDi"]);
}

#[test]
fn lss_leaves_the_configuration_state_after_a_refusal() {
    let _bus = Bus::new();
    let script = ">7E5#0400000000000000 >7E5#4001000000000000 >7E5#4102000000000000 >7E5#4203000000000000
        >7E5#4304000000000000 <7E4#4400000000000000 >606#4000100000000000
        >7E5#1106000000000000 <7E4#1101000000000000 >7E5#0400000000000000";
    converse("lss-node-id --identity 1:2:3:4 --new-node 6", script).exits(4, &["out_of_range"]);
}

#[test]
fn a_j1939_reply_may_come_in_turns_or_be_a_no() {
    let _bus = Bus::new();
    let request =
        |script: &str| converse("j1939-request 65260 --node 0", &format!(">18EA00F9#ECFE00 {script}"));
    let opening = "<1CECF900#1009000201ECFE00 >1CEC00F9#110101FFFFECFE00";
    let rest = "<1CEBF900#0141424344454647 >1CEC00F9#110102FFFFECFE00 <1CEBF900#02482AFFFFFFFFFF";
    assert!(
        request(&format!("{opening} {rest} >1CEC00F9#13090002FFECFE00"))
            .success()
            .stdout
            .contains("ABCDEFGH")
    );
    request(&format!("{opening} ^C >1CEC00F9#FF03FFFFFFECFE00")).exits(1, &["interrupted"]);
    request("<18E8FF00#02FFFFFF17ECFE00 <18E8FF00#01FFFFFFF9ECFE00").exits(4, &["not_acknowledged"]);
}

#[test]
fn the_joystick_ends_in_neutral() {
    let _bus = Bus::new();
    const HELD: &str = "0CFDD638#107D010000000000";
    const NEUTRAL: &str = "0CFDD638#0100010000000000";
    let ends_in_neutral = |candump: Candump| {
        let frames = candump.frames();
        let (last, before) = frames.split_last().unwrap();
        assert!(
            last == NEUTRAL && !before.is_empty() && before.iter().all(|frame| frame == HELD),
            "{frames:?}"
        );
    };
    let joystick = "send akron-joystick -i vcan0 --x 50 --yes";
    for signal in [Signal::SIGINT, Signal::SIGTERM, Signal::SIGHUP] {
        let (candump, process) = (Candump::start("vcan0"), canscope(&format!("{joystick} --every 20ms")));
        candump.wait_for_times(HELD, 1);
        process.signal(signal);
        let finished = process.finish();
        // A busy machine may hold it up for longer than the monitor would wait, which ends it too.
        let code = i32::from(finished.stderr.contains("was held up"));
        finished.exits(code, &[]);
        ends_in_neutral(candump);
    }
    let candump = Candump::start("vcan0");
    canscope(&format!("{joystick} --duration 100ms >/dev/full")).finish().exits(1, &["cannot write"]);
    ends_in_neutral(candump);
}

#[test]
fn a_new_interval_changes_what_the_simulated_mdiu_sends() {
    let _bus = Bus::new();
    let candump = Candump::start("vcan0");
    let _simulator = Process::start("exec canscope simulate -i vcan0 --device mdiu");
    candump.wait_for_times("5DC#", 1);
    canscope("send mdiu-tis -i vcan0 --signal ain0 --interval 1000 --timeout 100s").finish().success();
    // ain1 keeps its 20 ms.
    let shown = listening("monitor vcan0 --id 5DC,5DD --count 60").finish().success().stdout;
    assert!(shown.matches("ain0").count() * 3 < shown.matches("ain1").count(), "{shown}");
}

#[test]
#[ignore = "needs the guest"]
fn an_exchange_crosses_two_controllers() {
    let _bus = Bus::whole_guest();
    let candump = Candump::start("can1");
    let process = canscope("send sdo-read -i can0 --node 6 0x1018:1 --timeout 100s");
    candump.wait_for_times("606#4018100100000000", 1);
    cansend("can1", &["586#43181001B2000010"]);
    assert_eq!(process.finish().success().stdout, "268435634\n");
}

#[test]
#[ignore = "needs the guest"]
fn a_request_that_never_left_is_said_to_be_queued() {
    let _bus = Bus::whole_guest();
    sh("tc qdisc add dev can0 root plug limit 10000");
    let send = |request| canscope(&format!("send {request} -i can0 --yes --timeout 200ms")).finish();
    send("mdiu-fps").exits(3, &["acknowledgement", "may still go out later"]);
    send("akron-joystick --x 5 --every 20ms").exits(1, &["not left can0", "its own timeout"]);
    sh("tc qdisc del dev can0 root");
}
