//! `tcp://HOST[:PORT][/BUS]` and `udp://[ADDRESS]:PORT`

use std::fmt;
use std::str::FromStr;

use crate::can::capture::Iface;
use crate::support::failure::Failure;

/// socketcand's.
pub const DEFAULT_PORT: u16 = 29536;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Url {
    pub is_udp: bool,
    /// Without the brackets of an IPv6 address. For UDP it may be empty, which is every local address.
    pub host: String,
    pub port: u16,
    /// A server's bus. A gateway has none.
    pub bus: Option<String>,
}

pub fn is_url(name: &str) -> bool {
    name.starts_with("tcp://") || name.starts_with("udp://")
}

impl Url {
    /// What its frames are labelled with.
    pub fn iface(&self) -> Iface {
        Iface::new(self.bus.as_deref().unwrap_or(if self.is_udp { "udp" } else { "tcp" }))
    }
}

impl FromStr for Url {
    type Err = Failure;

    fn from_str(text: &str) -> Result<Url, Failure> {
        let wrong = |cause: &str| {
            Failure::usage(format!("{text} {cause}"))
                .hint("a served bus is tcp://HOST[:PORT]/BUS, and a gateway tcp://HOST:PORT or udp://:PORT")
        };
        let (scheme, rest) =
            text.split_once("://").filter(|_| is_url(text)).ok_or_else(|| wrong("is no URL"))?;
        let is_udp = scheme == "udp";
        let (place, bus) = rest.split_once('/').unwrap_or((rest, ""));
        let (host, port) = match place.rsplit_once(':') {
            Some((host, port)) if !place.ends_with(']') => {
                (host, port.parse().map_err(|_| wrong("has no valid port"))?)
            }
            _ if bus.is_empty() => return Err(wrong("names neither a port nor a bus")),
            _ => (place, DEFAULT_PORT),
        };
        let host = match host.strip_prefix('[').and_then(|host| host.strip_suffix(']')) {
            Some(address) => address,
            None if host.contains(':') => return Err(wrong("needs brackets around its IPv6 address")),
            None => host,
        };
        if host.is_empty() && !is_udp {
            return Err(wrong("names no host"));
        }
        if is_udp && !bus.is_empty() {
            return Err(wrong("names a bus, which only tcp:// can"));
        }
        if bus.contains(|character: char| !character.is_ascii_graphic() || "<>/".contains(character)) {
            return Err(wrong("has a character that no bus name has"));
        }
        Ok(Url { is_udp, host: host.to_owned(), port, bus: (!bus.is_empty()).then(|| bus.to_owned()) })
    }
}

impl fmt::Display for Url {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Url { host, port, .. } = self;
        let scheme = if self.is_udp { "udp" } else { "tcp" };
        if host.contains(':') {
            write!(f, "{scheme}://[{host}]:{port}")?;
        } else {
            write!(f, "{scheme}://{host}:{port}")?;
        }
        self.bus.iter().try_for_each(|bus| write!(f, "/{bus}"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_port_of_a_server_is_optional() {
        for (typed, whole) in [
            ("tcp://pi/can0", "tcp://pi:29536/can0"),
            ("tcp://[::1]/can0", "tcp://[::1]:29536/can0"),
            ("tcp://[::1]:7/can0", "tcp://[::1]:7/can0"),
            ("tcp://gateway:1457/", "tcp://gateway:1457"),
            ("udp://:1457", "udp://:1457"),
        ] {
            assert_eq!(typed.parse::<Url>().unwrap().to_string(), whole);
        }
    }

    #[test]
    fn mistakes_are_named() {
        for (typed, cause) in [
            ("tcp://pi", "neither a port nor a bus"),
            ("tcp://pi:70000/can0", "no valid port"),
            ("tcp://::1:7/can0", "brackets"),
            ("tcp://:7/can0", "no host"),
            ("udp://:7/can0", "only tcp://"),
            ("tcp://pi/can0 >< send 1 0", "a character"),
        ] {
            assert!(typed.parse::<Url>().unwrap_err().to_string().contains(cause), "{typed}");
        }
    }
}
