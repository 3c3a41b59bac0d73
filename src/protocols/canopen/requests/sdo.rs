//! `sdo-read` and `sdo-write`. Their numbers are raw: no scale applies, and no range but the type's.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use clap::Arg;
use clap::builder::PathBufValueParser;

use crate::exchange::arguments::{Argument, NODE, bare, named, node, parsed, switch};
use crate::exchange::given::Given;
use crate::exchange::request::Request;
use crate::exchange::{Delivery, Plan, Record};
use crate::model::Value;
use crate::model::table::Field;
use crate::protocols::canopen::cia402;
use crate::protocols::canopen::object::{Address, Object, VALUE};
use crate::protocols::canopen::sdo::client as sdo;
use crate::protocols::canopen::sdo::client::{MAX_SIZE, Mode};
use crate::protocols::canopen::subject::{self, Subject, TYPE};
use crate::support::failure::Failure;
use crate::support::output_file::OutputFile;
use crate::support::{escape, stderr};

const BLOCK: Argument<bool> = Argument::new("block");
const OUTPUT: Argument<PathBuf> = Argument::new("output");
const FORCE: Argument<bool> = Argument::new("force");
const NEW_VALUE: Argument<String> = Argument::new("value");
const FILE: Argument<PathBuf> = Argument::new("file");

const DETAILS: &str = "Numbers are raw: the dictionary gives an object's type, and no scale or range.\n\
    --eds adds a node's own objects, --protocol xdi those of an XDi, and --protocol cia402 those of a drive.";

fn shared() -> [Arg; 4] {
    [
        subject::object_argument(),
        node(1..=127, "The node id"),
        subject::type_argument(),
        switch(BLOCK, "Use a block transfer, with a CRC"),
    ]
}

fn file(argument: Argument<PathBuf>, help: &str) -> Arg {
    named(parsed(argument, help, PathBufValueParser::new()))
        .value_name("FILE")
        .required(false)
        .conflicts_with(TYPE.name)
}

pub fn read() -> Request {
    Request::new("sdo-read", "Read an object, and print its bare value", |given| {
        let Subject { address, chosen, listed, .. } = Subject::of(given, false)?;
        let exchange = sdo::read(given.get(NODE)?, address, mode(given)?);
        let reading =
            Reading { address, chosen, listed, output: given.optional(OUTPUT)?, force: given.get(FORCE)? };
        Ok(Plan { delivery: Some(Box::new(reading)), ..exchange.into() })
    })
    .args(shared())
    .args([
        file(OUTPUT, "Write the value's bytes to this file, or `-` for standard output").short('o'),
        switch(FORCE, "Overwrite that file if it exists").requires(OUTPUT.name),
    ])
    .reads()
    .details(DETAILS)
    .example("--node 6 0x1018:1")
}

pub fn write() -> Request {
    Request::new("sdo-write", "Write an object", |given| {
        let subject = Subject::of(given, false)?;
        let value = match given.optional(FILE)? {
            Some(path) => read_file(&path)?,
            None => subject.encode(&given.get(NEW_VALUE)?)?,
        };
        let note = format!("{} was set to {}", subject.title(), subject.spell(&value));
        Ok(sdo::write(given.get(NODE)?, subject.address, value, mode(given)?).noting(note))
    })
    .args(shared())
    .args([
        bare(NEW_VALUE, "A number, text, or bytes in hex").required(false).required_unless_present(FILE.name),
        file(FILE, "Take the value's bytes from this file, or `-` for standard input")
            .conflicts_with(NEW_VALUE.name),
    ])
    .details(DETAILS)
    .example("--node 6 0x1017:0 500 --type u16")
}

fn mode(given: &Given) -> Result<Mode> {
    Ok(if given.get(BLOCK)? { Mode::Block } else { Mode::Plain })
}

fn read_file(path: &Path) -> Result<Vec<u8>> {
    let (mut bytes, context) = (Vec::new(), || format!("cannot read {}", path.display()));
    let source: Box<dyn Read> = if path == Path::new("-") {
        Box::new(std::io::stdin())
    } else {
        Box::new(File::open(path).with_context(context)?)
    };
    source.take(MAX_SIZE as u64 + 1).read_to_end(&mut bytes).with_context(context)?;
    if bytes.len() > MAX_SIZE {
        bail!(Failure::usage(format!("{} is over the limit of {} MiB", path.display(), MAX_SIZE >> 20)));
    }
    Ok(bytes)
}

struct Reading {
    address: Address,
    chosen: Option<Field>,
    listed: Option<Field>,
    output: Option<PathBuf>,
    force: bool,
}

impl Delivery for Reading {
    fn deliver(&self, bytes: Vec<u8>, records: &mut [Record], json: bool) -> Result<Vec<u8>> {
        match &self.output {
            Some(path) if path == Path::new("-") => return Ok(bytes),
            Some(path) => return OutputFile::open(path, self.force)?.save(&bytes).map(|()| Vec::new()),
            None => {}
        }
        let value = self.value(&bytes)?;
        if !json {
            return Ok(format!("{}\n", escape::terminal(&value.to_string())).into());
        }
        // The decoder knows nothing of --type, and keeps no long values.
        if let Some(Record { decoded, .. }) = records.last_mut()
            && (self.chosen.is_some() || decoded.value(VALUE.name).is_none())
        {
            decoded.entries.retain(|entry| entry.name != VALUE.name);
            decoded.put(&VALUE, value);
        }
        Ok(Vec::new())
    }
}

impl Reading {
    fn untyped(&self, bytes: &[u8]) -> Field {
        let own = cia402::object(self.address).filter(|own| usize::from(own.field.bits.span) == bytes.len());
        if let Some(own) = own
            && let Some(number @ ..0) = own.field.number(bytes)
        {
            stderr::note(format_args!(
                "in a drive this is {} = {number}; --protocol cia402 reads it so",
                own.name()
            ));
        }
        Object::untyped(bytes).field
    }

    fn value(&self, bytes: &[u8]) -> Result<Value> {
        // Servers pad a short number to four bytes, and some claim all four.
        let fits = |field: &Field| {
            field.bits.end() == 0 || (field.bits.end()..=field.bits.end().max(4)).contains(&bytes.len())
        };
        let field = match self.chosen {
            Some(field) if !fits(&field) => bail!(
                Failure::failed(format!("the value has {} bytes, which is no {}", bytes.len(), field.name))
                    .hint("--type hex shows the bytes")
            ),
            Some(field) => {
                if field.bits.end() > 0
                    && bytes[field.bits.end()..].iter().any(|byte| ![0, 0xFF].contains(byte))
                {
                    stderr::warning(format_args!(
                        "the reply holds {}, of which {} takes a part",
                        Value::bytes(bytes),
                        field.name
                    ));
                }
                field
            }
            None => self.listed.filter(fits).unwrap_or_else(|| self.untyped(bytes)),
        };
        Ok(Object::new(field.labels(&[])).value(bytes).unwrap_or_else(|| Value::bytes(bytes)))
    }
}
