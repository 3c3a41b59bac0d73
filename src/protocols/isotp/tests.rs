//! The bytes follow the layouts of ISO 15765-2, SAE J1979 and ISO 14229-1, and the values their formulas.

use super::{SPEC, obd2, simulated};
use crate::protocols::testing::{assert_rows, decode};
use crate::simulator::bench::Bench;

const VIN_REPLY: &str = "7E8#1014490201314731 7E8#214A433534343452 7E8#2237323532333637";

#[test]
fn only_a_request_gives_up_the_top_bit_of_its_subfunction() {
    assert_rows(
        &SPEC,
        false,
        &[
            ("7E8#0250C0AAAAAAAAAA", "2024 session_control: session=0xC0"),
            ("7E8#025081AAAAAAAAAA", "2024 session_control: session=0x81"),
            ("7E8#0267C1AAAAAAAAAA", "2024 security_access: level=0xC1"),
            ("7E0#021083AAAAAAAAAA", "2024 session_control_request: session=extended, suppress_reply"),
        ],
    );
}

#[test]
fn a_list_of_codes_that_is_cut_off_does_not_say_that_there_are_none() {
    assert_rows(
        &SPEC,
        false,
        &[(
            "7E8#03430103AAAAAAAA",
            "2024 stored_codes: trouble_codes=[], unread_codes=1, data=03, warning: short frame: 3 of 4 bytes",
        )],
    );
    for frame in ["7E8#03430103AAAAAAAA", "7E8#055902FF0133AAAA"] {
        let entries = decode(&SPEC, false, frame).entries;
        assert!(entries.iter().all(|entry| entry.tone != crate::model::Tone::Clear), "{frame}");
    }
}

#[test]
fn current_data_has_units() {
    assert_rows(
        &SPEC,
        false,
        &[
            ("7DF#02010C0000000000", "current_data_request: pid=0x0C, parameter=engine_speed"),
            ("7E0#04010C0D05", "2024 current_data_request: pid=0x0C, more_pids=[0x0D,0x05]"),
            ("7E8#04410C1AF8AAAAAA", "2024 current_data: engine_speed=1726.0 rpm, pid=0x0C, no data"),
            ("7E8#03410432", "2024 current_data: engine_load=19.61 %"),
            ("7E9#0341056E00000000", "2025 current_data: coolant_temperature=70 degC"),
            ("7E8#03410660", "2024 current_data: short_term_fuel_trim_bank1=-25.0 %"),
            ("7E8#0441068090", "2024 current_data: short_term_fuel_trim_bank1=0.0 %, data=90"),
            ("7E8#044114A0FF", "2024 current_data: oxygen1_voltage=0.8 V, oxygen1_fuel_trim=n/a %"),
            ("7E8#06413480007F00", "2024 current_data: oxygen1_lambda=1.0, oxygen1_current=-1.0 mA"),
            ("7E8#044132FFFC", "2024 current_data: vapor_pressure=-1.0 Pa"),
            ("7E8#06410183076504", "2024 current_data: malfunction_lamp, trouble_code_count=3"),
            ("7E8#054167025A64", "2024 current_data: no coolant_temperature1, coolant_temperature2=60 degC"),
            ("7E8#0641A60012D687", "2024 current_data: odometer=123456.7 km"),
            ("7E8#06410C0FA00D32", "2024 current_data: engine_speed=1000.0 rpm, vehicle_speed=50 km/h"),
            (
                "7E8#064100BE1FA813",
                "2024 current_data: \
            supported_pids=[0x01,0x03,0x04,0x05,0x06,0x07,0x0C,0x0D,0x0E,0x0F,0x10,0x11,0x13,0x15,0x1C,0x1F,0x20]",
            ),
            ("7E8#0441C41234", "2024 current_data: pid=0xC4, data=1234"),
            (
                "7E8#03410C1A",
                "2024 current_data: no engine_speed, data=1A, warning: short frame: 3 of 4 bytes",
            ),
            ("7E8#054202000133", "2024 freeze_frame: frame=0, freeze_frame_code=P0133"),
        ],
    );
    assert!(obd2::pids::PIDS.is_sorted_by(|one, next| one.number < next.number));
}

#[test]
fn trouble_codes_and_vehicle_information() {
    assert_rows(
        &SPEC,
        false,
        &[
            ("7E8#0643020133C158", "2024 stored_codes: trouble_codes=[P0133,U0158]"),
            ("7E8#0647024A35B234", "2024 pending_codes: trouble_codes=[C0A35,B3234]"),
            ("7E8#024A00", "2024 permanent_codes: trouble_codes=[]"),
            ("7DF#020902", "vehicle_information_request: parameter=vin"),
            (VIN_REPLY, "2024 vehicle_information: vin=1G1JC5444R7252367, transported=20 B"),
            (
                "7E8#1017490A0145434D 7E8#21002D456E67696E 7E8#2265436F6E74726F 7E8#236C0000",
                "2024 vehicle_information: ecu_name=ECM-EngineControl",
            ),
            ("7E8#074906011791BC82", "2024 vehicle_information: verification_numbers=[1791BC82]"),
        ],
    );
}

