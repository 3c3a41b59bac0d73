//! The bus that is served: it publishes what it carries, and sends what the clients order.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::convert::Infallible;
use std::future::pending;
use std::time::Duration;

use anyhow::{Result, ensure};
use tokio::sync::{mpsc, oneshot};
use tokio::time::Instant;

use super::hub::{ClientId, Hub};
use crate::can::capture::{Captured, Item, Timestamp};
use crate::can::frame::Frame;
use crate::io::bus::{self, DEMO, Demo, Listener, Port};
use crate::io::net::wire::{Sending, Traits};
use crate::support::failure::Failure;

const EMPTY_NAME: &str = "can0";
/// How long to wait for a bus that takes no frames.
const SEND_TIMEOUT: Duration = Duration::from_secs(1);
/// More frames than can be on their way through an interface.
const MAX_UNHEARD: usize = 4096;

/// Frames that a client wants sent.
pub struct Order {
    pub client: ClientId,
    pub frames: Vec<Frame>,
    /// It is done only when they have left the controller.
    pub confirm: bool,
    pub done: oneshot::Sender<Result<(), String>>,
}

pub struct Bus {
    name: String,
    traits: Traits,
    medium: Medium,
}

enum Medium {
    /// Only the clients are on it, and the simulated devices if there are any.
    Inside(Option<Demo>),
    Interface {
        listener: Box<Listener>,
        allows_real: bool,
    },
}

impl Bus {
    pub fn empty() -> Bus {
        Bus::inside(EMPTY_NAME, None, None)
    }

    fn inside(name: &str, demo: Option<Demo>, bitrate: Option<u32>) -> Bus {
        let traits = Traits { is_virtual: true, sending: Sending::Confirmed, bitrate };
        Bus { name: name.to_owned(), traits, medium: Medium::Inside(demo) }
    }

