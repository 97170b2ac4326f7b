"""The rate of one part, or of a table of parts."""
