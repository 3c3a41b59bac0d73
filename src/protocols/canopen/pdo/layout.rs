//! The fields of a PDO, from its mapping.

use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};

use crate::model::loading::keep;
use crate::model::table::{Bits, Field, Kind, Order, Role, Scale};
use crate::model::{Decoded, Warning};
use crate::protocols::canopen::cia402;
use crate::protocols::canopen::object::{Address, Object};
use crate::support::text::counted;

/// How many names may be made for what is seen on a bus. They are never freed.
const MAX_NAMES: usize = 16_384;
/// A mapped index below this one is a data type, and stands for a gap.
const FIRST_OBJECT: u16 = 0x1000;
const UNTYPED: &str = "no EDS file gives this object's type, so it is read as unsigned";
/// Roboteq sets this bit of an entry's length for a signed value.
const SIGNED_MARK: u8 = 0x80;

#[derive(Clone, Debug)]
pub struct PdoLayout {
    /// Each with the payload length that holds it.
    fields: Vec<(Field, usize)>,
    places: Vec<Place>,
    len: usize,
}

/// Where an object lies in the PDO, in bits.
#[derive(Clone, Copy, Debug)]
struct Place {
    address: Address,
    start: u32,
    len: u32,
    /// What an EDS file or CiA 301 says of the object.
    described: Option<Object>,
}

impl PdoLayout {
    /// `entries` are as in the mapping object: index, sub-index and number of bits.
    pub fn new(entries: &[u32], lookup: impl Fn(Address) -> Option<Object>) -> Option<PdoLayout> {
        let (mut layout, mut start) = (PdoLayout { fields: Vec::new(), places: Vec::new(), len: 0 }, 0);
        for &entry in entries {
            let (address, len) = (Address::mapped_by(entry), entry as u8);
            let described = lookup(address);
            // No number is that long, but a text in a CAN FD frame may be.
            let is_number = described.is_none_or(|object| object.field.bits.len > 0);
            let is_signed = is_number && (SIGNED_MARK + 1..=SIGNED_MARK + 64).contains(&len);
            let len = u32::from(if is_signed { len - SIGNED_MARK } else { len });
            if address.index >= FIRST_OBJECT && len > 0 {
                let place = Place { address, start, len, described };
                let untyped = if is_signed { Field::i8("", 0) } else { Field::u8("", 0).doubt(UNTYPED) };
                match described {
                    Some(object) => {
                        layout.add(&object.name(), object.field, object.field.bits.len.into(), place)?
                    }
                    None => layout.add(
                        &format!("object_{:04x}_{}", address.index, address.sub),
                        untyped,
                        len,
                        place,
                    )?,
                }
                layout.places.push(place);
            }
            start += len;
        }
        layout.len = start.div_ceil(8) as usize;
        (!layout.fields.is_empty()).then_some(layout)
    }

    /// With the names, types and words of CiA 402 added. `None` if it has no object of that profile.
    pub fn for_drive(&self) -> Option<PdoLayout> {
        let (mut layout, mut has_any) = (self.clone(), false);
        for (position, &place) in self.places.iter().enumerate() {
            let fits = |own: &Object| {
                place.len >= u32::from(own.field.bits.len)
                    && place.described.is_none_or(|described| described.field.bits == own.field.bits)
            };
            let Some(own) = cia402::object(place.address).filter(fits) else { continue };
            has_any = true;
            if place.described.is_none() {
                layout.fields[position].0.role = Role::Detail;
                layout.add(&own.name(), cia402::shown(&own), own.field.bits.len.into(), place)?;
            }
            for &part in own.parts {
                let start = place.start + u32::from(8 * part.bits.byte + part.bits.shift);
                let (name, len) = (Object { field: part, ..own }.name(), part.bits.len.into());
                layout.add(&name, part, len, Place { start, len, ..place })?;
            }
        }
        has_any.then_some(layout)
    }

    /// Whether each of its objects that belongs to a profile has the size that CiA 402 gives it.
    pub fn fits_drive(&self) -> bool {
        let fits = |place: &Place| {
            cia402::object(place.address).is_some_and(|own| place.len == u32::from(own.field.bits.len))
        };
        self.places.iter().filter(|place| cia402::is_in_profile(place.address.index)).all(fits)
    }

    /// `0x6041:0 statusword (16 bits), 0x2000:1 (8 bits)`
    pub fn spell(&self) -> String {
        let spell = |place: &Place| {
            let name = place.described.map(|object| format!(" {}", object.name())).unwrap_or_default();
            format!("{}{name} ({})", place.address, counted(place.len, "bit"))
        };
        self.places.iter().map(spell).collect::<Vec<_>>().join(", ")
    }

    /// No two fields get the same name.
    fn add(&mut self, base: &str, field: Field, width: u32, Place { start, len, .. }: Place) -> Option<()> {
        let mut names = [base.to_owned()].into_iter().chain((2..).map(|count| format!("{base}_{count}")));
        let name = names.find(|name| self.fields.iter().all(|(field, _)| field.name != name))?;
        let end = (start + len).div_ceil(8) as usize;
        self.fields.push((placed(field.named(intern(&name)?), width, start, len)?, end));
        Some(())
    }

    pub fn fields(&self) -> impl Iterator<Item = Field> {
        self.fields.iter().map(|(field, _)| *field)
    }

    #[inline]
    pub fn decode(&self, data: &[u8], out: &mut Decoded) {
        out.expect_len(self.len, data);
        for (field, end) in &self.fields {
            match data.get(..*end) {
                Some(data) if matches!(field.kind, Kind::Text) => {
                    Object::new(Field::text("", 0)).read(field.name, data, field.bits.byte, out)
                }
                Some(data) => out.read_field(field, data),
                None => {}
            }
        }
        if data.iter().skip(self.len).any(|&byte| byte != 0) {
            out.warn(Warning::Other("the PDO holds more than its mapping says"));
        }
    }
}

/// A value of `width` bits in a place of `len` bits. Devices map the low bits of an object, and
/// also pad one to a wider place.
fn placed(field: Field, width: u32, start: u32, len: u32) -> Option<Field> {
    let is_whole_bytes = start.is_multiple_of(8) && len.is_multiple_of(8);
    let bits = |len| Bits::from_start_bit(start, len, Order::Little);
    Some(match field.kind {
        Kind::Text | Kind::Bytes if is_whole_bytes => {
            Field { bits: Bits { span: 0, len: 0, ..bits(8)? }, ..field }
        }
        Kind::Text | Kind::Bytes => Field { bits: bits(len)?, kind: Kind::Hex, scale: Scale::ONE, ..field },
        Kind::Float if len < width => Field::new(field.name, bits(len)?, Kind::Hex),
        _ => Field { bits: bits(len.min(width))?, ..field },
    })
}

/// The same text for the same name, however often a bus repeats a mapping.
pub fn intern(name: &str) -> Option<&'static str> {
    static NAMES: Mutex<BTreeSet<&str>> = Mutex::new(BTreeSet::new());
    let mut names = NAMES.lock().unwrap_or_else(PoisonError::into_inner);
    if !names.contains(name) && names.len() < MAX_NAMES {
        names.insert(keep(name));
    }
    names.get(name).copied()
}
