//! The MDIU's requests, and the standard forms of the same node services.

use anyhow::{Context, Result};
use clap::{Arg, ArgAction};

use super::client::{CHANNEL_0, identification, renumbering, service, service_or, silent_service};
use super::data_type::HEADER_LEN;
use super::guards::{self, both_ways};
use super::interview;
use super::mdiu::{DEFAULT_BASE, DEFAULT_NODE, DEVICE, FIRST_OUTPUT, SIGNALS, Unit};
use super::outputs::{self, Tally};
use super::services::{
    self, BSS_REQUEST, CSS_REQUEST, DSS_REQUEST, FPS_REQUEST, MDIU_BSS_REQUEST, MDIU_CSS_REQUEST,
    MDIU_SIS_REQUEST, MDIU_TIS_REQUEST, NEW_ID, NIS_REQUEST, STS_REQUEST, TIS_REQUEST, request_id,
};
use crate::can::frame::{Frame, Id};
use crate::exchange::arguments::{
    ALL, ALLOW_USED_ID, Argument, CAN_ID, INTERFACE, NODE, accepted, bare, choice, flags, integer, named,
    node, of_field, option, or, positional, repetition, switch,
};
use crate::exchange::given;
use crate::exchange::given::Given;
use crate::exchange::guard::Waiver;
use crate::exchange::request::{Family, Request};
use crate::exchange::{Exchange, Plan, summary};
use crate::io::bus::{self, DEMO};
use crate::model::table::{Field, Message, Payload};
use crate::model::{Decoded, Name, Value};
use crate::support::failure::Failure;

pub const MDIU: Family = Family {
    heading: "MDIU",
    device: "MDIU",
    speaks: Some(Name::of_layer(super::ID, super::MDIU)),
    bitrate: Some(1_000_000),
    requests: mdiu,
};

pub const STANDARD: Family = Family {
    heading: "CANaerospace",
    device: "node",
    speaks: Some(Name::of(super::ID)),
    bitrate: None,
    requests: standard,
};

const ID: Argument<String> = Argument::of(&NEW_ID);
const CHANNEL: Argument<u8> = Argument::new("channel");
const OUTPUTS: Argument<String> = Argument::new("outputs");
const SIGNAL: Argument<String> = Argument::new("signal");
const INTERVAL: Argument<String> = Argument::new("interval");
const SOURCE: Argument<String> = Argument::new("source");
const FIRST_COUNT: Argument<u8> = Argument::new("first_count");

/// In ms. It is the factory's interval for the inputs.
const OUTPUT_PERIOD: u32 = 20;
const MDIU_SECURITY_CODE: u8 = 123;
const FLASH: &str = "write the node's flash memory";
const NEW_RATE: &str = "change the node's bit rate";
const NEW_NODE: &str = "change the node's id";
const MOVE_SIGNAL: &str = "change the CAN id that a signal is sent or obeyed on";
const DRIVE: &str = "drive the MDIU's outputs, and whatever is wired to them";
const UNSAVED: &str = "the change lasts until power-off, unless mdiu-fps saves it";
const INTERVAL_UNSAVED: &str = "the manual does not list the interval among what mdiu-fps saves, so expect to set it again after power-off";

fn channel(given: &Given) -> Result<Id> {
    // An MDIU serves only the first channel.
    if !given.takes(CHANNEL) {
        return Ok(CHANNEL_0);
    }
    let channel = given.get(CHANNEL)?;
    let failure =
        || Failure::usage(format!("there is no channel {channel}")).hint("it takes 0 to 35, or 100 to 115");
    Ok(request_id(channel).ok_or_else(failure)?)
}

fn addressed(given: &Given, payload: Payload) -> Result<Frame> {
    Ok(payload.set(services::NODE.name, given.get(NODE)?)?.frame(channel(given)?))
}

fn frame(given: &Given, message: &'static Message) -> Result<Frame> {
    addressed(given, given.fill(message)?)
}

/// A request that goes out on a service channel.
fn on_channel<P: Into<Plan>>(
    name: &'static str,
    about: &'static str,
    plan: impl Fn(&Given) -> Result<P> + 'static,
) -> Request {
    Request::new(name, about, move |given| {
        let plan: Plan = plan(given)?.into();
        Ok(if channel(given)? == CHANNEL_0 { plan.guarded(guards::sync_on_channel) } else { plan })
    })
}

fn identify(name: &'static str, about: &'static str) -> Request {
    on_channel(name, about, |given| Ok(service(identification(channel(given)?, given.get(NODE)?)))).reads()
}

