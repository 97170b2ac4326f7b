"""A requirement, its allocation and the document's entries, in words and tables."""

from collections.abc import Iterator, Sequence

from relmodel.analysis.allocation import MET, NOT_MET, ROUNDING, Budget
from relmodel.analysis.prediction import Prediction
from relmodel.analysis.requirement import RequirementResult
from relmodel.project.project import Project
from relmodel.project.requirement import AGREE, ARINC, EQUAL, FEASIBILITY, FIT, MTBF, RATE, RELIABILITY
from relmodel.report.media.quantities import RATE_FIGURES, RATE_UNITS, rate_number, share_text
from relmodel.report.media.spreadsheet import CellValue, Sheet
from relmodel.report.media.terminal import columns, paragraph
from relmodel.report.prediction import findings
from relmodel.wording import listed, shortened

OWN_PARTS = "Parts outside the assemblies"
_UNITS = {MTBF: "hours", RATE: RATE_UNITS["fpmh"][1], FIT: RATE_UNITS["fit"][1], RELIABILITY: ""}
_METHODS = {
    EQUAL: "Each copy of an assembly has an equal share.",
    ARINC: "By the ARINC method, each assembly's share follows its predicted rate.",
    AGREE: "By the AGREE method, each assembly's share follows its modules, and is divided by its importance.",
    FEASIBILITY: "By feasibility of objectives, each assembly's share follows the product of its four ratings.",
}


def document_entries(project: Project) -> list[tuple[str, str]]:
    """Return the entries of the project's `document`, each with its title."""
    return [(key.replace("_", " ").capitalize(), text) for key, text in project.document.items()]


def document_footer(project: Project) -> list[str]:
    """Return the entries that stand at the foot of each printed page."""
    leads = {"number": "", "revision": "revision ", "customer": "", "date": "", "status": "", "marking": ""}
    return [lead + shortened(project.document[key], 80) for key, lead in leads.items() if key in project.document]


def verdict_word(verdict: str) -> str:
    return verdict if verdict == MET else verdict.upper()


def requirement_sentences(prediction: Prediction) -> list[str]:
    """Say what is required, what is predicted, and whether the whole range meets it."""
    found = prediction.requirement
    assert found
    unit = f" {_UNITS[found.measure]}".rstrip()
    required = f"{found.required:,.15g}{unit}"
    if found.measure == RELIABILITY:
        required = f"A reliability of at least {required} over {found.hours:,.10g} hours"
    else:
        required = f"An MTBF of at least {required}" if found.measure == MTBF else f"A rate of at most {required}"
    credit = ", with redundancy" if found.with_redundancy else ", without redundancy" if prediction.redundancy else ""
    if prediction.extrapolated or (
        found.measure == RELIABILITY and prediction.mission and prediction.mission.extrapolated
    ):
        credit += f", and is {findings.EXTRAPOLATED}"
    predicted = "a rate of zero" if found.predicted is None else _beside_limit(found.predicted, found)
    sentences = [f"{required} is required.", f"The prediction is {predicted}{credit}."]
    if not found.complete:
        sentences.append(f"It is {findings.INCOMPLETE}, and what it lacks can only make it worse.")
    elif found.met and found.worst is not None:
        extent = "The whole range meets it" if found.range_met else "Part of the range does not meet it"
        sentences.append(f"{extent}: the worst end is {_beside_limit(found.worst, found)}.")
        if prediction.range.left_out:
            sentences.append("Some guesses are not in the range.")
    if found.met and found.measure != RELIABILITY and prediction.mission and not prediction.over_mission:
        limit = found.rate * (1 + ROUNDING)
        if worse := [f"'{each.phase.name}'" for each in prediction.mission.phases if each.top.rate > limit]:
            sentences.append(f"It is NOT MET at the rate of the phase {listed(worse, 'or', most=3)}.")
    return sentences


