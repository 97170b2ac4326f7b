"""What every form of a prediction's report says about its lines, in the same words."""

import re
from collections.abc import Iterable, Iterator, Sequence

from relmodel.analysis.amendments import AmendmentUse
from relmodel.analysis.prediction import Prediction
from relmodel.prediction.assembly_result import AssemblyResult, PredictedLine
from relmodel.prediction.line_result import EVALUATED, SKIPPED, UNRESOLVED, LineResult
from relmodel.project.tree import EVERY_LIMIT
from relmodel.report.media.quantities import rate_text, rounded_text
from relmodel.report.part.evaluation_text import all_but_name, amendment_text
from relmodel.wording import counted, shortened

# Each message, with the lines that it is about.
LineGroups = dict[str, list[PredictedLine]]
INCOMPLETE, EXTRAPOLATED, MAKERS_RATE = "INCOMPLETE", "EXTRAPOLATED", "maker's rate"
_OFF = " when unpowered"
_NUMBERED = re.compile(r"(.*\D)([1-9][0-9]{0,8})")


def flags(complete: bool, extrapolated: bool = False) -> list[str]:
    """Return the warning words that must stand beside a total."""
    words = [] if complete else [INCOMPLETE]
    return [*words, EXTRAPOLATED] if extrapolated else words


def flags_of(assembly: AssemblyResult) -> list[str]:
    return flags_of_lines(list(assembly.all_lines()))


def flags_of_lines(lines: Sequence[PredictedLine]) -> list[str]:
    return flags(all(line.status != UNRESOLVED for line in lines), any(line.result.extrapolated for line in lines))


def duty_note(assembly: AssemblyResult) -> str:
    """Return the words that follow the name of an assembly which is not always on."""
    return f" (on {rounded_text(100 * assembly.duty_cycle)}%)" if assembly.duty_cycle < 1 else ""


def unit_name(unit: str) -> str:
    return "FIT" if unit == "fit" else unit


def designators(names: Sequence[str], most: int | None = None) -> str:
    """Write a list of designators, with three or more in a row as a range.

    `most` limits how many names and ranges are spelt out.
    """
    runs: list[list[str]] = []
    successor = None
    for name in names:
        if name == successor:
            runs[-1].append(name)
        else:
            runs.append([name])
        successor = f"{match[1]}{int(match[2]) + 1}" if (match := _NUMBERED.fullmatch(name)) else None
    runs = [piece for run in runs for piece in ([[name] for name in run] if len(run) < 3 else [run])]
    if most and len(runs) == most + 1:
        most = None  # The last is no longer than "and 1 more".
    text = ", ".join(run[0] if len(run) == 1 else f"{run[0]}-{run[-1]}" for run in runs[:most])
    more = sum(map(len, runs[most:])) if most else 0
    return f"{text} and {more:,} more" if more else text


def label(line: PredictedLine, most: int | None = 3) -> str:
    """Name a line by its designators, or by its description if it has none."""
    return designators(line.references, most) or shortened(line.label, 40)


def labels(lines: Iterable[PredictedLine], most: int | None = 3) -> str:
    """Name several lines, in the order of their designators."""
    names = {shortened(name, 30) for line in lines for name in line.references or [line.label]}
    return designators(sorted(names, key=natural_sort_key), most)


def labels_by_assembly(lines: Iterable[PredictedLine], most: int | None = 3) -> str:
    """Name several lines with their assemblies, since two boards may each have an R1."""
    paths: dict[tuple[str, ...], list[PredictedLine]] = {}
    for line in lines:
        paths.setdefault(line.assembly, []).append(line)
    texts = [
        labels(found, most) + (f" in {place(path) if most else ' / '.join(path)}" if path else "")
        for path, found in paths.items()
    ]
    if most and len(texts) > most:
        texts[most:] = [f"and others in {counted(len(texts) - most, 'assembly', 'assemblies')}"]
    return "; ".join(texts)


def place(path: Sequence[str], width: int = 50) -> str:
    """Write an assembly's path in at most `width` characters. A long one loses its start, which says least."""
    ends = (" / ".join(["...", *path[start:]] if start else path) for start in range(len(path)))
    return next((end for end in ends if len(end) <= width), shortened(path[-1], width) if path else "")


def first_sentence(text: str) -> str:
    return text.partition(". ")[0].rstrip(".") + "."


def natural_sort_key(name: str) -> tuple[str, int]:
    return (match[1], int(match[2])) if (match := _NUMBERED.fullmatch(name)) else (name, 0)


def model_name(line: PredictedLine) -> str:
    return MAKERS_RATE if line.result.maker else line.model.rpartition("/")[2]


def group_lines(entries: Iterable[tuple[str, PredictedLine]]) -> LineGroups:
    """Gather the lines that are paired with the same text."""
    groups: LineGroups = {}
    for text, line in entries:
        groups.setdefault(text, []).append(line)
    return groups


def _line_identity(line: PredictedLine) -> tuple[object, ...]:
    """Return a key that is the same for a line in every phase."""
    return line.assembly, id(line.bom_line)


def distinct_lines(groups: LineGroups) -> list[PredictedLine]:
    """Return each line of the groups once."""
    return list({_line_identity(line): line for lines in groups.values() for line in lines}.values())


def by_reason(lines: Iterable[PredictedLine]) -> LineGroups:
    return group_lines((line.reason, line) for line in lines)


