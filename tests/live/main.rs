//! The binary on real SocketCAN, with can-utils and jq at the other end.
//! Run with `scripts/test live [FILTER]`, or `scripts/test guest [FILTER]` to include the ignored tests.

mod backup;
mod canopen;
mod check;
mod connect;
mod controller;
mod diagnostics;
mod dronecan;
mod faults;
mod gathering;
mod interfaces;
mod logs;
mod loss;
mod monitor;
mod recorder;
mod replay;
mod scan;
mod send;
mod send_ending;
mod send_guards;
mod send_j1939;
mod send_jobs;
mod send_sdo;
mod serve;
mod simulate;
mod support;
#[path = "../cli/terminal.rs"]
mod terminal;
