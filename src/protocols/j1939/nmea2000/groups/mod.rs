//! The standard groups. Their layouts are those that the canboat project has worked out from real devices
//! (<https://github.com/canboat/canboat>, version 8.0.0-beta3).

mod ais;
mod corrections;
mod electrical;
mod environment;
mod machinery;
mod navigation;
mod propulsion;
mod radio;
mod routes;
mod satellites;
mod steering;
pub mod system;

use super::group::Group;

const UNSEEN: &str = "canboat, where the layout comes from, has no sample of this group from a real device";

/// The standard groups lie between these, around the makers' own PGN 126720.
pub const FIRST_PGN: u32 = 0x1_ED00;
const LAST_PGN: u32 = 0x1_FEFF;

static TABLES: [&[Group]; 12] = [
    system::GROUPS,
    steering::GROUPS,
    navigation::GROUPS,
    routes::GROUPS,
    satellites::GROUPS,
    corrections::GROUPS,
    radio::GROUPS,
    propulsion::GROUPS,
    ais::GROUPS,
    machinery::GROUPS,
    electrical::GROUPS,
    environment::GROUPS,
];

static BY_PGN: [Option<&Group>; (LAST_PGN - FIRST_PGN + 1) as usize] = {
    let mut index = [None; _];
    let mut table = 0;
    while table < TABLES.len() {
        let mut rest = TABLES[table];
        while let [group, others @ ..] = rest {
            let place = &mut index[(group.pgn - FIRST_PGN) as usize];
            assert!(place.is_none(), "a PGN is declared twice");
            (*place, rest) = (Some(group), others);
        }
        table += 1;
    }
    index
};

pub fn find(pgn: u32) -> Option<&'static Group> {
    *BY_PGN.get(pgn.wrapping_sub(FIRST_PGN) as usize)?
}

/// In order of PGN.
pub fn all() -> impl Iterator<Item = &'static Group> {
    BY_PGN.iter().copied().flatten()
}
