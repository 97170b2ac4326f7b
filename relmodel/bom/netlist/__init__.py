"""Reads netlists and boards into components, with the net of each pin."""
