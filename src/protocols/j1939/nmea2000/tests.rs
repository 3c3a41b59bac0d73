use proptest::prelude::*;
use proptest::sample::Index;

use super::simulated::BOAT;
use super::*;
use crate::model::testing::seeded;
use crate::protocols::j1939::SPEC;
use crate::protocols::testing::{assert_record, assert_rows, decode};
use crate::simulator::bench::Bench;
use crate::support::hex;

const HEADING: &str = "09F11201#07102751FFFF7FFD";

/// A whole message, written like a frame, as the frames of a fast packet.
fn fast(message: &str) -> String {
    let (id, digits) = message.split_once('#').unwrap();
    let bytes: Vec<_> = digits.as_bytes().chunks(2).map(|pair| hex::parse(pair).unwrap() as u8).collect();
    let frames = fast_packet::split(&bytes, 0).unwrap();
    frames.map(|data| format!("{id}#{} ", Value::bytes(&data))).collect()
}

#[track_caller]
fn assert_fast_rows(rows: &[(&str, &str)]) {
    for (message, expected) in rows {
        assert_record(&decode(&SPEC, false, &fast(message)), expected, message);
    }
}

/// The values are those of the Python package `nmea2000`.
#[test]
fn single_frames() {
    assert_rows(
        &SPEC,
        false,
        &[
            (
                HEADING,
                "1 vessel_heading: heading=1.0 rad, deviation=-0.0175 rad, variation=n/a rad, reference=magnetic, sid=7, pgn=127250, data=07102751FFFF7FFD",
            ),
            ("09F11301#01001EFBFFFFFFFF", "1 vessel_turn_rate: rate_of_turn=-0.01 rad/s"),
            (
                "09F80101#2EDDD1EBA89F215A",
                "1 position_rapid: latitude=-33.856789 deg, longitude=151.2153 deg",
            ),
            (
                "09FD0201#FF0504AE1EFAFFFF",
                "1 wind: wind_speed=10.29 m/s, wind_angle=0.7854 rad, reference=apparent, sid=n/a",
            ),
            ("0DF50B01#00D20400000CFEFF", "1 water_depth: depth=12.34 m, offset=-0.5 m, range=n/a m"),
            ("0DF01001#00F0464DD2A3FF1A", "1 system_time: clock=gps, date=2024-02-29, time=45296.1234 s"),
            (
                "19F21101#523E49B0040000FF",
                "1 fluid_level: instance=2, fluid=black_water, level=75.0 %, capacity=120.0 L",
            ),
            (
                "19F21401#03F00467FF777409",
                "1 battery_readings: voltage=12.64 V, current=-15.3 A, temperature=298.15 K",
            ),
            (
                "15FD0C01#00010ECE080BFFFF",
                "1 temperature_extended: kind=exhaust_gas, temperature=723.15 K, set_point=n/a K",
            ),
            (
                "0DF20D01#02F4FFFFFFFFFFFF",
                "1 switch_bank_status: channel1=off, channel2=on, channel3=n/a, channel28=n/a",
            ),
        ],
    );
}

