"""Puts the differences between two predictions into rows of text, for any medium."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from relmodel.analysis.json_form import Json
from relmodel.comparison.predictions.impact import Impact
from relmodel.comparison.predictions.lines import Cause, LineChange, ratio_of, same_value
from relmodel.report.diff.effects import rate_figures, ratio_text
from relmodel.report.media.quantities import RATE_FIGURES, mtbf_number, rate_number, rounded_text
from relmodel.report.prediction.findings import designators
from relmodel.wording import counted, listed, shortened

_HEADLINE = ("rate", "mtbf_hours", "complete")
_NAMES = {"mtbf_hours": "MTBF hours", "repair_hours": "repair hours"}
_MOST_REFERENCES = 4


def _value(value: Any, figures: int = 4) -> str:
    return "none" if value is None or value == "" else shortened(rounded_text(value, figures), 80)


def _values(old: Any, new: Any) -> tuple[str, str]:
    """Write two values, with enough figures to tell them apart, and to tell a probability from 1."""
    pairs = ((_value(old, figures), _value(new, figures)) for figures in range(4, 14))
    clear = (pair for pair in pairs if pair[0] != pair[1] and ("1" not in pair or 1 in (old, new) or "1" in (old, new)))
    return next(clear, (_value(old), _value(new)))


def _mtbf_figures(old: float | None, new: float | None) -> tuple[str, str]:
    """Write two MTBFs, with enough figures to tell them apart."""
    pairs = ((mtbf_number(old, figures), mtbf_number(new, figures)) for figures in range(RATE_FIGURES, 14))
    return next((pair for pair in pairs if pair[0] != pair[1]), (mtbf_number(old), mtbf_number(new)))


def _cause_text(cause: Cause) -> str:
    old, new = _values(cause.old, cause.new)
    if cause.kind == "factor" and None in (cause.old, cause.new):
        return f"{cause.name} {f'{new} (new)' if cause.old is None else f'{old} (gone)'}"
    return f"{cause.name.replace('part_number', 'part number')} {old} -> {new}"


@dataclass(frozen=True)
class ImpactText:
    """An impact as rows of text, with its rates in `unit`."""

    impact: Impact
    unit: str

    @property
    def side_names(self) -> list[str]:
        """The headings of the two sides: Old and New, or the names of two handbooks."""
        impact = self.impact
        return [each["edition"] for each in impact.results] if impact.is_across_handbooks else ["Old", "New"]

    @property
    def rate_headings(self) -> list[str]:
        return [*self.side_names, "Change", "Ratio"]

    @property
    def grouping(self) -> str:
        """What `models` adds the lines up by."""
        return "kind" if self.impact.is_across_handbooks else "model"

    def _signed(self, difference: float) -> str:
        return f"{'+' if difference > 0 else ''}{rate_number(difference, self.unit)}"

    def _rates(self, old: float | None, new: float | None) -> list[str]:
        return [
            *rate_figures(old, new, self.unit),
            self._signed((new or 0.0) - (old or 0.0)),
            ratio_text(ratio_of(old, new)),
        ]

    @property
    def totals(self) -> list[list[str]]:
        """A row for each total: name, old, new and ratio."""
        impact = self.impact
        hours = [each["mtbf_hours"] for each in impact.results]
        rows = [
            [
                f"Rate ({self.unit})",
                *rate_figures(impact.old_rate, impact.new_rate, self.unit),
                ratio_text(impact.ratio),
            ],
            ["MTBF (hours)", *_mtbf_figures(*hours), ratio_text(ratio_of(*hours))],
        ]
        if comparable := impact.like_for_like:
            rows.append(
                [
                    "Rate of the lines rated on both sides",
                    *rate_figures(*comparable, self.unit),
                    ratio_text(ratio_of(*comparable)),
                ]
            )
        for name, old, new, _ in impact.totals:
            if name not in _HEADLINE:
                is_rate = name in impact.rate_total_names
                texts = rate_figures(old, new, self.unit) if is_rate else _values(old, new)
                words = " ".join(_NAMES.get(word, word) for word in name.split()).replace("_", " ")
                rows.append([words[0].upper() + words[1:], *texts, ratio_text(ratio_of(old, new)) if is_rate else ""])
        return rows

    @property
    def conditions(self) -> list[list[str]]:
        """A row for each condition that differs. Two handbooks read different conditions, so they get none."""
        if self.impact.is_across_handbooks:
            return []
        return [[_NAMES.get(name, name), *_values(old, new)] for name, old, new, _ in self.impact.conditions]

    @property
    def cautions(self) -> Iterator[str]:
        """The warnings that a total is incomplete or extrapolated, and the impact's notes."""
        old, new = self.impact.results
        if list(_cautions(old, "each")) == list(_cautions(new, "each")):
            yield from _cautions(new, "the" if same_value(old["rate"], new["rate"]) else "each")
        else:
            for result, side in zip((old, new), self.side_names, strict=True):
                yield from _cautions(result, f"the {side.lower()}")
        yield from self.impact.notes

    @cached_property
    def models(self) -> list[list[str]]:
        """A row for each model that differs: name, old, new, difference and ratio."""
        return [[name, *self._rates(old, new)] for name, old, new in self.impact.by_model]

    @cached_property
    def lines(self) -> list[list[str]]:
        """A row for each line that differs: references, model, old, new, difference, ratio and causes."""
        return [
            [_label(x), self._models_text(x), *self._rates(x.old, x.new), self._causes_text(x)]
            for x in self.impact.lines
        ]

    def _models_text(self, line: LineChange) -> str:
        if not self.impact.is_across_handbooks:
            return line.model
        names = (share.line["model"].rpartition("/")[2] for share in line.shares if share and share.rate is not None)
        return " -> ".join(dict.fromkeys(filter(None, names)))

    @property
    def count(self) -> str:
        changed, everything = len(self.impact.lines), len(self.impact.all_lines)
        if self.impact.is_across_handbooks:
            return counted(changed, "line")
        return f"{changed:,} of {counted(everything, 'line')} {'differs' if changed == 1 else 'differ'}"

    def _causes_text(self, line: LineChange) -> str:
        reasons = [
            f"{side.lower()} is {share.status}: {shortened(str(share.line.get('reason', '')), 200)}"
            for side, share in zip(self.side_names, line.shares, strict=True)
            if share and share.rate is None
        ]
        if self.impact.is_across_handbooks:
            only = [f"only {side} has it" for side, share in zip(self.side_names, line.shares, strict=True) if share]
            return "; ".join([*(only if len(only) == 1 else []), *reasons])
        causes = [_cause_text(cause) for cause in line.causes if cause.name != "status"]
        return "; ".join([*([line.kind] if line.kind != "changed" else []), *causes, *reasons])


def _cautions(result: Json, side: str) -> Iterator[str]:
    if lines := result["unresolved"]:
        names = listed((", ".join(line["references"][:3]) or f"row {line['row']}" for line in lines), most=6)
        yield f"INCOMPLETE: {side} total leaves out {counted(len(lines), 'unresolved line')}: {names}."
    if result["mission"] and not result["mission"]["complete"] and not lines:
        yield f"INCOMPLETE: {side} mission leaves out lines that one of its phases could not rate."
    if result.get("extrapolated"):
        yield f"EXTRAPOLATED: {side} total holds parts that are beyond a limit of their model."


def _label(line: LineChange) -> str:
    return shortened(" / ".join([*line.assembly, designators(line.references, _MOST_REFERENCES) or line.name]), 60)
