//! SocketCAN: the only code that touches a CAN socket.

mod adapter;
mod demo;
pub mod diagnose;
mod doorbell;
mod heard;
mod link;
mod listener;
mod pace;
mod port;
mod setting;
mod silence;
mod socket;
mod sys;
mod tap;
mod transceiver;
mod watch;

pub use adapter::Adapter;
pub use demo::{Demo, NAME as DEMO};
pub use heard::{Heard, Verdict};
pub use link::Link;
pub use listener::Listener;
pub use pace::DEFAULT_LATENCY;
pub use port::Port;

use crate::can::capture::Iface;
use crate::io::net::Url;
use crate::support::failure::Failure;

/// The name that stands for every CAN interface, as in can-utils.
pub const ANY: &str = "any";

/// `$CANSCOPE_IFACE`, else the only CAN interface.
pub fn default_interface() -> anyhow::Result<String> {
    if let Some(name) = std::env::var_os("CANSCOPE_IFACE").filter(|name| !name.is_empty()) {
        return Ok(name.to_string_lossy().into_owned());
    }
    match link::all()?.as_slice() {
        [] => Err(diagnose::no_interfaces("found no CAN interface").into()),
        [only] => Ok(only.name.as_str().to_owned()),
        several => Err(Failure::usage("no interface was named, and there are several")
            .hint(format!("name one, or set CANSCOPE_IFACE: {}, demo", diagnose::names(several)))
            .into()),
    }
}

/// What the frames of an interface or a URL are labelled with.
pub fn iface(name: &str) -> Iface {
    name.parse().map_or_else(|_| Iface::new(name), |url: Url| url.iface())
}

/// A CAN interface of this machine.
pub fn find(name: &str) -> anyhow::Result<Link> {
    Ok(diagnose::find(name, &link::all()?)?)
}

/// The nominal bit rate. Virtual interfaces and some serial adapters have none.
pub fn bitrate(name: &str) -> Option<u32> {
    if name == DEMO {
        return Some(demo::BITRATE);
    }
    socketcan::CanInterface::open(name).ok()?.bit_rate().ok()?.filter(|&rate| is_bitrate(rate))
}

/// The kernel has one number for "not set", and one for "only slcand knows".
fn is_bitrate(rate: u32) -> bool {
    rate != 0 && rate != u32::MAX
}
