//! Why an interface cannot be used, and what to do about it.

use std::io;
use std::path::Path;
use std::time::Duration;

use socketcan::{CanCtrlMode, CanInterface, CanSocket, Socket};

use super::link::Link;
use super::{ANY, DEMO};
use crate::support::failure::Failure;

const MAKE_VCAN: &str = "sudo ip link add vcan0 type vcan && sudo ip link set vcan0 up";
/// The kernel does not notice that an adapter has refused the command `L`.
pub const DEAF_WHILE_LISTENING: &str = "some serial adapters, such as a CANable with its stock firmware, ignore the listen-only command and hear nothing";
const TRY_DEMO: &str = "this works anywhere: canscope monitor demo";

pub fn names(links: &[Link]) -> String {
    links.iter().map(|link| link.name.as_str()).collect::<Vec<_>>().join(", ")
}

pub fn find(name: &str, links: &[Link]) -> Result<Link, Failure> {
    if let Some(link) = links.iter().find(|link| link.name.as_str() == name) {
        return Ok(*link);
    }
    if name == ANY {
        return Err(Failure::usage("`any` can only be read").hint("name one interface to send on"));
    }
    if Path::new(name).is_file() {
        let failure = Failure::usage(format!("{name} is a file, not an interface"));
        return Err(failure.hint("-i takes an interface such as can0, or demo"));
    }
    let message = match CanInterface::open(name) {
        Ok(_) => format!("{name} is not a CAN interface"),
        Err(_) => format!("there is no interface named {name}"),
    };
    let failure = match links {
        [] => no_interfaces(&message),
        _ => Failure::failed(message).hint(format!("CAN interfaces here: {}", names(links))),
    };
    Err(failure.suggest(name, [DEMO]))
}

pub fn no_interfaces(message: &str) -> Failure {
    match CanSocket::open_iface(0) {
        Err(error) if lacks_can(&error) => no_can(message),
        _ => Failure::failed(message)
            .hint(format!("plug in a CAN adapter, or make a virtual bus: {MAKE_VCAN}"))
            .hint("a serial adapter has a port instead, as in: canscope connect /dev/ttyACM0")
            .hint(TRY_DEMO),
    }
}

pub fn cannot_open(name: &str, error: &io::Error) -> Failure {
    if lacks_can(error) {
        return no_can(&format!("cannot open {name}"));
    }
    let failure = Failure::failed(format!("cannot open {name}: {error}"));
    match error.kind() {
        io::ErrorKind::PermissionDenied => failure
            .hint("CAN needs no root, so a sandbox or security policy forbids it: allow AF_CAN sockets"),
        _ => failure,
    }
}

/// For a link that is not [`Link::is_up`].
pub fn down(link: &Link) -> Failure {
    let name = link.name.as_str();
    match (link.enabled, link.is_virtual) {
        (true, true) => Failure::failed(format!("{name} has no carrier")).hint("bring its peer up"),
        (true, false) => Failure::failed(format!("{name} is bus-off"))
            .hint("check the bit rate, the wiring and the termination")
            .hint(restart(link)),
        (false, true) => Failure::failed(format!("{name} is down"))
            .hint(format!("bring it up: sudo ip link set {name} up")),
        (false, false) => {
            let (bitrate, source) = match super::bitrate(name) {
                Some(bitrate) => (bitrate, "the rate that it last had"),
                None => (250_000, "only a guess"),
            };
            Failure::failed(format!("{name} is down"))
                .hint(format!("find the bit rate and bring it up: canscope connect {name}"))
                .hint(format!(
                    "or by hand ({bitrate} is {source}, and a wrong rate disturbs the bus): \
                     sudo ip link set {name} up type can bitrate {bitrate}"
                ))
        }
    }
}

/// Not every driver has `ip link set … restart`, and slcan does not.
fn restart(link: &Link) -> String {
    let name = link.name.as_str();
    match super::bitrate(name) {
        // Where slcand has opened the adapter, the driver neither closes nor opens it.
        None if link.is_serial() => "then stop its slcand, and start that again".to_owned(),
        _ => format!("then restart it: sudo ip link set {name} down && sudo ip link set {name} up"),
    }
}

pub fn gone(link: &Link) -> Failure {
    Failure::failed(format!("{} is gone", link.name)).hint("is the adapter still plugged in?")
}

pub fn no_listen_only(link: &Link) -> Failure {
    let name = link.name;
    Failure::failed(format!("the driver of {name} has no listen-only mode"))
        .hint("without it, trying a wrong bit rate would disturb the bus")
        .hint(format!(
            "look the rate up in a device's manual, and give it: canscope connect {name} --bitrate RATE"
        ))
}

pub fn only_errors(link: &Link) -> String {
    let name = link.name;
    let remedy = if link.is_virtual {
        "on a real bus, `canscope connect` finds the rate".to_owned()
    } else {
        format!("find the rate: canscope connect {name}")
    };
    format!(
        "{name} gives only errors: the bit rate may be wrong, or a lone device has nobody to acknowledge it; {remedy}"
    )
}

pub fn silent(link: &Link, time: Duration) -> String {
    let name = link.name;
    let cause = if link.is_virtual {
        format!("it is virtual, and carries only what a program sends, such as: canscope simulate -i {name}")
    } else if link.is_serial() && is_listen_only(link) {
        format!(
            "{DEAF_WHILE_LISTENING}; else check the power, the wiring and the bit rate; \
             to leave listen-only mode: canscope connect {name} --bitrate RATE"
        )
    } else {
        format!("check the power, the wiring and the bit rate; find the rate: canscope connect {name}")
    };
    format!("nothing has come on {name} for {} s: {cause}", time.as_secs())
}

fn is_listen_only(link: &Link) -> bool {
    let modes = CanInterface::open_iface(link.index).ctrlmodes().ok().flatten();
    modes.is_some_and(|modes| modes.has_mode(CanCtrlMode::ListenOnly))
}

fn lacks_can(error: &io::Error) -> bool {
    matches!(error.raw_os_error(), Some(libc::EAFNOSUPPORT | libc::EPROTONOSUPPORT))
}

fn no_can(message: &str) -> Failure {
    Failure::failed(format!("{message}: this kernel has no CAN support loaded"))
        .hint("load it: sudo modprobe -a can_raw vcan (on Ubuntu they may be in linux-modules-extra)")
        .hint(format!("then make a virtual bus: {MAKE_VCAN}"))
        .hint(TRY_DEMO)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_kernel_without_can_or_without_raw_sockets_is_named_as_the_cause() {
        for errno in [libc::EAFNOSUPPORT, libc::EPROTONOSUPPORT] {
            let failure = cannot_open("can0", &io::Error::from_raw_os_error(errno));
            assert_eq!(failure.to_string(), "cannot open can0: this kernel has no CAN support loaded");
            let hints = failure.hints.join("\n");
            assert!(hints.contains("modprobe") && hints.contains("canscope monitor demo"), "{hints}");
        }
    }
}
