//! `sdo-dump`, `sdo-diff` and `sdo-restore` against the server of Python's canopen package.

use std::fs;

use crate::send::converse;
use crate::support::{Bus, Finished, Process, canscope, file, sh};

const DRIVE: &str = "tests/fixtures/drive.dcf";

/// Prints each write that it accepts. Like a real node, it keeps CiA 301's rules for changing a PDO.
const SERVER: &str = "
import canopen, signal, sys
network = canopen.Network().connect(interface='socketcan', channel='vcan0')
node = network.create_node(6, sys.argv[1])
def number(index, sub):
    return int.from_bytes(node.get_data(index, sub), 'little')
def on_write(index, subindex, od, data):
    value, cob_id = int.from_bytes(data, 'little'), number(0x1800, 1)
    is_on = cob_id >> 31 == 0
    if (is_on and (index == 0x1A00 or (index, subindex) == (0x1800, 3))
            or is_on and (index, subindex) == (0x1800, 1) and (value ^ cob_id) & 0x7FF
            or index == 0x1A00 and subindex > 0 and (number(0x1A00, 0) > 0 or value >> 16 == 0x2FFF)):
        raise canopen.SdoAbortedError(0x06010000)
    print(f'{index:04X}:{subindex}={data[::-1].hex()}', flush=True)
node.add_write_callback(on_write)
print('ready', flush=True)
signal.pause()
";

struct Server {
    process: Process,
    seen: usize,
}

impl Server {
    /// The fixture's node, with some of its text replaced.
    fn start(changes: &[(&str, &str)]) -> Server {
        let (script, dictionary) = (file(SERVER), changed(changes));
        let process = Process::start(&format!(
            "exec python3 {} {}",
            script.path().display(),
            dictionary.path().display()
        ));
        process.wait_for("ready");
        Server { process, seen: 1 }
    }

    /// The writes since the last call.
    fn writes(&mut self) -> Vec<String> {
        let marker = format!("2006:0={:08x}", self.seen);
        sdo(&format!("write --node 6 0x2006:0 {} --type u32", self.seen)).success();
        self.process.wait_for(&marker);
        let lines = self.process.stdout();
        let new: Vec<_> =
            lines.lines().skip(self.seen).take_while(|line| *line != marker).map(str::to_owned).collect();
        self.seen += new.len() + 1;
        new
    }
}

fn changed(changes: &[(&str, &str)]) -> tempfile::NamedTempFile {
    let text = changes.iter().fold(fs::read_to_string(DRIVE).unwrap(), |text, (old, new)| {
        assert!(text.contains(old), "{old}");
        text.replace(old, new)
    });
    let file = tempfile::Builder::new().suffix(".dcf").tempfile().unwrap();
    fs::write(&file, text).unwrap();
    file
}

fn sdo(arguments: &str) -> Finished {
    canscope(&format!("send sdo-{arguments} -i vcan0 --timeout 100s")).finish()
}

