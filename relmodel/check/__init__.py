"""Checks models against their sources, by recomputing the examples and printed tables in their files."""
