"""The procedure of the NASA diode report of 1967."""