#[test]
fn uds_is_in_words() {
    assert_rows(
        &SPEC,
        false,
        &[
            ("7E0#021003", "2024 session_control_request: session=extended, no suppress_reply"),
            (
                "7E8#065003003201F4",
                "2024 session_control: session=extended, reply_time=50 ms, pending_time=5000 ms",
            ),
            ("7DF#023E80", "tester_present_request: suppress_reply"),
            ("7E0#0322F190", "2024 read_data_request: identifier=0xF190, parameter=vin"),
            ("7E8#0762F18C41313233", "2024 read_data: identifier=0xF18C, serial_number=A123, data=41313233"),
            ("7E8#0662F18B242131", "2024 read_data: manufacturing_date=242131"),
            ("7E8#0562010112FF", "2024 read_data: identifier=0x0101, data=12FF, no text"),
            ("7E8#0562F40C0FA0", "2024 read_data: engine_speed=1000.0 rpm"),
            ("7E8#037F2231", "2024 negative_response: service=read_data, reason=request_out_of_range"),
            ("7E8#037F22F3", "2024 negative_response: reason=0xF3"),
            ("7E8#037F1978", "2024 response_pending: service=read_dtc_information, no reason"),
            ("7E0#0319020D", "2024 read_dtc_information_request: report=by_status, status_mask=0x0D"),
            ("7E8#0659012F010001", "2024 read_dtc_information: trouble_code_count=1, code_format=iso14229"),
            (
                "7E8#100B59027F0A9B17 7E8#212408051150",
                "2024 read_dtc_information: \
            trouble_codes=[code P0A9B failure_type 0x17 status [pending,failed_since_clear]], \
            other_codes=[code P0805 failure_type 0x11 status [untested_since_clear,untested_this_cycle]]",
            ),
            ("7E0#0431010201", "2024 routine_control_request: action=start, routine=0x0201"),
            ("7E0#022101", "2024 read_data_by_local_identifier_request: identifier=0x01"),
            ("7E8#03DEADBE", "2024 payload: data=DEADBE"),
        ],
    );
    let layer = |frames| decode(&SPEC, false, frames).layer;
    assert_eq!(["7E8#037F0112", "7E8#037F2231", "7E0#022101"].map(layer), [Some("obd2"), Some("uds"), None]);
}

#[test]
fn every_form_of_addressing_names_the_ecu() {
    assert_rows(
        &SPEC,
        false,
        &[
            ("18DB33F1#02010D", "current_data_request: pid=0x0D"),
            ("18DA10F1#0322F190", "16 read_data_request: identifier=0xF190"),
            ("18DAF110#03410D32", "16 current_data: vehicle_speed=50 km/h"),
            ("79B#022101FFFFFFFFFF", "read_data_by_local_identifier_request"),
            (
                "79B#022101FFFFFFFFFF 7BB#10356101FFFFF3CC 79B#3000000000000000",
                "1979 flow_control: status=continue",
            ),
            ("6F1#120322F190000000", "read_data_request: address=0x12, identifier=0xF190"),
            (
                "612#F1100862F18C4142 612#F121434445FFFFFF",
                "1554 read_data: address=0xF1, serial_number=ABCDE",
            ),
            ("6F1#1203221234 612#F10462123455 6F1#1230000A", "1554 flow_control: separation_time=10.0 ms"),
            (
                "7E8##1001462F1903147314A43353434345237323532333637CCCC",
                "2024 read_data: vin=1G1JC5444R7252367",
            ),
        ],
    );
}

#[test]
fn transfers_are_followed_apart_and_a_break_is_reported_once() {
    let lost = "warning: broken transfer: a consecutive frame is missing or out of order";
    assert_rows(
        &SPEC,
        false,
        &[
            ("7E8#1014490201314731", "2024 first_frame: size=20 B, service=vehicle_information"),
            (
                "7E8#1008620101010203 7E9#1008620101AABBCC 7E8#210405 7E9#21DDEE",
                "2025 read_data: data=AABBCCDDEE",
            ),
            (
                "7E8#1020490201314731 7E8#2237323532333637",
                &format!("2024 consecutive_frame: sequence=2, {lost}"),
            ),
            ("7E8#1020490201314731 7E8#2237323532333637 7E8#2337323532333637", "2024 consecutive_frame"),
            // A capture may begin anywhere, and a tester need not ask for the rest of a reply.
            ("7E8#2237323532333637", "2024 consecutive_frame"),
            ("7E8#1014490201314731 7E8#1014490201314731", "2024 first_frame"),
            (
                "7E8#1014490201314731 7E8#214A433534343452 7E8#03410D32",
                "2024 current_data: warning: broken transfer: a new message began before the last one ended",
            ),
            (
                &format!("7E8#1008620101010203 {} 7E8#210405", "7E9#03410D32 ".repeat(400)),
                "2024 consecutive_frame: warning: broken transfer: a consecutive frame came too late",
            ),
        ],
    );
}

#[test]
fn the_simulated_ecu_answers_as_the_standards_say() {
    let mut bench = Bench::new(simulated::FAMILY, &[]);
    bench.answers(&[
        ("7DF#020100", "7E8#06410098188001AA"),
        ("7DF#0103", "7E8#0443010133AAAAAA"),
        ("7DF#02015C 7DF#03221234", ""),
        ("7E0#03221234", "7E8#037F2231AAAAAAAA"),
        ("7DF#020902", "7E8#101449020143414E"),
        ("7E0#300100", "7E8#2153434F50453044"),
        ("7E0#300000", "7E8#22454D4F30303032"),
        ("7E0#03190208", "7E8#037F1978AAAAAAAA"),
    ]);
    assert_eq!(bench.run(100, "7E8"), ["7E8#075902FF013300AF"]);
    // A reply that nobody asks the rest of is given up, and the scan tool is answered again.
    bench.send("7DF#020902");
    assert_eq!([bench.count(900, "7E8"), bench.count(1100, "7E8")], [0, 10]);
}
