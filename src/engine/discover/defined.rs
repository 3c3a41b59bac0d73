//! What the user's DBC file already says of a message.

use super::payloads::Mask;
use crate::can::frame::Id;
use crate::model::table::Bits;
use crate::protocols::dbc::Definition;

#[derive(Clone, Debug)]
pub struct Defined {
    /// The message's id in the file. A J1939 message also serves other ids with its PGN.
    pub id: Id,
    /// The bits of all its signals.
    pub all: Mask,
    /// The file's multiplexer, if it has just one.
    pub selector: Option<Bits>,
    /// The bits of the signals that are in every frame.
    pub(super) common: Mask,
    pages: Vec<(Vec<(i64, i64)>, Mask)>,
}

impl Defined {
    pub(super) fn of(definition: &Definition) -> Defined {
        let coverage = definition.coverage();
        let common = Mask::at(coverage.common);
        let pages: Vec<_> =
            coverage.pages.into_iter().map(|(ranges, positions)| (ranges, Mask::at(positions))).collect();
        let all = pages.iter().fold(common, |all, (_, page)| all.with(page));
        Defined { id: definition.id(), all, selector: coverage.selector, common, pages }
    }

    pub(super) fn is_multiplexed(&self) -> bool {
        !self.pages.is_empty()
    }

    /// The bits that are explained while the multiplexer has this value.
    pub(super) fn on_page(&self, value: u64) -> Mask {
        let holds = |&(lowest, highest): &(i64, i64)| (lowest..=highest).contains(&(value as i64));
        let present = self.pages.iter().filter(|(ranges, _)| ranges.iter().any(holds));
        present.fold(self.common, |all, (_, page)| all.with(page))
    }
}
