"""Shares a required rate among the top level's assemblies."""

import math
from dataclasses import dataclass, replace

from relmodel.prediction.assembly_result import AssemblyResult
from relmodel.prediction.line_result import SKIPPED
from relmodel.prediction.omissions import JOINTS, stands_for
from relmodel.prediction.totals import Totals
from relmodel.project.requirement import AGREE, ARINC, EQUAL

MET, NOT_MET, UNKNOWN = "met", "not met", "unknown"
# A figure that equals its limit but for rounding meets it.
ROUNDING = 1e-12


@dataclass(frozen=True)
class Budget:
    """An assembly's share of the requirement. `rate` and `predicted_rate` are for all its `copies`, per million hours.

    `path` is empty for the parts outside any assembly. `weight` is that of one copy, and `share` that of them all.
    """

    path: tuple[str, ...]
    copies: int
    weight: float
    share: float
    importance: float
    rate: float
    predicted_rate: float
    complete: bool

    @property
    def verdict(self) -> str:
        return verdict_of(self.predicted_rate <= self.rate * (1 + ROUNDING), self.complete)


def verdict_of(within_limit: bool, complete: bool) -> str:
    """Judge a figure. What an incomplete one lacks can only make it worse, so it may fail but never pass."""
    return NOT_MET if not within_limit else MET if complete else UNKNOWN


def allocate(totals: Totals, method: str, rate: float, stretches: list[tuple[float, AssemblyResult]]) -> list[Budget]:
    """Share `rate` by `method`. An assembly's predicted rate is its mean over the `stretches`, by their hours."""
    hours = math.fsum(each for each, _ in stretches)
    budgets = []
    for results in zip(*(_shares_of(top) for _, top in stretches), strict=True):
        first = results[0]
        if not first.path and all(line.status == SKIPPED for each in results for line in each.lines):
            continue
        predicted = math.fsum(each.rate * (time / hours) for each, (time, _) in zip(results, stretches, strict=True))
        weight = predicted / first.copies if method == ARINC else _weight(first, method, totals)
        importance = first.assembly.weights.importance if method == AGREE else 1
        complete = all(each.complete for each in results)
        budgets.append(Budget(first.path, first.copies, weight, 0, importance, 0, predicted, complete))
    if not any(each.weight for each in budgets):
        budgets = [replace(each, weight=1) for each in budgets]
    whole = math.fsum(each.weight * each.copies for each in budgets)
    shares = [each.weight * each.copies / whole for each in budgets]
    return [
        replace(each, share=share, rate=rate * share / each.importance)
        for each, share in zip(budgets, shares, strict=True)
    ]


def _shares_of(top: AssemblyResult) -> list[AssemblyResult]:
    return [*top.children, replace(top, children=())]


def _weight(result: AssemblyResult, method: str, totals: Totals) -> float:
    stated, procedure = result.assembly.weights, totals.project.edition.library.procedure
    if method == EQUAL:
        return 1
    if method == AGREE:
        parts = (line for line in result.all_lines() if line.status != SKIPPED)
        counted = sum(line.quantity for line in parts if not stands_for(line, JOINTS, procedure))
        # Joints alone still count as one module, or they would have no budget.
        return stated.modules or max(1, counted // result.copies)
    return stated.feasibility or 0
