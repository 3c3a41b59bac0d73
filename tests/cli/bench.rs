//! `--run`, and `simulate` with the user's own files.

use std::path::Path;

use crate::background::{Background, CANSCOPE, Peer};
use crate::support::{Output, file, run};

const DBC: &str = r#"
BO_ 256 Engine: 2 Ecu
 SG_ Speed : 0|16@1+ (0.25,0) [0|16383.75] "rpm" Dash
BO_ 512 Lamps: 1 Dash
 SG_ Level : 0|8@1+ (1,0) [0|100] "%" Ecu
BA_ "GenMsgCycleTime" BO_ 256 20;
BA_ "GenMsgCycleTime" BO_ 512 20;
"#;

#[test]
fn the_commands_code_comes_through_every_level() {
    let script = "echo $CANSCOPE_IFACE; exit 7";
    run(&["serve", "--run", CANSCOPE, "simulate", "--run", "sh", "-c", script], "")
        .exits(7)
        .prints("tcp://127.0.0.1:");
    run(&["serve", "--run", "sh", "-c", "kill -KILL $$"], "").exits(137);
    run(&["serve", "--run", "./no-such-program"], "").exits(1).says("cannot run ./no-such-program");
    run(&["serve", "--run", "cat"], "typed").exits(0).prints("typed");
}

#[test]
fn no_process_is_left_behind() {
    let script = "sleep 600 & echo $!; setsid sleep 600 & echo $!; (sleep 600 & echo $!)";
    let pids = run(&["serve", "--run", "sh", "-c", script], "").exits(0).stdout;
    assert_eq!(pids.lines().filter(|pid| !Path::new("/proc").join(pid).exists()).count(), 3, "{pids}");
}

#[test]
fn a_signal_reaches_the_command_while_the_bus_is_still_there() {
    let script = format!("trap '{CANSCOPE} send raw 123# && exit 9' TERM; echo ready >&2; sleep 600 & wait");
    let (bench, _) =
        Background::start(&["serve", "--run", CANSCOPE, "simulate", "--run", "sh", "-c", &script], "ready");
    bench.terminate().exits(9);
}

#[test]
fn a_line_on_stdin_changes_a_signal_and_a_bad_one_changes_nothing() {
    let ((_server, url), (_file, dbc)) = (Background::server(), file(DBC));
    let args = ["simulate", "-i", &url, "--dbc", &dbc, "--sender", "Ecu", "--set", "Speed=2000"];
    let (mut simulator, _) = Background::start(&args, "simulating 1 cyclic message on");
    let mut bus = Peer::join(&url);
    assert!(bus.element().ends_with(" 401F >"));
    simulator.type_line("Speed=fast");
    simulator.stderr.wait_for("line 1 (Speed=fast) is passed over");
    simulator.type_line("Speed=3000");
    bus.wait_for(" E02E >");
    simulator.terminate().exits(0);
}

#[test]
fn mistakes_are_told_before_the_bus_is_opened() {
    let (_file, dbc) = file(DBC);
    for (args, cause) in [
        (&["--sender", "Ecy"][..], "did you mean Ecu?"),
        (&["--sender", "Ecu", "--set", "Level=1"], "Lamps is another sender's"),
        (&["--set", "Level=101"], "0 to 100 %"),
        (&["--fault", "emergency"], "add --device xdi"),
    ] {
        run(&[&["simulate", "-i", "nothing0", "--dbc", &dbc], args].concat(), "").exits(2).says(cause);
    }
}

/// `check -e EXPECTATION` on frames with their times in ms.
fn timed(expectation: &str, frames: &[(u32, &str)]) -> Output {
    let line = |(ms, frame): &(u32, &str)| format!("(10{}.{:03}000) can0 {frame}\n", ms / 1000, ms % 1000);
    run(&["check", "-", "-e", expectation], frames.iter().map(line).collect::<String>())
}

#[test]
fn an_effect_must_follow_every_cause_in_time() {
    let (a, b, other) = ("121#", "122#", "123#");
    for (frames, code, observed) in [
        (&[(0, a), (30, b), (500, a), (600, b)][..], 0, "in time 2 times; the longest delay is 0.100 s"),
        (&[(0, a), (90, a), (101, b)], 5, "late 1 of 2 times; the longest delay is 0.101 s"),
        (&[(0, b), (10, a), (300, other)], 5, "late 1 of 1 time; the last had no answer"),
        (&[(0, a), (30, b), (500, a), (550, other)], 0, "1 came too near the end to tell"),
        (&[(0, other), (10, a)], 5, "not tested: the run ended"),
        (&[(0, other), (10, b)], 5, "not tested: nothing met"),
    ] {
        timed("id 121 then id 122 within 100ms", frames).exits(code).prints(observed);
    }
    timed("id 121 then id 121 within 100ms", &[(0, a), (200, a)]).exits(5).prints("(100.000000) can0 121#");
    run(&["check", "-", "-e", "id 121 then id 122 within 1s"], "121#\n122#\n").exits(5).prints("timestamps");
}

#[test]
fn a_time_alone_counts_from_the_start() {
    // 800 rpm, then 1000 rpm.
    let frames = [(0, "0CF00400#FFFFFF0019FFFFFF"), (1500, "0CF00400#FFFFFF401FFFFFFF")];
    timed("eec1.engine_speed > 900 within 2s", &frames).exits(0).prints("first after 1.500 s");
    timed("eec1.engine_speed reaches 900 within 2s", &frames).exits(0);
    timed("eec1.engine_speed > 900 within 1 s", &frames).exits(5).prints("(101.500000)");
    timed("eec1.engine_speed > 2000 within 1s", &frames).exits(5).prints("not seen");
    timed("eec1.engine_speed within 700..1100", &frames).exits(0);
    for wrong in ["eec1 then dm1", "eec1 within 2", "eec1 then no faults within 1s"] {
        timed(wrong, &frames).exits(2);
    }
}

/// `check --json` on the demo's devices, with a line of shell as its command.
fn check_while(options: &[&str], script: &str) -> Output {
    let args =
        [&["serve", "demo", "--run", CANSCOPE, "check", "--json"], options, &["--run", "sh", "-c", script]];
    run(&args.concat(), "")
}

#[test]
fn a_check_waits_for_the_answer_to_its_commands_last_request() {
    let send = format!("{CANSCOPE} send raw 121#");
    let report = check_while(&["-e", "id 121 then heartbeat within 60s"], &send).exits(0).stdout;
    let report: serde_json::Value = serde_json::from_str(&report).unwrap();
    assert_eq!(
        (&report["expectations"][0]["frames"], &report["expectations"][0]["unit"]),
        (&1.into(), &"s".into())
    );
    check_while(&["-e", "id 121 then id 122 within 200ms"], &send).exits(5).prints("the last had no answer");
}

#[test]
fn a_command_that_fails_or_hangs_fails_the_check() {
    check_while(&["-e", "no errors"], "sleep 0.2; exit 3").exits(5).prints("it exited with 3");
    check_while(&["-e", "no errors", "--duration", "200ms"], "sleep 600").exits(5).prints("still running");
    run(&["check", "demo", "-e", "no errors", "--run", "true"], "").exits(2).says("serve demo");
}
