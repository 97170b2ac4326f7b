"""How large a netlist may be, beyond the size of any file. docs/guides/netlists.md lists these."""

DEPTH = 50
ELEMENTS = 3_000_000
COMPONENTS = 100_000
PINS = 1_000_000
NAME_CHARACTERS = 1_000
