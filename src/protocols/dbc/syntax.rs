//! A DBC file as written. A definition that cannot be read is skipped up to the next keyword.
//!
//! The `can-dbc` crate parses a file as a whole, so that one bad line loses all of it.

use std::borrow::Cow;

use super::scanner::{Parsed, Scanner, is_keyword};
use crate::model::loading::{Flaws, excerpt};
use crate::model::table::Order;
use crate::support::failure::Failure;

/// Each label and each multiplexer range counts as one.
pub const MAX_DEFINITIONS: usize = 1_000_000;
const MAX_SIGNALS: usize = 200_000;

/// The attributes that bear on decoding and encoding.
pub const SIGNAL_NAME: &str = "SystemSignalLongSymbol";
pub const MESSAGE_NAME: &str = "SystemMessageLongSymbol";
pub const NODE_NAME: &str = "SystemNodeLongSymbol";
pub const CYCLE_TIME: &str = "GenMsgCycleTime";
pub const FRAME_FORMAT: &str = "VFrameFormat";
pub const PROTOCOL_TYPE: &str = "ProtocolType";
pub const START_VALUE: &str = "GenSigStartValue";
pub const BIT_RATE_SWITCH: &str = "CANFD_BRS";
pub const SPN: &str = "SPN";
const ATTRIBUTES: [&str; 9] = [
    SPN,
    SIGNAL_NAME,
    MESSAGE_NAME,
    NODE_NAME,
    CYCLE_TIME,
    FRAME_FORMAT,
    PROTOCOL_TYPE,
    START_VALUE,
    BIT_RATE_SWITCH,
];

#[derive(Default)]
pub struct File<'a> {
    pub messages: Vec<Message<'a>>,
    pub attributes: Vec<(&'static str, Owner<'a>, Cow<'a, str>)>,
    /// The names behind the numbers of `VFrameFormat`.
    pub frame_formats: Vec<Cow<'a, str>>,
    pub senders: Vec<(u32, &'a str)>,
    pub additions: Vec<Addition<'a>>,
    /// The first line and the keyword of each definition.
    pub starts: Vec<(usize, &'a str)>,
}

/// Whose attribute it is. A message goes by its id as written.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Owner<'a> {
    Default,
    Network,
    Node(&'a str),
    Message(u32),
    Signal(u32, &'a str),
}

pub struct Message<'a> {
    pub line: usize,
    pub id: u32,
    pub name: &'a str,
    pub len: u16,
    pub sender: Option<&'a str>,
    pub signals: Vec<Signal<'a>>,
    pub has_lost_signal: bool,
}

pub struct Signal<'a> {
    pub line: usize,
    pub name: &'a str,
    pub is_multiplexer: bool,
    /// The 3 of `m3`.
    pub page: Option<i64>,
    pub start: u16,
    pub len: u16,
    pub order: Order,
    pub is_signed: bool,
    pub factor: f64,
    pub offset: f64,
    /// The minimum and the maximum.
    pub range: [f64; 2],
    pub unit: Cow<'a, str>,
}

/// What a later section says about a signal.
pub struct Addition<'a> {
    pub line: usize,
    pub id: u32,
    pub signal: &'a str,
    pub fact: Fact<'a>,
}

