//! `--run`, and `simulate` with the user's own files.

use std::path::Path;

use crate::background::{Background, CANSCOPE, Peer};
use crate::support::{file, run};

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
