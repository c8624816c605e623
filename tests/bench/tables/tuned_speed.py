"""WebAssembly against native code."""

from harness.bench import Bench
from harness.report import Figure, Report, table
from harness.tuned import LOADED
from harness.wasm import in_webassembly

GROUPS = (15, 33)
WORK = 2_500_000


def measure(bench: Bench) -> Report:
    """Do the same work in both builds, in turn."""
    builds = (bench, in_webassembly(bench))
    rows, same, totals = [], 0, [0.0, 0.0]
    for file in (bench.iori(group, item_class) for group in GROUPS for item_class in LOADED):
        native, wasm = (build.solve(file, "--preset", "tuned", "--work", WORK) for build in builds)
        same += native.plan == wasm.plan
        totals = [totals[0] + native.seconds, totals[1] + wasm.seconds]
        rows.append((file.stem[-4:], *(f"{s:.2f}" for s in (native.seconds, wasm.seconds, wasm.seconds / native.seconds))))
    ratio = totals[1] / totals[0]
    return Report(
        [table(("File", "Native, s", "WebAssembly, s", "Ratio"), rows)],
        [
            Figure("WebAssembly and native code give the same plan for the same work", f"{same} of {len(rows)}"),
            Figure("WebAssembly's time over the native time", f"{ratio:.2f}"),
        ],
    )
