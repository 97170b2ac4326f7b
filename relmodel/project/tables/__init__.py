"""Rules that are written as rows: the files under `tables`, and the columns of a BOM that hold actions."""