    /// An interface, or `demo`. Clients may send on a real one only with `allows_real`.
    pub fn open(name: &str, allows_real: bool) -> Result<Bus> {
        let bitrate = bus::bitrate(name);
        if name == DEMO {
            return Ok(Bus::inside(name, Some(Demo::start()), bitrate));
        }
        let listener = Box::new(Listener::open(&[name.to_owned()], Duration::ZERO, false)?);
        let link = bus::find(name)?;
        let sending = if !link.is_virtual && !allows_real {
            Sending::Refused
        } else if link.confirms_sending() {
            Sending::Confirmed
        } else {
            Sending::Unconfirmed
        };
        let traits = Traits { is_virtual: link.is_virtual, sending, bitrate };
        Ok(Bus { name: name.to_owned(), traits, medium: Medium::Interface { listener, allows_real } })
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn traits(&self) -> Traits {
        self.traits
    }

    /// Returns only if the bus can no longer be read.
    pub(super) async fn run(self, hub: &RefCell<Hub>, orders: mpsc::Receiver<Order>) -> anyhow::Error {
        let Err(error) = match self.medium {
            Medium::Inside(demo) => run_inside(demo, hub, orders).await,
            Medium::Interface { mut listener, allows_real } => {
                let unheard = RefCell::default();
                let sender = Sender { name: &self.name, allows_real, port: None, unheard: &unheard };
                tokio::select! {
                    biased;
                    failed = publish(&mut listener, &unheard, hub) => failed,
                    never = sender.run(orders) => never,
                }
            }
        };
        error
    }
}

async fn run_inside(
    mut demo: Option<Demo>,
    hub: &RefCell<Hub>,
    mut orders: mpsc::Receiver<Order>,
) -> Result<Infallible> {
    let mut items = Vec::new();
    loop {
        let order = tokio::select! {
            Some(read) = async { Some(demo.as_mut()?.read(&mut items).await) } => read.map(|()| None)?,
            Some(order) = orders.recv() => Some(order),
        };
        let mut hub = hub.borrow_mut();
        if let Some(Order { client, frames, done, .. }) = order {
            for frame in frames {
                if let Some(demo) = &mut demo {
                    demo.drain(&mut items)?;
                }
                items.drain(..).for_each(|item| hub.publish(&item, None));
                // Whole microseconds, as the kernel gives.
                let time = Some(Timestamp(Timestamp::now().0 / 1000 * 1000));
                hub.publish(&Item::Frame(Captured { time, ..Captured::bare(frame) }), Some(client));
                if let Some(demo) = &mut demo {
                    demo.send(&frame)?;
                }
            }
            let _ = done.send(Ok(()));
        }
        items.drain(..).for_each(|item| hub.publish(&item, None));
    }
}

/// The clients' frames that the listener has yet to hear. They are published only then, when they have really been
/// on the bus, and this tells whom to leave out.
type Unheard = RefCell<VecDeque<(ClientId, Frame)>>;

async fn publish(listener: &mut Listener, unheard: &Unheard, hub: &RefCell<Hub>) -> Result<Infallible> {
    let mut items = Vec::new();
    loop {
        listener.read(&mut items).await?;
        let (mut hub, mut unheard) = (hub.borrow_mut(), unheard.borrow_mut());
        for item in items.drain(..) {
            let place = match &item {
                Item::Frame(captured) if captured.transmitted => {
                    unheard.iter().position(|(_, frame)| is_same_on_the_wire(frame, &captured.frame))
                }
                _ => None,
            };
            hub.publish(&item, place.and_then(|place| unheard.remove(place)).map(|(client, _)| client));
        }
    }
}

/// A CAN FD frame comes back padded to a length that exists.
fn is_same_on_the_wire(sent: &Frame, heard: &Frame) -> bool {
    sent.can_id() == heard.can_id()
        && heard.data().starts_with(sent.data())
        && heard.dlc().min(8) == sent.dlc().min(8)
}

struct Sender<'a> {
    name: &'a str,
    allows_real: bool,
    /// Opened when it is needed, and anew after an error, since the interface may have gone and come back.
    port: Option<Port>,
    unheard: &'a Unheard,
}

impl Sender<'_> {
    async fn run(mut self, mut orders: mpsc::Receiver<Order>) -> ! {
        loop {
            tokio::select! {
                biased;
                Some(order) = orders.recv() => {
                    let outcome = self.send(&order).await;
                    if outcome.is_err() {
                        self.port = None;
                        self.unheard.borrow_mut().retain(|(client, _)| *client != order.client);
                    }
                    let _ = order.done.send(outcome.map_err(|error| in_one_line(&error)));
                }
                () = keep_empty(&mut self.port) => self.port = None,
            }
        }
    }

    async fn send(&mut self, order: &Order) -> Result<()> {
        let port = match &mut self.port {
            Some(port) => port,
            None => self.port.insert(Port::open(self.name)?),
        };
        ensure!(self.allows_real || port.is_virtual(), "{} has become a real bus", self.name);
        for frame in &order.frames {
            {
                let mut unheard = self.unheard.borrow_mut();
                if unheard.len() == MAX_UNHEARD {
                    unheard.pop_front();
                }
                unheard.push_back((order.client, *frame));
            }
            port.send(frame, Instant::now() + SEND_TIMEOUT).await?;
        }
        if order.confirm { port.flush(Instant::now() + SEND_TIMEOUT).await } else { Ok(()) }
    }
}

/// Reads a port until it fails. If its queue overflowed, the losses would be taken for echoes of our frames.
async fn keep_empty(port: &mut Option<Port>) {
    match port {
        Some(port) => while port.recv().await.is_ok() {},
        None => pending().await,
    }
}

fn in_one_line(error: &anyhow::Error) -> String {
    let hints = error.downcast_ref::<Failure>().into_iter().flat_map(|failure| &failure.hints);
    hints.fold(format!("{error:#}"), |line, hint| format!("{line}; {hint}"))
}
