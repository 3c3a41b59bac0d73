//! `canscope connect`

mod by_hand;
mod search;
mod summary;

use std::time::Duration;

use anyhow::{Result, bail};

use crate::io::bus::{self, Adapter, Heard, Verdict, diagnose};
use crate::support::confirm::confirm;
use crate::support::failure::Failure;
use crate::support::interrupt::Interrupt;
use crate::support::{number, stderr};
use crate::view;

const EXAMPLES: &str = "\
It sends no frame. Changing an interface takes root or CAP_NET_ADMIN; without that, it prints the commands.

Examples:
  canscope connect can0
  canscope connect can0 --no-listen-only
  canscope connect can0 --bitrate 250k
  canscope connect /dev/ttyACM0";

/// Set an adapter up: find the bus's bit rate by listening, and bring the link up
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The interface, or a serial adapter's port [default: $CANSCOPE_IFACE, else the only CAN interface]
    #[arg(value_name = "IFACE")]
    interface: Option<String>,

    /// The bus's bit rate, as in 250k, or `auto` to try the usual ones in listen-only mode
    #[arg(long, value_name = "RATE", default_value = "auto", value_parser = bitrate)]
    bitrate: Bitrate,

    /// Leave the adapter unable to send or acknowledge frames [default unless a bit rate is given]
    #[arg(long, overrides_with = "no_listen_only")]
    listen_only: bool,

    /// Once the bit rate is found, let the adapter acknowledge frames, and other commands send
    #[arg(long)]
    no_listen_only: bool,

    /// How long to listen at each bit rate; raise it for a bus with less than a frame a second
    #[arg(long, value_name = "T", default_value = "1.2s", value_parser = number::positive_duration)]
    wait: Duration,

    /// Do not ask before taking down a link that is up
    #[arg(short, long)]
    yes: bool,
}

/// `None` is `auto`.
#[derive(Clone, Copy, Debug)]
struct Bitrate(Option<u32>);

fn bitrate(text: &str) -> Result<Bitrate, String> {
    match text {
        "auto" => Ok(Bitrate(None)),
        _ => number::bitrate(text).map(|rate| Bitrate(Some(rate))).map_err(|error| error + ", or auto"),
    }
}

/// How the link is to be left.
#[derive(Clone, Copy)]
struct Goal {
    /// `None` if it is to be found.
    bitrate: Option<u32>,
    listen_only: bool,
}

/// How it is left.
struct Connection {
    /// `None` on a virtual interface, and where slcand has set it.
    bitrate: Option<u32>,
    listen_only: bool,
    heard: Heard,
    /// The frames may be ones that the controller has misread.
    is_doubtful: bool,
    is_changed: bool,
}

impl Args {
    pub async fn run(self) -> Result<()> {
        let name = self.interface.clone().map_or_else(bus::default_interface, Ok)?;
        if [bus::ANY, bus::DEMO].contains(&name.as_str()) {
            let failure = Failure::usage(format!("{name} is no adapter, and needs no setting up"));
            bail!(failure.hint(format!("watch it: canscope monitor {name}")));
        }
        let Bitrate(bitrate) = self.bitrate;
        let goal =
            Goal { bitrate, listen_only: self.listen_only || bitrate.is_none() && !self.no_listen_only };
        if let Some(port) = by_hand::serial_port(&name) {
            bail!(by_hand::attach(&port, goal));
        }
        let adapter = Adapter::open(&name)?;
        let connection = if adapter.link().is_virtual {
            self.connect_virtual(&adapter).await?
        } else {
            self.connect(&adapter, goal).await?
        };
        view::print(summary::text(adapter.link(), &connection))?;
        summary::advise(adapter.link(), &connection);
        match connection.bitrate {
            Some(bitrate) if connection.is_doubtful && self.no_listen_only => {
                bail!(search::too_unsure(adapter.link(), bitrate))
            }
            _ => Ok(()),
        }
    }

    async fn connect_virtual(&self, adapter: &Adapter) -> Result<Connection> {
        let link = adapter.link();
        if self.bitrate.0.is_some() || self.listen_only {
            stderr::warning(format_args!(
                "{} is virtual, so it has no bit rate and no listen-only mode",
                link.name
            ));
        }
        if !link.enabled {
            if !adapter.is_permitted() {
                bail!(diagnose::down(link));
            }
            adapter.bring_up()?;
        }
        let heard = Heard::on(link, self.wait).await?;
        Ok(Connection {
            bitrate: None,
            listen_only: false,
            heard,
            is_doubtful: false,
            is_changed: !link.enabled,
        })
    }

