//! What the page of `report` says. tests/peers/report.rs has what it does in a browser.

use serde_json::Value;

use crate::support::{file, log, run};

fn page(args: &[&str], frames: &str) -> String {
    run(&[&["report", "-", "-o", "-"], args].concat(), frames).exits(0).stdout
}

fn data(page: &str) -> Value {
    let (_, rest) = page.split_once("type=\"application/json\">").unwrap();
    serde_json::from_str(rest.split_once("</script>").unwrap().0).unwrap()
}

/// Without the bus load.
fn plots(page: &str) -> Vec<String> {
    let data = data(page);
    data[1].as_array().unwrap()[1..].iter().map(|plot| plot[0]["name"].as_str().unwrap().to_owned()).collect()
}

/// Each frame ten times a second.
fn timed(seconds: u32, frames: impl Fn(u32) -> String) -> String {
    let lines = |tenth: u32| -> String {
        let line = |frame| format!("({}.{}00000) can0 {frame}\n", 1_700_000_000 + tenth / 10, tenth % 10);
        frames(tenth).split_whitespace().map(line).collect()
    };
    (0..seconds * 10).map(lines).collect()
}

/// J1939's engine speed, at 0.125 rpm a bit, from 1000 rpm up.
fn engine(tenth: u32) -> String {
    format!("0CF00400#FFFFFF{:04X}FFFFFF", (8000 + tenth as u16 % 100 * 8).swap_bytes())
}

#[test]
fn a_verdict_on_a_part_is_not_green() {
    let frames = timed(20, engine);
    assert!(page(&[], &frames).contains("verdict good\"><h2>No problems found</h2><p>All 200 frames"));
    for cut in [["--from", "+5s"], ["--to", "+5s"], ["--duration", "5s"], ["-n", "50"]] {
        let page = page(&cut, &frames);
        assert!(page.contains("verdict note\"><h2>No problems in the part that was read"), "{cut:?}");
        assert!(page.contains("is covered") && page.contains("For a verdict on the whole log"), "{cut:?}");
    }
    let unknown = page(&["--pin", "0CF00400=unknown"], &frames);
    assert!(unknown.contains("No verdict: nothing was decoded") && unknown.contains("canscope discover"));
}

#[test]
fn a_fault_from_before_the_window_is_shown() {
    // SPN 110, the coolant's temperature, is too high.
    let frames =
        timed(30, |tenth| engine(tenth) + if tenth % 10 == 0 { " 18FECA00#04FF6E000001FFFF" } else { "" });
    let page = page(&["--from", "+15s"], &frames);
    assert!(page.contains("1 problem found") && page.contains("It began before"));
}

#[test]
fn a_lane_is_not_heard_while_its_device_is_silent() {
    let frames = timed(60, |tenth| {
        format!(
            "18FEF121#FF0050FFFFFFFFFF {}",
            if (201..400).contains(&tenth) { String::new() } else { engine(tenth) }
        )
    });
    let lanes = &data(&page(&[], &frames))[0]["lanes"];
    assert_eq!(lanes[1]["heard"], serde_json::json!([[0.0, 20.0], [40.0, 59.9]]));
    assert_eq!(lanes[2]["heard"], serde_json::json!([[0.0, 59.9]]));
}

#[test]
fn sensors_come_first_then_what_a_finding_concerns_and_steady_readings_go_in_a_table() {
    let frames = timed(30, |tenth| {
        let (coolant, fuel) = (0x78 + tenth / 30, 0x50 + tenth / 100);
        let fault = if tenth % 10 == 0 { "18FECA00#04FF6E000001FFFF" } else { "" };
        // 0x4FFF is 79.99609375 km/h.
        format!(
            "{} 18FEEE00#{coolant:02X}{fuel:02X}FFFFFFFFFFFF 18FEF100#FFFF4FFFFFFFFFFF {fault}",
            engine(tenth)
        )
    });
    let (_config, path) = file(
        "version = 1\n[[sensor]]\nname = \"tank_temp\"\nfield = \"et1.fuel_temperature\"\nunit = \"degF\"\npoints = [[0, 32], [100, 212]]\n",
    );
    let page = page(&["--config", &path], &frames);
    assert_eq!(plots(&page), ["tank_temp", "Coolant temperature", "Engine speed", "Fuel temperature"]);
    assert!(page.contains("<td>Vehicle speed</td><td>80 km/h</td>"));
}

#[test]
fn winds_are_told_apart_in_words_here_and_in_export() {
    // 10.29 m/s, which is 20 knots.
    let frames = timed(5, |_| "09FD0222#FF0504AE1EFAFFFF 09FD0222#FF0504AE2EF8FFFF".to_owned());
    assert!(plots(&page(&["-f", "wind_speed"], &frames)).contains(&"Wind speed (apparent)".to_owned()));
    run(&["export", "-", "-f", "wind_speed", "--as-shown"], &frames)
        .exits(0)
        .prints("elapsed (s),nmea2000 0x22 wind (apparent) wind_speed (kn),")
        .prints(",20.0,20.0\n");
    run(&["export", "-", "-f", "wind_speed"], &frames)
        .prints("wind.wind_speed [2] (m/s)")
        .prints(",10.29,10.29\n");
}

#[test]
fn written_objects_and_learned_maps_are_listed() {
    let frames =
        log("705#00 605#2B171000E8030000 585#6017100000000000 605#23001A0110010020 585#60001A0100000000 \
         605#2F001A0001000000 585#60001A0000000000 605#2F00210007000000 585#8000210002000106");
    let page = page(&[], &frames);
    assert!(page.contains("<td>0x1017:0</td><td>producer_heartbeat_time</td><td>1000 ms</td>"));
    assert!(page.contains("<td>tpdo1</td><td>185</td><td>0x2000:1 (16 bits)</td>"));
    assert!(!page.contains("<td>0x2100:0</td>"));
}

#[test]
fn an_abbreviation_is_in_capitals_and_a_reading_is_listed_once() {
    // Speed over ground in 0.01 m/s, and one torque request to two receivers.
    let frames = timed(5, |tenth| {
        format!("09F80201#00FC0000{tenth:02X}00FFFF 0C00000B#FC401F7DFFFFFFFF 0C000F0B#FC401F7DFFFFFFFF")
    });
    let page = page(&[], &frames);
    assert_eq!(plots(&page), ["SOG"]);
    assert_eq!(page.matches("<td>Requested speed</td><td>1000 rpm</td>").count(), 1);
}

#[test]
fn an_episode_has_dates_if_the_clock_was_set_by_days_within_it() {
    let frames = timed(20, |tenth| format!("{} 18FECA00#04FF6E000001FFFF", engine(tenth)));
    let frames = frames.replace("(170000001", "(169900001");
    let page = page(&[], &frames);
    assert!(page.contains("2023-11-14 22:13:20.000 to the end"), "{page}");
    run(&["scan", "-"], frames).exits(0).prints("problem  2023-11-14 22:13:20.000");
}

#[test]
fn only_a_long_silence_of_several_devices_points_to_their_power() {
    let silence = |tenths: u32| {
        let others = "18FF0001#0102030405060708 18FF0002#0102030405060708";
        let is_away = |tenth| (100..100 + tenths).contains(&tenth);
        page(
            &[],
            &timed(60, |tenth| format!("{} {}", engine(tenth), if is_away(tenth) { "" } else { others })),
        )
    };
    assert!(silence(300).contains("together, so check the power"));
    let pause = silence(30);
    assert!(pause.contains(" together") && !pause.contains("check the power"));
}
