//! Sends the cyclic messages of a database, as the nodes that it describes would.

mod checksum;
mod setting;
#[cfg(test)]
mod tests;

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;
use std::time::Duration;

use super::fast_packets::Framing;
use super::raw::Ranges;
use super::signal::Signal;
use super::{Database, Definition};
use crate::can::frame::{Frame, MAX_CLASSIC_LEN};
use crate::simulator::Result;
use crate::simulator::device::{Device, Timer, Turn, ms};
use crate::support::failure::Failure;
use crate::transport::fast_packet;
use crate::transport::j1939::{Header, Sender};
use setting::Setting;

pub struct CyclicMessages {
    messages: Vec<Cyclic>,
    /// The rest of the database, to say why a signal is not sent.
    silent: Vec<Arc<Definition>>,
    ranges: Ranges,
    /// The J1939 transfer that each source address has open.
    transfers: BTreeMap<u8, Sender>,
}

struct Cyclic {
    definition: Arc<Definition>,
    period: Duration,
    timer: Timer,
    /// By the signal's place, since signals on different pages may share a name.
    settings: BTreeMap<Place, Setting>,
    /// Of its fast packets.
    sequence: u8,
}

/// A signal's name, first bit and length.
type Place = (&'static str, usize, u32);

fn place(signal: &Signal) -> Place {
    (signal.field.name, signal.position(0), signal.len())
}

impl CyclicMessages {
    /// Those of `senders`, or all if there are none.
    pub fn new(database: &Database, senders: &[String], ranges: Ranges) -> Result<CyclicMessages> {
        let mut all: Vec<_> = database.by_id.values().cloned().collect();
        all.sort_by_key(|definition| definition.id);
        let known: BTreeSet<_> = all.iter().filter_map(|definition| definition.sender).collect();
        let is_from = |definition: &Definition, typed: &str| {
            definition.sender.is_some_and(|sender| sender.eq_ignore_ascii_case(typed))
        };
        for typed in senders {
            if !all.iter().any(|definition| is_from(definition, typed)) {
                return Err(
                    Failure::usage(format!("no message has the sender {typed}")).suggest(typed, known)
                );
            }
        }
        let (mut messages, mut silent) = (Vec::new(), Vec::new());
        for definition in all {
            let is_chosen = senders.is_empty() || senders.iter().any(|typed| is_from(&definition, typed));
            match definition.message.period.filter(|_| is_chosen) {
                Some((_, period)) => {
                    definition.check_length()?;
                    // A millisecond apart, so that they do not all go out in one burst.
                    let timer = Timer(ms(messages.len() as u64 % u64::from(period.max(1))));
                    let period = ms(period.into());
                    messages.push(Cyclic {
                        definition,
                        period,
                        timer,
                        settings: BTreeMap::new(),
                        sequence: 0,
                    });
                }
                None => silent.push(definition),
            }
        }
        if messages.is_empty() {
            let whose =
                if senders.is_empty() { String::new() } else { format!(" of {}", senders.join(", ")) };
            return Err(Failure::usage(format!("no message{whose} has a cycle time (GenMsgCycleTime)"))
                .hint("`canscope send message NAME --every 100ms` repeats one without"));
        }
        Ok(CyclicMessages { messages, silent, ranges, transfers: BTreeMap::new() })
    }

    pub fn len(&self) -> usize {
        self.messages.len()
    }

    /// Takes `SIGNAL=VALUE` for every message that has the signal, or `MESSAGE.SIGNAL=VALUE`. An error changes nothing.
    pub fn set(&mut self, assignment: &str) -> Result {
        let (name, text) = assignment
            .split_once('=')
            .ok_or_else(|| Failure::usage("write SIGNAL=VALUE, as in Speed=2000"))?;
        let (name, text) = (name.trim(), text.trim());
        let mut changes = Vec::new();
        for (index, cyclic) in self.messages.iter().enumerate() {
            for signal in signals_named(&cyclic.definition, name) {
                changes.push((index, place(signal), cyclic.setting(signal, text, self.ranges)?));
            }
        }
        if changes.is_empty() {
            return Err(self.not_sent(name));
        }
        for (index, place, setting) in changes {
            self.messages[index].settings.insert(place, setting);
        }
        Ok(())
    }

    /// Of settings that have no effect as things stand.
    pub fn warnings(&self) -> Vec<String> {
        self.messages.iter().flat_map(Cyclic::warnings).collect()
    }

    fn not_sent(&self, name: &str) -> Failure {
        let Some(definition) = self.silent.iter().find(|silent| !signals_named(silent, name).is_empty())
        else {
            let fields = self.messages.iter().flat_map(|cyclic| cyclic.definition.message.fields);
            let signal = name.rsplit('.').next().unwrap_or(name);
            return Failure::usage(format!("there is no signal {name}"))
                .suggest(signal, fields.map(|field| field.name));
        };
        let cause =
            if definition.message.period.is_none() { "has no cycle time" } else { "is another sender's" };
        Failure::usage(format!("{name} is not sent: {} {cause}", definition.message.name))
    }
}

/// Spelled so, or else so but for case.
fn signals_named<'a>(definition: &'a Definition, typed: &str) -> Vec<&'a Signal> {
    let name = match typed.split_once('.') {
        Some((message, name)) if message.eq_ignore_ascii_case(definition.message.name) => name,
        _ => typed,
    };
    let Ok(name) = definition.field_name(name) else { return Vec::new() };
    let mut signals = every_signal(&definition.signals, &|_, _| true);
    signals.retain(|signal| signal.field.name == name);
    signals
}

