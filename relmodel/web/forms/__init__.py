"""Forms for the keys of a project file, made from its JSON Schema."""
