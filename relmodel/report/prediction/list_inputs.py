"""The list inputs of a prediction's lines, each set out as a table. Lines that have the same list share its table."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from relmodel.language.domains import Entries
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.prediction.line_result import LineResult
from relmodel.wording import full_text


@dataclass
class ListInput:
    """One list. `labels` name its entries, and `rows` has each input of the entries with its value in each."""

    number: int
    name: str
    labels: list[str]
    rows: dict[str, list[str]]
    lines: list[PredictedLine] = field(default_factory=list)


class ListInputs:
    """Numbers the lists that these lines' rates read, in `tables`."""

    def __init__(self, lines: Iterable[PredictedLine], mission_input: str, phase_names: Sequence[str]) -> None:
        self._by_text: dict[tuple[str, str], ListInput] = {}
        self._by_result: dict[LineResult, dict[str, ListInput]] = {}
        self._mission_input, self._phase_names = mission_input, list(phase_names)
        for line in lines:
            for result in line.result.walk():
                if result not in self._by_result:
                    self._by_result[result] = self._lists_of(result)
                for each in self._by_result[result].values():
                    each.lines.append(line)
        self.tables = list(self._by_text.values())

    def of(self, result: LineResult, name: str) -> ListInput | None:
        return self._by_result.get(result, {}).get(name)

    def _lists_of(self, result: LineResult) -> dict[str, ListInput]:
        declared = result.model.inputs.items() if result.model else ()
        items = {name: each.domain for name, each in declared if isinstance(each.domain, Entries)}
        used = ((name, each.value) for name, each in result.inputs.items() if each.used) if items else ()
        return {name: self._table(name, entries, items[name], result) for name, entries in used if name in items}

    def _table(self, name: str, entries: Sequence[Mapping[str, Any]], of: Entries, result: LineResult) -> ListInput:
        key = name, full_text(entries)
        if key not in self._by_text:
            is_mission = name == self._mission_input and result.in_phases and len(entries) == len(self._phase_names)
            labels = self._phase_names if is_mission else [str(number + 1) for number in range(len(entries))]
            rows = {
                f"{field} [{each.unit}]" if each.unit else field: [full_text(entry.get(field, "")) for entry in entries]
                for field, each in of.item.inputs.items()
                if any(field in entry for entry in entries)
            }
            self._by_text[key] = ListInput(len(self._by_text) + 1, name, labels, rows)
        return self._by_text[key]
