//! `canscope serve`

use std::net::{IpAddr, Ipv4Addr, SocketAddr, ToSocketAddrs};

use anyhow::{Result, bail};

use super::run::Run;
use crate::io::bus;
use crate::io::net::DEFAULT_PORT;
use crate::io::net::server::{Bus, Server};
use crate::io::net::wire::Sending;
use crate::support::failure::Failure;
use crate::support::interrupt::Interrupt;
use crate::support::stderr;

const EXAMPLES: &str = "\
Clients speak socketcand's raw mode, as python-can and SavvyCAN do. For canscope, the URL that is printed is a source,
and an interface for -i.

Examples:
  canscope serve can0
  canscope serve demo --listen 127.0.0.1:0
  canscope serve --run canscope simulate --run ./test.sh";

/// Share a bus over TCP, or make a virtual one without vcan
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// An interface, or `demo` [default: an empty virtual bus named can0]
    #[arg(value_name = "SOURCE")]
    source: Option<String>,

    /// Where to listen; port 0 picks a free one [default: 127.0.0.1:29536, and with --run a free port]
    #[arg(long, value_name = "ADDR:PORT", value_parser = address)]
    listen: Option<SocketAddr>,

    /// Let clients transmit on an interface that is not virtual
    #[arg(long)]
    allow_send: bool,

    #[command(flatten)]
    run: Run,
}

fn address(text: &str) -> Result<SocketAddr, &'static str> {
    let without_port = text.parse().ok().map(|ip: IpAddr| SocketAddr::new(ip, DEFAULT_PORT));
    let found = without_port.or_else(|| text.to_socket_addrs().ok()?.next());
    found.ok_or("write an address of this machine and a port, as in 127.0.0.1:29536")
}

impl Args {
    pub async fn run(self) -> Result<()> {
        let bus = self.bus()?;
        let traits = bus.traits();
        // Jobs on one runner must not meet on one port.
        let port = if self.run.is_given() { 0 } else { DEFAULT_PORT };
        let address = self.listen.unwrap_or((Ipv4Addr::LOCALHOST, port).into());
        let server = Server::bind(address, bus).await?;
        if !address.ip().to_canonical().is_loopback() {
            let can = if traits.sending == Sending::Refused { "read" } else { "read and send on" };
            stderr::warning(format_args!(
                "the protocol has no authentication or encryption: anyone who reaches {} can {can} this bus",
                address.ip()
            ));
        }
        let url = server.url().to_string();
        let mut interrupt = Interrupt::catch()?;
        let kind = match (traits.is_virtual, traits.sending) {
            (true, _) => "a virtual bus",
            (false, Sending::Refused) => "a real bus, read-only,",
            (false, _) => "a real bus, on which clients can send,",
        };
        // Scripts wait for this line, and take the URL from its end.
        stderr::note(format_args!("serving {kind} at {url}"));
        let Some(mut child) = self.run.start(&url)? else { return server.run(interrupt.wait()).await };
        let served = server.run(child.wait()).await;
        if served.is_err() {
            child.stop().await;
        }
        served?.into_result()
    }

    fn bus(&self) -> Result<Bus> {
        match self.source.as_deref() {
            None => Ok(Bus::empty()),
            Some(name) if name == bus::ANY || name.contains('/') || is_log(name) => bail!(
                Failure::usage(format!("serve takes one interface of this machine, or demo, and not {name}"))
                    .hint("to serve a log: canscope serve --run canscope replay FILE")
            ),
            Some(name) => Bus::open(name, self.allow_send),
        }
    }
}

fn is_log(name: &str) -> bool {
    name.contains('.') && bus::find(name).is_err()
}
