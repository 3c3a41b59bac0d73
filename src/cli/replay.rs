//! `canscope replay`

use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Result, bail};
use tokio::time::Instant;

use super::decoding::Decoding;
use super::reading::{Filters, Parsing, Plan};
use crate::can::capture::{Captured, Iface};
use crate::can::frame::Kind;
use crate::engine::analysis::{Depth, Observed};
use crate::engine::observer::Observer;
use crate::exchange::schedule::Schedule;
use crate::exchange::sleep::SleepWatch;
use crate::io::bus;
use crate::io::bus::Port;
use crate::io::logfile::Input;
use crate::io::source::{Names, Source, is_interface_name};
use crate::support::confirm::confirm;
use crate::support::failure::Failure;
use crate::support::shield::{Resumed, Shield, Suspension};
use crate::support::{number, stderr};

const EXAMPLES: &str = "\
Examples:
  canscope replay drive.log -i vcan0
  canscope replay drive.blf -i vcan0 --only j1939 --speed 10 --loop
  canscope replay bench.asc -i can0 --channel 2 --yes";

/// Play a log onto an interface with its timing
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// A log file, or `-` for standard input; several are merged by time
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,

    /// The interface to send on [default: $CANSCOPE_IFACE, else the only CAN interface]
    #[arg(short, long, value_name = "IFACE")]
    interface: Option<String>,

    /// Play this many times faster; 0.5 is half speed
    #[arg(long, value_name = "FACTOR", default_value = "1", value_parser = speed)]
    speed: f64,

    /// Start again at the end, until Ctrl-C, --count or --duration
    #[arg(long = "loop")]
    repeat: bool,

    /// Only frames that the log took from this interface or channel
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    channel: Vec<String>,

    /// How long to wait for a bus that takes no frames
    #[arg(long, value_name = "T", default_value = "1s", value_parser = number::duration)]
    timeout: Duration,

    /// Do not ask before sending on an interface that is not virtual
    #[arg(short, long)]
    yes: bool,

    #[command(flatten)]
    parsing: Parsing,

    #[command(flatten)]
    filters: Filters,

    #[command(flatten)]
    decoding: Decoding,
}

pub fn speed(text: &str) -> Result<f64, String> {
    let factor = text.parse().ok().filter(|factor| (0.001..=1e6).contains(factor));
    factor.ok_or_else(|| format!("'{text}' is not a factor from 0.001 to 1000000"))
}

impl Args {
    pub async fn run(self) -> Result<()> {
        let missing = self.files.iter().filter(|file| !file.exists());
        if let Some(name) = missing.filter_map(|file| file.to_str()).find(|name| is_interface_name(name)) {
            bail!(
                Failure::usage(format!("{name} is no log")).hint(format!("to send on it, write -i {name}"))
            );
        }
        let hints = self.decoding.hints()?;
        let mut selection = self.filters.selection(&hints)?;
        // The player applies these limits, since they span the passes of a loop.
        selection.count = None;
        selection.duration.take_if(|_| self.repeat);

        let port = Port::open(&self.interface.clone().map_or_else(bus::default_interface, Ok)?)?;
        if !port.is_virtual() {
            let action = format!("send the log's frames on {}, where equipment may act on them", port.name());
            confirm(&action, self.yes)?;
        }
        let mut observer = Plan {
            names: self.logs(),
            read_options: self.parsing.options(),
            latency: Duration::ZERO,
            hints,
            selection,
            config: Default::default(),
            side_files: Vec::new(),
            load: None,
            wake_every: None,
        }
        .start(Depth::Frames)?;
        observer.allow_interrupt();
        if self.repeat && !observer.source().is_stored() {
            bail!(Failure::usage("--loop cannot read a pipe twice").hint("save the log to a file first"));
        }

        let mut shield = Shield::raise(Suspension::allowed_if(port.is_virtual()))?;
        let resumed = shield.resumed();
        let schedule = Schedule::new(self.speed);
        let watch = (!port.is_virtual()).then(SleepWatch::start);
        let mut player =
            Player { args: &self, port, schedule, resumed, watch, channels: Vec::new(), sent: 0, skipped: 0 };
        let played = tokio::select! {
            biased;
            () = shield.wait() => Ok(()),
            played = player.play(&mut observer) => played,
        };
        if let Some(remark) = shield.remark() {
            stderr::note(remark);
        }
        player.finish(played).await
    }

