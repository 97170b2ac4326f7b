"""The commands that give what a page shows, quoted for a POSIX shell."""

import json
import shlex
from collections.abc import Iterable, Mapping
from typing import Any


def eval_command(model: str, values: Mapping[str, Any], extrapolate: bool, unit: str, paths: Iterable[str]) -> str:
    settings = [f"{name}={shlex.quote(_argument(value))}" for name, value in values.items()]
    options = ["--extrapolate"] * extrapolate + _shared(unit, paths)
    return " ".join(["relmodel eval", shlex.quote(model), *settings, *map(shlex.quote, options)])


def predict_command(file: str, unit: str, paths: Iterable[str]) -> str:
    return shlex.join(["relmodel", "predict", f"./{file}" if file.startswith("-") else file, *_shared(unit, paths)])


def diff_command(old: str, new: str, project_file: str, paths: Iterable[str]) -> str:
    on = ["--on", project_file] if project_file else []
    return shlex.join(["relmodel", "diff", old, new, *on, *_shared("fpmh", paths)])


def _argument(value: Any) -> str:
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)


def _shared(unit: str, paths: Iterable[str]) -> list[str]:
    return ["--unit", unit] * (unit != "fpmh") + [word for path in paths for word in ("--models", path)]
