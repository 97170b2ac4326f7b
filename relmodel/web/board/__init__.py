"""The pages that rate a BOM or project."""
