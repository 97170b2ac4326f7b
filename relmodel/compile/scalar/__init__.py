"""The scalar form: Python code that rates one part, with or without its trace."""
