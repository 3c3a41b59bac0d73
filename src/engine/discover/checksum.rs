//! Fields that follow from the rest of the frame.
//!
//! Within one message the id, the length, a CRC's start value and any secret byte all come down to one
//! constant. So each rule is tried up to a constant, which is explained afterwards if it can be.

use std::fmt;

use crc::Crc;
use rustc_hash::FxHashSet;

use super::counter::majority;
use super::payloads::{Mask, Payloads, positions, read, within_byte};
use super::signal::{Certainty, Kind, Signal, distinct};
use super::unruled::{self, is_usual_place};
use crate::model::table::checksum::{CCITT_POLYNOMIAL, Method, NAMED_CRCS, POLYNOMIALS, covered};
use crate::model::table::{Bits, Order};

/// Rules are tried on this many different payloads at most.
const MAX_TRIED: usize = 256;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Constant {
    Plain(u64),
    /// The id's bytes or nibbles are taken in like the data's, and then this.
    Id(u64),
    IdAndLength,
    /// It is what this catalogued CRC gives.
    Named(&'static str),
    /// One for each value of the counter, as in AUTOSAR's end-to-end profile 2.
    ByCounter,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rule {
    method: Method,
    constant: Constant,
    /// Whether the bytes after the checksum are left out.
    is_of_earlier_bytes: bool,
}

/// One message's checksum, if it has one. `counters` are those that seem to be so before this is known.
pub fn find(payloads: &Payloads, id: u32, flips: &[usize], counters: &[Signal]) -> Option<Signal> {
    let mut seen = FxHashSet::default();
    let all: Vec<_> = payloads.iter().filter(|&payload| seen.insert(payload)).collect();
    let tried = all.iter().copied().step_by(all.len().div_ceil(MAX_TRIED).max(1)).collect();
    let search = Search { tried, id, len: payloads.len, moving: payloads.moving(), counters, flips };
    let pairs = payloads.pairs().filter(|(before, after)| before != after).count();
    let bytes = || (0..payloads.len).map(|byte| within_byte(byte, 0, 8));
    let nibbles = (0..payloads.len).flat_map(|byte| [0, 4].map(|shift| within_byte(byte, shift, 4)));
    let words = [0, payloads.len.saturating_sub(2) as u8]
        .into_iter()
        .filter(|_| payloads.len > 3)
        .flat_map(|byte| [Order::Little, Order::Big].map(|order| Bits::bytes(byte, 2, order)));
    // A checksum changes when anything else does, but for chance.
    let is_lively = |&bits: &Bits| search.moving.overlaps(bits) && search.flips(bits) * 2 >= pairs;
    let groups: [Vec<Bits>; 3] = [bytes().collect(), nibbles.collect(), words.collect()];
    let ruled = groups.iter().find_map(|places| search.best(places.iter().copied().filter(is_lively)));
    let is_scrambled = |bits| search.is_scrambled(bits, pairs);
    ruled.or_else(|| unruled::find(payloads, counters, &is_scrambled))
}

struct Search<'a> {
    /// No two are the same.
    tried: Vec<&'a [u8]>,
    id: u32,
    len: usize,
    moving: Mask,
    flips: &'a [usize],
    counters: &'a [Signal],
}

impl Search<'_> {
    fn flips(&self, bits: Bits) -> usize {
        positions(bits).map(|position| self.flips[position]).sum()
    }

    fn is_counter(&self, bits: Bits) -> bool {
        self.counters.iter().any(|counter| counter.bits.len > 1 && Mask::of([counter.bits]).overlaps(bits))
    }

    fn is_scrambled(&self, bits: Bits, pairs: usize) -> bool {
        !self.is_counter(bits)
            && positions(bits).all(|position| self.flips[position] * 5 >= pairs)
            && distinct(self.tried.iter().map(|payload| read(bits, payload))).len() >= 8
            && self.twin(bits).is_none()
    }

    /// An XOR, a negated sum or a CRC holds for each of its bytes alike. The checksum is the one that is
    /// no counter, is about the busiest, and lies at an end.
    fn best(&self, places: impl Iterator<Item = Bits>) -> Option<Signal> {
        let fits: Vec<_> = places.filter_map(|bits| Some((bits, self.rule(bits)?))).collect();
        let busiest =
            fits.iter().filter(|(bits, _)| !self.is_counter(*bits)).map(|(bits, _)| self.flips(*bits)).max();
        let (bits, rule) = fits.into_iter().max_by_key(|&(bits, rule)| {
            let is_busy = self.flips(bits) * 5 >= busiest.unwrap_or(0) * 4;
            let is_by_counter = self.counters.iter().any(|counter| counter.bits.byte == bits.byte);
            let place = (is_by_counter && bits.len == 4, bits.end() == self.len, bits.byte == 0);
            (rule.is_explained(), !self.is_counter(bits), is_busy, place, self.flips(bits))
        })?;
        let evidence = (self.tried.len() - usize::from(!rule.is_explained())) * usize::from(bits.len);
        Some(Signal::new(bits, Kind::Checksum(Some(rule)), Certainty::of(evidence, [32, 64])))
    }

    fn rule(&self, bits: Bits) -> Option<Rule> {
        // A CRC makes every bit busy, given more payloads than an idle message has. There are many to try, so only
        // where one would be.
        let is_idle = self.tried.len() <= 16 && !self.counters.is_empty();
        let is_near_end = bits.byte <= 1 || bits.end() + 1 >= self.len;
        let may_be_crc = (is_idle || positions(bits).all(|position| self.moving.has(position)))
            && (is_near_end || is_usual_place(bits, self.len, self.counters));
        let has_later_bytes = bits.byte > 1
            && bits.end() + 2 >= self.len.min(8)
            && self.moving.0[bits.end()..].iter().any(|&byte| byte != 0);
        let rules = [false, true].into_iter().take(1 + usize::from(has_later_bytes)).flat_map(
            |is_of_earlier_bytes| {
                let rule = move |method| Rule { method, constant: Constant::Plain(0), is_of_earlier_bytes };
                methods(bits.len, may_be_crc).into_iter().map(rule)
            },
        );
        let fitting = rules.filter_map(|rule| Some(Rule { constant: self.constant(rule, bits)?, ..rule }));
        fitting.filter(|rule| self.is_believable(rule, bits)).min_by_key(|rule| !rule.is_explained())
    }

    fn constant(&self, rule: Rule, bits: Bits) -> Option<Constant> {
        let residue = |payload: &&[u8]| rule.residue(bits, payload);
        // Nearly every rule fails at once, so a few payloads from all over the log go first.
        let few = [0, 1, 2].map(|third| residue(&self.tried[third * self.tried.len() / 3]));
        let constant = majority(few.into_iter());
        if few.iter().filter(|&&residue| residue == constant).count() >= 2
            && self.tried.iter().filter(|payload| residue(payload) != constant).count()
                <= self.tried.len() / 32
        {
            return Some(self.explain(rule, bits, constant));
        }
        let counter =
            self.counters.iter().find(|counter| counter.bits.len == 4 && counter.bits.byte != bits.byte)?;
        let is_possible = matches!(rule.method, Method::Crc { padding: 1, .. }) && self.tried.len() >= 24;
        let mut by_count = [None; 16];
        let agrees = |payload: &&[u8]| {
            let residue = residue(payload);
            *by_count[read(counter.bits, payload) as usize].get_or_insert(residue) == residue
        };
        (is_possible && is_usual_place(bits, self.len, self.counters) && self.tried.iter().all(agrees))
            .then_some(Constant::ByCounter)
    }

    fn explain(&self, rule: Rule, bits: Bits, constant: u64) -> Constant {
        let id = rule.method.apply(&self.id.to_be_bytes(), bits.len);
        let beside_id = rule.method.remove(constant, id) & bits.mask();
        match rule.method {
            Method::Crc { polynomial, is_reflected, padding } => {
                let gives_it = |algorithm| {
                    let mut checked = self.tried.iter().take(3);
                    checked.all(|payload| {
                        u64::from(Crc::<u8>::new(algorithm).checksum(&covered(
                            bits,
                            payload,
                            rule.is_of_earlier_bytes,
                        ))) == read(bits, payload)
                    })
                };
                let named = NAMED_CRCS.iter().find(|(_, algorithm)| {
                    (u16::from(algorithm.poly), algorithm.refin, 0) == (polynomial, is_reflected, padding)
                        && gives_it(algorithm)
                });
                named.map_or(Constant::Plain(constant), |(name, _)| Constant::Named(name))
            }
            _ if constant == 0 => Constant::Plain(0),
            _ if beside_id == 0 => Constant::Id(0),
            Method::Sum { is_negated: false, unit: 8 } if beside_id == self.len as u64 => {
                Constant::IdAndLength
            }
            _ if constant == bits.mask() => Constant::Plain(constant),
            // All ones, or the top bit alone.
            _ if [bits.mask(), bits.mask() / 2 + 1].contains(&beside_id) => Constant::Id(beside_id),
            _ => Constant::Plain(constant),
        }
    }

    /// The other bytes or nibbles that move.
    fn others(&self, bits: Bits) -> Vec<Bits> {
        (0..8 * self.len)
            .step_by(bits.len.min(8).into())
            .map(|position| within_byte(position / 8, position as u8 % 8, bits.len.min(8)))
            .filter(|&other| !Mask::of([bits]).overlaps(other))
            .filter(|&other| {
                self.tried.iter().any(|payload| read(other, payload) != read(other, self.tried[0]))
            })
            .collect()
    }

    /// One of them that is the same but for a constant, or its complement.
    fn twin(&self, bits: Bits) -> Option<Bits> {
        let is_tied = |other: Bits, join: fn(u64, u64) -> u64| {
            let joined = |payload: &&[u8]| join(read(bits, payload), read(other, payload)) & bits.mask();
            self.tried.iter().all(|payload| joined(payload) == joined(&self.tried[0]))
        };
        let joins = [u64::wrapping_add, u64::wrapping_sub, |one, other| one ^ other];
        self.others(bits).into_iter().find(|&other| joins.iter().any(|&join| is_tied(other, join)))
    }

    /// A value that is sent twice fits a sum or an XOR as well, and a few payloads fit something by chance.
    fn is_believable(&self, rule: &Rule, bits: Bits) -> bool {
        let is_last = bits.end() == self.len;
        let evidence = (self.tried.len() - usize::from(!rule.is_explained())) * usize::from(bits.len);
        let is_beside_counter = self.counters.iter().any(|counter| counter.bits.byte == bits.byte);
        let needed = if is_last && is_beside_counter {
            12
        } else if is_last {
            16
        } else {
            32
        };
        evidence >= needed
            && self.twin(bits).is_none_or(|twin| {
                let is_equal = self.tried.iter().all(|payload| read(twin, payload) == read(bits, payload));
                self.others(bits).len() == 1
                    && (self.is_counter(twin) || is_last && bits.len == 8 && rule.is_explained() && !is_equal)
            })
    }
}

