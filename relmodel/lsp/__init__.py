"""The language server: what an editor asks about model files, answered from the checker."""
