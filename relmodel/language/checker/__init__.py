"""Syntax tree to checked model. `model.check_model` is the way in."""
