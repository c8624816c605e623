"""Runs clang-tidy on each compilation unit (cmake/Layers.cmake) that holds one of the files. Usage: tidy.py FILE...

A unit that passed is skipped until a file of ours that it includes, the checks or clang-tidy change.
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


def output_of(*command: str) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


@cache
def included_by(path: Path) -> list[Path]:
    names = [name.decode() for name in INCLUDE.findall(path.read_bytes())]
    return [root / name for name in names for root in [path.parent, *ROOTS] if (root / name).is_file()]


def fingerprint(unit: Path, setup: bytes) -> str:
    files, waiting = set(), [unit]
    while waiting:
        if (path := waiting.pop()) not in files:
            files.add(path)
            waiting += included_by(path)
    return hashlib.sha256(setup + b"".join(bytes(path) + path.read_bytes() for path in sorted(files))).hexdigest()


def browser_flags() -> list[str]:
    words = shlex.split(output_of("em++", "--cflags"))
    sysroot = next(word for word in words if word.startswith("--sysroot")).split("=", 1)[1]
    return ["--target=wasm32-unknown-emscripten", "-msimd128",
            *(word for word in words if word.startswith(("-D", "--sysroot"))),
            "-isystem", f"{sysroot}/include/c++/v1", "-isystem", f"{sysroot}/include/compat"]


def units_of(preset: str, target: list[str]) -> dict[Path, list[str]]:
    """The include folders and macros of each unit."""
    output_of("cmake", "--preset", preset)
    units = {}
    for entry in json.loads(Path(f"build/{preset}/compile_commands.json").read_text()):
        words = shlex.split(entry["command"])
        kept = [word for before, word in zip(words, words[1:])
                if word.startswith(("-D", "-I", "-isystem", "-std")) or before == "-isystem"]
        units[Path(os.path.relpath(entry["file"]))] = kept + target
    return units


def units_holding(sources: set[Path]) -> dict[Path, list[str]]:
    """Each source is checked once: natively if it is built so, else for the browser."""
    native = units_of("sanitize", [])
    chosen, left = {}, set(sources)
    for unit, flags in (native | units_of("web", [*browser_flags(), "-UNDEBUG"])).items():
        # Sources that the build generates may not exist yet.
        if unit.is_file() and (held := left & {unit, *included_by(unit)}):
            chosen[unit] = flags
            left -= held
    # Programs outside the main build, such as fuzzers, see what the tests see.
    return chosen | dict.fromkeys(left, native[Path("build/sanitize/tests/units/support.cpp")])


def tidy(unit: Path, flags: list[str], mark: Path) -> bool:
    result = subprocess.run(["clang-tidy", "--quiet", "--config-file=.clang-tidy", unit, "--", *flags],
                            capture_output=True, text=True)
    if result.returncode == 0:
        mark.touch()
    else:
        print(result.stdout or f"{unit}: {result.stderr}", end="", flush=True)
    return result.returncode == 0


def main(files: list[str]) -> None:
    PASSED.mkdir(parents=True, exist_ok=True)
    setup = output_of("clang-tidy", "--version").encode() + Path(".clang-tidy").read_bytes()
    units = units_holding({Path(file) for file in files if file.endswith(".cpp")})
    jobs = [(unit, flags, PASSED / fingerprint(unit, setup)) for unit, flags in units.items()]
    jobs = [job for job in jobs if not job[2].exists()]
    with ThreadPoolExecutor(int(os.environ.get("JOBS", os.cpu_count()))) as pool:
        failures = list(pool.map(lambda job: tidy(*job), jobs)).count(False)
    print(f"{len(units)} units: {len(units) - len(jobs)} unchanged, {failures} with findings")
    sys.exit(failures > 0)


if __name__ == "__main__":
    main(sys.argv[1:])
