"""Puts into words why a line has its kind, its model and its inputs, for `predict --explain`."""

from collections.abc import Iterator

from relmodel.bom.designators import prefix_of
from relmodel.errors import RelmodelError
from relmodel.parts.assignment import ModelAssigner
from relmodel.parts.attributes import KIND, PACKAGE
from relmodel.parts.classifier import Evidence
from relmodel.parts.index import PartIndex
from relmodel.parts.mapping import quantity_text
from relmodel.parts.part import Clue
from relmodel.parts.weighing import DESIGNATOR
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.prediction.totals import Totals
from relmodel.wording import listed, printable, shortened, suggestion, value_text

_MOST_CANDIDATES = 3
_CLUE_WORDS = {
    "designator": "the designator {text}",
    "other_designator": "the designator {text}, which it sometimes has",
    "series": "the series {text} in the {role}",
    "broad_series": "a loose match of {text} in the {role}",
    "package": "the package {text}",
    "hint": "the hint '{text}' in the {role}",
    "modifier": "'{text}' in the {role}, just before another name",
    "later_word": "'{text}' in the {role}, after another name",
    "aside": "'{text}' in the {role}, as a label or an aside",
}
_SOURCES = {KIND: "usual for its kind", PACKAGE: "from its package"}


def explain_line(totals: Totals, reference: str) -> str:
    """Explain each line that has this designator or, failing that, this row number."""
    lines = list(totals.top.all_lines())
    wanted = reference.strip().upper()
    found = [line for line in lines if wanted in map(str.upper, line.references)]
    found = found or [line for line in lines if str(line.bom_line.row) == wanted]
    if not found:
        hint = suggestion(reference, [name for line in lines for name in line.references])
        raise RelmodelError(printable(f"No line has the designator or row '{shortened(reference)}'.{hint}"))
    assigner = totals.project.classifier
    return printable("\n\n".join("\n".join(_explanation(assigner, line, wanted)) for line in found))


def _explanation(assigner: ModelAssigner, line: PredictedLine, wanted: str) -> Iterator[str]:
    spec, index = line.result.spec, assigner.index
    yield f"{line.label} ({', '.join((*line.assembly, line.bom_line.place))})"
    yield from _table(
        (role.replace("_", " "), shortened(" / ".join(cell.splitlines()), 100))
        for role, cell in line.text._asdict().items()
        if cell
    )
    prefix = prefix_of(wanted) or prefix_of(line.references[0] if line.references else "")
    family = next((rule for rule in assigner.rules.families if rule.entry["name"] == spec.classified_as), None)
    among = family and assigner.kinds_of_family(family.entry)
    among = among or assigner.among(spec.model.lower() if family or not spec.classified_as else "")
    evidence = assigner.classifier.evidence(prefix, line.text, among)
    if spec.part.kind or not (line.bom_line.skip or line.bom_line.problem or family):
        yield ""
        yield _kind_sentence(index, line)
        yield from _steps(index, evidence, spec.part.kinds)
    if spec.part.attributes:
        yield "\nAttributes"
        yield from _table(_attributes(line, evidence))
    yield ""
    if family:
        yield f"The family '{spec.classified_as}' of {family.place} matches this line."
    yield from _outcome(line)


def _kind_sentence(index: PartIndex, line: PredictedLine) -> str:
    part = line.result.spec.part
    if not part.kind:
        return "Kind: not recognised."
    sentence = f"Kind: {index.kinds[part.kind]['title']} ({part.kind})"
    if not part.guessed:
        return f"{sentence}."
    rivals = [index.kinds[each]["title"] for each in part.rivals]
    return f"{sentence}, a guess." + (f" It may also be: {listed(rivals, 'or')}." if rivals else "")


def _steps(index: PartIndex, evidence: Evidence, kinds: tuple[str, ...]) -> Iterator[str]:
    """Yield, for each choice on the way to the kind, the candidates with their scores and clues."""
    if not evidence.steps:
        yield from (f"  {index.kinds[each.kind]['title']}: only {_clue_text(each)}" for each in evidence.clues)
    for depth, step in enumerate(evidence.steps[: len(kinds)]):
        indent = "  " * (depth + 1)
        if not step.scores:
            reason = step.by_attributes and f"by its {listed(step.by_attributes)}"
            yield f"{indent}{index.kinds[step.kind]['title']}: {reason or 'the usual kind, for lack of any clue'}"
        for position, (kind, score) in enumerate(step.scores[:_MOST_CANDIDATES]):
            own = [each for each in evidence.clues if _counts(index, each, kind, depth)]
            clues = "; ".join(dict.fromkeys(map(_clue_text, own)))
            yield f"{indent}{'not ' if position else ''}{index.kinds[kind]['title']}, score {score}: {clues}"


def _counts(index: PartIndex, clue: Clue, kind: str, depth: int) -> bool:
    if clue.sort == "qualifier":
        return clue.kind == kind
    return kind in index.paths[clue.kind] and not (depth and clue.sort == "other_designator")


def _clue_text(clue: Clue) -> str:
    role = clue.role.replace("_", " ")
    if not clue.text and clue.role != DESIGNATOR:
        return f"a {clue.sort.replace('_', ' ')} as its {role}"
    return _CLUE_WORDS.get(clue.sort, "'{text}' in the {role}").format(text=clue.text, role=role)


def _attributes(line: PredictedLine, evidence: Evidence) -> Iterator[tuple[str, ...]]:
    for name, each in line.attributes.items():
        value, _, source = evidence.attributes.get(name, (None, False, ""))
        origin = (
            _SOURCES.get(source, f"from the {source.replace('_', ' ')}")
            if value == each.value
            else f"from {each.source}"
        )
        yield name, value_text(quantity_text(each.value, each.unit)), f"a guess, {origin}" if each.guessed else origin


def _outcome(line: PredictedLine) -> Iterator[str]:
    result = line.result
    if result.maker:
        yield f"It has a maker's rate: {result.maker.source}"
    elif line.model:
        how = (
            ", a guess"
            if result.model_guessed
            else ""
            if result.spec.classified_as
            else ", as the line or a rule names it"
        )
        yield f"Model: {line.model}{how}."
        yield from _table(
            (each.name, value_text(each.value), f"{'a guess by' if each.guessed else 'from'} {each.source}")
            for each in result.supplied
            if each.name not in result.unused
        )
        if result.defaulted:
            yield f"  The model's defaults: {listed(result.defaulted)}."
    if result.reason:
        yield f"{line.status.capitalize()}: {result.reason}"
    yield from (f"Warning: {each}" for each in result.warnings)


def _table(rows: Iterator[tuple[str, ...]]) -> Iterator[str]:
    cells = list(rows)
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return ("  " + "  ".join(map(str.ljust, row, widths)).rstrip() for row in cells)
