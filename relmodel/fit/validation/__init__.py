"""Tests a model against field data."""
