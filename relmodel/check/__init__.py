"""Holds models to their sources, and compares revisions."""
