"""The model language: parses text to a syntax tree, and checks that to give a checked model."""
