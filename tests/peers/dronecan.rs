//! Every type that canscope lists, encoded by the `dronecan` package in classic and in CAN FD frames.

use std::process::Command;

/// A record must hold each number that was sent, in order, unless it is in words. A wrong signature fails the CRC, and
/// a wrong width shifts all that follows.
const COMPARE: &str = r##"
import json, math, random, re, subprocess, sys
import dronecan
from dronecan import transport
rng = random.Random(1)

def run(*args, stdin=""):
    output = subprocess.run([sys.argv[1], *args], input=stdin, capture_output=True, text=True, check=True).stdout
    return [json.loads(line) for line in output.splitlines()]

def make(kind, name, sent):
    if kind.kind == kind.KIND_FLOAT:
        value = rng.randrange(1, 2000) / 8 * rng.choice([1, -1])
    elif kind.bitlen < 4 or re.search("flag|major|minor|^status$|_id$|type|mode|level|opcode", name):
        return rng.randrange(2)
    else:
        value = rng.randrange(max(kind.value_range[0], -10**9) + 1, min(kind.value_range[1], 10**9))
    sent.append(value)
    return value

def fill(message, sent):
    fields = list(dronecan.get_fields(message).items())
    for name, member in rng.sample(fields, 1) if dronecan.is_union(message) else fields:
        kind = dronecan.get_dronecan_data_type(member)
        if kind.category == kind.CATEGORY_VOID or name == "empty":
            continue
        if kind.category == kind.CATEGORY_PRIMITIVE:
            setattr(message, name, rng.randrange(2) if name == "boolean_value" else make(kind, name, sent))
        elif kind.category == kind.CATEGORY_COMPOUND:
            fill(member, sent)
        else:
            item, is_fixed = kind.value_type, kind.mode == kind.MODE_STATIC
            if dronecan.is_union(message):
                dronecan.switch_union_field(message, name)
            for index in range(kind.max_size if is_fixed else rng.choice([0, 1, min(kind.max_size, 5), min(kind.max_size, 24)])):
                if item.category == item.CATEGORY_COMPOUND:
                    value = fill(member.new_item(), sent)
                else:
                    value = rng.randrange(65, 91) if item.bitlen == 8 else make(item, name, sent)
                member.__setitem__(index, value) if is_fixed else member.append(value)
    return message

def numbers(value):
    if isinstance(value, (dict, list)):
        return [n for item in (value.values() if isinstance(value, dict) else value) for n in numbers(item)]
    return [value] if type(value) in (int, float) else []

lines, due = [], []
for listing in run("list", "dronecan", "--json"):
    place = re.fullmatch(r"(message|service) type (\d+)", listing["place"])
    if not place:
        continue
    is_service, is_request = place[1] == "service", listing["message"].endswith("_request")
    kind = dronecan.DATATYPES[int(place[2]), 0 if is_service else 1]
    for lap in range(24):
        sent, is_fd = [], lap % 2 == 1
        message = kind(_mode="request" if is_request else "response") if is_service else kind()
        transfer = transport.Transfer(
            payload=fill(message, sent), source_node_id=20, transfer_id=lap, canfd=is_fd, service_not_message=is_service,
            request_not_response=is_request, dest_node_id=21 if is_service else None)
        frames = transfer.to_frames()
        # The package pads some last frames to a length that CAN FD does not have.
        if len(frames[-1].bytes) in (*range(9), 12, 16, 20, 24, 32, 48, 64):
            lines += [f"can0 {f.message_id:08X}#{'#1' * is_fd}{bytes(f.bytes).hex()}\n" for f in frames]
            due.append((len(lines) - 1, listing["message"], sent))

standard = {t.default_dtid for name, t in dronecan.TYPENAMES.items() if t.default_dtid
            and name.startswith(("uavcan.equipment.", "ardupilot.equipment.", "ardupilot.gnss."))}
records = run("monitor", "--json", "-", stdin="".join(lines))
assert standard <= {record["fields"]["type_id"] for record in records if record["message"] != "other_message"}
assert len(due) > 1000
for index, name, sent in due:
    record = records[index]
    assert (record["protocol"], record["message"], record.get("warnings")) == ("dronecan", name, None), record
    found = numbers(record["fields"])
    # The key of these two goes first in their records.
    rest = iter(found * 2 if name in ("battery_cells", "traffic_report") else found)
    for value in sent:
        is_same = lambda n: any(math.isclose(n * 10**power, value, rel_tol=1e-6) for power in (0, 2, 3, 7, 8))
        assert value == 0 or any(map(is_same, rest)), (value, sent, record)
"##;

#[test]
fn every_type_holds_the_values_that_the_package_encoded() {
    let output =
        Command::new("python3").args(["-c", COMPARE, env!("CARGO_BIN_EXE_canscope")]).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}
