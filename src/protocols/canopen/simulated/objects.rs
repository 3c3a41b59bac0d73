//! The dictionary of a node that an EDS or DCF file describes.

use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::time::Duration;

use super::pdo::{self, Mapped};
use super::{Abort, Dictionary, Reset};
use crate::model::loading::Flaws;
use crate::model::table::{Field, Kind};
use crate::protocols::canopen::eds::declaration::{Access, Declared};
use crate::protocols::canopen::eds::{Eds, value};
use crate::protocols::canopen::object::Address;
use crate::protocols::canopen::pdo_number::{DISABLED, Number};
use crate::protocols::canopen::sdo::number;
use crate::protocols::canopen::standard::STORE;

const RESTORE: u16 = 0x1011;
/// What a reset of communication puts back.
const COMMUNICATION: std::ops::Range<u16> = 0x1000..0x2000;
/// A mapping may name a data type instead of an object, to leave a gap.
const DUMMIES: std::ops::RangeInclusive<u16> = 1..=0x1B;
/// Of a string or a domain.
const MAX_VALUE_LEN: usize = 1 << 20;

pub struct Objects(BTreeMap<Address, Entry>);

struct Entry {
    /// Of the plain data type, without any factor.
    field: Field,
    access: Access,
    is_mappable: bool,
    /// `LowLimit` and `HighLimit`.
    limits: [Option<Vec<u8>>; 2],
    /// The file's value.
    initial: Vec<u8>,
    saved: Vec<u8>,
    value: Vec<u8>,
}

impl Objects {
    pub fn new(eds: &Eds, node: u8, flaws: &mut Flaws) -> Objects {
        let entry = |declared: Declared| (declared.address, Entry::new(declared, eds, node));
        Objects(eds.declarations(node, flaws).into_iter().map(entry).collect())
    }

    pub fn pdos(&self) -> impl Iterator<Item = Number> {
        self.0.keys().filter_map(|&address| Number::of_cob_id(address))
    }

    pub fn has(&self, address: Address) -> bool {
        self.0.contains_key(&address)
    }

    pub fn reset(&mut self, reset: Reset) {
        for (address, entry) in &mut self.0 {
            if reset == Reset::Node || COMMUNICATION.contains(&address.index) {
                entry.value.clone_from(&entry.saved);
            }
        }
    }

    /// The payload of a PDO with these objects.
    pub fn pack(&self, mapped: &[Mapped]) -> Vec<u8> {
        let (mut all, mut len) = (0u128, 0);
        for &(address, bits) in mapped {
            let value = self.0.get(&address).map_or(0, |entry| little_endian(&entry.value));
            all |= (value & ((1 << bits) - 1)) << len;
            len += bits;
        }
        all.to_le_bytes()[..len.div_ceil(8) as usize].to_vec()
    }

    /// Takes in a PDO, unless it is too short.
    pub fn unpack(&mut self, mapped: &[Mapped], payload: &[u8]) {
        if mapped.iter().map(|(_, bits)| bits).sum::<u32>() as usize > 8 * payload.len() {
            return;
        }
        let mut all = little_endian(payload);
        for &(address, bits) in mapped {
            if let Some(entry) = self.0.get_mut(&address) {
                let len = entry.fixed_len().unwrap_or(bits.div_ceil(8) as usize);
                entry.value = (all & ((1 << bits) - 1)).to_le_bytes()[..len].to_vec();
            }
            all >>= bits;
        }
    }

    fn entry(&self, address: Address) -> Result<&Entry, Abort> {
        let whole = Address::new(address.index, 0)..=Address::new(address.index, u8::MAX);
        let missing = if self.0.range(whole).next().is_some() { Abort::NoSubindex } else { Abort::NoObject };
        self.0.get(&address).ok_or(missing)
    }

    fn is_mappable(&self, (address, bits): Mapped, is_received: bool) -> bool {
        let Some(entry) = self.0.get(&address) else {
            return is_received && DUMMIES.contains(&address.index);
        };
        let has_access = if is_received { entry.is_writable() } else { entry.access != Access::WriteOnly };
        entry.is_mappable
            && has_access
            && entry.fixed_len().is_none_or(|len| bits.div_ceil(8) as usize <= len)
    }
}

impl Dictionary for Objects {
    const MAX_VALUE_LEN: usize = MAX_VALUE_LEN;
    const ECHOES_WRITES: bool = false;

    fn read(&self, address: Address) -> Result<Vec<u8>, Abort> {
        let entry = self.entry(address)?;
        if entry.access == Access::WriteOnly { Err(Abort::WriteOnly) } else { Ok(entry.value.clone()) }
    }

