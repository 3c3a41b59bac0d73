//! Reads one URL on a thread of its own, and connects again when the link is lost. It never sends a frame.

use std::io::{self, ErrorKind, Read};
use std::net::{Shutdown, TcpStream, ToSocketAddrs, UdpSocket};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::Duration;

use socket2::{Domain, Socket, Type};

use super::clock::RemoteClock;
use super::handshake::{self, Joined};
use super::inbox::Inbox;
use super::wire::{Reply, Request};
use super::{LINK_TIMEOUT, Url};
use crate::can::capture::{Event, EventKind, Iface, Item, Timestamp};
use crate::io::logfile::{Lines, ReadOptions};
use crate::support::failure::Failure;

const RETRY_PERIOD: Duration = Duration::from_millis(500);
/// A server that has been quiet for this long is asked for an `echo`.
const ECHO_PERIOD: Duration = Duration::from_millis(250);
/// Wi-Fi can hold a gateway's lines back for about this long.
const GATEWAY_DELAY: Duration = Duration::from_secs(1);
/// The longest datagram.
const CHUNK: usize = 64 * 1024;

pub enum Connection {
    Server(Joined),
    Gateway(TcpStream),
    Datagrams(UdpSocket),
}

impl Connection {
    /// A UDP port of 0 is replaced by the one that was picked.
    pub fn open(url: &mut Url) -> Result<Connection, Failure> {
        match &url.bus {
            Some(bus) => handshake::join(url, bus).map(Connection::Server),
            None if url.is_udp => bind(url)
                .map(Connection::Datagrams)
                .map_err(|error| Failure::failed(format!("cannot listen on {url}: {error}"))),
            None => handshake::connect(url).map(Connection::Gateway),
        }
    }
}

fn bind(url: &mut Url) -> io::Result<UdpSocket> {
    let host = if url.host.is_empty() { "0.0.0.0" } else { &url.host };
    let address = (host, url.port).to_socket_addrs()?.next().ok_or(ErrorKind::AddrNotAvailable)?;
    let socket = Socket::new(Domain::for_address(address), Type::DGRAM, None)?;
    // A chart plotter on this machine may hear the same broadcasts.
    socket.set_reuse_address(url.port != 0)?;
    socket.set_recv_buffer_size(4 << 20)?;
    socket.bind(&address.into())?;
    let socket = UdpSocket::from(socket);
    url.port = socket.local_addr()?.port();
    Ok(socket)
}

pub struct Link {
    pub url: Url,
    pub iface: Iface,
    pub bitrate: Option<u32>,
    inbox: Arc<Inbox>,
    state: Mutex<LinkState>,
}

struct LinkState {
    /// While a server is being read.
    server: Option<TcpStream>,
    is_leaving: bool,
    /// When the other end last showed that it is there.
    heard: Timestamp,
}

impl Link {
    pub fn start(
        url: Url,
        iface: Iface,
        connection: Connection,
        inbox: Arc<Inbox>,
        options: ReadOptions,
    ) -> io::Result<Arc<Link>> {
        let (server, bitrate) = match &connection {
            Connection::Server(joined) => {
                (Some(joined.stream.try_clone()?), joined.traits.and_then(|traits| traits.bitrate))
            }
            _ => (None, None),
        };
        let state = Mutex::new(LinkState { server, is_leaving: false, heard: Timestamp::now() });
        let link = Arc::new(Link { url, iface, bitrate, inbox, state });
        let reader = Arc::clone(&link);
        thread::Builder::new().name("link".into()).spawn(move || {
            if let Err(failure) = reader.follow(connection, options) {
                reader.inbox.change(|contents| contents.failure = Some(failure));
            }
        })?;
        Ok(link)
    }

    /// A server answers the end of our stream with what it still has for us, and then closes.
    pub fn leave(&self) {
        let mut state = self.state();
        state.is_leaving = true;
        if let Some(stream) = &state.server {
            let _ = stream.shutdown(Shutdown::Write);
        }
    }

    pub fn is_reading_a_server(&self) -> bool {
        self.state().server.is_some()
    }

    /// How far what has arrived may lag behind the bus. A quiet server is asked, but a gateway cannot be.
    pub fn delay(&self) -> Duration {
        let most = if self.is_reading_a_server() { LINK_TIMEOUT } else { GATEWAY_DELAY };
        Timestamp::now().since(self.state().heard).min(most)
    }

    /// The gap began when the other end was last heard, which may be well before we noticed.
    pub fn loss(&self) -> Item {
        self.event(EventKind::LinkDown, self.state().heard)
    }

    fn event(&self, kind: EventKind, time: Timestamp) -> Item {
        Item::Event(Event { kind, time: Some(time), iface: self.iface })
    }

