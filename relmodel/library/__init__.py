"""Finds libraries and their models, and lays an edition over its base."""
