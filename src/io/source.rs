//! What a SOURCE argument stands for.

use std::path::Path;
use std::time::{Duration, Instant};

use anyhow::Result;

use super::bus;
use super::bus::{DEMO, Demo, Listener};
use super::logfile::{Input, Logs, ReadOptions};
use super::net::{Network, is_url};
use crate::can::capture::{Iface, Item};
use crate::support::failure::Failure;
use crate::support::stderr;

pub type Bitrates = Box<dyn Fn(&Iface) -> Option<u32>>;

pub enum Source {
    Live(Box<Listener>),
    Demo(Demo),
    Network(Network),
    Logs(Logs),
}

/// The arguments, sorted into interfaces or logs. A URL counts as an interface.
pub enum Names {
    Interfaces(Vec<String>),
    Logs(Vec<Input>),
}

impl Names {
    pub fn resolve(arguments: &[std::path::PathBuf]) -> Result<Names> {
        let (mut interfaces, mut logs) = (Vec::new(), Vec::new());
        for argument in arguments {
            match argument.to_str() {
                Some("-") => logs.push(Input::Stdin),
                Some(name) if is_url(name) || is_interface(name) => interfaces.push(name.to_owned()),
                _ => logs.push(Input::File(argument.clone())),
            }
        }
        if let Some((name, ids)) = interfaces.iter().find_map(|name| name.split_once(',')) {
            let option = if is_interface_name(ids) { "" } else { "--id " };
            let failure = Failure::usage(format!("{name},{ids} is no interface"));
            return Err(failure.hint(format!("write {name} {option}{ids}")).into());
        }
        if arguments.len() > 1 && interfaces.iter().any(|name| name == DEMO) {
            let failure = Failure::usage("demo cannot be read together with another source");
            return Err(failure.hint("read them in separate runs; a file named demo is ./demo").into());
        }
        if let Some(url) = interfaces.iter().find(|name| is_url(name))
            && !(logs.is_empty() && interfaces.iter().all(|name| is_url(name)))
        {
            let failure = Failure::usage(format!("{url} can be read together with other URLs only"));
            return Err(failure.hint("read them in separate runs, or serve the local interface too").into());
        }
        match (interfaces.first(), logs.is_empty()) {
            (None, true) => Ok(Names::Interfaces(vec![bus::default_interface()?])),
            (None, false) => Ok(Names::Logs(logs)),
            (Some(_), true) => Ok(Names::Interfaces(interfaces)),
            (Some(name), false) => Err(Failure::usage(format!(
                "{name} is no file, and an interface cannot be read together with a log"
            ))
            .hint("check the name, or read them in separate runs")
            .into()),
        }
    }
}

/// Whether a word that stands in the wrong place was meant as an interface.
pub fn is_interface_name(word: &str) -> bool {
    let kind = word.trim_end_matches(|c: char| c.is_ascii_digit());
    [bus::ANY, DEMO].contains(&word) || kind != word && ["can", "vcan", "slcan", "vxcan"].contains(&kind)
}

/// What has no dot and is no file is tried as an interface, but may be a mistyped file.
fn listen(names: &[String], latency: Duration, waits: bool) -> Result<Listener> {
    Listener::open(names, latency, waits).map_err(|mut error| {
        let unlikely = names.iter().find(|name| !is_interface_name(name) && !is_on_this_machine(name));
        if let (Some(name), Some(failure)) = (unlikely, error.downcast_mut::<Failure>()) {
            failure.hints.insert(0, format!("if {name} is a log, check its path: there is no such file"));
        }
        error
    })
}

pub fn is_on_this_machine(interface: &str) -> bool {
    Path::new("/sys/class/net").join(interface).join("ifindex").exists()
}

/// An interface wins over a file of the same name; `./can0` is the file.
fn is_interface(name: &str) -> bool {
    let exists = || [bus::ANY, DEMO].contains(&name) || is_on_this_machine(name);
    !name.contains('/') && (exists() || !name.contains('.') && !Path::new(name).exists())
}

impl Source {
    /// `latency` is for interfaces.
    pub fn open(names: &Names, options: ReadOptions, latency: Duration) -> Result<Source> {
        match names {
            Names::Logs(inputs) => Ok(Source::Logs(Logs::open(inputs, options)?)),
            Names::Interfaces(names) => {
                let source = match names.as_slice() {
                    [name] if name == DEMO => Source::Demo(Demo::start()),
                    [name, ..] if is_url(name) => Source::Network(Network::open(names, options)?),
                    _ => Source::Live(Box::new(listen(names, latency, options.waits_for_iface)?)),
                };
                let names =
                    if let Source::Network(network) = &source { network.names() } else { names.clone() };
                // Scripts wait for this line before they send.
                stderr::note(format_args!("listening on {}", names.join(", ")));
                Ok(source)
            }
        }
    }

    /// Fills an empty batch; `false` at the end. Cancel-safe.
    pub async fn read(&mut self, batch: &mut Vec<Item>) -> Result<bool> {
        match self {
            Source::Live(listener) => listener.read(batch).await.map(|()| true),
            Source::Demo(demo) => demo.read(batch).await.map(|()| true),
            Source::Network(network) => network.read(batch).await.map(|()| true),
            Source::Logs(logs) => logs.read(batch).await,
        }
    }

    /// What had arrived when reading stopped; `false` when nothing is left.
    pub fn drain(&mut self, batch: &mut Vec<Item>) -> Result<bool> {
        match self {
            Source::Live(listener) => listener.drain(batch),
            Source::Demo(demo) => demo.drain(batch).map(|()| false),
            Source::Network(network) => network.drain(batch),
            Source::Logs(_) => Ok(false),
        }
    }

    /// Tells when reading will stop.
    pub fn end_at(&mut self, end: Instant) {
        if let Source::Live(listener) = self {
            listener.end_at(end);
        }
    }

    /// How long frames may still be on their way, so that a slow network is not taken for a silent bus.
    pub fn delay(&self) -> Duration {
        if let Source::Network(network) = self { network.delay() } else { Duration::ZERO }
    }

    /// Looks up the nominal bit rate of one of its buses. A log's or a server's can0 is not this machine's.
    pub fn bitrates(&self) -> Bitrates {
        match self {
            Source::Live(_) | Source::Demo(_) => Box::new(|iface| bus::bitrate(iface.as_str())),
            Source::Network(network) => {
                let told = network.bitrates();
                Box::new(move |iface| told.iter().find(|(known, _)| known == iface).map(|&(_, rate)| rate))
            }
            Source::Logs(_) => Box::new(|_| None),
        }
    }

    pub fn is_live(&self) -> bool {
        !matches!(self, Source::Logs(_))
    }

    /// Files on disk: reading ahead holds nobody up.
    pub fn is_stored(&self) -> bool {
        matches!(self, Source::Logs(logs) if logs.is_stored())
    }

    pub fn show_progress(&mut self) {
        if let Source::Logs(logs) = self {
            logs.show_progress();
        }
    }
}
