use crate::model::Confidence;
use crate::protocols::j1939::SPEC;
use crate::protocols::testing::{assert_rows, decode};

const DIAGNOSTICS: &str = "19FECA45#0545FFFFFFFFFFFF";
const BATTERY: &str = "19FFFD45#01781401F0A13577";
const HEADING: &str = "09F11245#07102751FFFF7FFD";

#[test]
fn groups() {
    assert_rows(
        &SPEC,
        false,
        &[
            (
                BATTERY,
                "69 dc_source_status1: instance=1, voltage=13.8 V, current=3.568 A, data=01781401F0A13577",
            ),
            (
                "19FFFC45#01788024C8F000FF",
                "69 dc_source_status2: temperature=19.0 degC, state_of_charge=100.0 %, time_remaining=240 min",
            ),
            (
                "19FFB748#010304FFFFC800FF",
                "72 tank_status: instance=1, relative_level=3, resolution=4, absolute_level=n/a L, tank_size=200 L",
            ),
            (DIAGNOSTICS, "69 dm_rv: enabled, active, !red_lamp, default_address=69, spn=n/a, fmi=n/a"),
            ("19FECA45#4545010243FFFFFF", "69 dm_rv: red_lamp, !yellow_lamp, spn=2066, fmi=3"),
            // As a DM1, these would be two lamps and a code.
            (&format!("{DIAGNOSTICS} 18FECA45#0545000100FFFFFF"), "69 dm_rv: !red_lamp, no trouble_codes"),
            (
                &format!("{DIAGNOSTICS} 18EEFF45#0100E00E00000000"),
                "69 address_claim: function=0, no function_name",
            ),
        ],
    );
}

/// The values follow the formulas of rvc-monitor-py.
#[test]
fn power_and_climate() {
    for (frame, expected) in [
        (
            "19FFD745#416009647D001EC4",
            "inverter_ac_status1: instance=1, line=1, side=output, voltage=120.0 V, current=5.0 A, frequency=60.0 Hz, open_neutral, !open_ground, data=416009647D001EC4",
        ),
        (
            "19FF8545#990200F4FFFFFFFF",
            "ats_ac_status4: instance=1, line=2, side=output, supply=secondary, voltage_fault=low, qualification=good_ac",
        ),
        ("19FFD445#0102F4FFFFFFFFFF", "rv_inverter_status: state=passing_through, load_sensing"),
        (
            "19FFC745#011801907E640305",
            "rv_charger_status: state=absorption, charge_voltage=14.0 V, charge_current=20.0 A, relative_current=50.0 %",
        ),
        (
            "19FFDC45#05E80300000AFA00",
            "generator_status1: state=fault, failed, run_time=1000, load=5.0 %, start_battery_voltage=12.5 V",
        ),
        (
            "19FFE245#0212C8A0244025FF",
            "thermostat_status1: instance=2, mode=heat, fan_mode=on, fan_speed=100.0 %, heat_set_point=20.0 degC, cool_set_point=25.0 degC",
        ),
        ("19FFE845#0102030405060708", "slide_status: data=0102030405060708, pgn=131048"),
    ] {
        assert_rows(&SPEC, false, &[(&format!("{DIAGNOSTICS} {frame}"), &format!("69 {expected}"))]);
    }
}

#[test]
fn each_pgn_is_declared_once_and_within_the_ranges() {
    for group in super::groups::all() {
        assert_eq!(super::groups::find(group.pgn).unwrap().message.name, group.message.name);
        assert!(super::is_own(group.pgn) || super::SHARED.contains(&group.pgn));
    }
}

#[test]
fn an_instrument_of_a_boat_needs_more_than_the_diagnostic_message() {
    const RED_LAMP: &str = "19FECA45#4545010243FFFFFF";
    for (before, message) in [
        (HEADING.to_owned(), "parameter_group"),
        (format!("{DIAGNOSTICS} {HEADING}"), "parameter_group"),
        // Some batteries speak both.
        (format!("{DIAGNOSTICS} {HEADING} {BATTERY}"), "dm_rv"),
    ] {
        assert_eq!(decode(&SPEC, false, &format!("{before} {RED_LAMP}")).message, Some(message), "{before}");
    }
}

#[test]
fn a_shared_pgn_takes_evidence() {
    let verdict = |frames: &str| {
        let decoded = decode(&SPEC, false, frames);
        (decoded.layer == Some("rvc")).then_some(decoded.confidence).flatten()
    };
    assert_eq!(verdict(BATTERY), Some(Confidence::Guess));
    assert_eq!(verdict(&format!("{DIAGNOSTICS} {BATTERY}")), Some(Confidence::Confirmed));
    assert_eq!(verdict(&format!("{DIAGNOSTICS} 19FFE250#0102030405060708")), Some(Confidence::Confirmed));
    assert_eq!(verdict(&format!("{DIAGNOSTICS} 18FEEB45#4C49332A382A2A2A")), Some(Confidence::Confirmed));
    assert_eq!(verdict("19FFE850#0102030405060708"), None);
    assert_eq!(verdict(&format!("{HEADING} {}", BATTERY.replace("45#", "46#"))), None);
    assert_eq!(verdict(&format!("0CF00445#F07D8C502D00F0FF {BATTERY}")), None);
    assert_eq!(verdict(&format!("18EEFF45#0100A01C008278C0 {BATTERY}")), None);
}
