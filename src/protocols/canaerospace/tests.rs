use super::{SPEC, mdiu, parameter};
use crate::model::Setup;
use crate::model::{Confidence, Fit};
use crate::protocols::testing::{assert_record, assert_rows, decode, decode_with, shape};

#[test]
fn the_standard_distribution_is_whole() {
    let mut names: Vec<_> = parameter::all().map(|parameter| &parameter.name).collect();
    names.sort();
    names.dedup();
    assert_eq!(names.len(), 504);
    assert_rows(
        &SPEC,
        false,
        &[
            // The standard's own example of a reading with its full scale.
            (
                "208#7C0C004A400005DC",
                "124 engine1_turbine_outlet_temperature_a: value=750.0229 K, counter=74",
            ),
            ("13B#0702000142500000", "7 indicated_airspeed: value=52.0 m/s, data_type=float"),
            ("237#0702000145160000", "7 engine4_n1_b: value=2400.0 rpm"),
            ("3F4#0719030045444450", "7 waypoint_identifier1: value=EDDP, waypoint=3"),
            ("4B0#070F00000D221300", "7 utc: value=13:34:19"),
            ("4B6#070F00000C011406", "7 date: value=2006-01-12"),
            ("00020130#0702000141200000", "7 body_roll_rate: value=10.0 deg/s, redundancy_channel=2"),
            ("40C#071E0000400921FB 40C#071F000154442D18", "7 gps_latitude: value=3.141592653589793 deg"),
            ("13B#070200017FC00000", "7 indicated_airspeed: value=n/a m/s"),
        ],
    );
}

#[test]
fn every_data_type() {
    for (code, bytes, value) in [
        (3, "FFFFFFFE", "-2"),
        (4, "FFFFFFFE", "4294967294"),
        (5, "00000015", "0x00000015"),
        (6, "FFFE", "-2"),
        (7, "FFFE", "65534"),
        (8, "8001", "0x8001"),
        (9, "FE", "-2"),
        (10, "FE", "254"),
        (11, "81", "0x81"),
        (12, "FFFE0002", "[-2,2]"),
        (13, "FFFE0002", "[65534,2]"),
        (14, "80010002", "[0x8001,0x0002]"),
        (15, "FF010203", "[-1,1,2,3]"),
        (16, "FF010203", "[255,1,2,3]"),
        (17, "FF010203", "[0xFF,0x01,0x02,0x03]"),
        (18, "FF01", "[-1,1]"),
        (19, "FF01", "[255,1]"),
        (20, "FF01", "[0xFF,0x01]"),
        (21, "00001000", "0x00001000"),
        (22, "000001F0", "0x000001F0"),
        (23, "41", "A"),
        (24, "4142", "AB"),
        (25, "41424344", "ABCD"),
        (26, "FF0102", "[-1,1,2]"),
        (27, "FF0102", "[255,1,2]"),
        (28, "FF0102", "[0xFF,0x01,0x02]"),
        (29, "414243", "ABC"),
        (100, "0102", "0102"),
        (10, "FE000000", "254"),
    ] {
        assert_rows(
            &SPEC,
            false,
            &[(&format!("640#07{code:02X}0000{bytes}"), &format!("7 normal_data: value={value}"))],
        );
    }
    assert_rows(
        &SPEC,
        false,
        &[
            ("640#07000000", "7 normal_data: no value"),
            ("640#070200004050", "7 normal_data: no value, counter=0, warning: short frame: 6 of 8 bytes"),
            ("005#07010000FFFE03FC", "7 emergency: error_code=-2, operation=3, location=-4"),
            ("0C8#DEADBEEF", "user_defined_high: data=DEADBEEF"),
            ("708#070A000009", "7 user_defined_low: value=9"),
        ],
    );
}

#[test]
fn a_skipped_counter_warns_and_a_stuck_one_does_not() {
    assert_rows(
        &SPEC,
        false,
        &[
            ("640#070A00FF01 640#070A000001", "7 normal_data"),
            ("640#070A000001 640#070A000001", "7 normal_data"),
            ("640#070A000101 640#070A000301", "7 normal_data: warning: skipped counter: 3 instead of 2"),
        ],
    );
}

#[test]
fn standard_services() {
    assert_rows(
        &SPEC,
        false,
        &[
            ("080#07000000", "7 ids_request: channel=0"),
            (
                "081#0710000001020000",
                "7 ids_reply: hardware_revision=1, software_revision=2, distribution=0, header_type=0, data=01020000",
            ),
            ("7D2#0004010000000064", "0 nss_request: time=100, channel=101"),
            ("084#070C050001300064", "7 tis_request: can_id=0x0130, interval=100 ms, channel=2"),
            ("080#0700062A", "7 fps_request: security_code=42"),
            ("081#070006FD", "7 fps_reply: result=invalid_mode"),
            ("080#07000700", "7 sts_request"),
            ("080#0702080241200000", "7 fss_request: filter=2, frequency=10.0"),
            ("080#07060A000002", "7 bss_request: bitrate=250000 bit/s"),
            ("081#07000AFF", "7 bss_reply: result=unknown_bitrate"),
            ("080#07000B08", "7 nis_request: new_node=8"),
            ("080#070C0E0000030200", "7 css_request: message_number=3, can_id=0x0200"),
            ("080#07000F64", "7 dss_request: distribution=100"),
            ("080#07070C051234", "7 mis_request: message_code=5, value=4660"),
            ("081#070064FF", "7 service_reply: service=100, result=unknown_service"),
        ],
    );
}

