"""The array form: NumPy code that rates many parts at once."""