    fn open_for_writing(&self, address: Address) -> Result<Option<usize>, Abort> {
        let entry = self.entry(address)?;
        if entry.is_writable() { Ok(entry.fixed_len()) } else { Err(Abort::ReadOnly) }
    }

    fn write(&mut self, address: Address, value: &[u8], _: Duration) -> Result<(), Abort> {
        match (address.index, value) {
            (STORE, b"save") => self.0.values_mut().for_each(|entry| entry.saved.clone_from(&entry.value)),
            (RESTORE, b"load") => {
                self.0.values_mut().for_each(|entry| entry.saved.clone_from(&entry.initial))
            }
            (STORE | RESTORE, _) => return Err(Abort::CannotStore),
            (index, _) => {
                if let Some(pdo) = Number::of(index) {
                    // Masters switch a PDO off with the id that it is going to have.
                    let switches_off = address == pdo.cob_id() && number(value) & DISABLED != 0;
                    if !switches_off {
                        let is_mappable = |mapped| self.is_mappable(mapped, pdo.is_received);
                        pdo::check_write(self, address, number(value), is_mappable)?;
                    }
                }
                let entry = self.0.get_mut(&address).ok_or(Abort::NoObject)?;
                entry.check_limits(address, value)?;
                entry.value = value.to_vec();
            }
        }
        Ok(())
    }
}

impl Entry {
    fn new(
        Declared { address, declaration, configured, default, .. }: Declared,
        eds: &Eds,
        node: u8,
    ) -> Entry {
        let field = value::field_of_type(declaration.data_type);
        let len = usize::from(field.bits.span);
        // The decoder's reading of a PDO's parameter, which mends a default that lacks `$NODEID`.
        let mended = eds.number(address).and_then(|number| Some(number.to_le_bytes().get(..len)?.to_vec()));
        let initial = mended.or(configured).or(default).unwrap_or_else(|| vec![0; len]);
        let mut limits = ["LowLimit=", "HighLimit="].map(|key| {
            let text = declaration.kept_keys.lines().find_map(|line| line.strip_prefix(key))?;
            value::parse(declaration.data_type, text, node).filter(|_| len > 0)
        });
        // Editors write 0 and 0 for an object that has no limits.
        if let [Some(low), Some(high)] = &limits
            && (compare(&field, low, high) == Some(Ordering::Greater)
                || low == high && little_endian(low) == 0)
        {
            limits = [None, None];
        }
        Entry {
            field,
            access: declaration.access,
            is_mappable: declaration.is_mappable,
            limits,
            saved: initial.clone(),
            value: initial.clone(),
            initial,
        }
    }

    fn fixed_len(&self) -> Option<usize> {
        Some(self.field.bits.span.into()).filter(|&len| len > 0)
    }

    fn is_writable(&self) -> bool {
        !matches!(self.access, Access::Constant | Access::ReadOnly)
    }

    fn check_limits(&self, address: Address, value: &[u8]) -> Result<(), Abort> {
        // Files give the limits of a COB-ID without its flags.
        if Number::of_cob_id(address).is_some() {
            return Ok(());
        }
        let sides = [(Ordering::Less, Abort::TooLow), (Ordering::Greater, Abort::TooHigh)];
        for (limit, (beyond, abort)) in self.limits.iter().zip(sides) {
            match limit.as_ref().map(|limit| compare(&self.field, value, limit)) {
                Some(None) => return Err(Abort::OutOfRange),
                Some(Some(order)) if order == beyond => return Err(abort),
                _ => {}
            }
        }
        Ok(())
    }
}

/// Two numbers of the field's type. `None` for a NaN.
fn compare(field: &Field, one: &[u8], other: &[u8]) -> Option<Ordering> {
    let [one, other] = [one, other].map(|bytes| little_endian(bytes) as u64);
    match field.kind {
        Kind::Float if field.bits.span == 4 => {
            f32::from_bits(one as u32).partial_cmp(&f32::from_bits(other as u32))
        }
        Kind::Float => f64::from_bits(one).partial_cmp(&f64::from_bits(other)),
        Kind::Signed => Some(field.signed(one).cmp(&field.signed(other))),
        _ => Some(one.cmp(&other)),
    }
}

/// Of the first eight bytes.
fn little_endian(bytes: &[u8]) -> u128 {
    bytes.iter().take(8).rev().fold(0, |number, &byte| number << 8 | u128::from(byte))
}
