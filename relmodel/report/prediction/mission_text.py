"""The parts of a prediction's summary that stand beside its total: mission, redundancy and ballpark."""

from relmodel.analysis.prediction import Prediction
from relmodel.compile.evaluation import mtbf_of
from relmodel.report.media.quantities import RATE_UNITS, mtbf_text, rate_text, rounded_text
from relmodel.report.media.terminal import columns, paragraph
from relmodel.report.prediction import findings
from relmodel.wording import listed

_TOP_WARNINGS = 2


def mark(complete: bool, extrapolated: bool = False) -> str:
    return "".join(f"  {flag}" for flag in findings.flags(complete, extrapolated))


def section(title: str, entries: list[str], most: int | None) -> str:
    shown = [paragraph(f"- {entry}", "  ") for entry in entries[:most]]
    if len(entries) > len(shown):
        shown.append(f"  and {len(entries) - len(shown):,} more: see --all")
    return "\n".join([title, *shown]) if shown else ""


def groups_text(title: str, groups: findings.Groups, most: int | None, *, located: bool = False) -> str:
    named, names = findings.located if located else findings.labels, 3 if most else None
    return section(title, [f"{named(lines, names)}: {text}" for text, lines in groups.items()], most)


def mission_text(prediction: Prediction, unit: str, most: int | None) -> str:
    mission = prediction.mission
    if not mission:
        return ""
    rows = [
        [
            each.phase.name,
            rounded_text(each.phase.hours),
            "on" if each.phase.powered else "off",
            each.top.environment or "",
            "" if each.top.temperature is None else f"{rounded_text(each.top.temperature)} C",
            rounded_text(each.top.rate * RATE_UNITS[unit][0]),
            " ".join(findings.flags_of(each.top)),
        ]
        for each in mission.phases
    ]
    flag = mark(mission.complete, mission.extrapolated)
    totals = [
        ["Service-life rate", rate_text(mission.service_life_rate, unit) + flag],
        [f"Reliability over {rounded_text(mission.hours)} h", f"{mission.reliability:.6g}{flag}"],
    ]
    if not all(each.phase.powered for each in mission.phases):
        totals.append(["Of the unpowered phases alone", f"{mission.nonoperating_reliability:.6g}{flag}"])
    header = ["Phase", "Hours", "Power", "Environment", "Ambient", findings.unit_name(unit), ""]
    parts = [
        groups_text("Missing from the mission", findings.missing_in_phases(prediction), most, located=True),
        groups_text("Warnings in the mission", findings.phase_warnings(prediction), most and _TOP_WARNINGS),
        "\n".join(["Mission, with every part needed", columns([header, *rows], right=(1, 4, 5)), columns(totals)]),
    ]
    return "\n\n".join(filter(None, parts))


def redundancy_text(prediction: Prediction) -> str:
    found = prediction.redundancy
    if not found:
        return ""
    flag = mark(prediction.complete, prediction.extrapolated)
    groups = [f"{group.needed} of {group.copies} {listed(group.assemblies, 'or')}" for _, group in found.groups]
    rows = [["MTTF with no repair", mtbf_text(found.mttf_hours) + flag]]
    if mission := prediction.mission:
        rows.append(
            ["Mission reliability", f"{found.mission_reliability:.6g}{mark(mission.complete, mission.extrapolated)}"]
        )
    if found.availability is not None:
        rows.append(["Availability", f"{found.availability:.9f}{flag}"])
    return f"{paragraph('With redundancy: ' + '; '.join(groups))}\n{columns(rows)}"


def ballpark_text(prediction: Prediction, unit: str) -> str:
    found = prediction.ballpark
    if not found:
        return ""
    flag = mark(prediction.complete, prediction.extrapolated)
    rates = {
        f"Average of {found.parts:,} parts": found.average_rate,
        "Formulas (the rate above)": found.formula_rate,
        "Parts count": found.count_rate,
        "Mean of these MTBFs": found.rate,
    }
    rows = [[name, mtbf_text(mtbf_of(rate)), rate_text(rate, unit) + flag] for name, rate in rates.items() if rate]
    return f"{paragraph(f'Ballpark estimate. {found.step}')}\n{columns(rows, right=(1,))}"
