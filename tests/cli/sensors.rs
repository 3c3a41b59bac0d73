//! The config's `[[sensor]]`.

use serde_json::{Value, json};

use crate::support::{Output, file, log, run};

const OIL: &str = "protocols = ['mgl']
[[sensor]]
field = 'rdac:1.oil_temperature'
name = 'oil temp'
unit = 'degC'
points = [[1000, 40], [400, 80], [200, 120], [100, 140]]
max = 130
open = [3900, 4095]
short = 0
";

fn with(config: &str, args: &[&str], frames: &str) -> Output {
    let (_file, path) = file(config);
    run(&[args, &["--config", &path]].concat(), log(frames))
}

fn fields(config: &str, frames: &str) -> Vec<Value> {
    let records = with(config, &["monitor", "--json", "-"], frames).exits(0).records();
    records.iter().map(|record| record["fields"].clone()).collect()
}

/// Frames of RDAC 1 with these raw oil temperatures.
fn oil(raws: &[u16]) -> String {
    raws.iter().map(|raw| format!("205#{:04X}AC0100000000 ", raw.swap_bytes())).collect()
}

fn faults(config: &str, args: &[&str], frames: &str) -> Vec<Value> {
    let scan = with(config, &[&["scan", "--json", "-"], args].concat(), frames).exits(0).records().remove(0);
    scan["buses"][0]["findings"]
        .as_array()
        .unwrap()
        .iter()
        .filter(|finding| finding["kind"] == "fault")
        .cloned()
        .collect()
}

#[test]
fn a_table_is_interpolated_and_never_extrapolated() {
    for (raw, value, status, is_outside) in [
        (300, json!(100.0), "ok", false),
        (1000, json!(40.0), "ok", false),
        (150, json!(130.0), "ok", false),
        (100, json!(140.0), "high", false),
        (99, Value::Null, "high", true),
        (1001, Value::Null, "outside_table", true),
        (3908, Value::Null, "open", false),
        (0, Value::Null, "short", false),
    ] {
        let record = with(OIL, &["monitor", "--json", "-"], &oil(&[raw])).exits(0).records().remove(0);
        let fields = &record["fields"];
        assert_eq!((&fields["oil_temperature"], &fields["oil_temp"]), (&json!(raw), &value));
        assert_eq!(fields["oil_temp_status"], status, "{raw}");
        assert_eq!(record["warnings"] == json!(["oil_temp is outside its table"]), is_outside, "{raw}");
    }
    assert!(fields(OIL, "215#2C01AC0100000000")[0].get("oil_temp").is_none(), "it is another node's");
}

#[test]
fn a_line_covers_pulses_and_volts() {
    let config = "sensor = [
        { field = 'rdac.rpm1', name = 'engine', unit = 'rpm', divisor = 2, decimals = 0 },
        { field = 'rdac.pulses1', name = 'flow', unit = 'L/h', scale = 900, divisor = 18000 },
        { field = 'mdiu.ain0', name = 'pressure', unit = 'bar', scale = 2.5, offset = -1.25 },
    ]";
    let mut found =
        fields(&format!("protocols = ['mgl']\n{config}"), "208#6009000000000000 201#360190010000FFFF");
    found.extend(fields(config, "5DC#3202000740500000"));
    assert_eq!(
        [&found[0]["engine"], &found[1]["flow"], &found[2]["pressure"]],
        [&json!(1200), &json!(15.5), &json!(6.875)]
    );
}

#[test]
fn the_value_stands_beside_the_raw_one_everywhere() {
    let frames = oil(&[300, 400]);
    with(OIL, &["monitor", "-"], &frames).prints("oil_temperature 300  oil_temp 100.0 °C  oil_pressure 428");
    with(OIL, &["monitor", "-", "--format", "csv"], &frames).prints("oil_temp,100.0");
    with(OIL, &["explain", frames.split(' ').next().unwrap()], "").prints("100.0 °C");
    with(OIL, &["export", "-", "--field", "oil_temp"], &frames).prints("oil_temp (degC)").prints(",80.0\n");
    with(OIL, &["list", "oil_temp"], "").prints("oil_temperature, oil_temp (degC), oil_temp_status");
    with(OIL, &["check", "-", "-e", "rdac.oil_temp 80..100 degC", "-e", "no faults"], &frames).exits(0);
    with(OIL, &["check", "-", "-e", "rdac.oil_temp < 90"], &frames).exits(5);
    with(OIL, &["check", "-", "-e", "rdac.oil_temp < 90"], &oil(&[400, 3908])).exits(5);
    with(OIL, &["check", "-", "-e", "no faults"], &oil(&[300, 100, 300])).exits(5);
    let (_page, path) = file("");
    with(OIL, &["report", "-", "--force", "-o", &path, "--field", "rdac.oil_temp"], &frames).exits(0);
    assert!(std::fs::read_to_string(&path).unwrap().contains("oil_temp"));
}

