"""What the pages and the exports read. No query is made for each row."""
