"""Formats a model file. Only the white space between its tokens changes."""
