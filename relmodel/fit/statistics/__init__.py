"""The statistical routines on which the fitting methods are built."""
