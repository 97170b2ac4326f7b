"""Writes fitted results as model files."""
