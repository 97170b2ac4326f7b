"""Predicts a project with another copy of `models/`, such as that of an earlier revision.

The BOM headings, the kinds of part and the default library are read once in a process, so this takes a new one.
"""

import json
import os
import subprocess
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from relmodel import resources
from relmodel.errors import RelmodelError

_SECONDS = 600


def predict_with(
    root: Path, path: str, folders: list[str], bom: Mapping[str, Any], conditions: Mapping[str, Any]
) -> dict[str, Any]:
    """Return the JSON of a prediction made with `root` in place of the shipped `models/`."""
    request = json.dumps([str(root), path, folders, dict(bom), dict(conditions)])
    # -P keeps the working folder, which may be the very thing under audit, off the module path.
    search = [str(Path(__file__).parents[3]), *filter(None, os.environ.get("PYTHONPATH", "").split(os.pathsep))]
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(search)}
    command = [sys.executable, "-P", "-m", __name__]
    try:
        done = subprocess.run(command, input=request.encode(), capture_output=True, env=environment, timeout=_SECONDS)
    except (OSError, subprocess.TimeoutExpired) as error:
        raise RelmodelError(f"{root}: its data could not be tried: {error}") from None
    if done.returncode:
        cause = done.stdout.decode(errors="replace") or "It is damaged, or is for another version of relmodel."
        raise RelmodelError(f"{root}: {path} cannot be predicted with the data in this folder. {cause}")
    return dict(json.loads(done.stdout))


def _answer() -> int:
    root, path, folders, bom, conditions = json.load(sys.stdin)
    resources.MODELS = Path(root).resolve()
    # These modules read MODELS as they are imported.
    from relmodel.analysis.prediction import predict
    from relmodel.comparison.predictions.designs import load_design
    from relmodel.library.catalog import Catalog

    try:
        json.dump(predict(load_design(path, Catalog(folders), bom, conditions)).as_json(), sys.stdout)
    except RelmodelError as error:
        sys.stdout.buffer.write(str(error).encode(errors="replace"))
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(_answer())
