//! Frames, their times and their ids.

pub mod capture;
pub mod clock;
pub mod controller;
pub mod frame;
pub mod id_set;
