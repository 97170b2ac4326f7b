"""The ballpark methods combined. A mean of MTBFs is no sum of lines, so it stands beside the total."""

from dataclasses import dataclass

from relmodel.compile.evaluation import mtbf_of
from relmodel.compile.model import Model
from relmodel.library.procedure import Procedure
from relmodel.prediction.assembly_result import AssemblyResult
from relmodel.prediction.line_result import EVALUATED
from relmodel.prediction.omissions import JOINTS, stands_for


@dataclass(frozen=True)
class Ballpark:
    """The rate by each ballpark method, and their combination. `step` says which were combined.

    `count_rate` is None unless the parts count rates every line that the formulas do.
    """

    parts: int
    average_rate: float
    formula_rate: float
    count_rate: float | None
    rate: float
    mtbf_hours: float | None
    step: str


def combine_ballpark_methods(
    formulas: AssemblyResult, counts: AssemblyResult, model: Model, procedure: Procedure
) -> Ballpark | None:
    pairs = [pair for pair in zip(formulas.all_lines(), counts.all_lines(), strict=True) if pair[0].status == EVALUATED]
    parts = sum(line.quantity for line, _ in pairs if not stands_for(line, JOINTS, procedure))
    if not formulas.rate or not parts:
        return None
    whole = all(line.status == EVALUATED for _, line in pairs)
    count_rate = (sum(line.rate for _, line in pairs) or None) if whole else None
    combined = model.evaluate(parts=parts, formula_rate=formulas.rate, count_rate=count_rate)
    step = " ".join(note.text for each in combined.steps if not each.within for note in each.footnotes)
    return Ballpark(
        parts, model.evaluate(parts=parts).rate, formulas.rate, count_rate, combined.rate, mtbf_of(combined.rate), step
    )
