//! The parameter groups whose layouts we know, whoever sends them.

mod fms;
mod published;
mod telltales;
#[cfg(test)]
mod tests;
pub mod vehicle;

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::diagnostics::{DM1, DM2};
use super::network::{ACKNOWLEDGEMENT, ADDRESS_CLAIM, REQUEST};
use super::{Group, isobus, joystick};

static BASICS: &[Group] =
    &[joystick::BASIC, joystick::EXTENDED, DM1, DM2, REQUEST, ACKNOWLEDGEMENT, ADDRESS_CLAIM];

#[derive(Clone, Copy)]
pub struct Known {
    pub group: &'static Group,
    pub layer: Option<&'static str>,
    /// Its records have `data` too, since scripts from before it was decoded read that.
    pub shows_data: bool,
}

pub fn all() -> impl Iterator<Item = Known> {
    let table = |groups: &'static [Group], layer, shows_data| {
        groups.iter().map(move |group| Known { group, layer, shows_data })
    };
    let plain = [BASICS, vehicle::GROUPS].into_iter().flat_map(move |groups| table(groups, None, false));
    let further = [fms::GROUPS].into_iter().chain(published::TABLES.iter().copied());
    let further = further.flat_map(move |groups| table(groups, None, true));
    plain.chain(further).chain(table(isobus::GROUPS, Some(isobus::LAYER.name()), true))
}

pub fn find(pgn: u32) -> Option<Known> {
    static BY_PGN: LazyLock<FxHashMap<u32, Known>> =
        LazyLock::new(|| all().map(|known| (known.group.pgn, known)).collect());
    BY_PGN.get(&pgn).copied()
}

/// The name of the field that has this suspect parameter number.
pub fn parameter_name(spn: u32) -> Option<&'static str> {
    static BY_SPN: LazyLock<FxHashMap<u32, &str>> = LazyLock::new(|| {
        let fields = all().flat_map(|known| known.group.message.fields);
        fields.filter(|field| field.spn != 0).map(|field| (field.spn, field.name)).collect()
    });
    BY_SPN.get(&spn).copied()
}
