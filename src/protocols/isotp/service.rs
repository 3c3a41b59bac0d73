//! What OBD-II, UDS and KWP2000 share. A request begins with its service's code, and the reply with that code
//! plus 0x40. A negative response is `7F service reason`. Bytes count from the service's code.

use super::{kwp2000, obd2, uds};
use crate::model::table::{Field, Flow, Labels, Message, label};
use crate::model::{DATA, Decoded, Listing, Topic, Value, Warning};

pub const REPLY_BIT: u8 = 0x40;
pub const NEGATIVE: u8 = 0x7F;
/// The reason that says "I need more time". The real reply follows.
pub const PENDING: u8 = 0x78;
/// The reason that says "I am busy, repeat the request".
pub const BUSY: u8 = 0x21;
/// A `max_len` that sets no limit.
pub const ANY: u8 = u8::MAX;

pub struct Service {
    pub code: u8,
    pub request: ServiceLayout,
    pub reply: ServiceLayout,
    /// How many bytes after the code the reply repeats.
    pub echoed: u8,
    /// The second byte is a sub-function, whose top bit asks for no reply unless it is negative.
    pub has_subfunction: bool,
}

/// A message, with code for what its table cannot say.
pub struct ServiceLayout {
    pub message: Message,
    /// Gets the whole message once the table's fields are read.
    pub finish: fn(&[u8], &mut Decoded),
    /// The fields that `finish` can add.
    pub further: fn() -> Vec<Field>,
}

impl ServiceLayout {
    /// The lengths include the service's code.
    pub const fn new(
        name: &'static str,
        min_len: u8,
        max_len: u8,
        fields: &'static [Field],
    ) -> ServiceLayout {
        ServiceLayout {
            message: Message::new(name, fields).accepts(min_len, max_len),
            finish: |_, _| {},
            further: Vec::new,
        }
    }

    pub const fn then(self, finish: fn(&[u8], &mut Decoded), further: fn() -> Vec<Field>) -> ServiceLayout {
        ServiceLayout { finish, further, ..self }
    }

    pub fn allows(&self, size: u32) -> bool {
        size >= self.message.min_len.into()
            && (size <= self.message.max_len.into() || self.message.max_len == ANY)
    }
}

impl Service {
    pub const fn new(code: u8, echoed: u8, mut request: ServiceLayout, mut reply: ServiceLayout) -> Service {
        (request.message.flow, reply.message.flow) = (Flow::Request, Flow::Reply);
        Service { code, request, reply, echoed, has_subfunction: false }
    }

    pub const fn with_subfunction(self) -> Service {
        Service { has_subfunction: true, ..self }
    }

    /// For a message that begins with this byte.
    pub fn layout(&self, first: u8) -> &ServiceLayout {
        if is_reply(first) { &self.reply } else { &self.request }
    }
}

/// The services of each layer. KWP2000's own few are no layer of ours.
const TABLES: [(Option<&str>, &[Service]); 3] =
    [(Some(obd2::LAYER), obd2::SERVICES), (Some(uds::LAYER), uds::SERVICES), (None, kwp2000::SERVICES)];

/// The service with this code for its request or its reply, and its layer.
pub fn find(code: u8) -> Option<(&'static Service, Option<&'static str>)> {
    TABLES.iter().find_map(|&(layer, services)| {
        Some((services.iter().find(|service| service.code == code & !REPLY_BIT)?, layer))
    })
}

pub fn is_reply(first: u8) -> bool {
    first & REPLY_BIT != 0
}

/// Whether a record is this service's positive reply.
pub fn is_reply_to(code: u8, decoded: &Decoded) -> bool {
    find(code).is_some_and(|(service, _)| decoded.is(&service.reply.message))
}

