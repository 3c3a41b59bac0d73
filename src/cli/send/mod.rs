//! `canscope send`: a file per device family declares its requests, and this one runs any of them.

mod consent;
mod options;
mod output;
mod polling;
mod raw;
mod settings;

use std::fmt::Write;

use anyhow::{Context, Result, bail};
use clap::{ArgMatches, Command, FromArgMatches};
use tokio::time::Instant;

use crate::can::frame::MAX_EXTENDED_ID;
use crate::engine::classify::{Classifier, Hints, Pin};
use crate::exchange::arguments::NODE;
use crate::exchange::given::Given;
use crate::exchange::request::{Family, POLLING_PERIOD, Request};
use crate::exchange::session::Interrupted;
use crate::exchange::{Plan, Rhythm, Session, Target};
use crate::io::bus::Port;
use crate::model::Layer;
use crate::model::Name;
use crate::model::Notation;
use crate::protocols::{self, dbc};
use crate::support::confirm;
use crate::support::failure::{Exit, Failure};
use crate::support::stderr;
use crate::view;
use consent::Question;
use options::Options;
use output::Output;

const AFTER_HELP: &str = "\
`canscope send REQUEST --help` gives its arguments, their ranges and an example.

Examples:
  canscope send mdiu-tis -i can0 --node 50 --signal ain0 --interval 100
  canscope send sdo-read -i can0 --node 6 0x1018:1
  canscope send pdu-set -i demo servo_voltage 7.4 --yes
  canscope send raw --dry-run 123#DEADBEEF";

#[derive(Debug)]
pub struct Args(ArgMatches);

impl clap::Args for Args {
    fn augment_args(command: Command) -> Command {
        // Deferred, so that the other subcommands do not pay for building every request.
        command.about("Send a request, and show the device's reply").defer(with_requests)
    }

    fn augment_args_for_update(command: Command) -> Command {
        Args::augment_args(command)
    }
}

impl FromArgMatches for Args {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Args, clap::Error> {
        Ok(Args(matches.clone()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        self.0 = matches.clone();
        Ok(())
    }
}

/// clap cannot put subcommands under headings, so the help has a list of its own.
fn with_requests(command: Command) -> Command {
    let (mut command, mut list) = (Options::add_to(command), String::new());
    let (header, literal) = (*command.get_styles().get_header(), *command.get_styles().get_literal());
    let shared: Vec<_> = command.get_arguments().filter(|option| option.is_global_set()).cloned().collect();
    for family in families() {
        let _ = writeln!(list, "{header}{}:{header:#}", family.heading);
        for request in (family.requests)() {
            let mark = if request.danger.is_some() { '*' } else { ' ' };
            let _ = writeln!(list, "  {literal}{:24}{literal:#}{mark} {}", request.name, request.about);
            command =
                command.subcommand(options::with_brief_help(request.command(options::SUMMARY), &shared));
        }
        list.push('\n');
    }
    let template = format!(
        "{{about}}\n\n{{usage-heading}} {{usage}}\n\n{list}* asks first, or needs --yes\n\n\
         {header}Options:{header:#}\n{{options}}{{after-help}}"
    );
    command
        .help_template(template)
        .after_help(AFTER_HELP)
        .subcommand_value_name("REQUEST")
        .subcommand_required(true)
        .arg_required_else_help(true)
        .disable_help_subcommand(true)
}

fn families() -> impl Iterator<Item = &'static Family> {
    protocols::requests().chain([&settings::FAMILY, &dbc::requests::FAMILY, &raw::FAMILY])
}

fn find(name: &str) -> Option<(&'static Family, Request)> {
    families().find_map(|family| {
        (family.requests)().into_iter().find(|request| request.name == name).map(|request| (family, request))
    })
}

pub fn has_request(name: &str) -> bool {
    find(name).is_some()
}

impl Args {
    pub async fn run(self) -> Result<()> {
        let (name, matches) = self.0.subcommand().context("no request was named")?;
        let (family, request) = find(name).context("no such request")?;
        let options = Options::from_arg_matches(matches)?;
        let mut hints = options.decoding.hints()?;
        hints.setup.change(|database| *database = hints.database.clone());
        let given = Given::new(matches, &request.args, &hints.setup, &hints.carried);
        let mut plan = (request.plan)(&given)?;
        if let Some(failure) = plan.incomplete.take() {
            if options.dry_run || !confirm::is_interactive() {
                return Err(failure.into());
            }
            if let Err(error) = options.interface().and_then(|name| Port::open(&name)) {
                return Err(failure.hint(format!("there is none to use: {error}")).into());
            }
        }
        let polling = polling_rhythm(&request, &plan, &given)?;
        plan.warnings.iter().for_each(stderr::warning);
        if options.dry_run {
            return view::print(
                plan.exchange.frames.iter().map(|frame| format!("{frame}\n")).collect::<String>(),
            );
        }
        if let Some(answer) = plan.answer {
            let (output, outcome) = answer(options.json);
            let printed = view::print(output);
            return outcome.map(stderr::note).and(printed);
        }
        let target = plan.target.take();
        let family = target.as_ref().map_or(family, |target| target.family);
        let (node, peer) = match target {
            Some(Target { node, name, .. }) => (Some(node), name),
            None => (given.peer(), family.peer(given.peer())),
        };
        let (interface, hints, options) = (options.interface()?, &hints, &options);
        Sending { family, request: &request, given, hints, options, interface, node, peer }
            .send(plan, polling)
            .await
    }
}

/// `None` unless a request that reads is to be repeated.
fn polling_rhythm(request: &Request, plan: &Plan, given: &Given) -> Result<Option<Rhythm>> {
    if !request.only_reads {
        return Ok(None);
    }
    let rhythm = given.rhythm(POLLING_PERIOD, None)?;
    if plan.is_change && !rhythm.is_once() {
        bail!(
            Failure::usage(format!(
                "with these arguments {} changes something, so it is not repeated",
                request.name
            ))
            .hint("leave out --every and --duration")
        );
    }
    Ok(Some(rhythm).filter(|rhythm| !rhythm.is_once()))
}

/// A request on its way to a device.
struct Sending<'a> {
    family: &'static Family,
    request: &'a Request,
    given: Given<'a>,
    hints: &'a Hints,
    options: &'a Options,
    interface: String,
    node: Option<u32>,
    peer: String,
}

