//! From a message's payloads to its signals: checksum, counters and multiplexer first, then the readings.

use super::defined::Defined;
use super::payloads::{Mask, Payloads, read, within_byte};
use super::segment::{self, Cut};
use super::signal::{Certainty, Kind, Signal, distinct};
use super::{checksum, counter, multiplexer, reading, unruled};
use crate::model::table::Bits;

/// With fewer frames than this, nothing can be told from chance.
pub const MIN_FRAMES: usize = 20;
/// From this many on, bits that pass for random are called noise.
const MIN_FRAMES_FOR_NOISE: usize = 64;
/// Pairs of frames that are weighed in cutting all messages together, and the bounds for one message.
const TOTAL_EFFORT: usize = 50_000;
const EFFORT: [usize; 2] = [128, 1500];
/// By how many bits of description a message must be better off in the byte order that its bus does not use.
const DISSENT: f64 = 24.0;

#[derive(Clone, Debug)]
pub struct SignalMap {
    /// Those in every frame first, then page by page, each in the order of the payload.
    pub signals: Vec<Signal>,
    /// Bits that change at random.
    pub noise: Mask,
    /// Bits that change, in too few frames to say how.
    pub undecided: Mask,
    /// The values of the multiplexer, if there is one.
    pub pages: Vec<u64>,
}

/// The parts of a message that say nothing of the world.
pub struct Framing {
    pub signals: Vec<Signal>,
    /// The multiplexer. It is not among the signals if the user's file has its bits.
    pub selector: Option<Bits>,
    pages: Vec<u64>,
    paged: Mask,
}

impl Framing {
    pub fn of(id: u32, payloads: &Payloads) -> Framing {
        let mut framing =
            Framing { signals: Vec::new(), selector: None, pages: Vec::new(), paged: Mask::NONE };
        let mut free = payloads.moving();
        if payloads.count() < MIN_FRAMES || free == Mask::NONE {
            return framing;
        }
        let flips = payloads.flips();
        let mut counters = counter::find(payloads, free);
        let mut checksum = checksum::find(payloads, id, &flips, &counters);
        // A byte that is constant on each page follows from the rest too. Pages are the better explanation if they
        // hold more than that byte, or if more than a counter picks them.
        let counted = Mask::of(counters.iter().map(|counter| counter.bits));
        let is_on_pages = |bits| {
            multiplexer::find(payloads, &flips, free, &counters).is_some_and(|found| {
                match Mask::of([found.signal.bits]).without(&counted) == Mask::NONE {
                    true => found.paged.without(&Mask::of([bits])) != Mask::NONE,
                    false => found.pages.len() > 4,
                }
            })
        };
        checksum.take_if(|checksum| checksum.kind == Kind::Checksum(None) && is_on_pages(checksum.bits));
        if let Some(checksum) = &checksum {
            let own = Mask::of([checksum.bits]);
            free = free.without(&own);
            if counters.iter().any(|counter| own.overlaps(counter.bits)) {
                counters = counter::find(payloads, free);
            }
        }
        if let Some(found) = multiplexer::find(payloads, &flips, free, &counters) {
            let own = Mask::of([found.signal.bits]);
            // What comes round with the pages may only seem to count.
            let is_on_pages = |counter: &Signal| 1 << counter.bits.len <= found.pages.len();
            let seeming =
                Mask::of(counters.iter().filter(|counter| is_on_pages(counter)).map(|counter| counter.bits));
            counters.retain(|counter| !own.overlaps(counter.bits) && !is_on_pages(counter));
            // Any byte that is constant on each page follows from the rest, so only a rule proves a checksum.
            let unproven = Mask::of(
                checksum
                    .take_if(|checksum| checksum.kind == Kind::Checksum(None))
                    .map(|checksum| checksum.bits),
            );
            (framing.paged, framing.pages) =
                (found.paged.with(&seeming).with(&unproven).without(&own), found.pages);
            framing.selector = Some(found.signal.bits);
            framing.signals.push(found.signal);
        }
        framing.signals.extend(counters.into_iter().chain(checksum));
        framing
    }