#[test]
fn a_node_is_saved_compared_and_restored() {
    let _bus = Bus::new();
    let folder = tempfile::tempdir().unwrap();
    let dump = folder.path().join("node.dcf").display().to_string();
    let original = Server::start(&[]);
    sdo(&format!("dump --node 6 --eds 6={DRIVE} -o {dump}")).exits(0, &["0x2007:0 fan_speed was not read"]);
    sdo(&format!("diff {dump}")).exits(0, &["no setting differs"]);
    let values =
        "[d[i].value for i in (0x2000, 0x2001, 0x2002, 0x2003, 0x6040)], d[0x1A00][2].value, d.node_id";
    assert_eq!(
        sh(&format!("python3 -c 'import canopen; d = canopen.import_od(\"{dump}\"); print({values})'")),
        format!("[-12, 0.1, 'Port winch', 18446744073709551614, None] {} 6\n", 0x6064_0020)
    );
    drop(original);

    // A spare unit: other settings, and other values in all that is no setting.
    let mut spare = Server::start(&[
        ("=42", "=43"),
        ("=0x186", "=0x286"),
        ("=0x60640020", "=0x20050010"),
        ("=-12", "=7"),
        ("=Port winch", "=Spare"),
        ("=1000", "=500"),
        ("=21", "=35"),
        ("=-5", "=900"),
    ]);
    for (object, value) in [("0x6040 --type u16", 15), ("0x60FF --type i32", 100), ("0x2004 --type i16", 9)] {
        sdo(&format!("write --node 6 {object} {value}")).success();
    }
    spare.writes();
    let differences =
        sdo(&format!("diff {dump}")).exits(5, &["5 settings differ", "--include 0x2004:0"]).stdout;
    assert!(differences.contains("\"Spare\"") && !differences.contains("temperature"), "{differences}");
    sdo(&format!("restore {dump}")).exits(2, &["--yes"]);
    sdo(&format!("restore {dump} --yes")).exits(0, &["5 settings written and read back", "not stored"]);
    let location: String = "Port winch".bytes().rev().map(|byte| format!("{byte:02x}")).collect();
    let pdo = "1800:1=80000286 1A00:0=00 1A00:2=60640020 1A00:0=02 1800:1=00000186";
    assert_eq!(spare.writes().join(" "), format!("2000:0=fff4 2002:0={location} 6083:0=000003e8 {pdo}"));
    sdo(&format!("diff {dump}")).success();

    sdo(&format!("restore {dump} --yes --store --include 0x2004,0x6040")).success();
    assert_eq!(spare.writes(), ["2004:0=0000", "1010:1=65766173"]);
}

#[test]
fn a_restore_that_cannot_succeed_leaves_the_node_working() {
    let _bus = Bus::new();
    let mut server = Server::start(&[]);
    let restore = |changes, options| {
        let backup = changed(changes);
        sdo(&format!("restore {} --yes {options}", backup.path().display()))
    };
    let other = [("=0x123", "=0x124"), ("=-12", "=1")];
    restore(&other, "").exits(1, &["vendor id is 0x00000123", "nothing was written"]);
    assert_eq!(server.writes(), [""; 0]);
    restore(&other, "--allow-other-device").exits(0, &["vendor id"]);
    assert_eq!(server.writes(), ["2000:0=0001"]);

    restore(&[("=-12", "=1"), ("=0x60640020", "=0x2FFF0020")], "--store")
        .exits(4, &["0x1A00:2", "not told to store"]);
    assert_eq!(server.writes().last().unwrap(), "1800:1=00000186");
    let as_it_was = changed(&[("=-12", "=1")]);
    sdo(&format!("diff {}", as_it_was.path().display())).success();
}

#[test]
fn without_a_file_the_profile_says_what_to_read() {
    let _bus = Bus::new();
    let _server = Server::start(&[]);
    let dump = sdo("dump --node 6 -o -").exits(0, &["--eds 6=FILE"]).stdout;
    let section =
        |title: &str| dump.split("\n\n").find(|section| section.starts_with(title)).unwrap_or_default();
    assert!(section("[6064]").ends_with("DataType=0x0004\nAccessType=ro\nParameterValue=-5"), "{dump}");
    assert!(section("[1A00sub2]").ends_with("ParameterValue=0x60640020"), "{dump}");
    assert!(section("[1800sub5]").ends_with("ParameterValue=100"), "{dump}");
    assert_eq!([section("[2000]"), section("[1800sub4]"), section("[6081]")], [""; 3]);
}

