"""The solver in WebAssembly: the command under Node.js, and the page in Chromium."""

import json
import os
import subprocess
import sys
from argparse import Namespace
from pathlib import Path

from harness.bench import ROOT, Bench, Outcome
from harness.report import SkipError


def in_webassembly(bench: Bench) -> Bench:
    """Give a bench like this one that runs the WebAssembly build."""
    script = bench.options.wasm
    if script is None:
        subprocess.run([str(ROOT / "run"), "wasm"], stdout=sys.stderr, check=True)
        script = ROOT / "build/web/hazroute.js"
    launcher = bench.keep(f"#!/bin/sh\nexec node '{script}' \"$@\"\n", ".sh")
    launcher.chmod(0o755)
    return Bench(Namespace(**{**vars(bench.options), "command": launcher}), bench.scratch)


def solve_in_page(bench: Bench, files: list[Path], **options: object) -> list[Outcome]:
    """Time hazroute.solve on each file."""
    if not (ROOT / os.environ.get("HAZROUTE_DIST", "build/web/dist") / "index.html").exists():
        raise SkipError("it needs the page, from ./run build")
    words = ["node", str(ROOT / "tests/bench/browser/solve.js"), json.dumps(options), *map(str, files)]
    lines = subprocess.run(words, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout.splitlines()
    runs = zip(files, map(json.loads, lines), strict=True)
    return [bench.checked(file, json.dumps(run["plan"]), run["seconds"]) for file, run in runs]
