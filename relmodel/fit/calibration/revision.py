"""A calibration, written as a library that extends the original."""

import math
from collections.abc import Mapping, Sequence
from pathlib import Path

from relmodel.compile.input_validation import Supplies
from relmodel.compile.model import Model
from relmodel.errors import Refusal, RelmodelError
from relmodel.fit.authoring.publishing import write_library
from relmodel.fit.authoring.spelling import FIGURES, clause, file_text
from relmodel.fit.calibration.amendment import amended_declarations
from relmodel.fit.calibration.calibration import Calibration
from relmodel.language import tree as t
from relmodel.library.library import Library
from relmodel.wording import listed

# How far the rounding of the written constants may move a fitted rate.
_ROUNDING = 1e-3


class _Astray(RelmodelError):
    pass


def write_calibration(
    folder: Path, calibration: Calibration, parent: Library, settings: Mapping[str, str], model_paths: Sequence[str]
) -> None:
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
        *clause("note", f"Fitted by Poisson maximum likelihood.{given}"),
    ]

    def confirm(amended: t.CheckedModel) -> None:
        require_rates(amended, calibration.supplies, calibration.rates)

    for figures in (FIGURES, 12):
        source = f"fitted to {records.file_name}"
        blocks = amended_declarations(model, calibration.constants, source, calibration.confidence, figures)
        try:
            return write_library(folder, model, parent, manifest, file_text([header, *blocks]), model_paths, confirm)
        except _Astray:
            if figures != FIGURES:
                raise


def require_rates(amended: t.CheckedModel, supplies: Sequence[Supplies], rates: Sequence[float]) -> None:
    """The written model must give each record the rate that was fitted."""
    model = Model.of(amended)
    for inputs, rate in zip(supplies, rates, strict=True):
        try:
            written = model.evaluate(extrapolate=True, **inputs).rate
        except Refusal as error:
            raise _Astray(
                f"Nothing was written: with the fitted constants the model refuses a record. {error}"
            ) from None
        if not math.isclose(written, rate, rel_tol=_ROUNDING):
            raise _Astray(
                f"Nothing was written: the amended model would give {written:.5g} where the fit has {rate:.5g}."
                " Something else in the model decides the value of a freed input."
            )
