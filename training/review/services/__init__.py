"""Every change made after hand-in. Each leaves a line in the audit trail."""
