"""Finds the declarations that differ between two sets of models, and how they differ."""
