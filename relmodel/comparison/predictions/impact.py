"""Compares the totals, conditions and lines of two predictions."""

import math
from collections.abc import Container, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from relmodel.analysis.json_form import Json
from relmodel.analysis.prediction import Prediction
from relmodel.comparison.both import Both
from relmodel.comparison.predictions.lines import LineChange, compare_lines, ratio_of, same_value
from relmodel.language.tree import RATE

SECTIONS_WITH_TOTALS = ("mission", "redundancy", "ballpark")
_CONDITIONS = ("edition", "method", "environment", "temperature", "extrapolate", "repair_hours")
_TOTALS = ("rate", "mtbf_hours", "complete", "availability")
_PHASE_CONDITIONS = ("hours", "powered", "environment", "temperature", "power_cycles")

_HANDBOOKS_NOTE = (
    "These are different handbooks, each with its own data and defaults. A ratio does not say which one is right."
)
_MISSION_NOTE = (
    "The rates of {} are means over the whole mission, unpowered time included. Those of {} are for operating time "
    "alone. The service life rates are the like figures."
)


class ValueChange(NamedTuple):
    """A named value that differs, such as a condition or a total. A side that lacks it has None."""

    name: str
    old: Any
    new: Any
    model: None = None

    @property
    def kind(self) -> str:
        return "added" if self.old is None else "removed" if self.new is None else "changed"

    def as_json(self) -> Json:
        return {"name": self.name, "old": self.old, "new": self.new}


class _Total(NamedTuple):
    """A total of one result. `name` is for a reader, and `key` is the one that holds it in the JSON."""

    name: str
    key: str
    value: Any


@dataclass(frozen=True, repr=False)
class Impact:
    """The differences between two predictions.

    `results` are in the form of `predict --json`. Rates are in failures per million hours.
    """

    results: Both[Json]
    all_lines: list[LineChange]
    notes: tuple[str, ...] = ()
    is_across_handbooks: bool = False

    @staticmethod
    def across_handbooks(predictions: Both[Prediction]) -> "Impact":
        """Set the results of two unrelated handbooks side by side. Their inputs and factors are not compared."""
        notes = [_HANDBOOKS_NOTE]
        for one, other in (predictions, reversed(predictions)):
            if one.over_mission and not other.over_mission:
                notes.append(_MISSION_NOTE.format(*(each.project.edition.library.name for each in (one, other))))
            notes += one.notices
        old, new = (each.as_json() for each in predictions)
        return Impact(Both(old, new), compare_lines(old, new, None, same_files=True), tuple(notes), True)

    @staticmethod
    def between(old: Json, new: Json, predictions: Iterable[Prediction], notes: tuple[str, ...] = ()) -> "Impact":
        """Compare two results in the form of `predict --json`.

        `predictions` are those of the two that are in memory. Their models tell which factors a rate reads directly.
        """
        models = {line.result.model.checked for each in predictions for line in each.parts if line.result.model}
        direct_factors: dict[str, set[str]] = {}
        for model in models:
            direct_factors.setdefault(model.full_name, set()).update(model.uses[RATE])
        return Impact(Both(old, new), compare_lines(old, new, direct_factors, old["files"] == new["files"]), notes)

    @property
    def name(self) -> str:
        return str(self.results.new["name"])

    @property
    def old_rate(self) -> float:
        return float(self.results.old["rate"])

    @property
    def new_rate(self) -> float:
        return float(self.results.new["rate"])

    @property
    def ratio(self) -> float | None:
        return ratio_of(self.old_rate, self.new_rate)

    @property
    def complete(self) -> bool:
        return all(each["complete"] for each in self.results)

    @cached_property
    def lines(self) -> list[LineChange]:
        """The lines that differ, the largest difference first. Across handbooks, all with a rate on either side."""
        if self.is_across_handbooks:
            rated = (line for line in self.all_lines if line.causes or (line.old, line.new) != (None, None))
            return sorted(rated, key=lambda line: -max(line.old or 0.0, line.new or 0.0))
        changed = (line for line in self.all_lines if line.causes or line.kind != "changed")
        return sorted(changed, key=lambda line: -abs(line.difference))

    @cached_property
    def like_for_like(self) -> Both[float] | None:
        """The totals without the lines that only one side could evaluate, or None if there are no such lines."""
        if not any(line.is_unresolved_on_one_side for line in self.lines):
            return None
        comparable = [line for line in self.all_lines if not line.is_unresolved_on_one_side]
        return Both(math.fsum(line.old or 0 for line in comparable), math.fsum(line.new or 0 for line in comparable))

    @cached_property
    def by_model(self) -> list[tuple[str, float, float]]:
        """Each model whose lines differ in rate, with their old and new rate, the largest difference first.

        Handbooks do not share models, so across handbooks the lines are added up by their kind of part.
        """
        sums: dict[str, list[float]] = {}
        for line in self.all_lines:
            for side, share in enumerate(line.shares):
                if share and share.rate is not None:
                    name = share.line["model"].rpartition("/")[2] or "maker's rate"
                    name = line.part_kind if self.is_across_handbooks else name
                    sums.setdefault(name, [0.0, 0.0])[side] += share.rate
        moved = [(name, old, new) for name, (old, new) in sums.items() if not same_value(old, new)]
        return sorted(moved, key=lambda each: -abs(each[2] - each[1]))

    @cached_property
    def conditions(self) -> list[ValueChange]:
        """The conditions that differ, such as the environment or the hours of a phase."""
        return _value_changes(*(dict(_conditions(each)) for each in self.results))

    @cached_property
    def totals(self) -> list[ValueChange]:
        """The totals that differ, of the whole product and of its phases and assemblies."""
        totals = _value_changes(*({total.name: total.value for total in _totals(each)} for each in self.results))
        # A result that was stored before the JSON had a section says nothing about it.
        shared = self.results.old.keys() & self.results.new.keys()
        return [*totals, *_value_changes(*(dict(_verdicts(each, shared)) for each in self.results))]

    @cached_property
    def rate_total_names(self) -> set[str]:
        """The names of the totals that are failure rates."""
        totals = (total for each in self.results for total in _totals(each))
        return {total.name for total in totals if total.key == "rate" or total.key.endswith("_rate")}

    def as_json(self) -> Json:
        kept = (*_CONDITIONS, *_TOTALS, "name", "files", "models")
        old, new = ({key: each[key] for key in kept} for each in self.results)
        return {
            "old": old,
            "new": new,
            "ratio": self.ratio,
            "like_for_like": self.like_for_like and self.like_for_like._asdict(),
            "conditions": [each.as_json() for each in self.conditions],
            "totals": [each.as_json() for each in self.totals],
            "lines": [line.as_json() for line in self.lines],
            "unchanged_lines": len(self.all_lines) - len(self.lines),
            "notes": list(self.notes),
        }

    def __repr__(self) -> str:
        return f"Impact({self.name!r}, old_rate={self.old_rate!r}, new_rate={self.new_rate!r})"


