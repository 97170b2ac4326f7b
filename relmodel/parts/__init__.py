"""Which model a BOM line is, by rules that are data."""
