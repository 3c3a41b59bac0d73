//! One connection to the server.

use std::cell::RefCell;
use std::io::{self, ErrorKind};
use std::net::SocketAddr;
use std::pin::pin;
use std::rc::Rc;
use std::time::Duration;

use tokio::net::TcpStream;
use tokio::sync::{Notify, mpsc, oneshot};
use tokio::time::{Instant, timeout, timeout_at};

use super::bus::Order;
use super::hub::{ClientId, Hub, Outbox};
use crate::can::frame::Frame;
use crate::io::net::wire::{Elements, Reply, Request, Sending, Traits};
use crate::io::net::{LINK_TIMEOUT, keep_alive};

/// A connection that has opened no bus by then gives up its place.
const OPENING_TIME: Duration = Duration::from_secs(10);
/// python-can fails unless the `ok` for `rawmode` is all that one read returns. So the first frames wait this long,
/// or until the client shows by a request that it has gone on.
const FIRST_FRAME_DELAY: Duration = Duration::from_millis(250);
/// Small, so that clients take turns on the bus.
const CHUNK: usize = 2048;

/// What every client's task starts with.
#[derive(Clone)]
pub struct Client {
    pub hub: Rc<RefCell<Hub>>,
    pub orders: mpsc::Sender<Order>,
    pub bus: Rc<str>,
    pub traits: Traits,
}

struct Connection {
    client: Client,
    id: ClientId,
    stream: TcpStream,
    /// Something has been queued.
    wake: Rc<Notify>,
    /// Until when the writer holds back, and what ends that early.
    hold: RefCell<Option<Instant>>,
    release: Notify,
}

/// What the client has asked for so far.
#[derive(Default)]
struct Progress {
    is_open: bool,
    is_raw: bool,
    /// Not yet handed to the bus.
    frames: Vec<Frame>,
    /// Frames have been handed over, and may not have left.
    is_unconfirmed: bool,
}

impl Client {
    pub async fn serve(self, stream: TcpStream, peer: SocketAddr) {
        let _ = stream.set_nodelay(true).and_then(|()| keep_alive((&stream).into()));
        let wake = Rc::new(Notify::new());
        let id = self.hub.borrow_mut().admit(peer, Rc::clone(&wake));
        let connection =
            Connection { client: self, id, stream, wake, hold: RefCell::new(None), release: Notify::new() };
        connection.run().await;
        connection.client.hub.borrow_mut().remove(id);
    }
}

impl Connection {
    async fn run(&self) {
        self.answer(&Reply::Hi);
        let (mut reading, mut writing) = (pin!(self.read()), pin!(self.write()));
        tokio::select! {
            outcome = &mut reading => {
                if let Err(cause) = outcome {
                    self.client.hub.borrow_mut().reject(self.id, cause);
                }
                self.with_outbox(Outbox::dismiss);
                self.release.notify_one();
                let _ = timeout(LINK_TIMEOUT, writing).await;
            }
            outcome = &mut writing => {
                // A script that sends and exits at once is gone before its last frames have been read.
                if outcome.is_err() {
                    self.with_outbox(Outbox::dismiss);
                    let _ = reading.await;
                }
            }
        }
    }

    /// Until the client leaves, or gives cause to be dismissed.
    async fn read(&self) -> Result<(), String> {
        let (mut elements, mut progress, mut chunk) = (Elements::default(), Progress::default(), [0; CHUNK]);
        let opening_end = Instant::now() + OPENING_TIME;
        loop {
            let readable = if progress.is_open {
                self.stream.readable().await
            } else {
                timeout_at(opening_end, self.stream.readable()).await.map_err(|_| "it opened no bus")?
            };
            match readable.and_then(|()| self.stream.try_read(&mut chunk)) {
                Err(error) if error.kind() == ErrorKind::WouldBlock => continue,
                Ok(0) | Err(_) => return Ok(()),
                Ok(len) => elements.push(&chunk[..len]),
            }
            let outcome = self.obey_all(&mut elements, &mut progress).await;
            self.hand_over(&mut progress, false).await?;
            outcome?;
            tokio::task::yield_now().await;
        }
    }

