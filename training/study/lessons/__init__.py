"""A short lesson on each chapter of IRISET S-1."""
