"""Detonators and those who lay them: fog signalling, and the protection of trains and obstructions."""
