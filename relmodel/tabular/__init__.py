"""Reads tables as CAD tools and spreadsheets save them. Start at `table.read_table`."""
