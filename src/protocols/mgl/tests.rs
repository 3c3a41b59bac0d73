use super::SPEC;
use crate::model::Fit;
use crate::model::table::Flow;
use crate::protocols::testing::{assert_rows, decode, shape};

#[test]
fn host_sensor_and_servo_commands() {
    assert_rows(
        &SPEC,
        false,
        &[
            ("010#AA5501FE00000000", "host 1 servo_set_number: new_node=1"),
            ("011#01400000", "host 1 servo_command: servo=1, !engage, torque=4, position=0"),
            (
                "012#38FF28000F0E7800",
                "host 1 attitude: roll=-20.0 deg, pitch=4.0 deg, yaw=359.9 deg, speed=120 mph",
            ),
            ("012#FF7FFF7FFF7F0000", "host 1 attitude: roll=n/a deg, yaw=n/a deg"),
            ("013#00", "host 1 ahrs_command: command=level_horizon"),
            ("014#0505", "host 1 compass_command: command=start_deviation"),
            ("014#090904", "host 1 compass_mode: mode=efis_3d"),
            ("015#AA5525DA00000000", "host 1 set_address: address=37"),
        ],
    );
}

/// The frequencies are the two examples of the V16's manual.
#[test]
fn radio_packets() {
    assert_rows(
        &SPEC,
        false,
        &[
            (
                "440#0188F001505000",
                "radio 1 radio_active: frequency=127.175 MHz, signal=-60 dBm, data=0188F001505000",
            ),
            (
                "450#028ED5014B58",
                "radio 2 radio_standby: frequency=120.235 MHz, temperature=25 degC, voltage=13.8 V",
            ),
            (
                "440#0004101008053C0F",
                "radio 1 radio_status: receiving, poor_antenna_match, !radio_fault, squelch=5, transmit_power=6.0 W, vswr=1.5",
            ),
            ("440#0128F101505000", "radio 1 radio_active: frequency=n/a MHz"),
            ("440#0188F00150500000", "radio 1: data=0188F00150500000"),
        ],
    );
    assert_eq!(
        ["440#0188F001505000", "440#01000000505000"].map(|frame| shape(&SPEC, frame)),
        [Fit::Distinct, Fit::Loose]
    );
}

#[test]
fn host_motor_commands() {
    assert_rows(
        &SPEC,
        false,
        &[
            (
                "018#0101FF0F0132C8",
                "host 1 motor_position: motor=pitch_trim, position=4095, direction=1, timeout=5.0 s, power=200",
            ),
            ("018#0404FF0080", "host 1 motor_pulse: motor=flaps, time=2.55 s, direction=0, power=128"),
            ("018#0808030008", "host 1 motor_setup: item=flaps_down, value=2048"),
            ("018#080811C8", "host 1 motor_setup: item=roll_force, value=200"),
            ("018#080813", "host 1 motor_setup_request"),
            ("018#09090002", "host 1 motor_preset: motor=flaps, preset=mid2"),
            ("018#09090202", "host 1 motor_preset: motor=roll_trim, preset=left"),
        ],
    );
}

#[test]
fn host_general_and_extender_commands() {
    assert_rows(
        &SPEC,
        false,
        &[
            ("019#0181", "host 1 rdac_calibration_request: rdac=2"),
            ("019#00853412", "host 1 rdac_set_calibration: rdac=1, item=map, value=4660"),
            ("019#03A0", "host 1 rdac_store_calibration: rdac=4"),
            ("019#0800022C01", "host 1 ecb_set_trip_current: ecb=1, breaker=3, current=30.0 A"),
            ("019#09010014", "host 1 ecb_set_trip_time: ecb=2, breaker=1, time=2.0 s"),
            ("019#080201", "host 1 ecb_wigwag: state=on"),
            ("019#080305", "host 1 ecb_set_wigwag_time: time=0.5 s"),
            ("019#0F040700", "host 1 ecb_switch: ecb=8, breaker=8, state=off"),
            ("019#0805", "host 1 ecb_setup_request: ecb=1"),
            ("01A#0011", "host 1 extender_outputs: extender=1, output1, !output2, output5"),
            (
                "01B#0200C20185FF08",
                "host 1 extender_port_setup: extender=2, port=2, baud_rate=115200 bit/s, stop_bits=1.0, parity=even, data_bits=8, receive_timeout=63.75 ms, threshold=8 B",
            ),
            ("01A#0603FC", "host 1 extender_set_number: new_node=4"),
            ("01D#0B4869", "host 1 extender_serial_data: extender=4, port=5, text=Hi"),
        ],
    );
}

