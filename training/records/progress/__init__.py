"""How a trainee or a batch is getting on: results over time, and rules against people."""
