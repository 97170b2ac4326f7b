"""Fits the constants of an existing model to field data."""
