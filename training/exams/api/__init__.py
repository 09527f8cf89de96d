"""The API, described in docs/exams.md."""
