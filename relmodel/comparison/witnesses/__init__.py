"""Finds a part that shows what a change to a model does to its rate."""
