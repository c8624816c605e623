"""The command in WebAssembly, under Node.js."""

import subprocess
import sys
from argparse import Namespace

from harness.bench import ROOT, Bench


def in_webassembly(bench: Bench) -> Bench:
    """Give a bench like this one that runs the WebAssembly build."""
    script = bench.options.wasm
    if script is None:
        subprocess.run([str(ROOT / "run"), "wasm"], stdout=sys.stderr, check=True)
        script = ROOT / "build/web/hazroute.js"
    launcher = bench.keep(f"#!/bin/sh\nexec node '{script}' \"$@\"\n", ".sh")
    launcher.chmod(0o755)
    return Bench(Namespace(**{**vars(bench.options), "command": launcher}), bench.scratch)
