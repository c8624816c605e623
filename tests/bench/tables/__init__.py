"""One module per section of docs/benchmarks.md.

A module's docstring is the section's title. It has `measure(bench: Bench) -> Report`, and may have
`add_arguments(parser)` for options of its own, which then appear in `bench.options`.
"""
