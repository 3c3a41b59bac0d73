use super::read;
use crate::can::capture::{Event, EventKind, Iface, Item, Timestamp};

#[test]
fn every_spelling_gives_its_frame() {
    for (line, frame, time, iface) in [
        ("(1.000000) can0 3B2#0102", "3B2#0102", "1.000000", "can0"),
        ("(0000000001.5)  vcan10 3b2#01.02 T", "3B2#0102", "1.500000", "vcan10>"),
        ("(1700000000.123456789) can0 3B2#R3 R", "3B2#R3", "1700000000.123456789", "can0"),
        ("(2.000000) 3B2##1AA", "3B2##1AA", "2.000000", ""),
        ("can1 000003B2#", "000003B2#", "-", "can1"),
        ("3B2#01  // wipers", "3B2#01", "-", ""),
        ("  can0  3B2   [2]  23 5B                     '#['", "3B2#235B", "-", "can0"),
        (" (000.250000)  can0  TX B E  3B2  [01]  41", "3B2##341", "0.250000", "can0>"),
        ("  can0  RX - -  1FFFFFFF   [3]  remote request", "1FFFFFFF#R3", "-", "can0"),
        ("  can0  3B2   [2]  00000001 10000000", "3B2#0180", "-", "can0"),
        ("  can0  3B2   [3]  43`42`41                  `CBA`", "3B2#414243", "-", "can0"),
        ("  can0  3B2   [2]  10000000`00000001", "3B2#0180", "-", "can0"),
        ("  can0  3B2   {C}  01 02 03 04 05 06 07 08", "3B2#0102030405060708_C", "-", "can0"),
        ("  can0  3B2   {F}  remote request", "3B2#R8_F", "-", "can0"),
        (" \x1b[1m\x1b[31m can0 \x1b[0m 3B2   [1]  41\x1b[0m", "3B2#41", "-", "can0"),
        ("  can0  CF00400  [1] 41", "0CF00400#41", "-", "can0"),
        ("  can0   80  [0]", "080#", "-", "can0"),
        ("<0x000003b2> [2] 0a 0b ", "000003B2#0A0B", "-", ""),
        ("<0x3b2> [1] 00 remote request", "3B2#R1", "-", ""),
        (
            "  can0  20000004   [8]  00 04 00 00 00 00 60 00   ERRORFRAME\n\
             \tcontroller-problem{rx-error-warning}\n\terror-counter-tx-rx{{96}{0}}",
            "20000004#0004000000006000",
            "-",
            "can0",
        ),
    ] {
        let log = read(format!("{line}\n")).clean();
        assert_eq!([log.frames(), log.times(), log.ifaces()], [frame, time, iface], "{line}");
    }
}

#[test]
fn a_bad_line_warns_with_its_number_wherever_it_is() {
    for (line, cause) in [
        ("(1.0) can0 3B2#010", "pairs of hex digits"),
        ("(1.0) can0 3B2#01 02", "more data follows"),
        ("(1.0) can0 3B2#01(1.1) can0 3B2#02", "pairs of hex digits"),
        ("(1.0) can0 900#01", "at most 7FF"),
        ("(1.0) can0", "ID#DATA"),
        ("(1.0.0) can0 3B2#01", "time"),
        ("(99999999999.0) can0 3B2#01", "time"),
        ("(1.0) can0 45123#81:00:12345678#11", "CAN XL"),
        ("can0 3B2 [3] 01 02", "fewer data bytes"),
        ("can0 3B2 [1] 01 02", "more data bytes"),
        ("can0 3B2 [9] 01 02 03 04 05 06 07 08 09", "at most 8 bytes"),
    ] {
        let usual = "(1700000000.000000) can0 7FF#01";
        let among_usual = read(format!("{usual}\n{usual}\n{usual}\r\n{usual}\n{line}\n{usual}\n"));
        assert_eq!(among_usual.warns("log:5: ").warns(cause).frames(), ["7FF#01"; 5].join(" "));
        assert_eq!(read(format!("{line}\n7FF#01\n")).warns("log:1: ").warns(cause).frames(), "7FF#01");
        assert_eq!(
            read(format!("7FF#01\r\n\r\n{line}\r\n")).warns("log:3: ").warns(cause).frames(),
            "7FF#01"
        );
    }
}

