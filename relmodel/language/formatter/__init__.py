"""Lays a model file out afresh. Only the space between its words changes."""
