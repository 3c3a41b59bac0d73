use proptest::prelude::*;

use super::role::{Role, Roles};
use super::*;
use crate::model::testing::{mutated, seeded};
use crate::protocols::canopen::eds::whole;
use crate::protocols::canopen::sdo::number;

const DRIVE: &str = include_str!("../../../../tests/fixtures/drive.dcf");

fn parse(text: &str) -> Backup {
    Backup::parse(text, 6, &mut Flaws::default()).unwrap()
}

fn rewritten(backup: &Backup) -> Backup {
    parse(&backup.to_dcf(jiff::civil::DateTime::default()))
}

fn role(text: &str, index: u16, sub: u8) -> Role {
    let (backup, address) = (parse(text), Address::new(index, sub));
    Roles::new(&[&backup], &[]).of(address, &backup.items[&address].declaration)
}

/// The writes that bring the fixture to itself with these values.
fn writes(changes: &[(u16, u8, u32)]) -> String {
    writes_to(DRIVE, changes)
}

fn writes_to(text: &str, changes: &[(u16, u8, u32)]) -> String {
    let (held, mut file) = (parse(text), parse(text));
    for &(index, sub, value) in changes {
        let bytes = file.items.get_mut(&Address::new(index, sub)).unwrap().value.as_mut().unwrap();
        *bytes = value.to_le_bytes()[..bytes.len()].into();
    }
    let differences = difference::between(&file, &held, &Roles::new(&[&file, &held], &[]));
    let steps = steps::plan(&differences.iter().collect::<Vec<_>>(), &held);
    let spelled =
        |(Address { index, sub }, value): &steps::Write| format!("{index:X}:{sub}={:X}", number(value));
    steps.iter().flat_map(|step| &step.writes).map(spelled).collect::<Vec<_>>().join(" ")
}

#[test]
fn commands_are_never_settings() {
    for (index, sub, expected) in [
        (0x1010, 1, Role::Command),
        (0x6040, 0, Role::Command),
        (0x60FF, 0, Role::Command),
        (0x2006, 0, Role::Command),
        (0x2004, 0, Role::Doubtful),
        (0x2008, 0, Role::Doubtful),
        (0x2005, 0, Role::Measurement),
        (0x1018, 4, Role::Identity),
        (0x2000, 0, Role::Setting),
        (0x6083, 0, Role::Setting),
    ] {
        assert_eq!(role(DRIVE, index, sub), expected, "{index:X}");
    }
    assert_eq!(role(&DRIVE.replace("0x00020192", "0"), 0x6040, 0), Role::Command);
    assert_eq!(role(&DRIVE.replace("0x60640020", "0x20000010"), 0x2000, 0), Role::Doubtful);
    assert_eq!(role(&DRIVE.replace("=Offset", "=Offset\nObjFlags=1"), 0x2000, 0), Role::Doubtful);
    assert_eq!(role(&DRIVE.replace("=Offset", "=Jog forward"), 0x2000, 0), Role::Doubtful);
    let module = DRIVE.replace("0x00020192", "0x30191")
        + "[6200sub1]\nDataType=5\nAccessType=rw\n[1F51sub1]\nDataType=5\nAccessType=rw\n";
    assert_eq!([role(&module, 0x6200, 1), role(&module, 0x1F51, 1)], [Role::Command, Role::Doubtful]);
    assert_eq!([role(&module, 0x6040, 0), role(&module, 0x60FF, 0)], [Role::Command; 2]);
}

#[test]
fn a_pdo_is_switched_off_only_as_far_as_cia_301_needs_it() {
    assert_eq!(writes(&[(0x1800, 5, 0x10), (0x1800, 2, 1)]), "1800:2=1 1800:5=10");
    assert_eq!(writes(&[(0x1800, 3, 0x10)]), "1800:1=80000186 1800:3=10 1800:1=186");
    assert_eq!(writes(&[(0x1800, 1, 0x8000_0186)]), "1800:1=80000186");
    assert_eq!(writes(&[(0x1800, 1, 0x8000_0190)]), "1800:1=80000186 1800:1=80000190");
    assert_eq!(writes(&[(0x1014, 0, 0x90)]), "1014:0=80000086 1014:0=90");
    assert_eq!(writes(&[(0x1A00, 3, 0x2005_0010)]), "");
    assert_eq!(
        writes(&[(0x1A00, 0, 3), (0x1A00, 3, 0x2005_0010), (0x6083, 0, 1)]),
        "6083:0=1 1800:1=80000186 1A00:0=0 1A00:3=20050010 1A00:0=3 1800:1=186"
    );
}

