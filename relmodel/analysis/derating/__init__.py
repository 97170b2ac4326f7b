"""Derating: each part's stresses against the limits of a standard and of the project's rules."""
