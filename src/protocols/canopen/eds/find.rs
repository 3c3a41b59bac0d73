//! Which object a user means by a name.

use super::Eds;
use super::names::snake_case;
use crate::protocols::canopen::object::{Address, Object};
use crate::protocols::canopen::standard;
use crate::support::failure::Failure;

const MAX_LISTED: usize = 8;

impl Eds {
    /// The object with this name in the file, else in CiA 301, else the one member with this name.
    /// Case and punctuation do not matter. `Eds::default()` knows the standard's names alone.
    pub fn find(&self, typed: &str) -> Result<Address, Failure> {
        let name = snake_case(typed);
        let own = || self.entries.iter().map(|(address, entry)| (*address, entry.object.field.name));
        let standard: Vec<_> = standard_objects().map(|(address, object)| (address, object.name())).collect();
        let standard = || standard.iter().map(|(address, name)| (*address, name.as_str()));
        let is_member = |(address, _): &(Address, &str)| {
            self.entries[address].member_of.is_some_and(|(object, member)| {
                !name.is_empty() && (name == object || name == member || name == format!("{object}_{member}"))
            })
        };
        let searches: [Vec<_>; 3] = [
            own().filter(|(_, known)| *known == name).collect(),
            standard().filter(|(_, known)| *known == name).collect(),
            own().filter(is_member).collect(),
        ];
        match searches.iter().find(|found| !found.is_empty()).map(Vec::as_slice) {
            Some([(address, _)]) => Ok(*address),
            Some(several) => {
                let failure =
                    Failure::usage(format!("{} objects are called {typed}; name one of them", several.len()));
                let listed = several.iter().take(MAX_LISTED);
                Err(failure.with_hints(listed.map(|(address, name)| format!("{address} {name}"))))
            }
            None => Err(Failure::usage(format!("no object is called {typed}"))
                .suggest(&name, standard().chain(own()).map(|(_, name)| name))
                .hint(match self.entries.is_empty() {
                    true => "give its index, as in 0x1018:1, or the node's EDS file with --eds",
                    false => "or give its index, as in 0x1018:1",
                })),
        }
    }
}

fn standard_objects() -> impl Iterator<Item = (Address, Object)> {
    standard::OBJECTS.iter().flat_map(|row| {
        (row.first.index..=row.last.index).flat_map(move |index| {
            let group = row.object.group.map(|(group, first)| (group, first + (index - row.first.index)));
            (row.first.sub..=row.last.sub)
                .map(move |sub| (Address::new(index, sub), Object { group, ..row.object }))
        })
    })
}
