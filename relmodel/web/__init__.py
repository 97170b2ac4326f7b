"""The workbench: local pages over the same calls that the commands make. Its routes are private."""
