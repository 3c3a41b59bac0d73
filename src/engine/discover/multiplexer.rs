//! A field whose value says what the rest of the frame holds.
//!
//! Such a frame is much more like the last one with the same value than like the one just before it.

use super::payloads::{Mask, Payloads, positions, read, within_byte};
use super::signal::{Certainty, Kind, Signal, distinct};
use crate::model::table::Bits;

pub const MAX_PAGES: usize = 64;
/// Frames that are looked at for each field that is tried.
const MAX_FRAMES: usize = 768;

pub struct Multiplexer {
    pub signal: Signal,
    pub pages: Vec<u64>,
    /// The bits whose meaning depends on the page.
    pub paged: Mask,
}

/// Looks among the `free` bits. It may be one of the `counters`, but the others are no proof of it.
pub fn find(payloads: &Payloads, flips: &[usize], free: Mask, counters: &[Signal]) -> Option<Multiplexer> {
    let pairs = payloads.pairs().count();
    let others = free.without(&Mask::of(counters.iter().map(|counter| counter.bits)));
    let mut fields = Vec::new();
    for byte in 0..payloads.len.min(8) {
        let ends =
            (1..=8).map(|len| (0, len)).chain((1..8).map(|shift| (shift, 8 - shift))).chain([(4, 2), (4, 3)]);
        for part in ends
            .map(|(shift, len)| (free.0[byte] >> shift << (8 - len) >> (8 - len)) << shift)
            .filter(|&part| part != 0)
        {
            let shift = part.trailing_zeros() as u8;
            let bits = within_byte(byte, shift, 8 - part.leading_zeros() as u8 - shift);
            let is_whole = positions(bits).all(|position| free.has(position) || flips[position] == 0);
            if is_whole
                && positions(bits).any(|position| flips[position] * 12 >= pairs)
                && !fields.contains(&bits)
            {
                fields.push(bits);
            }
        }
    }
    let trials: Vec<_> = fields.into_iter().filter_map(|bits| Trial::of(payloads, bits, others)).collect();
    // Twice the pages explain as much, and so does a field that the true one selects.
    let best = trials.iter().map(Trial::share_left).min_by(f64::total_cmp)?;
    let mut good: Vec<_> =
        trials.into_iter().filter(|trial| trial.share_left() <= best * 1.15 + 0.02).collect();
    good.sort_by_key(|trial| (trial.pages.len(), !trial.is_numbered(), trial.bits.byte));
    // Of those in its byte with about as few pages, the widest leaves no bits of the selector over.
    let (byte, fewest) = (good[0].bits.byte, good[0].pages.len());
    let is_whole =
        |trial: &Trial| trial.bits.byte == byte && (fewest + 1..2 * fewest).contains(&trial.pages.len());
    let widest = good.iter().rposition(is_whole).unwrap_or(0);
    let trial = good.swap_remove(widest);

    let mut paged = others.without(&Mask::of([trial.bits]));
    for (byte, [by_time, by_page]) in trial.flips.iter().enumerate() {
        if by_time * 10 <= by_page * 9 {
            paged.0[byte] = 0;
        }
    }
    let certainty = Certainty::of(payloads.count() / trial.pages.len(), [8, 24]);
    Some(Multiplexer {
        signal: Signal::new(trial.bits, Kind::Multiplexer, certainty),
        pages: trial.pages,
        paged,
    })
}

struct Trial {
    bits: Bits,
    pages: Vec<u64>,
    /// For each byte, the bits flipped since the frame before, and since the last frame of the same page.
    flips: Vec<[u32; 2]>,
}

impl Trial {
    fn of(payloads: &Payloads, bits: Bits, others: Mask) -> Option<Trial> {
        // Pages take turns. Only in the first byte, where commands are, may they come in any order.
        let is_in_turn = takes_turns(payloads, bits);
        let is_first_byte = bits.byte == 0 && others.0[0] & !Mask::of([bits]).0[0] == 0;
        if !is_in_turn && !is_first_byte {
            return None;
        }
        let mut is_seen = [false; 256];
        payloads.iter().for_each(|payload| is_seen[read(bits, payload) as usize] = true);
        let pages: Vec<_> = (0..256).filter(|&page| is_seen[page as usize]).collect();
        let changes = payloads.steps(bits).filter(|(before, after)| before != after).count();
        if !(2..=MAX_PAGES).contains(&pages.len())
            || changes < 3 * pages.len()
            || !is_in_turn && changes * 2 < payloads.count()
        {
            return None;
        }

        let others = others.without(&Mask::of([bits]));
        let (mut flips, mut latest, mut compared) = (vec![[0; 2]; payloads.len], [None; 256], 0);
        for (index, payload) in payloads.iter().enumerate().take(MAX_FRAMES) {
            if !payloads.follows(index) {
                latest = [None; 256];
            }
            let Some(same) =
                latest[read(bits, payload) as usize].replace(index).filter(|same| same + 1 < index)
            else {
                continue;
            };
            compared += 1;
            for (byte, flips) in flips.iter_mut().enumerate() {
                for (flips, earlier) in flips.iter_mut().zip([index - 1, same]) {
                    *flips += ((payload[byte] ^ payloads.get(earlier)[byte]) & others.0[byte]).count_ones();
                }
            }
        }
        let is_paged = |&&[by_time, by_page]: &&[u32; 2]| by_time >= by_page * 2 + compared / 2;
        let saved: u32 = flips.iter().filter(is_paged).map(|[by_time, by_page]| by_time - by_page).sum();
        let elsewhere = flips
            .iter()
            .enumerate()
            .filter(|(byte, flips)| *byte != usize::from(bits.byte) && is_paged(flips));
        let needed = if is_in_turn { 1 } else { 2 };
        let is_proven = compared >= 12 && elsewhere.count() >= needed && saved >= 2 * compared;
        is_proven.then_some(Trial { bits, pages, flips })
    }

    fn share_left(&self) -> f64 {
        let total = |which: usize| f64::from(self.flips.iter().map(|flips| flips[which]).sum::<u32>());
        total(1) / total(0)
    }

    /// Whether the pages have numbers in a row.
    fn is_numbered(&self) -> bool {
        self.pages.windows(2).all(|pair| pair[0] + 1 == pair[1])
    }
}

/// Whether each page stays for as long as the last time and is followed by the same one, in one round.
fn takes_turns(payloads: &Payloads, bits: Bits) -> bool {
    let (mut turns, mut regular, mut irregular) = ([None; 256], 0, 0);
    let (mut page, mut stay) = (read(bits, payloads.get(0)) as u8, 0u16);
    for next in payloads.iter().take(MAX_FRAMES).map(|payload| read(bits, payload) as u8) {
        if next != page {
            match turns[usize::from(page)].replace((stay, next)) {
                Some(turn) if turn == (stay, next) => regular += 1,
                Some(_) if irregular > regular + 12 => return false,
                Some(_) => irregular += 1,
                None => {}
            }
            (page, stay) = (next, 0);
        }
        stay += 1;
    }
    let nexts = || turns.iter().flatten().map(|&(_, next)| next);
    regular >= 8 && regular >= 3 * irregular && distinct(nexts()).len() * 10 >= nexts().count() * 7
}
