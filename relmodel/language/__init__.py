"""Text to syntax tree to checked model."""
