"""The parts of a prediction's summary that stand beside its total: mission and ballpark."""

from collections.abc import Iterable

from relmodel.analysis.prediction import Prediction
from relmodel.compile.evaluation import mtbf_of
from relmodel.report.media.quantities import mtbf_text, rate_number, rate_text, rounded_text
from relmodel.report.media.terminal import columns, paragraph
from relmodel.report.prediction import findings
from relmodel.report.prediction.stated_conditions import StatedConditions
from relmodel.wording import shortened

_PHASES_SIDE_BY_SIDE = 6


def flag_suffix(complete: bool, extrapolated: bool = False) -> str:
    """Return the flags to append to a total, each after two spaces."""
    return "".join(f"  {flag}" for flag in findings.flags(complete, extrapolated))


def list_section(title: str, entries: Iterable[str]) -> str:
    """Write a titled list, or nothing if it has no entries."""
    shown = [paragraph(f"- {entry}", "  ") for entry in entries]
    return "\n".join([title, *shown]) if shown else ""


def groups_section(title: str, groups: findings.LineGroups, *, by_assembly: bool = False) -> str:
    """Write a titled list of messages, each after the lines that it is about."""
    named = findings.labels_by_assembly if by_assembly else findings.labels
    return list_section(title, (f"{named(lines, None)}: {text}" for text, lines in groups.items()))


def mission_text(prediction: Prediction, unit: str) -> str:
    """Tabulate the mission's phases and its reliability, after what it lacks or warns of."""
    mission = prediction.mission
    if not mission:
        return ""
    shown = StatedConditions(prediction)
    rows = [
        [
            each.phase.name,
            rounded_text(each.phase.hours),
            "on" if each.phase.powered else "off",
            shown.environment(each) or "",
            "" if shown.temperature(each) is None else f"{rounded_text(each.top.temperature)} C",
            rate_number(each.top.rate, unit),
            " ".join(findings.flags_of(each.top)),
        ]
        for each in mission.phases
    ]
    flag = flag_suffix(mission.complete, mission.extrapolated)
    totals = [
        ["Service-life rate", rate_text(mission.service_life_rate, unit) + flag],
        [f"Reliability over {rounded_text(mission.hours)} h", f"{mission.reliability:.6g}{flag}"],
    ]
    if not all(each.phase.powered for each in mission.phases):
        totals.append(["Of the unpowered phases alone", f"{mission.nonoperating_reliability:.6g}{flag}"])
    header = ["Phase", "Hours", "Power", "Environment", "Ambient", findings.unit_name(unit), ""]
    parts = [
        groups_section("Missing from the mission", findings.missing_in_phases(prediction), by_assembly=True),
        groups_section("Warnings in the mission", findings.phase_warnings(prediction)),
        _profile_text([each.phase.name for each in mission.phases], shown.profile()),
        "\n".join(["Mission, with every part needed", columns([header, *rows], right=(1, 4, 5)), columns(totals)]),
    ]
    return "\n\n".join(filter(None, parts))


def _profile_text(phases: list[str], profile: dict[str, list[str]]) -> str:
    """Tabulate the inputs of the phases, a few phases side by side."""
    rows = [["Phase", *(shortened(name, 18) for name in phases)], *([name, *cells] for name, cells in profile.items())]
    starts = range(1, len(phases) + 1, _PHASES_SIDE_BY_SIDE)
    tables = [columns([[row[0], *row[start : start + _PHASES_SIDE_BY_SIDE]] for row in rows]) for start in starts]
    return "Inputs of the phases\n" + "\n\n".join(tables) if profile else ""


def ballpark_text(prediction: Prediction, unit: str) -> str:
    """Tabulate the ballpark method's estimates."""
    found = prediction.ballpark
    if not found:
        return ""
    flag = flag_suffix(prediction.complete, prediction.extrapolated)
    rates = {
        f"Average of {found.parts:,} parts": found.average_rate,
        "Formulas (the rate above)": found.formula_rate,
        "Parts count": found.count_rate,
        "Mean of these MTBFs": found.rate,
    }
    rows = [[name, mtbf_text(mtbf_of(rate)), rate_text(rate, unit) + flag] for name, rate in rates.items() if rate]
    return f"{paragraph(f'Ballpark estimate. {found.step}')}\n{columns(rows, right=(1,))}"
