"""How large a model may be. docs/reference/language.md lists these."""

FILE_BYTES = 2_000_000
NESTING = 100
COVERAGE_STEPS = 500_000
EXPANDED_TERMS = 200_000
DIAGNOSTICS_PER_FILE = 200
CHAINED_FILES = 30
