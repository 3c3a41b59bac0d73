//! What our own tables know of one node's objects, for the requests that name or walk them.

use std::ops::RangeInclusive;

use super::object::{Address, Object, ObjectRange};
use super::xdi::directory::{DATA_TYPES, Directory};
use super::{cia401, cia402, object, standard, xdi};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tables {
    pub is_xdi: bool,
    /// The number of the device profile, or 0.
    pub profile: u16,
}

impl Tables {
    /// Each of the tables, for a node of which nothing is known.
    pub const ALL: [Tables; 3] = [
        Tables { is_xdi: true, profile: 0 },
        Tables { is_xdi: false, profile: cia401::PROFILE },
        Tables { is_xdi: false, profile: cia402::PROFILE },
    ];

    /// From objects 0x1000 and 0x1018:1.
    pub fn of(device_type: Option<u32>, vendor: Option<u32>) -> Tables {
        Tables { is_xdi: vendor == Some(xdi::objects::VENDOR_ID), profile: device_type.unwrap_or(0) as u16 }
    }

    pub fn object(self, address: Address) -> Option<Object> {
        xdi::lookup(self.is_xdi.then(Directory::default).as_ref(), address).or_else(|| match self.profile {
            cia401::PROFILE => object::find(cia401::OBJECTS, address),
            cia402::PROFILE => cia402::object(address),
            _ => None,
        })
    }

    /// The one object of the XDi's or the profile's that has this name.
    pub fn address_of(self, name: &str) -> Option<Address> {
        let in_profile =
            self.profile_rows().iter().find(|row| row.object.field.name == name && row.first == row.last);
        in_profile.map(|row| row.first).or_else(|| xdi::address_of(name).filter(|_| self.is_xdi))
    }

    /// Runs of indexes that hold like objects, in order. Of a drive, those of the first axis.
    pub fn indexes(self) -> Vec<RangeInclusive<u16>> {
        let own = xdi::objects::TABLES.iter().copied().flatten().filter(|_| self.is_xdi);
        let rows = standard::OBJECTS.iter().chain(own).chain(self.profile_rows());
        let data = DATA_TYPES.iter().filter(|_| self.is_xdi);
        let mut runs: Vec<_> = rows
            .map(|row| (row.first.index, row.last.index))
            .chain(data.map(|data_type| (data_type.index + 1, data_type.index + data_type.instances)))
            .collect();
        runs.sort_by_key(|&(first, last)| (first, std::cmp::Reverse(last)));
        runs.dedup_by(|later, earlier| later.0 <= earlier.1);
        runs.into_iter().map(|(first, last)| first..=last).collect()
    }

    fn profile_rows(self) -> &'static [ObjectRange] {
        match self.profile {
            cia401::PROFILE => cia401::OBJECTS,
            cia402::PROFILE => cia402::objects::OBJECTS,
            _ => &[],
        }
    }
}
