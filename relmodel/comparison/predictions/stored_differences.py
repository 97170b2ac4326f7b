"""Compares a stored result with a fresh one, key by key.

The JSON form gains keys over time. A key that only the fresh result has is therefore no difference.
"""

from collections.abc import Iterator
from typing import Any

from relmodel.analysis.json_form import Json
from relmodel.comparison.predictions.impact import SECTIONS_WITH_TOTALS, ValueChange
from relmodel.comparison.predictions.lines import same_value

_COMPARED_ELSEWHERE = ("version", "files", "models", "library_files", "rules_digest", "invocation")
# These hold the models' own sentences, which no digest covers.
_WORDING = ("warnings", "omissions", "reason", "source")
_FROM_A_FILE_NAME = ("name", "file")
# The keys of a line's inputs and factors are a model's names and not the form's, so none may be missing.
_KEYED_BY_THE_MODEL = ("].inputs", "].factors")


def without_later_totals(fresh: Json, stored: Json) -> Json:
    """Drop from the mission, redundancy and ballpark of a fresh result the keys that the stored one lacks."""
    return fresh | {
        section: {key: value for key, value in fresh[section].items() if key in stored[section]}
        for section in SECTIONS_WITH_TOTALS
        if fresh[section] and stored[section]
    }


def differing_details(stored: Json, fresh: Json) -> Iterator[tuple[str, ValueChange]]:
    """Yield each stored value that differs, named by its path in the JSON, with its subject: `result` or `wording`."""
    old_file, new_file = (each["files"][0]["name"] for each in (stored, fresh))
    is_same_version = stored["version"] == fresh["version"]

    def is_skipped(path: str, key: str) -> bool:
        return (key in _COMPARED_ELSEWHERE and not path) or (old_file != new_file and key in _FROM_A_FILE_NAME)

    def walk(path: str, subject: str, before: Any, after: Any) -> Iterator[tuple[str, ValueChange]]:
        if before == after or (isinstance(before, str) and before.replace(old_file, new_file) == after):
            return
        if isinstance(before, dict) and isinstance(after, dict):
            keys = after | before if is_same_version and path.endswith(_KEYED_BY_THE_MODEL) else before
            for key in keys:
                if not is_skipped(path, key):
                    inner = "wording" if key in _WORDING else subject
                    yield from walk(f"{path}.{key}", inner, before.get(key), after.get(key))
        elif isinstance(before, list) and isinstance(after, list) and len(before) == len(after):
            for position, pair in enumerate(zip(before, after, strict=True)):
                yield from walk(f"{path}[{position}]", subject, *pair)
        elif not same_value(before, after):
            yield subject, ValueChange(path[1:], before, after)

    return walk("", "result", stored, fresh)
