"""Finds the boards and solder joints that no line stands for."""

from collections.abc import Iterator

from relmodel.library.bom_data import bom_data
from relmodel.prediction.assembly_result import AssemblyResult
from relmodel.prediction.line_result import EVALUATED
from relmodel.problems import Problem
from relmodel.wording import listed


def find_omissions(top: AssemblyResult) -> Iterator[Problem]:
    for key, kind in bom_data("equipment.yaml")["interconnection"].items():
        having = {
            line.assembly
            for line in top.with_status(EVALUATED)
            if line.result.spec.model.rpartition("/")[2].lower() in kind["models"]
            or (line.result.maker and line.references == (key,))
        }
        if not having:
            yield Problem("omitted-line", kind["absent"])
        elif names := [f"'{each.name}'" for each in _lacking(top, having)]:
            yield Problem("omitted-line", kind["absent_from"].format(names=listed(names, most=5)))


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
