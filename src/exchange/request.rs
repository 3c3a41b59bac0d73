//! How a request is declared.

use anyhow::Result;
use clap::{Arg, Command};

use super::Plan;
use super::arguments::repetition;
use super::given::Given;
use crate::model::Name;
use crate::model::Notation;

pub struct Family {
    pub heading: &'static str,
    /// What stands before a node's number in a message.
    pub device: &'static str,
    /// How its frames are decoded.
    pub speaks: Option<Name>,
    /// The factory setting.
    pub bitrate: Option<u32>,
    pub requests: fn() -> Vec<Request>,
}

impl Family {
    pub fn peer(&self, node: Option<u32>) -> String {
        match (node, self.speaks) {
            (Some(node), Some(name)) if name.protocol.nodes.notation == Notation::Hex => {
                format!("{} {node:#04X}", self.device)
            }
            (Some(node), _) => format!("{} {node}", self.device),
            (None, _) => format!("the {}", self.device),
        }
    }
}

/// In ms: how often a request that reads is repeated, if only `--duration` is given.
pub const POLLING_PERIOD: u32 = 1000;

type Planner = Box<dyn Fn(&Given) -> Result<Plan>>;

pub struct Request {
    pub name: &'static str,
    pub about: &'static str,
    /// Completes "This will …", for a request that asks first.
    pub danger: Option<&'static str>,
    /// It does not ask on a virtual interface.
    pub trusts_virtual: bool,
    /// It changes nothing, so it can be repeated to watch a value.
    pub only_reads: bool,
    /// Checks and encodes. It sends nothing.
    pub plan: Planner,
    pub args: Vec<Arg>,
    example: &'static str,
    details: String,
}

impl Request {
    pub fn new<P: Into<Plan>>(
        name: &'static str,
        about: &'static str,
        plan: impl Fn(&Given) -> Result<P> + 'static,
    ) -> Request {
        let plan: Planner = Box::new(move |given| plan(given).map(Into::into));
        Request {
            name,
            about,
            danger: None,
            trusts_virtual: false,
            only_reads: false,
            plan,
            args: Vec::new(),
            example: "",
            details: String::new(),
        }
    }

    pub fn args(mut self, args: impl IntoIterator<Item = Arg>) -> Request {
        self.args.extend(args);
        self
    }

    /// Gives it `--every` and `--duration`. It is planned anew for each round.
    pub fn reads(self) -> Request {
        Request { only_reads: true, ..self }.args(repetition(POLLING_PERIOD))
    }

    pub fn asks(self, danger: &'static str) -> Request {
        Request { danger: Some(danger), ..self }
    }

    pub fn asks_on_real_bus(self, danger: &'static str) -> Request {
        Request { trusts_virtual: true, ..self.asks(danger) }
    }

    /// The arguments of the example in its help.
    pub fn example(self, example: &'static str) -> Request {
        Request { example, ..self }
    }

    pub fn details(self, details: impl Into<String>) -> Request {
        Request { details: details.into(), ..self }
    }

    /// `shared` names the options that the help leaves out.
    pub fn command(self, shared: &str) -> Command {
        let place = if self.trusts_virtual { "on a real bus " } else { "" };
        let warning =
            self.danger.map(|danger| format!("It can {danger}, so {place}it asks first, or needs --yes."));
        let example = format!("Examples:\n  canscope send {} -i can0 {}", self.name, self.example);
        let paragraphs = [&self.details, &warning.unwrap_or_default(), shared, example.trim_end()];
        let paragraphs: Vec<_> = paragraphs.into_iter().filter(|paragraph| !paragraph.is_empty()).collect();
        Command::new(self.name).about(self.about).after_help(paragraphs.join("\n\n")).args(self.args)
    }
}
