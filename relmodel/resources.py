"""Where the shipped grammar and models are: inside an installed wheel, or beside the package in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent

GRAMMAR = _ROOT / "grammar"
MODELS = _ROOT / "models"
# Only a wheel has this folder.
BUILT_CACHE = _PACKAGE / "_data" / "cache"
