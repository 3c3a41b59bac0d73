//! Ctrl-C, once and again.

use std::io::{Read, Write};
use std::os::unix::process::ExitStatusExt;
use std::process::{Child, Stdio};
use std::thread::sleep;
use std::time::{Duration, Instant};

use nix::sys::signal::{Signal, kill};
use nix::unistd::Pid;

use crate::support::canscope;

/// A monitor of an open pipe, with more to print than its reader takes.
fn stalled() -> Child {
    let mut command = canscope();
    let mut child = command
        .args(["monitor", "--json", "-"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    // One write of less than a pipe holds, which gives ten times as much to print.
    child.stdin.as_mut().unwrap().write_all("705#05\n".repeat(8000).as_bytes()).unwrap();
    child.stdout.as_mut().unwrap().read_exact(&mut [0]).unwrap();
    child
}

fn interrupt(child: &Child) {
    kill(Pid::from_raw(child.id().cast_signed()), Signal::SIGINT).unwrap();
}

#[test]
fn the_two_signals_of_timeout_count_as_one() {
    let mut child = stalled();
    let _open = child.stdin.take();
    interrupt(&child);
    // Two signals that are pending together would be delivered as one.
    sleep(Duration::from_millis(5));
    interrupt(&child);
    let output = child.wait_with_output().unwrap();
    assert_eq!(output.status.code(), Some(0));
    assert!(output.stdout.ends_with(b"}\n"));
}

#[test]
fn a_later_ctrl_c_ends_a_write_that_has_stalled() {
    let (mut child, deadline) = (stalled(), Instant::now() + Duration::from_secs(60));
    while child.try_wait().unwrap().is_none() {
        assert!(Instant::now() < deadline, "it outlasts every Ctrl-C");
        interrupt(&child);
        sleep(Duration::from_millis(100));
    }
    assert_eq!(child.wait().unwrap().signal(), Some(Signal::SIGINT as i32));
}
