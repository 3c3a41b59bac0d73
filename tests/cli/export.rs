//! `canscope export`

use crate::support::{file, run};

/// Engine speeds of 1000 and 2000 rpm, at 0.125 rpm a bit, from this address.
fn eec1(seconds: f64, address: u8, rpm: u16) -> String {
    let [low, high] = (rpm * 8).to_le_bytes();
    format!("({:.6}) can0 0CF004{address:02X}#FFFFFF{low:02X}{high:02X}FFFFFF\n", 1_700_000_000.0 + seconds)
}

fn export(options: &[&str], log: &str) -> Vec<String> {
    let output = run(&[&["export", "-", "--protocol", "j1939"], options].concat(), log).exits(0);
    output.stdout.lines().map(str::to_owned).collect()
}

#[test]
fn there_is_a_row_for_each_change_and_a_column_for_each_sender() {
    let log = [eec1(0.0, 1, 1000), eec1(0.1, 1, 1000), eec1(0.2, 0, 600), eec1(0.25, 1, 2000)].concat();
    assert_eq!(
        export(&["--field", "engine_speed"], &log),
        [
            "time,elapsed (s),j1939:0x00.eec1.engine_speed (rpm),j1939:0x01.eec1.engine_speed (rpm)",
            "2023-11-14 22:13:20.000000,0.000000,,1000.0",
            "2023-11-14 22:13:20.200000,0.200000,600.0,1000.0",
            "2023-11-14 22:13:20.250000,0.250000,600.0,2000.0",
        ]
    );
}

#[test]
fn every_holds_the_last_value_and_leaves_a_stale_one_empty() {
    let steady = (0..=20).map(|step| eec1(f64::from(step) / 10.0, 0, 1000 + 100 * (step / 10)));
    let log: String = steady.chain([eec1(4.5, 0, 700), eec1(5.0, 0, 800)]).collect();
    let rows = export(&["--field", "eec1.engine_speed", "--every", "1s"], &log);
    let values: Vec<_> = rows[1..].iter().map(|row| row.split_once(',').unwrap().1).collect();
    assert_eq!(
        values,
        ["0.000000,1000.0", "1.000000,1100.0", "2.000000,1200.0", "3.000000,", "4.000000,", "5.000000,800.0"]
    );
}

#[test]
fn a_clock_that_jumps_by_years_makes_few_rows() {
    let log = eec1(0.0, 0, 1000) + &eec1(1e9, 0, 2000);
    assert_eq!(export(&["--field", "engine_speed", "--every", "1s"], &log).len(), 1 + 61 + 1);
}

#[test]
fn no_cell_becomes_a_formula() {
    let (_dbc, dbc) =
        file("BO_ 256 Box: 1 A\n SG_ Mode : 0|8@1+ (1,0) [0|0] \"=cmd\" B\nVAL_ 256 Mode 1 \"=1+1\" ;\n");
    run(&["export", "-", "--dbc", &dbc, "-f", "Box"], "(1.0) can0 100#01\n")
        .exits(0)
        .prints("1.000000,0.000000,'=1+1\n");
}

#[test]
fn nothing_is_overwritten_or_left_behind() {
    let (_old, old) = file("keep");
    let args = ["export", "-", "--field", "engine_speed", "-o", &old];
    run(&args, eec1(0.0, 0, 1000)).exits(1).says("--force");
    run(&[&args[..], &["--force"]].concat(), "123#00\n")
        .exits(1)
        .says("no frame had a value for engine_speed");
    assert_eq!(std::fs::read_to_string(&old).unwrap(), "keep");
    run(&["export", "-", "--field", "engine_sped"], "").exits(2).says("engine_speed");
}

#[test]
fn a_live_bus_streams() {
    let output =
        run(&["export", "demo", "--field", "mdiu.ain0", "--every", "1s", "--duration", "4s"], "").exits(0);
    assert!(output.stdout.starts_with("time,elapsed (s),mdiu:50.ain0 (V)\n"), "{}", output.stdout);
    assert!((4..=6).contains(&output.stdout.lines().count()), "{}", output.stdout);
}

#[test]
fn a_message_that_was_once_undecoded_has_its_readings_under_that_name_too() {
    // PGN 64777 has the fuel used in its last four bytes, at 0.001 L a bit.
    for names in ["parameter_group", "j1939:0,parameter_group"] {
        let args = ["export", "-", "--protocol", "j1939", "--field", names];
        let output = run(&args, "(1.000000) can0 18FD0900#FFFFFFFF50C30000\n").exits(0).prints(",50.0\n");
        assert_eq!(output.stderr, "");
    }
}
