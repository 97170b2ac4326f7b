"""The report's experiments, as models/fit/diode.yaml lists them."""

from dataclasses import dataclass
from typing import Any

from relmodel.fit.method_constants import method_constants

SUPPLIER = "supplier"


@dataclass(frozen=True)
class StressMatrix:
    """One mono-stress experiment, and the names of the constants that it gives."""

    matrix: str
    input: str
    levels: list[float]
    knee: str
    exponent: str
    term: str = ""
    interaction: str = ""
    multiplier: str = ""

    @property
    def base(self) -> str:
        return str(diode_method()["terms"][self.term]["base"])


def diode_method() -> dict[str, Any]:
    """Return the contents of models/fit/diode.yaml."""
    return method_constants("diode")


def temperature_matrix() -> StressMatrix:
    return StressMatrix(**diode_method()["temperature"])


def stress_matrices() -> list[StressMatrix]:
    return [StressMatrix(**each) for each in diode_method()["stresses"]]


def base_rate_names() -> list[str]:
    return [term["base"] for term in diode_method()["terms"].values()]


def held_constants(tested: list[StressMatrix]) -> dict[str, float]:
    """Return the values of the constants that are not fitted, since no records could tell them from others."""
    adjustments = {term["adjustment"]: 0.0 for term in diode_method()["terms"].values()}
    return adjustments | {each.multiplier: 1.0 for each in tested if each.multiplier}