def _beside_limit(value: float, found: RequirementResult) -> str:
    """Write a figure with enough digits to show on which side of the requirement it is, and how far from 1."""
    for figures in range(RATE_FIGURES, 17):
        rounded = float(f"{value:.{figures}g}")
        same_side = (rounded > found.required, rounded < found.required) == (
            value > found.required,
            value < found.required,
        )
        near_one = found.measure == RELIABILITY and 0 < 1 - value < 10 ** (2 - figures)
        if (same_side and not near_one) or abs(value / found.required - 1) < 1e-13:
            break
    return f"{rounded:,.15g} {_UNITS[found.measure]}".rstrip()


def allocation_sentences(prediction: Prediction, unit: str) -> list[str]:
    """Say what is shared, and how."""
    found = prediction.requirement
    assert found and found.allocation_method
    whole = f"The requirement allows {rate_number(found.rate, unit)} {RATE_UNITS[unit][1]}"
    over_mission = (
        found.measure == RELIABILITY and prediction.project.requirement and not prediction.project.requirement.hours
    )
    sentences = [
        f"{whole}, as a mean over the mission." if over_mission else f"{whole}.",
        _METHODS[found.allocation_method],
    ]
    if any(each.importance < 1 for each in found.allocation):
        sentences.append("With an importance below 1, the budgets add up to more than that.")
    if prediction.redundancy:
        sentences.append("The budgets take no credit for redundancy.")
    return sentences


def budget_name(budget: Budget) -> str:
    return " / ".join(budget.path) or OWN_PARTS


def requirement_text(prediction: Prediction, unit: str) -> str:
    """Give the allocation, if there is one, and then the verdict."""
    found = prediction.requirement
    if not found:
        return ""
    verdict = paragraph(f"Requirement {verdict_word(found.verdict)}. {' '.join(requirement_sentences(prediction))}")
    if not found.allocation:
        return verdict
    rows = [
        [
            budget_name(each),
            f"{each.copies:,}",
            share_text(each.share),
            rate_number(each.rate, unit),
            rate_number(each.predicted_rate, unit),
            " ".join([verdict_word(each.verdict), *findings.flags(each.complete, False)]),
        ]
        for each in found.allocation
    ]
    table = columns([["Assembly", "Copies", "Share", "Budget", "Predicted", ""], *rows], right=(1, 2, 3, 4))
    return f"{paragraph(' '.join(allocation_sentences(prediction, unit)))}\n{table}\n\n{verdict}"


def requirement_tone(found: RequirementResult) -> str:
    """Return the class that colours the verdict on a page."""
    return "bad" if found.verdict == NOT_MET else "good" if found.range_met else "warn"


def requirement_rows(prediction: Prediction) -> Iterator[Sequence[CellValue]]:
    """Yield the requirement's rows of the workbook's summary."""
    if found := prediction.requirement:
        unit, flag = _UNITS[found.measure] or None, " ".join(findings.flags(found.complete, prediction.extrapolated))
        yield ["Requirement", found.verdict, None, flag]
        yield ["Required " + {MTBF: "MTBF", FIT: RATE}.get(found.measure, found.measure), found.required, unit]
        yield ["Predicted against it", found.predicted, unit, flag]
        yield ["The whole range meets it", found.range_met, None, flag]
        yield ["About the requirement", " ".join(requirement_sentences(prediction))]


def allocation_sheet(found: RequirementResult, unit: str) -> Sheet:
    scale = RATE_UNITS[unit][0]
    rows: list[list[CellValue]] = [
        [
            *(budget_name(each), each.copies, found.allocation_method, each.weight, each.share, each.importance),
            *(each.rate * scale, each.predicted_rate * scale, unit, each.verdict),
            " ".join(findings.flags(each.complete, False)),
        ]
        for each in found.allocation
    ]
    header = "assembly copies method weight share importance budget predicted unit verdict flags"
    return Sheet("Allocation", header.split(), rows, percent=["share"])