pub enum Fact<'a> {
    Labels(Vec<(i128, Cow<'a, str>)>),
    IsFloat(bool),
    Pages { multiplexer: &'a str, ranges: Vec<(i64, i64)> },
}

/// Where the next `SG_` belongs.
#[derive(Clone, Copy, PartialEq)]
enum Place {
    Nowhere,
    LastMessage,
    /// To a message that has been reported as unreadable.
    LostMessage,
}

struct Parser<'a> {
    scanner: Scanner<'a>,
    file: File<'a>,
    line: usize,
    place: Place,
    definitions: usize,
    signals: usize,
}

pub fn parse<'a>(text: &'a str, flaws: &mut Flaws) -> Result<File<'a>, Failure> {
    let mut parser = Parser {
        scanner: Scanner::new(text),
        file: File::default(),
        line: 1,
        place: Place::Nowhere,
        definitions: 0,
        signals: 0,
    };
    // A title or a shell prompt may stand above the first keyword.
    parser.skip_to_keyword();
    let (mut counted, mut reread) = (0, 0);
    while parser.definitions <= MAX_DEFINITIONS && parser.signals <= MAX_SIGNALS {
        while parser.scanner.eat(';') {}
        let start = parser.scanner;
        if start.rest.is_empty() {
            return Ok(parser.file);
        }
        let position = text.len() - start.rest.len();
        parser.line += memchr::memchr_iter(b'\n', &text.as_bytes()[counted..position]).count();
        counted = position;
        parser.definitions += 1;
        parser.file.starts.push((parser.line, start.peek_word()));
        if let Err(cause) = parser.definition() {
            flaws.note(parser.line, format!("{cause}; {}", parser.abandon(start)));
            // A missing quote swallows the lines after it, so they are read again, though not without end.
            reread += start.rest.len() - parser.scanner.rest.len();
            if reread <= 4 * text.len() {
                parser.scanner = start;
            }
            parser.scanner.skip_line();
            parser.skip_to_keyword();
        }
    }
    Err(Failure::failed(format!(
        "it is over the limit of {MAX_SIGNALS} signals or {MAX_DEFINITIONS} definitions and labels"
    ))
    .hint("export only the messages of this bus"))
}

impl<'a> Parser<'a> {
    fn skip_to_keyword(&mut self) {
        while !self.scanner.rest.is_empty() && !self.scanner.at_keyword() {
            // It may have been a `BO_`, whose signals must not go to the message before it.
            if self.place == Place::LastMessage && !self.scanner.line().contains('@') {
                self.place = Place::Nowhere;
            }
            self.scanner.skip_line();
        }
    }

