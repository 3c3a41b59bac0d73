//! A checksum's rule, in the words of `discover` or in as few of them as tell it.

use crc::{Algorithm, Crc};

use crate::model::table::Bits;
use crate::model::table::checksum::{CCITT_POLYNOMIAL, Method, NAMED_CRCS, POLYNOMIALS, covered};
use crate::support::failure::Failure;
use crate::support::number;

/// The words that make a sentence of a rule.
const FILLERS: [&str; 18] = [
    "of",
    "the",
    "other",
    "bytes",
    "byte",
    "and",
    "a",
    "plus",
    "xor",
    "s",
    "start",
    "constant",
    "for",
    "each",
    "value",
    "counter",
    "data",
    "polynomial",
];
/// AUTOSAR's end-to-end profile 2 has a constant for each value of a 4-bit counter.
const COUNTS: usize = 16;

pub struct Checksum {
    bits: Bits,
    method: Method,
    /// A catalogued CRC, which also has a start value and a final XOR.
    named: Option<&'static Algorithm<u8>>,
    is_of_earlier_bytes: bool,
    has_id: bool,
    has_length: bool,
    /// None, one, or one for each count.
    constants: Vec<u64>,
    /// The constant is a further byte of the data, instead of being joined to the result.
    is_data_id: bool,
}

impl Checksum {
    pub fn is_meant(text: &str) -> bool {
        let text = text.to_lowercase();
        ["sum", "negated", "xor", "crc"].iter().any(|word| text.starts_with(word))
    }

    /// For a checksum at `bits`.
    pub fn parse(text: &str, bits: Bits) -> Result<Checksum, Failure> {
        let text = text.to_lowercase().replace("start 0)", ")");
        let mut words: Vec<_> =
            text.split(|character| " ,+:()'".contains(character)).filter(|word| !word.is_empty()).collect();
        let is_negated = take(&mut words, "negated");
        let first = if words.is_empty() { "" } else { words.remove(0) };
        let unit = if take(&mut words, "nibbles") { 4 } else { 8 };
        let mut numbers: Vec<u64> = words.iter().filter_map(|word| number::integer(word).ok()).collect();
        words.retain(|word| number::integer::<u64>(word).is_err() && !FILLERS.contains(word));

        let named =
            NAMED_CRCS.iter().find(|(name, _)| name.eq_ignore_ascii_case(first)).map(|&(_, found)| found);
        let method = match (first, named) {
            ("sum", _) => Method::Sum { unit, is_negated },
            _ if is_negated => return Err(Failure::usage("only a sum can be negated")),
            // An XOR of bytes does not fit into a nibble.
            ("xor", _) => Method::Xor { unit: unit.min(bits.len) },
            (_, Some(named)) => {
                Method::Crc { polynomial: named.poly.into(), is_reflected: named.refin, padding: 0 }
            }
            ("crc-8" | "crc-16", _) if !numbers.is_empty() => {
                let polynomial = known_polynomial(numbers.remove(0))?;
                let padding = u8::from(take(&mut words, "zero")) + u8::from(take(&mut words, "two"));
                Method::Crc { polynomial, is_reflected: take(&mut words, "reflected"), padding }
            }
            _ => {
                let names = NAMED_CRCS.map(|(name, _)| name).join(", ");
                return Err(Failure::usage(format!("{first} is no checksum's rule"))
                    .hint(format!("write sum, xor, CRC-8 or CRC-16 with a polynomial, or one of {names}")));
            }
        };
        let is_crc = matches!(method, Method::Crc { .. });
        let checksum = Checksum {
            bits,
            method,
            named,
            is_of_earlier_bytes: take(&mut words, "earlier"),
            has_id: !is_crc && take(&mut words, "id"),
            has_length: !is_crc && take(&mut words, "length"),
            is_data_id: is_crc && (take(&mut words, "ids") || take(&mut words, "id")),
            constants: numbers,
        };
        if let Some(word) = words.first() {
            return Err(Failure::usage(format!("'{word}' has no place in this rule")));
        }
        let wanted: &[usize] = if text.contains("each") { &[COUNTS] } else { &[0, 1, COUNTS] };
        if !wanted.contains(&checksum.constants.len()) || checksum.is_data_id && checksum.constants.is_empty()
        {
            return Err(Failure::usage(
                "the rule takes one constant, or one for each of a counter's 16 values",
            ));
        }
        checksum.check_width().map(|()| checksum)
    }

    fn check_width(&self) -> Result<(), Failure> {
        let Bits { len, shift, .. } = self.bits;
        let widths: &[u8] = match self.method {
            Method::Crc { polynomial: CCITT_POLYNOMIAL, .. } => &[16],
            Method::Crc { .. } => &[8],
            Method::Xor { .. } => &[4, 8],
            Method::Sum { .. } => &[4, 8, 16],
        };
        if !widths.contains(&len) || !shift.is_multiple_of(len.min(8)) {
            return Err(Failure::usage(format!(
                "this rule does not fit a signal of {len} bits at this place"
            ))
            .hint("a checksum is a whole nibble, byte or pair of bytes, and a CRC has its own width"));
        }
        let most = if self.is_data_id { u8::MAX.into() } else { self.bits.mask() };
        match self.constants.iter().find(|&&constant| constant > most) {
            Some(constant) => Err(Failure::usage(format!("the constant {constant:#X} is too large"))),
            None => Ok(()),
        }
    }

    pub fn needs_counter(&self) -> bool {
        self.constants.len() == COUNTS
    }

    /// Writes it into a payload that is otherwise complete. `count` is the value of the message's counter.
    pub fn write(&self, payload: &mut [u8], id: u32, count: u64) {
        let Checksum { bits, method, .. } = *self;
        let constant = self.constants.get(count as usize % self.constants.len().max(1)).copied().unwrap_or(0);
        let mut data = covered(bits, payload, self.is_of_earlier_bytes).to_vec();
        data.extend(self.is_data_id.then_some(constant as u8));
        let of_data = match self.named {
            Some(algorithm) => Crc::<u8>::new(algorithm).checksum(&data).into(),
            None => method.apply(&data, bits.len),
        };
        let further = [
            self.has_id.then(|| method.apply(&id.to_be_bytes(), bits.len)),
            self.has_length.then_some(payload.len() as u64),
            (!self.is_data_id).then_some(constant),
        ];
        let checksum = further.into_iter().flatten().fold(of_data, |all, part| method.add(all, part));
        bits.write(payload, checksum & bits.mask());
    }
}

/// Removes a word, and returns whether it was there.
fn take(words: &mut Vec<&str>, word: &str) -> bool {
    words.iter().position(|known| *known == word).map(|place| words.remove(place)).is_some()
}

fn known_polynomial(number: u64) -> Result<u16, Failure> {
    let known = || POLYNOMIALS.into_iter().chain([CCITT_POLYNOMIAL]);
    known().find(|&polynomial| u64::from(polynomial) == number).ok_or_else(|| {
        let all: Vec<_> = known().map(|polynomial| format!("{polynomial:#04X}")).collect();
        Failure::usage(format!("{number:#X} is not one of the polynomials {}", all.join(", ")))
    })
}
