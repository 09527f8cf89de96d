"""What is out on the line: trains, points, track circuits and lamps, and their faults."""
