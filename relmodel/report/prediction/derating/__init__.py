"""The derating of a prediction, as terminal text, a section of the HTML report and a sheet."""
