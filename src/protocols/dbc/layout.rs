//! From the signals of a message as written to a tree that decodes a payload.

use std::collections::{HashMap, HashSet};

use super::sections::{Facts, Sections};
use super::signal::{Page, Signal, Wide};
use super::syntax;
use crate::model::loading::{Flaws, excerpt, keep};
use crate::model::table::{Bits, Field, Kind, Labels, Scale};

/// How many multiplexers may stand above a signal.
const MAX_DEPTH: usize = 16;
/// The most that J1939's transport protocol carries.
const MAX_PAYLOAD_BITS: u32 = 1785 * 8;

pub struct Layout {
    pub signals: Vec<Signal>,
    /// Each name once.
    pub fields: Vec<Field>,
    /// Signals are marked as multiplexed, but not by what.
    pub is_ambiguous: bool,
}

/// The values of a multiplexer for which a signal is present.
pub type Ranges = Vec<(i64, i64)>;

struct Builder<'a, 'b> {
    message: &'a syntax::Message<'a>,
    sections: &'b Sections<'a>,
    flaws: &'b mut Flaws,
    /// The signals that still need a place, by their multiplexer.
    waiting: HashMap<Option<&'a str>, Vec<(&'a syntax::Signal<'a>, Ranges)>>,
    names: HashMap<&'static str, Name<'a>>,
    fields: Vec<Field>,
}

/// Signals may share a name if no frame can hold two of them.
struct Name<'a> {
    multiplexer: Option<&'a str>,
    /// Empty unless each signal of this name is on a single page.
    pages: HashSet<i64>,
    last_suffix: usize,
}

pub fn build<'a>(message: &'a syntax::Message<'a>, sections: &Sections<'a>, flaws: &mut Flaws) -> Layout {
    let multiplexers: Vec<_> = message.signals.iter().filter(|signal| signal.is_multiplexer).collect();
    let mut waiting = HashMap::<_, Vec<_>>::new();
    let mut is_ambiguous = false;
    for signal in &message.signals {
        let facts = sections.facts(message.id, signal.name);
        let (multiplexer, ranges) = match (&multiplexers[..], signal.page) {
            ([only], Some(page))
                if only.name != signal.name && facts.multiplexer.is_none_or(|name| name == only.name) =>
            {
                let is_listed =
                    facts.pages.iter().any(|(lowest, highest)| (*lowest..=*highest).contains(&page));
                (
                    Some(only.name),
                    facts.pages.iter().copied().chain((!is_listed).then_some((page, page))).collect(),
                )
            }
            _ if signal.page.is_some() || signal.is_multiplexer => (facts.multiplexer, facts.pages.to_vec()),
            _ => (None, Vec::new()),
        };
        if signal.page.is_some() && multiplexer.is_none() && !signal.is_multiplexer {
            let outcome = if message.has_lost_signal { "left out" } else { "shown for every frame" };
            if !std::mem::replace(&mut is_ambiguous, true) {
                let name = excerpt(message.name);
                flaws.note(
                    signal.line,
                    format!(
                        "it is unclear what selects the multiplexed signals of {name}; they are {outcome}"
                    ),
                );
            }
            if message.has_lost_signal {
                continue;
            }
        }
        waiting.entry(multiplexer).or_default().push((signal, ranges));
    }

    let mut builder =
        Builder { message, sections, flaws, waiting, names: HashMap::new(), fields: Vec::new() };
    let signals = builder.pages(None, 0).into_iter().flat_map(|page| page.signals).collect();
    for (signal, _) in builder.waiting.into_values().flatten() {
        let name = excerpt(signal.name);
        builder.flaws.note(
            signal.line,
            format!("the multiplexer of {name} is missing, circular or over {MAX_DEPTH} deep; the signal is left out"),
        );
    }
    Layout { signals, fields: builder.fields, is_ambiguous: is_ambiguous && !message.has_lost_signal }
}

