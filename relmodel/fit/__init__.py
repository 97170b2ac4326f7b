"""From field data to constants, by the methods of the reports."""
