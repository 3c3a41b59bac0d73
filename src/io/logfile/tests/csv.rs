use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use super::{Outcome, read};

#[test]
fn columns_are_found_by_name_and_numbers_by_their_look() {
    for text in [
        "Time (ms),CAN ID,Data\n1500,0x2A1,01 FE\n",
        "\ttime_s\tarbitration_id\tpayload\n0\t1.5\t2a1\t01fe\n",
        "TimeUs;ID (dec);DLC;B0;B1;B2\n1500000;673;2;1;254;0\n",
        "cycle time,Uptime (ms),id,data\n20,1500,2A1,01FE\n",
        "Zeitstempel,id,data\n1.5000,2A1,01FE\n",
        "timestamp_utc,id,data\n1970-01-01 00:00:01.5,2A1,01FE\n",
        "type,Time Diff,hw_timestamp,id,data\nMotor status,0.01,1.5000,0x2A1,01FE\n",
        "time,addr,bus,data\n1.5000,0x2a1,0,0x01fe\n",
        "t [s],id (decimal),len,data\n1.5,673.0,2.0,\"[1, 254]\"\n",
        "time_ms,id,dlc,data\n1.500E+03,2A1,2.00E+00,01 FE\n",
        "Time,Identifier,Length,Data\n00:00:01.5,2A1h,2,01,FE,00,00,00,00,00,00\n",
        "Timestamp,ID,Extended,Len,Data\n1.500000,000002A1,no,2,01-FE\n",
        "timestamps,CAN_DataFrame.ID,CAN_DataFrame.DataBytes\n\"1,5000\",2A1,01 FE\n",
    ] {
        let log = read(text).clean();
        assert_eq!([log.frames(), log.times()], ["2A1#01FE", "1.500000"], "{text}");
    }
}

#[test]
fn a_later_row_may_settle_an_earlier_one() {
    assert_eq!(read("id,data\n181,11\n20A,2B\n").clean().frames(), "181#11 20A#2B");
    assert_eq!(read("id,data\n181,11\n419351043,255\n").clean().frames(), "0B5#0B 18FECA03#FF");
    assert_eq!(read("id,data\n181,0A\n1793,05\n").clean().frames(), "0B5#0A 701#05");
    assert_eq!(read("id,data\n00000181,0A\n182,0A\n").clean().frames(), "00000181#0A 182#0A");
}

#[test]
fn what_cannot_be_told_is_not_guessed() {
    assert!(read("id,data\n181,0A\n").fails("ids (such as 181) are hex or decimal").items.is_empty());
    read("id,d0,d1\n18A,12,3\n").fails("data bytes (such as 12) are hex or decimal");
    read("time,id,data\n1500,18A,0A\n").fails("the unit of its times (such as 1500)");
    read("id,data\n0x18A,\"[10, 20]\"\n").fails("data bytes (such as 10) are hex or decimal");
    assert_eq!(read("id,d1,d2,d3\n18A,01,,03\n18A,0A,,\n").warns(":2").frames(), "18A#0A");
    assert_eq!(read("id,type,data\n18A,CAN XL,0B\n18A,CAN,0A\n").warns("XL").frames(), "18A#0A");
    read("Response time (ms),id,data\n15,18A,0A\n").warns("call it time");
    let mixed = read("type,id,data\nLIN,0x12,0B\nTxRq,1793,200\nCAN,1793,200\n");
    assert_eq!(mixed.warns("passed over").frames(), "701#C8");
    assert_eq!(read("id,data\n0000018A,0A\n").warns("--csv-id-bits").frames(), "18A#0A");
    read("time,id,data\n10.5,18A,0A\n20.5,18A,0A\n").warns("--csv-time");
    read("time,id,data\n01/02/2024 10:00:00,18A,0A\n").warns("year, month, day");
    // The doubt is not held back for ever.
    read(format!("id,data\n{}18A,0A\n", "181,0A\n".repeat(200_000))).fails("hex or decimal");
}

#[test]
fn a_count_since_1970_shows_its_unit() {
    for time in [
        "1700000000.25",
        "1700000000250",
        "1700000000250000.0",
        "1700000000250000000",
        "2023-11-14T22:13:20.25Z",
    ] {
        assert_eq!(read(format!("time,id,data\n{time},18A,0A\n")).clean().times(), "1700000000.250000");
    }
}

