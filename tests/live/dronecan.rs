//! The DroneCAN requests and the probe, against a node of the `dronecan` package.

use crate::support::{Bus, Candump, Process, canscope, file, jq};

/// Its id is the one that canscope would take for itself if it did not listen first.
const NODE: &str = r#"
import os, sys
# Under emulation the package takes long to start, so it loads neither python-can nor the types that are not used.
sys.modules["can"], walk = None, os.walk
os.walk = lambda *args, **options: (step for step in walk(*args, **options) if "uavcan/protocol" in step[0])
import dronecan
from dronecan.driver.socketcan import SocketCAN
protocol = dronecan.uavcan.protocol
info = protocol.GetNodeInfo.Response(name="org.example.peer")
info.software_version.major, info.software_version.minor = 3, 14
node = dronecan.node.Node(SocketCAN("vcan0"), node_id=127, node_info=info, node_status_interval=0.3)
node.health = protocol.NodeStatus().HEALTH_WARNING
PARAMETERS = {"GPS_RATE": {"integer_value": -200}, "GAIN": {"real_value": 0.25}, "LABEL": {"string_value": "port wing"}}

def get_set(event):
    assert dronecan.get_active_union_field(event.request.value) == "empty"
    name = event.request.name.decode() or [*PARAMETERS, ""][event.request.index]
    if name not in PARAMETERS:
        return protocol.param.GetSet.Response()
    return protocol.param.GetSet.Response(name=name, value=protocol.param.Value(**PARAMETERS[name]))

node.add_handler(protocol.param.GetSet, get_set)
print("ready", flush=True)
node.spin()
"#;

#[test]
fn a_node_of_the_python_package_is_named_and_its_parameters_are_read() {
    // Requests listen for a second for the node's status.
    let _bus = Bus::alone();
    let script = file(NODE);
    let node = Process::start(&format!("exec python3 {}", script.path().display()));
    node.wait_for("ready");
    let candump = Candump::start("vcan0");
    let send =
        |arguments: &str| canscope(&format!("send {arguments} -i vcan0 --json --timeout 10s")).finish();
    let read = |arguments: &str, filter: &str| jq(filter, &send(arguments).success().stdout).join(" ");

    let identity = "[.node, .fields.name, .fields.software_version, .fields.health, .fields.destination]";
    assert_eq!(read("dronecan-info", identity), r#"[127,"org.example.peer","3.14","warning",126]"#);
    let parameter = "[.fields.name, .fields.value]";
    assert_eq!(
        read("dronecan-params --node 127", parameter),
        r#"["GPS_RATE",-200] ["GAIN",0.25] ["LABEL","port wing"]"#
    );
    assert_eq!(read("dronecan-params --node 127 --source 9 GPS_RATE", parameter), r#"["GPS_RATE",-200]"#);
    send("dronecan-params --node 127 --source 9 NONE").exits(4, &["it has no parameter NONE"]);

    let scan = canscope("scan vcan0 --probe --duration 1s --json").finish().success().stdout;
    assert_eq!(jq(".buses[].devices[] | select(.node == 127) | .identity.name", &scan), ["org.example.peer"]);
    // Nothing but the two reading services was sent.
    let is_expected = |frame: &String| ["1A01", "1A0B"].contains(&&frame[..4]) || &frame[2..8] == "01557F";
    assert_eq!(candump.frames().iter().find(|frame| !is_expected(frame)), None);
}