    async fn obey_all(&self, elements: &mut Elements, progress: &mut Progress) -> Result<(), String> {
        while let Some(element) = elements.take()? {
            self.obey(Request::parse(element)?, progress).await?;
        }
        Ok(())
    }

    async fn obey(&self, request: Request, progress: &mut Progress) -> Result<(), String> {
        let Client { bus, traits, hub, .. } = &self.client;
        if progress.is_raw {
            self.release.notify_one();
        }
        match request {
            Request::Open(_) if progress.is_open => return Err("a bus is open already".to_owned()),
            Request::Open(name) if *name != **bus => {
                return Err(format!("could not open bus {name}; this server has {bus}"));
            }
            Request::Open(_) => {
                progress.is_open = true;
                self.answer(&Reply::Ok);
            }
            _ if !progress.is_open => return Err("no bus is open".to_owned()),
            Request::Extend => {
                self.with_outbox(|outbox| outbox.is_extended = true);
                self.answer(&Reply::Extended(*traits));
            }
            Request::RawMode => {
                self.answer(&Reply::Ok);
                if !std::mem::replace(&mut progress.is_raw, true) {
                    if self.with_outbox(|outbox| outbox.is_extended) == Some(false) {
                        self.write_alone().await;
                    }
                    hub.borrow_mut().listen(self.id);
                }
            }
            Request::Echo => {
                self.hand_over(progress, true).await?;
                self.answer(&Reply::Echo);
            }
            Request::Send(_) if traits.sending == Sending::Refused => {
                return Err(format!("{bus} is a real bus, and the server was started without --allow-send"));
            }
            Request::Send(frame) => progress.frames.push(frame),
        }
        Ok(())
    }

    /// Writes the answers so far, and keeps whatever follows apart from them.
    async fn write_alone(&self) {
        let answers = self.with_outbox(Outbox::take).flatten().unwrap_or_default();
        // They are too few to fill a socket that has carried no frame.
        let _ = self.write_all(&answers).await;
        self.hold.replace(Some(Instant::now() + FIRST_FRAME_DELAY));
    }

    /// Has the bus send the client's frames. With `confirm`, it also waits until all have left.
    async fn hand_over(&self, progress: &mut Progress, confirm: bool) -> Result<(), String> {
        if progress.frames.is_empty() && !(confirm && progress.is_unconfirmed) {
            return Ok(());
        }
        progress.is_unconfirmed = !confirm;
        let (done, outcome) = oneshot::channel();
        let order = Order { client: self.id, frames: std::mem::take(&mut progress.frames), confirm, done };
        let _ = self.client.orders.send(order).await;
        outcome.await.unwrap_or_else(|_| Err("the server is closing".to_owned()))
    }

    /// Until the client is dismissed and has had everything.
    async fn write(&self) -> io::Result<()> {
        loop {
            if let Some(end) = self.hold.take() {
                let _ = timeout_at(end, self.release.notified()).await;
            }
            match self.with_outbox(Outbox::take).flatten() {
                None => return Ok(()),
                Some(bytes) if bytes.is_empty() => self.wake.notified().await,
                Some(bytes) => self.write_all(&bytes).await?,
            }
        }
    }

    async fn write_all(&self, mut bytes: &[u8]) -> io::Result<()> {
        while !bytes.is_empty() {
            self.stream.writable().await?;
            match self.stream.try_write(bytes) {
                Ok(len) => bytes = &bytes[len..],
                Err(error) if error.kind() == ErrorKind::WouldBlock => {}
                Err(error) => return Err(error),
            }
        }
        Ok(())
    }

    fn answer(&self, reply: &Reply) {
        self.with_outbox(|outbox| outbox.answer(reply));
    }

    fn with_outbox<T>(&self, action: impl FnOnce(&mut Outbox) -> T) -> Option<T> {
        self.client.hub.borrow_mut().outbox(self.id).map(action)
    }
}
