"""Derives a new model from field data by regression."""