/// The values are those of the Python package `nmea2000`.
#[test]
fn fast_packets_strings_and_lists() {
    assert_fast_rows(&[
        (
            "0DF80501#01464D009FFF1A154DF2D19C3A9007008022B40B1292FEA02526000000000023FD095A00B400AA0F000001B007FA00",
            "1 gnss_position: latitude=54.5000000123456789 deg, longitude=-10.3 deg, altitude=2.5 m, system=gps_sbas, method=differential, hdop=0.9, reference_stations=[system gps id 123 correction_age 2.5], transported=47 B, data=060001B007FA00FF",
        ),
        (
            "19FA0401#01FF0207AE1EB87A6810FFFFFF7FF242D1060000FF7FFFFFFF7F10",
            "1 gnss_satellites: satellites=[prn 7 elevation 0.7854 azimuth 3.1416 snr 42.0 range_residual n/a status used system n/a,prn 66 elevation 0.1745 azimuth 0.0 snr n/a range_residual n/a status not_tracked system glonass]",
        ),
        (
            "09F20101#01AC0D2F0EBB8A8C051800E0BD1600FFFFFFFFFF04000000377F",
            "1 engine_dynamic: instance=1, oil_pressure=350000 Pa, oil_temperature=363.1 K, engine_hours=1490400 s, low_oil_pressure, !check_engine, engine_load=55 %, engine_torque=n/a %",
        ),
        (
            "11F80E01#0140078D0EC020900240D40D1F515C3D6902000000AD3C60FFC5F8FF",
            "1 ais_class_a_position: mmsi=244123456, latitude=52.1 deg, longitude=4.3 deg, sog=6.17 m/s, rate_of_turn=-0.005 rad/s, status=moored, high_accuracy",
        ),
        (
            "19FB1101#1840078D0E5345412042495244404040404040404040404040",
            "1 ais_class_b_name: name=SEA BIRD, no channel",
        ),
        (
            "19F90501#0000020001000400E00601486F6D65FF0100030141400A7C20C0A7230602000800C6007200F8000006B620A0703406",
            "1 route_information: name=Home, waypoints=[id 1 name A latitude 54.5 longitude 10.3,id 2 name Ærø latitude 54.88 longitude 10.41]",
        ),
        ("19EEFF01#0014F00102FD01", "1 pgn_list: direction=transmit, pgns=[126996,130306]"),
    ]);
}

/// The values are those of the Python package `nmea2000`.
#[test]
fn drives_deck_gear_radios_and_route_databases() {
    assert_rows(
        &SPEC,
        false,
        &[
            (
                "19F40201#15F4647E3C4A4D28",
                "1 electric_drive_rapid: instance=21, shaft_speed=8089.0 rpm, voltage=1900.4 V, current=1031.7 A",
            ),
            (
                "19F40701#29F28D1EF429FC17",
                "1 thruster_information: motor_type=48v_dc, rated_power=7821 W, rated_speed=1535.0 rpm",
            ),
            (
                "19F70801#0A05E11C0121F1FF",
                "1 windlass_control: instance=5, command=down, powered, !locked, command_timeout=0.165 s, controlled_elsewhere",
            ),
        ],
    );
    let call = |category| {
        format!(
            "19FB1001#7B{category}18280C22326E6C3930303031363930303031360401416297DF380074B3D9031703C40518280C223204FD3930303031363930303031369D63DE05E070E97A6404014162"
        )
    };
    assert_fast_rows(&[
        (
            "19F20201#0FF4A945B1105A2F3D754D4D",
            "1 electric_drive_status: motor_temperature=178.33 K, shaft_torque=19789, payload=0FF4A945B1105A2F3D754D4D",
        ),
        (
            "19F21701#041E284179668608",
            "1 inverter_settings: enabled, role=standalone, load_threshold=26233 W, load_sense_interval=21.82 s",
        ),
        (
            "19F21A01#141762060E",
            "1 generator_starter_status: state=automatic_off, generator_state=spinning_up, start_reason=exercise, !failed",
        ),
        ("19F21A01#141767060E", "1 generator_starter_status: state=fault, failed"),
        (
            "19FA0D01#24E6666406F20F791026021D4F7D4321",
            "1 dgnss_corrections: satellite=15, station=1766, range_correction=3604.9017 m",
        ),
        (
            "19FB0701#085C2F00460E25023930303031365F3D06AE19",
            "1 radio_channel: channel=900016, receive_frequency=31037520 Hz, bandwidth=6574 Hz",
        ),
        (
            &call("70"),
            "1 dsc_call: distress=man_overboard, no telecommand1, address=2440123450, longitude=6.45989 deg, calling_receive_channel=900016, receipt_date=2049-02-11, expansions=[subject fine_position text Ab]",
        ),
        (&call("6E"), "1 dsc_call: category=urgency, telecommand1=distress_acknowledgement, no distress"),
        (
            "19FC1101#1F64010093164C5AC7080401416223",
            "1 route_list: database=23116, routes=[id 2247 name Ab waypoints in_list state deleted]",
        ),
        (
            "19FC1901#1B080100446E9819F0377959E060",
            "1 route_turn_radii: route=14320, turns=[index 22905 radius 24800]",
        ),
    ]);
}

