//! Makes sense of a stream of frames: whose they are, which are wanted, and what is wrong.

pub mod analysis;
pub mod classify;
pub mod compare;
pub mod config;
pub mod coverage;
pub mod curve;
pub mod discover;
pub mod expect;
pub mod filter;
pub mod health;
pub mod intake;
pub mod names;
pub mod observer;
pub mod plots;
pub mod sensors;
pub mod series;
pub mod stream;
pub mod table;
pub mod trial;
pub mod window;
