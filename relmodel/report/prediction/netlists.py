"""What the netlists gave a prediction, for the terminal and the workbook."""

from collections.abc import Iterator, Sequence

from relmodel.analysis.prediction import Prediction
from relmodel.project.circuit import Circuit
from relmodel.project.project import to_yaml
from relmodel.report.media.spreadsheet import CellValue, Sheet
from relmodel.report.media.terminal import columns, paragraph
from relmodel.wording import counted, listed, printable, shortened

_TOP_NETS = 5


def netlists_text(prediction: Prediction) -> str:
    return "\n\n".join(_circuit_text(each) for each in prediction.netlists)


def _circuit_text(circuit: Circuit) -> str:
    guessed = sum(rail.guessed for rail in circuit.rails)
    text = paragraph(
        f"{circuit.file} gives the voltage of {counted(len(circuit.settled), 'part')}, from "
        f"{counted(len(circuit.rails) - guessed, 'stated rail')} and {guessed:,} guessed."
    )
    rows = [
        [shortened(each.net, 40), f"{len(each.references):,}", listed(each.references, most=6)]
        for each in circuit.unknown_nets
    ]
    header = ["Most worth stating under rails", "Settles", "Parts"]
    return f"{text}\n{columns([header, *rows], right=(1,))}" if rows else text


def netlist_entries(prediction: Prediction, file: str) -> str:
    """Write the `netlist` and `rails` of a new project file. The rails are comments, for the user to confirm."""
    if not prediction.netlists:
        return "\n# A netlist gives voltages and pin counts.\n# netlist: board.net\n"
    circuit = prediction.netlists[0]
    guessed = {rail.net: rail.voltage for rail in circuit.rails}
    unknown = dict.fromkeys((each.net for each in circuit.unknown_nets[:_TOP_NETS]), "unknown")
    rows = (f"  # {printable(row)}\n" for row in to_yaml(guessed | unknown).splitlines() if row != "{}")
    advice = "# The voltages of nets. The numbers are guessed from their names: remove a # to confirm one.\n"
    return f"{to_yaml({'netlist': file})}\n{advice}rails:\n{''.join(rows)}"


def nets_sheet(prediction: Prediction) -> Sheet:
    header = ["netlist", "net", "voltage", "origin", "source", "would_settle"]
    return Sheet("Nets", header, _net_rows(prediction))


def _net_rows(prediction: Prediction) -> Iterator[Sequence[CellValue]]:
    for circuit in prediction.netlists:
        for rail in circuit.rails:
            origin, source = ("guessed", "its name") if rail.guessed else ("given", rail.source)
            yield [circuit.file, rail.net, rail.voltage, origin, source, None]
        for each in circuit.unknown_nets:
            yield [circuit.file, each.net, None, "unknown", None, listed(each.references, most=200)]
