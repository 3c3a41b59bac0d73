//! Finds the columns of a table by their names.

use arrayvec::ArrayVec;

use super::options::{CsvOptions, TimeUnit};
use crate::io::logfile::parse::fields::Base;
use crate::io::logfile::parse::table::{self, MAX_CELLS};
use crate::support::encoding;

const SEPARATORS: &[u8] = b"\t;,|";

// Names in lower case, without spaces, signs, bases and units. Where two are present, the earlier is taken.
const ID: &str =
    "canid arbitrationid arbid canidentifier cobid frameid messageid msgid identifier id addr address";
const DATA: &str =
    "databytes candata data payload rawdata datafield framedata msgdata messagedata bytes daten message msg";
const BYTE_PREFIXES: &str = "d b db dat data byte databyte";
const LENGTH: &str = "datalength datalen length len messagelength msglen dlc candlc";
const TIME: &str = "timestamp timestamps timeabs abstime absolutetime datetime timestampepoch epoch time \
    timestamputc timeutc utctime localtime rxtime systemtime uptime timesincestart timeoffset elapsed elapsedtime \
    zeitstempel zeit ts t timerel reltime relativetime timedelta deltatime delta";
const BUS: &str = "buschannel channel bus interface iface chn ch canchannel canbus";
const DIRECTION: &str = "dir direction rxtx txrx";
const EXTENDED: &str = "ide extended ext xtd isextended isextendedid extendedid extendedframe";
const REMOTE: &str = "rtr remote isremote isremoteframe remoteframe";
const ERROR: &str = "error err iserror iserrorframe errorframe";
const FD: &str = "fd edl fdf isfd canfd";
const DESCRIPTIONS: &str = "type frametype idtype msgtype messagetype format frameformat flag flags";

#[derive(Default)]
pub struct Header {
    pub separator: u8,
    /// The number of columns.
    pub width: usize,
    pub id: usize,
    /// It is called only `id`, as a database calls its row numbers.
    pub is_id_vague: bool,
    /// The cells of the line, sorted.
    pub names: Vec<Vec<u8>>,
    /// Either one column for all the bytes, or one for each.
    pub data: Vec<usize>,
    pub length: Option<usize>,
    pub time: Option<usize>,
    /// The time's name says so.
    pub is_utc: bool,
    /// Some name speaks of a time, though perhaps not of the frame's.
    pub may_have_time: bool,
    pub date: Option<usize>,
    pub bus: Option<usize>,
    pub direction: Option<usize>,
    pub extended: Option<usize>,
    pub remote: Option<usize>,
    pub error: Option<usize>,
    pub fd: Option<usize>,
    pub bit_rate_switch: Option<usize>,
    pub error_state: Option<usize>,
    /// Columns of words, such as `Ext` and `RTR`.
    pub descriptions: Vec<usize>,
    /// The letters of IXXAT's canAnalyser.
    pub state: Option<usize>,
    /// Whether each time counts from the row before. `None` if the name could mean either.
    pub has_deltas: Option<bool>,
    /// The bases and the unit that the names give.
    pub stated: CsvOptions,
}

#[derive(Default)]
struct Name {
    key: String,
    base: Option<Base>,
    unit: Option<TimeUnit>,
}

impl Header {
    /// `None` unless the line names an id and data.
    pub fn parse(line: &[u8]) -> Option<Header> {
        SEPARATORS.iter().find_map(|&separator| Header::split_at(line, separator))
    }

