use proptest::collection::vec;
use proptest::prelude::*;

use super::read;
use crate::transport::fast_packet;
use crate::transport::j1939::{Header, Progress, Reassembler};

#[test]
fn whole_messages_become_frames_again() {
    for (name, first_time) in [("canboat.raw", "1700000000.250000"), ("actisense.n2k", "80000.250000")] {
        let log = read(
            std::fs::read(format!("{}/tests/fixtures/logs/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap(),
        );
        assert_eq!(
            log.frames(),
            "09F11223#FF1027FF7FFF7FFD 19F51323#000EDB4C005CB72F 19F51323#01E8030000640000 \
             19F51323#0200FFFFFFFFFFFF 18EA2301#14F001"
        );
        assert!(log.clean().times().starts_with(first_time));
    }
}

#[test]
fn a_long_message_of_another_pgn_uses_the_j1939_transport() {
    assert_eq!(
        read("A000001 03FF6 0FECA 010203040506070809\n").clean().frames(),
        "1CECFF03#20090002FFCAFE00 1CEBFF03#0101020304050607 1CEBFF03#020809FFFFFFFFFF"
    );
    assert_eq!(
        read("A000001 03216 0EF00 010203040506070809\n").clean().frames(),
        "1CEC2103#10090002FF00EF00 1CEC0321#110201FFFF00EF00 1CEB2103#0101020304050607 \
         1CEB2103#020809FFFFFFFFFF 1CEC0321#13090002FF00EF00"
    );
    read(format!("A000001 03FF6 0FECA 01\nA000001 03FF6 0FECA {}\n", "00".repeat(1786))).warns("1785 bytes");
}

#[test]
fn canboat_may_mix_frames_with_messages_and_the_gateways_reports() {
    let log = read(
        "# format=FAST\n\
         2023-11-14-22:13:20.250,7,130900,5,255,8,60,07,01,02,03,04,05,06\n\
         2023-11-14-22:13:20.250,7,130900,5,255,8,61,07,ff,ff,ff,ff,ff,ff\n\
         2023-11-14-22:13:20.250,0,262386,0,0,2,01,0e\n\
         2023-11-14-22:13:20.250,7,126720,5,9,8,3b,9f,01,02,03,04,05,06\n\
         2023-11-14-22:13:20.250,7,126720,5,9,3,3b,9f,01\n",
    );
    assert_eq!(
        log.clean().frames(),
        "1DFF5405#6007010203040506 1DFF5405#6107FFFFFFFFFFFF \
         1DEF0905#00083B9F01020304 1DEF0905#010506FFFFFFFFFF 1DEF0905#20033B9F01FFFFFF"
    );
}

#[test]
fn a_log_of_frames_may_start_inside_a_fast_packet() {
    let log = read("22:13:20.250,6,128275,35,255,8,01,e8,03,00,00,64,00,00\n");
    assert_eq!(log.clean().frames(), "19F51323#01E8030000640000");
}

#[test]
fn eight_bytes_are_a_whole_message_in_a_log_of_messages() {
    let line = |time: &str, data: &str| format!("{time},7,127513,1,255,8,{data},01,02,03,04,05,06\n");
    let log = read(["#format=FAST\n", &line("1.0", "00,09"), &line("2.0", "01,09")].concat());
    assert_eq!(
        log.clean().frames(),
        "1DF21901#0008000901020304 1DF21901#010506FFFFFFFFFF 1DF21901#2008010901020304 1DF21901#210506FFFFFFFFFF"
    );
    let lines = [line("1.0", "00,09"), line("1.001", "01,09"), line("2.0", "20,09")];
    let log = read(format!("#format=FAST\n{}", lines.concat())).warns("both");
    assert!(log.frames().ends_with("1DF21901#0109010203040506 1DF21901#2009010203040506"));
}

#[test]
fn a_night_is_a_pause_and_the_end_of_summer_time_a_step_back() {
    let log = read("18:00:00.000 R 09F11223 01\n08:00:00.000 R 09F11223 02\n");
    assert_eq!(log.warns("next day").times(), "64800.000000 115200.000000");
    let log = read("02:59:59.000 R 09F11223 01\n02:00:00.000 R 09F11223 02\n");
    assert_eq!(log.clean().times(), "10799.000000 7200.000000");
}

#[test]
fn a_signal_k_log_gives_each_gateways_frames_the_servers_time() {
    let log = read(
        "1700000000100;N;$GPHDT,10.0,T*04\n\
         1700000000200;A;1970-01-01T00:00:00Z,6,128275,35,255,9,01,02,03,04,05,06,07,08,09\n\
         1700000000300;I;{\"updates\":[]}\n\
         1700000000400;A;17:33:21.107 R 09F11223 01\n\
         1700000000500;A;!PDGY,127250,2,35,255,1.0,AQ==\n",
    );
    assert_eq!(log.frames(), "19F51323#0009010203040506 19F51323#01070809FFFFFFFF 09F11223#01");
    assert_eq!(log.warns(":5: the gateway").times(), "1700000000.200000 1700000000.200000 1700000000.400000");
}

proptest! {
    #[test]
    fn the_frames_reassemble_to_the_message(
        message in vec(any::<u8>(), 9..400),
        pgn in prop_oneof![Just(126_720u32), Just(0xEF00)],
        destination in prop_oneof![Just(9u8), Just(255)],
    ) {
        let bytes: Vec<_> = message.iter().map(|byte| format!("{byte:02x}")).collect();
        let log = read(format!("1.5,3,{pgn},5,{destination},{},{}\n", bytes.len(), bytes.join(","))).clean();
        let ascii = read(format!("A000001.5 05{destination:02X}3 {pgn:05X} {}\n", bytes.concat())).clean();
        prop_assert_eq!(&log.items, &ascii.items);
        let (mut fast, mut transport, mut whole) = (fast_packet::Receiver::default(), Reassembler::default(), Vec::new());
        for frame in log.captured().map(|captured| captured.frame) {
            let header = Header::of(frame.id()).unwrap();
            if header.pgn == pgn {
                whole.extend(fast.receive(0, frame.data(), None).message.map(<[u8]>::to_vec));
            } else if let Progress::Complete(transfer) = transport.receive(header, frame.data(), None) {
                whole.push(transfer.bytes);
            }
        }
        prop_assert_eq!(whole, [message]);
    }
}
