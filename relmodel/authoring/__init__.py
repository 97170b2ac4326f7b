"""Writes model files for an author: a table from a sheet or a page, and a new library."""
