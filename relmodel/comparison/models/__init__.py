"""What changed between two sets of models, and what each change does to a rate."""
