//! Sorts the values of records into series: one for each field of each message of each sender.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::names::Selector;
use super::stream::{PerStream, StreamKey};
use crate::can::capture::{Captured, Iface};
use crate::can::frame::Id;
use crate::model::{Decoded, Entry, Notation, ProtocolId, Tone, Topic};

pub struct Series {
    pub iface: Iface,
    pub id: Id,
    /// Its sender and message: a record without values.
    pub who: Decoded,
    /// Its first value, with the field's name and unit.
    pub first: Entry,
    /// The place of the first selector that picked it.
    pub selector: usize,
    /// What tells it from a series of the same name on the same id.
    detail: String,
}

/// Within a stream, the values of two nodes or two multiplex codes are series of their own.
type Strand = (Option<u32>, u8);

#[derive(Default)]
struct Picks {
    /// The revision, multiplex code and number of entries of the records that the rest holds for.
    form: Option<(u32, u8, usize)>,
    /// The places of the selectors whose subject it is.
    selectors: Vec<usize>,
    /// The series of the entry at each place, as of the latest record.
    entries: Vec<(&'static str, Option<usize>)>,
}

pub struct SeriesSet {
    selectors: Vec<Selector>,
    /// For each selector.
    has_series: Vec<bool>,
    limit: usize,
    streams: PerStream<Picks>,
    places: FxHashMap<(StreamKey, Strand, &'static str), usize>,
    series: Vec<Series>,
    /// Some values have no series, since there were too many.
    pub is_full: bool,
}

impl SeriesSet {
    pub fn new(selectors: Vec<Selector>, limit: usize) -> SeriesSet {
        let (streams, places) = Default::default();
        let has_series = vec![false; selectors.len()];
        SeriesSet { selectors, has_series, limit, streams, places, series: Vec::new(), is_full: false }
    }

    /// In the order in which they first had a value.
    pub fn all(&self) -> &[Series] {
        &self.series
    }

    pub fn has_series_for(&self, selector: &Selector) -> bool {
        self.selectors.iter().zip(&self.has_series).any(|(own, &has_series)| has_series && own == selector)
    }

    /// Calls `take` with each value that is picked, and the place of its series.
    pub fn sort(&mut self, captured: &Captured, decoded: &Decoded, mut take: impl FnMut(usize, &Entry)) {
        let strand = (decoded.node, decoded.multiplex);
        let key = |name| (StreamKey::of(captured, decoded).any_page(), strand, name);
        let picks = self.streams.get_or_insert_with(decoded.stream, Picks::default);
        let form = (decoded.revision, decoded.multiplex, decoded.entries.len());
        if picks.form.replace(form) != Some(form) {
            let is_subject = |&place: &usize| self.selectors[place].subject.matches(captured, decoded);
            picks.selectors = (0..self.selectors.len()).filter(is_subject).collect();
            picks.entries =
                vec![("", None); if picks.selectors.is_empty() { 0 } else { decoded.entries.len() }];
        }
        for (entry, (name, place)) in decoded.entries.iter().zip(&mut picks.entries) {
            let mut is_new = !std::ptr::eq(*name, entry.name);
            if is_new {
                (*name, *place) = (entry.name, self.places.get(&key(entry.name)).copied());
            }
            let is_reading = !matches!(entry.tone, Tone::Detail | Tone::Counter);
            let picks_it = |&&selector: &&usize| {
                self.selectors[selector].field.map_or(is_reading, |field| field == entry.name)
            };
            if place.is_none()
                && let Some(&selector) = picks.selectors.iter().find(picks_it)
            {
                self.is_full |= self.series.len() == self.limit;
                if !self.is_full {
                    (*place, is_new) = (Some(self.series.len()), true);
                    self.places.insert(key(entry.name), self.series.len());
                    self.series.push(Series::new(captured, decoded, entry, selector));
                }
            }
            let Some(place) = *place else { continue };
            if is_new {
                for &selector in &picks.selectors {
                    self.has_series[selector] |=
                        self.selectors[selector].field.is_none_or(|field| field == entry.name);
                }
            }
            take(place, entry);
        }
    }

    /// A name for each series, in the syntax of `--field` as far as that tells them apart.
    pub fn names(&self) -> Vec<String> {
        self.told_apart(Series::name)
    }

    /// Each series by `name`, after its bus if there are several, and with marks where that is not enough.
    pub fn told_apart(&self, name: impl Fn(&Series) -> String) -> Vec<String> {
        let has_buses = self.series.iter().any(|series| series.iface != self.series[0].iface);
        let with_bus = |series: &Series| match has_buses {
            true => format!("{} {}", series.iface.as_str(), name(series)),
            false => name(series),
        };
        let mut names: Vec<_> = self.series.iter().map(with_bus).collect();
        let marks: [fn(&Series, usize) -> String; 3] = [
            |series, _| series.id.to_string(),
            |series, _| series.detail.clone(),
            |_, place| (place + 1).to_string(),
        ];
        for mark in marks {
            let mut namesakes: BTreeMap<String, Vec<usize>> = BTreeMap::new();
            names
                .iter()
                .enumerate()
                .for_each(|(place, name)| namesakes.entry(name.clone()).or_default().push(place));
            for places in namesakes.into_values() {
                let marks: Vec<_> = places.iter().map(|&place| mark(&self.series[place], place)).collect();
                if marks.iter().any(|mark| *mark != marks[0]) {
                    places.iter().zip(marks).for_each(|(&place, mark)| names[place] += &format!(" [{mark}]"));
                }
            }
        }
        names
    }
}

impl Series {
    fn new(captured: &Captured, decoded: &Decoded, entry: &Entry, selector: usize) -> Series {
        let detail = match decoded.topic {
            Topic::Object { .. } if !decoded.label.is_empty() => decoded.label.to_string(),
            topic => format!("{:X}", topic.number(decoded.route) | u32::from(decoded.multiplex)),
        };
        let (iface, id) = (captured.iface, captured.frame.id());
        Series { iface, id, who: decoded.heading(), first: entry.clone(), selector, detail }
    }

    /// `j1939:0x00.eec1.engine_speed`
    fn name(&self) -> String {
        let who = &self.who;
        let node = who.node.map(|node| match who.protocol.nodes.notation {
            Notation::Decimal => format!(":{node}"),
            Notation::Hex => format!(":{node:#04X}"),
        });
        let family = who
            .device
            .or(who.layer)
            .or(Some(who.protocol.name()).filter(|_| who.protocol != ProtocolId::DBC));
        let sender = match (who.alias, family) {
            (Some(alias), _) => Some(alias.to_owned()),
            (None, None) => node.map(|node| format!("{}{node}", who.protocol.name())),
            (None, Some(family)) => Some(format!("{family}{}", node.unwrap_or_default())),
        };
        let instance = who.instance.map(|instance| format!(":{instance}")).unwrap_or_default();
        let message = who.message.map(|message| format!("{message}{instance}"));
        let field = Some(self.first.name.to_owned()).filter(|name| name != "value" || message.is_none());
        [sender, message, field].into_iter().flatten().collect::<Vec<_>>().join(".")
    }
}
