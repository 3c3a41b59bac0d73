//! J1939's health rules.

use super::diagnostics::{self, DM1};
use super::network::{ADDRESS_CLAIM, MANUFACTURER, REQUEST};
use super::{Header, ID, PGN, UNKNOWN, akron, groups, name, nmea2000, unknown_group};
use crate::can::capture::Captured;
use crate::model::gauge::Gauge;
use crate::model::health::{Awaited, News, Rules};
use crate::model::table::{Field, Purpose};
use crate::model::{DATA, Decoded, Entry, Route, Topic};
use crate::support::text;
use crate::transport::j1939::{CONTROL_PGN, DATA_PGN};

pub struct HealthRules;

impl Rules for HealthRules {
    /// Proprietary A is Akron's once its sender is known to be, and a guess at that can be taken back.
    fn supersedes(&self, new: &Decoded, old: &Decoded) -> bool {
        let [_, proprietary_a, _] = &UNKNOWN;
        match (old.device, new.device) {
            (Some(_), None) => old.is_doubtful(),
            (None, Some(_)) => old.is(proprietary_a),
            _ => false,
        }
    }

    fn is_also_called(&self, decoded: &Decoded, name: &str) -> bool {
        // These have `data` as a field of their own.
        let is_own = |pgn| {
            [CONTROL_PGN, DATA_PGN, DM1.pgn].contains(&pgn) || pgn == akron::PGN && decoded.device.is_some()
        };
        UNKNOWN.iter().any(|message| message.name == name)
            && decoded.value(DATA.name).is_some()
            && decoded.number(PGN.name).is_some_and(|pgn| unknown_group(pgn).name == name && !is_own(pgn))
    }

    fn make(&self, identity: &[Entry]) -> Option<String> {
        let text = |field: &Field| {
            let value = &identity.iter().find(|entry| entry.name == field.name)?.value;
            value.as_str().filter(|text| !text.trim().is_empty())
        };
        let maker = text(&name::MANUFACTURER_NAME).or(text(&MANUFACTURER)).map(text::title);
        let model = text(&nmea2000::groups::system::PRODUCT_INFORMATION.message.fields[0]).map(str::to_owned);
        match (maker, model.or_else(|| Some(text(&name::FUNCTION_NAME)?.replace('_', " ")))) {
            (Some(maker), Some(model)) if !model.to_lowercase().starts_with(&maker.to_lowercase()) => {
                Some(format!("{maker} {model}"))
            }
            (maker, model) => model.or(maker),
        }
    }

    fn passing_members(&self) -> &'static [&'static str] {
        &[diagnostics::OCCURRENCES]
    }

    fn fault_phrase(&self, fault: &Entry) -> Option<String> {
        diagnostics::phrase(&fault.value)
    }

    fn gauges(&self, decoded: &Decoded) -> Vec<Gauge> {
        nmea2000::gauges::of(decoded)
    }

    #[inline]
    fn news(&self, captured: &Captured, decoded: &Decoded) -> Option<News> {
        let is_claim = decoded.purpose == Purpose::Identity && decoded.is(&ADDRESS_CLAIM.message);
        Some(News::Claim(u64::from_le_bytes(captured.frame.data().try_into().ok().filter(|_| is_claim)?)))
    }

    fn request_name(&self, request: &Decoded) -> Option<String> {
        let Topic::Group(pgn) = request.topic else { return None };
        let known = groups::find(pgn).map(|known| known.group.message.name);
        Some(match known.or_else(|| Some(nmea2000::groups::find(pgn)?.message.name)) {
            Some(name) => format!("{name} (PGN {pgn})"),
            None => format!("PGN {pgn}"),
        })
    }

    /// The topic is the requested PGN.
    fn awaited(&self, captured: &Captured, decoded: &Decoded) -> Option<Awaited> {
        if let (true, Topic::Group(pgn)) = (decoded.is(&REQUEST.message), decoded.topic) {
            return Some(Awaited::new(ID, Some(Header::of(captured.frame.id())?.destination.into()), pgn));
        }
        Awaited::reply_to(decoded).map(|awaited| Awaited { topic: ANY_REPLY, ..awaited })
    }

    fn answers(&self, awaited: Awaited, captured: &Captured, decoded: &Decoded) -> bool {
        if awaited.topic == ANY_REPLY {
            return awaited.is_reply(decoded);
        }
        // By the id, since a DBC file may have decoded the answer.
        Header::of(captured.frame.id()).is_some_and(|header| {
            awaited.node.is_none_or(|source| source == u32::from(header.source))
                && header.pgn != REQUEST.pgn
                && (header.pgn == awaited.topic
                    || decoded.topic == Topic::Group(awaited.topic)
                    || decoded.route == Route::Transfer(awaited.topic))
        })
    }
}

/// The topic of a vendor's request, which is no PGN.
const ANY_REPLY: u32 = u32::MAX;
