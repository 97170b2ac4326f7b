"""The rows and columns of the grid of lines."""
