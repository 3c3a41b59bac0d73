"""The measurements of scripts/bench."""

import itertools
import math
import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

FRAMES = 1_000_000
# The slow peers get a tenth of the frames.
FEW = FRAMES // 10
RUNS = 7


@dataclass
class Run:
    seconds: float
    megabytes: float


def measure(command: list[str], log: Path, copies: int = 1) -> Run:
    """One run with the log on standard input, and the output thrown away."""
    with tempfile.NamedTemporaryFile("r") as report, open(log) as stdin:
        timed = ["/usr/bin/time", "-f", "%M", "-o", report.name, *command]
        feeder = subprocess.Popen(["cat", *[log] * copies], stdout=subprocess.PIPE) if copies > 1 else None
        start = time.perf_counter()
        subprocess.run(timed, stdin=feeder.stdout if feeder else stdin, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
        return Run(time.perf_counter() - start, int(report.read()) / 1024)


def best(commands: list[list[str]], log: Path, runs: int = RUNS) -> list[Run]:
    """The fastest run of each. They take turns, so that a machine's slow spell does not fall on one alone."""
    rounds = [[measure(command, log) for command in commands] for _ in range(runs)]
    return [min(turns, key=lambda run: run.seconds) for turns in zip(*rounds)]


def write_log(path: Path, frames: Iterable[str], count: int) -> Path:
    with open(path, "w") as log:
        for n, frame in enumerate(itertools.islice(frames, count)):
            log.write(f"({1_700_000_000 + n // 1000}.{n % 1000:03}000) can0 {frame}\n")
    return path


def demo_traffic(canscope: str) -> Iterator[str]:
    """All five families, at the manuals' rates. 256 frames of each MDIU signal bring its counter round."""
    log = subprocess.run([canscope, "record", "demo", "--duration", "5120ms", "-o", "-"], capture_output=True, text=True, check=True)
    return itertools.cycle(line.split()[2] for line in log.stdout.splitlines())


def boat_traffic(canscope: str) -> Iterator[str]:
    """NMEA 2000, single frames and fast packets."""
    command = [canscope, "record", "demo", "--demo-with", "boat", "--only", "nmea2000", "--duration", "8s", "-o", "-"]
    return itertools.cycle(line.split()[2] for line in subprocess.check_output(command, text=True).splitlines())


def write_database(path: Path, rng: random.Random) -> list[int]:
    """100 messages of 8 signals, half of them scaled, in both byte orders. Returns their ids."""
    ids = rng.sample(range(0x800), 100)
    lines = ['VERSION ""', "NS_ :", "BS_:", "BU_: ECU"]
    for can_id in ids:
        lines.append(f"BO_ {can_id} Message{can_id}: 8 ECU")
        layouts = ["0|16@1+", "16|12@1-", "28|4@1+", "39|16@0+", "55|8@0-", "56|1@1+", "57|3@1+", "60|4@1+"]
        for n, layout in enumerate(layouts):
            scale, unit = ("(0.05,-40)", "kPa") if n in (0, 1, 3, 4) else ("(1,0)", "")
            lines.append(f' SG_ Signal{can_id}_{n} : {layout} {scale} [0|0] "{unit}" ECU')
    path.write_text("\n".join(lines) + "\n")
    return ids


def unknown_traffic(ids: list[int]) -> Iterator[str]:
    """Three readings, a counter and a checksum on each id."""
    for n in itertools.count():
        for can_id in ids:
            readings = (int(30_000 + 9_000 * math.sin(n / (period + can_id % 50))) for period in (60, 170, 400))
            data = b"".join(reading.to_bytes(2, "big") for reading in readings) + bytes([n % 16])
            yield f"{can_id:03X}#{data.hex()}{sum(data) % 256:02X}"


def unfinished_transfers() -> Iterator[str]:
    """Every CANopen node in a segmented write, and every J1939 address in a broadcast, that never end."""
    yield from (f"{0x600 + node:03X}#2000200000000000" for node in range(1, 128))
    for n in itertools.count():
        yield from (f"{0x600 + node:03X}#{n % 2}001020304050607" for node in range(1, 128))
        yield from (f"1CECFF{source:02X}#20F906FFFFCAFE00" if n % 250 == 0 else f"1CEBFF{source:02X}#{n % 250:02X}01020304050607" for source in range(60))


def main(canscope: str, folder: Path) -> bool:
    rng, results = random.Random(1), []

    def row(name: str, figure: str, target: str = "", met: bool = True) -> None:
        print(f"| {name} | {figure} | {target}{'' if met else ' MISSED'} |", flush=True)
        results.append(met)

    def speed(name: str, run: Run, frames: int, base: float = 0, times: float = 0) -> float:
        rate = frames / run.seconds
        ratio = f", {rate / base:.2f}x of {base:,.0f}" if base else ""
        row(name, f"{rate:,.0f} frames/s{ratio}, {run.megabytes:.0f} MB", f"{times}x" if times else "", rate >= base * times)
        return rate

    print("| Measurement | Result | Target |\n|---|---|---|")
    traffic = demo_traffic(canscope)
    mixed, few = write_log(folder / "mixed.log", traffic, FRAMES), write_log(folder / "few.log", traffic, FEW)
    monitor, page = [canscope, "monitor", "-"], folder / "report.html"
    report = [canscope, "report", "-", "--force", "-o", str(page)]
    paths = [
        ("`monitor`", monitor, 1.3),
        ("`monitor --json`", [*monitor, "--json"], 1.3),
        ("`monitor --format csv`", [*monitor, "--format", "csv"], 1.0),
        ("`scan`", [canscope, "scan", "-"], 1.5),
        ("`scan --bitrate 1M`", [canscope, "scan", "-", "--bitrate", "1M"], 1.3),
        ("`check`", [canscope, "check", "-", "-e", "no errors"], 1.5),
        ("`export` of one message", [canscope, "export", "-", "--field", "eec1"], 1.5),
        ("`report`", report, 1.0),
        ("`convert`", [canscope, "convert", "-", "-o", "-"], 2.5),
    ]
    log2long, *runs = best([["log2long"], *(command for _, command, _ in paths)], mixed)
    base = speed("`log2long`, which decodes nothing", log2long, FRAMES)
    for (name, _, times), run in zip(paths, runs):
        speed(name, run, FRAMES, base, times)
    boat = write_log(folder / "boat.log", boat_traffic(canscope), FRAMES)
    log2long, json = best([["log2long"], [*monitor, "--json"]], boat)
    speed("`monitor --json`, NMEA 2000", json, FRAMES, FRAMES / log2long.seconds, 0.8)
    tshark = ["tshark", "-r", str(few)]
    text, json = best([tshark, [*tshark, "-T", "ek"]], few, 2)
    speed("`tshark`", text, FEW)
    speed("`tshark -T ek` (JSON)", json, FEW)

    database = folder / "car.dbc"
    ids = write_database(database, rng)
    frames = (f"{rng.choice(ids):03X}#{rng.randbytes(8).hex().upper()}" for _ in itertools.count())
    car, few = write_log(folder / "car.log", frames, FRAMES), write_log(folder / "few.log", frames, FEW)
    [theirs] = best([["cantools", "decode", "--single-line", str(database)]], few, 2)
    [ours] = best([[*monitor, "--dbc", str(database)]], car)
    base = speed("`cantools decode`", theirs, FEW)
    speed("`monitor --dbc`", ours, FRAMES, base, 50)

    # Without its database, the same traffic is all unknown, and all noise. The second log has signals to find.
    signals = write_log(folder / "signals.log", unknown_traffic(ids), FRAMES)
    discover = [canscope, "discover", "-"]
    for name, log in [("noise", car), ("signals", signals)]:
        plain, found = best([monitor, discover], log, 5)
        times = found.seconds / plain.seconds
        row(f"`discover`, 100 ids of {name}", f"{times:.1f}x the time of `monitor`", "5x", times < 5)

    one = write_log(folder / "one.log", ["5DC#3202000740500000"], 1)
    start_up = statistics.median(measure(monitor, one).seconds for _ in range(50)) * 1000
    row("Start-up, one frame and exit", f"{start_up:.1f} ms", "10 ms", start_up < 10)
    distinct = write_log(folder / "ids.log", (f"{can_id:08X}#{rng.randbytes(8).hex()}" for can_id in rng.sample(range(1 << 29), FRAMES)), FRAMES)
    unfinished = write_log(folder / "transfers.log", unfinished_transfers(), FRAMES)
    # Copies of one log would turn the clock back, and so spare the plots most of their work.
    long = write_log(folder / "long.log", traffic, 10 * FRAMES)
    for name, run, limit in [
        ("Memory, 1 million frames", measure(monitor, mixed), 16),
        ("Memory, 10 million frames", measure(monitor, long), 16),
        ("Memory, a million distinct ids, with `--changes --health`", measure([*monitor, "--changes", "--health"], distinct), 64),
        ("Memory, `report` on 10 million frames", measure(report, long), 64),
        ("Memory, `discover` on 10 million frames", measure(discover, signals, copies=10), 64),
        ("Memory, `discover` on a million distinct ids", measure(discover, distinct), 64),
        ("Memory, endless unfinished transfers", measure([*monitor, "--protocol", "canopen,j1939"], unfinished), 64),
    ]:
        row(name, f"{run.megabytes:.1f} MB", f"{limit} MB", run.megabytes < limit)
    megabytes = page.stat().st_size / 1e6
    row("The page of `report` on 10 million frames", f"{megabytes:.1f} MB", "5 MB", megabytes < 5)
    return all(results)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(0 if main(sys.argv[1], Path(scratch)) else 1)
