"""The records of a comparison of models: the changes, and their effects on a rate."""