#[test]
fn flags_and_words_give_the_kind_of_frame() {
    let log = read(
        "Channel;ID;IDE;RTR;DLC;Dir;EDL;BRS;DataBytes\n\
         1;12A;1;0;1;0;0;0;AA\n2;12A;0;1;4;1;0;0;\n1;12A;0;0;9;0;1;1;000102030405060708090A0B\n",
    );
    assert_eq!(log.frames(), "0000012A#AA 12A#R4 12A##1000102030405060708090A0B");
    assert_eq!(log.clean().ifaces(), "can1 can2> can1");
    let log =
        read("type,id,dlc,data\nErrorFrame,,,\nExt Data,12A,1,AA\nStd,12A,2,Remote request\nStd,12A,2,AA\n");
    assert_eq!(log.warns("log:5: fewer").frames(), "20000080#0000000000000000 0000012A#AA 12A#R2");
}

#[test]
fn deltas_are_added_up() {
    assert_eq!(
        read("Time rel (ms),id,data\n5,1A,0A\n7,1A,0A\n1,1A,0A\n").times(),
        "0.005000 0.012000 0.013000"
    );
    assert_eq!(read("Time rel (ms),id,data\n5,1A,0A\n7,1A,0A\n").times(), "0.005000 0.007000");
}

#[test]
fn a_title_that_looks_like_a_header_does_not_hide_another_format() {
    assert_eq!(read("time,id,data\n(1.0) can0 123#11\n").clean().frames(), "123#11");
}

#[test]
fn known_tables_bear_the_numbers_of_pandas_and_spreadsheets() {
    let log =
        read("Time Stamp,ID,Extended,Bus,LEN,D1,D2\n1.700000000250000E+15,100.0,False,1.0,2.0,10.0,A\n");
    assert_eq!([log.frames(), log.times(), log.ifaces()], ["100#100A", "1700000000.250000", "can1"]);
    let log = read(
        "timestamp,arbitration_id,extended,remote,error,dlc,data\n1.70000000025E+09,0x1,0.0,0,0,2.0,AQI=\n",
    );
    assert_eq!([log.frames(), log.times()], ["001#0102", "1700000000.250000"]);
}

fn with_times(header: &str, separator: char, times: &str) -> Outcome {
    let rows: String =
        times.split('|').map(|time| format!("\"{time}\"{separator}2A1{separator}0A\n")).collect();
    read(format!("{header}{separator}id{separator}data\n{rows}"))
}

#[test]
fn an_id_that_became_a_number_is_restored_or_refused() {
    let log = read("id,data\n7DF,0A\n7.00E+00,0A\n\"7,00E+08\",0A\n");
    assert_eq!(log.warns("spreadsheet").frames(), "7DF#0A 7E0#0A 7E8#0A");
    // 18E00001, or 018E1.
    assert_eq!(read("id,data\n7DF,0A\n1.80E+02,0A\n").warns(":3: a spreadsheet").frames(), "7DF#0A");
    read("id,data\n7.00E+02,0A\n").fails("hex or decimal");
    let gvret = read("Time Stamp,ID,Extended,Bus,LEN,D1\n1,7.00E+00,FALSE,0,1,A\n");
    assert_eq!(gvret.warns("spreadsheet").frames(), "7E0#0A");
}

#[test]
fn an_early_row_or_a_restart_does_not_make_deltas() {
    let log = with_times("rel_time_ms", ',', "0|10|9|30|40").clean();
    assert_eq!(log.times(), "0.000000 0.010000 0.009000 0.030000 0.040000");
    let twice: Vec<_> = (0..40).map(|row| (row % 20).to_string()).collect();
    assert!(with_times("rel_time_ms", ',', &twice.join("|")).clean().times().ends_with(" 0.019000"));
    assert!(with_times("rel_time_ms", ',', "10|11|9|10|11|9").clean().times().ends_with(" 0.060000"));
}

#[test]
fn thousands_separators_are_told_from_decimal_marks() {
    for (separator, times, expected) in [
        (',', "999|1,000", "0.999000 1.000000"),
        (';', "999|1.000", "0.999000 1.000000"),
        (',', "1,000|1,001", "1.000000 1.001000"),
        (',', "1,000|1,500.5", "1.000000 1.500500"),
        (';', "1.000|1.500,5", "1.000000 1.500500"),
        (',', "999,000|1,000,000", "999.000000 1000.000000"),
        (';', "1 000|1'500", "1.000000 1.500000"),
        (',', "1,000|2,5", "0.001000 0.002500"),
        (';', "1,000|2,500", "0.001000 0.002500"),
        (',', "1.000|2.500", "0.001000 0.002500"),
    ] {
        assert_eq!(with_times("time_ms", separator, times).clean().times(), expected, "{times}");
    }
    with_times("time_ms", ',', "1,000|2,500").warns("decimal comma");
    with_times("time", ',', "999|1,000").fails("the unit of its times");
}

