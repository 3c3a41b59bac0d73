//! python-can, cantools and Python's canopen on a bus that canscope serves on loopback.

use std::process::Command;

const CANSCOPE: &str = env!("CARGO_BIN_EXE_canscope");
const FIXTURES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures");

const PRELUDE: &str = r#"
import os, sys, urllib.parse, can
url = urllib.parse.urlparse(os.environ["CANSCOPE_IFACE"])
def join():
    # python-can gives up if a busy machine holds it back until frames follow the server's `ok`.
    for _ in range(10):
        try:
            return can.Bus(interface="socketcand", host=url.hostname, port=url.port, channel=url.path[1:])
        except can.CanError:
            pass
"#;

/// Runs a script on an empty bus, or with `simulate` and these arguments on it.
#[track_caller]
fn python(simulate: &[&str], script: &str) {
    let mut command = Command::new("timeout");
    command.args(["300", CANSCOPE, "serve", "--run"]).current_dir(FIXTURES);
    if !simulate.is_empty() {
        command.args([CANSCOPE, "simulate"]).args(simulate).arg("--run");
    }
    let output = command.args(["python3", "-B", "-c", &format!("{PRELUDE}{script}")]).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}

#[test]
fn clients_of_python_can_hear_each_other_and_not_themselves() {
    let script = r#"
one, other = join(), join()
key = lambda message: (message.arbitration_id, message.is_extended_id, bytes(message.data))
sent = [can.Message(arbitration_id=n, is_extended_id=n % 2 == 1, data=bytes(range(n % 9))) for n in range(500)]
for message in sent:
    one.send(message)
assert [key(other.recv(60)) for _ in sent] == list(map(key, sent))
other.send(sent[-1])
assert key(one.recv(60)) == key(sent[-1])
"#;
    python(&[], script);
}

#[test]
fn cantools_reads_the_simulated_messages() {
    let script = r#"
import cantools
engine, bus = cantools.database.load_file("bench.dbc").get_message_by_name("Engine"), join()
frames = [bus.recv(60) for _ in range(20)]
values = [engine.decode(frame.data) for frame in frames]
assert all(frame.arbitration_id == 0x100 and frame.data[7] == (sum(frame.data[:7]) + 1) % 256 for frame in frames)
assert all((value["Coolant"], value["Gear"]) == (85, "drive") and 800 <= value["Speed"] <= 3000 for value in values)
assert all((after["Alive"] - before["Alive"]) % 16 == 1 for before, after in zip(values, values[1:]))
"#;
    let settings = ["Speed=sine:800..3000:1s", "Gear=drive", "Alive=counter", "Check=sum+id"];
    let settings = settings.into_iter().flat_map(|setting| ["--set", setting]);
    python(
        &["--dbc", "bench.dbc", "--sender", "Ecu"].into_iter().chain(settings).collect::<Vec<_>>(),
        script,
    );
}

#[test]
fn pythons_canopen_sets_up_the_simulated_node() {
    let script = r#"
import canopen
network = canopen.Network(join()).connect()
node = network.add_node(9, "bench.eds")
node.sdo.RESPONSE_TIMEOUT = 60
assert (node.sdo[0x1000].raw, node.sdo[0x1008].raw) == (0x191, "Valve block")
try:
    node.sdo["Opening"].raw = 101
    sys.exit("a value over the limit was taken")
except canopen.SdoAbortedError as abort:
    assert abort.code == 0x06090031

for value in bytes(range(256)) * 4, b"":
    node.sdo.download(0x2001, 0, value, force_segment=True)
    with node.sdo["Firmware"].open("rb", block_transfer=True) as stream:
        assert stream.read() == value

node.tpdo.read(), node.rpdo.read()
tpdo, rpdo = node.tpdo[1], node.rpdo[1]
assert (tpdo.cob_id, rpdo.cob_id) == (0x189, 0x209)
tpdo.clear()
tpdo.add_variable("Opening")
tpdo.cob_id, tpdo.event_timer = 0x190, 20
tpdo.save()
node.sdo[0x1017].raw = 20
node.nmt.state = "OPERATIONAL"
while node.nmt.wait_for_heartbeat(60) != "OPERATIONAL":
    pass
rpdo["Opening"].raw = 42
rpdo.transmit()
while tpdo["Opening"].raw != 42:
    assert tpdo.wait_for_reception(60)
network.disconnect()
"#;
    python(&["--eds", "9=bench.eds"], script);
}