/// Whether a message is the positive or negative reply to a request. The first few bytes of each will do.
pub fn answers(request: &[u8], reply: &[u8]) -> bool {
    match (request, reply) {
        ([code, ..], [NEGATIVE, refused, _]) => code == refused,
        // An ECU leaves out the parameters that it does not have.
        ([obd2::CURRENT_DATA, asked @ ..], [0x41, pid, ..]) => asked.contains(pid),
        ([code, asked @ ..], [first, given @ ..]) if !is_reply(*code) && *first == code | REPLY_BIT => {
            let echoed = find(*code).map_or(0, |(service, _)| usize::from(service.echoed));
            // The first frame of a very long reply has room for only a part of what is echoed.
            let echoed = given.len().max(1).min(echoed);
            asked.iter().take(echoed).eq(given.iter().take(echoed))
                || echoed == 1 && asked.first().map(|byte| byte & 0x7F) == given.first().copied()
        }
        _ => false,
    }
}

#[rustfmt::skip]
pub const REASONS: Labels = &[
    (0x10, "general_reject"), (0x11, "service_not_supported"), (0x12, "subfunction_not_supported"),
    (0x13, "incorrect_length_or_format"), (0x14, "response_too_long"), (0x21, "busy_repeat_request"),
    (0x22, "conditions_not_correct"), (0x24, "request_sequence_error"), (0x25, "no_response_from_subnet"),
    (0x26, "failure_prevents_execution"), (0x31, "request_out_of_range"), (0x33, "security_access_denied"),
    (0x34, "authentication_required"), (0x35, "invalid_key"), (0x36, "too_many_attempts"),
    (0x37, "time_delay_not_expired"), (0x70, "upload_or_download_not_accepted"), (0x71, "transfer_suspended"),
    (0x72, "programming_failure"), (0x73, "wrong_block_counter"), (0x78, "response_pending"),
    (0x7E, "subfunction_not_supported_in_session"), (0x7F, "service_not_supported_in_session"),
    (0x81, "rpm_too_high"), (0x82, "rpm_too_low"), (0x83, "engine_is_running"), (0x84, "engine_is_not_running"),
    (0x85, "engine_run_time_too_low"), (0x86, "temperature_too_high"), (0x87, "temperature_too_low"),
    (0x88, "vehicle_speed_too_high"), (0x89, "vehicle_speed_too_low"), (0x8A, "throttle_too_high"),
    (0x8B, "throttle_too_low"), (0x8C, "transmission_not_in_neutral"), (0x8D, "transmission_not_in_gear"),
    (0x8F, "brake_switch_not_closed"), (0x90, "shifter_not_in_park"), (0x91, "torque_converter_clutch_locked"),
    (0x92, "voltage_too_high"), (0x93, "voltage_too_low"),
];

/// By name if we know it, in a record that is not named after its service.
pub const SERVICE: Field = Field::derived("service");
const SERVICE_CODE: Field = Field::u8("service_code", 0).hex().detail();
const REASON: Field = Field::u8("reason", 2).hex().labels(REASONS).outcome();
const NO_REPLY: Field = Field::flag("suppress_reply", 1, 7);

const REFUSAL: Message =
    Message::new("negative_response", &[REASON, Field::u8("reason_code", 2).hex().detail()]).reply();
const DELAY: Message = Message::new("response_pending", &[]).reply();
/// For a message that belongs to none of the services that we know.
const PAYLOAD: Message = Message::new("payload", &[DATA]).event();

/// Whether the first byte is that of a message that `decode` knows.
pub fn is_known(first: u8) -> bool {
    first == NEGATIVE || find(first).is_some()
}

pub fn name_of(code: u8) -> Value {
    find(code).map_or(hex(code.into(), 2), |(service, _)| Value::Label(service.reply.message.name))
}

pub fn hex(number: u64, digits: u8) -> Value {
    Value::Hex { number, digits }
}

