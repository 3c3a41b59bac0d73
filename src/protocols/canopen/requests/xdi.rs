//! The requests for a DEIF XDi's settings, which go over SDO.

use std::ops::Range;
use std::time::Duration;

use anyhow::{Context, Result, bail};
use clap::Arg;

use super::xdi_values::{self as values, other_department, unit};
use crate::exchange::Plan;
use crate::exchange::arguments::{
    Argument, NODE, accepted, bare, choice, duration, integer, named, node, of_field, or, switch,
};
use crate::exchange::given;
use crate::exchange::given::Given;
use crate::exchange::request::{Family, Request};
use crate::model::Name;
use crate::model::table::{Field, Scale};
use crate::protocols::canopen::object::Address;
use crate::protocols::canopen::standard::{PRODUCT, STORE_ALL};
use crate::protocols::canopen::subject::{self, Subject};
use crate::protocols::canopen::xdi::client as xdi;
use crate::protocols::canopen::xdi::client::{Setup, Write, field};
use crate::protocols::canopen::xdi::objects::{ACTIVE, LOCK_TIMEOUT, LOCKED, UNLOCKED, WRITE_LOCK};
use crate::protocols::canopen::xdi::text::{self, LISTS};
use crate::protocols::canopen::{ID, XDI};
use crate::support::failure::Failure;

pub const FAMILY: Family = Family {
    heading: "DEIF XDi",
    device: "XDi",
    speaks: Some(Name::of_layer(ID, XDI)),
    bitrate: Some(125_000),
    requests,
};

const NEW_VALUE: Argument<String> = Argument::new("value");
const NEXT_FREE: Argument<bool> = Argument::new("next_free");
const KIND: Argument<String> = Argument::new("kind");
const LIST: Argument<u8> = Argument::new("list");
const LINE: Argument<u8> = Argument::new("line");
const CUSTOM: Argument<bool> = Argument::new("custom");
const TEXT: Argument<String> = Argument::new("text");
const PROFILE: Argument<u8> = Argument::new("profile");
const INDICATOR: Argument<u16> = Argument::new("indicator");
const SETUP: Argument<u8> = Argument::new("setup");
const UPSIDE_DOWN: Argument<bool> = Argument::new("upside_down");
const ALLOW_DRAFT: Argument<bool> = Argument::new("allow_draft");
const WAIT: Argument<Duration> = Argument::new("wait");

const RESTRICTED: Range<u16> = 0x5000..0x6000;
const SETTINGS: &str = "change a setting that the XDi keeps in flash";

fn requests() -> Vec<Request> {
    let node = || node(1..=127, "The XDi's node id");
    let reading = readings().map(|request| request.args([node()]));
    let writing = settings().into_iter().map(|request| request.args([node(), other_department()]));
    values::requests().into_iter().chain(reading).chain(writing).collect()
}

fn write(address: Address, text: &str) -> Result<Write> {
    let field = field(address);
    Ok(Write(address, given::raw(&field, text)?.to_le_bytes()[..field.bits.span.into()].to_vec()))
}

fn list_arguments() -> [Arg; 2] {
    [
        choice(bare(KIND, "The kind of text"), LISTS.map(|(name, ..)| name)),
        or(named(integer(LIST, 1..=31, "Which one of that kind on the indicator")), 1),
    ]
}

fn list_index(given: &Given) -> Result<u16> {
    let chosen = given.choice(KIND)?;
    let (kind, before, count) =
        LISTS.into_iter().find(|(name, ..)| *name == chosen).context("no such list")?;
    if given.get(LIST)? > count {
        bail!(Failure::usage(format!("an indicator has {count} {kind} lists at most")));
    }
    Ok(before + u16::from(given.get(LIST)?))
}

fn readings() -> [Request; 2] {
    [
        Request::new("xdi-identify", "Read the identity, the library and the active setup", |given| {
            Ok(xdi::identify(given.get(NODE)?))
        })
        .reads()
        .example("--node 6"),
        Request::new("xdi-list-text", "List the lines that a headline, label or unit can show", |given| {
            Ok(text::list(given.get(NODE)?, list_index(given)?))
        })
        .args(list_arguments())
        .reads()
        .example("--node 6 headline"),
    ]
}

