"""A line's control table, its proof, and its equations drawn as relay circuits."""
