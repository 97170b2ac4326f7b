"""The pages of a board, and the edits that they ask for."""
