"""The long BOMs that are timed."""

from collections.abc import Iterable, Iterator
from pathlib import Path

_KINDS = (
    "R{n},{v}R,R_0603,RES SMD {v} OHM 1% 1/10W 0603",
    "C{n},{v}nF,C_0402,CAP CER {v}NF 16V X7R 0402",
    "R{n},{v}k,R_0805,",
    "C{n},{v}pF,C_0603,",
    "D{n},BAT54,SOD-323,DIODE SCHOTTKY 30V",
    "Q{n},BSS138,SOT-23,MOSFET N-CH 50V",
    "U{n},TLV{v},SOIC-8,IC OPAMP",
    "J{n},Conn_01x04,PinHeader_1x04,",
)
# An imaginary vehicle's year: name, hours, whether powered, temperature, humidity, cycles, their swing and vibration.
_PHASES = (
    ("Parked by day", 3000, "false", 20, 60, 365, 10, 0.01),
    ("Parked by night", 4960, "false", 10, 80, 365, 5, 0.01),
    ("Cold start", 100, "true", 25, 60, 500, 15, 1.5),
    ("Town", 400, "true", 55, 40, 700, 30, 2),
    ("Highway", 250, "true", 65, 30, 150, 45, 1),
    ("Towing", 50, "true", 80, 25, 20, 60, 3),
)


def cad_bom(lines: int, values: int = 797) -> Iterator[str]:
    """Yield a CAD BOM in which every line has its own part number, and each kind has so many different values."""
    yield "Designator,Value,Footprint,Description,MPN,Quantity"
    for n in range(1, lines + 1):
        yield _KINDS[n % len(_KINDS)].format(n=n, v=100 + n % values) + f",H-{n},1"


def fides_project(bom: str) -> Iterator[str]:
    """Yield a project that rates a BOM by FIDES, over a mission of six phases."""
    yield from ("format: 1", "edition: fides-2022", f"bom: {bom}", "mission:")
    for name, hours, powered, degrees, humidity, cycles, swing, vibration in _PHASES:
        cycling = f"cycles: {cycles}, t_swing: {swing}, cycle_hours: {hours / cycles:.2f}, t_peak: {degrees + 5}"
        inputs = f"humidity: {humidity}, {cycling}, vibration: {vibration}, pi_application: 4, protection: hermetic"
        yield f"  - {{name: {name}, hours: {hours}, powered: {powered}, temperature: {degrees}, inputs: {{{inputs}}}}}"


def written(path: Path, lines: Iterable[str]) -> str:
    """Write the lines to a file, and return its path."""
    with path.open("w", encoding="utf-8") as file:
        file.writelines(f"{line}\n" for line in lines)
    return str(path)
