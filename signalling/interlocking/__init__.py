"""The interlocking as Boolean equations: built from the control table, then run and explained."""
