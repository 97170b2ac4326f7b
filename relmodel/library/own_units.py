"""Reads the units that a library declares under `units` in its library.yaml."""

from relmodel.language.diagnostics import error_at
from relmodel.language.dimensions import OwnUnits
from relmodel.language.units import UnitError, define_unit
from relmodel.library.yaml_file import YamlDocument
from relmodel.wording import shortened


def read_own_units(manifest: YamlDocument, inherited: OwnUnits) -> OwnUnits:
    """Return a library's units, after those that it inherits. Raise CheckError for one that cannot be defined."""
    units = dict(inherited)
    for symbol, definition in manifest.data.get("units", {}).items():
        try:
            units[str(symbol)] = define_unit(str(symbol), definition, tuple(units.items()))
        except UnitError as error:
            raise error_at(manifest.span("units", symbol), "unit", f"'{shortened(str(symbol))}' {error}.") from None
    return tuple(units.items())
