//! A recording that is left alone: its parts, its cap, and what a power cut takes.

mod triggers;

use std::io::Write;
use std::process::{Child, Stdio};
use std::thread::{scope, sleep};
use std::time::{Duration, Instant};

use crate::folder::{Folder, frames_at};
use crate::support::canscope;

const FORMATS: [&str; 6] = ["log", "asc", "pcapng", "log.gz", "asc.gz", "pcapng.gz"];

fn start(folder: &Folder, args: &str) -> Child {
    let mut command = canscope();
    command.current_dir(&folder.0).args(args.split(' ')).stdin(Stdio::piped()).stderr(Stdio::null());
    command.spawn().unwrap()
}

/// Also while they are being written.
fn frames_so_far(folder: &Folder) -> String {
    folder.run("convert . -o -", "").stdout
}

fn wait_for_frames(folder: &Folder, frames: &str) {
    let deadline = Instant::now() + Duration::from_secs(120);
    while !frames_so_far(folder).ends_with(frames) {
        assert!(Instant::now() < deadline, "the frames never reached the disk");
        sleep(Duration::from_millis(100));
    }
}

#[test]
fn parts_by_time_keep_their_rhythm_and_a_silence_makes_none() {
    let folder = Folder::new();
    let parts = [&[500, 1499][..], &[1700, 2499], &[2500], &[60_400], &[60_500]];
    folder.run("record - -o bus.log --rotate-every 1s", frames_at(parts.concat())).exits(0).says("5 files");
    let names = ["bus.log", "bus.001.log", "bus.002.log", "bus.003.log", "bus.004.log"];
    for (name, times) in names.into_iter().zip(parts) {
        assert_eq!(folder.read(name), frames_at(times.to_vec()).as_bytes(), "{name}");
    }
}

#[test]
fn a_second_run_must_say_whether_it_goes_on_or_starts_over() {
    let folder = Folder::new();
    let record = |more: &str, frames: String| {
        folder.run(&format!("record - -o bus.log --rotate-every 1s{more}"), frames)
    };
    record("", frames_at([0, 1000, 2000])).exits(0);
    record("", frames_at([5000])).exits(1).says("--resume").says("--force");
    // What a run leaves that is killed before its first write.
    folder.write("bus.003.resumed.log", "");
    record(" --resume", frames_at([5000, 6000])).exits(0).says("bus.003.resumed.log to bus.004.log");
    assert_eq!(folder.joined(), frames_at([0, 1000, 2000, 5000, 6000]));

    record(" --force", "no log".into()).exits(1);
    assert_eq!(folder.names().len(), 5);
    record(" --force", frames_at([8000, 9000])).exits(0).says("deleted 4 parts");
    assert_eq!(folder.names(), ["bus.001.log", "bus.log"]);
    assert_eq!(folder.joined(), frames_at([8000, 9000]));
}

#[test]
fn a_cap_deletes_the_oldest_parts_of_every_run_and_nothing_else() {
    let others = ["bus.001.asc", "bus.1.log", "bus.20260314.log", "bus.notes.log", "bus2.001.log"];
    for extension in ["log", "pcapng.gz"] {
        let folder = Folder::new();
        others.iter().for_each(|name| folder.write(name, "mine"));
        for run in [0..3000, 3000..3100] {
            folder.run(&format!("record - -o bus.{extension} --keep 20k --resume"), frames_at(run)).exits(0);
        }
        others.iter().for_each(|name| std::fs::remove_file(folder.0.path().join(name)).unwrap());
        let size: usize = folder.names().iter().map(|name| folder.read(name).len()).sum();
        assert!((16_000..=20_000).contains(&size), "{extension}: {size}");
        assert!(frames_at(1..3100).ends_with(&folder.joined()));
    }
    Folder::new().run("record - -o bus.log --rotate 2M --keep 1M", "").exits(2).says("--keep");
}

