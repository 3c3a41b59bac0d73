use proptest::prelude::*;

use super::*;
use crate::model::testing::{mutated, seeded};
use crate::protocols::testing::assert_record;

const VEHICLE: &str = include_str!("../../../tests/fixtures/vehicle.dbc");

fn load(text: &str) -> (Database, Vec<String>) {
    let (mut database, mut flaws) = (Database::default(), Flaws::default());
    database.load("test.dbc", text, &mut flaws).unwrap();
    (database, flaws.listed.iter().map(|(line, text)| format!("{line}: {text}")).collect())
}

fn decode(database: &Database, frame: &str) -> Decoded {
    let (frame, mut decoded): (Frame, _) = (frame.parse().unwrap(), Decoded::default());
    if let Some(definition) = database.find(frame.id()) {
        definition.decode(&frame, &mut decoded);
    }
    decoded
}

#[track_caller]
fn assert_rows(text: &str, flaws: &[&str], rows: &[(&str, &str)]) {
    let (database, found) = load(text);
    assert_eq!(found, flaws);
    for (frame, expected) in rows {
        assert_record(&decode(&database, frame), expected, frame);
    }
}

/// A signal's line, with the parts that do not matter filled in.
fn signal(name: &str, place: &str) -> String {
    format!(" SG_ {name} : {place} (1,0) [0|0] \"\" Dash\n")
}

/// The values are those of cantools.
#[test]
fn signals_decode_in_every_layout() {
    let rows = [
        ("100#401F7BFF9C020000", "Ecu Engine: Speed=2000.0 rpm, Coolant=83 °C, Torque=-10.0 Nm, Gear=drive"),
        ("100#0000000000070000", "Ecu Engine: Gear=7"),
        ("100#401F7B", "Ecu Engine: Coolant=83 °C, no Torque, warning: short frame: 3 of 8 bytes"),
        ("100#R", "Ecu Engine: no Speed"),
        ("00000100#00", ""),
        ("200#0164000000000000", "Cells: Page=1, Voltage=1.0 V, no Sensor, no Inner"),
        ("200#0501F60000000000", "Cells: Page=5, Sensor=1, Inner=-10, no Outer, no Voltage"),
        ("200#0202F60000000000", "Cells: Outer=246, no Inner"),
        ("200#0900000000000000", "Cells: Page=9, no Sensor"),
        (
            "300##00000C03F00000000000004C0",
            "Ecu NavigationSolutionOfTheInertialPlatform: HeightAboveTheReferenceEllipsoidInMetres=1.5 m, Drift=-2.5",
        ),
    ];
    assert_rows(VEHICLE, &[], &rows);
}

#[test]
fn a_record_has_its_period_and_its_page() {
    let (database, _) = load(VEHICLE);
    assert_eq!(["100#00", "200#00"].map(|frame| decode(&database, frame).period), [Some(20), None]);
    let [first, same, other, inner] =
        ["200#020100", "200#0201FF", "200#030100", "200#020200"].map(|frame| decode(&database, frame).topic);
    assert!(first == same && first != other && first != inner);
}

#[test]
fn j1939_messages_match_by_pgn() {
    let text = r#"
        BO_ 2566848513 FromOne: 0 N
        BO_ 2566848766 FromAny: 0 N
        BO_ 2565865470 Addressed: 0 N
        BO_ 2566849022 Plain: 0 N
        BA_DEF_DEF_ "ProtocolType" "J1939";
        BA_ "VFrameFormat" BO_ 2566849022 1;"#;
    let rows = [
        ("0CFF0001#", "N 1 FromOne"),
        ("18FF0017#", "N 23 FromAny"),
        ("19FF0017#", ""),
        ("0CEF2203#", "N 3 Addressed"),
        ("18FF01FE#", "N Plain"),
        ("18FF0100#", ""),
    ];
    assert_rows(text, &[], &rows);
}

#[test]
fn a_signal_of_over_64_bits_keeps_every_digit() {
    let text = ["BO_ 1 M: 12 N\n", &signal("Little", "4|72@1+"), &signal("Big", "3|68@0-")].concat();
    let rows = [
        ("001##0503412000000000000000000", "N M: Little=74565, Little_hex=000000000000012345"),
        ("001##00FFFFFFFFFFFFFFFFE000000", "N M: Big=-2, Big_hex=FFFFFFFFFFFFFFFFE"),
    ];
    assert_rows(&text, &[], &rows);
}

#[test]
fn a_bad_definition_costs_only_itself() {
    let text = [
        "BO_ 1 First: 2 N\n",
        " SG_ Comma : 0|8@1+ (0,5,0) [0|0] \"\" N\n",
        " SG_ Open : 0|8@1+ (1,0) [0|0] \"V N\n",
        &signal("Good", "8|8@1+"),
        "BO_ two Second: 1 N\n",
        &signal("Lost", "0|8@1+"),
        "BO_ 3 Third: 1 N\n",
        &signal("Kept", "0|8@1+"),
        "B0_ 4 Fourth: 1 N\n",
        &signal("Stray", "0|8@1+"),
        "CM_ BO_ 1 \"never closed;\n",
        "VAL_ 3 Kept 1 \"on\"\n",
        "VAL_ 3 Absent 1 \"on\";\n",
        "CM_ \"C:\\\";\n",
        "CM_ \"over lines,\nBO_ 5 Quoted: 1 N\n\";\n",
    ]
    .concat();
    let flaws = [
        "2: a number has a decimal comma instead of a point; the signal is left out",
        "3: no quote closes the unit of Open; the signal is left out",
        "5: expected a message id at 'two Second: 1 N'; the message is left out",
        "9: 'B0_ 4 Fourth: 1 N' is not a DBC definition; the definition is left out",
        "10: no BO_ stands above Stray; the signals up to the next message are left out",
        "11: expected ';' at 'on\"'; the definition is left out",
        "13: message 3 has no signal Absent; the line is left out",
    ];
    let rows =
        [("001#0102", "N First: Good=2, no Lost"), ("003#01", "N Third: Kept=on, no Stray"), ("005#00", "")];
    assert_rows(&text, &flaws, &rows);
}