#[test]
fn an_alert_is_a_fault_while_its_cause_stands() {
    // The trigger is automatic (1) or a test (2). The state is normal (1), active (2) or acknowledged (4).
    for (trigger, state, is_fault) in
        [(1, 1, false), (1, 2, true), (1, 4, true), (2, 2, false), (1, 0xFF, false)]
    {
        let alert =
            decode(&SPEC, false, &fast(&format!("09F00701#12{}{trigger:02X}00{state:02X}", "00".repeat(24))));
        let faults: Vec<_> =
            alert.entries.iter().filter(|entry| entry.tone == crate::model::Tone::Fault).collect();
        assert_eq!(faults.len(), usize::from(is_fault), "{alert:?}");
        assert!(faults.iter().all(|fault| (fault.name, &fault.value) == ("active_alert", &Value::Int(0))));
    }
}

#[test]
fn the_highest_numbers_are_no_readings() {
    assert_rows(
        &SPEC,
        false,
        &[
            (
                "09F11201#00FCFF0080FC7FFF",
                "1 vessel_heading: heading=6.5532 rad, deviation=-3.2768 rad, variation=3.2764 rad, reference=n/a",
            ),
            (
                "09F11201#00FDFFFFFFFD7FFC",
                "1 vessel_heading: heading=n/a rad, deviation=-0.0001 rad, variation=n/a rad",
            ),
            (
                "09F11201#00FEFFFF7FFF7FFC",
                "1 vessel_heading: heading=n/a rad, warning: the sender marks heading as in error",
            ),
            ("15FD0801#00000FFFFFFFFFFF", "1 temperature_reading: kind=shaft_seal"),
            ("0DF01001#00FFFFFFFFFFFFFF", "1 system_time: date=n/a, time=n/a s"),
        ],
    );
    // A gateway that knows of no alarms sends all ones, which must not raise every one.
    assert_fast_rows(&[(
        "09F20101#01AC0D2F0EBB8A8C051800E0BD1600FFFFFFFFFFFFFF0400377F",
        "1 engine_dynamic: check_engine=n/a, preheating=n/a, power_reduced",
    )]);
}

#[test]
fn what_is_cut_short_is_reported_and_the_rest_is_kept() {
    assert_fast_rows(&[
        (
            "19F01601#04016162FF0163",
            "1 configuration_information: installation1=ab, no installation2, warning: a string's length does not fit its message",
        ),
        (
            "19F01601#020102000201",
            "1 configuration_information: installation1=n/a, installation2=n/a, manufacturer_information=n/a",
        ),
        ("19FA0401#01FFFF", "1 gnss_satellites: satellite_count=n/a, satellites=[]"),
        (
            "19F01401#34080100",
            "1 product_information: product_code=1, no model, warning: short frame: 4 of 134 bytes",
        ),
    ]);
    assert_rows(
        &SPEC,
        false,
        &[
            (
                "09F11201#071027",
                "1 vessel_heading: heading=1.0 rad, no variation, warning: short frame: 3 of 8 bytes",
            ),
            (
                "0DF80501#602F01464D009FFF",
                "1 fast_packet: part_of=gnss_position, sequence=3, index=0, pgn=129029, data=602F01464D009FFF",
            ),
            (
                "0DF80501#611A154DF2D19C3A",
                "1 fast_packet: index=1, warning: broken transfer: its start was not seen",
            ),
        ],
    );
}

