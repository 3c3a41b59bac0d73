//! Reading logs. Every fixture named here holds the same four frames.

mod output;

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use flate2::Compression;
use flate2::write::{GzEncoder, ZlibEncoder};

use crate::support::{Output, canscope, feed, file, log, run};

const FRAMES: [&str; 4] = ["2A1#01FE", "18FECA03#04FF22EEE381FFFF", "080#", "7E5#0A0B0C"];
const OFFSETS: [f64; 4] = [0.25, 0.5, 1.125, 2.0];
const START: f64 = 1_700_000_000.0;

/// Name, the time that the offsets count from, and the interface.
const TEXT_LOGS: [(&str, f64, Option<&str>); 17] = [
    ("candump.log", START, Some("can0")),
    ("screen.txt", START, Some("can0")),
    ("hex.asc", START, Some("can0")),
    ("decimal.asc", START, Some("can0")),
    ("peak-1.1.trc", START, None),
    ("peak-2.1.trc", START, Some("can1")),
    ("busmaster.log", START, Some("can1")),
    ("gvret.csv", START, Some("can0")),
    ("python-can.csv", START, None),
    ("minimon.trc", 3740.0, None),
    ("ovms.crtd", START, Some("can1")),
    ("table.csv", START, Some("can0")),
    // The clocks of these wrap between the second frame and the third.
    ("canhacker.trc", 59.0, None),
    ("carbus.trc", 59.0, Some("can1")),
    ("slcan.txt", 59.0, None),
    ("yacht-devices.raw", 86_399.0, None),
    ("cananalyser.txt", 86_399.0, Some("can2")),
];
/// Converted from candump.log by the tools that they are named after.
const BINARY_LOGS: [(&str, f64, Option<&str>); 6] = [
    ("asammdf.mf4", START, Some("can1")),
    ("python-can.blf", START, Some("can0")),
    ("wireshark.pcap", START, None),
    ("wireshark.pcapng", START, None),
    // These two are built by the unit tests.
    ("unfinalised.mf4", START, Some("can2")),
    ("listed.mf4", START, Some("can2")),
];

