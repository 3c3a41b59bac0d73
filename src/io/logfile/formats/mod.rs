//! The formats that are read, each in a file or a folder of its own. This is the only list of them.

pub mod asc;
mod blf;
mod boats;
mod busmaster;
pub mod candump;
mod canhacker;
mod crtd;
pub mod csv;
mod gvret;
pub mod mf4;
mod minimon;
pub mod pcap;
mod python_can;
mod slcan;
mod trc;
pub mod unsupported;

use super::parse::line::Format;
use super::parse::parser::Parser;

/// The parser for a file that starts with these bytes, unless it is text or `mf4`.
pub fn binary(start: &[u8]) -> Option<Box<dyn Parser>> {
    if blf::Blf::recognises(start) {
        Some(Box::new(blf::Blf::default()))
    } else if pcap::pcapng::Pcapng::recognises(start) {
        Some(Box::new(pcap::pcapng::Pcapng::default()))
    } else {
        Some(Box::new(pcap::classic::Pcap::recognise(start)?))
    }
}

/// The text formats. Where two could read a line, the earlier one does. `csv` takes the tables that none knows.
pub fn text() -> Vec<Box<dyn Format>> {
    vec![
        Box::new(boats::signal_k::SignalK::default()),
        Box::new(candump::Candump::default()),
        Box::new(asc::Asc::default()),
        Box::new(trc::Trc::default()),
        Box::new(busmaster::Busmaster::default()),
        Box::new(gvret::Gvret::default()),
        Box::new(python_can::PythonCan::default()),
        Box::new(minimon::MiniMon::default()),
        Box::new(crtd::Crtd),
        Box::new(canhacker::CanHacker::default()),
        Box::new(canhacker::CarBus::default()),
        Box::new(slcan::Slcan::default()),
        Box::new(boats::raw::Raw::default()),
        Box::new(boats::n2k_ascii::N2kAscii::default()),
        Box::new(boats::canboat::Canboat::default()),
    ]
}
