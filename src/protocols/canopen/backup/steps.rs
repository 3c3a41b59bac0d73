//! The writes that bring a node's settings to those of a file, in the order that CiA 301 needs.

use std::collections::BTreeMap;

use super::Backup;
use super::difference::Difference;
use crate::protocols::canopen::object::{Address, Object};
use crate::protocols::canopen::pdo_number::{DISABLED, Number};
use crate::protocols::canopen::sdo::number;
use crate::protocols::canopen::standard::{SYNC_OVERFLOW, SYNC_PERIOD};
use crate::protocols::canopen::xdi;

pub type Values = BTreeMap<Address, Vec<u8>>;
pub type Write = (Address, Vec<u8>);

/// The sub-indexes of a PDO's communication parameters that may change while it is on.
const TRANSMISSION_TYPE: u8 = 2;
const EVENT_TIMER: u8 = 5;

/// Writes that belong together: one setting, or all that changes of one PDO.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step {
    pub writes: Vec<Write>,
    /// Puts back what was there, from any point of `writes`. Empty if no write is a means to an end.
    pub undoing: Vec<Write>,
}

pub fn plan(differences: &[&Difference], node: &Backup) -> Vec<Step> {
    let (mut steps, mut pdos) = (Vec::new(), BTreeMap::<Number, Values>::new());
    for difference in differences {
        let (address, Some(wanted)) = (difference.address, difference.expected.clone()) else { continue };
        match Number::of(address.index) {
            Some(pdo) => drop(pdos.entry(pdo).or_default().insert(address, wanted)),
            None if address == SYNC_OVERFLOW => steps.insert(0, sync_overflow(wanted, node)),
            None => steps.push(single(address, &difference.object, wanted, difference.found.as_deref())),
        }
    }
    // An XDi's line must be there before it is chosen.
    steps.sort_by_key(|step| node.tables().is_xdi && xdi::text::is_selection(step.writes[0].0));
    // A PDO that goes off may free an id for another.
    let mut pdos: Vec<_> = pdos.into_iter().collect();
    pdos.sort_by_key(|(pdo, wanted)| {
        wanted.get(&pdo.cob_id()).is_none_or(|cob_id| number(cob_id) & DISABLED == 0)
    });
    steps.extend(pdos.iter().map(|(pdo, wanted)| of_pdo(*pdo, wanted, node)));
    steps
}

fn switched_off(cob_id: &[u8]) -> Vec<u8> {
    (number(cob_id) | DISABLED).to_le_bytes().into()
}

fn is_on(cob_id: &[u8]) -> bool {
    number(cob_id) & DISABLED == 0
}

/// The id of an emergency or an SDO channel can change only while it is off, like that of a PDO.
fn single(address: Address, object: &Object, wanted: Vec<u8>, found: Option<&[u8]>) -> Step {
    let is_cob_id = object.parts.iter().any(|part| part.name == "disabled");
    match found.filter(|found| is_cob_id && is_on(found) && switched_off(found) != wanted) {
        Some(found) => Step {
            writes: vec![(address, switched_off(found)), (address, wanted)],
            undoing: vec![(address, found.into())],
        },
        None => Step { writes: vec![(address, wanted)], undoing: Vec::new() },
    }
}

/// The SYNC counter's overflow can change only while the SYNC period is 0, so it also goes before a new period.
fn sync_overflow(wanted: Vec<u8>, node: &Backup) -> Step {
    let is_running =
        |period: &&[u8]| number(period) != 0 && node.items[&SYNC_PERIOD].declaration.object.writable;
    let Some(period) = node.value(SYNC_PERIOD).filter(is_running) else {
        return Step { writes: vec![(SYNC_OVERFLOW, wanted)], undoing: Vec::new() };
    };
    let restart = (SYNC_PERIOD, period.to_vec());
    Step {
        writes: vec![(SYNC_PERIOD, vec![0; period.len()]), (SYNC_OVERFLOW, wanted), restart.clone()],
        undoing: vec![restart],
    }
}

/// Switch it off, empty its mapping, fill that, count it, and switch it on: as far as these changes need it.
fn of_pdo(pdo: Number, wanted: &Values, node: &Backup) -> Step {
    let (cob_id, count) = (pdo.cob_id(), pdo.mapping(0));
    let changeable = |address| {
        node.value(address).filter(|_| node.items[&address].declaration.object.writable).map(<[u8]>::to_vec)
    };
    let is_free = |address: &Address| {
        address.index == cob_id.index && [TRANSMISSION_TYPE, EVENT_TIMER].contains(&address.sub)
    };
    let old_id = changeable(cob_id).filter(|_| !wanted.keys().all(is_free));
    let old_count = changeable(count).filter(|_| wanted.keys().any(|address| address.index == count.index));

    let sequence = |values: &Values| {
        let off = old_id.as_deref().filter(|id| is_on(id)).map(|id| (cob_id, switched_off(id)));
        let empty = old_count.as_ref().map(|old| (count, vec![0; old.len()]));
        let rest = values.iter().filter(|(address, _)| ![cob_id, count].contains(address));
        let last =
            |address, old: &Option<Vec<u8>>| Some((address, values.get(&address).or(old.as_ref())?.clone()));
        let on = last(cob_id, &old_id).filter(|(_, id)| is_on(id) || values.contains_key(&cob_id));
        let writes =
            off.into_iter().chain(empty).chain(rest.map(|(address, value)| (*address, value.clone())));
        let mut writes: Vec<_> = writes.chain(last(count, &old_count)).chain(on).collect();
        writes.dedup();
        writes
    };
    let held = wanted.keys().filter_map(|&address| Some((address, node.value(address)?.to_vec()))).collect();
    let writes = sequence(wanted);
    Step { undoing: if writes.len() > 1 { sequence(&held) } else { Vec::new() }, writes }
}
