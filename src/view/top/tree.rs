//! Which lines the table has, and in what order: each device, then its messages.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use super::model::Model;
use crate::engine::health::{Device, DeviceKey, Row};
use crate::model::StreamId;
use crate::model::table::Flow;
use crate::model::{Decoded, ProtocolId, Tone};
use crate::view::text::{self, to_string};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Order {
    #[default]
    Id,
    Name,
    /// Fastest first.
    Rate,
    /// Longest silent first.
    Age,
}

impl Order {
    pub fn next(self) -> Order {
        match self {
            Order::Id => Order::Name,
            Order::Name => Order::Rate,
            Order::Rate => Order::Age,
            Order::Age => Order::Id,
        }
    }
}

/// What the user has asked of the table.
#[derive(Debug, Default)]
pub struct Arrangement {
    pub order: Order,
    pub search: String,
    pub is_all_folded: bool,
    /// Those that are not as `is_all_folded` says.
    pub exceptions: BTreeSet<DeviceKey>,
}

impl Arrangement {
    /// What a search finds is never hidden.
    pub fn is_folded(&self, key: &DeviceKey) -> bool {
        self.search.is_empty() && self.is_all_folded != self.exceptions.contains(key)
    }

    pub fn fold(&mut self, key: DeviceKey, is_folded: bool) {
        if is_folded == self.is_all_folded {
            self.exceptions.remove(&key);
        } else {
            self.exceptions.insert(key);
        }
    }
}

/// A device's messages, or those of a protocol that name no device.
pub struct Branch<'a> {
    pub key: DeviceKey,
    /// `None` if it has only been spoken to.
    pub device: Option<&'a Device>,
    /// Never empty.
    pub rows: Vec<&'a Row>,
    /// Rows that are left out, since a later one of the same message stands for them.
    pub earlier: usize,
}

impl Branch<'_> {
    pub fn who(&self) -> &Decoded {
        self.device.map_or(&self.rows[0].decoded, |device| &device.who)
    }

    pub fn name(&self) -> String {
        if self.key.protocol == ProtocolId::UNKNOWN {
            "unknown ids".to_owned()
        } else {
            to_string(|out| text::write_who(out, self.who()))
        }
    }

    pub fn rate(&self, now: Duration) -> Option<f64> {
        self.rows.iter().filter_map(|row| row.cadence.rate(now)).reduce(|sum, rate| sum + rate)
    }

    /// Since it last spoke: a command to a dead device does not make it younger.
    pub fn age(&self, now: Duration) -> Option<Duration> {
        match self.device {
            Some(device) => device.last_heard.map(|heard| now.saturating_sub(heard.elapsed)),
            None => self.rows.iter().filter_map(|row| row.age(now)).min(),
        }
    }

    pub fn is_unheard(&self) -> bool {
        self.device.is_none() && self.key.node.is_some()
    }

    pub fn stale_rows(&self) -> usize {
        self.rows.iter().filter(|row| row.is_stale).count()
    }
}

/// Names a line of the table, wherever it moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Branch(DeviceKey),
    Row(StreamId),
}

#[derive(Clone, Copy)]
pub struct Item<'a> {
    pub branch: &'a Branch<'a>,
    /// `None` on the device's own line.
    pub row: Option<&'a Row>,
}

impl Item<'_> {
    pub fn place(&self) -> Place {
        self.row.map_or(Place::Branch(self.branch.key), |row| Place::Row(row.stream))
    }
}

pub fn message_name(row: &Row) -> String {
    match row.decoded.message {
        Some(_) => to_string(|out| text::write_stream(out, &row.decoded)),
        None => format!("id {}", row.key.id),
    }
}

