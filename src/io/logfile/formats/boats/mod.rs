//! The logs of NMEA 2000 gateways.

pub mod canboat;
pub mod n2k_ascii;
pub mod raw;
pub mod signal_k;
mod splitter;