#[test]
fn the_words_of_a_name_may_be_parted_by_capitals_alone() {
    let named = |name: &str| role(&DRIVE.replace("=Offset", &format!("={name}")), 0x2000, 0);
    for name in [
        "TargetPosition",
        "JogForward",
        "SaveParameters",
        "VelocitySetpoint",
        "PIDReset",
        "NodeID",
        "Axis1Cmd",
    ] {
        assert_eq!(named(name), Role::Doubtful, "{name}");
    }
    for name in ["MaxCurrent", "StorageTemperature", "PIDGain"] {
        assert_eq!(named(name), Role::Setting, "{name}");
    }
    let array = "[2100]\nParameterName=TargetSpeeds\nObjectType=8\n[2100sub1]\nParameterName=Left\nDataType=3\nAccessType=rw\n";
    assert_eq!(role(array, 0x2100, 1), Role::Doubtful);
}

#[test]
fn the_sync_counter_changes_only_while_the_period_is_zero() {
    let node = |period| {
        format!(
            "[1006]\nDataType=7\nAccessType=rw\nParameterValue={period}\n[1019]\nDataType=5\nAccessType=rw\nParameterValue=0\n"
        )
    };
    let both = [(0x1006, 0, 0x200), (0x1019, 0, 4)];
    assert_eq!(writes_to(&node(0), &both), "1019:0=4 1006:0=200");
    assert_eq!(writes_to(&node(0x100), &both[1..]), "1006:0=0 1019:0=4 1006:0=100");
    assert_eq!(writes_to(&node(0x100), &both), "1006:0=0 1019:0=4 1006:0=100 1006:0=200");
}

#[test]
fn a_formula_takes_the_id_of_the_node_that_gets_the_file() {
    // For node 12, `$NODEID+0x181` is what node 13 has by default, and must not be moved a second time.
    for (written, expected) in
        [("$NODEID+0x1C0", 0x1CC), ("0x181+$NodeID", 0x18D), ("0x18D", 0x18C), ("0x1CD", 0x1CD)]
    {
        let mut file = parse(&DRIVE.replace("NodeID=6", "NodeID=13").replace("0x186", written));
        file.move_to(12);
        assert_eq!(file.number(Address::new(0x1800, 1)), Some(expected), "{written}");
    }
}

#[test]
fn an_edited_value_wins_over_its_exact_bytes() {
    let value = |lines: &str| {
        parse(&format!("[2000]\nDataType=9\n{lines}")).value(Address::new(0x2000, 0)).map(<[u8]>::to_vec)
    };
    assert_eq!(value("ParameterValue=a b\nParameterBytes=613B62").unwrap(), b"a;b");
    assert_eq!(value("ParameterValue=a b\n;ParameterBytes=613B62").unwrap(), b"a;b");
    assert_eq!(value("ParameterValue=new\nParameterBytes=613B62").unwrap(), b"new");
    assert_eq!(value("ParameterValue=\nParameterBytes=").unwrap(), b"");
    assert_eq!(value("ParameterValue="), None);
    assert_eq!(value(&format!("ParameterValue={}", "x".repeat(2000))).unwrap().len(), 2000);
}

#[test]
fn a_compact_array_is_written_out() {
    let text = "[2000]\nParameterName=Limits\nObjectType=8\nCompactSubObj=2\nDataType=3\nAccessType=rw\n[2000Value]\n2=-7\n";
    let backup = rewritten(&parse(text));
    assert_eq!([1, 2].map(|sub| backup.value(Address::new(0x2000, sub))), [None, Some(&[0xF9, 0xFF][..])]);
    assert_eq!(backup.items[&Address::new(0x2000, 2)].declaration.object.name(), "limits_2");
}

