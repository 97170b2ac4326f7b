"""What the rows of a BOM or parts list say."""
