//! Holds expectations against frames and findings as they come, and gives the verdicts at the end.

mod delays;
mod gaps;

use std::collections::BTreeMap;
use std::time::Duration;

use delays::Delays;
use gaps::Gaps;

use super::expect::{Claim, Expectation, Trouble, UnitMatch, ValueTest};
use crate::can::capture::{Captured, EventKind, Iface, Timestamp};
use crate::can::frame::Frame;
use crate::engine::analysis::{Observed, ObservedFrame};
use crate::engine::filter::Filter;
use crate::engine::health::{Cause, Finding, Health, Kind, Row, Severity};
use crate::engine::names::{Selector, Subject};
use crate::model::{Confidence, Decoded, Entry, ProtocolId, StreamId, Tone, Value, Warning};
use crate::support::child::Ending;

/// Beyond this many guessed messages, a guess counts like any other reading.
const MAX_GUESSES: usize = 256;
const NO_TIMESTAMPS: &str = "it takes timestamps that span some time";

pub struct Outcome {
    pub expectation: String,
    pub passed: bool,
    pub observed: Measured,
    /// The first.
    pub offence: Option<Offence>,
}

pub enum Measured {
    /// No frame could have failed it, for this reason.
    Untested(&'static str),
    /// Frames of the subject, and whether all of them are guesses.
    Frames {
        count: u64,
        is_guess: bool,
    },
    Rates {
        lowest: f64,
        highest: f64,
    },
    Load(f64),
    /// The longest, in seconds.
    Gap(f64),
    /// The seconds from the start to the first frame that met a condition.
    First(f64),
    /// Of the frames that met the first of two conditions. `open` are those whose time was not up where the frames
    /// ended.
    Delays {
        /// In seconds, among those that were answered.
        longest: Option<f64>,
        judged: u64,
        late: u64,
        open: u64,
        ends_unanswered: bool,
    },
    /// How the command of `--run` ended; `None` if it had to be stopped.
    Command(Option<Ending>),
    /// The range of a field, and in how many frames it was as wanted.
    Reached {
        lowest: Box<Entry>,
        highest: Box<Entry>,
        frames: u64,
        hits: u64,
    },
    /// `lowest` and `highest` are the latest value where the field is no number.
    Values {
        lowest: Box<Entry>,
        highest: Box<Entry>,
        frames: u64,
        offences: u64,
    },
    Findings {
        count: u64,
        frames: u64,
    },
    /// The major differences from a good run, and the first of them in words.
    Differences {
        count: usize,
        first: Option<String>,
    },
    UnknownIds {
        count: u64,
        frames: u64,
    },
}

#[derive(Clone)]
pub struct Offence {
    pub time: Option<Timestamp>,
    pub iface: Iface,
    pub frame: Option<Frame>,
    pub who: Decoded,
    pub cause: Option<Cause>,
    pub entry: Option<Entry>,
}

impl Offence {
    /// Without the values, which is cheaper.
    pub(super) fn of_heading(captured: &Captured, decoded: &Decoded) -> Offence {
        let Captured { time, iface, frame, .. } = *captured;
        Offence { time, iface, frame: Some(frame), who: decoded.heading(), cause: None, entry: None }
    }

    fn of_finding(finding: &Finding) -> Offence {
        let Finding { time, iface, frame, ref who, ref cause, .. } = *finding;
        Offence {
            time: time.map(|time| time.stamp),
            iface,
            frame,
            who: who.clone(),
            cause: Some(cause.clone()),
            entry: None,
        }
    }

    fn of(captured: &Captured, decoded: &Decoded) -> Offence {
        Offence { who: decoded.clone(), ..Offence::of_heading(captured, decoded) }
    }
}

#[derive(Clone, Default)]
struct Tally {
    tested: u64,
    offences: u64,
    /// Frames with the value that is to be reached.
    hits: u64,
    /// With its place among everything seen, which timestamps need not tell.
    first: Option<(u64, Offence)>,
    extremes: Option<[Entry; 2]>,
}

impl Tally {
    fn offend(&mut self, place: u64, offence: impl FnOnce() -> Offence) {
        self.offences += 1;
        self.first.get_or_insert_with(|| (place, offence()));
    }

