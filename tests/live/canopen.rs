//! CANopen nodes that are not what a request takes them for, and a drive beside Python's canopen package.

use crate::send::converse;
use crate::support::{Bus, Candump, Process, canscope, cansend, file, jq, listening, sh};

const VENDOR: &str = ">606#4018100100000000";

#[test]
fn only_an_xdis_department_is_written_to() {
    let _bus = Bus::new();
    let sensor = format!("{VENDOR} <586#43181001B2000011");
    for request in [
        "restore",
        "unlock",
        "write key_beep off",
        "hide-text unit",
        "setup --profile 1 --indicator 1 --setup 1",
    ] {
        converse(&format!("xdi-{request} --node 6"), &sensor)
            .exits(1, &["department 0x11", "nothing was written"]);
    }
    let script = format!("{sensor} >606#231110016C6F6164 <586#6011100100000000");
    converse("xdi-restore --node 6 --allow-other-department", &script).exits(0, &["department 0x11"]);
    converse("xdi-restore --node 6 --allow-other-department", &format!("{VENDOR} <586#4318100123010010"))
        .exits(1, &["not an XDi"]);
}

#[test]
fn a_general_write_unlocks_closes_its_text_and_locks() {
    let _bus = Bus::new();
    let done = "<586#601F400100000000";
    let script = format!(
        "{VENDOR} <586#43181001B2000010 >606#231F4001FFFFFF7F {done}
        >606#C681300105000000 <586#8081300101000405 >606#2181300105000000 <586#6081300100000000
        >606#0541465420000000 <586#2000000000000000 >606#231F400100000080 {done}"
    );
    converse("xdi-write --node 6 propeller_rpm1_source_name AFT", &script).success();
}

/// The manual's table has the profile in the lowest byte of the status, and its example in the highest.
#[test]
fn an_unchanged_setup_is_accepted_in_both_byte_orders() {
    let _bus = Bus::new();
    let read = |address: &str, value: &str| format!(">606#40{address}00000000 <586#43{address}{value}");
    let identity = [
        ("181001", "B2000010"),
        ("181002", "02020000"),
        ("014002", "00000000"),
        ("014003", "02000000"),
        ("014005", "64000000"),
        ("014007", "01000000"),
    ];
    let (identity, done) =
        (identity.map(|(address, value)| read(address, value)).join(" "), "<586#601F400100000000");
    for status in ["03090002", "02090003"] {
        let state =
            [("074001", status), ("034002", "02000000"), ("024002", "09000000"), ("024011", "03000000")];
        let script = format!(
            "{identity} >606#231F4001FFFFFF7F {done} >606#2307400103090002 <586#6007400100000000 <706#05 {} \
             >606#231F400100000080 {done}",
            state.map(|(address, value)| read(address, value)).join(" ")
        );
        converse("xdi-setup --node 6 --profile 2 --indicator 9 --setup 3", &script).exits(0, &["verified"]);
    }
}

#[test]
fn a_node_id_that_is_in_use_is_not_handed_out() {
    let _bus = Bus::alone();
    let simulator = canscope("simulate -i vcan0 --device xdi");
    simulator.wait_for_stderr("simulating");
    let send = |arguments: &str| canscope(&format!("send {arguments} -i vcan0 --yes --timeout 5s")).finish();
    let candump = Candump::start("vcan0");
    send("lss-node-id --node 6 --new-node 5").exits(1, &["another node has the id 5"]);
    // A stopped node answers no SDO, and still beats.
    send("nmt --node 5 stop").success();
    send("lss-node-id --identity 0x100000B2:0x202:0x10001:123456001 --new-node 5")
        .exits(1, &["another node"]);
    send("lss-node-id --identity 0x100000B2:0x202:0x10001:123456001 --new-node 6").success();
    send("lss-node-id --node 6 --new-node 7").success();
    send("lss-node-id --node 6 --new-node 5 --allow-used-id").success();
    let given: Vec<_> = candump.frames().into_iter().filter(|frame| frame.starts_with("7E5#11")).collect();
    assert_eq!(given, ["7E5#1106000000000000", "7E5#1107000000000000", "7E5#1105000000000000"]);
}

/// Node 3 never toggles, node 4 is there twice, and node 5 is sound.
const NODES: &str = "
import socket, struct
bus = socket.socket(socket.AF_CAN, socket.SOCK_RAW, socket.CAN_RAW)
bus.bind(('vcan0',))
print('ready', flush=True)
while True:
    can_id, _, data = struct.unpack('=IB3x8s', bus.recv(16))
    node = can_id - 0x600
    if node not in (3, 4, 5) or data[0] == 0x80:
        continue
    reply = b'\\x43' + data[1:4] + bytes([node, 0, 0, 0])
    if node == 3 and data[:4] == b'\\x40\\x08\\x10\\x00':
        reply = b'\\x41' + data[1:4] + bytes([20, 0, 0, 0])
    elif data[0] in (0x60, 0x70):
        reply = b'\\x00abcdefg'
    for _ in range(2 if node == 4 else 1):
        bus.send(struct.pack('=IB3x8s', 0x580 + node, 8, reply))
";

