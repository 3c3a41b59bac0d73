//! `record --trigger` and `monitor --until`.

use serde_json::Value;

use crate::folder::{Folder, frames_at};
use crate::support::{log, run};

const EMERGENCY: &str = "086#2031050000000000";

/// Two CANopen heartbeats every 100 ms for 100 s, with these further frames, and without those that are `missing`.
fn bus(extra: &[(u64, &str)], missing: impl Fn(u64, &str) -> bool) -> String {
    let beats = (0..1000).flat_map(|n| [(n * 100, "705#05"), (n * 100 + 10, "706#05")]);
    let mut frames: Vec<_> = beats.filter(|(ms, frame)| !missing(*ms, frame)).chain(extra.to_vec()).collect();
    frames.sort();
    let line = |(ms, frame)| format!("({}.{:03}000) can0 {frame}\n", 1_700_000_000 + ms / 1000, ms % 1000);
    frames.into_iter().map(line).collect()
}

/// The lines of a log from and to these milliseconds.
fn between(log: &str, from: u64, to: u64) -> String {
    let [from, to] = [from, to].map(|ms| frames_at([ms])[..19].to_owned());
    log.split_inclusive('\n').filter(|line| (&*from..=&*to).contains(&&line[..19])).collect()
}

fn part(folder: &Folder, name: &str) -> String {
    String::from_utf8(folder.read(name)).unwrap()
}

/// The kind of each finding, with the start and the length of its episodes in tenths of a second.
fn findings(folder: &Folder) -> Vec<(String, Vec<(i64, i64)>)> {
    let scan: Value = serde_json::from_str(&folder.run("scan --json .", "").exits(0).stdout).unwrap();
    let tenths = |value: &Value| (value.as_f64().unwrap() * 10.0).round() as i64;
    let episode = |it: &Value| (tenths(&it["start"]) - 17_000_000_000, tenths(&it["length"]));
    let finding = |it: &Value| {
        (
            it["kind"].as_str().unwrap().into(),
            it["episodes"].as_array().unwrap().iter().map(episode).collect(),
        )
    };
    scan["buses"][0]["findings"].as_array().unwrap().iter().map(finding).collect()
}

#[test]
fn each_window_is_a_part_and_those_that_overlap_are_one() {
    let (folder, log) =
        (Folder::new(), bus(&[20_050, 27_050, 60_050].map(|ms| (ms, EMERGENCY)), |_, _| false));
    folder
        .run("record - -o cut.log --trigger emergency --before 5s --after 3s", &log)
        .exits(0)
        .says("cut.log: triggered at 2023-11-14 22:13:40.050 by emergency")
        .says("cut.001.triggered.log: triggered at 2023-11-14 22:14:20.050 by emergency");
    assert_eq!(folder.names().len(), 2);
    assert_eq!(part(&folder, "cut.log"), between(&log, 15_050, 30_050));
    assert_eq!(part(&folder, "cut.001.triggered.log"), between(&log, 55_050, 63_050));
}

#[test]
fn the_time_between_parts_is_no_outage_and_lowers_no_rate() {
    let (folder, log) = (Folder::new(), bus(&[20_050, 60_050].map(|ms| (ms, EMERGENCY)), |_, _| false));
    folder.run("record - -o cut.log --trigger emergency --before 5s --after 3s", &log).exits(0);
    assert!(findings(&folder).iter().all(|(kind, _)| kind == "fault"), "{:?}", findings(&folder));
    folder.run("scan .", "").prints("was not recorded");
    assert_eq!(folder.run("monitor --json .", "").records().len(), 2 * (160 + 1));
    let mut check = crate::support::canscope();
    check.arg("check").arg(folder.0.path());
    for expectation in ["no stale", "heartbeat gap < 200ms", "heartbeat rate 9.5..10.5"] {
        check.args(["-e", expectation]);
    }
    crate::support::feed(&mut check, "").exits(0);
}

#[test]
fn a_silence_between_rotated_parts_is_an_outage_and_one_between_runs_is_not() {
    let log = bus(&[], |ms, _| (30_000..50_000).contains(&ms));
    let folder = Folder::new();
    folder.run("record - -o bus.log --rotate-every 10s", &log).exits(0);
    assert_eq!(findings(&folder), [("lost_heartbeat".into(), vec![(299, 201)])]);

    let folder = Folder::new();
    // Node 5 boots as the power returns. Node 6 does not come back, which counts only from there.
    let later = bus(&[(50_000, "705#00")], |ms, frame| ms <= 50_000 || frame == "706#05");
    for run in [between(&log, 0, 30_000), later] {
        folder.run("record - -o bus.log --resume", run).exits(0);
    }
    assert_eq!(findings(&folder), [("lost_heartbeat".into(), vec![(500, 499)])]);
}

#[test]
fn a_log_is_cut_down_to_its_problems_and_still_shows_them() {
    let is_missing = |ms, frame: &str| {
        (20_000..40_000).contains(&ms) && frame == "706#05" || (60_000..90_000).contains(&ms)
    };
    let (folder, log) = (Folder::new(), bus(&[], is_missing));
    folder
        .run("record - -o cut.log --trigger problem --before 5s --after 3s", &log)
        .exits(0)
        .says("canopen 6");
    // The windows lie around the last frame before each outage. One that is silent to its end gets a further frame.
    assert_eq!(part(&folder, "cut.log"), between(&log, 14_910, 22_910));
    assert_eq!(part(&folder, "cut.001.triggered.log"), between(&log, 54_910, 90_000));
    let episodes: Vec<_> = findings(&folder).into_iter().flat_map(|(_, episodes)| episodes).collect();
    assert_eq!(episodes, [(199, 30), (599, 301)]);
}

#[test]
fn a_window_that_memory_cuts_short_is_reported() {
    let folder = Folder::new();
    let log = frames_at(0..270_000) + "(1700000270.000000) can0 086#2031050000000000\n";
    folder
        .run("record - -o cut.log --pin 100=unknown --protocol canopen --trigger emergency --before 1h", log)
        .exits(0)
        .says("--before is cut short to 4 min 22 s")
        .says("wrote 262144 frames");
}

#[test]
fn without_a_trigger_there_is_no_file_and_a_wrong_one_is_refused() {
    let folder = Folder::new();
    folder
        .run("record - -o cut.log --trigger problem", bus(&[], |_, _| false))
        .exits(0)
        .says("no trigger fired");
    folder.run("record - -o cut.log --trigger emergncy", "").exits(2).says("did you mean emergency");
    folder.run("record - -o cut.log --trigger emergency", "123#11\n").exits(1).says("no timestamp");
    assert!(folder.names().is_empty());
}

#[test]
fn until_ends_at_the_first_frame_that_meets_it() {
    // Engine speed is bytes 4 and 5, at 0.125 rpm: 800, 3000, 3001 and 800 rpm.
    let frames =
        ["0019", "C05D", "C85D", "0019"].map(|speed| format!("0CF00400#FFFFFF{speed}FFFFFF")).join(" ");
    let until = |condition| run(&["monitor", "--json", "-", "--until", condition], log(&frames));
    assert_eq!(until("engine_speed > 3000").exits(0).records().len(), 3);
    assert_eq!(until("eec1").exits(0).records().len(), 1);
    assert_eq!(until("engine_speed > 4000").exits(3).says("no frame met").records().len(), 4);
    until("no faults").exits(2);
}
