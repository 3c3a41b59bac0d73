//! Logs from the real candump, and ours through the real canplayer.

use std::fs;

use crate::support::{Bus, Candump, Process, canscope, cansend, file, jq, listening, sh, wait_until};

const FRAMES: [&str; 6] = [
    "080#",
    "7FF#23275B60",
    "00000123#1122334455667788",
    "123#R3",
    "123##1AABB",
    "20000004#0004000000006000",
];

#[test]
fn every_view_of_candump_reads_back() {
    let _bus = Bus::new();
    let views = ["-L", "-ta -a", "-tA -e", "-td -i", "-tz -S -a", "-i -S", "-c -c -c -ta"];
    let dumps = views.map(|view| Process::start(&format!("exec candump -x -n 6 {view} vcan0,0:0,#FFFFFFFF")));
    let sockets = || {
        sh("cat /proc/net/can/rcvlist_err")
            .lines()
            .filter(|line| line.contains("vcan0") && line.contains("raw"))
            .count()
    };
    wait_until("every candump to listen", || sockets() == views.len());
    cansend("vcan0", &FRAMES);
    for (view, dump) in views.iter().zip(dumps) {
        let dump = file(&dump.finish().success().stdout);
        let json =
            canscope(&format!("monitor --json --strict {}", dump.path().display())).finish().success().stdout;
        assert_eq!(jq(".frame", &json), FRAMES, "candump {view}");
    }
}

#[test]
fn canplayer_plays_a_recording() {
    let _bus = Bus::new();
    let log = file("");
    let path = log.path().display();
    let recorder = listening(&format!("record vcan0 --force --format candump -o {path}"));
    cansend("vcan0", &FRAMES);
    wait_until("the frames to reach the file", || {
        fs::read_to_string(&log).unwrap().lines().count() == FRAMES.len()
    });
    recorder.interrupt().exits(0, &["wrote 6 frames"]);

    let candump = Candump::start("vcan0");
    sh(&format!("canplayer -t -I {path}"));
    assert_eq!(candump.frames(), FRAMES);
}

#[test]
fn a_full_disk_leaves_whole_lines() {
    let _bus = Bus::new();
    let (log, disk) = (file(&"(1.000000) can0 123#112233\n".repeat(20_000)), tempfile::tempdir().unwrap());
    let (log, disk) = (log.path().display(), disk.path().display());
    let script = format!(
        "mount -t tmpfs -o size=200k none {disk} && ! canscope record - -o {disk}/a.log <{log} && \
         canscope monitor --strict --json {disk}/a.log"
    );
    let finished =
        Process::start(&format!("unshare --mount sh -c '{script}'")).finish().exits(0, &["the disk is full"]);
    assert!(finished.stdout.lines().count() > 1000);
}