pub fn branches<'a>(model: &'a Model, arrangement: &Arrangement) -> Vec<Branch<'a>> {
    let search = arrangement.search.to_lowercase();
    let devices: BTreeMap<_, _> = model.health.devices().map(|device| (device.key, device)).collect();
    let mut grouped: BTreeMap<DeviceKey, Vec<&Row>> = BTreeMap::new();
    for row in model.rows().filter(|row| search.is_empty() || is_found(row, &search)) {
        let nobody =
            DeviceKey { iface: row.key.iface, protocol: row.key.protocol, kind: None, node: None, tenant: 0 };
        grouped.entry(row.device.unwrap_or(nobody)).or_default().push(row);
    }
    let branch = |(key, mut rows): (_, Vec<&'a Row>)| {
        let count = rows.len();
        if search.is_empty() {
            keep_latest_exchanges(&mut rows);
        }
        Branch { key, device: devices.get(&key).copied(), earlier: count - rows.len(), rows }
    };
    let mut branches: Vec<_> = grouped.into_iter().map(branch).collect();

    // Rates and ages count coarsely, or lines with much the same would change places all the time.
    let now = model.health.now();
    let by_rate = |rate: Option<f64>| rate.map_or(i64::MAX, |rate| (-8.0 * rate.log10()).round() as i64);
    let by_age = |age: Option<Duration>| std::cmp::Reverse(age.map(|age| age.as_secs()));
    for Branch { rows, .. } in &mut branches {
        match arrangement.order {
            Order::Id => {}
            Order::Name => rows.sort_by_key(|row| row.decoded.message),
            Order::Rate => rows.sort_by_cached_key(|row| by_rate(row.cadence.rate(now))),
            Order::Age => rows.sort_by_key(|row| by_age(row.age(now))),
        }
    }
    match arrangement.order {
        Order::Id => {}
        Order::Name => branches.sort_by_cached_key(Branch::name),
        Order::Rate => branches.sort_by_cached_key(|branch| by_rate(branch.rate(now))),
        Order::Age => branches.sort_by_key(|branch| by_age(branch.rows[0].age(now))),
    }
    // A master that probes every address must not bury the few devices that are there.
    branches.sort_by_key(Branch::is_unheard);
    branches
}

/// Reading a node's objects makes a row of each. Where a request or a reply has many, only the latest stays.
fn keep_latest_exchanges(rows: &mut Vec<&Row>) {
    const MANY: usize = 4;
    let mut exchanges: BTreeMap<_, (usize, &Row)> = BTreeMap::new();
    for &row in rows.iter().filter(|row| is_exchange(row)) {
        let (count, latest) = exchanges.entry((row.key.id, row.key.message)).or_insert((0, row));
        *count += 1;
        *latest = std::cmp::max_by_key(*latest, row, |row| row.cadence.last());
    }
    rows.retain(|row| {
        let exchange = exchanges.get(&(row.key.id, row.key.message)).filter(|_| is_exchange(row));
        exchange.is_none_or(|(count, latest)| *count <= MANY || latest.stream == row.stream)
    });
}

fn is_exchange(row: &Row) -> bool {
    // A client that gives up its request expects no reply, so that counts as a command.
    matches!(row.decoded.flow, Flow::Request | Flow::Reply)
        || row.decoded.entries.iter().any(|entry| entry.tone == Tone::Refusal)
}

pub fn items<'a>(branches: &'a [Branch<'a>], arrangement: &Arrangement) -> Vec<Item<'a>> {
    let mut items = Vec::new();
    for branch in branches {
        items.push(Item { branch, row: None });
        if !arrangement.is_folded(&branch.key) {
            items.extend(branch.rows.iter().map(|&row| Item { branch, row: Some(row) }));
        }
    }
    items
}

/// Every word must occur in the row's names, id or interface.
fn is_found(row: &Row, search: &str) -> bool {
    let decoded = &row.decoded;
    let label = Some(decoded.label.as_str());
    let names = to_string(|out| {
        text::write_who(out, decoded);
        out.push(b' ');
        row.captured.frame.write_id(out);
        let names = [decoded.protocol.name(), row.key.iface.as_str()].into_iter().chain(decoded.message);
        for name in names.chain(decoded.entries.iter().map(|entry| entry.name)).chain(label) {
            out.push(b' ');
            out.extend_from_slice(name.as_bytes());
        }
    });
    let names = names.to_lowercase();
    search.split_whitespace().all(|word| names.contains(word))
}
