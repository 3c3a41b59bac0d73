//! What speaks for CANopen. Any payload can be a PDO, so a PDO counts only through its node.

use std::time::Duration;

use super::network;
use super::network::{NMT, SYNC, TIME};
use super::object::Address;
use super::sdo::{Command, Side, abort};
use super::xdi::directory::Directory;
use super::{Function, emergency, lss, xdi};
use crate::can::frame::{Frame, Kind};
use crate::model::table::{Field, label};
use crate::model::{Evidence, Fit, History, Rarity};

/// One byte with a node's state, on a heartbeat's id. Cars send single small numbers too.
const HEARTBEAT: Rarity = Rarity(12);
/// The state is not "stopped", in which few real nodes stay.
const USUAL_STATE: Rarity = Rarity(2);
/// It comes more slowly than most messages of other buses do.
const SLOW_BEAT: Rarity = Rarity(3);
const SLOW_PERIOD: Duration = Duration::from_millis(400);
/// Each further node with a heartbeat.
const OTHER_HEARTBEAT: Rarity = Rarity(8);
/// Each PDO id of an operational node that is in use. Half of all ids are some node's PDO.
const OWN_PDO: Rarity = Rarity(2);
/// A boot-up, a guarding request, an NMT command or an SDO for the same node.
const MANAGED: Rarity = Rarity(6);
/// A known XDi-net object on a receive PDO's id.
const XDI_OBJECT: Rarity = Rarity(14);
/// Its first byte repeats the node number that is in the id.
const XDI_SENDER: Rarity = Rarity(2);
/// An empty frame, or a lone counter, on the one id of SYNC.
const REPEATED_SYNC: Rarity = Rarity(19);

const STOPPED: u8 = 0x04;
const OPERATIONAL: u8 = 0x05;
/// The bit that alternates in the replies to node guarding.
const TOGGLE: u8 = 0x80;
/// A node that keeps restarting takes longer than this to do so.
const SHORTEST_RESTART: Duration = Duration::from_millis(500);

#[inline]
pub fn shape(function: Function, frame: &Frame) -> Fit {
    let data = frame.data();
    if frame.kind() == Kind::Remote {
        return match function {
            Function::Heartbeat(_) => Fit::Plausible,
            Function::Pdo { .. } => Fit::Loose,
            _ => Fit::Misfit("only PDOs and node guarding use remote frames"),
        };
    }
    match function {
        Function::Nmt => NMT.fit(data).distinct_if(true),
        Function::Sync => SYNC.fit(data).distinct_if(data.is_empty()),
        Function::Time => TIME.fit(data).plausible_if(data.len() == 6),
        Function::Heartbeat(_) => network::error_control(data, false).fit(data).distinct_if(true),
        Function::Emergency(_) if data.len() < 8 => Fit::Short,
        Function::Emergency(_) => {
            // In the error register, bit 6 is reserved and bit 0 goes with every error.
            let is_regular = emergency::meaning(data).is_some()
                && data[2] & 0x40 == 0
                && (data[1] == 0 || data[2] & 1 == 1);
            Fit::Loose.plausible_if(is_regular).distinct_if(xdi::alarm(data).is_some())
        }
        Function::Pdo { node, slot } => Fit::Loose.distinct_if(xdi::is_xdi_net(node, slot, data)),
        Function::SdoRequest(_) => sdo_shape(Side::Client, data),
        Function::SdoReply(_) => sdo_shape(Side::Server, data),
        Function::LssRequest | Function::LssReply => match lss::message(function, data) {
            // These ids are also where cars have their diagnostics, which pad with other things than zeros.
            Some(message) => {
                let used = message.fields.iter().map(|field| field.bits.end()).max().unwrap_or(1);
                message.fit(data).distinct_if(data.iter().skip(used).all(|&byte| byte == 0))
            }
            None => Fit::Misfit("the first byte is no LSS command"),
        },
    }
}

