//! Buses over the network. docs/serve.md describes the protocol and its limits.
//!
//! `server` shares a bus in socketcand's raw mode, whose elements are in `wire`. A client joins it through
//! `handshake`, either as a `Remote` to send on, or as one of the links that a `Network` reads. A link may also
//! be a gateway that writes lines.

mod clock;
mod handshake;
mod inbox;
mod link;
mod network;
mod remote;
pub mod server;
mod url;
pub mod wire;

use std::time::Duration;

pub use network::Network;
pub use remote::Remote;
pub use url::{DEFAULT_PORT, Url, is_url};

/// A peer that owes an answer for this long counts as gone.
const LINK_TIMEOUT: Duration = Duration::from_secs(5);

/// Has the kernel notice a peer that vanished without closing, as when its power is cut.
fn keep_alive(socket: socket2::SockRef) -> std::io::Result<()> {
    let probes = socket2::TcpKeepalive::new().with_time(LINK_TIMEOUT).with_interval(Duration::from_secs(1));
    socket.set_tcp_keepalive(&probes.with_retries(5))
}
