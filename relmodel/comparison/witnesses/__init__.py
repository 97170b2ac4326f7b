"""Searches for witnesses: parts that show what a change to a model does to its rate."""
