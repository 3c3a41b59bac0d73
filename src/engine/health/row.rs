//! The latest frame and the timing of each stream.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use rustc_hash::FxHashMap;

use super::cadence::{Cadence, Schedule};
use super::device::Place;
use super::outage::Arrival;
use super::{DeviceKey, Health};
use crate::can::capture::{Captured, Iface};
use crate::can::clock::Moment;
use crate::can::frame::Id;
use crate::engine::stream::{PerStream, StreamKey};
use crate::model::table::Purpose;
use crate::model::{Decoded, Entry, ProtocolId, StreamId, Value};
use crate::protocols;

/// Bytes for the values of all rows together. Beyond it, a row whose values have grown keeps none.
const VALUE_MEMORY: usize = 10 << 20;
/// An id with more rows than this is a known protocol's, and searching them all would be slow.
const SEARCHED: usize = 64;
/// A reading is compared with those of other senders at most this often.
const GAUGE_PERIOD: Duration = Duration::from_millis(450);

#[derive(Clone, Debug)]
pub struct Row {
    pub stream: StreamId,
    pub key: StreamKey,
    /// The latest frame, and what it meant.
    pub captured: Captured,
    pub decoded: Decoded,
    /// Its sender, or the addressee of a command or request, which may never have been heard.
    pub device: Option<DeviceKey>,
    pub count: u64,
    pub cadence: Cadence,
    pub is_stale: bool,
    is_from_device: bool,
    /// Of the device that sends it.
    pub(super) sender_place: Option<Place>,
    schedule: Schedule,
    /// The part of the run that its rate leaves out: until it took over from another reading of its id, and what was
    /// not recorded.
    named: Duration,
    /// Frames that count towards the presence of `device`.
    credited: u64,
    /// The node that sent on this id before the present one.
    previous_node: Option<u32>,
    /// No silence of its own counts before this.
    grace: Duration,
    /// When its readings are next compared with others.
    next_gauge: Duration,
    /// Its latest frame answered a request.
    pub(super) is_answer: bool,
    has_repeated: bool,
    has_conflict: bool,
    /// Its place in `Rows::alarms`.
    alarm: Option<Duration>,
    value_bytes: usize,
}

impl Row {
    fn new(captured: &Captured, decoded: &Decoded) -> Row {
        Row {
            stream: decoded.stream,
            key: StreamKey::of(captured, decoded),
            captured: *captured,
            decoded: decoded.heading(),
            device: DeviceKey::of(captured, decoded),
            count: 0,
            cadence: Cadence::default(),
            is_stale: false,
            is_from_device: decoded.is_from_node(),
            sender_place: None,
            schedule: Schedule::of(decoded, false),
            named: Duration::ZERO,
            credited: 0,
            previous_node: None,
            grace: Duration::ZERO,
            next_gauge: Duration::ZERO,
            is_answer: false,
            has_repeated: false,
            has_conflict: false,
            alarm: None,
            value_bytes: 0,
        }
    }

    /// The time since its latest frame.
    pub fn age(&self, now: Duration) -> Option<Duration> {
        self.cadence.last().map(|last| now.saturating_sub(last))
    }

    /// Frames a second over the whole run, silences at its start and its end included.
    pub fn overall_rate(&self, now: Duration) -> Option<f64> {
        if self.count == 0 {
            return Some(0.0);
        }
        self.cadence.rate_over(now.saturating_sub(self.named)).or_else(|| self.cadence.rate_over(now))
    }

    /// Whether it shows that its device is there, as a command to it does not.
    pub fn is_from_device(&self) -> bool {
        self.is_from_device
    }

    /// Whether it has shown that it comes again and again, so that its silence would be found.
    pub fn is_periodic(&self) -> bool {
        self.deadline(Duration::ZERO).is_some()
    }

    pub(super) fn sender(&self) -> Option<DeviceKey> {
        self.device.filter(|_| self.is_from_device)
    }

    pub(super) fn last_frame(&self) -> Option<Moment> {
        Some(Moment { elapsed: self.cadence.last()?, stamp: self.captured.time? })
    }

    /// No silence counts before `grace`.
    fn deadline(&self, grace: Duration) -> Option<Duration> {
        self.cadence.deadline(self.schedule, grace.max(self.grace))
    }

