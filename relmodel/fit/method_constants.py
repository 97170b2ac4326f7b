"""The constants of the reports' methods, which are content and so live beside the models."""

from functools import cache
from typing import Any

import yaml

from relmodel.resources import MODELS


@cache
def method_constants(name: str = "methods") -> dict[str, Any]:
    """Return the contents of models/fit/NAME.yaml."""
    data: dict[str, Any] = yaml.safe_load((MODELS / "fit" / f"{name}.yaml").read_bytes())
    return data


def kelvin_offset() -> int:
    """Return what the reports add to a temperature in C to have it in kelvin."""
    return int(method_constants()["kelvin_offset"])
