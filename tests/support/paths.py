from pathlib import Path

ROOT = Path(__file__).parents[2]
FROZEN = ROOT / "tests" / "frozen"
EXAMPLES = ROOT / "examples"
