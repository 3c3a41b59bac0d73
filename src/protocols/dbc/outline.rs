//! What `discover` must know to add to a DBC file: which bits a message explains, and where in the text more belongs.

use rustc_hash::FxHashMap;

use super::layout::Ranges;
use super::sections::Sections;
use super::signal::Signal;
use super::{Database, Definition, NO_MESSAGE, id_of, syntax};
use crate::can::frame::Id;
use crate::model::loading::Flaws;
use crate::model::table::Bits;
use crate::support::failure::Failure;

/// The bits that a message's signals hold, each as `8 * byte + bit`.
#[derive(Debug, Default)]
pub struct Coverage {
    /// Those of the signals that are in every frame.
    pub common: Vec<usize>,
    /// Those of the others, with the ranges of the multiplexer that select them.
    pub pages: Vec<(Ranges, Vec<usize>)>,
    /// The multiplexer, if there is just one.
    pub selector: Option<Bits>,
}

impl Database {
    pub fn is_j1939(&self, id: Id) -> bool {
        self.by_id.get(&id).is_some_and(|definition| definition.is_j1939)
    }
}

impl Definition {
    pub fn id(&self) -> Id {
        self.id
    }

    pub fn message_name(&self) -> &'static str {
        self.message.name
    }

    pub fn coverage(&self) -> Coverage {
        let pages: Vec<_> = self.signals.iter().flat_map(|signal| &signal.pages).collect();
        let is_nested = pages.iter().flat_map(|page| &page.signals).any(|signal| !signal.pages.is_empty());
        let mut selectors = self.signals.iter().filter(|signal| !signal.pages.is_empty());
        let only = selectors.next().filter(|only| only.skipped == 0 && selectors.next().is_none());
        Coverage {
            common: self.signals.iter().flat_map(own_positions).collect(),
            pages: pages.iter().map(|page| (page.ranges.clone(), all_positions(&page.signals))).collect(),
            selector: only.filter(|_| !is_nested).map(|signal| signal.field.bits),
        }
    }
}

fn own_positions(signal: &Signal) -> Vec<usize> {
    let (bits, skipped) = (signal.field.bits, 8 * usize::from(signal.skipped));
    match &signal.wide {
        Some(wide) => (0..wide.len).map(|index| wide.position(index)).collect(),
        None => (0..bits.len).map(|bit| skipped + bits.position(bit)).collect(),
    }
}

/// With those of the signals that they select.
fn all_positions(signals: &[Signal]) -> Vec<usize> {
    let selected =
        signals.iter().flat_map(|signal| &signal.pages).flat_map(|page| all_positions(&page.signals));
    signals.iter().flat_map(own_positions).chain(selected).collect()
}

/// The parts of a file, in the order that strict readers demand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Section {
    Messages,
    Comments,
    AttributeTypes,
    AttributeDefaults,
    Attributes,
    Labels,
    Later,
}

impl Section {
    fn of(keyword: &str) -> Section {
        match keyword {
            "VERSION" | "NS_" | "BS_" | "BU_" | "VAL_TABLE_" | "BO_" | "SG_" => Section::Messages,
            "BO_TX_BU_" | "EV_" | "ENVVAR_DATA_" | "SGTYPE_" | "CM_" => Section::Comments,
            "BA_DEF_" | "BA_DEF_REL_" | "BA_DEF_SGTYPE_" => Section::AttributeTypes,
            "BA_DEF_DEF_" | "BA_DEF_DEF_REL_" => Section::AttributeDefaults,
            "BA_" | "BA_REL_" => Section::Attributes,
            "VAL_" => Section::Labels,
            _ => Section::Later,
        }
    }
}

/// Where a file's definitions stand. Lines count from 1, and `usize::MAX` is the end of the file.
pub struct Outline {
    pub messages: FxHashMap<Id, Written>,
    /// The names behind the numbers of `VFrameFormat`.
    pub frame_formats: Vec<String>,
    /// The first line of each definition.
    starts: Vec<(usize, Section)>,
}

pub struct Written {
    /// Its id as the file spells it.
    pub number: u32,
    pub len: usize,
    pub signal_names: Vec<String>,
    /// The line before which further signals go. `None` if its last line holds another definition too.
    pub end: Option<usize>,
    /// Nothing in the file says whether it is a J1939 message, so the look of the file's ids decides.
    pub has_open_format: bool,
}

impl Outline {
    pub fn of(text: &str) -> Result<Outline, Failure> {
        // Loading the file has reported them.
        let flaws = &mut Flaws::default();
        let file = syntax::parse(text, flaws)?;
        let sections = Sections::of(&file, flaws)?;
        let starts: Vec<_> =
            file.starts.iter().map(|&(line, keyword)| (line, Section::of(keyword))).collect();
        let written = |message: &syntax::Message| {
            let last = message.signals.last().map_or(message.line, |signal| signal.line);
            let next = starts.partition_point(|&(line, _)| line < last) + 1;
            Written {
                number: message.id,
                len: message.len.into(),
                signal_names: message.signals.iter().map(|signal| signal.name.to_owned()).collect(),
                end: Some(starts.get(next).map_or(usize::MAX, |&(line, _)| line)).filter(|&line| line > last),
                has_open_format: sections.is_j1939(message.id, true) != sections.is_j1939(message.id, false),
            }
        };
        let messages = file.messages.iter().filter(|message| message.name != NO_MESSAGE);
        Ok(Outline {
            messages: messages.map(|message| (id_of(message.id), written(message))).collect(),
            frame_formats: file.frame_formats.iter().map(|name| name.to_string()).collect(),
            starts,
        })
    }

    /// The line before which further definitions of a section go.
    pub fn end_of(&self, section: Section) -> usize {
        let Some(&(last, _)) = self.starts.iter().rfind(|&&(_, other)| other <= section) else { return 1 };
        self.starts.iter().map(|&(line, _)| line).find(|&line| line > last).unwrap_or(usize::MAX)
    }
}
