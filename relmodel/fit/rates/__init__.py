"""Estimates observed failure rates, with confidence limits."""
