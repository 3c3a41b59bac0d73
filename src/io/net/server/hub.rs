//! What is queued for each client, and what each has missed.

use std::collections::BTreeMap;
use std::net::SocketAddr;
use std::rc::Rc;

use tokio::sync::Notify;

use super::journal::Journal;
use crate::can::capture::{Event, EventKind, Iface, Item, Timestamp};
use crate::io::net::wire::{self, Reply};

/// In bytes: two seconds of a saturated 1 Mbit/s bus, on top of what TCP holds. Further frames are dropped.
const MAX_QUEUED_FRAMES: usize = 1 << 20;
/// Answers and events go on being queued up to here, and then the client is dismissed.
const MAX_QUEUED: usize = MAX_QUEUED_FRAMES + (64 << 10);

pub type ClientId = u64;

pub struct Hub {
    outboxes: BTreeMap<ClientId, Outbox>,
    next_id: ClientId,
    /// That the interface is down or gone, for a client that joins meanwhile.
    outage: Option<EventKind>,
    pub journal: Journal,
}

pub struct Outbox {
    peer: SocketAddr,
    bytes: Vec<u8>,
    /// Wakes the client's writer.
    wake: Rc<Notify>,
    pub is_extended: bool,
    is_listening: bool,
    /// Nothing more is queued, and the connection closes once the rest is written.
    is_dismissed: bool,
    /// Frames that found the queue full, in all and since the client was last told.
    dropped: u64,
    untold: u64,
    /// Frames of a kind that only the extension has.
    withheld: u64,
}

impl Hub {
    pub fn new() -> std::io::Result<Hub> {
        Ok(Hub { outboxes: BTreeMap::new(), next_id: 0, outage: None, journal: Journal::start()? })
    }

    pub fn admit(&mut self, peer: SocketAddr, wake: Rc<Notify>) -> ClientId {
        self.next_id += 1;
        let outbox = Outbox {
            peer,
            bytes: Vec::new(),
            wake,
            is_extended: false,
            is_listening: false,
            is_dismissed: false,
            dropped: 0,
            untold: 0,
            withheld: 0,
        };
        self.outboxes.insert(self.next_id, outbox);
        self.next_id
    }

    pub fn outbox(&mut self, client: ClientId) -> Option<&mut Outbox> {
        self.outboxes.get_mut(&client)
    }

    /// From now on the client gets the bus's frames.
    pub fn listen(&mut self, client: ClientId) {
        if let Some(outbox) = self.outboxes.get_mut(&client) {
            outbox.is_listening = true;
            if let Some(kind) = self.outage.filter(|_| outbox.is_extended) {
                outbox.answer(&event(kind));
            }
        }
    }

    /// Queues an item for everyone but the client that sent it.
    pub fn publish(&mut self, item: &Item, sender: Option<ClientId>) {
        if let Item::Event(event @ Event { kind, .. }) = item {
            match kind {
                EventKind::LinkDown | EventKind::LinkRemoved => self.outage = Some(*kind),
                EventKind::LinkUp => self.outage = None,
                _ => {}
            }
            // A client without the extension cannot be told.
            self.journal.warn(event.to_string());
        }
        let (mut extended, mut plain) = (Vec::new(), Vec::new());
        for (&client, outbox) in &mut self.outboxes {
            if !outbox.is_listening || Some(client) == sender {
                continue;
            }
            let peer = outbox.peer;
            if outbox.is_extended && extended.is_empty() {
                Reply::Item(*item).write(&mut extended);
            }
            match item {
                Item::Event(_) if outbox.is_extended => outbox.queue(&extended),
                Item::Event(_) => {}
                Item::Frame(_) if outbox.bytes.len() >= MAX_QUEUED_FRAMES => {
                    if outbox.dropped == 0 {
                        self.journal.warn(format!("client {peer} does not keep up, and loses frames"));
                    }
                    outbox.dropped += 1;
                    outbox.untold += 1;
                }
                Item::Frame(_) if outbox.is_extended => outbox.queue(&extended),
                Item::Frame(captured) if !plain.is_empty() || wire::write_plain(captured, &mut plain) => {
                    outbox.queue(&plain);
                }
                Item::Frame(_) => {
                    if outbox.withheld == 0 {
                        self.journal.warn(format!("client {peer} cannot be given CAN FD or remote frames"));
                    }
                    outbox.withheld += 1;
                }
            }
        }
    }

    /// Tells the client why, and the user too.
    pub fn reject(&mut self, client: ClientId, cause: String) {
        if let Some(outbox) = self.outboxes.get_mut(&client) {
            self.journal.warn(format!("client {} was dismissed: {cause}", outbox.peer));
            outbox.answer(&Reply::Error(cause));
        }
    }

    pub fn dismiss_all(&mut self) {
        self.outboxes.values_mut().for_each(Outbox::dismiss);
    }

    /// Forgets a client, and reports what it has missed.
    pub fn remove(&mut self, client: ClientId) {
        let Some(Outbox { peer, dropped, withheld, .. }) = self.outboxes.remove(&client) else { return };
        if dropped > 0 {
            self.journal.warn(format!("frames that client {peer} lost by not keeping up: {dropped}"));
        }
        if withheld > 0 {
            self.journal
                .warn(format!("CAN FD and remote frames that client {peer} was not given: {withheld}"));
        }
    }

    pub fn finish(&mut self) {
        while let Some(&client) = self.outboxes.keys().next() {
            self.remove(client);
        }
        self.journal.finish();
    }
}

impl Outbox {
    pub fn answer(&mut self, reply: &Reply) {
        let mut bytes = Vec::new();
        reply.write(&mut bytes);
        self.queue(&bytes);
    }

    pub fn dismiss(&mut self) {
        (self.is_dismissed, self.is_listening) = (true, false);
        self.wake.notify_one();
    }

    /// All that is queued, or `None` once nothing more will be.
    pub fn take(&mut self) -> Option<Vec<u8>> {
        if self.is_extended && self.untold > 0 {
            event(EventKind::Dropped { count: std::mem::take(&mut self.untold) }).write(&mut self.bytes);
        }
        Some(std::mem::take(&mut self.bytes)).filter(|bytes| !(bytes.is_empty() && self.is_dismissed))
    }

    fn queue(&mut self, bytes: &[u8]) {
        if self.bytes.len() >= MAX_QUEUED {
            self.dismiss();
        }
        if !self.is_dismissed {
            self.bytes.extend_from_slice(bytes);
            self.wake.notify_one();
        }
    }
}

fn event(kind: EventKind) -> Reply {
    Reply::Item(Item::Event(Event { kind, time: Some(Timestamp::now()), iface: Iface::default() }))
}
