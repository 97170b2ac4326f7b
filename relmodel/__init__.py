"""Failure rate prediction from checked model files. What `__all__` names is public; all else is private."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from relmodel.errors import (
    CalculationError,
    InvalidInput,
    MissingInput,
    ModelError,
    NoMatchingRow,
    NotApplicable,
    OutOfRange,
    Refusal,
    RelmodelError,
)
from relmodel.version import __version__

if TYPE_CHECKING:
    from relmodel.analysis.api import predict
    from relmodel.analysis.prediction import Prediction
    from relmodel.comparison.api import diff
    from relmodel.comparison.result import Diff
    from relmodel.compile.array.batch import BatchEvaluation
    from relmodel.compile.evaluation import Evaluation
    from relmodel.compile.loading import load
    from relmodel.compile.model import Model
    from relmodel.report.api import write_questions, write_report

# Imported when first used, so that a command loads only what it needs.
_LAZY_MODULES = {
    "BatchEvaluation": "relmodel.compile.array.batch",
    "Diff": "relmodel.comparison.result",
    "Evaluation": "relmodel.compile.evaluation",
    "Model": "relmodel.compile.model",
    "Prediction": "relmodel.analysis.prediction",
    "diff": "relmodel.comparison.api",
    "load": "relmodel.compile.loading",
    "predict": "relmodel.analysis.api",
    "write_questions": "relmodel.report.api",
    "write_report": "relmodel.report.api",
}

__all__ = [
    "BatchEvaluation",
    "CalculationError",
    "Diff",
    "Evaluation",
    "InvalidInput",
    "MissingInput",
    "Model",
    "ModelError",
    "NoMatchingRow",
    "NotApplicable",
    "OutOfRange",
    "Prediction",
    "Refusal",
    "RelmodelError",
    "__version__",
    "diff",
    "load",
    "predict",
    "write_questions",
    "write_report",
]


def __getattr__(name: str) -> Any:
    if name not in _LAZY_MODULES:
        raise AttributeError(f"module 'relmodel' has no attribute '{name}'")
    return getattr(import_module(_LAZY_MODULES[name]), name)


def __dir__() -> list[str]:
    return __all__
