"""Estimates observed failure rates with their confidence limits, and tests a model against them."""