fn sdo_shape(side: Side, data: &[u8]) -> Fit {
    let Some(command) = data.first().and_then(|&byte| Command::parse(side, byte)) else {
        return Fit::Misfit("the first byte is no SDO command");
    };
    let is_exact = command.byte(side) == data[0];
    let is_addressed = is_exact && Address::in_payload(data).is_some_and(Address::is_usual);
    let is_marked = match command {
        Command::ReadRequest | Command::WriteReply => is_addressed && data[4..].iter().all(|&byte| byte == 0),
        Command::Open { expedited, has_size, .. } => is_addressed && expedited && has_size,
        Command::Abort => {
            is_exact
                && Field::u32_le("", 4).number(data).is_some_and(|code| label(abort::REASONS, code).is_some())
        }
        _ => false,
    };
    // An XDi echoes the data in its reply to a write, and not every server gives a size.
    let names_known_object = || {
        is_addressed
            && matches!(command, Command::WriteReply | Command::Open { unused: 0, .. })
            && Address::in_payload(data)
                .and_then(|address| xdi::lookup(Some(&Directory::default()), address))
                .is_some()
    };
    match data.len() {
        8 => Fit::Loose
            .plausible_if(is_addressed && command.has_address())
            .distinct_if(is_marked || names_known_object()),
        // Some servers leave out the padding.
        _ if is_marked => Fit::Loose,
        _ if is_addressed => Fit::Short,
        _ => Fit::Misfit("an SDO has 8 bytes"),
    }
}

pub struct Signs {
    nodes: [Node; 128],
    has_sync: bool,
    /// A bit for each node that has repeated a valid heartbeat, proven or not.
    beating_nodes: u128,
    has_heartbeats: bool,
    has_nodes: bool,
}

#[derive(Clone, Copy, Default)]
struct Node {
    is_proven: bool,
    /// Something other than a PDO named it.
    is_mentioned: bool,
    /// It was the subject of network management or of an SDO.
    is_managed: bool,
    /// A bit for each of its eight PDO ids that was heard twice with one length.
    pdo_slots: u8,
    request: Option<Address>,
}

/// Without timestamps, any run of them counts as too fast.
fn repeats_too_fast_for_boot_ups(history: &History) -> bool {
    history.count > 3
        && history.previous[0] == 0
        && history.period.is_none_or(|period| period < SHORTEST_RESTART)
}

impl Node {
    fn heartbeat_signs(&self, state: u8, history: &History) -> Rarity {
        let state = state & !TOGGLE;
        HEARTBEAT
            + USUAL_STATE.when(state != STOPPED)
            + SLOW_BEAT.when(history.period >= Some(SLOW_PERIOD))
            + OWN_PDO.times(self.pdo_slots.count_ones() as usize).when(state == OPERATIONAL)
            + MANAGED.when(self.is_managed)
    }

    /// Ids of a foreign bus share their low seven bits often enough, above all where someone picked
    /// round numbers. Most CANopen networks count their nodes from 1.
    fn has_sibling_pdos(&self, number: u8) -> bool {
        self.pdo_slots.count_ones() >= 2 + u32::from(number > 16) + 2 * u32::from(number.is_multiple_of(8))
    }
}

impl Default for Signs {
    fn default() -> Signs {
        Signs {
            nodes: [Node::default(); 128],
            has_sync: false,
            beating_nodes: 0,
            has_heartbeats: false,
            has_nodes: false,
        }
    }
}

impl Signs {
    pub fn is_proven(&self, node: u8) -> bool {
        self.nodes[usize::from(node)].is_proven
    }