    fn widen(&mut self, entry: &Entry) {
        let [lowest, highest] = self.extremes.get_or_insert_with(|| [entry.clone(), entry.clone()]);
        let number = entry.value.as_f64();
        if lowest.value.as_f64().is_none() {
            (*lowest, *highest) = (entry.clone(), entry.clone());
        } else if number.is_some() && number < lowest.value.as_f64() {
            *lowest = entry.clone();
        } else if number > highest.value.as_f64() {
            *highest = entry.clone();
        }
    }

    fn add(&mut self, other: &Tally) {
        self.tested += other.tested;
        self.hits += other.hits;
        self.offences += other.offences;
        self.first =
            [self.first.take(), other.first.clone()].into_iter().flatten().min_by_key(|first| first.0);
        other.extremes.iter().flatten().for_each(|entry| self.widen(entry));
    }
}

struct Case {
    /// The expectation as the user wrote it; `None` for the stand-in of the case before.
    text: Option<String>,
    claim: Claim,
    certain: Tally,
    /// What rests on a reading in doubt counts only if that reading still stands at the end.
    doubtful: BTreeMap<StreamId, Tally>,
    /// Values in another unit, which count if no others came.
    fallback: Tally,
    gaps: Gaps,
    delays: Delays,
}

impl Case {
    fn tally(&mut self, key: Option<StreamId>, who: &Decoded) -> &mut Tally {
        let is_doubtful = who.protocol == ProtocolId::UNKNOWN || who.confidence == Some(Confidence::Guess);
        match key.filter(|key| {
            is_doubtful && (self.doubtful.len() < MAX_GUESSES || self.doubtful.contains_key(key))
        }) {
            Some(key) => self.doubtful.entry(key).or_default(),
            None => &mut self.certain,
        }
    }

    fn tally_of_value(
        &mut self,
        unit: UnitMatch,
        key: Option<StreamId>,
        who: &Decoded,
    ) -> Option<&mut Tally> {
        match unit {
            UnitMatch::Same => Some(self.tally(key, who)),
            UnitMatch::Fallback => Some(&mut self.fallback),
            UnitMatch::Other => None,
        }
    }

    fn total(&self, health: &Health) -> Tally {
        let mut total = self.certain.clone();
        let standing = self
            .doubtful
            .iter()
            .filter(|(key, _)| health.row(**key).is_some() || health.forgotten_rows() > 0);
        standing.for_each(|(_, tally)| total.add(tally));
        if total.tested == 0 {
            total.add(&self.fallback);
        }
        total
    }
}

pub struct Trial {
    cases: Vec<Case>,
    frames: u64,
    decoded_frames: u64,
    /// The time of the latest frame that had one.
    now: Duration,
    /// The buses that are between two parts of a recording, and since when.
    unrecorded: Vec<(Iface, Duration)>,
}

impl Trial {
    /// That no frame is lost is always expected, since a lost one could have failed any of the others.
    pub fn new(mut expectations: Vec<Expectation>) -> Trial {
        let claim = Claim::No(Trouble::LostFrames);
        if expectations.iter().all(|expectation| expectation.claim != claim) {
            expectations.push(Expectation { text: "no lost frames".to_owned(), claim, stand_in: None });
        }
        let case = |text, claim| Case {
            text,
            delays: if let Claim::Within(timed) = &claim { Delays::new(timed) } else { Delays::default() },
            claim,
            certain: Tally::default(),
            doubtful: BTreeMap::new(),
            fallback: Tally::default(),
            gaps: Gaps::default(),
        };
        let cases = expectations.into_iter().flat_map(|Expectation { text, claim, stand_in }| {
            [case(Some(text), claim)].into_iter().chain(stand_in.map(|claim| case(None, claim)))
        });
        Trial {
            cases: cases.collect(),
            frames: 0,
            decoded_frames: 0,
            now: Duration::ZERO,
            unrecorded: Vec::new(),
        }
    }

    /// Those whose values are tested.
    pub fn fields(&self) -> impl Iterator<Item = Selector> {
        self.cases.iter().flat_map(|case| case.claim.fields())
    }

