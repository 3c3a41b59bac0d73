//! `discover`, and what the other commands show of unexplained frames.

use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use serde_json::{Value, json};

use crate::support::{canscope, file, log, run};

/// A counter, a switch in bit 2 of byte 2, and the sum of the other bytes.
fn switch(id: &str, is_on: impl Fn(u32) -> bool) -> String {
    let frame = |n: u32| {
        let (counter, state) = (n as u8, 0x10 | u8::from(is_on(n)) << 2);
        format!("{id}#{counter:02X}33{state:02X}{:02X} ", counter.wrapping_add(0x33).wrapping_add(state))
    };
    log(&(0..600).map(frame).collect::<String>())
}

fn pressed(id: &str) -> String {
    switch(id, |n| (300..400).contains(&n))
}

fn discover(args: &[&str], stdin: &str) -> Value {
    run(&[&["discover", "--json", "-"], args].concat(), stdin).exits(0).records().remove(0)
}

fn names(message: &Value) -> Vec<&str> {
    message["signals"].as_array().unwrap().iter().map(|signal| signal["name"].as_str().unwrap()).collect()
}

#[test]
fn the_signals_are_listed() {
    run(&["discover", "-"], pressed("6F1"))
        .exits(0)
        .prints("6F1  4 bytes, 600 frames, every 10 ms\n  aaaaaaaa 00110011 00010b00 cccccccc\n")
        .prints("b flag_18      2.2    u1    0..1    ▁▁▁▁▁▁▁▁▁▁█")
        .prints("sum of the other bytes");
    let message = &discover(&[], &pressed("6F1"))["messages"][0];
    assert_eq!(names(message), ["counter_0", "flag_18", "checksum_24"]);
    assert_eq!((&message["period"], &message["constant_mask"]), (&json!(0.01), &json!("00FFFB00")));
    run(&["discover", "-"], log("6F1#01 6F1#02")).exits(0).prints("000000??\n  cannot tell");
}

#[test]
fn proprietary_groups_and_unmapped_pdos_are_unexplained_but_known_messages_are_not() {
    for (id, protocol, name) in [("18FF1234", "j1939", "proprietary_b"), ("1B3", "canopen", "tpdo1")] {
        let message = &discover(&["--protocol", protocol], &pressed(id))["messages"][0];
        assert_eq!((message["message"].as_str(), names(message).len()), (Some(name), 3));
    }
    let engine = log(&"0CF00400#FFFFFF502DFFFFFF ".repeat(50));
    assert_eq!(discover(&["--protocol", "j1939"], &engine), json!({"messages": []}));
}

#[test]
fn the_draft_decodes_the_log_at_once() {
    for id in ["6F1", "18FF1234"] {
        let (_draft, path) = file("kept");
        run(&["discover", "-", "--save", &path], pressed(id)).says("--force");
        assert_eq!(std::fs::read_to_string(&path).unwrap(), "kept");
        run(&["discover", "-", "--save", &path, "--force"], pressed(id)).exits(0);
        let output = run(&["monitor", "--json", "--dbc", &path, "-"], pressed(id)).exits(0);
        let fields = &output.records()[300]["fields"];
        assert_eq!(
            (&fields["counter_0"], &fields["flag_18"], &output.stderr[..]),
            (&json!(44), &json!(1), "")
        );
        let (_log, log) = file(pressed(id));
        let changes = run(&["monitor", "--changes", "--ignore-counters", "--dbc", &path, &log], "");
        assert_eq!(changes.stdout.lines().count(), 3);
    }
}

#[test]
fn a_number_follows_a_field_of_a_known_protocol() {
    // J1939's engine speed is 0.125 rpm a bit. The proprietary group has it at 2 rpm a bit, from 500 rpm.
    let frames = (0..1000).map(|n| {
        let rpm = (1500.0 + 800.0 * (f64::from(n) / 60.0).sin()) as u16;
        format!("0CF00400#FFFFFF{:04X}FFFFFF 18FF1200#{:04X} ", (rpm * 8).swap_bytes(), (rpm - 500) / 2)
    });
    let found = discover(&["--protocol", "j1939", "--id", "18FF1200"], &log(&frames.collect::<String>()));
    let follows = &found["messages"][0]["signals"][0]["follows"];
    assert_eq!((&follows["field"], &follows["unit"]), (&json!("engine_speed"), &json!("rpm")));
    let [scale, offset] = ["scale", "offset"].map(|key| follows[key].as_f64().unwrap());
    assert!((scale - 2.0).abs() < 0.01 && (offset - 500.0).abs() < 5.0, "{follows}");
}

