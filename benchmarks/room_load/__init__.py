"""The parts of the rooms benchmark. The fault tests use its browser too."""
