"""One module for each benchmark.

A module has `measure(bench: Bench) -> Report`. It may have `add_arguments(parser)` for options of its own, which
then appear in `bench.options`, and `PAGE`, a doc that keeps its tables.
"""
