//! The standard types. Their layouts, numbers and signatures are those of the DroneCAN project's definitions
//! (<https://github.com/dronecan/DSDL>, MIT licence), as its Python package 1.0.27 has them. A comment gives each
//! type's name there, without `uavcan.` or `uavcan.equipment.`.

pub mod actuators;
mod attitude_and_air;
mod engine;
pub mod navigation;
pub mod node;
pub mod power;
mod quantity;

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::layout::DataType;
use crate::model::table::Flow;
use crate::transport::dronecan::{Header, Route};

pub fn all() -> impl Iterator<Item = &'static DataType> {
    [node::TYPES, actuators::TYPES, attitude_and_air::TYPES, navigation::TYPES, power::TYPES, engine::TYPES]
        .into_iter()
        .flatten()
}

#[inline]
pub fn find(header: Header) -> Option<&'static DataType> {
    /// Messages, requests and replies, each by their number.
    static BY_ID: LazyLock<[FxHashMap<u16, &DataType>; 3]> = LazyLock::new(|| {
        [&[Flow::Report, Flow::Event][..], &[Flow::Request], &[Flow::Reply]].map(|flows| {
            all().filter(|known| flows.contains(&known.message.flow)).map(|known| (known.id, known)).collect()
        })
    });
    let [messages, requests, replies] = &*BY_ID;
    let types = match header.route {
        Route::Broadcast => messages,
        Route::Request { .. } => requests,
        Route::Reply { .. } => replies,
    };
    types.get(&header.type_id).copied()
}
