//! `serve`, and the sources and the interface that are URLs.

use std::io::Write;
use std::net::{TcpListener, UdpSocket};
use std::thread::{self, JoinHandle};

use nix::sys::signal::Signal;

use crate::background::{Background, Peer, address};
use crate::support::run;

const HEADING: &str = "10:00:00.000 R 09F11223 FF 10 27 FF 7F FF 7F FD";

/// Plays socketcand for one client, and gives back the `send` elements that it got.
fn socketcand(frames: &'static str) -> (String, JoinHandle<Vec<String>>) {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let url = format!("tcp://{}/can0", listener.local_addr().unwrap());
    let serve = move || {
        let (mut client, mut sent) = (Peer::of(listener.accept().unwrap().0), Vec::new());
        client.say("< hi >");
        loop {
            match client.element().as_str() {
                "" => return sent,
                "< open can0 >" => client.say("< ok >"),
                "< rawmode >" => client.say(&format!("< ok >{frames}")),
                "< echo >" => client.say("< echo >"),
                element if element.starts_with("< send ") => sent.push(element.to_owned()),
                _ => client.say("< error unknown command >"),
            }
        }
    };
    (url, thread::spawn(serve))
}

#[test]
fn every_kind_of_frame_comes_through_and_a_plain_client_is_counted_out() {
    let (server, url) = Background::server();
    let (recorder, _) = Background::start(&["record", &url, "-o", "-"], "listening on");
    let mut plain = Peer::join(&url);
    let frames = ["123##1AABB", "00000123#R4", "20000004#000C000000000000", "123#1122334455667788_E", "7FF#"];
    run(&[&["send", "raw", "-i", &url], &frames[..]].concat(), "").exits(0);

    let log = recorder.terminate().exits(0).stdout;
    let recorded: Vec<_> = log.lines().map(|line| line.split_once(") can0 ").unwrap().1).collect();
    assert_eq!(recorded, frames);
    for start in ["< error 004 ", "< frame 123 ", "< frame 7FF "] {
        assert!(plain.element().starts_with(start));
    }
    server.terminate().exits(0).says("was not given: 2");
}

#[test]
fn what_is_not_the_protocol_closes_the_connection() {
    let (_server, url) = Background::server();
    let mut witness = Peer::join(&url);
    let long = format!("< open can0 >< send 123 0{}>", " ".repeat(600));
    for (text, cause) in [
        ("POST / HTTP/1.1\r\n\r\n< open can0 >< rawmode >< send 123 0 >", "not socketcand's protocol"),
        ("< send 123 0 >", "no bus is open"),
        ("< open can1 >< send 123 0 >", "this server has can0"),
        ("< open can0 >< add 1 0 123 0 >< send 123 0 >", "unknown command"),
        (&long, "over the limit"),
    ] {
        let mut client = Peer::connect(&url);
        client.say(text);
        assert!(client.wait_for("< error ").contains(cause), "{text}");
        assert_eq!(client.element(), "");
    }
    witness.say("< echo >");
    assert_eq!(witness.element(), "< echo >");
}

#[test]
fn the_sixty_fifth_client_is_turned_away() {
    let (_server, url) = Background::server();
    let _clients: Vec<_> = (0..64).map(|_| Peer::join(&url)).collect();
    assert!(Peer::connect(&url).element().contains("limit of 64 clients"));
}

#[test]
fn a_stalled_client_holds_up_nobody_and_learns_its_losses() {
    let (mut server, url) = Background::server();
    let (mut stalled, mut sender) = (Peer::connect(&url), Peer::join(&url));
    stalled.say("< open can0 >< canscope 1 >< rawmode >< echo >");
    stalled.wait_for("< echo >");
    // More than the server's queue and the kernel's buffers hold.
    let (round, rounds) = (format!("< transmit 123##0{} >", "00".repeat(64)).repeat(1000), 80);
    for _ in 0..rounds {
        sender.say(&format!("{round}< echo >"));
        assert_eq!(sender.element(), "< echo >");
    }
    server.stderr.wait_for("does not keep up");

    let (mut heard, mut lost) = (0, 0);
    while heard + lost < 1000 * rounds {
        match stalled.element().split(' ').collect::<Vec<_>>()[..] {
            [_, "rx", ..] => heard += 1,
            [_, "event", _, "dropped", count, _] => lost += count.parse::<u32>().unwrap(),
            ref other => panic!("{other:?}"),
        }
    }
    assert!(lost > 0 && heard + lost == 1000 * rounds);
    server.terminate().says(&format!("lost by not keeping up: {lost}"));
}

