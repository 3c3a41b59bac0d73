//! Seeded traffic with outages and clock steps cut into it. The generator knows the truth, and every command must tell it.

use serde_json::Value;

use crate::support::{file, run};
use crate::top::problems_on_screen;

const START: f64 = 1_700_000_000.0;
const LENGTH: f64 = 100.0;
/// Two messages each of an engine, a brake controller and a body controller.
const SENDERS: [[&str; 2]; 3] = [
    ["0CF00400#F07D7D401FFFFFFF", "18FEEE00#50FFFFFFFFFFFFFF"],
    ["18F0010B#CCFFF0FFFFFFFFFF", "18FEBF0B#00107D7D7D7DFFFF"],
    ["18FEF121#FF0010FFFFFFFFFF", "18FEF721#FFFFFFFF1801FFFF"],
];

struct Dice(u64);

impl Dice {
    /// Knuth's linear congruential generator.
    fn between(&mut self, low: f64, high: f64) -> f64 {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        low + (high - low) * (self.0 >> 11) as f64 / (1u64 << 53) as f64
    }
}

struct Traffic {
    log: String,
    /// When one sender was silent, in seconds from the start.
    outages: Vec<(f64, f64)>,
}

/// Odd seeds have uneven senders, and every third has the clock set back by an hour.
fn traffic(seed: u64) -> Traffic {
    let mut dice = Dice(seed);
    let outages: Vec<_> = [20.0, 45.0, 75.0].map(|start| (start, start + dice.between(5.0, 15.0))).into();
    let (victim, spread) = (dice.between(0.0, 3.0) as usize, if seed % 2 == 1 { 0.9 } else { 0.03 });
    let mut frames = Vec::new();
    for (sender, frame) in
        SENDERS.iter().enumerate().flat_map(|(sender, frames)| frames.map(|frame| (sender, frame)))
    {
        let (period, mut time) = (dice.between(0.1, 0.25), 0.0);
        while time < LENGTH {
            if sender != victim || outages.iter().all(|(start, end)| !(start..end).contains(&&time)) {
                frames.push((time, frame));
            }
            time += period * dice.between(1.0 - spread, 1.0 + spread);
        }
    }
    frames.sort_by(|one, other| one.0.total_cmp(&other.0));
    let stamp = |time: f64| START + time - if seed.is_multiple_of(3) && time > 68.0 { 3600.0 } else { 0.0 };
    Traffic {
        log: frames.iter().map(|(time, frame)| format!("({:.6}) can0 {frame}\n", stamp(*time))).collect(),
        outages,
    }
}

fn findings(args: &[&str], log: &str) -> Vec<Value> {
    let scan = run(&[&["scan", "--json", "-"], args].concat(), log).exits(0).records().remove(0);
    scan["buses"][0]["findings"].as_array().unwrap().clone()
}

fn episodes(findings: &[Value]) -> Vec<&Value> {
    findings.iter().flat_map(|finding| finding["episodes"].as_array().unwrap()).collect()
}

#[test]
fn each_outage_is_one_episode_and_nothing_else_is_found() {
    for seed in 0..12 {
        let Traffic { log, outages } = traffic(seed);
        let findings = findings(&[], &log);
        assert_eq!((findings.len(), episodes(&findings).len()), (1, 3), "{seed}: {findings:#?}");
        assert_eq!(
            (&findings[0]["severity"], &findings[0]["scope"]),
            (&"problem".into(), &"device".into()),
            "{seed}"
        );
        for (episode, (start, end)) in episodes(&findings).into_iter().zip(outages) {
            assert!(
                (0.0..1.0).contains(&(episode["length"].as_f64().unwrap() - (end - start))),
                "{seed}: {episode}"
            );
        }
    }
}

