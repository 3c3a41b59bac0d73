//! What an MGL host sends, and the few answers that it gets.

use super::actuators::{DIAGNOSTICS1, DIAGNOSTICS2};
use super::{Address, Device, HOST, SP10, TRANSPONDER, transponder};
use crate::can::frame::{Frame, Id};
use crate::exchange::{Exchange, Matcher};
use crate::model::table::{Flow, Message};

pub fn host_id(message: &Message) -> Id {
    HOST.id(1, message)
}

/// Each extender is addressed by a message id of its own.
pub fn extender_id(message: &Message, extender: u32) -> Id {
    Id::Standard(host_id(message).number() + extender - 1)
}

pub fn sent_by(device: &Device, frame: &Frame) -> Option<(u32, &'static Message)> {
    let address = Address::of(frame.id()).filter(|address| address.device.model == device.model)?;
    let message = address.message(frame.data()).filter(|message| message.has_len(frame.data()))?;
    Some((address.node(), message))
}

/// This message from one device, or from any of its kind.
pub fn reply(device: &'static Device, node: Option<u32>, wanted: &'static Message) -> Matcher {
    Box::new(move |frame| {
        sent_by(device, frame).is_some_and(|(sender, message)| {
            message.name == wanted.name && node.is_none_or(|node| node == sender)
        })
    })
}

pub fn replies(device: &'static Device, node: Option<u32>, messages: &[&'static Message]) -> Vec<Matcher> {
    messages.iter().map(|message| reply(device, node, message)).collect()
}

pub fn transponder_replies() -> Vec<Matcher> {
    replies(&TRANSPONDER, None, &[&transponder::IDENTITY, &transponder::STATUS])
}

/// A motor command names no controller, so several may answer with their setup.
pub fn motor_setup(command: Frame) -> Exchange {
    Exchange::survey(command, is_motor_setup)
}

pub fn is_motor_setup(frame: &Frame) -> bool {
    sent_by(&SP10, frame).is_some_and(|(_, message)| message.flow == Flow::Reply)
        && !is_motor_diagnostics(frame)
}

pub fn is_motor_diagnostics(frame: &Frame) -> bool {
    sent_by(&SP10, frame)
        .is_some_and(|(_, message)| [DIAGNOSTICS1.name, DIAGNOSTICS2.name].contains(&message.name))
}
