"""What follows a paper: marking by hand, objections, regrades, exports and item analysis."""
