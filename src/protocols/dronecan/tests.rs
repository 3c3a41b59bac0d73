use proptest::prelude::*;
use proptest::sample::select;

use super::layout::Part;
use super::simulated::AIRCRAFT;
use super::*;
use crate::can::capture::Timestamp;
use crate::model::testing::seeded;
use crate::protocols::testing::{assert_record, assert_rows, decode, shape};
use crate::simulator::bench::Bench;

const ESC_STATUS: &str = "14040A15#2B2202000000C080 14040A15#4B80C2D85C40ED20 14040A15#D68C40";

/// The frames are those of the Python package `dronecan`.
#[test]
fn messages() {
    assert_rows(
        &SPEC,
        false,
        &[
            (
                ESC_STATUS,
                "21 esc_status: error_count=2, voltage=15.5 V, current=-3.25 A, temperature=310.0 K, speed=-4800 rpm, power_rating=45 %, esc_index=3, transported=14 B, type_id=1034, priority=20",
            ),
            ("14040A15#2B2202000000C080", "21 transfer_part: part_of=esc_status, data=2B2202000000C080"),
            ("1404060A#FF7C0200003484C0", "10 esc_raw_command: throttles=[8191,-8192,0,1234]"),
            ("1404060A##12FFBE0100001A420280000C0", "10 esc_raw_command: throttles=[8191,-8192,0,1234,5]"),
            (
                "14044315#2C014045FF7F02C0",
                "21 circuit_status: circuit_id=300, voltage=5.25 V, current=n/a A, undervoltage, !overvoltage",
            ),
            ("143FF215#0000C03F616263C0", "21 key_value: key=abc, value=1.5"),
            ("1403F20A#0204DC65C0", "10 actuator_command: commands=[actuator_id 2 type pwm setpoint 1500.0]"),
            // The bit for low oil pressure is set, but not the one that says that it is supported.
            (
                "14046015#E623920000400080 14046015#0000003200000020 14046015#0000000000000000 14046015#0000000000000020 14046015#0000000000000000 14046015#000060",
                "21 piston_engine_status: state=running, engine_speed=6400 rpm, overheating, !oil_pressure_low, cylinders=[]",
            ),
            ("14214500#01010203040506C0", "0 id_allocation: first_part, node_id=0, unique_id=010203040506"),
            ("144E8415#0102C5", "21 other_message: type_id=20100, payload=0102, transfer_id=5"),
        ],
    );
}

#[test]
fn services() {
    assert_rows(
        &SPEC,
        false,
        &[
            ("1E01FEFF#C0", "126 node_info_request: source=127"),
            ("140595FF#1E1B55CEACC0", "21 restart_request: magic_number=0xACCE551B1E, source=127"),
            (
                "140B7F95#709801FDFFFFFF80 140B7F95#FFFFFFFF02000020 140B7F95#003F011300000000 140B7F95#0000000000455320 140B7F95#435F494E44455840",
                "21 parameter_value: name=ESC_INDEX, value=-3, default=0.5, maximum=19, minimum=n/a, destination=127",
            ),
            (
                "140B7F95#268D040268690380 140B7F95#0000005360",
                "21 parameter_value: name=S, value=hi, default=off",
            ),
            (
                "1428FDFE#99FE7E6E6F646580 1428FDFE#2E62696E60",
                "125 other_request: type_id=40, payload=7E6E6F64652E62696E",
            ),
        ],
    );
}

#[test]
fn what_cannot_be_read_is_reported() {
    assert_rows(
        &SPEC,
        false,
        &[
            (
                &ESC_STATUS.replace("D68C", "D68D"),
                "21 transfer_part: no voltage, warning: broken transfer: its CRC is wrong",
            ),
            (
                "14044315#2C014045C0",
                "21 circuit_status: voltage=5.25 V, no current, warning: short frame: 4 of 7 bytes",
            ),
            ("140B7F95#07000000C0", "21 parameter_value: no value, warning: value is out of range"),
            ("1404060A##1F800C0", "10 esc_raw_command: no throttles, warning: throttles is out of range"),
        ],
    );
}

#[test]
fn shapes() {
    for (frame, expected) in [
        ("1401557F#37030000000000CE", Fit::Distinct),
        ("1401557F#37030000280000CE", Fit::Plausible),
        ("1401557F#3703CE", Fit::Short),
        ("14214500#01010203040506C0", Fit::Distinct),
        ("14224500#01010203040506C0", Fit::Plausible),
        ("144E8415#0102C5", Fit::Loose),
    ] {
        assert_eq!(shape(&SPEC, frame), expected, "{frame}");
    }
    for frame in [
        "1401557F#37030000000000EE",
        "1401557F#370300000000008E",
        "14040A15#2B80",
        "1E01FFFF#C0",
        "14040A15#",
    ] {
        assert!(matches!(shape(&SPEC, frame), Fit::Misfit(_)), "{frame}");
    }
}

