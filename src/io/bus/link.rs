//! CAN interfaces as netlink describes them. `socketcan` asks about one interface at a time, and
//! reads neither its counters nor notifications.

use std::io::{self, Cursor};

use anyhow::Context;
use neli::attr::Attribute;
use neli::consts::nl::NlmF;
use neli::consts::rtnl::{Ifla, IflaInfo, RtAddrFamily};
use neli::consts::socket::{Msg, NlFamily};
use neli::nl::{NlPayload, Nlmsghdr, NlmsghdrBuilder};
use neli::rtnl::{Ifinfomsg, IfinfomsgBuilder, Rtattr};
use neli::socket::NlSocket;
use neli::types::Buffer;
use neli::utils::Groups;
use neli::{FromBytes, ToBytes};

use crate::can::capture::Iface;
use crate::can::controller::Controller;

/// The kernel never makes a datagram larger than this.
const DATAGRAM_LEN: usize = 32 * 1024;
/// Places among the counters of a `struct rtnl_link_stats64`.
const RX_ERRORS: usize = 4;
const RX_OVER_ERRORS: usize = 11;

#[derive(Clone, Copy, Debug)]
pub struct Link {
    pub index: u32,
    pub name: Iface,
    /// Set up by the administrator.
    pub enabled: bool,
    /// A controller loses its carrier when it goes bus-off.
    pub carrier: bool,
    pub is_virtual: bool,
    /// Its driver echoes a frame once it has left. For any other the kernel does, as soon as it is queued.
    pub echoes: bool,
    /// How often frames were lost before they reached any socket, since the interface was made.
    pub overruns: u64,
    /// Drivers count each overrun of the controller in both of these.
    pub(super) receive_errors: u64,
    pub(super) controller_overruns: u64,
    /// `None` while it is stopped, and where the interface has none.
    pub controller: Option<Controller>,
}

impl Link {
    pub fn is_up(&self) -> bool {
        self.enabled && self.carrier
    }

    /// Whether an echo shows that a frame has been on the bus.
    pub fn confirms_sending(&self) -> bool {
        self.echoes || self.is_virtual
    }

    /// The drivers of serial adapters are the ones that do not echo.
    pub fn is_serial(&self) -> bool {
        !self.confirms_sending()
    }

    /// The receive errors that were the bus's doing. An overrun only means that the computer was too slow.
    pub fn bus_errors_since(&self, earlier: &Link) -> u64 {
        let overruns = self.controller_overruns.saturating_sub(earlier.controller_overruns);
        self.receive_errors.saturating_sub(earlier.receive_errors).saturating_sub(overruns)
    }

    /// `None` unless it is a CAN interface.
    fn parse(info: &Ifinfomsg) -> Option<Link> {
        if u16::from(info.ifi_type()) != libc::ARPHRD_CAN {
            return None;
        }
        let has = |flag: libc::c_int| info.ifi_flags().bits() & flag as u32 != 0;
        let mut link = Link {
            index: u32::try_from(*info.ifi_index()).ok()?,
            name: Iface::default(),
            enabled: has(libc::IFF_UP),
            carrier: has(libc::IFF_LOWER_UP),
            is_virtual: false,
            echoes: has(libc::IFF_ECHO),
            overruns: 0,
            receive_errors: 0,
            controller_overruns: 0,
            controller: None,
        };
        for attribute in info.rtattrs().iter() {
            let payload = attribute.payload().as_ref();
            match attribute.rta_type() {
                Ifla::Ifname => {
                    link.name = Iface::new(String::from_utf8_lossy(payload).trim_end_matches('\0'));
                }
                Ifla::Stats64 => {
                    link.overruns = overruns(payload);
                    link.receive_errors = counter(payload, RX_ERRORS);
                    link.controller_overruns = counter(payload, RX_OVER_ERRORS);
                }
                Ifla::Linkinfo => {
                    let Ok(nested) = attribute.get_attr_handle::<IflaInfo>() else { continue };
                    match nested.get_attribute(IflaInfo::Kind).map(|kind| kind.payload().as_ref()) {
                        Some(b"vcan\0" | b"vxcan\0") => link.is_virtual = true,
                        Some(b"can\0") => {
                            link.controller = nested.get_attribute(IflaInfo::Data).and_then(controller)
                        }
                        _ => {}
                    }
                }
                _ => {}
            }
        }
        Some(link)
    }
}