    /// Returns the node that had the id before, if the two take turns on one that only one may use.
    fn change_device(&mut self, device: Option<DeviceKey>, decoded: &Decoded) -> Option<u32> {
        (self.device, self.credited) = (device, 0);
        // A node that is renumbered does not come back, but two on one id take turns.
        let (other, node) = self.decoded.node.zip(decoded.node)?;
        let is_owned = decoded.protocol.health.owns_id(decoded) && !decoded.is_doubtful();
        let has_returned = self.previous_node.replace(other) == Some(node);
        (has_returned && is_owned && !std::mem::replace(&mut self.has_conflict, true)).then_some(other)
    }

    /// Copies the values into the memory that is already there. `total` is that of all rows.
    fn keep_values(&mut self, decoded: &Decoded, total: &mut usize) {
        let trace = decoded.trace.as_ref().map_or(0, |trace| size_of_val(trace.fields.as_slice()));
        let bytes = trace
            + decoded.entries.iter().map(|entry| size_of::<Entry>() + heap_size(&entry.value)).sum::<usize>();
        *total -= std::mem::take(&mut self.value_bytes);
        if *total + bytes > VALUE_MEMORY {
            self.decoded = decoded.heading();
            return;
        }
        (self.value_bytes, *total) = (bytes, *total + bytes);
        self.decoded.entries.clone_from(&decoded.entries);
        self.decoded.entries.shrink_to(2 * decoded.entries.len());
        self.decoded.warnings.clone_from(&decoded.warnings);
        self.decoded.trace.clone_from(&decoded.trace);
    }
}

fn heap_size(value: &Value) -> usize {
    match value {
        Value::Word(text) | Value::Text(text) => text.len(),
        Value::List(items) => items.iter().map(|item| size_of_val(item) + heap_size(item)).sum(),
        Value::Group(members) => {
            members.iter().map(|member| size_of_val(member) + heap_size(&member.1)).sum()
        }
        _ => 0,
    }
}

/// Whether `new`, on the same id, shows that `old` was a wrong or a provisional reading.
fn supersedes(new: &Decoded, old: &Decoded) -> bool {
    if new.protocol == old.protocol { new.protocol.health.supersedes(new, old) } else { old.is_doubtful() }
}

impl Health {
    /// Returns the place of the frame's sender, and another node that turns out to share its id.
    #[inline]
    pub(super) fn follow_row(
        &mut self,
        captured: &Captured,
        decoded: &Decoded,
        at: Option<Moment>,
        is_answer: bool,
    ) -> (Option<Place>, Option<u32>) {
        let revision = self.rows.get(decoded.stream).map(|row| row.decoded.revision);
        if revision.is_none() {
            self.add_row(captured, decoded, at);
        }
        if revision != Some(decoded.revision) {
            self.confirm_findings(captured, decoded, at);
        }
        if let Some(at) = at.filter(|_| !self.outages.is_empty()) {
            self.end_outages(captured, decoded, at);
        }
        let Rows { rows, alarms, keeps_values, value_bytes, .. } = &mut self.rows;
        let Some(row) = rows.get_mut(decoded.stream) else { return (None, None) };
        let mut shared_id = None;
        if row.decoded.revision != decoded.revision {
            let device = DeviceKey::of(captured, decoded);
            if device != row.device {
                if let Some(guessed) = row.device.filter(|_| row.decoded.is_doubtful()) {
                    self.devices.retract(&guessed, row.credited);
                }
                shared_id = row.change_device(device, decoded);
            }
            (row.decoded, row.is_from_device) = (decoded.heading(), decoded.is_from_node());
            (row.schedule, row.sender_place) = (Schedule::of(decoded, row.has_repeated), None);
        }
        if !row.has_repeated && row.count > 0 && decoded.purpose == Purpose::ProcessData {
            row.has_repeated = row.captured.frame == captured.frame;
            row.schedule = Schedule::of(decoded, row.has_repeated);
        }
        (row.captured.frame, row.captured.time, row.is_answer) = (captured.frame, captured.time, is_answer);
        row.count += 1;
        row.credited += u64::from(row.is_from_device);
        // A heartbeat's state is worth telling when its sender falls silent.
        if *keeps_values || decoded.purpose == Purpose::Heartbeat {
            row.keep_values(decoded, value_bytes);
        }
        if !row.sender_place.is_some_and(|place| self.devices.holds(place)) {
            row.sender_place = row.sender().map(|key| self.devices.meet(key, decoded));
        }
        let sender = row.sender_place;
        let Some(at) = at else { return (sender, shared_id) };
        row.is_stale = false;
        row.cadence.arrive(at.elapsed, row.schedule, is_answer);
        // An alarm that rings before any deadline could come can stay, which it does for most frames.
        if row.alarm.is_none_or(|alarm| alarm > at.elapsed + row.schedule.least_patience())
            && let Some(due) =
                row.deadline(Duration::ZERO).filter(|&due| row.alarm.is_none_or(|alarm| due < alarm))
        {
            alarms.set(row, Some(due));
        }
        if at.elapsed >= row.next_gauge {
            row.next_gauge = at.elapsed + GAUGE_PERIOD;
            if let Some(sender) = row.sender() {
                self.compare_readings(&sender, captured, decoded, at);
            }
        }
        (sender, shared_id)
    }