#[test]
fn block_transfers() {
    let download = "080#0715020200001000 081#0703020200000001 080#0710020001020304";
    let upload = "080#0715030200001000 081#0703030200000000 081#0703030000000001";
    assert_rows(
        &SPEC,
        false,
        &[
            ("080#0715020200001000", "7 dds_request: frames=2, memory_id=0x00001000"),
            ("080#0715020200001000 081#0703020200000001", "7 dds_reply: flow=xon"),
            (&format!("{download} 080#071302010506"), "7 dds_data: data=010203040506"),
            (
                &format!("{download} 080#071302020506"),
                "7 dds_data: no data, warning: broken transfer: a frame is missing",
            ),
            (
                &format!("{download} 080#071302010506 081#0716020100000015"),
                "7 dds_checksum: checksum=0x00000015",
            ),
            (
                &format!("{download} 080#071302010506 081#0716020100000016"),
                "7 dds_checksum: warning: broken transfer: the checksum does not match",
            ),
            (&format!("{upload} 081#070A030102"), "7 dus_data: data=0000000102"),
            ("080#0715030200001000 081#07030302FFFFFFFF", "7 dus_reply: result=abort"),
        ],
    );
}

#[test]
fn mdiu_signals_and_services() {
    assert_rows(
        &SPEC,
        false,
        &[
            ("5DC#3202000740500000", "mdiu 50 ain0: value=3.25 V, counter=7"),
            ("5DF#32020107C0800000", "mdiu 50 ain3: value=-4.0 V, status=0x01"),
            ("5E0#3205000000000081", "mdiu 50 din: din0, !din1, din7"),
            ("5E2#3202000044200000", "mdiu 50 tc1: value=640.0"),
            ("5E3#3202000044960000", "mdiu 50 vrsin: value=1200.0 Hz"),
            ("5E4#3202000042AA0000", "mdiu 50 odsin: value=85.0 Hz"),
            ("5E5#0105000000000004", "mdiu 50 dout: dout2, !dout0, source=1"),
            ("5E7#010D000003E801F4", "mdiu 50 pwmout1: word1=1000, word2=500"),
            ("79E#320D000101020007", "mdiu 50 health: transmit_errors=258, receive_errors=7"),
            ("080#3207050300FA", "mdiu 50 tis_request: signal=ain3, interval=250 ms"),
            ("080#3207050300FA 081#320005FA", "mdiu 50 tis_reply: result=out_of_range"),
            ("080#320705030013", "mdiu 50 tis_request: warning: interval is out of range"),
            ("080#32000A03", "mdiu 50 bss_request: bitrate=125000 bit/s"),
            ("080#32040E05000002BC 081#32000E00", "mdiu 50 sis_reply: result=ok"),
        ],
    );
    assert_rows(
        &SPEC,
        true,
        &[
            (
                "081#3210000000050000",
                "mdiu 50 ids_reply: header_type=0, distribution=5, data=00050000, no hardware_revision",
            ),
            ("081#3210000002050000", "mdiu 50 ids_reply: hardware_revision=2, software_revision=5"),
            ("081#32000BF5", "mdiu 50 nis_reply: result=overlapping"),
            ("7D2#660D000000010002", "mdiu 102 health: receive_errors=2"),
        ],
    );
}

#[test]
fn another_node_is_an_mdiu_only_by_evidence() {
    let ain0 = "5DC#3C02000740500000";
    assert_rows(
        &SPEC,
        false,
        &[
            (ain0, "60 normal_data: value=3.25"),
            (&format!("5E0#3C05000000000081 {ain0}"), "mdiu 60 ain0"),
            (&format!("5DD#3C02000740500000 7A8#3C0D000000000000 {ain0}"), "mdiu 60 ain0"),
        ],
    );
    let setup = Setup::of(super::Settings { mdius: vec![mdiu::Unit::new(60, 1600)] });
    assert_record(
        &decode_with(&SPEC, &setup, false, "641#3C02000740500000"),
        "mdiu 60 ain1: value=3.25 V",
        "configured",
    );
}

#[test]
fn moved_signals_and_renamed_nodes_are_followed() {
    assert_rows(
        &SPEC,
        false,
        &[
            ("080#3204110100000140 081#32001100 140#3202000740500000", "mdiu 50 ain1: value=3.25 V"),
            ("080#3204110100000140 081#32001100 5DD#3202000740500000", "50 normal_data"),
            ("080#3204110100000140 081#320011FA 140#3202000740500000", "50 baro_corrected_altitude"),
            ("080#32000B09 081#32000B00 5DC#0902000740500000", "mdiu 9 ain0"),
            ("080#32000B09 081#32000BF5 5DC#0902000740500000", "9 normal_data"),
        ],
    );
}