fn controller(settings: &Rtattr<IflaInfo, Buffer>) -> Option<Controller> {
    // In the order of `enum can_state`.
    const STATES: [Controller; 4] =
        [Controller::Active, Controller::Warning, Controller::Passive, Controller::BusOff];
    let settings = settings.get_attr_handle::<u16>().ok()?;
    let state: u32 = settings.get_attribute(libc::IFLA_CAN_STATE as u16)?.get_payload_as().ok()?;
    STATES.get(state as usize).copied()
}

/// From a `struct rtnl_link_stats64`.
fn counter(stats: &[u8], index: usize) -> u64 {
    stats.as_chunks::<8>().0.get(index).map_or(0, |bytes| u64::from_ne_bytes(*bytes))
}

fn overruns(stats: &[u8]) -> u64 {
    let [dropped, over, fifo, missed] = [6, RX_OVER_ERRORS, 14, 15].map(|index| counter(stats, index));
    // The kernel's CAN receive offload counts one lost frame as both dropped and a FIFO error.
    dropped.max(fifo).saturating_add(over).saturating_add(missed)
}

#[derive(Clone, Copy, Debug)]
pub enum Change {
    Present(Link),
    Removed(Link),
}

pub fn all() -> anyhow::Result<Vec<Link>> {
    query(0, NlmF::REQUEST | NlmF::DUMP).context("cannot list the network interfaces")
}

/// `None` once the interface is gone.
pub fn by_index(index: u32) -> Option<Link> {
    query(index, NlmF::REQUEST).ok()?.pop()
}

/// A socket that hears of every change to a link, for [`receive`].
pub fn subscribe() -> io::Result<NlSocket> {
    let socket = NlSocket::connect(NlFamily::Route, None, Groups::new_groups(&[libc::RTNLGRP_LINK]))?;
    socket.nonblock()?;
    Ok(socket)
}

/// Reads one datagram. Returns whether more of the same answer follows.
pub fn receive(socket: &NlSocket, changes: &mut Vec<Change>) -> io::Result<bool> {
    let mut datagram = vec![0; DATAGRAM_LEN];
    let (len, _) = socket.recv(&mut datagram, Msg::empty())?;
    datagram.truncate(len);
    let mut cursor = Cursor::new(datagram);
    let mut more = false;
    while cursor.position() < len as u64 {
        let message = Nlmsghdr::<u16, Ifinfomsg>::from_bytes(&mut cursor).map_err(io::Error::other)?;
        match message.nl_payload() {
            NlPayload::Payload(info) => {
                let removed = *message.nl_type() == libc::RTM_DELLINK;
                changes.extend(Link::parse(info).map(if removed {
                    Change::Removed
                } else {
                    Change::Present
                }));
                more = message.nl_flags().contains(NlmF::MULTI);
            }
            NlPayload::Err(error) => return Err(io::Error::from_raw_os_error(-error.error())),
            _ => return Ok(false),
        }
    }
    Ok(more)
}

/// Sends one request, and reads the whole of its answer.
pub fn exchange(kind: u16, flags: NlmF, info: Ifinfomsg) -> io::Result<Vec<Change>> {
    let message =
        NlmsghdrBuilder::default().nl_type(kind).nl_flags(flags).nl_payload(NlPayload::Payload(info));
    let mut request = Cursor::new(Vec::new());
    message.build().map_err(io::Error::other)?.to_bytes(&mut request).map_err(io::Error::other)?;
    let socket = NlSocket::connect(NlFamily::Route, None, Groups::empty())?;
    socket.send(request.get_ref(), Msg::empty())?;
    let mut changes = Vec::new();
    while receive(&socket, &mut changes)? {}
    Ok(changes)
}

fn query(index: u32, flags: NlmF) -> anyhow::Result<Vec<Link>> {
    let info = IfinfomsgBuilder::default().ifi_family(RtAddrFamily::Unspecified).ifi_index(index.try_into()?);
    let changes = exchange(libc::RTM_GETLINK, flags, info.build()?)?;
    Ok(changes.into_iter().map(|(Change::Present(link) | Change::Removed(link))| link).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn overruns_count_each_lost_frame_once() {
        // In the order of linux/if_link.h, from rx_packets to rx_missed_errors.
        let counters: [u64; 16] = [900, 800, 7200, 6400, 50, 60, 3, 70, 0, 0, 0, 20, 0, 0, 3, 100];
        let stats = counters.map(u64::to_ne_bytes).concat();
        assert_eq!(overruns(&stats), 123);
        assert_eq!(overruns(&stats[..10]), 0);
    }
}