impl<'a> Builder<'a, '_> {
    fn pages(&mut self, multiplexer: Option<&'a str>, depth: usize) -> Vec<Page> {
        let (mut pages, mut places) = (Vec::new(), HashMap::new());
        for (written, ranges) in self.waiting.remove(&multiplexer).unwrap_or_default() {
            let mut signal = match self.signal(written, multiplexer, &ranges) {
                Ok(signal) => signal,
                Err(cause) => {
                    self.flaws.note(
                        written.line,
                        format!("{} {cause}; the signal is left out", excerpt(written.name)),
                    );
                    continue;
                }
            };
            // Being named in `SG_MUL_VAL_` makes a multiplexer as the mark `M` does.
            if signal.wide.is_none() && depth < MAX_DEPTH {
                signal.pages = self.pages(Some(written.name), depth + 1);
            }
            let place = *places.entry(ranges).or_insert_with_key(|ranges| {
                pages.push(Page { ranges: ranges.clone(), signals: Vec::new() });
                pages.len() - 1
            });
            pages[place].signals.push(signal);
        }
        pages
    }

    fn signal(
        &mut self,
        written: &'a syntax::Signal<'a>,
        multiplexer: Option<&'a str>,
        ranges: &[(i64, i64)],
    ) -> Result<Signal, &'static str> {
        let facts = self.sections.facts(self.message.id, written.name);
        let (start, len) = (u32::from(written.start), u32::from(written.len));
        let kind = match len {
            0 => return Err("has no bits"),
            _ if start + len > MAX_PAYLOAD_BITS + 7 => return Err("lies beyond the longest payload"),
            32 | 64 if facts.is_float => Kind::Float,
            _ if facts.is_float => return Err("is a float of neither 32 nor 64 bits"),
            _ if written.is_signed => Kind::Signed,
            _ => Kind::Unsigned,
        };
        let name = self.sections.signal_name(self.message.id, written);
        let page = match ranges {
            [(lowest, highest)] if lowest == highest => Some(*lowest),
            _ => None,
        };
        let (name, is_new) = self.unique(&name, written.line, multiplexer, page);
        let mut field = Field {
            scale: Scale::new(written.factor, written.offset),
            unit: keep(&written.unit),
            labels: labels(facts, kind, len),
            ..Field::derived(name)
        };
        let (mut skipped, mut wide) = (0, None);
        if let Some(bits) = Bits::from_start_bit(start, len, written.order) {
            (field.bits, field.kind) = (bits, kind);
        } else if let Some(bits) = Bits::from_start_bit(start % 8, len, written.order) {
            (field.bits, field.kind, skipped) = (bits, kind, written.start / 8);
        } else {
            let digits = Field::derived(self.unique(&format!("{name}_hex"), written.line, None, None).0);
            wide = Some(Box::new(Wide {
                start,
                len,
                order: written.order,
                is_signed: written.is_signed,
                digits,
            }));
        }
        self.fields.extend(is_new.then_some(field).into_iter().chain(wide.as_ref().map(|wide| wide.digits)));
        // [0|0] is how a file leaves the range open.
        let range = Some(written.range.into()).filter(|(lowest, highest)| lowest < highest);
        let start_value = self.sections.start_value(self.message.id, written.name);
        Ok(Signal { field, skipped, wide, pages: Vec::new(), range, start_value })
    }

    /// A name that no other signal of the same frame has, and whether it is used for the first time.
    fn unique(
        &mut self,
        name: &str,
        line: usize,
        multiplexer: Option<&'a str>,
        page: Option<i64>,
    ) -> (&'static str, bool) {
        let mut free = name.to_owned();
        while self.names.contains_key(free.as_str()) {
            let Some(taken) = self.names.get_mut(name) else { break };
            let is_apart = taken.multiplexer == multiplexer && !taken.pages.is_empty();
            if is_apart && page.is_some_and(|page| taken.pages.insert(page)) {
                return (keep(name), false);
            }
            taken.last_suffix += 1;
            free = format!("{name}_{}", taken.last_suffix);
        }
        if free != name {
            self.flaws
                .note(line, format!("the message already has a signal {name}; this one is shown as {free}"));
        }
        let free = keep(&free);
        self.names.insert(free, Name { multiplexer, pages: page.into_iter().collect(), last_suffix: 1 });
        (free, true)
    }
}

/// Keyed as `Field` looks them up: by the number, or for a float by its bits.
fn labels(facts: &Facts, kind: Kind, len: u32) -> Labels {
    let key = |number: i128| match kind {
        Kind::Float if len == 32 => Some((number as f32).to_bits().into()),
        Kind::Float => Some((number as f64).to_bits() as i64),
        Kind::Signed => i64::try_from(number).ok(),
        _ => u64::try_from(number).ok().map(|number| number as i64),
    };
    // The first that matches is used, and of two labels for a number the last counts.
    let labels = facts.labels.iter().rev().filter_map(|(number, label)| Some((key(*number)?, keep(label))));
    labels.collect::<Vec<_>>().leak()
}