/// With those on the pages that `is_selected` lets through, given the multiplexer and the page's index.
fn every_signal<'a>(signals: &'a [Signal], is_selected: &dyn Fn(&Signal, usize) -> bool) -> Vec<&'a Signal> {
    let mut all = Vec::new();
    for signal in signals {
        all.push(signal);
        for (_, page) in signal.pages.iter().enumerate().filter(|&(index, _)| is_selected(signal, index)) {
            all.extend(every_signal(&page.signals, is_selected));
        }
    }
    all
}

impl Cyclic {
    fn setting(&self, signal: &Signal, text: &str, ranges: Ranges) -> Result<Setting> {
        self.definition.check_place(signal)?;
        match self.definition.not_available(signal, text) {
            Some(raw) => Ok(Setting::Fixed(raw)),
            None => Setting::parse(text, signal, self.definition.len, ranges),
        }
    }

    fn warnings(&self) -> Vec<String> {
        let is_selected = |multiplexer: &Signal, page: usize| {
            let raw = match self.settings.get(&place(multiplexer)) {
                Some(Setting::Fixed(raw)) => raw.clone(),
                Some(_) => return true,
                None => multiplexer.start_or_zero(),
            };
            multiplexer.pages[page].holds(multiplexer.number(&raw))
        };
        let sent = every_signal(&self.definition.signals, &is_selected);
        let has_counter = self.settings.values().any(|setting| matches!(setting, Setting::Counter { .. }));
        let warning = |(&(name, ..), setting): (&Place, &Setting)| match setting {
            _ if sent.iter().all(|signal| signal.field.name != name) => {
                let failure = self.definition.not_selected(name);
                Some(format!("{failure}; {}", failure.hints.join(", ")))
            }
            Setting::Checksum(checksum) if checksum.needs_counter() && !has_counter => Some(format!(
                "the constants of {name} go by a counter, and no signal beside it is set to one"
            )),
            _ => None,
        };
        self.settings.iter().filter_map(warning).collect()
    }

    fn payload(&mut self, now: Duration) -> Vec<u8> {
        let (mut count, mut checksums) = (0, Vec::new());
        let mut payload = self.definition.compose(|signal| {
            let setting = self.settings.get_mut(&place(signal))?;
            match setting {
                Setting::Counter { next, .. } => count = *next as u64,
                Setting::Checksum(_) => checksums.push(place(signal)),
                _ => {}
            }
            Some(setting.next(signal, now))
        });
        for place in checksums {
            if let Some(Setting::Checksum(checksum)) = self.settings.get(&place) {
                checksum.write(&mut payload, self.definition.id.number(), count);
            }
        }
        payload
    }

    /// For a message that J1939's transport protocol has to carry.
    fn transfer_header(&self) -> Option<Header> {
        let Definition { id, is_j1939, len, framing, .. } = &*self.definition;
        Header::of(*id).filter(|_| *is_j1939 && *len > MAX_CLASSIC_LEN && *framing != Framing::FastPacket)
    }
}

impl Device for CyclicMessages {
    fn tick(&mut self, turn: &mut Turn) -> Result {
        for sender in self.transfers.values_mut() {
            if sender.deadline().is_some_and(|due| due <= turn.now) {
                turn.frames.extend(sender.wake(turn.now));
            }
        }
        self.transfers.retain(|_, sender| sender.deadline().is_some());
        // A source has one transfer at a time, and the message that has waited longest comes next.
        self.messages.sort_by_key(|cyclic| cyclic.timer.0);
        for cyclic in &mut self.messages {
            let header = cyclic.transfer_header();
            let must_wait = header.is_some_and(|header| self.transfers.contains_key(&header.source));
            if must_wait || !turn.every(cyclic.period, &mut cyclic.timer) {
                continue;
            }
            let (payload, id) = (cyclic.payload(turn.now), cyclic.definition.id);
            if let Some(header) = header {
                let (sender, opening) = Sender::start(header, payload, turn.now);
                self.transfers.insert(header.source, sender);
                turn.send(opening);
            } else if cyclic.definition.framing == Framing::FastPacket {
                let packets = fast_packet::split(&payload, cyclic.sequence).into_iter().flatten();
                turn.frames.extend(packets.map(|data| Frame::classic(id, &data)));
                cyclic.sequence = cyclic.sequence.wrapping_add(1);
            } else {
                turn.send(cyclic.definition.frame(id, payload)?);
            }
        }
        for due in self.transfers.values().filter_map(Sender::deadline) {
            turn.wake = turn.wake.min(due);
        }
        Ok(())
    }

    fn receive(&mut self, frame: &Frame, turn: &mut Turn) -> Result {
        if let Some(header) = Header::of(frame.id())
            && let Some(sender) = self.transfers.get_mut(&header.destination)
        {
            turn.frames.extend(sender.receive(header, frame.data(), turn.now));
        }
        Ok(())
    }
}