#[test]
fn every_command_gives_the_same_verdict_in_any_window() {
    for seed in 0..8 {
        let Traffic { log, outages } = traffic(seed);
        // Its ends keep clear of an outage's, where a silence is too short to tell.
        let is_clear = |time: &f64| {
            outages.iter().all(|(start, end)| (time - start).abs() > 4.0 && (time - end).abs() > 3.0)
        };
        let mut dice = Dice(seed + 100);
        let mut end_in =
            |low, high| std::iter::repeat_with(|| dice.between(low, high)).find(is_clear).unwrap();
        let from = end_in(10.0, 70.0);
        let to = end_in(from + 3.0, 99.0);
        let (from_text, to_text) = (format!("+{from}s"), format!("+{to}s"));
        let (window, (_file, path)) = (["--from", &from_text, "--to", &to_text], file(&log));
        let run_in_window = |args: &[&str]| run(&[args, &[&path], &window].concat(), "");
        let within = outages.iter().filter(|(start, end)| *start < to && *end > from);
        let (count, ended) = (within.clone().count(), within.filter(|(_, end)| *end < to).count());
        let (problems, case) = (count.min(1), format!("seed {seed}, {window:?}, {outages:?}"));

        let found = findings(&window, &log);
        assert_eq!((found.len(), episodes(&found).len()), (problems, count), "{case}: {found:#?}");
        let check =
            run_in_window(&["check", "--json", "-e", "no problems", "-e", "no stale"]).records().remove(0);
        assert_eq!(check["expectations"][0]["count"], problems, "{case}");
        assert_eq!(check["expectations"][1]["passed"], count == 0, "{case}");
        assert!((check["duration"].as_f64().unwrap() - (to - from)).abs() < 0.001, "{case}: {check}");
        let report = run_in_window(&["report", "-o", "-"]).exits(0).stderr;
        assert_eq!(report.contains("1 problem"), problems == 1, "{case}: {report}");
        let warnings = run_in_window(&["monitor", "--health"]).stderr;
        assert_eq!(
            (warnings.contains("silent for"), warnings.matches("back after").count()),
            (count > 0, ended),
            "{case}: {warnings}"
        );
        assert_eq!(problems_on_screen(&[&[path.as_str()], &window[..]].concat()), problems, "{case}");
    }
}

#[test]
fn a_clock_that_is_set_back_moves_no_window() {
    let line = |tenth: i64| {
        format!(
            "({}.{}) can0 705#05\n",
            1_700_000_000 + tenth / 10 - 3600 * i64::from(tenth >= 300),
            tenth % 10
        )
    };
    let log: String = (0..600).map(line).collect();
    let count =
        |args: &[&str]| run(&[&["monitor", "-"], args].concat(), &log).exits(0).stdout.lines().count();
    // The gap at the step is not known, and counts as none.
    assert_eq!((count(&["--duration", "40s"]), count(&["--from", "+35s"])), (402, 249));
    run(&["monitor", "-", "--from", "2215"], &log)
        .exits(0)
        .says("--from 2215 is taken as seconds since 1970");
}

#[test]
fn a_run_of_several_days_has_dates_and_offsets_in_days() {
    let log: String = (0..20)
        .chain(200_000..200_020)
        .map(|second| format!("({}.0) can0 706#05\n", 1_700_000_000 + second))
        .collect();
    run(&["scan", "-"], &log).prints("2023-11-14 22:13:39.000");
    assert_eq!(run(&["monitor", "-", "--from", "+2d"], &log).stdout.lines().count(), 20);
}

#[test]
fn the_hour_that_comes_twice_is_the_one_in_the_log() {
    // 2023-10-29 01:10 UTC is the second 02:10 of that night in Berlin.
    let log: String =
        (0..40).map(|minute| format!("({}.0) can0 100#{minute:02}\n", 1_698_541_800 + 60 * minute)).collect();
    let mut command = crate::support::canscope();
    command
        .env("TZ", "CET-1CEST,M3.5.0,M10.5.0/3")
        .args(["monitor", "-", "--from", "02:30", "--to", "02:35"]);
    assert_eq!(crate::support::feed(&mut command, log).exits(0).stdout.lines().count(), 6);
}

