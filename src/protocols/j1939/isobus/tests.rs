use crate::protocols::j1939::SPEC;
use crate::protocols::testing::{assert_rows, decode};

#[test]
fn groups() {
    assert_rows(
        &SPEC,
        false,
        &[
            (
                "0CFE48F0#C40940420F001E15",
                "240 wheel_based_speed: wheel_speed=2.5 m/s, wheel_distance=1000.0 m, direction=forward, power_time_left=30 min, key_switch_on, implement_started, !operator_reversed",
            ),
            (
                "0CFE49F0#E803FFFFFFFFFFFC",
                "240 ground_based_speed: ground_speed=1.0 m/s, ground_distance=n/a m, direction=reverse",
            ),
            (
                "0CF022F0#E803D0070000FFE9",
                "240 machine_selected_speed: selected_distance=2.0 m, speed_source=navigation",
            ),
            (
                "0CFE45F0#7D7FFA647DFFFFFF",
                "240 rear_hitch: position=50.0 %, in_work, lower_link_force=100.0 %, draft=1000 N",
            ),
            (
                "0CFE43F0#E010401F53FFFFFF",
                "240 rear_pto: shaft_speed=540.0 rpm, set_speed=1000.0 rpm, engaged, mode=1000_rpm, !economy_mode",
            ),
            (
                "0CADF01C#A87DFDFFFFFFFFFF",
                "28 guidance_command: commanded_curvature=10.0 1/km, intends_to_steer",
            ),
            ("0CCBF780#2300020010270000", "128 process_data: command=value, element=2, ddi=2, value=10000"),
            ("14E72680#90FFFFFFFFFFFFFF", "128 ecu_to_terminal: function=select_active_working_set"),
            ("14E72680#C6FFFFFFFFFFFFFF", "128 ecu_to_terminal: function=screen_capture"),
            ("14E72680#48FFFFFFFFFFFFFF", "128 ecu_to_terminal: function=72"),
            ("0CCBFFF7#FEFFFFFF01FF00FF", "247 process_data: command=task_controller_status, no ddi"),
            (
                "14E6FF26#FE80E803FFFF00FF",
                "38 terminal_to_ecu: function=vt_status, parameters=80E803FFFF00FF",
            ),
        ],
    );
}

#[test]
fn its_own_groups_and_claims_have_the_layer() {
    let layer = |frame| decode(&SPEC, false, frame).layer;
    assert_eq!(layer("0CFE49F0#E803FFFFFFFFFFFC"), Some("isobus"));
    assert_eq!(layer("18FE0F26#656E000000000000"), Some("isobus"));
    assert_eq!(layer("18EEFF80#FFC3E00D008412A0"), Some("isobus"));
    assert_eq!(layer("0CF004F0#F07D8C502D00F0FF"), None);
}
