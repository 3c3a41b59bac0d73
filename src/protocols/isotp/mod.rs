//! Vehicle diagnostics: OBD-II and UDS, carried by ISO-TP. Words are big-endian.
//!
//! A tester sends requests on one id, and an electronic control unit (ECU) replies on another. `decoder` joins the
//! frames of a message, and `service` decodes it with the tables of the two layers.

mod client;
mod decoder;
mod detect;
mod health;
mod ids;
mod kwp2000;
mod obd2;
mod pending;
mod registration;
mod requests;
mod service;
mod sighting;
mod simulated;
#[cfg(test)]
mod tests;
mod trouble_code;
mod uds;

pub use registration::{ID, SPEC};

use crate::can::capture::Captured;
use crate::can::frame::Frame;
use crate::model::{Decoded, Evidence, Fit, History, NamedLayers, Protocol};
use decoder::Decoder;
use detect::Signs;

#[derive(Default)]
struct Isotp {
    signs: Signs,
    decoder: Decoder,
}

impl Protocol for Isotp {
    fn discovers(&mut self, frame: &Frame, history: &History, is_named: bool) -> bool {
        self.signs.discovers(frame, history, is_named)
    }

    fn shape(&self, frame: &Frame) -> Fit {
        self.signs.shape(frame)
    }

    fn weigh(&mut self, frame: &Frame, fit: Fit, history: &History) -> Evidence {
        self.signs.weigh(frame, fit, history)
    }

    fn decode(&mut self, captured: &Captured, _: NamedLayers, out: &mut Decoded) {
        self.signs.overhear(&captured.frame);
        self.decoder.decode(captured, out);
    }
}