    async fn connect(&self, adapter: &Adapter, goal: Goal) -> Result<Connection> {
        let link = adapter.link();
        if let Some(connection) = self.as_it_is(adapter, goal).await? {
            return Ok(connection);
        }
        if !adapter.takes_bitrate() {
            bail!(by_hand::attach_again(link, goal));
        }
        if adapter.lacks_listen_only() && (goal.listen_only || goal.bitrate.is_none()) {
            bail!(diagnose::no_listen_only(link));
        }
        if !adapter.is_permitted() {
            bail!(by_hand::as_root(adapter, goal));
        }
        if link.enabled {
            confirm(
                &format!("take {} down, which interrupts every program that uses it", link.name),
                self.yes,
            )?;
        }
        // No signal may end the process before the link is put back.
        let mut interrupt = Interrupt::catch_every()?;
        let result = tokio::select! {
            biased;
            () = interrupt.wait() => Err(Failure::failed("interrupted").into()),
            result = self.change(adapter, goal) => result,
        };
        if result.is_err() {
            adapter.restore().map_or_else(|error| stderr::warning(format_args!("{error:#}")), stderr::note);
        }
        result
    }

    /// A link that is up and does what was asked is left alone, which takes no privilege either.
    async fn as_it_is(&self, adapter: &Adapter, goal: Goal) -> Result<Option<Connection>> {
        let (link, bitrate, listen_only) =
            (adapter.link(), adapter.former_bitrate(), adapter.was_listen_only());
        let has_any_mode = goal.bitrate.is_none() && !self.listen_only && !self.no_listen_only;
        // The mode means nothing to a serial adapter whose rate the kernel did not set.
        let has_mode = has_any_mode || bitrate.is_some() && listen_only == goal.listen_only;
        let fits = has_mode && (goal.bitrate.is_none() || goal.bitrate == bitrate);
        if !link.is_up() || !fits {
            return Ok(None);
        }
        let (heard, is_doubtful) = self.listen(adapter, listen_only).await?;
        if goal.bitrate.is_none() && (heard.verdict() != Verdict::Right || is_doubtful) {
            let doubt = if is_doubtful { ", which look misread" } else { "" };
            stderr::note(format_args!("{} is up, and gives {}{doubt}", link.name, summary::tally(&heard)));
            return Ok(None);
        }
        Ok(Some(Connection { bitrate, listen_only, heard, is_doubtful, is_changed: false }))
    }

    async fn change(&self, adapter: &Adapter, goal: Goal) -> Result<Connection> {
        let (bitrate, heard, is_doubtful) = match goal.bitrate {
            Some(bitrate) => (bitrate, None, false),
            None => {
                let found = search::find(adapter, goal, self.wait).await?;
                (found.bitrate, Some(found.heard), found.is_doubtful)
            }
        };
        let listen_only = goal.listen_only || is_doubtful;
        if !adapter.start(bitrate, listen_only, false)? {
            let failure =
                Failure::usage(format!("{} cannot run at {}", adapter.link().name, summary::rate(bitrate)));
            bail!(failure.hint("the usual rates are 125k, 250k, 500k and 1M"));
        }
        let (heard, is_doubtful) = match heard {
            Some(heard) => (heard, is_doubtful),
            None => self.listen(adapter, listen_only).await?,
        };
        Ok(Connection { bitrate: Some(bitrate), listen_only, heard, is_doubtful, is_changed: true })
    }

    /// Also says whether the frames may be ones that the controller has misread.
    async fn listen(&self, adapter: &Adapter, listen_only: bool) -> Result<(Heard, bool)> {
        let heard = Heard::on(adapter.link(), self.wait).await?;
        let is_doubtful = |heard: &Heard| heard.verdict() == Verdict::Right && !heard.is_regular();
        if !listen_only || adapter.reports_bus_errors() || !is_doubtful(&heard) {
            return Ok((heard, false));
        }
        let heard = Heard::on(adapter.link(), search::SECOND_HEARING * self.wait).await?;
        let is_doubtful = is_doubtful(&heard);
        Ok((heard, is_doubtful))
    }
}
