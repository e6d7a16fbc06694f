"""Train the likelihood-ratio score, and rank candidate peptides by it."""
