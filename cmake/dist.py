"""Assembles dist/: the hosted page, whose files are named by their hashes, and the same page as one file."""

import argparse
import base64
import hashlib
import html
import lzma
import shutil
import struct
import subprocess
from pathlib import Path
from string import Template
from urllib.parse import quote

POLICY = ("default-src 'none'; script-src {script} 'wasm-unsafe-eval'; style-src {style}; connect-src {connect}; "
          "worker-src blob:; img-src data: blob:; base-uri 'none'; form-action 'none'")


def parse_arguments():
    parser = argparse.ArgumentParser(description=__doc__)
    for name in ("source", "programs", "output"):
        parser.add_argument(f"--{name}", type=Path, required=True)
    parser.add_argument("--esbuild", required=True)
    parser.add_argument("--public-url", default="")
    parser.add_argument("--mode", choices=["release", "quick"], required=True)
    parser.add_argument("--notices", nargs="*", default=[], metavar="NAME=FILE")
    return parser.parse_args()


def script(arguments, program, entry):
    """Emscripten's loader for a program, followed by our modules."""
    minify = ["--minify"] if arguments.mode == "release" else []

    def esbuild(*options):
        return subprocess.run([arguments.esbuild, *options, *minify], cwd=arguments.source, check=True,
                              stdout=subprocess.PIPE).stdout

    return (esbuild(arguments.programs.resolve() / f"{program}.js", "--log-level=error")
            + esbuild(entry, "--bundle", "--format=iife", "--log-level=warning"))


def pack(files, mode):
    """One xz stream, since the page and the worker share much code: each file follows its length, in 32 bits."""
    preset = 9 | lzma.PRESET_EXTREME if mode == "release" else 0
    return lzma.compress(b"".join(struct.pack("<I", len(data)) + data for data in files), check=lzma.CHECK_CRC32,
                         filters=[{"id": lzma.FILTER_LZMA2, "preset": preset, "dict_size": 1 << 22, "pb": 0}])


def notices(arguments):
    parts = [("hazroute", arguments.source / "LICENSE"), *(notice.split("=", 1) for notice in arguments.notices)]
    return "\n\n".join(f"{name}\n{'=' * len(name)}\n\n{Path(file).read_text(encoding='utf-8', errors='replace')}"
                       for name, file in parts)


def publish(folder, name, data):
    stem, suffix = name.split(".")
    hashed = f"{stem}-{hashlib.sha256(data).hexdigest()[:12]}.{suffix}"
    (folder / hashed).write_bytes(data)
    return hashed


def meta(name, content):
    return f'<meta name="hazroute-{name}" content="{html.escape(content)}">\n'


def source_hash(data):
    return f"'sha256-{base64.b64encode(hashlib.sha256(data).digest()).decode()}'"


def one_file(fill, code, style, parts, licences):
    # Either would end the element early, or change how it is parsed. Both can only stand in a string.
    code = code.replace(b"</script", b"<\\/script").replace(b"<!--", b"<\\x21--").replace(b"\r\n", b"\n")
    blocks = "".join(f'<script type="application/octet-stream" id="{name}">{base64.b64encode(data).decode()}</script>\n'
                     for name, (_, data) in parts.items())
    return fill(POLICY.format(script=source_hash(code), style=source_hash(style), connect="'none'"),
                f"<style>{style.decode()}</style>",
                f'<template id="notices">{html.escape(licences)}</template>\n{blocks}<script>{code.decode()}</script>')


def main():
    arguments = parse_arguments()
    web, programs = arguments.source / "web", arguments.programs
    shell = Template((arguments.source / "shell.html").read_text(encoding="utf-8"))
    icon = "data:image/svg+xml," + quote((web / "platform/icon.svg").read_text().strip())

    def fill(policy, head, tail):
        head = meta("public-url", arguments.public_url) + head
        return shell.substitute(policy=policy, icon=icon, head=head, tail=tail).encode()

    code = script(arguments, "page_program", "web/platform/js/main.js")
    style = (web / "platform/page.css").read_text(encoding="utf-8").encode()
    packed = [(programs / "page_program.wasm").read_bytes(), (programs / "worker_program.wasm").read_bytes(),
              script(arguments, "worker_program", "web/worker/worker.js")]
    # Some servers would take the suffix .xz for an encoding.
    parts = {"unpacker": ("unpacker.wasm", (programs / "unpacker.wasm").read_bytes()),
             "programs": ("programs.bin", pack(packed, arguments.mode))}
    licences = notices(arguments)
    whole = one_file(fill, code, style, parts, licences)

    out = arguments.output
    shutil.rmtree(out, ignore_errors=True)
    shutil.copytree(web / "static", out)
    (out / "notices.txt").write_text(licences, encoding="utf-8")
    (out / "hazroute.html").write_bytes(whole)
    files = {name: publish(out, *file) for name, file in parts.items()}
    head = "".join(meta(name, file) + f'<link rel="preload" as="fetch" href="{file}" crossorigin>\n'
                   for name, file in files.items())
    head += meta("one-file", publish(out, "hazroute.html", whole))
    head += f'<link rel="stylesheet" href="{publish(out, "page.css", style)}">\n'
    head += '<link rel="license" href="notices.txt">'
    tail = f'<script src="{publish(out, "page.js", code)}"></script>'
    (out / "index.html").write_bytes(fill(POLICY.format(script="'self'", style="'self'", connect="'self'"), head, tail))


if __name__ == "__main__":
    main()