    fn state(&self) -> MutexGuard<'_, LinkState> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn follow(&self, mut connection: Connection, options: ReadOptions) -> Result<(), Failure> {
        loop {
            let mut clock = RemoteClock::new(self.state().heard);
            let mut lines = Lines::new(self.url.to_string(), options);
            let is_closed_in_order = match connection {
                Connection::Server(joined) => self.read_server(joined, &mut clock),
                Connection::Gateway(stream) => {
                    self.read_gateway(stream, &mut lines, &mut clock).map(|()| false)?
                }
                Connection::Datagrams(socket) => return self.read_datagrams(&socket, &mut lines, &mut clock),
            };
            if !(is_closed_in_order && self.state().is_leaving) {
                self.inbox.put(&mut vec![self.loss()]);
            }
            self.state().server = None;
            self.inbox.change(|_| {});
            let Some(next) = self.reconnect() else { return Ok(()) };
            connection = next;
            let now = Timestamp::now();
            self.state().heard = now;
            self.inbox.put(&mut vec![self.event(EventKind::LinkUp, now)]);
        }
    }

    fn reconnect(&self) -> Option<Connection> {
        while !self.state().is_leaving {
            thread::sleep(RETRY_PERIOD);
            let Ok(connection) = Connection::open(&mut self.url.clone()) else { continue };
            let mut state = self.state();
            if state.is_leaving {
                break;
            }
            if let Connection::Server(joined) = &connection {
                state.server = joined.stream.try_clone().ok();
            }
            return Some(connection);
        }
        None
    }

    /// Returns whether the server closed the connection, as against its breaking.
    fn read_server(&self, Joined { mut stream, mut elements, .. }: Joined, clock: &mut RemoteClock) -> bool {
        let (mut chunk, mut items) = (vec![0; CHUNK], Vec::new());
        let (mut len, mut quiet, mut has_warned) = (0, Duration::ZERO, false);
        let _ = stream.set_read_timeout(Some(ECHO_PERIOD));
        loop {
            elements.push(&chunk[..len]);
            let violation = loop {
                match elements.take() {
                    Ok(Some(element)) => match Reply::parse(element) {
                        Some(Reply::Item(item)) => items.push(item),
                        Some(Reply::Echo) => {}
                        _ if std::mem::replace(&mut has_warned, true) => {}
                        _ => self
                            .inbox
                            .warn([format!("{}: passing over < {element} > and its like", self.url)]),
                    },
                    other => break other.err(),
                }
            };
            self.deliver(&mut items, clock, len == CHUNK);
            if let Some(violation) = violation {
                self.inbox.warn([format!("{}: {violation}", self.url)]);
                return false;
            }
            len = loop {
                match stream.read(&mut chunk) {
                    Ok(0) => return true,
                    Ok(len) => break len,
                    Err(error) if error.kind() == ErrorKind::Interrupted => {}
                    Err(error) if error.kind() == ErrorKind::WouldBlock && quiet < LINK_TIMEOUT => {
                        quiet += ECHO_PERIOD;
                        // A link that is broken shows in the next read.
                        let _ = handshake::send(&stream, &Request::Echo);
                    }
                    Err(_) => return false,
                }
            };
            quiet = Duration::ZERO;
        }
    }

    fn read_gateway(
        &self,
        mut stream: TcpStream,
        lines: &mut Lines,
        clock: &mut RemoteClock,
    ) -> Result<(), Failure> {
        let (mut chunk, mut items) = (vec![0; CHUNK], Vec::new());
        while !self.state().is_leaving {
            let len = match stream.read(&mut chunk) {
                Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                Ok(0) | Err(_) => break,
                Ok(len) => len,
            };
            if &chunk[..len] == b"< hi >" {
                return Err(Failure::usage(format!("{} is a socketcand server, and no gateway", self.url))
                    .hint(format!("name its bus, as in {}/can0", self.url)));
            }
            let parsed = self.parse(lines, &chunk[..len], &mut items);
            self.deliver(&mut items, clock, len == CHUNK);
            parsed?;
        }
        Ok(())
    }

    /// Nothing makes the sender wait, so what finds no room is counted.
    fn read_datagrams(
        &self,
        socket: &UdpSocket,
        lines: &mut Lines,
        clock: &mut RemoteClock,
    ) -> Result<(), Failure> {
        let (mut chunk, mut items) = (vec![0; CHUNK + 1], Vec::new());
        while !self.state().is_leaving {
            let mut len = match socket.recv(&mut chunk[..CHUNK]) {
                Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                result => {
                    result.map_err(|error| Failure::failed(format!("cannot read {}: {error}", self.url)))?
                }
            };
            // Some gateways leave out the line end of a datagram's last line.
            if !chunk[..len].ends_with(b"\n") {
                chunk[len] = b'\n';
                len += 1;
            }
            self.parse(lines, &chunk[..len], &mut items)?;
            if self.inbox.is_full() {
                self.count_as_dropped(items.drain(..).count() as u64);
            } else {
                self.deliver(&mut items, clock, false);
            }
        }
        Ok(())
    }

    fn count_as_dropped(&self, count: u64) {
        self.inbox.change(|contents| match contents.items.last_mut() {
            Some(Item::Event(Event { kind: EventKind::Dropped { count: earlier }, .. })) => *earlier += count,
            _ if count == 0 => {}
            _ => contents.items.push(self.event(EventKind::Dropped { count }, Timestamp::now())),
        });
    }

    fn parse(&self, lines: &mut Lines, bytes: &[u8], items: &mut Vec<Item>) -> Result<(), Failure> {
        let result = lines.parse(bytes, items);
        self.inbox.warn(lines.take_warnings());
        result
    }

    fn deliver(&self, items: &mut Vec<Item>, clock: &mut RemoteClock, is_behind: bool) {
        let now = Timestamp::now();
        clock.place(items, now, is_behind);
        for item in items.iter_mut() {
            let iface = match item {
                Item::Frame(captured) => &mut captured.iface,
                Item::Event(event) => &mut event.iface,
            };
            // Lines from candump name their own.
            if *iface == Iface::default() {
                *iface = self.iface;
            }
        }
        let heard = items.last().and_then(Item::time).unwrap_or(now);
        self.inbox.put(items);
        self.state().heard = heard;
    }
}
