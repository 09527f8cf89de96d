"""The register of road learning. It records real trips: no run in the simulator counts as one."""
