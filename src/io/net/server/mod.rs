//! Shares one bus with clients over TCP.
//!
//! Each `client` is a task that reads requests and writes out its queue. The `hub` holds those queues, and the `bus`
//! fills them and carries out what the clients order. Only the clients' own tasks ever wait for a client.

mod bus;
mod client;
mod hub;
mod journal;

use std::cell::RefCell;
use std::net::SocketAddr;
use std::rc::Rc;
use std::time::Duration;

use anyhow::Result;
use tokio::net::TcpListener;
use tokio::sync::mpsc;
use tokio::task::{JoinSet, LocalSet};
use tokio::time::{sleep, timeout};

pub use bus::Bus;
use client::Client;
use hub::Hub;

use super::Url;
use super::wire::Reply;
use crate::support::failure::Failure;

const MAX_CLIENTS: usize = 64;
/// How long the clients have at the end to take what is queued for them.
const CLOSING_TIME: Duration = Duration::from_secs(1);

pub struct Server {
    listener: TcpListener,
    address: SocketAddr,
    bus: Bus,
}

impl Server {
    pub async fn bind(address: SocketAddr, bus: Bus) -> Result<Server> {
        let listener = TcpListener::bind(address).await.map_err(|error| {
            Failure::failed(format!("cannot listen on {address}: {error}"))
                .hint("choose another with --listen; port 0 picks a free one")
        })?;
        Ok(Server { address: listener.local_addr()?, listener, bus })
    }

    /// How a client on this machine reaches it.
    pub fn url(&self) -> Url {
        let host = match self.address {
            address if !address.ip().is_unspecified() => address.ip().to_string(),
            SocketAddr::V4(_) => "127.0.0.1".to_owned(),
            SocketAddr::V6(_) => "::1".to_owned(),
        };
        Url { is_udp: false, host, port: self.address.port(), bus: Some(self.bus.name().to_owned()) }
    }

    /// Serves until `end` is ready, and returns what that gives.
    pub async fn run<T>(self, end: impl Future<Output = T>) -> Result<T> {
        let hub = Rc::new(RefCell::new(Hub::new()?));
        let (orders, order_queue) = mpsc::channel(MAX_CLIENTS);
        let template =
            Client { hub: Rc::clone(&hub), orders, bus: self.bus.name().into(), traits: self.bus.traits() };
        let mut tasks = JoinSet::new();
        let serving = async {
            let result = tokio::select! {
                biased;
                ended = end => Ok(ended),
                error = self.bus.run(&hub, order_queue) => Err(error),
                never = accept(&self.listener, &template, &mut tasks) => never,
            };
            hub.borrow_mut().dismiss_all();
            let _ = timeout(CLOSING_TIME, async { while tasks.join_next().await.is_some() {} }).await;
            tasks.shutdown().await;
            result
        };
        let result = LocalSet::new().run_until(serving).await;
        hub.borrow_mut().finish();
        result
    }
}

async fn accept(listener: &TcpListener, template: &Client, tasks: &mut JoinSet<()>) -> ! {
    loop {
        let (stream, peer) = match listener.accept().await {
            Ok(accepted) => accepted,
            Err(error) => {
                template.hub.borrow_mut().journal.warn(format!("cannot accept a client: {error}"));
                sleep(Duration::from_secs(1)).await;
                continue;
            }
        };
        while tasks.try_join_next().is_some() {}
        if tasks.len() < MAX_CLIENTS {
            tasks.spawn_local(template.clone().serve(stream, peer));
        } else {
            let (cause, mut refusal) =
                (format!("the server has its limit of {MAX_CLIENTS} clients"), Vec::new());
            template.hub.borrow_mut().journal.warn(format!("client {peer} was turned away: {cause}"));
            Reply::Error(cause).write(&mut refusal);
            let _ = socket2::SockRef::from(&stream).send(&refusal);
        }
    }
}
