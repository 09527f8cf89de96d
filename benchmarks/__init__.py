"""Benchmarks, run by ``scripts/bench NAME``. Each prints one JSON object as its last line."""
