"""The part of scripts/bench-live that runs in the guest."""

import os
import signal
import socket
import struct
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import median
from typing import NamedTuple

# Frames a second: from a quiet bus to a 1 Mbit/s one that is full of empty frames.
RATES = (10, 50, 200, 1000, 4000, 8000, 20000)
BURST = 20_000
ROUNDS = 3


class Run(NamedTuple):
    """CPU times are per frame shown."""

    reader_cpu: float
    # The kernel charges the sender for delivering a frame to each socket, and for waking the reader.
    both_cpu: float
    lost_share: float
    reached_rate: float


def traffic() -> list[bytes]:
    """A cycle of frames that all decode, so that the whole path is measured."""
    frames = []
    for step in range(256):
        frames += [
            (0x5DC, struct.pack(">4Bf", 50, 2, 0, step, step / 51)),  # CANaerospace analogue input
            (0x706, b"\x05"),  # CANopen heartbeat
            (0x8CF00400, struct.pack("<3BH3B", 0xF1, 150, 145, 12000 + step, 0, 0xFF, 150)),  # J1939 EEC1
            (0x98FEEE00, struct.pack("<2B2H2B", 125, 80, 11800 + step, 11900, 90, 0xFF)),  # J1939 ET1
        ]
    return [struct.pack("=IB3x8s", can_id, len(data), data) for can_id, data in frames]


def wait_until(condition: Callable[[], bool]) -> None:
    deadline = time.monotonic() + 120
    while not condition():
        if time.monotonic() > deadline:
            sys.exit("gave up waiting for the reader")
        time.sleep(0.05)


def cpu_once_idle(pid: int) -> int:
    """Nanoseconds on a CPU, in all its threads, once it has stopped using more."""

    def cpu() -> int:
        return sum(int(path.read_text().split()[0]) for path in Path(f"/proc/{pid}/task").glob("*/schedstat"))

    def is_idle() -> bool:
        before = cpu()
        time.sleep(0.5)
        return cpu() == before

    wait_until(is_idle)
    return cpu()


def send(rate: int, count: int) -> int:
    """Sends evenly, as a wire does, and returns the count."""
    frames = traffic()
    with socket.socket(socket.AF_CAN, socket.SOCK_RAW, socket.CAN_RAW) as bus:
        bus.bind(("vcan0",))
        start = time.monotonic()
        for index in range(count):
            if (early := start + index / rate - time.monotonic()) > 0:
                time.sleep(early)
            bus.send(frames[index % len(frames)])
    return count


def send_burst() -> int:
    """Steady traffic, and amid it frames as fast as cangen sends them. Returns how many in all."""
    with subprocess.Popen(["sh", "-c", f"sleep 0.3; exec cangen vcan0 -g 0 -I 706 -L 1 -D 05 -n {BURST}"]):
        send(200, 200)
    return BURST + 200


def measure(command: list[str], sender: Callable[[], int]) -> Run:
    with tempfile.TemporaryFile() as output:
        reader = subprocess.Popen(["taskset", "-c", "1", *command], stdout=output, stderr=subprocess.DEVNULL)
        wait_until(lambda: "raw" in Path("/proc/net/can/rcvlist_all").read_text())
        # The emulator translates code when it first runs, which is not the reader's cost.
        send(500, 500)
        cpu, start = cpu_once_idle(reader.pid), output.tell()
        sender_cpu, elapsed = time.thread_time_ns(), time.monotonic()
        count = sender()
        sender_cpu, elapsed = time.thread_time_ns() - sender_cpu, time.monotonic() - elapsed
        cpu = cpu_once_idle(reader.pid) - cpu
        reader.send_signal(signal.SIGINT)
        reader.wait()
        output.seek(start)
        shown = sum(b"dropped" not in line and b"overrun" not in line and b" lost " not in line for line in output)
    return Run(cpu / shown, (cpu + sender_cpu) / shown, 1 - shown / count, count / elapsed)


def take_turns(readers: dict[str, list[str]], sender: Callable[[], int]) -> dict[str, list[Run]]:
    """The machine's speed drifts, so no reader has its runs in a row."""
    rounds = [{name: measure(command, sender) for name, command in readers.items()} for _ in range(ROUNDS)]
    return {name: [runs[name] for runs in rounds] for name in readers}


def main() -> None:
    canscope, seconds = sys.argv[1], float(sys.argv[2])
    os.sched_setaffinity(0, {0})
    text = [canscope, "monitor", "vcan0"]
    readers = {
        "candump": ["candump", "-L", "vcan0"],
        "text": text,
        "json": [*text, "--json"],
        # A user namespace takes away CAP_NET_ADMIN, which leaves an ordinary user's small queue.
        "user": ["unshare", "--map-root-user", *text, "--json"],
    }
    print("frames/s  reader   CPU, ours/candump  with the sender's  most lost  rate reached")
    for rate in RATES:
        results = take_turns(readers, partial(send, rate, int(rate * seconds)))
        for name, runs in results.items():
            pairs = list(zip(runs, results["candump"]))
            alone = median(ours.reader_cpu / theirs.reader_cpu for ours, theirs in pairs)
            both = median(ours.both_cpu / theirs.both_cpu for ours, theirs in pairs)
            lost, reached = max(run.lost_share for run in runs), min(run.reached_rate for run in runs) / rate
            print(f"{rate:8}  {name:7}  {alone:17.2f}  {both:17.2f}  {lost:9.2%}  {reached:12.0%}", flush=True)
    for name, runs in take_turns(readers, send_burst).items():
        print(f"{'burst':>8}  {name:7}  lost", *(f"{run.lost_share:.2%}" for run in runs), flush=True)


if __name__ == "__main__":
    main()
