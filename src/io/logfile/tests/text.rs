use std::io::{self, Read};

use super::{read, read_stream};

#[test]
fn asc_tells_remote_classic_and_fd_frames_apart() {
    let log = read(
        "0.1 2 100 Tx r 4\n\
         0.2 1 100 TxRq d 1 11\n\
         0.3 1 100x Rx d C 01 02 03 04 05 06 07 08\n\
         0.4 1 ErrorFrame ECC: 10100010\n\
         0.5 CANFD 3 Rx 101 Doors 1 0 9 12 00 01 02 03 04 05 06 07 08 09 0a 0b 1 1 3000 0 0 0 0 0\n\
         0.6 CANFD 1 Rx 102 0 0 1 1 22 1 1 200000 0 0 0 0 0\n\
         0.7 CANFD 1 Rx 103 0 0 0 0 1 1 1000 0 0 0 0 0\n\
         0.8 CANFD 1 Rx 104 0 0 0 0 1 1 10 0 0 0 0 0\n\
         0.9 L1 2d Rx 2 00 00\n",
    )
    .clean();
    assert_eq!(
        log.frames(),
        "100#R4 00000100#0102030405060708_C 20000080#0000000000000000 101##1000102030405060708090A0B \
         102#22 103##0 104#R"
    );
    assert_eq!(log.ifaces(), "can1> can0 can0 can2 can0 can0 can0");
}

#[test]
fn asc_with_an_unknown_date_says_so() {
    assert_eq!(read("date ke Elokuu 2 10:00:00 2023\n1.5 1 100 Rx d 0\n").warns("date").times(), "1.500000");
}

#[test]
fn an_asc_name_that_is_also_hex_gives_way_to_the_number() {
    let log = read("0.1 1 EEC1 Rx d 1 FF Length = 1 BitCount = 2 ID = 217056256x\n0.2 1 C8 Rx d 1 0A\n");
    assert_eq!(log.clean().frames(), "0CF00400#FF 0C8#0A");
}

#[test]
fn asc_lines_of_an_xl_channel_give_their_frames_or_a_warning() {
    let log = read(
        "base hex\n0.0 CANFD Start of measurement\n\
         0.1 CANXL 2 Rx CBFF 9 9 2A1 Doors 2 2 0a 0b 174 00000000 00000000\n\
         0.2 CANXL 2 Tx CEFF 9 9 2A1x 4 0 174 00000010 00000000\n\
         0.3 CANXL 1 Rx FBFF 9 9 2A1 1 1 0c a 12345 00003000 00000000\n\
         0.4 CANXL 1 Rx XLFF 9 9 2A1 01 0 0 1 1 1f96 00 00000000 0d 12cfbd62 00400000\n",
    );
    assert_eq!([log.frames(), log.ifaces()], ["2A1#0A0B 000002A1#R4 2A1##10C", "can1 can1> can0"]);
    log.warns("log:6: CAN XL");
    read("0.1 1 100 Rx d 0\n0.2 CANNEXT 1 Rx 100\n").warns("not known");
}

#[test]
fn an_asc_date_may_name_its_zone() {
    for date in ["22:13:20 UTC 2023", "11:13:20 pm CET 2023", "17:13:20 2023 -0500"] {
        assert_eq!(
            read(format!("date Tue Nov 14 {date}\n0.5 1 100 Rx d 0\n")).clean().times(),
            "1700000000.500000"
        );
    }
}

#[test]
fn slcan_has_remote_and_fd_frames_between_its_commands() {
    let log = read("C\rS6\rO\r\x07t1231AA\rz\rr1234\rR000001230\rb1239000102030405060708090A0B\rt1232AA\r");
    assert_eq!(log.frames(), "123#AA 123#R4 00000123#R 123##1000102030405060708090A0B");
    assert_eq!(log.warns("fewer data bytes").times(), "- - - -");
}

#[test]
fn crtd_goes_by_its_record_type_and_not_the_digits() {
    let log = read("1.5 R11 0000021A 1 02\n1.6 CEV Event vehicle.on\n1.7 2T29 21A\n").clean();
    assert_eq!([log.frames(), log.ifaces()], ["21A#0102 0000021A#", " can2>"]);
}

#[test]
fn carbus_counts_ticks_by_its_version_and_doubts_unknown_flags() {
    let line = "1,16\t1\t0004\t100\t1\t5A\t00000000\tZ\r";
    assert_eq!(read(format!("@ TEXT @ 2 @ 64 @\r{line}")).clean().times(), "1.016000");
    assert_eq!(read(format!("@ TEXT @ 3 @ 64 @\r{line}")).clean().times(), "1.000016");
    read(format!("@ TEXT @ 3 @ 64 @\r{}", line.replace("0004", "0104"))).warns("flags");
}

#[test]
fn trc_versions_read_alike() {
    for (text, iface) in [
        (
            ";#####\n1) 1500 0100 2 0A 0B\n2) 1600 FFFFFFFF 4 00 00 00 08 -- -- -- -- BUSHEAVY\n3) 1700 00000100 3 RTR\n",
            "",
        ),
        (";$FILEVERSION=1.2\n1) 1500.000 2 Rx 0100 2 0A 0B\n2) 1700.000 2 Rx 00000100 3 RTR\n", "can2"),
        (";$FILEVERSION=1.3\n1) 1500.000 2 Rx 0100 - 2 0A 0B\n2) 1700.000 2 Rx 00000100 - 3 RTR\n", "can2"),
        (
            ";$FILEVERSION=2.0\n1 1500.000 DT 0100 Rx 2 0A 0B\n2 1600.000 EC Rx 02 02\n3 1700.000 RR 00000100 Rx 3\n",
            "",
        ),
    ] {
        let log = read(text).clean();
        assert_eq!([log.frames(), log.times()], ["100#0A0B 00000100#R3", "1.500000 1.700000"], "{text}");
        assert_eq!(log.ifaces(), format!("{iface} {iface}"));
    }
}

