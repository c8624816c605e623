"""The solver in WebAssembly: the command under Node.js, and the page in Chromium."""

import json
import os
import subprocess
import sys
from argparse import Namespace
from pathlib import Path
from typing import Any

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


def built_page() -> Path:
    """Find the page's folder, or skip the table."""
    dist = ROOT / os.environ.get("HAZROUTE_DIST", "build/web/dist")
    if not (dist / "index.html").exists():
        raise SkipError("it needs the page, from ./run build")
    return dist


def in_browser(script: str, *arguments: object) -> list[Any]:
    """Run a script of browser/, which prints a line of JSON for each result."""
    built_page()
    words = ["node", str(ROOT / "tests/bench/browser" / script), *map(str, arguments)]
    lines = subprocess.run(words, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout.splitlines()
    return [json.loads(line) for line in lines]


def solve_in_page(bench: Bench, files: list[Path], **options: object) -> list[Outcome]:
    """Time hazroute.solve on each file."""
    runs = zip(files, in_browser("solve.js", json.dumps(options), *files), strict=True)
    return [bench.checked(file, json.dumps(run["plan"]), run["seconds"]) for file, run in runs]
