"""A model or library as a reader sees it: its text, equations and tables."""
