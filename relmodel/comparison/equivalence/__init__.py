"""Decides whether a rewritten equation gives the same values as before."""
