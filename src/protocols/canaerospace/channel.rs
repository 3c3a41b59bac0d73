//! Follows the node services of one bus: the requests that await a reply, and their block transfers.

use std::collections::BTreeMap;

use super::data_type;
use super::data_type::{CHKSUM, DATA_TYPE, MEMID, NODATA, SHORT2, ULONG};
use super::mdiu;
use super::mdiu::Units;
use super::services;
use super::services::{
    BSS, CHECKSUM, CSS, DDS, DUS, FSS, IDS, MDIU_IDS_REPLY, MDIU_REQUESTS, NODE, REPLIES, REQUESTS, RESULT,
    SIS, TIS,
};
use crate::can::frame::Id;
use crate::model::table::{Field, Flow, Message};
use crate::model::{Decoded, Listing, Topic, Value, Warning};

const CHANNEL: Field = Field::derived("channel").quiet();
const SERVICE: Field = Field::u8("service", 2);
const MESSAGE_CODE: Field = Field::u8("message_code", 3);
const FRAME_NUMBER: Field = Field::u8("frame_number", 3);
const BLOCK: Field = Field::derived("data");
const VALUE: Field = Field::derived("value");
const DUS_DATA: &str = "dus_data";

const MAX_EXCHANGES: usize = 256;

#[derive(Debug, Default)]
pub struct Channels(BTreeMap<Key, Exchange>);

/// Exchanges with other nodes, for other services or on other redundancy channels may overlap.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Key {
    request_id: u32,
    service: u8,
    node: u8,
}

#[derive(Debug)]
struct Exchange {
    request: Vec<u8>,
    block: Option<Block>,
}

/// At most 255 frames of 4 bytes.
#[derive(Debug, Default)]
struct Block {
    is_accepted: bool,
    frames_left: u8,
    last_number: Option<u8>,
    is_broken: bool,
    bytes: Vec<u8>,
}

impl Channels {
    /// `id` is that of a node service channel.
    pub fn decode(&mut self, id: Id, data: &[u8], units: &mut Units, vendor: bool, out: &mut Decoded) {
        let Some((channel, is_reply)) = services::channel_of(super::base(id)) else { return };
        let &[node, code, service, argument, ..] = data else {
            out.message =
                Some(services::names(data.get(2).copied().unwrap_or(u8::MAX))[usize::from(is_reply)]);
            return out.expect_len(data_type::HEADER_LEN, data);
        };
        let own = Key { request_id: id.number() & !1, service, node };
        let key = if self.0.contains_key(&own) { own } else { Key { node: 0, ..own } };
        let exchange = self.0.get_mut(&key);
        let request = exchange.as_ref().filter(|_| is_reply).map(|exchange| &exchange.request[..]);
        let request = request.or((!is_reply).then_some(data));
        let is_mdiu_form = request.is_some_and(|request| Message::select(MDIU_REQUESTS, request).is_some());
        let is_mdiu = vendor || is_mdiu_form || units.has(node);
        (out.node, out.device) = (Some(node.into()), is_mdiu.then_some(mdiu::DEVICE));
        out.topic = Topic::Service { code: service, node, subject: request.map_or(0, subject) };
        out.flow = if is_reply { Flow::Reply } else { Flow::Request };

        match exchange {
            Some(Exchange { block: Some(block), .. }) if block.is_data(is_reply, code, service) => {
                block.add(is_reply, data, out)
            }
            exchange if is_reply => {
                reply(data, is_mdiu, out);
                if let Some(exchange) = exchange {
                    exchange.conclude(data, is_mdiu, units, out);
                    // A request to all nodes stays open for the others.
                    if exchange.block.is_none() && key.node != 0 {
                        self.0.remove(&key);
                    }
                }
            }
            _ => {
                match services::layout(false, data) {
                    Some(message) => out.read(message, data),
                    None => generic(services::names(service)[0], data, out),
                }
                let block = (code == MEMID && [DDS, DUS].contains(&service))
                    .then(|| Block { frames_left: argument, ..Block::default() });
                self.open(own, Exchange { request: data.to_vec(), block });
            }
        }
        out.put(&CHANNEL, channel);
    }

    fn open(&mut self, key: Key, exchange: Exchange) {
        if self.0.len() >= MAX_EXCHANGES {
            self.0.clear();
        }
        if key.node == 0 {
            self.0.retain(|older, _| Key { node: 0, ..*older } != key);
        }
        self.0.insert(key, exchange);
    }
}

/// The signal, message or filter that a request is about.
fn subject(request: &[u8]) -> u16 {
    match *request {
        [_, SHORT2, TIS | CSS, _, high, low, ..] => u16::from_be_bytes([high, low]),
        [_, _, TIS | CSS | SIS | FSS, number, ..] => number.into(),
        _ => 0,
    }
}

fn reply(data: &[u8], is_mdiu: bool, out: &mut Decoded) {
    let name = services::names(data[2])[1];
    match (data, services::layout(true, data)) {
        // A revision in the places that the MDIU's table leaves zero means the standard order after all.
        ([_, _, IDS, _, 0, _, 0, 0], Some(_)) if is_mdiu => out.read(&MDIU_IDS_REPLY, data),
        ([_, _, IDS, ..], Some(message)) if is_mdiu => {
            out.read(message, data);
            out.doubt(
                "the MDIU's table has zeros where this reply has none; we read it in the standard's order",
            );
        }
        (_, Some(message)) => out.read(message, data),
        ([_, NODATA, service, ..], None) => {
            out.message = Some(name);
            let result = if *service == BSS && !is_mdiu {
                RESULT.labels(&[(0, "ok"), (-1, "unknown_bitrate"), (-6, "out_of_range")])
            } else {
                RESULT
            };
            out.read_fields(
                &[NODE, if name == "service_reply" { SERVICE } else { SERVICE.detail() }, result],
                data,
            );
        }
        // Of an upload whose start we missed.
        ([_, _, DUS, ..], None) => generic(DUS_DATA, data, out),
        _ => generic(name, data, out),
    }
}