fn settings() -> Vec<Request> {
    vec![
        Request::new("xdi-unlock", "Allow SDO writes", |given| {
            let note = "it locks itself after its timeout, 5 s unless that was changed";
            Ok(xdi::set_lock(unit(given)?, UNLOCKED).noting(note))
        })
        .example("--node 6"),
        Request::new("xdi-lock", "Block SDO writes", |given| Ok(xdi::set_lock(unit(given)?, LOCKED)))
            .example("--node 6"),
        Request::new("xdi-rotate", "Turn the display, and save that", |given| {
            let writes = vec![
                write(xdi::ROTATION, &given.choice(Argument::of(&field(xdi::ROTATION)))?)?,
                write(xdi::SAVE_PRODUCT, "save")?,
            ];
            Ok(xdi::write_protected(unit(given)?, writes))
        })
        .args([of_field(&field(xdi::ROTATION), "Which way up")])
        .asks(SETTINGS)
        .example("--node 6 upside_down"),
        Request::new("xdi-select-text", "Show another headline, label or unit from its list", |given| {
            Ok(text::select_line(unit(given)?, list_index(given)?, given.get(LINE)?, given.get(CUSTOM)?))
        })
        .args(list_arguments())
        .args([
            integer(LINE, 1..=32, "The line").value_name("LINE"),
            switch(CUSTOM, "Count the custom lines, not the fixed ones"),
        ])
        .asks(SETTINGS)
        .example("--node 6 headline 4"),
        Request::new("xdi-write-text", "Write a custom headline, label or unit, and show it", |given| {
            let words = given.get(TEXT)?;
            let limit = if given.choice(KIND)? == "headline" { 32 } else { 20 };
            // An XDi holds 44 bytes, with the closing zero.
            if words.chars().count() > limit || words.len() > 43 {
                bail!(
                    Failure::usage("the text is too long")
                        .hint(format!("it takes {limit} characters, in 43 bytes"))
                );
            }
            let line = if given.get(NEXT_FREE)? { None } else { Some(given.get(LINE)?) };
            Ok(text::write_line(unit(given)?, list_index(given)?, line, words))
        })
        .args(list_arguments())
        .args([
            bare(TEXT, "Up to 32 characters for a headline, and 20 for the others"),
            or(named(integer(LINE, 1..=32, "The custom line to write")), 1),
            switch(NEXT_FREE, "Write the first custom line that is not in use").conflicts_with(LINE.name),
        ])
        .asks(SETTINGS)
        .example("--node 6 headline RUDDER"),
        Request::new("xdi-hide-text", "Show no line of a headline, label or unit", |given| {
            Ok(text::hide(unit(given)?, list_index(given)?))
        })
        .args(list_arguments())
        .details("The lines stay in the list, and xdi-select-text shows one again.")
        .asks(SETTINGS)
        .example("--node 6 headline"),
        Request::new("xdi-write", "Unlock, write any object, and lock again", |given| {
            let write = any_write(given)?;
            let ends_timeout = write.0 == LOCK_TIMEOUT && write.1.iter().all(|&byte| byte == 0);
            let plan = xdi::write_protected(unit(given)?, vec![write]);
            Ok(if ends_timeout {
                plan.warning("with a timeout of 0 the XDi never locks itself again")
            } else {
                plan
            })
        })
        .args([
            subject::object_argument(),
            bare(NEW_VALUE, "A raw number, a label, or text"),
            subject::type_argument(),
        ])
        .asks(SETTINGS)
        .example("--node 6 key_beep off"),
        Request::new("xdi-save", "Save the settings now", |given| {
            let (unit, detail) = (unit(given)?, "it stores all its present settings".to_owned());
            Ok(unit.plan(xdi::write(unit, write(STORE_ALL, "save")?), vec![detail], Vec::new()))
        })
        .asks("write the XDi's flash memory")
        .example("--node 6"),
        Request::new("xdi-restore", "Restore the factory settings", |given| {
            let (unit, detail) = (
                unit(given)?,
                "all its settings go back to the factory's; sdo-dump can save them first".to_owned(),
            );
            Ok(unit.plan(xdi::write(unit, write(xdi::RESTORE_ALL, "load")?), vec![detail], ACTIVE.into()))
        })
        .asks("erase the XDi's setup")
        .example("--node 6"),
        Request::new("xdi-setup", "Check the unit, load an indicator, and verify it", setup)
            .args([
                named(integer(PROFILE, 1..=255, "The product profile (PP)")),
                named(integer(INDICATOR, 1..=0xFFFE, "The virtual indicator (VI)")),
                named(integer(SETUP, 1..=255, "Its setup (VS)")),
                switch(UPSIDE_DOWN, "The XDi is mounted upside down"),
            ])
            .args(conditions().map(|(_, field)| {
                named(of_field(&field, "Go ahead only if the XDi has this")).required(false)
            }))
            .args([
                switch(ALLOW_DRAFT, "Accept a library that is not approved"),
                duration(WAIT, "How long the XDi may take to restart").default_value("40s"),
            ])
            .asks("restart the XDi with another indicator")
            .example("--node 6 --profile 1 --indicator 9 --setup 1 --library-owner 400413"),
    ]
}

