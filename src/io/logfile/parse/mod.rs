//! What the formats are built from: the traits that they implement, and the pieces that they share.

pub mod clock;
pub mod fields;
pub mod grouping;
pub mod line;
pub mod parser;
pub mod sink;
pub mod table;
pub mod window;