/// Those that give a checksum of `len` bits, the simplest first.
fn methods(len: u8, with_crcs: bool) -> Vec<Method> {
    let sums = |unit| [Method::Sum { unit, is_negated: false }, Method::Sum { unit, is_negated: true }];
    let crcs = move |polynomial| {
        (0..if with_crcs { 3 } else { 0 }).flat_map(move |padding| {
            [false, true].map(|is_reflected| Method::Crc { polynomial, is_reflected, padding })
        })
    };
    match len {
        4 => sums(4).into_iter().chain([Method::Xor { unit: 4 }]).chain(sums(8)).collect(),
        8 => sums(8)
            .into_iter()
            .chain([Method::Xor { unit: 8 }])
            .chain(sums(4))
            .chain(POLYNOMIALS.into_iter().flat_map(crcs))
            .collect(),
        _ => sums(8).into_iter().chain(crcs(CCITT_POLYNOMIAL)).collect(),
    }
}

impl Rule {
    /// What the constant would have to be for this payload.
    fn residue(&self, bits: Bits, payload: &[u8]) -> u64 {
        self.method.remove(
            read(bits, payload),
            self.method.apply(&covered(bits, payload, self.is_of_earlier_bytes), bits.len),
        ) & bits.mask()
    }

    fn is_explained(&self) -> bool {
        match self.constant {
            Constant::Plain(constant) => [0, 0xF, 0xFF].contains(&constant),
            constant => constant != Constant::ByCounter,
        }
    }
}