#[test]
fn comments_and_commands_are_not_frames() {
    let log = read("$ cansend can0 111#11\n# 222#22\n7FF#01\n#can0 333 [1] 33\n// 444#44\n");
    assert_eq!(log.clean().frames(), "7FF#01");
}

#[test]
fn a_drop_count_is_an_event() {
    let log = read("(5.0) can0 7FF#\nDROPCOUNT: dropped 1 CAN frame on 'can1' socket (total drops 9)\n");
    let (kind, time) = (EventKind::Dropped { count: 1 }, Some(Timestamp(5_000_000_000)));
    assert_eq!(log.clean().items[1], Item::Event(Event { kind, time, iface: Iface::new("can1") }));
}

#[test]
fn deltas_are_added_up_and_times_since_the_start_are_not() {
    let log = |times: [&str; 4]| times.map(|time| format!(" ({time})  can0  080   [0]\n")).concat();
    let deltas = log(["000.000000", "000.100000", "000.300000", "000.200000"]);
    assert_eq!(read(&deltas).clean().times(), "0.000000 0.100000 0.400000 0.600000");
    let live = super::read_stream(super::Trickle(deltas.as_bytes(), 1));
    assert_eq!(live.warns("deltas").times(), "0.000000 0.100000 0.300000 0.600000");
    let since_start = log(["000.000000", "000.100000", "000.300000", "001.200000"]);
    assert_eq!(read(since_start).clean().times(), "0.000000 0.100000 0.300000 1.200000");
}

#[test]
fn a_last_line_without_its_end_is_judged_by_the_earlier_frames() {
    let log = |last: &str| read(format!("(1.0) can0 100#112233\n(2.0) can0 {last}"));
    assert_eq!(log("100#445566").clean().frames(), "100#112233 100#445566");
    assert_eq!(log("100#4455").warns("log:2: the last line is cut short").frames(), "100#112233");
    assert_eq!(log("10").warns("is cut short").frames(), "100#112233");
    assert_eq!(log("200#44").warns("may be cut short").frames(), "100#112233 200#44");
}

#[test]
fn four_digits_may_be_an_11_bit_id() {
    assert_eq!(
        read("0128 [1] 01\n0800 [1] 01\n00000128 [1] 01\n").clean().frames(),
        "128#01 00000800#01 00000128#01"
    );
}

#[test]
fn a_capture_that_starts_inside_a_line_loses_only_that_line() {
    let line = "(1.00) can0 123 [2] 01 02\n";
    for start in ["3 [2] 01 02", "n0 123 [2] 01 02", "0 123#0102"] {
        let text = format!("{start}\n{line}");
        for log in [read(&text), super::read_stream(super::Trickle(text.as_bytes(), 1))] {
            assert_eq!(log.warns("log:1: the log starts inside a line").ifaces(), "can0");
        }
    }
    assert_eq!(read("can0 123 [0]\nvcan0 123 [0]\n").clean().ifaces(), "can0 vcan0");
    assert_eq!(read("3 [1] 01\n").clean().frames(), "003#01");
}

#[test]
fn a_bare_time_of_day_runs_on_past_midnight() {
    for (open, close) in [("(", ")"), ("", ""), ("[", "]")] {
        let log = read(format!(
            " {open}23:59:59.500{close}  can0  2A1   [1]  01\n {open}00:00:00.250{close}  can0  2A1   [1]  02\n"
        ));
        assert_eq!(log.clean().times(), "86399.500000 86400.250000");
    }
}
