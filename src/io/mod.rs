//! Where frames come from and go to: SocketCAN, the demo bus, the network and log files.

pub mod bus;
pub mod logfile;
pub mod net;
pub mod source;