#[test]
fn an_action_is_a_command_unless_a_quantity_stands_beside_it() {
    let named = |name: &str| role(&DRIVE.replace("=Offset", &format!("={name}")), 0x2000, 0);
    for name in
        ["Motor enable", "Start homing", "Enter bootloader", "Erase flash", "Bit rate", "Valve open", "Tare"]
    {
        assert_eq!(named(name), Role::Doubtful, "{name}");
    }
    for name in ["Start delay", "Homing method", "Output current limit", "Filter time"] {
        assert_eq!(named(name), Role::Setting, "{name}");
    }
}

#[test]
fn the_question_marks_what_only_the_file_vouches_for() {
    let (held, file) = (parse(DRIVE), parse(&DRIVE.replace("=-12", "=1").replace("=1000", "=2")));
    let differences = difference::between(&file, &held, &Roles::new(&[&file, &held], &[]));
    let lines =
        restore::Restoration { node: 6, held, differences, coverage: Default::default(), stores: false }
            .describe();
    let marks: Vec<_> = lines.iter().map(|line| (&line[..6], line.contains("only the file"))).collect();
    assert_eq!(marks, [("0x2000", true), ("0x6083", false)]);
}

#[test]
fn a_backup_that_is_cut_anywhere_is_refused_or_has_lost_nothing() {
    let values = |text: &str| parse(text).items.into_values().map(|item| item.value).collect::<Vec<_>>();
    let is_whole = |text: &str| whole::check(text, &mut Flaws::default()).is_ok();
    let source = "[1017]\nDataType=6\nAccessType=rw\nParameterValue=500\n[2000]\nObjectType=8\nCompactSubObj=2\n\
        DataType=6\nAccessType=rw\n[2000Value]\n1=100\n2=200\n";
    let text = parse(source).to_dcf(jiff::civil::DateTime::default());
    assert!(
        is_whole(source)
            && is_whole(&text)
            && is_whole(text.trim_end())
            && is_whole(&text.replace('\n', "\r\n"))
    );
    assert!(!is_whole(source.trim_end()));
    for end in text.find("[1017]").unwrap()..text.len() {
        assert!(!is_whole(&text[..end]) || values(&text[..end]) == values(&text), "{}", &text[..end]);
    }
}

#[test]
fn another_tools_file_may_list_one_object_in_vain() {
    let check = |listed: &str, flaws: &mut Flaws| {
        whole::check(&format!("[OptionalObjects]\n{listed}\n{DRIVE}"), flaws)
    };
    let mut flaws = Flaws::default();
    assert_eq!((check("1=0x1017\n2=0x6505", &mut flaws), flaws.listed.len()), (Ok(()), 1));
    assert_eq!(
        check("1=0x1017\n2=0x6505\n3=0x6506", &mut flaws).unwrap_err(),
        "it lists 3 objects and holds 1"
    );
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_value_of_any_type_comes_back_from_the_file(
        data_type in (1..=0x1Bu32).prop_filter("a domain is never read", |&code| code != 0x0F),
        bytes in prop_oneof![prop::collection::vec(any::<u8>(), 0..10), "[ ;,\"\\[=\n\u{FEFF}aé]{0,6}".prop_map(String::into_bytes)],
    ) {
        let (mut backup, address) = (parse(&format!("[2000]\nDataType={data_type}\nAccessType=rw\n")), Address::new(0x2000, 0));
        backup.items.get_mut(&address).unwrap().value = Some(bytes.clone());
        prop_assert_eq!(rewritten(&backup).items[&address].value.clone(), Some(bytes));
    }

    #[test]
    fn any_two_files_are_compared_and_planned(text in mutated(DRIVE)) {
        let Ok(mut file) = Backup::parse(&text, 6, &mut Flaws::default()) else { return Ok(()) };
        let (held, copy) = (parse(DRIVE), rewritten(&file));
        let roles = Roles::new(&[&file, &held], &[]);
        let lost = difference::between(&file, &copy, &roles).into_iter().find(|difference| difference.counts());
        prop_assert_eq!(lost.map(|difference| difference.address), None);
        file.move_to(7);
        let differences = difference::between(&file, &held, &roles);
        steps::plan(&differences.iter().collect::<Vec<_>>(), &held);
        let table = difference::table(&differences, ["a", "b"]).replace('\n', "");
        prop_assert!(!table.contains(crate::support::escape::is_unsafe));
    }
}
