"""Study on one's own: the path, lessons, the rule book, revision and drills."""
