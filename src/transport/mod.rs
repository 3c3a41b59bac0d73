//! Messages that are longer than a frame. Nothing here does I/O or reads a clock: frames and times go in,
//! and results come out.

pub mod dronecan;
pub mod fast_packet;
pub mod isotp;
pub mod j1939;