    fn logs(&self) -> Names {
        let input =
            |file: &PathBuf| if file.as_os_str() == "-" { Input::Stdin } else { Input::File(file.clone()) };
        Names::Logs(self.files.iter().map(input).collect())
    }
}

/// A log with more channels than this has only the first named in messages.
const MAX_CHANNELS: usize = 16;

struct Player<'a> {
    args: &'a Args,
    port: Port,
    schedule: Schedule,
    resumed: Resumed,
    /// Only where there is equipment to surprise.
    watch: Option<SleepWatch>,
    channels: Vec<Iface>,
    sent: u64,
    skipped: u64,
}

impl Player<'_> {
    async fn play(&mut self, observer: &mut Observer) -> Result<()> {
        let Filters { count, duration, .. } = self.args.filters;
        loop {
            let sent_before = self.sent;
            while count != Some(self.sent)
                && let Some(observed) = observer.next().await?
            {
                let Observed::Frame(frame) = observed else { continue };
                let position = self.schedule.advance(frame.at.map(|at| at.elapsed));
                if duration.is_some_and(|duration| position > duration) {
                    return Ok(());
                }
                if self.is_on_chosen_channel(frame.captured) && frame.is_selected {
                    self.send(frame.captured).await?;
                }
            }
            if !self.args.repeat || self.sent == sent_before {
                return Ok(());
            }
            self.schedule.start_again();
            observer.restart(Source::open(&self.args.logs(), self.args.parsing.options(), Duration::ZERO)?);
        }
    }

    fn is_on_chosen_channel(&mut self, captured: &Captured) -> bool {
        let chosen = &self.args.channel;
        if !self.channels.contains(&captured.iface) && self.channels.len() < MAX_CHANNELS {
            self.channels.push(captured.iface);
            if let ([first, second], true) = (self.channels.as_slice(), chosen.is_empty()) {
                let port = self.port.name();
                stderr::warning(format_args!("both {first} and {second} go to {port}; --channel picks one"));
            }
        }
        chosen.is_empty() || chosen.iter().any(|name| name.as_bytes() == captured.iface.as_bytes())
    }

    async fn send(&mut self, captured: &Captured) -> Result<()> {
        if captured.frame.kind() == Kind::Error && !self.port.is_virtual() {
            self.skipped += 1;
            return Ok(());
        }
        if captured.time.is_none() && self.sent == 0 {
            stderr::warning("the log has no timestamps, so its frames count as 1 ms apart");
        }
        self.schedule.wait().await;
        if self.resumed.has_happened() {
            bail!(
                Failure::failed("the replay was stopped, and has not started again")
                    .hint("it would have sent all that it missed at once")
            );
        }
        if let Some(gap) = self.watch.as_mut().and_then(SleepWatch::slept) {
            let message = format!("the machine slept for {gap:.0?}, so the replay has not started again");
            bail!(Failure::failed(message).hint("--from begins a log at a later time"));
        }
        self.port.send(&captured.frame, Instant::now() + self.args.timeout).await?;
        self.sent += 1;
        Ok(())
    }

    async fn finish(mut self, played: Result<()>) -> Result<()> {
        if self.skipped > 0 {
            stderr::note(format_args!(
                "error frames left out, as no controller can send one: {}",
                self.skipped
            ));
        }
        if played.is_err() && self.sent > 0 {
            stderr::note(format_args!(
                "frames handed to {} before this error: {}",
                self.port.name(),
                self.sent
            ));
        }
        played?;
        self.port.flush(Instant::now() + self.args.timeout).await?;
        if self.sent == 0 && !self.args.channel.is_empty() {
            let channels: Vec<_> = self.channels.iter().map(Iface::as_str).collect();
            stderr::warning(format_args!("nothing matched; the log's channels are {}", channels.join(", ")));
        }
        let (name, sent) = (self.port.name(), self.sent);
        if self.port.confirms_sending() {
            stderr::note(format_args!("frames sent on {name}: {sent}"));
        } else {
            stderr::note(format_args!(
                "frames handed to the adapter of {name}, which does not tell whether they have left: {sent}"
            ));
        }
        Ok(())
    }
}
