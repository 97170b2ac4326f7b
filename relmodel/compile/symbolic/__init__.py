"""A model as a SymPy expression. Importing any module here imports SymPy."""
