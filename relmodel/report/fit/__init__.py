"""The results of `relmodel fit`, for the terminal and as a chart."""