#[test]
fn a_dump_that_does_not_finish_leaves_the_old_file() {
    let _bus = Bus::new();
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("node.dcf");
    fs::write(&path, "good").unwrap();
    let dump = format!("sdo-dump --node 6 --eds 6={DRIVE} -o {}", path.display());
    converse(&dump, "").exits(1, &["exists", "--force"]);
    let (read, reply) = (">606#4000100000000000", "<586#4300100092010200");
    let script = format!("{read} {reply} {read} {reply} >606#4001100000000000 ^C >606#8001100000000008");
    converse(&format!("{dump} --force"), &script).exits(1, &["interrupted"]);
    assert_eq!(fs::read_to_string(&path).unwrap(), "good");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn an_xdi_is_unlocked_for_a_restore_and_locked_again() {
    let _bus = Bus::new();
    let simulator = canscope("simulate -i vcan0 --device xdi");
    simulator.wait_for_stderr("simulating");
    let backup = file(
        "[1018sub1]\nDataType=7\nAccessType=ro\nParameterValue=0x100000B2\n\
         [4002sub2]\nDataType=6\nAccessType=ro\nParameterValue=1\n\
         [400Bsub4]\nDataType=5\nAccessType=rw\nParameterValue=1\n\
         [401Fsub1]\nDataType=7\nAccessType=rw\nParameterValue=0x7FFFFFFF\n\
         [401Fsub2]\nDataType=6\nAccessType=rw\nParameterValue=60000\n\
         [4101sub1]\nDataType=5\nAccessType=rw\nParameterValue=0x31\n\
         [4101sub4]\nDataType=5\nAccessType=rw\nParameterValue=1\n\
         [4101sub31]\nDataType=9\nAccessType=rw\nParameterValue=AFT\n",
    );
    let path = backup.path().display();
    sdo("write --node 6 --protocol xdi key_beep off").exits(4, &["device state"]);
    sdo(&format!("restore --node 6 {path} --yes")).exits(0, &["5 settings written"]);
    assert_eq!(sdo("read --node 6 0x401F:1").success().stdout, format!("{}\n", 0x8000_0000u32));
    let xdi = |arguments| {
        canscope(&format!("send xdi-{arguments} --node 6 -i vcan0 --timeout 100s --yes")).finish().success()
    };
    xdi("write-text headline FORE --next-free");
    assert!(xdi("list-text headline").stdout.ends_with("custom  1         AFT \ncustom  2  shown  FORE\n"));
    xdi("hide-text headline");
    assert!(xdi("list-text headline").stderr.contains("no line of this list is shown"));

    fs::write(
        &backup,
        fs::read_to_string(&backup).unwrap().replace("ro\nParameterValue=1", "ro\nParameterValue=9"),
    )
    .unwrap();
    sdo(&format!("restore --node 6 {path} --yes")).exits(1, &["nothing was written", "--indicator 9"]);
}

/// Node 6 gives its identity and the objects in its arguments. It is too busy for any other, the first time that it
/// is asked for it or always.
const BUSY: &str = "
import socket, struct, sys
bus = socket.socket(socket.AF_CAN, socket.SOCK_RAW, socket.CAN_RAW)
bus.bind(('vcan0',))
print('ready', flush=True)
asked = set()
while True:
    id, _, data = struct.unpack('<IB3x8s', bus.recv(16))
    if id != 0x606 or data[0] != 0x40:
        continue
    index = data[2:0:-1].hex()
    gives = index in ['1000', '1018'] + sys.argv or 'later' in sys.argv and index in asked
    asked.add(index)
    reply = struct.pack('<B3sI', *((0x43, data[1:4], 5) if gives else (0x80, data[1:4], 0x08000022)))
    bus.send(struct.pack('<IB3x8s', 0x586, 8, reply))
";

#[test]
fn a_busy_node_does_not_replace_a_good_backup() {
    let _bus = Bus::new();
    let (script, backup) = (file(BUSY), file("good"));
    let eds = file("[1017]\nDataType=6\nAccessType=rw\n[2000]\nDataType=6\nAccessType=rw\n");
    let dump = |gives: &str, options: &str| {
        let node = Process::start(&format!("exec python3 {} {gives}", script.path().display()));
        node.wait_for("ready");
        sdo(&format!("dump --node 6 -o {} --force {options}", backup.path().display()))
    };
    let with_eds = format!("--eds 6={}", eds.path().display());
    dump("", "").exits(4, &["device state", "nothing was saved"]);
    dump("1017", &with_eds).exits(4, &["did not give 1 setting, such as 0x2000:0"]);
    assert_eq!(fs::read_to_string(&backup).unwrap(), "good");
    dump("1017", &format!("{with_eds} --allow-incomplete")).exits(0, &["was not read"]);
    dump("later", &with_eds).exits(0, &["read 2 objects"]);
}
