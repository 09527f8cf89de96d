"""The three tasks of a design question, each judged by the audit or the control table. No framework."""
