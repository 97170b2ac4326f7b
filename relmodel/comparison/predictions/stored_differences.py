"""Every other place at which a stored result is not what its files give, each named by its path in the JSON."""

from collections.abc import Iterator
from typing import Any

from relmodel.comparison.predictions.impact import ValueChange
from relmodel.comparison.predictions.lines import same_value
from relmodel.prediction.json_form import Json

_COMPARED_ELSEWHERE = ("version", "files", "models", "rules_digest", "invocation")
# These hold the models' own sentences, which no digest covers.
_WORDING = ("warnings", "omissions", "reason", "source")
_FROM_A_FILE_NAME = ("name", "file")


def differing_details(old: Json, new: Json) -> Iterator[tuple[str, ValueChange]]:
    """Each with its subject, which is `result` or `wording`."""
    was, now = (each["files"][0]["name"] for each in (old, new))
    is_earlier = old["version"] != new["version"]

    def walk(path: str, subject: str, before: Any, after: Any) -> Iterator[tuple[str, ValueChange]]:
        if before == after or (isinstance(before, str) and before.replace(was, now) == after):
            return
        if isinstance(before, dict) and isinstance(after, dict):
            for key in before if is_earlier else after | before:
                if not ((key in _COMPARED_ELSEWHERE and not path) or (was != now and key in _FROM_A_FILE_NAME)):
                    inner = "wording" if key in _WORDING else subject
                    yield from walk(f"{path}.{key}", inner, before.get(key), after.get(key))
        elif isinstance(before, list) and isinstance(after, list) and len(before) == len(after):
            for position, pair in enumerate(zip(before, after, strict=True)):
                yield from walk(f"{path}[{position}]", subject, *pair)
        elif not same_value(before, after):
            yield subject, ValueChange(path[1:], before, after)

    return walk("", "result", old, new)
