"""A BOM line's text to a kind of part with its attributes, and from there to a library's model and inputs."""