    pub fn observe(&mut self, observed: &Observed) {
        self.leave_out_unrecorded(observed);
        match observed {
            Observed::Frame(frame) if frame.is_selected => self.frame(frame),
            // An outage counts by its messages, which come as symptoms.
            Observed::Finding(finding)
                if !matches!(finding.cause, Cause::Silence(_)) && !finding.is_confirmation =>
            {
                self.finding(finding)
            }
            Observed::Symptom(symptom) => self.finding(symptom),
            _ => {}
        }
    }

    #[inline]
    fn leave_out_unrecorded(&mut self, observed: &Observed) {
        match observed {
            Observed::Event(event, _) if event.kind == EventKind::Unrecorded => {
                if self.unrecorded.iter().all(|(iface, _)| *iface != event.iface) {
                    self.unrecorded.push((event.iface, self.now));
                }
                for case in &mut self.cases {
                    if let Claim::Within(timed) = &case.claim {
                        case.delays.interrupt(timed, self.now);
                    }
                }
            }
            Observed::Frame(ObservedFrame { captured, at: Some(at), .. }) => {
                self.now = at.elapsed;
                if let Some(place) = self.unrecorded.iter().position(|(iface, _)| *iface == captured.iface) {
                    let (iface, since) = self.unrecorded.swap_remove(place);
                    for case in &mut self.cases {
                        case.gaps.leave_out(&iface, at.elapsed.saturating_sub(since));
                    }
                }
            }
            _ => {}
        }
    }

    #[inline]
    fn frame(&mut self, &ObservedFrame { captured, decoded, .. }: &ObservedFrame) {
        self.frames += 1;
        self.decoded_frames +=
            u64::from(![ProtocolId::UNKNOWN, ProtocolId::ERROR].contains(&decoded.protocol));
        let (key, offence) = (Some(decoded.stream), || Offence::of(captured, decoded));
        for case in &mut self.cases {
            match &case.claim {
                Claim::NoUnknown if decoded.protocol == ProtocolId::UNKNOWN => {
                    case.tally(key, decoded).offend(self.frames, offence)
                }
                Claim::Absent(subject) if subject.is_shown_by(captured, decoded) => {
                    case.tally(key, decoded).offend(self.frames, offence)
                }
                Claim::Gap(subject, _) if subject.is_shown_by(captured, decoded) => {
                    case.gaps.frame(captured, decoded, self.now, subject.message.is_some())
                }
                Claim::Within(timed) => case.delays.frame(timed, captured, decoded, self.now),
                Claim::Reaches(subject, name, test) => {
                    let Some(entry) = subject.entry(name, captured, decoded) else { continue };
                    let is_hit = test.allows_value(&entry.value)
                        && (entry.value != Value::Null || test.is_about_availability());
                    let unit = test.unit_match(entry.unit);
                    let Some(tally) = case.tally_of_value(unit, key, decoded) else { continue };
                    tally.tested += 1;
                    tally.hits += u64::from(is_hit);
                    tally.widen(entry);
                }
                Claim::Present(subject) | Claim::Count(subject, _)
                    if subject.is_shown_by(captured, decoded) =>
                {
                    case.tally(key, decoded).tested += 1
                }
                Claim::Field(subject, name, test) => {
                    let entry = subject.entry(name, captured, decoded);
                    let Some(entry) =
                        entry.filter(|entry| !is_gap(entry, decoded) || test.is_about_availability())
                    else {
                        continue;
                    };
                    let is_allowed = test.allows_value(&entry.value);
                    let unit = test.unit_match(entry.unit);
                    let Some(tally) = case.tally_of_value(unit, key, decoded) else { continue };
                    tally.tested += 1;
                    tally.widen(entry);
                    if !is_allowed {
                        tally.offend(self.frames, || Offence { entry: Some(entry.clone()), ..offence() });
                    }
                }
                _ => {}
            }
        }
    }

    fn finding(&mut self, finding: &Finding) {
        for case in &mut self.cases {
            if matches!(case.claim, Claim::No(trouble) if trouble.includes(finding.cause.kind())) {
                let stream = finding.frame.map(|_| finding.who.stream);
                case.tally(stream, &finding.who).offend(self.frames, || Offence::of_finding(finding));
            }
        }
    }