    fn end_outages(&mut self, captured: &Captured, decoded: &Decoded, at: Moment) {
        let Some(row) = self.rows.get(decoded.stream) else { return };
        if !row.is_stale && !self.outages.has_wide_one() {
            return;
        }
        let arrival = Arrival {
            iface: captured.iface,
            stream: row.stream,
            sender: DeviceKey::of(captured, decoded).filter(|_| row.is_from_device),
            at,
            was_stale: row.is_stale,
            is_on_time: row.cadence.is_on_time(at.elapsed),
        };
        for outage in self.outages.hear(&arrival) {
            self.end_outage(&outage, at);
        }
    }

    /// Removes the rows that the new one corrects. While the id stays in doubt, its count and timing carry on.
    #[cold]
    fn add_row(&mut self, captured: &Captured, decoded: &Decoded, at: Option<Moment>) {
        let mut new = Row { named: self.bus_mut(&captured.iface).unrecorded, ..Row::new(captured, decoded) };
        let protocols = if self.rows.has_id(new.key.id) { protocols::ids() } else { Vec::new() };
        let siblings = protocols.into_iter().flat_map(|protocol| self.rows.on_id(&new.key, protocol));
        let wrong: Vec<_> =
            siblings.filter(|row| supersedes(decoded, &row.decoded)).map(|row| row.stream).collect();
        for old in wrong.into_iter().filter_map(|stream| self.rows.remove(stream)) {
            if let Some(guessed) = old.device.filter(|_| old.decoded.is_doubtful()) {
                self.devices.retract(&guessed, old.credited);
            }
            if decoded.is_doubtful() && old.count > new.count {
                (new.count, new.cadence, new.named) = (old.count, old.cadence, old.named);
            } else if new.count == 0 {
                new.named = at.unwrap_or_default().elapsed;
            }
            self.requests.retract(old.stream);
            self.outages.retract(old.stream);
            self.findings.retract(old.stream, at);
        }
        self.findings.restore(decoded.stream);
        self.rows.insert(new);
    }
}

/// When to look at each row again. An alarm is not moved by every frame, only when it rings.
#[derive(Clone, Default)]
struct Alarms {
    queue: BTreeSet<(Duration, StreamId)>,
    first: Option<Duration>,
}

impl Alarms {
    fn set(&mut self, row: &mut Row, time: Option<Duration>) {
        if let Some(old) = std::mem::replace(&mut row.alarm, time) {
            self.queue.remove(&(old, row.stream));
        }
        self.queue.extend(time.map(|time| (time, row.stream)));
        self.first = self.queue.first().map(|(time, _)| *time);
    }
}

#[derive(Clone, Default)]
pub struct Rows {
    rows: PerStream<Box<Row>>,
    order: BTreeMap<StreamKey, StreamId>,
    /// How many rows each id has.
    ids: FxHashMap<Id, usize>,
    alarms: Alarms,
    value_bytes: usize,
    pub forgotten: u64,
    pub keeps_values: bool,
}

impl Rows {
    pub fn iter(&self) -> impl Iterator<Item = &Row> {
        self.order.values().filter_map(|&stream| self.get(stream))
    }

    #[inline]
    pub fn get(&self, stream: StreamId) -> Option<&Row> {
        self.rows.get(stream).map(Box::as_ref)
    }

    pub fn get_mut(&mut self, stream: StreamId) -> Option<&mut Row> {
        self.rows.get_mut(stream).map(Box::as_mut)
    }

    fn has_id(&self, id: Id) -> bool {
        self.ids.contains_key(&id)
    }

