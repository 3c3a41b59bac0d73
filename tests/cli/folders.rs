//! A folder as a source.

use std::process::Command;

use crate::folder::{Folder, frames_at};
use crate::support::{canscope, feed};

#[test]
fn logs_are_read_by_time_whatever_their_names_and_other_files_are_named_once() {
    let folder = Folder::new();
    folder.write("a.log", frames_at([2000, 2001, 5000]));
    folder.write("b.001.log", frames_at([1000, 3000]));
    folder.write("b.002.log", frames_at([0, 4000]));
    folder.write("notes.txt", "the pump stopped twice\n");
    folder.write("empty.log", "");
    std::fs::create_dir(folder.0.path().join("old")).unwrap();
    let output = folder.run("convert . -o -", "").exits(0);
    assert_eq!(output.stdout, frames_at([0, 1000, 2000, 2001, 3000, 4000, 5000]));
    for name in ["./notes.txt", "./empty.log", "./old"] {
        assert_eq!(output.stderr.matches(name).count(), 1, "{}", output.stderr);
    }
    folder.run("monitor old", "").exits(1).says("holds no logs");
    folder.run("monitor a.log notes.txt", "").exits(1).says("notes.txt holds no CAN frames");
}

#[test]
fn more_parts_than_open_files_keep_their_order_even_at_one_time() {
    let folder = Folder::new();
    let line = |number: usize| format!("(1700000000.000000) can0 100#{number:04X}\n");
    folder.write("bus.log", line(0));
    (1..1100).for_each(|number| folder.write(&format!("bus.{number:03}.log"), line(number)));
    for source in [".", "*"] {
        let script = format!("ulimit -n 40; exec \"$0\" convert {source} -o -");
        let mut command = Command::new("sh");
        command.args(["-c", &script, env!("CARGO_BIN_EXE_canscope")]).current_dir(&folder.0);
        assert_eq!(feed(&mut command, "").exits(0).stdout, (0..1100).map(line).collect::<String>());
    }
}

#[test]
fn a_run_whose_clock_fell_back_at_a_power_cut_follows_the_run_before_it() {
    let folder = Folder::new();
    let runs = [frames_at((0..50).map(|n| n * 100)), frames_at((0..50).map(|n| 2050 + n * 100))];
    for run in &runs {
        folder.run("record - -o bus.log --resume --rotate-every 1s", run).exits(0);
    }
    assert_eq!(folder.joined(), runs.concat());
}

#[test]
fn a_part_that_a_power_cut_has_torn_hides_no_later_part() {
    let folder = Folder::new();
    folder.run("record - -o bus.log.gz", frames_at(0..10)).exits(0);
    let torn = [folder.read("bus.log.gz"), vec![0; 4096]].concat();
    folder.write("bus.log.gz", &torn);
    folder.run("record - -o bus.log.gz --resume", frames_at(10..20)).exits(0);
    assert_eq!(folder.read("bus.log.gz"), torn);
    assert_eq!(folder.run("convert . -o -", "").exits(0).says("bus.log.gz").stdout, frames_at(0..20));
    folder.run("convert --strict . -o -", "").exits(1);
}

#[test]
fn an_answer_that_may_lie_between_two_parts_is_neither_late_nor_in_time() {
    let (cause, effect) = ("705#05", "085#1000010000000000");
    let part = |frames: &[(u32, &str)]| -> String {
        let line = |(ms, frame): &(u32, &str)| format!("({}.{:03}000) can0 {frame}\n", ms / 1000, ms % 1000);
        frames.iter().map(line).collect()
    };
    let check = |first: &[(u32, &str)], second: &[(u32, &str)]| {
        let folder = Folder::new();
        folder.write("bus.log", part(first));
        folder.write("bus.001.triggered.log", part(second));
        let expectation = "heartbeat then emergency within 1s";
        feed(
            canscope()
                .args(["check", ".", "--protocol", "canopen", "-e", expectation])
                .current_dir(&folder.0),
            "",
        )
    };
    check(&[(0, cause), (100, effect), (5000, cause)], &[(60_000, effect)])
        .exits(0)
        .prints("in time 1 time; the longest delay is 0.100 s; 1 came too near the end");
    check(&[(0, cause), (5000, "080#")], &[(60_000, cause), (60_100, effect)]).exits(5).prints("late 1 of 2");
    check(&[(0, cause)], &[(60_000, effect)]).exits(5).prints("the recording paused");
}
