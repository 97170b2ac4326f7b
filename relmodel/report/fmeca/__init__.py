"""A FMECA as terminal text, a page and a worksheet."""
