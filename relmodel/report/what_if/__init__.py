"""The results of `sweep` and `solve`."""
