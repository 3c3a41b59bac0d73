use tempfile::TempDir;

use crate::support::{Output, file, log, run};

fn with_config(text: impl AsRef<[u8]>, frames: &str) -> Output {
    let folder = TempDir::new().unwrap();
    std::fs::write(folder.path().join("bus.toml"), text).unwrap();
    std::fs::write(
        folder.path().join("pump.dbc"),
        "BO_ 1791 Pump: 1 X\n SG_ Flow : 0|8@1+ (2,0) [0|0] \"L\" X\n",
    )
    .unwrap();
    run(
        &["monitor", "--json", "-", "--config", folder.path().join("bus.toml").to_str().unwrap()],
        log(frames),
    )
}

/// Every key of version 1. Later releases must read this as it stands.
const VERSION_1: &str = include_str!("../fixtures/config-1.toml");
const FRAMES: &str =
    "218#38C76009540B0008 641#3C02000740500000 182#8403 586#430140021D1C0600 18EFFF81#848002 6FF#05 3C0#0100";

#[test]
fn version_1_describes_a_bus() {
    let records = with_config(VERSION_1, FRAMES).exits(0).records();
    assert_eq!(records[0]["name"], "left engine");
    assert_eq!(records[1]["message"], "ain1");
    assert_eq!(
        (&records[2]["message"], &records[2]["fields"]["value"]),
        (&"pitch_angle".into(), &90.0.into())
    );
    assert_eq!(records[3]["fields"]["object"], "library_owner");
    assert_eq!([&records[4]["device"], &records[4]["confidence"]], ["akron", "pinned"]);
    assert_eq!(records[5]["fields"]["Flow"], 10);
    assert_eq!(records[6]["protocol"], "unknown");
}

#[test]
fn a_blank_name_is_no_name() {
    let records = with_config(VERSION_1.replace("left engine", " "), FRAMES).exits(0).records();
    assert_eq!((records[0].get("name"), &records[0]["device"]), (None, &"rdac".into()));
}

#[test]
fn a_config_saved_on_windows_reads_the_same() {
    let utf_16: Vec<u8> = format!("\u{FEFF}{}", VERSION_1.replace('\n', "\r\n"))
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    assert_eq!(with_config(utf_16, FRAMES).exits(0).stdout, with_config(VERSION_1, FRAMES).stdout);
}

#[test]
fn a_mistake_is_named_with_its_line() {
    for (text, complaint) in [
        ("version = 1\nprotocls = []", "bus.toml:2: unknown field `protocls`"),
        ("\n\nprotocols = [\n'mgl',\n'canopn']", "bus.toml:5: 'canopn' is not one of"),
        ("pins = ['200']", "bus.toml:1: write RANGE=NAME"),
        ("[[device]]\nkind = 'rdac'\nnode = 5", "bus.toml:3: the node of rdac is 1 to 4"),
        ("[[device]]\nkind = 'mdui'\nnode = 5", "did you mean mdiu?"),
        ("[[device]]\nkind = 'pdu'\nnode = 5\nid_base = 300", "bus.toml:4: only an mdiu has an id_base"),
        ("[[device]]\nkind = 'pdu'\nnode = 5\nids = { ain0 = 300 }", "bus.toml:4: only an mdiu has ids"),
        (
            "[[device]]\nkind = 'mdiu'\nnode = 5\nids = { ain4 = 300 }",
            "bus.toml:4: an MDIU has no signal ain4",
        ),
        ("[[device]]\nkind = 'mdiu'\nnode = 5\nids = { din = 0x800 }", "the id of din is 0x0C8 to 0x76B"),
        ("[[device]]\nkind = 'mdiu'\nnode = 5\nids = { din = 1509 }", "din and dout have the same id"),
        ("[[xdi_pdo]]\nid = 182\nmeaning = 'pitch_angle'", "bus.toml:2: 0xB6 is not the id of a PDO"),
        ("\n[[xdi_pdo]]\nid = 0x182\nmeans = 'pitch_angle'", "bus.toml:4: unknown field `means`"),
        ("[[xdi_pdos]]\nid = 0x182", "did you mean xdi_pdo?"),
        ("version = 1\nbitrate =\u{A0}250000", "the line holds U+00A0"),
        ("protocols = [\u{201C}mgl\u{201D}]", "the line holds U+201C"),
        ("bitrate = 250", "bus.toml:1: bitrate is in bit/s"),
        ("version = 2\nnew_key = 1", "bus.toml:1: this canscope reads config version 1, not 2"),
    ] {
        with_config(text, "706#05").exits(2).says(complaint);
    }
}

#[test]
fn names_may_be_in_capitals_and_the_bit_rate_a_text() {
    let config = "bitrate = '250k'\nprotocols = ['MGL']\n[[device]]\nkind = 'RDAC'\nnode = 2\nname = 'left'";
    assert_eq!(with_config(config, FRAMES).exits(0).records()[0]["name"], "left");
    let (_file, path) = file(config);
    run(&["scan", "-", "--config", &path], log(FRAMES)).exits(0).prints("at 250 kbit/s");
}

#[test]
fn columns_line_up_whatever_the_script_of_a_name() {
    // Each takes four columns: plain, with accents, with combining accents, and with wide characters.
    let names = ["Pump", "Süß1", "Su\u{308}d2", "電源"];
    let device = |(name, node)| format!("[[device]]\nkind = 'pdu'\nnode = {node}\nname = '{name}'\n");
    let (_file, path) = file(names.iter().zip(1..).map(device).collect::<String>());
    let frames = log("1E030001#20 1E030002#20 1E030003#20 1E030004#20");
    let expectations = names.map(|name| format!("--expect={name}"));
    for command in [vec!["monitor"], [&["check"][..], &expectations.each_ref().map(String::as_str)].concat()]
    {
        let output = run(&[&command[..], &["-", "--config", &path]].concat(), &frames).exits(0);
        let gaps = names.map(|name| {
            let after = output.stdout.split_once(name).unwrap().1;
            after.chars().skip_while(|&c| c == '?').take_while(|&c| c == ' ').count()
        });
        assert_eq!(gaps, [gaps[0]; 4], "{}", output.stdout);
    }
}
