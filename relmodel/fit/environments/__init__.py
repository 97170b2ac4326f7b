"""Derives environment factors from stress ratios."""
