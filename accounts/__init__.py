"""People, roles and batches, and who may see what."""