    /// Gives up the definition at `start`, and says what is lost.
    fn abandon(&mut self, start: Scanner) -> &'static str {
        let keyword = start.peek_word();
        if keyword == "SG_" || !is_keyword(keyword) && start.line().contains('@') {
            match self.file.messages.last_mut().filter(|_| self.place == Place::LastMessage) {
                Some(message) => message.has_lost_signal = true,
                None if self.place == Place::Nowhere => {
                    self.place = Place::LostMessage;
                    return "the signals up to the next message are left out";
                }
                None => {}
            }
            return "the signal is left out";
        }
        if keyword == "BO_" {
            self.place = Place::LostMessage;
            return "the message is left out";
        }
        if !is_keyword(keyword) && start.starts_line {
            self.place = Place::Nowhere;
        }
        "the definition is left out"
    }

    fn definition(&mut self) -> Parsed<()> {
        if !self.scanner.at_keyword() {
            return Err(format!("'{}' is not a DBC definition", excerpt(self.scanner.rest)));
        }
        match self.scanner.word("a keyword")? {
            "VERSION" if self.scanner.at_string() => self.scanner.string("the version").map(drop),
            "VERSION" => Ok(()),
            "NS_" => self.symbols(),
            "BS_" | "BU_" => {
                while !self.scanner.starts_line && self.scanner.eat(':') {
                    self.scanner.skip_names();
                }
                Ok(())
            }
            "BO_" => self.message(),
            "SG_" => self.signal(),
            "BO_TX_BU_" => self.senders(),
            "CM_" => self.comment(),
            "BA_DEF_" => self.attribute_type(),
            "BA_DEF_DEF_" => self.attribute(Owner::Default),
            "BA_" => self.attribute(Owner::Network),
            // Without an id, the labels are those of an environment variable.
            "VAL_" if self.scanner.at_digit() => self.addition(labels),
            "SIG_VALTYPE_" => self.addition(value_type),
            "SG_MUL_VAL_" => self.addition(pages),
            _ => self.scanner.skip_to_end(),
        }
    }

    /// A list of keywords, up to the first that begins a definition.
    fn symbols(&mut self) -> Parsed<()> {
        self.scanner.mark(':')?;
        let mut ahead = self.scanner;
        while ahead.word("a keyword").is_ok()
            && !ahead.at_digit()
            && (ahead.rest.is_empty() || !ahead.peek_word().is_empty())
        {
            self.scanner = ahead;
        }
        Ok(())
    }

    /// `BO_ 100 Engine: 8 Ecu`
    fn message(&mut self) -> Parsed<()> {
        let scanner = &mut self.scanner;
        let (id, name) = (scanner.unsigned("a message id")?, scanner.word("the message's name")?);
        scanner.mark(':')?;
        let len = scanner.unsigned("the message's length")?;
        let sender = Some(scanner.peek_word()).filter(|word| !word.is_empty() && !is_keyword(word));
        scanner.skip_names();
        let (line, signals) = (self.line, Vec::new());
        self.file.messages.push(Message { line, id, name, len, sender, signals, has_lost_signal: false });
        self.place = Place::LastMessage;
        Ok(())
    }

    /// `SG_ Speed m1 : 0|16@1+ (0.25,0) [0|8000] "rpm" Dash`
    fn signal(&mut self) -> Parsed<()> {
        self.signals += 1;
        let scanner = &mut self.scanner;
        let name = scanner.word("the signal's name")?;
        let (is_multiplexer, page) = multiplexing(scanner)?;
        scanner.mark(':')?;
        let start = scanner.unsigned("the start bit")?;
        scanner.mark('|')?;
        let len = scanner.unsigned("the number of bits")?;
        scanner.mark('@')?;
        let order = if either(scanner, '0', '1')? { Order::Big } else { Order::Little };
        let is_signed = either(scanner, '-', '+')?;
        let [factor, offset] = pair(scanner, ['(', ',', ')'])?;
        if !factor.is_finite() || !offset.is_finite() {
            return Err(format!("the factor or offset of {} is not finite", excerpt(name)));
        }
        let range = pair(scanner, ['[', '|', ']'])?;
        let unit = scanner.string("the unit in quotes")?;
        if unit.contains('\n') {
            return Err(format!("no quote closes the unit of {}", excerpt(name)));
        }
        scanner.skip_names();
        let line = self.line;
        let signal = Signal {
            line,
            name,
            is_multiplexer,
            page,
            start,
            len,
            order,
            is_signed,
            factor,
            offset,
            range,
            unit,
        };
        match (self.place, self.file.messages.last_mut()) {
            (Place::LastMessage, Some(message)) => message.signals.push(signal),
            (Place::LostMessage, _) => {}
            _ => return Err(format!("no BO_ stands above {}", excerpt(name))),
        }
        Ok(())
    }

    /// `BO_TX_BU_ 100 : Ecu,Backup;`
    fn senders(&mut self) -> Parsed<()> {
        let id = self.scanner.unsigned("a message id")?;
        self.scanner.mark(':')?;
        if !self.scanner.at_end() {
            self.file.senders.push((id, self.scanner.word("a node")?));
        }
        self.scanner.skip_to_end()
    }

    fn comment(&mut self) -> Parsed<()> {
        // At most `SG_`, an id and a name.
        for _ in 0..3 {
            if !self.scanner.at_string() {
                self.scanner.word("the comment in quotes")?;
            }
        }
        self.scanner.string("the comment in quotes")?;
        self.scanner.end()
    }

    /// `BA_DEF_ BO_ "VFrameFormat" ENUM "StandardCAN","ExtendedCAN";`
    fn attribute_type(&mut self) -> Parsed<()> {
        let scanner = &mut self.scanner;
        if !scanner.at_string() {
            scanner.word("the attribute's name in quotes")?;
        }
        let name = scanner.string("the attribute's name in quotes")?;
        if scanner.word("the attribute's type")? == "ENUM" && name == FRAME_FORMAT {
            self.file.frame_formats.clear();
            while scanner.at_string() {
                self.file.frame_formats.push(scanner.string("a frame format")?);
                scanner.eat(',');
            }
        }
        scanner.skip_to_end()
    }

    /// `BA_ "GenMsgCycleTime" BO_ 100 20;`, where `unnamed` owns it if no object is named.
    fn attribute(&mut self, unnamed: Owner<'a>) -> Parsed<()> {
        let scanner = &mut self.scanner;
        let name = scanner.string("the attribute's name in quotes")?;
        let kind = if scanner.at_keyword() { scanner.word("an object")? } else { "" };
        let owner = match kind {
            "BU_" | "EV_" => Owner::Node(scanner.word("a name")?),
            "BO_" => Owner::Message(scanner.unsigned("a message id")?),
            "SG_" => Owner::Signal(scanner.unsigned("a message id")?, scanner.word("the signal's name")?),
            _ => unnamed,
        };
        let value =
            if scanner.at_string() { scanner.string("a value")? } else { scanner.word("a value")?.into() };
        scanner.end()?;
        if let Some(name) = ATTRIBUTES.into_iter().find(|known| *known == name) {
            self.file.attributes.push((name, owner, value));
        }
        Ok(())
    }

    fn addition(&mut self, fact: fn(&mut Scanner<'a>) -> Parsed<Fact<'a>>) -> Parsed<()> {
        let (id, signal) = (self.scanner.unsigned("a message id")?, self.scanner.word("the signal's name")?);
        let fact = fact(&mut self.scanner)?;
        self.definitions += match &fact {
            Fact::Labels(labels) => labels.len(),
            Fact::Pages { ranges, .. } => ranges.len(),
            Fact::IsFloat(_) => 0,
        };
        self.scanner.end()?;
        self.file.additions.push(Addition { line: self.line, id, signal, fact });
        Ok(())
    }
}

