"""Running a command for its times and peak memory. Linux and macOS only."""

import os
import subprocess
import sys
import time
from typing import NamedTuple

GOST_THREADS = [sys.executable, "-m", "gost_threads"]
# A child's peak memory starts from its parent's, so a small parent stands in between.
_LAUNCHER = (
    "import os, subprocess, sys; child = subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL);"
    "_, status, used = os.wait4(child.pid, 0);"
    "print(os.waitstatus_to_exitcode(status), used.ru_utime + used.ru_stime, used.ru_maxrss)"
)


class Run(NamedTuple):
    wall: float
    cpu: float
    megabytes: float


def measure(command, repeats=3):
    """The best of several runs: the others were disturbed."""
    runs = []
    for _ in range(repeats):
        start = time.perf_counter()
        said = subprocess.check_output(
            [sys.executable, "-S", "-c", _LAUNCHER, *map(os.fspath, command)]
        )
        code, cpu, memory = map(float, said.split())
        assert code in (0, 1), command
        runs.append(
            Run(
                time.perf_counter() - start,
                cpu,
                memory / (1 << (20 if sys.platform == "darwin" else 10)),
            )
        )
    return Run(*map(min, zip(*runs, strict=True)))


def report(what, ours, baseline, target=None, unit="s"):
    ratio = ours / baseline
    verdict = (
        "" if target is None else f"  target {target:g}: {'met' if ratio <= target else 'MISSED'}"
    )
    print(
        f"{what}: {ours:.3g} {unit} against {baseline:.3g} {unit}, ratio {ratio:.3f}{verdict}",
        flush=True,
    )
