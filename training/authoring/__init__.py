"""Where instructors write, import, export and approve questions."""
