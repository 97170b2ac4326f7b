"""An edit in the workbench beside a whole `relmodel predict`, on a board of 2,000 lines."""

import json
import re
import subprocess
import sys
import tempfile
import time
from itertools import count
from pathlib import Path
from urllib.parse import urlencode
from urllib.request import ProxyHandler, Request, build_opener

from benchmarks.boms import cad_bom
from benchmarks.timing import Table, least_seconds, ratio, require
from relmodel.report.media.quantities import rate_number

LINES, MOST_SHARE, _ROUNDS = 2_000, 0.1, 7
_RELMODEL = [sys.executable, "-m", "relmodel"]
_open = build_opener(ProxyHandler({})).open


def measure() -> dict[str, Table]:
    with tempfile.TemporaryDirectory() as folder:
        project = Path(folder, "project.yaml")
        project.with_name("bom.csv").write_text("\n".join(cad_bom(LINES)), encoding="utf-8")
        project.write_text("format: 1\nenvironment: GF\ntemperature: 40\nbom: bom.csv\n", encoding="utf-8")
        command = [*_RELMODEL, "serve", str(project), "--port", "0", "--no-browser"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
            try:
                seconds = _time_edits(server.stdout.readline().strip().rstrip("/"), project)
            finally:
                server.terminate()
    whole = seconds.pop("predict")
    table: Table = [("Edit", "New total", "`relmodel predict`", f"Ratio (at most {MOST_SHARE})")]
    for name, each in seconds.items():
        table.append((name, f"{each * 1000:.0f} ms", f"{whole:.2f} s", ratio(each / whole, at_most=MOST_SHARE)))
    return {"edits": table}


def _time_edits(origin: str, project: Path) -> dict[str, float]:
    board, steps = _open(origin).url, count(1)
    rows = json.load(_open(f"{board}/grid"))["rows"]
    resistor, chip = (next(row["id"] for row in rows if row["references"][0] == letter) for letter in "RU")

    def post(**form: str) -> str:
        request = Request(f"{board}?view=lines", urlencode(form).encode(), {"Origin": origin})
        return _open(request).read().decode()

    def predict(*options: str) -> bytes:
        return subprocess.run([*_RELMODEL, "predict", str(project), *options], capture_output=True, check=True).stdout

    edits = {
        "a part's power": lambda: post(
            _action="cells", cells=json.dumps({resistor: {"inputs.power": f"{next(steps)}mW"}})
        ),
        "a maker's rate": lambda: post(_action="cells", cells=json.dumps({chip: {"fit": f"{next(steps)}e5"}})),
        "the ambient": lambda: post(
            _action="conditions", edition="217f-n2", environment="GF", temperature=str(next(steps)), method="stress"
        ),
    }
    for name, edit in edits.items():
        before, shown = project.read_bytes(), re.search(r'id="rate"[^>]*>([^<]*)', edit())[1]
        is_same = shown == rate_number(json.loads(predict("--json"))["rate"])
        require(is_same and project.read_bytes() != before, f"after an edit of {name}, predict gives the page's total")

    def timed(action):
        def run() -> float:
            start = time.perf_counter()
            action()
            return time.perf_counter() - start

        return run

    return least_seconds({name: timed(each) for name, each in {**edits, "predict": predict}.items()}, _ROUNDS)
