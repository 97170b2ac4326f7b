"""Checks a syntax tree and gives a checked model. Start at `model.check_model`."""
