"""Turns a change to some lines into rules of the project file, or rows of a table."""
