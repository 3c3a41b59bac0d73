//! DroneCAN, formerly UAVCAN v0: the open standard of unmanned aircraft.
//!
//! `transport::dronecan` puts frames together into transfers. `types` declares what those hold, in the terms of
//! `layout`, and `read` and `write` act on that. `detect` tells the protocol from others on 29-bit ids.

mod bits;
mod client;
mod detect;
#[cfg(any(test, fuzzing))]
pub mod fuzz;
mod health;
mod layout;
mod nodes;
mod read;
mod registration;
mod requests;
mod simulated;
#[cfg(test)]
mod tests;
mod types;
mod write;

use std::hash::BuildHasher;

use layout::{DataType, Subject};
use nodes::{Beat, Nodes, Sign, Status};
pub use registration::{ID, SPEC};
use rustc_hash::FxBuildHasher;
use types::node::NODE_STATUS;

use crate::can::capture::Captured;
use crate::can::frame::{Frame, Kind};
use crate::model::table::{Field, Flow, Message, Purpose, Role};
use crate::model::{
    DATA, Decoded, Evidence, Fit, History, Listing, NamedLayers, PAYLOAD, Protocol, Topic, Value, Warning,
};
use crate::support::escape;
use crate::transport::dronecan::{Header, Progress, Reassembler, Route, Tail};

const TYPE_ID: Field = Field::derived("type_id");
const PRIORITY: Field = Field::derived("priority").detail();
const TRANSFER_ID: Field = Field::derived("transfer_id").role(Role::Counter);
/// A request's `node` is its destination, and a reply's its source. These give the other end.
const SOURCE: Field = Field::derived("source");
const DESTINATION: Field = Field::derived("destination");
/// On the frame that completes a transfer of several: how many bytes it carried.
const TRANSPORTED: Field = Field::derived("transported").unit("B").detail();
/// On a node's status: what its uptime shows when set beside the earlier ones.
const RESTARTED: Field = Field::derived("restarted");
const SHARED_ID: Field = Field::derived("shared_id");

/// A frame that does not complete its transfer.
const FRAGMENT: Message = Message::new("transfer_part", &[]).event().purpose(Purpose::Fragment);
const PART_OF: Field = Field::derived("part_of");

/// For types whose layout we do not know. Nothing says whether such a message is periodic.
const OTHER_MESSAGE: Message = Message::new("other_message", &[]).event().purpose(Purpose::Opaque);
const OTHER_REQUEST: Message = Message::new("other_request", &[]).request().purpose(Purpose::Opaque);
const OTHER_REPLY: Message = Message::new("other_reply", &[]).reply().purpose(Purpose::Opaque);

#[derive(Default)]
struct DroneCan {
    signs: detect::Signs,
    transfers: Reassembler,
    nodes: Nodes,
}

impl Protocol for DroneCan {
    fn discovers(&mut self, frame: &Frame, _: &History, is_named: bool) -> bool {
        frame.id().is_extended() && (is_named || self.signs.is_worth_trying(frame))
    }

    fn shape(&self, frame: &Frame) -> Fit {
        detect::shape(frame)
    }

    fn weigh(&mut self, frame: &Frame, fit: Fit, history: &History) -> Evidence {
        self.signs.weigh(frame, fit, history)
    }

    fn decode(&mut self, captured: &Captured, _: NamedLayers, out: &mut Decoded) {
        let (frame, data) = (&captured.frame, captured.frame.data());
        let tail = Tail::split(data).filter(|_| frame.kind() != Kind::Remote);
        let (Some(header), Some((tail, _))) = (Header::of(frame.id()), tail) else {
            return out.read_field(&DATA, data);
        };
        let known = types::find(header);
        let Progress { payload, fault } =
            self.transfers.receive(header, data, known.map(|known| known.signature), captured.time);
        match (payload, known) {
            (Some(payload), Some(known)) => {
                known.read(payload, frame.kind() != Kind::Data, out);
                set_subject(known, out);
            }
            (Some(payload), None) => read_other(header, payload, tail, out),
            (None, _) => read_fragment(header, known, data, fault.is_some(), out),
        }
        if let Some(status) = payload.filter(|_| out.is(&NODE_STATUS.message)).and_then(Status::of) {
            let beat = Beat { status, transfer_id: tail.transfer_id, time: captured.time };
            let sign = self.nodes.follow(header.source, beat);
            out.put(&RESTARTED, sign == Some(Sign::Restarted));
            out.put(&SHARED_ID, sign == Some(Sign::Twins));
        }
        if let Some(payload) = payload.filter(|_| !tail.is_start) {
            out.put(&TRANSPORTED, payload.len() as u32);
        }
        if let Some(cause) = fault {
            out.warn(Warning::BrokenTransfer(cause));
        }
        add_envelope(header, tail, known.is_some(), out);
        out.detach_fields();
    }
}