#[test]
fn a_fault_lasts_from_the_breach_until_the_reading_is_back() {
    let found = faults(OIL, &[], &oil(&[300, 100, 110, 300, 100]));
    assert_eq!((found.len(), &found[0]["count"]), (1, &json!(2)), "{found:?}");
    let scan = |raws| with(OIL, &["scan", "--json", "-"], &oil(raws)).records().remove(0);
    let active = |raws| scan(raws)["buses"][0]["devices"][0]["faults"].as_array().map_or(0, Vec::len);
    assert_eq!([active(&[300, 100, 110]), active(&[300, 100, 300])], [1, 0]);
}

#[test]
fn a_frame_without_the_signal_does_not_end_its_fault() {
    // The message has no sender, and holds the signal only every other time.
    let (_dbc, dbc) = file(
        "BO_ 1791 Tank: 2 Vector__XXX\n SG_ Page M : 0|8@1+ (1,0) [0|0] \"\" X\n \
         SG_ Level m0 : 8|8@1+ (1,0) [0|0] \"\" X\n SG_ Heat m1 : 8|8@1+ (1,0) [0|0] \"\" X\n",
    );
    let config = "[[sensor]]\nfield = 'Tank.Level'\nname = 'litres'\nscale = 2\nmin = 10";
    let found = faults(config, &["--dbc", &dbc], "6FF#0001 6FF#0100 6FF#0001 6FF#0100 6FF#0009");
    assert_eq!((found.len(), &found[0]["count"]), (1, &json!(1)), "{found:?}");
}

#[test]
fn a_mistake_is_named_with_its_line() {
    let line = "[[sensor]]\nfield = 'rdac.aux1'\nname = 'a'\n";
    for (text, complaint) in [
        (line.replace("aux1", "aux9"), ":2: rdac has no message or field 'aux9'"),
        (line.replace("rdac.aux1", "rdac"), ":2: 'rdac' does not name a field"),
        (line.replace("rdac.aux1", "voltage"), "have a field called voltage"),
        (line.replace("rdac.aux1", "servo.engaged"), ":2: engaged is not a number"),
        (line.replace("'a'", "'aux2'"), ":3: the message already has a field called aux2"),
        (line.repeat(2), ":6: the message already has a field called a"),
        (line.replace("'a'", "'a.b'"), ":3: a sensor's name"),
        (format!("{line}divisor = 0"), ":4: it cannot be 0"),
        (format!("{line}scale = nan"), ":4: NaN is not a number"),
        (format!("{line}points = [[1, 2]]"), ":4: a table needs two points"),
        (format!("{line}points = [[1, 2], [1, 3]]"), ":4: the table has two points for the raw value 1"),
        (format!("{line}points = [\n[1, 2],\n[2, 3,5]]"), ":6: a point is two numbers"),
        (format!("{line}points = [[1, 2], [2, 3]]\nscale = 2"), ":5: a sensor with points takes no scale"),
        (format!("{line}min = 2\nmax = 1"), ":5: max is below min"),
        (format!("{line}open = [9, 1]"), ":4: write the lowest and the highest"),
        (format!("{line}open = [1, 9]\nshort = 9"), ":5: a raw value cannot mean both"),
    ] {
        with(&text, &["monitor", "-"], "205#00").exits(2).says(complaint);
    }
}

#[test]
fn a_labelled_raw_value_can_mean_an_open_sender_and_is_never_passed_in_silence() {
    let (_dbc, dbc) = file(
        "BO_ 291 Tank: 1 A\n SG_ level : 0|8@1+ (1,0) [0|255] \"\" B\nVAL_ 291 level 255 \"SNA\" 0 \"Empty\";\n",
    );
    let config = "[[sensor]]\nfield = 'Tank.level'\nname = 'fuel'\nscale = 2\nmin = 10\nopen = 255\n";
    let records =
        with(config, &["monitor", "--json", "-", "--dbc", &dbc], "123#FF 123#00").exits(0).records();
    assert_eq!(records[0]["fields"]["fuel_status"], "open");
    assert_eq!(records[1]["warnings"], json!(["fuel is not judged, since level has a label"]));
}

