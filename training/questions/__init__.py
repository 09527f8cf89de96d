"""The question bank: its file format, its types and every version of every question."""
