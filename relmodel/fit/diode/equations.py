"""The constants from mono-stress results, by equations 33, 34 and 53 to 59."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from relmodel.errors import RelmodelError
from relmodel.fit.diode.cells import DiodeCell
from relmodel.fit.diode.experiments import StressMatrix, diode_method, temperature_matrix
from relmodel.fit.method_constants import kelvin_offset


class Unsolvable(RelmodelError):
    """The report's equations have no solution for these results."""


@dataclass(frozen=True)
class KneeCurve:
    """The term exp((x / knee) ^ exponent)."""

    knee: float
    exponent: float

    def log_at(self, value: float) -> float:
        return math.pow(value / self.knee, self.exponent)


@dataclass(frozen=True)
class StressLaw:
    """The constants that one stress matrix gives. `base` is its estimate of its term's base rate, in fpmh."""

    matrix: StressMatrix
    curve: KneeCurve
    interaction: float | None
    base: float


def _log_rate(cells: Sequence[DiodeCell], matrix: StressMatrix) -> float:
    """Return the logarithm of the pooled rate of cells that have the same conditions."""
    failures = sum(cell.record.failures for cell in cells)
    if not failures:
        raise Unsolvable(
            f"Matrix {matrix.matrix}: cell {cells[0].record.label} has no failures, so it has no logarithm."
        )
    return math.log(failures / math.fsum(cell.record.exposure for cell in cells))


def temperature_law(cells: Sequence[DiodeCell], unit: str) -> KneeCurve:
    """Solve for the temperature curve from the two hottest unstressed cells.

    Equation 32 takes their base rate to be 1 in `unit`.
    """
    matrix, unstressed = temperature_matrix(), [cell for cell in cells if not cell.stresses]
    levels = sorted({cell.temperature for cell in unstressed})[-2:]
    if len(levels) < 2:
        raise Unsolvable(f"Matrix {matrix.matrix} needs results with no stress at two temperatures.")
    scale = math.log(diode_method()["rate_units"][unit])
    warm, hot = (_log_rate([cell for cell in unstressed if cell.temperature == x], matrix) - scale for x in levels)
    if not 0 < warm < hot:
        raise Unsolvable(f"Equation 33 needs rates above 1 {unit} that rise from {levels[0]:g} C to {levels[1]:g} C.")
    lower, upper = (level + kelvin_offset() for level in levels)
    exponent = math.log(hot / warm) / math.log(upper / lower)
    # Equation 34 rearranged: as printed, it divides by zero where the warm rate is e.
    return KneeCurve(lower / warm ** (1 / exponent), exponent)


def stress_law(matrix: StressMatrix, cells: Sequence[DiodeCell], temperature_curve: KneeCurve) -> StressLaw:
    """Solve for one stress's curve and base rate from its three levels, and for its interaction with temperature."""
    reference, stressed = temperature_matrix().levels[0], [cell for cell in cells if matrix.input in cell.stresses]

    def log_rate_less_temperature(temperature: float, level: float) -> float:
        same = [cell for cell in stressed if (cell.temperature, cell.stresses[matrix.input]) == (temperature, level)]
        rise = same[0].heating if matrix.term == diode_method()["heating"]["term"] else 0
        return _log_rate(same, matrix) - temperature_curve.log_at(temperature + rise + kelvin_offset())

    levels = sorted({cell.stresses[matrix.input] for cell in stressed if cell.temperature == reference})
    if len(levels) != 3 or not math.isclose(levels[1] / levels[0], levels[2] / levels[1], rel_tol=1e-3):
        raise Unsolvable(
            f"Matrix {matrix.matrix} needs three levels of {matrix.input} at {reference} C, in a ratio such as 1/2:1:2."
        )
    first, second, third = (log_rate_less_temperature(reference, level) for level in levels)
    if not 0 < second - first < third - second:
        raise Unsolvable(
            f"Matrix {matrix.matrix}: equation 53 needs a rate that rises with {matrix.input}, and by a larger factor"
            " at the second step than at the first."
        )
    x = -(first - second) * (third - second) / ((first - second) + (third - second))
    exponent = math.log((third - second + x) / x) / math.log(levels[2] / levels[1])
    curve, log_base = KneeCurve(levels[1] / x ** (1 / exponent), exponent), second - x
    hottest = max(cell.temperature for cell in stressed if cell.stresses[matrix.input] == levels[1])
    interaction = None
    if matrix.interaction and hottest > reference:
        if (excess := log_rate_less_temperature(hottest, levels[1]) - log_base) <= 0:
            raise Unsolvable(
                f"Matrix {matrix.matrix}: equation 59 needs a rate at {hottest:g} C above what temperature alone gives."
            )
        warming = (hottest + kelvin_offset()) / (reference + kelvin_offset())
        interaction = math.log(excess / x) / (exponent * math.log(warming))
    if not (curve.knee > 0 and log_base > -200):
        raise OverflowError
    return StressLaw(matrix, curve, interaction, math.exp(log_base))