fn state_transmission(name: &'static str, about: &'static str) -> Request {
    on_channel(name, about, |given| Ok(Exchange::command(vec![frame(given, &STS_REQUEST)?]))).reads()
}

fn allow_used_id() -> Arg {
    switch(ALLOW_USED_ID, "Go ahead even if the id is in other use")
}

fn can_id(message: &Message, help: &str) -> Arg {
    option(message, CAN_ID, help).long("id").value_name("ID")
}

fn mdiu() -> Vec<Request> {
    let moved = || {
        let help = "The output's CAN id, if neither the default nor --config has it";
        of_field(&NEW_ID, help).long("id").value_name("ID").required(false)
    };
    let (dout, pwm) = (&SIGNALS[FIRST_OUTPUT], &SIGNALS[FIRST_OUTPUT + 1]);
    let source = || or(option(dout, SOURCE.name, "Our own node id"), 0);
    let counter = || {
        let help = "The message code of the first frame; by default it counts on from the last run";
        named(integer(FIRST_COUNT, 0..=255, "")).long("counter").value_name("N").help(help).required(false)
    };
    let requests = [
        identify("mdiu-ids", "Identify the unit"),
        on_channel("mdiu-tis", "Set how often a signal is sent", mdiu_interval)
            .args([
                named(choice(bare(SIGNAL, "The signals; `all` is every input"), signal_names().chain([ALL])))
                    .value_delimiter(',')
                    .action(ArgAction::Append)
                    .required(false),
                option(&MDIU_TIS_REQUEST, INTERVAL.name, "The time between its frames").required(false),
            ])
            .details(
                "On a terminal it shows the present rates and asks for a missing --signal or --interval.\n\
                The manual does not list the interval among what mdiu-fps saves.",
            )
            .example("--signal ain0 --interval 100"),
        on_channel("mdiu-fps", "Save the settings to flash", |given| {
            Ok(service(addressed(given, FPS_REQUEST.payload().set("security_code", MDIU_SECURITY_CODE)?)?))
        })
        .asks(FLASH),
        state_transmission("mdiu-sts", "Have the signals that are sent on change sent once"),
        on_channel("mdiu-bss", "Set the bit rate", |given| {
            let note =
                "it answered at the old bit rate, and now uses the new one: set the interface to match";
            Ok(service(frame(given, &MDIU_BSS_REQUEST)?).noting(note).noting(UNSAVED))
        })
        .args([option(&MDIU_BSS_REQUEST, "bitrate", "The new bit rate")])
        .asks(NEW_RATE)
        .example("--bitrate 500k"),
        on_channel("mdiu-nis", "Set the node id", |given| {
            let request = frame(given, &NIS_REQUEST)?;
            let new_node = request.data()[3];
            let note = format!("it answered under its old id; from now on use --node {new_node}");
            let plan = Plan::from(renumbering(request).noting(note).noting(UNSAVED));
            let clash = "above node 99 the id of the health message leaves the debug range, and may clash";
            Ok(if new_node > 99 { plan.warning(clash) } else { plan })
        })
        .args([option(&NIS_REQUEST, "new_node", "The new node id")])
        .asks(NEW_NODE)
        .example("--new-node 51"),
        on_channel("mdiu-sis", "Set the CAN id of a signal", move_signal)
            .args([
                option(&MDIU_SIS_REQUEST, SIGNAL.name, "The signal"),
                can_id(&MDIU_SIS_REQUEST, "Its new id"),
                allow_used_id(),
            ])
            .details(
                "The manual numbers this service both 17 and 14. A unit that does not know 17 is sent 14.",
            )
            .asks(MOVE_SIGNAL)
            .example("--signal ain0 --id 640"),
        on_channel("mdiu-dss", "Set the code of the identifier distribution", |given| {
            Ok(distribution(given)?.noting(UNSAVED))
        })
        .args([option(&DSS_REQUEST, "distribution", "The code, 0 being the standard one")])
        .example("--distribution 100"),
        Request::new("mdiu-dout", "Set the discrete outputs", |given| {
            output(given, FIRST_OUTPUT, given.flags(dout, OUTPUTS)?)
        })
        .args([
            flags(dout, OUTPUTS, "The outputs to turn on; the others go off"),
            moved(),
            source(),
            counter(),
            allow_used_id(),
        ])
        .args(repetition(OUTPUT_PERIOD))
        .details("The manual's figure of the bit order is lost; channel n is taken to be bit n.")
        .asks(DRIVE)
        .example("dout0,dout2"),
        Request::new("mdiu-pwm", "Set a PWM output", |given| {
            let signal = chosen_signal(given)?;
            output(given, signal, given.fill(&SIGNALS[signal])?)
        })
        .args([
            named(choice(
                bare(SIGNAL, "The output"),
                SIGNALS[FIRST_OUTPUT + 1..].iter().map(|signal| signal.name),
            )),
            positional(pwm, "word1", "The first word"),
            positional(pwm, "word2", "The second word"),
            moved(),
            source(),
            counter(),
            allow_used_id(),
        ])
        .args(repetition(OUTPUT_PERIOD))
        .details("The manual's figure of what the two words mean is lost, so they are raw.")
        .asks(DRIVE)
        .example("--signal pwmout0 1000 500"),
    ];
    requests.map(|request| request.args([or(node(1..=199, "The unit's node id"), DEFAULT_NODE)])).into()
}

