//! SavvyCAN's GVRET CSV. Times are in microseconds.
//!
//! ```text
//! Time Stamp,ID,Extended,Dir,Bus,LEN,D1,D2,D3,D4,D5,D6,D7,D8
//! 166064000,0000021A,false,Rx,0,2,FE,36,00,00,00,00,00,00,
//! ```

use crate::can::frame::Frame;
use crate::io::logfile::parse::fields;
use crate::io::logfile::parse::fields::{Fault, is};
use crate::io::logfile::parse::grouping::Grouping;
use crate::io::logfile::parse::line::{Ending, Format, Parsed};
use crate::io::logfile::parse::table;
use crate::io::logfile::parse::table::Table;

const COLUMNS: [&str; 14] =
    ["Time Stamp", "ID", "Extended", "LEN", "Dir", "Bus", "D1", "D2", "D3", "D4", "D5", "D6", "D7", "D8"];

#[derive(Default)]
pub struct Gvret {
    table: Option<Table<14>>,
    grouping: Grouping,
    doubt: Option<&'static str>,
}

impl Format for Gvret {
    fn parse(&mut self, line: &[u8]) -> Parsed {
        let Some(row) = table::row(&mut self.table, &COLUMNS, 4, line)? else {
            // Other tools name the first columns alike, and write the data in their own ways.
            let has_other_data = line.windows(4).any(|word| is(word, "data") || is(word, "byte"));
            return self.table.take_if(|_| has_other_data).map_or(Ok(None), |_| Err(Fault::Foreign));
        };
        let [_, id, extended, len, direction, bus, bytes @ ..] = row.known.map(table::without_zero_decimals);
        let time = table::time(&self.grouping.plain(row.known[0]), 1000)
            .ok_or(Fault::Other("the time is not an exact number of microseconds"))?;
        let is_extended = table::boolean(extended)?;
        let id = if table::is_scientific(row.known[1]) {
            let id = table::restored_id(row.known[1]).filter(|_| !is_extended).ok_or(table::ID_AS_NUMBER)?;
            self.doubt = Some(table::IDS_RESTORED);
            id
        } else {
            fields::hex_number(id).ok_or(Fault::Id)?
        };
        let id = fields::id(id, is_extended);
        let len = fields::decimal(len).ok_or(Fault::Length)?;
        // A spreadsheet drops leading zeros.
        let byte = |cell: &[u8]| fields::hex_number(cell)?.try_into().ok();
        let cells = bytes
            .into_iter()
            .chain(row.rest.into_iter().map(table::without_zero_decimals))
            .take_while(|cell| !cell.is_empty());
        let frame = Frame::new(id, fields::kind_by_length(len), &fields::payload(cells, len, byte)?)?;
        let iface = fields::decimal(bus).map(fields::channel).unwrap_or_default();
        Ok(Some(fields::item(frame, time, iface, is(direction, "Tx"))))
    }

    fn doubts(&self) -> &[&'static str] {
        self.doubt.as_slice()
    }

    fn ending(&self, line: &[u8]) -> Ending {
        if matches!(line, [.., b',' | b';' | b'\t', _]) { Ending::Doubtful } else { Ending::Whole }
    }
}
