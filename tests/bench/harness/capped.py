"""Runs the command under a cap on memory and time, and says what it used."""

import resource
import subprocess
from typing import NamedTuple

from harness.bench import Bench

MOST_BYTES = 1 << 30
MOST_SECONDS = 60


class Usage(NamedTuple):
    """How a command ended."""

    status: int
    message: str
    seconds: float
    megabytes: float


def capped(bench: Bench, *arguments: object) -> Usage:
    """Measure processor time and peak resident memory. GNU time does, as a child of Python would count Python's."""

    def cap() -> None:
        resource.setrlimit(resource.RLIMIT_AS, (MOST_BYTES, MOST_BYTES))
        resource.setrlimit(resource.RLIMIT_CPU, (MOST_SECONDS, MOST_SECONDS))

    log = bench.keep("")
    words = [str(word) for word in ("time", "-qo", log, "-f", "%U %S %M", bench.options.command, *arguments)]
    done = subprocess.run(words, preexec_fn=cap, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True, check=False)
    user, system, kilobytes = map(float, log.read_text(encoding="utf-8").split())
    return Usage(done.returncode, done.stderr, user + system, kilobytes * 1024 / 1e6)
