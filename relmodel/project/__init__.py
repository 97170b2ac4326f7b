"""The project file: what no BOM holds."""
