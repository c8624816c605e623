"""Share links: their length, and the time to replay them."""

import json

from harness.bench import ROOT, Bench
from harness.report import Figure, Report, table
from harness.wasm import in_browser

ADDRESS = "https://example.github.io/hazroute/#"


def measure(bench: Bench) -> Report:
    """Share a run from the page, and open the link in a fresh profile."""
    samples = ROOT / "assets/samples"
    cases = [(samples / "welcome.json", "paper"), (bench.iori(9, 3), "paper"), (bench.iori(9, 3), "tuned"),
             (bench.iori(9, 5), "tuned"), (samples / "hundred-customers.json", "tuned")]
    runs = in_browser("links.js", *(word for case in cases for word in case))

    rows, small = [], []
    for (file, preset), run in zip(cases, runs, strict=True):
        routes = bench.checked(file, json.dumps(run["plan"]), run["solved"]).plan["routes"]
        customers, items = (sum(len(route[part]) for route in routes) for part in ("customers", "placements"))
        length = len(ADDRESS + run["fragment"])
        small += [length] if customers <= 25 else []
        rows.append((file.stem, preset, customers, items, length,
                     *(f"{run[time]:.2f}" for time in ("solved", "shown", "replayed"))))
    same = sum(run["replay"] == run["plan"] for run in runs)
    header = ("Instance", "Preset", "Customers", "Items", "Characters", "First run, s", "Plan shown, s", "Replayed, s")
    method = (f"Seed 1, to the preset's own end. Lengths include the address `{ADDRESS}`. The last two times run from "
              "the start of the navigation, in a fresh profile of headless Chromium on loopback.")
    return Report([method, table(header, rows, text_columns=2)],
                  [Figure("The longest link, up to 25 customers", f"{max(small):,} characters"),
                   Figure("Links whose replay gives the shared plan", f"{same} of {len(runs)}")])
