"""Stepwise least squares of ln(rate) (RADC-TR-83-108, 3.1). A category enters and leaves whole."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.stats import f as f_distribution
from statsmodels.regression.linear_model import WLS

from relmodel.errors import RelmodelError
from relmodel.fit.derivation.terms import RegressionTerm
from relmodel.fit.records.dataset import Record
from relmodel.fit.statistics.arrays import Array, normalize_columns
from relmodel.wording import counted

ENTERED, REMOVED, KEPT, REJECTED, CONFOUNDED = "entered", "removed", "kept", "not significant", "confounded"
# A sum of squares this small, for each record, is rounding: the fit is exact.
_ROUNDING_SUM_OF_SQUARES = 1e-22


@dataclass(frozen=True, slots=True)
class SelectionStep:
    """One decision on a term. The F-ratio is that of adding it to the others, or None if the data give none."""

    term: RegressionTerm
    action: str
    f_ratio: float | None = None
    critical_f: float | None = None
    p_value: float = 1.0

    def as_json(self) -> dict[str, Any]:
        return {"term": self.term.label, "action": self.action, "f_ratio": self.f_ratio, "critical_f": self.critical_f}


class Regression:
    """A least-squares regression of ln(rate). In `failures`, a record that has none has the assumed number."""

    def __init__(self, failures: Mapping[Record, float], weighted: bool) -> None:
        self.records = list(failures)
        counts = np.array(list(failures.values()))
        self._log_rates = np.log(counts / [record.exposure for record in self.records])
        self._weights = counts if weighted else np.ones(len(counts))
        self._variables: dict[RegressionTerm, Array] = {}

    def design_matrix(self, terms: Sequence[RegressionTerm]) -> Array:
        """Return a row for each record: a 1 for the constant, then the variables of the terms."""
        for term in terms:
            if term not in self._variables:
                self._variables[term] = term.variables(self.records)
        return np.hstack([np.ones((len(self.records), 1)), *(self._variables[term] for term in terms)])

    def is_identifiable(self, terms: Sequence[RegressionTerm]) -> bool:
        """Return whether the records determine every coefficient, with a degree of freedom left for the error."""
        design_matrix = self.design_matrix(terms)
        if len(design_matrix) <= design_matrix.shape[1]:
            return False
        return bool(np.linalg.matrix_rank(normalize_columns(design_matrix)[0], tol=1e-9) == design_matrix.shape[1])

    def fit(self, terms: Sequence[RegressionTerm]) -> tuple[Any, Array]:
        """Fit the terms on columns of length 1. Return the result, and the lengths to divide its coefficients by."""
        normalized, lengths = normalize_columns(self.design_matrix(terms))
        return WLS(self._log_rates, normalized, self._weights, hasconst=True).fit(), lengths

    def f_test(
        self, term: RegressionTerm, others: Sequence[RegressionTerm], action: str, confidence: float
    ) -> SelectionStep:
        """Test whether adding `term` to `others` explains significantly more, and return the step."""
        width = self.design_matrix([term]).shape[1] - 1
        if not width or not self.is_identifiable([*others, term]):
            return SelectionStep(term, CONFOUNDED)
        full, reduced = self.fit([*others, term])[0], self.fit(others)[0]
        rounding = _ROUNDING_SUM_OF_SQUARES * float(self._weights.sum())
        gain = float(reduced.ssr - full.ssr)
        ratio = gain / width / (max(float(full.ssr), rounding) / full.df_resid) if gain > rounding else 0.0
        distribution = f_distribution(width, full.df_resid)
        return SelectionStep(
            term, action, float(ratio), float(distribution.ppf(confidence / 100)), float(distribution.sf(ratio))
        )

    def select(
        self, offered: Sequence[RegressionTerm], kept: Sequence[RegressionTerm], confidence: float
    ) -> tuple[list[RegressionTerm], list[SelectionStep]]:
        """Enter and remove terms until no change is significant. Return the chosen terms and the steps taken."""
        chosen, steps, risk = list(kept), [], 1 - confidence / 100
        for index, term in enumerate(kept):
            steps.append(self.f_test(term, kept[:index], KEPT, confidence))
            if steps[-1].action == CONFOUNDED:
                raise RelmodelError(
                    f"{term.name} cannot be kept: in {counted(len(self.records), 'record')} it does not vary, or not"
                    " apart from the other kept columns, or the records are too few."
                )
        # A set that was left is not entered again, so that two terms cannot take turns for ever.
        seen = {frozenset(chosen)}
        while True:
            candidates = [term for term in offered if term not in chosen and frozenset([*chosen, term]) not in seen]
            trials = [self.f_test(term, chosen, ENTERED, confidence) for term in candidates]
            best = min(trials, key=lambda step: (step.p_value, -(step.f_ratio or 0)), default=None)
            if best is None or best.p_value >= risk:
                break
            chosen.append(best.term)
            steps.append(best)
            seen.add(frozenset(chosen))
            while worst := self._term_to_remove(chosen, kept, confidence):
                chosen.remove(worst.term)
                steps.append(worst)
                seen.add(frozenset(chosen))
        steps += [self.f_test(term, chosen, REJECTED, confidence) for term in offered if term not in chosen]
        return [term for term in offered if term in chosen], steps

    def _term_to_remove(
        self, chosen: Sequence[RegressionTerm], kept: Sequence[RegressionTerm], confidence: float
    ) -> SelectionStep | None:
        """Return the step that removes the least significant term, or None if all are significant."""
        tests = (
            self.f_test(a, [b for b in chosen if b is not a], REMOVED, confidence) for a in chosen if a not in kept
        )
        failing = [step for step in tests if step.p_value >= 1 - confidence / 100]
        return max(failing, key=lambda step: step.p_value, default=None)
