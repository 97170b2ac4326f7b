"""Fits failure rates and model constants to field data.

Each method has a folder: `rates`, `life`, `derivation`, `calibration`, `environments` and `diode`. They read their
data with `records`, calculate with `statistics`, and save model files with `writing`.
"""
