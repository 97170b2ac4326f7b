"""What changed between two sets of models, or between two predictions."""
