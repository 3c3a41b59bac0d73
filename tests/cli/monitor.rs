use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use serde_json::json;

use crate::support::{canscope, feed, file, log, monitor, run};

#[test]
fn a_record_has_the_documented_keys() {
    assert_eq!(
        monitor(&["--protocol", "pdu"], "1E030002#F6"),
        [json!({
            "ts": 1_700_000_000.0, "iface": "can0", "id": 0x1E03_0002, "frame": "1E030002#F6", "protocol": "pdu",
            "confidence": "pinned", "device": "pdu", "node": 2, "message": "temperature",
            "fields": {"temperature": -10}, "units": {"temperature": "degC"},
        })]
    );
}

const MIXED: &str =
    "5DC#3202000740500000 208#38C76009540B0008 706#05 1E030002#F6 0CF00400#F07D8C502D00F0FF 6FF#01";

fn messages(args: &[&str], frames: &str) -> Vec<String> {
    monitor(args, frames).iter().map(|record| record["message"].as_str().unwrap_or("-").to_owned()).collect()
}

#[test]
fn text_is_aligned_and_has_units() {
    let output = run(
        &["monitor", "-", "--protocol", "mdiu,akron"],
        log("5DC#3202000740500000 18EFFF80#011D940371000041 7FF#000F"),
    );
    assert_eq!(output.exits(0).stdout, "\
22:13:20.000  can0      5DC  mdiu 50         ain0                  3.25 V
22:13:20.010  can0 18EFFF80  akron 0x80      position              rotation 47.3°  elevation -5.5°  axis5_positive_stop  calibrated
22:13:20.020  can0      7FF  canaerospace                          data 000F  [the standard does not assign this id]
");
}

#[test]
fn a_guess_and_an_unknown_frame_say_so() {
    run(&["monitor", "-"], log("281#1900ECFFE803E903 6FF#000F"))
        .prints("mgl? ahrs 1")
        .prints("(or canopen)")
        .prints("?               00 0F\n");
}

#[test]
fn filters() {
    assert_eq!(messages(&["--id", "200-2FF,700:780"], MIXED), ["rpm", "heartbeat"]);
    assert_eq!(messages(&["--only", "mdiu,j1939"], MIXED), ["ain0", "eec1"]);
    assert_eq!(messages(&["--only", "*e?ature"], MIXED), ["temperature"]);
    assert_eq!(messages(&["--only", "unknown"], MIXED), ["-"]);
    assert_eq!(messages(&["--node", "0x32,6", "--only", "canopen"], MIXED), ["heartbeat"]);
    assert_eq!(messages(&["--count", "1", "--id", "706"], MIXED), ["heartbeat"]);
    // On a pipe, which may be live, the wall clock would end the run too.
    let (_log, path) = file(log(MIXED));
    let first = run(&["monitor", "--json", "--duration", "15ms", &path], "").exits(0).records();
    assert_eq!(first.iter().map(|record| &record["message"]).collect::<Vec<_>>(), ["ain0", "rpm"]);
    run(&["monitor", "-", "--only", "hartbeat"], "").exits(2).says("did you mean heartbeat?");
}

#[test]
fn changes_ignore_counters_and_tell_multiplexed_messages_apart() {
    let values = "5DC#3202000140500000 5DC#3202000240500000 5DC#3202000340600000";
    assert_eq!(monitor(&["--changes"], values).len(), 2);
    let halves = "1E000002#0079007A004A004B 1E000002#00F001F701F2 ".repeat(3);
    assert_eq!(monitor(&["--changes"], &halves).len(), 2);
    assert_eq!(monitor(&["--changes"], "6FF#01 6FF#01 6FF#02").len(), 2);
}

#[test]
fn times() {
    let times = |style| {
        let output = run(&["monitor", "-", "--time", style], log("706#05 706#05 706#05")).stdout;
        output.lines().map(|line| line.split_whitespace().next().unwrap().to_owned()).collect::<Vec<_>>()
    };
    assert_eq!(times("relative"), ["0.000000", "0.010000", "0.020000"]);
    assert_eq!(times("delta"), ["0.000000", "0.010000", "0.010000"]);
}

#[test]
fn colour_follows_the_flag_and_the_environment() {
    let is_coloured = |args: &[&str], env: &[(&str, &str)]| {
        feed(canscope().args(["monitor", "-"]).args(args).envs(env.iter().copied()), log(MIXED))
            .stdout
            .contains('\x1b')
    };
    assert!(!is_coloured(&[], &[]));
    assert!(is_coloured(&["--color", "always"], &[("NO_COLOR", "1")]));
    assert!(is_coloured(&[], &[("CLICOLOR_FORCE", "1")]));
    assert!(!is_coloured(&[], &[("CLICOLOR_FORCE", "1"), ("NO_COLOR", "1")]));
}

#[test]
fn escape_sequences_from_the_bus_stay_text() {
    let input =
        "(1.0) c\x1b[2Jn 18EF80F2#FE1B5B324A\n(1.1) can0 586#430810001B5B324A\n(1.2) can0 437#C29B324A\n";
    for format in ["text", "json", "csv"] {
        let output = run(
            &["monitor", "-", "--protocol", "akron,canopen", "--pin", "437=mgl", "--format", format],
            input,
        )
        .exits(0);
        assert!(output.stdout.matches("2J").count() >= 3, "{}", output.stdout);
        assert!(!(output.stdout + &output.stderr).contains(['\x1b', '\u{9b}']));
    }
}

#[test]
fn csv_has_a_row_per_field() {
    let output = run(
        &["monitor", "-", "--format", "csv", "--protocol", "pdu,akron"],
        log("1E020002#FB500159 18EF80F2#FE3D312B31"),
    );
    output
        .prints("ts,iface,id,frame,protocol,confidence,device,node,name,message,field,value,unit,warnings\n")
        .prints("1700000000.000000,can0,0x1E020002,1E020002#FB500159,pdu,pinned,pdu,2,,battery_status,battery_a_charge,-1200,mAh,\n")
        .prints(",pipe_data,text,'=1+1,,\n");
}

#[test]
fn error_frames_are_put_in_words() {
    let record = &monitor(&[], "20000040#0000000000000000")[0];
    assert_eq!((&record["protocol"], &record["fields"]), (&json!("error"), &json!({"bus_off": true})));
}

#[test]
fn a_line_comes_out_while_the_input_stays_open_and_a_closed_pipe_ends_it() {
    let mut child = canscope()
        .args(["monitor", "--json", "-"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let (mut input, mut line) = (child.stdin.take().unwrap(), String::new());
    input.write_all(log("706#05").as_bytes()).unwrap();
    BufReader::new(child.stdout.take().unwrap()).read_line(&mut line).unwrap();
    assert!(line.contains("heartbeat"));
    // Another test's child may hold the pipe for a moment between fork and exec, so keep writing.
    while input.write_all(log("706#05").as_bytes()).is_ok() {}
    assert_eq!(child.wait().unwrap().code(), Some(0));
}

/// Many pages' worth of frames, some with warnings, some with text, and one id with two layouts.
fn long_log() -> String {
    let frames = "706#05 0CF00400#F07D82F02D00F07D 0CF00400#F07D 586#4308100058446900 123#1122 123#1123 ";
    log(&frames.repeat(5000))
}

/// A log is printed by a thread of its own, unless stdout and stderr are one file.
#[test]
fn a_long_log_prints_the_same_wherever_stderr_goes() {
    let (_log, path) = file(long_log());
    for options in
        [&["--json"][..], &["--format", "csv"], &[], &["--changes"], &["--format", "csv", "-n", "1"]]
    {
        let args = [&["monitor", &path], options].concat();
        let (both, both_path) = file("");
        let handle = || both.as_file().try_clone().unwrap();
        assert!(canscope().args(&args).stdout(handle()).stderr(handle()).status().unwrap().success());
        let apart = run(&args, "").exits(0);
        assert!(apart.stdout + &apart.stderr == std::fs::read_to_string(both_path).unwrap(), "{options:?}");
    }
}

#[test]
fn a_long_log_ends_quietly_on_a_closed_pipe_and_with_an_error_on_a_full_disk() {
    let (_file, path) = file(long_log());
    let start = |stdout: Stdio| {
        canscope().args(["monitor", &path]).stdout(stdout).stderr(Stdio::piped()).spawn().unwrap()
    };
    let mut child = start(Stdio::piped());
    drop(child.stdout.take());
    let closed = child.wait_with_output().unwrap();
    assert_eq!((closed.status.code(), closed.stderr), (Some(0), Vec::new()));

    let full = start(std::fs::File::create("/dev/full").unwrap().into()).wait_with_output().unwrap();
    assert_eq!(full.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&full.stderr).contains("cannot write the output"));
}

#[test]
fn a_full_disk_ends_it_though_the_input_stays_open() {
    let full = std::fs::File::create("/dev/full").unwrap();
    let mut child = canscope()
        .args(["monitor", "-"])
        .stdin(Stdio::piped())
        .stdout(full)
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    let mut input = child.stdin.take().unwrap();
    input.write_all(log("706#05").as_bytes()).unwrap();
    assert_eq!(child.wait().unwrap().code(), Some(1));
}
