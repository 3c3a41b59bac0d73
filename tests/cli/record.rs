//! `record` and `monitor --record`.

use std::fs::{self, File};
use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use crate::folder::Folder;
use crate::support::{canscope, log, run};

const FRAMES: &str = "123#11 12345678#R2 123##1000102030405060708090A0B 000#";

#[test]
fn the_name_picks_the_format_and_the_frames_read_back() {
    let folder = Folder::new();
    for (name, start) in [
        ("a.log", &b"(1700000000.000000) can0 123#11\n"[..]),
        ("a.ASC", b"date Tue Nov 14 10:13:20.000 pm 2023\nbase hex"),
        ("a.pcapng", b"\n\r\r\n"),
        ("a.asc.gz", b"\x1F\x8B"),
    ] {
        folder.run(&format!("record - -o {name}"), log(FRAMES)).exits(0).says("wrote 4 frames");
        assert!(folder.read(name).starts_with(start), "{name}");
        assert_eq!(folder.run(&format!("convert --strict {name} -o -"), "").exits(0).stdout, log(FRAMES));
    }
    folder.run("record - -o - --format asc", log(FRAMES)).exits(0).prints("12345678x       Rx   r 2\n");
    folder.run("record - -o a.blf", log(FRAMES)).exits(2).says(".pcapng");
}

#[test]
fn a_log_gets_the_times_and_names_that_canplayer_needs() {
    let convert = |text: &str| run(&["convert", "-", "-o", "-"], text).exits(0).stdout;
    assert_eq!(convert("123#11\n"), "(0000000000.000000) can0 123#11\n");
    assert_eq!(convert("(1.123456789) é 123#\n"), "(0000000001.123456) __ 123#\n");
    assert_eq!(
        convert("(-5.0) a 123#\n(-3.5) a 123#\n"),
        "(0000000000.000000) a 123#\n(0000000001.500000) a 123#\n"
    );
}

#[test]
fn record_keeps_what_passes_the_filters_and_monitor_keeps_everything() {
    let folder = Folder::new();
    folder.run("record - --id 123 --count 1 -o one.log", log(FRAMES)).exits(0);
    assert_eq!(folder.read("one.log"), log("123#11").as_bytes());
    let shown = folder.run("monitor - --json --id 000 --record all.log", log(FRAMES)).exits(0);
    assert_eq!((shown.records().len(), folder.read("all.log")), (1, log(FRAMES).into()));
    folder.run("monitor - --record all.log", log(FRAMES)).exits(1).says("--force");
    folder.run("monitor - --record -", log(FRAMES)).exits(2);
}

#[test]
fn dropped_frames_are_reported_and_kept_in_pcapng() {
    let folder = Folder::new();
    let text =
        log("100#") + "DROPCOUNT: dropped 3 CAN frames on 'can0' socket (total drops 3)\n" + &log("200#");
    folder.run("record - -o a.pcapng", text).exits(0).says("3 frames dropped");
    assert_eq!(folder.run("monitor --json a.pcapng", "").records()[1]["event"], "dropped");
}

#[test]
fn nothing_is_overwritten_without_force_or_by_a_run_that_read_nothing() {
    let (folder, old) = (Folder::new(), "old ".repeat(100));
    folder.write("a.log", &old);
    folder.run("record - -o a.log", log(FRAMES)).exits(1).says("a.log exists").says("--force");
    folder.run("record - -o a.log --force", "no log").exits(1);
    folder.run("record missing.log -o b.log", "").exits(1);
    assert_eq!((folder.read("a.log"), folder.names()), (old.into(), vec!["a.log".into()]));
    folder.run("record - -o a.log --force", log(FRAMES)).exits(0);
    assert_eq!(folder.read("a.log"), log(FRAMES).as_bytes());
}

#[test]
fn an_input_is_never_overwritten_under_any_name() {
    let folder = Folder::new();
    let input = folder.0.path().join("a.001.log");
    folder.write("a.001.log", log(FRAMES));
    fs::hard_link(&input, folder.0.path().join("link.log")).unwrap();
    for output in ["./a.001.log", "link.log", "a.log --rotate 10"] {
        folder.run(&format!("record a.001.log --force -o {output}"), "").exits(1).says("is also an input");
    }
    let mut from_stdin = canscope();
    from_stdin.args(["record", "-", "--force", "-o"]).arg(&input).stdin(File::open(&input).unwrap());
    let mut to_stdout = canscope();
    to_stdout
        .args(["record", "-o", "-"])
        .arg(&input)
        .stdout(File::options().append(true).open(&input).unwrap());
    for mut command in [from_stdin, to_stdout] {
        assert_eq!(command.output().unwrap().status.code(), Some(1));
    }
    assert_eq!(folder.read("a.001.log"), log(FRAMES).as_bytes());
}

#[test]
fn rotation_makes_whole_files_within_the_size() {
    let text = log(&"123#1122 ".repeat(100));
    for extension in ["log", "asc", "pcapng", "log.gz"] {
        let folder = Folder::new();
        folder.run(&format!("record - -o bus.{extension} --rotate 1k"), &text).exits(0);
        let names = folder.names();
        assert!(names.len() > 3 && names[0] == format!("bus.001.{extension}"), "{names:?}");
        assert!(names.iter().all(|name| folder.read(name).len() <= 1000));
        assert_eq!(
            folder.run(&format!("convert --strict -o - {}", names.join(" ")), "").exits(0).stdout,
            text
        );
    }
}

#[test]
fn a_killed_recording_holds_every_frame_that_was_shown() {
    for name in ["a.log", "a.asc", "a.pcapng"] {
        let folder = Folder::new();
        let mut command = canscope();
        command.current_dir(&folder.0).args(["monitor", "--json", "-", "--record", name]);
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        child.stdin.as_ref().unwrap().write_all(log(FRAMES).as_bytes()).unwrap();
        assert_eq!(BufReader::new(child.stdout.as_mut().unwrap()).lines().take(4).count(), 4);
        child.kill().and_then(|()| child.wait()).unwrap();
        assert_eq!(folder.run(&format!("convert --strict {name} -o -"), "").exits(0).stdout, log(FRAMES));
    }
}

#[test]
fn a_full_disk_is_a_clear_error() {
    run(&["record", "-", "-o", "/dev/full"], log(FRAMES))
        .exits(1)
        .says("cannot write /dev/full: the disk is full");
}
