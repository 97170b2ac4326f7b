"""The commands that give what a page shows, quoted for a POSIX shell."""

import json
import shlex
from collections.abc import Iterable, Mapping
from typing import Any


def eval_command(model: str, values: Mapping[str, Any], extrapolate: bool, unit: str, paths: Iterable[str]) -> str:
    settings = [f"{name}={shlex.quote(_argument(value))}" for name, value in values.items()]
    options = _common_options(unit, paths)
    if extrapolate:
        options.insert(0, "--extrapolate")
    return " ".join(["relmodel eval", shlex.quote(model), *settings, *map(shlex.quote, options)])


def predict_command(file: str, unit: str, paths: Iterable[str]) -> str:
    return shlex.join(
        ["relmodel", "predict", f"./{file}" if file.startswith("-") else file, *_common_options(unit, paths)]
    )


def diff_command(old: str, new: str, project_file: str, paths: Iterable[str]) -> str:
    on = ["--on", project_file] if project_file else []
    return shlex.join(["relmodel", "diff", old, new, *on, *_common_options("fpmh", paths)])


def _argument(value: Any) -> str:
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)


def _common_options(unit: str, paths: Iterable[str]) -> list[str]:
    unit_option = [] if unit == "fpmh" else ["--unit", unit]
    return unit_option + [word for path in paths for word in ("--models", path)]
