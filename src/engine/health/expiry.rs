//! What is found because time passes: requests without an answer, and messages that stay away.

use std::time::Duration;

use super::outage::{Missing, Outage};
use super::requests::Request;
use super::{Bus, Cause, Device, DeviceKey, Finding, Health, LastWords, Notice, Party, Row, Scope};
use crate::can::capture::Iface;
use crate::can::clock::Moment;
use crate::model::StreamId;
use crate::model::table::Purpose;

/// A fault that a device reports within this time before it falls silent may be the reason.
const JUST_BEFORE: Duration = Duration::from_secs(10);
/// Devices and messages do not all come back at once after an outage. Those that take longer get their own finding.
const WAKING: Duration = Duration::from_secs(5);

impl Health {
    /// Nothing is due for most frames, which is seen at a glance.
    #[inline]
    pub(super) fn pass(&mut self, at: Moment) {
        if at.elapsed >= self.now.elapsed {
            self.now = at;
        }
        let has_passed = |deadline: Option<Duration>| deadline.is_some_and(|deadline| deadline < at.elapsed);
        if has_passed(self.rows.next_alarm())
            || has_passed(self.requests.next_expiry())
            || has_passed(self.claims.next_deadline())
            || has_passed(self.outages.next_announcement())
            || self.buses.iter().any(|bus| has_passed(bus.alarm))
        {
            self.settle_overdue(at);
        }
    }

    fn settle_overdue(&mut self, now: Moment) {
        while let Some(request) = self.requests.next_unanswered(now.elapsed) {
            self.give_up_request(&request);
        }
        self.settle_claims(now.elapsed);
        while let Some((due, stream)) = self.next_overdue(now.elapsed) {
            self.miss(stream, due);
        }
        for place in 0..self.buses.len() {
            if let Some(due) = self.buses[place].take_overdue(now.elapsed) {
                self.miss_bus(place, due);
            }
        }
        self.announce_outages(now.elapsed);
    }

    /// `Duration::MAX` stands for the end of the run.
    pub(super) fn announce_outages(&mut self, now: Duration) {
        let is_last = now == Duration::MAX;
        if self.outages.next_announcement().is_some_and(|time| time < now) {
            for finding in self.outages.announcements(if is_last { self.now.elapsed } else { now }, is_last) {
                self.announce(finding);
            }
        }
    }

    pub(super) fn end_outage(&mut self, outage: &Outage, now: Moment) {
        let is_in_scope = |row: &Row| {
            row.key.iface == outage.iface
                && match outage.scope() {
                    Scope::Bus => true,
                    Scope::Device => outage.senders.contains(&row.device),
                    Scope::Messages => row.is_stale && outage.members.contains(&row.stream),
                }
        };
        // What had stopped before, for a cause of its own, stays so.
        let is_elsewhere =
            |row: &Row| row.is_stale && self.outages.iter().any(|open| open.members.contains(&row.stream));
        if outage.members.len() != 1 {
            self.rows.resume(now.elapsed + WAKING, |row| is_in_scope(row) && !is_elsewhere(row));
        }
        // One message that is late again and again has slowed down, which its cadence must get to see.
        if outage.members.len() != 1 && outage.scope() > Scope::Messages {
            self.rows.interrupt(|row| is_in_scope(row) && !row.cadence.may_have_slowed());
        }
        for finding in outage.clone().last_announcements(now.elapsed) {
            self.announce(finding);
        }
        self.add(outage.finding(now, true));
    }

    fn give_up_request(&mut self, request: &Request) {
        let is_earlier_answer = |row: &Row| {
            row.cadence.last() == Some(request.asked.elapsed)
                && !row.is_answer
                && row.key.iface == request.captured.iface
                && request.is_met_by(&row.captured, &row.decoded)
        };
        if request.shares_time && self.rows.iter().any(is_earlier_answer) {
            return;
        }
        let (protocol, node, iface) =
            (request.awaited.protocol, request.awaited.node, request.captured.iface);
        let is_addressee = |key: &DeviceKey| (key.iface, key.protocol, key.node) == (iface, protocol, node);
        let addressee = node.and(self.devices.latest(is_addressee)).map(Device::party);
        let asked = protocol.health.request_name(&request.who);
        let due = Some(request.asked.at(request.due()));
        let mut finding = Finding::new(
            Cause::Unanswered(asked.into_iter().collect()),
            &request.captured,
            &request.who,
            due,
        );
        match (node, addressee) {
            (Some(node), None) => self.add(Finding { cause: Cause::Absent([node].into()), ..finding }),
            // Its silence is a finding already.
            (_, Some(Party { key, .. })) if self.outages.hold(&key) => {
                self.notices.push_back(Notice::Symptom(Box::new(finding)))
            }
            (_, addressee) => {
                finding.parties.extend(addressee);
                self.add(finding);
            }
        }
    }

