//! `serve` on real SocketCAN.

use crate::support::{Bus, Candump, Process, canscope, cansend, jq, listening, sh};

/// The namespace, or the guest, has the port to itself.
fn serving(arguments: &str) -> Process {
    sh("ip link set lo up");
    let server = canscope(&format!("serve {arguments}"));
    server.wait_for_stderr("serving");
    server
}

#[test]
fn frames_and_the_state_of_the_link_come_through_both_ways() {
    const URL: &str = "tcp://127.0.0.1/vcan0";
    let _bus = Bus::new();
    let (_server, witness) = (serving("vcan0"), Candump::start("vcan0"));
    let monitor = listening(&format!("monitor --json {URL}"));
    cansend("vcan0", &["123##1AABB", "124#R"]);
    let own = "printf '< open vcan0 >< rawmode >< send 125 0 >< echo >' >&3";
    // The sender hears the next frame first, and not its own.
    let heard = sh(&format!(
        "exec 3<>/dev/tcp/127.0.0.1/29536; {own}; until read -rd '>' <&3 && [[ $REPLY = *echo* ]]; do [[ $REPLY != *frame* ]]; done
         canscope send raw -i {URL} 126#01 >/dev/null; read -rd '>' <&3; echo $REPLY"
    ));
    assert!(heard.starts_with("< frame 126 "), "{heard}");
    assert_eq!(witness.frames(), ["123##1AABB", "124#R", "125#", "126#01"]);

    sh("ip link set vcan0 down");
    monitor.wait_for("link_down");
    canscope(&format!("send raw -i {URL} 127#")).finish().exits(1, &["vcan0 is down"]);
    sh("ip link set vcan0 up");
    monitor.wait_for("link_up");
    sh(&format!("canscope send raw -i {URL} 128#"));
    let seen = jq(".event // .frame[:3]", &monitor.interrupt().stdout);
    assert_eq!(seen, ["123", "124", "125", "126", "1FF", "link_down", "link_up", "128"]);
}

#[test]
#[ignore = "needs the guest"]
fn a_real_bus_takes_frames_only_when_allowed_and_never_a_held_motion() {
    const URL: &str = "tcp://127.0.0.1/can0";
    let _bus = Bus::whole_guest();
    let (server, witness) = (serving("can0"), Candump::start("can1"));
    canscope(&format!("send raw -i {URL} 121#")).finish().exits(1, &["--allow-send"]);
    let refusal = sh("exec 3<>/dev/tcp/127.0.0.1/29536; printf '< open can0 >< send 122 0 >' >&3; cat <&3");
    assert!(refusal.contains("without --allow-send"), "{refusal}");
    server.interrupt();

    let _server = serving("can0 --allow-send");
    canscope(&format!("send akron-joystick -i {URL} --yes")).finish().exits(2, &["holds a motion"]);
    canscope(&format!("send raw -i {URL} 123#01")).finish().exits(0, &["sent;"]);
    assert_eq!(witness.frames(), ["123#01"]);
}
