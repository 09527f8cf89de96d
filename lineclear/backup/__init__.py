"""Backups: every table and the data folder in one file, which either database can read. See docs/deployment.md."""
