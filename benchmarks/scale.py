"""Time and peak memory of `relmodel predict --json` on 10,000 lines beside 100,000: `python -m benchmarks.scale`."""

import os
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

SIZES = (10_000, 100_000)
MOST_MB = 500
# Ten times the lines may take this many times as long. Linear growth gives 10, and quadratic 100.
MOST_GROWTH = 15


class Measurement(NamedTuple):
    """The cost of one prediction. `seconds` is processor time, including start-up."""

    case: str
    lines: int
    seconds: float
    peak_mb: float


def cad_bom(lines: int) -> Iterator[str]:
    """Yield a CAD BOM in which every line has its own part number, so that each must be classified."""
    kinds = (
        "R{n},{v}R,R_0603,RES SMD {v} OHM 1% 1/10W 0603",
        "C{n},{v}nF,C_0402,CAP CER {v}NF 16V X7R 0402",
        "R{n},{v}k,R_0805,",
        "C{n},{v}pF,C_0603,",
        "D{n},BAT54,SOD-323,DIODE SCHOTTKY 30V",
        "Q{n},BSS138,SOT-23,MOSFET N-CH 50V",
        "U{n},TLV{v},SOIC-8,IC OPAMP",
        "J{n},Conn_01x04,PinHeader_1x04,",
    )
    yield "Designator,Value,Footprint,Description,MPN,Quantity"
    for n in range(1, lines + 1):
        yield kinds[n % len(kinds)].format(n=n, v=100 + n % 797) + f",H-{n},1"


def parts_list(lines: int) -> Iterator[str]:
    """Yield a parts list in which no two lines have the same inputs, so that each must be evaluated."""
    yield "reference,quantity,model,style,power,rated_power,capacitance,stress,quality"
    for n in range(1, lines + 1):
        load = n / (lines + 1)
        yield f"R{n},1,resistor,RM,{load / 10:.9f},.1,,,M" if n % 2 else f"C{n},1,capacitor,CDR,,,.1,{load:.8f},M"


CASES: dict[str, Callable[[int], Iterator[str]]] = {"CAD BOM": cad_bom, "parts list": parts_list}


def measure(sizes: tuple[int, ...] = SIZES) -> list[Measurement]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "lines.csv")
        found = []
        for case, rows in CASES.items():
            for lines in sizes:
                with path.open("w", encoding="utf-8") as file:
                    file.writelines(f"{row}\n" for row in rows(lines))
                found.append(Measurement(case, lines, *_predict(path)))
        return found


def _predict(path: Path) -> tuple[float, float]:
    options = ["--environment", "GF", "--temperature", "40", "--json"]
    command = [sys.executable, "-m", "relmodel", "predict", str(path), *options]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True) as process:
        messages = process.stderr.read() if process.stderr else ""
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise RuntimeError(f"The prediction failed or was incomplete:\n{messages}")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6


def main() -> bool:
    """Print the measurements, and return whether they are within the limits."""
    found = measure()
    for each in found:
        print(f"{each.case:<12}{each.lines:>9,} lines{each.seconds:>8.1f} s{each.peak_mb:>7.0f} MB")
    growth = {small.case: large.seconds / small.seconds for small, large in zip(found[::2], found[1::2], strict=True)}
    for case, ratio in growth.items():
        print(f"{case}: ten times the lines take {ratio:.1f} times as long (at most {MOST_GROWTH}).")
    return max(growth.values()) <= MOST_GROWTH and max(each.peak_mb for each in found) <= MOST_MB


if __name__ == "__main__":
    sys.exit(not main())