pub fn decode(bytes: &[u8], out: &mut Decoded) {
    if let &[NEGATIVE, code, reason] = bytes {
        out.layer = find(code).and_then(|(_, layer)| layer);
        out.topic = Topic::Service { code, node: 0, subject: 0 };
        out.put(&SERVICE, name_of(code));
        out.read_field(&SERVICE_CODE.moved(1), bytes);
        return out.read(if reason == PENDING { &DELAY } else { &REFUSAL }, bytes);
    }
    let Some((first, (service, layer))) = bytes.first().and_then(|&first| Some((first, find(first)?))) else {
        return out.read(&PAYLOAD, bytes);
    };
    let layout = service.layout(first);
    out.layer = layer;
    let echoed = bytes[1..].iter().take(service.echoed.into());
    out.topic = Topic::Parameters(echoed.fold(0, |key, &byte| key << 8 | u32::from(byte)));
    out.name(&layout.message);
    out.put(&Field::derived(SERVICE_CODE.name).detail(), hex(service.code.into(), 2));
    out.expect_len(layout.message.min_len.into(), bytes);
    for field in layout.message.fields {
        out.read_field(
            &if service.has_subfunction && is_reply(first) { as_in_reply(*field) } else { *field },
            bytes,
        );
    }
    (layout.finish)(bytes, out);
    if service.has_subfunction && !is_reply(first) && NO_REPLY.number(bytes) == Some(1) {
        out.read_field(&NO_REPLY, bytes);
        out.flow = Flow::Command;
    }
    if bytes.len() > layout.message.max_len.into() && layout.message.max_len != ANY {
        out.warn(Warning::Other("the message is longer than its service allows"));
        if out.value(DATA.name).is_none() {
            put_rest(bytes, layout.message.max_len.into(), out);
        }
    }
}

/// Only a request's sub-function gives up its top bit. KWP2000 has sessions such as 0xC0.
pub fn as_in_reply(field: Field) -> Field {
    if (field.bits.byte, field.bits.len) == (1, 7) { field.bits(0, 8) } else { field }
}

/// Adds the bytes from `start` on as `data`, if there are any.
pub fn put_rest(bytes: &[u8], start: usize, out: &mut Decoded) {
    read_at(&DATA, bytes, start, out);
}

/// Adds a field whose bytes count from `start`.
pub fn read_at(field: &Field, bytes: &[u8], start: usize, out: &mut Decoded) {
    let first = out.entries.len();
    out.read_field(field, bytes.get(start..).unwrap_or_default());
    move_trace(out, first, start);
}

/// Tells `explain` that the entries from `first` on lie so many bytes further into the frame.
pub fn move_trace(out: &mut Decoded, first: usize, bytes: usize) {
    for field in out.trace.iter_mut().flat_map(|trace| &mut trace.fields).skip(first) {
        field.bits.byte = field.bits.byte.saturating_add(bytes.try_into().unwrap_or(u8::MAX));
    }
}

/// The bytes as text without their padding, if all of them are printable.
pub fn text(bytes: &[u8]) -> Option<Value> {
    let is_padding = |byte: &u8| [0, 0xFF, b' '].contains(byte);
    let (start, end) =
        (bytes.iter().position(|byte| !is_padding(byte))?, bytes.iter().rposition(|byte| !is_padding(byte))?);
    let text = &bytes[start..=end];
    text.iter().all(|byte| (b' '..=b'~').contains(byte)).then(|| Value::text(text))
}

pub fn is_named_reason(reason: u8) -> bool {
    label(REASONS, reason.into()).is_some()
}

pub fn listings() -> Vec<Listing> {
    let mut listings = Vec::new();
    for (layer, services) in TABLES {
        for service in services {
            for (layout, code) in
                [(&service.request, service.code), (&service.reply, service.code | REPLY_BIT)]
            {
                let listing = Listing::new(&layout.message, format!("service {code:02X}"))
                    .with(&(layout.further)())
                    .with(if service.has_subfunction && !is_reply(code) { &[NO_REPLY] } else { &[] })
                    .with(&[SERVICE_CODE, DATA]);
                listings.push(Listing { layer, ..listing });
            }
        }
        let negative = |message| Listing::new(message, "service 7F").with(&[SERVICE, SERVICE_CODE.moved(1)]);
        listings.extend([&REFUSAL, &DELAY].map(|message| Listing { layer, ..negative(message) }));
    }
    listings.push(Listing::new(&PAYLOAD, "any other first byte"));
    listings
}
