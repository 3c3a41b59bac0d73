//! What tells the messages on one id apart. `engine::stream` puts these parts together.

/// What a message is about, where one sender uses one id and name for several things. A mere change of content is
/// no new topic.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Topic {
    #[default]
    None,
    /// One of several like things, as the bits that select it: a wind's reference, a tank, a servo.
    Kind(u32),
    /// The parameter group that is asked for, acknowledged or announced.
    Group(u32),
    /// An entry of an object dictionary.
    Object { index: u16, sub: u8 },
    /// The node that a command goes to.
    Node(u8),
    /// A node service, with the setting or signal that it concerns.
    Service { code: u8, node: u8, subject: u16 },
    /// The identifiers that a diagnostic service reads or writes.
    Parameters(u32),
    /// The page of a multiplexed message, with the values of nested multiplexers folded in.
    Page(u32),
    /// The layout, where only the length of the payload tells it.
    Length(u8),
}

/// How a message travelled, where its frame's id does not tell it from others.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Route {
    #[default]
    Direct,
    /// In a transfer of this parameter group.
    Transfer(u32),
    /// Behind this address in the first data byte.
    Address(u8),
}

/// The short name of a stream. It is never given to another, though its slot is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct StreamId {
    pub slot: u32,
    /// Zero for a record that belongs to no stream.
    pub serial: u64,
}

impl Topic {
    /// For hashing, and for the marks in `export`'s headers, which scripts rely on.
    #[inline]
    pub fn number(self, route: Route) -> u32 {
        let own = match self {
            Topic::None => 0,
            Topic::Kind(number) | Topic::Group(number) | Topic::Parameters(number) | Topic::Page(number) => {
                number
            }
            Topic::Object { index, sub } => u32::from(index) << 8 | u32::from(sub),
            Topic::Node(byte) | Topic::Length(byte) => byte.into(),
            Topic::Service { code, node, subject } => {
                u32::from(subject) << 16 | u32::from(node) << 8 | u32::from(code)
            }
        };
        match route {
            Route::Direct => own,
            Route::Transfer(pgn) => own ^ pgn,
            Route::Address(address) => own ^ u32::from(address) << 24,
        }
    }

    /// The topic, if it names a thing with faults and readings of its own.
    pub fn thing(self) -> Topic {
        if let Topic::Kind(_) = self { self } else { Topic::None }
    }
}