fn fixture(name: &str) -> Vec<u8> {
    fs::read(format!("{}/tests/fixtures/logs/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

fn read(bytes: impl AsRef<[u8]>) -> Output {
    run(&["monitor", "--json", "-"], bytes)
}

fn frames(output: &Output) -> Vec<String> {
    output.records().iter().map(|record| record["frame"].as_str().unwrap().to_owned()).collect()
}

#[test]
fn every_format_gives_the_frames_their_times_and_their_channel() {
    for (name, start, iface) in TEXT_LOGS.into_iter().chain(BINARY_LOGS) {
        for bytes in [fixture(name), gzip(&fixture(name))] {
            let output = read(bytes).exits(0);
            assert_eq!(output.stderr, "", "{name}");
            assert_eq!(frames(&output), FRAMES, "{name}");
            for (record, offset) in output.records().iter().zip(OFFSETS) {
                assert_eq!(
                    (record["ts"].as_f64(), record["iface"].as_str()),
                    (Some(start + offset), iface),
                    "{name}"
                );
            }
        }
    }
}

#[test]
fn a_table_in_doubt_names_the_options_that_settle_it() {
    let table = "time,id,d0,d1\n1500,181,10,2\n";
    read(table).exits(1).says("--csv-id hex").says("--csv-data hex").says("--csv-time s");
    for (base, unit, bits, frame, time) in
        [("hex", "ms", "11", "181#1002", 1.5), ("dec", "us", "29", "000000B5#0A02", 0.0015)]
    {
        let options = ["--csv-id", base, "--csv-data", base, "--csv-time", unit, "--csv-id-bits", bits];
        let output = run(&[&["monitor", "--json", "-"], &options[..]].concat(), table).exits(0);
        assert_eq!((frames(&output), output.records()[0]["ts"].as_f64()), (vec![frame.into()], Some(time)));
    }
}

#[test]
fn mf4_reads_the_same_in_place_as_from_a_pipe() {
    for name in ["asammdf.mf4", "unfinalised.mf4", "listed.mf4"] {
        let path = format!("{}/tests/fixtures/logs/{name}", env!("CARGO_MANIFEST_DIR"));
        assert_eq!(frames(&run(&["monitor", "--json", "--strict", &path], "").exits(0)), FRAMES, "{name}");
    }
}

#[test]
fn a_date_is_read_in_the_local_time_zone() {
    for name in ["screen.txt", "hex.asc", "peak-1.1.trc", "busmaster.log", "python-can.blf"] {
        let output = feed(canscope().args(["monitor", "--json", "-"]).env("TZ", "CET-1"), fixture(name));
        assert_eq!(output.records()[0]["ts"].as_f64(), Some(START - 3600.0 + OFFSETS[0]), "{name}");
    }
}

#[test]
fn text_reads_the_same_however_it_was_saved() {
    for (name, ..) in TEXT_LOGS {
        let text = String::from_utf8(fixture(name)).unwrap();
        let windows = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
        let clean = read(&text).stdout;
        let mut forms: Vec<Vec<u8>> = vec![
            windows.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            windows.into(),
            text.replace('\n', "\r").into(),
            text.replace('\n', "  \n\n").into(),
            format!("Sea trial #2, port engine\nroot@box:~# cat log\n{text}").into(),
            [b"Pr\xFCfstand\n", text.as_bytes()].concat(),
        ];
        if name.ends_with(".csv") {
            forms.push(text.replace(',', ";").replace('.', ",").into());
        }
        // These have a meaning for each case.
        if !["python-can.csv", "peak-2.1.trc", "slcan.txt"].contains(&name) {
            forms.push(text.to_lowercase().into());
        }
        for form in forms {
            let output = run(&["monitor", "--json", "--strict", "-"], &form).exits(0);
            assert_eq!((&output.stdout, output.stderr.as_str()), (&clean, ""), "{}", form.escape_ascii());
        }
    }
}

#[test]
fn a_truncated_file_gives_its_whole_frames_and_a_warning() {
    for name in ["wireshark.pcap", "wireshark.pcapng", "candump.log", "peak-1.1.trc", "minimon.trc"] {
        let bytes = fixture(name);
        let output = read(&bytes[..bytes.len() - 4]).exits(0).says("cut short");
        assert_eq!(frames(&output), FRAMES[..3], "{name}");
    }
    for bytes in [gzip(&fixture("candump.log")), fixture("python-can.blf")] {
        let output = read(&bytes[..bytes.len() - 6]).exits(0).says("cut short");
        assert_eq!(frames(&output)[..3], FRAMES[..3]);
    }
}

#[test]
fn a_bad_line_warns_or_under_strict_fails_after_the_frames_before_it() {
    let text = log("100#01 200#0 300#03");
    assert_eq!(frames(&read(&text).exits(0).says("warning: stdin:2: ")), ["100#01", "300#03"]);
    let strict = run(&["monitor", "--json", "--strict", "-"], &text).exits(1).says("error: stdin:2: ");
    assert_eq!(frames(&strict), ["100#01"]);
}

#[test]
fn what_is_no_log_is_an_error_with_a_next_step() {
    read("Dear diary\n").exits(1).says("no CAN frames").says("candump logs");
    read("time,id,value\n1,2,3\n").exits(1).says("line 1: the header names no data");
    read("time,id,data\n").exits(1).says("no row under it");
    read("Generic File").exits(1).says("encrypted").says("mdf2finalized");
    read("Time Stamp,ID,Extended\n1,2,false\n").exits(1).says("line 1: the header lacks a column");
    run(&["monitor", "missing.log"], "").exits(1).says("cannot read missing.log");
}

#[test]
fn files_of_different_formats_merge_by_time() {
    let folder = tempfile::tempdir().unwrap();
    let (even, odd) = (folder.path().join("even"), folder.path().join("odd"));
    let lines =
        |parity: usize, line: fn(usize) -> String| (parity..3000).step_by(2).map(line).collect::<String>();
    fs::write(&even, lines(0, |n| format!("({n}.0) can0 100#\n"))).unwrap();
    fs::write(&odd, gzip(lines(1, |n| format!("{n}.0 2 200 Rx d 0\n")).as_bytes())).unwrap();
    let output = feed(canscope().args(["monitor", "--json"]).args([odd, even]), "").exits(0);
    let times: Vec<_> = output.records().iter().map(|record| record["ts"].as_f64().unwrap()).collect();
    assert_eq!(times, (0..3000).map(f64::from).collect::<Vec<_>>());
}

#[test]
fn a_frame_on_a_quiet_pipe_comes_out_at_once_and_the_open_pipe_holds_nothing_up() {
    let mut flushed = GzEncoder::new(Vec::new(), Compression::fast());
    flushed.write_all(b"080#\n").and_then(|()| flushed.flush()).unwrap();
    let utf_16: Vec<u8> = "\u{FEFF}080#\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in
        [b"080#\n", flushed.get_ref().as_slice(), &utf_16, &fixture("wireshark.pcap"), &fixture("hex.asc")]
    {
        let mut command = canscope();
        command.args(["monitor", "--json", "--id", "080", "--count", "1", "-"]);
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let mut pipe = child.stdin.take().unwrap();
        pipe.write_all(bytes).unwrap();
        let line = BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        assert!(line.contains(r#""frame":"080#""#), "{line}");
        assert!(child.wait().unwrap().success());
    }
}

/// With far less address space than the input inflates to, and a limit on processor time.
fn read_confined(source: &str, bytes: &[u8]) -> Output {
    let script = r#"ulimit -S -v 200000 && ulimit -t 60 && exec "$0" monitor --json "$1""#;
    feed(Command::new("sh").args(["-c", script, env!("CARGO_BIN_EXE_canscope"), source]), bytes)
}

#[test]
fn endless_input_and_gzip_bombs_are_refused_in_little_memory() {
    read_confined("/dev/zero", b"").exits(1).says("no CAN frames");
    let gigabyte = gzip(&[b'x'; 1 << 20]).repeat(1024);
    read_confined("-", &gigabyte).exits(1).says("no CAN frames");
    read_confined("-", &[gzip(b"123#11\n"), gigabyte].concat())
        .exits(1)
        .prints("123#11")
        .says("after 16 MiB");
    read_confined("-", &gzip(&gzip(b"123#11\n"))).exits(1).says("gzip twice");
}

#[test]
fn a_blf_block_that_inflates_past_the_limit_is_refused_in_little_memory() {
    let header = |fields: [u32; 7]| [b"LOBJ", fields.map(u32::to_le_bytes).as_flattened()].concat();
    // A flush makes the second megabyte's bytes repeatable, which spares compressing a gigabyte.
    let mut text_object = header([0x0001_0020, 1 << 20, 65, 0, 0, 0, 0]);
    text_object.resize(1 << 20, 0);
    let mut encoder = ZlibEncoder::new(Vec::new(), Compression::fast());
    let [first, next] = [(); 2].map(|()| {
        encoder.write_all(&text_object).and_then(|()| encoder.flush()).unwrap();
        std::mem::take(encoder.get_mut())
    });
    let packed = [first, next.repeat(1023)].concat();
    let container = header([0x0001_0010, 32 + packed.len() as u32, 10, 2, 0, 1 << 30, 0]);
    let file = [&fixture("python-can.blf")[..144], &container, &packed].concat();
    read_confined("-", &file).exits(1).says("past the limit of 64 MiB");
}

#[test]
fn asc_keeps_a_time_or_says_that_it_does_not() {
    // 01:30 UTC on 29 October 2023 is the second 02:30 of that night in Central Europe.
    let in_zone = |args: &[&str], stdin: &str| {
        feed(canscope().args(args).env("TZ", "CET-1CEST,M3.5.0,M10.5.0/3"), stdin)
    };
    let log = "(1698543000.250000) can0 123#11\n";
    let asc = in_zone(&["convert", "-", "-o", "-", "--format", "asc"], log).exits(0).stdout;
    assert_eq!(in_zone(&["convert", "-", "-o", "-"], &asc).stdout, log);
    run(&["convert", "-", "-o", "-", "--format", "asc"], format!("{log}(1698542000.0) can0 123#11\n"))
        .exits(0)
        .says("stepped back");
}

#[test]
fn a_database_of_another_kind_is_named() {
    for (text, name) in [
        ("<?xml version=\"1.0\"?>\n<AUTOSAR xmlns=\"http://autosar.org/schema/r4.0\">\n", "ARXML"),
        ("<NetworkDefinition>\n", "KCD"),
        ("FormatVersion=6.0 // Do not edit this line!\n", "SYM"),
    ] {
        let (_file, path) = file(text);
        run(&["monitor", "-", "--dbc", &path], "")
            .exits(1)
            .says(name)
            .says(&format!("cantools convert '{path}'"));
    }
}

#[test]
fn logs_either_side_of_midnight_merge_in_order() {
    let (_evening, evening) = file("08:00:00.000 R 09F11223 01\n23:59:59.000 R 09F11223 02\n");
    let (_morning, morning) = file("00:00:00.000 R 09F11223 03\n09:00:00.000 R 09F11223 04\n");
    for [first, second] in [[&evening, &morning], [&morning, &evening]] {
        let records = run(&["monitor", "--json", first, second], "").exits(0).records();
        let times: Vec<_> = records
            .iter()
            .filter(|record| record["frame"].is_string())
            .map(|record| record["ts"].as_f64().unwrap())
            .collect();
        assert_eq!(times, [28_800.0, 86_399.0, 86_400.0, 118_800.0]);
    }
}