#[test]
fn a_limit_that_the_table_does_not_reach_gets_a_warning() {
    let warnings = |config: &str| with(config, &["monitor", "-"], &oil(&[300])).exits(0).stderr;
    assert!(warnings(&OIL.replace("130", "150")).contains(":7: oil_temp can never be above its max of 150"));
    assert!(
        warnings(&OIL.replace("max = 130", "min = 20"))
            .contains("below its min of 20, since its table ends at 40")
    );
    // Past the last point the value is past a limit that lies on it.
    assert_eq!(warnings(&OIL.replace("max = 130", "min = 40\nmax = 140")), "");
}

#[test]
fn a_sensor_keeps_to_one_quantity() {
    let config =
        "protocols = ['mgl']\n[[sensor]]\nfield = 'ecb.breaker1'\nname = 'pitot'\nunit = 'A'\nmax = 5";
    // The currents, the trip currents and the trip times of ECB 1.
    let frames = "341#2000000000000000 342#4B00000000000000 344#0500000000000000";
    let has_value = |config: &str| {
        fields(config, frames).iter().map(|all| all.get("pitot").is_some()).collect::<Vec<_>>()
    };
    assert_eq!(has_value(config), [true, false, false]);
    assert_eq!(has_value(&config.replace("ecb.", "ecb.trip_times.")), [false, false, true]);

    let (_dbc, dbc) = file(
        "BO_ 1 Oil: 1 X\n SG_ Heat : 0|8@1+ (1,0) [0|0] \"degC\" X\nBO_ 2 Air: 1 X\n SG_ Heat : 0|8@1+ (1,0) [0|0] \"degF\" X\n",
    );
    let output = with(
        "[[sensor]]\nfield = 'Heat'\nname = 'warmth'",
        &["monitor", "-", "--dbc", &dbc],
        "001#01 002#01",
    );
    assert_eq!(output.says(":2: Heat has another unit in").stdout.matches("warmth").count(), 1);
}

#[test]
fn a_limit_counts_only_while_its_own_engine_runs() {
    let config = "protocols = ['mgl']\n[[sensor]]\nfield = 'rdac.oil_pressure'\nname = 'oil'\nmin = 500\nopen = 4095\n\
        when = 'rpm1 > 500'\n[[sensor]]\nfield = 'rdac.rpm1'\nname = 'engine'\ndivisor = 2\n";
    // RDAC 1 and 2 each read 428, and their engines turn at 2400 rpm or not at all.
    let (one, two) = ("205#2C01AC0100000000", "215#2C01AC0100000000");
    let (runs, stands) = ("208#6009000000000000", "208#0000000000000000");
    let frames =
        format!("{one} {runs} {one} {two} 218#0000000000000000 {one} {stands} {one} 205#2C01FF0F00000000");
    for config in [config, &config.replace("rpm1 >", "engine >")] {
        let statuses: Vec<_> =
            fields(config, &frames).iter().filter_map(|all| all.get("oil_status").cloned()).collect();
        assert_eq!(statuses, ["not_judged", "low", "not_judged", "low", "not_judged", "open"]);
    }
    let check = |speed| with(config, &["check", "-", "-e", "no faults"], &format!("{speed} {one}"));
    check(stands).exits(0).says("the limits of oil were never judged");
    check(runs).exits(5);
    with(&config.replace("rpm1 >", "rmp1 >"), &["monitor", "-"], one).exits(2).says(":7: ");
    with(&config.replace("min = 500", ""), &["monitor", "-"], one).exits(2).says("has neither");
}

#[test]
fn a_sensor_whose_field_never_comes_gets_a_warning() {
    for command in [&["check", "-", "-e", "no faults"][..], &["scan", "-"], &["monitor", "-"]] {
        with(OIL, command, "215#2C01AC0100000000").exits(0).says("the sensor oil_temp had no reading");
        assert!(!with(OIL, command, &oil(&[300])).stderr.contains("no reading"));
    }
}