#[test]
fn no_two_fields_of_a_record_share_a_name() {
    let signals = [("A", 0), ("A_2", 1), ("A", 2), ("P M", 3), ("B m0", 4), ("B m1", 5), ("B m1", 6)];
    let lines = signals.map(|(name, byte)| signal(name, &format!("{}|8@1+", byte * 8))).concat();
    let flaws = [
        "4: the message already has a signal A; this one is shown as A_3",
        "8: the message already has a signal B; this one is shown as B_2",
    ];
    let rows =
        [("001#01020300050607", "N M: A=1, A_2=2, A_3=3, B=5"), ("001#01020301050607", "N M: B=6, B_2=7")];
    assert_rows(&format!("BO_ 1 M: 7 N\n{lines}"), &flaws, &rows);
}

#[test]
fn later_sections_make_up_for_what_a_signal_line_lacks() {
    let text = [
        "BO_ 1 M: 3 N\n",
        &signal("Page m", "0|8@1+"),
        &signal("Axle m1", "8|8@1+"),
        &signal("Axle m1", "16|8@1+"),
        "BA_ \"SystemSignalLongSymbol\" SG_ 1 Axle \"Front\";\n",
        "BA_ \"SystemSignalLongSymbol\" SG_ 1 Axle \"Rear\";\n",
        "SG_MUL_VAL_ 1 Axle Page 1-1;\n",
    ];
    assert_rows(
        &text.concat(),
        &[],
        &[("001#010203", "N M: Front=2, Rear=3"), ("001#000203", "N M: no Front")],
    );
}

#[test]
fn unclear_multiplexing_is_said_to_be_so() {
    let unmarked = ["BO_ 1 M: 1 N\n", &signal("A m1", "0|8@1+")].concat();
    assert_rows(
        &unmarked,
        &["2: it is unclear what selects the multiplexed signals of M; they are shown for every frame"],
        &[("001#07", &format!("N M: A=7, warning: {AMBIGUOUS}"))],
    );
    let circular = ["BO_ 1 M: 1 N\n", &signal("A m1M", "0|8@1+"), "SG_MUL_VAL_ 1 A A 1-1;\n"].concat();
    assert_rows(
        &circular,
        &["2: the multiplexer of A is missing, circular or over 16 deep; the signal is left out"],
        &[("001#01", "N M: no A")],
    );
}

#[test]
fn too_much_is_refused() {
    let refusal = |text: &str| {
        Database::default().load("test.dbc", text, &mut Flaws::default()).unwrap_err().to_string()
    };
    let definitions = "BS_:\n".repeat(syntax::MAX_DEFINITIONS + 1);
    assert_eq!(
        refusal(&definitions),
        "it is over the limit of 200000 signals or 1000000 definitions and labels"
    );
    let labels =
        format!("BO_ 1 M: 1 N\n{}VAL_ 1 A {};", signal("A", "0|8@1+").repeat(3000), "1 \"a\" ".repeat(3000));
    assert_eq!(refusal(&labels), "its labels and multiplexer ranges are over the limit of 128 MiB");
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn whatever_loads_encodes_or_refuses_any_value(
        text in mutated(VEHICLE),
        value in prop_oneof!["[0-3]", "-?[0-9]{1,45}(\\.[0-9]{0,45})?(e-?[0-9]{1,3})?", any::<String>()],
    ) {
        let mut database = Database::default();
        let _ = database.load("test.dbc", &text, &mut Flaws::default());
        for definition in database.by_id.values() {
            let fields = definition.message.fields.iter();
            let values: Vec<_> = fields.map(|field| (field.name.to_owned(), value.clone())).collect();
            for count in 0..=values.len() {
                if let Ok(encoded) = definition.encode(&values[..count], raw::Ranges::Obeyed) {
                    prop_assert_eq!(encoded.payload.len(), definition.len);
                }
            }
        }
    }

    #[test]
    fn whatever_loads_decodes_any_payload(
        text in prop_oneof![1 => any::<String>(), 9 => mutated(VEHICLE)],
        payload in prop::collection::vec(prop_oneof![0..6u8, any::<u8>()], 0..80),
    ) {
        let (mut database, mut decoded) = (Database::default(), Decoded::default());
        let is_loaded = database.load("test.dbc", &text, &mut Flaws::default()).is_ok();
        prop_assert_eq!(is_loaded, !database.listings().is_empty());
        for definition in database.by_id.values() {
            definition.name(0, &mut decoded);
            definition.read(&payload, &mut decoded);
            let mut names: Vec<_> = decoded.entries.iter().map(|entry| entry.name).collect();
            names.sort_unstable();
            prop_assert!(names.windows(2).all(|pair| pair[0] != pair[1]));
            for name in names.into_iter().chain(decoded.message).chain(decoded.device) {
                prop_assert!(!name.contains(['"', '\\']) && !name.contains(crate::support::escape::is_unsafe));
            }
        }
    }
}
