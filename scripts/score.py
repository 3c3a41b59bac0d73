#!/usr/bin/env python3
"""Scores canscope on a folder of captures, to repeat the figures in the docs or to try it on other buses.

captures.tsv, beside this script, names the public files behind the docs' figures.

detection  FOLDER has a subfolder for each kind of bus, named after its protocol or layer (canopen, j1939, nmea2000,
           rvc, dronecan and so on), or `other` for buses that speak none. Each frame's protocol is compared with that.
foreign    FOLDER holds logs of buses that speak no known protocol and have no diagnostics. Each is scanned as it is,
           and then with its ids dealt out at random. None should get a protocol or a fault.
outages    FOLDER holds logs with timestamps. The steady ids of each are looped for four minutes, and gaps are cut
           into one id, one sender or the whole bus. Each gap should be one episode in `scan`, and nothing else should.
discover   FOLDER holds pairs of NAME.log (or NAME.log.gz) and NAME.dbc. The signals that `discover` finds in the log
           are compared with the file's, by the bits that change in the log.
"""

import argparse
import csv
import itertools
import json
import os
import random
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

CANSCOPE = os.environ.get("CANSCOPE", "target/release/canscope")
# Records name the protocol that these layers run on.
PROTOCOL_OF_LAYER = {"nmea2000": "j1939", "rvc": "j1939", "isobus": "j1939", "xdi": "canopen"}
START = 1_700_000_000


@dataclass(frozen=True)
class Frame:
    time: float
    id: int
    is_extended: bool
    # What follows the id in cansend's syntax.
    rest: str

    def line(self) -> str:
        return f"({START + self.time:.6f}) can0 {self.id:0{8 if self.is_extended else 3}X}{self.rest}\n"


def canscope(*arguments: str | Path, frames: Iterable[Frame] = ()) -> list[Any]:
    """The JSON lines that it prints, with these frames on its standard input."""
    log = "".join(frame.line() for frame in frames)
    done = subprocess.run([CANSCOPE, *arguments], input=log, capture_output=True, text=True, check=False)
    if done.returncode:
        sys.exit(f"canscope {' '.join(map(str, arguments))}: {done.stderr.strip()}")
    return [json.loads(line) for line in done.stdout.splitlines()]


def records(log: Path, *options: str) -> list[Any]:
    found = canscope("monitor", "--json", log, *options)
    return [record for record in found if "frame" in record and record["protocol"] != "error"]


def frames_of(log: Path, *options: str) -> list[Frame]:
    """Those of the log's first bus. Without timestamps they are 1 ms apart."""
    found = records(log, *options)
    frames = []
    for count, record in enumerate(found):
        if record.get("iface") == found[0].get("iface"):
            time = record["ts"] - found[0]["ts"] if "ts" in record else count / 1000
            end_of_id = record["frame"].index("#")
            frames.append(Frame(time, record["id"], end_of_id > 3, record["frame"][end_of_id:]))
    return frames


def scan(frames: Iterable[Frame]) -> Any:
    return canscope("scan", "--json", "-", frames=frames)[0]["buses"][0]


def logs_in(folder: Path) -> list[Path]:
    logs = sorted(path for path in folder.rglob("*") if path.is_file() and path.suffix not in (".tsv", ".dbc", ".md"))
    return logs or sys.exit(f"{folder} holds no captures")


def diagnostic_ids(log: Path) -> set[int]:
    with open(Path(__file__).with_name("captures.tsv"), encoding="utf-8") as table:
        rows = [row for row in csv.DictReader(table, delimiter="\t") if Path(row["file"]).name == log.name]
    return {int(word, 16) for row in rows for word in row["isotp_ids"].split()}


def score_detection(folder: Path) -> None:
    tallies: dict[str, Counter[str]] = defaultdict(Counter)
    for log in logs_in(folder):
        diagnostics, kinds = diagnostic_ids(log), set()
        for record in records(log):
            kind = "isotp" if record["id"] in diagnostics else log.parent.name
            # CANopen gives these ids no default meaning, so any answer is fair.
            if kind == "canopen" and (0x101 <= record["id"] <= 0x180 or record["id"] >= 0x780):
                continue
            right = "unknown" if kind == "other" else PROTOCOL_OF_LAYER.get(kind, kind)
            tallies[kind].update(
                captures=kind not in kinds,
                frames=1,
                right=record["protocol"] == right,
                wrong=record["protocol"] not in (right, "unknown"),
                confirmed=record.get("confidence") == "confirmed",
            )
            kinds.add(kind)
    print(f"{'bus':12}captures    frames    right    wrong  confirmed")
    for kind, tally in sorted(tallies.items()):
        right_share, confirmed = tally["right"] / tally["frames"], tally["confirmed"] / tally["frames"]
        print(f"{kind:12}{tally['captures']:8}{tally['frames']:10,}{right_share:9.1%}{tally['wrong']:9,}{confirmed:11.1%}")