    fn next_overdue(&mut self, now: Duration) -> Option<(Duration, StreamId)> {
        self.rows.next_overdue(now, |row| {
            let bus = bus(&self.buses, &row.key.iface);
            let resumed = bus.and_then(|bus| bus.resumed).map(|at| at.elapsed);
            let waking = resumed.filter(|_| row.cadence.last() < resumed).map(|at| at + WAKING);
            let blind_until = bus.map(|bus| bus.blind_until).max(waking);
            let boots_until = self.devices.of(row).and_then(Device::boots_until);
            blind_until.max(boots_until).unwrap_or_default()
        })
    }

    fn miss(&mut self, stream: StreamId, due: Duration) {
        let Some((row, last)) = self.rows.get(stream).and_then(|row| Some((row, row.last_frame()?))) else {
            return;
        };
        let last = self.within_recording(&row.key.iface, last);
        let is_excused = self.devices.excuse(row);
        let missing = (!is_excused && !self.has_successor(row, due)).then(|| self.missing(row, last, due));
        let Some(row) = self.rows.get_mut(stream) else { return };
        let (is_news, iface) = (!row.is_stale, row.key.iface);
        row.is_stale = missing.is_some();
        if missing.is_none() {
            row.cadence.unlearn();
        }
        if is_news {
            self.notices.push_back(Notice::Overdue(stream, last.at(due)));
        }
        // A link that is down has been reported, and explains the silence.
        if let Some(missing) = missing.filter(|_| bus(&self.buses, &iface).is_none_or(|bus| bus.is_up)) {
            self.open_outage(missing, is_news);
        }
    }

    /// A silence counts only from where the recording went on.
    fn within_recording(&self, iface: &Iface, time: Moment) -> Moment {
        bus(&self.buses, iface).and_then(|bus| bus.resumed).map_or(time, |resumed| time.max(resumed))
    }

    /// Whether the message goes on under another topic, as when a wind sensor is set to another reference.
    fn has_successor(&self, row: &Row, due: Duration) -> bool {
        let took_over = |other: &Row| {
            row.cadence
                .last()
                .zip(other.cadence.began())
                .is_some_and(|(last, began)| (last..=due).contains(&began))
        };
        self.rows.on_id(&row.key, row.key.protocol).any(|other| {
            other.stream != row.stream
                && (other.key.any_topic(), other.key.route) == (row.key.any_topic(), row.key.route)
                && other.cadence.last() > row.cadence.last()
                && took_over(other)
        })
    }

    /// Nothing at all has come for very long, though no periodic message was left to go stale.
    fn miss_bus(&mut self, place: usize, due: Duration) {
        let Bus { iface, is_up, last_frame: Some(since), .. } = self.buses[place] else { return };
        let was_busy = || self.rows.iter().any(|row| row.key.iface == iface && row.is_periodic());
        if is_up && !self.outages.cover(&iface) && was_busy() {
            let symptom = Finding::of_bus(Cause::Stale(due - since.elapsed), iface, Some(since.at(due)));
            let (stream, device, before, longest_gap) = (None, None, None, Duration::ZERO);
            let missing = Missing {
                symptom,
                stream,
                device,
                quiet: Scope::Bus,
                since,
                last: since,
                longest_gap,
                due,
                before,
            };
            self.open_outage(missing, true);
        }
    }

    fn open_outage(&mut self, missing: Missing, is_news: bool) {
        if is_news {
            let mut symptom = missing.symptom.clone();
            self.complete(&mut symptom);
            self.notices.push_back(Notice::Symptom(Box::new(symptom)));
        }
        if let Some(oldest) = self.outages.add(missing, &self.rows) {
            self.list(oldest.finding(self.now, false));
        }
    }

    fn missing(&self, row: &Row, last: Moment, due: Duration) -> Missing {
        let silence = due.saturating_sub(last.elapsed);
        let device = row.sender().and_then(|key| self.devices.get(&key));
        let is_quiet = |heard: &Moment| heard.elapsed <= last.elapsed + silence / 2;
        let of_bus = bus(&self.buses, &row.key.iface).and_then(|bus| bus.last_frame).filter(is_quiet);
        let (quiet, since) = match (of_bus, device.and_then(|device| device.last_heard).filter(is_quiet)) {
            (Some(heard), _) => (Scope::Bus, heard),
            (_, Some(heard)) => (Scope::Device, self.within_recording(&row.key.iface, heard)),
            _ => (Scope::Messages, last),
        };
        let is_heartbeat = row.decoded.purpose == Purpose::Heartbeat;
        let cause = if is_heartbeat { Cause::LostHeartbeat(silence) } else { Cause::Stale(silence) };
        let alarm = device.and_then(|device| device.last_alarm.clone());
        let alarm = alarm.filter(|alarm| alarm.at + JUST_BEFORE >= last.elapsed);
        Missing {
            symptom: Finding::new(cause, &row.captured, &row.decoded, Some(last.at(due))),
            stream: Some(row.stream),
            device: device.map(|device| device.key),
            quiet,
            last,
            since,
            longest_gap: row.cadence.longest_gap(),
            due,
            before: alarm.or_else(|| Some(LastWords::new(&row.captured, &row.decoded, last.elapsed, false))),
        }
    }
}

fn bus<'a>(buses: &'a [Bus], iface: &Iface) -> Option<&'a Bus> {
    buses.iter().find(|bus| bus.iface == *iface)
}
