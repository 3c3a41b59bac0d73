//! Errors, stderr, safe text, numbers, signals and writing files. Nothing here knows of CAN.

pub mod child;
pub mod confirm;
pub mod digits;
pub mod encoding;
pub mod escape;
pub mod failure;
pub mod hex;
pub mod interrupt;
pub mod number;
pub mod output_file;
pub mod shield;
pub mod stderr;
pub mod text;