def with_ids_dealt(frames: list[Frame], rng: random.Random) -> list[Frame]:
    """An 11-bit id stays below the standard diagnostic ones, on which no bus broadcasts."""
    dealt: dict[tuple[int, bool], int] = {}
    for is_extended, numbers in ((False, range(1, 0x7DF)), (True, range(1 << 29))):
        ids = sorted({(frame.id, is_extended) for frame in frames if frame.is_extended == is_extended})
        dealt.update(zip(ids, rng.sample(numbers, len(ids))))
    return [replace(frame, id=dealt[frame.id, frame.is_extended]) for frame in frames]


def score_foreign(folder: Path, rng: random.Random, deals: int) -> None:
    tally: Counter[str] = Counter()
    for log in logs_in(folder):
        frames = frames_of(log, "--count", "12000")
        for deal in range(deals + 1):
            bus = scan(with_ids_dealt(frames, rng) if deal else frames)
            named = [f"{found['protocol']} ({found['confidence']}: {found['evidence']})" for found in bus["protocols"]]
            faults = sum(finding["kind"] == "fault" for finding in bus["findings"])
            tally.update(buses=1, named=bool(named), faulty=faults > 0)
            if named or faults:
                print(f"{log.name}, {f'deal {deal}' if deal else 'its own ids'}: {', '.join(named)}, {faults} faults")
    print(f"of {tally['buses']} buses, {tally['named']} got a protocol and {tally['faulty']} a fault")


def steady_loop(log: Path, rng: random.Random) -> list[Frame]:
    """Four minutes of up to twelve ids that come regularly, every 10 ms to 1 s, in the log's first six seconds."""
    if not any("ts" in record for record in records(log, "--count", "1")):
        return []
    frames = [frame for frame in frames_of(log, "--count", "20000") if 0 <= frame.time < 6]
    length, diagnostics = max(frame.time for frame in frames), diagnostic_ids(log)
    by_id = defaultdict(list)
    for frame in sorted(frames, key=lambda frame: frame.time):
        if frame.id not in diagnostics and not is_sent_on_events(frame):
            by_id[frame.id].append(frame)
    steady = []
    for own in by_id.values():
        times = [frame.time for frame in own] + [own[0].time + length]
        gaps = [later - earlier for earlier, later in itertools.pairwise(times)]
        period = statistics.median(gaps)
        if length > 3 and len(own) > 3 and 0.009 < period < 1.1 and max(gaps) < max(0.3, 1.9 * period):
            steady.append(own)
    chosen = [frame for own in rng.sample(steady, min(12, len(steady))) for frame in own]
    laps = range(int(240 / length) + 1 if chosen else 0)
    return sorted((replace(f, time=f.time + lap * length) for lap in laps for f in chosen), key=lambda f: f.time)


def is_sent_on_events(frame: Frame) -> bool:
    """J1939's network management, transport and DM1, ISOBUS's process data and NMEA 2000's route data may stop."""
    group = frame.id >> 8 & 0x3FFFF
    is_management = group >> 8 in (0xCB, 0xE8, 0xEA, 0xEB, 0xEC, 0xEE)
    return frame.is_extended and (is_management or group in (0xFECA, 0x1F903, 0x1F904, 0x1F905))


def score_outages(folder: Path, rng: random.Random) -> None:
    tally: Counter[str] = Counter()
    for log in logs_in(folder):
        frames = steady_loop(log, rng)
        ids = {frame.id for frame in frames}
        if len(ids) < 3:
            continue
        victim = rng.choice(frames)
        # A 29-bit id ends in its sender's address. An 11-bit one does not tell its sender.
        sender = {f.id for f in frames if f.is_extended and victim.is_extended and f.id % 256 == victim.id % 256}
        cuts = {"nothing": set(), "one id": {rng.choice(sorted(ids))}, "a sender": sender | {victim.id}, "the bus": ids}
        tally.update(logs=1)
        for name, silent in cuts.items():
            gaps = [(start, rng.uniform(6, 30)) for start in (20, 70, 120, 170) if silent]
            kept = (f for f in frames if f.id not in silent or not any(0 < f.time - start < length for start, length in gaps))
            outages = [finding for finding in scan(kept)["findings"] if finding["kind"] in ("stale", "lost_heartbeat")]
            episodes = [(e["start"] - START, e["length"]) for finding in outages for e in finding["episodes"]]
            # An episode runs from the last frame before the gap to the first after it, so each end may be a period off.
            found = sum(any(abs(at - start) < 1.3 and abs(took - length) < 2.6 for at, took in episodes) for start, length in gaps)
            tally.update(cut=len(gaps), found=found, other=len(episodes) - found)
            if found < len(gaps) or len(episodes) > found:
                print(f"{log.name}, {name}: {found} of {len(gaps)} found, {len(episodes) - found} other episodes")
    print(f"{tally['found']} of {tally['cut']} outages found in {tally['logs']} logs, and {tally['other']} other episodes")


