"""Derives environment factors, from field data and stress ratios or from the parts of an assembly."""