#[test]
fn the_pace_of_the_rows_tells_days_and_casts_doubt_on_seconds() {
    // Day 45244 is 14 November 2023, which began 1699920000 s after 1970.
    let log = with_times("time_utc", ',', "45244.5|45244.50001").warns("day numbers");
    assert_eq!(log.times(), "1699963200.000000 1699963200.864000");
    assert_eq!(with_times("time", ',', "45244.5|45244.51").clean().times(), "45244.500000 45244.510000");
    with_times("time", ',', "1000.1234|1010.1234").warns("--csv-time");
    with_times("time", ',', "0.92592882|0.92594039").warns("--csv-time");
}

#[test]
fn clocks_may_have_twelve_hours_or_none() {
    let log =
        with_times("time_utc", ',', "1970-01-01 12:00:01 AM|1970-01-01 12:00:01 PM|1970-01-01 1:00:00.5 pm");
    assert_eq!(log.clean().times(), "1.000000 43201.000000 46800.500000");
    assert_eq!(
        with_times("time", ',', "11:59:59 PM|12:00:01 AM").clean().times(),
        "86399.000000 86401.000000"
    );
    assert_eq!(with_times("time", ',', "59:59.3|00:00.1").warns("hours").times(), "3599.300000 3600.100000");
}

#[test]
fn row_numbers_are_not_taken_for_ids() {
    read("id,pgn,data\n1,61444,0A\n2,61444,0A\n").fails("counts its rows");
    read(format!("id,data\n{}", (900..920).map(|row| format!("{row},0A\n")).collect::<String>()))
        .fails("counts");
    assert_eq!(read("id,can_id,data\n1,2A1,0A\n2,2A1,0A\n").clean().frames(), "2A1#0A 2A1#0A");
    assert_eq!(read("id,data\n1,0A\n2,0A\n1,0A\n").clean().frames(), "001#0A 002#0A 001#0A");
}

#[test]
fn a_second_header_has_its_own_columns_and_units() {
    let log = read("id,bus,data\n2A1,0,0A\nbus,id,data\n1,321,11\nid,bus,data\n").clean();
    assert_eq!([log.frames(), log.ifaces()], ["2A1#0A 321#11", "can0 can1"]);
    let log = read("time_rel_ms,id,data\n1500,2A1,0A\ntime_s,id (dec),data\n2,673,0A").warns("line end");
    assert_eq!([log.frames(), log.times()], ["2A1#0A 2A1#0A", "1.500000 2.000000"]);
    read("id,data\n2A1,0A\naddr,data\n321,0A\n").fails("hex or decimal");
}

#[test]
fn the_tables_of_savvycan_and_panda_are_read() {
    let log = read("Time Stamp,ID,Extended,Bus,LEN,D1\n18446744073708551616,100,false,0,1,0A\n");
    assert_eq!(log.clean().times(), "-1.000000");
    let log = read("Bus,MessageID,Message,MessageLength\n0,0x30b,0x0102,2\n");
    assert_eq!(log.clean().frames(), "30B#0102");
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(11_898), ..ProptestConfig::default() })]

    /// With nothing in its header to help, a table is read right or not at all.
    #[test]
    fn a_table_is_never_misread(
        rows in vec((0..0x800u32, vec(any::<u8>(), 8)), 1..6),
        separator in select(&[",", ";", "\t"]),
        is_id_hex in any::<bool>(),
        is_data_hex in any::<bool>(),
    ) {
        let (mut text, mut frames) = (format!("id{separator}data\n"), Vec::new());
        for (id, data) in rows {
            let hex: Vec<_> = data.iter().map(|byte| format!("{byte:02X}")).collect();
            let words = if is_data_hex { hex.clone() } else { data.iter().map(u8::to_string).collect() };
            let written = if is_id_hex { format!("{id:X}") } else { id.to_string() };
            text += &format!("{written}{separator}{}\n", words.join(" "));
            frames.push(format!("{id:03X}#{}", hex.concat()));
        }
        let log = read(text);
        match &log.error {
            Some(error) => prop_assert!(error.contains("hex or decimal") && log.items.is_empty()),
            None => prop_assert_eq!(log.frames(), frames.join(" ")),
        }
    }
}
