//! The PDU. It acknowledges nothing, so a setting is read back.

use anyhow::{Result, bail};

use super::BROADCAST;
use super::messages::{ADDRESS, MEASUREMENTS, PACKETS, Packet, RESET, SERIAL_NUMBER};
use super::settings::{is_voltage, name, steep_rise};
use crate::can::frame::Frame;
use crate::exchange::guard::Concern;
use crate::exchange::settings::store;
use crate::exchange::{Exchange, Matcher, Plan, Record, Session, unless_silent};
use crate::model::table::{Message, Payload};
use crate::protocols::pdu;
use crate::support::failure::Failure;

/// Read-only. The reset has the same form as a request, and is kept out.
pub fn query(packet: &Packet, address: u16) -> Frame {
    assert_ne!(packet.number, RESET.number, "the reset is not a query");
    Frame::classic(pdu::id(packet, address), &[])
}

pub fn reply(packet: &Packet, message: &'static Message, address: u16) -> Matcher {
    let id = pdu::id(packet, address);
    Box::new(move |frame| frame.id() == id && message.has_len(frame.data()))
}

fn replies(packet: &Packet, address: u16) -> impl Iterator<Item = Matcher> {
    packet.data.iter().map(move |message| reply(packet, message, address))
}

async fn read(session: &mut Session, packet: &Packet, address: u16) -> Result<Record> {
    session.ask(&query(packet, address), reply(packet, packet.data[0], address)).await
}

pub fn get(packet: &Packet, address: u16) -> Exchange {
    Exchange::ask(query(packet, address), replies(packet, address).collect())
}

pub fn get_each(packets: Vec<&'static Packet>, address: u16) -> Exchange {
    Exchange::in_turn(packets.into_iter().map(|packet| get(packet, address)).collect())
}

/// `selection` has a bit for each packet number. Without it the PDU sends them all.
pub fn measurements(selection: Option<Payload>, address: u16) -> Exchange {
    let data = selection.as_ref().map_or(&[][..], Payload::bytes);
    let is_wanted = |packet: &&&Packet| {
        packet.number < MEASUREMENTS.number && data.first().is_none_or(|bits| bits >> packet.number & 1 == 1)
    };
    let expected = PACKETS.iter().filter(is_wanted).flat_map(|packet| replies(packet, address)).collect();
    Exchange::ask(Frame::classic(pdu::id(&MEASUREMENTS, address), data), expected)
}

pub fn discover() -> Exchange {
    Exchange::survey(query(&SERIAL_NUMBER, BROADCAST), |frame| {
        pdu::split(frame.id()).is_some_and(|(packet, address)| {
            packet.number == SERIAL_NUMBER.number
                && address != BROADCAST
                && packet.data[0].has_len(frame.data())
        })
    })
}

pub fn reset(address: u16) -> Exchange {
    Exchange::command(vec![Frame::classic(pdu::id(&RESET, address), &[])])
}

pub fn set(packet: &'static Packet, address: u16, value: Payload) -> Plan {
    let command = value.frame(pdu::id(packet, address));
    let exchange = match *value.bytes() {
        [high, low] if packet.number == ADDRESS.number && [high, low] != address.to_be_bytes() => {
            change_address(command, address, u16::from_be_bytes([high, low]))
        }
        _ => Exchange::new(vec![command, query(packet, address)], async move |session| {
            store(session, &command).await?;
            let reply = read(session, packet, address).await?;
            compare(session, packet, &command, reply)
        }),
    };
    let plan = Plan::from(exchange).showing(vec![command]);
    if is_voltage(packet) {
        return plan.guarded(async move |session| check_rise(session, packet, address, &command).await);
    }
    plan.previewing(async move |session| Ok(vec![at_present(&read(session, packet, address).await?)]))
}

fn at_present(reply: &Record) -> String {
    format!("at present: {}", reply.summary())
}

async fn check_rise(
    session: &mut Session,
    packet: &Packet,
    address: u16,
    command: &Frame,
) -> Result<Vec<Concern>> {
    let Some(present) = unless_silent(read(session, packet, address).await)? else {
        let warning =
            format!("the present {} could not be read, so a steep rise would go unnoticed", name(packet));
        return Ok(vec![Concern::Warning(warning)]);
    };
    let voltage = |data| packet.data[0].fields[0].read(data);
    let rise = voltage(present.data())
        .zip(voltage(command.data()))
        .and_then(|(old, new)| steep_rise(packet, &old, &new));
    Ok(rise.map(Concern::Warning).into_iter().chain([Concern::Detail(at_present(&present))]).collect())
}

fn change_address(command: Frame, old: u16, new: u16) -> Exchange {
    Exchange::new(vec![query(&SERIAL_NUMBER, new), command, query(&ADDRESS, new)], async move |session| {
        // Two units on one address could never be told apart again, and the other would confirm our change.
        if unless_silent(read(session, &SERIAL_NUMBER, new).await)?.is_some() {
            bail!(
                Failure::failed(format!("another PDU has address {new}; nothing was changed"))
                    .hint("pdu-discover lists the addresses in use")
            );
        }
        store(session, &command).await?;
        // The manual does not say whether the address changes at once.
        if let Some(reply) = unless_silent(read(session, &ADDRESS, new).await)? {
            return compare(session, &ADDRESS, &command, reply);
        }
        let reply = read(session, &ADDRESS, old).await?;
        compare(session, &ADDRESS, &command, reply)?;
        session.note(format!("address {new} is stored, but the PDU still answers at {old}; try pdu-reset"));
        Ok(())
    })
}

/// By field, since the other bits are "don't care".
fn compare(session: &mut Session, packet: &Packet, command: &Frame, reply: Record) -> Result<()> {
    let differing = packet.data[0].fields.iter().find_map(|field| {
        let found =
            field.read(reply.data()).filter(|found| Some(found) != field.read(command.data()).as_ref())?;
        Some(format!("{} reads back as {found} {}", field.name, field.unit))
    });
    session.show(reply);
    differing.map_or(Ok(()), |reason| Err(session.refusal(reason.trim_end()).into()))
}
