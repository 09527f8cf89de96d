"""The operating forms: their blanks, their wording, and what a Loco Pilot looks for in them."""
