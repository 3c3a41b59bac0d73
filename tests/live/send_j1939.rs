//! J1939 against the kernel's own stack, and the choice of an Akron Brass unit.

use crate::send::converse;
use crate::support::{Bus, Candump, Process, canscope, file, jq};

/// A node at address 0x26 that answers each request with a message of the next size.
const NODE: &str = r#"
import socket, sys
node = socket.socket(socket.AF_CAN, socket.SOCK_DGRAM, socket.CAN_J1939)
node.setsockopt(socket.SOL_SOCKET, socket.SO_BROADCAST, 1)
node.bind(("vcan0", socket.J1939_NO_NAME, socket.J1939_NO_PGN, 0x26))
print("ready", file=sys.stderr, flush=True)
for size in map(int, sys.argv[1:]):
    asked, (_, _, _, asker) = node.recvfrom(8)
    node.sendto(bytes(n % 251 for n in range(size)), ("vcan0", socket.J1939_NO_NAME, int.from_bytes(asked, "little"), asker))
node.recvfrom(8)
"#;

#[test]
#[ignore = "needs the guest"]
fn the_kernels_transfers_are_received_and_overheard() {
    let _bus = Bus::new();
    let (script, candump) = (file(NODE), Candump::start("vcan0"));
    let node = Process::start(&format!("exec python3 -S {} 1785 1786 5000", script.path().display()));
    node.wait_for_stderr("ready");
    let expected = [1785, 1786, 5000]
        .map(|size| (0..size).map(|place| format!("{:02X}", place % 251)).collect::<String>());
    let message = "select(.fields.transported) | .fields | .payload // .data";
    for bytes in &expected {
        let reply = canscope("send j1939-request 61184 --node 0x26 -i vcan0 --json --timeout 100s")
            .finish()
            .success();
        assert_eq!(jq(message, &reply.stdout), std::slice::from_ref(bytes));
    }
    // Without the requests, only the transfers say that this is J1939.
    let frames = candump.frames();
    let transfers = frames.iter().filter(|frame| !frame.starts_with("18EA"));
    let log = file(&transfers.map(|frame| format!("vcan0 {frame}\n")).collect::<String>());
    let records = canscope(&format!("monitor --json {}", log.path().display())).finish().success().stdout;
    assert_eq!(jq(message, &records), expected);
    assert_eq!(
        jq(r#"select(.frame and (.confidence != "confirmed" or .warnings)) | .frame"#, &records),
        [""; 0]
    );
}

#[test]
fn a_change_goes_to_no_other_makers_node() {
    let _bus = Bus::new();
    let (question, akron, other) = (">18EA80F9#00EE00", "0B1AC22800420090", "0100A01C009178C0");
    for request in ["akron-reset", "akron-zero-axes", "akron-setup-mode", "akron-permissives up"] {
        converse(request, &format!("{question} <18EEFF81#{akron} <18EEFF80#{other}"))
            .exits(1, &["garmin", "not sent"]);
    }
    let known =
        converse("akron-zero-axes", &format!("{question} <18EEFF80#{akron} >18EF80F9#41 <18EFF980#41"));
    assert!(!known.success().stderr.contains("warning"));
    converse("akron-reset --timeout 2s", &format!("{question} >18EF80F9#45"))
        .exits(0, &["no NAME came from 0x80"]);
}

#[test]
fn a_unit_is_found_by_its_pin() {
    let _bus = Bus::new();
    let (question, other) = (">18EAFFF9#00EE00", "<18EFFF80#FF83150406021A0B");
    let request = "akron-reset --unit-pin 1032ae100801035";
    converse(request, &format!("{question} {other} <18EFFF83#FF83150206021A0B >18EF83F9#45")).success();
    converse(&format!("{request} --timeout 50ms"), question)
        .exits(1, &["no unit announced the PIN 1032AE100801035"]);
}
