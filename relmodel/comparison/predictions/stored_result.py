"""Reads a result of `predict --json` back, and refuses what is not one."""

import json
from pathlib import Path
from typing import Any

from jsonschema import Draft202012Validator
from jsonschema.exceptions import best_match

from relmodel.analysis.json_form import Json
from relmodel.errors import RelmodelError
from relmodel.resources import GRAMMAR
from relmodel.wording import shortened

_LISTS: dict[str, dict[str, Any]] = {
    "parts": {"rate": (int, float), "unit_rate": (int, float), "factors": dict, "inputs": dict},
    "skipped": {},
    "unresolved": {},
}
_LINE_FIELDS: dict[str, Any] = {
    "references": list,
    "assembly": list,
    "quantity": int,
    "model": str,
    "value": str,
    "file": str,
    "row": int,
}
_REQUIRED_KEYS = [
    *("format", "version", "name", "files", "models", "rules_digest", "invocation", "edition", "method", "environment"),
    *("temperature", "extrapolate", "rate", "mtbf_hours", "complete", "repair_hours", "availability", "mission"),
    *("redundancy", "ballpark", "assemblies", *_LISTS),
]


def read_stored_result(path: Path) -> Json:
    """Read and validate a stored result.

    It is read as bytes, since a shell's redirection may have written UTF-16.
    """
    try:
        result = json.loads(path.read_bytes(), parse_constant=_refuse_constant)
    except OSError as error:
        raise RelmodelError(f"{path}: cannot be read: {error.strerror}.") from None
    except json.JSONDecodeError as error:
        raise _not_a_result(f"{path}:{error.lineno}:{error.colno}", error.msg) from None
    except UnicodeDecodeError as error:
        raise _not_a_result(f"{path}:{error.object.count(10, 0, error.start) + 1}", "it is not UTF-8 text") from None
    except (ValueError, RecursionError) as error:
        raise _not_a_result(str(path), shortened(str(error), 100)) from None
    if isinstance(result, dict) and isinstance(result.get("format"), int) and result["format"] > 1:
        raise RelmodelError(f"{path}: it is in format {result['format']}, which needs a later relmodel.")
    schema = json.loads((GRAMMAR / "prediction.schema.json").read_text(encoding="utf-8"))
    # Later keys may be missing from an earlier result. And the validator is too slow for every line of a long BOM.
    schema["required"] = _REQUIRED_KEYS
    head = (
        result | {key: [] for key in _LISTS if isinstance(result.get(key), list)}
        if isinstance(result, dict)
        else result
    )
    if fault := best_match(Draft202012Validator(schema).iter_errors(head)):
        raise _not_a_result(str(path), f"at {fault.json_path}, {shortened(fault.message, 100)}")
    if not result["files"]:
        raise _not_a_result(str(path), "it names no file")
    for key, kinds in _LISTS.items():
        for position, line in enumerate(result[key]):
            if not _is_a_line(line, _LINE_FIELDS | kinds):
                raise _not_a_result(str(path), f"$.{key}[{position}] is not a line as predict writes it")
    return dict(result)


def _is_a_line(line: Any, kinds: dict[str, Any]) -> bool:
    """Return whether a stored line has each of these keys, with a value of the right type."""
    return (
        isinstance(line, dict)
        and all(isinstance(line.get(key), kind) for key, kind in kinds.items())
        and all(isinstance(each, str) for each in (*line["references"], *line["assembly"]))
        and all(
            isinstance(use, dict) and "value" in use for use in (line["inputs"] if "inputs" in kinds else {}).values()
        )
        and all(
            isinstance(each, int | float | str) for each in (line["factors"] if "factors" in kinds else {}).values()
        )
    )


def _refuse_constant(word: str) -> float:
    raise ValueError(f"{word} is not a number")


def _not_a_result(place: str, cause: str) -> RelmodelError:
    return RelmodelError(f"{place}: this is not a result of 'relmodel predict --json': {cause}.")
