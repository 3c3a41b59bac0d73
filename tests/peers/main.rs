//! The binary beside other tools: python-can, cantools, canopen and tshark. Run with `scripts/test peers`.

mod bench;
mod diagnostics;
mod discover;
mod docs;
mod drives;
mod dronecan;
mod export;
mod logs;
mod message;
mod report;
