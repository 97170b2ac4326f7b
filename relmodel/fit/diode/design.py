"""The report's experiments, as models/fit/diode.yaml lists them."""

from dataclasses import dataclass
from typing import Any

from relmodel.fit.method_constants import methods

SUPPLIER = "supplier"


@dataclass(frozen=True)
class Matrix:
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
        return str(design()["terms"][self.term]["base"])


def design() -> dict[str, Any]:
    return methods("diode")


def temperature_matrix() -> Matrix:
    return Matrix(**design()["temperature"])


def stress_matrices() -> list[Matrix]:
    return [Matrix(**each) for each in design()["stresses"]]


def bases() -> list[str]:
    return [term["base"] for term in design()["terms"].values()]


def held_constants(tested: list[Matrix]) -> dict[str, float]:
    """Those that no records could tell from another."""
    adjustments = {term["adjustment"]: 0.0 for term in design()["terms"].values()}
    return adjustments | {each.multiplier: 1.0 for each in tested if each.multiplier}