fn set_subject(known: &DataType, out: &mut Decoded) {
    match known.subject {
        Some(Subject::Instance(field)) => {
            out.instance = out.number(field);
            out.topic = Topic::Kind(out.instance.unwrap_or(0));
        }
        Some(Subject::Key(field)) => {
            let Some(key) = out.value(field).map(Value::to_string) else { return };
            out.topic = Topic::Kind(FxBuildHasher.hash_one(&key) as u32);
            out.label = escape::terminal(&key).into();
        }
        None => {}
    }
}

fn read_other(header: Header, payload: &[u8], tail: Tail, out: &mut Decoded) {
    out.name(match header.route {
        Route::Broadcast => &OTHER_MESSAGE,
        Route::Request { .. } => &OTHER_REQUEST,
        Route::Reply { .. } => &OTHER_REPLY,
    });
    out.put(&TYPE_ID, header.type_id);
    out.read_field(&PAYLOAD, payload);
    if !tail.is_start {
        out.doubt("the CRC was not checked, since that takes the signature of the type");
    }
}

fn read_fragment(header: Header, known: Option<&DataType>, data: &[u8], is_broken: bool, out: &mut Decoded) {
    out.name(&FRAGMENT);
    match known {
        Some(known) => out.put(&PART_OF, Value::Label(known.message.name)),
        None => out.put(&TYPE_ID, header.type_id),
    }
    // Where the transfer is lost, the bytes are all that there is to see.
    out.read_field(&if is_broken { DATA } else { DATA.role(Role::Counter) }, data);
}

/// What the id and the tail say.
fn add_envelope(header: Header, tail: Tail, is_known: bool, out: &mut Decoded) {
    let is_to_node = out.flow == Flow::Request;
    out.node = Some(header.destination().filter(|_| is_to_node).unwrap_or(header.source).into());
    if let Some(destination) = header.destination() {
        out.put(&if is_to_node { SOURCE } else { SOURCE.detail() }, header.source);
        out.put(&DESTINATION.detail(), destination);
    }
    if is_known {
        out.put(&TYPE_ID.detail(), header.type_id);
    }
    out.put(&PRIORITY, header.priority);
    out.put(&TRANSFER_ID, tail.transfer_id);
}

fn listings() -> Vec<Listing> {
    let ends = |message: &Message| match message.flow {
        Flow::Request | Flow::Reply => &[SOURCE, DESTINATION][..],
        _ => &[],
    };
    let known = types::all().map(|known| {
        let ends = ends(&known.message);
        let place = format!("{} type {}", if ends.is_empty() { "message" } else { "service" }, known.id);
        let signs: &[Field] =
            if known.message.name == NODE_STATUS.message.name { &[RESTARTED, SHARED_ID] } else { &[] };
        let listing = Listing::new(&known.message, place).with(&known.fields()).with(signs).with(ends);
        Listing { has_instances: matches!(known.subject, Some(Subject::Instance(_))), ..listing }
    });
    let others = [OTHER_MESSAGE, OTHER_REQUEST, OTHER_REPLY].map(|message| {
        Listing::new(&message, "any other type").with(&[TYPE_ID, PAYLOAD]).with(ends(&message))
    });
    let fragment = Listing::new(&FRAGMENT, "any type").with(&[PART_OF, DATA, SOURCE, DESTINATION]);
    let all = known.chain(others).chain([fragment]);
    all.map(|listing| listing.with(&[TYPE_ID.detail(), PRIORITY, TRANSFER_ID, TRANSPORTED])).collect()
}
