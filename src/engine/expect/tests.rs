//! The syntax. tests/cli/check.rs has the verdicts.

use proptest::prelude::*;

use super::*;
use crate::can::frame::Id;
use crate::engine::classify::Hints;
use crate::engine::names::Alias;
use crate::engine::names::Vocabulary;
use crate::model::Value;
use crate::model::testing::{mutated, seeded};

thread_local! {
    static VOCABULARY: Vocabulary = {
        let alias = Alias { protocol: crate::protocols::mgl::ID, device: Some("rdac"), node: 1, name: "left engine" };
        Hints { aliases: vec![alias], ..Hints::default() }.vocabulary()
    };
}

fn parse(text: &str) -> Result<Claim, String> {
    let parsed = VOCABULARY.with(|vocabulary| Expectation::parse(text, vocabulary));
    parsed
        .map(|expectation| expectation.claim)
        .map_err(|failure| format!("{failure}; {}", failure.hints.join("; ")))
}

#[test]
fn the_obvious_spellings_mean_the_same() {
    for spellings in [
        &["no faults", "no-faults", "no_faults", "No Faults"][..],
        &["no unknown", "no unknown ids", "no-unknown-ids"],
        &["no errors", "no error frames"],
        &["mdiu:50", "mdiu 50", "MDIU:0x32", "present mdiu:50", "mdiu:50 is present", "present:mdiu:50"],
        &["no dm1", "dm1 absent", "dm1 is not present"],
        &[
            "ain0 rate 45..55",
            "rate ain0 45..55",
            "ain0 rate in 45 .. 55",
            "ain0.rate=45..55",
            "ain0 rate 45..=55",
        ],
        &["ain0.value 0..5", "ain0 0..5", "ain0 in 0..5", "ain0 between 0 and 5", "ain0.value = 0..5.0"],
        &["ain0 <= 5", "ain0 ..5", "ain0<=5"],
        &["heartbeat.state == operational", "heartbeat.state=operational", "heartbeat state is operational"],
        &["left engine.rpm", "left_engine.rpm", "'left engine' rpm", "mgl.rdac:1.rpm"],
        &["5DC", "0x5dc", "id 5DC", "id:5DC"],
    ] {
        for spelling in spellings {
            assert_eq!(parse(spelling).unwrap(), parse(spellings[0]).unwrap(), "{spelling}");
        }
    }
}

#[test]
fn a_path_names_its_parts() {
    let subject =
        Subject { device: Some("xdi"), node: Some(6), message: Some("heartbeat"), ..Subject::default() };
    assert_eq!(parse("xdi:6.heartbeat"), Ok(Claim::Present(subject)));
    let subject = Subject { id: Some(Id::Extended(0x123)), ..Subject::default() };
    assert_eq!(parse("00000123"), Ok(Claim::Present(subject)));
    assert!(matches!(parse("ecb"), Ok(Claim::Present(Subject { device: Some("ecb"), id: None, .. }))));
    assert!(matches!(parse("engine_speed > 0"), Ok(Claim::Field(_, "engine_speed", _))));
}

#[test]
fn conditions_hold_their_ends() {
    let number = |number| Value::Double(number);
    for (text, inside, outside) in [
        ("eec1.engine_speed 600..900 rpm", number(900.0), number(900.125)),
        ("ain0 -1.5..-0.5V", number(-1.5), number(0.0)),
        ("ain0 < 0.1", number(0.09), Value::Single(0.1)),
        ("ain0 >= 1e3", number(1000.0), Value::Null),
        ("ain0 != n/a", number(0.0), Value::Null),
        ("din.value == 0x0F", Value::Hex { number: 15, digits: 8 }, number(0.0)),
        ("din.din0 == on", Value::Bool(true), Value::Bool(false)),
        ("heartbeat.state == 5", Value::Label("operational"), Value::Label("stopped")),
        ("heartbeat.state != stopped", Value::Label("operational"), Value::Label("stopped")),
        ("pdu.firmware.version == 2.10", Value::Word("2.10".into()), Value::Word("2.1".into())),
    ] {
        let Ok(Claim::Field(_, _, condition)) = parse(text) else { panic!("{text}: {:?}", parse(text)) };
        assert!(condition.allows_value(&inside) && !condition.allows_value(&outside), "{text}");
    }
}

#[test]
fn mistakes_are_named_with_a_way_out() {
    for (text, advice) in [
        ("hartbeat", "did you mean heartbeat?"),
        ("eec1.engine_sped 600..900", "did you mean engine_speed?"),
        ("no eec9", "did you mean eec"),
        ("mdiu.eec1", "mdiu has no message or field 'eec1'"),
        ("heartbeat.state == operatonal", "did you mean operational?"),
        ("heartbeat.state", "say what it must be"),
        ("eec1 600..900", "which field"),
        ("ain0 5..0", "write 0..5"),
        ("ain0 < 500 mV", "give the number in V"),
        ("ain0 3.25", "to test a value"),
        ("ain0 rate 50", "a rate needs bounds"),
        ("ain0 rate == 50", "give a range"),
        ("ain0 >", "a value must follow"),
        ("no falts", "no faults"),
        ("", "names no device"),
    ] {
        let error = parse(text).expect_err(text);
        assert!(error.contains(advice), "{text}: {error}");
    }
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn any_text_is_read_or_refused_with_a_reason(text in mutated("no mdiu:50.ain0 rate in -4.5..55 Hz is != 'x'")) {
        prop_assert!(parse(&text).err().is_none_or(|error| !error.starts_with(';')));
    }
}