    /// The first rows of one protocol on the key's id and interface.
    pub fn on_id(&self, key: &StreamKey, protocol: ProtocolId) -> impl Iterator<Item = &Row> + use<'_> {
        let first = key.first_of(protocol);
        let siblings =
            self.order.range(first..).take_while(move |(key, _)| key.first_of(key.protocol) == first);
        siblings.take(SEARCHED).filter_map(|(_, &stream)| self.get(stream))
    }

    /// Keeps the rhythms for a run that begins anew at `start`.
    pub fn begin_at(&mut self, start: Moment, is_excused: impl Fn(&Row) -> bool) {
        (self.alarms, self.forgotten) = (Alarms::default(), 0);
        for row in self.rows.values_mut() {
            if is_excused(row) {
                row.cadence.unlearn();
            }
            row.cadence.begin_at(start.elapsed);
            row.captured.time = Some(start.stamp);
            (row.count, row.credited, row.alarm) = (0, 0, None);
            (row.named, row.next_gauge) = (Duration::ZERO, Duration::ZERO);
            row.grace = row.grace.saturating_sub(start.elapsed);
            let due = row.deadline(Duration::ZERO).filter(|_| !row.is_stale);
            self.alarms.set(row, due);
        }
    }

    /// Gives the rows that an outage has held up until `grace` to come back, and then looks at them again.
    pub fn resume(&mut self, grace: Duration, was_held_up: impl Fn(&Row) -> bool) {
        for row in self.rows.values_mut().filter(|row| was_held_up(row)) {
            row.grace = grace;
            if row.is_stale && row.alarm.is_none() {
                self.alarms.set(row, Some(grace));
            }
        }
    }

    /// Expects nothing of the rows of a bus that is not recorded.
    pub fn suspend(&mut self, iface: &Iface, is_excused: impl Fn(&Row) -> bool) {
        for row in self.rows.values_mut().filter(|row| row.key.iface == *iface) {
            if is_excused(row) {
                row.cadence.unlearn();
            }
            row.cadence.interrupt();
            self.alarms.set(row, None);
        }
    }

    /// Looks at them again from `now` on, after a time that was `unrecorded`.
    pub fn wake(&mut self, iface: &Iface, now: Duration, unrecorded: Duration) {
        for row in self.rows.values_mut().filter(|row| row.key.iface == *iface) {
            row.named += unrecorded;
            row.cadence.leave_out(unrecorded);
            self.alarms.set(row, Some(now));
        }
    }

    /// Their next gaps say nothing about their rhythms.
    pub fn interrupt(&mut self, was_held_up: impl Fn(&Row) -> bool) {
        for row in self.rows.values_mut().filter(|row| was_held_up(row)) {
            row.cadence.interrupt();
        }
    }

    #[inline]
    pub fn next_alarm(&self) -> Option<Duration> {
        self.alarms.first
    }

    /// Moves the alarms that frames have overtaken, so that nobody wakes up for them.
    pub fn next_deadline(&mut self) -> Option<Duration> {
        loop {
            let &(alarm, stream) = self.alarms.queue.first()?;
            let row = self.rows.get_mut(stream)?;
            match row.deadline(Duration::ZERO) {
                Some(due) if due <= alarm => return Some(alarm),
                due => self.alarms.set(row, due),
            }
        }
    }

    /// A stream whose time has run out, and when it did.
    pub fn next_overdue(
        &mut self,
        now: Duration,
        grace: impl Fn(&Row) -> Duration,
    ) -> Option<(Duration, StreamId)> {
        loop {
            let &(_, stream) = self.alarms.queue.first().filter(|(alarm, _)| *alarm < now)?;
            let row = self.rows.get_mut(stream)?;
            let due = row.deadline(grace(row));
            self.alarms.set(row, due.filter(|&due| due >= now));
            if let Some(due) = due.filter(|&due| due < now) {
                return Some((due, stream));
            }
        }
    }

    fn insert(&mut self, row: Row) {
        let (key, stream) = (row.key, row.stream);
        if let Some(mut forgotten) = self.rows.insert(stream, Box::new(row)) {
            self.unlist(&mut forgotten);
            self.forgotten += 1;
        }
        self.order.insert(key, stream);
        *self.ids.entry(key.id).or_default() += 1;
    }

    fn remove(&mut self, stream: StreamId) -> Option<Box<Row>> {
        let mut row = self.rows.remove(stream)?;
        self.unlist(&mut row);
        Some(row)
    }

    fn unlist(&mut self, row: &mut Row) {
        self.order.remove(&row.key);
        if let Some(count @ 2..) = self.ids.remove(&row.key.id) {
            self.ids.insert(row.key.id, count - 1);
        }
        self.value_bytes -= row.value_bytes;
        self.alarms.set(row, None);
    }
}