#[test]
fn parts_that_are_being_read_are_never_deleted() {
    let folder = Folder::new();
    folder.write("bus.001.log", frames_at(0..100));
    for options in ["--force --rotate 1k", "--resume --keep 1k"] {
        folder.run(&format!("record . -o bus.log {options}"), "").exits(1).says("is also an input");
    }
    folder.run("record bus.001.log -o bus.log --force", "").exits(0).says("bus.001.log stays");
}

#[test]
fn a_loss_is_told_in_the_part_of_the_frame_that_follows_it() {
    let folder = Folder::new();
    let loss = |count| format!("DROPCOUNT: dropped {count} CAN frames on 'can0' socket (total drops 9)\n");
    let text = [frames_at([0]), loss(3), frames_at([1000]), loss(4)].concat();
    folder.run("record - -o bus.pcapng --rotate 1", &text).exits(0);
    assert_eq!(folder.run("monitor --json bus.001.pcapng", "").records()[0]["count"], 3);
    let last = String::from_utf8_lossy(&folder.read("bus.001.pcapng")).into_owned();
    assert!(last.contains("can0: 4 frames dropped"));
}

#[test]
fn the_last_frames_before_a_silence_are_in_a_valid_log_when_the_power_goes() {
    let check = |extension| {
        let folder = Folder::new();
        let mut child = start(&folder, &format!("record - -o bus.{extension}"));
        // The second lot comes too soon after the first to be synced at once.
        for frames in [frames_at(0..50), frames_at(50..100)] {
            child.stdin.as_ref().unwrap().write_all(frames.as_bytes()).unwrap();
            wait_for_frames(&folder, &frames);
        }
        child.kill().and_then(|()| child.wait()).unwrap();
        assert_eq!(folder.joined(), frames_at(0..100), "{extension}");
    };
    scope(|threads| FORMATS.into_iter().for_each(|extension| drop(threads.spawn(move || check(extension)))));
}

/// Each run is killed amid a stream of frames, up to 300 ms after its first ones were seen on the disk. How old a
/// lost frame may be depends on the machine's load here, so scripts/bench-recorder measures that.
#[test]
fn runs_that_are_killed_at_random_join_up_but_for_their_last_frames() {
    let check = |(extension, mut seed): (&str, u64)| {
        let mut random = move |limit: u64| {
            seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
            (seed >> 33) % limit
        };
        let (folder, mut kept, mut next) = (Folder::new(), String::new(), 0);
        for _ in 0..4 {
            let mut child = start(&folder, &format!("record - -o bus.{extension} --rotate 8k --resume"));
            let mut send = |count| {
                let frames = frames_at(next..next + count);
                child.stdin.as_ref().unwrap().write_all(frames.as_bytes()).unwrap();
                next += count;
                frames
            };
            let safe = send(1 + random(500));
            wait_for_frames(&folder, &safe);
            let mut sent = safe.clone();
            for _ in 0..random(30) {
                sleep(Duration::from_millis(random(10)));
                sent += &send(random(100));
            }
            child.kill().and_then(|()| child.wait()).unwrap();
            let all = frames_so_far(&folder);
            let this_run = all.strip_prefix(&kept).expect("an earlier run has changed");
            assert!(this_run.starts_with(&safe) && sent.starts_with(this_run), "{extension}");
            kept = all;
        }
    };
    scope(|threads| FORMATS.into_iter().zip(1..).for_each(|case| drop(threads.spawn(move || check(case)))));
}

#[test]
fn a_clock_that_is_set_back_begins_a_part_that_says_so() {
    let folder = Folder::new();
    let frames = frames_at((60_000..60_010).chain(0..10));
    folder
        .run("record - -o bus.asc --rotate-every 1h", &frames)
        .exits(0)
        .says("the clock was set back by 60.0 s");
    assert!(
        String::from_utf8(folder.read("bus.001.clock-set.asc"))
            .unwrap()
            .contains("// the clock was set back")
    );
    assert_eq!(folder.joined(), frames);

    let two_clocks = frames_at((0..500).flat_map(|ms| [ms, 60_000 + 7000 * ms]));
    let folder = Folder::new();
    folder.run("record - -o bus.log --resume", &two_clocks).exits(0);
    assert!(folder.names().len() < 5 && folder.joined() == two_clocks);
}
