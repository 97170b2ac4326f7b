"""Finds the boards and solder joints that no line stands for."""

from collections.abc import Iterator

from relmodel.library.procedure import Procedure
from relmodel.prediction.assembly_result import AssemblyResult, PredictedLine
from relmodel.prediction.line_result import EVALUATED, SKIPPED
from relmodel.problems import Problem
from relmodel.project.joints import COVERED
from relmodel.wording import listed

JOINTS = "joints"
OMITTED = {"board": "omitted-board", "joints": "omitted-joints"}
_OMITTED_IN_PART = {"board": "omitted-board-of-assembly", "joints": "omitted-joints-of-assembly"}


def find_omissions(top: AssemblyResult, procedure: Procedure) -> Iterator[Problem]:
    """Yield a problem for each line that the library expects and the project, or some of its assemblies, lacks."""
    for key, kind in procedure.unlisted.items():
        if "absent" not in kind:
            continue
        having = {line.assembly for line in top.with_status(EVALUATED) if stands_for(line, key, procedure)}
        if key == JOINTS:
            skips = ((line, line.result.reason) for line in top.with_status(SKIPPED))
            having |= {line.assembly for line, reason in skips if reason and reason.code == COVERED}
        if not having:
            yield Problem(OMITTED[key], kind["absent"], f"Add `{key}` to a project file.")
        elif names := [f"'{each.name}'" for each in _lacking(top, having)]:
            fact = kind.get("absent_from", f"No line stands for the {key} of {{names}}.").replace(
                "{names}", listed(names, most=5)
            )
            yield Problem(_OMITTED_IN_PART[key], fact, f"Add `{key}` to each such assembly.")


def stands_for(line: PredictedLine, key: str, procedure: Procedure) -> bool:
    """Return whether a line is the `board` or the `joints`, by its model or else by its name."""
    models = procedure.unlisted.get(key, {}).get("models", ())
    by_model = line.result.spec.model.rpartition("/")[2].lower() in models
    return by_model or bool(line.result.maker and line.references == (key,))


def _lacking(result: AssemblyResult, having: set[tuple[str, ...]]) -> Iterator[AssemblyResult]:
    """Yield the assemblies with a BOM but no such line. One with no BOM may hold the line for those below it."""
    if not result.assembly.bom and result.path in having:
        return
    if result.assembly.bom and not _holds(result, having):
        yield result
    for child in result.children:
        yield from _lacking(child, having)


def _holds(result: AssemblyResult, having: set[tuple[str, ...]]) -> bool:
    return result.path in having or any(_holds(child, having) for child in result.children if not child.assembly.bom)