#[test]
fn a_probe_notes_a_faulty_node_and_goes_on() {
    let _bus = Bus::alone();
    let script = file(NODES);
    let nodes = Process::start(&format!("exec python3 {}", script.path().display()));
    nodes.wait_for("ready");
    let scan = listening("scan vcan0 --count 12 --probe --json");
    cansend("vcan0", &["703#05", "704#05", "705#05"].repeat(4));
    let report = scan
        .finish()
        .exits(0, &["0x1008:0 with CANopen node 3 failed: its toggle", "node 4 replied twice"])
        .stdout;
    assert_eq!(jq("[.. | .serial_number? | numbers]", &report), ["[3,5]"], "{report}");
    assert_eq!(jq(r#"[.buses[].findings[] | select(.kind == "address_conflict").node]"#, &report), ["[4]"]);
    canscope("send sdo-dump --node 4 -o - -i vcan0").finish().exits(1, &["two nodes have the id 4"]);
}

/// Python takes the drive through its states by SDO, and prints each state and mode as it reads them.
const MASTER: &str = "
import canopen
from canopen.objectdictionary import ObjectDictionary, ODVariable
dictionary = ObjectDictionary()
for index, data_type in [(0x1000, 7), (0x6040, 6), (0x6041, 6), (0x6060, 2), (0x6061, 2), (0x6502, 7)]:
    variable = ODVariable(hex(index), index)
    variable.data_type = data_type
    dictionary.add_object(variable)
network = canopen.Network().connect(interface='socketcan', channel='vcan0')
drive = network.add_node(canopen.BaseNode402(12, dictionary))
drive.sdo.RESPONSE_TIMEOUT = drive.TIMEOUT_SWITCH_STATE_SINGLE = drive.TIMEOUT_SWITCH_STATE_FINAL = drive.TIMEOUT_RESET_FAULT = 100
drive.sdo[0x1000].raw
print(drive.state)
for state in ['SWITCH ON DISABLED', 'READY TO SWITCH ON', 'SWITCHED ON', 'OPERATION ENABLED', 'QUICK STOP ACTIVE']:
    drive.state = state
    print(drive.state)
network.send_message(0x7FF, b'')
";

#[test]
fn pythons_master_runs_the_simulated_drive_and_we_read_the_same_states() {
    let _bus = Bus::new();
    let (watch, simulator) = (
        listening("monitor vcan0 --only emergency"),
        canscope("simulate -i vcan0 --device drive --fault drive-fault"),
    );
    simulator.wait_for_stderr("simulating");
    watch.wait_for("following_error");
    // The simulated controller gives way to whoever writes to the drive.
    sh("canscope send sdo-write -i vcan0 --node 12 controlword 0 --timeout 100s");
    let (monitor, script) = (listening("monitor vcan0 --json"), file(MASTER));
    let theirs = sh(&format!("python3 {}", script.path().display())).to_lowercase().replace(' ', "_");
    monitor.wait_for("7FF#");
    let mut ours = jq(
        "select(.message == \"sdo_read_reply\" and .layer == \"cia402\").fields.drive_state // empty",
        &monitor.interrupt().stdout,
    );
    ours.dedup();
    assert_eq!(ours, theirs.lines().collect::<Vec<_>>());
    assert_eq!((ours.len(), ours[0].as_str()), (6, "fault"));
}

#[test]
fn xdi_net_is_held_back_by_any_sign_of_another_device_on_its_id() {
    let _bus = Bus::alone();
    const ASKED: &str = ">601#4018100100000000";
    let dim = |script: &str| converse("xdi-dimmer 50 --timeout 500ms", &format!("{ASKED} {script}"));
    dim(">201#0101350232000000").success();
    for (frame, complaint, again) in
        [("201#0F00", "201 is in use for something other", ""), ("701#04", "does not say whether", ASKED)]
    {
        let _sender = Process::start(&format!(
            "exec cangen vcan0 -g 20 -I {} -D {} -L {}",
            &frame[..3],
            &frame[4..],
            frame.len() / 2 - 2
        ));
        let candump = Candump::start("vcan0");
        candump.wait_for_times(frame, 1);
        canscope("send xdi-dimmer 50 -i vcan0 --timeout 500ms").finish().exits(1, &[complaint]);
        let sent: Vec<_> = candump
            .frames()
            .into_iter()
            .filter(|other| other != frame)
            .map(|sent| format!(">{sent}"))
            .collect();
        assert_eq!(sent.join(" "), format!("{ASKED} {again}").trim());
    }
}

/// Two nodes without an id, whose equal replies have merged on the wire.
const TWINS: &str = "
import socket, struct
bus = socket.socket(socket.AF_CAN, socket.SOCK_RAW, socket.CAN_RAW)
bus.bind(('vcan0',))
print('ready', flush=True)
while True:
    command = bus.recv(16)[8]
    for value in {0x5E: [0xFF], 0x5D: [1, 2]}.get(command, []):
        bus.send(struct.pack('<IB3x8s', 0x7E4, 8, bytes([command, value])))
";

#[test]
fn two_nodes_without_an_id_are_told_apart_by_their_serial_numbers() {
    let _bus = Bus::alone();
    let script = file(TWINS);
    let nodes = Process::start(&format!("exec python3 {}", script.path().display()));
    nodes.wait_for("ready");
    canscope("send lss-node-id --new-node 6 -i vcan0 --yes --timeout 1s")
        .finish()
        .exits(1, &["2 nodes would all take"]);
}