def _value_changes(old: Json, new: Json) -> list[ValueChange]:
    return [
        ValueChange(name, old.get(name), new.get(name))
        for name in new | old
        if not same_value(old.get(name), new.get(name))
    ]


def _conditions(result: Json) -> Iterator[tuple[str, Any]]:
    yield from ((key, result[key]) for key in _CONDITIONS)
    for phase in result["mission"]["phases"] if result["mission"] else ():
        yield from ((f"{key} of the phase {phase['name']}", phase[key]) for key in _PHASE_CONDITIONS)
    for group in result["redundancy"]["groups"] if result["redundancy"] else ():
        yield f"units needed of {', '.join(group['assemblies'])}", f"{group['needed']} of {group['units']}"
        if group.get("standby") == "cold":
            yield f"switch failure in the cold standby of {', '.join(group['assemblies'])}", group["switch_failure"]


def _verdicts(result: Json, sections: Container[str]) -> Iterator[tuple[str, Any]]:
    """Yield the verdicts on the requirement, its budgets and the derating limits, as far as they are in `sections`."""
    if "requirement" in sections and (requirement := result["requirement"]):
        yield f"required {requirement['measure']}", requirement["required"]
        yield "requirement", requirement["verdict"]
        yield "requirement met by the whole range", requirement["range_met"]
        yield from (
            (f"budget of {'/'.join(x['path']) or 'the other parts'}", x["verdict"]) for x in requirement["allocation"]
        )
    if "derating" in sections and (derating := result["derating"]):
        yield "derating", derating["verdict"]
        yield from ((f"derating limits with the verdict {name}", count) for name, count in derating["counts"].items())


def _totals(result: Json) -> Iterator[_Total]:
    yield from (_Total(key, key, result[key]) for key in _TOTALS)
    for section in SECTIONS_WITH_TOTALS:
        members = (result[section] or {}).items()
        yield from (_Total(f"{section} {key}", key, value) for key, value in members if isinstance(value, int | float))
    for phase in result["mission"]["phases"] if result["mission"] else ():
        yield _Total(f"rate of the phase {phase['name']}", "rate", phase["rate"])
    for assembly in result["assemblies"][1:]:
        yield _Total(f"rate of the assembly {'/'.join(assembly['path'])}", "rate", assembly["rate"])
