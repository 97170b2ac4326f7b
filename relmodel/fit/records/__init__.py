"""Reads field data: failures in so many part hours, under stated conditions."""
