"""Writes a calibration as a library that extends the original."""

import math
from collections.abc import Mapping, Sequence
from pathlib import Path

from relmodel.compile.input_validation import ValidInputs
from relmodel.compile.model import Model
from relmodel.errors import Refusal, RelmodelError
from relmodel.fit.calibration.amendment import amended_declarations
from relmodel.fit.calibration.calibrate import Calibration
from relmodel.fit.writing.model_text import FIGURES, clause_lines, file_text
from relmodel.fit.writing.saving import write_library
from relmodel.language import tree as t
from relmodel.library.library import Library
from relmodel.wording import listed

# How far the rounding of the written constants may move a fitted rate.
_ROUNDING_TOLERANCE = 1e-3


class _RateMismatch(RelmodelError):
    """The written model does not give a record the rate that was fitted."""


def write_calibrated_library(
    folder: Path, calibration: Calibration, parent: Library, settings: Mapping[str, str], model_paths: Sequence[str]
) -> None:
    """Write a library in `folder` that amends the model of `parent` with the fitted constants."""
    model, records = calibration.model.checked, calibration.records
    names = listed((each.constant.name for each in calibration.constants), most=12)
    manifest = {
        "title": f"{parent.title}, calibrated",
        "document": f"Calibration to {records.file_name}",
        "description": f"Fits {names} of {model.full_name} to {records.citation}.",
    }
    given = f" Where a record did not say: {listed(f'{n} = {v}' for n, v in settings.items())}." if settings else ""
    header = [
        f"amend {model.name}",
        *records.provenance,
        *clause_lines("note", f"Fitted by Poisson maximum likelihood.{given}"),
    ]

    def confirm(amended: t.CheckedModel) -> None:
        require_fitted_rates(amended, calibration.record_values, calibration.rates)

    # If the rounded constants do not give the fitted rates, write them again with more figures.
    for figures in (FIGURES, 12):
        source = f"fitted to {records.file_name}"
        blocks = amended_declarations(model, calibration.constants, source, calibration.confidence, figures)
        try:
            return write_library(folder, model, parent, manifest, file_text([header, *blocks]), model_paths, confirm)
        except _RateMismatch:
            if figures != FIGURES:
                raise


def require_fitted_rates(amended: t.CheckedModel, record_values: Sequence[ValidInputs], rates: Sequence[float]) -> None:
    """Refuse an amended model that does not give each record the rate that was fitted."""
    model = Model.of(amended)
    for inputs, rate in zip(record_values, rates, strict=True):
        try:
            written = model.evaluate(extrapolate=True, **inputs).rate
        except Refusal as error:
            raise _RateMismatch(
                f"Nothing was written: with the fitted constants the model refuses a record. {error}"
            ) from None
        if not math.isclose(written, rate, rel_tol=_ROUNDING_TOLERANCE):
            raise _RateMismatch(
                f"Nothing was written: the amended model would give {written:.5g} where the fit has {rate:.5g}."
                " Something else in the model decides the value of a freed input."
            )