    #[inline]
    pub fn weigh(&mut self, function: Function, frame: &Frame, fit: Fit, history: &History) -> Evidence {
        let data = frame.data();
        let Some(number) = function.node() else { return self.weigh_broadcast(function, data, fit, history) };
        let is_alone = !self.has_sync && !self.has_nodes;
        let names_an_error =
            matches!(function, Function::Emergency(_)) && fit >= Fit::Plausible && data[1] != 0;
        let is_boot_up = matches!(function, Function::Heartbeat(_)) && data == [0];
        let node = &mut self.nodes[usize::from(number)];
        let proof = match function {
            Function::Heartbeat(_) if history.streak >= 2 && matches!(data, [1..=0xFF]) => {
                self.beating_nodes |= 1 << number;
                let others = self.beating_nodes.count_ones() as usize - 1;
                let signs = node.heartbeat_signs(data[0], history) + OTHER_HEARTBEAT.times(others);
                let is_proof = node.is_proven || history.is_proof(signs);
                self.has_heartbeats |= is_proof;
                is_proof.then_some("a node repeats a valid heartbeat")
            }
            Function::Pdo { .. }
                if fit == Fit::Distinct && history.streak >= 3 && data[0] == history.previous[0] =>
            {
                let has_other_signs = node.is_managed || self.beating_nodes >> number & 1 == 1;
                let signs = XDI_OBJECT + XDI_SENDER.when(data[0] == number) + MANAGED.when(has_other_signs);
                history.is_proof(signs).then_some("XDi-net frames name their sender and a known object")
            }
            Function::SdoRequest(_) => {
                node.request = Address::in_payload(data).filter(|_| fit >= Fit::Plausible);
                None
            }
            Function::SdoReply(_) => {
                let answers = node.request.take().is_some_and(|request| {
                    fit >= Fit::Plausible && Address::in_payload(data) == Some(request)
                });
                answers.then_some("an SDO reply matches its request")
            }
            _ => None,
        };
        match function {
            Function::Pdo { slot, .. } => node.pdo_slots |= u8::from(history.same_len > 0) << slot,
            Function::Emergency(_) => node.is_mentioned |= names_an_error && history.count == 1,
            // A node boots once, and then has a state to tell.
            Function::Heartbeat(_) if is_boot_up => {
                node.is_managed = history.count == 1;
                node.is_mentioned = !repeats_too_fast_for_boot_ups(history);
            }
            Function::Heartbeat(_) => {
                node.is_managed |= frame.kind() == Kind::Remote;
                node.is_mentioned = true;
            }
            _ => {
                node.is_managed |= fit == Fit::Distinct;
                node.is_mentioned |= fit == Fit::Distinct;
            }
        }
        node.is_proven |= proof.is_some();
        self.has_nodes |= proof.is_some();
        match (proof, function) {
            (Some(reason), _) => Evidence::Proof(reason),
            _ if node.is_proven => Evidence::Sender,
            _ if is_boot_up && repeats_too_fast_for_boot_ups(history) => Evidence::Against,
            // An emergency is an event, and segments follow an opening. From an unknown node, neither goes on and on.
            (_, Function::Emergency(_) | Function::SdoRequest(_) | Function::SdoReply(_))
                if history.count > 3
                    && fit < Fit::Distinct
                    && (is_alone || !names_an_error && !node.is_mentioned) =>
            {
                Evidence::Against
            }
            // With SYNC and no heartbeats, nodes have no other way to show themselves.
            (_, Function::Pdo { .. })
                if node.is_mentioned
                    || node.has_sibling_pdos(number)
                    || self.has_sync && !self.has_heartbeats =>
            {
                Evidence::Siblings
            }
            (_, Function::SdoRequest(_) | Function::SdoReply(_))
                if node.is_mentioned && fit == Fit::Loose =>
            {
                Evidence::Siblings
            }
            _ => Evidence::None,
        }
    }

    fn weigh_broadcast(&mut self, function: Function, data: &[u8], fit: Fit, history: &History) -> Evidence {
        match (function, data) {
            (Function::Nmt, &[_, node @ 1..=127]) => {
                let node = &mut self.nodes[usize::from(node)];
                (node.is_mentioned, node.is_managed) = (true, true);
            }
            (Function::Sync, _)
                if history.streak >= 3
                    && history.is_proof(REPEATED_SYNC)
                    && data.first().is_none_or(|&counter| counter == history.previous[0].wrapping_add(1)) =>
            {
                self.has_sync = true;
                return Evidence::Proof("SYNC repeats");
            }
            _ => {}
        }
        if self.has_nodes && fit >= Fit::Plausible { Evidence::Sender } else { Evidence::None }
    }
}
