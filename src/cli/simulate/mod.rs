//! `canscope simulate`

mod own;

use std::time::Duration;

use anyhow::{Result, bail};
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use tokio::time::{Instant, sleep};

use super::run::Run;
use crate::io::bus;
use crate::io::bus::{DEMO, Port};
use crate::protocols;
use crate::simulator::{Family, Fault, Simulator};
use crate::support::confirm::confirm;
use crate::support::failure::Failure;
use crate::support::shield::{Shield, Suspension};
use crate::support::{number, stderr};
use own::OwnDevices;

const EXAMPLES: &str = "\
Examples:
  canscope simulate -i vcan0
  canscope simulate -i vcan0 --device mdiu,pdu --duration 30s
  canscope simulate -i vcan0 --fault tripped-breaker
  canscope simulate -i vcan0 --dbc car.dbc --sender Ecu --set Speed=2000 --set Alive=counter
  canscope simulate -i tcp://localhost/can0 --eds 5=drive.eds --run ./test.sh

The built-in devices also run without an interface: canscope monitor demo";

/// How long to wait for a bus that takes no frames.
const SEND_TIMEOUT: Duration = Duration::from_secs(1);

/// Run simulated devices that transmit and answer requests
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The interface or tcp:// URL to run them on [default: $CANSCOPE_IFACE, else the only CAN interface]
    #[arg(short, long, value_name = "IFACE")]
    interface: Option<String>,

    /// Only these built-in devices [default: those of `demo`, or none with --dbc or --eds]
    #[arg(long, value_name = "NAME", value_delimiter = ',', value_parser = family_parser(|_| true))]
    device: Vec<Family>,

    /// Start with this fault, and report it twice a second
    #[arg(long, value_name = "NAME", value_delimiter = ',', value_parser = fault_parser())]
    fault: Vec<Fault>,

    /// Stop after this long [default: at Ctrl-C]
    #[arg(long, value_name = "T", value_parser = number::duration)]
    duration: Option<Duration>,

    /// Do not ask before sending on an interface that is not virtual
    #[arg(short, long)]
    yes: bool,

    #[command(flatten)]
    run: Run,

    #[command(flatten)]
    own: OwnDevices,
}

impl Args {
    pub async fn run(self) -> Result<()> {
        let families = self.families()?;
        let mut simulator = Simulator::new(&families, &self.fault);
        let mut names: Vec<_> = families.iter().map(|family| family.name.to_owned()).collect();
        let messages = self.own.add_to(&mut simulator, &mut names)?;
        let interface = self.interface.clone().map_or_else(bus::default_interface, Ok)?;
        if interface == DEMO {
            bail!(
                Failure::usage("demo exists only inside one process, and has these devices already")
                    .hint("watch it with `canscope monitor demo`, or simulate on an interface such as vcan0")
            );
        }
        let mut port = Port::open(&interface)?;
        if !port.is_virtual() {
            confirm(
                &format!(
                    "send simulated readings and commands on {interface}, where equipment may act on them"
                ),
                self.yes,
            )?;
        }
        let mut shield = Shield::raise(Suspension::allowed_if(port.is_virtual()))?;
        // With a command, standard input is the command's.
        let changes = messages.filter(|_| !self.run.is_given()).map(own::follow_stdin).transpose()?;
        // Scripts wait for this line. The socket is open, so a request from now on is answered.
        stderr::note(format_args!("simulating {} on {interface}", names.join(", ")));
        let mut child = self.run.start(&interface)?;
        // A command may need the devices while it winds up, but near equipment a signal stops them at once.
        let obeys_signals = child.is_none() || !port.is_virtual();
        let (mut result, mut was_signalled) = (Ok(()), false);
        tokio::select! {
            biased;
            () = shield.wait(), if obeys_signals => was_signalled = true,
            Some(_) = async { Some(child.as_mut()?.wait().await) } => {}
            () = sleep(self.duration.unwrap_or(Duration::MAX)) => {}
            failed = drive(simulator, &mut port) => result = failed,
            Some(()) = async {
                changes?.await;
                Some(())
            } => {}
        }
        if let Some(remark) = shield.remark() {
            stderr::note(remark);
        }
        if result.is_ok() {
            result = port.flush(Instant::now() + SEND_TIMEOUT).await;
        }
        let Some(mut child) = child else { return result };
        // After Ctrl-Z the command is stopped, and would never end by itself.
        let ending = if was_signalled && shield.remark().is_none() {
            stderr::note("the devices have stopped; waiting for the command");
            child.wait().await
        } else {
            child.stop().await
        };
        result.and(ending.into_result())
    }

    fn families(&self) -> Result<Vec<Family>> {
        let is_chosen = |family: &Family| match self.device.as_slice() {
            [] => family.is_default && !self.own.are_given(),
            chosen => chosen.iter().any(|chosen| chosen.name == family.name),
        };
        for family in protocols::simulated().filter(|family| !is_chosen(family)) {
            if let Some(fault) = self.fault.iter().find(|fault| family.faults.contains(fault)) {
                bail!(
                    Failure::usage(format!("the fault {} needs the device {}", fault.name, family.name))
                        .hint(format!("add --device {}", family.name))
                );
            }
        }
        Ok(protocols::simulated().filter(is_chosen).collect())
    }
}

pub fn family_parser(is_offered: fn(&Family) -> bool) -> impl TypedValueParser<Value = Family> {
    let choices = protocols::simulated()
        .filter(is_offered)
        .map(|family| PossibleValue::new(family.name).help(family.about));
    PossibleValuesParser::new(choices)
        .try_map(|name| protocols::simulated().find(|family| family.name == name).ok_or("no such device"))
}

fn fault_parser() -> impl TypedValueParser<Value = Fault> {
    let choices = protocols::faults().map(|fault| PossibleValue::new(fault.name).help(fault.about));
    PossibleValuesParser::new(choices)
        .try_map(|name| protocols::faults().find(|fault| fault.name == name).ok_or("no such fault"))
}

async fn drive(mut simulator: Simulator, port: &mut Port) -> Result<()> {
    let (started, mut frames) = (Instant::now(), Vec::new());
    loop {
        // After every frame too, or a busy bus would hold up the timers.
        frames.extend(simulator.tick(started.elapsed())?);
        for frame in &frames {
            port.send(frame, Instant::now() + SEND_TIMEOUT).await?;
        }
        frames = tokio::select! {
            biased;
            captured = port.recv() => simulator.receive(&captured?.frame, started.elapsed())?,
            () = sleep(simulator.due().saturating_sub(started.elapsed())) => Vec::new(),
        };
    }
}