#[test]
fn transponder_both_ways() {
    assert_rows(
        &SPEC,
        false,
        &[
            ("015#3B8CB3E31820C201", "host 1 transponder_identity: aircraft_id=N82381, altitude=4500 ft"),
            ("2D5#3B8CB3E318209BFF", "transponder 2 identity: aircraft_id=N82381, altitude=n/a ft"),
            (
                "016#9C020A1C56341282",
                "host 1 transponder_control: squawk=1234, mode=alt, ident, in_flight, icao_address=123456, size_code=2, category=1, speed_class=up_to_150_kn, adsb_in",
            ),
            (
                "2C6#3F0000D156341200",
                "transponder 1 status: squawk=0077, mode=standby, !replied, failure, !no_data, ident, squitter_sent",
            ),
            (
                "017#00038403E204B004",
                "host 1 squitter_velocity: gps_fix=3, track=90.0 deg, ground_speed=125.0 kn, geoid_height=1000 ft",
            ),
            (
                "017#0109D403C09DA2FF",
                "host 1 squitter_latitude: satellites=9, altitude=-100 ft, latitude=-34.0 deg",
            ),
            ("017#020C2238D0CF3200", "host 1 squitter_longitude: utc=12:34:56, longitude=18.5 deg"),
        ],
    );
}

#[test]
fn compass_and_ahrs() {
    let long = "242#0100020003000400";
    assert_rows(
        &SPEC,
        false,
        &[
            (
                "241#9F8C2361458907FE",
                "compass 1 heading: heading=359.99 deg, field_x=291, field_y=1110, field_z=1929, slip=-2",
            ),
            (long, "compass 1 deviation1: east_west_max=1, north_south_min=4"),
            (&format!("{long} {long}"), "compass 1 deviation2: east_west=1, z_min=4"),
            (&format!("{long} 242#0500"), "compass 1 deviation3: z=5"),
            (&format!("{long} 242#0500 {long}"), "compass 1 deviation1"),
            ("291#1900ECFFE803E903", "ahrs 2 acceleration: x=0.025 g, y=-0.02 g, z=1.0 g, total=1.001 g"),
            (
                "282#1E00004000F00100",
                "ahrs 1 rates: turn_rate=30, roll_rate=360.0 deg/s, pitch_rate=-90.0 deg/s, yaw_rate=0.022 deg/s",
            ),
            (
                "283#D8DCD2045046F421",
                "ahrs 1 attitude: roll=-90.0 deg, pitch=12.34 deg, yaw=180.0 deg, slip=-12, gyro_mode, !over_range, model=sp7",
            ),
        ],
    );
}