fn signal_names() -> impl Iterator<Item = &'static str> {
    SIGNALS.iter().map(|signal| signal.name)
}

fn chosen_signal(given: &Given) -> Result<usize> {
    let chosen = given.choice(SIGNAL)?;
    signal_names().position(|name| name == chosen).context("no such signal")
}

fn move_signal(given: &Given) -> Result<Plan> {
    let (node, signal, units) =
        (given.get(NODE)?, chosen_signal(given)?, given.setup.get::<super::Settings>().mdius);
    let (id, waiver) = (given::raw(&NEW_ID, &given.get(ID)?)? as u32, Waiver::of(given, ALLOW_USED_ID)?);
    let unit = units.iter().find(|unit| unit.node == node).copied().unwrap_or(Unit::new(node, DEFAULT_BASE));
    let (name, place, line) = (SIGNALS[signal].name, both_ways(id), unit.moving(signal, id).config_line());
    let plan = Plan::from(service_or(frame(given, &MDIU_SIS_REQUEST)?, frame(given, &MDIU_CSS_REQUEST)?))
        .detailing(format!("the new id is {place}"))
        .noting(format!("{name} is now on id {place}"))
        .noting(UNSAVED)
        .noting("so that canscope finds it there, put this in the file for --config:");
    let entry = ["[[device]]".to_owned(), format!("kind = \"{DEVICE}\""), format!("node = {node}"), line];
    let plan = entry.iter().fold(plan, |plan, line| plan.noting(format!("  {line}")));
    Ok(plan
        .guarded(async move |session| guards::new_signal_id(unit, signal, id, &units, waiver, session).await))
}

fn move_message(given: &Given) -> Result<Plan> {
    let (node, waiver) = (given.get(NODE)?, Waiver::of(given, ALLOW_USED_ID)?);
    let id = given::raw(CSS_REQUEST.field(CAN_ID)?, &given.get(ID)?)? as u32;
    let plan = Plan::from(service(frame(given, &CSS_REQUEST)?))
        .detailing(format!("the new id is {}", both_ways(id)));
    Ok(plan.guarded(async move |session| guards::new_message_id(node, id, waiver, session).await))
}

/// An output's frame names no node: the id alone says which unit obeys.
fn output(given: &Given, signal: usize, payload: Payload) -> Result<Plan> {
    let (node, units) = (given.get(NODE)?, given.setup.get::<super::Settings>().mdius);
    let configured = units.iter().find(|unit| unit.node == node).copied();
    let id = match (given.optional(ID)?, configured) {
        (Some(id), _) => given::raw(&NEW_ID, &id)? as u32,
        (None, Some(unit)) => unit.id(signal),
        (None, None) if node == DEFAULT_NODE => Unit::new(node, DEFAULT_BASE).id(signal),
        (None, None) => {
            let failure = Failure::usage(format!(
                "the CAN ids of MDIU {node} are not known, and an output goes by id alone"
            ));
            let hint =
                format!("give --id ({:03X} from the factory), or --config", DEFAULT_BASE + signal as u32);
            return Err(failure.hint(hint).into());
        }
    };
    let source = given::value(SIGNALS[signal].field(SOURCE.name)?, &given.get(SOURCE)?)?;
    let command = payload.set(SOURCE.name, source)?.frame(Id::Standard(id));
    // On an id of the user's own, only the request knows which output it is.
    let mut decoded = Decoded::default();
    decoded.read(&SIGNALS[signal], command.data());
    let line = format!("{}, on id {}", summary(&decoded).unwrap_or_default(), command.id());
    let iface = given.typed(INTERFACE).map(str::to_owned).or_else(|| bus::default_interface().ok());
    // Each process has a demo bus of its own.
    let tally = iface.filter(|iface| iface != DEMO).and_then(|iface| Tally::of(&iface, command.id()));
    let rhythm = given.rhythm(OUTPUT_PERIOD, None)?;
    let leaves = left_on(given, signal, &command)?.filter(|_| !rhythm.is_once());
    let exchange = outputs::exchange(command, given.optional(FIRST_COUNT)?, tally, rhythm, leaves);
    let plan = Plan::repeating(exchange, rhythm).showing(Vec::new()).detailing(line);
    let output = guards::Output { signal, id, node: given.optional(ID)?.is_none().then_some(node) };
    let waiver = Waiver::of(given, ALLOW_USED_ID)?;
    Ok(plan.guarded(async move |session| output.check(&units, waiver, session).await))
}