#[test]
fn a_comparison_names_the_switch_and_the_new_message() {
    let idle = switch("6F1", |_| false);
    let (_log, path) = file((pressed("6F1") + &log(&"6F2#01 ".repeat(9))).replace("can0", "vcan3"));
    let found = discover(&["--compare", &path], &idle);
    let [switch, message] = &found["differences"].as_array().unwrap()[..] else { panic!("{found}") };
    assert_eq!((&switch["signal"]["name"], &switch["differing_bits"]), (&json!("flag_18"), &json!([18])));
    assert_eq!((&message["id"], &message["first"]), (&json!(0x6F2), &json!({"frames": 0})));
    run(&["discover", "-", "--compare", &path], &idle).exits(0).prints("flag_18      2.2    0       0,1");
    run(&["discover", &path, "--compare", &path], "").exits(0).prints("nothing behaves differently");
    run(&["discover", &path, "--compare"], "").exits(2).says("--compare OTHER.log");
    run(&["discover", &path, "--compare", "missing.log"], "").exits(1).says("missing.log");
}

#[test]
fn on_a_live_bus_a_comparison_prompts() {
    run(&["discover", "--compare", "demo", "--duration", "500ms", "--json"], "")
        .exits(0)
        .says("hold still, and touch nothing, for 500ms")
        .says("now do it")
        .prints("{\"differences\":[");
}

#[test]
fn changes_can_ignore_counters_and_checksums() {
    for id in ["6F1", "18FF1234"] {
        let (_log, path) = file(pressed(id));
        assert_eq!(run(&["monitor", "--changes", &path], "").stdout.lines().count(), 600);
        let output = run(&["monitor", "--changes", "--ignore-counters", &path], "").exits(0);
        let lines: Vec<_> = output.stdout.lines().collect();
        assert!(lines.len() == 3 && lines[1].contains("2.2=1") && lines[2].contains("2.2=0"), "{lines:#?}");
    }
}

