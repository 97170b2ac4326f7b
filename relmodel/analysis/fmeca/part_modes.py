"""Finds the failure modes of a line's part: those that the project states, or else those of its kind."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from relmodel.bom.input_value import Rank, strongest
from relmodel.language.domains import Choices
from relmodel.library.failure_modes import CHOICES, Distribution, distributions, find_mode, mode_data, scaled
from relmodel.prediction.line_result import LineResult
from relmodel.wording import value_text

# The one mode of a part whose modes are not known. It keeps the part's rate in the totals.
UNKNOWN = "unknown"


@dataclass(frozen=True, eq=False)
class PartModes:
    """A part's modes with their shares, and where those come from.

    `nonoperating` is empty if no source gives other shares for an unpowered part. `details` is the table that gives
    those, or the mechanisms. `guessed` says that the kind of part which chose the table is itself a guess.
    """

    operating: Mapping[str, float]
    source: str
    table: Distribution | None = None
    details: Distribution | None = None
    nonoperating: Mapping[str, float] = field(default_factory=dict)
    causes: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    note: str = ""
    guessed: bool = False

    @property
    def known(self) -> bool:
        return list(self.operating) != [UNKNOWN]


def part_modes(result: LineResult) -> PartModes:
    spec, tables = result.spec, distributions()
    if stated := spec.failure_modes:
        if stated.distribution:
            return _from_tables(tables[stated.distribution], None, f"Chosen in {stated.place}.", guessed=False)
        return PartModes(dict(stated.shares), stated.place)
    kinds, model = spec.part.kinds, spec.model.lower().rpartition("/")[2]
    for choice in mode_data()[CHOICES]["parts"]:
        depths = [kinds.index(kind) for kind in choice.get("kinds", ()) if kind in kinds]
        if (depths or model in choice.get("models", ())) and _holds(choice.get("where", {}), result):
            if "modes" not in choice:
                break
            # A model that is named after the kind settles it, as the text would.
            by_text = depths and (spec.classified_as or model not in choice["kinds"])
            guessed = min(depths) >= spec.part.settled if by_text else spec.model_guessed and "where" not in choice
            table, details = tables[choice["modes"]], tables.get(choice.get("details", ""))
            return _from_tables(table, details, choice.get("note", ""), guessed=guessed)
    return PartModes({UNKNOWN: 1.0}, "")


def _holds(where: Mapping[str, Any], result: LineResult) -> bool:
    """Test the part's attributes, and the inputs that the user stated.

    An input that came from the text is left out, since a library may rate a kind as another that is only like it.
    """
    if not where:
        return True
    values = {each.name: value_text(each.value) for each in result.spec.part.attributes}
    for name, each in strongest(*result.spec.inputs).items():
        if name in where and each.rank not in (Rank.GUESS, Rank.TEXT):
            definition, text = result.model.inputs.get(name) if result.model else None, value_text(each.value)
            choice = definition.domain.find(text) if definition and isinstance(definition.domain, Choices) else None
            values[name] = choice or text
    return all(values.get(name, "").casefold() in map(str.casefold, wanted) for name, wanted in where.items())


def _from_tables(table: Distribution, details: Distribution | None, note: str, *, guessed: bool) -> PartModes:
    source = f"{table.citation}: {table.title}"
    if not table.operating:
        return PartModes({UNKNOWN: 1.0}, source, table, note=f"It gives no shares for: {', '.join(table.names)}.")
    details = details or (table if table.nonoperating else None)
    if not details or not (details.causes or details is table):
        return PartModes(table.operating, source, table, details, note=note, guessed=guessed)
    names = {mode: find_mode(mode, tuple(table.operating)) or mode for mode in details.nonoperating}
    nonoperating = scaled((names[mode], share) for mode, share in details.nonoperating.items())
    causes = {names[mode]: mechanisms for mode, mechanisms in details.causes.items()}
    return PartModes(table.operating, source, table, details, nonoperating, causes, note, guessed)
