"""How large a project may be. The manual lists these."""

ASSEMBLY_DEPTH = 20
ASSEMBLIES = 2_000
PROJECT_LINES = 250_000
REDUNDANT_UNITS = 100
COPIES = 10**15