    /// For each `A then B within T`: its time, and whether an A is waiting.
    pub fn time_limits(&self) -> impl Iterator<Item = (Duration, bool)> {
        self.cases.iter().filter_map(|case| match &case.claim {
            Claim::Within(timed) if timed.cause.is_some() => Some((timed.limit, case.delays.is_waiting())),
            _ => None,
        })
    }

    pub fn outcomes(&self, health: &Health, filter: &Filter) -> Vec<Outcome> {
        let rows: Vec<_> = health.rows().filter(|row| filter.passes(&row.captured, &row.decoded)).collect();
        let mut outcomes = Vec::new();
        for case in &self.cases {
            let is_untested = |last: &mut Outcome| matches!(last.observed, Measured::Untested(_));
            let text = case.text.clone().or_else(|| Some(outcomes.pop_if(is_untested)?.expectation));
            if let Some(expectation) = text {
                let (passed, observed, offence) = self.judge(case, health, &rows, filter);
                outcomes.push(Outcome { expectation, passed, observed, offence });
            }
        }
        outcomes
    }

    fn judge(&self, case: &Case, health: &Health, rows: &[&Row], filter: &Filter) -> Verdict {
        let Tally { tested, offences, hits, first, extremes } = case.total(health);
        let frames = self.frames;
        let observed = match &case.claim {
            Claim::No(Trouble::LostFrames) => Measured::Findings { count: offences, frames },
            Claim::No(Trouble::Problems) => return self.problems(health, filter),
            _ if frames == 0 && offences == 0 => return untested("no frame came"),
            Claim::Present(subject)
                if tested == 0
                    && rows.iter().any(|row| row.is_from_device() && subject.may_be(&row.decoded))
                    && rows.iter().all(|row| {
                        !Subject { message: None, instance: None, ..*subject }
                            .matches(&row.captured, &row.decoded)
                    }) =>
            {
                return untested(
                    "the node was heard, but has not shown its make; give its kind in the config",
                );
            }
            Claim::Present(_) => {
                let is_guess = tested > 0 && case.certain.tested == 0;
                return (tested > 0, Measured::Frames { count: tested, is_guess }, None);
            }
            Claim::Absent(_) => {
                Measured::Frames { count: offences, is_guess: offences > 0 && case.certain.offences == 0 }
            }
            Claim::Rate(subject, test) => return rate(subject, test, health, rows),
            Claim::Count(_, test) => {
                let is_guess = tested > 0 && case.certain.tested == 0;
                return (test.allows(tested as f64), Measured::Frames { count: tested, is_guess }, None);
            }
            Claim::Gap(..) | Claim::Within(_) if health.now().is_zero() => return untested(NO_TIMESTAMPS),
            Claim::Within(timed) => return case.delays.judge(timed, health.now()),
            Claim::Gap(subject, test) => {
                let Some((gap, frame)) = case.gaps.longest(health.now()) else {
                    return untested("it never came");
                };
                // A sender from before the window may have been away for all of it.
                let is_away = |row: &&&Row| {
                    row.count == 0
                        && subject.message.is_some()
                        && subject.is_shown_by(&row.captured, &row.decoded)
                };
                let away =
                    rows.iter().find(is_away).map(|row| Offence::of_heading(&row.captured, &row.decoded));
                let (gap, frame) = away.as_ref().map_or((gap, frame), |frame| (health.now(), frame));
                let passed = test.allows(gap.as_secs_f64());
                return (passed, Measured::Gap(gap.as_secs_f64()), (!passed).then(|| frame.clone()));
            }
            Claim::Reaches(.., test) => {
                let Some([lowest, highest]) = extremes.map(|extremes| extremes.map(Box::new)) else {
                    return untested("no frame had a value for it");
                };
                let passed = hits > 0 || test.lies_between(&lowest.value, &highest.value);
                return (passed, Measured::Reached { lowest, highest, frames: tested, hits }, None);
            }
            Claim::Load(test) => return load(test, health),
            Claim::Field(..) => match extremes.map(|extremes| extremes.map(Box::new)) {
                Some([lowest, highest]) => Measured::Values { lowest, highest, frames: tested, offences },
                None => return untested("no frame had a value for it"),
            },
            Claim::No(Trouble::Faults | Trouble::Warnings | Trouble::Conflicts)
                if self.decoded_frames == 0 =>
            {
                return untested("no frame was decoded");
            }
            Claim::No(Trouble::Stale | Trouble::Conflicts) if offences == 0 && health.now().is_zero() => {
                return untested(NO_TIMESTAMPS);
            }
            Claim::No(_) => Measured::Findings { count: offences, frames },
            Claim::NoUnknown => {
                let count = rows.iter().filter(|row| row.key.protocol == ProtocolId::UNKNOWN).count() as u64;
                Measured::UnknownIds { count, frames: offences }
            }
        };
        (offences == 0, observed, first.map(|(_, offence)| offence))
    }