#[test]
fn a_makers_groups_are_of_the_layer_only_from_an_instrument() {
    let (packet, single) =
        ("1DFF0401#0007E59801020304 1DFF0401#0105FFFFFFFFFFFF", "1CFF0001#E598010203040506");
    let (marine, truck) = ("18EEFF01#0100A01C009178C0", "18EEFF01#0100A01C00000010");
    let neighbour = "09F11202#07102751FFFF7FFD";
    for (frames, is_of_layer) in [
        (&[packet][..], false),
        (&[single], false),
        (&[HEADING, packet], true),
        (&[HEADING, single], true),
        (&[marine, packet], true),
        (&[marine, single], false),
        (&[neighbour, packet], true),
        (&[neighbour, single], false),
        (&[neighbour, marine], true),
        (&[HEADING, truck, single], false),
        // No maker's code; an engine's own group; a battery's DC_SOURCE_STATUS_1 of RV-C.
        (&[HEADING, "1CFF0001#0102030405060708"], false),
        (&[HEADING, "0CF00401#F07D7D803EFFFFFF"], false),
        (&[neighbour, "19FFFD01#0178080100943577"], false),
    ] {
        assert_eq!(
            decode(&SPEC, false, &frames.join(" ")).layer == Some("nmea2000"),
            is_of_layer,
            "{frames:?}"
        );
    }
    assert_rows(
        &SPEC,
        false,
        &[(
            &format!("{HEADING} {packet}"),
            "1 proprietary_b: manufacturer_code=229, payload=E5980102030405, data=0105FFFFFFFFFFFF, pgn=130820",
        )],
    );
}

#[test]
fn a_group_may_come_by_the_transport_protocol() {
    let frames = "1CECFF01#200A0002FF00EE01 1CEBFF01#010014F00102FD01 1CEBFF01#0212F101FFFFFFFF";
    assert_rows(
        &SPEC,
        false,
        &[(frames, "1 pgn_list: pgns=[126996,130306,127250], data=0014F00102FD0112F101")],
    );
}

#[test]
fn each_tank_and_each_ship_is_a_topic_of_its_own() {
    let topic = |frames: &str| decode(&SPEC, false, frames).topic;
    let tanks = ["00", "01", "10"].map(|tank| topic(&format!("19F21101#{tank}3E49B0040000FF")));
    assert!(tanks[0] != tanks[1] && tanks[1] != tanks[2] && tanks[0] != tanks[2]);
    assert_eq!(topic("19F21101#000000B0040000FF"), tanks[0]);
    assert_ne!(topic(&fast("19FB1101#1840078D0E")), topic(&fast("19FB1101#1841078D0E")));
}

#[test]
fn no_field_has_the_name_of_one_in_the_header() {
    for group in groups::all() {
        for field in group.message.fields.iter().chain(&group.tail_fields()) {
            let header = ["pgn", "priority", "source", "destination", "data", "transported"];
            assert!(!header.contains(&field.name), "{}.{}", group.message.name, field.name);
        }
    }
}

#[test]
fn the_simulated_boat_answers_requests() {
    let mut bench = Bench::running(BOAT);
    let answer = bench.send("18EA11F9#14F001");
    assert_record(
        &decode(&SPEC, false, &answer),
        "17 product_information: model=Demo compass, transported=134 B",
        &answer,
    );
    bench.answers(&[("18EA11F9#05F801", "18E8FF11#01FFFFFFF905F801"), ("18EAFFF9#ECFE00", "")]);
    assert_eq!(bench.send("18EAFFFE#00EE00").split(' ').count(), 5);
    assert_eq!((bench.count(1000, "09F11211"), bench.count(1000, "0DF80510")), (10, 7));
}

proptest! {
    #![proptest_config(seeded(2000))]

    /// Small bytes make lengths and counts that fit.
    #[test]
    fn any_message_gives_each_field_once(group: Index, data in prop::collection::vec(prop_oneof![any::<u8>(), 0..6u8, Just(0xFF)], 0..224)) {
        let (group, mut decoded) = (*group.get(&groups::all().collect::<Vec<_>>()), Decoded::default());
        group.read(&data, &mut decoded);
        let declared: Vec<_> = group.message.fields.iter().chain(&group.tail_fields()).map(|field| field.name).collect();
        let found: Vec<_> = decoded.entries.iter().map(|entry| entry.name).collect();
        for name in &found {
            prop_assert!(declared.contains(name) && found.iter().filter(|other| *other == name).count() == 1, "{name}");
        }
    }
}
