"""The workbench: local web pages that make the same calls as the commands. Its routes are not a public API."""
