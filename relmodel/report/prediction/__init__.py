"""A prediction as terminal text, a page and a workbook."""