#[test]
fn a_stream_shows_the_frames_that_its_counters_are_learned_from() {
    let mut command = canscope();
    command.args(["monitor", "--ignore-counters", "-"]).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let (mut input, mut lines) =
        (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    let frames = pressed("6F1");
    let (first, rest) = frames.split_once('\n').unwrap();
    // Once a line is out, nothing more is read ahead.
    writeln!(input, "{first}").unwrap();
    lines.next().unwrap().unwrap();
    input.write_all(rest.as_bytes()).unwrap();
    drop(input);
    let lines: Vec<_> = lines.map(Result::unwrap).collect();
    assert!(child.wait().unwrap().success());
    // The 20th frame is the first that is known to be routine.
    let [learning @ .., on, off] = &lines[..] else { panic!("{lines:#?}") };
    assert!(1 + learning.len() == 19 && on.contains("2.2=1") && off.contains("2.2=0"), "{lines:#?}");
}

#[test]
fn changed_digits_stand_out() {
    for (id, expected) in [("6F1", "AB 1\x1b[36;1;4m4\x1b[0m"), ("18FF1234", "AB1\x1b[36;1;4m4\x1b[0m")] {
        let frames = log(&format!("{id}#AB10000000000000 {id}#AB14000000000000"));
        run(&["monitor", "--changes", "--color", "always", "--protocol", "j1939", "-"], frames)
            .prints(expected);
    }
}

#[test]
fn explain_draws_the_bits_of_an_unknown_frame() {
    run(&["explain", "1F000000#81FE", "1F000000#85FE"], "")
        .exits(0)
        .prints("   0   81  1 0 0 0 0 0 0 1  129  -127   65153   33278\n")
        .prints("changed: 0.2");
    assert!(!run(&["explain", "0CF00400#FFFFFF502DFFFFFF"], "").stdout.contains("7 6 5 4"));
}

/// Fifty replies to `22 0101`, each in three frames, with a 16-bit reading that lies across two of them.
fn battery_replies() -> String {
    let exchange = |n: u32| {
        let [high, low] = ((3500.0 + 400.0 * (f64::from(n) / 9.0).sin()) as u16).to_be_bytes();
        format!(
            "7E4#0322010100000000 7EC#100E620101AAAA{high:02X} 7E4#3000000000000000 7EC#21{low:02X}000000000000 \
             7EC#2255000000000000 7E4#0322010200000000 7EC#04620102{:02X}000000 ",
            n / 10 % 2
        )
    };
    log(&(0..50).map(exchange).collect::<String>())
}

#[test]
fn data_identifiers_are_analysed_and_the_draft_says_that_it_lacks_them() {
    let found = discover(&[], &battery_replies());
    let [short, long] = &found["messages"].as_array().unwrap()[..] else { panic!("{found}") };
    assert_eq!((&short["fields"], names(short)), (&json!({"identifier": 0x102}), vec!["flag_0"]));
    assert_eq!((&long["length"], &long["frames"], names(long)), (&json!(11), &json!(50), vec!["number_23"]));
    assert_eq!((&long["signals"][0]["min"], &long["signals"][0]["max"]), (&json!(3100), &json!(3899)));
    let saved = run(&["discover", "-", "--save", "-"], battery_replies()).exits(0);
    assert!(!saved.says("7EC read_data identifier=0x0101 (11 bytes)").stdout.contains("SG_"));
}

#[test]
fn a_makers_transfer_is_analysed() {
    let transfer = |n: u32| {
        format!("1CECFF00#20090002FF10FF00 1CEBFF00#0101020304050607 1CEBFF00#0208{n:02X}FFFFFFFFFF ")
    };
    let found = discover(&[], &log(&(0..64).map(transfer).collect::<String>()));
    let message = &found["messages"][0];
    assert_eq!((&message["fields"]["pgn"], names(message)), (&json!(0xFF10), vec!["counter_64"]));
}

#[test]
fn a_dbc_file_grows_and_keeps_every_byte_of_its_own() {
    let own: &[&[u8]] = &[
        b"VERSION \"mine\"\r\n\r\nBU_: Dash\r\n\r\nBO_ 1777 Lamps: 4 Dash\r\n",
        b" SG_ flag_18 : 8|8@1+ (1,-40) [0|0] \"\xB0C\" Dash\r\n SG_ alive : 0|8@1+ (1,0) [0|0] \"\" Dash\r\n",
        b"\r\nCM_ SG_ 1777 alive \"two\r\nBO_ lines\";\r\n",
        b"VAL_ 1777 alive 0 \"first\" ;",
    ];
    let ((_own, path), (_grown, grown)) = (file(own.concat()), file(""));
    let frames = pressed("6F1") + &pressed("6F2");
    run(&["discover", "-", "--dbc", &path, "--save", &grown, "--force"], &frames)
        .exits(0)
        .prints("======== ======== 00010a00 bbbbbbbb")
        .says("added 5 signals");
    let saved = std::fs::read(&grown).unwrap();
    assert!(own.iter().all(|part| saved.windows(part.len()).any(|window| window == *part)));
    let output = run(&["monitor", "--json", "--dbc", &grown, "-"], &frames).exits(0);
    let expected = json!({"flag_18": 11, "alive": 44, "flag_18_new": 1, "checksum_24": 44 + 0x33 + 0x14});
    assert_eq!((&output.records()[300]["fields"], &output.stderr[..]), (&expected, ""));
    run(&["discover", "-", "--dbc", &grown, "--save", &path, "--force"], &frames).says("added 0 signals");
    assert_eq!(std::fs::read(&path).unwrap(), saved);
}

#[test]
fn the_pages_of_the_users_multiplexer_are_filled_in() {
    let frame = |n: u32| {
        let wave = |period: f64| (128.0 + 100.0 * (f64::from(n) / period).sin()) as u8;
        format!("6F1#{:02X}{:02X} ", n % 2, if n.is_multiple_of(2) { wave(50.0) } else { wave(83.0) })
    };
    let signal = |head: &str, start: u8| format!(" SG_ {head} : {start}|8@1+ (1,0) [0|0] \"\" Vector__XXX\n");
    let (_own, path) =
        file(format!("BO_ 1777 Paged: 2 Vector__XXX\n{}{}", signal("page M", 0), signal("oil m0", 8)));
    let frames = log(&(0..1000).map(frame).collect::<String>());
    let saved =
        run(&["discover", "-", "--dbc", &path, "--save", "-"], frames).exits(0).says("added 1 signal");
    saved.prints(&(signal("oil m0", 8) + &signal("number_8_m1 m1", 8)));
}
