"""How large a BOM may be, beyond the limits of any table. docs/reference/boms.md lists these."""

RANGE = 10_000
DESIGNATORS = 1_000_000
QUANTITY = 1_000_000_000
TEXT_CHARACTERS = 32_767
LEVELS = 20
ASSEMBLIES = 2_000
