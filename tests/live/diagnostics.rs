//! The diagnostic requests against ECUs on the kernel's own ISO-TP, and against awkward ones that can-utils plays.

use crate::send::converse;
use crate::support::{Bus, Process, canscope, file, jq, listening};

/// Two ECUs on the OBD-II ids, one on 29-bit ids, one with extended addressing and one on CAN FD.
const ECUS: &str = r#"
import select, socket, struct
SOL, OPTIONS, LINK_OPTIONS, EXTENDED_ID = 106, 1, 5, 0x80000000
ADDRESSED, PADDED, OWN_RECEIVE_ADDRESS = 0x002, 0x004, 0x200

def connect(receive, transmit, flags=PADDED, fd=False):
    end = socket.socket(socket.AF_CAN, socket.SOCK_DGRAM, socket.CAN_ISOTP)
    end.setsockopt(SOL, OPTIONS, struct.pack("=IIBBBB", flags, 0, 0xF1, 0xAA, 0, 0x12))
    if fd:
        end.setsockopt(SOL, LINK_OPTIONS, bytes([72, 64, 0]))
    end.bind(("vcan0", receive, transmit))
    return end

VIN = b"1G1JC5444R7252367".hex()
ENGINE = {
    "0100": ["410008100000"], "0105": ["41056E"], "010C": ["410C1AF8"], "0902": ["490201" + VIN],
    "03": ["430401330171C1580300"], "07": ["4700"], "0A": ["7F0A11"],
    "22F190": ["62F190" + VIN], "220101": ["620101" + "5A" * 600], "221234": ["7F2231"],
    "19020D": ["7F1978", "7F1978", "5902FF0A9B172408051108"],
}
GEARBOX = {"0902": ["490201" + VIN], "03": ["43010700"]}
ends = {}
for physical, functional, table in [
    (connect(0x7E0, 0x7E8), connect(0x7DF, 0x7A0), ENGINE),
    (connect(0x7E1, 0x7E9, flags=0), connect(0x7DF, 0x7A1), GEARBOX),
    (connect(0x18DA10F1 | EXTENDED_ID, 0x18DAF110 | EXTENDED_ID), connect(0x18DB33F1 | EXTENDED_ID, 0x7A2), ENGINE),
    (connect(0x6F1, 0x612, flags=ADDRESSED | OWN_RECEIVE_ADDRESS), None, ENGINE),
    (connect(0x740, 0x748, fd=True), None, ENGINE),
]:
    ends.update({end: (physical, table) for end in (physical, functional) if end})
print("ready", flush=True)
while True:
    for end in select.select(ends, [], [])[0]:
        physical, table = ends[end]
        for reply in table.get(end.recv(4096).hex().upper(), []):
            physical.send(bytes.fromhex(reply))
"#;

#[test]
fn ecus_on_the_kernels_iso_tp_are_read_and_a_listener_agrees() {
    // The kernel gives us a second for flow control.
    let _bus = Bus::alone();
    let script = file(ECUS);
    let ecus = Process::start(&format!("exec python3 {}", script.path().display()));
    ecus.wait_for("ready");
    let monitor = listening("monitor vcan0 --json");
    let send =
        |arguments: &str| canscope(&format!("send {arguments} -i vcan0 --json --timeout 10s")).finish();
    let read = |arguments: &str, filter: &str| {
        let mut lines = jq(filter, &send(arguments).success().stdout);
        lines.sort();
        lines.join(" ")
    };
    const VIN: &str = "1G1JC5444R7252367";

    let readings = ".fields | .coolant_temperature // .engine_speed // empty | floor";
    assert_eq!(read("obd-read --node 0x7E8", readings), "1726 70");
    assert_eq!(read("obd-read vin", "[.node, .fields.vin]"), format!("[2024,\"{VIN}\"] [2025,\"{VIN}\"]"));
    assert_eq!(read("obd-read vin --extended-ids", "[.node, .fields.vin]"), format!("[16,\"{VIN}\"]"));
    assert_eq!(read("obd-faults", ".fields.trouble_codes[]?"), "P0133 P0171 P0300 P0700 U0158");
    for ecu in [
        "",
        "--node 0x10 --padding none",
        "--request-id 6F1 --reply-id 612 --address 0x12",
        "--request-id 740 --reply-id 748 --fd",
    ] {
        let values = read(&format!("uds-read vin 0x0101 {ecu}"), ".fields | .vin // .data");
        assert_eq!(values, format!("{VIN} {}", "5A".repeat(600)), "{ecu}");
        assert_eq!(
            read(&format!("uds-faults {ecu}"), ".fields.trouble_codes[].code"),
            "P0805 P0A9B",
            "{ecu}"
        );
    }
    send("uds-read 0x1234").exits(4, &["request_out_of_range"]);

    monitor.wait_for("request_out_of_range");
    let heard = monitor.interrupt().stdout;
    assert_eq!(jq("select(.protocol != \"isotp\" or .warnings) | .frame", &heard), [""; 0]);
    assert_eq!(jq(".fields.vin // empty", &heard), [VIN; 7]);
}

#[test]
fn only_the_answer_to_our_request_is_taken() {
    let _bus = Bus::new();
    let script = ">7E0#03220101CCCCCCCC <7E9#0462010111 <7E8#0462020222 <7E8#037F1931 <7E8#10086202021122 \
        <7E8#210102 <7E8#0462010133";
    let finished = converse("uds-read 0x0101 --json", script).success();
    assert_eq!(jq(".fields.data", &finished.stdout), ["33"]);
}

#[test]
fn a_reply_that_breaks_off_or_is_too_long_is_an_error() {
    let _bus = Bus::new();
    let read = |rest: &str| converse("uds-read 0x0101", &format!(">7E0#03220101CCCCCCCC {rest}"));
    read("<7E8#1020620101010203 >7E0#300000CCCCCCCCCC <7E8#2204050607080910")
        .exits(1, &["broke off", "missing"]);
    read("<7E8#1000001000006201 >7E0#320000CCCCCCCCCC").exits(1, &["1048576 bytes"]);
}

#[test]
fn a_request_is_repeated_a_few_times_for_a_busy_ecu() {
    let _bus = Bus::new();
    let busy = ">7E0#03220101CCCCCCCC <7E8#037F2221 ";
    let finished =
        converse("uds-read 0x0101 --json", &(busy.repeat(2) + ">7E0#03220101CCCCCCCC <7E8#0462010133"));
    assert_eq!(jq(".fields.data", &finished.success().stdout), ["33"]);
    converse("uds-read 0x0101", &busy.repeat(4)).exits(4, &["busy_repeat_request"]);
}