/// The manual gives the outputs no timeout, so the end of a run does not turn them off.
fn left_on(given: &Given, signal: usize, command: &Frame) -> Result<Option<String>> {
    if command.data()[HEADER_LEN..].iter().all(|&byte| byte == 0) {
        return Ok(None);
    }
    let interface = given.typed(INTERFACE).map(|name| format!(" -i {name}")).unwrap_or_default();
    let options = format!("{interface} --id {} --source {}", command.id(), given.get(SOURCE)?);
    let name = SIGNALS[signal].name;
    Ok(Some(match signal {
        FIRST_OUTPUT => {
            format!("the outputs stay on; to turn them off: canscope send mdiu-dout{options} none")
        }
        _ => {
            format!("{name} stays on; to set it to zero: canscope send mdiu-pwm{options} --signal {name} 0 0")
        }
    }))
}

fn sent_value(message: &Message, name: &str, request: &Frame) -> Result<Value> {
    message.field(name)?.read(request.data()).with_context(|| format!("{} has no {name}", message.name))
}

fn distribution(given: &Given) -> Result<Exchange> {
    let request = frame(given, &DSS_REQUEST)?;
    let code = sent_value(&DSS_REQUEST, "distribution", &request)?;
    Ok(service(request).noting(format!("the code of the identifier distribution is now {code}")))
}

fn message_interval(given: &Given) -> Result<Exchange> {
    let request = frame(given, &TIS_REQUEST)?;
    let (id, interval) =
        (sent_value(&TIS_REQUEST, CAN_ID, &request)?, sent_value(&TIS_REQUEST, INTERVAL.name, &request)?);
    Ok(service(request).noting(format!("the interval of id {id} is now {interval} ms")))
}

fn mdiu_interval(given: &Given) -> Result<Plan> {
    let node = given.get(NODE)?;
    let (signal_field, interval_field) =
        (MDIU_TIS_REQUEST.field(SIGNAL.name)?, MDIU_TIS_REQUEST.field(INTERVAL.name)?);
    let list = Some(given.all(SIGNAL)?.join(",")).filter(|list| !list.is_empty());
    let signals = list.as_deref().map(|list| signal_list(signal_field, list)).transpose()?;
    let interval = given.optional(INTERVAL)?.map(|text| given::value(interval_field, &text)).transpose()?;
    let missing = match (&signals, &interval) {
        (Some(signals), Some(interval)) => return Ok(set_intervals(node, signals, interval)?.into()),
        (Some(_), None) => "--interval",
        (None, Some(_)) => "--signal",
        (None, None) => "--signal and --interval",
    };
    let example = format!(
        "canscope send mdiu-tis -i {} --node {node} --signal {} --interval {}",
        given.typed(INTERFACE).unwrap_or("can0"),
        list.as_deref().unwrap_or("ain0"),
        given.typed(INTERVAL).unwrap_or("100"),
    );
    let failure = Failure::usage(format!("mdiu-tis needs {missing}"))
        .hint(format!("the signals: {}; a list of them; or {ALL}", accepted(signal_field)))
        .hint(format!("the interval: {}", accepted(interval_field)))
        .hint(format!("for example: {example}"))
        .hint("on a terminal with a bus, it shows the present rates and asks");
    let exchange = Exchange::new(Vec::new(), async move |session| {
        interview::show_rates(session, node).await?;
        let signals = match signals {
            Some(signals) => signals,
            None => {
                interview::ask_for(session, "Which signal?", |list| signal_list(signal_field, list)).await?
            }
        };
        let question = format!("Which interval ({})?", accepted(interval_field));
        let interval = match interval {
            Some(interval) => interval,
            None => interview::ask_for(session, &question, |text| given::value(interval_field, text)).await?,
        };
        set_intervals(node, &signals, &interval)?.run(session).await
    });
    Ok(Plan { incomplete: Some(failure), ..exchange.into() })
}