    fn problems(&self, health: &Health, filter: &Filter) -> Verdict {
        let mut problems = health.findings();
        problems.retain(|finding| finding.severity() == Severity::Problem && health.passes(finding, filter));
        let first = problems.iter().min_by_key(|problem| problem.start());
        match first {
            None if self.frames == 0 => untested("no frame came"),
            None if self.decoded_frames == 0 && health.now().is_zero() => {
                untested("no frame was decoded or timed")
            }
            _ => {
                let observed = Measured::Findings { count: problems.len() as u64, frames: self.frames };
                (first.is_none(), observed, first.map(Offence::of_finding))
            }
        }
    }
}

type Verdict = (bool, Measured, Option<Offence>);

fn untested(reason: &'static str) -> Verdict {
    (false, Measured::Untested(reason), None)
}

/// A J1939 sender leaves out what another one measures. A NaN, or a value marked as in error, is no gap.
fn is_gap(entry: &Entry, decoded: &Decoded) -> bool {
    entry.value == Value::Null
        && entry.tone == Tone::Detail
        && !decoded.warnings.contains(&Warning::SenderError(entry.name))
}

/// A message is held to it for each sender; a device or an id, with all its frames together.
fn rate(subject: &Subject, test: &ValueTest, health: &Health, rows: &[&Row]) -> Verdict {
    let mut streams = BTreeMap::new();
    for row in rows.iter().filter(|row| subject.is_shown_by(&row.captured, &row.decoded)) {
        let Some(rate) = row.overall_rate(health.now()) else { return untested(NO_TIMESTAMPS) };
        let stream = (row.key.iface, subject.message.map(|_| (row.key.id, row.device)));
        streams.entry(stream).or_insert((0.0, row)).0 += rate;
    }
    let rates = || streams.values().map(|(rate, _)| *rate);
    let Some((lowest, highest)) = rates().reduce(f64::min).zip(rates().reduce(f64::max)) else {
        return untested("it never came");
    };
    let offender = streams.values().find(|(rate, _)| !test.allows(*rate));
    let offence = offender
        .filter(|_| subject.message.is_some())
        .map(|(_, row)| Offence::of(&row.captured, &row.decoded));
    (offender.is_none(), Measured::Rates { lowest, highest }, offence)
}

fn load(test: &ValueTest, health: &Health) -> Verdict {
    let mut loads = Vec::new();
    for bus in health.buses() {
        match bus.mean_load(health.now()) {
            Some(load) => loads.push(load),
            None if bus.bitrate.is_none() => return untested("the bit rate is not known; give --bitrate"),
            None => return untested(NO_TIMESTAMPS),
        }
    }
    let offending = loads.iter().copied().find(|&load| !test.allows(load));
    (offending.is_none(), Measured::Load(offending.unwrap_or(loads.into_iter().fold(0.0, f64::max))), None)
}

impl Trouble {
    fn includes(self, kind: Kind) -> bool {
        match self {
            Self::Faults => kind.is_fault(),
            Self::Errors => matches!(kind, Kind::ErrorFrame | Kind::Controller),
            Self::Stale => matches!(kind, Kind::Stale | Kind::LostHeartbeat),
            Self::Warnings => matches!(kind, Kind::Warning | Kind::Unanswered),
            Self::LostFrames => matches!(kind, Kind::LostFrames | Kind::LinkDown),
            Self::Conflicts => {
                matches!(kind, Kind::InstanceConflict | Kind::Disagreement | Kind::AddressConflict)
            }
            Self::Problems => false,
        }
    }
}
