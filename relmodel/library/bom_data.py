"""The shipped data files about BOMs."""

from functools import cache
from typing import Any

from relmodel.library.shipped_yaml import shipped_yaml
from relmodel.resources import MODELS

FOLDER = MODELS / "bom"


@cache
def bom_data(name: str) -> dict[str, Any]:
    """Return the content of one shipped YAML file about BOMs."""
    data: dict[str, Any] = shipped_yaml(FOLDER / name)
    return data
