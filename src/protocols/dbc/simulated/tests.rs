use super::*;
use crate::model::loading::Flaws;
use crate::simulator::bench::Bench;

const CAR: &str = r#"
BO_ 256 Engine: 4 Ecu
 SG_ Speed : 0|16@1+ (0.25,0) [0|16383.75] "rpm" Dash
 SG_ Coolant : 16|8@1+ (1,-40) [-40|215] "degC" Dash
 SG_ Alive : 24|4@1+ (1,0) [0|2] "" Dash
BO_ 257 Door: 1 Ecu
 SG_ Open : 0|1@1+ (1,0) [0|1] "" Dash
BO_ 512 Lamps: 2 Dash
 SG_ Page M : 0|8@1+ (1,0) [0|0] "" Ecu
 SG_ Left m1 : 8|8@1+ (1,0) [0|0] "" Ecu
 SG_ Right m5 : 8|8@1+ (1,0) [0|0] "" Ecu
BA_ "GenMsgCycleTime" BO_ 256 50;
BA_ "GenMsgCycleTime" BO_ 512 100;
BA_ "GenSigStartValue" SG_ 256 Coolant 125;
"#;

fn messages(dbc: &str, settings: &[&str]) -> Result<CyclicMessages> {
    let mut database = Database::default();
    database.load("test.dbc", dbc, &mut Flaws::default())?;
    let mut messages = CyclicMessages::new(&database, &[], Ranges::Obeyed)?;
    settings.iter().try_for_each(|setting| messages.set(setting))?;
    Ok(messages)
}

fn run(dbc: &str, settings: &[&str], millis: u64, prefix: &str) -> Vec<String> {
    Bench::of(messages(dbc, settings).unwrap()).run(millis, prefix)
}

#[test]
fn only_cyclic_messages_are_sent_with_their_start_values() {
    assert_eq!(run(CAR, &[], 100, ""), ["100#00007D00", "200#0000", "100#00007D00"]);
}

#[test]
fn a_counter_keeps_to_the_files_range_and_a_multiplexer_to_its_pages() {
    let counted = run(CAR, &["alive=counter", "Engine.Speed = 2000"], 200, "100");
    assert_eq!(counted, ["100#401F7D00", "100#401F7D01", "100#401F7D02", "100#401F7D00"]);
    let paged = run(CAR, &["Page=counter", "Left=17", "Right=counter:3..4"], 400, "200");
    assert_eq!(paged, ["200#0111", "200#0503", "200#0111", "200#0504"]);
}

#[test]
fn a_ramp_and_a_sine_go_by_the_clock() {
    let coolant = |setting| {
        run(CAR, &[setting], 250, "100").iter().map(|frame| frame[8..10].to_owned()).collect::<Vec<_>>()
    };
    assert_eq!(coolant("Coolant=ramp:-40..24:200ms"), ["00", "10", "20", "30", "00"]);
    assert_eq!(coolant("Coolant=sine:-40..24:200ms"), ["20", "40", "20", "00", "20"]);
}

#[test]
fn a_setting_that_would_have_no_effect_is_told() {
    for (setting, cause) in [
        ("Open=1", "Door has no cycle time"),
        ("Sped=1", "there is no signal Sped"),
        ("Coolant=300", "cannot be 300"),
        ("Coolant=ramp:0..300", "cannot be 300"),
        ("Alive=crc-8/autosar", "does not fit a signal of 4 bits"),
        ("Coolant=sum+ids", "'ids' has no place"),
        ("Coolant=sum+0x100", "too large"),
        ("Coolant=crc-8 0x99", "not one of the polynomials"),
    ] {
        let failure = messages(CAR, &[setting]).err().unwrap();
        assert!(failure.to_string().contains(cause), "{setting}: {failure}");
    }
    assert!(messages(CAR, &["Right=1"]).unwrap().warnings()[0].contains("it needs Page=5"));
}

/// The data are "123456789", for which the catalogue of CRCs gives its check values. Their sum is 0x1DD.
#[test]
fn checksums_have_their_check_values() {
    for (rule, place, checksum) in [
        ("crc-8/sae-j1850", "72|8@1", "4B"),
        ("CRC-8/AUTOSAR of the other bytes", "72|8@1", "DF"),
        ("crc-8/maxim-dow", "72|8@1", "A1"),
        ("CRC-8 (polynomial 0x07, start 0) of the other bytes, XOR 0x55", "72|8@1", "A1"),
        ("crc-16 0x1021", "79|16@0", "31C3"),
        ("CRC-16 (polynomial 0x1021, reflected, start 0) of the other bytes", "72|16@1", "8921"),
        ("sum", "72|8@1", "DD"),
        ("negated sum", "72|8@1", "23"),
        ("sum of the other bytes and the id's, plus the length", "72|8@1", "0B"),
        ("XOR of the other bytes, XOR 0xFF", "72|8@1", "CE"),
        ("sum nibbles", "72|4@1", "08"),
    ] {
        let dbc = format!(
            "BO_ 291 M: {} E\n SG_ A : 7|64@0+ (1,0) [0|0] \"\" E\n SG_ B : 64|8@1+ (1,0) [0|0] \"\" E\n \
             SG_ C : {place}+ (1,0) [0|0] \"\" E\nBA_ \"GenMsgCycleTime\" BO_ 291 10;",
            9 + checksum.len() / 2
        );
        let frames = run(&dbc, &["A=0x3132333435363738", "B=0x39", &format!("C={rule}")], 5, "");
        assert!(frames[0].starts_with(&format!("123##0313233343536373839{checksum}")), "{rule}: {frames:?}");
    }
}

/// With the ninth digit as the data id of count 0, the first frame has the check value again.
#[test]
fn a_data_id_goes_by_the_counter() {
    let dbc = "BO_ 291 M: 9 E\n SG_ C : 0|8@1+ (1,0) [0|0] \"\" E\n SG_ N : 8|4@1+ (1,0) [0|0] \"\" E\n \
               SG_ A : 15|4@0+ (1,0) [0|0] \"\" E\n SG_ B : 23|56@0+ (1,0) [0|0] \"\" E\nBA_ \"GenMsgCycleTime\" BO_ 291 10;";
    let rule = format!("C=crc-8/autosar data ids 0 0x39{}", " 0".repeat(14));
    let frames = run(dbc, &["N=counter", "A=3", "B=0x32333435363738", &rule], 15, "");
    assert!(frames[1].starts_with("123##0DF3132333435363738"), "{frames:?}");
}

#[test]
fn a_long_j1939_message_is_broadcast_in_packets() {
    let dbc = "BO_ 2566841088 Config: 10 E\n SG_ A : 72|8@1+ (1,0) [0|0] \"\" E\n\
               BA_ \"ProtocolType\" \"J1939\";\nBA_ \"GenMsgCycleTime\" BO_ 2566841088 1000;";
    let data: Vec<_> = run(dbc, &["A=7"], 500, "").iter().map(|frame| frame[2..].to_owned()).collect();
    assert_eq!(data, ["ECFF00#200A0002FFE3FE00", "EBFF00#01FFFFFFFFFFFFFF", "EBFF00#02FFFF07FFFFFFFF"]);
}