/// A service whose content is the vendor's to define.
fn generic(name: &'static str, data: &[u8], out: &mut Decoded) {
    out.message = Some(name);
    out.read_fields(&[NODE, SERVICE, MESSAGE_CODE, DATA_TYPE], data);
    data_type::read(data, "", out);
}

impl Exchange {
    fn conclude(&mut self, reply: &[u8], is_mdiu: bool, units: &mut Units, out: &mut Decoded) {
        if reply[2] == CSS && self.request[1] == ULONG {
            out.message = Some(services::names(SIS)[1]);
        }
        if let [node, NODATA, _, 0, ..] = *reply {
            units.follow(node, &self.request, is_mdiu);
        }
        let Some(block) = &mut self.block else { return };
        match (reply[1], CHECKSUM.number(reply)) {
            (CHKSUM, Some(checksum)) => {
                block.close(reply, checksum, out);
                self.block = None;
            }
            // XON, XOFF and OK let it go on; a negative number ends it.
            (data_type::LONG, Some(0 | 1)) => block.is_accepted = true,
            _ => self.block = None,
        }
    }
}

impl Block {
    fn is_data(&self, is_reply: bool, code: u8, service: u8) -> bool {
        self.frames_left > 0
            && if service == DDS {
                !is_reply && code != MEMID
            } else {
                is_reply && self.is_accepted && code != CHKSUM
            }
    }

    fn close(&self, reply: &[u8], checksum: i64, out: &mut Decoded) {
        let is_sound = checksum == self.bytes.iter().map(|&byte| i64::from(byte)).sum::<i64>();
        if self.frames_left == 0 {
            if !self.is_broken && !is_sound {
                out.warn(Warning::BrokenTransfer("the checksum does not match"));
            }
        } else if reply[2] == DUS && is_sound && !self.is_broken && self.last_number.is_some() {
            // A node may have less to upload than it was asked for.
            out.put(&BLOCK, Value::bytes(&self.bytes));
            // The sum would not miss a last frame of zeros.
            if self.last_number != Some(reply[3]) {
                out.warn(Warning::BrokenTransfer("the checksum names another frame as the last"));
            }
        } else {
            out.warn(Warning::BrokenTransfer("it ended before all its frames had come"));
        }
    }

    fn add(&mut self, is_reply: bool, data: &[u8], out: &mut Decoded) {
        (out.message, out.flow) = if is_reply {
            (Some(DUS_DATA), Flow::Reply)
        } else {
            (Some(services::names(DDS)[0]), Flow::Command)
        };
        out.read_fields(&[NODE, FRAME_NUMBER, DATA_TYPE], data);
        data_type::read(data, "", out);
        if self.last_number.replace(data[3]).is_some_and(|last| data[3] != last.wrapping_add(1)) {
            out.warn(Warning::BrokenTransfer("a frame is missing"));
        }
        self.is_broken |= !out.warnings.is_empty();
        self.bytes.extend(data_type::content(data).iter().take(4));
        self.frames_left -= 1;
        if self.frames_left == 0 && !self.is_broken {
            out.put(&BLOCK, Value::bytes(&self.bytes));
        }
    }
}

pub fn listings() -> Vec<Listing> {
    const PLACES: [&str; 2] = ["080 + 2 x channel", "081 + 2 x channel"];
    let laid_out = |messages: &'static [&Message], place| {
        messages.iter().map(move |message| Listing::new(message, place))
    };
    let mut listings: Vec<_> = laid_out(REQUESTS, PLACES[0]).chain(laid_out(REPLIES, PLACES[1])).collect();
    let mdiu = laid_out(MDIU_REQUESTS, PLACES[0]).chain(laid_out(&[&MDIU_IDS_REPLY], PLACES[1]));
    listings.extend(mdiu.map(|listing| listing.device(mdiu::DEVICE)));

    // Any service may also come with another data type than its layout has.
    let names = (0..=SIS)
        .flat_map(|service| services::names(service).into_iter().zip([false, true]))
        .chain([(DUS_DATA, true)]);
    for (name, is_reply) in names {
        let known = listings.iter().position(|listing| listing.message.name == name);
        let listing = known.map_or_else(
            || Listing::new(&Message::new(name, &[NODE]), PLACES[usize::from(is_reply)]),
            |index| listings.remove(index),
        );
        let own: &[Field] = if name.ends_with("_data") {
            &[FRAME_NUMBER, BLOCK]
        } else if is_reply {
            &[RESULT]
        } else {
            &[]
        };
        listings.push(listing.with(own).with(&[SERVICE, MESSAGE_CODE, DATA_TYPE, VALUE].map(Field::detail)));
    }
    let complete = |listing: Listing| {
        let block: &[Field] = if listing.message.name == "dus_checksum" { &[BLOCK] } else { &[] };
        listing.with(block).with(&[CHANNEL])
    };
    listings.into_iter().map(complete).collect()
}