#[test]
fn exchanges_may_overlap() {
    assert_rows(
        &SPEC,
        false,
        &[
            // Another node is asked before the MDIU has answered.
            ("080#3204110100000140 080#07000000 081#32001100 140#3202000740500000", "mdiu 50 ain1"),
            // A request that was refused is over.
            (
                "080#3204110100000140 081#320011FA 081#32001100 140#3202000740500000",
                "50 baro_corrected_altitude",
            ),
            (
                "080#0715020200001000 081#0703020200000001 080#070A020001 080#00000000 080#070A020102",
                "7 dds_data: data=0102",
            ),
            // Every frame comes on two redundancy channels.
            (
                "080#0715020200001000 00010080#0715020200001000 080#070A020001 00010080#070A020001 080#070A020102",
                "7 dds_data: data=0102",
            ),
            (
                "080#3204110100000140 081#32001100 080#32000B09 00010080#32000B09 081#32000B00 00010081#32000B00 \
                 140#0902000740500000",
                "mdiu 9 ain1",
            ),
            ("081#0710030501020304", "7 dus_data: value=[1,2,3,4]"),
        ],
    );
}

#[test]
fn frames_about_different_things_differ_in_topic() {
    let topic = |frames| decode(&SPEC, false, frames).topic;
    assert_eq!(topic("080#320705000064"), topic("080#3207050000C8"));
    for (one, other) in [
        ("080#320705000064", "080#320705010064"),
        ("080#320705000064 081#32000500", "080#320705010064 081#32000500"),
        ("080#070C050001300064", "080#070C050001310064"),
        ("40C#071E0000400921FB", "40C#071F000154442D18"),
    ] {
        assert_ne!(topic(one), topic(other), "{one}");
    }
}

#[test]
fn faulty_frames_show_what_they_have() {
    assert_rows(
        &SPEC,
        false,
        &[
            ("79E#320D00010102", "mdiu 50 health: transmit_errors=258, warning: short frame: 6 of 8 bytes"),
            ("4B0#070F000018221300", "7 utc: value=24:34:19, warning: value is out of range"),
            ("4B6#070F00000C0D1406", "7 date: value=2006-13-12, warning: value is out of range"),
        ],
    );
}

#[test]
fn an_output_is_a_guess_until_an_mdiu_is_heard() {
    let confidence = |frames| decode(&SPEC, false, frames).confidence;
    assert_eq!(confidence("5E5#0105000000000004"), Some(Confidence::Guess));
    assert_eq!(confidence("5DC#3202000740500000 5E5#0105000000000004"), Some(Confidence::Confirmed));
}

#[test]
fn shapes() {
    for (frame, fit) in [
        ("208#7C0C004A400005DC", Fit::Distinct),
        // An RDAC at 3304 and 628 rpm, which as temperatures would be below 0 K.
        ("208#E80C00002D04A703", Fit::Plausible),
        ("208#74020000BD0A280D", Fit::Plausible),
        ("081#320014FF", Fit::Plausible),
    ] {
        assert_eq!(shape(&SPEC, frame), fit, "{frame}");
    }
}

#[test]
fn an_upload_may_end_early_if_its_checksum_holds() {
    let upload = "080#0815030400000003 081#0803030400000000 081#0810030001020304";
    let early = "warning: broken transfer: it ended before all its frames had come";
    assert_rows(
        &SPEC,
        false,
        &[
            (&format!("{upload} 081#081603000000000A"), "8 dus_checksum: data=01020304"),
            (&format!("{upload} 081#081603000000000B"), &format!("8 dus_checksum: no data, {early}")),
            (
                &format!("{upload} 081#081603010000000A"),
                "8 dus_checksum: warning: broken transfer: the checksum names another frame as the last",
            ),
            (
                "080#0715020200001000 081#0703020200000001 080#0710020001020304 081#071602000000000A",
                &format!("7 dds_checksum: no data, {early}"),
            ),
        ],
    );
}

#[test]
fn a_long_position_is_scaled_and_what_cannot_be_has_a_warning() {
    assert_rows(
        &SPEC,
        false,
        &[
            ("40C#070300011AD27480", "7 gps_latitude: value=45.0 deg"),
            ("41A#07030001FFFFFFFF", "7 ins_longitude: value=-0.0000001 deg"),
            ("40C#070300013B9ACA00", "7 gps_latitude: value=100.0 deg, warning: value is out of range"),
            ("40D#070300013B9ACA00", "7 gps_longitude: value=100.0 deg"),
            ("146#07020001447D4000", "7 static_pressure: value=1013.0 hPa"),
            (
                "146#0702000147C5E680",
                "7 static_pressure: value=101325.0 hPa, warning: value is out of range for hPa; the sender may mean Pa",
            ),
            ("12E#0702000140C00000", "7 body_normal_acceleration: value=6.0 g"),
            (
                "12E#07020001C11CF5C3",
                "7 body_normal_acceleration: value=-9.81 g, warning: value is out of range for g; the sender may mean m/s2",
            ),
        ],
    );
}