#[test]
fn a_reader_reconnects_and_a_check_fails_for_the_gap() {
    let (server, url) = Background::server();
    let mut monitor = Background::monitor(&url);
    let (check, _) = Background::start(&["check", &url, "-e", "no errors"], "listening on");
    run(&["send", "raw", "-i", &url, "705#05"], "").exits(0);
    server.terminate().exits(0);
    monitor.stdout.wait_for("link_down");
    check.terminate().exits(5).prints("FAIL  no lost frames");

    let _server = Background::start(&["serve", "--listen", address(&url)], "serving");
    monitor.stdout.wait_for("link_up");
    run(&["send", "raw", "-i", &url, "706#05"], "").exits(0);
    monitor.stdout.wait_for("706");
}

#[test]
fn a_sender_fails_when_the_link_is_lost() {
    let (server, url) = Background::server();
    let (sender, _) =
        Background::start(&["send", "raw", "-i", &url, "123#", "--every", "20ms"], "sending every");
    server.signal(Signal::SIGKILL);
    sender.finish().exits(1).says("is lost");
}

#[test]
fn the_demo_answers_over_the_network() {
    let (_server, url) = Background::start(&["serve", "demo", "--listen", "127.0.0.1:0"], "serving");
    let local = run(&["send", "sdo-read", "-i", "demo", "--node", "6", "0x1018:1"], "").exits(0).stdout;
    run(&["send", "sdo-read", "-i", &url, "--node", "6", "0x1018:1", "--timeout", "60s"], "")
        .exits(0)
        .prints(&local);
    run(&["monitor", &url.replace("/demo", "/can0")], "").exits(1).says("this server has demo");
    run(&["monitor", &url.replace("/demo", "")], "").exits(2).says("name its bus");
}

#[test]
fn another_servers_bus_counts_as_real() {
    let (url, sent) = socketcand("");
    run(&["simulate", "-i", &url], "").exits(2).says("add --yes");
    assert_eq!(sent.join().unwrap(), [""; 0]);

    let (url, sent) = socketcand("");
    run(&["send", "akron-joystick", "-i", &url, "--yes", "--duration", "1s"], "")
        .exits(2)
        .says("holds a motion");
    assert_eq!(sent.join().unwrap(), [""; 0]);

    let (url, sent) = socketcand("");
    run(&["send", "raw", "-i", &url, "1AAAAAAA#01F1", "123##1AA"], "")
        .exits(1)
        .says("only classic data frames");
    assert_eq!(sent.join().unwrap(), ["< send 1AAAAAAA 2 01 F1 >"]);
}

#[test]
fn another_servers_clock_is_moved_onto_ours() {
    let (url, _) = socketcand("< frame 705 23.424242 05 >");
    let records = run(&["monitor", "--json", "-n", "1", &url], "").exits(0).records();
    assert_eq!(records[0]["message"], "heartbeat");
    assert!(records[0]["ts"].as_f64().unwrap() > 1e9);
}

#[test]
fn a_gateway_is_read_and_never_written_to() {
    let gateway = TcpListener::bind("127.0.0.1:0").unwrap();
    let url = format!("tcp://{}", gateway.local_addr().unwrap());
    let mut monitor = Background::monitor(&url);
    for line in [HEADING, "A100000.000 23FF2 1F112 FF1027FF7FFF7FFD", "(1.0) can0 09F11223#FF1027FF7FFF7FFD"]
    {
        let mut stream = gateway.accept().unwrap().0;
        write!(stream, "{line}\r\n{line}\r\n").unwrap();
        monitor.stdout.wait_for("vessel_heading");
        stream.shutdown(std::net::Shutdown::Write).unwrap();
        assert_eq!(Peer::of(stream).element(), "");
        monitor.stdout.wait_for("link_down");
    }
    run(&["send", "raw", "-i", &url, "123#"], "").exits(2).says("only read");
}

#[test]
fn datagrams_need_no_line_end() {
    let (mut monitor, url) = Background::start(&["monitor", "udp://127.0.0.1:0"], "listening on");
    UdpSocket::bind("127.0.0.1:0").unwrap().send_to(HEADING.as_bytes(), address(&url)).unwrap();
    monitor.stdout.wait_for("vessel_heading");
    monitor.terminate().exits(0);
}
