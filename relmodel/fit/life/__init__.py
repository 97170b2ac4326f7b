"""Fits a Weibull distribution to the ages at which units failed or were suspended (RADC-TR-83-108, 7.1 and 7.2)."""
