"""Compares two predictions: under two editions, of two designs, or stored and recomputed."""
