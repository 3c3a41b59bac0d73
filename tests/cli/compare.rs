//! `--compare`: a good run is made up here, and then altered in one way at a time.

use serde_json::{Value, json};

use crate::support::{Output, file, run};

/// A frame, its period in ms, and from and to which second it comes.
type Stream = (&'static str, u64, u64, u64);

/// J1939's coolant at 0x7D - 40 = 85 °C.
const COOLANT: Stream = ("18FEEE00#7DFFFFFFFFFFFFFF", 1000, 0, 30);
/// 0x2D50 / 8 = 1450 rpm.
const ENGINE: Stream = ("0CF00400#F07D8C502D00F0FF", 100, 0, 30);
const NO_FAULT: Stream = ("18FECA00#00FF00000000FFFF", 1000, 0, 30);
const GEARBOX: Stream = ("18F00503#7DFFFF7DFFFFFFFF", 100, 0, 30);
const PROPRIETARY: Stream = ("18FF1003#0100000000000000", 200, 0, 30);
/// The gearbox's NAME, with identity number 1.
const CLAIM: Stream = ("18EEFF03#0100200100030010", 1000, 0, 1);
const GOOD: [Stream; 6] = [CLAIM, COOLANT, ENGINE, NO_FAULT, GEARBOX, PROPRIETARY];

fn log(streams: &[Stream]) -> String {
    let mut frames = Vec::new();
    for (&(frame, period, from, to), offset) in streams.iter().zip(0..) {
        frames.extend((from * 1000..to * 1000).step_by(period as usize).map(|ms| (ms + offset, frame)));
    }
    frames.sort();
    frames
        .iter()
        .map(|(ms, frame)| format!("({}.{:03}) can0 {frame}\n", 1_700_000_000 + ms / 1000, ms % 1000))
        .collect()
}

/// The good run without some streams, and with others.
fn altered(without: &[Stream], with: &[Stream]) -> String {
    let kept = GOOD.iter().filter(|stream| !without.contains(stream));
    log(&with.iter().chain(kept).copied().collect::<Vec<_>>())
}

fn against(good: &str, args: &[&str], now: &str) -> Output {
    let (_file, path) = file(good);
    run(&[args, &["-", "--compare", &path]].concat(), now)
}

/// Also checks that `check` fails for the major ones alone, and that `scan` tells the same.
#[track_caller]
fn differences(good: &str, now: &str) -> Vec<Value> {
    let listed =
        |output: &Output| output.records()[0]["comparison"]["differences"].as_array().unwrap().clone();
    let found = listed(&against(good, &["scan", "--json"], now).exits(0));
    let code = if found.iter().any(|difference| difference["major"] == true) { 5 } else { 0 };
    assert_eq!(listed(&against(good, &["check", "--json"], now).exits(code)), found);
    found
}

/// A `!` marks a major one.
#[track_caller]
fn kinds(good: &str, now: &str) -> String {
    let kind = |found: &Value| {
        format!("{}{}", found["kind"].as_str().unwrap(), if found["major"] == true { "!" } else { "" })
    };
    differences(good, now).iter().map(kind).collect::<Vec<_>>().join(" ")
}

#[test]
fn each_alteration_is_one_difference() {
    let good = log(&GOOD);
    for (without, with, expected) in [
        (&[][..], &[][..], ""),
        (&[CLAIM, GEARBOX, PROPRIETARY], &[], "missing_device!"),
        (&[COOLANT], &[], "missing_message!"),
        (&[PROPRIETARY], &[(PROPRIETARY.0, 200, 0, 5)], "missing_message!"),
        (&[ENGINE], &[(ENGINE.0, 100, 0, 24)], "missing_message! new_finding"),
        (&[ENGINE], &[(ENGINE.0, 100, 0, 27)], "new_finding"),
        (&[ENGINE], &[(ENGINE.0, 125, 0, 30)], "rate!"),
        (&[ENGINE], &[(ENGINE.0, 105, 0, 30)], ""),
        (&[CLAIM], &[("18EEFF03#0200200100030010", 1000, 0, 1)], "identity!"),
        // It keeps its period, and is also sent on every change for a while.
        (&[COOLANT], &[COOLANT, (COOLANT.0, 100, 10, 20)], "rate"),
        (&[CLAIM], &[], ""),
        (&[NO_FAULT], &[("18FECA00#00FF6E000001FFFF", 1000, 0, 30)], "new_finding!"),
        (&[COOLANT], &[("18FEEE00#7FFFFFFFFFFFFFFF", 1000, 0, 30)], ""),
        (&[COOLANT], &[("18FEEE00#FFFFFFFFFFFFFFFF", 1000, 0, 30)], "state"),
        (&[], &[("18FEF10B#F7005011FF50FFFF", 100, 0, 30)], "new_device"),
        (&[], &[("18FEF100#F7005011FF50FFFF", 100, 0, 30)], "new_message"),
    ] {
        assert_eq!(kinds(&good, &altered(without, with)), expected, "without {without:?}, with {with:?}");
    }
}

#[test]
fn readings_and_bits_are_told_with_their_values_after_what_fails() {
    let with = [("18FEEE00#A0FFFFFFFFFFFFFF", 1000, 0, 30), ("18FF1003#0100000004000000", 200, 0, 30)];
    let (good, now) = (log(&GOOD), altered(&[COOLANT, PROPRIETARY, GEARBOX], &with));
    let found = differences(&good, &now);
    assert_eq!([&found[0]["kind"], &found[0]["message"]], ["missing_message", "etc2"]);
    assert_eq!(
        json!([found[1]["field"], found[1]["good"], found[1]["now"]]),
        json!(["coolant_temperature", [85, 85], 120])
    );
    assert_eq!(found[2]["bits"], json!(["4.2"]));
    against(&good, &["scan"], &now)
        .prints("1 major and 2 minor differences")
        .prints("coolant_temperature reaches 120");

    let (_page, path) = file("");
    against(&good, &["report", "--force", "-o", &path], &now).exits(0).says("1 major");
    assert!(std::fs::read_to_string(path).unwrap().contains("bit 4.2 was constant"));
}

#[test]
fn an_engine_that_has_started_ranks_above_one_step_of_a_small_reading() {
    // Engine speed 0 or 1450 rpm, and the accelerator at 0.4 % or 0.
    let run = |engine, pedal| log(&[(engine, 100, 0, 30), (pedal, 100, 0, 30)]);
    let off = run("0CF00400#FFFFFF0000FFFFFF", "0CF00300#FF01FFFFFFFFFFFF");
    let on = run("0CF00400#FFFFFF502DFFFFFF", "0CF00300#FF00FFFFFFFFFFFF");
    let messages: Vec<_> = differences(&off, &on).iter().map(|found| found["message"].clone()).collect();
    assert_eq!(messages, ["eec1", "eec2"]);
}

#[test]
fn a_device_is_known_by_its_name_and_a_bus_by_its_place() {
    let moved = log(&GOOD).replace("03#", "04#").replace("can0", "vcan7");
    assert_eq!(kinds(&log(&GOOD), &moved), "moved");
}

#[test]
fn a_fault_of_the_good_run_is_not_new_whatever_its_count() {
    let with_fault = |frame| altered(&[NO_FAULT], &[(frame, 1000, 0, 30)]);
    let good = with_fault("18FECA00#04FF6E000001FFFF");
    assert_eq!(kinds(&good, &with_fault("18FECA00#04FF6E000007FFFF")), "");
    assert_eq!(kinds(&good, &with_fault("18FECA00#04FF64000101FFFF")), "new_finding!");
}

#[test]
fn an_outage_is_a_finding_and_no_change_of_rate() {
    let with = [
        (GEARBOX.0, 100, 0, 8),
        (GEARBOX.0, 100, 20, 30),
        (PROPRIETARY.0, 200, 0, 8),
        (PROPRIETARY.0, 200, 20, 30),
    ];
    let outage = altered(&[GEARBOX, PROPRIETARY], &with);
    assert_eq!(kinds(&log(&GOOD), &outage), "new_finding!");
    assert_eq!(kinds(&outage, &log(&GOOD)), "");
}

#[test]
fn what_a_run_cannot_show_is_said_and_does_not_fail_unless_that_is_everything() {
    let (good, no_coolant) = (log(&GOOD), altered(&[COOLANT], &[]));
    against(&good, &["check", "--duration", "2s"], &no_coolant)
        .exits(0)
        .prints("too short to miss 1 slow message");
    against(&good, &["check"], "(1.0) can0 123#00\n(1.1) can0 123#00\n").exits(5).prints("not tested");
    // A message that came for only a part of the good run is not expected.
    assert_eq!(kinds(&altered(&[COOLANT], &[(COOLANT.0, 1000, 15, 30)]), &no_coolant), "not_heard");
}

#[test]
fn a_few_even_frames_make_a_message_expected_but_give_it_no_period() {
    let good = altered(&[COOLANT], &[(COOLANT.0, 5000, 0, 30)]);
    assert_eq!(kinds(&good, &altered(&[COOLANT], &[])), "missing_message!");
    assert_eq!(kinds(&good, &log(&GOOD)), "rate");
}

#[test]
fn logs_without_timestamps_still_miss_a_message() {
    let untimed = |log: String| -> String {
        log.lines().map(|line| line.split_once(' ').unwrap().1.to_owned() + "\n").collect()
    };
    assert_eq!(kinds(&untimed(log(&GOOD)), &untimed(altered(&[COOLANT], &[]))), "missing_message!");
}

#[test]
fn filters_hold_for_both_runs_and_the_good_one_is_never_overwritten() {
    let good = log(&GOOD);
    against(&good, &["check", "--node", "0"], &altered(&[GEARBOX], &[])).exits(0);
    against(&good, &["check", "--node", "9"], &good).exits(1).says("nothing to compare with");
    let (_file, path) = file(&good);
    run(&["check", "-", "--compare", &path, "--junit", &path], &good).exits(1).says("also an input");
    assert_eq!(std::fs::read_to_string(path).unwrap(), good);
}
