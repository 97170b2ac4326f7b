"""Finding libraries, and resolving their editions."""
