"""Tables as CAD tools and spreadsheets save them. `table.read_table` is the way in."""