impl Sending<'_> {
    async fn send(self, plan: Plan, polling: Option<Rhythm>) -> Result<()> {
        let Sending { request, options, interface, peer, .. } = &self;
        let is_trusted = request.trusts_virtual && Port::open(interface).is_ok_and(|port| port.is_virtual());
        let danger = request.danger.filter(|_| !plan.is_harmless && !is_trusted);
        let classifier = || Classifier::new(told(self.hints.clone(), self.family.speaks));
        let mut question = danger.filter(|_| !options.yes).map(|danger| {
            let place = if self.node.is_some() { format!("{peer} on") } else { "on".to_owned() };
            let lines = [consent::describe(&plan.shown, classifier()), plan.details].concat();
            Question { action: format!("{danger} ({place} {interface})"), lines }
        });
        // Without a terminal the answer is no, and nothing is opened or read.
        if let Some(Question { action, lines }) = question.take_if(|_| !confirm::is_interactive()) {
            confirm::ask(&action, &lines)?;
        }

        let mut session =
            Session::new(Port::open(interface)?, classifier(), peer.clone(), options.reply_timeout)?;
        let mut result = async {
            consent::obtain(question, &plan.guards, plan.preview, &mut session).await?;
            if let Some(announcement) = &plan.announcement {
                stderr::note(announcement);
            }
            match polling {
                Some(rhythm) => {
                    polling::run(rhythm, || (request.plan)(&self.given), options.json, &mut session).await
                }
                None => plan.exchange.run(&mut session).await,
            }
        }
        .await;
        if let Err(error) = &mut result {
            if let Some(interrupted) = error.downcast_mut::<Interrupted>() {
                interrupted.has_changed_nothing =
                    request.only_reads && !plan.is_change || !session.has_commanded;
            } else if let Some(failure) = error.downcast_mut::<Failure>()
                && failure.exit == Exit::NoReply
            {
                failure.hints.extend(self.causes_of_silence(&mut session).await);
                if danger.is_some() && session.has_commanded {
                    failure.hints.push("it was not repeated, and may have taken effect".to_owned());
                }
            }
        }

        // Before signals can end the process again, since these may tell of something that is still on.
        session.transcript.warnings.iter().for_each(stderr::warning);
        let mut transcript = session.finish();
        let printed = Output::take(&mut transcript, plan.delivery, options.json).and_then(Output::print);
        transcript.notes.iter().for_each(stderr::note);
        // A closed pipe must not hide a refusal.
        result.and(printed)
    }

    async fn causes_of_silence(&self, session: &mut Session) -> Vec<String> {
        let mut causes = Vec::new();
        if session.has_answered {
            causes.push(
                "it has answered just before, so it may be busy or restarting; try a longer --timeout"
                    .to_owned(),
            );
            causes.extend(session.port.trouble());
            return causes;
        }
        // Where addresses are shown in hex, that is how people remember them.
        let is_hex = self.family.speaks.is_some_and(|name| name.protocol.nodes.notation == Notation::Hex);
        if let Some(typed) = self.given.typed(NODE).filter(|typed| is_hex && typed.len() == 2) {
            causes.push(format!("--node {typed} is decimal; for hex write 0x{typed}"));
        }
        if self.node.is_some() {
            causes.push(format!("check --node; `canscope scan {}` shows who is on the bus", self.interface));
        }
        causes.extend(bus_causes(self.family, &mut session.port).await);
        causes
    }
}

/// The request says what its reply is, so nothing is left to detection.
fn told(mut hints: Hints, speaks: Option<Name>) -> Hints {
    if let Some(mut name) = speaks {
        let is_its_vendor = |carried: &&Name| {
            carried.protocol == name.protocol && matches!(carried.layer, Some(Layer::Vendor(_)))
        };
        name.layer =
            name.layer.or(hints.carried.iter().find(is_its_vendor).and_then(|carried| carried.layer));
        // A DBC file has the parameter groups that we lack, and a pin would overrule it.
        let has_database = name.protocol.matches_by_pgn && name.layer.is_none();
        hints.pins =
            if has_database { Vec::new() } else { vec![Pin { ids: (0..=MAX_EXTENDED_ID).into(), name }] };
        hints.carried.retain(|carried| carried.protocol == name.protocol && carried.layer.is_some());
        hints.carried.push(name);
    }
    hints
}

async fn bus_causes(family: &Family, port: &mut Port) -> Vec<String> {
    let default = family.bitrate.map(|rate| format!("; the device's default is {} kbit/s", rate / 1000));
    let actual = port
        .bitrate()
        .filter(|_| !port.is_virtual())
        .map(|rate| format!("; {} runs at {} kbit/s", port.name(), rate / 1000));
    let mut causes =
        vec![format!("check the bit rate{}{}", default.unwrap_or_default(), actual.unwrap_or_default())];
    match port.flush(Instant::now()).await.map_err(anyhow::Error::downcast::<Failure>) {
        Err(Ok(stuck)) => causes.extend(stuck.hints),
        _ => causes.push(
            port.trouble().unwrap_or_else(|| "check that the device is powered, and on this bus".to_owned()),
        ),
    }
    causes
}