def signals_in(dbc: Path) -> Iterator[tuple[int, str, int]]:
    """Each signal's id, its name, and a mask of its bits in a payload that is read as one little-endian number."""
    identifier = 0
    for line in dbc.read_text(encoding="latin-1").splitlines():
        if message := re.match(r"BO_ (\d+)", line):
            identifier = int(message[1]) & 0x1FFFFFFF
        elif signal := re.match(r"\s*SG_ (\w+)[^:]*: *(\d+)\|(\d+)@([01])", line):
            start, length = int(signal[2]), int(signal[3])
            if signal[4] == "1":
                bits = list(range(start, start + length))
            else:
                # Big-endian signals run down from their start bit, and on at the top of the next byte.
                bits = [((start ^ 7) + step) ^ 7 for step in range(length)]
            yield identifier, signal[1], sum(1 << bit for bit in bits)


def changing_bits(log: Path) -> dict[int, int]:
    first: dict[int, int] = {}
    changing: dict[int, int] = defaultdict(int)
    for record in records(log):
        # A remote frame has no payload, and that of a CAN FD frame follows a digit of flags.
        if digits := re.search(r"#(?:#.)?([0-9A-F]+)$", record["frame"]):
            payload = int.from_bytes(bytes.fromhex(digits[1]), "little")
            changing[record["id"]] |= payload ^ first.setdefault(record["id"], payload)
    return changing


def score_discover(folder: Path) -> None:
    roles = {"counter": r"^counter$|alive|msgcount|msgcnt", "checksum": r"checksum|chksum|crc|\d\dsum$"}
    for log in logs_in(folder):
        reference = log.with_name(log.name.split(".")[0] + ".dbc")
        if not reference.exists():
            sys.exit(f"{log} has no {reference.name} beside it")
        changing = changing_bits(log)
        known = {(i, bits & changing[i]): name for i, name, bits in signals_in(reference) if bits & changing[i]}
        with tempfile.TemporaryDirectory() as scratch:
            draft = Path(scratch) / "draft.dbc"
            canscope("discover", "--json", log, "--save", draft)
            drafted = {(i, bits & changing[i]): name for i, name, bits in signals_in(draft)}
        # A signal where the reference has none may well be right.
        found = {(i, bits): name for (i, bits), name in drafted.items() if any(i == j and bits & b for j, b in known)}
        f1 = 2 * len(known.keys() & found.keys()) / max(len(known) + len(found), 1)
        named = [
            role in found.get(signal, "")
            for signal, name in known.items()
            for role, words in roles.items()
            if re.search(words, name, re.IGNORECASE)
        ]
        print(f"{log.name}: F1 {f1:.2f} on {len(known)} signals, {sum(named)} of {len(named)} counters and checksums named")


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__,
        epilog="CANSCOPE names the binary (default: target/release/canscope).",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("figure", choices=["detection", "foreign", "outages", "discover"])
    parser.add_argument("folder", metavar="FOLDER", type=Path)
    parser.add_argument("--seed", type=int, default=0, help="for foreign and outages (default: 0)")
    parser.add_argument("--deals", type=int, default=60, help="how often foreign deals each log's ids (default: 60)")
    arguments = parser.parse_args()
    if not shutil.which(CANSCOPE):
        sys.exit(f"there is no {CANSCOPE}: run cargo build --release, or set CANSCOPE")
    rng = random.Random(arguments.seed)
    match arguments.figure:
        case "detection":
            score_detection(arguments.folder)
        case "foreign":
            score_foreign(arguments.folder, rng, arguments.deals)
        case "outages":
            score_outages(arguments.folder, rng)
        case "discover":
            score_discover(arguments.folder)


if __name__ == "__main__":
    main()