/// With `--type` the user overrules the manual's types and limits.
fn any_write(given: &Given) -> Result<Write> {
    let subject = Subject::of(given, true)?;
    let (address, typed) = (subject.address, given.get(NEW_VALUE)?);
    let bytes = subject.encode(&typed)?;
    match subject.object.filter(|_| subject.chosen.is_none()) {
        _ if address == WRITE_LOCK => {
            bail!(Failure::usage("that is the lock itself").hint("send xdi-unlock or xdi-lock"))
        }
        _ if RESTRICTED.contains(&address.index) => {
            bail!(Failure::usage(format!("the manual forbids any access to {address}")))
        }
        Some(object) if !object.writable => bail!(Failure::usage(format!("{} is read-only", object.name()))),
        Some(object)
            if object.field.bits.span > 0
                && !object.field.bits.read(&bytes).is_some_and(|raw| object.field.allows(raw)) =>
        {
            let raw = Field { scale: Scale::ONE, unit: "", ..object.field };
            bail!(
                Failure::usage(format!("{} cannot be {typed}", object.name()))
                    .hint(format!("it takes {}", accepted(&raw)))
            )
        }
        _ => Ok(Write(address, bytes)),
    }
}

/// What the user may ask of the unit.
fn conditions() -> impl Iterator<Item = (Address, Field)> {
    let parts = xdi::object(PRODUCT).into_iter().flat_map(|object| object.parts).map(|part| (PRODUCT, *part));
    parts.chain(
        [xdi::LIBRARY_OWNER, xdi::LIBRARY_NUMBER, xdi::LIBRARY_VERSION]
            .map(|address| (address, field(address))),
    )
}

fn setup(given: &Given) -> Result<Plan> {
    let approval =
        (!given.get(ALLOW_DRAFT)?).then(|| (xdi::LIBRARY_STATUS, field(xdi::LIBRARY_STATUS), "approved"));
    let asked = conditions()
        .filter_map(|(address, field)| Some((address, field, given.typed(Argument::of(&field))?)));
    let conditions =
        asked.chain(approval).map(|(address, field, text)| Ok((address, field, given::raw(&field, text)?)));
    let restart_time = given.get(WAIT)?;
    let setup = Setup {
        selection: (given.get(PROFILE)?, given.get(INDICATOR)?, given.get(SETUP)?),
        upside_down: given.get(UPSIDE_DOWN)?,
        conditions: conditions.collect::<Result<_>>()?,
        restart_time,
    };
    let plan = setup.plan(unit(given)?).noting("the setup is verified");
    Ok(Plan { announcement: Some(format!("the XDi may take up to {restart_time:?} to restart")), ..plan })
}