    /// Takes the file's multiplexer for our own, and gives up what lies partly in its signals.
    fn yield_to(&mut self, defined: &Defined, payloads: &Payloads) {
        if defined.is_multiplexed() {
            let pages = |selector| distinct(payloads.iter().map(|payload| read(selector, payload)));
            let selector = defined.selector.filter(|&selector| {
                selector.end() <= payloads.len && pages(selector).len() <= multiplexer::MAX_PAGES
            });
            self.signals.retain(|signal| signal.kind != Kind::Multiplexer);
            self.paged = match (selector, self.selector) {
                (None, _) => Mask::NONE,
                (Some(theirs), Some(ours)) if Mask::of([theirs]).overlaps(ours) => {
                    self.paged.with(&defined.all)
                }
                (Some(_), _) => Mask::ALL,
            };
            (self.selector, self.pages) = (selector, selector.map(pages).unwrap_or_default());
        }
        let undefined = payloads.moving().without(&defined.common);
        self.signals.retain(|signal| !defined.all.overlaps(signal.bits) || !undefined.overlaps(signal.bits));
    }
}

/// What is known of a message before its payloads are looked at.
#[derive(Clone, Copy)]
pub struct Given<'a> {
    pub id: u32,
    pub defined: Option<&'a Defined>,
}

/// A message that waits for its bus's byte order.
struct Draft {
    framing: Framing,
    parts: Vec<Part>,
    /// The bits of the user's own signals.
    defined: Mask,
}

/// The bits that are in every frame, or those of one page.
struct Part {
    page: Option<(Bits, u64)>,
    free: Mask,
    /// The bits that belong to something else.
    taken: Mask,
    /// Little-endian and big-endian. Both are empty if there are too few frames, or only noise.
    cuts: [Cut; 2],
}

/// The layouts of one bus's messages. `payloads` makes them afresh, so that
/// only one message's are in memory at a time.
pub fn of_bus(messages: &[Given], payloads: &dyn Fn(usize) -> Payloads) -> Vec<SignalMap> {
    let busy_bytes: usize = (0..messages.len())
        .map(|index| payloads(index).moving().0.iter().filter(|&&byte| byte != 0).count())
        .sum();
    let effort = (8 * TOTAL_EFFORT / busy_bytes.max(1)).clamp(EFFORT[0], EFFORT[1]);
    let drafts: Vec<_> = messages
        .iter()
        .enumerate()
        .map(|(index, &given)| Draft::of(given, &payloads(index), effort))
        .collect();
    // A bus keeps to one byte order as a rule, so those messages that show theirs speak for the rest.
    let votes: f64 = drafts.iter().map(|draft| draft.lead_of_big().clamp(-DISSENT, DISSENT)).sum();
    let finish = |(index, draft): (usize, Draft)| {
        let is_big = draft.lead_of_big() + votes.clamp(-DISSENT, DISSENT) > 0.0;
        draft.finish(&payloads(index), is_big)
    };
    drafts.into_iter().enumerate().map(finish).collect()
}

