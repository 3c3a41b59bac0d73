//! The DEIF XDi indicator: XDi-net, its objects, its emergencies and its standard TPDOs.

pub mod client;
pub mod directory;
pub mod guard;
pub mod objects;
pub mod pdo;
pub mod simulated;
#[cfg(test)]
mod tests;
pub mod text;

use super::Function;
use super::object;
use super::object::{Address, INDEX, Object, SUBINDEX};
use super::sdo::{Settled, Side};
use super::standard::{self, VENDOR};
use crate::model::table::Purpose;
use crate::model::table::{Field, Flow, Kind, Message};
use crate::model::{Confidence, Decoded, Listing, Topic, Value, Warning};
pub use directory::{DATA_TIMEOUT, DEVICE};
use directory::{DATA_TYPES, DataType, Directory, HEADER};

/// The default consumer heartbeat time, in ms.
pub const HEARTBEAT_TIMEOUT: u32 = 1500;
/// Its RPDOs carry setup synchronisation from any sender.
const SERVICE_NODE: u8 = 127;
/// Set in byte 0 of an MPDO that names its receiver rather than its sender.
pub const DAM: u8 = 0x80;

const INSTANCE: Field = Field::derived("instance").detail();
const MODE: Field = Field::u8("mode", 0).bits(7, 1).labels(&[(0, "sam"), (1, "dam")]).quiet();
const ADDRESSING: [Field; 3] = [MODE, INDEX.detail(), SUBINDEX.detail()];
/// For an object that the manual does not list.
const MPDO: Message =
    Message::new("mpdo", &[MODE, INDEX, SUBINDEX, Field::bytes("data", 4)]).purpose(Purpose::ProcessData);

pub const ALARM: Field = Field::derived("alarm").fault();
/// Error code, then the warning and alert bytes. The error register is 0x81 in all.
const ALARMS: &[(u16, [u8; 2], &str)] = &[
    (0x8100, [0x06, 0x00], "data_lost"),
    (0x3000, [0x21, 0x00], "supply1_low"),
    (0x3000, [0x22, 0x00], "supply2_low"),
    (0x3000, [0x23, 0x00], "both_supplies_low"),
    (0x3000, [0x00, 0x20], "supply1_lost"),
    (0x3000, [0x00, 0x21], "supply2_lost"),
    (0xFF00, [0xFF, 0xFF], "not_set_up"),
];

pub fn alarm(data: &[u8]) -> Option<&'static str> {
    let &[low, high, 0x81, warning, alert, ..] = data else { return None };
    let found = ALARMS
        .iter()
        .find(|(code, bytes, _)| *code == u16::from_le_bytes([low, high]) && *bytes == [warning, alert]);
    found.map(|(.., name)| *name)
}

pub fn object(directory: &Directory, address: Address) -> Option<Object> {
    let mut tables = objects::TABLES.iter().chain([&objects::UNDESCRIBED]);
    directory.object(address).or_else(|| tables.find_map(|rows| object::find(rows, address)))
}

/// An object's name and type: the XDi's if the node is one, else the standard's.
pub fn lookup(xdi: Option<&Directory>, address: Address) -> Option<Object> {
    xdi.and_then(|directory| object(directory, address)).or_else(|| standard::object(address))
}

/// The one object of the XDi's that has this name.
pub fn address_of(name: &str) -> Option<Address> {
    let directory = Directory::default();
    let product =
        objects::TABLES.iter().copied().flatten().map(|row| (row.first.index..=row.last.index, row));
    let data = DATA_TYPES.iter().flat_map(|data_type| {
        let indexes = data_type.index..=data_type.index + data_type.instances;
        data_type.layout.iter().chain(HEADER).map(move |row| (indexes.clone(), row))
    });
    let rows = product.chain(data).filter(|(_, row)| name.ends_with(row.object.field.name));
    let addresses = rows.flat_map(|(indexes, row)| {
        indexes.flat_map(|index| (row.first.sub..=row.last.sub).map(move |sub| Address::new(index, sub)))
    });
    let mut named =
        addresses.filter(|&address| object(&directory, address).is_some_and(|object| object.name() == name));
    named.next().filter(|_| named.next().is_none())
}