#[test]
fn rdac() {
    assert_rows(
        &SPEC,
        false,
        &[
            ("201#360190010000FFFF", "rdac 1 fuel_flow: pulses1=310, ratio1=40.0 %, pulses2=0, ratio2=n/a %"),
            (
                "202#5802F6FF00000100",
                "rdac 1 thermocouples1: tc1_uncompensated=600 degC, tc2_uncompensated=-10 degC, no tc1",
            ),
            (
                "207#18001803 204#5802F6FF00000100",
                "rdac 1 thermocouples3: tc9=624 degC, tc10=14 degC, tc9_uncompensated=600 degC",
            ),
            ("217#18001803 203#5802F6FF00000100", "rdac 1 thermocouples2: no tc5"),
            ("235#0100020003000400", "rdac 4 analogue1: oil_temperature=1, oil_pressure=2, aux1=3, aux2=4"),
            (
                "206#0100020003000400",
                "rdac 1 analogue2: fuel_pressure=1, coolant=2, fuel_level1=3, fuel_level2=4",
            ),
            ("207#FBFF1803", "rdac 1 supply: temperature=-5 degC, voltage=13.8 V"),
            ("208#38C76009540B0008", "rdac 1 rpm: rpm1=60000 rpm, rpm2=2400 rpm, map=2900, current=2048"),
            ("208#38C760", "rdac 1 rpm: rpm1=60000 rpm, no rpm2, warning: short frame: 3 of 8 bytes"),
            ("209#0000010002000300", "rdac 1 calibration1: ambient=1, thermocouple=2, analogue=3"),
            ("209#0100010002000000", "rdac 1 calibration2: map=1, voltage=2"),
        ],
    );
}

#[test]
fn actuators_breakers_and_inputs() {
    assert_rows(
        &SPEC,
        false,
        &[
            (
                "111#0500085821",
                "servo 2 status: engaged, !slipping, voltage_alarm, position=2048, voltage=13.8 V, torque=33",
            ),
            (
                "300#00070008FF000000",
                "sp10 1 status: motor1_function=flaps, motor1_on, motor1_last_command=mid2, motor1_position=2048, motor2_function=none",
            ),
            ("301#0100020003000400", "sp10 1 setup1: flaps_up=1, flaps_down=4"),
            ("302#0100020003000400", "sp10 1 setup2: pitch_up=1, roll_right=4"),
            (
                "303#0100020003040506",
                "sp10 1 setup3: roll_left=2, flaps_timeout=3, flaps_direction=4, flaps_force=5, pitch_timeout=6",
            ),
            (
                "304#0102030405",
                "sp10 1 setup4: pitch_direction=1, pitch_force=2, roll_timeout=3, roll_direction=4, roll_force=5",
            ),
            (
                "3B0#3B04888A00",
                "ecb 8 status: voltage=13.8 V, on1, !on3, tripped3, !tripped1, joined_7_8, joined_5_to_8",
            ),
            ("340#0100", "ecb 1 status: on1, no voltage"),
            ("341#0C2105003A1100FF", "ecb 1 currents: breaker1=1.2 A, breaker8=25.5 A"),
            ("343#2C01000000003200", "ecb 1 trip_currents2: breaker5=30.0 A, breaker8=5.0 A"),
            ("344#0100000000000014", "ecb 1 trip_times: breaker1=0.1 s, breaker8=2.0 s"),
            (
                "345#81020105",
                "ecb 1 setup: dip_switches=0x81, wigwag_even=0x02, wigwag_odd=0x01, wigwag_time=0.5 s",
            ),
            ("3C0#2C01C800", "touch_pad 1 position: x=300, y=200"),
            ("3C0#42", "touch_pad 1 gesture: gesture=swipe_right_and_hold"),
            ("3D1#20000000", "touch_pad 2 gesture: gesture=double_tap"),
            ("401#0100020003000400", "extender 1 analogue2: input5=1, input8=4"),
            (
                "402#D0075801037F",
                "extender 1 status: pressure=2000, voltage=13.8 V, temperature=-1 degC, port1_ready, output2, !output3",
            ),
            ("437#2447504747", "extender 4 serial_data: port=5, text=$GPGG"),
        ],
    );
}

#[test]
fn shapes_that_are_not_mgl() {
    for frame in [
        "2E1#00",
        "20A#00",
        "205#FFFF000000000000",
        "015#0000000000000000",
        "018#0001000000",
        "283#0000292300000000",
    ] {
        assert!(matches!(shape(&SPEC, frame), Fit::Misfit(_)), "{frame}");
    }
}

