//! Plain PDOs as an XDi's input. What their words mean depends on the library that it has loaded.

use std::str::FromStr;

use arrayvec::ArrayVec;

use super::directory::{DATA_TIMEOUT, DATA_TYPES, DEVICE, DataType, Directory, VALUE, locate};
use crate::can::frame::Id;
use crate::model::loading::keep;
use crate::model::table::{Field, Message, Purpose};
use crate::model::{Decoded, Listing};
use crate::protocols::canopen::object::Address;

/// A PDO has room for this many 16-bit values.
pub const MAX_WORDS: usize = 4;
/// A PDO with one value is named after its data type instead.
const VALUES: Message = Message::new("pdo_values", &[]).purpose(Purpose::ProcessData);
const RELATIVE_ANGLE: Field = Field::i16_le("value", 0).scale_rounded(180.0 / 32767.0, 2).unit("deg");

/// What two bytes of a PDO mean.
#[derive(Clone, Copy, Debug)]
pub enum Word {
    /// An angle transmitter's full circle, as -32767 to 32767.
    RelativeAngle,
    Absolute(&'static DataType),
    Unused,
}

impl Word {
    /// As in DEIF's standard libraries.
    pub fn standard(id: Id) -> Option<Word> {
        let absolute = |index| locate(index).map(|(data_type, _)| Word::Absolute(data_type));
        match id {
            Id::Standard(0x181) => Some(Word::RelativeAngle),
            Id::Standard(0x182) => absolute(0x3030),
            Id::Standard(0x183) => absolute(0x3080),
            _ => None,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Word::RelativeAngle => "relative_angle",
            Word::Absolute(data_type) => data_type.name,
            Word::Unused => "unused",
        }
    }

    fn all() -> impl Iterator<Item = Word> {
        let measured = DATA_TYPES.iter().filter(|data_type| data_type.is_measured());
        [Word::RelativeAngle].into_iter().chain(measured.map(Word::Absolute)).chain([Word::Unused])
    }

    /// The data type that the indicator makes of it.
    fn data_type(self) -> &'static DataType {
        if let Word::Absolute(data_type) = self { data_type } else { &DATA_TYPES[0] }
    }

    pub fn field(self, directory: &Directory) -> Option<Field> {
        match self {
            Word::RelativeAngle => Some(RELATIVE_ANGLE),
            Word::Absolute(data_type) => {
                Some(directory.object(Address::new(data_type.index + 1, VALUE))?.field)
            }
            Word::Unused => None,
        }
    }
}

impl FromStr for Word {
    type Err = String;

    fn from_str(name: &str) -> Result<Word, String> {
        Word::all().find(|word| word.name() == name).ok_or_else(|| {
            format!("'{name}' is not one of {}", Word::all().map(Word::name).collect::<Vec<_>>().join(", "))
        })
    }
}

/// The words of a PDO from byte 0 on, each with the name of its field.
#[derive(Clone, Copy, Debug)]
pub struct PdoMeaning([Option<(Word, &'static str)>; MAX_WORDS]);

impl PdoMeaning {
    pub fn standard(id: Id) -> Option<PdoMeaning> {
        Word::standard(id).map(|word| PdoMeaning([Some((word, word.data_type().name)), None, None, None]))
    }

    pub fn decode(self, directory: &Directory, data: &[u8], out: &mut Decoded) {
        let words: ArrayVec<_, MAX_WORDS> = self.0.into_iter().flatten().collect();
        match words[..] {
            [(_, name)] => out.message = Some(name),
            _ => out.name(&VALUES),
        }
        (out.device, out.timeout) = (Some(DEVICE), Some(DATA_TIMEOUT));
        out.doubt("what a PDO means depends on the indicator's library: 182 is pitch in percent in one place of the manual, and pitch angle in another");
        out.expect_len(2 * words.len(), data);
        for (&(word, name), place) in words.iter().zip(0..) {
            let field = word.field(directory).map(|field| field.moved(2 * place));
            out.read_fields(
                field.map(|field| if words.len() > 1 { field.named(name) } else { field }).as_slice(),
                data,
            );
        }
    }
}

/// Names with commas between them.
impl FromStr for PdoMeaning {
    type Err = String;

    fn from_str(names: &str) -> Result<PdoMeaning, String> {
        let words = names.split(',').map(|name| name.trim().parse()).collect::<Result<Vec<Word>, _>>()?;
        let used = |word: &Word| word.field(&Directory::default()).map(|_| word.data_type().name);
        if words.len() > MAX_WORDS || words.iter().all(|word| used(word).is_none()) {
            return Err(format!("a PDO holds 1 to {MAX_WORDS} values"));
        }
        let named = |place: usize| {
            let word = *words.get(place)?;
            let name = word.data_type().name;
            Some(match words[..place].iter().filter(|earlier| used(earlier) == Some(name)).count() {
                0 => (word, name),
                earlier => (word, keep(&format!("{name}_{}", earlier + 1))),
            })
        };
        Ok(PdoMeaning(std::array::from_fn(named)))
    }
}

pub fn listing() -> Listing {
    let absolute = Word::all().filter(|word| matches!(word, Word::Absolute(_)));
    let fields: Vec<_> =
        absolute.filter_map(|word| Some(word.field(&Directory::default())?.named(word.name()))).collect();
    Listing::new(&VALUES, "a PDO to which the config gives several meanings").with(&fields)
}
