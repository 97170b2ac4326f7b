"""Reads and writes the files of the served folder, and no others."""