    /// What a line lacks, if it looks like a header that `parse` does not take.
    pub fn lack(line: &[u8]) -> Option<&'static str> {
        let separator = *SEPARATORS.iter().find(|separator| line.contains(separator))?;
        let names: Vec<_> = table::cells(line, separator).into_iter().map(Name::parse).collect();
        let has = |keys: &str| names.iter().any(|name| keys.split(' ').any(|key| key == name.key));
        if has(ID) {
            Some("the header names no data; call that column data, or those of the bytes D0, D1 and so on")
        } else {
            (has(DATA) || has(TIME) || has(LENGTH)).then_some("the header names no id; call that column id")
        }
    }

    pub fn cells<'a>(&self, line: &'a [u8]) -> ArrayVec<&'a [u8], MAX_CELLS> {
        table::cells(line, self.separator)
    }

    fn split_at(line: &[u8], separator: u8) -> Option<Header> {
        let names: Vec<_> = table::cells(line, separator).into_iter().map(Name::parse).collect();
        let position = |key: &str| names.iter().position(|name| name.key == key);
        let find = |keys: &str| keys.split(' ').find_map(position);
        let id = find(ID)?;
        let mut bytes: Vec<_> = names
            .iter()
            .enumerate()
            .filter_map(|(column, name)| Some((name.byte_number()?, column)))
            .collect();
        bytes.sort_unstable();
        let data = match find(DATA) {
            Some(column) if bytes.len() < 2 => vec![column],
            _ => bytes.into_iter().map(|(_, column)| column).collect(),
        };
        let time = find(TIME).or_else(|| names.iter().position(|name| name.key.ends_with("timestamp")));
        let state = position("state").filter(|_| position("no").is_some());
        let has_deltas = match time.map_or("", |time| &names[time].key) {
            key if key.contains("rel") => state.map(|_| true),
            key => Some(key.contains("delta")),
        };
        let unit = time.and_then(|time| names[time].unit);
        let mut written: Vec<_> = table::cells(line, separator).into_iter().map(Vec::from).collect();
        written.sort_unstable();
        Some(Header {
            stated: CsvOptions {
                id: names[id].base,
                data: names[*data.first()?].base,
                time: unit,
                id_bits: None,
            },
            separator,
            width: names.iter().rposition(|name| !name.key.is_empty())? + 1,
            id,
            is_id_vague: names[id].key == "id" && names[id].base.is_none(),
            names: written,
            data,
            length: find(LENGTH),
            time,
            is_utc: time.is_some_and(|time| names[time].key.contains("utc")),
            may_have_time: names.iter().any(|name| name.key.contains("time") || name.key.contains("zeit")),
            date: position("date"),
            bus: find(BUS),
            direction: find(DIRECTION),
            extended: find(EXTENDED),
            remote: find(REMOTE),
            error: find(ERROR),
            fd: find(FD),
            bit_rate_switch: find("brs bitrateswitch"),
            error_state: find("esi errorstateindicator"),
            descriptions: DESCRIPTIONS.split(' ').filter_map(position).collect(),
            state,
            has_deltas,
        })
    }
}

impl Name {
    /// `Time (ms)`, `time_ms` and `TimeMs` are the same, and `CAN_DataFrame.ID` is `ID`.
    fn parse(cell: &[u8]) -> Name {
        let text = encoding::decode(cell).replace(['µ', 'μ'], "u");
        let (mut spaced, mut previous) = (String::new(), ' ');
        for character in text.rsplit("Frame.").next().unwrap_or_default().chars() {
            if character.is_uppercase() && previous.is_lowercase() {
                spaced.push(' ');
            }
            spaced.extend(character.to_lowercase());
            previous = character;
        }
        let mut name = Name::default();
        for word in spaced.split(|character: char| !character.is_alphanumeric()) {
            match word {
                "hex" | "hexadecimal" | "h" => name.base = Some(Base::Hex),
                "dec" | "decimal" => name.base = Some(Base::Decimal),
                "s" | "sec" | "secs" | "seconds" => name.unit = Some(TimeUnit::Seconds),
                "ms" | "msec" | "millis" | "milliseconds" => name.unit = Some(TimeUnit::Milliseconds),
                "us" | "usec" | "micros" | "microseconds" => name.unit = Some(TimeUnit::Microseconds),
                "ns" | "nsec" | "nanos" | "nanoseconds" => name.unit = Some(TimeUnit::Nanoseconds),
                "in" => {}
                _ => name.key += word,
            }
        }
        // A column named only `millis`.
        if name.key.is_empty() && name.unit.is_some() {
            name.key += "t";
        }
        name
    }

    fn byte_number(&self) -> Option<u8> {
        BYTE_PREFIXES.split(' ').find_map(|prefix| self.key.strip_prefix(prefix)?.parse().ok())
    }
}
