"""Questions, exams and records."""
