//! The list of the formats that are written.

use std::path::Path;

use super::encoder::Encoder;
use super::output::gzip_extension;
use super::{asc, candump, pcapng};
use crate::support::failure::Failure;

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum LogFormat {
    /// As `candump -l` writes, for canplayer
    Candump,
    /// Vector ASC
    Asc,
    /// For Wireshark
    Pcapng,
}

impl LogFormat {
    /// By the name's extension, before any `.gz`.
    pub fn of(path: &Path) -> Result<LogFormat, Failure> {
        let path = if gzip_extension(path).is_some() { &path.with_extension("") } else { path };
        let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
        match extension.as_str() {
            "" | "log" | "txt" | "candump" => Ok(LogFormat::Candump),
            "asc" => Ok(LogFormat::Asc),
            "pcapng" => Ok(LogFormat::Pcapng),
            _ => {
                let failure = Failure::usage(format!("canscope does not write .{extension} logs"))
                    .hint("end the name in .log (candump), .asc or .pcapng, with .gz after it to compress");
                Err(match extension.as_str() {
                    "csv" => failure.hint("for decoded values: canscope monitor --format csv"),
                    _ => failure,
                })
            }
        }
    }

    pub fn encoder(self) -> Box<dyn Encoder> {
        match self {
            LogFormat::Candump => Box::new(candump::Candump),
            LogFormat::Asc => Box::new(asc::Asc::default()),
            LogFormat::Pcapng => Box::new(pcapng::Pcapng::default()),
        }
    }
}
