//! `raw`: frames as they are given.

use crate::can::frame::Frame;
use crate::exchange::Periodic;
use crate::exchange::arguments::{Argument, parsed, repetition};
use crate::exchange::request::{Family, Request};

pub const FAMILY: Family =
    Family { heading: "Any device", device: "device", speaks: None, bitrate: None, requests };

const FRAMES: Argument<Frame> = Argument::new("frame");

/// In ms.
const PERIOD: u32 = 100;

fn requests() -> Vec<Request> {
    let raw = Request::new("raw", "Send frames as they are, with no check and no question", |given| {
        let frames = given.all(FRAMES)?;
        given.repeated(Periodic { is_raw: true, ..Periodic::of(frames) }, PERIOD, None)
    });
    let frames = parsed(FRAMES, "A frame in cansend syntax", str::parse::<Frame>).num_args(1..);
    vec![raw.args([frames]).args(repetition(PERIOD)).example("123#DEADBEEF")]
}
