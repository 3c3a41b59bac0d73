//! Names the formats that are not read, each with a way to convert it.

use crate::support::failure::Failure;

const FORMATS_READ: &str = "canscope reads candump logs, Vector ASC and BLF, MF4, PEAK TRC, pcap and pcapng, \
    CSV whose header names an id and data, BUSMASTER, IXXAT, CRTD, CANHacker, slcan, Yacht Devices and \
    Actisense RAW, Actisense N2K ASCII, canboat's plain format and a Signal K server's log";
const WITH_SAVVYCAN: &str = "convert it: load it in SavvyCAN and save it as a GVRET or candump log";
const WITH_CANBOAT: &str = "convert it to canboat's plain format, or let the gateway log in its RAW format";
const FROM_THE_TOOL: &str = "export it from the tool that wrote it as ASC, BLF or CSV";

/// The first bytes, what they mark, and what to do.
const MAGIC: &[(&[u8], &str, &str)] = &[
    (
        b"Generic ",
        "an encrypted or compressed CANedge log (MFE, MFC or MFM)",
        "turn it into MF4 with mdf2finalized from CSS Electronics, which needs the password if it is encrypted",
    ),
    (b"\x1B\x01", "an Actisense EBL log", WITH_CANBOAT),
    (b"\x10\x02", "the binary output of an Actisense gateway", WITH_CANBOAT),
    (b"PAR1", "a Parquet table", "save it as CSV"),
    (b"\x89HDF", "an HDF5 file", FROM_THE_TOOL),
    (b"MATLAB ", "a MATLAB file", FROM_THE_TOOL),
    (b"TDSm", "a LabVIEW TDMS file", FROM_THE_TOOL),
    (b"#ROSBAG", "a ROS bag", "export its CAN topic as CSV, with columns named id and data"),
    (b"\x89MCAP", "an MCAP recording", "export its CAN topic as CSV, with columns named id and data"),
    (b"Rar!\x1A", "a RAR archive", "unpack it: unrar p -inul FILE | canscope monitor -"),
    (b"%PDF-", "a PDF document", "name a log file or an interface"),
    (
        b"SQLite f",
        "an SQLite database",
        "if python-can wrote it, convert it: can_logconvert FILE.db FILE.log",
    ),
    (
        b"PK\x03\x04",
        "a zip archive or a workbook",
        "unpack it (unzip -p FILE | canscope monitor -), or save it as CSV",
    ),
    (b"\xD0\xCF\x11\xE0", "an Excel workbook", "save it as CSV"),
    (b"7z\xBC\xAF\x27\x1C", "a 7-Zip archive", "unpack it: 7z x -so FILE | canscope monitor -"),
    (b"\xFD7zXZ\0", "compressed with xz", "unpack it: xzcat FILE | canscope monitor -"),
    (b"\x28\xB5\x2F\xFD", "compressed with zstd", "unpack it: zstdcat FILE | canscope monitor -"),
    (b"\x04\x22\x4D\x18", "compressed with lz4", "unpack it: lz4cat FILE | canscope monitor -"),
    (b"BZh", "compressed with bzip2", "unpack it: bzcat FILE | canscope monitor -"),
    (b"\x1F\x8B", "compressed with gzip twice", "unpack it once: zcat FILE | canscope monitor -"),
];

/// How a line of the file begins, what that marks, and what to do.
const HEADERS: &[(&[u8], &str, &str)] = &[
    (b"Microchip Technology", "a Microchip CAN BUS Analyzer log", WITH_SAVVYCAN),
    (b"Chn Identifier Flg", "a Kvaser CanKing log", WITH_SAVVYCAN),
    (b"Vehicle Spy", "a Vehicle Spy export", WITH_SAVVYCAN),
    (b"CANopen Magic", "a CANopen Magic trace", WITH_SAVVYCAN),
    (b"\"CANopen Magic", "a CANopen Magic trace", WITH_SAVVYCAN),
    (b"!PDGY,", "a Digital Yacht iKonvert log", WITH_CANBOAT),
    (b"$PDGY,", "a Digital Yacht iKonvert log", WITH_CANBOAT),
    (b"$PCDIN,", "a SeaSmart (Chetco) log", WITH_CANBOAT),
    (b"$MXPGN,", "a ShipModul MiniPlex log", WITH_CANBOAT),
    (b"Sequence #,Timestamp,PGN", "a Garmin NMEA 2000 export", WITH_CANBOAT),
    (b"Sequence #,Month_Day", "a Garmin NMEA 2000 export", WITH_CANBOAT),
    (b"$GP", "an NMEA 0183 log", "it has serial sentences and no CAN frames; log the NMEA 2000 side"),
    (b"!AIVD", "an NMEA 0183 log", "it has serial sentences and no CAN frames; log the NMEA 2000 side"),
    (b"Timestamp: ", "python-can's printed output", "log with can_logger -f FILE.log instead"),
    (b"{\"", "JSON", "name the log that it was made from"),
    (b"<?xml", "an XML document", FROM_THE_TOOL),
    (b"<!DOCTYPE html", "a web page", "download the raw file, not the page that shows it"),
    (b"version https://git-lfs", "a Git LFS pointer", "fetch the file itself: git lfs pull"),
    (b"# Logger type:", "a CLX000 log", WITH_SAVVYCAN),
    (b"BU_:", "a DBC database", "name it with --dbc, beside a log or an interface"),
    (b"[FileInfo]", "an EDS or DCF file", "name it with --eds NODE=FILE, beside a log or an interface"),
];

pub fn refuse_by_magic(name: &str, start: &[u8]) -> Result<(), Failure> {
    lookup(MAGIC, name, start).map_or(Ok(()), Err)
}

/// What to say of a file with this line, if it turns out to hold no frames.
pub fn refusal_by_line(name: &str, line: &[u8]) -> Option<Failure> {
    lookup(HEADERS, name, line)
}

pub fn no_frames(name: &str) -> Failure {
    Failure::failed(format!("{name} holds no CAN frames in a known format")).hint(FORMATS_READ)
}

fn lookup(table: &[(&[u8], &str, &str)], name: &str, bytes: &[u8]) -> Option<Failure> {
    let (_, what, remedy) = table.iter().find(|(start, ..)| bytes.starts_with(start))?;
    Some(refusal(name, what, remedy))
}

fn refusal(name: &str, what: &str, remedy: &str) -> Failure {
    Failure::failed(format!("{name} is {what}, which canscope does not read as a log")).hint(remedy)
}