/// As in `sum of the other bytes and the id's, plus the length`.
impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let which = if self.is_of_earlier_bytes { "earlier" } else { "other" };
        let parts = |unit| if unit == 4 { "nibbles" } else { "bytes" };
        match (self.method, self.constant) {
            (_, Constant::Named(name)) => write!(f, "{name} of the {which} bytes")?,
            (Method::Sum { unit, is_negated }, _) => {
                write!(f, "{}sum of the {which} {}", if is_negated { "negated " } else { "" }, parts(unit))?
            }
            (Method::Xor { unit }, _) => write!(f, "XOR of the {which} {}", parts(unit))?,
            (Method::Crc { polynomial, is_reflected, padding }, _) => {
                let width = if polynomial > 0xFF { 16 } else { 8 };
                let reflected = if is_reflected { ", reflected" } else { "" };
                let padding = ["", " and a zero byte", " and two zero bytes"][usize::from(padding)];
                write!(
                    f,
                    "CRC-{width} (polynomial 0x{polynomial:02X}{reflected}, start 0) of the {which} bytes{padding}"
                )?
            }
        }
        if matches!(self.constant, Constant::Id(_) | Constant::IdAndLength) {
            f.write_str(" and the id's")?;
        }
        let join = if matches!(self.method, Method::Sum { .. }) { "plus" } else { "XOR" };
        match self.constant {
            Constant::Plain(0) | Constant::Id(0) | Constant::Named(_) => Ok(()),
            Constant::Plain(constant) | Constant::Id(constant) => write!(f, ", {join} 0x{constant:02X}"),
            Constant::IdAndLength => f.write_str(", plus the length"),
            Constant::ByCounter => f.write_str(", XOR a constant for each value of the counter"),
        }
    }
}