def overstress(prediction: Prediction) -> LineGroups:
    """Group the lines that pass a model's limit or a derating limit. A finding of only one phase names that phase."""
    found = list(_overstress_findings(prediction.top))
    known = {(text, _line_identity(line)) for text, line in found}
    for each in prediction.mission.phases if prediction.mission else ():
        added = (entry for entry in _overstress_findings(each.top) if (entry[0], _line_identity(entry[1])) not in known)
        found += [(f"In the phase '{each.phase.name}': {text}", line) for text, line in added]
    return group_lines(found)


def _overstress_findings(top: AssemblyResult) -> Iterator[tuple[str, PredictedLine]]:
    for line in top.all_lines():
        if line.result.overstressed:
            yield f"Beyond a limit of the model, and {EXTRAPOLATED if line.result.extrapolated else 'refused'}.", line
        for each in line.result.derating:
            if each.exceeded and not any(x.name in (each.name, EVERY_LIMIT) for x in line.result.spec.waivers):
                value, limit = (f"{rounded_text(number)} {each.unit}".strip() for number in (each.value, each.limit))
                yield f"{each.name} is {value} ({each.origin}), above its derating limit of {limit}.", line


def untested_derating(prediction: Prediction) -> LineGroups:
    """Group the lines that have a rule's derating limit on a quantity which is not known."""
    checks = prediction.derating.checks if prediction.derating else ()
    return group_lines((str(each.reason), line) for line, each in checks if each.rule and each.value is None)


def overrides(prediction: Prediction, unit: str) -> LineGroups:
    """Group the lines that have a fixed factor, a maker's rate or a correction, by its value and reason.

    What a phase's own rules add comes last, with the lines that they skip.
    """
    phases = prediction.mission.phases if prediction.mission else ()
    found = [(text, line) for line in prediction.parts for text in _overrides_of(line.result, unit)]
    found.sort(key=lambda each: bool(each[1].result.maker))
    unpowered = next((each.top.with_status(EVALUATED) for each in phases if not each.phase.powered), [])
    off = [(line.result, line) for line in unpowered if not line.result.spec.phase]
    off += [(each, line) for line in prediction.parts if line.result.duty for _, each in line.result.duty.off]
    stated = {(text, _line_identity(line)): line for each, line in off for text in _overrides_of(each, unit, _OFF)}
    found += [(text, line) for (text, _), line in stated.items()]
    known = {(text, _line_identity(line)) for text, line in found}
    for each in phases:
        for line in each.ruled_lines:
            skipped = [f"Skipped. Reason: {line.reason}"] if line.status == SKIPPED else []
            texts = skipped or _overrides_of(line.result, unit, "" if each.phase.powered else _OFF)
            new = (text for text in texts if (text, _line_identity(line)) not in known)
            found += [(f"In the phase '{each.phase.name}': {text}", line) for text in new]
    return group_lines(found)


def _overrides_of(result: LineResult, unit: str, state: str = "") -> Iterator[str]:
    if result.status != EVALUATED:
        return
    for each in result.fixed_factors:
        yield f"{each.factor} is fixed at {rounded_text(each.value, 12)}. Reason: {each.reason}"
    if result.maker:
        yield f"Maker's rate{state} {_makers_rate_text(result, unit)}. Source: {result.maker.source}"
    if result.correction and (evaluation := result.correction.evaluation):
        ratio, factor = evaluation.inputs["nonoperating_ratio"].value, evaluation.factors["correction"]
        yield (
            f"Multiplied by {rounded_text(factor)}, to take out the failures of {rounded_text(ratio)} nonoperating "
            f"hours for each operating hour in its data ({result.correction.model and result.correction.model.name})."
        )


def _makers_rate_text(result: LineResult, unit: str) -> str:
    """Say what the maker gives, and what a model made of it."""
    assert result.maker
    given = "from a life test" if result.maker.rate is None else f"of {rate_text(result.maker.rate, unit)} each"
    if not (result.model and (evaluation := result.evaluation)):
        return given
    quoted_at, in_use = (evaluation.inputs.get(name) for name in ("quoted_at", "t_junction"))
    given += f" at {rounded_text(quoted_at.value)} C" if quoted_at else ""
    where = f" at {rounded_text(in_use.value)} C" if in_use else ""
    return f"{given}, which is {rate_text(evaluation.rate, unit)}{where}"


def amendments(prediction: Prediction) -> LineGroups:
    """Give each amendment with its lines. Those of one source that reach the same lines are named together."""
    alike: dict[object, list[AmendmentUse]] = {}
    for each in prediction.amendments:
        alike.setdefault((all_but_name(each), *map(id, each.lines)), []).append(each)
    return {amendment_text(*group): list(group[0].lines) for group in alike.values()}


def missing_in_phases(prediction: Prediction) -> LineGroups:
    """Group the lines that have no rate in a phase, unless the operating total lacks them for the same reason."""
    known = {(line.reason, _line_identity(line)) for line in prediction.unresolved}
    return group_lines(
        (f"No rate in the phase '{each.phase.name}'. {line.reason}", line)
        for each in (prediction.mission.phases if prediction.mission else ())
        for line in each.unresolved
        if (line.reason, _line_identity(line)) not in known
    )


def phase_warnings(prediction: Prediction) -> LineGroups:
    """Group the warnings that only the mission's rates carry. A line is named once, however many phases warn of it."""
    known = {(text, _line_identity(line)) for line in prediction.parts for text in line.result.warnings}
    found = {
        (text, _line_identity(line)): line
        for each in (prediction.mission.phases if prediction.mission else ())
        for line in each.top.all_lines()
        for text in line.result.warnings
    }
    return group_lines((key[0], line) for key, line in found.items() if key not in known)