/// `M`, `m3`, `m3M` or nothing. A bare `m` says neither what the signal selects nor what selects it.
fn multiplexing(scanner: &mut Scanner) -> Parsed<(bool, Option<i64>)> {
    let marker = scanner.peek_word();
    let page = match marker.strip_suffix('M').unwrap_or(marker) {
        "" | "m" => None,
        page => {
            let number = page.strip_prefix('m').and_then(|digits| digits.parse().ok());
            Some(number.ok_or_else(|| scanner.expected("':', or a multiplexing mark such as M or m1"))?)
        }
    };
    if !marker.is_empty() {
        scanner.word("a multiplexing mark")?;
    }
    Ok((marker.ends_with('M'), page))
}

/// Whether it is the first.
fn either(scanner: &mut Scanner, first: char, second: char) -> Parsed<bool> {
    let found = [first, second].into_iter().find(|&mark| scanner.eat(mark));
    found.map(|mark| mark == first).ok_or_else(|| scanner.expected(&format!("{first} or {second}")))
}

fn pair(scanner: &mut Scanner, [open, between, close]: [char; 3]) -> Parsed<[f64; 2]> {
    scanner.mark(open)?;
    let first = scanner.number("a number")?;
    scanner.mark(between)?;
    let second = scanner.number("a number")?;
    if scanner.rest.starts_with(',') {
        return Err("a number has a decimal comma instead of a point".to_owned());
    }
    scanner.mark(close)?;
    Ok([first, second])
}

/// `0 "off" 1 "on"`
fn labels<'a>(scanner: &mut Scanner<'a>) -> Parsed<Fact<'a>> {
    let mut labels = Vec::new();
    while !scanner.at_end() && labels.len() <= MAX_DEFINITIONS {
        let number = scanner
            .number("a whole number or ';'")
            .or_else(|cause| scanner.unsigned::<u64>("a number").map(i128::from).map_err(|_| cause))?;
        labels.push((number, scanner.string("a label in quotes")?));
    }
    Ok(Fact::Labels(labels))
}

/// `: 1`
fn value_type<'a>(scanner: &mut Scanner<'a>) -> Parsed<Fact<'a>> {
    scanner.eat(':');
    match scanner.unsigned("0, 1 or 2")? {
        kind @ 0..=2u8 => Ok(Fact::IsFloat(kind != 0)),
        kind => Err(format!("{kind} is not a value type")),
    }
}

/// `Mode 1-1, 4-7`
fn pages<'a>(scanner: &mut Scanner<'a>) -> Parsed<Fact<'a>> {
    let (multiplexer, mut ranges) = (scanner.word("the multiplexer's name")?, Vec::new());
    while !scanner.at_end() && ranges.len() <= MAX_DEFINITIONS {
        let lowest = scanner.unsigned("a range such as 1-3")?;
        scanner.mark('-')?;
        ranges.push((lowest, scanner.unsigned("the end of the range")?));
        scanner.eat(',');
    }
    Ok(Fact::Pages { multiplexer, ranges })
}
