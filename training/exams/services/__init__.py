"""Every write to papers and attempts."""