#[test]
fn trc_gives_an_fd_length_as_a_code_or_in_bytes() {
    let data = "00 01 02 03 04 05 06 07 08 09 0A 0B";
    for (columns, length) in [("L", 9), ("l", 12)] {
        for (kind, flags) in [("FD", 0), ("FB", 1), ("FE", 2), ("BI", 3)] {
            let log =
                read(format!(";$COLUMNS=N,O,T,I,d,{columns},D\n1 0.5 {kind} 0100 Tx {length} {data}\n"));
            assert_eq!(log.clean().frames(), format!("100##{flags}{}", data.replace(' ', "")));
        }
    }
}

#[test]
fn busmaster_times_follow_the_mode() {
    let times = |mode: &str, first: &str, second: &str| {
        let log =
            read(format!("***DEC***\n***{mode} MODE***\n{first} Rx 1 256 s 1 255\n{second} Tx 2 256 xr 2\n"));
        assert_eq!([log.frames(), log.ifaces()], ["100#FF 00000100#R2", "can1 can2>"]);
        log.clean().times()
    };
    assert_eq!(times("SYSTEM", "23:59:59:9999", "00:00:00:0020"), "86399.999900 86400.002000");
    assert_eq!(times("SYSTEM", "0:0:1:992", "0:0:2:2"), "1.992000 2.002000");
    assert_eq!(times("ABSOLUTE", "00:00:01:0000", "25:00:00:0000"), "1.000000 90000.000000");
    assert_eq!(times("RELATIVE", "00:00:01:0000", "00:00:00:5000"), "1.000000 1.500000");
}

#[test]
fn csv_survives_a_spreadsheet_or_says_what_was_lost() {
    let header = "Time Stamp;ID;Extended;Bus;LEN;D1;D2;D3;D4;D5;D6;D7;D8\n-5;21A;FALSCH;1;2;2;0;;;;;;\n";
    let log = read(format!("{header};;;;;;;;;;;;\n")).clean();
    assert_eq!([log.frames(), log.times(), log.ifaces()], ["21A#0200", "-0.000005", "can1"]);
    read(format!("{header}1,7E+15;21A;FALSE;0;0\n")).warns("log:3: the time");
    read(format!("{header}#N/A;21A;FALSE;0;0\n")).warns("log:3: the time");
    read(format!("{header}6;1,80E+05;FALSE;0;0\n")).warns("log:3: a spreadsheet has turned the id");
    read(format!("{header}6;21A;FALSE;0;3;1;2;;\n")).warns("log:3: fewer data bytes");
}

#[test]
fn python_can_csv_has_remote_and_error_frames() {
    let log =
        read("timestamp,arbitration_id,extended,remote,error,dlc,data\n5e-05,0x1,1,1,0,3,\n1,0x0,1,0,1,0,\n");
    assert_eq!([log.frames(), log.times()], ["00000001#R3 20000080#0000000000000000", "0.000050 1.000000"]);
}

#[test]
fn minimon_has_remote_frames_and_either_separator() {
    let text = r#""Time","Identifier (hex)","Format","Flags","Data (hex)"
"00:00:01.5","709","Std","Rtr ","Remote request  DLC = 1 "
"00:00:01.6","709","Std","","05 06"#;
    assert_eq!(read(text).warns("cut short").frames(), "709#R1");
}

#[test]
fn other_formats_are_refused_by_name() {
    for (text, name) in [
        (&b"\x1B\x01\x03\0\0\0\0\0"[..], "EBL"),
        (b"\xFD7zXZ\0\0\x04", "xz"),
        (b"!PDGY,127250,2,3,255,481.734,/xAn/3//f/0=\n", "iKonvert"),
        (b"# Logger type: CL2000\nTimestamp;Type;ID;Data\n01T120000123;0;2a1;01fe\n", "CLX000"),
        (b"VERSION \"\"\nBU_: A\n", "DBC"),
        (b"\xFF\xFE\0\0(\0\0\0", "UTF-32"),
        (b"", "no CAN frames"),
        (b"LOGGED by the night shift\n", "no CAN frames"),
    ] {
        assert!(read(text).fails(name).items.is_empty());
    }
}

#[test]
fn much_unknown_text_above_the_frames_is_not_passed_in_silence() {
    read(format!("{}123#11\n", "words\n".repeat(11))).warns("11 lines above the first frame");
}

#[test]
fn warnings_are_bounded_and_then_counted() {
    let log = read(format!("123#11\n{}123#22\n", "123#1\n".repeat(500)));
    assert_eq!((log.frames().as_str(), log.warnings.len()), ("123#11 123#22", 22));
    assert!(log.warnings[21].contains("500 bad lines"));
}

#[test]
fn a_long_line_is_skipped_and_an_endless_one_ends_the_reading() {
    let log = read(format!("123#11\n{}\n123#22\n", "x".repeat(200_000)));
    assert_eq!(log.warns("log:2: the line is over the limit of 64 KiB").frames(), "123#11 123#22");
    let log = read_stream(b"123#11\n".chain(io::repeat(b'x')));
    assert_eq!(log.fails("line 2 has not ended after 16 MiB").frames(), "123#11");
    read_stream(io::repeat(b'\n')).fails("no CAN frames");
}

#[test]
fn a_canhacker_trace_without_a_header_may_begin_in_the_first_ten_seconds() {
    assert_eq!(read("9,900 123 1 01\n10,010 123 1 02\n").clean().frames(), "123#01 123#02");
}
