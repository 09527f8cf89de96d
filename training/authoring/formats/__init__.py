"""Question files in other programs' formats and our own, read and written with no framework.

A format's module reads a file into drafts, and writes one entry for each question. ``reading`` checks the drafts, and
``writing`` reads each entry back to learn what the format could not hold.
"""
