"""Writes a comparison for a reader: in a terminal, in Markdown and in HTML."""
