"""A library as a static site, to lay beside the handbook."""
