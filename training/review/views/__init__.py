"""Pages for instructors, and for a candidate the response sheet and objections."""
