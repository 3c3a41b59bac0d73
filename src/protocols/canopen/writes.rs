//! The objects that nodes were seen to accept a value for.

use std::collections::BTreeMap;

use super::object::{Address, Object};
use super::sdo::Settled;
use crate::model::Learned;

const MAX_OBJECTS: usize = 4096;
/// Of a longer value, such as a firmware image, only the length is kept.
const MAX_VALUE_LEN: usize = 32;

#[derive(Debug, Default)]
pub struct Writes(BTreeMap<(u8, Address), Written>);

#[derive(Debug, Default)]
struct Written {
    object: Option<Object>,
    len: usize,
    /// The latest value.
    bytes: Vec<u8>,
    count: u64,
}

impl Writes {
    pub fn add(&mut self, node: u8, settled: &Settled, object: Option<Object>) {
        let key = (node, settled.address);
        if self.0.len() < MAX_OBJECTS || self.0.contains_key(&key) {
            let written = self.0.entry(key).or_default();
            let bytes = settled.bytes.iter().copied().take(MAX_VALUE_LEN).collect();
            *written = Written { object, len: settled.bytes.len(), bytes, count: written.count + 1 };
        }
    }

    pub fn learned(&self) -> Learned {
        let row = |(&(node, address), written): (&(u8, Address), &Written)| {
            let typed =
                written.object.filter(Object::has_type).unwrap_or_else(|| Object::untyped(&written.bytes));
            let value = match written.len {
                ..=MAX_VALUE_LEN => typed.spell(&written.bytes),
                len => format!("{len} bytes"),
            };
            let name = written.object.map(|object| object.name().to_string()).unwrap_or_default();
            (node.into(), vec![address.to_string(), name, value, written.count.to_string()])
        };
        let columns = &["Object", "Name", "Last value", "Writes"];
        Learned { title: "Objects that were written", columns, rows: self.0.iter().map(row).collect() }
    }
}