impl Draft {
    fn of(given: Given, payloads: &Payloads, effort: usize) -> Draft {
        // The user's own counter is as good a clue to a checksum as ours, so this sees every bit.
        let mut framing = Framing::of(given.id, payloads);
        if let Some(defined) = given.defined {
            framing.yield_to(defined, payloads);
        }
        let defined = given.defined.map_or(Mask::NONE, |defined| defined.all);
        let framed = Mask::of(framing.signals.iter().map(|signal| signal.bits).chain(framing.selector));
        let part = |page, payloads: &Payloads, taken: Mask, effort| {
            let free = payloads.moving().without(&taken);
            let is_enough = payloads.count() >= MIN_FRAMES && !reading::is_all_noise(payloads, &free);
            let cuts =
                if is_enough { segment::cuts(payloads, free, taken, effort) } else { Default::default() };
            Part { page, free, taken, cuts }
        };
        let mut parts = vec![part(None, payloads, framed.with(&framing.paged).with(&defined), effort)];
        if let Some(selector) = framing.selector {
            let common = parts[0].cuts.iter().flat_map(|cut| cut.fields.iter().copied());
            let (taken, effort) =
                (framed.with(&Mask::of(common)), EFFORT[0].max(effort / framing.pages.len()));
            parts.extend(framing.pages.iter().map(|&value| {
                let taken = given.defined.map_or(taken, |defined| taken.with(&defined.on_page(value)));
                part(Some((selector, value)), &payloads.page(selector, value), taken, effort)
            }));
        }
        Draft { framing, parts, defined }
    }

    fn lead_of_big(&self) -> f64 {
        self.parts.iter().map(|part| part.cuts[0].cost - part.cuts[1].cost).sum()
    }

    fn finish(self, all: &Payloads, is_big: bool) -> SignalMap {
        let mut layout = SignalMap {
            signals: self.framing.signals,
            noise: Mask::NONE,
            undecided: Mask::NONE,
            pages: self.framing.pages,
        };
        let counters: Vec<_> = layout
            .signals
            .iter()
            .filter(|signal| matches!(signal.kind, Kind::Counter { .. }))
            .cloned()
            .collect();
        for part in self.parts {
            let page = part.page.map(|(selector, value)| all.page(selector, value));
            let (payloads, fields) = (page.as_ref().unwrap_or(all), &part.cuts[usize::from(is_big)].fields);
            let constant = Mask::ALL.without(&payloads.moving());
            let mut spare = constant.without(&part.taken).without(&Mask::of(fields.iter().copied()));
            if page.is_none() {
                // A page's fields may take in the constant bits between their own.
                spare
                    .0
                    .iter_mut()
                    .zip(self.framing.paged.0)
                    .filter(|(_, paged)| *paged != 0)
                    .for_each(|(byte, _)| *byte = 0);
            } else {
                spare = spare.without(&Mask::of(
                    layout.signals.iter().filter(|signal| signal.page.is_none()).map(|signal| signal.bits),
                ));
            }
            let signals: Vec<_> =
                fields.iter().flat_map(|&bits| reading::signals(payloads, bits, &spare)).collect();
            let left = part.free.without(&Mask::of(signals.iter().map(|signal| signal.bits)));
            layout.signals.extend(signals.into_iter().map(|signal| Signal { page: part.page, ..signal }));
            let has_checksum = layout.signals.iter().any(|signal| matches!(signal.kind, Kind::Checksum(_)));
            match lone_field(&left) {
                Some(bits)
                    if page.is_none() && !has_checksum && unruled::may_be_one(all, bits, &counters) =>
                {
                    layout.signals.push(Signal::new(bits, Kind::Checksum(None), Certainty::Low))
                }
                _ if payloads.count() >= MIN_FRAMES_FOR_NOISE => layout.noise = layout.noise.with(&left),
                _ => layout.undecided = layout.undecided.with(&left),
            }
        }
        layout.signals.retain(|signal| signal.page.is_some() || !self.defined.overlaps(signal.bits));
        layout.signals.sort_by_key(|signal| {
            (signal.page.map(|(_, value)| value), signal.bits.byte, signal.bits.span, signal.bits.start_bit())
        });
        layout
    }
}

/// The bits as a field, if they lie side by side in one byte.
fn lone_field(mask: &Mask) -> Option<Bits> {
    let (first, count) = (mask.positions().next()?, mask.positions().count());
    let bits = (first % 8 + count <= 8).then(|| within_byte(first / 8, first as u8 % 8, count as u8))?;
    (Mask::of([bits]) == *mask).then_some(bits)
}
