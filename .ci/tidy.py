"""Runs clang-tidy on sources, and through them on their headers. Usage: tidy.py FILE...

A source that passed is skipped until it, a header of ours that it includes, the checks or clang-tidy change.
"""

import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path

PASSED = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "hazroute" / "tidy"
INCLUDE = re.compile(rb'^\s*#\s*include\s*[<"]([^>"]+)[>"]', re.MULTILINE)
ROOTS = [Path(root) for root in ("core", "core/include", "web", "tests")]
BROWSER_ONLY = re.compile(r"web/(platform|views|features|unpacker)/|web/worker/main")


def output_of(*command):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


@cache
def included_by(path):
    names = [name.decode() for name in INCLUDE.findall(path.read_bytes())]
    return [root / name for name in names for root in [path.parent, *ROOTS] if (root / name).is_file()]


def fingerprint(source, setup):
    files, waiting = set(), [source]
    while waiting:
        if (path := waiting.pop()) not in files:
            files.add(path)
            waiting += included_by(path)
    return hashlib.sha256(setup + b"".join(bytes(path) + path.read_bytes() for path in sorted(files))).hexdigest()


@cache
def compile_flags(browser):
    """The include folders and macros of each source, from a build with assertions."""
    preset = "web-dev" if browser else "dev"
    output_of("cmake", "--preset", preset)
    target = []
    if browser:
        words = shlex.split(output_of("em++", "--cflags"))
        target = ["--target=wasm32-unknown-emscripten", "-msimd128"]
        target += [word for word in words if word.startswith(("-D", "--sysroot"))]
        sysroot = next(word for word in words if word.startswith("--sysroot")).split("=", 1)[1]
        for folder in ("include/c++/v1", "include/compat"):
            target += ["-isystem", f"{sysroot}/{folder}"]
    flags = {}
    for entry in json.loads(Path(f"build/{preset}/compile_commands.json").read_text()):
        words = shlex.split(entry["command"])
        kept = [word for before, word in zip(words, words[1:])
                if word.startswith(("-D", "-I", "-isystem", "-std")) or before == "-isystem"]
        flags[Path(entry["file"]).resolve()] = kept + target
    return flags


def flags_for(source):
    flags = compile_flags(bool(BROWSER_ONLY.match(source.as_posix())))
    # Programs outside the main build, such as fuzzers, see what the tests see.
    return flags.get(source.resolve()) or compile_flags(False)[Path("tests/support/paths.cpp").resolve()]


def tidy(source, flags, mark):
    result = subprocess.run(["clang-tidy", "--quiet", source, "--", *flags], capture_output=True, text=True)
    if result.returncode == 0:
        mark.touch()
    else:
        print(result.stdout or f"{source}: {result.stderr}", end="", flush=True)
    return result.returncode == 0


def main(files):
    PASSED.mkdir(parents=True, exist_ok=True)
    setup = output_of("clang-tidy", "--version").encode() + Path(".clang-tidy").read_bytes()
    marks = {Path(file): PASSED / fingerprint(Path(file), setup) for file in files if file.endswith(".cpp")}
    jobs = [(source, flags_for(source), mark) for source, mark in marks.items() if not mark.exists()]
    with ThreadPoolExecutor(int(os.environ.get("JOBS", os.cpu_count()))) as pool:
        failures = list(pool.map(lambda job: tidy(*job), jobs)).count(False)
    print(f"{len(marks)} sources: {len(marks) - len(jobs)} unchanged, {failures} with findings")
    sys.exit(failures > 0)


if __name__ == "__main__":
    main(sys.argv[1:])