/// Names with commas between them, of which `all` stands for every input.
fn signal_list(field: &Field, list: &str) -> Result<Vec<Value>, Failure> {
    let mut signals = Vec::new();
    for name in list.split(',').map(str::trim) {
        if name.eq_ignore_ascii_case(ALL) {
            signals.extend(signal_names().take(FIRST_OUTPUT).map(Value::Label));
        } else {
            signals.push(given::value(field, name)?);
        }
    }
    Ok(signals)
}

fn set_intervals(node: u8, signals: &[Value], interval: &Value) -> Result<Exchange> {
    let each = signals.iter().map(|signal| set_interval(node, signal.clone(), interval.clone()));
    Ok(Exchange::in_turn(each.collect::<Result<_>>()?).noting(INTERVAL_UNSAVED))
}

fn set_interval(node: u8, signal: Value, interval: Value) -> Result<Exchange> {
    let payload = MDIU_TIS_REQUEST.payload().set(SIGNAL.name, signal)?.set(INTERVAL.name, interval)?;
    let request = payload.set(services::NODE.name, node)?.frame(CHANNEL_0);
    let signal = sent_value(&MDIU_TIS_REQUEST, SIGNAL.name, &request)?;
    let change = match sent_value(&MDIU_TIS_REQUEST, INTERVAL.name, &request)? {
        Value::Label(_) => format!("MDIU {node} no longer sends {signal}, to any receiver"),
        interval => format!("MDIU {node} now has an interval of {interval} ms for {signal}"),
    };
    Ok(service(request).noting(change))
}

fn standard() -> Vec<Request> {
    let anyone = || [or(node(0..=255, "The node id, 0 being every node"), 0)];
    let one = |request: Request| request.args([node(1..=255, "The node id")]);
    let own_form = |name| format!("An MDIU, as on `demo`, has a form of its own: use {name}.");
    let requests = [
        identify("canaerospace-ids", "Identify one node, or all").args(anyone()),
        one(on_channel("canaerospace-tis", "Set how often a message is sent", message_interval))
            .args([
                can_id(&TIS_REQUEST, "The message's id"),
                option(&TIS_REQUEST, "interval", "The time between its frames"),
            ])
            .details(own_form("mdiu-tis"))
            .example("--node 7 --id 13B --interval 100"),
        one(on_channel("canaerospace-fps", "Save the settings to flash", |given| {
            Ok(service(frame(given, &FPS_REQUEST)?))
        }))
        .args([option(&FPS_REQUEST, "security_code", "The maker's code")])
        .asks(FLASH)
        .example("--node 50 --security-code 123"),
        state_transmission("canaerospace-sts", "Have every message sent once").args(anyone()),
        one(on_channel("canaerospace-bss", "Set the bit rate", |given| {
            Ok(silent_service(frame(given, &BSS_REQUEST)?))
        }))
        .args([option(&BSS_REQUEST, "bitrate", "The new bit rate")])
        .asks(NEW_RATE)
        .details(own_form("mdiu-bss"))
        .example("--node 7 --bitrate 250k"),
        one(on_channel("canaerospace-nis", "Set the node id", |given| {
            Ok(renumbering(frame(given, &NIS_REQUEST)?))
        }))
        .args([option(&NIS_REQUEST, "new_node", "The new node id")])
        .asks(NEW_NODE)
        .example("--node 50 --new-node 51"),
        one(on_channel("canaerospace-css", "Set the CAN id of a message", move_message))
            .args([
                option(&CSS_REQUEST, "message_number", "The message"),
                can_id(&CSS_REQUEST, "Its new id"),
                allow_used_id(),
            ])
            .asks(MOVE_SIGNAL)
            .details(own_form("mdiu-sis"))
            .example("--node 7 --message-number 2 --id 640"),
        one(on_channel("canaerospace-dss", "Set the code of the identifier distribution", distribution))
            .args([option(&DSS_REQUEST, "distribution", "The code, 0 being the standard one")])
            .example("--node 50 --distribution 100"),
    ];
    let channel =
        || or(named(integer(CHANNEL, 0..=115, "")), 0).help("The service channel: 0 to 35, or 100 to 115");
    requests.map(|request| request.args([channel()])).into()
}
