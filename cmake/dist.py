"""Assembles dist/: the hosted page, whose files are named by their hashes, and the same page as one file."""

import argparse
import base64
import hashlib
import html
import shutil
import subprocess
from collections.abc import Callable
from pathlib import Path
from string import Template
from urllib.parse import quote

POLICY = ("default-src 'none'; script-src {script} 'wasm-unsafe-eval'; style-src {style}; connect-src {connect}; "
          "worker-src blob:; img-src data: blob:; base-uri 'none'; form-action 'none'")


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    for name in ("source", "program", "output"):
        parser.add_argument(f"--{name}", type=Path, required=True)
    parser.add_argument("--esbuild", required=True)
    parser.add_argument("--public-url", default="")
    parser.add_argument("--mode", choices=["release", "quick"], required=True)
    parser.add_argument("--notices", nargs="*", default=[], metavar="NAME=FILE")
    return parser.parse_args()


def bundled(arguments: argparse.Namespace, *options: str) -> bytes:
    minify = ["--minify"] if arguments.mode == "release" else []
    return subprocess.run([arguments.esbuild, *options, *minify], cwd=arguments.source, check=True,
                          stdout=subprocess.PIPE).stdout


def packed(arguments: argparse.Namespace, data: bytes) -> bytes:
    """Gzips it here, since many static hosts do not gzip WebAssembly. The browser unpacks it.

    libdeflate's output is 4% smaller than zlib's.
    """
    level = "-12" if arguments.mode == "release" else "-1"
    return subprocess.run(["libdeflate-gzip", level, "-c"], input=data, check=True, stdout=subprocess.PIPE).stdout


def notices(arguments: argparse.Namespace) -> str:
    parts = [("hazroute", arguments.source / "LICENSE"), *(notice.split("=", 1) for notice in arguments.notices)]
    return "\n\n".join(f"{name}\n{'=' * len(name)}\n\n{Path(file).read_text(encoding='utf-8', errors='replace')}"
                       for name, file in parts)


def publish(folder: Path, name: str, data: bytes) -> str:
    stem, suffix = name.split(".")
    hashed = f"{stem}-{hashlib.sha256(data).hexdigest()[:12]}.{suffix}"
    (folder / hashed).write_bytes(data)
    return hashed


def meta(name: str, content: str) -> str:
    return f'<meta name="hazroute-{name}" content="{html.escape(content)}">\n'


def source_hash(data: bytes) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(data).digest()).decode()}'"


def one_file(fill: Callable[[str, str, str], bytes], code: bytes, style: bytes, parts: dict[str, bytes],
             licences: str) -> bytes:
    # Either would end the element early, or change how it is parsed. Both can only stand in a string.
    code = code.replace(b"</script", b"<\\/script").replace(b"<!--", b"<\\x21--").replace(b"\r\n", b"\n")
    blocks = "".join(f'<script type="application/octet-stream" id="{name}">{base64.b64encode(data).decode()}</script>\n'
                     for name, data in parts.items())
    return fill(POLICY.format(script=source_hash(code), style=source_hash(style), connect="'none'"),
                f"<style>{style.decode()}</style>",
                f'<template id="notices">{html.escape(licences)}</template>\n{blocks}<script>{code.decode()}</script>')


def main() -> None:
    arguments = parse_arguments()
    web = arguments.source / "web"
    shell = Template((arguments.source / "shell.html").read_text(encoding="utf-8"))
    icon = "data:image/svg+xml," + quote((web / "platform/icon.svg").read_text().strip())

    def fill(policy: str, head: str, tail: str) -> bytes:
        head = meta("public-url", arguments.public_url) + head
        return shell.substitute(policy=policy, icon=icon, head=head, tail=tail).encode()

    loader = bundled(arguments, str(arguments.program.resolve()), "--log-level=error")
    code, worker = (loader + bundled(arguments, entry, "--bundle", "--format=iife", "--log-level=warning")
                    for entry in ("web/platform/js/main.js", "web/worker/worker.js"))
    style = (web / "platform/page.css").read_text(encoding="utf-8").encode()
    parts = {"program": packed(arguments, arguments.program.with_suffix(".wasm").read_bytes()),
             "worker": packed(arguments, worker)}
    licences = notices(arguments)
    whole = one_file(fill, code, style, parts, licences)

    out = arguments.output
    shutil.rmtree(out, ignore_errors=True)
    shutil.copytree(web / "static", out)
    (out / "notices.txt").write_text(licences, encoding="utf-8")
    (out / "hazroute.html").write_bytes(whole)
    # Some servers would take the suffix .gz for an encoding.
    files = {name: publish(out, f"{name}.bin", data) for name, data in parts.items()}
    head = "".join(meta(name, file) + f'<link rel="preload" as="fetch" href="{file}" crossorigin>\n'
                   for name, file in files.items())
    head += meta("one-file", publish(out, "hazroute.html", whole))
    head += f'<link rel="stylesheet" href="{publish(out, "page.css", style)}">\n'
    head += '<link rel="license" href="notices.txt">'
    tail = f'<script src="{publish(out, "page.js", code)}"></script>'
    (out / "index.html").write_bytes(fill(POLICY.format(script="'self'", style="'self'", connect="'self'"), head, tail))


if __name__ == "__main__":
    main()