/// What a node's status messages show, given as (ms, uptime, transfer id).
fn signs(beats: impl IntoIterator<Item = (i64, u32, u8)>) -> Vec<Sign> {
    let mut nodes = Nodes::default();
    let follow = |(ms, uptime, transfer_id): (i64, u32, u8)| {
        let status = Status::of(&[&uptime.to_le_bytes()[..], &[0; 3]].concat()).unwrap();
        nodes.follow(9, Beat { status, transfer_id: transfer_id % 32, time: Some(Timestamp(ms * 1_000_000)) })
    };
    beats.into_iter().filter_map(follow).collect()
}

#[test]
fn a_restart_shows_in_the_uptime() {
    assert_eq!(signs([(0, 800, 7), (1000, 801, 8), (3500, 0, 0), (4500, 1, 1)]), [Sign::Restarted]);
    assert_eq!(signs([(0, 800, 7), (30_000, 25, 0)]), [Sign::Restarted]);
    // The uptime has risen, but by less than the time that has passed.
    assert_eq!(signs([(0, 2, 2), (60_000, 5, 5)]), [Sign::Restarted]);
    // Frames that are lost, repeated or out of order.
    assert_eq!(signs([(0, 2, 2), (60_000, 62, 62)]), []);
    assert_eq!(signs((0..40).map(|n| (n / 2 * 1000 + n % 2, n as u32 / 2, n as u8 / 2))), []);
    assert_eq!(signs([(0, 80, 0), (2000, 82, 2), (2001, 81, 1), (3000, 83, 3), (4000, 84, 4)]), []);
}

#[test]
fn two_nodes_on_one_id_take_turns() {
    // How far the second node's uptime and transfer id are ahead.
    for (uptime, transfers) in [(500, 9), (1, 1), (0, 0), (0, 1)] {
        let pair = |n: u8| {
            let (ms, seconds) = (i64::from(n) * 1000, 50 + u32::from(n));
            [(ms, seconds, n), (ms + 500, seconds + uptime, n + transfers)]
        };
        let found = signs((0..8).flat_map(pair));
        assert!(!found.is_empty() && found.iter().all(|&sign| sign == Sign::Twins), "{uptime} {found:?}");
    }
}

#[test]
fn each_motor_and_each_key_is_a_stream_of_its_own() {
    assert_eq!(decode(&SPEC, false, ESC_STATUS).instance, Some(3));
    let [one, other] =
        ["143FF215#0000C03F616263C0", "143FF215#0000C03F616264C0"].map(|frame| decode(&SPEC, false, frame));
    assert_ne!(one.topic, other.topic);
}

#[test]
fn the_tables_keep_the_rules_that_the_reader_relies_on() {
    let envelope = [TYPE_ID, PRIORITY, TRANSFER_ID, SOURCE, DESTINATION, TRANSPORTED];
    for known in types::all() {
        let mut names: Vec<_> = known.fields().iter().chain(&envelope).map(|field| field.name).collect();
        if let Some(Subject::Instance(name) | Subject::Key(name)) = known.subject {
            assert!(names.contains(&name), "{name}");
        }
        names.sort();
        assert!(names.windows(2).all(|pair| pair[0] != pair[1]), "{names:?}");
        assert!(known.parts.iter().all(|part| !matches!(part, Part::Array(item, _) if item.bits.len < 8)));
    }
}

#[test]
fn the_simulated_nodes_answer_requests() {
    let mut bench = Bench::running(AIRCRAFT);
    for (request, expected) in [
        ("1A01FDFF#C0", "125 node_info: name=org.example.gnss, software_version=1.4, health=ok"),
        ("1A0B97FF#0100C3", "23 parameter_value: name=ESC_INDEX, value=2, maximum=19, transfer_id=3"),
        ("1A0B97FF#5C7A000045534380 1A0B97FF#5F494E44455860", "23 parameter_value: name=ESC_INDEX, value=2"),
        ("1A0B97FF#0300C0", "23 parameter_value: name=, value=n/a"),
    ] {
        assert_record(&decode(&SPEC, false, &bench.send(request)), expected, request);
    }
    let fix = decode(&SPEC, false, &bench.run(200, "1404277D").join(" "));
    assert_record(&fix, "125 gnss_fix2: fix=3d, satellites_used=17, pdop=1.25", "");
}

proptest! {
    #![proptest_config(seeded(2000))]

    /// The lengths that detection goes by are those that the reader finds.
    #[test]
    fn any_payload_is_read_or_reported(
        known in select(types::all().collect::<Vec<_>>()),
        payload in prop::collection::vec(prop_oneof![Just(0), any::<u8>()], 0..80),
        is_fd: bool,
    ) {
        let mut decoded = Decoded::default();
        known.read(&payload, is_fd, &mut decoded);
        prop_assert!(payload.len() >= known.min_len || !decoded.warnings.is_empty());
        prop_assert!(!decoded.warnings.is_empty() || decoded.entries.len() == known.fields().len());
        decoded.reset(ID, None);
        known.read(&vec![0; known.min_len], false, &mut decoded);
        prop_assert_eq!(decoded.warnings, []);
    }
}
