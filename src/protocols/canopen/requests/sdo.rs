//! `sdo-read` and `sdo-write`. Their numbers are raw: no scale applies, and no range but the type's.

use std::cell::RefCell;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use anyhow::{Context, Result, bail};
use clap::Arg;
use clap::builder::PathBufValueParser;

use crate::exchange::arguments::{Argument, NODE, bare, named, node, parsed, switch};
use crate::exchange::given::Given;
use crate::exchange::request::Request;
use crate::exchange::{Delivery, Exchange, Plan, Record};
use crate::model::Value;
use crate::model::table::Field;
use crate::protocols::canopen::cia402;
use crate::protocols::canopen::object::{Address, Object, VALUE};
use crate::protocols::canopen::sdo::client as sdo;
use crate::protocols::canopen::sdo::client::{Client, MAX_SIZE, Mode};
use crate::protocols::canopen::subject::{self, Subject, TYPE};
use crate::support::failure::Failure;
use crate::support::output_file::{OutputFile, is_stdout};
use crate::support::{escape, stderr};

const BLOCK: Argument<bool> = Argument::new("block");
const OUTPUT: Argument<PathBuf> = Argument::new("output");
const FORCE: Argument<bool> = Argument::new("force");
const NEW_VALUE: Argument<String> = Argument::new("value");
const FILE: Argument<PathBuf> = Argument::new("file");

const DETAILS: &str = "Numbers are raw: the dictionary gives an object's type, and no scale or range.\n\
    --eds adds a node's own objects, --protocol xdi those of an XDi, and --protocol cia402 those of a drive.";

fn shared() -> [Arg; 3] {
    [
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
    Request::new("sdo-read", "Read objects, and print the bare value of each on a line", plan_reading)
        .args([subject::object_argument().num_args(1..)])
        .args(shared())
        .args([
            file(OUTPUT, "Write the value's bytes to this file, or `-` for standard output").short('o'),
            switch(FORCE, "Overwrite that file if it exists").requires(OUTPUT.name),
        ])
        .reads()
        .details(DETAILS)
        .example("--node 6 0x1018:1 device_name")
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
    .args([subject::object_argument()])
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

/// It stops at the first object that it cannot read, so that each line is that of the object in its place.
fn plan_reading(given: &Given) -> Result<Plan> {
    let (node, mode, subjects) = (given.get(NODE)?, mode(given)?, Subject::all(given)?);
    let output = given.optional(OUTPUT)?;
    if output.is_some() && subjects.len() > 1 {
        bail!(Failure::usage("--output takes the bytes of one object").hint("read the others one by one"));
    }
    let addresses: Vec<_> = subjects.iter().map(|subject| subject.address).collect();
    let frames = addresses.iter().map(|&address| sdo::read_opening(node, address, mode)).collect();
    let values = Rc::<RefCell<Vec<_>>>::default();
    let reading = ObjectRead { subjects, values: Rc::clone(&values), output, force: given.get(FORCE)? };
    let exchange = Exchange::new(frames, async move |session| {
        let mut client = Client::new(session, node);
        for address in addresses {
            let value = client.read(address, mode).await;
            client.show();
            values.borrow_mut().push(value?);
            client.session.transcript.value = Some(Vec::new());
        }
        Ok(())
    });
    Ok(Plan { delivery: Some(Box::new(reading)), ..exchange.into() })
}

struct ObjectRead {
    subjects: Vec<Subject>,
    /// Of the first subjects, as far as they have been read. Each has one record.
    values: Rc<RefCell<Vec<Vec<u8>>>>,
    output: Option<PathBuf>,
    force: bool,
}

impl Delivery for ObjectRead {
    fn deliver(&self, _: Vec<u8>, records: &mut [Record], json: bool) -> Result<Vec<u8>> {
        let values = self.values.take();
        match &self.output {
            Some(path) if is_stdout(path) => return Ok(values.concat()),
            Some(path) => {
                return OutputFile::open(path, self.force)?.save(&values.concat()).map(|()| Vec::new());
            }
            None => {}
        }
        let mut lines = String::new();
        for ((subject, bytes), Record { decoded, .. }) in self.subjects.iter().zip(&values).zip(records) {
            let value = value(subject, bytes)?;
            if !json {
                lines += &format!("{}\n", escape::terminal(&value.to_string()));
            } else if subject.chosen.is_some() || decoded.value(VALUE.name).is_none() {
                // The decoder knows nothing of --type, and keeps no long values.
                decoded.entries.retain(|entry| entry.name != VALUE.name);
                decoded.put(&VALUE, value);
            }
        }
        Ok(lines.into())
    }
}

fn untyped(address: Address, bytes: &[u8]) -> Field {
    let own = cia402::object(address).filter(|own| usize::from(own.field.bits.span) == bytes.len());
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

fn value(subject: &Subject, bytes: &[u8]) -> Result<Value> {
    // Servers pad a short number to four bytes, and some claim all four.
    let fits = |field: &Field| {
        field.bits.end() == 0 || (field.bits.end()..=field.bits.end().max(4)).contains(&bytes.len())
    };
    let field = match subject.chosen {
        Some(field) if !fits(&field) => bail!(
            Failure::failed(format!("the value has {} bytes, which is no {}", bytes.len(), field.name))
                .hint("--type hex shows the bytes")
        ),
        Some(field) => {
            if field.bits.end() > 0 && bytes[field.bits.end()..].iter().any(|byte| ![0, 0xFF].contains(byte))
            {
                stderr::warning(format_args!(
                    "the reply holds {}, of which {} takes a part",
                    Value::bytes(bytes),
                    field.name
                ));
            }
            field
        }
        None => subject.listed.filter(fits).unwrap_or_else(|| untyped(subject.address, bytes)),
    };
    Ok(Object::new(field.labels(&[])).value(bytes).unwrap_or_else(|| Value::bytes(bytes)))
}