/// Whether an SDO frame shows its node to be an XDi, by the vendor id or by the write lock with one of its two
/// codes, or shows it to be another maker's. `None` if it does neither.
pub fn identifies(side: Side, data: &[u8]) -> Option<bool> {
    let (address, value) = (Address::in_payload(data)?, Field::u32_le("", 4).number(data)? as u32);
    match (data[0], address) {
        (0x22 | 0x23 | 0x42 | 0x43, VENDOR) if value == objects::VENDOR_ID => Some(true),
        (0x42 | 0x43, VENDOR) if side == Side::Server && !objects::is_deif(value) => Some(false),
        (0x22 | 0x23 | 0x42 | 0x43, objects::WRITE_LOCK) => {
            [objects::LOCKED, objects::UNLOCKED].contains(&value).then_some(true)
        }
        _ => None,
    }
}

/// The object that an RPDO addresses, if its first byte is what XDi-net wants on this id.
#[inline]
pub fn mpdo_address(node: u8, slot: u8, data: &[u8]) -> Option<Address> {
    let &first = data.first()?;
    let is_sam = first == node || node == SERVICE_NODE && first < DAM;
    let is_dam = first == DAM || first == DAM | node;
    // XDi-net is on RPDO1 unless a custom profile moves it to another RPDO.
    let is_received = slot % 2 == 1;
    Address::in_payload(data)
        .filter(|address| is_received && (is_sam || is_dam) && (0x2000..0x5000).contains(&address.index))
}

/// A whole MPDO for an object of the data directory.
#[inline]
pub fn is_xdi_net(node: u8, slot: u8, data: &[u8]) -> bool {
    let is_listed = |address: Address| {
        let layout = directory::locate(address.index)
            .map(|(data_type, instance)| if instance == 0 { HEADER } else { data_type.layout });
        layout.is_some_and(|rows| rows.iter().any(|row| row.first.sub == address.sub))
    };
    data.len() == 8 && mpdo_address(node, slot, data).is_some_and(is_listed)
}

#[inline]
pub fn decode_mpdo(directory: &mut Directory, address: Address, data: &[u8], out: &mut Decoded) {
    (out.device, out.node) = (Some(DEVICE), Some((data[0] & !DAM).into()));
    out.topic = Topic::Object { index: address.index, sub: address.sub };
    out.expect_len(8, data);
    match directory.object(address) {
        Some(object @ Object { group: Some((name, instance)), .. }) => {
            out.message = Some(name);
            out.timeout = (matches!(object.field.name, "value" | "set_point") && address.index >> 8 != 0x35)
                .then_some(DATA_TIMEOUT);
            out.instance = Some(instance.into());
            out.put(&INSTANCE, instance);
            object.read(object.field.name, data, 4, out);
            out.read_fields(&ADDRESSING, data);
            if data[0] & DAM == 0 {
                directory.overhear(address, &data[4..]);
            }
        }
        _ => out.read(&MPDO, data),
    }
    out.flow = if data[0] & DAM == 0 { Flow::Report } else { Flow::Command };
}

/// Follows a value that an SDO has read from an XDi, or written to it.
pub fn settle(directory: &mut Directory, settled: &Settled, out: &mut Decoded) {
    let is_text =
        || object(directory, settled.address).is_some_and(|object| matches!(object.field.kind, Kind::Text));
    if !settled.is_written {
        directory.learn(settled.address, &settled.bytes);
    } else if !settled.bytes.contains(&0) && is_text() {
        out.warn(Warning::Other("the text was written without the closing zero that an XDi needs"));
    }
}

pub fn decode_alarm(data: &[u8], is_known: bool, out: &mut Decoded) {
    if let Some(name) = alarm(data) {
        out.put(&ALARM, Value::Label(name));
        if !is_known {
            // The emergency is CANopen's own, and a fault whatever the node's make.
            (out.device, out.confidence) = (Some(DEVICE), Some(Confidence::Guess));
        }
    }
}

pub fn listings() -> Vec<Listing> {
    let place = format!("{} + node; also on 300, 400 or 500 + node", Function::Pdo { node: 0, slot: 1 }.id());
    let listing = |data_type: &DataType| {
        let objects = |instance, rows: &'static [object::ObjectRange]| {
            rows.iter().filter_map(move |row| {
                Directory::default().object(Address::new(data_type.index + instance, row.first.sub))
            })
        };
        let fields: Vec<_> = objects(1, data_type.layout)
            .chain(objects(0, HEADER))
            .map(|object| object.field.moved(4))
            .collect();
        let place = format!("object {:04X} + instance", data_type.index);
        let listing = Listing::new(&Message::new(data_type.name, &[INSTANCE]), place);
        Listing { has_instances: true, ..listing.with(&fields).with(&ADDRESSING) }
    };
    DATA_TYPES
        .iter()
        .map(listing)
        .chain([Listing::new(&MPDO, place), pdo::listing()])
        .map(|listing| listing.device(DEVICE))
        .collect()
}
