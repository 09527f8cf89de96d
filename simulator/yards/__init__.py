"""A centre's own lines: the plan editor, drawings and publishing."""
