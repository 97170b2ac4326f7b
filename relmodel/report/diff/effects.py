"""Puts the effect of a change into words, for any medium."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from relmodel.comparison.changes.change import ChangeGroup
from relmodel.comparison.changes.effect import Effect, Outcome, Witness
from relmodel.language.tree import DERATING
from relmodel.report.media.quantities import RATE_FIGURES, rate_number, rounded_text
from relmodel.wording import counted, listed, shortened, value_text

_LONGEST_REFUSAL = 220


def ratio_text(ratio: float | None) -> str:
    """Write a ratio, as in x1.25, with enough figures to tell it from 1."""
    if ratio is None:
        return ""
    shown = (rounded_text(ratio, figures) if ratio < 1000 else rounded_text(ratio) for figures in range(3, 14))
    return "x" + next((text for text in shown if text != "1"), "1")


def ratio_range(effect: Effect | None) -> str:
    """Write the smallest and the largest sampled ratio, or one if they read the same."""
    low, high = (ratio_text(effect.smallest_ratio), ratio_text(effect.largest_ratio)) if effect else ("", "")
    return low if low == high else f"{low} to {high}"


def rate_figures(old: float | None, new: float | None, unit: str) -> tuple[str, str]:
    """Write two rates in a unit, with enough figures to tell them apart."""
    for figures in range(RATE_FIGURES, 14):
        texts = ["none" if rate is None else rate_number(rate, unit, figures) for rate in (old, new)]
        if texts[0] != texts[1] or old == new:
            break
    return texts[0], texts[1]


def inputs_text(inputs: dict[str, Any]) -> str:
    """Write inputs as `relmodel eval` takes them."""
    return " ".join(f"{name}={_argument_text(value)}" for name, value in inputs.items()) or "no inputs"


def _argument_text(value: Any) -> str:
    if isinstance(value, list):
        return f"'{json.dumps(value, separators=(', ', ': '))}'".replace('"', "")
    return repr(value).removesuffix(".0") if isinstance(value, float) else value_text(value)


def _omitted_inputs_text(witness: Witness) -> str:
    """Say which of a witness's inputs to leave out for each side, since `relmodel eval` would refuse them."""
    sentences = []
    for side, outcome in zip(("old", "new"), witness.outcomes, strict=True):
        kept = set(_input_names(outcome.inputs))
        if outcome.model and (
            names := [name for name in dict.fromkeys(_input_names(witness.inputs)) if name not in kept]
        ):
            sentences.append(f"For the {side} side, leave out {listed(names)}.")
    return " ".join(sentences)


def _input_names(inputs: dict[str, Any]) -> Iterator[str]:
    for name, value in inputs.items():
        yield name
        for entry in value if isinstance(value, list) else ():
            yield from (f"{inner} of {name}" for inner in _input_names(entry))


@dataclass(frozen=True)
class WitnessText:
    """A witness in words. `model` is empty if it is the one that holds the change."""

    heading: str
    model: str
    inputs: str
    old: str
    new: str
    ratio: str
    omitted_inputs: str


@dataclass(frozen=True)
class EffectText:
    """An effect in words: its witnesses, and a summary of its ratios."""

    effect: Effect
    group: ChangeGroup
    unit: str
    is_about_limits: bool = False

    @property
    def examples(self) -> list[WitnessText]:
        effect = self.effect
        headings = {effect.witness: "At", effect.only_old: "Only old accepts", effect.only_new: "Only new accepts"}
        return [self._example(heading, witness) for witness, heading in headings.items() if witness]

    def _example(self, heading: str, witness: Witness) -> WitnessText:
        outcomes = witness.outcomes
        rates = rate_figures(outcomes.old.rate, outcomes.new.rate, self.unit)
        is_alike = rates[0] == rates[1] or self.is_about_limits
        old, new = (self._outcome(outcomes[side], rates[side], outcomes[1 - side], is_alike) for side in (0, 1))
        model = witness.pair.label if witness.pair.label != self.group.model else ""
        ratio = "" if is_alike else ratio_text(witness.ratio)
        return WitnessText(heading, model, inputs_text(witness.inputs), old, new, ratio, _omitted_inputs_text(witness))

    def _outcome(self, outcome: Outcome, rate: str, other: Outcome, is_alike: bool) -> str:
        if outcome.model is None:
            return "no such model"
        if outcome.rate is None:
            return f"refused: {shortened(outcome.refusal, _LONGEST_REFUSAL)}"
        flags = [text for text in outcome.warnings if text not in other.warnings] if is_alike else []
        return f"{rate} {self.unit}" + (f", with a warning: {shortened(flags[0], _LONGEST_REFUSAL)}" if flags else "")

    @property
    def ratio_summary(self) -> str:
        """A sentence on the sampled ratios, or on why there is no witness. It is empty if there is nothing to add."""
        effect = self.effect
        if effect.witness is None and not self.group.reaches:
            if self.group.pair.latest.kind == DERATING:
                return "It bears on derating limits, and changes no rate."
            return "No model reads it, so it changes no rate."
        if effect.witness is None:
            tried = f" in {counted(effect.tried, 'trial')}" if effect.tried else ""
            return f"No part was found{tried} whose result it changes. That is no proof that there is none."
        if len(effect.ratios) < 2 or effect.smallest_ratio == effect.largest_ratio == 1:
            return ""
        median = (
            f", median {ratio_text(effect.median_ratio)}"
            if " to " in ratio_range(effect) and len(effect.ratios) > 4
            else ""
        )
        return f"Ratio, sampled at {counted(len(effect.ratios), 'part')}: {ratio_range(effect)}{median}."
