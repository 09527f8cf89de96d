"""A hall of candidates who behave as the exam player does, for the benchmark and the fault tests."""