#[test]
fn a_value_out_of_range_does_not_make_it_another_message() {
    assert_rows(
        &SPEC,
        false,
        &[
            ("015#AA5520DF", "host 1 set_address: address=32, warning: address is out of range"),
            ("015#AA5502FD00000000", "host 1 set_address: address=2, warning: address is out of range"),
            ("018#0404FF0280000000", "host 1 motor_pulse: direction=2, warning: direction is out of range"),
            ("018#0808030010", "host 1 motor_setup: value=4096, warning: value is out of range"),
            ("018#0303000000", "host 1: data=0303000000"),
            ("019#08060000", "host 1: data=08060000"),
            ("01A#0603FD", "host 1: data=0603FD"),
            ("017#020C3C38D0CF3200", "host 1 squitter_longitude: utc=12:60:56, warning: utc is out of range"),
            ("3C0#43", "touch_pad 1 gesture: gesture=67, warning: gesture is out of range"),
        ],
    );
    assert_eq!(shape(&SPEC, "015#AA5520DF"), Fit::Distinct);
}

#[test]
fn commands_differ_by_what_they_act_on_and_not_by_their_value() {
    let topic = |frame| decode(&SPEC, false, frame).topic;
    for [first, other_value, other_target] in [
        ["011#01400000", "011#01400008", "011#02400000"],
        ["018#0808030008", "018#0808030009", "018#0808020008"],
        ["018#09090002", "018#09090001", "018#09090102"],
        ["019#00853412", "019#00853512", "019#00863412"],
        ["019#08040201", "019#08040200", "019#08040301"],
        ["019#08040201", "019#08040200", "019#09040201"],
    ] {
        assert_eq!(topic(first), topic(other_value), "{first}");
        assert_ne!(topic(first), topic(other_target), "{first}");
    }
}

#[test]
fn the_squitter_is_due_every_second_and_a_command_never() {
    assert_eq!(decode(&SPEC, false, "017#0109D403C09DA2FF").period, Some(1000));
    for frame in ["013#00", "018#0404FF0080", "019#08040201", "01A#0011"] {
        assert_eq!(decode(&SPEC, false, frame).flow, Flow::Command, "{frame}");
    }
}

#[test]
fn sensible_values_speak_for_a_message_without_ranges() {
    for frame in [
        "242#6805620A2E05F607",
        "304#010AAF016F",
        "341#0C05050A3A110014",
        "342#3200640096002C01",
        "344#0505050505050514",
        "345#8102010500000000",
    ] {
        assert_eq!(shape(&SPEC, frame), Fit::Plausible, "{frame}");
    }
    assert_eq!(shape(&SPEC, "344#05050505050505FF"), Fit::Loose);
}

#[test]
fn release_10_is_told_by_its_lengths() {
    assert_rows(
        &SPEC,
        false,
        &[
            (
                "300#00050008",
                "sp10 1 status: function=flaps, on, last_command=mid1, position=2048, motor1_position=2048",
            ),
            ("301#01010008", "sp10 1 pitch_trim_status: function=pitch_trim, on, position=2048"),
            ("312#0200B004", "sp10 2 roll_trim_status: function=roll_trim, !on, position=1200"),
            ("301#01000010", "sp10 1 pitch_trim_status: warning: position is out of range"),
            ("308#0664C800", "sp10 1 setup: group=6, data=64C800"),
            ("30E#0100020003000400", "sp10 1 diagnostics1: adc0=1, adc3=4"),
            ("30F#0100020003000400", "sp10 1 diagnostics2: adc4=1, adc7=4"),
            ("018#0A0A", "host 1 motor_diagnostics_request"),
            ("014#0C0C", "host 1 compass_command: command=start_calibration"),
            ("014#1010", "host 1 compass_command: command=set_pitch_90"),
            ("242#2C016100", "compass 1 calibration: samples=300, fit=97 %"),
        ],
    );
    assert_ne!(decode(&SPEC, false, "308#000000").topic, decode(&SPEC, false, "308#010000").topic);
    for (frame, fit) in
        [("301#01010008", Fit::Plausible), ("301#02010008", Fit::Loose), ("302#02040008", Fit::Loose)]
    {
        assert_eq!(shape(&SPEC, frame), fit, "{frame}");
    }
}