#[test]
fn a_verdict_says_what_it_did_not_see_and_shows_a_fault_that_stands() {
    let log = "(1700000000.0) can0 18FECA00#04FF64000101FFFF\n(1700000001.0) can0 18FECA00#04FF64000101FFFF\n\
               (1700000010.0) can0 7F0#00\n(1700000011.0) can0 18FEEE00#50FFFFFFFFFFFFFF\n";
    run(&["scan", "-", "--protocol", "j1939", "--from", "+5s"], log)
        .prints("oil pressure far too low (SPN 100, FMI 1)")
        .prints("since before the window")
        .prints("Only 22:13:25.000 to 22:13:31.000 is covered")
        .prints("50 % of the frames were not decoded");
    run(&["check", "-", "-e", "no errors"], "can0 7F0 [1] 00\n").exits(0).prints("has no timestamps");
}

#[test]
fn an_aborted_extended_transfer_is_a_finding_even_at_the_start() {
    for frames in ["1CC82696#14F308000000E700 1CC82696#FF05FFFFFF00E700", "1CC8FF96#14F308000000E700"] {
        let found = findings(&["--protocol", "j1939"], &crate::support::log(frames));
        assert_eq!((found.len(), &found[0]["severity"]), (1, &"warning".into()), "{frames}");
    }
}

#[test]
fn a_window_that_holds_nothing_gives_no_verdict_on_the_rest() {
    let scan = run(&["scan", "--json", "-", "--from", "+200s"], traffic(1).log)
        .says("picked nothing")
        .records()
        .remove(0);
    assert_eq!((&scan["buses"], &scan["coverage"]["partial"]), (&Value::Array(vec![]), &true.into()));
}

#[test]
fn a_clock_that_is_set_back_changes_no_period_and_hides_no_timeout() {
    let stamped = |frames: &[(i64, String)], step_at: i64| -> String {
        let line = |(ms, frame): &(i64, String)| {
            let seconds = 1_700_000_000 + ms / 1000 - 3600 * i64::from(*ms >= step_at);
            format!("({seconds}.{:03}) can0 {frame}\n", ms % 1000)
        };
        frames.iter().map(line).collect()
    };
    let counter: Vec<_> = (0..600).map(|n| (n * 10, format!("6F1#{:02X}33", n % 256))).collect();
    run(&["discover", "-"], stamped(&counter, 3000)).exits(0).prints("600 frames, every 10 ms");

    // J1939 gives a broadcast's next packet 750 ms, and this one comes after 5 s.
    let transfer = [
        (0, "1CECFF00#200A0002FFCAFE00"),
        (50, "1CEBFF00#0104FF6E00000164"),
        (60, "0CF00400#F07D7D401FFFFFFF"),
        (5060, "1CEBFF00#02000101FFFFFFFF"),
    ]
    .map(|(ms, frame)| (ms, frame.to_owned()));
    let last = |step_at| {
        let args = ["monitor", "-", "--json", "--protocol", "j1939"];
        run(&args, stamped(&transfer, step_at)).exits(0).records().remove(3)["message"].clone()
    };
    assert_eq!([last(i64::MAX), last(60)], ["tp_data", "tp_data"]);
}

#[test]
fn an_emergency_of_a_confirmed_node_is_a_problem_though_its_make_is_a_guess() {
    // CiA 301's voltage error, with the bytes of the XDi's alarm for its first supply.
    let alarm = "086#0030812100000000";
    for (frames, severity) in
        [(format!("706#05 706#05 706#05 {alarm}"), "problem"), (alarm.to_owned(), "warning")]
    {
        let found = findings(&[], &crate::support::log(&frames));
        assert_eq!((&found[0]["kind"], &found[0]["severity"]), (&"fault".into(), &severity.into()));
    }
}
