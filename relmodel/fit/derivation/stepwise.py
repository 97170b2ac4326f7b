"""Stepwise least squares of ln(rate) (RADC-TR-83-108, 3.1). A category enters and leaves whole."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.stats import f as f_distribution
from statsmodels.regression.linear_model import WLS

from relmodel.errors import RelmodelError
from relmodel.fit.derivation.terms import Array, Term
from relmodel.fit.records.records import Record
from relmodel.wording import counted

ENTERED, REMOVED, KEPT, REJECTED, CONFOUNDED = "entered", "removed", "kept", "not significant", "confounded"
# A sum of squares this small, for each record, is rounding: the fit is exact.
_EXACT = 1e-22


@dataclass(frozen=True, slots=True)
class Step:
    """The F-ratio is that of adding the term to the others. It is None where the data cannot give one."""

    term: Term
    action: str
    f_ratio: float | None = None
    critical_f: float | None = None
    p_value: float = 1.0

    def as_json(self) -> dict[str, Any]:
        return {"term": self.term.label, "action": self.action, "f_ratio": self.f_ratio, "critical_f": self.critical_f}


class Regression:
    """`failures` are what each record counts as, which for one with none is the assumed number."""

    def __init__(self, failures: Mapping[Record, float], weighted: bool) -> None:
        self.records = list(failures)
        counts = np.array(list(failures.values()))
        self._log_rates = np.log(counts / [record.exposure for record in self.records])
        self._weights = counts if weighted else np.ones(len(counts))
        self._variables: dict[Term, Array] = {}

    def design(self, terms: Sequence[Term]) -> Array:
        for term in terms:
            if term not in self._variables:
                self._variables[term] = term.variables(self.records)
        return np.hstack([np.ones((len(self.records), 1)), *(self._variables[term] for term in terms)])

    def determined(self, terms: Sequence[Term]) -> bool:
        """Whether the records tell every coefficient apart, with something left over to measure the error."""
        design = self.design(terms)
        if len(design) <= design.shape[1]:
            return False
        return bool(np.linalg.matrix_rank(design / _lengths(design), tol=1e-9) == design.shape[1])

    def fit(self, terms: Sequence[Term]) -> tuple[Any, Array]:
        """The result of statsmodels on columns of length 1, and the lengths to divide its coefficients by."""
        design = self.design(terms)
        lengths = _lengths(design)
        return WLS(self._log_rates, design / lengths, self._weights, hasconst=True).fit(), lengths

    def test(self, term: Term, others: Sequence[Term], action: str, confidence: float) -> Step:
        width = self.design([term]).shape[1] - 1
        if not width or not self.determined([*others, term]):
            return Step(term, CONFOUNDED)
        full, reduced = self.fit([*others, term])[0], self.fit(others)[0]
        rounding = _EXACT * float(self._weights.sum())
        gain = float(reduced.ssr - full.ssr)
        ratio = gain / width / (max(float(full.ssr), rounding) / full.df_resid) if gain > rounding else 0.0
        law = f_distribution(width, full.df_resid)
        return Step(term, action, float(ratio), float(law.ppf(confidence / 100)), float(law.sf(ratio)))

    def select(self, offered: Sequence[Term], kept: Sequence[Term], confidence: float) -> tuple[list[Term], list[Step]]:
        chosen, steps, risk = list(kept), [], 1 - confidence / 100
        for index, term in enumerate(kept):
            steps.append(self.test(term, kept[:index], KEPT, confidence))
            if steps[-1].action == CONFOUNDED:
                raise RelmodelError(
                    f"{term.name} cannot be kept: in {counted(len(self.records), 'record')} it does not vary, or not"
                    " apart from the other kept columns, or the records are too few."
                )
        # A set that was left is not entered again, so that two terms cannot take turns for ever.
        seen = {frozenset(chosen)}
        while True:
            fresh = [term for term in offered if term not in chosen and frozenset([*chosen, term]) not in seen]
            trials = [self.test(term, chosen, ENTERED, confidence) for term in fresh]
            best = min(trials, key=lambda step: (step.p_value, -(step.f_ratio or 0)), default=None)
            if best is None or best.p_value >= risk:
                break
            chosen.append(best.term)
            steps.append(best)
            seen.add(frozenset(chosen))
            while worst := self._weakest(chosen, kept, confidence):
                chosen.remove(worst.term)
                steps.append(worst)
                seen.add(frozenset(chosen))
        steps += [self.test(term, chosen, REJECTED, confidence) for term in offered if term not in chosen]
        return [term for term in offered if term in chosen], steps

    def _weakest(self, chosen: Sequence[Term], kept: Sequence[Term], confidence: float) -> Step | None:
        tests = (self.test(a, [b for b in chosen if b is not a], REMOVED, confidence) for a in chosen if a not in kept)
        failing = [step for step in tests if step.p_value >= 1 - confidence / 100]
        return max(failing, key=lambda step: step.p_value, default=None)


def _lengths(design: Array) -> Array:
    lengths = np.linalg.norm(design, axis=0)
    return np.asarray(np.where(lengths > 0, lengths, 1.0))
