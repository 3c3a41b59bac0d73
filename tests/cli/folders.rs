//! A folder as a source.

use std::process::Command;

use crate::folder::{Folder, frames_at};
use crate::support::feed;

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
