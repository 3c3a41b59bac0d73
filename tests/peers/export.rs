//! cantools loads what `list --format dbc` writes, and decodes the values that we do.

use std::process::Command;

/// Sends random payloads of every exported message through both. Prints how many values it compared.
const COMPARE: &str = r##"
import cantools, json, math, random, subprocess, sys
canscope, protocol = sys.argv[1:]
def run(*args, text=""):
    return subprocess.run([canscope, *args], input=text, capture_output=True, text=True, check=True).stdout
database = cantools.database.load_string(run("list", protocol, "--format", "dbc"), "dbc", strict=True)
rng, cases = random.Random(1), []
for message in database.messages:
    selectors = [n for s in message.signals for n in s.multiplexer_ids or []]
    for _ in range(40 if selectors else 6):
        data = bytearray(rng.randrange(rng.choice([4, 250])) for _ in range(message.length))
        if selectors:
            byte = message.get_signal_by_name("selector").start // 8
            data[byte] = rng.choice(selectors)
            if message.frame_id in (0x14, 0x18):
                data[1] = data[0]
        if protocol == "canaerospace":
            data[0:2] = [50, {0x5E0: 5, 0x5E5: 5, 0x5E6: 13, 0x5E7: 13, 0x79E: 13}.get(message.frame_id, 2)]
        width = 8 if message.is_extended_frame else 3
        cases.append((message, f"{message.frame_id:0{width}X}#{data.hex()}", message.decode(bytes(data))))
vendor = {"j1939": "akron", "canaerospace": "mdiu"}.get(protocol, protocol)
records = run("monitor", "--json", "--protocol", vendor, "-", text="".join(f"can0 {frame}\n" for _, frame, _ in cases)).splitlines()
compared = 0
for (message, frame, theirs), record in zip(cases, map(json.loads, records), strict=True):
    name = record.get("message", "?")
    for field, ours in record.get("fields", {}).items():
        keys = [k for k in theirs if k == field and message.name.endswith(name) or k.startswith(name + "_") and k[len(name):].lstrip("_0123456789") == field]
        if not keys or ours is None:
            continue
        value = theirs[keys[0]]
        if hasattr(value, "name"):
            assert value.name == {True: "on", False: "off"}.get(ours, ours), (frame, field, ours, value)
        else:
            assert math.isclose(ours, value, rel_tol=1e-6, abs_tol=0.005), (frame, field, ours, value)
        compared += 1
print(compared)
"##;

#[test]
fn cantools_decodes_the_export_as_we_decode_the_bus() {
    for protocol in ["canaerospace", "mgl", "canopen", "pdu", "j1939"] {
        let output = Command::new("python3")
            .args(["-c", COMPARE, env!("CARGO_BIN_EXE_canscope"), protocol])
            .output()
            .unwrap();
        assert!(output.status.success(), "{protocol}: {}", String::from_utf8_lossy(&output.stderr));
        let compared: u32 = String::from_utf8_lossy(&output.stdout).trim().parse().unwrap();
        assert!(compared > 100, "{protocol}: only {compared} values were compared");
    }
}

#[test]
fn names_and_texts_from_a_users_file_are_made_fit_for_cantools() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let signals = [("1st", "\x1B[31m\\\"V"), ("d\u{E9}", "a\\b"), ("d\u{E8}", ""), ("VERSION", "")];
    let signals = (0..)
        .zip(signals)
        .map(|(byte, (name, unit))| format!(" SG_ {name} : {}|8@1+ (1,0) [0|0] \"{unit}\" X\n", byte * 8));
    let labels = "VAL_ 256 1st 0 \"bell\x07\" 1 \"two\nlines\";\n";
    std::fs::write(&file, format!("BO_ 256 Mo-tor: 8 X\n{}{labels}", signals.collect::<String>())).unwrap();
    let script = r#"
import cantools, subprocess, sys
text = subprocess.check_output([sys.argv[1], "list", "dbc", "--dbc", sys.argv[2], "--format", "dbc"]).decode()
assert all(line.isprintable() for line in text.split("\n")), repr(text)
[message] = cantools.database.load_string(text, "dbc", strict=True).messages
assert len(message.decode(bytes(8))) == 4, text
assert message.signals[0].choices[1] == "two lines", text
"#;
    let output = Command::new("python3")
        .args(["-c", script, env!("CARGO_BIN_EXE_canscope")])
        .arg(file.path())
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}
